export const id = 7673;
export const ids = [7673];
export const modules = {

/***/ 37673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runModels: () => (/* binding */ runModels)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/run.js + 1 modules
var run = __webpack_require__(16064);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/index.js + 21 modules
var stages_report = __webpack_require__(72702);
// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
// EXTERNAL MODULE: ./.cache/compiled/cli/print-errors.js
var print_errors = __webpack_require__(10138);
// EXTERNAL MODULE: ./.cache/compiled/core/graph.js
var graph = __webpack_require__(20);
;// CONCATENATED MODULE: ./.cache/compiled/cli/json-lines.js

/** The model's own change first, then those that it leads to. */
function changesFrom(modelId, changes) {
    return (0,graph/* reachableFrom */.i)(changes.filter((change) => change.model_unique_id === modelId), (parent) => changes.filter((change) => change.changed_parents.includes(parent.model_unique_id)));
}
/** Scripts take every line for a model, so data changes go inside those lines. */
function jsonLines({ models, estimates, data_changes }) {
    const lines = models.map((model) => ({
        ...model,
        data_changes: changesFrom(model.model_unique_id, data_changes),
    }));
    return [...lines, ...estimates];
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/print-result.js


const PRINTERS = {
    ansi({ report }, flags, terminal) {
        const style = { colour: terminal.colour && flags.color !== false, width: terminal.width };
        const sections = [
            (0,stages_report/* renderSinceTerminal */.VE)(report, style),
            (0,stages_report/* renderChangesTerminal */._F)(report, style),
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
        for (const line of jsonLines(report))
            terminal.printJson(line);
    },
};
/** A run that failed before it had anything to show leaves stdout empty. */
function printResult(result, flags, terminal) {
    const { command, errors, models, estimates, breaking, data_changes: changes } = result.report;
    const isEmpty = models.length + estimates.length + breaking.length + changes.length === 0;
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
        const detail = progress.event === 'stage' ? progress.detail : `done in ${formatSeconds(progress.seconds)}`;
        if (progress.stage === 'base' || progress.stage === 'compare')
            tell(`${progress.stage}: ${detail}`);
        if (step === 0 || (isBatch && !verbose))
            return;
        const owner = isBatch ? ` (${progress.model})` : '';
        tell(`[${step}/${stages.length}] ${progress.stage}: ${detail}${owner}`);
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/inspect.js
var inspect = __webpack_require__(1735);
;// CONCATENATED MODULE: ./.cache/compiled/cli/request.js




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
        vars: flags.vars,
        dbtCommand: flags.dbtCommand,
        asOf: flags.asOf,
        previous: flags.previous,
        expectNoChange: flags.expectNoChange,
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
function closingLines(request, result, cwd) {
    const { command, selection, write } = request;
    const { models, estimates, errors, not_reviewed, data_changes } = result.report;
    const isEmpty = [models, estimates, errors, not_reviewed, data_changes].every((list) => list.length === 0);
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

;// CONCATENATED MODULE: ./.cache/compiled/cli/commands/run.js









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
    const errors = request.command === 'lint' ? (0,print_errors/* asOneError */.n0)(result.errors) : result.errors;
    await (0,print_errors/* printErrors */.fi)(errors, terminal, verbose);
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

/***/ 1735:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ inspectProject)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _dbt_profiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56524);
/* harmony import */ var _dbt_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48586);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13954);




/** What can be learnt of a project before dbt has run. It may be above or below the current folder. */
async function inspectProject({ projectDir }, host) {
    const location = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m)({ projectDir, search: 'up' }, host).catch((error) => {
        if (projectDir !== undefined || !(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1))
            throw error;
        return (0,_locate_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m)({ search: 'down' }, host);
    });
    const { cwd, env } = host;
    const project = await (0,_dbt_project_js__WEBPACK_IMPORTED_MODULE_2__/* .readProjectFile */ .SI)(location.dir, env, { cwd, artifactsDir: 'target' });
    const profile = await (0,_dbt_profiles_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineProfile */ ._f)({ project, cwd, env }).catch(() => null);
    return { ...location, name: project.name, profile };
}


/***/ })

};
