export const id = 263;
export const ids = [263];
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

/***/ 29785:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   d: () => (/* binding */ evenParts),
/* harmony export */   mk: () => (/* binding */ inChunks)
/* harmony export */ });
/** The items in order, `size` to a list. The last list may be shorter. */
function inChunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
/** The items in order, in so many lists of about the same length. */
function evenParts(items, parts) {
    const boundary = (part) => Math.floor((part * items.length) / parts);
    return Array.from({ length: parts }, (_, at) => items.slice(boundary(at), boundary(at + 1)));
}
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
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
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changed.js + 1 modules
var changed = __webpack_require__(78288);
// EXTERNAL MODULE: ./.cache/compiled/dbt/project.js
var project = __webpack_require__(48586);
// EXTERNAL MODULE: ./.cache/compiled/dbt/select.js
var dbt_select = __webpack_require__(33403);
// EXTERNAL MODULE: ./.cache/compiled/stages/safety/index.js + 10 modules
var safety = __webpack_require__(60133);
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
    const state = request.state === undefined ? null : await (0,project/* loadState */.C7)((0,external_node_path_.resolve)(host.cwd, request.state));
    errors.forEach(inputs.recordError);
    const optedOut = request.command === 'prune-existing' ? [] : models.filter(safety/* skipsModel */.w3);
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

/***/ 60133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lB: () => (/* reexport */ clearModel),
  z: () => (/* reexport */ dataTokens),
  ei: () => (/* reexport */ readableColumns),
  h$: () => (/* reexport */ scrubWarehouseError),
  w3: () => (/* reexport */ skipsModel)
});

// UNUSED EXPORTS: sensitiveColumns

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

// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/aliases.js
// Lineage knows only a model's output, and only for SQL that parses. This reading of the bare
// tokens also finds the names used inside CTEs, and works on any text.
const TOKEN = /--[^\n]*|\/\*[^]*?\*\/|\{#[^]*?#\}|'(?:[^'\\]|\\[^]|'')*'|"[^"\n]*"|`[^`\n]*`|[\p{L}\p{N}_$]+|->>?|\S/gu;
const COMMENT = /^(--|\/\*|\{#)/;
const IDENTIFIER = /^([\p{L}_]|["`].)/u;
const ENDS_SELECT_LIST = /^(from|union|intersect|where|;)$/i;
const NEVER_AN_ALIAS = /^(end|null|true|false)$/i;
const OPERATOR_WORD = /^(and|or|not|distinct|all|like|ilike|is|in|between|collate)$/i;
function tokensOf(sql) {
    return (sql.match(TOKEN) ?? []).filter((token) => !COMMENT.test(token));
}
/** The names that a token reads: an identifier, or the keys of a JSON path. */
function namesIn(token, previous) {
    if (/^["`]./.test(token))
        return [token.slice(1, -1)];
    if (IDENTIFIER.test(token))
        return [token];
    const isPath = token.startsWith("'$") || (token.startsWith("'") && /^(->|\[)/.test(previous ?? ''));
    return isPath ? (token.match(/[\p{L}\p{N}_]+/gu) ?? []) : [];
}
function namesInSql(sql) {
    const tokens = tokensOf(sql);
    return [...new Set(tokens.flatMap((token, index) => namesIn(token, tokens[index - 1])))];
}
const newLevel = () => ({
    inSelectList: false,
    item: [],
    itemReads: false,
    anyItemReads: false,
});
function aliasOf({ item, inSelectList }) {
    const [before = '', last = ''] = item.slice(-2);
    if (!inSelectList || !IDENTIFIER.test(last) || NEVER_AN_ALIAS.test(last))
        return undefined;
    const followsExpression = /[\p{L}\p{N}_)\]'"`]$/u.test(before) && !OPERATOR_WORD.test(before);
    return followsExpression ? namesIn(last, before)[0] : undefined;
}
/** Every alias, at any depth, of a selected expression that reads a matching name or such an alias. */
function derivedAliases(sql, isSensitive) {
    const found = new Map();
    const tokens = tokensOf(sql);
    // A subquery in FROM comes after the list that reads it, so read until nothing is added.
    for (let known = -1; known < found.size;) {
        known = found.size;
        collect(tokens, (name) => found.has(name.toLowerCase()) || isSensitive(name), found);
    }
    return [...found.values()];
}
function collect(tokens, isSensitive, found) {
    const outer = [];
    let level = newLevel();
    const endItem = () => {
        const alias = level.itemReads ? aliasOf(level) : undefined;
        if (alias !== undefined)
            found.set(alias.toLowerCase(), alias);
        level.anyItemReads ||= level.itemReads;
        level.item = [];
        level.itemReads = false;
    };
    for (const [index, token] of tokens.entries()) {
        const previous = tokens[index - 1];
        const isComparison = /^from$/i.test(token) && /^distinct$/i.test(previous ?? '');
        if (token === '(' || token === '[') {
            outer.push(level);
            level = newLevel();
        }
        else if (token === ')' || token === ']') {
            endItem();
            const reads = level.anyItemReads;
            level = outer.pop() ?? newLevel();
            level.itemReads ||= reads;
            level.item.push(token);
        }
        else if (token === ',') {
            endItem();
        }
        else if (/^select$/i.test(token) || (ENDS_SELECT_LIST.test(token) && !isComparison)) {
            endItem();
            level.inSelectList = /^select$/i.test(token);
        }
        else {
            level.itemReads ||= namesIn(token, previous).some(isSensitive);
            level.item.push(token);
        }
    }
    endItem();
}

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/signals.js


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
    const matches = picomatch(patterns, { nocase: true, dot: true, bash: true, nonegate: true });
    return (name) => matches(name) || matches(snakeCase(name));
}
function snakeCase(name) {
    return name.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s-]+/gu, '_');
}
function setting(meta, key) {
    const ours = meta.signalforge;
    const nested = typeof ours === 'object' && ours !== null ? ours[key] : undefined;
    return nested ?? meta[`signalforge.${key}`];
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
    return (item.tags.some((tag) => (0,words/* sameName */.q)(tag.trim(), 'pii')) ||
        isOn(item.meta.contains_pii) ||
        isOff(setting(item.meta, 'sample')));
}
/** YAML may hold a name in its quotes, which the warehouse's list of columns does not. */
function bareName(name) {
    return (0,words/* unquoted */.qZ)(name.trim());
}
function skipsModel(node) {
    return isOn(setting(node.meta, 'skip_draft'));
}
function skippedNames(node) {
    return node.declaredColumns.filter(skipsModel).map(({ name }) => bareName(name));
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
function businessRules(model) {
    const onColumns = model.node.declaredColumns
        .filter((declared) => !skipsModel(declared))
        .flatMap((declared) => {
        const name = bareName(declared.name);
        const column = model.columns.find((real) => (0,words/* sameName */.q)(real.name, name))?.name ?? name;
        return rulesIn(declared.meta).map((rule) => ({ column, rule }));
    });
    return [...rulesIn(model.node.meta).map((rule) => ({ column: null, rule })), ...onColumns];
}
function rulesIn(meta) {
    const written = [setting(meta, 'business_rules') ?? []].flat();
    return [...new Set(written.map((rule) => sentenceOf(rule).trim()))].filter(Boolean);
}
/** An unquoted rule with a colon in it reaches the manifest as a mapping. */
function sentenceOf(rule) {
    if (rule === null || rule === undefined)
        return '';
    if (typeof rule === 'string')
        return rule;
    if (typeof rule !== 'object')
        return JSON.stringify(rule);
    if (Array.isArray(rule))
        return rule.map(sentenceOf).join(', ');
    return Object.entries(rule)
        .map(([key, value]) => `${key}: ${sentenceOf(value)}`)
        .join('; ');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/sensitivity.js




function worst(verdicts) {
    if (verdicts.includes('sensitive'))
        return 'sensitive';
    return verdicts.includes('doubtful') ? 'doubtful' : 'clear';
}
/** `whileBusy` answers a question that leads back to itself, as in a manifest with a cycle. */
function perNode(whileBusy, work) {
    const known = new Map();
    return (node) => {
        if (!known.has(node.uniqueId)) {
            known.set(node.uniqueId, whileBusy);
            known.set(node.uniqueId, work(node));
        }
        return known.get(node.uniqueId) ?? whileBusy;
    };
}
const sqlOf = (node) => node.compiledCode ?? node.rawCode;
const lowerSet = (names) => new Set(names.map((name) => name.toLowerCase()));
/** Follows columns through all their ancestors. `extra` marks further columns of the model. */
function traceSensitivity(model, config, extra) {
    const { manifest } = model.project;
    const matchesPattern = redactPatterns(config);
    const tables = new Map([model, ...model.parents].map((table) => [table.node.uniqueId, table]));
    const listedColumns = perNode([], (node) => {
        const real = tables.get(node.uniqueId)?.columns ?? [];
        const typed = [...real, ...(node.catalogColumns ?? [])];
        // A field inside a list of structs shows only in its column's type.
        const fields = typed.flatMap(({ name, type }) => /[(<]/.test(type)
            ? namesInSql(type)
                .filter(matchesPattern)
                .map((field) => `${name}.${field}`)
            : []);
        return [...[...typed, ...node.declaredColumns].map(({ name }) => bareName(name)), ...fields];
    });
    /** The columns that a signal names directly. */
    const namedColumns = perNode([], (node) => [
        ...node.declaredColumns.filter(isMarked).map(({ name }) => bareName(name)),
        ...listedColumns(node).filter(matchesPattern),
        ...(node.uniqueId === model.node.uniqueId ? extra : []),
    ]);
    const sqlNamesOne = perNode(true, (node) => namesInSql(sqlOf(node)).some(matchesPattern));
    /** Needs no parser, so that a project with nothing sensitive pays for none. */
    const hasSignalUpstream = perNode(true, (node) => isMarked(node) ||
        namedColumns(node).length > 0 ||
        sqlNamesOne(node) ||
        (0,ancestry/* parentsOf */.fY)(node, manifest).some(hasSignalUpstream));
    const shapesOf = perNode(new Map(), (node) => {
        const columns = model.lineage.shapeOf(node.uniqueId)?.columns ?? [];
        return new Map(columns.map((column) => [column.name.toLowerCase(), column]));
    });
    const columnsOf = perNode([], (node) => {
        const selected = hasSignalUpstream(node) ? [...shapesOf(node).values()] : [];
        return [...new Set([...listedColumns(node), ...selected.map(({ name }) => name)])];
    });
    const readsSensitive = perNode(true, (node) => sqlNamesOne(node) || (0,ancestry/* parentsOf */.fY)(node, manifest).some(mayHoldSensitive));
    function mayHoldSensitive(node) {
        if (!hasSignalUpstream(node))
            return false;
        if (isMarked(node) || columnsOf(node).some((name) => verdict(node, name) !== 'clear')) {
            return true;
        }
        return !model.lineage.shapeOf(node.uniqueId)?.allColumnsKnown && readsSensitive(node);
    }
    const aliasesOfNamed = perNode(new Set(), (node) => {
        const named = lowerSet(namedColumns(node).flatMap((name) => name.split('.').slice(-1)));
        const isNamed = (name) => named.has(name.toLowerCase()) || matchesPattern(name);
        return lowerSet(derivedAliases(sqlOf(node), isNamed));
    });
    /** Without lineage: the parents' sensitive names, and whatever the SQL renames them to. */
    const inheritedNames = perNode(new Set(), (node) => {
        const names = (0,ancestry/* parentsOf */.fY)(node, manifest).flatMap((parent) => columnsOf(parent).filter((name) => verdict(parent, name) === 'sensitive'));
        const inherited = lowerSet(names);
        const aliases = derivedAliases(sqlOf(node), (name) => inherited.has(name.toLowerCase()));
        return lowerSet([...names, ...aliases]);
    });
    function verdictOfSource({ nodeId, column }) {
        const parent = manifest.node(nodeId);
        return parent ? verdict(parent, column) : 'doubtful';
    }
    /** A column made from the same inputs as a marked one can hold the same values. */
    function mirrorsNamed(node, shape) {
        const isRead = (wanted) => shape.sources.some((ref) => ref.nodeId === wanted.nodeId && (0,words/* sameName */.q)(ref.column, wanted.column));
        return namedColumns(node).some((name) => {
            const sources = shapesOf(node).get(name.toLowerCase())?.sources ?? [];
            return sources.length > 0 && sources.every(isRead);
        });
    }
    function classify(node, column) {
        const named = namedColumns(node);
        const outermost = column.split('.')[0] ?? column;
        if (isMarked(node))
            return 'sensitive';
        if (named.some((name) => isWithin(column, name)))
            return 'sensitive';
        if (!hasSignalUpstream(node))
            return 'clear';
        if (aliasesOfNamed(node).has(outermost))
            return 'sensitive';
        const shape = shapesOf(node).get(column) ?? shapesOf(node).get(outermost);
        const verdicts = shape?.sources.map(verdictOfSource) ?? [];
        if (named.some((name) => isWithin(name, column)))
            verdicts.push('doubtful');
        if (shape && mirrorsNamed(node, shape))
            verdicts.push('doubtful');
        if (!shape?.traced && readsSensitive(node)) {
            verdicts.push(inheritedNames(node).has(outermost) ? 'sensitive' : 'doubtful');
        }
        return worst(verdicts);
    }
    const verdicts = new Map();
    function verdict(node, column) {
        if (matchesPattern(column))
            return 'sensitive';
        const key = `${node.uniqueId}\0${column.toLowerCase()}`;
        if (!verdicts.has(key)) {
            verdicts.set(key, 'doubtful');
            verdicts.set(key, classify(node, column.toLowerCase()));
        }
        return verdicts.get(key) ?? 'doubtful';
    }
    return { verdict, columnsOf, matchesPattern };
}
/** The `Column.name`s of the model whose values must stay in the warehouse. */
function sensitiveColumns(model, config, extra = []) {
    const sensitivity = traceSensitivity(model, config, extra);
    const names = model.columns.map(({ name }) => name);
    return new Set(names.filter((name) => sensitivity.verdict(model.node, name) !== 'clear'));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/hidden-names.js




const markedByManifest = new WeakMap();
function markedAnywhere(manifest) {
    const marked = markedByManifest.get(manifest) ??
        manifest
            .nodes()
            .flatMap((node) => node.declaredColumns.filter(isMarked))
            .map(({ name }) => bareName(name));
    markedByManifest.set(manifest, marked);
    return marked;
}
/** The names that no request about this model may hold, the model's own spelling first. */
function hiddenNames(model, sensitivity, moreSql) {
    const { manifest } = model.project;
    const near = [model.node, ...model.parents.map(({ node }) => node)];
    const children = manifest.children(model.node.uniqueId);
    const far = [...(0,ancestry/* withAncestors */.f$)(model.node, manifest).slice(1), ...children];
    const sensitiveIn = (node) => sensitivity
        .columnsOf(node)
        .filter((name) => sensitivity.verdict(node, name) === 'sensitive')
        .flatMap((name) => name.split('.').slice(-1));
    const nearby = near.flatMap(sensitiveIn);
    const isNearby = lowerSet(nearby);
    const shownSql = [...near, ...children].flatMap((node) => [node.rawCode, sqlOf(node)]);
    const inSql = [...shownSql, ...moreSql].flatMap((sql) => [
        ...namesInSql(sql).filter(sensitivity.matchesPattern),
        ...derivedAliases(sql, (name) => isNearby.has(name.toLowerCase()) || sensitivity.matchesPattern(name)),
    ]);
    // Docs can mention a column of any model. A harmless column here that shares its name keeps it.
    const elsewhere = [...inSql, ...far.flatMap(sensitiveIn), ...markedAnywhere(manifest)];
    const harmless = lowerSet(near.flatMap((node) => sensitivity.columnsOf(node)));
    return [
        ...nearby,
        ...near.flatMap(skippedNames),
        ...[...elsewhere, ...far.flatMap(skippedNames)].filter((name) => !harmless.has(name.toLowerCase())),
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
// EXTERNAL MODULE: ./.cache/compiled/core/json.js
var json = __webpack_require__(96824);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/redact.js



const PLACEHOLDER = /(col)_([0-9a-f]{8})/gi;
const COMPOUND_NAME = /[\p{L}\p{N}_]+/gu;
const NEVER = '(?!)';
const DISTINCT_LENGTH = 8;
/** A sensitive `id` says nothing about `order_id`. */
const GENERIC = /^(.{0,2}|key|name|type|date|time|code|text|data|status|value)$/i;
/** The shorter or commoner a name, the likelier that it is part of another by chance. */
function namesPattern(names) {
    const anyOf = (isChosen) => names
        .filter(isChosen)
        .sort((a, b) => b.length - a.length)
        .map(patterns/* escapeRegExp */.Nt)
        .join('|') || NEVER;
    const anywhere = anyOf(({ length }) => length >= DISTINCT_LENGTH);
    const betweenLetters = anyOf((name) => name.length < DISTINCT_LENGTH && !GENERIC.test(name));
    const alone = anyOf((name) => name !== '' && GENERIC.test(name));
    return new RegExp(`${anywhere}|(?<!\\p{L})(?:${betweenLetters})(?!\\p{L})|(?<![\\p{L}\\p{N}_])(?:${alone})(?![\\p{L}\\p{N}_])`, 'giu');
}
/** The placeholder keeps the name's case, so that the literal 'EMAIL' comes back as it was. */
function prefixFor(spelling) {
    if (spelling === spelling.toLowerCase())
        return 'col';
    return spelling === spelling.toUpperCase() ? 'COL' : 'Col';
}
function spell(name, prefix) {
    if (prefix === prefixFor(name))
        return name;
    if (prefix === 'COL')
        return name.toUpperCase();
    if (prefix === 'col')
        return name.toLowerCase();
    return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
}
/** Replaces sensitive names in every string of a value. Its keys must be the program's own. */
function redact(value, options) {
    const words = new Set((0,json/* stringsIn */.QQ)(value).flatMap((text) => text.match(COMPOUND_NAME) ?? []));
    const mentioned = [...words].filter((word) => /_|\p{Ll}\p{Lu}/u.test(word) && options.matchesPattern(word));
    const names = [...new Set([...options.names, ...mentioned])];
    const pattern = namesPattern(names);
    const spellings = new Map();
    const hidden = (0,json/* mapStrings */.to)(value, (text) => text.replace(pattern, (found) => {
        const digest = (0,hash/* hash8 */.v)(`${options.salt}\0${found.toLowerCase()}`);
        if (!spellings.has(digest) || prefixFor(found) === 'Col')
            spellings.set(digest, found);
        return `${prefixFor(found)}_${digest}`;
    }));
    return {
        value: hidden,
        placeholders: [...spellings.keys()].map((digest) => `col_${digest}`),
        reveal: (reply) => (0,json/* mapStrings */.to)(reply, (text) => text.replace(PLACEHOLDER, (placeholder, prefix, digest) => {
            const name = spellings.get(digest.toLowerCase());
            return name === undefined ? placeholder : spell(name, prefix);
        })),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/policy.js




/** Decides what the LLM may learn of one model. */
function policyFor(model, config, extra, moreSql = []) {
    const { manifest } = model.project;
    const sensitivity = traceSensitivity(model, config, extra);
    const skippedByNode = new Map();
    function isSkipped(nodeId, column) {
        const node = manifest.node(nodeId);
        if (!node)
            return false;
        if (skipsModel(node))
            return true;
        if (column === undefined)
            return false;
        const skipped = skippedByNode.get(nodeId) ?? skippedNames(node);
        skippedByNode.set(nodeId, skipped);
        return skipped.some((outer) => isWithin(column, outer));
    }
    const isWithheld = (name) => isSkipped(model.node.uniqueId, name) || sensitivity.verdict(model.node, name) !== 'clear';
    const redaction = {
        names: [...hiddenNames(model, sensitivity, moreSql), ...extra],
        matchesPattern: sensitivity.matchesPattern,
        salt: model.project.name,
    };
    return {
        briefing: { isSkipped, rules: businessRules(model) },
        redact: (value) => redact(value, redaction),
        withheld: new Set(model.columns.map(({ name }) => name).filter(isWithheld)),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/lists.js
var lists = __webpack_require__(29785);
// EXTERNAL MODULE: ./.cache/compiled/core/types/warehouse.js
var warehouse = __webpack_require__(36373);
;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/scrub.js

// Warehouses quote values in too many ways to list (BigQuery uses no quotes at all), so a word
// stays only if it is known to be no value: it is in the query, or in the language of errors.
const HIDDEN = '[hidden]';
const MAX_CHARS = 300;
const ERROR_WORDS = (0,words/* wordSet */.dD)(`a access add addition after aggregate aggregates alias all allocate allowed already ambiguous an
  and any appear are argument arguments array as at authorized bad be because been between bigint
  bignumeric billed binary binder bit blob bool boolean both budget but by byte bytes call calls can
  can't cancel canceled canceling cancelled cannot cast casting casts catalog character clause closed
  column columns compare compilation condition connection constraint contain conversion convert
  converted could create data database dataset date datetime decimal denied destination did different
  disabled divide division do does double due during each element elements elimination empty encoding
  entry error errors exceeded exceeds execution exist exists expected explicit expression expressions
  failed field file filter find float for format found from function functions given group grouped has
  have higher hugeint identifier implemented in incompatible index input insufficient int integer
  internal interrupt interrupted interval into invalid io is it its json key large length limit list
  literal logarithm long malformed match matches matching maximum memory might mismatch missing mix
  more multiple multiplication must name named near need negative neither no nor not null number
  numeric object of on one only open operation operator or order out over overflow parameter parse
  parser parsing partition path permission position precision privileges produced query quota range
  rate reached read read-only real recognized reference referenced references relation required
  requires resolve resources result returned returns root row rows scalar scale schema select set
  signature single-row size smallint source specifier sql square stat statement stopped string struct
  subquery subtraction support supported syntax table take text than that the this time timed timeout
  timestamp tinyint to too took transaction type types unable unexpected unique unknown unrecognized
  unsupported use used user using uuid valid value values varchar variant varying view warehouse was
  when where which while window with without zero zone`);
/** These are raised before a row is read, and name only columns, tables and privileges. */
const BEFORE_ANY_ROW = new RegExp(`^(${[
    'Binder Error: (Referenced (column|table)|Table |Values list|No function matches|Ambiguous)',
    'Catalog Error: (Table|Scalar Function|Schema) with name',
    'column \\S+ does not exist$',
    '(function \\S+\\(.*\\)|operator) does not exist',
    'permission denied for (table|schema|view|relation)',
    'Unrecognized name: ',
    'No matching signature for ',
    'Not found: (Table|Dataset) ',
    'Access Denied: (Table|Dataset|Project) ',
    '\\[(UNRESOLVED_(COLUMN|ROUTINE)|TABLE_OR_VIEW_NOT_FOUND|INSUFFICIENT_PERMISSIONS)[\\w.]*\\] ',
    'SQL compilation error: (error line \\d+ at position \\d+ invalid identifier|Object )',
].join('|')})`);
const WORD = /[\p{L}\p{N}_$]+/gu;
const SIZED_TYPE = /^u?(int|float|utf)(8|16|32|64|128)$/;
const DURATION = /\b(?:after|than|of) [\d.]+ ?(?:s|seconds?)\b/;
const TYPE_WITH_SIZE = /\b(?:decimal|numeric|number|varchar)\(\d{1,3}(?:, ?\d{1,2})?\)/;
/** Spark starts an error with its own name for it, such as `[CAST_INVALID_INPUT]`. */
const ERROR_NAME = /^\[[A-Z]+(?:[_.][A-Z]+)+\] /;
/** A quote runs to the next closing quote that ends a word, or else to the end of the line. */
const QUOTED = /(?<![\p{L}\p{N}])(?<quote>['"`]).*?(?:\k<quote>(?![\p{L}\p{N}'"`])|$)/u;
const PIECE = new RegExp(`(?<safe>${DURATION.source}|${TYPE_WITH_SIZE.source})|${QUOTED.source}|\\S+`, 'giu');
/** The first line of a warehouse's error, with everything that could be a value taken out. */
function scrubWarehouseError(message, sql) {
    const line = firstLine(message);
    const name = ERROR_NAME.exec(line)?.[0] ?? '';
    const scrubbed = BEFORE_ANY_ROW.test(line)
        ? line
        : name + hideValues(line.slice(name.length), sql);
    if (scrubbed.length <= MAX_CHARS)
        return scrubbed || 'The warehouse gave no reason.';
    return `${scrubbed.slice(0, MAX_CHARS).replace(/\S*$/, '')}…`;
}
/** Later lines repeat the query, or show the offending row. Snowflake's first is only a heading. */
function firstLine(message) {
    const lines = message.trim().split(/\s*[\r\n]\s*/);
    const wanted = lines[0]?.startsWith('SQL compilation error') ? 3 : 1;
    return lines
        .slice(0, wanted)
        .join(' ')
        .slice(0, MAX_CHARS * 10);
}
function hideValues(line, sql) {
    const withoutLiterals = sql.replace(/'(?:[^']|'')*'/g, ' ').toLowerCase();
    const names = new Set(withoutLiterals.match(WORD)?.filter((word) => !/^\d/.test(word)));
    const isName = (word) => names.has(word);
    const isHarmless = (word) => isName(word) || ERROR_WORDS.has(word) || SIZED_TYPE.test(word);
    const pieces = [...line.matchAll(PIECE)].map(({ 0: piece, groups }) => {
        if (groups?.safe)
            return piece;
        const lower = piece.toLowerCase();
        const words = lower.match(WORD) ?? [];
        if (groups?.quote)
            return words.length > 0 && words.every(isName) ? piece : HIDDEN;
        const isKnown = ERROR_WORDS.has(lower) || words.every(isHarmless);
        return isKnown && /^[ -~]+$/.test(piece) ? piece : HIDDEN;
    });
    return pieces
        .filter((piece, index) => piece !== HIDDEN || pieces[index - 1] !== HIDDEN)
        .join(' ')
        .replace(/ ([,.:;!)])(?= |$)/g, '$1');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/statistics.js






const { mostValues, leastRows, mostChars } = limits/* CATEGORY_LIMITS */.UA;
/** Four aggregates a column, and Postgres allows 1,664 in a select list. */
const COLUMNS_A_QUERY = 200;
const RANGED = [...warehouse/* NUMERIC_KINDS */.i, 'date', 'timestamp'];
const CATEGORICAL = ['string', 'integer', 'boolean'];
/** JSON, structs and arrays can hold anything under any key, so they are never read. */
const PLAIN = [...RANGED, 'string', 'boolean', 'time', 'uuid'];
function readableColumns(model, withheld) {
    return model.columns.filter(({ name, kind }) => PLAIN.includes(kind) && !withheld.has(name));
}
/** Without the data a draft is poorer, not wrong, so a failure here is only a warning. */
async function statisticsForDraft(request, warn) {
    const { model, config } = request;
    try {
        const statistics = await readStatistics(request);
        if (statistics && config.safety.mode === 'sample') {
            const rows = (0,words/* count */.U9)(config.safety.sample_size, 'row');
            warn(`${(0,words/* code */.aY)('safety.mode')} is ${(0,words/* code */.aY)('sample')}: up to ${rows} of each model go to the LLM.`);
        }
        return statistics;
    }
    catch (thrown) {
        if (!(thrown instanceof errors/* QueryError */.lr || thrown instanceof errors/* SignalForgeError */.G1))
            throw thrown;
        const why = scrubWarehouseError(thrown.message, model.from ?? '');
        warn(`${(0,words/* code */.aY)(model.node.name)} was drafted from its schema alone; its data could not be read: ${why}`);
        return null;
    }
}
/** Reads what the safety mode allows. Null in `schema-only` mode, which allows nothing. */
async function readStatistics(request) {
    const { model, config, warehouse } = request;
    const columns = readableColumns(model, request.withheld);
    if (config.safety.mode === 'schema-only' || model.from === null || columns.length === 0) {
        return null;
    }
    const options = {
        timeoutSeconds: config.prune.test_timeout_seconds,
        purpose: 'profile',
    };
    const reader = {
        model,
        from: `${model.from} sf_rows${partitionFilter(model, config)}`,
        query: (sql) => warehouse.query(sql, options),
    };
    const batches = (0,lists/* inChunks */.mk)(columns, COLUMNS_A_QUERY);
    const [summaries, sample] = await Promise.all([
        Promise.all(batches.map((batch) => summarise(batch, reader))),
        config.safety.mode === 'sample'
            ? sampleRows(columns, config.safety.sample_size, reader)
            : new Map(),
    ]);
    return {
        rows: summaries[0]?.rows ?? 0,
        columns: summaries.flatMap(({ facts }) => facts),
        sample,
    };
}
function partitionFilter({ columns, dialect }, config) {
    const filter = config.prune.partition_filter;
    const column = filter && columns.find(({ name }) => (0,words/* sameName */.q)(name, filter.column));
    return column ? ` where ${column.sql} ${filter.op} ${dialect.literal(filter.value)}` : '';
}
async function summarise(columns, reader) {
    const aggregates = columns.flatMap(({ sql, kind }, index) => [
        `count(${sql}) as n${index}`,
        `count(distinct ${sql}) as d${index}`,
        ...(RANGED.includes(kind) ? [`min(${sql}) as lo${index}`, `max(${sql}) as hi${index}`] : []),
    ]);
    const [row = {}] = await reader.query(`select count(*) as total, ${aggregates.join(', ')} from ${reader.from}`);
    const rows = Number(row.total);
    const distinctOf = (index) => Number(row[`d${index}`]);
    const categories = await commonValues(columns.filter(({ kind }, index) => CATEGORICAL.includes(kind) && distinctOf(index) <= mostValues), reader);
    const facts = columns.map(({ name }, index) => {
        const values = categories.get(name);
        return {
            name,
            nulls: rows - Number(row[`n${index}`]),
            distinct: distinctOf(index),
            min: bound(row[`lo${index}`]),
            max: bound(row[`hi${index}`]),
            categories: values,
            categories_complete: values && values.length === distinctOf(index),
        };
    });
    return { rows, facts };
}
function bound(value) {
    return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}
async function commonValues(columns, reader) {
    if (columns.length === 0)
        return new Map();
    const selects = columns.map(({ sql }, index) => {
        const text = reader.model.dialect.toText(sql);
        return `select ${index} as sf_column, sf_value from (select ${text} as sf_value from ${reader.from}) sf_values
where length(sf_value) <= ${mostChars} group by sf_value having count(*) >= ${leastRows}`;
    });
    const rows = await reader.query(selects.join('\nunion all\n'));
    const valuesOf = (index) => rows.filter((row) => Number(row.sf_column) === index).map((row) => String(row.sf_value));
    return new Map(columns.map(({ name }, index) => [name, valuesOf(index).sort()]));
}
/** Ordered by a hash, so that unchanged data gives the same rows and the cached reply. */
async function sampleRows(columns, size, { model: { dialect }, from, query }) {
    const values = columns.map(({ sql }, index) => `substr(${dialect.toText(sql)}, 1, ${mostChars}) as sf_${index}`);
    const order = dialect.hash(columns.map(({ sql }) => sql));
    const rows = await query(`select ${values.join(', ')} from ${from} order by ${order} limit ${size}`);
    const valueAt = (row, index) => row[`sf_${index}`]?.toString() ?? null;
    return new Map(columns.map(({ name }, index) => [name, rows.map((row) => valueAt(row, index))]));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/clearance.js





/**
 * `marked` names further columns to protect, such as those that a contract marks. `moreSql` is any
 * further SQL that the LLM will be shown.
 */
function clearModel({ config, warehouse, warnOnce }, model, marked, moreSql = []) {
    const policy = (0,lazy/* once */.Oo)(() => policyFor(model, config, marked, moreSql));
    return {
        skippedColumns: skippedColumns(model),
        businessRules: businessRules(model),
        sensitiveColumns: (0,lazy/* once */.Oo)(() => sensitiveColumns(model, config, marked)),
        policy,
        statistics: async () => warehouse &&
            statisticsForDraft({ model, withheld: policy().withheld, config, warehouse }, warnOnce),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/safety/index.js








/***/ })

};
