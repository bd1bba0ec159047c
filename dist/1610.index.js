export const id = 1610;
export const ids = [1610];
export const modules = {

/***/ 51610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generate: () => (/* binding */ generate)
});

// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/index.js + 20 modules
var stages_contracts = __webpack_require__(8154);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/index.js + 63 modules
var stages_draft = __webpack_require__(41818);
// EXTERNAL MODULE: ./.cache/compiled/stages/grade/index.js + 7 modules
var grade = __webpack_require__(10476);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/index.js + 88 modules
var prune = __webpack_require__(63651);
// EXTERNAL MODULE: ./.cache/compiled/stages/safety/index.js + 10 modules
var stages_safety = __webpack_require__(60133);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/base.js + 5 modules
var base = __webpack_require__(42413);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/project-changes.js
var project_changes = __webpack_require__(77616);
// EXTERNAL MODULE: ./.cache/compiled/sql/lineage.js + 14 modules
var lineage = __webpack_require__(89139);
// EXTERNAL MODULE: ./.cache/compiled/sql/parser.js + 2 modules
var parser = __webpack_require__(58183);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var list = __webpack_require__(87117);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/reach.js + 2 modules
var reach = __webpack_require__(22654);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/breaking.js







/** What the change breaks, against the base branch's manifest. Needs no warehouse. */
async function breakingChanges({ project, changes, location, recordError }, { state: given, catalog }, { base }, finished) {
    const state = given ?? base?.manifest ?? null;
    if (state === null)
        return {};
    const { manifest } = project;
    const changed = changes && (0,project_changes/* changesInProject */.yt)(changes, location.projectPath);
    try {
        const reading = { parser: await (0,parser/* loadSqlParser */.O)(), dialect: (0,list/* dialectFor */.Sw)(manifest.adapterType) };
        const { breaking, affected, graph } = (0,stages_contracts/* findBreakingChanges */.cX)({
            state,
            manifest,
            models: finished.map(({ outcome }) => outcome.model),
            lineageOf: (side) => (0,lineage/* createLineage */.Y)({ ...reading, manifest: side, columnsOf: () => null }),
            changedPaths: changed?.map(({ path }) => path) ?? null,
        });
        return {
            breaking: catalog ? await (0,reach/* withBreakingReach */.J)(catalog, breaking, affected) : breaking,
            impact_graph: graph,
        };
    }
    catch (error) {
        recordError((0,errors/* asSignalForgeError */.IU)(error));
        return {};
    }
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/facts.js
var facts = __webpack_require__(57342);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/compare.js
var compare = __webpack_require__(72382);
// EXTERNAL MODULE: ./.cache/compiled/stages/concerns/index.js + 12 modules
var concerns = __webpack_require__(11250);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/services.js + 6 modules
var setup_services = __webpack_require__(79603);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/concerns.js




function editOf({ changes, config }, { node }, changed) {
    const edit = changed.edited.find((each) => each.node.uniqueId === node.uniqueId);
    const comparison = changed.comparisons.find((each) => each.model_unique_id === node.uniqueId);
    if (edit && edit.files.length > 0)
        return { files: edit.files, comparison };
    // Edits were looked for, and it is under review for its YAML alone.
    const isUnedited = !edit && changes !== null && config.compare.enabled;
    return isUnedited ? { files: [], comparison } : null;
}
/** The concerns stage. `marked` names the columns that a contract marks as sensitive. */
function concernsAbout(services, model, marked, changed) {
    const edit = editOf(services, model, changed);
    // The request holds the diff, so a sensitive name that only the diff has must be hidden too.
    const shownSql = edit?.files.flatMap(({ before, after }) => [before, after]) ?? [];
    const { drafter: llm } = (0,setup_services/* llmFor */.N)(services, model, (0,stages_safety/* clearModel */.lB)(services, model, marked, shownSql));
    return (0,concerns/* raiseConcerns */.k)(services, {
        model,
        llm,
        edit,
        setting: (briefing) => (0,stages_draft/* settingOf */.y7)(model, briefing),
        pullRequest: services.request.pullRequest ?? null,
    });
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/each-model.js + 1 modules
var each_model = __webpack_require__(35678);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/finish.js + 3 modules
var finish = __webpack_require__(8998);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/progress.js
var progress = __webpack_require__(77226);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/read-ahead.js
/** More would hold up the comparison's queries, whose time is limited. */
const MOST_TABLES = 32;
/** Starts to sign in and to read the tables' columns, which on a distant warehouse takes seconds. */
function readAhead({ dialect, findTable }, models) {
    // dbt may be about to run, and needs the file's lock.
    if (dialect.traits.runsInProcess)
        return;
    const ids = new Set(models.flatMap(({ parentIds, uniqueId }) => [...parentIds, uniqueId]));
    // Whoever needs a table meets the same failure, and reports it.
    for (const id of [...ids].slice(0, MOST_TABLES))
        findTable(id).catch(() => undefined);
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/select.js + 1 modules
var setup_select = __webpack_require__(40263);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/commands/generate.js


















/** The whole run. Stages that see all models are here; those that see one are below. */
async function generate(inputs) {
    const selected = await (0,setup_select/* select */.L)(inputs);
    const baselineOnce = (0,lazy/* once */.Oo)(() => (0,base/* findBaseline */.X)(inputs, selected));
    const { results, usage } = await (0,setup_services/* withServices */.l)(inputs, selected, async (services) => {
        readAhead(services, selected.models);
        const baseline = await baselineOnce();
        const comparison = await (0,compare/* compare */.UD)(services, selected, baseline);
        const review = reviewModel({ edited: baseline.edited, comparisons: comparison.items });
        const outcomes = await (0,each_model/* eachModel */.B)(services, selected.models, review, comparison.changes);
        return { comparison, outcomes: (0,prune/* mergeFindings */.DF)(outcomes) };
    });
    const baseline = await baselineOnce();
    const run = results ? { ...results, usage } : await (0,compare/* compareAlone */.rS)(inputs, selected, baseline);
    const breaking = await breakingChanges(inputs, selected, baseline, run.outcomes);
    // The patch stage, then the report and its gates.
    return (0,finish/* finish */.O)(inputs, run.outcomes, { ...breaking, ...ofRun(selected, run) }, selected.catalog);
}
function reviewModel(changed) {
    return async (services, model, proposals) => {
        const { config, contracts, parser, ciBuild } = services;
        const stage = (0,progress/* stagesOf */.Z)(services.host, model.node);
        const contract = (0,stages_contracts/* contractFor */.GJ)(contracts, model, { parser, ciBuild });
        const safety = await stage('safety', `${config.safety.mode} mode`, () => (0,stages_safety/* clearModel */.lB)(services, model, contract.sensitive));
        const { drafter, grader } = (0,setup_services/* llmFor */.N)(services, model, safety);
        const offered = await (0,facts/* catalogDocs */.j2)(services.catalog, model);
        const drafting = drafter ? `asking ${drafter.model}` : 'by rules';
        const [draft, concerns] = await stage('draft', drafting, () => Promise.all([
            (0,stages_draft/* draftModel */.rh)(services, { ...safety, model, llm: drafter, offered }),
            concernsAbout(services, model, contract.sensitive, changed),
        ]));
        const candidates = await concerns.withoutDisputed(draft.candidates);
        const tested = { clients: services, model, grain: (0,stages_draft/* grainOf */.nh)(model), proposals, candidates };
        const alongside = [...(0,stages_contracts/* constraintChecks */.Do)(model), ...contract.checks];
        const running = `running ${(0,words/* count */.U9)(candidates.tests.length, 'drafted test')}`;
        const pruned = await stage('prune', running, () => (0,prune/* pruneDrafts */.zW)({ ...safety, ...draft, ...tested, alongside }));
        const graded = await stage('grade', grader ? 'asking the grader' : 'skipped, with no LLM', () => (0,grade/* gradeModel */.jh)(services, { ...pruned, llm: grader, rewrite: draft.rewrite }));
        const { measurements } = pruned;
        const unchecked = (0,stages_contracts/* uncheckedConstraints */.NI)(model, measurements, services.location.projectPath);
        return {
            ...pruned,
            ...graded,
            concerns: concerns.report,
            drift: (0,stages_contracts/* findDrift */.L1)(model, measurements),
            contract_rules: [...contract.evaluate(measurements), ...unchecked],
            notes: [...draft.notes, ...concerns.notes, ...pruned.notes],
        };
    };
}
function ofRun(selected, { comparison, usage }) {
    return {
        data_changes: [...comparison.items],
        notes: [...selected.notes, ...comparison.notes],
        not_reviewed: selected.notReviewed,
        usage,
    };
}


/***/ })

};
