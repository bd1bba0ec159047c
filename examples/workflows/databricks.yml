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
      # The target in profiles.yml to build changes in.
      CI_TARGET: ci
      # The one to read unchanged models from.
      PROD_TARGET: prod
      # Use it as the schema of CI_TARGET, so that pull requests do not share tables.
      CI_SCHEMA: ci_${{ github.event.pull_request.number || github.run_id }}
      DATABRICKS_HOST: ${{ secrets.DATABRICKS_HOST }}
      DATABRICKS_HTTP_PATH: ${{ secrets.DATABRICKS_HTTP_PATH }}
      DATABRICKS_TOKEN: ${{ secrets.DATABRICKS_TOKEN }}
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ inputs.pr-number && format('refs/pull/{0}/head', inputs.pr-number) || '' }}
          persist-credentials: false
          fetch-depth: 0

      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'

      - run: pip install 'dbt-core<2' dbt-databricks

      - name: Parse the base branch, to build only what changed
        id: base
        # The pull request may be the one that mends a broken base.
        continue-on-error: true
        env:
          BASE: origin/${{ github.base_ref || github.event.repository.default_branch }}
        run: |
          git worktree add --detach "$RUNNER_TEMP/base" "$(git merge-base HEAD "$BASE")"
          cd "$RUNNER_TEMP/base/$(git rev-parse --show-prefix)"
          export DBT_TARGET_PATH="$RUNNER_TEMP/state"
          dbt deps
          dbt parse --target "$PROD_TARGET"

      - name: Build what changed
        run: |
          dbt deps
          if [ -f "$RUNNER_TEMP/state/manifest.json" ]; then
            dbt build --target "$CI_TARGET" --select state:modified+ --defer --state "$RUNNER_TEMP/state"
          else
            dbt build --target "$CI_TARGET"
          fi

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
          state: ${{ steps.base.outcome == 'success' && format('{0}/state', runner.temp) || '' }}
          target: ${{ env.CI_TARGET }}

      - name: Keep the LLM’s replies for the next push
        if: ${{ !cancelled() && hashFiles('.signalforge/cache/**') != '' }}
        uses: actions/cache/save@v6
        with:
          path: .signalforge/cache
          key: signalforge-${{ github.run_id }}-${{ github.run_attempt }}
