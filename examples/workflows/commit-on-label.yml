# Commits the proposal when someone adds the label `signalforge:apply`.
# Use it beside the review workflow, and copy that workflow's dbt steps for another warehouse.
name: SignalForge commit

on:
  pull_request:
    types: [labeled]

permissions: {}

concurrency:
  group: signalforge-commit-${{ github.event.pull_request.number }}-${{ github.event.label.name }}
  cancel-in-progress: true

jobs:
  commit:
    name: Commit the proposal
    if: github.event.label.name == 'signalforge:apply' && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: write # to take the label off again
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

      - name: Reuse the review's LLM replies, to commit what it showed
        uses: actions/cache/restore@v6
        with:
          path: .signalforge/cache
          key: signalforge-

      # The workflow runs of a commit made with GITHUB_TOKEN wait for someone to approve them.
      - uses: actions/create-github-app-token@v3
        id: app
        with:
          client-id: ${{ vars.SIGNALFORGE_APP_CLIENT_ID }}
          private-key: ${{ secrets.SIGNALFORGE_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-pull-requests: read
          permission-checks: write

      # Not published yet: put your copy of its repository in place of this address.
      - uses: signalforge/signalforge@v0
        with:
          github-token: ${{ steps.app.outputs.token }}
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }} # optional
          commit: true
          comment: none # the new commit starts the review workflow
          check-name: SignalForge commit

      - name: Take the label off
        if: ${{ !cancelled() }}
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
        run: gh pr edit "$NUMBER" --repo "$GITHUB_REPOSITORY" --remove-label signalforge:apply
