name: SignalForge

# No paths filter: it would leave a required check pending for ever.
on:
  pull_request:
  merge_group:
  workflow_dispatch:
    inputs:
      pr-number:
        description: The pull request to review
        type: string
      select:
        description: The models to review, such as tag:finance
        type: string

permissions: {}

concurrency:
  group: signalforge-${{ github.event.pull_request.number || inputs.pr-number || github.ref }}
  cancel-in-progress: true

jobs:
  review:
    name: dbt review
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: write # the review
      checks: write # the check
    env:
      DBT_PROFILES_DIR: ${{ github.workspace }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ inputs.pr-number && format('refs/pull/{0}/head', inputs.pr-number) || '' }}
          persist-credentials: false

      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'

      - run: pip install 'dbt-core<2' dbt-duckdb

      - name: Build
        run: |
          dbt deps
          dbt build

      - name: Reuse the LLM’s earlier replies
        if: ${{ !cancelled() }}
        uses: actions/cache/restore@v6
        with:
          path: .signalforge/cache
          key: signalforge-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: signalforge-

      # Not published yet: put your copy of its repository in place of this address.
      - uses: signalforge/signalforge@v0
        # Also after a failed dbt test, so that the check always reports.
        if: ${{ !cancelled() }}
        with:
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }} # optional
          pr-number: ${{ inputs.pr-number }}
          select: ${{ inputs.select }}

      - name: Keep the LLM’s replies for the next push
        if: ${{ !cancelled() && hashFiles('.signalforge/cache/**') != '' }}
        uses: actions/cache/save@v6
        with:
          path: .signalforge/cache
          key: signalforge-${{ github.run_id }}-${{ github.run_attempt }}
