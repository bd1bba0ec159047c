export const id = 877;
export const ids = [877,336];
export const modules = {

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 43538:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runModels: () => (/* binding */ runModels)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/run.js
var run = __webpack_require__(24996);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/inspect.js
var inspect = __webpack_require__(1735);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/index.js + 11 modules
var stages_report = __webpack_require__(71952);
// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
// EXTERNAL MODULE: ./.cache/compiled/cli/print-errors.js
var print_errors = __webpack_require__(10138);
;// CONCATENATED MODULE: ./.cache/compiled/cli/print-result.js

const PRINTERS = {
    ansi({ report }, flags, terminal) {
        const style = { colour: terminal.colour && flags.color !== false, width: terminal.width };
        const sections = [
            ...report.models.map((model) => (0,stages_report/* renderTerminal */.bF)(model, style)),
            (0,stages_report/* renderRunTerminal */._3)(report, style),
        ];
        const text = sections.map((section) => section.trimEnd()).filter(Boolean);
        if (text.length > 0)
            terminal.print(text.join('\n\n'), { coloured: style.colour });
    },
    markdown({ report, config }, _flags, terminal) {
        const maxDiffChars = config.diff.markdown_max_diff_chars;
        terminal.print((0,stages_report/* renderReview */.Fs)(report, { maxChars: Number.MAX_SAFE_INTEGER, maxDiffChars }));
    },
    json({ report }, _flags, terminal) {
        for (const line of [...report.models, ...report.estimates])
            terminal.printJson(line);
    },
};
/** A run that failed before it had anything to show leaves stdout empty. */
function printResult(result, flags, terminal) {
    const { command, errors, models, estimates, breaking } = result.report;
    const isEmpty = models.length + estimates.length + breaking.length === 0;
    if (command === 'lint' || (isEmpty && errors.length > 0))
        return;
    PRINTERS[flags.format ?? result.config.diff.render_kind](result, flags, terminal);
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/progress.js
function formatSeconds(seconds) {
    if (seconds < 59.95)
        return `${seconds.toFixed(1)}s`;
    const whole = Math.round(seconds);
    return `${Math.floor(whole / 60)}m ${whole % 60}s`;
}
function stagesOf({ command, noGrade }) {
    if (command === 'prune-existing')
        return ['prune', 'diff'];
    const stages = ['safety', 'draft', 'prune', 'grade', 'diff'];
    return stages.filter((stage) => !(noGrade && stage === 'grade'));
}
/** Models run side by side, so a batch's stage lines are for `verbose` and name their model. */
function progressPrinter(request, verbose, tell) {
    const stages = stagesOf(request);
    let isBatch = false;
    return (progress) => {
        if (progress.event === 'model') {
            isBatch = progress.total > 1;
            if (isBatch)
                tell(`[${progress.index}/${progress.total}] ${progress.model}`);
            return;
        }
        const step = stages.indexOf(progress.stage) + 1;
        if (step === 0 || (isBatch && !verbose))
            return;
        const detail = progress.event === 'stage' ? progress.detail : `done in ${formatSeconds(progress.seconds)}`;
        const owner = isBatch ? ` (${progress.model})` : '';
        tell(`[${step}/${stages.length}] ${progress.stage}: ${detail}${owner}`);
    };
}

// EXTERNAL MODULE: ./.cache/compiled/cli/shell.js
var shell = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/cli/summary.js


/** Each model's gravest error. A model can fail and still have part of a report. */
function failuresOf({ errors }) {
    const failures = new Map();
    for (const error of errors) {
        if (!error.where?.startsWith('model.'))
            continue;
        if (error.tier > (failures.get(error.where)?.tier ?? 0))
            failures.set(error.where, error);
    }
    return failures;
}
/** Scripts match the first line, so its numbers are bare and `models` is always plural. */
function batchSummary(report) {
    const failures = failuresOf(report);
    const reported = report.models.map((model) => model.model_unique_id);
    const models = new Set([...reported, ...failures.keys()]).size;
    if (models === 0)
        return [];
    const total = (tier) => `${report.models.reduce((sum, model) => sum + model[`${tier}_count`], 0)} ${tier}`;
    const counts = [total('kept'), total('dropped'), total('flagged')].join(' / ');
    const time = formatSeconds(report.duration_seconds);
    const headline = `Generated ${counts} across ${models} models in ${time}`;
    if (failures.size === 0)
        return [headline];
    const ids = [...failures.keys()];
    const width = Math.max(...ids.map((id) => id.length));
    const lines = [...failures].map(([id, { tier, code }]) => `  - ${id.padEnd(width)}  exit ${tier}  (${code})`);
    return [headline, `${(0,words/* count */.U9)(failures.size, 'model')} failed:`, ...lines.sort()];
}
function skippedSummary(models, verbose) {
    const skipped = models.flatMap((model) => model.skipped_tests);
    if (skipped.length === 0)
        return [];
    const byReason = new Map();
    for (const { reason } of skipped)
        byReason.set(reason, (byReason.get(reason) ?? 0) + 1);
    const reasons = [...byReason].map(([reason, tests]) => `${tests} ${reason}`).join(', ');
    const headline = `Skipped ${(0,words/* count */.U9)(skipped.length, 'test')}: ${reasons}.`;
    if (!verbose)
        return [`${headline} --verbose lists them.`];
    return [headline, ...skipped.map(({ name, why }) => `  - ${name}: ${why}`)];
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/run.js













/** The Python tool reads a relative path from the project, so look there before the shell's folder. */
async function preferProject(path, { projectDir }, context) {
    if (path === undefined || (0,external_node_path_.isAbsolute)(path))
        return path;
    const host = (0,cli_context/* hostOf */.w)(context, { quiet: true });
    // The pipeline reports a project that cannot be read.
    const project = await (0,inspect/* inspectProject */.W)({ projectDir }, host).catch(() => null);
    return project && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(project.dir, path)) ? (0,external_node_path_.join)(project.dir, path) : path;
}
async function requestOf(invocation, context) {
    const { command, selection, flags } = invocation;
    const { projectDir, target, state, write, force, dryRun } = flags;
    const { mode, minScore, scope, sampleStrategy } = flags;
    return {
        command,
        selection,
        search: 'up',
        projectDir,
        target,
        state,
        write,
        force,
        dryRun,
        manifest: await preferProject(flags.manifest, flags, context),
        config: await preferProject(flags.config, flags, context),
        schema: await preferProject(flags.schema, flags, context),
        profilesDir: flags.profilesDir,
        overrides: { mode, minScore, scope, sampleStrategy },
        noGrade: flags.grade === false,
        noCache: flags.cache === false,
    };
}
function closingLines(request, result, cwd) {
    const { command, selection, write } = request;
    const { models, estimates, errors, not_reviewed } = result.report;
    const isEmpty = [models, estimates, errors, not_reviewed].every((list) => list.length === 0);
    if (isEmpty && selection.by === 'git')
        return [`No model has changed since ${selection.base}.`];
    if (write)
        return result.written.map((path) => `Wrote ${path}`);
    if (result.patch === '' || result.patchPath === null)
        return [];
    const patch = (0,shell/* shellPath */.G)(cwd, result.patchPath);
    return command === 'generate'
        ? [`Run again with --write to accept this. It is also in ${patch}`]
        : [`No file was changed. The removals are in ${patch}`];
}
/** `lint` prints one `ERROR:` with a bullet for each problem, whichever files they are in. */
function asOneError(errors) {
    const [first] = errors;
    if (!first || errors.length === 1)
        return errors;
    const violations = errors.flatMap(({ message, violations }) => violations.length > 0 ? violations : [message]);
    const fix = [...new Set(errors.map((error) => error.fix))].join(' ');
    const what = `lint found ${violations.length} validation errors:`;
    return [new core_errors/* SignalForgeError */.G1(first.code, what, { violations, fix })];
}
async function runModels(invocation, context) {
    const { terminal, cwd } = context;
    const { quiet = false, verbose = false } = invocation.flags;
    const tell = (line) => (quiet ? undefined : terminal.tell(line));
    const request = await requestOf(invocation, context);
    const showsProgress = verbose || terminal.interactive;
    const progress = showsProgress ? progressPrinter(request, verbose, tell) : undefined;
    const host = (0,cli_context/* hostOf */.w)(context, { quiet, progress });
    if (invocation.ignored.length > 0) {
        host.warn(`Ignoring ${(0,words/* joinWords */.yZ)(invocation.ignored)}, which only the Python tool needs.`);
    }
    const result = await (0,run/* runPipeline */.a)(request, host);
    const { report } = result;
    printResult(result, invocation.flags, terminal);
    // The findings have scrolled away by now, above the diff.
    if (terminal.interactive && report.models.length > 0)
        tell(`\n${(0,stages_report/* headline */.Pl)(report)}`);
    skippedSummary(report.models, verbose).forEach(tell);
    closingLines(request, result, cwd).forEach(tell);
    const errors = request.command === 'lint' ? asOneError(result.errors) : result.errors;
    await (0,print_errors/* printErrors */.f)(errors, terminal, verbose);
    if (['selector', 'git'].includes(request.selection.by))
        batchSummary(report).forEach(tell);
    return report.exit_tier;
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
