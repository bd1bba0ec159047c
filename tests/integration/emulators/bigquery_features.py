"""What BigQuery has and neither the analyzer's catalog nor the emulator is told of by a table."""

import re

import sqlglot
from sqlglot import exp

# Tables with this column stand for ones partitioned by ingestion time.
INGESTED = "ingested_at"
PSEUDO_COLUMN = "_PARTITIONTIME"
FUNCTION = re.compile(r"create (?:or replace )?temp function (\w+)\((\w+) .*? as (\(.*?\));\s*", re.I)


def without_functions(sql):
    """Writes out each call of the one-argument temporary functions that the statement starts with."""
    while match := FUNCTION.match(sql):
        name, parameter, body = match.groups()
        written_out = re.sub(rf"\b{parameter}\b", r"(\\1)", body)
        sql = re.sub(rf"\b{name}\(([^()]*)\)", written_out, sql[match.end() :])
    return sql


def has_inner_recursion(tree):
    top = tree.expression if isinstance(tree, exp.Create) else tree
    return any(each.recursive and each.parent is not top for each in tree.find_all(exp.With))


def without_pseudo_column(sql, is_ingested):
    """Reads the ordinary column that stands for it."""
    if PSEUDO_COLUMN not in sql.upper():
        return sql
    tree = sqlglot.parse_one(sql, "bigquery")
    for column in list(tree.find_all(exp.Column)):
        select = column.parent_select
        tables = [each for each in select.find_all(exp.Table) if each.parent_select is select] if select else []
        if column.name.upper() == PSEUDO_COLUMN and any(map(is_ingested, tables)):
            column.set("this", exp.to_identifier(INGESTED))
    return re.sub(PSEUDO_COLUMN, "carried_time", tree.sql("bigquery"), flags=re.I)
