import { posix } from 'node:path';
import { WAREHOUSES, type Adapter } from '../warehouse/list.ts';

export interface WorkflowOptions {
  readonly adapter: Adapter;
  /** From the repository's root; empty at the root. */
  readonly projectPath: string;
  /** The variables that the profile reads, each set from the repository secret of that name. */
  readonly secrets?: readonly string[] | undefined;
}

const HEADER = `name: SignalForge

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
  group: signalforge-\${{ github.event.pull_request.number || inputs.pr-number || github.ref }}
  cancel-in-progress: true

jobs:
  review:
    name: dbt review
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: write # the review
      checks: write # the check`;

const SETUP = `    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ inputs.pr-number && format('refs/pull/{0}/head', inputs.pr-number) || '' }}
          fetch-depth: 0
          persist-credentials: false

      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'
`;

const REMOTE_VARIABLES = `      # Targets in profiles.yml: the one to build changes in, and the one to read the rest from.
      CI_TARGET: ci
      PROD_TARGET: prod
      # Use it as the first target's schema, so that pull requests do not share tables.
      CI_SCHEMA: ci_\${{ github.event.pull_request.number || github.run_id }}`;

/** The workflow that `init` writes, and that examples/workflows shows for each warehouse. */
export function renderWorkflow(options: WorkflowOptions): string {
  const { adapter, projectPath } = options;
  const { isLocalFile, usualSecrets, install, permission, signIn } = WAREHOUSES[adapter].workflow;
  const remote = !isLocalFile;
  const lines = [
    HEADER,
    permission ?? false,
    projectPath !== '' &&
      `    defaults:\n      run:\n        working-directory: ${scalar(projectPath)}`,
    '    env:',
    `      DBT_PROFILES_DIR: ${scalar(posix.join('${{ github.workspace }}', projectPath))}`,
    remote && REMOTE_VARIABLES,
    ...(options.secrets ?? usualSecrets)
      .filter((name) => !(remote && REMOTE_VARIABLES.includes(` ${name}: `)))
      .filter((name) => !/^(GITHUB|RUNNER)_/.test(name))
      .map((name) => `      ${name}: \${{ secrets.${name} }}`),
    SETUP,
    install,
    signIn ?? false,
    dbtSteps(remote),
    reviewSteps(projectPath),
    remote && '          target: ${{ env.CI_TARGET }}',
    projectPath !== '' && `          project-dir: ${scalar(projectPath)}`,
  ];
  return `${lines.filter((line) => line !== false).join('\n')}\n`;
}

function dbtSteps(remote: boolean): string {
  const prod = remote ? ' --target "$PROD_TARGET"' : '';
  const slim =
    ' --target "$CI_TARGET" --select state:modified+ --defer --state "$RUNNER_TEMP/state"';
  return `      - name: Compile the base branch, to compare with
        env:
          BASE: origin/\${{ github.base_ref || github.event.repository.default_branch }}
        run: |
          git worktree add --detach "$RUNNER_TEMP/base" "$(git merge-base HEAD "$BASE")"
          cd "$RUNNER_TEMP/base/$(git rev-parse --show-prefix)"
          export DBT_TARGET_PATH="$RUNNER_TEMP/state"
          dbt deps
          dbt compile${prod} || dbt parse${prod}

      - name: ${remote ? 'Build what changed' : 'Build'}
        run: |
          dbt deps
          dbt build${remote ? slim : ''}
`;
}

function reviewSteps(projectPath: string): string {
  return `      - name: Keep LLM replies between pushes
        uses: actions/cache@v6
        with:
          path: ${scalar(posix.join(projectPath, '.signalforge/cache'))}
          key: signalforge-\${{ github.run_id }}-\${{ github.run_attempt }}
          restore-keys: signalforge-

      - uses: signalforge/signalforge@v0
        # Also after a failed dbt test, so that the check always reports.
        if: \${{ !cancelled() }}
        with:
          anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }} # optional
          state: \${{ runner.temp }}/state
          pr-number: \${{ inputs.pr-number }}
          select: \${{ inputs.select }}`;
}

/** Quotes a path that YAML would read as something else. */
function scalar(path: string): string {
  const plain = /^[A-Za-z_.$][\w./${} -]*$/.test(path) && !/^(true|false|null)$/i.test(path);
  return plain ? path : JSON.stringify(path);
}
