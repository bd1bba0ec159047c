# Judges every existing test once a week. The result is in the job summary; nothing is edited.
# For another warehouse, run `dbt compile` on the production target in place of `dbt build`.
name: SignalForge audit

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions: {}

concurrency:
  group: signalforge-audit

jobs:
  audit:
    name: Audit the tests
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      checks: write # the check
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'

      - run: pip install 'dbt-core<2' dbt-duckdb

      - name: Build
        run: |
          dbt deps
          dbt build

      # Not published yet: put your copy of its repository in place of this address.
      - uses: signalforge/signalforge@v0
        id: audit
        if: ${{ !cancelled() }}
        with:
          command: prune-existing
          check-name: SignalForge audit
          max-models: 1000

      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.audit.outputs.report-path != '' }}
        with:
          name: signalforge-audit
          include-hidden-files: true
          path: |
            ${{ steps.audit.outputs.report-path }}
            ${{ steps.audit.outputs.patch-path }}
