export const id = 5855;
export const ids = [5855];
export const modules = {

/***/ 59284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ unpacked),
/* harmony export */   h: () => (/* binding */ shortFingerprintSql)
/* harmony export */ });
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85191);

/** One of these can hash as null does, and would not be counted. */
const NESTED_KINDS = ['array', 'struct', 'other', 'unknown'];
const isFloat = ({ kind }) => kind === 'float';
/**
 * A query for the same figures as `fingerprintSql`, packed into one text. It is quicker to plan and
 * slower to run, so it suits few rows. Null where the engine or a column does not allow it.
 */
function shortFingerprintSql(from, columns, dialect) {
    const { shortcuts } = dialect.traits;
    if (!shortcuts || columns.some(({ kind }) => NESTED_KINDS.includes(kind)))
        return null;
    return shortcuts.sumColumns(columns.filter((column) => !isFloat(column)).map((column) => (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .hashable */ .pw)(column, dialect)), columns.filter(isFloat).map(({ sql }) => `sf_rows.${sql}`), from);
}
const numberIn = (text) => text === undefined ? null : Number(text.replace('inf', 'Infinity'));
/** The row as `fingerprintSql` would have given it. One that it did give stays as it is. */
function unpacked(row, columns) {
    const { sums, ...rest } = row;
    if (sums === undefined)
        return row;
    const lines = (sums === null ? [] : String(sums).split('\n')).map((line) => line.split(' '));
    const byPlace = new Map(lines.map(([place, ...figures]) => [Number(place), figures]));
    const next = { hashed: 0, floats: 0 };
    const measures = columns.flatMap((column, at) => {
        const figures = byPlace.get(isFloat(column) ? next.floats++ : next.hashed++) ?? [];
        const [filled, sum, size] = isFloat(column) ? figures.slice(2) : figures;
        return [
            [`filled_${at}`, Number(filled ?? 0)],
            [`sum_${at}`, numberIn(sum)],
            ...(isFloat(column) ? [[`size_${at}`, numberIn(size)]] : []),
        ];
    });
    return { ...rest, ...Object.fromEntries(measures) };
}


/***/ }),

/***/ 49890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ withSafeguardsLost),
/* harmony export */   h: () => (/* binding */ aimAt)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7191);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _faults_fault_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11706);
/* harmony import */ var _faults_orphaned_key_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5977);
/* harmony import */ var _inherited_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81744);





/** Enough for a test that compares a few columns, each computed from a few. */
const MOST_SOURCES = 6;
function corrupt(source, withNulls, { inputs }) {
    const input = inputs.find(({ table }) => table.node.uniqueId === source.nodeId);
    const column = input && (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(input.table.columns, source.column);
    if (!input || !column || column.nested)
        return null;
    const value = withNulls ? 'null' : (0,_faults_orphaned_key_js__WEBPACK_IMPORTED_MODULE_1__/* .strayValue */ .f)(column);
    if (value === null)
        return null;
    const kind = withNulls ? 'null-value' : 'stray-value';
    const what = withNulls ? 'were null' : 'held unexpected values';
    return {
        id: `${kind}.${source.nodeId}.${column.name}`,
        kind,
        condition: `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(column.name)} ${what} in ${(0,_faults_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .nodeName */ .qp)(input.table.node)}`,
        // Every row, so that a filter or a join cannot hide the fault from the test by luck.
        change: (0,_faults_fault_js__WEBPACK_IMPORTED_MODULE_3__/* .overwrite */ .mx)(input, column, value, 'true'),
    };
}
/** Faults in the very parent columns from which the tested columns are computed. */
function aimAt({ test, check }, prepared) {
    const { model } = prepared.build;
    const named = test.spec && (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .columnsOf */ .PL)(test.spec);
    const columns = named ?? prepared.columns.map(({ name }) => name).filter((name) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_4__/* .checkMentions */ .U1)(check, name));
    const shapes = columns.map((name) => (0,_inherited_js__WEBPACK_IMPORTED_MODULE_5__/* .columnShape */ .C)(model, name));
    const sources = shapes.flatMap((shape) => shape?.sources ?? []);
    const withNulls = test.spec?.type === 'not_null';
    const faults = sources
        .slice(0, MOST_SOURCES)
        .map((source) => corrupt(source, withNulls, prepared));
    return {
        faults: faults.filter((fault) => fault !== null),
        complete: sources.length <= MOST_SOURCES &&
            shapes.every((shape) => shape?.traced) &&
            faults.every((fault) => fault !== null),
    };
}
const SAFEGUARDS = ['filter-dropped', 'coalesce-removed', 'case-branch-dropped', 'join-swapped'];
/** Bad input together with the loss of whatever in the SQL keeps it out today. */
function withSafeguardsLost(aimed, faults) {
    const lost = faults.filter(({ kind }) => SAFEGUARDS.includes(kind));
    return aimed.flatMap((input) => lost.map((edit) => ({
        id: `${edit.id}+${input.id}`,
        kind: edit.kind,
        condition: `${edit.condition} and ${input.condition}`,
        edits: edit.edits,
        change: input.change,
    })));
}


/***/ }),

/***/ 21923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ runBaseline),
/* harmony export */   e: () => (/* binding */ failures)
/* harmony export */ });
/* harmony import */ var _rerun_runner_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31369);

function failures(row, checks, check) {
    return Math.abs(Number(row[`c${checks.indexOf(check)}`] ?? 0));
}
/**
 * Runs with no fault. A check that the warehouse refuses costs only itself. `likely` gives the
 * faulty runs that follow if every check passes.
 */
async function runBaseline(checks, sqlFor, runner, likely = () => []) {
    const row = await runner.oneAndAhead(sqlFor(checks), likely);
    if ((0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_0__/* .ran */ .e1)(row))
        return { checks, row };
    if (checks.length === 0 || row === 'seconds' || row === 'bytes')
        return row;
    const bare = await runner.one(sqlFor([]));
    if (!(0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_0__/* .ran */ .e1)(bare))
        return bare;
    async function runnable(suspects) {
        if (suspects.length === 1)
            return [];
        const half = Math.ceil(suspects.length / 2);
        const found = [];
        for (const some of [suspects.slice(0, half), suspects.slice(half)]) {
            found.push(...((0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_0__/* .ran */ .e1)(await runner.one(sqlFor(some))) ? some : await runnable(some)));
        }
        return found;
    }
    const sound = await runnable(checks);
    const again = sound.length === 0 ? bare : await runner.one(sqlFor(sound));
    return (0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_0__/* .ran */ .e1)(again) ? { checks: sound, row: again } : again;
}


/***/ }),

/***/ 55175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ runExperiment)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7191);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(15618);
/* harmony import */ var _checks_thresholds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81304);
/* harmony import */ var _rerun_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85191);
/* harmony import */ var _rerun_runner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31369);
/* harmony import */ var _rerun_shrink_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43030);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21923);
/* harmony import */ var _fault_runs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7853);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34879);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86115);
/* harmony import */ var _what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26915);










/** A parent this many times `prune.sample_size` is cut down without first timing the whole. */
const SHRINK_FACTOR = 10;
/** The clean run, on whole parents where the faults would then fit the time left. */
async function start(prepared, checks, runs) {
    const { build, inputs, columns, pseudoColumns, config, budget, runner, samples, copies } = prepared;
    const relations = await (0,_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .findRelations */ .f)(build, checks, prepared.findTable);
    const readable = checks.filter((check) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesRead */ .KR)(check).every((id) => relations.has(id) || id === build.model.node.uniqueId));
    async function cleanRun(shrinking) {
        await samples.keep(shrinking, runs);
        const setting = { build, columns, relations, shrinking, samples, copies, pseudoColumns };
        const began = budget.now();
        const baseline = await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .runBaseline */ .N)(readable, (some) => (0,_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .variantOf */ .B)(setting, some, null), runner);
        return typeof baseline === 'string'
            ? baseline
            : { setting, baseline, seconds: budget.now() - began };
    }
    const { scope, sample_size: sampleSize } = config.prune;
    const shrinking = scope === 'full' ? new Map() : (0,_rerun_shrink_js__WEBPACK_IMPORTED_MODULE_3__/* .shrinkInputs */ .F)(build, inputs, sampleSize);
    const huge = inputs.some(({ rows }) => (rows ?? 0) > sampleSize * SHRINK_FACTOR);
    if (shrinking.size === 0 || huge || scope === 'sample')
        return cleanRun(shrinking);
    const whole = await cleanRun(new Map());
    const slow = typeof whole === 'string'
        ? whole === 'timeout' || whole === 'resources'
        : whole.seconds * runs > budget.secondsLeft();
    return slow ? cleanRun(shrinking) : whole;
}
function valuesRead({ inputs, config }, { shrinking }) {
    return inputs.reduce((sum, { table, rows }) => {
        const kept = shrinking.has(table.node.uniqueId) ? config.prune.sample_size : (rows ?? 0);
        return sum + kept * table.columns.length;
    }, 0);
}
/** Whether a failure of the check under this fault would be a failure in a real build too. */
function failsInRealBuild(check, fault, { build }) {
    const { model } = build;
    const modelId = model.node.uniqueId;
    const parentId = fault?.change?.input.table.node.uniqueId;
    if (parentId === undefined) {
        const test = model.existingTests.find(({ uniqueId }) => uniqueId === check.id);
        return (!test || (0,_checks_thresholds_js__WEBPACK_IMPORTED_MODULE_4__/* .speaksAtFirstFailure */ .T8)(test)) && !(0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readsStaleTable */ .Jq)(check, modelId, model, []);
    }
    const current = [modelId, ...model.node.parentIds];
    return (!(0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readsStaleTable */ .Jq)(check, parentId, model, current) && !(0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readsPastProbe */ .Id)(check, parentId, model));
}
/**
 * Runs the model once for each fault, between two clean runs. Whatever differs between those two,
 * be it a clock, a random number or a load in progress, is no fault's doing and is set aside.
 */
async function runExperiment(prepared, allChecks, faults) {
    const { runner, columns, build } = prepared;
    const eligible = allChecks.filter((check) => failsInRealBuild(check, null, prepared));
    const runs = faults.length + 1;
    let started = await start(prepared, eligible, runs);
    // SQL can name a parent in a way that does not lead to its copy, such as `schema.table.column`.
    if (started === 'error' && prepared.copies.size > 0)
        started = await start({ ...prepared, copies: new Map() }, eligible, runs);
    if (typeof started === 'string')
        return (0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .obstacleFor */ .N$)(started);
    const { setting, baseline, seconds } = started;
    const { checks, row: clean } = baseline;
    if (Number(clean.output_rows) === 0)
        return { obstacle: 'its SQL gives no rows' };
    const runCleanAgain = await runner.reserve((0,_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .variantOf */ .B)(setting, checks, null));
    if (typeof runCleanAgain === 'string')
        return (0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .obstacleFor */ .N$)(runCleanAgain);
    const outputRows = Number(clean.output_rows);
    const values = outputRows * columns.length + valuesRead(prepared, setting);
    const cleanRun = { setting, checks, seconds, outputRows, values };
    const outcomes = await (0,_fault_runs_js__WEBPACK_IMPORTED_MODULE_7__/* .runFaults */ .dV)(faults, cleanRun, runner);
    const cleanAgain = await runCleanAgain();
    if (!(0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .ran */ .e1)(cleanAgain))
        return (0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .obstacleFor */ .N$)(cleanAgain);
    const unstable = (0,_rerun_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .unstableColumns */ .u0)(clean, cleanAgain, columns);
    if (unstable === null)
        return { obstacle: 'its output changed between two runs with no fault' };
    const before = (check) => (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .failures */ .e)(clean, checks, check);
    const steady = checks.filter((check) => before(check) === (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .failures */ .e)(cleanAgain, checks, check) &&
        !unstable.some(({ name }) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .checkMentions */ .U1)(check, name)));
    const seen = faults.map((fault) => {
        const row = outcomes.get(fault) ?? 'error';
        if (typeof row === 'string')
            return row;
        const cutShort = Number(row.output_rows) >= (0,_fault_runs_js__WEBPACK_IMPORTED_MODULE_7__/* .rowLimit */ .YO)(cleanRun);
        const difference = (0,_rerun_fingerprint_js__WEBPACK_IMPORTED_MODULE_9__/* .differenceBetween */ .wm)(clean, row, columns);
        const changed = difference.columns.filter(({ column }) => !unstable.includes(column));
        const alarmed = (cutShort ? steady.filter(_checks_index_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsOnSubset */ .gI) : steady).filter((check) => (0,_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .failures */ .e)(row, checks, check) > before(check) && failsInRealBuild(check, fault, prepared));
        // Part of the rows can show that a fault is caught, but not that it is missed.
        if (cutShort && alarmed.length === 0)
            return 'rows';
        return {
            fault,
            cutShort,
            difference: { ...difference, columns: changed },
            caughtBy: alarmed.filter((check) => before(check) === 0).map(({ id }) => id),
            worsens: alarmed.filter((check) => before(check) > 0).map(({ id }) => id),
        };
    });
    return {
        setting,
        observations: seen.filter((each) => typeof each !== 'string'),
        probedIds: new Set(steady.filter((check) => before(check) === 0).map(({ id }) => id)),
        stops: seen.filter((each) => typeof each === 'string'),
        notes: [...(0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .shrinkingNotes */ .bL)(build, setting.shrinking), ...(0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .unstableNotes */ .GX)(unstable)],
        unstable,
    };
}


/***/ }),

/***/ 7853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ countUntried),
/* harmony export */   YO: () => (/* binding */ rowLimit),
/* harmony export */   dV: () => (/* binding */ runFaults)
/* harmony export */ });
/* harmony import */ var _rerun_copies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40758);
/* harmony import */ var _rerun_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31369);
/* harmony import */ var _rerun_short_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59284);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86115);




/** A fault that makes the model this many times slower or longer has exploded a join. */
const MOST_GROWTH = 20;
const LEAST_TIMEOUT_SECONDS = 10;
const LEAST_ROWS = 200_000;
const LEAST_MEMORY_BYTES = 2 ** 28;
const BYTES_A_VALUE = 128;
/** Each step gives four times the memory. */
const MOST_MEMORY_STEPS = 4;
/** The other stops leave no doubt: such a fault fails the build, or floods it. */
function countUntried(stops) {
    const among = (...some) => stops.filter((stop) => some.includes(stop)).length;
    return {
        overBudget: among('seconds', 'bytes'),
        refused: among('error', 'resources', 'query-bytes', 'timeout'),
    };
}
/** A faulty run stops at this many rows. */
function rowLimit({ outputRows }) {
    return Math.max(LEAST_ROWS, outputRows * MOST_GROWTH);
}
/** A power of two, so that models of a like size share a cap and run side by side. */
function likelyMemory({ values }) {
    return 2 ** Math.ceil(Math.log2(Math.max(LEAST_MEMORY_BYTES, values * BYTES_A_VALUE)));
}
/** Runs the model and its checks once for each fault, bounded in time, rows and memory. */
async function runFaults(faults, clean, runner) {
    const { checks, outputRows } = clean;
    const { columns } = clean.setting;
    const setting = { ...clean.setting, isTiny: outputRows * columns.length <= _rerun_copies_js__WEBPACK_IMPORTED_MODULE_0__/* .FEW_VALUES */ .Sc };
    const timeout = Math.max(LEAST_TIMEOUT_SECONDS, clean.seconds * MOST_GROWTH);
    const outcomes = new Map();
    const stoppedBy = (stop) => faults.filter((fault) => outcomes.get(fault) === stop);
    let memory = likelyMemory(clean);
    const run = (some, watching) => runner.many(some.map((fault) => (0,_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .variantOf */ .B)(setting, watching, fault, rowLimit(clean))), timeout, memory);
    for (let step = 0, open = faults; open.length > 0; step++) {
        const results = await run(open, checks);
        open.forEach((fault, at) => {
            const outcome = results[at] ?? 'error';
            outcomes.set(fault, (0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .ran */ .e1)(outcome) ? (0,_rerun_short_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .unpacked */ .K)(outcome, columns) : outcome);
        });
        open = stoppedBy('memory');
        if (open.length === 0 || step === MOST_MEMORY_STEPS)
            break;
        // The cap was a guess. It stands only if the model with no fault fits in half of it.
        if ((await runner.one((0,_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .variantOf */ .B)(setting, checks, null), timeout, memory / 2)) !== 'memory')
            break;
        memory *= 4;
    }
    // Either the faulty SQL is refused, or only one of the checks on it.
    const refused = stoppedBy('error');
    const alone = checks.length === 0 ? refused.map(() => 'error') : await run(refused, []);
    refused.forEach((fault, at) => {
        const outcome = alone[at] ?? 'error';
        if (!(0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .ran */ .e1)(outcome))
            outcomes.set(fault, outcome === 'error' ? 'invalid' : outcome);
    });
    return outcomes;
}


/***/ }),

/***/ 83751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ listFaults)
});

// EXTERNAL MODULE: ./.cache/compiled/core/pasted-values.js
var pasted_values = __webpack_require__(76338);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/outline.js
var outline = __webpack_require__(28638);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var tokens_pieces = __webpack_require__(43389);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/fault.js
var fault = __webpack_require__(11706);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/aggregate-changed.js




const CHANGES = {
    SUM: 'max',
    AVG: 'max',
    MIN: 'max',
    MAX: 'min',
};
const aggregateChanged = {
    kind: 'aggregate-changed',
    find: ({ sites }) => sites.flatMap((site) => {
        const { piece, place } = site;
        const bracket = (0,outline/* callTo */.Gu)(site, [...Object.keys(CHANGES), 'COUNT']);
        if (!bracket)
            return [];
        const name = CHANGES[piece.word];
        const was = `the ${(0,words/* code */.aY)(piece.word.toLowerCase())}${(0,fault/* within */.ux)(place)}`;
        if (name) {
            return {
                condition: `${was} became ${(0,words/* code */.aY)(name)}`,
                edits: [(0,tokens_pieces/* replacing */.mi)([piece], name)],
                place,
                isFarFetched: piece.word === 'SUM' || piece.word === 'AVG',
            };
        }
        if (['*', '1', 'DISTINCT'].includes(bracket.inside[0]?.word ?? '*'))
            return [];
        const edits = [(0,tokens_pieces/* replacing */.mi)(bracket.inside, '*')];
        return { condition: `${was} became ${(0,words/* code */.aY)('count(*)')}`, edits, place };
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/aggregate-grouped.js


const AGGREGATES = ['SUM', 'MIN', 'MAX', 'ANY_VALUE'];
/** The first column that is one plain aggregate. Any other would split the groups in the same way. */
function mutationOf({ clauses, place }, sql) {
    const last = clauses.get('GROUP')?.at(-1);
    const [call, bracket, ...alias] = (0,tokens_pieces/* splitOn */.g2)(clauses.get('SELECT') ?? [], ',').find(([name, operand, ...rest]) => AGGREGATES.includes(name?.word ?? '') &&
        operand?.word === '(' &&
        operand.inside.some((piece) => piece.name !== null) &&
        operand.inside[0]?.word !== 'DISTINCT' &&
        rest.length === 2 &&
        rest[0]?.word === 'AS') ?? [];
    if (!last || !call || !bracket)
        return [];
    const column = alias.at(-1)?.name ?? '';
    const key = last.word === 'ALL' ? '' : `, ${sql.slice(bracket.start, bracket.end)}`;
    return [
        {
            condition: `${(0,words/* code */.aY)(column)} were grouped by, in place of its ${(0,words/* code */.aY)(call.word.toLowerCase())}`,
            edits: [(0,tokens_pieces/* replacing */.mi)([call], ''), { start: last.end, end: last.end, text: key }],
            place: { ...place, column },
        },
    ];
}
const aggregateGrouped = {
    kind: 'aggregate-grouped',
    find: ({ blocks, sql }) => blocks.flatMap((block) => mutationOf(block, sql)),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/case-branch-dropped.js



function branchesOf(inside) {
    const starts = inside.flatMap(({ word }, at) => (word === 'WHEN' || word === 'ELSE' ? [at] : []));
    return starts.map((start, position) => inside.slice(start, starts[position + 1]));
}
function mutationsAt({ piece, place }, sql) {
    const branches = branchesOf(piece.inside);
    const whens = branches.filter(([first]) => first?.word === 'WHEN').length;
    const searched = piece.inside[0]?.word === 'WHEN';
    return branches.flatMap((branch) => {
        const then = branch.findIndex(({ word }) => word === 'THEN');
        const head = branch.slice(0, then < 0 ? 1 : then);
        let edit = (0,tokens_pieces/* replacing */.mi)(branch, '');
        // A CASE must keep one WHEN, so its only one is made never to match.
        if (then >= 0 && whens === 1)
            edit = (0,tokens_pieces/* replacing */.mi)(head.slice(1), searched ? 'false' : 'null');
        const condition = `the ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(head, sql))} branch${(0,fault/* within */.ux)(place)} were dropped`;
        return { condition, edits: [edit], place };
    });
}
const caseBranchDropped = {
    kind: 'case-branch-dropped',
    find: ({ sites, sql }) => sites.filter(({ piece }) => piece.word === 'CASE').flatMap((site) => mutationsAt(site, sql)),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/coalesce-removed.js




const coalesceRemoved = {
    kind: 'coalesce-removed',
    find: ({ sites }) => sites.flatMap((site) => {
        const { piece, place } = site;
        const inside = (0,outline/* callTo */.Gu)(site, ['COALESCE', 'IFNULL', 'NVL'])?.inside ?? [];
        const comma = inside.findIndex(({ word }) => word === ',');
        if (comma < 0)
            return [];
        return {
            condition: `the ${(0,words/* code */.aY)(piece.word.toLowerCase())}${(0,fault/* within */.ux)(place)} were removed`,
            edits: [(0,tokens_pieces/* replacing */.mi)([piece], ''), (0,tokens_pieces/* replacing */.mi)(inside.slice(comma), '')],
            place,
        };
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/coalesce-reordered.js




const NOT_COLUMNS = ['TRUE', 'FALSE', 'NULL'];
/** A default such as 0 is never put first by mistake. */
function readsColumn(argument) {
    const value = argument[0]?.word === 'CAST' ? argument[1]?.inside.slice(0, 1) : argument;
    return (0,tokens_pieces/* flatten */.Bq)(value ?? []).some(({ name, word }) => name !== null && !NOT_COLUMNS.includes(word));
}
const coalesceReordered = {
    kind: 'coalesce-reordered',
    find: ({ sites, sql }) => sites.flatMap((site) => {
        const { piece, place } = site;
        const inside = (0,outline/* callTo */.Gu)(site, ['COALESCE', 'IFNULL', 'NVL'])?.inside ?? [];
        const [first = [], second = []] = (0,tokens_pieces/* splitOn */.g2)(inside, ',');
        if (!readsColumn(first) || !readsColumn(second))
            return [];
        const textOf = (pieces) => sql.slice((0,tokens_pieces/* spanOf */.ee)(pieces).start, (0,tokens_pieces/* spanOf */.ee)(pieces).end);
        return {
            condition: `the ${(0,words/* code */.aY)(piece.word.toLowerCase())}${(0,fault/* within */.ux)(place)} took ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(second, sql))} first`,
            edits: [(0,tokens_pieces/* replacing */.mi)(first, textOf(second)), (0,tokens_pieces/* replacing */.mi)(second, textOf(first))],
            place,
        };
    }),
};

// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/joins.js
var tokens_joins = __webpack_require__(15865);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/comparison-changed.js



const comparison_changed_CHANGES = {
    '=': '<>',
    '<>': '=',
    '!=': '=',
    '<': '<=',
    '<=': '<',
    '>': '>=',
    '>=': '>',
};
const BOUNDARIES = new Set(`, AND OR NOT WHEN THEN ELSE AS ON SELECT DISTINCT FROM WHERE GROUP HAVING QUALIFY ORDER LIMIT
  WINDOW UNION INTERSECT EXCEPT JOIN LEFT RIGHT INNER FULL CROSS LATERAL`.split(/\s+/));
function comparisonAt({ siblings, index }) {
    const ends = ({ word }) => BOUNDARIES.has(word);
    const after = siblings.findIndex((piece, at) => at > index && ends(piece));
    const before = siblings.findLastIndex((piece, at) => at < index && ends(piece));
    return siblings.slice(before + 1, after < 0 ? undefined : after);
}
/** The angle brackets of `map<string, int>`, whose comma parts the closing one from MAP. */
function isInMapType({ siblings, index }) {
    const before = siblings.slice(0, index + 1).map(({ word }) => word);
    const opened = before.findLastIndex((word, at) => word === '<' && before[at - 1] === 'MAP');
    if (opened < 0)
        return false;
    const brackets = before.slice(opened, -1).join('');
    return opened === index || brackets.split('<').length > brackets.split('>').length;
}
const comparisonChanged = {
    kind: 'comparison-changed',
    find: ({ sites, sql }) => sites.flatMap((site) => {
        const { piece, place } = site;
        const operator = comparison_changed_CHANGES[piece.word];
        // Turning a join's equality round would pair each row with nearly every other.
        if (!operator || (place.clause === 'FROM' && piece.word === '='))
            return [];
        const comparison = comparisonAt(site);
        const joins = place.clause === 'WHERE' && (0,tokens_joins/* equatesColumns */.q)(comparison);
        const isType = comparison.some(({ word }) => word === 'ARRAY' || word === 'STRUCT');
        if (joins ||
            isType ||
            isInMapType(site) ||
            comparison.every(({ word }) => word === '1' || word === '='))
            return [];
        return {
            condition: `the ${(0,words/* code */.aY)(piece.word)} in ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(comparison, sql))} became ${(0,words/* code */.aY)(operator)}`,
            edits: [(0,tokens_pieces/* replacing */.mi)([piece], operator)],
            place,
        };
    }),
};

// EXTERNAL MODULE: ./.cache/compiled/sql/values.js
var values = __webpack_require__(4227);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/output.js
var output = __webpack_require__(61341);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/date-coarsened.js






const TRUNCATIONS = ['DATE_TRUNC', 'TIMESTAMP_TRUNC', 'DATETIME_TRUNC'];
const COARSER = new Map(Object.entries({ hour: 'day', day: 'month', week: 'month', month: 'year', quarter: 'year' }));
/** The part may be the first argument or the second, and quoted or not. */
function inTruncation(site, sql) {
    const { place } = site;
    return (0,tokens_pieces/* splitOn */.g2)((0,outline/* callTo */.Gu)(site, TRUNCATIONS)?.inside ?? [], ',')
        .flatMap(([piece, more]) => {
        const written = piece && !more ? sql.slice(piece.start, piece.end) : '';
        const part = written.replaceAll("'", '');
        const coarser = COARSER.get(part.toLowerCase());
        if (!piece || !coarser)
            return [];
        const condition = `the ${part.toLowerCase()}${(0,fault/* within */.ux)(place)} became a ${coarser}`;
        return { condition, edits: [(0,tokens_pieces/* replacing */.mi)([piece], written.replace(part, coarser))], place };
    })
        .slice(0, 1);
}
/** Arithmetic on days, since each warehouse truncates a date in its own way. */
function inOutput(outline, model) {
    return (0,output/* outputsOfKind */.Sd)(model, ['date'])
        .filter(({ value }) => (0,values/* isCall */.nT)((0,values/* required */.mw)(value), 'cast', 'date'))
        .slice(0, 1)
        .map(({ column }) => ({
        condition: `${(0,words/* code */.aY)(column.name)} became the first of its month`,
        ...(0,output/* rewriting */.kT)(outline, model, column, (day) => `${day} - cast(extract(day from ${day}) - 1 as integer)`),
    }));
}
const dateCoarsened = {
    kind: 'date-coarsened',
    find: (outline, _inputs, model) => [
        ...outline.sites.flatMap((site) => inTruncation(site, outline.sql)),
        ...inOutput(outline, model),
    ],
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/distinct-removed.js




function mutationAt(site) {
    const { piece, place } = site;
    const [previous, next] = [(0,outline/* neighbour */.uo)(site, -1), (0,outline/* neighbour */.uo)(site, 1)];
    if (piece.word === 'UNION' && next && next.word !== 'ALL') {
        const written = next.word === 'DISTINCT' ? [piece, next] : [piece];
        const condition = `the ${(0,words/* code */.aY)('union')}${(0,fault/* within */.ux)(place)} became ${(0,words/* code */.aY)('union all')}`;
        return [{ condition, edits: [(0,tokens_pieces/* replacing */.mi)(written, 'union all')], place }];
    }
    if (piece.word !== 'DISTINCT' || (previous && previous.word !== 'SELECT'))
        return [];
    const written = site.siblings.slice(site.index, site.index + (next?.word === 'ON' ? 3 : 1));
    const where = (0,fault/* within */.ux)(previous ? { ...place, column: null } : place);
    const condition = `the ${(0,words/* code */.aY)('distinct')}${where} were removed`;
    return [{ condition, edits: [(0,tokens_pieces/* replacing */.mi)(written, '')], place }];
}
const distinctRemoved = {
    kind: 'distinct-removed',
    find: ({ sites }) => sites.flatMap(mutationAt),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/duplicated-rows.js

const duplicatedRows = {
    kind: 'duplicated-rows',
    find(input) {
        const apply = (from) => {
            const all = `select sf_input.* from ${from} sf_input`;
            return `(${all} union all ${all} where ${input.someRows})`;
        };
        const condition = `${(0,fault/* nodeName */.qp)(input.table.node)} held some rows twice`;
        return [{ condition, change: { input, apply } }];
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/filter-dropped.js



function filtersOf({ clauses }) {
    const joinsInWhere = clauses.get('FROM')?.some(({ word }) => word === ',' || word === 'CROSS');
    return ['WHERE', 'HAVING', 'QUALIFY']
        .flatMap((keyword) => (0,tokens_pieces/* conjuncts */.im)(clauses.get(keyword) ?? []))
        .filter((condition) => !(joinsInWhere && (0,tokens_joins/* equatesColumns */.q)(condition)))
        .filter((condition) => !condition.every(({ word }) => ['TRUE', '1', '='].includes(word)));
}
/** A QUALIFY is refused once it has no window function, so its filter stays, to no effect. */
function alwaysTrue(filter, { clauses }, sql) {
    const { start, end } = (0,tokens_pieces/* spanOf */.ee)(filter);
    const qualify = (0,tokens_pieces/* spanOf */.ee)(clauses.get('QUALIFY') ?? []);
    return start >= qualify.start && end <= qualify.end
        ? `(${sql.slice(start, end)} or true)`
        : 'true';
}
const filterDropped = {
    kind: 'filter-dropped',
    find: ({ blocks, sql }) => blocks.flatMap((block) => filtersOf(block).map((filter) => ({
        condition: `the filter ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(filter, sql))} were dropped`,
        edits: [(0,tokens_pieces/* replacing */.mi)(filter, alwaysTrue(filter, block, sql))],
        place: block.place,
    }))),
};

// EXTERNAL MODULE: ./.cache/compiled/rerun/keys.js
var rerun_keys = __webpack_require__(97623);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/join-swapped.js



const SWAPS = {
    JOIN: 'left',
    INNER: 'left',
    LEFT: 'inner',
    RIGHT: 'inner',
    FULL: 'inner',
};
function joinName({ name }) {
    return name === null ? 'a join' : `the join to ${(0,words/* code */.aY)(name)}`;
}
const joinSwapped = {
    kind: 'join-swapped',
    find: (outline) => (0,tokens_joins/* joinsOf */.Z)(outline).flatMap((join) => {
        const words = join.keywords.map(({ word }) => word);
        const swapped = SWAPS[words[0] ?? ''];
        const plain = !words.includes('SEMI') && !words.includes('ANTI');
        if (!swapped || !plain || (join.on.length === 0 && !join.using))
            return [];
        return {
            condition: `${joinName(join)} became ${swapped === 'left' ? 'a left join' : 'inner'}`,
            edits: [(0,tokens_pieces/* replacing */.mi)(join.keywords, `${swapped} join`)],
            place: join.place,
            isFarFetched: swapped === 'left',
        };
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/join-condition-dropped.js






const onKey = (condition) => condition.some(({ name }) => name !== null && (0,rerun_keys/* namedLikeKey */.A)(name));
/** A join left with no key would be a cross join: slow to run, and plain to anyone. */
function leavesKey(dropped, equalities) {
    const rest = equalities.filter((other) => other !== dropped && !(0,fault/* namesSource */.QM)(other));
    return rest.some(onKey) || (rest.length > 0 && !equalities.some(onKey));
}
function mutationsOf(join, sql) {
    const { using, place } = join;
    const conditions = using ? (0,tokens_pieces/* splitOn */.g2)(using.inside, ',') : (0,tokens_pieces/* conjuncts */.im)(join.on);
    const equalities = using ? conditions : conditions.filter(tokens_joins/* equatesColumns */.q);
    return conditions
        .filter((condition) => leavesKey(condition, equalities))
        .map((dropped) => {
        const rest = conditions.filter((other) => other !== dropped).flat();
        const names = rest.map(({ start, end }) => sql.slice(start, end)).join(', ');
        return {
            condition: `${joinName(join)} lost ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(dropped, sql))}`,
            edits: [using ? (0,tokens_pieces/* replacing */.mi)([using], `(${names})`) : (0,tokens_pieces/* replacing */.mi)(dropped, 'true')],
            place,
            isLastResort: (0,fault/* namesSource */.QM)(dropped),
        };
    });
}
const joinConditionDropped = {
    kind: 'join-condition-dropped',
    find: (outline) => (0,tokens_joins/* joinsOf */.Z)(outline).flatMap((join) => mutationsOf(join, outline.sql)),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/label-renamed.js



/** The different texts that a CASE gives, in order. */
function labelsOf({ word, inside }, sql) {
    const labels = inside.filter(({ start }, at) => word === 'CASE' &&
        sql[start] === "'" &&
        ['THEN', 'ELSE'].includes(inside[at - 1]?.word ?? '') &&
        ['WHEN', 'ELSE'].includes(inside[at + 1]?.word ?? 'ELSE'));
    const texts = labels.map(({ start, end }) => sql.slice(start, end));
    return labels.filter((_label, at) => texts.indexOf(texts[at] ?? '') === at);
}
/** The first two labels of each CASE: a test that notices both would notice any. */
const labelRenamed = {
    kind: 'label-renamed',
    perRound: 2,
    find: ({ sites, sql }) => sites.flatMap(({ piece, place }) => labelsOf(piece, sql)
        .slice(0, 2)
        .map((label) => ({
        condition: `the label ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)([label], sql))}${(0,fault/* within */.ux)(place)} were renamed`,
        edits: [(0,tokens_pieces/* replacing */.mi)([label], "'signalforge_new'")],
        place,
    }))),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/labels-swapped.js




/** Each label is still an accepted value, so a list of them notices nothing. */
const labelsSwapped = {
    kind: 'labels-swapped',
    find: ({ sites, sql }) => sites.flatMap(({ piece, place }) => {
        const [first, second] = labelsOf(piece, sql);
        if (!first || !second)
            return [];
        const names = [first, second].map((label) => (0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)([label], sql)));
        return {
            condition: `the labels ${names.join(' and ')}${(0,fault/* within */.ux)(place)} were swapped`,
            edits: [
                (0,tokens_pieces/* replacing */.mi)([first], sql.slice(second.start, second.end)),
                (0,tokens_pieces/* replacing */.mi)([second], sql.slice(first.start, first.end)),
            ],
            place,
        };
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/lost-rows.js

const lostRows = {
    kind: 'lost-rows',
    find(input) {
        const apply = (from) => `(select sf_input.* from ${from} sf_input where not (${input.someRows}))`;
        const condition = `${(0,fault/* nodeName */.qp)(input.table.node)} lost some rows`;
        return [{ condition, change: { input, apply, onlyRemoves: true } }];
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/new-category.js


const newCategory = {
    kind: 'new-category',
    find: (input, dialect) => input.categories.map((column) => ({
        condition: `${(0,words/* code */.aY)(column.name)} took a new value in ${(0,fault/* nodeName */.qp)(input.table.node)}`,
        change: (0,fault/* overwrite */.mx)(input, column, dialect.literal('signalforge_new')),
    })),
};

// EXTERNAL MODULE: ./.cache/compiled/core/source-labels.js
var source_labels = __webpack_require__(42387);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/null-key.js



/** A source label is written by the project, so it is never null by accident. */
const nullKey = {
    kind: 'null-key',
    find: (input) => input.keys
        .filter(({ name }) => !(0,source_labels/* isSourceLabel */.s)(name))
        .map((key) => ({
        condition: `${(0,words/* code */.aY)(key.name)} were null in some rows of ${(0,fault/* nodeName */.qp)(input.table.node)}`,
        change: (0,fault/* overwrite */.mx)(input, key, 'null'),
    })),
};

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/faults/orphaned-key.js
var orphaned_key = __webpack_require__(5977);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/windows.js


function clause(inside, keyword, ends) {
    const start = inside.findIndex(({ word }, at) => word === keyword && inside[at + 1]?.word === 'BY');
    const end = inside.findIndex(({ word }, at) => at > start + 2 && ends.includes(word));
    return start < 0 ? [] : inside.slice(start, end < 0 ? undefined : end);
}
const FRAMES = ['ROWS', 'RANGE', 'GROUPS'];
const itemsOf = (pieces) => pieces.length > 2 ? (0,tokens_pieces/* splitOn */.g2)(pieces.slice(2), ',') : [];
function windowsOf({ sites }) {
    return sites.flatMap((site) => {
        const { piece, place } = site;
        const previous = (0,outline/* neighbour */.uo)(site, -1)?.word;
        const isWindow = previous === 'OVER' || (previous === 'AS' && place.clause === 'WINDOW');
        if (piece.word !== '(' || !isWindow)
            return [];
        const partitionClause = clause(piece.inside, 'PARTITION', ['ORDER', ...FRAMES]);
        const order = itemsOf(clause(piece.inside, 'ORDER', FRAMES));
        return { partitionClause, partition: itemsOf(partitionClause), order, place };
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/partition-column-lost.js




const partitionColumnLost = {
    kind: 'partition-column-lost',
    find: (outline) => windowsOf(outline).flatMap(({ partitionClause, partition, place }) => partition.toReversed().map((lost) => {
        const rest = partition
            .filter((item) => item !== lost)
            .map((item) => outline.sql.slice((0,tokens_pieces/* spanOf */.ee)(item).start, (0,tokens_pieces/* spanOf */.ee)(item).end));
        return {
            condition: `the partition${(0,fault/* within */.ux)(place)} lost ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(lost, outline.sql))}`,
            edits: [
                (0,tokens_pieces/* replacing */.mi)(partitionClause, rest.length > 0 ? `partition by ${rest.join(', ')}` : ''),
            ],
            place,
            isLastResort: (0,fault/* namesSource */.QM)(lost),
        };
    })),
};

// EXTERNAL MODULE: ./.cache/compiled/sql/rows.js
var rows = __webpack_require__(34736);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/scale-changed.js




function tableBehind({ value }) {
    return (0,values/* partsOf */.CI)([value]).flatMap((part) => {
        if (part.kind === 'aggregate')
            return [(0,rows/* drivingTable */.u8)(part.over)];
        return part.kind === 'column' ? [part.table] : [];
    })[0];
}
/** Cents taken for dollars. One figure of each table: a test of its totals notices any of them. */
const scaleChanged = {
    kind: 'scale-changed',
    perRound: 3,
    find(outline, _inputs, model) {
        const figures = (0,output/* figuresOf */.h5)(model);
        const tables = figures.map(tableBehind);
        return figures
            .filter((_figure, at) => tables.indexOf(tables[at]) === at)
            .map(({ column }) => ({
            condition: `${(0,words/* code */.aY)(column.name)} came out a hundred times too large`,
            ...(0,output/* rewriting */.kT)(outline, model, column, (value) => `${value} * 100.0`),
        }));
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/sign-flipped.js



const HAS_DIRECTION = /^(sub|neg)$|diff$/;
/** A difference taken the wrong way round, or a refund that is added. */
const signFlipped = {
    kind: 'sign-flipped',
    find: (outline, _inputs, model) => (0,output/* figuresOf */.h5)(model)
        .filter(({ value }) => (0,values/* partsOf */.CI)([value]).some((part) => part.kind === 'call' && HAS_DIRECTION.test(part.name)))
        .map(({ column }) => ({
        condition: `${(0,words/* code */.aY)(column.name)} had the wrong sign`,
        ...(0,output/* rewriting */.kT)(outline, model, column, (value) => `-${value}`),
    })),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/stray-filter.js


const HASHED = /^(string|integer|decimal|date|uuid)$/;
/**
 * Stands for the ways of losing rows that today's data hides: a few rows of CI data all find a
 * match, so a left join that became inner changes nothing there.
 */
const strayFilter = {
    kind: 'stray-filter',
    find(outline, _inputs, model) {
        const query = model.lineage.queryOf(model.node.uniqueId);
        const columns = model.columns.filter(({ nested }) => !nested);
        const telling = columns.filter(({ kind }) => HASHED.test(kind)).slice(0, 3);
        if (!query || (0,rows/* passesRowsThrough */.qh)(query.rows) || telling.length === 0)
            return [];
        const hash = model.dialect.hash(telling.map(({ sql }) => `sf_model.${sql}`));
        const before = `select ${columns.map(({ sql }) => `sf_ranked.${sql}`).join(', ')} from (
select sf_model.*, ${hash} as sf_hash, min(${hash}) over () as sf_least from (`;
        const after = ') sf_model) sf_ranked where sf_hash > sf_least';
        return [{ condition: 'a stray filter dropped a row', edits: (0,output/* wrapping */.rF)(outline, before, after) }];
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/window-order-reversed.js




const windowOrderReversed = {
    kind: 'window-order-reversed',
    find: (outline) => windowsOf(outline).flatMap(({ order: [item = []], place }) => {
        const options = item.findIndex(({ word }) => ['ASC', 'DESC', 'NULLS'].includes(word));
        const sorted = options < 0 ? item : item.slice(0, options);
        const end = sorted.at(-1)?.end;
        if (end === undefined)
            return [];
        const direction = item.find(({ word }) => word === 'ASC' || word === 'DESC');
        const reversed = direction?.word === 'DESC' ? 'asc' : 'desc';
        return {
            condition: `the order by ${(0,words/* code */.aY)((0,tokens_pieces/* snippet */.UA)(sorted, outline.sql))}${(0,fault/* within */.ux)(place)} were reversed`,
            edits: [(0,tokens_pieces/* replacing */.mi)([direction ?? { start: end, end }], reversed)],
            place,
        };
    }),
};

// EXTERNAL MODULE: ./.cache/compiled/core/types/warehouse.js
var warehouse = __webpack_require__(36373);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/wrong-column.js





/** The first of the parent's numbers that the SQL selects becomes another of the same type. */
function mixUp({ table, keys }, { sites }) {
    const numbers = table.columns.filter((column) => warehouse/* NUMERIC_KINDS */.i.includes(column.kind) &&
        !column.nested &&
        !keys.includes(column) &&
        !(0,rerun_keys/* namedLikeKey */.A)(column.name));
    for (const site of sites) {
        const { piece, place } = site;
        if (place.clause !== 'SELECT' || place.column === null)
            continue;
        const [previous, next] = [(0,outline/* neighbour */.uo)(site, -1)?.word, (0,outline/* neighbour */.uo)(site, 1)?.word];
        const read = numbers.find(({ name }) => (0,words/* sameName */.q)(name, piece.name ?? ''));
        const other = numbers.find((column) => column !== read && column.kind === read?.kind);
        if (!read || !other || previous === 'AS' || next === '.' || next === '(')
            continue;
        // A column selected bare must keep its name.
        const isBare = piece.name === place.column && (next === ',' || next === 'FROM');
        return [
            {
                condition: `${(0,words/* code */.aY)(place.column)} read ${(0,words/* code */.aY)(other.name)} in place of ${(0,words/* code */.aY)(read.name)}`,
                edits: [(0,tokens_pieces/* replacing */.mi)([piece], isBare ? `${other.sql} as ${read.sql}` : other.sql)],
                place,
            },
        ];
    }
    return [];
}
/** Joined parents only: it is in a join that a lookalike column gets picked. */
const wrongColumn = {
    kind: 'wrong-column',
    find: (outline, inputs) => inputs.slice(1).flatMap((input) => mixUp(input, outline)),
};

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/faults/index.js


























const INPUT_FAULTS = [duplicatedRows, nullKey, orphaned_key/* orphanedKey */.F, lostRows, newCategory];
const SQL_FAULTS = [
    joinSwapped,
    joinConditionDropped,
    filterDropped,
    scaleChanged,
    strayFilter,
    windowOrderReversed,
    partitionColumnLost,
    distinctRemoved,
    coalesceRemoved,
    aggregateChanged,
    caseBranchDropped,
    comparisonChanged,
    labelRenamed,
    wrongColumn,
    aggregateGrouped,
    signFlipped,
    dateCoarsened,
    labelsSwapped,
    coalesceReordered,
];
/** The first of each list, then the second of each, and so on. */
function interleave(lists) {
    const longest = Math.max(0, ...lists.map(({ length }) => length));
    return Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.slice(at, at + 1))).flat();
}
/** As cards are dealt into hands. */
function dealt(items, hands) {
    return Array.from({ length: hands }, (_, hand) => items.filter((_item, at) => at % hands === hand));
}
/** The condition, with what tells it from others in the same words. */
function distinctCondition(mutation, all) {
    const alike = all.filter(({ condition }) => condition === mutation.condition);
    if (alike.length === 1)
        return mutation.condition;
    const cte = mutation.place?.cte;
    const alone = alike.filter(({ place }) => place?.cte === cte).length === 1;
    if (alone)
        return `${mutation.condition} (in ${cte ? (0,words/* code */.aY)(cte) : 'the final select'})`;
    return `${mutation.condition} (number ${alike.indexOf(mutation) + 1} of ${alike.length})`;
}
function toFaults(kind, mutations) {
    return mutations.map((mutation, at) => ({
        ...mutation,
        id: `${kind}.${at + 1}`,
        kind,
        condition: distinctCondition(mutation, mutations),
    }));
}
/** Every fault that fits the model, ordered so that any first few are even across kinds and parents. */
function listFaults(build, inputs) {
    const { dialect, node, project } = build.model;
    const inInputs = INPUT_FAULTS.map((kind) => toFaults(kind.kind, interleave(inputs.map((input) => kind.find(input, dialect)))));
    const inSql = SQL_FAULTS.flatMap((kind) => {
        const found = build.parsed ? kind.find(build.outline, inputs, build.model) : [];
        const safe = found.map((each) => ({
            ...each,
            condition: (0,pasted_values/* withoutPastedValues */.cx)(each.condition, node, project.manifest),
        }));
        return dealt(toFaults(kind.kind, safe), kind.perRound ?? 1);
    });
    const kinds = interleave([inInputs, inSql]);
    const drawn = (isLast) => interleave(kinds.map((faults) => faults.filter(({ isLastResort = false }) => isLastResort === isLast)));
    return [...drawn(false), ...drawn(true)];
}


/***/ }),

/***/ 5977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ orphanedKey),
/* harmony export */   f: () => (/* binding */ strayValue)
/* harmony export */ });
/* harmony import */ var _core_source_labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42387);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _rerun_input_statistics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30363);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11706);




/** A value of the same type that no table is likely to hold. Null where the type has none. */
function strayValue(column) {
    const value = (0,_rerun_input_statistics_js__WEBPACK_IMPORTED_MODULE_0__/* .inputColumn */ .v)(column);
    switch (column.kind) {
        case 'integer':
        case 'decimal':
        case 'float':
            return `-1000003 - ${value}`;
        case 'string':
            // Text that held a number still does, so a cast further on does not fail.
            return `'-9' || ${value}`;
        case 'uuid':
            return `cast(md5(cast(${value} as text)) as uuid)`;
        default:
            return null;
    }
}
const orphanedKey = {
    kind: 'orphaned-key',
    find: (input) => input.foreignKeys.flatMap((key) => {
        const value = strayValue(key);
        if (value === null || (0,_core_source_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .isSourceLabel */ .s)(key.name))
            return [];
        const parent = (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(input.table.node);
        const condition = `some rows of ${parent} had an unknown ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.name)}`;
        return [{ condition, change: (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .overwrite */ .mx)(input, key, value) }];
    }),
};


/***/ }),

/***/ 61341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sd: () => (/* binding */ outputsOfKind),
/* harmony export */   h5: () => (/* binding */ figuresOf),
/* harmony export */   kT: () => (/* binding */ rewriting),
/* harmony export */   rF: () => (/* binding */ wrapping)
/* harmony export */ });
/* harmony import */ var _core_amounts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32185);
/* harmony import */ var _core_types_warehouse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36373);
/* harmony import */ var _rerun_keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97623);
/* harmony import */ var _sql_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34736);
/* harmony import */ var _sql_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4227);





/** The model's columns of these kinds that are neither keys nor constants. */
function outputsOfKind(model, kinds) {
    const query = model.lineage.queryOf(model.node.uniqueId);
    return model.columns.flatMap((column) => {
        const isWanted = kinds.includes(column.kind) && !column.nested && !(0,_rerun_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .namedLikeKey */ .A)(column.name);
        const value = isWanted ? query?.column(column.name) : null;
        return value && !(0,_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(value) ? [{ column, value }] : [];
    });
}
function isCopy(value) {
    const inner = (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .required */ .mw)(value);
    return (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isCall */ .nT)(inner, 'cast') ? inner.args.every(isCopy) : inner.kind === 'column';
}
/** The numbers that this model could get wrong: those it computes, and amounts that it joins up. */
function figuresOf(model) {
    const query = model.lineage.queryOf(model.node.uniqueId);
    const joins = query !== null && (0,_sql_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .stepsIn */ .FZ)(query.rows).some(({ kind }) => kind === 'join');
    const numbers = outputsOfKind(model, _core_types_warehouse_js__WEBPACK_IMPORTED_MODULE_3__/* .NUMERIC_KINDS */ .i);
    const adds = ({ value }) => (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)([value]).some((part) => part.kind === 'aggregate' && /^(sum|count)$/.test(part.name));
    const rank = (output) => adds(output) ? 0 : 2 - Number((0,_core_amounts_js__WEBPACK_IMPORTED_MODULE_4__/* .namedLikeAmount */ .F)(output.column.name));
    return numbers
        .filter(({ column, value }) => !isCopy(value) || (joins && (0,_core_amounts_js__WEBPACK_IMPORTED_MODULE_4__/* .namedLikeAmount */ .F)(column.name)))
        .sort((a, b) => rank(a) - rank(b));
}
function wrapping({ sql }, before, after) {
    return [
        { start: 0, end: 0, text: `${before}\n` },
        { start: sql.length, end: sql.length, text: `\n${after}` },
    ];
}
/** Gives one column of the output another value, wherever in the SQL it is made. */
function rewriting(outline, model, target, rewrite) {
    const columns = model.columns
        .filter(({ nested }) => !nested)
        .map((column) => {
        const read = `sf_model.${column.sql}`;
        return column === target ? `${rewrite(read)} as ${column.sql}` : read;
    });
    return {
        edits: wrapping(outline, `select ${columns.join(', ')} from (`, ') sf_model'),
        place: { cte: null, clause: 'SELECT', column: target.name },
    };
}


/***/ }),

/***/ 81744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ inheritedTest),
/* harmony export */   C: () => (/* binding */ columnShape)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _checks_thresholds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81304);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);



function columnShape(model, column) {
    const known = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, column)?.name ?? column;
    return model.shape?.columns.find(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, known));
}
function implies(theirs, ours) {
    if (theirs.type === 'relationships' && ours.type === 'relationships') {
        return theirs.to === ours.to && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(theirs.field, ours.field);
    }
    if (theirs.type === 'accepted_values' && ours.type === 'accepted_values') {
        const allowed = ours.values.map(String);
        return theirs.values.every((value) => allowed.includes(String(value)));
    }
    return theirs.type === 'not_null' && ours.type === 'not_null';
}
/** The parent's test that asserts the same or more of a column which the model copies untouched. */
function inheritedTest(model, spec) {
    const shape = 'column' in spec && spec.column ? columnShape(model, spec.column) : undefined;
    const source = shape?.passthrough;
    const parent = source && model.project.manifest.node(source.nodeId);
    // An incremental model keeps rows that its parent no longer has.
    if (!source || !parent || model.node.materialized === 'incremental')
        return null;
    // A joined column turns null when the join does, whatever its parent holds.
    const joined = shape.nullableByJoin || source.nodeId !== model.shape?.drivingParentId;
    if (spec.type === 'not_null' && joined)
        return null;
    const test = model.project.manifest
        .testsOf(parent.uniqueId)
        .find((other) => other.attachedTo === parent.uniqueId &&
        other.where === null &&
        !other.spec?.where &&
        (0,_checks_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksAtFirstFailure */ .T8)(other) &&
        (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(other.column ?? '', source.column) &&
        other.spec !== null &&
        implies(other.spec, spec));
    return test ? { test, parent } : null;
}


/***/ }),

/***/ 98873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ parentTestInWords),
/* harmony export */   f: () => (/* binding */ catchUpstream)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82976);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66643);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7191);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15618);
/* harmony import */ var _checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1461);
/* harmony import */ var _checks_thresholds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81304);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _rerun_runner_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31369);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(21923);
/* harmony import */ var _faults_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11706);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86115);
/* harmony import */ var _what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26915);









function parentTestInWords(test, parent) {
    const on = test.column === null ? '' : ` on ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(test.column)}`;
    const label = test.spec ? (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .testLabel */ .xW)(test.spec) : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(test.macro ?? test.name) + on;
    return `${label} in ${(0,_faults_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(parent)}`;
}
/** A test that reads the model is the model's. */
function existingTests({ table }, { build: { model } }) {
    const { project, node } = model;
    const found = new Map();
    for (const test of project.manifest.testsOf(table.node.uniqueId)) {
        if (test.dependsOn.includes(node.uniqueId) || !(0,_checks_thresholds_js__WEBPACK_IMPORTED_MODULE_3__/* .speaksAtFirstFailure */ .T8)(test))
            continue;
        const check = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_4__/* .existingCheck */ .EL)(test, { ...table, project });
        const words = parentTestInWords(test, table.node);
        if (check)
            found.set(check, { words, onlyWarns: !(0,_checks_thresholds_js__WEBPACK_IMPORTED_MODULE_3__/* .failsBuildAtOnce */ .o0)(test) });
    }
    return found;
}
function proposedTests({ table }, prepared, proposed) {
    const { project } = prepared.build.model;
    return new Map(proposed.get(table.node.uniqueId)?.map(({ id, spec, asserts, onlyWarns = false }) => [
        (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_4__/* .checkOf */ .EG)(id, spec, { ...table, project }),
        {
            words: `the proposed ${asserts ? `“${asserts}”` : (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .testLabel */ .xW)(spec)} in ${(0,_faults_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeName */ .qp)(table.node)}`,
            onlyWarns,
        },
    ]));
}
/** Which of these faults one parent's tests catch: in itself, or in a parent that they look up. */
async function catchesOf(tested, tests, faults, prepared) {
    const { build, runner, samples, copies, findTable } = prepared;
    const { model } = build;
    const testedId = tested.table.node.uniqueId;
    const couldCatch = (check, { change }) => {
        if (!change)
            return false;
        const faultyId = change.input.table.node.uniqueId;
        if ((0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readsStaleTable */ .Jq)(check, faultyId, model, []))
            return false;
        if (faultyId === testedId)
            return (0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .mayNotice */ .eL)(check, change);
        const rebuilt = (0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .descendsFrom */ .Sb)(model.project.manifest, testedId, faultyId);
        return !rebuilt && (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_6__/* .nodesRead */ .KR)(check).includes(faultyId);
    };
    const useful = [...tests.keys()].filter((check) => faults.some((f) => couldCatch(check, f)));
    const relations = await (0,_variant_js__WEBPACK_IMPORTED_MODULE_7__/* .findRelations */ .f)(build, useful, findTable);
    const readable = useful.filter((check) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_6__/* .nodesRead */ .KR)(check).every((id) => relations.has(id)));
    if (readable.length === 0)
        return [];
    const sqlFor = (checks, fault, sample) => {
        const faulty = (id, from) => fault?.change?.input.table.node.uniqueId === id ? fault.change.apply(from) : from;
        const node = (id) => faulty(id, copies.get(id) ?? relations.get(id) ?? id);
        if (sample)
            return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_8__/* .countFailuresSql */ .rt)(checks, { self: faulty(testedId, sample), node });
        const self = node(testedId);
        const typed = (0,_checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_9__/* .typedAs */ .zI)(tested.table, model.dialect);
        const narrowed = (check) => (0,_checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_9__/* .narrowedToRepeats */ .Ol)(check, self, typed, (column) => tested.denseKeys.includes(column));
        const isLarge = !fault && (tested.rows ?? 0) >= _checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_9__/* .MANY_ROWS */ .g;
        return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_8__/* .countFailuresSql */ .rt)(isLarge ? checks.map(narrowed) : checks, { self, node });
    };
    const inReach = faults.filter((fault) => readable.some((check) => couldCatch(check, fault)));
    const baseline = await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_10__/* .runBaseline */ .N)(readable, sqlFor, runner, () => (tested.rows ?? Infinity) < _checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_9__/* .MANY_ROWS */ .g ? inReach.map((fault) => sqlFor(readable, fault)) : []);
    if (typeof baseline === 'string')
        return inReach.map((fault) => ({ fault, stop: baseline }));
    const passing = baseline.checks.filter((c) => (0,_baseline_js__WEBPACK_IMPORTED_MODULE_10__/* .failures */ .e)(baseline.row, baseline.checks, c) === 0);
    const aimed = faults.filter((fault) => passing.some((check) => couldCatch(check, fault)));
    function catcherIn(row, checks, fault) {
        const catchers = checks
            .filter((check) => couldCatch(check, fault) && (0,_baseline_js__WEBPACK_IMPORTED_MODULE_10__/* .failures */ .e)(row, checks, check) > 0)
            .flatMap((check) => tests.get(check) ?? []);
        return catchers.find(({ onlyWarns }) => !onlyWarns) ?? catchers[0];
    }
    // A test that stops the build on the sample stops it on the whole. A miss there proves nothing.
    const sample = samples.of(testedId);
    const byRow = passing.filter((check) => (0,_what_checks_read_js__WEBPACK_IMPORTED_MODULE_5__/* .judgesRowsOf */ .xU)(check, testedId));
    const early = sample ? aimed.filter((f) => byRow.some((check) => couldCatch(check, f))) : [];
    const onSample = await runner.many(early.map((fault) => sqlFor(byRow, fault, sample)));
    const settled = early.flatMap((fault, at) => {
        const row = onSample[at];
        const catcher = (0,_rerun_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .ran */ .e1)(row) && catcherIn(row, byRow, fault);
        return catcher && !catcher.onlyWarns ? [{ fault, ...catcher }] : [];
    });
    const open = aimed.filter((fault) => !settled.some((answer) => answer.fault === fault));
    const outcomes = await runner.many(open.map((fault) => sqlFor(passing, fault)));
    const answers = open.flatMap((fault, at) => {
        const row = outcomes[at] ?? 'error';
        if (typeof row === 'string')
            return [{ fault, stop: row }];
        const catcher = catcherIn(row, passing, fault);
        return catcher ? [{ fault, ...catcher }] : [];
    });
    return [...settled, ...answers];
}
/**
 * Runs the parents' tests on the faulty parents, and gives each fault's first catch. With `later`,
 * runs the proposed tests on what the existing ones left.
 */
async function catchUpstream(faults, prepared, later) {
    const caught = new Map(later?.existing.caught);
    const unsettled = new Map(later?.existing.unsettled);
    const open = faults.filter((fault) => !caught.has(fault));
    const testsOf = (input) => later ? proposedTests(input, prepared, later.proposals) : existingTests(input, prepared);
    const answers = await Promise.all(prepared.inputs.map((input) => catchesOf(input, testsOf(input), open, prepared)));
    for (const answer of answers.flat()) {
        if (caught.has(answer.fault))
            continue;
        if ('words' in answer)
            caught.set(answer.fault, { ...answer, proposed: Boolean(later) });
        else if (answer.stop !== 'error')
            unsettled.set(answer.fault, answer.stop);
    }
    for (const fault of caught.keys())
        unsettled.delete(fault);
    return { caught, unsettled };
}


/***/ }),

/***/ 86115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ variantOf),
/* harmony export */   f: () => (/* binding */ findRelations)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7191);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15618);
/* harmony import */ var _rerun_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85191);
/* harmony import */ var _rerun_pseudo_columns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87019);
/* harmony import */ var _rerun_short_fingerprint_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59284);
/* harmony import */ var _rerun_shrink_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43030);
/* harmony import */ var _sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43389);
/* harmony import */ var _sql_tokens_references_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36712);







/** A parent is read where the model's own SQL reads it. Nodes that cannot be read are left out. */
async function findRelations({ model, inputs }, checks, findTable) {
    const relations = new Map(inputs.map(({ table, from }) => [table.node.uniqueId, from]));
    for (const id of new Set(checks.flatMap(_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesRead */ .KR))) {
        const from = relations.has(id) || id === model.node.uniqueId ? null : await findTable(id);
        if (from?.from)
            relations.set(id, from.from);
    }
    return relations;
}
/** One row: the fingerprint of the model's output under the fault, and each check's failures on it. */
function variantOf({ build, columns, relations, shrinking, samples, copies, pseudoColumns, isTiny }, checks, fault, rowLimit) {
    const { change } = fault ?? {};
    const isWrapped = (id) => shrinking.has(id) || copies.has(id) || change?.input.table.node.uniqueId === id;
    // The model and its checks both read through this, so they see the same faulty parent.
    const view = (id, original) => {
        if (!isWrapped(id))
            return original;
        const from = copies.get(id) ?? original;
        const stored = shrinking.has(id) ? samples.of(id) : undefined;
        const kept = stored ?? (0,_rerun_shrink_js__WEBPACK_IMPORTED_MODULE_1__/* .shrunk */ .Q)((0,_rerun_pseudo_columns_js__WEBPACK_IMPORTED_MODULE_2__/* .carrying */ .MR)(from, pseudoColumns.get(id) ?? []), shrinking.get(id));
        return change?.input.table.node.uniqueId === id ? change.apply(kept) : kept;
    };
    const wrapped = build.inputs.filter(({ table }) => isWrapped(table.node.uniqueId));
    const sql = (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .splice */ .V4)(build.outline.sql, [
        ...wrapped.flatMap(({ table, references, written }) => (0,_sql_tokens_references_js__WEBPACK_IMPORTED_MODULE_4__/* .redirect */ .V2)(references, view(table.node.uniqueId, written))),
        ...(0,_rerun_pseudo_columns_js__WEBPACK_IMPORTED_MODULE_2__/* .hideFromStars */ .Sf)(build.outline, wrapped, pseudoColumns),
        ...(fault?.edits ?? []),
    ]);
    return {
        rows: rowLimit === undefined ? sql : `select * from (\n${sql}\n) sf_all limit ${rowLimit}`,
        over(self) {
            const node = (id) => id === build.model.node.uniqueId ? self : view(id, relations.get(id) ?? id);
            const { dialect } = build.model;
            const short = isTiny ? (0,_rerun_short_fingerprint_js__WEBPACK_IMPORTED_MODULE_5__/* .shortFingerprintSql */ .h)(self, columns, dialect) : null;
            return `select sf_print.*, sf_checks.*
from (${short ?? (0,_rerun_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprintSql */ .B_)(self, columns, dialect)}) sf_print
cross join (${(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_7__/* .countFailuresSql */ .rt)(checks, { self, node })}) sf_checks`;
        },
    };
}


/***/ }),

/***/ 26915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ readsPastProbe),
/* harmony export */   Jq: () => (/* binding */ readsStaleTable),
/* harmony export */   Sb: () => (/* binding */ descendsFrom),
/* harmony export */   eL: () => (/* binding */ mayNotice),
/* harmony export */   xU: () => (/* binding */ judgesRowsOf)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15618);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7191);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82976);
/* harmony import */ var _core_ancestry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65487);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);



/** Whether a failure found in some rows of its table is one in all of them, and it reads no more of it. */
function judgesRowsOf(check, tableId) {
    return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsOnSubset */ .gI)(check) && !(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesRead */ .KR)(check).includes(tableId);
}
/** False only where a passing check must still pass once its own table is changed like this. */
function mayNotice(check, { input, column, onlyRemoves }) {
    if (!judgesRowsOf(check, input.table.node.uniqueId))
        return true;
    if (onlyRemoves)
        return false;
    const changed = column === undefined ? undefined : (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .findColumn */ .kn)(input.table.columns, column);
    if (!changed || check.columns === null)
        return true;
    return check.columns.includes(changed.sql) || (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .checkMentions */ .U1)(check, changed.name);
}
function descendsFrom(manifest, nodeId, ancestorId) {
    const node = manifest.node(nodeId);
    return node !== undefined && (0,_core_ancestry_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)([node], manifest).has(ancestorId);
}
/** True also where the lineage cannot say. */
function computedFrom(model, ref, ancestorId) {
    if (ref.nodeId === ancestorId)
        return true;
    if (!descendsFrom(model.project.manifest, ref.nodeId, ancestorId))
        return false;
    const shape = model.lineage.shapeOf(ref.nodeId);
    const column = shape?.columns.find(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .sameName */ .q)(name, ref.column));
    return !column?.traced || column.sources.some((from) => computedFrom(model, from, ancestorId));
}
/**
 * Whether the check reads a table that a real build would have rebuilt from the faulty node. The
 * probe rebuilds only the model, so comparing the two would fail where the real test would pass.
 */
function readsStaleTable(check, faultyId, model, current) {
    const rowWise = check.plan.shape === 'query' && check.plan.rowWise;
    return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesRead */ .KR)(check)
        .filter((id) => !current.includes(id) && descendsFrom(model.project.manifest, id, faultyId))
        .some((nodeId) => {
        const columns = rowWise ? model.lineage.shapeOf(nodeId)?.columns : undefined;
        const read = columns?.filter(({ name }) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .checkMentions */ .U1)(check, name)) ?? [];
        return (read.length === 0 ||
            read.some(({ name }) => computedFrom(model, { nodeId, column: name }, faultyId)));
    });
}
/** Whether dbt compiled the node into the test in a form that the probe cannot swap for its own. */
function readsPastProbe(check, nodeId, model) {
    const test = model.existingTests.find(({ uniqueId }) => uniqueId === check.id);
    return Boolean(test?.dependsOn.includes(nodeId)) && !(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesRead */ .KR)(check).includes(nodeId);
}


/***/ }),

/***/ 92606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ probeClients)
/* harmony export */ });

/** Null where this run tries no faults. */
function probeClients({ clients, model }) {
    const { config, warehouse, parser, findTable, probeBudget: budget, probeCache: cache } = clients;
    if (warehouse === null || !config.probe.enabled || config.prune.keep === 'failing')
        return null;
    return { model, parser, warehouse, findTable, config, budget, cache };
}


/***/ }),

/***/ 52535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ measure)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/compile.js
var compile = __webpack_require__(66643);
// EXTERNAL MODULE: ./.cache/compiled/checks/partial-builds.js
var partial_builds = __webpack_require__(82145);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/sampled-build.js


/** The tables that must be whole for a failure of the check to be a fault. */
function neededWhole({ plan, columns }, model) {
    const { node, project, shape } = model;
    if (plan.shape === 'aggregate')
        return [node];
    if (plan.shape === 'query') {
        const others = plan.nodeIds.flatMap((id) => project.manifest.node(id) ?? []);
        return plan.rowWise || others.length === 0 ? others : [node, ...others];
    }
    const read = model.columns.filter(({ sql }) => columns?.includes(sql));
    const isLookedUp = shape?.columns.some(({ name, nullableByJoin }) => nullableByJoin && read.some((each) => (0,words/* sameName */.q)(each.name, name)));
    return isLookedUp && plan.shape === 'rows' && !plan.distinctOf ? [node] : [];
}
/** After `dbt build --sample`, rows are missing by design. Says why a result then shows nothing. */
function unsoundOnSample(check, measurement, model) {
    // An aggregate's value is a quantity, such as a row count, and not a number of failures.
    if (measurement?.status !== 'measured')
        return null;
    if (!measurement.value && check.plan.shape !== 'aggregate')
        return null;
    const [sampled] = neededWhole(check, model).flatMap((node) => (0,partial_builds/* narrowedAt */.u)(node, model.project.manifest, 'sample') ?? []);
    return sampled
        ? `dbt built ${(0,words/* code */.aY)(sampled.name)} from a sample, and this needs all its rows`
        : null;
}

// EXTERNAL MODULE: ./.cache/compiled/checks/shortcuts.js
var shortcuts = __webpack_require__(1461);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/pass.js + 1 modules
var scan_pass = __webpack_require__(65022);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/sample.js
var sample = __webpack_require__(45643);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/scanner.js
var scan_scanner = __webpack_require__(50859);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/sources.js
var scan_sources = __webpack_require__(89839);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/scan.js







function unavailable(checks, why) {
    const measurement = { status: 'unmeasured', cause: 'unavailable', why };
    return { rows: null, measurements: new Map(checks.map(({ id }) => [id, measurement])) };
}
function toMeasurement(check, outcome, sampled) {
    if (outcome instanceof errors/* QueryError */.lr) {
        const causes = {
            timeout: 'budget',
            'bytes-limit': 'budget',
            'partition-filter': 'unavailable',
            'missing-relation': 'query-error',
            memory: 'query-error',
            resources: 'query-error',
            backend: 'unavailable',
            other: 'query-error',
        };
        return { status: 'unmeasured', cause: causes[outcome.failure], why: outcome.message };
    }
    if (outcome.rows === 0 && check.plan.shape !== 'aggregate') {
        return {
            status: 'unmeasured',
            cause: 'empty',
            why: sampled ? 'the sample has no rows' : 'the model has no rows',
        };
    }
    const uncounted = check.plan.shape === 'query' && check.plan.uncounted === true;
    return { status: 'measured', ...outcome, sampled, ...(uncounted ? { uncounted } : {}) };
}
/** What every pass over the table shares. */
function passOver(table, scanner) {
    return { table: (0,shortcuts/* typedAs */.zI)(table, scanner.warehouse.dialect), run: (0,scan_scanner/* queryRunner */.v)(scanner) };
}
/** Measures checks on about `prune.sample_size` of the source's `rows` rows. */
async function scanSample(scanner, request, sources, rows) {
    const { warehouse, config } = scanner;
    const { dialect } = warehouse;
    const pass = passOver(request.table, scanner);
    const modulus = Math.ceil(rows / config.sample_size);
    const keyChecks = request.checks
        .filter(({ plan }) => plan.shape === 'keys')
        .map((check) => (0,sample/* sampleOfKeys */.qB)(check, modulus, dialect));
    const checks = request.checks.filter(({ plan }) => plan.shape !== 'keys');
    const sql = (0,sample/* sampleOfRowsSql */.NU)({ from: sources.self, modulus, checks, columns: request.table.columns, grain: request.grain }, dialect);
    const worthKeeping = config.sample_strategy === 'materialised' && checks.length > 0;
    const kept = worthKeeping
        ? await (0,scan_scanner/* withinLimits */.o)(scanner, sql, (options) => warehouse.materialise(sql, options)).catch((error) => {
            if (error instanceof errors/* QueryError */.lr)
                return null;
            throw error;
        })
        : null;
    try {
        const byRow = await (0,scan_pass/* runPass */.Br)({
            ...pass,
            checks,
            sources: { ...sources, self: kept?.sql ?? `(${sql})` },
        });
        const byKey = await (0,scan_pass/* runPass */.Br)({
            ...pass,
            checks: keyChecks,
            sources,
            rows: byRow.rows || Math.ceil(rows / modulus),
        });
        return new Map([...byRow.outcomes, ...byKey.outcomes]);
    }
    finally {
        await kept?.drop();
    }
}
/** `auto` reads everything, and falls back to a sample for what that could not finish in time. */
async function scanSource(scanner, request, sources, partial) {
    const { scope, sample_size: sampleSize } = scanner.config;
    const pass = { ...passOver(request.table, scanner), sources };
    const fits = (check) => (0,sample/* fitsSubquery */.PK)(check, scanner.warehouse.dialect);
    const upFront = request.checks.filter((check) => scope !== 'sample' || !fits(check));
    const full = await (0,scan_pass/* runPass */.Br)({ ...pass, checks: upFront });
    const measurements = new Map();
    const record = (outcomes, sampled) => {
        for (const check of request.checks) {
            const outcome = outcomes.get(check.id);
            if (outcome)
                measurements.set(check.id, toMeasurement(check, outcome, sampled));
        }
    };
    record(full.outcomes, partial);
    const checks = request.checks.filter((check) => {
        const outcome = full.outcomes.get(check.id);
        const timedOut = outcome instanceof errors/* QueryError */.lr && outcome.failure === 'timeout';
        return outcome === undefined || (timedOut && scope === 'auto' && fits(check));
    });
    if (checks.length === 0)
        return { rows: full.rows, measurements };
    const rows = full.rows ?? (await (0,scan_pass/* runPass */.Br)({ ...pass, checks: [] })).rows;
    if (rows !== null && rows > sampleSize)
        record(await scanSample(scanner, { ...request, checks }, sources, rows), true);
    else if (scope === 'sample')
        record((await (0,scan_pass/* runPass */.Br)({ ...pass, checks, rows: rows ?? undefined })).outcomes, partial);
    return { rows, measurements };
}
async function scanReadable(scanner, request, from) {
    const { sources, blockerOf } = await (0,scan_sources/* resolveSources */.l)(from, request.checks, scanner.findTable);
    const scans = request.checks.flatMap((check) => {
        const blocker = blockerOf(check);
        return blocker
            ? [unavailable([check], `it reads ${(0,words/* code */.aY)(blocker.node.name)}, but ${blocker.unreadable}`)]
            : [];
    });
    const checks = request.checks.filter((check) => !blockerOf(check));
    const partition = await (0,sample/* partitionOf */.iQ)(from, request.table.columns, scanner);
    const { dialect } = scanner.warehouse;
    const inPartition = partition === null ? [] : checks.filter((check) => (0,sample/* fitsSubquery */.PK)(check, dialect));
    const inWhole = checks.filter((check) => !inPartition.includes(check));
    if (partition === null || inWhole.length > 0) {
        scans.push(await scanSource(scanner, { ...request, checks: inWhole }, sources, false));
    }
    if (partition !== null) {
        scans.push(await scanSource(scanner, { ...request, checks: inPartition }, { ...sources, self: partition }, true));
    }
    return {
        rows: scans.find((scan) => scan.rows !== null)?.rows ?? null,
        measurements: new Map(scans.flatMap((scan) => [...scan.measurements])),
    };
}
/** Gives every check a measurement, or the reason why it has none. */
async function scanModel(scanner, request) {
    const { from, unreadable } = request.table;
    if (from === null)
        return unavailable(request.checks, unreadable ?? 'the model cannot be read');
    try {
        return await scanReadable(scanner, request, from);
    }
    catch (error) {
        if (!(error instanceof errors/* SignalForgeError */.G1))
            throw error;
        scanner.onOutage(error, request.table.node);
        return unavailable(request.checks, 'the warehouse is unavailable');
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/measure.js



/** The project's tests whose SQL, as we wrote it, was refused: dbt's own may yet run. */
function asCompiled({ model }, { measurements }) {
    return model.existingTests.flatMap((test) => {
        const measurement = measurements.get(test.uniqueId);
        const wasRefused = measurement?.status === 'unmeasured' && measurement.cause === 'query-error';
        const wasOurs = !test.redefinition && (test.spec !== null || test.macro === null);
        return (wasRefused && wasOurs ? (0,compile/* compiledExistingCheck */.hI)(test, model) : null) ?? [];
    });
}
async function measure(tested, checks) {
    const { clients, model, grain } = tested;
    const { scanner } = clients;
    if (scanner === null)
        return unavailable(checks, model.unreadable ?? '');
    const scan = (some) => scanModel(scanner, { table: model, checks: some, grain });
    const first = await scan(checks.filter(({ unrunnable }) => !unrunnable));
    const measurements = new Map(first.measurements);
    const again = asCompiled(tested, first);
    for (const [id, measurement] of again.length > 0 ? (await scan(again)).measurements : []) {
        if (measurement.status === 'measured')
            measurements.set(id, measurement);
    }
    for (const check of checks) {
        const why = check.unrunnable ?? unsoundOnSample(check, measurements.get(check.id), model);
        if (why)
            measurements.set(check.id, { status: 'unmeasured', cause: 'unavailable', why });
    }
    return { ...first, measurements };
}


/***/ }),

/***/ 50859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ withinLimits),
/* harmony export */   v: () => (/* binding */ queryRunner)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);


/** A timer can fire a little early. */
const TIMER_SLACK_SECONDS = 0.05;
const BUDGET_SPENT = `the run used up ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.total_budget_seconds')}`;
/** Runs warehouse work inside the timeout and the budget. Its errors are safe to show. */
async function withinLimits(scanner, sql, work) {
    const { budget, config } = scanner;
    const remainingSeconds = () => budget.secondsLeft();
    const timeoutSeconds = config.test_timeout_seconds;
    try {
        return await budget.timed(() => work({ timeoutSeconds, remainingSeconds, purpose: 'scan' }));
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QueryError */ .lr))
            throw error;
        const timedOut = remainingSeconds() < TIMER_SLACK_SECONDS
            ? BUDGET_SPENT
            : `it ran past ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.test_timeout_seconds')}`;
        const reasons = {
            timeout: timedOut,
            'bytes-limit': `it would bill more than the profile’s ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('maximum_bytes_billed')}; ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.partition_filter')} reads less`,
            'partition-filter': `a table requires a partition filter; set ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.partition_filter')}`,
        };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QueryError */ .lr(error.failure, reasons[error.failure] ?? scanner.scrub(error.message, sql));
    }
}
function queryRunner(scanner) {
    return (sql) => withinLimits(scanner, sql, (options) => scanner.warehouse.query(sql, options));
}


/***/ }),

/***/ 33975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ unmeasuredTests)
/* harmony export */ });
/** The project's tests that were sent to the warehouse and gave no result. */
function unmeasuredTests(tests, measurements) {
    return tests.flatMap(({ test: { name }, check }) => {
        const measurement = measurements.get(check.id);
        // dbt passes a test on an empty table, so nothing is hidden there.
        if (measurement?.status !== 'unmeasured' || measurement.cause === 'empty')
            return [];
        return measurement.cause === 'query-error'
            ? [{ name, reason: 'query-failed', why: `Its query failed: ${measurement.why}` }]
            : [{ name, reason: 'not-run', why: `Not run: ${measurement.why.replace(/\.$/, '')}.` }];
    });
}


/***/ }),

/***/ 95556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ auditVerdicts)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/compile.js
var compile = __webpack_require__(66643);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/scanner.js
var scan_scanner = __webpack_require__(50859);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/sources.js
var sources = __webpack_require__(89839);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/failing-rows.js




/** Up to `prune.capture_failure_rows` failing rows, for the local audit. Only `shown` columns are read. */
async function captureFailingRows(scanner, from, check, shown) {
    const { plan } = check;
    const visible = shown.filter((column) => !column.nested).map((column) => column.sql);
    const table = `${(0,references/* filtered */.mj)(from, check.where)} sf_rows`;
    const readsOnlyVisible = check.columns?.every((sql) => visible.includes(sql)) === true;
    let sql;
    if (plan.shape === 'rows' && visible.length > 0) {
        sql = `select ${visible.join(', ')} from ${table} where ${plan.predicate}`;
    }
    else if (plan.shape === 'keys' && readsOnlyVisible) {
        sql = `select ${plan.keys.join(', ')} from ${table} group by ${plan.keys.join(', ')} having count(*) > 1`;
    }
    else if (plan.shape === 'query' && plan.rowWise && readsOnlyVisible) {
        sql = plan.sql((await (0,sources/* resolveSources */.l)(from, [check], scanner.findTable)).sources);
    }
    else {
        return [];
    }
    try {
        return await (0,scan_scanner/* queryRunner */.v)(scanner)(`${sql}\nlimit ${scanner.config.capture_failure_rows}`);
    }
    catch (error) {
        if (error instanceof errors/* QueryError */.lr)
            return [];
        throw error;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/audit.js



async function failingRowsById({ clients: { scanner, config }, model }, failing, sensitiveColumns) {
    const { from } = model;
    if (scanner === null || from === null || config.prune.capture_failure_rows === 0)
        return new Map();
    const sensitive = sensitiveColumns();
    const shown = model.columns.filter(({ name, kind }) => !sensitive.has(name) && kind !== 'struct');
    const captures = failing.map(async ({ id, spec }) => [id, await captureFailingRows(scanner, from, (0,compile/* checkOf */.EG)(id, spec, model), shown)]);
    return new Map(await Promise.all(captures));
}
/** Appends each verdict to prune.jsonl. If that fails the verdicts still stand, and the tier is 3. */
async function auditVerdicts(tested, decided, failing = [], sensitiveColumns = () => new Set()) {
    const { clients, model } = tested;
    try {
        const captured = await failingRowsById(tested, failing, sensitiveColumns);
        const records = decided.map(({ entry: { artifact_id, test_type, tier, reason, failures, sampled, why } }) => ({
            model_unique_id: model.node.uniqueId,
            ...{ artifact_id, test_type, tier, reason, failures, sampled, why },
            sample_failures: captured.get(artifact_id) ?? null,
        }));
        await clients.stateDir.audit('prune', ...records);
    }
    catch (error) {
        if (!(error instanceof errors/* SignalForgeError */.G1))
            throw error;
        clients.recordError(error);
    }
}


/***/ }),

/***/ 59412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   f: () => (/* binding */ decideFailing),
/* harmony export */   k9: () => (/* binding */ decideExisting),
/* harmony export */   kx: () => (/* binding */ tierOf)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82976);
/* harmony import */ var _checks_thresholds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81304);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _doubts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95495);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24173);





const KEPT_REASONS = ['kept', 'guards', 'declared'];
function tierOf(reason) {
    if (reason === 'kept-without-evidence')
        return 'kept-uncertain';
    return KEPT_REASONS.includes(reason) ? 'kept' : 'dropped';
}
function catchSentence(catches) {
    const [worst, ...others] = catches;
    if (!worst)
        return '';
    const more = others.length > 0 ? `, and on ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'other fault')}` : '';
    return ` Fails ${worst.condition}${more}.`;
}
function withoutEvidence({ cause, why }) {
    const lead = cause === 'query-error' ? 'Its query failed' : 'Not run';
    return { reason: 'kept-without-evidence', why: `${lead}: ${why.replace(/\.$/, '')}.` };
}
function onKnownCleanData(evidence) {
    const why = `${evidence}, and the model is in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.trusted_models')}.`;
    return { reason: 'failed-on-known-clean-data', why };
}
function passesUntried(measured) {
    const why = `Passes on ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsExamined */ .vX)(measured)}; no fault was tried, as ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('prune.keep')} is ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('failing')}.`;
    return { reason: 'always-passes', why };
}
/** A column that is named as the key, and repeats in no more than this share of rows, is the key. */
const STRAY_REPEATS = 0.001;
function decideFailing(test, measured, { config, trusted, brokenGrain }) {
    const evidence = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .failureSentence */ .Qz)(test.spec, measured);
    if (trusted)
        return onKnownCleanData(evidence);
    if (config.keep === 'guards' && test.basis === 'reconciliation') {
        return brokenGrain
            ? {
                reason: 'redundant',
                why: `Fails today, as does ${brokenGrain}; it is tried again once that is fixed.`,
            }
            : {
                reason: 'contradicted',
                why: `Does not hold on today’s ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsExamined */ .vX)(measured)}, so the SQL does not promise it.`,
            };
    }
    const rate = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .failureRate */ .jq)(measured);
    const isNearlyKey = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .testsAKey */ .sL)(test.spec) && rate <= STRAY_REPEATS;
    if (config.keep === 'guards' && test.tentative && test.basis === 'guess' && !isNearlyKey) {
        return {
            reason: 'contradicted',
            why: `${evidence}, and nothing in the project says that is wrong.`,
        };
    }
    if (config.keep === 'guards' && test.basis === 'guess' && rate > config.max_failure_rate) {
        return {
            reason: 'contradicted',
            why: `${evidence} (${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .percent */ .KN)(rate)}): too many to be a rule of this data.`,
        };
    }
    return { reason: 'kept', why: `Fails today. ${evidence}.` };
}
/** Names two tests at most, to keep the sentence short. */
function namesOf([first = '', ...others]) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)([first, ...(others.length > 1 ? [(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'other test')] : others)]);
}
function decidePassing(test, measured, credit, circumstances) {
    const passed = `Passes on ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsExamined */ .vX)(measured)}`;
    if (circumstances.config.keep === 'failing')
        return passesUntried(measured);
    const catches = credit?.outcome === 'chosen' ? catchSentence(credit.catches) : '';
    if (test.basis === 'grain')
        return { reason: 'guards', why: `Pins the grain. ${passed}.${catches}` };
    if (test.basis === 'declared') {
        return {
            reason: 'declared',
            why: `${passed}; ${test.rationale.replace(/\.$/, '')}.${catches}`,
        };
    }
    if ((0,_doubts_js__WEBPACK_IMPORTED_MODULE_3__/* .mayPassByChance */ .U)(test, measured)) {
        return {
            reason: 'always-passes',
            why: `${passed}: too few to show that it is a rule, and nothing in the project says so.`,
        };
    }
    switch (credit?.outcome) {
        case 'chosen':
            return { reason: 'guards', why: `${passed}.${catches}` };
        case 'redundant':
            return {
                reason: 'redundant',
                why: `${passed}; what it would catch is caught by ${namesOf([credit.by, ...(credit.alsoBy ?? [])].map(circumstances.nameOf))}.`,
            };
        case 'caught-nothing':
            return {
                reason: 'always-passes',
                why: `${passed}, and caught none of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(circumstances.faults, 'simulated fault')}${credit.untried ? `; ${credit.untried} more did not fit the budget` : ''}.`,
            };
        case 'outranked':
            return {
                reason: 'always-passes',
                why: `${passed}, and would catch ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(credit.more, 'more fault')}, but other tests catch more and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('probe.max_tests')} is reached.`,
            };
        case 'unsettled':
            return {
                reason: 'kept-without-evidence',
                why: `${passed}; the warehouse did not run ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(credit.refused, 'fault')} that it might catch.`,
            };
        default:
            return { reason: 'always-passes', why: `${passed}; no fault was tried on it.` };
    }
}
function decide(test, measurement, credit, circumstances) {
    if (measurement.status === 'unmeasured') {
        const { reason, why } = withoutEvidence(measurement);
        return {
            reason,
            why: (0,_doubts_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnsafeToPropose */ .Wu)(test, measurement) ? `${why} It is not in the patch.` : why,
        };
    }
    const why = circumstances.trusted ? undefined : circumstances.ruledOut?.get(test.id);
    if (why)
        return { reason: 'contradicted', why };
    return measurement.value
        ? decideFailing(test, measurement, circumstances)
        : decidePassing(test, measurement, credit, circumstances);
}
/** `probed` is what faults aimed at the test showed. People wrote it for a reason, so doubt keeps it. */
function decideExisting(test, measurement, probed, { config, trusted }) {
    if (measurement.status === 'unmeasured')
        return withoutEvidence(measurement);
    if (measurement.value) {
        const evidence = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .failureSentence */ .Qz)((0,_checks_thresholds_js__WEBPACK_IMPORTED_MODULE_4__/* .plainSpec */ .KQ)(test), measurement);
        if (trusted && config.keep === 'failing')
            return onKnownCleanData(evidence);
        return {
            reason: 'kept',
            why: `${test.severity === 'warn' ? 'Warns' : 'Fails'} today. ${evidence}.`,
        };
    }
    if (config.keep === 'failing')
        return passesUntried(measurement);
    return (probed ?? {
        reason: 'kept-without-evidence',
        why: `Passes on ${(0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsExamined */ .vX)(measurement)}; no fault was tried on it.`,
    });
}


/***/ }),

/***/ 95495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ isUnproven),
/* harmony export */   U: () => (/* binding */ mayPassByChance),
/* harmony export */   Wu: () => (/* binding */ isUnsafeToPropose)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);

/** Unmeasured tests that stay out of the patch: one that cannot run would stop `dbt build`, and a guess may be wrong. */
function isUnsafeToPropose(test, measurement) {
    if (measurement.status === 'measured')
        return false;
    // With no rows to look at, nothing speaks for what the rules merely guessed.
    const isIdle = test.author === 'rules' && test.basis === 'guess';
    return (measurement.cause === 'query-error' ||
        (measurement.cause === 'empty' && isIdle) ||
        test.basis === 'reconciliation' ||
        (test.tentative === true && test.basis === 'guess'));
}
/** A repeat shows within a few rows; an occasional null or orphan takes many more. */
const ROWS_TO_BELIEVE = {
    not_null: 50,
    unique: 10,
    unique_combination: 10,
    relationships: 50,
};
/** A few rows of CI data all find their match, or end after they start, where a few of production's do not. */
const ROWS_TO_BELIEVE_DATA = 50;
/** Whether a guessed test passed on so few rows that it may have been luck. */
function mayPassByChance({ basis, tentative, restsOnData, spec }, { rows }) {
    if (tentative !== true)
        return false;
    if (restsOnData)
        return rows < ROWS_TO_BELIEVE_DATA;
    return basis === 'guess' && rows < (ROWS_TO_BELIEVE[spec.type] ?? 0);
}
/** Whether it passed on too little for its failure to be allowed to break a build. */
function isUnproven({ spec }, { sampled, rows }) {
    // One row cannot repeat, so it is no more evidence for a key than none.
    return sampled || ((0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .testsAKey */ .sL)(spec) && rows === 1);
}


/***/ }),

/***/ 11310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qi: () => (/* binding */ verdictEntry),
/* harmony export */   aL: () => (/* binding */ decidedRejection),
/* harmony export */   vI: () => (/* binding */ decidedTest),
/* harmony export */   xV: () => (/* binding */ decidedDoc)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82976);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25569);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59412);
/* harmony import */ var _doubts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95495);




const UNGRADED = { score: null, passed: null, grade_why: null };
function verdictEntry(head, { reason, why }, measurement) {
    const tier = (0,_decide_js__WEBPACK_IMPORTED_MODULE_0__/* .tierOf */ .kx)(reason);
    const measured = measurement?.status === 'measured' ? measurement : null;
    const isEmpty = measurement?.status === 'unmeasured' &&
        measurement.cause === 'empty' &&
        head.test_type !== 'custom_sql';
    return {
        ...head,
        tier,
        reason,
        drop_reason: tier === 'dropped' ? reason : null,
        failures: measured?.uncounted && measured.value ? null : (measured?.value ?? (isEmpty ? 0 : null)),
        sampled: measured?.sampled ?? false,
        why,
        ...UNGRADED,
    };
}
function decidedTest(test, verdict, measurement, failingSeverity) {
    const { id, spec, author, asserts } = test;
    const head = {
        artifact_id: id,
        test_type: spec.type,
        column: (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .columnOf */ .uV)(spec),
        label: (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .testLabel */ .xW)(spec, asserts),
        author,
    };
    const entry = verdictEntry(head, verdict, measurement);
    if (entry.tier === 'dropped' || (0,_doubts_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnsafeToPropose */ .Wu)(test, measurement))
        return { entry, proposed: null };
    const mayFail = ['kept', 'kept-without-evidence'].includes(verdict.reason) ||
        (measurement.status === 'measured' && (0,_doubts_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnproven */ .Eq)(test, measurement));
    const proposed = {
        ...test,
        severity: mayFail && failingSeverity === 'warn' ? 'warn' : null,
    };
    return { entry, proposed };
}
function decidedDoc(doc) {
    const { column, author, rationale } = doc;
    const why = `${rationale.charAt(0).toUpperCase()}${rationale.slice(1).replace(/\.?$/, '.')}`;
    const head = {
        artifact_id: (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_3__/* .docId */ .aW)(doc),
        test_type: null,
        column,
        label: column === null ? 'the model' : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(column),
        author,
    };
    return {
        entry: {
            ...head,
            text: doc.text,
            tier: 'kept',
            reason: null,
            drop_reason: null,
            failures: null,
            sampled: false,
            why,
            ...UNGRADED,
        },
        proposed: doc,
    };
}
function decidedRejection({ artifactId, testType, column, reason, why }, author) {
    const label = `${testType === null ? 'description' : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(testType)}${column === null ? '' : ` on ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(column)}`}`;
    const head = { artifact_id: artifactId, test_type: testType, column, label, author };
    return { entry: verdictEntry(head, { reason, why }), proposed: null };
}


/***/ }),

/***/ 24173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   Qz: () => (/* binding */ failureSentence),
/* harmony export */   WE: () => (/* binding */ passes),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   jq: () => (/* binding */ failureRate),
/* harmony export */   s6: () => (/* binding */ failingShare),
/* harmony export */   vX: () => (/* binding */ rowsExamined)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

const passes = (measurement) => measurement?.status === 'measured' && !measurement.value;
const fails = (measurement) => measurement?.status === 'measured' && Boolean(measurement.value);
function failureRate({ value, failingRows, rows }) {
    return Math.min(1, (failingRows ?? value ?? 0) / Math.max(rows, 1));
}
function percent(share) {
    if (share > 0 && share < 0.001)
        return 'under 0.1%';
    return `${Number((share * 100).toFixed(1))}%`;
}
function rowsExamined({ rows, sampled }) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows, sampled ? 'sampled row' : 'row');
}
/** Such as "12 of 3,000 rows". */
function failingShare(measured) {
    return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(measured.failingRows ?? measured.value ?? 0)} of ${rowsExamined(measured)}`;
}
function failureSentence(spec, measured) {
    if (measured.uncounted)
        return `Its ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('fail_calc')} is past its threshold on ${rowsExamined(measured)}`;
    const value = measured.value ?? 0;
    const share = failingShare(measured);
    switch (spec?.type) {
        case 'not_null':
            return `Null in ${share}`;
        case 'unique':
            return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(value, 'value repeats', 'values repeat')}, in ${share}`;
        case 'unique_combination':
            return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(value, 'combination repeats', 'combinations repeat')}, in ${share}`;
        case 'accepted_values':
            return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(value, 'other value')} in ${share}`;
        case 'relationships':
            return `No parent for ${share}`;
        case 'row_count_between':
            return `The model has ${rowsExamined(measured)}`;
        default:
            return `Returns ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(value, 'failing row')}; the model has ${rowsExamined(measured)}`;
    }
}


/***/ }),

/***/ 42531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ failingExisting),
  W: () => (/* binding */ findingsOf)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/checks/artifact-ids.js
var artifact_ids = __webpack_require__(25569);
// EXTERNAL MODULE: ./.cache/compiled/checks/thresholds.js
var thresholds = __webpack_require__(81304);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/as-of.js
var as_of = __webpack_require__(8323);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/text.js
var impact_text = __webpack_require__(12965);
// EXTERNAL MODULE: ./.cache/compiled/sql/locate.js
var locate = __webpack_require__(83039);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/existing.js
var prune_existing = __webpack_require__(97754);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/measure.js + 2 modules
var measure = __webpack_require__(52535);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/evidence.js
var evidence = __webpack_require__(24173);
// EXTERNAL MODULE: ./.cache/compiled/checks/sql.js
var checks_sql = __webpack_require__(15618);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/finding-text.js



const decline = ({ id }) => `add ${(0,words/* code */.aY)(id)} to ${(0,words/* code */.aY)('meta.signalforge.ignore')}`;
const blameId = (index) => `join.${index}`;
/** For each join that could multiply rows, a count of the keys that its joined side repeats. */
function blameChecks(joins) {
    return joins.flatMap(({ repeatedKeysSql: sql }, index) => sql === null ? [] : [(0,checks_sql/* queryCheck */.xK)(blameId(index), sql)]);
}
function blamedJoins(joins, measurements) {
    return joins.flatMap((join, index) => {
        const measurement = measurements.get(blameId(index));
        return (0,evidence/* fails */.c6)(measurement) ? [{ join, repeatedKeys: measurement.value ?? 0 }] : [];
    });
}
function repeatedKeyText(test, measured, model, blamed) {
    const key = (0,words/* joinWords */.yZ)(((0,specs/* columnsOf */.PL)(test.spec) ?? []).map(words/* code */.aY));
    const repeats = `${(0,words/* count */.U9)(measured.value ?? 0, 'key repeats', 'keys repeat')} (${(0,evidence/* failingShare */.s6)(measured)})`;
    const what = test.basis === 'grain'
        ? `${model} should have one row per ${key}, but ${repeats}.`
        : `${model} is not unique on ${key}: ${repeats}.`;
    const [first, ...others] = blamed;
    if (!first)
        return {
            what,
            cause: null,
            fix: `Remove the duplicates here or upstream. If they are meant, ${decline(test)}.`,
        };
    const joined = (0,words/* code */.aY)(first.join.name);
    const on = (0,words/* joinWords */.yZ)(first.join.keyNames.map(words/* code */.aY));
    const also = others.length > 0
        ? ` ${(0,words/* joinWords */.yZ)(others.map(({ join }) => (0,words/* code */.aY)(join.name)))} can multiply rows too.`
        : '';
    return {
        what,
        cause: `The join to ${joined} multiplies rows: it has several rows for ${(0,words/* count */.U9)(first.repeatedKeys, 'value')} of ${on}.${also}`,
        fix: `Add the condition that picks one row, or reduce ${joined} to one row per ${on} before the join.`,
    };
}
function findingText(test, measured, context, blamed) {
    const { spec } = test;
    const model = (0,words/* code */.aY)(context.node.name);
    const column = (0,specs/* columnOf */.uV)(spec);
    const subject = `${(0,words/* code */.aY)(column ?? '')} in ${model}`;
    const share = (0,evidence/* failingShare */.s6)(measured);
    const base = { grain: test.basis === 'grain', column, cause: null };
    switch (spec.type) {
        case 'unique':
        case 'unique_combination':
            return { ...base, ...repeatedKeyText(test, measured, model, blamed) };
        case 'not_null':
            return {
                ...base,
                what: base.grain
                    ? `${(0,words/* code */.aY)(spec.column)}, part of the key of ${model}, is null in ${share}.`
                    : `${subject} is null in ${share}.`,
                fix: `Fill or filter out those rows. If null is valid here, ${decline(test)}.`,
            };
        case 'accepted_values':
            return {
                ...base,
                what: `${subject} has ${(0,words/* count */.U9)(measured.value ?? 0, 'value')} outside the expected list (${share}).`,
                fix: 'Map the new values, or add them to the test’s list.',
            };
        case 'relationships': {
            const parent = (0,words/* code */.aY)(context.project.manifest.node(spec.to)?.name ?? spec.to);
            return {
                ...base,
                what: `${subject} has no match in ${parent} for ${share}.`,
                fix: `Restore the missing rows of ${parent}, or filter these out. If they are meant, ${decline(test)}.`,
            };
        }
        case 'row_count_anomaly_by_period':
        case 'row_count_between':
            return {
                ...base,
                what: `${model} has ${(0,evidence/* rowsExamined */.vX)(measured)}, outside the expected range.`,
                fix: 'Check its filters and joins, or change the bounds.',
            };
        case 'custom_sql':
            return {
                ...base,
                what: `${model} fails the test “${(test.asserts ?? (0,words/* code */.aY)(spec.slug)).replace(/\.$/, '')}”${measured.uncounted ? '' : ` with ${(0,words/* count */.U9)(measured.value ?? 0, 'failing row')}`}.`,
                fix: 'Run the test to see the rows, then fix the model or its data.',
            };
    }
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/one-cause.js
var one_cause = __webpack_require__(18872);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/findings.js











function pinsGrain({ test }, grain) {
    const spec = (0,thresholds/* plainSpec */.KQ)(test);
    const key = spec && (0,specs/* testsAKey */.sL)(spec) ? (0,specs/* columnsOf */.PL)(spec) : null;
    return (key !== null &&
        key.length === grain?.length &&
        grain.every((name) => key.some((each) => (0,words/* sameName */.q)(each, name))));
}
/** The project's own tests that fail today, less those whose finding was declined. */
function failingExisting(existing, { clients, model, grain }, measurements) {
    const isDeclined = (0,artifact_ids/* declinedTest */.TI)(model.node);
    const ids = (0,prune_existing/* existingIds */.Q0)(model.existingTests);
    return existing.flatMap((runnable) => {
        const { test } = runnable;
        // A CI build's data may be behind production's, which no pull request can mend.
        if (clients.ciBuild && clients.asOf === undefined && (0,as_of/* writtenPeriod */.dG)(test))
            return [];
        const spec = (0,thresholds/* plainSpec */.KQ)(test) ?? {
            type: 'custom_sql',
            slug: test.name,
            sql: test.rawCode,
            column: test.column,
        };
        const id = ids.get(test) ?? test.uniqueId;
        if (!(0,evidence/* fails */.c6)(measurements.get(test.uniqueId)) || isDeclined(id) || !(0,prune_existing/* belongsTo */.g4)(test, model))
            return [];
        const basis = pinsGrain(runnable, grain) ? 'grain' : 'declared';
        const asserts = (0,prune_existing/* existingLabel */.kg)(test);
        return [
            {
                checkId: test.uniqueId,
                test: { id, spec, basis, asserts, author: 'rules', rationale: '' },
            },
        ];
    });
}
async function blame(tested) {
    const joins = tested.model.shape?.joins ?? [];
    const checks = blameChecks(joins);
    return checks.length === 0
        ? []
        : blamedJoins(joins, (await (0,measure/* measure */.x)(tested, checks)).measurements);
}
async function findingsOf(tested, failing, measurements) {
    const causes = new Map();
    if (failing.length === 0)
        return { findings: [], causes };
    const { clients, model } = tested;
    const { node, project, lineage } = model;
    const breaksGrain = ({ test }) => test.basis === 'grain' && (0,specs/* testsAKey */.sL)(test.spec);
    const blamed = failing.some(breaksGrain) ? await blame(tested) : [];
    const source = await clients.readSource(node.path);
    const findings = failing.flatMap((each) => {
        const measured = measurements.get(each.checkId);
        if (!(0,evidence/* fails */.c6)(measured))
            return [];
        const joins = breaksGrain(each) ? blamed : [];
        const text = findingText(each.test, measured, model, joins);
        const column = text.column ?? (0,specs/* columnsOf */.PL)(each.test.spec)?.[0];
        const location = (0,locate/* locationAt */.dz)(source, (joins[0] ? (0,locate/* locateJoin */.Fn)(source.text, joins[0].join) : null) ??
            (column ? (0,locate/* locateColumn */.Ld)(source.text, column) : null));
        // Duplicated rows reach every reader of the model, whichever columns it takes.
        const impact = (0,impact_text/* describeImpact */.a)({
            manifest: project.manifest,
            lineage,
            nodeId: node.uniqueId,
            column: breaksGrain(each) ? null : text.column,
        });
        const finding = { artifact_id: each.test.id, ...text, location, impact };
        const cause = (0,one_cause/* causeOf */.r)(each.test.spec, joins[0]?.join, model);
        if (cause)
            causes.set(finding, cause);
        return [finding];
    });
    return { findings, causes };
}


/***/ }),

/***/ 56453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PL: () => (/* binding */ NOT_PROBED),
  sq: () => (/* binding */ focusOf),
  CR: () => (/* binding */ giveVerdicts),
  hz: () => (/* binding */ probeSummary)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/existing.js
var prune_existing = __webpack_require__(97754);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/audit.js + 1 modules
var audit = __webpack_require__(95556);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/blind-spots.js

/** Mistakes in which rows there are, as real fixes mend them. A test of the key or the count would see each. */
const OF_ROWS = [
    'join-swapped',
    'join-condition-dropped',
    'filter-dropped',
    'duplicated-rows',
    'null-key',
    'orphaned-key',
    'distinct-removed',
    'partition-column-lost',
];
/** These count rows twice, or count rows that were meant to be left out. Other values only a copy of the SQL could check. */
const MISCOUNTS = ['duplicated-rows', 'join-condition-dropped'];
function isWorthReading({ kind, harm, cte, isFarFetched }, source) {
    // An empty table needs no test to be noticed.
    if (isFarFetched || harm === 'emptied')
        return false;
    const isInMacro = cte !== null && !source.toLowerCase().includes(cte.toLowerCase());
    return !isInMacro && (harm === 'rows' ? OF_ROWS : MISCOUNTS).includes(kind);
}
/** One test would close all the spots that lose rows, one all that add them, and one all that miscount. */
const familyOf = ({ harm, effectWithoutCounts }) => harm === 'rows' ? effectWithoutCounts : harm;
function sentenceOf({ condition, effect, untriedTests = [] }) {
    const start = `${condition.replace(/^if/, 'If')}, ${effect} and no test`;
    return untriedTests.length === 0
        ? `${start} would fail.`
        : `${start} that was tried would fail (${(0,words/* count */.U9)(untriedTests.length, 'other was', 'others were')} not).`;
}
/** Of the uncaught faults, worst first: the worst of each family that the author of `source` can act on. */
function blindSpotSentences(uncaught, source, whyNoTestFor) {
    const spots = uncaught.filter((fault) => isWorthReading(fault, source));
    return spots
        .filter((spot) => spots.find((other) => familyOf(other) === familyOf(spot)) === spot)
        .map((spot) => {
        const why = whyNoTestFor?.(spot);
        return sentenceOf(spot) + (why ? ` The LLM wrote none: ${why}.` : '');
    });
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/decide.js
var decide = __webpack_require__(59412);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/entries.js
var entries = __webpack_require__(11310);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/evidence.js
var evidence = __webpack_require__(24173);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/verdicts/findings.js + 1 modules
var findings = __webpack_require__(42531);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/focus.js

const DECIDES_ROWS = /\b(join|on|using|where|and|or|group|having|qualify|union|distinct|from)\b/i;
const wordsIn = (text) => text.toLowerCase().match(/[\p{L}\d_$]+/gu) ?? [];
function editedLines({ before, after }) {
    const linesOf = (text) => text.split('\n').map((line) => line
        .replace(/--.*/, '')
        .trim()
        .replace(/^,\s*|,$/g, ''));
    const [old, now] = [linesOf(before), linesOf(after)];
    return [
        ...now.filter((line) => !old.includes(line)),
        ...old.filter((line) => !now.includes(line)),
    ];
}
/** By lineage where the comparison has it, else by the edited lines. Null where all of the model is new or none is edited. */
function touchedIn({ change, columns, parents, shape }) {
    if (!change || change.report.status === 'new' || change.files[0]?.before === '')
        return null;
    const edited = change.files.flatMap(editedLines).join('\n');
    if (!change.touched && edited === '')
        return null;
    const written = new Set(wordsIn(edited));
    const named = (names) => names.map((name) => name.toLowerCase()).filter((name) => written.has(name));
    const rows = change.touched?.rows ?? DECIDES_ROWS.test(edited);
    const joins = shape?.joins.filter(({ name }) => written.has(name.toLowerCase())) ?? [];
    const tables = parents.filter(({ node }) => written.has(node.name.toLowerCase()) || joins.some(({ nodeId }) => nodeId === node.uniqueId));
    const names = [
        ...named([columns, ...parents.map((parent) => parent.columns)].flat().map(({ name }) => name)),
        ...[...joins, ...tables.map(({ node }) => node)].map(({ name }) => name.toLowerCase()),
    ];
    // Where a column is added to a list, the comparison may take its neighbour for edited too.
    const shows = (name) => change.report.columns.some((column) => column.name === name) ||
        named([
            name,
            ...(shape?.columns
                .find((column) => column.name === name)
                ?.sources.map(({ column }) => column) ?? []),
        ]).length > 0;
    const changed = change.touched?.columns.filter(shows) ?? named(columns.map(({ name }) => name));
    return {
        columns: new Set(changed.map((name) => name.toLowerCase())),
        rows,
        names: new Set(rows ? names : []),
    };
}
function faultConcerns({ condition }, { columns, names }) {
    const words = wordsIn(condition.match(/`[^`]*`/g)?.join(' ') ?? '');
    return words.some((word) => columns.has(word) || names.has(word));
}
function testConcerns({ spec, guardsRows }, touched, { parents }) {
    if (touched.rows && (guardsRows || (0,specs/* testsAKey */.sL)(spec)))
        return true;
    const words = spec.type === 'custom_sql'
        ? wordsIn(spec.sql)
        : ((0,specs/* columnsOf */.PL)(spec) ?? [(0,specs/* columnOf */.uV)(spec) ?? '']).map((name) => name.toLowerCase());
    const isTouchedParent = (word) => touched.names.has(word) && parents.some(({ node }) => node.name.toLowerCase() === word);
    const followsJoin = spec.type === 'relationships' && words.some((word) => touched.names.has(word));
    return followsJoin || words.some((word) => touched.columns.has(word) || isTouchedParent(word));
}
/** The ids of the proposals that concern the edit. One that fails today or that someone asked for always does. */
function idsConcerning(decided, touched, model) {
    return decided
        .filter(({ entry: { reason, column }, proposed }) => {
        if (!proposed)
            return false;
        if (reason === 'kept' || reason === 'declared')
            return true;
        return 'basis' in proposed
            ? testConcerns(proposed, touched, model)
            : touched.columns.has(column?.toLowerCase() ?? '');
    })
        .map(({ entry }) => entry.artifact_id);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/verdicts/index.js










function decideTests({ clients, model, existing }, run, failingKeys) {
    const { config, trusted } = clients;
    const labels = new Map([
        ...existing.map(({ test }) => [test.uniqueId, `the existing ${(0,prune_existing/* existingLabel */.kg)(test)}`]),
        ...run.tests.map(({ id, spec, asserts }) => [id, asserts ? `“${asserts}”` : (0,specs/* testLabel */.xW)(spec)]),
    ]);
    const circumstances = {
        config: config.prune,
        trusted: trusted.has(model.node.uniqueId),
        brokenGrain: failingKeys.map(({ spec }) => (0,specs/* testLabel */.xW)(spec))[0],
        ruledOut: run.ruledOut,
        faults: run.probe?.result.faults.length ?? 0,
        nameOf: (test) => labels.get(test) ?? test,
    };
    return run.tests.flatMap((test) => {
        const measurement = run.measurements.get(test.id);
        if (!measurement)
            return [];
        const verdict = (0,decide/* decide */.LD)(test, measurement, run.probe?.cover.credits.get(test.id), circumstances);
        return [(0,entries/* decidedTest */.vI)(test, verdict, measurement, config.diff.failing_test_severity)];
    });
}
const NOT_PROBED = {
    faults: 0,
    caught_before: 0,
    caught_after: 0,
    blind_spots: [],
    note: null,
};
/** `all` starts with those that concern the edit. */
function blindSpotsOf({ probe }, { model, followUps }) {
    const touched = touchedIn(model);
    const spots = probe?.cover.blindSpots ?? [];
    const near = spots.filter((spot) => touched && faultConcerns(spot, touched));
    const sentences = (faults) => blindSpotSentences(faults, model.node.rawCode, followUps?.whyNoTestFor);
    return { near: sentences(near), all: sentences([...new Set([...near, ...spots])]) };
}
function focusOf(run, request, decided) {
    const touched = touchedIn(request.model);
    if (!touched)
        return undefined;
    return {
        artifact_ids: idsConcerning(decided, touched, request.model),
        blind_spots: blindSpotsOf(run, request).near,
    };
}
function probeSummary(run, request) {
    if (run.probe === null)
        return NOT_PROBED;
    const { result, cover } = run.probe;
    return {
        faults: result.faults.length,
        caught_before: cover.caughtBefore,
        caught_after: cover.caughtAfter,
        blind_spots: blindSpotsOf(run, request).all,
        note: result.note,
    };
}
function warnIfLittleKept({ config, host }, model, tests) {
    const threshold = config.prune.min_kept_rate_warn;
    const kept = tests.filter(({ entry }) => entry.tier !== 'dropped').length;
    if (threshold === undefined || tests.length === 0 || kept / tests.length > threshold)
        return;
    host.warn(`${(0,words/* code */.aY)(model.node.name)} kept ${kept} of ${(0,words/* count */.U9)(tests.length, 'drafted test')}, at or below ${(0,words/* code */.aY)('prune.min_kept_rate_warn')}.`);
}
const MAX_NAMED = 3;
function failingNotes(failing) {
    if (failing.length === 0)
        return [];
    const named = failing.slice(0, MAX_NAMED).map(({ test }) => (0,specs/* testLabel */.xW)(test.spec, test.asserts));
    const more = failing.length > MAX_NAMED ? [`${failing.length - MAX_NAMED} more`] : [];
    return [
        `Of its own tests, ${(0,words/* count */.U9)(failing.length, 'fails', 'fail')} today: ${(0,words/* joinWords */.yZ)([...named, ...more])}.`,
    ];
}
/** Gives each candidate its verdict, and each failure its finding. */
async function giveVerdicts(request, run) {
    const { clients, model, existing } = request;
    const ownFailing = (0,findings/* failingExisting */.q)(existing, request, run.measurements);
    const brokenGrain = ownFailing.filter(({ test }) => test.basis === 'grain');
    // dbt already reports the project's failing tests, so only a broken key becomes a finding: we can
    // name the join behind it. With the gate on all do, or a test accepted as a warning would pass it.
    const ownFindings = clients.config.gate.findings ? ownFailing : brokenGrain;
    const others = ownFailing.filter((each) => !ownFindings.includes(each));
    const failingKeys = [
        ...brokenGrain.map(({ test }) => test),
        ...run.tests.filter(({ id, basis }) => basis === 'grain' && !run.ruledOut.has(id) && (0,evidence/* fails */.c6)(run.measurements.get(id))),
    ].filter(({ spec }) => (0,specs/* testsAKey */.sL)(spec));
    const tests = decideTests(request, run, failingKeys);
    const failing = run.tests.filter(({ id }) => tests.some(({ entry }) => entry.artifact_id === id && entry.reason === 'kept'));
    const found = await (0,findings/* findingsOf */.W)(request, [...ownFindings, ...failing.map((test) => ({ test, checkId: test.id }))], run.measurements);
    warnIfLittleKept(clients, model, tests);
    await (0,audit/* auditVerdicts */.g)(request, tests, failing, request.sensitiveColumns);
    return { tests, ...found, failing_tests: others.length, notes: failingNotes(others) };
}


/***/ }),

/***/ 18872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ mergeFindings),
/* harmony export */   r: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _sql_rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34736);
/* harmony import */ var _sql_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4227);



/** What is wrong, whichever columns show it. */
function symptomOf(spec) {
    if ((0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .testsAKey */ .sL)(spec))
        return 'repeats';
    if (spec.type === 'relationships')
        return `orphans of ${spec.to}`;
    if (spec.type === 'accepted_values')
        return `not in ${spec.values.map(String).sort().join()}`;
    return spec.type;
}
function nameOf(symptom, { nodeId, columns }) {
    return `${symptom} in ${nodeId}: ${columns
        .map((name) => name.toLowerCase())
        .sort()
        .join()}`;
}
/** Where the columns are copied from, and whether the SQL between could not have caused the symptom. */
function stepUp(place, spec, { lineage }) {
    const query = lineage.queryOf(place.nodeId);
    const values = place.columns.flatMap((name) => query?.column(name) ?? []);
    const refs = values.flatMap((value) => (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .passthroughOf */ .G6)(value) ?? []);
    const nodeId = refs[0]?.nodeId;
    if (!query || !nodeId || nodeId === place.nodeId || refs.length < place.columns.length)
        return null;
    if (refs.some((ref) => ref.nodeId !== nodeId))
        return null;
    if (spec.type === 'not_null' && values.some(_sql_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isNullableByJoin */ .pe))
        return null;
    const above = { nodeId, columns: refs.map(({ column }) => column) };
    return { above, isSure: !(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .testsAKey */ .sL)(spec) || (0,_sql_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .passesRowsThrough */ .qh)(query.rows) };
}
/** Follows a failing test's columns up through the models that only copy them. */
function causeOf(spec, blamed, model) {
    const columns = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .columnsOf */ .PL)(spec);
    if (!columns?.length || spec.where)
        return null;
    const symptom = symptomOf(spec);
    const here = { nodeId: model.node.uniqueId, columns };
    const joined = blamed?.keys.flatMap(({ right }) => right ?? []) ?? [];
    const start = joined[0]
        ? { nodeId: joined[0].nodeId, columns: joined.map(({ column }) => column) }
        : here;
    const cause = {
        own: nameOf(symptom, here),
        sure: [nameOf(symptom, start)],
        likely: [],
    };
    // A join that repeats rows is this model's own doing, whatever its key is copied from.
    let step = blamed && start === here ? null : stepUp(start, spec, model);
    for (let isSure = true; step; step = stepUp(step.above, spec, model)) {
        isSure &&= step.isSure;
        (isSure ? cause.sure : cause.likely).push(nameOf(symptom, step.above));
    }
    return cause;
}
const follows = ({ cause }, other) => [...cause.sure, ...cause.likely].includes(other.cause.own);
/** The finding nearest to the cause speaks for it; of two as near, the first. */
function spokesman(found, all) {
    const others = all.filter(({ outcome }) => outcome !== found.outcome);
    const upstream = others.find((other) => follows(found, other) && !follows(other, found));
    if (upstream)
        return spokesman(upstream, all);
    const twin = all.find((other) => other === found ||
        (others.includes(other) &&
            !follows(other, found) &&
            other.cause.sure.some((name) => found.cause.sure.includes(name))));
    return twin && twin !== found
        ? spokesman(twin, all.filter((other) => other !== found))
        : found;
}
/** One cause is one finding: it stays on the model nearest to the cause, and names the others. */
function mergeFindings(results) {
    const all = results.flatMap(({ outcome }) => [...(outcome.causes ?? [])].map(([finding, cause]) => ({ outcome, finding, cause })));
    const spokesmen = new Map(all.map((found) => [found.finding, spokesman(found, all).finding]));
    return results.map(({ outcome, seconds }) => {
        const kept = outcome.findings.filter((finding) => (spokesmen.get(finding) ?? finding) === finding);
        const findings = kept.map((finding) => {
            const echoes = all.filter((other) => other.finding !== finding && spokesmen.get(other.finding) === finding);
            const names = [...new Set(echoes.map((echo) => echo.outcome.model.node.name))];
            return names.length === 0 ? finding : { ...finding, also_in: names };
        });
        // While its key is broken, a model's blind spots are beside the point.
        const lostKey = outcome.findings.some((finding) => finding.grain && !kept.includes(finding));
        const probe = lostKey ? { ...outcome.probe, blind_spots: [] } : outcome.probe;
        return { outcome: { ...outcome, findings, probe }, seconds };
    });
}


/***/ })

};
