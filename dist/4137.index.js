export const id = 4137;
export const ids = [4137];
export const modules = {

/***/ 4137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  estimate: () => (/* binding */ estimate)
});

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/lists.js
var lists = __webpack_require__(29785);
// EXTERNAL MODULE: ./.cache/compiled/llm/failures.js
var failures = __webpack_require__(25203);
// EXTERNAL MODULE: ./.cache/compiled/llm/prices.js
var prices = __webpack_require__(60642);
// EXTERNAL MODULE: ./.cache/compiled/llm/request.js
var llm_request = __webpack_require__(86935);
;// CONCATENATED MODULE: ./.cache/compiled/llm/estimate.js





/** The cost of asking with nothing cached. One free count sets the tokens per byte for all. */
async function costOfAsking(questions, gateway, options) {
    const previews = questions.map((question) => gateway.preview(question));
    const [first] = previews;
    if (!first)
        return { value: 0, errors: [] };
    if ((0,prices/* costOf */.ho)(first.request.settings, prices/* NO_TOKENS */.jz) === null)
        return { value: null, errors: [] };
    let tokensPerByte = 1 / llm_request/* BYTES_PER_TOKEN */.Q;
    const errors = [];
    try {
        const counted = await first.countTokens();
        if (counted !== null)
            tokensPerByte = counted / (0,llm_request/* promptBytes */.S)(first.request);
    }
    catch (thrown) {
        if (!(thrown instanceof core_errors/* SignalForgeError */.G1))
            throw thrown;
        // An estimate needs no key.
        if (!(thrown instanceof failures/* NotSignedIn */.fj))
            errors.push(thrown);
    }
    const costs = previews.map(({ request }) => {
        const prompt = (0,llm_request/* promptBytes */.S)(request) * tokensPerByte + options.extraTokens / previews.length;
        const tokens = { ...prices/* NO_TOKENS */.jz, output: request.expectedOutputTokens };
        return (0,prices/* costOf */.ho)(request.settings, {
            ...tokens,
            [request.cacheContext ? 'cacheWrite' : 'input']: prompt,
        });
    });
    return { value: (0,lists/* sum */.cz)(costs.map((usd) => usd ?? 0)), errors };
}

// EXTERNAL MODULE: ./.cache/compiled/rerun/budget.js
var budget = __webpack_require__(4678);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/causes/edits.js
var causes_edits = __webpack_require__(17092);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/compare-model.js + 13 modules
var compare_model = __webpack_require__(74644);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/count/columns.js
var columns = __webpack_require__(98175);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/count/round.js
var round = __webpack_require__(9100);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/count/tally.js
var tally = __webpack_require__(63258);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/sides.js
var compare_sides = __webpack_require__(89852);
// EXTERNAL MODULE: ./.cache/compiled/stages/compare/walk.js + 4 modules
var walk = __webpack_require__(48154);
;// CONCATENATED MODULE: ./.cache/compiled/stages/compare/estimate.js









/** Beside the count itself: the keys, two runs of each side against chance, and the regressions. */
const OTHER_RUNS = 8;
/** A run for each edit, and up to one more to see whether it has an effect. */
const RUNS_AN_EDIT = 2;
/**
 * A ceiling on what the comparison would bill, from dry runs, as if every model changed. It is
 * by the unique id of each edited node, whose share takes in the models below it.
 */
async function estimateCompareBytes(request) {
    const { warehouse, dialect, config } = request;
    const ceilings = new Map();
    const visited = await (0,walk/* walk */.G)((0,walk/* createComparer */.S)(request), async (comparer, pair, edit) => {
        const before = await (0,compare_sides/* modelOn */.nI)(comparer, pair.before, 'before');
        const after = await (0,compare_sides/* modelOn */.nI)(comparer, pair.after, 'after');
        const sides = { comparer, pair, models: { before, after } };
        const matching = (0,round/* matchingOf */.f)(sides, { columns: (0,columns/* pairColumns */.wt)(sides), key: [], variation: {} });
        const once = await warehouse.estimateBytes((0,tally/* tallySql */.r_)(matching, dialect)).catch((thrown) => {
            if (thrown instanceof core_errors/* QueryError */.lr)
                return null;
            throw thrown;
        });
        const edits = edit ? (0,causes_edits/* editsOf */.t7)(pair, edit.files, comparer) : [];
        const runs = 1 + OTHER_RUNS + RUNS_AN_EDIT * edits.length;
        if (once !== null)
            ceilings.set(pair.after.node.uniqueId, Math.max(once, budget/* LEAST_BYTES_BILLED */.NP) * runs);
        return (0,compare_model/* uncounted */.c)({ status: 'changed' });
    });
    const [roots, shares] = [new Map(), new Map()];
    let left = config.compare.max_bytes;
    for (const { node, edit, changedParents } of visited) {
        const root = (edit ? undefined : roots.get(changedParents[0] ?? '')) ?? node.uniqueId;
        const bytes = Math.min(left, ceilings.get(node.uniqueId) ?? 0);
        roots.set(node.uniqueId, root);
        shares.set(root, (shares.get(root) ?? 0) + bytes);
        left -= bytes;
    }
    return shares;
}

// EXTERNAL MODULE: ./.cache/compiled/stages/concerns/raise.js + 11 modules
var raise = __webpack_require__(73206);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/model-contract.js + 6 modules
var model_contract = __webpack_require__(8564);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/draft-model.js + 14 modules
var draft_model = __webpack_require__(17971);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/index.js + 34 modules
var rules = __webpack_require__(12485);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/volume.js
var volume = __webpack_require__(2204);
// EXTERNAL MODULE: ./.cache/compiled/stages/grade/marks.js + 1 modules
var marks = __webpack_require__(71327);
;// CONCATENATED MODULE: ./.cache/compiled/stages/grade/likely-artifacts.js
const TYPICAL_TEXT = 'Sum of the settled payments for the order, converted from cents; 0 when there were none.';
/** The rules' own draft, and texts of a usual length for those that the LLM has yet to write. */
function likelyArtifacts(rules, unwritten) {
    const typical = { column: null, text: TYPICAL_TEXT, author: 'llm', rationale: '' };
    return [
        ...[...rules.docs, ...Array.from({ length: unwritten }, () => typical)].map((doc) => ({
            id: '',
            doc,
        })),
        ...rules.tests.map((test) => ({ id: '', test: { ...test, id: '' } })),
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/checks/compile.js
var compile = __webpack_require__(66643);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/existing.js
var prune_existing = __webpack_require__(97754);
// EXTERNAL MODULE: ./.cache/compiled/checks/sql.js
var sql = __webpack_require__(15618);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/pass.js + 1 modules
var pass = __webpack_require__(65022);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/sample.js
var sample = __webpack_require__(45643);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/scan/sources.js
var scan_sources = __webpack_require__(89839);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/estimate.js




/** What scanning these checks would bill, from dry runs. Null where the engine cannot say. */
async function estimateScanBytes(scanner, table, checks) {
    if (table.from === null)
        return null;
    const { warehouse, findTable } = scanner;
    const from = (await (0,sample/* partitionOf */.iQ)(table.from, table.columns, scanner)) ?? table.from;
    const { sources, blockerOf } = await (0,scan_sources/* resolveSources */.l)(from, checks, findTable);
    const keys = checks.filter(({ plan }) => plan.shape === 'keys');
    const queries = checks.filter((check) => check.plan.shape === 'query' && !blockerOf(check));
    const statements = [
        (0,pass/* fusedSql */.EN)(['count(*)', ...checks.flatMap((check) => (0,sql/* fusedExpression */.O7)(check) ?? [])], from),
        ...(keys.length > 0 ? [(0,pass/* groupsSql */.bU)(keys, from)] : []),
        ...queries.map((check) => `select ${(0,sql/* failuresSql */.gy)(check, sources)} as failures`),
    ];
    const bytes = await Promise.all(statements.map((sql) => warehouse.estimateBytes(sql)));
    return bytes.reduce((sum, each) => (sum === null || each === null ? null : sum + each), 0);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/estimate.js




/** Two runs with no fault come before the faults. */
const CLEAN_RUNS = 2;
/** A volume test reads its date column for the replay, and again for today. */
const VOLUME_QUERIES = 2;
/** The scan, and a ceiling for the probe: the model's SQL once a fault, up to `probe.max_bytes`. */
async function estimatePruneBytes({ scanner, config }, model, draft, volume) {
    if (scanner === null)
        return 0;
    const existing = (0,prune_existing/* sortExisting */.QL)(model.existingTests, model).runnable.map(({ check }) => check);
    const drafted = draft.tests.map(({ spec }, index) => (0,compile/* checkOf */.EG)(String(index), spec, model));
    const { compiledCode, language } = model.node;
    try {
        const fused = await estimateScanBytes(scanner, model, [...drafted, ...existing]);
        const replayed = volume.tests.map(({ spec }) => (0,compile/* checkOf */.EG)('volume', spec, model));
        const each = replayed.length > 0 ? await estimateScanBytes(scanner, model, replayed) : 0;
        const scan = fused === null ? null : fused + VOLUME_QUERIES * (each ?? 0);
        const isProbed = config.probe.enabled && config.prune.keep === 'guards' && language === 'sql';
        if (scan === null || !isProbed || !compiledCode)
            return scan;
        const once = (await scanner.warehouse.estimateBytes(compiledCode)) ?? 0;
        return scan + Math.min(config.probe.max_bytes, once * (config.probe.max_faults + CLEAN_RUNS));
    }
    catch (error) {
        if (error instanceof core_errors/* QueryError */.lr || error instanceof core_errors/* SignalForgeError */.G1)
            return null;
        throw error;
    }
}

// EXTERNAL MODULE: ./.cache/compiled/stages/safety/clearance.js + 6 modules
var clearance = __webpack_require__(37573);
;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/data-tokens.js
const TOKENS_A_COLUMN_OF_AGGREGATES = 40;
const TOKENS_A_SAMPLED_VALUE = 6;
/** What the data would add to the draft's prompts. Reading it to find out could be billed. */
function dataTokens(columns, { mode, sample_size: rows }) {
    if (mode === 'schema-only')
        return 0;
    return (columns *
        (TOKENS_A_COLUMN_OF_AGGREGATES + (mode === 'sample' ? rows * TOKENS_A_SAMPLED_VALUE : 0)));
}

// EXTERNAL MODULE: ./.cache/compiled/stages/safety/statistics.js
var statistics = __webpack_require__(22820);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/base.js + 5 modules
var base = __webpack_require__(42413);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/compare.js + 4 modules
var compare = __webpack_require__(46619);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/each-model.js + 2 modules
var each_model = __webpack_require__(99420);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/finish.js + 33 modules
var finish = __webpack_require__(43999);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/select.js + 1 modules
var setup_select = __webpack_require__(40263);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/services.js + 25 modules
var services = __webpack_require__(32724);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/commands/estimate.js
















/** BigQuery's on-demand price in US regions. */
const USD_PER_BYTE = 6.25 / 2 ** 40;
async function llmCost(services, model, rules) {
    const { llm, config, contracts, parser } = services;
    if (llm === null)
        return { draft_usd: 0, grade_usd: 0 };
    const { sensitive } = (0,model_contract/* contractFor */.G)(contracts, model, { parser, ciBuild: true });
    const { briefing, redact, withheld } = (0,clearance/* clearModel */.l)(services, model, sensitive).policy();
    const gateway = llm.gatewayFor(model, redact, parser);
    const drafter = llm.drafts && { ...llm.drafts, ...gateway, briefing };
    const plan = (0,draft_model/* planLlmDraft */.eC)(services, model, drafter, rules);
    const concerns = (0,raise/* concernQuestions */.I)(services, {
        model,
        llm: drafter,
        setting: () => (0,draft_model/* promptContextOf */.$E)(model, briefing),
        edit: null,
        pullRequest: null,
    });
    const brief = { model, briefing, settings: config.grade };
    const grading = llm.grades ? (0,marks/* gradeQuestions */.Z4)(likelyArtifacts(rules, plan.unwritten), brief) : [];
    const extraTokens = dataTokens((0,statistics/* readableColumns */.e)(model, withheld).length, config.safety);
    const [draft, grade] = await Promise.all([
        costOfAsking([...plan.questions, ...concerns], gateway, { extraTokens }),
        costOfAsking(grading, gateway, { extraTokens: 0 }),
    ]);
    (0,core_errors/* distinctErrors */.YK)([...draft.errors, ...grade.errors]).forEach(services.recordError);
    return { draft_usd: draft.value, grade_usd: grade.value };
}
async function estimateModel(services, model) {
    const { host } = services;
    const draft = (0,rules/* draftByRules */.i)(model);
    const llm = await llmCost(services, model, draft);
    const bytes = await estimatePruneBytes(services, model, draft, (0,volume/* draftVolume */.C)(model));
    if (bytes === null)
        host.warn('The warehouse cost is unknown: only BigQuery estimates, and only queries that it can run.');
    return {
        model_unique_id: model.node.uniqueId,
        ...llm,
        warehouse_bytes: bytes,
        warehouse_usd: bytes === null ? null : bytes * USD_PER_BYTE,
        compare_bytes: null,
        prices_as_of: prices/* PRICES_AS_OF */.Gw,
    };
}
/** dbt is not run for a warehouse that cannot price a query. */
async function compareBytes(services, selected) {
    const baseSide = services.warehouse?.maxBytesPerQuery
        ? await (0,base/* findBaseSide */.e)(services, selected)
        : null;
    const request = baseSide?.base && (0,compare/* compareRequest */.Vu)(services, selected, baseSide);
    return request ? estimateCompareBytes(request) : new Map();
}
function withCompare(estimate, bytes) {
    if (estimate.warehouse_bytes === null)
        return estimate;
    const total = estimate.warehouse_bytes + bytes;
    return {
        ...estimate,
        warehouse_bytes: total,
        warehouse_usd: total * USD_PER_BYTE,
        compare_bytes: bytes,
    };
}
/** What a review would cost. Makes no billable call. */
async function estimate(inputs) {
    const selected = await (0,setup_select/* select */.L)(inputs);
    // An estimate is still worth having when the warehouse is down; its cost shows as unknown.
    const recordError = (error) => error.code.startsWith('warehouse-')
        ? inputs.host.warn(error.message)
        : inputs.recordError(error);
    const { results, usage } = await (0,services/* withServices */.l)({ ...inputs, recordError }, selected, async (services) => {
        const models = await (0,each_model/* eachModel */.B)(services, selected.models, estimateModel);
        const shares = await compareBytes(services, selected);
        const total = [...shares.values()].reduce((sum, bytes) => sum + bytes, 0);
        const own = models.map(({ outcome }) => shares.get(outcome.model_unique_id) ?? 0);
        // An edited seed has no estimate of its own, so its share goes with the first model's.
        const rest = own.reduce((left, bytes) => left - bytes, total);
        return models.map(({ outcome }, at) => withCompare(outcome, (own[at] ?? 0) + (at === 0 ? rest : 0)));
    });
    const estimates = results ?? [];
    return (0,finish/* finish */.O)(inputs, [], { not_reviewed: selected.notReviewed, estimates, usage }, selected.catalog);
}


/***/ })

};
