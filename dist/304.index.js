export const id = 304;
export const ids = [304];
export const modules = {

/***/ 4304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pruneExisting: () => (/* binding */ pruneExisting)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92253);
/* harmony import */ var _stages_draft_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77170);
/* harmony import */ var _stages_prune_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12873);
/* harmony import */ var _each_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35678);
/* harmony import */ var _finish_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18490);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77226);
/* harmony import */ var _setup_select_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38435);
/* harmony import */ var _setup_services_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83189);











async function testsToAudit({ request, host }, model) {
    const tests = model.existingTests.filter((test) => (0,_stages_prune_index_js__WEBPACK_IMPORTED_MODULE_4__/* .belongsTo */ .g4)(test, model));
    if (request.schema === undefined)
        return tests;
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(host.cwd, request.schema)).catch(() => null);
    if (file === null) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('schema-file-invalid', `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(request.schema)} does not exist.`, {
            fix: 'Correct the path, or leave out --schema to judge all of the model’s tests.',
        });
    }
    return tests.filter(({ macro, path }) => macro === null || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(model.project.dir, path) === file);
}
async function auditModel(services, model) {
    const tests = (0,_stages_prune_index_js__WEBPACK_IMPORTED_MODULE_4__/* .sortExisting */ .QL)(await testsToAudit(services, model), model);
    const stage = (0,_progress_js__WEBPACK_IMPORTED_MODULE_10__/* .stagesOf */ .Z)(services.host, model.node);
    return stage('prune', `running ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_9__/* .count */ .U9)(tests.runnable.length, 'existing test')}`, () => (0,_stages_prune_index_js__WEBPACK_IMPORTED_MODULE_4__/* .pruneExistingTests */ .Dk)({ clients: services, model, grain: (0,_stages_draft_index_js__WEBPACK_IMPORTED_MODULE_3__/* .grainOf */ .nh)(model) }, tests));
}
/** Runs the tests that the models already have, with no LLM, and proposes removals. */
async function pruneExisting(inputs) {
    const selected = await (0,_setup_select_js__WEBPACK_IMPORTED_MODULE_7__/* .select */ .L)(inputs);
    const { results, usage } = await (0,_setup_services_js__WEBPACK_IMPORTED_MODULE_8__/* .withServices */ .l)(inputs, selected, (services) => (0,_each_model_js__WEBPACK_IMPORTED_MODULE_5__/* .eachModel */ .B)(services, selected.models, auditModel));
    return (0,_finish_js__WEBPACK_IMPORTED_MODULE_6__/* .finish */ .O)(inputs, results ?? [], { not_reviewed: selected.notReviewed, usage });
}


/***/ })

};
