export const id = 8623;
export const ids = [8623];
export const modules = {

/***/ 98623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runModels: () => (/* binding */ runModels)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/run.js + 2 modules
var run = __webpack_require__(15777);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/headline.js
var headline = __webpack_require__(7447);
// EXTERNAL MODULE: ./.cache/compiled/cli/context.js
var cli_context = __webpack_require__(36736);
// EXTERNAL MODULE: ./.cache/compiled/cli/print-errors.js
var print_errors = __webpack_require__(10138);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/costs.js
var costs = __webpack_require__(35133);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/counts.js
var counts = __webpack_require__(6875);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/escape.js
var report_escape = __webpack_require__(37320);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/sentences.js
var sentences = __webpack_require__(41573);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/change-sentences.js
var change_sentences = __webpack_require__(76284);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal/changes.js

const at = (location) => location ? ` (${location.path}:${location.line})` : '';
function linesOf(change, { colours, item }) {
    if (change.status === 'identical')
        return [item('same', colours.green, (0,change_sentences/* sameSentence */.US)(change))];
    if (change.status !== 'changed')
        return [];
    const causes = change.edited ? change.causes : [];
    const reach = (0,change_sentences/* consumerSentences */.Fo)([change]).join(' ');
    return [
        ...change.regressions.map(({ what, held, location }) => item('REGRESSION', colours.red, `${what}${held ? ` ${held}` : ''}${at(location)}`)),
        item(change.edited ? 'CHANGE' : 'downstream', colours.cyan, [`${(0,change_sentences/* changeClause */.IT)(change)}.`, ...(0,change_sentences/* detailSentences */.eT)(change)].join(' ')),
        ...causes.map(({ what, location }) => item('  cause', colours.dim, `${what}${at(location)}`)),
        ...(reach ? [item('  affects', colours.dim, reach)] : []),
        ...(change.edited && change.query_path ? [item('  rows', colours.dim, change.query_path)] : []),
    ];
}
function dataChangeLines(changes, style) {
    return [
        ...changes.flatMap((change) => linesOf(change, style)),
        ...(0,change_sentences/* uncomparedSentences */.hP)(changes).map((text) => style.item('uncompared', style.colours.yellow, text)),
    ];
}

// EXTERNAL MODULE: ./node_modules/fast-wrap-ansi/lib/main.js + 3 modules
var main = __webpack_require__(87068);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal/style.js



const LABEL_WIDTH = 11;
const MIN_TEXT_WIDTH = 20;
function createStyle({ colour, width }) {
    const wrap = (sentence, indent) => (0,main/* wrapAnsi */.a)((0,report_escape/* oneLine */.TN)(sentence), Math.max(MIN_TEXT_WIDTH, width - indent), {
        hard: true,
    }).replaceAll('\n', `\n${' '.repeat(indent)}`);
    return {
        colours: picocolors.createColors(colour),
        item: (label, paint, sentence) => paint(label.padEnd(LABEL_WIDTH)) + wrap(sentence, LABEL_WIDTH),
        paragraph: (sentence) => wrap(sentence, 0),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/terminal/index.js






const TOP_BLIND_SPOTS = 3;
const terminal_sentences = (...parts) => parts.filter(Boolean).join(' ');
function joinSections(sections) {
    const text = sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
    return text && `${text}\n`;
}
function entryLine(entry, { colours, item }) {
    const paint = {
        kept: colours.green,
        'kept-uncertain': colours.yellow,
        flagged: colours.magenta,
        dropped: colours.dim,
    }[entry.tier];
    // A description that was rejected has no text, and its label says what it is.
    const subject = entry.text !== undefined ? `description of ${entry.label}` : entry.label;
    const reason = entry.drop_reason === null ? '' : ` (${entry.drop_reason})`;
    const label = entry.tier === 'kept-uncertain' ? 'uncertain' : entry.tier;
    return item(label, paint, terminal_sentences(`${subject}${reason}:`, entry.why, (0,sentences/* gradeText */.Fp)(entry)));
}
function problemLines(model, { colours, item }) {
    return [
        ...model.findings.flatMap(({ what, cause, fix, location, impact, also_in: others }) => [
            item('FINDING', colours.red, terminal_sentences(what, cause)),
            ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
            item('  fix', colours.dim, fix),
            ...(others ? [item('  also in', colours.dim, others.join(', '))] : []),
            ...(impact ? [item('  affects', colours.dim, impact)] : []),
        ]),
        ...model.concerns.flatMap((concern) => {
            const { what, location, fix, id } = concern;
            return [
                item('CONCERN', colours.red, `The LLM’s: ${what} ${(0,sentences/* proofSentence */.U$)(concern)}`),
                ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
                item('  fix', colours.dim, fix),
                item('  query', colours.dim, concern.query),
                item('  id', colours.dim, id),
            ];
        }),
        ...model.contract_rules
            .filter((rule) => rule.status !== 'holds')
            .map((rule) => {
            const text = `${rule.rule} (${rule.file}): ${rule.why}`;
            if (rule.status === 'violated' && rule.advisory)
                return item('warning', colours.yellow, text);
            return rule.status === 'violated'
                ? item('CONTRACT', colours.red, text)
                : item('unchecked', colours.yellow, text);
        }),
        ...(0,counts/* seriousDrift */.K)(model).map((drift) => item('DRIFT', colours.yellow, drift.what)),
    ];
}
function diffLines(diff, { colours }) {
    if (diff === '')
        return [];
    const paints = {
        '+': colours.green,
        '-': colours.red,
        '@': colours.cyan,
    };
    return (0,report_escape/* terminalText */.eR)(diff)
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => paints[line.charAt(0)]?.(line) ?? line);
}
function renderTerminal(model, options) {
    const style = createStyle(options);
    const { colours, item, paragraph } = style;
    const counts = `${model.kept_count} kept, ${model.kept_uncertain_count} uncertain, ${model.dropped_count} dropped, ${model.flagged_count} flagged.`;
    return joinSections([
        [
            colours.bold(paragraph(model.model_unique_id)),
            paragraph(terminal_sentences(counts, (0,sentences/* testedOnSentence */.Sy)(model), model.drafter === 'rules' && 'Drafted by rules, with no LLM.', (0,sentences/* coverageSentence */.Qc)([model]), model.probe.note, ...model.notes)),
        ],
        problemLines(model, style),
        model.entries.map((entry) => entryLine(entry, style)),
        (0,sentences/* blindSpotsWorthShowing */.Q0)(model)
            .slice(0, TOP_BLIND_SPOTS)
            .map((spot) => item('blind spot', colours.yellow, spot)),
        diffLines(model.unified_diff, style),
    ]);
}
/** What the change does to the data; empty where nothing was compared. */
function renderChangesTerminal(report, options) {
    return joinSections([dataChangeLines(report.data_changes, createStyle(options))]);
}
function sinceLines(since, { colours, item, paragraph }) {
    return [
        colours.bold(paragraph([`${(0,sentences/* sinceHeadline */.rB)(since)}.`, ...(0,sentences/* notNewSentences */.C5)(since)].join(' '))),
        ...since.newly_failing.map(({ what }) => item('NEW', colours.red, what)),
        ...since.mended.map(({ what }) => item('mended', colours.green, `Was: ${what}`)),
        ...since.not_rechecked.map(({ what }) => item('unchecked', colours.yellow, `Was: ${what}`)),
    ];
}
/** Empty without `--previous`. */
function renderSinceTerminal({ since_previous: since }, options) {
    return joinSections([since ? sinceLines(since, createStyle(options)) : []]);
}
/** What belongs to no one model; empty where there is nothing. */
function renderRunTerminal(report, options) {
    const { colours, item, paragraph } = createStyle(options);
    const [estimate] = report.estimates;
    return joinSections([
        report.breaking.flatMap(({ severity, what, impact }) => [
            severity === 'breaking'
                ? item('BREAKING', colours.red, what)
                : item('changed', colours.yellow, what),
            ...(impact ? [item('  affects', colours.dim, impact)] : []),
        ]),
        estimate
            ? [
                ...(0,costs/* estimateRows */.a)(report.estimates).map(([stage, cost]) => item(stage, colours.bold, cost)),
                `Prices as of ${estimate.prices_as_of}.`,
            ]
            : [],
        report.not_reviewed.map(({ model, why }) => item('skipped', colours.dim, `${model}: ${why}`)),
        [...report.notes, (0,sentences/* patchCheckSentence */.GH)(report.patch_check)].filter(Boolean).map(paragraph),
    ]);
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/index.js + 3 modules
var markdown = __webpack_require__(82472);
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
            renderSinceTerminal(report, style),
            renderChangesTerminal(report, style),
            ...report.models.map((model) => renderTerminal(model, style)),
            renderRunTerminal(report, style),
        ];
        const text = sections.map((section) => section.trimEnd()).filter(Boolean);
        if (text.length > 0)
            terminal.print(text.join('\n\n'), { coloured: style.colour });
    },
    markdown({ report, config }, _flags, terminal) {
        const maxDiffChars = config.diff.markdown_max_diff_chars;
        terminal.print((0,markdown/* renderReview */.F)(report, { maxChars: Number.MAX_SAFE_INTEGER, maxDiffChars }));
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
// EXTERNAL MODULE: ./.cache/compiled/pipeline/commands/inspect.js
var inspect = __webpack_require__(33304);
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
        tell(`\n${(0,headline/* headline */.P)(report)}`);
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
