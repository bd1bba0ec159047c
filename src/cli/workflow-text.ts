import { posix } from 'node:path';
import { ACTION, IS_PUBLISHED } from '../core/address.ts';
import { WAREHOUSES, type Adapter } from '../warehouse/list.ts';
import type { WorkflowTargets } from './init-targets.ts';

export const PLACEHOLDER_NOTE =
  '      # Not published yet: put your copy of its repository in place of this address.';

export interface WorkflowOptions {
  readonly adapter: Adapter;
  /** From the repository's root; empty at the root. */
  readonly projectPath: string;
  /** The folder of profiles.yml, where that is not the project's. */
  readonly profilesPath?: string | undefined;
  /** Left out for a project that has no profile yet. */
  readonly targets?: WorkflowTargets | undefined;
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

const CHECKOUT = `    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ inputs.pr-number && format('refs/pull/{0}/head', inputs.pr-number) || '' }}
          persist-credentials: false`;

const PYTHON = `
      - uses: actions/setup-python@v7
        with:
          python-version: '3.12'
`;

const CI_SCHEMA = `      # Use it as the schema of CI_TARGET, so that pull requests do not share tables.
      CI_SCHEMA: ci_\${{ github.event.pull_request.number || github.run_id }}`;
const STATE = '"$RUNNER_TEMP/state"';
/** A secret that does not exist would make these empty. */
const SET_BY_THE_RUNNER = /^(GITHUB_.*|RUNNER_.*|CI|HOME|PATH|PWD)$/;

function targetVariables({ ci, production }: WorkflowTargets, remote: boolean): string[] {
  return [
    '      # The target in profiles.yml to build changes in.',
    `      CI_TARGET: ${ci === null ? '${{ vars.CI_TARGET }}' : scalar(ci)}`,
    ...(production === null
      ? []
      : [
          '      # The one to read unchanged models from.',
          `      PROD_TARGET: ${scalar(production)}`,
        ]),
    ...(remote ? [CI_SCHEMA] : []),
  ];
}

/** The workflow that `init` writes, and that examples/workflows shows for each warehouse. */
export function renderWorkflow(options: WorkflowOptions): string {
  const { adapter, projectPath, profilesPath = projectPath } = options;
  const { isLocalFile, usualSecrets, install, permission, signIn } = WAREHOUSES[adapter].workflow;
  const remote = !isLocalFile;
  const targets = options.targets ?? (remote ? { ci: 'ci', production: 'prod' } : null);
  const variables = [
    `      DBT_PROFILES_DIR: ${scalar(posix.join('${{ github.workspace }}', profilesPath))}`,
    ...(targets ? targetVariables(targets, remote) : []),
  ];
  const isSet = (name: string): boolean =>
    SET_BY_THE_RUNNER.test(name) || variables.some((line) => line.includes(` ${name}: `));
  const lines = [
    HEADER,
    permission ?? false,
    projectPath !== '' &&
      `    defaults:\n      run:\n        working-directory: ${scalar(projectPath)}`,
    '    env:',
    ...variables,
    ...(options.secrets ?? usualSecrets)
      .filter((name) => !isSet(name))
      .map((name) => `      ${name}: \${{ secrets.${name} }}`),
    CHECKOUT,
    remote && '          fetch-depth: 0',
    PYTHON,
    install,
    signIn ?? false,
    remote && baseStep(targets),
    buildStep(targets, remote),
    cacheStep('restore', projectPath),
    !IS_PUBLISHED && PLACEHOLDER_NOTE,
    REVIEW_STEP,
    remote &&
      `          state: \${{ steps.base.outcome == 'success' && format('{0}/state', runner.temp) || '' }}`,
    targets !== null && '          target: ${{ env.CI_TARGET }}',
    projectPath !== '' && `          project-dir: ${scalar(projectPath)}`,
    '',
    cacheStep('save', projectPath),
  ];
  return `${lines
    .filter((line) => line !== false)
    .join('\n')
    .trimEnd()}\n`;
}

/** An empty `--target` would mean the profile's default, which may be production. */
function ciTargetFlag(targets: WorkflowTargets | null): string {
  if (targets === null) return '';
  return targets.ci === null
    ? ' --target "${CI_TARGET:?Set this repository variable}"'
    : ' --target "$CI_TARGET"';
}

/** For dbt's own selection and deferral. SignalForge compiles the base's SQL by itself. */
function baseStep(targets: WorkflowTargets | null): string {
  const target = targets?.production ? ' --target "$PROD_TARGET"' : ciTargetFlag(targets);
  return `      - name: Parse the base branch, to build only what changed
        id: base
        # The pull request may be the one that mends a broken base.
        continue-on-error: true
        env:
          BASE: origin/\${{ github.base_ref || github.event.repository.default_branch }}
        run: |
          git worktree add --detach "$RUNNER_TEMP/base" "$(git merge-base HEAD "$BASE")"
          cd "$RUNNER_TEMP/base/$(git rev-parse --show-prefix)"
          export DBT_TARGET_PATH=${STATE}
          dbt deps
          dbt parse${target}
`;
}

function buildStep(targets: WorkflowTargets | null, remote: boolean): string {
  const build = `dbt build${ciTargetFlag(targets)}`;
  // With no production to defer to, `@` also builds all that the changed models read.
  const selection = targets?.production ? 'state:modified+ --defer' : '@state:modified';
  const slim = `if [ -f "$RUNNER_TEMP/state/manifest.json" ]; then
            ${build} --select ${selection} --state ${STATE}
          else
            ${build}
          fi`;
  return `      - name: ${remote ? 'Build what changed' : 'Build'}
        run: |
          dbt deps
          ${remote ? slim : build}
`;
}

/** Two steps, because actions/cache alone saves nothing when the job fails. */
function cacheStep(action: 'restore' | 'save', projectPath: string): string {
  const path = posix.join(projectPath, '.signalforge/cache');
  const hasReplies = ` && hashFiles('${path.replaceAll("'", "''")}/**') != ''`;
  const condition = `\${{ !cancelled()${action === 'save' ? hasReplies : ''} }}`;
  return `      - name: ${action === 'save' ? 'Keep the LLM’s replies for the next push' : 'Reuse the LLM’s earlier replies'}
        if: ${/: | #/.test(condition) ? JSON.stringify(condition) : condition}
        uses: actions/cache/${action}@v6
        with:
          path: ${scalar(path)}
          key: signalforge-\${{ github.run_id }}-\${{ github.run_attempt }}
${action === 'restore' ? '          restore-keys: signalforge-\n' : ''}`;
}

const REVIEW_STEP = `      - uses: ${ACTION}
        # Also after a failed dbt test, so that the check always reports.
        if: \${{ !cancelled() }}
        with:
          anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }} # optional
          pr-number: \${{ inputs.pr-number }}
          select: \${{ inputs.select }}`;

/** Quotes text that YAML would read as something else. */
function scalar(text: string): string {
  const plain =
    /^[A-Za-z_.$][\w./${} -]*$/.test(text) && !/^(true|false|null|yes|no|on|off)$/i.test(text);
  return plain ? text : JSON.stringify(text);
}
