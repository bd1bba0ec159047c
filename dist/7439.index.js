export const id = 7439;
export const ids = [7439];
export const modules = {

/***/ 67439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _dbt_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33403);
/* harmony import */ var _stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8154);
/* harmony import */ var _setup_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28034);
/* harmony import */ var _setup_select_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40263);





/** Every problem with the config, the manifest and the contracts at once, with no network. */
async function lint(request, location, host) {
    const errors = [];
    async function attempt(step) {
        try {
            return await step();
        }
        catch (error) {
            errors.push((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSignalForgeError */ .IU)(error));
            return null;
        }
    }
    const config = await attempt(() => (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .loadRequestedConfig */ .zD)(request, location, host));
    const project = await attempt(() => (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .loadRequestedProject */ .kV)(request, location, host));
    const contracts = (await attempt(() => (0,_stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .loadContracts */ .YR)(location.repoRoot))) ?? [];
    if (project === null)
        return { errors, notes: [] };
    // Not an error: a repository may hold the contracts of other projects too.
    const notes = (0,_stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_2__.idleContracts)(contracts, contracts, project.manifest);
    for (const note of notes)
        host.warn(note);
    const { selection } = request;
    if (config)
        await attempt(() => (0,_setup_select_js__WEBPACK_IMPORTED_MODULE_4__/* .trustedIds */ .q)(project, config.prune.trusted_models));
    if (selection.by === 'model')
        await attempt(() => (0,_dbt_select_js__WEBPACK_IMPORTED_MODULE_1__/* .findModel */ .P6)(project, selection.model));
    if (selection.by === 'selector')
        await attempt(() => (0,_dbt_select_js__WEBPACK_IMPORTED_MODULE_1__/* .selectModels */ .H8)(project, selection.expression));
    return { errors, notes };
}


/***/ })

};
