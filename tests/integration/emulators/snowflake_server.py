"""Serves fakesnow on a loopback port: python snowflake_server.py PORT.

fakesnow answers in Arrow, which only the Python connector reads. Snowflake sends the Node driver
rows of text, so the results are encoded that way here.
"""

import datetime as dt
import json
import sys
from base64 import b64decode
from decimal import Decimal
from importlib import import_module

import offline_duckdb  # noqa: F401
import uvicorn
from fakesnow import transforms
from sqlglot import exp, parse_one
from starlette.responses import JSONResponse

# The package has a function of the same name.
server = import_module("fakesnow.server")

EPOCH = dt.datetime(1970, 1, 1)
UTC_OFFSET = 1440


def encode(value):
    if value is None:
        return None
    if isinstance(value, bool):
        return "1" if value else "0"
    if isinstance(value, dt.datetime):
        if value.tzinfo:
            return f"{value.timestamp():.6f}000 {UTC_OFFSET}"
        return f"{(value - EPOCH).total_seconds():.6f}000"
    if isinstance(value, dt.date):
        return str((value - EPOCH.date()).days)
    if isinstance(value, dt.time):
        return f"{value.hour * 3600 + value.minute * 60 + value.second}.{value.microsecond:06}000"
    if isinstance(value, bytes):
        return value.hex()
    return format(value, "f") if isinstance(value, Decimal) else str(value)


def text_rows(table, _rowtype):
    columns = [column.to_pylist() for column in table.columns]
    return [[encode(value) for value in row] for row in zip(*columns)]


def respond(content, **kwargs):
    data = content.get("data") or {}
    if data.get("queryResultFormat") == "arrow":
        rows = json.loads(b64decode(data.pop("rowsetBase64")) or "[]")
        data.update(queryResultFormat="json", rowset=rows, returned=len(rows))
        data.setdefault("parameters", [])
    if "token" in data:
        data.update(masterToken=data["token"], validityInSeconds=3600, masterValidityInSeconds=3600)
    if content.get("code") == "261000":
        # Snowflake reports a bad statement with status 200; a 500 would be retried for minutes.
        return JSONResponse({**content, "code": "001003", "data": {"sqlState": "42000"}})
    return JSONResponse(content, **kwargs)


async def run_in_turn(work, *args, **kwargs):
    """A Snowflake session takes several statements at once; a DuckDB connection does not."""
    return work(*args, **kwargs)


def random_integer(node):
    """fakesnow scales RANDOM() once for each SELECT around it, and so overflows in a subquery."""
    if not isinstance(node, exp.Rand):
        return node
    return parse_one("cast((random() - 0.5) * 9e18 as bigint)", "duckdb")


transforms.random = random_integer
server.run_in_threadpool = run_in_turn
server.to_sf = text_rows
server.to_ipc = lambda rows: json.dumps(rows).encode()
server.JSONResponse = respond
uvicorn.run(server.app, host="127.0.0.1", port=int(sys.argv[1]), log_level="error")
