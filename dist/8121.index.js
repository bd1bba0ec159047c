export const id = 8121;
export const ids = [8121];
export const modules = {

/***/ 8121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.cache/compiled/core/address.js
// Generated from package.json by `npm run generate`.
const ACTION = 'signalforge/signalforge@v0';
/** Until it is, the address is a placeholder, and `init` says so. */
const IS_PUBLISHED = false;

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/commands/inspect.js
var inspect = __webpack_require__(33304);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var list = __webpack_require__(87117);
// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
;// CONCATENATED MODULE: ./.cache/compiled/cli/init-targets.js
const NAMED_FOR_CI = /(^|[^a-z])(ci|pr|pull.?requests?|github|gha)([^a-z]|$)/i;
const NAMED_FOR_PRODUCTION = /(^|[^a-z])(?<!(pre|non).)(prod|production|prd|live)([^a-z]|$)/i;
function typeOf({ targets }, name) {
    const type = targets[name ?? '']?.type;
    return typeof type === 'string' && /^\w+$/.test(type) ? type.toLowerCase() : null;
}
/** With `type`, only targets of that warehouse count. */
function chooseTargets(profile, type) {
    const isOf = (wanted) => (name) => !wanted || (typeOf(profile, name) ?? wanted) === wanted;
    const names = Object.keys(profile.targets).filter(isOf(type));
    const isProduction = (name) => NAMED_FOR_PRODUCTION.test(name) && !NAMED_FOR_CI.test(name);
    const others = names.filter((name) => !isProduction(name));
    const ci = others.find((name) => NAMED_FOR_CI.test(name)) ??
        others.find((name) => name === profile.defaultTarget) ??
        others[0];
    const production = names.filter(isOf(typeOf(profile, ci))).find(isProduction);
    return { ci: ci ?? null, production: production ?? null };
}

// EXTERNAL MODULE: ./.cache/compiled/cli/shell.js
var shell = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/cli/starter-config.js
/** Every setting is commented out at its default, so that the file changes nothing until edited. */
const STARTER_CONFIG = `# SignalForge's settings. Each is shown at its default: to change one,
# uncomment it and its block. \`signalforge lint\` checks this file.

# safety:
#   mode: schema-only  # no value leaves the warehouse; or aggregate-only, sample

# llm:
#   provider: auto  # anthropic where there is a key, else rules; or openai, gemini, bedrock, vertex

# prune:
#   keep: guards  # or failing, to keep only the tests that fail today
#   scope: auto  # or sample, full
#   max_failure_rate: 0.1  # a drafted test that fails on more rows is a wrong guess
#   total_budget_seconds: 600

# probe:
#   enabled: true  # simulate faults, to see which passing tests would catch one
#   max_faults: 30  # for each model

# diff:
#   failing_test_severity: warn  # accepting a failing test does not break the build

# gate:  # each of these can fail the check
#   findings: false  # a test fails on today's data
#   drift: false  # the YAML and the built model disagree
#   breaking: false  # a change breaks what the base branch offers
#   contracts: true  # a contract's rule is violated
#   min_fault_coverage: 0  # tests catch a smaller share of faults than this
`;

;// CONCATENATED MODULE: ./.cache/compiled/cli/workflow-text.js



const PLACEHOLDER_NOTE = '      # Not published yet: put your copy of its repository in place of this address.';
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
function targetVariables({ ci, production }, remote) {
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
function renderWorkflow(options) {
    const { adapter, projectPath, profilesPath = projectPath } = options;
    const { isLocalFile, usualSecrets, install, permission, signIn } = list/* WAREHOUSES */.HT[adapter].workflow;
    const remote = !isLocalFile;
    const targets = options.targets ?? (remote ? { ci: 'ci', production: 'prod' } : null);
    const variables = [
        `      DBT_PROFILES_DIR: ${scalar(external_node_path_.posix.join('${{ github.workspace }}', profilesPath))}`,
        ...(targets ? targetVariables(targets, remote) : []),
    ];
    const isSet = (name) => SET_BY_THE_RUNNER.test(name) || variables.some((line) => line.includes(` ${name}: `));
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
function ciTargetFlag(targets) {
    if (targets === null)
        return '';
    return targets.ci === null
        ? ' --target "${CI_TARGET:?Set this repository variable}"'
        : ' --target "$CI_TARGET"';
}
/** For dbt's own selection and deferral. SignalForge compiles the base's SQL by itself. */
function baseStep(targets) {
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
function buildStep(targets, remote) {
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
function cacheStep(action, projectPath) {
    const path = external_node_path_.posix.join(projectPath, '.signalforge/cache');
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
function scalar(text) {
    const plain = /^[A-Za-z_.$][\w./${} -]*$/.test(text) && !/^(true|false|null|yes|no|on|off)$/i.test(text);
    return plain ? text : JSON.stringify(text);
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/init.js












const ENV_VAR_WITHOUT_DEFAULT = /env_var\(\s*['"\\]+(\w+)['"\\]+\s*\)/g;
function distinctMatches(text, pattern) {
    return [...new Set([...text.matchAll(pattern)].map(([, match = '']) => match))];
}
function warehouseOf(adapter) {
    const known = list/* ADAPTERS */.R2.find((type) => type === adapter);
    if (known)
        return known;
    const fix = `Name one with --warehouse: ${list/* ADAPTERS */.R2.join(', ')}.`;
    throw adapter === null
        ? new errors/* SignalForgeError */.G1('profile-missing', 'No profile says which warehouse this is.', { fix })
        : new errors/* SignalForgeError */.G1('adapter-unsupported', `There is no workflow for ${adapter}.`, { fix });
}
/** The variables that dbt cannot do without, which the workflow must therefore set. */
async function requiredVariables({ dir, profile }, targets) {
    const projectFile = await (0,promises_.readFile)((0,external_node_path_.join)(dir, 'dbt_project.yml'), 'utf8');
    const used = JSON.stringify(targets.map((name) => profile?.targets[name ?? '']));
    return distinctMatches(used + projectFile.replace(/^\s*#.*$/gm, ''), ENV_VAR_WITHOUT_DEFAULT);
}
/** The folder of profiles.yml from the repository's root; undefined where a runner would not have it. */
function profilesPathOf({ repoRoot, profile }) {
    const path = profile && (0,external_node_path_.relative)(repoRoot, (0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(profile.file)));
    return path === null || path.startsWith('..') || (0,external_node_path_.isAbsolute)(path)
        ? undefined
        : path.replaceAll(external_node_path_.sep, '/');
}
async function workflowFor(project, warehouse) {
    const { profile, projectPath } = project;
    if (profile === null)
        return { adapter: warehouse ?? warehouseOf(null), projectPath };
    const chosen = chooseTargets(profile, warehouse);
    const adapter = warehouse ?? warehouseOf(typeOf(profile, chosen.ci ?? chosen.production));
    // A local file is made afresh in the job, so even production's target harms nothing.
    const targets = list/* WAREHOUSES */.HT[adapter].workflow.isLocalFile
        ? { ci: chosen.ci ?? chosen.production, production: null }
        : chosen;
    const secrets = await requiredVariables(project, [targets.ci, targets.production]);
    return { adapter, projectPath, profilesPath: profilesPathOf(project), targets, secrets };
}
/** False where the file is already there. */
async function createFile(path, content) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await (0,promises_.writeFile)(path, content, { flag: 'wx' });
        return true;
    }
    catch (cause) {
        const { code, syscall } = cause;
        if (code === 'EEXIST' && syscall === 'open')
            return false;
        const what = `Cannot write ${path}: ${(0,errors/* messageOf */.bD)(cause)}`;
        throw new errors/* SignalForgeError */.G1('write-failed', what, { cause });
    }
}
async function init(flags, context) {
    const { terminal, cwd } = context;
    const project = await (0,inspect/* inspectProject */.W)({ projectDir: flags.projectDir }, (0,cli_context/* hostOf */.w)(context));
    const options = await workflowFor(project, flags.warehouse);
    const workflow = renderWorkflow(options);
    async function create(path, content) {
        const created = await createFile(path, content);
        const name = (0,shell/* shellPath */.G)(cwd, path);
        terminal.print(created ? `Wrote ${name}` : `Kept ${name}, which was already there`);
        return created;
    }
    const isNew = await create((0,external_node_path_.join)(project.repoRoot, '.github/workflows/signalforge.yml'), workflow);
    await create((0,external_node_path_.join)(project.dir, 'signalforge.yml'), STARTER_CONFIG);
    if (isNew)
        terminal.tell(nextSteps(workflow, options));
    return 0;
}
function targetStep({ adapter, targets }) {
    const { isLocalFile } = list/* WAREHOUSES */.HT[adapter].workflow;
    if (!targets)
        return (!isLocalFile && 'Give it two targets: ci to build changes in, and prod to read the rest from.');
    const { ci, production } = targets;
    if (ci === null) {
        return `Add a ${adapter} target to build pull requests in, and name it in the repository variable CI_TARGET.`;
    }
    if (isLocalFile)
        return false;
    return production === null
        ? `Changes and all that they read are built in the target ${ci}. With one for production, only the changes would be.`
        : `Check the targets: changes are built in ${ci}, and the rest is read from ${production}.`;
}
function nextSteps(workflow, options) {
    const secrets = distinctMatches(workflow, /\bsecrets\.(\w+)/g);
    const required = secrets.filter((name) => name !== 'ANTHROPIC_API_KEY');
    const steps = [
        !IS_PUBLISHED &&
            `The Action is not published yet: in the workflow, put your copy of its repository in place of ${ACTION}.`,
        options.profilesPath === undefined &&
            'Put a profiles.yml beside dbt_project.yml, with env_var() for its secrets.',
        targetStep(options),
        required.length > 0 && `Add these repository secrets: ${required.join(', ')}.`,
        'To have Claude draft, add the secret ANTHROPIC_API_KEY. It is optional.',
        'Read the workflow, commit it, and open a pull request that changes a model.',
    ].filter((step) => step !== false);
    return ['', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n');
}


/***/ }),

/***/ 36736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ hostOf)
/* harmony export */ });
function hostOf({ terminal, ...context }, options = {}) {
    const warned = new Set();
    const alert = (message) => {
        if (!warned.has(message))
            terminal.tell(`WARNING: ${message}`);
        warned.add(message);
    };
    const silent = () => undefined;
    return {
        ...context,
        progress: options.progress ?? silent,
        warn: options.quiet ? silent : alert,
        alert,
    };
}


/***/ }),

/***/ 7037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ shellPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** A path as the user would type it from `cwd`. */
function shellPath(cwd, path) {
    const near = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(cwd, path) || '.';
    const shortest = near.length <= path.length || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(near) ? near : path;
    const word = shortest.startsWith('-') ? `./${shortest}` : shortest;
    return /^[\w./:\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 33304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ inspectProject)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _dbt_profiles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56524);
/* harmony import */ var _dbt_project_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97725);
/* harmony import */ var _setup_locate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13954);




/** What can be learnt of a project before dbt has run. It may be above or below the current folder. */
async function inspectProject({ projectDir }, host) {
    const location = await (0,_setup_locate_js__WEBPACK_IMPORTED_MODULE_0__/* .locateProject */ .m)({ projectDir, search: 'up' }, host).catch((error) => {
        if (projectDir !== undefined || !(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1))
            throw error;
        return (0,_setup_locate_js__WEBPACK_IMPORTED_MODULE_0__/* .locateProject */ .m)({ search: 'down' }, host);
    });
    const { cwd, env } = host;
    const project = await (0,_dbt_project_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readProjectFile */ .S)(location.dir, env, { cwd, artifactsDir: 'target' });
    const profile = await (0,_dbt_profiles_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineProfile */ ._f)({ project, cwd, env }).catch(() => null);
    return { ...location, name: project.name, profile };
}


/***/ })

};
