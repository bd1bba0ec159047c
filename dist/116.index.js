export const id = 116;
export const ids = [116];
export const modules = {

/***/ 36116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clearCache: () => (/* binding */ clearCache)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61855);
/* harmony import */ var _pipeline_setup_inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1735);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36736);
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7037);







async function clearCache({ projectDir }, context) {
    const { dir } = await (0,_pipeline_setup_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspectProject */ .W)({ projectDir }, (0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w)(context, { quiet: true }));
    const stateDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, _core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_DIR */ .e);
    const cache = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stateDir, 'cache');
    const found = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(stateDir).catch(() => null);
    if (found?.isSymbolicLink()) {
        const what = `${_core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_DIR */ .e} is a symbolic link, so nothing was deleted.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('path-outside-project', what, { where: stateDir });
    }
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(cache, { recursive: true, force: true });
    }
    catch (cause) {
        const what = `Cannot delete the cache: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('write-failed', what, { where: cache, cause });
    }
    context.terminal.tell(`Cleared ${(0,_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .shellPath */ .G)(context.cwd, cache)}`);
    return 0;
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

/***/ 61855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openStateDir),
/* harmony export */   e: () => (/* binding */ STATE_DIR)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30238);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);





const STATE_DIR = '.signalforge';
const OWNER_ONLY_FILE = 0o600;
const OWNER_ONLY_DIR = 0o700;
function openStateDir(options) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.projectDir, STATE_DIR);
    const auditFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.projectDir, options.auditPath ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'audit.jsonl'));
    let rootReady;
    // Node appends a large record in pieces, between which another could land.
    const oneAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(1);
    async function prepare(file) {
        await (rootReady ??= createIgnoredDir(root));
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true, mode: OWNER_ONLY_DIR });
    }
    return {
        path: (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name),
        async write(name, content) {
            if (options.dryRun)
                return;
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name);
            try {
                await prepare(file);
                await write_file_atomic__WEBPACK_IMPORTED_MODULE_2__(file, Buffer.from(content), { mode: OWNER_ONLY_FILE, fsync: false });
            }
            catch (cause) {
                const what = `Cannot write ${STATE_DIR}/${name}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('write-failed', what, { where: file, cause });
            }
        },
        async audit(name, ...records) {
            if (records.length === 0)
                return;
            const file = name === 'audit' ? auditFile : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(auditFile), `${name}.jsonl`);
            const stamp = { timestamp: new Date().toISOString(), run_id: options.runId };
            const hide = (_key, value) => typeof value === 'string' ? options.secrets.hide(value) : value;
            const lines = records.map((record) => `${JSON.stringify({ ...stamp, ...record }, hide)}\n`);
            try {
                await prepare(file);
                await oneAtATime(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, lines.join(''), { mode: OWNER_ONLY_FILE }));
            }
            catch (cause) {
                const what = `Cannot write the audit record: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('audit-write', what, { where: file, cause });
            }
        },
    };
}
async function createIgnoredDir(dir) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(dir, { recursive: true, mode: OWNER_ONLY_DIR });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, '.gitignore'), '*\n', { mode: OWNER_ONLY_FILE });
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
