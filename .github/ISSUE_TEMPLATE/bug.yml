name: Bug report
description: SignalForge failed, or said something wrong or not worth reading.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >-
        This report is public. Leave out credentials, warehouse values and the `.jsonl` files of
        `.signalforge/`. For a leak or another vulnerability, use the Security tab.
  - type: textarea
    id: happened
    attributes:
      label: What it said, and what would be right
      description: Paste the lines of the review, or the error. `--verbose`, or a re-run with debug logging, adds a crash's stack.
    validations:
      required: true
  - type: textarea
    id: reproduce
    attributes:
      label: How to see it
      description: The command or workflow step, your `signalforge.yml`, and the smallest model and change that show it.
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      description: Of SignalForge (`signalforge_version` in `report.json`), dbt and its adapter.
    validations:
      required: true
  - type: dropdown
    id: warehouse
    attributes:
      label: Warehouse
      options: [BigQuery, Databricks, DuckDB, Postgres, Snowflake, Another]
    validations:
      required: true
  - type: input
    id: llm
    attributes:
      label: LLM provider and model
      description: Leave this empty if you use none.
