export const id = 516;
export const ids = [516];
export const modules = {

/***/ 6804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ modelsCovered),
/* harmony export */   k: () => (/* binding */ idleContracts)
/* harmony export */ });
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8389);



const isModel = ({ resourceType }) => resourceType === 'model';
/** The project's own models that `some` of the set's contracts apply to. */
function modelsCovered(set, some, manifest) {
    const nodes = some.flatMap((0,_match_js__WEBPACK_IMPORTED_MODULE_0__/* .matchContracts */ .b)(set, manifest).nodesOf);
    return [...new Set(nodes)].filter((node) => isModel(node) && node.packageName === manifest.projectName);
}
function whyIdle(contract, [other], manifest) {
    const { file, table, rules, lookups } = contract;
    const subject = `The contract for ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(table)} in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(file)} matches no model`;
    const outcome = `so its ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rules.length, 'rule is', 'rules are')} not checked.`;
    if (other)
        return `${subject}, only a ${other.resourceType}, ${outcome}`;
    if (lookups?.length === 0)
        return `${subject}, ${outcome} It names no table.`;
    const close = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(table, manifest.models().map(({ identifier }) => identifier));
    return `${subject}, ${outcome}${close === null ? '' : ` Did you mean ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(close)}?`}`;
}
/** A sentence for each of `some` contracts whose rules no review would ever run. */
function idleContracts(set, some, manifest) {
    const { nodesOf } = (0,_match_js__WEBPACK_IMPORTED_MODULE_0__/* .matchContracts */ .b)(set, manifest);
    const sentences = some.flatMap((contract) => {
        if (contract.unread)
            return [`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(contract.file)} is not checked. ${contract.unread}`];
        const nodes = nodesOf(contract);
        const isIdle = contract.rules.length > 0 && !nodes.some(isModel);
        return isIdle ? [whyIdle(contract, nodes, manifest)] : [];
    });
    return [...new Set(sentences)];
}


/***/ }),

/***/ 70516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   contractsWrittenIn: () => (/* reexport safe */ _load_js__WEBPACK_IMPORTED_MODULE_1__.m),
/* harmony export */   idleContracts: () => (/* reexport safe */ _coverage_js__WEBPACK_IMPORTED_MODULE_0__.k),
/* harmony export */   modelsCovered: () => (/* reexport safe */ _coverage_js__WEBPACK_IMPORTED_MODULE_0__.T)
/* harmony export */ });
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6804);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94803);









/***/ }),

/***/ 94803:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ contractsWrittenIn),
  Y: () => (/* binding */ loadContracts)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/list.js
const FORMATS = [
    { fileName: /\.odcs\.ya?ml$/i, reader: async () => (await __webpack_require__.e(/* import() */ 4208).then(__webpack_require__.bind(__webpack_require__, 84208))).readOdcs },
    {
        fileName: /\.fd\.ya?ml$/i,
        reader: async () => (await __webpack_require__.e(/* import() */ 1651).then(__webpack_require__.bind(__webpack_require__, 81651))).readFoundational,
    },
    { fileName: /\.fluid\.ya?ml$/i, reader: async () => (await __webpack_require__.e(/* import() */ 2787).then(__webpack_require__.bind(__webpack_require__, 52787))).readFluid },
    {
        fileName: /(^catalog-info|descriptor.*|\.witboost)\.ya?ml$/i,
        reader: async () => (await __webpack_require__.e(/* import() */ 40).then(__webpack_require__.bind(__webpack_require__, 40))).readWitboost,
    },
];
function formatOf(fileName) {
    return FORMATS.find((format) => format.fileName.test(fileName));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/load.js




/** Other people's files, and copies of ours. */
const SKIPPED_FOLDERS = new Set([
    ...['.git', '.cache', '.signalforge', '.terraform', '.tox', '__pycache__'],
    ...['node_modules', 'site-packages', 'dbt_packages', 'dbt_modules', 'target'],
]);
async function contractFiles(root, folder) {
    // A folder that cannot be listed is not part of the checkout.
    const entries = await (0,promises_.readdir)((0,external_node_path_.join)(root, folder), { withFileTypes: true }).catch(() => []);
    const found = await Promise.all(entries.map(async (entry) => {
        const file = external_node_path_.posix.join(folder, entry.name);
        const format = entry.isFile() ? formatOf(entry.name) : undefined;
        if (format)
            return [{ file, format }];
        const isSearched = entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name);
        return isSearched ? contractFiles(root, file) : [];
    }));
    return found.flat();
}
async function read(root, { file, format }) {
    const { openRepository } = await __webpack_require__.e(/* import() */ 6329).then(__webpack_require__.bind(__webpack_require__, 26329));
    const repository = openRepository(root);
    const { followed } = repository;
    try {
        return { file, followed, result: (await format.reader())(file, repository) };
    }
    catch (error) {
        if (!(error instanceof core_errors/* SignalForgeError */.G1))
            throw error;
        return { file, followed, result: error };
    }
}
const contractsIn = ({ result }) => result instanceof core_errors/* SignalForgeError */.G1 ? [] : result;
async function readAll(root) {
    const files = (await contractFiles(root, '')).sort((a, b) => (a.file < b.file ? -1 : 1));
    const readings = await Promise.all(files.map((file) => read(root, file)));
    // A fragment may be named like a whole contract.
    const parts = new Set(readings
        .flatMap(contractsIn)
        .flatMap(({ file, parts = [] }) => parts.filter((part) => part !== file)));
    return readings.filter(({ file, result }) => !(result instanceof core_errors/* SignalForgeError */.G1 && parts.has(file)));
}
function throwErrors(readings) {
    const errors = readings.flatMap(({ result }) => result instanceof core_errors/* SignalForgeError */.G1 ? [result] : []);
    const [first, second] = errors;
    if (!first)
        return;
    if (!second)
        throw first;
    throw new core_errors/* SignalForgeError */.G1('contract-invalid', `${errors.length} contract files are malformed.`, {
        where: first.where ?? undefined,
        violations: errors.flatMap(({ message, violations }) => violations.length > 0 ? violations : [message]),
    });
}
/** Reads every contract file in the repository. Throws `contract-invalid` with all that is wrong. */
async function loadContracts(repoRoot) {
    const readings = await readAll(repoRoot);
    throwErrors(readings);
    return readings.flatMap(contractsIn);
}
/**
 * The contracts that are written in any of these files, among all that can be read. Throws
 * `contract-invalid` only for one that these files are part of.
 */
async function contractsWrittenIn(repoRoot, paths) {
    const wanted = new Set(paths.map((path) => path.normalize()));
    const isWanted = (path) => wanted.has(path.normalize());
    const readings = await readAll(repoRoot);
    throwErrors(readings.filter(({ file, followed }) => [file, ...followed].some(isWanted)));
    const all = readings.flatMap(contractsIn);
    return { all, written: all.filter(({ file, parts = [] }) => [file, ...parts].some(isWanted)) };
}


/***/ }),

/***/ 8389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ nodesNamed),
/* harmony export */   b: () => (/* binding */ matchContracts)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

/**
 * The nodes that a production table's name may stand for. A CI build has other databases and
 * schemas, so the schema only settles a tie: dbt's own naming ends in the custom schema.
 */
function nodesNamed(manifest, table, schema) {
    const nodes = manifest.nodes();
    const byTable = nodes.filter(({ identifier }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(identifier, table));
    const byName = nodes.filter(({ name, version, latestVersion }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, table) && version === latestVersion);
    const hasBuilt = byTable.some(({ resourceType }) => resourceType !== 'source');
    const named = hasBuilt ? byTable : [...new Set([...byTable, ...byName])];
    const suffix = `_${schema ?? ''}`.toLowerCase();
    const inSchema = named.filter((node) => `_${node.schema}`.toLowerCase().endsWith(suffix));
    if (schema !== null && inSchema.length > 0)
        return inSchema;
    const built = named.filter(({ resourceType }) => resourceType !== 'source');
    return built.length > 0 ? built : named;
}
function found(lookup, manifest) {
    if ('table' in lookup)
        return nodesNamed(manifest, lookup.table, lookup.schema);
    const node = 'nodeId' in lookup
        ? manifest.node(lookup.nodeId)
        : // It may be written as a selector, or as a path.
            manifest.ref(lookup.model.replace(/^.*\/|\.sql$|\+/g, ''));
    return node ? [node] : [];
}
const isShared = (lookup) => 'shared' in lookup && lookup.shared;
function certainNodes(contract, manifest) {
    const lookups = (contract.lookups ?? [contract]).filter((lookup) => !isShared(lookup));
    const candidates = lookups.map((lookup) => found(lookup, manifest));
    return (candidates.find((nodes) => nodes.some(({ resourceType }) => resourceType === 'model')) ??
        candidates.find((nodes) => nodes.length > 0) ??
        []);
}
/** Enforcing the wrong table's rules would fail a good model, so they are listed and not run. */
function inDoubt(contract) {
    const what = `the contract of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(contract.table)}`;
    const why = 'Its build has several outputs, and does not say which of them this model is.';
    const rules = contract.rules.slice(0, 1).map(({ file, line }) => ({
        file,
        line,
        column: null,
        assertion: { kind: 'unsupported', what, why },
    }));
    return { ...contract, rules };
}
function match(set, manifest) {
    const certain = new Map(set.map((contract) => [contract, certainNodes(contract, manifest)]));
    const guessed = (contract) => {
        const lookup = certain.get(contract)?.length ? undefined : contract.lookups?.find(isShared);
        return lookup && found(lookup, manifest)[0];
    };
    const nodes = new Map(certain);
    const byNode = new Map();
    const add = ({ uniqueId }, contract) => void byNode.set(uniqueId, [...(byNode.get(uniqueId) ?? []), contract]);
    for (const contract of set) {
        certain.get(contract)?.forEach((node) => add(node, contract));
        const node = guessed(contract);
        if (!node)
            continue;
        const others = set.filter((other) => other !== contract && other.file === contract.file);
        if (others.some((other) => certain.get(other)?.includes(node)))
            continue;
        nodes.set(contract, [node]);
        add(node, others.some((other) => guessed(other) === node) ? inDoubt(contract) : contract);
    }
    return {
        contractsOf: ({ uniqueId }) => byNode.get(uniqueId) ?? [],
        nodesOf: (contract) => nodes.get(contract) ?? [],
    };
}
const known = new WeakMap();
/** Which contracts cover which nodes. It is worked out once for all the models of a run. */
function matchContracts(set, manifest) {
    const before = known.get(set);
    if (before?.manifest === manifest)
        return before.matches;
    const matches = match(set, manifest);
    known.set(set, { manifest, matches });
    return matches;
}


/***/ })

};
