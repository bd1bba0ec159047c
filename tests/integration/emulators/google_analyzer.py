"""Google's ZetaSQL analyzer, which resolves names and types as BigQuery does."""

import sys
from pathlib import Path

import wasmtime
from bigquery_features import INGESTED, PSEUDO_COLUMN
from zetasql import types
from zetasql.api import CatalogBuilder, TableBuilder
from zetasql.core.local_service import ZetaSqlLocalService, local_service_pb2

API_TYPES = {"INT64": "INTEGER", "DOUBLE": "FLOAT", "BOOL": "BOOLEAN"}
ANALYZER_TYPES = {api: kind for kind, api in API_TYPES.items()} | {"FLOAT64": "DOUBLE"}

_compile = wasmtime.Module.from_file


def _compile_once(engine, path):
    """Compiling the analyzer's WebAssembly takes far longer than loading the result."""
    cached = Path(sys.prefix) / "zetasql.compiled"
    if cached.exists():
        try:
            return wasmtime.Module.deserialize_file(engine, str(cached))
        except wasmtime.WasmtimeError:
            pass  # Compiled for another processor.
    module = _compile(engine, path)
    partial = cached.with_suffix(f".{id(module)}")
    partial.write_bytes(module.serialize())
    partial.replace(cached)
    return module


wasmtime.Module.from_file = _compile_once

LANGUAGE = types.LanguageOptions.maximum_features()
LANGUAGE.product_mode = types.ProductMode.PRODUCT_EXTERNAL


def _type_of(field):
    kinds = types.TypeKind
    if field.type in ("RECORD", "STRUCT"):
        members = [types.StructField(field_name=f.name, field_type=_type_of(f)) for f in field.fields]
        result = types.Type(type_kind=kinds.TYPE_STRUCT, struct_type=types.StructType(field=members))
    else:
        result = types.Type(type_kind=kinds["TYPE_" + ANALYZER_TYPES.get(field.type, field.type)])
    if field.mode == "REPEATED":
        return types.Type(type_kind=kinds.TYPE_ARRAY, array_type=types.ArrayType(element_type=result))
    return result


def _add_table(catalog, path, fields):
    *folders, name = path
    for folder in folders:
        found = next((inner for inner in catalog.catalog if inner.name == folder), None)
        if found is None:
            found = types.SimpleCatalog(name=folder)
            catalog.catalog.append(found)
        catalog = found
    table = TableBuilder(name)
    for field in fields:
        table.add_column(field.name, _type_of(field))
    built = table.build()
    for field in fields:
        if field.name == INGESTED:
            pseudo = types.SimpleColumn(name=PSEUDO_COLUMN, type=_type_of(field), is_pseudo_column=True)
            built.column.append(pseudo)
    catalog.table.append(built)


def _field_of(name, resolved):
    kind = types.TypeKind(resolved.type_kind).name.removeprefix("TYPE_")
    if kind == "ARRAY":
        return {**_field_of(name, resolved.array_type.element_type), "mode": "REPEATED"}
    if kind == "STRUCT":
        members = [_field_of(f.field_name, f.field_type) for f in resolved.struct_type.field]
        return {"name": name, "type": "RECORD", "fields": members}
    return {"name": name, "type": API_TYPES.get(kind, kind)}


def analyze(sql, tables):
    """Gives a query's schema as the API writes it, or None for a statement that is no query.

    Raises where BigQuery would refuse `sql`. `tables` maps name parts to schema fields.
    """
    functions = types.ZetaSQLBuiltinFunctionOptions(language_options=LANGUAGE)
    catalog = CatalogBuilder("bigquery").with_builtin_functions(functions).build()
    for path, fields in tables.items():
        _add_table(catalog, path, fields)
        _add_table(catalog, [".".join(path)], fields)
    options = types.AnalyzerOptions(language_options=LANGUAGE)
    request = types.AnalyzeRequest(sql_statement=sql, options=options, simple_catalog=catalog)
    # Below the package's Analyzer, which spends seconds turning the answer into Python objects.
    response = ZetaSqlLocalService.get_instance().wasm_client.call_grpc_func(
        "ZetaSqlLocalService_Analyze", request.to_proto(), local_service_pb2.AnalyzeResponse
    )
    if not response.resolved_statement.HasField("resolved_query_stmt_node"):
        return None
    columns = response.resolved_statement.resolved_query_stmt_node.output_column_list
    return [_field_of(column.name, column.column.type) for column in columns]
