export const id = 1960;
export const ids = [1960];
export const modules = {

/***/ 61960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   estimate: () => (/* binding */ estimate)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _llm_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44719);
/* harmony import */ var _llm_prices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60642);
/* harmony import */ var _stages_compare_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40932);
/* harmony import */ var _stages_concerns_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11250);
/* harmony import */ var _stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8154);
/* harmony import */ var _stages_draft_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41818);
/* harmony import */ var _stages_grade_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10476);
/* harmony import */ var _stages_prune_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63651);
/* harmony import */ var _stages_safety_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60133);
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(42413);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72382);
/* harmony import */ var _each_model_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35678);
/* harmony import */ var _finish_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8998);
/* harmony import */ var _setup_select_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(40263);
/* harmony import */ var _setup_services_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(79603);
















/** BigQuery's on-demand price in US regions. */
const USD_PER_BYTE = 6.25 / 2 ** 40;
async function llmCost(services, model, rules) {
    const { llm, config, contracts, parser } = services;
    if (llm === null)
        return { draft_usd: 0, grade_usd: 0 };
    const { sensitive } = (0,_stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_5__/* .contractFor */ .GJ)(contracts, model, { parser, ciBuild: true });
    const { briefing, redact, withheld } = (0,_stages_safety_index_js__WEBPACK_IMPORTED_MODULE_9__/* .clearModel */ .lB)(services, model, sensitive).policy();
    const gateway = llm.gatewayFor(model, redact);
    const drafter = llm.drafts && { ...llm.drafts, ...gateway, briefing };
    const plan = (0,_stages_draft_index_js__WEBPACK_IMPORTED_MODULE_6__/* .planLlmDraft */ .eC)(services, model, drafter, rules);
    const concerns = (0,_stages_concerns_index_js__WEBPACK_IMPORTED_MODULE_4__/* .concernQuestions */ .I)(services, {
        model,
        llm: drafter,
        setting: () => (0,_stages_draft_index_js__WEBPACK_IMPORTED_MODULE_6__/* .settingOf */ .y7)(model, briefing),
        edit: null,
        pullRequest: null,
    });
    const brief = { model, briefing, settings: config.grade };
    const grading = llm.grades ? (0,_stages_grade_index_js__WEBPACK_IMPORTED_MODULE_7__/* .gradeQuestions */ .Z4)((0,_stages_grade_index_js__WEBPACK_IMPORTED_MODULE_7__/* .likelyArtifacts */ .s9)(rules, plan.unwritten), brief) : [];
    const extraTokens = (0,_stages_safety_index_js__WEBPACK_IMPORTED_MODULE_9__/* .dataTokens */ .z)((0,_stages_safety_index_js__WEBPACK_IMPORTED_MODULE_9__/* .readableColumns */ .ei)(model, withheld).length, config.safety);
    const [draft, grade] = await Promise.all([
        (0,_llm_index_js__WEBPACK_IMPORTED_MODULE_1__/* .costOfAsking */ .Q)([...plan.questions, ...concerns], gateway, { extraTokens }),
        (0,_llm_index_js__WEBPACK_IMPORTED_MODULE_1__/* .costOfAsking */ .Q)(grading, gateway, { extraTokens: 0 }),
    ]);
    (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .distinctErrors */ .YK)([...draft.errors, ...grade.errors]).forEach(services.recordError);
    return { draft_usd: draft.value, grade_usd: grade.value };
}
async function estimateModel(services, model) {
    const { host } = services;
    const draft = (0,_stages_draft_index_js__WEBPACK_IMPORTED_MODULE_6__/* .draftByRules */ .iw)(model);
    const llm = await llmCost(services, model, draft);
    const bytes = await (0,_stages_prune_index_js__WEBPACK_IMPORTED_MODULE_8__/* .estimatePruneBytes */ .wL)(services, model, draft, (0,_stages_draft_index_js__WEBPACK_IMPORTED_MODULE_6__/* .draftVolume */ .C9)(model));
    if (bytes === null)
        host.warn('The warehouse cost is unknown: only BigQuery estimates, and only queries that it can run.');
    return {
        model_unique_id: model.node.uniqueId,
        ...llm,
        warehouse_bytes: bytes,
        warehouse_usd: bytes === null ? null : bytes * USD_PER_BYTE,
        compare_bytes: null,
        prices_as_of: _llm_prices_js__WEBPACK_IMPORTED_MODULE_2__/* .PRICES_AS_OF */ .Gw,
    };
}
/** dbt is not run for a warehouse that cannot price a query. */
async function compareBytes(services, selected) {
    const baseline = services.warehouse?.maxBytesPerQuery
        ? await (0,_base_js__WEBPACK_IMPORTED_MODULE_10__/* .findBaseline */ .X)(services, selected)
        : null;
    const request = baseline?.base && (0,_compare_js__WEBPACK_IMPORTED_MODULE_11__/* .compareRequest */ .Vu)(services, selected, baseline);
    return request ? (0,_stages_compare_index_js__WEBPACK_IMPORTED_MODULE_3__/* .estimateCompareBytes */ .Xb)(request) : new Map();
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
    const selected = await (0,_setup_select_js__WEBPACK_IMPORTED_MODULE_14__/* .select */ .L)(inputs);
    // An estimate is still worth having when the warehouse is down; its cost shows as unknown.
    const recordError = (error) => error.code.startsWith('warehouse-')
        ? inputs.host.warn(error.message)
        : inputs.recordError(error);
    const { results, usage } = await (0,_setup_services_js__WEBPACK_IMPORTED_MODULE_15__/* .withServices */ .l)({ ...inputs, recordError }, selected, async (services) => {
        const models = await (0,_each_model_js__WEBPACK_IMPORTED_MODULE_12__/* .eachModel */ .B)(services, selected.models, estimateModel);
        const shares = await compareBytes(services, selected);
        const total = [...shares.values()].reduce((sum, bytes) => sum + bytes, 0);
        const own = models.map(({ outcome }) => shares.get(outcome.model_unique_id) ?? 0);
        // An edited seed has no estimate of its own, so its share goes with the first model's.
        const rest = own.reduce((left, bytes) => left - bytes, total);
        return models.map(({ outcome }, at) => withCompare(outcome, (own[at] ?? 0) + (at === 0 ? rest : 0)));
    });
    const estimates = results ?? [];
    return (0,_finish_js__WEBPACK_IMPORTED_MODULE_13__/* .finish */ .O)(inputs, [], { not_reviewed: selected.notReviewed, estimates, usage }, selected.catalog);
}


/***/ })

};
