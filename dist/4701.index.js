export const id = 4701;
export const ids = [4701];
export const modules = {

/***/ 4701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initDemo: () => (/* binding */ initDemo)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/assets.js
var assets = __webpack_require__(18759);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/sql/quoting.js
var quoting = __webpack_require__(34254);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/duckdb/load.js
var load = __webpack_require__(49766);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/duckdb/create.js

/** Makes a new database from a script of ours. The only place that opens one for writing. */
async function createDuckDb(file, script, host) {
    const { DuckDBInstance } = await (0,load/* loadDuckDb */.G)(host);
    const instance = await DuckDBInstance.create(file, { autoinstall_known_extensions: 'false' });
    const connection = await instance.connect();
    try {
        await connection.run(script);
    }
    finally {
        connection.closeSync();
        instance.closeSync();
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/commands/init-demo.js








const SEED_PATH = /'(seeds\/\w+\.csv)'/g;
const PROJECT_FILES = ['README.md', 'dbt_project.yml', 'profiles.yml', 'models', 'seeds', 'target'];
/** The base's artifacts, so that the comparison needs no dbt. */
const DEMO_STATE = 'base-artifacts';
const IGNORED = `${DEMO_STATE}/\ntarget/\nlogs/\n*.duckdb\n.user.yml\n`;
const AUTHOR = ['-c', 'user.name=SignalForge', '-c', 'user.email=demo@example.invalid'];
/** DuckDB would look in the process's folder first, where another `seeds/` may be. */
function withSeedsIn(dir, script) {
    return script.replace(SEED_PATH, (_literal, path) => (0,quoting/* singleQuoted */.f3)((0,external_node_path_.join)(dir, path)));
}
/** Makes `main` of what the folder holds. The change stays uncommitted, on a branch of its own. */
async function commitAsMain(dir, host) {
    await (0,promises_.writeFile)((0,external_node_path_.join)(dir, '.gitignore'), IGNORED);
    // The user's hooks, signing and GIT_DIR must play no part.
    const others = Object.entries(host.env).filter(([name]) => !name.startsWith('GIT_'));
    const nowhere = (0,external_node_path_.join)(dir, '.git', 'none');
    const env = {
        ...Object.fromEntries(others),
        GIT_CONFIG_NOSYSTEM: '1',
        HOME: nowhere,
        XDG_CONFIG_HOME: nowhere,
    };
    const git = (...args) => (0,external_node_util_.promisify)(external_node_child_process_.execFile)('git', args, { cwd: dir, env });
    try {
        await git('init', '--template=');
        await git('symbolic-ref', 'HEAD', 'refs/heads/main');
        await git('add', '--all');
        await git(...AUTHOR, 'commit', '--message', 'Model trips, riders and stations');
        await git('checkout', '-b', 'add-plan');
    }
    catch (error) {
        await (0,promises_.rm)((0,external_node_path_.join)(dir, '.git'), { recursive: true, force: true });
        host.warn(`The demo is no git repository, so \`review\` will not work in it: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Fills an empty folder with the example project, its pull request applied and built. */
async function createDemo(dir, host) {
    const example = (0,assets/* assetPath */.Q)('demo');
    for (const name of PROJECT_FILES) {
        await (0,promises_.cp)((0,external_node_path_.join)(example, name), (0,external_node_path_.join)(dir, name), { recursive: true });
    }
    await commitAsMain(dir, host);
    await (0,promises_.cp)((0,external_node_path_.join)(example, 'target'), (0,external_node_path_.join)(dir, DEMO_STATE), { recursive: true });
    await (0,promises_.cp)((0,external_node_path_.join)(example, 'pull-request'), dir, { recursive: true });
    const script = await (0,promises_.readFile)((0,external_node_path_.join)(dir, 'target', 'build.sql'), 'utf8');
    await createDuckDb((0,external_node_path_.join)(dir, 'bikeshare.duckdb'), withSeedsIn(example, script), host);
}

// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
;// CONCATENATED MODULE: ./.cache/compiled/cli/destination.js



/** Why emptying `folder` is never allowed, or null. All paths are real and absolute. */
function whyProtected(folder, protectedFolders) {
    if ((0,external_node_path_.basename)(folder) === '')
        return 'is the root of the file system';
    for (const [name, protectedFolder] of Object.entries(protectedFolders)) {
        const path = (0,external_node_path_.relative)(folder, protectedFolder);
        if (path === '')
            return `is ${name}`;
        if (path.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(path))
            return `holds ${name}`;
    }
    return null;
}
async function withRealPaths(protectedFolders) {
    const real = {};
    for (const [name, path] of Object.entries(protectedFolders)) {
        real[name] = await (0,promises_.realpath)(path).catch(() => path);
    }
    return real;
}
async function checkDestination(folder, options) {
    const found = await (0,promises_.stat)(folder).catch(() => null);
    if (found === null)
        return;
    if (!found.isDirectory()) {
        throw new errors/* SignalForgeError */.G1('destination-refused', `${folder} is a file, not a folder.`);
    }
    const why = whyProtected(await (0,promises_.realpath)(folder), await withRealPaths(options.protectedFolders));
    if (options.force && why !== null) {
        throw new errors/* SignalForgeError */.G1('destination-refused', `--force will not empty ${folder}: it ${why}.`);
    }
    if (!options.force && (await (0,promises_.readdir)(folder)).length > 0) {
        throw new errors/* SignalForgeError */.G1('destination-refused', `${folder} is not empty.`, {
            fix: why === null
                ? 'Choose a new or empty folder, or pass --force to delete what this one holds.'
                : undefined,
        });
    }
}
/** Makes the new contents aside first, so that a failure leaves the old ones as they were. */
async function fillFolder(folder, fill) {
    let created;
    let staging;
    try {
        created = await (0,promises_.mkdir)(folder, { recursive: true });
        const old = await (0,promises_.readdir)(folder);
        staging = await (0,promises_.mkdtemp)((0,external_node_path_.join)(folder, '.signalforge-staging-'));
        await fill(staging);
        for (const name of old)
            await (0,promises_.rm)((0,external_node_path_.join)(folder, name), { recursive: true, force: true });
        for (const name of await (0,promises_.readdir)(staging))
            await (0,promises_.rename)((0,external_node_path_.join)(staging, name), (0,external_node_path_.join)(folder, name));
        await (0,promises_.rmdir)(staging);
    }
    catch (cause) {
        if (staging !== undefined)
            await (0,promises_.rm)(staging, { recursive: true, force: true });
        if (created !== undefined)
            await (0,promises_.rmdir)(folder).catch(() => undefined);
        if (cause instanceof errors/* SignalForgeError */.G1)
            throw cause;
        const what = `Cannot write to ${folder}: ${(0,errors/* messageOf */.bD)(cause)}`;
        throw new errors/* SignalForgeError */.G1('write-failed', what, { cause });
    }
}

// EXTERNAL MODULE: ./.cache/compiled/cli/shell.js
var shell = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/init-demo.js







async function initDemo({ dest, force }, context) {
    const folder = (0,external_node_path_.resolve)(context.cwd, dest);
    const protectedFolders = {
        'the current folder': context.cwd,
        'your home folder': (0,external_node_os_.homedir)(),
        'a part of SignalForge': (0,assets/* assetPath */.Q)('demo'),
    };
    await checkDestination(folder, { force, protectedFolders });
    await fillFolder(folder, (staging) => createDemo(staging, (0,cli_context/* hostOf */.w)(context)));
    const path = (0,shell/* shellPath */.G)(context.cwd, folder);
    const lines = [
        `Created a dbt project on DuckDB in ${path}`,
        'A join in fct_trips has a bug that its tests miss. Find it:',
        '',
        ...(path === '.' ? [] : [`  cd ${path}`]),
        '  signalforge generate fct_trips',
        '',
        'Or see what the change that brought it in does to the data:',
        '',
        `  signalforge review --base main --state ${DEMO_STATE}`,
    ];
    context.terminal.print(lines.join('\n'));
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


/***/ })

};
