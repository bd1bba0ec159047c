"""Builds a dbt project each night, then checks it with SignalForge.

The worker needs `dbt` and `signalforge` on its PATH. Needs Airflow 3.
"""

import os
import shutil
import subprocess
from datetime import datetime, timedelta
from pathlib import Path

from airflow.sdk import dag, task
from airflow.sdk.exceptions import AirflowFailException

PROJECT = Path(os.environ.get("DBT_PROJECT_DIR", "/opt/analytics"))
MODELS = os.environ.get("SIGNALFORGE_SELECT", "path:models")
RETRY_DELAY = timedelta(seconds=int(os.environ.get("SIGNALFORGE_RETRY_SECONDS", "300")))

REPORT = PROJECT / ".signalforge" / "report.json"
# With several workers, keep this on storage that they share.
PREVIOUS = PROJECT / ".signalforge" / "previous.json"

PASSED, GATE_OR_INPUT, OUTAGE = 0, 2, 3


@dag(schedule="@daily", start_date=datetime(2026, 1, 1), catchup=False, max_active_runs=1)
def signalforge_nightly():
    @task.bash(cwd=str(PROJECT))
    def dbt_run():
        return "dbt run"

    @task(retries=2, retry_delay=RETRY_DELAY)
    def signalforge():
        REPORT.unlink(missing_ok=True)
        command = ["signalforge", "generate", "--select", MODELS]
        command += ["--previous", str(PREVIOUS), "--format", "markdown"]
        try:
            done = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True)
        except OSError as error:
            raise AirflowFailException(f"Cannot run signalforge: {error}") from error
        print(done.stdout, done.stderr, sep="\n")

        tier = done.returncode
        # Only a run that checked the models is worth comparing with tomorrow.
        if tier in (PASSED, GATE_OR_INPUT) and done.stdout and REPORT.exists():
            shutil.copy(REPORT, PREVIOUS)
        if tier == OUTAGE:
            raise RuntimeError("A service was unavailable (tier 3).")
        if tier != PASSED:
            # Airflow does not retry this exception: the same input would fail in the same way.
            raise AirflowFailException(f"SignalForge failed with tier {tier}.")

    dbt_run() >> signalforge()


signalforge_nightly()
