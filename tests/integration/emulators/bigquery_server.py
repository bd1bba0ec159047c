"""Serves bqemulator on loopback: python bigquery_server.py PORT PROJECT LOG.

The emulator accepts much that BigQuery refuses. So each job that carries SignalForge's label must
first pass Google's analyzer, the byte limit and any required partition filter, and is written to
LOG with the outcome. The analyzer alone answers dry runs. Unlabelled jobs are a test's own set-up,
and go straight through.
"""

import json
import re
import sys

import offline_duckdb  # noqa: F401
import sqlglot
from bigquery_features import INGESTED, has_inner_recursion, without_functions, without_pseudo_column
from bqemulator.api.routes import jobs
from bqemulator.config import Settings
from bqemulator.domain.errors import InvalidQueryError, NotFoundError
from bqemulator.server import run_forever
from bqemulator.sql.builtin_udfs import register_builtin_udfs
from bqemulator.sql.translator import SQLTranslator
from bqemulator.storage.engine import DuckDBEngine
from google_analyzer import analyze
from sqlglot import exp

PORT, PROJECT, LOG = sys.argv[1:]
SESSION_DATASET = "session_tables"
MINIMUM_BYTES_PER_TABLE = 10 * 2**20
# Tables with this column stand for ones that set require_partition_filter.
PARTITION_COLUMN = "partition_day"

run_job = jobs._handle_query_job


class BytesLimitError(InvalidQueryError):
    bq_reason = "bytesBilledLimitExceeded"


def tables_in(catalog, in_session):
    tables = {}
    for dataset in catalog.list_datasets(PROJECT):
        is_temporary = dataset.dataset_id == SESSION_DATASET
        if is_temporary and not in_session:
            continue
        prefix = ("_SESSION",) if is_temporary else (PROJECT, dataset.dataset_id)
        for table in catalog.list_tables(PROJECT, dataset.dataset_id):
            tables[(*prefix, table.table_id)] = table.schema_.fields
    return tables


def is_filtered(reference):
    select = reference.find_ancestor(exp.Select)
    while select:
        where = select.args.get("where")
        if where and any(c.name == PARTITION_COLUMN for c in where.find_all(exp.Column)):
            return True
        select = select.find_ancestor(exp.Select)
    return False


def check(sql, tables):
    """Raises what BigQuery would; otherwise gives the query's schema and the bytes it bills."""
    sql = without_functions(sql)
    mentioned = {path: fields for path, fields in tables.items() if path[-1] in sql}
    try:
        fields = analyze(sql, mentioned)
    except Exception as error:
        if "Table not found" in str(error):
            raise NotFoundError(f"Not found: {error}") from None
        raise InvalidQueryError(str(error)) from None

    tree = sqlglot.parse_one(sql, "bigquery")
    if has_inner_recursion(tree):
        raise InvalidQueryError("WITH RECURSIVE is only allowed at the top level of the SELECT")
    read = set()
    for reference in tree.find_all(exp.Table):
        path = tuple(part.name for part in reference.parts)
        if path not in tables:
            continue
        read.add(path)
        if any(f.name == PARTITION_COLUMN for f in tables[path]) and not is_filtered(reference):
            raise InvalidQueryError(
                f"Cannot query over table '{'.'.join(path)}' without a filter over column(s) "
                f"'{PARTITION_COLUMN}' that can be used for partition elimination"
            )
    return fields, len(read) * MINIMUM_BYTES_PER_TABLE


def for_emulator(sql, tables):
    """The emulator lacks FORMAT's %t, and session tables: here they live in a hidden dataset."""
    if sql == "CALL BQ.ABORT_SESSION()":
        return "select 1"
    sql = sql.replace("format('%t', ", "concat('', ")
    ingested = [path[-1] for path, fields in tables.items() if any(f.name == INGESTED for f in fields)]
    sql = without_pseudo_column(without_functions(sql), lambda table: table.name in ingested)
    sql = re.sub(r"(?i)^create temp(orary)? table ", "create or replace table _SESSION.", sql)
    return re.sub(r"_SESSION\.(\w+)", rf"`{PROJECT}`.`{SESSION_DATASET}`.`\1`", sql)


def admit(config, dry_run, catalog):
    """Gives the job's statistics, or raises what BigQuery would."""
    query = config["query"]
    if re.match(r"CALL BQ\.|drop table ", query["query"]):
        return {}
    fields, billed = check(query["query"], tables_in(catalog, "connectionProperties" in query))
    if not dry_run and billed > int(query["maximumBytesBilled"]):
        raise BytesLimitError(f"Query exceeded limit for bytes billed. {billed} required.")
    statistics = {"totalBytesProcessed": str(billed), "totalBytesBilled": str(billed)}
    if fields is None:
        return statistics
    return {**statistics, "statementType": "SELECT", "schema": {"fields": fields}}


async def run_checked(project_id, job_id, config, *, dry_run, ctx, **rest):
    if config.get("labels", {}).get("tool") != "signalforge":
        return await run_job(project_id, job_id, config, dry_run=dry_run, ctx=ctx, **rest)

    sql = config["query"]["query"]
    record = dict(sql=sql, dryRun=bool(dry_run), config=config, refused=None, failed=None)
    blame = "refused"
    try:
        statistics = admit(config, dry_run, ctx.catalog)
        if dry_run:
            reference = {"projectId": project_id, "location": "US"}
            return {"jobReference": reference, "status": {}, "statistics": {"query": statistics}}
        blame = "failed"
        runnable = for_emulator(sql, tables_in(ctx.catalog, False))
        plain = {**config, "query": {**config["query"], "query": runnable}}
        result = await run_job(project_id, job_id, plain, dry_run=False, ctx=ctx, **rest)
        result.statistics.setdefault("query", {}).update(statistics)
        record["failed"] = result.error_result and result.error_result["message"]
        return result
    except Exception as error:
        record[blame] = str(error)
        raise
    finally:
        with open(LOG, "a", encoding="utf-8") as log:
            log.write(json.dumps(record) + "\n")


def register_functions(engine):
    """The emulator computes FARM_FINGERPRINT in Python, row by row. Any even hash will do here."""
    register_builtin_udfs(engine.connection)
    engine.connection.remove_function("bqemu_farm_fingerprint")
    engine.connection.execute("create macro bqemu_farm_fingerprint(x) as (hash(x) >> 1)::bigint")


DuckDBEngine._register_builtin_udfs = register_functions
# At start-up the emulator would download DuckDB's spatial and Avro extensions.
DuckDBEngine._load_spatial = lambda self: None
DuckDBEngine._load_format_extensions = lambda self: None
# This pass drops struct columns when it expands a star.
SQLTranslator._annotate_tree = staticmethod(lambda tree, _schema: tree)
jobs._handle_query_job = run_checked
analyze("select 1", {})
run_forever(
    Settings(
        rest_port=int(PORT),
        grpc_port=0,
        default_project_id=PROJECT,
        log_level="error",
        metrics_enabled=False,
        tracing_enabled=False,
    )
)
