export const id = 429;
export const ids = [429];
export const modules = {

/***/ 57429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/inspect.js
var inspect = __webpack_require__(1735);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 30 modules
var list = __webpack_require__(79935);
// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
// EXTERNAL MODULE: ./.cache/compiled/cli/shell.js
var shell = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/cli/starter-config.js
/** Every setting is commented out at its default, so that the file changes nothing until edited. */
const STARTER_CONFIG = `# SignalForge's settings. Each is shown at its default: to change one,
# uncomment it and its block. \`signalforge lint\` checks this file.

# safety:
#   mode: schema-only  # no value leaves the warehouse; or aggregate-only, sample

# llm:
#   provider: auto  # anthropic where there is a key, else rules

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
function renderWorkflow(options) {
    const { adapter, projectPath } = options;
    const { isLocalFile, usualSecrets, install, permission, signIn } = list/* WAREHOUSES */.HT[adapter].workflow;
    const remote = !isLocalFile;
    const lines = [
        HEADER,
        permission ?? false,
        projectPath !== '' &&
            `    defaults:\n      run:\n        working-directory: ${scalar(projectPath)}`,
        '    env:',
        `      DBT_PROFILES_DIR: ${scalar(external_node_path_.posix.join('${{ github.workspace }}', projectPath))}`,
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
function dbtSteps(remote) {
    const prod = remote ? ' --target "$PROD_TARGET"' : '';
    const slim = ' --target "$CI_TARGET" --select state:modified+ --defer --state "$RUNNER_TEMP/state"';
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
function reviewSteps(projectPath) {
    return `      - name: Keep LLM replies between pushes
        uses: actions/cache@v6
        with:
          path: ${scalar(external_node_path_.posix.join(projectPath, '.signalforge/cache'))}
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
function scalar(path) {
    const plain = /^[A-Za-z_.$][\w./${} -]*$/.test(path) && !/^(true|false|null)$/i.test(path);
    return plain ? path : JSON.stringify(path);
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/init.js









const TARGET_TYPE = /^\s+type:\s*['"]?(\w+)/gm;
const ENV_VAR_WITHOUT_DEFAULT = /env_var\(\s*['"]+(\w+)['"]+\s*\)/g;
function distinctMatches(text, pattern) {
    return [...new Set([...text.matchAll(pattern)].map(([, match = '']) => match))];
}
/** A profile meant for CI cannot be rendered on a laptop that lacks its variables. */
function onlyType(profiles) {
    const types = distinctMatches(profiles, TARGET_TYPE).filter((type) => type !== 'service_account');
    return types.length === 1 ? (types[0] ?? null) : null;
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
/** The variables that the profile cannot do without, which the workflow must therefore set. */
function requiredVariables(profiles) {
    return distinctMatches(profiles, ENV_VAR_WITHOUT_DEFAULT);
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
    const profiles = await (0,promises_.readFile)((0,external_node_path_.join)(project.dir, 'profiles.yml'), 'utf8').catch(() => null);
    const settings = (profiles ?? '').replace(/^\s*#.*$/gm, '');
    const adapter = flags.warehouse ?? warehouseOf(project.adapter ?? onlyType(settings));
    const workflow = renderWorkflow({
        adapter,
        projectPath: project.projectPath,
        secrets: profiles === null ? undefined : requiredVariables(settings),
    });
    async function create(path, content) {
        const created = await createFile(path, content);
        const name = (0,shell/* shellPath */.G)(cwd, path);
        terminal.print(created ? `Wrote ${name}` : `Kept ${name}, which was already there`);
        return created;
    }
    const isNew = await create((0,external_node_path_.join)(project.repoRoot, '.github/workflows/signalforge.yml'), workflow);
    await create((0,external_node_path_.join)(project.dir, 'signalforge.yml'), STARTER_CONFIG);
    if (isNew)
        terminal.tell(nextSteps(workflow, profiles !== null));
    return 0;
}
function nextSteps(workflow, hasProfiles) {
    const secrets = distinctMatches(workflow, /\bsecrets\.(\w+)/g);
    const required = secrets.filter((name) => name !== 'ANTHROPIC_API_KEY');
    const steps = [
        !hasProfiles && 'Put a profiles.yml beside dbt_project.yml, with env_var() for its secrets.',
        workflow.includes('CI_TARGET') &&
            'Set CI_TARGET and PROD_TARGET in the workflow to two targets of your profile.',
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

/***/ 46913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ loadTarget)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/credentials.js

const SECRET_KEY = /(^|_)(pass|password|passphrase|passcode|pwd|token|secret|private_key|private_key_id|access_key|access_key_id|account_key|api_key|key_id|connection_string|sslpassword)$/i;
/** Connection strings, such as those that DuckDB attaches, carry their credentials inside. */
const EMBEDDED = [/:\/\/[^\s:/@]*:([^\s/]+)@/g, /(?:password|token|secret|key)=([^\s&;]+)/gi];
/** Every value in a target's settings that must never be shown. */
function credentialsIn(value, key = '') {
    if (Array.isArray(value))
        return value.flatMap((item) => credentialsIn(item, key));
    if ((0,values/* isRecord */.u4)(value))
        return Object.entries(value).flatMap(([k, item]) => credentialsIn(item, k));
    if (typeof value !== 'string' && typeof value !== 'number')
        return [];
    const text = String(value);
    if (SECRET_KEY.test(key))
        return [text];
    if (key === 'keyfile_json')
        return [text, ...credentialsIn(parsedOrNull(text))];
    return EMBEDDED.flatMap((pattern) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []));
}
/** dbt's own convention for variables that it scrubs from its logs. */
function secretVariables(env) {
    return Object.entries(env).flatMap(([name, value]) => name.startsWith('DBT_ENV_SECRET') && value ? [value] : []);
}
function parsedOrNull(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        return null;
    }
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/jinja/index.js
var jinja = __webpack_require__(79020);
// EXTERNAL MODULE: ./.cache/compiled/dbt/project-file.js
var project_file = __webpack_require__(97725);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/profiles.js









const PROFILES_FILE = 'profiles.yml';
/** Renders only the chosen target, as dbt does, and registers its credentials as secrets. */
async function loadTarget(request) {
    const { project, env, secrets } = request;
    for (const secret of secretVariables(env))
        secrets.add(secret);
    const profiles = await findProfiles(request);
    const { profileName } = project;
    if (profileName === null) {
        throw new errors/* SignalForgeError */.G1('profile-invalid', `${project_file/* PROJECT_FILE */.Dp} names no profile.`, {
            where: (0,external_node_path_.join)(project.dir, project_file/* PROJECT_FILE */.Dp),
            fix: `Add \`profile: <name>\` to ${project_file/* PROJECT_FILE */.Dp}.`,
        });
    }
    const profile = choose(profiles, (0,values/* recordOf */.zv)(profiles.value), 'profile', [], profileName);
    const chosen = (request.target || (0,project_file/* dbtSetting */.ze)(env, 'TARGET')) ??
        (await render(profiles, profile.target ?? 'default', [profileName, 'target'], env));
    if (typeof chosen !== 'string' && typeof chosen !== 'number') {
        throw invalid(profiles, [profileName, 'target'], `${(0,words/* code */.aY)('target')} must name one of the outputs.`);
    }
    const name = String(chosen).trim();
    const outputs = [profileName, 'outputs'];
    const path = [...outputs, name];
    const written = choose(profiles, (0,values/* recordOf */.zv)(profile.outputs), 'target', outputs, name);
    const settings = (0,values/* recordOf */.zv)(await render(profiles, written, path, env));
    for (const secret of credentialsIn(settings))
        secrets.add(secret);
    const type = typeof settings.type === 'string' ? settings.type.trim().toLowerCase() : '';
    if (type === '')
        throw invalid(profiles, path, `the target ${(0,words/* code */.aY)(name)} has no ${(0,words/* code */.aY)('type')}.`);
    return { name, type, settings, file: profiles.file };
}
async function findProfiles({ project, profilesDir, cwd, env, }) {
    const home = env.HOME ?? env.USERPROFILE ?? (0,external_node_os_.homedir)();
    const named = (profilesDir || (0,project_file/* dbtSetting */.ze)(env, 'PROFILES_DIR'))?.replace(/^~(?=$|[/\\])/, home);
    // dbt is usually run from the project's folder, which may not be ours.
    const folders = named === undefined
        ? [cwd, project.dir, (0,external_node_path_.join)(home, '.dbt')]
        : [(0,external_node_path_.resolve)(cwd, named), ...(profilesDir ? [] : [(0,external_node_path_.resolve)(project.dir, named)])];
    const files = [...new Set(folders)].map((folder) => (0,external_node_path_.join)(folder, PROFILES_FILE));
    let first;
    for (const file of files) {
        const yaml = await (0,yaml_file/* readYamlFile */.k)({ file, code: 'profile-invalid' });
        if (!yaml)
            continue;
        first ??= { ...yaml, file };
        if ((0,values/* own */.ZV)((0,values/* recordOf */.zv)(yaml.value), project.profileName ?? ''))
            return { ...yaml, file };
    }
    if (first)
        return first;
    const what = `There is no ${PROFILES_FILE} in ${[...new Set(folders)].join(' or ')}.`;
    throw new errors/* SignalForgeError */.G1('profile-missing', what, { where: files[0] });
}
function choose(profiles, choices, kind, path, name) {
    const chosen = (0,values/* own */.ZV)(choices, name);
    if ((0,values/* isRecord */.u4)(chosen))
        return chosen;
    if (chosen !== undefined) {
        throw invalid(profiles, [...path, name], `the ${kind} ${(0,words/* code */.aY)(name)} has no settings under it.`);
    }
    const known = Object.keys(choices).filter((key) => key !== 'config');
    const instead = known.length > 0 ? `it has ${(0,words/* joinWords */.yZ)(known.map(words/* code */.aY))}` : `it has no ${kind}s`;
    const fix = {
        profile: `Add the profile, or correct \`profile\` in ${project_file/* PROJECT_FILE */.Dp}.`,
        target: 'Add it under `outputs`, or choose another with --target (the target input).',
    }[kind];
    throw invalid(profiles, path, `there is no ${kind} ${(0,words/* code */.aY)(name)}; ${instead}.`, fix);
}
async function render(profiles, value, path, env) {
    try {
        return await (0,jinja/* renderValue */.A)(value, { env }, path);
    }
    catch (error) {
        if (!(error instanceof jinja/* RenderError */.v))
            throw error;
        const problem = `${(0,words/* code */.aY)(error.path.join('.'))} cannot be rendered: ${error.message}.`;
        const fix = 'Give SignalForge the same environment variables as dbt, or correct the Jinja.';
        throw invalid(profiles, error.path, problem, fix);
    }
}
function invalid(profiles, path, problem, fix) {
    const where = `${profiles.file}:${profiles.lineOf(path)}`;
    return new errors/* SignalForgeError */.G1('profile-invalid', `${where}: ${problem}`, { where, fix });
}


/***/ }),

/***/ 1735:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ inspectProject)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _dbt_profiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46913);
/* harmony import */ var _dbt_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33404);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39697);




/** What can be learnt of a project before dbt has run. It may be above or below the current folder. */
async function inspectProject({ projectDir }, host) {
    const location = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m)({ projectDir, search: 'up' }, host).catch((error) => {
        if (projectDir !== undefined || !(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1))
            throw error;
        return (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m)({ search: 'down' }, host);
    });
    const { name, profileName } = await (0,_dbt_project_js__WEBPACK_IMPORTED_MODULE_2__/* .readProjectFile */ .SI)(location.dir, host.env);
    const { cwd, env, secrets } = host;
    const target = await (0,_dbt_profiles_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTarget */ .K)({
        project: { dir: location.dir, profileName },
        cwd,
        env,
        secrets,
    }).catch(() => null);
    return { ...location, name, adapter: target?.type ?? null };
}


/***/ })

};
