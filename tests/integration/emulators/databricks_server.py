"""Real Spark behind the Statement Execution API, on loopback. Usage: databricks_server.py PORT

Requests are held to the signature of Databricks' own SDK, and replies are built from its models.
Paths under /test/ are for the tests: they write to Spark, run dbt on it, and read the log.
"""

import base64
import contextlib
import datetime
import inspect
import json
import os
import re
import sys
import threading
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

os.environ.update(SPARK_LOCAL_IP="127.0.0.1", SPARK_LOCAL_HOSTNAME="localhost", TZ="UTC")

from databricks.sdk import WorkspaceClient
from databricks.sdk.service import sql as api
from pyspark.errors import ParseException
from pyspark.sql import SparkSession

TOKEN = "loopback-only-token"
WAREHOUSE = "abc123"
ROWS_PER_CHUNK = 100
STATEMENTS = "/api/2.0/sql/statements"
FIELDS = set(inspect.signature(api.StatementExecutionAPI.execute_statement).parameters) - {"self"}
TYPE_NAMES = {"integer": "INT", "void": "NULL", "timestamp_ntz": "TIMESTAMP"}
State = api.StatementState

# Tables here are tiny, so compiling code for a query would take longer than running it.
SETTINGS = {
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.memory": "2g",
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss16m",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.default.parallelism": "1",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.maxPlanStringLength": "1024",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.artifact.isolation.enabled": "false",
}
spark = SparkSession.builder.master("local[2]").config(map=SETTINGS).getOrCreate()
spark.sparkContext.setLogLevel("OFF")
statements = {}


class Refusal(Exception):
    """A request that is not accepted: (HTTP status, error code, message)."""


def as_text(value):
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        digits = "microseconds" if value.microsecond % 1000 else "milliseconds"
        return value.isoformat(timespec=digits) + "Z"
    if isinstance(value, (bytes, bytearray)):
        return base64.b64encode(value).decode()
    if isinstance(value, float):
        return json.dumps(value)
    if hasattr(value, "asDict"):
        value = value.asDict(True)
    return json.dumps(value, default=str) if isinstance(value, (list, dict)) else str(value)


def column_of(position, field, java_field):
    name = field.dataType.typeName()
    return api.ColumnInfo(
        name=field.name,
        position=position,
        type_text=java_field.dataType().sql(),
        type_name=api.ColumnInfoTypeName.__members__.get(TYPE_NAMES.get(name, name.upper())),
    )


class Statement:
    def __init__(self, request):
        self.id = str(uuid.uuid4())
        self.request = request
        self.status = api.StatementStatus(state=State.PENDING)
        self.ended = threading.Event()
        self.cancelled = False
        statements[self.id] = self
        threading.Thread(target=self.run, daemon=True).start()

    def run(self):
        self.status = api.StatementStatus(state=State.RUNNING)
        try:
            spark.sparkContext.setJobGroup(self.id, "statement", interruptOnCancel=True)
            frame = spark.sql(self.request["statement"])
            fields = zip(frame.schema.fields, frame._jdf.schema().fields())
            self.columns = [column_of(at, *pair) for at, pair in enumerate(fields)]
            self.rows = [[as_text(value) for value in row] for row in frame.collect()]
            self.status = api.StatementStatus(state=State.SUCCEEDED)
        except Exception as error:
            failure = api.ServiceError(api.ServiceErrorCode.BAD_REQUEST, str(error))
            sql_state = error.getSqlState() if hasattr(error, "getSqlState") else None
            failed = api.StatementStatus(state=State.FAILED, error=failure, sql_state=sql_state)
            self.status = api.StatementStatus(state=State.CANCELED) if self.cancelled else failed
        self.ended.set()

    def cancel(self):
        self.cancelled = True
        spark.sparkContext._jsc.sc().cancelJobGroupAndFutureJobs(self.id)
        return {}

    def chunk(self, index):
        start = index * ROWS_PER_CHUNK
        rows = self.rows[start : start + ROWS_PER_CHUNK]
        chunk = api.ResultData(
            chunk_index=index, row_offset=start, row_count=len(rows), data_array=rows
        )
        if start + ROWS_PER_CHUNK < len(self.rows):
            chunk.next_chunk_index = index + 1
            chunk.next_chunk_internal_link = f"{STATEMENTS}/{self.id}/result/chunks/{index + 1}"
        return chunk

    def reply(self):
        reply = api.StatementResponse(statement_id=self.id, status=self.status)
        if reply.status.state == State.SUCCEEDED:
            reply.result = self.chunk(0) if self.rows else api.ResultData()
            reply.manifest = api.ResultManifest(
                format=api.Format.JSON_ARRAY,
                schema=api.ResultSchema(column_count=len(self.columns), columns=self.columns),
                total_chunk_count=-(-len(self.rows) // ROWS_PER_CHUNK),
                total_row_count=len(self.rows),
                truncated=False,
            )
        return reply.as_dict()


def execute(request):
    wait = re.fullmatch(r"(0|[5-9]|[1-4]\d|50)s", request.get("wait_timeout", "10s"))
    tags = request.get("query_tags", [])
    rules = {
        "an unknown field": set(request) <= FIELDS,
        "wait_timeout": wait,
        "statement": 0 < len(request.get("statement", "").encode()) <= 16 * 2**20,
        "disposition": request.get("disposition", "INLINE") == api.Disposition.INLINE.value,
        "format": request.get("format", "JSON_ARRAY") == api.Format.JSON_ARRAY.value,
        "query_tags": tags == [api.QueryTag.from_dict(tag).as_dict() for tag in tags],
        "catalog": request.get("catalog", "spark_catalog") == "spark_catalog",
    }
    for name, holds in rules.items():
        if not holds:
            raise Refusal(400, "INVALID_PARAMETER_VALUE", f"The request has a bad value: {name}.")
    if request.get("warehouse_id") != WAREHOUSE:
        raise Refusal(404, "NOT_FOUND", f"The warehouse {request.get('warehouse_id')} was not found.")
    statement = Statement(request)
    if wait[1] == "0":
        return api.StatementResponse(
            statement_id=statement.id, status=api.StatementStatus(state=State.PENDING)
        ).as_dict()
    statement.ended.wait(int(wait[1]))
    return statement.reply()


def run_sql(body):
    frame = spark.sql(body["sql"])
    return {
        "columns": [{"name": name, "type": kind} for name, kind in frame.dtypes],
        "rows": [[as_text(value) for value in row] for row in frame.collect()],
    }


def run_dbt(body):
    """dbt-spark's session method takes the Spark of its own process, so dbt runs in this one."""
    from dbt.cli.main import dbtRunner

    places = ["--project-dir", body["dir"], "--profiles-dir", body["dir"]]
    result = dbtRunner().invoke([*body["args"], *places, "--no-send-anonymous-usage-stats"])
    errors = [each.message for each in result.result or [] if each.status == "error"]
    return {"success": result.success, "errors": [*errors, str(result.exception or "")]}


def read_with_sdk(body):
    """Every row of a query, as Databricks' own client reads it from this server."""
    host = f"http://127.0.0.1:{sys.argv[1]}"
    client = WorkspaceClient(host=host, token=TOKEN, auth_type="pat").statement_execution
    reply = client.execute_statement(body["sql"], WAREHOUSE, wait_timeout="50s")
    chunks = range(1, reply.manifest.total_chunk_count)
    later = [client.get_statement_result_chunk_n(reply.statement_id, index) for index in chunks]
    return [row for chunk in [reply.result, *later] for row in chunk.data_array]


def kinds_of(body):
    """What Spark's own parser takes each text for. Nothing is run."""
    parser = spark._jsparkSession.sessionState().sqlParser()

    def kind_of(text):
        for kind, parse in [("query", parser.parseQuery), ("other", parser.parsePlan)]:
            with contextlib.suppress(ParseException):
                parse(text)
                return kind
        return "invalid"

    return [kind_of(text) for text in body["texts"]]


def log(_body):
    return [{**each.request, **each.status.as_dict()} for each in list(statements.values())]


FOR_TESTS = {
    "/test/sql": run_sql,
    "/test/dbt": run_dbt,
    "/test/sdk": read_with_sdk,
    "/test/kinds": kinds_of,
    "/test/log": log,
}


def answer(method, path, body):
    if path in FOR_TESTS:
        return FOR_TESTS[path](body)
    if (method, path.rstrip("/")) == ("POST", STATEMENTS):
        return execute(body)
    found = re.fullmatch(rf"{STATEMENTS}/([\w-]+)(/cancel|/result/chunks/(\d+))?", path)
    statement = found and statements.get(found[1])
    if not statement or (method == "POST") != (found[2] == "/cancel"):
        raise Refusal(404, "NOT_FOUND", f"No API found for {method} {path}")
    if found[3]:
        return statement.chunk(int(found[3])).as_dict()
    return statement.cancel() if found[2] else statement.reply()


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        sent = self.rfile.read(int(self.headers.get("content-length", 0)))
        try:
            if self.headers.get("authorization") != f"Bearer {TOKEN}":
                raise Refusal(403, "PERMISSION_DENIED", "Invalid access token.")
            status, reply = 200, answer(self.command, self.path, json.loads(sent or "{}"))
        except Refusal as refusal:
            status, code, message = refusal.args
            reply = {"error_code": code, "message": message}
        except Exception as error:
            status, reply = 500, {"error_code": "INTERNAL_ERROR", "message": str(error)}
        self.send_response(status)
        self.send_header("content-type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(reply).encode())

    do_GET = do_POST

    def log_message(self, *_args):
        pass


ThreadingHTTPServer.request_queue_size = 64
ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1])), Handler).serve_forever()
