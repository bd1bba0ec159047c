export const id = 7439;
export const ids = [7439];
export const modules = {

/***/ 65487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   f$: () => (/* binding */ withAncestors),
/* harmony export */   fY: () => (/* binding */ parentsOf)
/* harmony export */ });
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20);

function parentsOf(node, manifest) {
    return node.parentIds.flatMap((id) => manifest.node(id) ?? []);
}
/** The unique ids of all that these nodes are built from, nearest first. */
function ancestorsOf(nodes, manifest) {
    const parents = nodes.flatMap(({ parentIds }) => parentIds);
    return new Set((0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .reachableFrom */ .i)(parents, (id) => manifest.node(id)?.parentIds ?? []));
}
const known = new WeakMap();
/** The node and all that it is built from, nearest first. */
function withAncestors(node, manifest) {
    const nodes = known.get(node) ?? [
        node,
        ...[...ancestorsOf([node], manifest)].flatMap((id) => manifest.node(id) ?? []),
    ];
    known.set(node, nodes);
    return nodes;
}


/***/ }),

/***/ 43087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ hasPrivacySlip),
/* harmony export */   _e: () => (/* binding */ metaSetting),
/* harmony export */   r1: () => (/* binding */ metaWarnings)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);


const KEYS = ['sample', 'skip_draft', 'business_rules', 'ignore'];
const PRIVACY_KEYS = ['sample', 'skip_draft'];
const DOTTED = 'signalforge.';
/** One of our keys in `meta`, nested or dotted. */
function metaSetting(meta, key) {
    const nested = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(meta.signalforge) ? meta.signalforge[key] : undefined;
    return nested ?? meta[DOTTED + key];
}
/** A key far from all of ours is left alone: the Python tool reads this block too. */
function slipsIn(meta) {
    const ours = meta.signalforge ?? {};
    if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(ours)) {
        const what = `is not a mapping. Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('key: value')} lines under it`;
        return [{ what, mayBePrivacy: true }];
    }
    const dotted = Object.keys(meta).filter((key) => key.startsWith(DOTTED));
    return [...Object.keys(ours), ...dotted.map((key) => key.slice(DOTTED.length))].flatMap((key) => {
        const meant = (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, KEYS);
        if (meant === null || meant === key)
            return [];
        const what = `has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key)}, which is no setting. Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(meant)}`;
        return { what, mayBePrivacy: PRIVACY_KEYS.includes(meant) };
    });
}
/** Whether it holds something unreadable that may have been meant to keep values private. */
function hasPrivacySlip(meta) {
    return slipsIn(meta).some(({ mayBePrivacy }) => mayBePrivacy);
}
function metaWarnings({ name, meta, declaredColumns }) {
    const columns = declaredColumns.map((each) => ({
        name: `${name}.${each.name}`,
        meta: each.meta,
    }));
    return [{ name, meta }, ...columns].flatMap((item) => slipsIn(item.meta).map(({ what, mayBePrivacy }) => `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('meta.signalforge')} of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(item.name)} ${what}.${mayBePrivacy ? ' Until then it counts as sensitive.' : ''}`));
}


/***/ }),

/***/ 67439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lint: () => (/* binding */ lint)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _dbt_changes_local_packages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7458);
/* harmony import */ var _dbt_select_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33403);
/* harmony import */ var _stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94803);
/* harmony import */ var _stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6804);
/* harmony import */ var _setup_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28034);
/* harmony import */ var _setup_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40263);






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
    const config = await attempt(() => (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .loadRequestedConfig */ .zD)(request, location, host));
    const project = await attempt(() => (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .loadRequestedProject */ .kV)(request, location, host));
    const contracts = (await attempt(() => (0,_stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_2__/* .loadContracts */ .Y)(location.repoRoot))) ?? [];
    if (project === null)
        return { errors, notes: [] };
    const context = { env: { ...host.env, ...project.dotEnv }, vars: project.vars };
    await attempt(() => (0,_dbt_changes_local_packages_js__WEBPACK_IMPORTED_MODULE_3__/* .listLocalPackages */ .t)(project.dir, { ...context, warn: (text) => host.warn(text) }));
    // Not an error: a repository may hold the contracts of other projects too.
    const notes = (0,_stages_contracts_index_js__WEBPACK_IMPORTED_MODULE_4__/* .idleContracts */ .k)(contracts, contracts, project.manifest);
    for (const note of notes)
        host.warn(note);
    const { selection } = request;
    if (config)
        await attempt(() => (0,_setup_select_js__WEBPACK_IMPORTED_MODULE_5__/* .trustedIds */ .q)(project, config.prune.trusted_models));
    if (selection.by === 'model')
        await attempt(() => (0,_dbt_select_js__WEBPACK_IMPORTED_MODULE_6__/* .findModel */ .P6)(project, selection.model));
    if (selection.by === 'selector')
        await attempt(() => (0,_dbt_select_js__WEBPACK_IMPORTED_MODULE_6__/* .selectModels */ .H8)(project, selection.expression));
    return { errors, notes };
}


/***/ }),

/***/ 40263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ select_select),
  q: () => (/* binding */ trustedIds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/meta.js
var meta = __webpack_require__(43087);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changed.js + 1 modules
var changed = __webpack_require__(78288);
// EXTERNAL MODULE: ./.cache/compiled/dbt/project.js
var project = __webpack_require__(48586);
// EXTERNAL MODULE: ./.cache/compiled/dbt/select.js
var dbt_select = __webpack_require__(33403);
// EXTERNAL MODULE: ./.cache/compiled/stages/safety/signals.js
var signals = __webpack_require__(89290);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/catalog/index.js
const SETTINGS = ['OPENMETADATA_URL', 'OPENMETADATA_TOKEN', 'OPENMETADATA_SERVICE'];
/** Null where no catalog is set. Nothing is asked of it yet. */
async function findCatalog(inputs, state) {
    const { request, host } = inputs;
    const given = SETTINGS.map((name) => [name, request.catalogSettings?.[name] || host.env[name]]);
    if (given.every(([, value]) => !value?.trim()))
        return null;
    return (await Promise.all(/* import() */[__webpack_require__.e(7117), __webpack_require__.e(8072)]).then(__webpack_require__.bind(__webpack_require__, 52806))).runCatalog(inputs, Object.fromEntries(given), state);
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/contracts.js
var contracts = __webpack_require__(91188);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/select.js











async function matching({ request: { selection }, project, changes, location, config, }) {
    if (selection.by === 'model')
        return { models: [(0,dbt_select/* findModel */.P6)(project, selection.model)], errors: [] };
    if (selection.by === 'selector')
        return { models: (0,dbt_select/* selectModels */.H8)(project, selection.expression), errors: [] };
    if (changes === null) {
        return {
            models: (0,dbt_select/* ownModels */.Pf)(project),
            errors: [],
        };
    }
    const { models, unseen, stale } = await (0,changed/* changedModels */.FU)(project, changes, location.projectPath, config.diff.existing_schema_size_limit_bytes);
    if (stale.length === 0)
        return { models, unseen, errors: [] };
    const what = `The manifest is stale for ${(0,words/* count */.U9)(stale.length, 'changed file')}, which went unreviewed.`;
    const violations = stale.map(({ path, why }) => `${(0,words/* code */.aY)(path)} ${why}`);
    return { models, unseen, errors: [new errors/* SignalForgeError */.G1('manifest-stale', what, { violations })] };
}
async function select_select(inputs) {
    const { request, host } = inputs;
    const { models: matched, unseen = [], errors } = await matching(inputs);
    const covered = await (0,contracts/* coveredByChange */.s)(inputs);
    const models = [...new Set([...matched, ...covered.models])];
    const state = request.state === undefined ? null : await (0,project/* loadState */.C)((0,external_node_path_.resolve)(host.cwd, request.state));
    errors.forEach(inputs.recordError);
    // A parent's marks pass to its children.
    const marked = new Set(models.flatMap((model) => (0,ancestry/* withAncestors */.f$)(model, inputs.project.manifest)));
    for (const warning of [...marked].flatMap(meta/* metaWarnings */.r1))
        host.warn(warning);
    const optedOut = request.command === 'prune-existing' ? [] : models.filter(signals/* skipsDraft */.W$);
    const wanted = models.filter((model) => !optedOut.includes(model));
    const limit = request.maxModels ?? wanted.length;
    const because = (why) => (model) => ({ model: model.name, why });
    return {
        models: wanted.slice(0, limit),
        notReviewed: [
            ...unseen.map(because(`It is in a submodule or linked folder that changed as a whole; name it with ${(0,words/* code */.aY)('select')}.`)),
            ...optedOut.map(because(`Left out by ${(0,words/* code */.aY)('meta.signalforge.skip_draft')}.`)),
            ...wanted
                .slice(limit)
                .map(because(`Past the limit of ${(0,words/* count */.U9)(limit, 'model')} (${(0,words/* code */.aY)('max-models')}).`)),
        ],
        notes: covered.notes,
        catalog: await findCatalog(inputs, state),
        state,
    };
}
/** The unique ids behind `prune.trusted_models`. A typo there would silently trust nothing. */
function trustedIds(project, names) {
    const ids = new Set();
    const violations = [];
    for (const name of names) {
        try {
            ids.add((0,dbt_select/* findModel */.P6)(project, name).uniqueId);
        }
        catch (error) {
            if (!(error instanceof errors/* SignalForgeError */.G1))
                throw error;
            violations.push(error.message);
        }
    }
    if (violations.length === 0)
        return ids;
    const what = `${(0,words/* code */.aY)('prune.trusted_models')} lists a model that cannot be found.`;
    throw new errors/* SignalForgeError */.G1('config-invalid', what, { violations });
}


/***/ }),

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


/***/ }),

/***/ 89290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PP: () => (/* binding */ skippedNames),
/* harmony export */   TQ: () => (/* binding */ redactPatterns),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   W$: () => (/* binding */ skipsDraft),
/* harmony export */   _t: () => (/* binding */ skippedColumns),
/* harmony export */   rZ: () => (/* binding */ isMarked),
/* harmony export */   yZ: () => (/* binding */ bareName)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var _core_meta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43087);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);



const BUILT_IN_PATTERNS = [
    ...['*email', '*e_mail', '*email_address', '*phone', '*phone_number', '*phone_no'],
    ...['*mobile_number', '*ssn', '*social_security_number', '*passport_number', '*national_id'],
    ...['*tax_id', '*card_number', '*iban', '*account_number', '*street_address', '*ip_address'],
    ...['*first_name', '*last_name', '*full_name', '*surname', '*date_of_birth', '*birth_date'],
    ...['*birthdate', 'dob', '*_dob', '*password', '*password_hash', '*api_key', '*access_token'],
];
/** `Phone Number` and `phoneNumber` match what `phone_number` matches. */
function redactPatterns(config) {
    const { replace = BUILT_IN_PATTERNS, extend = [] } = config.safety.redact;
    const patterns = [...replace, ...extend].map((pattern) => pattern.trim()).filter(Boolean);
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0__(patterns, { nocase: true, dot: true, bash: true, nonegate: true });
    return (name) => matches(name) || matches(snakeCase(name));
}
function snakeCase(name) {
    return name.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s-]+/gu, '_');
}
function isOff(value) {
    if (typeof value === 'string')
        return /^(false|no|off|0)$/i.test(value.trim());
    return value === false || value === 0;
}
/** Anything but a plain no counts: `contains_pii: "restricted"` is not a permission. */
function isOn(value) {
    return Boolean(value) && !isOff(value);
}
/** Whether a node or column is tagged or marked as sensitive. */
function isMarked(item) {
    return (item.tags.some((tag) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(tag.trim(), 'pii')) ||
        isOn(item.meta.contains_pii) ||
        isOff((0,_core_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .metaSetting */ ._e)(item.meta, 'sample')) ||
        (0,_core_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPrivacySlip */ .Pq)(item.meta));
}
/** YAML may hold a name in its quotes, which the warehouse's list of columns does not. */
function bareName(name) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .unquoted */ .qZ)(name.trim());
}
/** Whether a node or column is left out by `skip_draft`. */
function skipsDraft(item) {
    return isOn((0,_core_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .metaSetting */ ._e)(item.meta, 'skip_draft'));
}
function skippedNames(node) {
    return node.declaredColumns.filter(skipsDraft).map(({ name }) => bareName(name));
}
/** The `Column.name`s left out by `skip_draft`, a skipped struct's fields included. */
function skippedColumns(model) {
    const skipped = skippedNames(model.node);
    const names = model.columns.map(({ name }) => name);
    return new Set(names.filter((name) => skipped.some((outer) => isWithin(name, outer))));
}
/** True for the column itself and for any field of it. */
function isWithin(name, outer) {
    return `${name.toLowerCase()}.`.startsWith(`${outer.toLowerCase()}.`);
}


/***/ })

};
