"""Validates the replies in a JSON file against OpenMetadata's own models, and prints their names."""

import importlib
import importlib.util
import json
import sys

import yaml

# The package's own __init__ loads its whole ingestion framework; the models need only pydantic.
sys.modules["metadata"] = importlib.util.module_from_spec(importlib.util.find_spec("metadata"))

MODULES = {
    "Dashboard": "entity.data.dashboard",
    "DataContract": "entity.data.dataContract",
    "EntityLineage": "type.entityLineage",
    "ODCSDataContract": "entity.datacontract.odcs.odcsDataContract",
    "Pipeline": "entity.data.pipeline",
    "Table": "entity.data.table",
}
MODELS = {
    name: getattr(importlib.import_module(f"metadata.generated.schema.{module}"), name)
    for name, module in MODULES.items()
}

with open(sys.argv[1], encoding="utf-8") as file:
    replies = json.load(file)
for reply in replies:
    body = reply["body"]
    MODELS[reply["model"]].model_validate(yaml.safe_load(body) if isinstance(body, str) else body)
print(*sorted({reply["model"] for reply in replies}))
