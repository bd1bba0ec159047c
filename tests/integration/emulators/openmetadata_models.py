"""Validates the replies in a JSON file against OpenMetadata's own models, and prints their names."""

import json
import sys

import yaml
from metadata.generated.schema.entity.data.dashboard import Dashboard
from metadata.generated.schema.entity.data.dataContract import DataContract
from metadata.generated.schema.entity.data.pipeline import Pipeline
from metadata.generated.schema.entity.data.table import Table
from metadata.generated.schema.entity.datacontract.odcs.odcsDataContract import ODCSDataContract
from metadata.generated.schema.type.entityLineage import EntityLineage

MODELS = {
    model.__name__: model
    for model in (Dashboard, DataContract, EntityLineage, ODCSDataContract, Pipeline, Table)
}

with open(sys.argv[1], encoding="utf-8") as file:
    replies = json.load(file)
for reply in replies:
    body = reply["body"]
    MODELS[reply["model"]].model_validate(yaml.safe_load(body) if isinstance(body, str) else body)
print(*sorted({reply["model"] for reply in replies}))
