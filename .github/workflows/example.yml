# Runs this commit's Action on the example, with real dbt and no node_modules.
name: Example

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: example-${{ github.ref }}
  cancel-in-progress: true

jobs:
  example:
    name: Finds the planted bug
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      checks: write # the check
    defaults:
      run:
        working-directory: examples/bikeshare
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'
      - run: pip install 'dbt-core~=1.11.0' dbt-duckdb
      - name: Bring in the bug and build
        run: |
          cp -R pull-request/models .
          dbt build
      - uses: ./ # zizmor: ignore[self-repository] Enterprise Server may lack the newer syntax
        id: review
        with:
          project-dir: examples/bikeshare
          select: fct_trips
          comment: none
          check-name: SignalForge example
      - name: Expect a finding, and a patch that dbt accepts
        env:
          FINDINGS: ${{ steps.review.outputs.findings }}
          PATCH: ${{ steps.review.outputs.patch-path }}
        run: |
          test "$FINDINGS" -ge 1
          git -C "$GITHUB_WORKSPACE" apply "$PATCH"
          dbt build
