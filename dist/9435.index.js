export const id = 9435;
export const ids = [9435];
export const modules = {

/***/ 25569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ ruleMarker),
/* harmony export */   TI: () => (/* binding */ declinedTest),
/* harmony export */   aW: () => (/* binding */ docId)
/* harmony export */ });
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68234);
/* harmony import */ var _core_meta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43087);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);



function docId({ column }) {
    return column === null ? 'model.description' : `column.${column}.description`;
}
/** The line in a generated test which says that a business rule is tested. */
function ruleMarker(rule) {
    return `-- signalforge:rule ${(0,_core_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hash8 */ .v)(rule)}`;
}
/** `meta.signalforge.ignore`, on the model or any of its columns. */
function declinedTest(node) {
    const listed = [node, ...node.declaredColumns].flatMap(({ meta }) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .iw)((0,_core_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .metaSetting */ ._e)(meta, 'ignore')));
    const ids = new Set(listed.map((id) => id.trim().toLowerCase()));
    return (id) => ids.has(id.toLowerCase());
}


/***/ }),

/***/ 66643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EG: () => (/* binding */ checkOf),
/* harmony export */   EL: () => (/* binding */ existingCheck),
/* harmony export */   RZ: () => (/* binding */ draftedCheck),
/* harmony export */   UT: () => (/* binding */ redefinitionFor),
/* harmony export */   hI: () => (/* binding */ compiledExistingCheck)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63390);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _thresholds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81304);




function compile(id, spec, model, column) {
    const plan = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .definitionOf */ .Fg)(spec).plan(spec, { project: model.project, node: model.node, column });
    const read = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .columnsOf */ .PL)(spec)?.map((name) => (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, name));
    // A filter or an expression may read any column.
    const known = spec.where ? undefined : read?.filter((found) => found !== undefined);
    const columns = known && known.length === read?.length ? known.map(({ sql }) => sql) : null;
    return { id, plan, where: spec.where ?? null, columns };
}
function checkOf(id, spec, model) {
    return compile(id, spec, model, (name) => (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, name)?.sql ?? name);
}
/** A singular test's SQL, where it has no Jinja but comments, `config()` and references. */
function plainSql(rawCode, { project, node }) {
    const sql = rawCode.replace(/\{#.*?#\}|\{\{-?\s*config\s*\([^{}]*\)\s*-?\}\}/gs, '');
    return /\{[{%]/.test((0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceReferences */ .TH)(sql, node, project.manifest, () => '')) ? null : sql;
}
/** Null for a test that we cannot reproduce and that dbt has not compiled. Its id is the test's unique id. */
function existingCheck(test, model) {
    const check = countingCheck(test, model);
    return check && (0,_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .withThresholds */ .Rk)(check, test);
}
/** The test just as dbt compiled it. */
function compiledExistingCheck(test, model) {
    const { compiledCode } = test;
    return compiledCode ? (0,_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .withThresholds */ .Rk)(compiledCheck(test, compiledCode, model), test) : null;
}
/** What the project's own macro makes of a test on one column. */
function templateCheck(id, spec, template, model) {
    const name = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .columnOf */ .uV)(spec) ?? '';
    const column = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, name)?.sql ?? name;
    const rows = spec.where
        ? `(select * from {{ this }} where ${spec.where}) dbt_subquery`
        : '{{ this }}';
    const sql = template.replace(/\{\{-?\s*(model|column_name)\s*-?\}\}/g, (_, parameter) => parameter === 'model' ? rows : column);
    return checkOf(id, { type: 'custom_sql', slug: spec.type, sql, column: name }, model);
}
/** The project's own macro that would run in place of the generic test that this becomes. */
function redefinitionFor(spec, { project, node }) {
    const form = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .dbtForm */ .pr)(spec, project, node);
    // A singular test has no macro, but still reads its tables through `ref()`.
    const test = form.kind === 'generic' ? form.name : null;
    return project.manifest.redefinitionOf(test, Boolean(spec.where));
}
/** A drafted test, as dbt will run it once it is accepted. */
function draftedCheck(id, spec, model) {
    const redefinition = redefinitionFor(spec, model);
    if (!redefinition)
        return checkOf(id, spec, model);
    const { macro, path, template } = redefinition;
    if (template)
        return templateCheck(id, spec, template, model);
    const unrunnable = `only dbt can run the project’s own ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(macro)}, in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(path)}`;
    return { ...checkOf(id, spec, model), unrunnable };
}
function countingCheck(test, model) {
    const { spec, redefinition, compiledCode } = test;
    if (redefinition) {
        if (compiledCode !== null)
            return compiledCheck(test, compiledCode, model);
        const { template } = redefinition;
        return spec && template && (0,_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .countsRows */ .qS)(test)
            ? templateCheck(test.uniqueId, spec, template, model)
            : null;
    }
    if (spec && (0,_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .countsRows */ .qS)(test)) {
        // dbt pastes the column's text as written, and so must we to get its count.
        const written = test.args.column_name;
        return compile(test.uniqueId, spec, model, (name) => typeof written === 'string' && name === (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .columnOf */ .uV)(spec)
            ? written
            : ((0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, name)?.sql ?? name));
    }
    // The source names its tables by reference, which also reaches ephemeral and deferred ones.
    const source = test.macro === null ? plainSql(test.rawCode, model) : null;
    if (source !== null && (0,_thresholds_js__WEBPACK_IMPORTED_MODULE_2__/* .countsRows */ .qS)(test)) {
        return checkOf(test.uniqueId, { type: 'custom_sql', slug: test.name, sql: source, column: null }, model);
    }
    return test.compiledCode === null ? null : compiledCheck(test, test.compiledCode, model);
}
function compiledCheck(test, compiled, { project, node }) {
    const idByRelation = new Map();
    for (const id of test.dependsOn) {
        const relation = project.manifest.node(id)?.relationName;
        if (relation && compiled.includes(relation))
            idByRelation.set(relation, id);
    }
    const relations = (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .relationPattern */ .z1)([...idByRelation.keys()]);
    return {
        id: test.uniqueId,
        where: null,
        columns: null,
        plan: {
            shape: 'query',
            calc: test.failCalc,
            nodeIds: [...idByRelation.values()].filter((id) => id !== node.uniqueId),
            sql: (sources) => (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .withNamedSources */ .WA)(sources, node.uniqueId, (nameOf) => compiled.replace(relations, (relation) => {
                const id = idByRelation.get(relation);
                return id === undefined ? relation : nameOf(id);
            })),
        },
    };
}


/***/ }),

/***/ 82145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ narrowedAt)
/* harmony export */ });
/* harmony import */ var _core_ancestry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65487);

/** The model, this one or an ancestor, whose inputs dbt narrowed; its table then lacks rows. */
function narrowedAt(node, manifest, window) {
    return (0,_core_ancestry_js__WEBPACK_IMPORTED_MODULE_0__/* .withAncestors */ .f$)(node, manifest).find(({ build }) => build.window === window);
}


/***/ }),

/***/ 7191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KR: () => (/* binding */ nodesRead),
/* harmony export */   U1: () => (/* binding */ checkMentions),
/* harmony export */   jq: () => (/* binding */ othersReadBy)
/* harmony export */ });
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55993);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63390);
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15618);



/** The other nodes that the check reads, by unique id. */
function nodesRead({ plan }) {
    return plan.shape === 'query' ? plan.nodeIds : [];
}
/** Whether the check's SQL has this name in it. */
function checkMentions(check, name) {
    return (0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .mentions */ .wy)((0,_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .failuresSql */ .gy)(check, { self: 'sf_table', node: () => 'sf_table' }), name);
}
/** The nodes that a test of `node` names. */
function othersReadBy(spec, node, manifest) {
    const inSql = spec.type === 'custom_sql' ? (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencedIds */ .ei)(spec.sql, node, manifest) : [];
    const ids = spec.type === 'relationships' ? [spec.to] : inSql;
    return ids.flatMap((id) => manifest.node(id) ?? []);
}


/***/ }),

/***/ 63390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Po: () => (/* binding */ referenceTo),
/* harmony export */   TH: () => (/* binding */ replaceReferences),
/* harmony export */   WA: () => (/* binding */ withNamedSources),
/* harmony export */   ei: () => (/* binding */ referencedIds),
/* harmony export */   mj: () => (/* binding */ filtered),
/* harmony export */   z1: () => (/* binding */ relationPattern)
/* harmony export */ });
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55993);

const REFERENCE = /\{\{-?\s*(?:this|(ref|source)\s*\(([^()]*)\))\s*-?\}\}/g;
const ARGUMENT = /(?:(\w+)\s*=\s*)?(?:'([^']*)'|"([^"]*)"|([\w.]+))/g;
/** The `ref()` or `source()` call that reaches a node from the project's own files. */
function referenceTo(node, manifest) {
    if (node.sourceName !== null)
        return `source('${node.sourceName}', '${node.name}')`;
    const version = node.version === null ? undefined : node.version;
    const reachedByName = manifest.ref(node.name, { version })?.uniqueId === node.uniqueId;
    const names = reachedByName ? [node.name] : [node.packageName, node.name];
    const pin = version === undefined ? [] : [`v=${/^\d+$/.test(version) ? version : `'${version}'`}`];
    return `ref(${[...names.map((name) => `'${name}'`), ...pin].join(', ')})`;
}
function resolveCall(call, argumentText, manifest) {
    const names = [];
    let version;
    for (const [, keyword, single, double, bare] of argumentText.matchAll(ARGUMENT)) {
        const value = single ?? double ?? bare ?? '';
        if (keyword === undefined)
            names.push(value);
        else
            version = value;
    }
    const [first = '', second] = names;
    if (call === 'source')
        return manifest.source(first, second ?? '');
    return second === undefined
        ? manifest.ref(first, { version })
        : manifest.ref(second, { package: first, version });
}
/** Rewrites each `this`, `ref()` and `source()`. One that the manifest lacks stays as it is. */
function replaceReferences(sql, self, manifest, replace) {
    return sql.replace(REFERENCE, (whole, call, argumentText) => {
        const node = call === undefined ? self : resolveCall(call, argumentText, manifest);
        return node ? replace(node) : whole;
    });
}
function referencedIds(sql, self, manifest) {
    const ids = new Set();
    replaceReferences(sql, self, manifest, (node) => {
        ids.add(node.uniqueId);
        return '';
    });
    return [...ids].filter((id) => id !== self.uniqueId);
}
/**
 * Builds SQL that someone else wrote, in which a table may have an alias or none. A source that
 * is a subquery becomes a CTE, since only a name fits both.
 */
function withNamedSources(sources, selfId, build) {
    const ctes = new Map();
    const sql = build((uniqueId) => {
        const from = uniqueId === selfId ? sources.self : sources.node(uniqueId);
        if (!from.startsWith('('))
            return from;
        const name = ctes.get(from) ?? `sf_source_${ctes.size}`;
        ctes.set(from, name);
        return name;
    }).replace(/;\s*$/, '');
    if (ctes.size === 0)
        return sql;
    const definitions = [...ctes].map(([from, name]) => `${name} as ${from}`);
    return `with ${definitions.join(',\n')}\nselect * from (\n${sql}\n) sf_test`;
}
function filtered(from, where) {
    return where ? `(select * from ${from} sf_unfiltered where ${where}\n)` : from;
}
/** Matches these relations as whole names: unquoted, `db.s.orders` is the start of `db.s.orders_base`. */
function relationPattern(relations) {
    const escaped = relations.map(_core_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt);
    return new RegExp(`(?<![\\w$])(?:${escaped.join('|')})(?![\\w$.])`, 'g');
}


/***/ }),

/***/ 1461:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ screenSql),
/* harmony export */   Nx: () => (/* binding */ spanSql),
/* harmony export */   Ol: () => (/* binding */ narrowedToRepeats),
/* harmony export */   dg: () => (/* binding */ integerKeyOf),
/* harmony export */   g: () => (/* binding */ MANY_ROWS),
/* harmony export */   ye: () => (/* binding */ isDense),
/* harmony export */   zI: () => (/* binding */ typedAs)
/* harmony export */ });
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63390);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);


/** Below this many rows, a shortcut saves less than it takes to plan. */
const MANY_ROWS = 200_000;
/** A bitmap pays while at least one in this many of a key's possible values is taken. */
const SPARSEST = 16;
function typedAs({ columns, columnsFrom }, dialect) {
    return { columns: columnsFrom === 'warehouse' ? columns : [], dialect };
}
/** dbt pastes in whatever a test names, which may be an expression. */
function columnWritten(sql, { columns }) {
    const column = (0,_specs_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(columns, sql);
    return column && !column.nested && /^(\w+|"[^"]+")$/.test(sql) ? column : undefined;
}
/** An aggregate: how far apart an integer column's least and greatest values are. */
function spanSql({ sql }, { traits }) {
    return `cast(max(${sql}) as ${traits.floatType}) - cast(min(${sql}) as ${traits.floatType})`;
}
function isDense(span, rows) {
    return span <= rows * SPARSEST;
}
/** The integer that a `unique` test reads, where its span decides between two shortcuts. */
function integerKeyOf({ plan }, table) {
    if (!table.dialect.traits.shortcuts || plan.shape !== 'keys' || !plan.skipNulls)
        return undefined;
    const [column, ...others] = plan.keys.map((key) => columnWritten(key, table));
    return column?.kind === 'integer' && others.length === 0 ? column : undefined;
}
/** An aggregate that counts every row that the check does, and perhaps more: only its zero is a result. */
function screenSql({ plan, where }, table) {
    if (where || plan.shape !== 'rows' || !plan.distinctOf || !plan.acceptedTexts)
        return null;
    const column = columnWritten(plan.distinctOf, table);
    const { shortcuts } = table.dialect.traits;
    return column && shortcuts ? shortcuts.countUnlisted(column, plan.acceptedTexts) : null;
}
/** The same check of a key on `from`, grouping only the rows that may repeat. */
function narrowedToRepeats(check, from, table, hasDenseValues) {
    const { plan, where } = check;
    if (plan.shape !== 'keys')
        return check;
    const key = plan.keys.flatMap((sql) => columnWritten(sql, table) ?? []);
    if (key.length < plan.keys.length)
        return check;
    const integer = integerKeyOf(check, table);
    const mayRepeat = table.dialect.traits.shortcuts?.mayRepeat(key, (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .filtered */ .mj)(from, where), integer !== undefined && hasDenseValues(integer));
    if (!mayRepeat)
        return check;
    return { ...check, where: where ? `(${where}\n) and ${mayRepeat}` : mayRepeat };
}


/***/ }),

/***/ 82976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D8: () => (/* binding */ baseArtifactId),
  uV: () => (/* binding */ columnOf),
  PL: () => (/* binding */ columnsOf),
  pr: () => (/* binding */ dbtForm),
  Fg: () => (/* binding */ definitionOf),
  kn: () => (/* binding */ findColumn),
  Xn: () => (/* binding */ specKey),
  xW: () => (/* binding */ testLabel),
  sL: () => (/* binding */ testsAKey)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/checks/types/accepted-values.js

/** As dbt's macro prints it: Python's spelling of booleans, and quotes with no escaping. */
function asDbtPrints(value, quote) {
    const pythonBoolean = value ? 'True' : 'False';
    const text = typeof value === 'boolean' ? pythonBoolean : String(value);
    return quote ? `'${text}'` : text;
}
const acceptedValues = {
    columns: (spec) => [spec.column],
    identity: (spec) => [spec.column],
    label: (spec) => `${(0,words/* code */.aY)('accepted_values')} on ${(0,words/* code */.aY)(spec.column)}`,
    plan(spec, { column }) {
        const values = spec.values.map((value) => asDbtPrints(value, spec.quote));
        const sql = column(spec.column);
        const predicate = `(${sql}) not in (${values.join(', ')})`;
        // With no escaping, a value that holds a quote may be anything but a string.
        const areTexts = values.length > 0 && values.every((value) => /^'[^']*'$/.test(value));
        return {
            shape: 'rows',
            predicate,
            distinctOf: sql,
            ...(areTexts && { acceptedTexts: values }),
        };
    },
    dbtForm: (spec) => ({
        kind: 'generic',
        name: 'accepted_values',
        column: spec.column,
        args: { values: spec.values, ...(spec.quote ? {} : { quote: false }) },
    }),
};

// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
;// CONCATENATED MODULE: ./.cache/compiled/checks/types/custom-sql.js


const customSql = {
    columns: () => null,
    identity: (spec) => [spec.sql.replace(/\s+/g, ' ').trim()],
    label: (spec) => (0,words/* code */.aY)(spec.slug),
    plan: (spec, { project: { manifest }, node }) => ({
        shape: 'query',
        nodeIds: (0,references/* referencedIds */.ei)(spec.sql, node, manifest),
        sql: (sources) => (0,references/* withNamedSources */.WA)(sources, node.uniqueId, (nameOf) => (0,references/* replaceReferences */.TH)(spec.sql, node, manifest, ({ uniqueId }) => nameOf(uniqueId))),
    }),
    dbtForm(spec, { project: { manifest }, node }) {
        // In a singular test `this` is the test itself, so the model is named outright.
        const sql = (0,references/* replaceReferences */.TH)(spec.sql, node, manifest, (read) => `{{ ${(0,references/* referenceTo */.Po)(read, manifest)} }}`);
        return { kind: 'singular', slug: spec.slug, sql: sql.trim().replace(/;$/, '') };
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/types/not-null.js

const notNull = {
    columns: (spec) => [spec.column],
    identity: (spec) => [spec.column],
    label: (spec) => `${(0,words/* code */.aY)('not_null')} on ${(0,words/* code */.aY)(spec.column)}`,
    plan: (spec, { column }) => ({ shape: 'rows', predicate: `${column(spec.column)} is null` }),
    dbtForm: (spec) => ({ kind: 'generic', name: 'not_null', column: spec.column, args: {} }),
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/types/relationships.js


/** `model.shop.orders.v2` is `orders`; `source.shop.crm.accounts` is `crm.accounts`. */
function shortName(uniqueId) {
    const [resourceType, , ...name] = uniqueId.split('.');
    return (resourceType === 'source' ? name.join('.') : name[0]) ?? uniqueId;
}
const relationships = {
    columns: (spec) => [spec.column],
    identity: (spec) => [spec.column, spec.to],
    label: (spec) => `${(0,words/* code */.aY)('relationships')} from ${(0,words/* code */.aY)(spec.column)} to ${(0,words/* code */.aY)(shortName(spec.to))}`,
    plan(spec, { column }) {
        const child = column(spec.column);
        return {
            shape: 'query',
            nodeIds: [spec.to],
            rowWise: true,
            sql: (sources) => `select sf_child.from_field
from (select ${child} as from_field from ${(0,references/* filtered */.mj)(sources.self, spec.where)} sf_rows where ${child} is not null) sf_child
left join (select ${spec.field} as to_field from ${sources.node(spec.to)} sf_rows) sf_parent
  on sf_child.from_field = sf_parent.to_field
where sf_parent.to_field is null`,
        };
    },
    dbtForm(spec, { project: { manifest } }) {
        const parent = manifest.node(spec.to);
        const to = parent ? (0,references/* referenceTo */.Po)(parent, manifest) : `ref('${spec.to}')`;
        return {
            kind: 'generic',
            name: 'relationships',
            column: spec.column,
            args: { to, field: spec.field },
        };
    },
};

// EXTERNAL MODULE: ./.cache/compiled/checks/volume/settings.js
var settings = __webpack_require__(53852);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/sql.js
var sql = __webpack_require__(50425);
;// CONCATENATED MODULE: ./.cache/compiled/checks/types/row-count-anomaly.js




const rowCountAnomaly = {
    columns: (spec) => [spec.date_column],
    // One is enough to notice rows that never arrived.
    identity: () => [],
    label: (spec) => `${(0,words/* code */.aY)(settings/* VOLUME_TEST */.uK)} (rows per ${spec.period} of ${(0,words/* code */.aY)(spec.date_column)})`,
    plan: (spec, { column }) => ({
        shape: 'query',
        nodeIds: [],
        sql: (sources) => (0,sql/* volumeTestSql */.h8)(spec, column(spec.date_column), `${sources.self} sf_rows`),
    }),
    dbtForm(spec, { project: { manifest }, node, column }) {
        const from = `{{ ${(0,references/* referenceTo */.Po)(node, manifest)} }} as watched`;
        return {
            kind: 'singular',
            slug: settings/* VOLUME_TEST */.uK,
            sql: (0,sql/* volumeTestSql */.h8)(spec, column(spec.date_column), from),
        };
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/types/row-count-between.js


function outOfBounds({ min, max }, rows) {
    const bounds = [
        ...(min === null ? [] : [`${rows} < ${min}`]),
        ...(max === null ? [] : [`${rows} > ${max}`]),
    ];
    return bounds.join(' or ') || 'false';
}
function selectIfOutOfBounds(spec, from) {
    return [
        'select row_total',
        `from (select count(*) as row_total from ${from}) as counted`,
        `where ${outOfBounds(spec, 'row_total')}`,
    ].join('\n');
}
function bounds({ min, max }) {
    if (max === null)
        return `at least ${(0,words/* formatNumber */.ZV)(min ?? 0)}`;
    return min === null
        ? `at most ${(0,words/* formatNumber */.ZV)(max)}`
        : `${(0,words/* formatNumber */.ZV)(min)} to ${(0,words/* formatNumber */.ZV)(max)}`;
}
const rowCountBetween = {
    columns: () => [],
    identity: () => [],
    label: (spec) => `${(0,words/* code */.aY)('row_count_between')} (${bounds(spec)})`,
    plan(spec) {
        if (!spec.where) {
            return {
                shape: 'aggregate',
                expression: `case when ${outOfBounds(spec, 'count(*)')} then 1 else 0 end`,
            };
        }
        return {
            shape: 'query',
            nodeIds: [],
            sql: (sources) => selectIfOutOfBounds(spec, `${(0,references/* filtered */.mj)(sources.self, spec.where)} sf_rows`),
        };
    },
    dbtForm(spec, { project: { manifest }, node }) {
        if (manifest.hasPackage('dbt_expectations')) {
            const args = {
                ...(spec.min === null ? {} : { min_value: spec.min }),
                ...(spec.max === null ? {} : { max_value: spec.max }),
            };
            return {
                kind: 'generic',
                name: 'dbt_expectations.expect_table_row_count_to_be_between',
                column: null,
                args,
            };
        }
        const from = `{{ ${(0,references/* referenceTo */.Po)(node, manifest)} }}${spec.where ? ` where ${spec.where}` : ''}`;
        return { kind: 'singular', slug: 'row_count_between', sql: selectIfOutOfBounds(spec, from) };
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/types/unique-combination.js


const uniqueCombination = {
    columns: (spec) => spec.columns,
    identity: (spec) => spec.columns.map((name) => name.toLowerCase()).sort(),
    label: (spec) => `${(0,words/* code */.aY)('unique_combination')} of ${(0,words/* joinWords */.yZ)(spec.columns.map(words/* code */.aY))}`,
    plan: (spec, { column }) => ({ shape: 'keys', keys: spec.columns.map(column), skipNulls: false }),
    dbtForm(spec, { project: { manifest }, node, column }) {
        const keys = spec.columns.map(column);
        if (manifest.hasPackage('dbt_utils')) {
            const args = { combination_of_columns: keys };
            return {
                kind: 'generic',
                name: 'dbt_utils.unique_combination_of_columns',
                column: null,
                args,
            };
        }
        if (manifest.hasPackage('dbt_expectations')) {
            const name = 'dbt_expectations.expect_compound_columns_to_be_unique';
            return { kind: 'generic', name, column: null, args: { column_list: keys } };
        }
        const lines = [
            `select ${keys.join(', ')}, count(*) as copies`,
            `from {{ ${(0,references/* referenceTo */.Po)(node, manifest)} }}`,
            ...(spec.where ? [`where ${spec.where}`] : []),
            `group by ${keys.join(', ')}`,
            'having count(*) > 1',
        ];
        return { kind: 'singular', slug: 'unique_combination', sql: lines.join('\n') };
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/types/unique.js

const unique = {
    columns: (spec) => [spec.column],
    identity: (spec) => [spec.column],
    label: (spec) => `${(0,words/* code */.aY)('unique')} on ${(0,words/* code */.aY)(spec.column)}`,
    plan: (spec, { column }) => ({ shape: 'keys', keys: [column(spec.column)], skipNulls: true }),
    dbtForm: (spec) => ({ kind: 'generic', name: 'unique', column: spec.column, args: {} }),
};

;// CONCATENATED MODULE: ./.cache/compiled/checks/specs.js









const DEFINITIONS = {
    not_null: notNull,
    unique: unique,
    accepted_values: acceptedValues,
    relationships: relationships,
    unique_combination: uniqueCombination,
    row_count_between: rowCountBetween,
    row_count_anomaly_by_period: rowCountAnomaly,
    custom_sql: customSql,
};
function definitionOf(spec) {
    return DEFINITIONS[spec.type];
}
function findColumn(columns, name) {
    const bare = (0,words/* unquoted */.qZ)(name);
    return (columns.find((column) => column.name === bare) ??
        columns.find((column) => (0,words/* sameName */.q)(column.name, bare)));
}
/** The one column that a test is filed under, if any. */
function columnOf(spec) {
    return 'column' in spec ? spec.column : null;
}
function columnsOf(spec) {
    return definitionOf(spec).columns(spec);
}
/** Equal for two tests that a person would not want side by side. */
function specKey(spec) {
    const identity = definitionOf(spec).identity(spec);
    const folded = identity.map((part) => typeof part === 'string' && spec.type !== 'custom_sql' ? (0,words/* unquoted */.qZ)(part).toLowerCase() : part);
    return JSON.stringify([spec.type, ...folded]);
}
function testLabel(spec, asserts) {
    return asserts ?? definitionOf(spec).label(spec);
}
function baseArtifactId(spec) {
    const column = columnOf(spec);
    return column === null ? `test.model.${spec.type}` : `test.column.${column}.${spec.type}`;
}
/** `columns` are the model's, so that names are quoted where they must be. */
function dbtForm(spec, project, node, columns = []) {
    const column = (name) => findColumn(columns, name)?.sql ?? name;
    return definitionOf(spec).dbtForm(spec, { project, node, column });
}
function testsAKey(spec) {
    return spec?.type === 'unique' || spec?.type === 'unique_combination';
}


/***/ }),

/***/ 15618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O7: () => (/* binding */ fusedExpression),
/* harmony export */   bL: () => (/* binding */ failingGroupsSql),
/* harmony export */   gI: () => (/* binding */ holdsOnSubset),
/* harmony export */   gy: () => (/* binding */ failuresSql),
/* harmony export */   rt: () => (/* binding */ countFailuresSql),
/* harmony export */   xK: () => (/* binding */ queryCheck),
/* harmony export */   xM: () => (/* binding */ failuresIn)
/* harmony export */ });
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63390);

/** Whether a failure found in part of the table is a failure of the whole. */
function holdsOnSubset({ plan }) {
    return (plan.shape === 'rows' ||
        plan.shape === 'keys' ||
        (plan.shape === 'query' && plan.rowWise === true));
}
/** An aggregate over the model's rows: a `rows` plan's failing rows, or an `aggregate` plan's value. */
function fusedExpression({ plan, where }) {
    if (plan.shape === 'aggregate')
        return plan.expression;
    if (plan.shape !== 'rows')
        return null;
    const failing = `case when ${plan.predicate} then 1 end`;
    // Nested, so that the predicate never meets a row that the filter leaves out.
    return `count(${where ? `case when ${where}\n then ${failing} end` : failing})`;
}
/** One row for each failing value or key, with the number of rows that have it as `copies`. */
function failingGroupsSql({ plan, where }, from) {
    const table = `${(0,_references_js__WEBPACK_IMPORTED_MODULE_0__/* .filtered */ .mj)(from, where)} sf_rows`;
    if (plan.shape === 'rows' && plan.distinctOf !== undefined) {
        return `select count(*) as copies from ${table} where ${plan.predicate} group by ${plan.distinctOf}`;
    }
    if (plan.shape !== 'keys')
        return null;
    const present = plan.keys.map((key) => `${key} is not null`).join(' and ');
    const filter = plan.skipNulls ? ` where ${present}` : '';
    return `select count(*) as copies from ${table}${filter} group by ${plan.keys.join(', ')} having count(*) > 1`;
}
function queryFailuresSql(plan, sources) {
    return `(select ${plan.calc ?? 'count(*)'} from (\n${plan.sql(sources)}\n) sf_failures)`;
}
/** A scalar subquery giving the number that `dbt test` would report. */
function failuresSql(check, sources) {
    if (check.plan.shape === 'query')
        return queryFailuresSql(check.plan, sources);
    const groups = failingGroupsSql(check, sources.self);
    if (groups !== null)
        return `(select count(*) from (${groups}) sf_failures)`;
    return `(select ${fusedExpression(check)} from ${sources.self} sf_rows)`;
}
/** One row with columns `c0` to `cN`, each non-zero where that check fails. */
function countFailuresSql(checks, sources) {
    const fused = ['count(*) as row_total'];
    const columns = checks.map((check, index) => {
        const expression = fusedExpression(check);
        if (expression === null)
            return `${failuresSql(check, sources)} as c${index}`;
        fused.push(`${expression} as c${index}`);
        return `sf_fused.c${index}`;
    });
    const pass = `select ${fused.join(', ')} from ${sources.self} sf_rows`;
    return `select ${['sf_fused.row_total', ...columns].join(',\n')}\nfrom (${pass}) sf_fused`;
}
/** Reads one check's failures from the row of `countFailuresSql`. */
function failuresIn(row, at = 0) {
    return Math.abs(Number(row[`c${at}`] ?? 0));
}
/** A check that fails for each row of a query that is whole as it stands. */
function queryCheck(id, sql) {
    return { id, where: null, columns: null, plan: { shape: 'query', nodeIds: [], sql: () => sql } };
}


/***/ }),

/***/ 81304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ plainSpec),
/* harmony export */   Rk: () => (/* binding */ withThresholds),
/* harmony export */   T8: () => (/* binding */ speaksAtFirstFailure),
/* harmony export */   o0: () => (/* binding */ failsBuildAtOnce),
/* harmony export */   qS: () => (/* binding */ countsRows)
/* harmony export */ });
/* harmony import */ var _sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15618);

function countsRows({ failCalc }) {
    return failCalc.replaceAll(' ', '').toLowerCase() === 'count(*)';
}
const atOnce = (threshold) => /^(!=0|<>0|>0|>=1)$/.test(threshold.replace(/\s/g, ''));
/** Whether one failing row makes it an error, and not only a warning. */
function failsBuildAtOnce({ severity, errorIf }) {
    return severity === 'error' && atOnce(errorIf);
}
/** A test with thresholds for both warning and error may stay quiet though it finds rows. */
function speaksAtFirstFailure(test) {
    return atOnce(test.warnIf) || failsBuildAtOnce(test);
}
const failsOnAnyRow = (test) => countsRows(test) && speaksAtFirstFailure(test);
/** What its failures can be described as; null where only the test's own settings give them meaning. */
function plainSpec(test) {
    return failsOnAnyRow(test) && !test.redefinition ? test.spec : null;
}
/** Gives zero where dbt would pass the test, by its `warn_if` and `error_if`. */
function withThresholds(check, test) {
    if (failsOnAnyRow(test))
        return check;
    const thresholds = test.severity === 'warn' ? [test.warnIf] : [test.warnIf, test.errorIf];
    const speaks = thresholds.map((threshold) => `failures ${threshold}`).join(' or ');
    // A `fail_calc` such as `max(salary)` is a value of the data, so it stays in the warehouse.
    const uncounted = !countsRows(test);
    return {
        id: check.id,
        where: null,
        columns: check.columns,
        plan: {
            shape: 'query',
            uncounted,
            nodeIds: check.plan.shape === 'query' ? check.plan.nodeIds : [],
            sql: (sources) => `select ${(0,_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .failuresSql */ .gy)(check, sources)} as failures`,
            calc: `max(case when ${speaks} then ${uncounted ? '1' : 'greatest(failures, 1)'} else 0 end)`,
        },
    };
}


/***/ }),

/***/ 8323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PU: () => (/* binding */ testsAsOf),
/* harmony export */   dG: () => (/* binding */ writtenPeriod),
/* harmony export */   uX: () => (/* binding */ sqlAsOf)
/* harmony export */ });
/* harmony import */ var _core_types_volume_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85674);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53852);


const DAY_MS = 86_400_000;
const HEADING = new RegExp(`^-- ${_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .VOLUME_TEST */ .uK}: period (\\w+)`, 'm');
/** Stops the SQL's clock just after the period in which `day` begins, which is then the one judged. */
function sqlAsOf(sql, period, day) {
    if (day === undefined)
        return sql;
    const daysLater = { hour: 0, day: 1, week: 7 }[period];
    const today = new Date(Date.parse(day) + daysLater * DAY_MS).toISOString().slice(0, 10);
    return sql
        .replace(/\bcurrent_date\b/g, `cast('${today}' as date)`)
        .replace(/\bcurrent_timestamp\b/g, `cast('${today} 01:00:00' as timestamp)`);
}
/** The period of a volume test that an earlier review wrote; undefined for any other test. */
function writtenPeriod({ macro, rawCode }) {
    const written = macro === null ? HEADING.exec(rawCode)?.[1] : undefined;
    return _core_types_volume_js__WEBPACK_IMPORTED_MODULE_1__/* .PERIODS */ .nR.find((period) => period === written);
}
function testsAsOf(tests, day) {
    return tests.map((test) => {
        const period = day === undefined ? undefined : writtenPeriod(test);
        if (period === undefined)
            return test;
        const compiledCode = test.compiledCode && sqlAsOf(test.compiledCode, period, day);
        return { ...test, rawCode: sqlAsOf(test.rawCode, period, day), compiledCode };
    });
}


/***/ }),

/***/ 53852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ problemWithVolume),
/* harmony export */   KE: () => (/* binding */ volumeSpec),
/* harmony export */   eV: () => (/* binding */ PERIODS_A_WEEK),
/* harmony export */   hy: () => (/* binding */ LEAST_MARGIN),
/* harmony export */   iM: () => (/* binding */ MAD_SCALE),
/* harmony export */   o3: () => (/* binding */ comparedWith),
/* harmony export */   uK: () => (/* binding */ VOLUME_TEST)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

const VOLUME_TEST = 'row_count_anomaly_by_period';
const LONGEST_LOOKBACK = 2000;
const PERIODS_A_WEEK = { hour: 168, day: 7, week: 1 };
/** A count this near the usual is never an alarm, so a history that never varies has some slack. */
const LEAST_MARGIN = 0.25;
/** Makes the median absolute deviation comparable with a standard deviation. */
const MAD_SCALE = 1.4826;
function volumeSpec(column, dialect, given = {}) {
    return {
        type: VOLUME_TEST,
        date_column: column.name,
        period: given.period ?? 'day',
        lookback_periods: given.lookback_periods ?? 28,
        method: given.method ?? 'mad',
        seasonality: given.seasonality ?? 'none',
        threshold: given.threshold ?? 3,
        min_samples_per_bucket: given.min_samples_per_bucket ?? 3,
        days: { ofColumn: dialect.dayNumber(column.sql), ofToday: dialect.dayNumber('current_date') },
    };
}
/** How many periods before the judged one each of its comparisons lies. */
function comparedWith({ period, lookback_periods: lookback, seasonality, }) {
    const step = seasonality === 'dow' ? PERIODS_A_WEEK[period] : 1;
    return Array.from({ length: Math.floor(lookback / step) }, (_, index) => (index + 1) * step);
}
/** A clause on why the test could never judge anything; null where it can. */
function problemWithVolume(spec, { name, kind }) {
    const { period, method, threshold, lookback_periods: lookback } = spec;
    if (!['date', 'timestamp', 'unknown'].includes(kind))
        return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is not a date or timestamp`;
    if (period === 'hour' && kind === 'date')
        return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} has no hours`;
    if (threshold <= 0 || threshold >= (method === 'percentile' ? 50 : 100))
        return 'its threshold is out of range';
    if (lookback < 1 || lookback > LONGEST_LOOKBACK)
        return 'its lookback is out of range';
    const least = spec.min_samples_per_bucket;
    return least < 1 || least > comparedWith(spec).length
        ? 'its lookback holds fewer periods than it needs'
        : null;
}


/***/ }),

/***/ 50425:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ datedRows),
/* harmony export */   h8: () => (/* binding */ volumeTestSql),
/* harmony export */   pt: () => (/* binding */ currentPeriod)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53852);

/** Periods are numbered from 1970, so that a missing one is a gap in plain integers. */
function periodNumber(period, days, moment) {
    if (period === 'hour')
        return `(${days} * 24 + extract(hour from ${moment}))`;
    // 1970 began on a Thursday, and weeks begin on Monday.
    return period === 'week' ? `floor((${days} + 3) / 7.0)` : days;
}
const currentPeriod = ({ period, days }) => periodNumber(period, days.ofToday, 'current_timestamp');
/** Selects `periods_ago` for each recent row. The filter is one that prunes partitions. */
function datedRows(spec, column, from, periods) {
    const days = Math.ceil(((periods + 1) * 7) / _settings_js__WEBPACK_IMPORTED_MODULE_0__/* .PERIODS_A_WEEK */ .eV[spec.period]);
    return `select ${currentPeriod(spec)}
        - ${periodNumber(spec.period, spec.days.ofColumn, column)} as periods_ago
    from ${from}
    where cast(${column} as date) >= current_date - ${days}${spec.where ? `\n        and (${spec.where}\n        )` : ''}`;
}
const medianOf = (value) => `avg(case when 2 * place between samples and samples + 2 then ${value} end)`;
const ranking = (value) => `row_number() over (order by ${value}) as place, count(*) over () as samples`;
/** Ends in `usual`, with the columns `periods`, `typical`, `low` and `high`. */
function usualRange({ method, threshold }) {
    const usual = (typical, low, high, from = 'history') => `usual as (
    select
        count(*) as periods,
        ${typical} as typical,
        ${low} as low,
        ${high} as high
    from ${from}
)`;
    const median = medianOf('row_total');
    if (method === 'min_max')
        return usual(median, 'min(row_total)', 'max(row_total)');
    if (method === 'percentile') {
        return usual(median, `min(case when 100 * place >= ${threshold} * samples then row_total end)`, `max(case when 100 * (samples + 1 - place) >= ${threshold} * samples then row_total end)`);
    }
    if (method === 'zscore') {
        const margin = `${threshold} * coalesce(stddev_samp(row_total), 0)`;
        return usual('avg(row_total)', `avg(row_total) - ${margin}`, `avg(row_total) + ${margin}`);
    }
    const margin = `${threshold} * ${_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .MAD_SCALE */ .iM} * ${medianOf('gap')}`;
    return `gaps as (
    select middle, abs(row_total - middle) as gap,
        ${ranking('abs(row_total - middle)')}
    from history
    cross join (select ${median} as middle from history) as middles
),

${usual('max(middle)', `max(middle) - ${margin}`, `max(middle) + ${margin}`, 'gaps')}`;
}
/** Gives one row if the last complete period has no rows, or far from its usual number. */
function volumeTestSql(spec, column, from) {
    const { period, method, seasonality, lookback_periods: lookback } = spec;
    const earlier = seasonality === 'dow'
        ? `in (${(0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .comparedWith */ .o3)(spec)
            .map((back) => back + 1)
            .join(', ')})`
        : `between 2 and ${lookback + 1}`;
    return `-- ${_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .VOLUME_TEST */ .uK}: period ${period}, method ${method}, seasonality ${seasonality}
with dated as (
    ${datedRows(spec, column, from, lookback + 1)}
),

counted as (
    select periods_ago, count(*) as row_total from dated group by periods_ago
),

latest as (
    select coalesce(sum(row_total), 0) as row_total from counted where periods_ago = 1
),

history as (
    select row_total, ${ranking('row_total')}
    from counted
    where periods_ago ${earlier}
),

${usualRange(spec)}

select latest.row_total, usual.typical
from latest
cross join usual
where usual.periods >= ${spec.min_samples_per_bucket}
    and (
        latest.row_total = 0
        or latest.row_total < least(usual.low, ${1 - _settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAST_MARGIN */ .hy} * usual.typical)
        or latest.row_total > greatest(usual.high, ${1 + _settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAST_MARGIN */ .hy} * usual.typical)
    )`;
}


/***/ }),

/***/ 32185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ namedLikeAmount)
/* harmony export */ });
const AMOUNT = /(^|_)(amount|(sub)?total|revenue|cost|price|quantity|qty|fee|tax|taxe|spend|sale|profit|discount|fare|paid|cent|usd|net|gross|refund|count|number_of|num)s?(_|$)/;
const RATIO = /(^|_)(rate|avg|average|median|pct|percent|unit|per)(_|$)/;
/** Whether a column's name says that it is a figure which people add up. */
function namedLikeAmount(column) {
    const name = column.replaceAll(/([a-z\d])([A-Z])|\s+/g, '$1_$2').toLowerCase();
    return AMOUNT.test(name) && !RATIO.test(name);
}


/***/ }),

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

/***/ 76338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SU: () => (/* binding */ mayHoldPastedValues),
/* harmony export */   _P: () => (/* binding */ asksWarehouse),
/* harmony export */   cx: () => (/* binding */ withoutPastedValues)
/* harmony export */ });
/* harmony import */ var _ancestry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65487);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20);
/* harmony import */ var _jinja_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58062);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55993);




// Jinja can query the warehouse while dbt compiles, and paste the values into the compiled SQL.
// Such SQL must reach neither an LLM nor the review as it stands.
const QUERIES = /\b(run_query|statement|load_result|adapter\.execute|get_column_values|get_single_value|get_query_results_as_dict)\s*\(/;
/** Whether the node's own Jinja, or that of a macro that it calls, queries the warehouse. */
function asksWarehouse(node) {
    return QUERIES.test((0,_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .jinjaOf */ .qb)(node));
}
/** The node, and the ephemeral models that dbt inlined in its compiled SQL. */
function withInlined(node, manifest) {
    return (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .i)([node], (each) => (0,_ancestry_js__WEBPACK_IMPORTED_MODULE_2__/* .parentsOf */ .fY)(each, manifest).filter(({ materialized }) => materialized === 'ephemeral'));
}
function mayHoldPastedValues(node, manifest) {
    return withInlined(node, manifest).some(asksWarehouse);
}
const CODE = /`[^`]*`/g;
/** A string may lack its closing quote, where the SQL was cut short. */
const LITERAL = /'((?:[^'`\\]|\\[^`]|'')*)'?|"((?:[^"`\\]|\\[^`])*)"?|\b(\d[\d.]*)/g;
/** Takes out of the code in a sentence each string and number that the node's source lacks. */
function withoutPastedValues(sentence, node, manifest) {
    if (!mayHoldPastedValues(node, manifest))
        return sentence;
    const source = withInlined(node, manifest).map(_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .jinjaOf */ .qb).join('\n');
    const hide = (literal, single, double, number) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .mentions */ .wy)(source, single ?? double ?? number ?? '') ? literal : '…';
    return sentence.replace(CODE, (code) => code.replace(LITERAL, hide));
}


/***/ }),

/***/ 61640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ clip),
/* harmony export */   S: () => (/* binding */ sqlForPrompt)
/* harmony export */ });
/* harmony import */ var _pasted_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76338);

const MAX_SQL_CHARS = 120_000;
const PLAIN_JINJA = /\{#[^]*?#\}|\{\{-?\s*(this|(ref|source|config)\s*\([^{]*?\))\s*-?\}\}/g;
/** Cuts between words: half of a sensitive name would slip past redaction. */
function clip(text, maxChars) {
    if (text.length <= maxChars)
        return text;
    const kept = text.slice(0, maxChars + 1);
    const end = Math.max(kept.lastIndexOf(' '), kept.lastIndexOf('\n'), 0);
    return `${kept.slice(0, end)} […]`;
}
/** The source as written, unless macros hide its logic and the compiled form is safe to show. */
function sqlForPrompt(node, manifest) {
    const { rawCode, compiledCode, language } = node;
    const hidesLogic = /\{[{%]/.test(rawCode.replace(PLAIN_JINJA, ''));
    const useCompiled = language === 'sql' && hidesLogic && !(0,_pasted_values_js__WEBPACK_IMPORTED_MODULE_0__/* .mayHoldPastedValues */ .SU)(node, manifest);
    const sql = useCompiled ? (compiledCode ?? rawCode) : rawCode;
    return clip(sql.replace(/\n\s*\n/g, '\n').trim(), MAX_SQL_CHARS);
}


/***/ }),

/***/ 42387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isSourceLabel)
/* harmony export */ });
const SOURCE_LABEL = /^(_dbt_)?source_(relation|system)$/i;
/** Says which of several unioned sources a row came from. Ids are unique only within one. */
function isSourceLabel(column) {
    return SOURCE_LABEL.test(column);
}


/***/ }),

/***/ 85674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   nR: () => (/* binding */ PERIODS),
/* harmony export */   pJ: () => (/* binding */ SEASONALITIES)
/* harmony export */ });
const PERIODS = ['hour', 'day', 'week'];
const METHODS = ['mad', 'zscore', 'percentile', 'min_max'];
const SEASONALITIES = ['none', 'dow'];


/***/ }),

/***/ 36373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ NUMERIC_KINDS)
/* harmony export */ });
const NUMERIC_KINDS = ['integer', 'decimal', 'float'];


/***/ }),

/***/ 13688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ runDbtOnCopy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/dbt/last-command.js
var last_command = __webpack_require__(73391);
// EXTERNAL MODULE: ./.cache/compiled/dbt/manifest/index.js + 17 modules
var dbt_manifest = __webpack_require__(32881);
// EXTERNAL MODULE: ./.cache/compiled/core/child-env.js
var child_env = __webpack_require__(52580);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/command/environment.js

/** Settings that would make our run fail, write nothing, or read other rows than a full build. */
const OVERRULED = /^DBT_(ENGINE_)?(WARN_ERROR(_OPTIONS)?|WRITE_JSON|LOG_FORMAT|EMPTY|SAMPLE|DEFER|FAVOR_STATE|(DEFER_)?STATE)$/;
function dbtEnvironment(env) {
    const passed = Object.entries((0,child_env/* withoutOurCredentials */.d)(env)).filter(([name]) => !OVERRULED.test(name));
    return {
        ...Object.fromEntries(passed),
        DO_NOT_TRACK: '1',
        DBT_SEND_ANONYMOUS_USAGE_STATS: 'false',
        DBT_USE_COLORS: 'false',
        // Listing every schema up front costs many round trips. dbt still lists those that it needs.
        DBT_POPULATE_CACHE: 'false',
        PYTHONDONTWRITEBYTECODE: '1',
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./.cache/compiled/core/waiting.js
var waiting = __webpack_require__(13999);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/command/process.js


const KEPT_CHARS = 20_000;
/** A child that left the process group may hold the pipes open for ever. */
const DRAIN_MS = 500;
const ON_WINDOWS = process.platform === 'win32';
/** dbt is often started through a launcher such as `uv run`, so its whole group must go. */
function killTree(pid) {
    if (pid === undefined)
        return;
    try {
        if (ON_WINDOWS)
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        else
            process.kill(-pid, 'SIGKILL');
    }
    catch {
        // It has ended already.
    }
}
/** Never throws, and leaves no process behind. */
function runProcess(request) {
    const { words, cwd, env, signal } = request;
    if (signal.aborted)
        return Promise.resolve({ how: 'cancelled', output: '' });
    return new Promise((resolve) => {
        const [program = '', ...args] = words;
        const child = (0,external_node_child_process_.spawn)(program, args, {
            cwd,
            env,
            detached: !ON_WINDOWS,
            stdio: ['ignore', 'pipe', 'pipe'],
        });
        let output = '';
        let stopped;
        const kill = () => killTree(child.pid);
        const stop = (how) => {
            stopped ??= how;
            kill();
        };
        const cancel = () => stop('cancelled');
        const timeoutMs = (0,waiting/* timerMs */.Q2)(request.timeoutSeconds);
        let timer = setTimeout(() => stop('timeout'), timeoutMs);
        function end(how) {
            clearTimeout(timer);
            signal.removeEventListener('abort', cancel);
            process.off('exit', kill);
            resolve({ how: stopped ?? how, output });
        }
        signal.addEventListener('abort', cancel);
        process.on('exit', kill);
        for (const stream of [child.stdout, child.stderr]) {
            stream.setEncoding('utf8').on('data', (text) => {
                output = (output + text).slice(-KEPT_CHARS);
            });
        }
        child.on('error', () => end('missing'));
        child.on('exit', (status) => {
            if (!ON_WINDOWS)
                kill();
            clearTimeout(timer);
            const finish = () => end(status === 0 ? 'succeeded' : 'failed');
            timer = setTimeout(finish, DRAIN_MS);
            child.on('close', finish);
        });
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/command/scratch.js


const LEFT_OUT = new Set(['.git', '.signalforge', 'node_modules']);
const isBelow = (path, folder) => path.startsWith(`${folder}/`);
function staysInside(path) {
    return !(0,external_node_path_.isAbsolute)(path) && !path.split(/[/\\]/).includes('..');
}
/**
 * Lays the repository out again in `copy`. Only a folder with a replaced file in it is copied;
 * the rest are links, so that a large repository costs nothing.
 */
async function copyRepository({ repoRoot, projectPath }, copy, replacements) {
    const replaced = [...replacements.keys()].filter(staysInside);
    const packages = projectPath === '' ? 'dbt_packages' : `${projectPath}/dbt_packages`;
    const leadsToPackages = (path) => isBelow(`${packages}/`, path);
    /** A link within the repository must lead to the copy, where the replaced files are. */
    async function copyLink(path) {
        const real = await (0,promises_.realpath)((0,external_node_path_.join)(repoRoot, path)).catch(() => null);
        if (real === null)
            return;
        const inRepo = (0,external_node_path_.relative)(repoRoot, real);
        const isCopied = staysInside(inRepo) && !inRepo.split(external_node_path_.sep).some((name) => LEFT_OUT.has(name));
        const type = (await (0,promises_.stat)(real)).isDirectory() ? 'junction' : 'file';
        await (0,promises_.symlink)(isCopied ? (0,external_node_path_.join)(copy, inRepo) : real, (0,external_node_path_.join)(copy, path), type);
    }
    // dbt follows a link to one of its folders, but not the links inside one: hence `whole`.
    async function copyFolder(folder, whole) {
        await (0,promises_.mkdir)((0,external_node_path_.join)(copy, folder), { recursive: true });
        for (const entry of await (0,promises_.readdir)((0,external_node_path_.join)(repoRoot, folder), { withFileTypes: true })) {
            const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
            const [from, to] = [(0,external_node_path_.join)(repoRoot, path), (0,external_node_path_.join)(copy, path)];
            if (LEFT_OUT.has(entry.name) || replacements.has(path))
                continue;
            if (entry.isSymbolicLink())
                await copyLink(path);
            else if (entry.isDirectory()) {
                if (leadsToPackages(path))
                    await copyFolder(path, false);
                else if (whole || replaced.some((file) => isBelow(file, path)))
                    await copyFolder(path, true);
                else
                    await (0,promises_.symlink)(from, to, 'junction');
            }
            else if (entry.isFile()) {
                await (whole || process.platform === 'win32' ? (0,promises_.copyFile)(from, to) : (0,promises_.symlink)(from, to));
            }
        }
    }
    await copyFolder('', false);
    const root = await (0,promises_.realpath)(copy);
    for (const path of replaced) {
        const file = (0,external_node_path_.join)(copy, path);
        // Through a link, the write would land in the user's own files.
        if (!staysInside((0,external_node_path_.relative)(root, await nearestRealFolder((0,external_node_path_.dirname)(file)))))
            continue;
        const content = replacements.get(path);
        await (0,promises_.rm)(file, { force: true, recursive: true });
        if (!content)
            continue;
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, content);
    }
}
function nearestRealFolder(folder) {
    return (0,promises_.realpath)(folder).catch(() => nearestRealFolder((0,external_node_path_.dirname)(folder)));
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/command/words.js
var command_words = __webpack_require__(73776);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/command/index.js











const PARSE_CACHE = 'partial_parse.msgpack';
function deferralFlags({ deferral }, projectDir) {
    if (deferral === null)
        return [];
    const favor = deferral.favorsState ? ['--favor-state'] : [];
    return ['--defer', '--state', (0,external_node_path_.resolve)(projectDir, deferral.state), ...favor];
}
function settingsFlags(setup, last, args) {
    const { vars } = setup.project;
    const flag = (name, value) => (value ? [name, value] : []);
    return [
        ...flag('--profiles-dir', setup.profilesDir),
        ...flag('--profile', last.profile),
        ...flag('--target', last.target ?? setup.target),
        ...flag('--vars', Object.keys(vars).length > 0 ? JSON.stringify(vars) : undefined),
        ...(args[0] === 'parse' ? [] : deferralFlags(last, setup.project.dir)),
    ];
}
async function runIn(scratch, words, setup, { args, replacements, timeoutSeconds }) {
    const { project, host } = setup;
    const [copy, target] = [(0,external_node_path_.join)(scratch, 'repository'), (0,external_node_path_.join)(scratch, 'target')];
    await copyRepository(setup, copy, replacements);
    await (0,promises_.mkdir)(target);
    // With the user's parse cache, dbt reads only the replaced files again.
    await (0,promises_.copyFile)((0,external_node_path_.join)(project.artifactsDir, PARSE_CACHE), (0,external_node_path_.join)(target, PARSE_CACHE)).catch(() => undefined);
    return runProcess({
        words: [
            ...words,
            ...args,
            ...['--project-dir', (0,external_node_path_.join)(copy, setup.projectPath), '--target-path', target],
            ...['--log-path', (0,external_node_path_.join)(scratch, 'logs')],
            ...settingsFlags(setup, await (0,last_command/* readLastCommand */.M)(project.artifactsDir), args),
        ],
        // Relative paths in the profile, and launchers such as `uv run`, need the real folder.
        cwd: setup.workDir ?? project.dir,
        env: dbtEnvironment(host.env),
        timeoutSeconds,
        signal: host.signal,
    });
}
/**
 * Runs dbt on a scratch copy of the project with some files replaced, with the target, variables
 * and deferral of the user's last command. It throws only when the run is cancelled. On DuckDB a
 * command that connects needs the file's lock, so it must not overlap our own connection.
 */
async function runDbtOnCopy(setup, run) {
    const { host } = setup;
    const words = (0,command_words/* dbtWords */.q)(setup.command, host.cwd);
    if (words === null)
        return { how: 'forbidden', output: '' };
    let scratch;
    const remove = () => {
        if (scratch)
            (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
    };
    process.on('exit', remove);
    try {
        scratch = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'signalforge-dbt-'));
        const { how, output } = await runIn(scratch, words, setup, run);
        if (how === 'cancelled')
            throw new errors/* SignalForgeError */.G1('cancelled', 'The run was cancelled.');
        if (how !== 'succeeded')
            return { how, output: host.secrets.hide(output) };
        const manifest = await (0,dbt_manifest/* readManifest */.W)((0,external_node_path_.join)(scratch, 'target', 'manifest.json'));
        return manifest ? { how, manifest } : { how: 'failed', output: 'It wrote no manifest.' };
    }
    catch (error) {
        if (host.signal.aborted)
            throw error;
        return { how: 'failed', output: host.secrets.hide((0,errors/* messageOf */.bD)(error)) };
    }
    finally {
        process.off('exit', remove);
        remove();
    }
}


/***/ }),

/***/ 73776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ dbtWords)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
/** The program that is dbt and its first arguments; null for `none`. No shell reads it. */
function dbtWords(command, cwd) {
    const [program = 'dbt', ...rest] = (command?.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
    if (program.toLowerCase() === 'none')
        return null;
    const isRelativePath = /[/\\]/.test(program) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(program);
    return [isRelativePath ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, program) : program, ...rest];
}


/***/ }),

/***/ 25203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ connectionFailure),
/* harmony export */   KW: () => (/* binding */ cancelled),
/* harmony export */   c6: () => (/* binding */ LlmFailure),
/* harmony export */   fj: () => (/* binding */ NotSignedIn),
/* harmony export */   iU: () => (/* binding */ timedOut),
/* harmony export */   tG: () => (/* binding */ httpFailure)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _core_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13999);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);



class LlmFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1 {
    handling;
    constructor(errorCode, what, handling, details) {
        super(errorCode, what, details);
        this.handling = handling;
    }
}
/** There are no credentials to try. */
class NotSignedIn extends LlmFailure {
    constructor(what, { signIn: fix }, cause) {
        super('llm-auth', what, { lasting: true }, { fix, cause });
    }
}
const OUT_OF_MONEY = /spend(ing)?.(limit|cap)|usage limits?|credit balance|credits are depleted|insufficient_quota/i;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;
const MAX_MESSAGE_CHARS = 300;
function httpFailure(service, failure, settings, cause) {
    const { name } = service;
    const { status, message, errorCode } = failure;
    const reason = message?.replace(/\s+/g, ' ').slice(0, MAX_MESSAGE_CHARS).replace(/\.$/, '');
    if (status === null)
        return new NotSignedIn(`Cannot sign in to ${name}: ${reason}.`, service, cause);
    const said = reason ? `(${status}: ${reason}).` : `(${status}).`;
    const again = {
        retryAfterSeconds: (0,_core_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .retryAfterSeconds */ .C3)(failure.headers),
        maybeBilled: failure.midStream,
    };
    if (status === 402 || (status < 500 && OUT_OF_MONEY.test(`${errorCode} ${message}`))) {
        const fix = 'Raise the account’s spend limit or add credit; a retry cannot help.';
        const what = `The ${name} account has reached its spend limit ${said}`;
        return new LlmFailure('llm-rate-limit', what, { lasting: true }, { fix, cause });
    }
    if (status === 401 || status === 403 || failure.refusesCredentials) {
        const what = `${name} refused ${service.credential} ${said}`;
        return new LlmFailure('llm-auth', what, { lasting: true }, { fix: service.signIn, cause });
    }
    if (status === 429) {
        const what = `${name} limited the rate of requests ${said}`;
        return new LlmFailure('llm-rate-limit', what, { retry: 'rate-limit', ...again }, { cause });
    }
    if (status >= 500 || status === 408) {
        const what = `${name} ${status === 529 || status === 503 ? 'is overloaded' : 'failed'} ${said}`;
        return new LlmFailure('llm-unavailable', what, { retry: 'server', ...again }, { cause });
    }
    const what = `${name} refused a request to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(settings.model)} ${said}`;
    const keys = ['model', 'effort', 'max_output_tokens'].map((key) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`${settings.step}.${key}`));
    const fix = `Check ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWords */ .yZ)(keys)}, or set ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`${settings.step}.provider: rules`)}.`;
    return new LlmFailure('llm-rejected', what, { maybeBilled: failure.midStream }, { fix, cause });
}
function timedOut({ name }, { timeoutSeconds }) {
    const what = `${name} gave no whole reply within ${timeoutSeconds} s.`;
    const fix = `Run again later, raise ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)('llm.timeout_seconds')}, or lower ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)('llm.effort')}.`;
    return new LlmFailure('llm-unavailable', what, { retry: 'connection', maybeBilled: true }, { fix });
}
function systemCode(thrown) {
    if (!(thrown instanceof Error))
        return undefined;
    const own = 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
    return systemCode(thrown.cause) ?? own;
}
function connectionFailure({ name }, cause) {
    const reason = systemCode(cause);
    const maybeBilled = !NEVER_CONNECTED.test(reason ?? '');
    const happened = maybeBilled
        ? `The connection to ${name} ended without a whole reply`
        : `${name} could not be reached`;
    const what = `${happened}${reason ? ` (${reason})` : ''}.`;
    return new LlmFailure('llm-unavailable', what, { retry: 'connection', maybeBilled }, { cause });
}
function cancelled() {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1('cancelled', 'The run was stopped before the LLM answered.');
}


/***/ }),

/***/ 60642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ PRICES_AS_OF),
/* harmony export */   Hl: () => (/* binding */ promptTokens),
/* harmony export */   ft: () => (/* binding */ PRICED_MODELS),
/* harmony export */   ho: () => (/* binding */ costOf),
/* harmony export */   jz: () => (/* binding */ NO_TOKENS)
/* harmony export */ });
const PRICES_AS_OF = '2026-12-21';
const CACHE_WRITE_FACTOR = { '5m': 1.25, '1h': 2 };
function openAiPrice(input, output, cacheRead) {
    const cacheWrite = input * 1.25;
    const doubled = { input: input * 2, cacheRead: cacheRead * 2, cacheWrite: cacheWrite * 2 };
    const longPrompt = { ...doubled, output: output * 1.5, over: 272_000 };
    return { input, output, cacheRead, cacheWrite, longPrompt };
}
const PRICES = new Map([
    ['claude-sonnet-5-5', { input: 2, output: 10, cacheRead: 0.1 }],
    ['claude-opus-5-5', { input: 4, output: 20, cacheRead: 0.2 }],
    [
        'claude-haiku-5-5',
        {
            input: 0.1,
            output: 0.5,
            cacheRead: 0.01,
            longPrompt: { over: 100_000, input: 0.5, output: 2.5, cacheRead: 0.05 },
        },
    ],
    ['claude-sonnet-4-6', { input: 3, output: 15, cacheRead: 0.3 }],
    ['gpt-6.1-sol', openAiPrice(2, 10, 0.1)],
    ['gpt-6-sol', openAiPrice(2, 10, 0.2)],
    ['gpt-6-luna', openAiPrice(0.1, 0.5, 0.01)],
    // The list price. It is halved until the end of 2026, and a limit must not count on that.
    ['gemini-3.8-flash', { input: 1.5, output: 7.5, cacheRead: 0.15, cacheWrite: 1.5 }],
]);
/** Bedrock's ids wrap the model's own, and any id may end in a date. */
const AROUND_THE_NAME = /^([a-z-]+\.)?anthropic\.|^models\/|([-@]\d{8}|-\d{4}-\d\d-\d\d)?(-v\d(:\d)?)?$/g;
/** Bedrock charges a tenth more where requests must stay in one part of the world. */
const REGIONAL = /^(?!global\.)([a-z-]+\.)?anthropic\./;
const REGIONAL_PERCENT = 110;
const NO_TOKENS = { input: 0, cacheWrite: 0, cacheRead: 0, output: 0 };
const PRICED_MODELS = [...PRICES.keys()];
function promptTokens(tokens) {
    return tokens.input + tokens.cacheWrite + tokens.cacheRead;
}
/** In US dollars; null for a model whose price is not known. */
function costOf(settings, tokens) {
    const listed = PRICES.get(settings.model.replace(AROUND_THE_NAME, ''));
    if (!listed)
        return null;
    const { longPrompt } = listed;
    const price = longPrompt && promptTokens(tokens) > longPrompt.over ? longPrompt : listed;
    const cacheWrite = price.cacheWrite ?? price.input * CACHE_WRITE_FACTOR[settings.cacheTtl];
    const prompt = tokens.input * price.input +
        tokens.cacheWrite * cacheWrite +
        tokens.cacheRead * price.cacheRead;
    const percent = REGIONAL.test(settings.model) ? REGIONAL_PERCENT : 100;
    return ((prompt + tokens.output * price.output) * percent) / 1e8;
}


/***/ }),

/***/ 86935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ BYTES_PER_TOKEN),
/* harmony export */   S: () => (/* binding */ promptBytes)
/* harmony export */ });
/** For estimates, where no service has counted. */
const BYTES_PER_TOKEN = 3;
function promptBytes({ system, context, task, schema }) {
    return Buffer.byteLength(system + context + task + JSON.stringify(schema));
}


/***/ }),

/***/ 31973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j2: () => (/* binding */ catalogDocs),
  Ek: () => (/* binding */ marksAbove),
  uM: () => (/* binding */ readCatalog)
});

// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/from-catalog.js



/** A catalog's tags are a contract with no rules: they reach derived columns in the same way. */
function catalogMarks(node, sensitive, name = '') {
    const lookups = [{ nodeId: node.uniqueId }];
    return {
        file: name,
        table: node.identifier,
        schema: null,
        lookups,
        owner: null,
        rules: [],
        sensitive,
    };
}
/** An export may hold other tables, none at all, or the columns with no table around them. */
function withOneTable(value, { identifier }) {
    const items = (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(value).schema).map(values/* recordOf */.zv);
    const tables = items.filter(({ properties, logicalType }) => (0,values/* listOf */.c3)(properties).length > 0 || logicalType === 'object');
    const table = tables.find(({ name, physicalName }) => (0,values/* stringsOf */.iw)([name, physicalName]).some((each) => (0,words/* sameName */.q)(each, identifier))) ??
        tables[0] ??
        (items.some(({ logicalType }) => logicalType != null) ? undefined : items[0]);
    return { ...(0,values/* recordOf */.zv)(value), schema: [table ?? { name: identifier, properties: items }] };
}
/**
 * A catalog's ODCS export for one model. `name` stands where a file's path would. A pull request
 * cannot mend the catalog, so an export that cannot be read is listed as unchecked, and no error.
 */
async function catalogContract(node, { name, text, otherRules }) {
    const [{ NO_FILES, parseDocument }, { odcsContracts }, { sourceOf }] = await Promise.all([
        __webpack_require__.e(/* import() */ 6329).then(__webpack_require__.bind(__webpack_require__, 26329)),
        __webpack_require__.e(/* import() */ 4208).then(__webpack_require__.bind(__webpack_require__, 84208)),
        __webpack_require__.e(/* import() */ 4622).then(__webpack_require__.bind(__webpack_require__, 54622)),
    ]);
    const listed = (what, why) => ({
        file: name,
        line: null,
        column: null,
        assertion: { kind: 'unsupported', what, why },
    });
    const empty = catalogMarks(node, [], name);
    try {
        const document = parseDocument(name, text);
        const source = sourceOf({ ...document, value: withOneTable(document.value, node) });
        const [{ rules, owner, sensitive } = empty] = odcsContracts(source, NO_FILES);
        const others = otherRules.map((rule) => listed((0,words/* code */.aY)(rule), 'Only the catalog itself can run it.'));
        return {
            ...empty,
            owner,
            sensitive,
            rules: [...rules.map((rule) => ({ ...rule, line: null })), ...others],
        };
    }
    catch (error) {
        if (!(error instanceof errors/* SignalForgeError */.G1))
            throw error;
        const why = error.violations[0] ?? error.message;
        return { ...empty, rules: [listed('the whole contract', why)] };
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/catalog/facts.js



const WITHOUT_CATALOG = `Its tags are unknown, so this run uses ${(0,words/* code */.aY)('schema-only')}, and lacks its contracts, descriptions and lineage.`;
/** The sensitive columns of these nodes and of all above them. Null where the catalog cannot say. */
function marksAbove(run, nodes, lacks) {
    return run.attempt(async () => {
        const all = [...new Set(nodes.flatMap((node) => (0,ancestry/* withAncestors */.f$)(node, run.manifest)))];
        const tables = await Promise.all(all.map(run.tableOf));
        if (tables.every((table) => table === null))
            await run.catalog.checkSettings();
        return all.flatMap((node, index) => {
            const names = tables[index]?.columns
                .filter(({ sensitive }) => sensitive)
                .map(({ name }) => name);
            return names?.length ? [catalogMarks(node, names)] : [];
        });
    }, lacks);
}
/** A model that the base does not have is new, and is rightly unknown. */
async function noteUnknown(run, models) {
    const { catalog, state } = run;
    const expected = models.filter(({ uniqueId, materialized }) => materialized !== 'ephemeral' && (state === null || state.node(uniqueId)));
    const tables = await Promise.all(expected.map(run.tableOf));
    const [first, ...others] = expected.filter((_, index) => tables[index] === null);
    if (!first)
        return;
    const name = (0,words/* code */.aY)(catalog.namesOf(run.inProduction(first))[0] ?? first.name);
    const more = others.length > 0 ? `, nor those of ${(0,words/* count */.U9)(others.length, 'other model')}` : '';
    const hint = state === null ? ` If production has another name, give ${(0,words/* code */.aY)('state')}.` : '';
    run.note(`${catalog.name} has no table ${name}${more}, so no tag, contract or reader is known for it.${hint}`);
}
async function contractOf(run, node) {
    const { catalog } = run;
    const contract = await run.attempt(async () => {
        const table = await run.tableOf(node);
        return table && catalog.contract(table);
    }, 'Its contracts were not all checked.');
    return contract
        ? [await catalogContract(node, { ...contract, name: `${catalog.name}: ${contract.name}` })]
        : [];
}
/** Read before any value is: without the tags, no value may leave the warehouse. */
async function readCatalog({ config, request }, run, models) {
    if (run === null)
        return { config, contracts: [] };
    const marks = await marksAbove(run, models, WITHOUT_CATALOG);
    if (marks === null) {
        return {
            config: { ...config, safety: { ...config.safety, mode: 'schema-only' } },
            contracts: [],
        };
    }
    await noteUnknown(run, models);
    const enforced = request.command === 'prune-existing' ? [] : models;
    const contracts = await Promise.all(enforced.map((node) => contractOf(run, node)));
    return { config, contracts: [...marks, ...contracts.flat()] };
}
/** The catalog's descriptions of the model and its columns. The draft keeps those that are missing. */
async function catalogDocs(run, model) {
    const table = await run?.attempt(() => run.tableOf(model.node), 'Its descriptions were not offered.');
    if (!run || !table)
        return [];
    const described = model.columns
        .filter(({ nested }) => !nested)
        .map(({ name }) => ({
        column: name,
        text: table.columns.find((column) => (0,words/* sameName */.q)(column.name, name))?.description ?? '',
    }));
    return [{ column: null, text: table.description }, ...described]
        .filter(({ text }) => text !== '')
        .map((doc) => ({
        ...doc,
        author: 'rules',
        rationale: `it is the description in ${run.catalog.name}`,
    }));
}


/***/ }),

/***/ 9309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ withBreakingReach),
  o: () => (/* binding */ withReach)
});

// EXTERNAL MODULE: ./.cache/compiled/core/graph.js
var graph = __webpack_require__(20);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/settings.js
var settings = __webpack_require__(53852);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/affected.js
var impact_affected = __webpack_require__(23182);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/text.js
var impact_text = __webpack_require__(12965);
;// CONCATENATED MODULE: ./.cache/compiled/catalog/downstream.js
function across({ columns, certain }, edge) {
    const asset = edge.to;
    if (columns === null)
        return { asset, columns, certain };
    if (edge.columns === null)
        return { asset, columns: null, certain: false };
    const fed = edge.columns.filter(({ from }) => from.some((name) => columns.some((column) => name === column || name.startsWith(`${column}.`))));
    return fed.length === 0 ? null : { asset, columns: fed.map(({ to }) => to), certain };
}
/**
 * What lies downstream of the starts, outside dbt. It stops at dbt's own tables: the project's
 * lineage knows better which of them are reached, and those are among the starts. `found` is
 * filled as it goes, so that an outage midway loses nothing.
 */
async function assetsReached(catalog, starts, isDbts, found) {
    const seen = new Set();
    const record = (asset, certain) => void found.set(asset.id, { asset, certain: certain || found.get(asset.id)?.certain === true });
    // One at a time, since each reply also holds the edges of the next few.
    const queue = [...starts];
    for (const from of queue) {
        const key = JSON.stringify([from.asset.id, from.columns?.toSorted(), from.certain]);
        if (seen.has(key))
            continue;
        seen.add(key);
        for (const edge of await catalog.edgesFrom(from.asset)) {
            const next = isDbts(edge.to) ? null : across(from, edge);
            if (next === null)
                continue;
            record(next.asset, next.certain);
            if (edge.pipeline)
                record(edge.pipeline, next.certain);
            queue.push({ ...next, columns: next.columns && [...new Set(next.columns)] });
        }
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/catalog/readers.js

const INCOMPLETE = 'What lies outside dbt may be named only in part.';
/** A review lists no more of one kind, so no more owners are asked for. */
const MOST_OWNED = 6;
/** Steps on the way to a dashboard, named only where the catalog shows none. */
const PARTS_OF_DASHBOARD = ['dashboardDataModel', 'chart'];
const KINDS_FIRST = ['dashboard', 'pipeline'];
const dbtNames = new WeakMap();
function isDbts(run, { type, fullName }) {
    const names = dbtNames.get(run) ??
        new Set(run.manifest
            .nodes()
            // A source below a model is filled by something outside dbt.
            .filter(({ resourceType }) => resourceType !== 'source')
            .flatMap((node) => run.catalog.namesOf(run.inProduction(node)))
            .map((name) => name.toLowerCase()));
    dbtNames.set(run, names);
    return type === 'table' && names.has(fullName.toLowerCase());
}
async function startsOf(run, origins) {
    const starts = origins.map(async ({ uniqueId, columns, certain }) => {
        const node = run.manifest.node(uniqueId) ?? run.state?.node(uniqueId);
        const asset = node && (await run.tableOf(node));
        return asset
            ? [{ asset, certain, columns: columns?.map((name) => name.toLowerCase()) ?? null }]
            : [];
    });
    return (await Promise.all(starts)).flat();
}
async function readersOf(run, origins) {
    const found = new Map();
    await run.attempt(async () => assetsReached(run.catalog, await startsOf(run, origins), (asset) => isDbts(run, asset), found), INCOMPLETE);
    const hasDashboard = [...found.values()].some(({ asset }) => asset.type === 'dashboard');
    const rank = ({ asset }) => KINDS_FIRST.indexOf(asset.type) + 1 || Infinity;
    const named = [...found.values()]
        .filter(({ asset }) => !hasDashboard || !PARTS_OF_DASHBOARD.includes(asset.type))
        .sort((a, b) => Math.sign(rank(a) - rank(b)) || a.asset.name.localeCompare(b.asset.name, 'en'));
    return Promise.all(named.map(async (one) => {
        const { asset, certain } = one;
        const alike = named.filter((other) => other.asset.type === asset.type && other.certain === certain);
        const owners = alike.indexOf(one) < MOST_OWNED
            ? await run.attempt(() => run.catalog.owners(asset), INCOMPLETE)
            : null;
        const kind = asset.type.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
        return { kind, name: asset.name, owner: owners?.join(', ') || null, certain };
    }));
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/catalog/reach.js





/** Reads after a sentence on what dbt knows. `affected` is what that sentence was made from. */
async function impactOutside(run, { nodeId, column }, affected) {
    const own = { uniqueId: nodeId, columns: column === null ? null : [column], certain: true };
    const models = affected
        .filter(({ kind }) => kind === 'model')
        .map(({ uniqueId, columns, certain }) => ({ uniqueId, columns: columns ?? null, certain }));
    const text = (0,impact_text/* impactText */.Y)(await readersOf(run, [own, ...models]));
    return text && `Outside dbt: ${text.charAt(0).toLowerCase()}${text.slice(1)}`;
}
const bothImpacts = (inside, outside) => [inside, outside].filter(Boolean).join(' ') || null;
async function withFindingsReach(run, timed) {
    const { node, project, lineage } = timed.outcome.model;
    const findings = [];
    for (const finding of timed.outcome.findings) {
        // Rows that repeat or are missing reach every reader, whichever columns it takes.
        const isOfRows = finding.grain || finding.artifact_id.includes(settings/* VOLUME_TEST */.uK);
        const subject = { nodeId: node.uniqueId, column: isOfRows ? null : finding.column };
        const affected = (0,impact_affected/* findAffected */.a)({ manifest: project.manifest, lineage, ...subject });
        findings.push({
            ...finding,
            impact: bothImpacts(finding.impact, await impactOutside(run, subject, affected)),
        });
    }
    return { ...timed, outcome: { ...timed.outcome, findings } };
}
/** Below a model that went uncompared, anything may have changed. */
function uncomparedBelow(run, { model_unique_id: id }, all) {
    const compared = new Set(all.filter(({ status }) => status !== 'not-compared').map((each) => each.model_unique_id));
    const ids = (0,graph/* reachableFrom */.i)([id], (parent) => run.manifest
        .children(parent)
        .map(({ uniqueId }) => uniqueId)
        .filter((child) => !compared.has(child)));
    return ids.slice(1).map((uniqueId) => ({ uniqueId, columns: null, certain: false }));
}
async function withChangesReach(run, changes) {
    const reached = [];
    for (const change of changes) {
        const columns = change.rows_added || change.rows_removed
            ? null
            : change.columns
                .filter(({ status }) => status !== 'unstable' && status !== 'added')
                .map(({ name }) => name);
        const origins = change.status === 'changed' && columns?.length !== 0
            ? [
                { uniqueId: change.model_unique_id, columns, certain: true },
                ...uncomparedBelow(run, change, changes),
            ]
            : [];
        reached.push({
            ...change,
            consumers: [...change.consumers, ...(await readersOf(run, origins))],
        });
    }
    return reached;
}
/** A change breaks something if anything known reads it, and now the catalog's readers are known. */
async function withBreakingReach(run, changes, affected) {
    const reached = [];
    for (const [index, change] of changes.entries()) {
        const subject = { nodeId: change.model_unique_id, column: change.column };
        const outside = change.kind.startsWith('test-')
            ? null
            : await impactOutside(run, subject, affected[index] ?? []);
        reached.push(outside === null
            ? change
            : { ...change, severity: 'breaking', impact: bothImpacts(change.impact, outside) });
    }
    return reached;
}
/** Names what findings and changes of data reach outside dbt, and adds the catalog's notes. */
async function withReach(run, reviewed, ofRun) {
    if (run === null)
        return { finished: reviewed, ofRun };
    const changes = await withChangesReach(run, ofRun.data_changes ?? []);
    const finished = await Promise.all(reviewed.map((each) => withFindingsReach(run, each)));
    return {
        finished,
        ofRun: { ...ofRun, data_changes: changes, notes: [...run.notes, ...(ofRun.notes ?? [])] },
    };
}


/***/ }),

/***/ 99420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ eachModel)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/proposals.js
function createProposals(nodes) {
    const byId = new Map(nodes.map((node) => [node.uniqueId, node]));
    const resolvers = new Map();
    const published = new Map();
    const parentsFirst = [];
    function add(id) {
        const node = byId.get(id);
        if (!node || published.has(id))
            return;
        published.set(id, new Promise((resolve) => resolvers.set(id, resolve)));
        node.parentIds.forEach(add);
        parentsFirst.push(node);
    }
    nodes.forEach(({ uniqueId }) => add(uniqueId));
    return {
        parentsFirst,
        publish: (node, tests) => resolvers.get(node.uniqueId)?.(tests),
        async upstreamOf(node) {
            const earlier = parentsFirst.slice(0, Math.max(0, parentsFirst.indexOf(node)));
            const proposed = new Map();
            for (const { uniqueId } of earlier.filter((other) => node.parentIds.includes(other.uniqueId))) {
                proposed.set(uniqueId, (await published.get(uniqueId)) ?? []);
            }
            return proposed;
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/model-error.js
var model_error = __webpack_require__(36539);
// EXTERNAL MODULE: ./.cache/compiled/checks/volume/as-of.js
var as_of = __webpack_require__(8323);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/lineage.js + 14 modules
var sql_lineage = __webpack_require__(87041);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/model-context.js




/** YAML may list few of a model's columns, or none; its SQL usually names them all. */
function withColumnsFromSql(table, lineage, dialect) {
    const shape = table.columnsFrom === 'yaml' ? lineage.shapeOf(table.node.uniqueId) : null;
    if (!shape?.allColumnsKnown)
        return table;
    const columns = shape.columns.map(({ name }) => table.columns.find((declared) => (0,words/* sameName */.q)(declared.name, name)) ??
        dialect.column(/^\w+$/.test(name) ? dialect.fold(name) : name, ''));
    return { ...table, columns, columnsFrom: 'sql' };
}
async function modelContext(selected, services) {
    const { project, dialect, parser, tables } = services;
    // It may have been given compiled SQL since it was selected.
    const node = project.manifest.node(selected.uniqueId) ?? selected;
    const [table, found] = await Promise.all([
        tables.forReview(node),
        Promise.all(node.parentIds.map(tables.find)),
    ]);
    (0,limits/* checkColumnCount */.sV)(table.columns.length, node.uniqueId);
    const parents = found.filter((parent) => parent !== null);
    const lineage = (0,sql_lineage/* lineageAround */.f)([table, ...parents], {
        manifest: project.manifest,
        parser,
        dialect,
    });
    return {
        ...withColumnsFromSql(table, lineage, dialect),
        project,
        dialect,
        parents: parents.map((parent) => withColumnsFromSql(parent, lineage, dialect)),
        existingTests: (0,as_of/* testsAsOf */.PU)(project.manifest.testsOf(node.uniqueId), services.asOf),
        shape: lineage.shapeOf(node.uniqueId),
        lineage,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/each-model.js




/** Enough to keep the LLM and the warehouse busy; each has its own limit besides. */
const MODELS_AT_ONCE = { local: 8, remote: 16 };
/** Runs models side by side and gives their results in order. One failure stops no other model. */
async function eachModel(services, nodes, work, changes) {
    const { host } = services;
    const proposals = createProposals(nodes);
    const results = new Map();
    const atOnce = MODELS_AT_ONCE[services.dialect.traits.runsInProcess ? 'local' : 'remote'];
    await (0,p_limit/* default */.A)(atOnce).map(proposals.parentsFirst, async (node, index) => {
        const recordError = (error) => services.recordError((0,model_error/* ofModel */.b)(node, error));
        try {
            if (host.signal.aborted)
                return;
            const started = performance.now();
            host.progress({
                event: 'model',
                model: node.uniqueId,
                index: index + 1,
                total: nodes.length,
            });
            const model = {
                ...(await modelContext(node, services)),
                change: changes?.get(node.uniqueId),
            };
            const outcome = await work({ ...services, recordError }, model, proposals);
            results.set(node, { outcome, seconds: (performance.now() - started) / 1000 });
        }
        catch (error) {
            recordError(error);
        }
        finally {
            proposals.publish(node, []);
        }
    });
    return nodes.flatMap((node) => results.get(node) ?? []);
}


/***/ }),

/***/ 43999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ finish)
});

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/ignored.js
var ignored = __webpack_require__(2907);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/yaml-files.js



/** The project's YAML files as they are now. dbt reads a model's entry from any of its folders. */
async function listYamlFiles(project) {
    const { dir, modelPaths, testPaths, macroPaths, otherPaths } = project;
    const folders = new Set([modelPaths, testPaths, macroPaths, otherPaths].flat());
    const paths = [];
    for (const folder of folders) {
        const names = await (0,promises_.readdir)((0,external_node_path_.join)(dir, folder), { recursive: true }).catch(() => []);
        for (const name of names.filter((each) => /\.ya?ml$/.test(each)).sort()) {
            const path = external_node_path_.posix.join(folder, name.replaceAll('\\', '/'));
            if (!(await (0,ignored/* isIgnoredByDbt */.O)(dir, path)))
                paths.push(path);
        }
    }
    return paths;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/binary-diff.js


const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const LINE_LENGTHS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** git takes UTF-16 for binary. It applies such a patch only to the very blob that is named. */
function binaryPatch(before, after) {
    const index = `index ${blobId(before)}..${blobId(after)}\n`;
    return `${index}GIT binary patch\n${literal(after)}${literal(before)}`;
}
function blobId(content) {
    if (content === null)
        return '0'.repeat(40);
    return (0,external_node_crypto_.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}
function literal(content) {
    const packed = (0,external_node_zlib_.deflateSync)(content ?? new Uint8Array());
    let lines = '';
    for (let offset = 0; offset < packed.length; offset += LINE_LENGTHS.length) {
        const chunk = packed.subarray(offset, offset + LINE_LENGTHS.length);
        lines += `${LINE_LENGTHS.charAt(chunk.length - 1)}${base85(chunk)}\n`;
    }
    return `literal ${content?.length ?? 0}\n${lines}\n`;
}
function base85(bytes) {
    const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
    let text = '';
    for (let offset = 0; offset < padded.length; offset += 4) {
        const word = padded.readUInt32BE(offset);
        for (const power of [4, 3, 2, 1, 0])
            text += BASE85.charAt(Math.floor(word / 85 ** power) % 85);
    }
    return text;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/line-diff.js

/**
 * The time of a plain diff grows with the square of the changes. Lines that occur once on each
 * side, such as the names of models, first cut the files into small pieces.
 */
function replacements(before, after) {
    const found = [];
    const inAfter = soleOccurrences(after);
    let [oldStart, newStart] = [0, 0];
    const compareUpTo = (oldEnd, newEnd) => {
        if (oldEnd > oldStart || newEnd > newStart) {
            found.push(...comparePiece(before, after, { oldStart, oldEnd, newStart, newEnd }));
        }
        [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
    };
    for (const [line, oldIndex] of soleOccurrences(before)) {
        const newIndex = inAfter.get(line) ?? -1;
        if (oldIndex >= oldStart && newIndex >= newStart)
            compareUpTo(oldIndex, newIndex);
    }
    compareUpTo(before.length, after.length);
    return found;
}
/** Each line's position, or -1 for a line that repeats. */
function soleOccurrences(lines) {
    const positions = new Map();
    lines.forEach((line, index) => positions.set(line, positions.has(line) ? -1 : index));
    return positions;
}
function comparePiece(before, after, piece) {
    if (piece.oldStart === piece.oldEnd || piece.newStart === piece.newEnd)
        return [piece];
    const parts = (0,array/* diffArrays */.E)(before.slice(piece.oldStart, piece.oldEnd), after.slice(piece.newStart, piece.newEnd));
    const found = [];
    let { oldStart, newStart } = piece;
    for (const part of parts) {
        const oldEnd = oldStart + (part.added ? 0 : part.count);
        const newEnd = newStart + (part.removed ? 0 : part.count);
        if (part.added || part.removed)
            found.push({ oldStart, oldEnd, newStart, newEnd });
        [oldStart, newStart] = [oldEnd, newEnd];
    }
    return found;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/unified-diff.js





function unifiedDiff(changes, options) {
    return changes.map((change) => fileDiff(change, options)).join('');
}
function fileDiff({ path, before, after }, options) {
    if (before === after || (before && after && Buffer.compare(before, after) === 0))
        return '';
    const fullPath = external_node_path_.posix.join(options.prefix, path);
    const [oldName, newName] = [gitName(`a/${fullPath}`), gitName(`b/${fullPath}`)];
    const header = [
        `diff --git ${oldName} ${newName}\n`,
        before ? '' : 'new file mode 100644\n',
        after ? '' : 'deleted file mode 100644\n',
    ].join('');
    const isText = [before, after].every((side) => !side || ((0,external_node_buffer_.isUtf8)(side) && !side.includes(0)));
    if (!isText && !options.readable)
        return header + binaryPatch(before, after);
    const decode = (side) => {
        if (side === null)
            return Buffer.alloc(0);
        if (!isText)
            return Buffer.from((0,core_text/* decodeText */.g7)(side, path).text);
        return Buffer.from(side.buffer, side.byteOffset, side.length);
    };
    const body = hunks(decode(before), decode(after), options.contextLines);
    if (body === '')
        return header;
    const end = fullPath.includes(' ') ? '\t\n' : '\n';
    const oldSide = before ? oldName + end : '/dev/null\n';
    const newSide = after ? newName + end : '/dev/null\n';
    return `${header}--- ${oldSide}+++ ${newSide}${body}`;
}
function gitName(name) {
    const escaped = name.replace(/["\\]|\p{Cc}/gu, (char) => [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''));
    return escaped === name ? name : `"${escaped}"`;
}
const NEWLINE = 0x0a;
const BLOCK = 1024;
const SPARE_LINES = 50;
/** Leaves out the whole blocks that both sides start and end with, but for the context. */
function changedPart(before, after, context) {
    const shortest = Math.min(before.length, after.length);
    const agree = (oldAt, newAt) => before.compare(after, newAt, newAt + BLOCK, oldAt, oldAt + BLOCK) === 0;
    let [head, tail] = [0, 0];
    while (head + BLOCK <= shortest && agree(head, head))
        head += BLOCK;
    while (head + tail + BLOCK <= shortest &&
        agree(before.length - tail - BLOCK, after.length - tail - BLOCK)) {
        tail += BLOCK;
    }
    // Twice the context and more: among equal lines a change can be placed further out.
    for (let line = 0; line < 2 * context + SPARE_LINES; line += 1) {
        head = head < 2 ? 0 : before.lastIndexOf(NEWLINE, head - 2) + 1;
        const next = before.indexOf(NEWLINE, before.length - tail);
        tail = next === -1 ? 0 : before.length - next - 1;
    }
    const lines = (side) => side.toString('utf8', head, side.length - tail).match(/[^\n]*\n|[^\n]+/g) ?? [];
    let skippedLines = 0;
    for (let at = 0; at < head; at = before.indexOf(NEWLINE, at) + 1)
        skippedLines += 1;
    return { skippedLines, before: lines(before), after: lines(after) };
}
function hunks(oldBytes, newBytes, context) {
    const { skippedLines, before, after } = changedPart(oldBytes, newBytes, context);
    const range = (start, end) => `${skippedLines + start + (end > start ? 1 : 0)},${end - start}`;
    return nearbyGroups(replacements(before, after), context)
        .map(({ span, members }) => {
        const lead = Math.min(context, span.oldStart);
        const trail = Math.min(context, before.length - span.oldEnd);
        let copied = span.oldStart - lead;
        let body = '';
        for (const member of members) {
            body += marked(' ', before.slice(copied, member.oldStart));
            body += marked('-', before.slice(member.oldStart, member.oldEnd));
            body += marked('+', after.slice(member.newStart, member.newEnd));
            copied = member.oldEnd;
        }
        const oldRange = range(span.oldStart - lead, span.oldEnd + trail);
        const newRange = range(span.newStart - lead, span.newEnd + trail);
        return `@@ -${oldRange} +${newRange} @@\n${body}${marked(' ', before.slice(copied, copied + trail))}`;
    })
        .join('');
}
function nearbyGroups(all, context) {
    const groups = [];
    for (const next of all) {
        const group = groups.at(-1);
        if (group && next.oldStart - group.span.oldEnd <= 2 * context) {
            group.span = { ...group.span, oldEnd: next.oldEnd, newEnd: next.newEnd };
            group.members.push(next);
        }
        else {
            groups.push({ span: next, members: [next] });
        }
    }
    return groups;
}
function marked(mark, lines) {
    const ending = (line) => line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n';
    return lines.map((line) => mark + line + ending(line)).join('');
}

// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/items.js


function itemsOf({ docs, tests, removals }) {
    return [...docs, ...tests, ...removals];
}
/** Parts a proposal into what may be placed and what may not. */
function without(proposal, reasonOf) {
    const isKept = (item) => reasonOf(item) === undefined;
    const { docs, tests, removals } = proposal;
    return {
        proposal: {
            ...proposal,
            docs: docs.filter(isKept),
            tests: tests.filter(isKept),
            removals: removals.filter(isKept),
        },
        leftOut: itemsOf(proposal).flatMap((item) => isKept(item) ? [] : { item, reason: reasonOf(item) ?? '' }),
    };
}
const MOST_NAMED = 3;
/** One sentence for each reason. */
function notesOn(leftOut) {
    return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
        const labels = leftOut
            .filter((entry) => entry.reason === reason)
            .map(({ item }) => label(item));
        const rest = labels.splice(MOST_NAMED).length;
        const names = (0,words/* joinWords */.yZ)(rest > 0 ? [...labels, (0,words/* count */.U9)(rest, 'other')] : labels);
        return `Not in the patch, because ${reason}: ${names}.`;
    });
}
function label(item) {
    if ('uniqueId' in item)
        return `removing ${(0,words/* code */.aY)(item.name)}`;
    if ('basis' in item)
        return (0,specs/* testLabel */.xW)(item.spec, item.asserts);
    return item.column === null ? 'the description' : `the description of ${(0,words/* code */.aY)(item.column)}`;
}

// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 3 modules
var yaml = __webpack_require__(20737);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/value.js

/** Stands where a list item or a key's value was, so that its neighbours keep their paths. */
const REMOVED = Symbol('removed');
function isMapping(value) {
    return (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);
}
function asMapping(value) {
    return isMapping(value) ? value : {};
}
function valueAt(root, path) {
    return path.reduce((value, step) => (typeof step === 'number' ? (0,values/* listOf */.c3)(value)[step] : asMapping(value)[step]), root);
}
/** A copy with `value` at `path`. All that is off the path keeps its identity. */
function withValue(root, path, value) {
    const [step, ...rest] = path;
    if (step === undefined)
        return value;
    const child = withValue(valueAt(root, [step]), rest, value);
    if (typeof step === 'string')
        return withKey(asMapping(root), step, child);
    const list = [...(0,values/* listOf */.c3)(root)];
    list[step] = child;
    return list;
}
function withKey(mapping, key, value) {
    if (key in mapping)
        return { ...mapping, [key]: value };
    const entries = Object.entries(mapping);
    entries.splice(positionOf(key, Object.keys(mapping)), 0, [key, value]);
    return Object.fromEntries(entries);
}
/** Where people put a new key: what describes a thing after its name, its long lists last. */
function positionOf(key, keys) {
    if (key === 'description' || key === 'quote') {
        return keys.findLastIndex((other) => ['name', 'v', 'quote'].includes(other)) + 1;
    }
    const firstLongList = keys.findIndex((other) => other === 'columns' || other === 'versions');
    return firstLongList > 0 ? firstLongList : keys.length;
}
/** The value as it reads once the removals are carried out. */
function withoutRemoved(value) {
    if (Array.isArray(value))
        return value.filter((item) => item !== REMOVED).map(withoutRemoved);
    if (!isMapping(value))
        return value;
    const kept = Object.entries(value).filter(([, child]) => child !== REMOVED);
    return Object.fromEntries(kept.map(([key, child]) => [key, withoutRemoved(child)]));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/entry-search.js





/**
 * Finds the file that holds a model's entry now. It may have been written or moved since dbt last
 * ran, and dbt refuses a project that describes a model twice.
 */
function entryFinder(listYaml, read) {
    const paths = (0,lazy/* once */.Oo)(listYaml);
    // A file that cannot be read holds no entry that dbt could read.
    const textOf = (0,lazy/* onceEach */.fF)((path) => read(path)
        .then((bytes) => (bytes ? (0,core_text/* decodeText */.g7)(bytes, path).text : ''))
        .catch(() => ''));
    const modelsIn = (0,lazy/* onceEach */.fF)((path) => textOf(path)
        .then((text) => (0,yaml/* parseYaml */.h)(text, { file: path, code: 'schema-file-invalid' }).value)
        .then((root) => (0,values/* listOf */.c3)(valueAt(root, ['models'])).map((each) => String(asMapping(each).name)))
        .catch(() => []));
    return async ({ name }) => {
        for (const path of await paths()) {
            if ((await textOf(path)).includes(name) && (await modelsIn(path)).includes(name))
                return path;
        }
        return null;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/jinja.js
const OPENER = /\{(?=[{%#])/g;
/** dbt wraps a test argument of this form in braces and runs it. */
const BARE_CALL = /^\s*(?:env_var|ref|var|source|doc)\s*\(.+\)\s*$/s;
const ARGUMENT = String.raw `\s*(?:(?:v|version)\s*=\s*)?(?:'[^'\\{}\n]*'|"[^"\\{}\n]*"|[\d.]+)\s*`;
const call = (names) => String.raw `(?:${names})\s*\(${ARGUMENT}(?:,${ARGUMENT})*\)`;
const NODE_CALL = new RegExp(`^${call('ref|source')}$`);
const NODE_TAG = new RegExp(String.raw `\{\{\s*${call('ref|source')}\s*\}\}`, 'g');
const DOC_TAG = new RegExp(String.raw `\{\{-?\s*${call('doc')}\s*-?\}\}`, 'g');
function hasJinja(text) {
    return text.search(OPENER) !== -1;
}
/** Parts the braces. `{% raw %}` would not do: dbt renders some descriptions twice. */
function inertText(text) {
    return text.replace(OPENER, '{ ');
}
/** Whether dbt would run any part of a generic test's argument. */
function isLiveArgument(value) {
    if (Array.isArray(value))
        return value.some(isLiveArgument);
    return typeof value === 'string' && (hasJinja(value) || BARE_CALL.test(value));
}
const isNodeCall = (value) => typeof value === 'string' && NODE_CALL.test(value);
/** Whether the text calls `doc()`, and holds no other Jinja. */
const callsDocAlone = (text) => hasJinja(text) && !hasJinja(text.replace(DOC_TAG, '{doc}'));
function hasJinjaBeyondNodeCalls(sql) {
    // The stand-in keeps one brace, so that a brace just before a call is seen too.
    return hasJinja(sql.replace(NODE_TAG, '{node}'));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/positions.js

/** Splices at one offset land in the order given. */
function applySplices(text, splices) {
    const parts = [];
    let copied = 0;
    for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
        parts.push(text.slice(copied, splice.start), splice.text);
        copied = Math.max(copied, splice.end);
    }
    return parts.join('') + text.slice(copied);
}
const insertion = (at, text) => ({ start: at, end: at, text });
const deletion = (start, end) => ({ start, end, text: '' });
function startOf(item) {
    if ((0,dist/* isPair */.tO)(item))
        return startOf(item.key);
    return (0,dist/* isNode */.Ll)(item) ? (item.range?.[0] ?? 0) : 0;
}
/** Just past the last character of the value. A block's own range also takes in what follows it. */
function endOf(item) {
    if ((0,dist/* isPair */.tO)(item))
        return endOf(item.value ?? item.key);
    if ((0,dist/* isCollection */.P3)(item) && !item.flow)
        return endOf(item.items.at(-1));
    return (0,dist/* isNode */.Ll)(item) ? (item.range?.[1] ?? 0) : 0;
}
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
/** The offset of the line break that ends the line, or the end of the text. */
function lineEnd(text, offset) {
    const newline = text.indexOf('\n', offset);
    if (newline === -1)
        return text.length;
    return text[newline - 1] === '\r' ? newline - 1 : newline;
}
function lastLineEnd(text, item) {
    return lineEnd(text, endOf(item) - 1);
}
function columnOf(text, offset) {
    return offset - lineStart(text, offset);
}
function beginsLine(text, offset) {
    return text.slice(lineStart(text, offset), offset).trim() === '';
}
/** The column where the line's content starts, past its indentation and list dashes. */
function contentColumn(text, offset) {
    const before = text.slice(lineStart(text, offset), offset);
    return /^ *(?:- +)*/.exec(before)?.[0].length ?? 0;
}
function keyOf(pair) {
    return (0,dist/* isScalar */.jn)(pair.key) && typeof pair.key.value === 'string' ? pair.key.value : null;
}
/** Leaves out keys that `<<:` brings in. Of two equal keys the last counts, as in dbt. */
function ownPair(map, key) {
    return map.items.findLast((pair) => keyOf(pair) === key);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/style.js


const TESTS_KEYS = ['data_tests', 'tests'];
const DEFAULT_STYLE = {
    lineBreak: '\n',
    mapIndent: 2,
    listIndent: 2,
    dashWidth: 2,
    spacedLists: new Set(['models']),
    testsKey: null,
    flowTests: false,
};
/** The earliest wins a tie. */
function commonest(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
function detectStyle(text, document, fallback) {
    const mapIndents = [];
    const listIndents = [];
    const dashWidths = [];
    const testsKeys = [];
    const flowTests = [];
    const gaps = { models: [], columns: [] };
    (0,dist/* visit */.YR)(document, {
        Pair(_, pair) {
            const { value } = pair;
            const key = keyOf(pair) ?? '';
            if (TESTS_KEYS.includes(key) && (0,dist/* isSeq */.oP)(value) && value.items.length > 0) {
                testsKeys.push(key);
                if (value.items.every(dist/* isScalar */.jn))
                    flowTests.push(value.flow === true);
            }
            if (!((0,dist/* isMap */.jh)(value) || (0,dist/* isSeq */.oP)(value)) || value.flow)
                return;
            const keyColumn = contentColumn(text, startOf(pair));
            if ((0,dist/* isMap */.jh)(value)) {
                mapIndents.push(contentColumn(text, startOf(value)) - keyColumn);
                return;
            }
            listIndents.push(columnOf(text, startOf(value)) - keyColumn);
            dashWidths.push(dashWidthOf(text, value));
            if (key === 'models' || key === 'columns')
                gaps[key].push(...blankGaps(text, value));
        },
    });
    const listIndent = commonest(listIndents.filter((indent) => indent >= 0));
    const spaced = Object.entries(gaps).filter(([key, blanks]) => commonest(blanks) ?? fallback.spacedLists.has(key));
    return {
        lineBreak: /\r?\n/.exec(text)?.[0] ?? fallback.lineBreak,
        mapIndent: commonest(mapIndents.filter((indent) => indent > 0)) ?? (listIndent || fallback.mapIndent),
        listIndent: listIndent ?? fallback.listIndent,
        dashWidth: commonest(dashWidths) ?? fallback.dashWidth,
        spacedLists: new Set(spaced.map(([key]) => key)),
        testsKey: commonest(testsKeys) ?? fallback.testsKey,
        flowTests: commonest(flowTests) ?? fallback.flowTests,
    };
}
function dashWidthOf(text, list) {
    const dash = startOf(list);
    return /^- +(?=[^\s#])/.exec(text.slice(dash, dash + 10))?.[0].length ?? 2;
}
/** For each two neighbours in a block list, whether a blank line parts them. */
function blankGaps(text, list) {
    return list.items.slice(1).map((item, index) => {
        const between = text.slice(lastLineEnd(text, list.items[index]), startOf(item));
        return /\n[ \t]*\r?\n/.test(between);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/entry.js





function findModelEntry(root, node) {
    const models = (0,values/* listOf */.c3)(valueAt(root, ['models'])).map(asMapping);
    const found = models.findIndex(({ name }) => String(name) === node.name);
    const path = ['models', found === -1 ? models.length : found];
    const versions = (0,values/* listOf */.c3)(models[found]?.versions).map(asMapping);
    const own = versions.findIndex(({ v }) => isVersion(v, node.version));
    return {
        path,
        versionPath: own === -1 ? null : [...path, 'versions', own],
        otherVersions: versions.filter((_, index) => index !== own),
    };
}
function isVersion(written, version) {
    return typeof written === 'number' ? written === Number(version ?? NaN) : written === version;
}
const isNamedByJinja = (entry) => hasJinja(String(asMapping(entry).name));
/** Whether the manifest has an entry from this file that only dbt could tell from the others. */
function isHiddenByJinja(root, model, node) {
    if (valueAt(root, model.path) === undefined) {
        return node.patchPath !== null && (0,values/* listOf */.c3)(valueAt(root, ['models'])).some(isNamedByJinja);
    }
    return model.versionPath === null && model.otherVersions.some(({ v }) => hasJinja(String(v)));
}
/** Whether a version takes this column from the list that all versions share. */
function inherits(version, column) {
    const filter = (0,values/* listOf */.c3)(version.columns)
        .map(asMapping)
        .find((item) => 'include' in item || 'exclude' in item);
    if (!filter)
        return true;
    const included = !Array.isArray(filter.include) || filter.include.includes(column);
    return included && !(0,values/* listOf */.c3)(filter.exclude).includes(column);
}
/**
 * The last first: of a column listed twice, dbt runs the tests of both and reads the rest from the
 * last. This runs for every edit of a wide model, so it does as little as it can for each column.
 */
function indexesOfColumn(columns, name) {
    const indexesWhere = (matches) => {
        const found = [];
        for (let index = columns.length - 1; index >= 0; index -= 1) {
            if (matches(columns[index]?.name))
                found.push(index);
        }
        return found;
    };
    const exact = indexesWhere((other) => other === name);
    if (exact.length > 0)
        return exact;
    const bare = (0,words/* unquoted */.qZ)(name);
    return indexesWhere((other) => typeof other === 'string' && (0,words/* sameName */.q)((0,words/* unquoted */.qZ)(other), bare));
}
/** The entries that list a column for this model, the one that dbt prefers first. */
function listingsOf(root, model, name) {
    const listing = (holder) => {
        const columns = (0,values/* listOf */.c3)(valueAt(root, [...holder, 'columns']));
        return indexesOfColumn(columns, name).map((index) => {
            const listed = asMapping(columns[index]);
            const sharedByVersions = holder === model.path && model.otherVersions.some((other) => inherits(other, listed.name));
            return { path: [...holder, 'columns', index], listed, sharedByVersions };
        });
    };
    if (model.versionPath === null)
        return listing(model.path);
    const version = asMapping(valueAt(root, model.versionPath));
    return [
        ...listing(model.versionPath),
        ...listing(model.path).filter(({ listed }) => inherits(version, listed?.name)),
    ];
}
/** Whether the manifest has a column that the file can only have listed under a Jinja name. */
function isListedByJinja(root, model, node, name) {
    const listed = [model.path, model.versionPath ?? model.path].flatMap((holder) => (0,values/* listOf */.c3)(valueAt(root, [...holder, 'columns'])));
    return (listed.some(isNamedByJinja) &&
        node.declaredColumns.some((each) => (0,words/* sameName */.q)((0,words/* unquoted */.qZ)(each.name), name)));
}
/** The place for a column that is not listed. Other versions may lack it, so it goes under this one. */
function newColumnEntry(root, model) {
    const list = [...(model.versionPath ?? model.path), 'columns'];
    const path = [...list, (0,values/* listOf */.c3)(valueAt(root, list)).length];
    return { path, listed: null, sharedByVersions: false };
}
/** The key that holds an entry's tests. dbt refuses an entry with both. */
function testsKeyOf(holder) {
    const entry = asMapping(holder);
    const present = TESTS_KEYS.filter((key) => key in entry);
    return present.find((key) => (0,values/* listOf */.c3)(entry[key]).length > 0) ?? present[0];
}
function testsOf(holder) {
    return (0,values/* listOf */.c3)(asMapping(holder)[testsKeyOf(holder) ?? '']);
}
/**
 * The entry whose model-level tests this model runs. A version's own list replaces the shared
 * one, so it reads the shared list only while it has none.
 */
function modelTestsHolder(root, model) {
    const hasOwn = (version) => testsKeyOf(version) !== undefined;
    const { path, versionPath } = model;
    const nothingToInherit = testsOf(valueAt(root, path)).length === 0;
    if (versionPath && (nothingToInherit || hasOwn(valueAt(root, versionPath)))) {
        return { path: versionPath, sharedByVersions: false };
    }
    return { path, sharedByVersions: !model.otherVersions.every(hasOwn) };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/patch/project-files.js
var project_files = __webpack_require__(68970);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/refusal.js

const REASONS = {
    shared: (path) => `its place in ${path} is shared through a YAML anchor`,
    layout: (path) => `its place in ${path} is written in a form that cannot be extended safely`,
    versions: (path) => `its place in ${path} is shared with other versions of the model`,
    contract: (path) => `${path} does not list the column, and the model’s contract is enforced`,
    present: (path) => `${path} already has it`,
    'not-found': (path) => `it could not be singled out in ${path}`,
    jinja: () => 'dbt would run part of its text as Jinja',
    'jinja-name': (path) => `its entry in ${path} seems to be named by Jinja, and a second one would break dbt`,
    behind: (path) => `the model’s entry in ${path} comes from the base branch, which this one has yet to merge`,
    private: () => 'it would read a private model of another group',
    package: () => 'the files of an installed package are never edited',
    outside: (path) => `${path} is outside the project’s folder, where nothing is written`,
    'hand-written': (path) => `${path} exists and was not generated by SignalForge`,
    'needs-force': (path) => `${path} exists and differs; ${(0,words/* code */.aY)('--force')} replaces it`,
};
function reasonFor(refusal, path) {
    return REASONS[refusal]((0,words/* code */.aY)(path));
}

// EXTERNAL MODULE: ./.cache/compiled/checks/reads.js
var reads = __webpack_require__(7191);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/access.js

/**
 * The groups whose private models a test reads. dbt lets only a member of the group read one, and
 * a test has one group: a generic test its model's, and a singular test the one that it names.
 */
function privateGroupsOf(spec, node, manifest) {
    const others = (0,reads/* othersReadBy */.jq)(spec, node, manifest);
    const closed = [node, ...others].filter(({ access }) => access === 'private');
    return [...new Set(closed.map(({ group }) => group))];
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/test-syntax.js


function testSyntaxOf({ manifest, flags }) {
    const since = (version) => manifest.dbtVersion.localeCompare(version, 'en', { numeric: true }) >= 0;
    const flag = flags.require_generic_test_arguments_property;
    return {
        testsKeys: since('1.8.0') ? ['data_tests', 'tests'] : ['tests'],
        nestsArguments: since('2.0.0') || (since('1.10.8') ? flag !== false : since('1.10.5') && flag === true),
    };
}
function writeTest({ macro, args, config, name }, syntax) {
    const unlessEmpty = (key, value) => Object.keys(value).length > 0 ? { [key]: value } : {};
    const body = {
        ...(name === undefined ? {} : { name }),
        ...(syntax.nestsArguments ? unlessEmpty('arguments', args) : args),
        ...unlessEmpty('config', config),
    };
    return Object.keys(body).length > 0 ? { [macro]: body } : macro;
}
/** dbt reads these as config even beside a test's arguments. */
const CONFIG_KEYS = new Set([
    ...['severity', 'tags', 'enabled', 'where', 'limit', 'warn_if', 'error_if', 'fail_calc'],
    ...['store_failures', 'store_failures_as', 'meta', 'database', 'schema', 'alias', 'description'],
]);
function readTest(item) {
    if (!isMapping(item))
        return { macro: String(item), args: {}, config: {} };
    const [key = '', nested] = Object.entries(item)[0] ?? [];
    const body = 'test_name' in item ? item : { ...asMapping(nested), test_name: key };
    const { test_name: macro, name, config, arguments: args, ...rest } = body;
    const loose = (isConfig) => Object.fromEntries(Object.entries(rest).filter(([key]) => CONFIG_KEYS.has(key) === isConfig));
    return {
        macro: String(macro),
        args: { ...loose(false), ...asMapping(args) },
        config: { ...loose(true), ...asMapping(config) },
        name,
    };
}
/** Which column a test is on shows in where it is filed, so `column_name` is left out. */
function sameArguments(a, b) {
    const comparable = (args) => JSON.parse(JSON.stringify({ ...args, column_name: undefined, model: undefined }));
    return (0,external_node_util_.isDeepStrictEqual)(comparable(a), comparable(b));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/filed-tests.js




/** The tests on a column, under its entry or under the model with `column_name`; or on no column. */
function filedTests(root, model, column) {
    const under = (holder) => {
        const entry = valueAt(root, holder.path);
        return testsOf(entry).map((item, index) => ({
            test: readTest(item),
            path: [...holder.path, testsKeyOf(entry) ?? '', index],
            sharedByVersions: holder.sharedByVersions,
        }));
    };
    const onModel = under(modelTestsHolder(root, model)).filter(({ test }) => {
        const named = test.args.column_name;
        if (typeof named !== 'string')
            return column === null;
        return column !== null && (0,words/* sameName */.q)((0,words/* unquoted */.qZ)(named), (0,words/* unquoted */.qZ)(column));
    });
    return [...(column === null ? [] : listingsOf(root, model, column).flatMap(under)), ...onModel];
}
function sameTest(a, b) {
    return a.macro === b.macro && sameArguments(a.args, b.args);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/schema-edits.js








/** Makes a proposal's edits to the value of its schema file. */
function editSchema(start, project, path) {
    const { proposal } = start;
    const edits = [];
    for (const doc of proposal.docs) {
        edits.push({ item: doc, column: doc.column, make: (editing) => addDoc(editing, doc) });
    }
    for (const test of proposal.tests) {
        const form = (0,specs/* dbtForm */.pr)(test.spec, project, proposal.node, proposal.columns);
        if (form.kind !== 'generic')
            continue;
        const make = (editing) => addTest(editing, test, form);
        edits.push({ item: test, column: (0,specs/* columnOf */.uV)(test.spec), make });
    }
    for (const test of proposal.removals.filter(({ macro }) => macro !== null)) {
        edits.push({ item: test, column: null, make: (editing) => removeTest(editing, test) });
    }
    // New columns are listed in the order that the model has them.
    const positionOf = (name) => {
        const column = name === null ? undefined : (0,specs/* findColumn */.kn)(proposal.columns, name);
        return column ? proposal.columns.indexOf(column) : -1;
    };
    const ordered = edits
        .map((edit) => ({ ...edit, position: positionOf(edit.column) }))
        .sort((a, b) => a.position - b.position);
    let { root } = start;
    if (isHiddenByJinja(root, findModelEntry(root, proposal.node), proposal.node)) {
        return {
            root,
            leftOut: edits.map(({ item }) => ({ item, reason: reasonFor('jinja-name', path) })),
        };
    }
    const leftOut = [];
    for (const { item, make } of ordered) {
        const outcome = make({ ...start, root });
        if ('root' in outcome)
            ({ root } = outcome);
        else
            leftOut.push({ item, reason: reasonFor(outcome.refusal, path) });
    }
    return { root, leftOut };
}
/** Sets a value, and first makes the model's entry and the column's where the file lacks them. */
function write(editing, path, value, column) {
    const refusal = editing.file.obstacleToWriting(path);
    if (refusal)
        return { refusal };
    let { root } = editing;
    const modelPath = path.slice(0, 2);
    if (valueAt(root, modelPath) === undefined) {
        root = withValue(root, modelPath, { name: editing.proposal.node.name });
    }
    if (column)
        root = withValue(root, column.path, column.value);
    return { root: withValue(root, path, value) };
}
function newColumn({ root, proposal }, model, name) {
    const column = (0,specs/* findColumn */.kn)(proposal.columns, name);
    const needsQuote = column?.quoted === true && !column.nested;
    const value = { name: column?.name ?? name, ...(needsQuote ? { quote: true } : {}) };
    return { path: newColumnEntry(root, model).path, value };
}
function addDoc(editing, doc) {
    const { root, proposal } = editing;
    const model = findModelEntry(root, proposal.node);
    const plain = inertText(doc.text.trim());
    const text = doc.docCall !== undefined && callsDocAlone(doc.docCall) ? doc.docCall : plain;
    const describe = (holder, value, column) => {
        const existing = valueAt(root, [...holder, 'description']) ?? '';
        if (typeof existing !== 'string' || existing.trim() !== '')
            return { refusal: 'present' };
        return write(editing, [...holder, 'description'], value, column);
    };
    if (doc.column === null) {
        // dbt cannot resolve `doc()` in a version's own description.
        const isOwn = model.versionPath !== null && model.otherVersions.length > 0;
        return isOwn ? describe(model.versionPath, plain) : describe(model.path, text);
    }
    const [listing] = listingsOf(root, model, doc.column);
    if (listing)
        return describe(listing.path, text);
    if (isListedByJinja(root, model, proposal.node, doc.column))
        return { refusal: 'jinja-name' };
    if (isLiveArgument(doc.column))
        return { refusal: 'jinja' };
    if (proposal.node.contractEnforced)
        return { refusal: 'contract' };
    const column = newColumn(editing, model, doc.column);
    return describe(column.path, text, column);
}
function addTest(editing, proposed, form) {
    const { root, proposal } = editing;
    const { where } = proposed.spec;
    const { to, ...others } = form.args;
    const written = [form.column, where, ...Object.values(others)];
    if (written.some(isLiveArgument) || (to !== undefined && !isNodeCall(to))) {
        return { refusal: 'jinja' };
    }
    const groups = privateGroupsOf(proposed.spec, proposal.node, editing.manifest);
    if (groups.some((group) => group !== proposal.node.group))
        return { refusal: 'private' };
    const { severity } = proposed;
    const config = { ...(where ? { where } : {}), ...(severity ? { severity } : {}) };
    const test = { macro: form.name, args: form.args, config, name: editing.names.get(proposed) };
    const model = findModelEntry(root, proposal.node);
    const isPresent = filedTests(root, model, form.column).some((filed) => sameTest(filed.test, test) && filed.test.config.where === where);
    if (isPresent)
        return { refusal: 'present' };
    if (form.column === null)
        return addModelTest(editing, model, test);
    const underColumn = addColumnTest(editing, model, form.column, test);
    if (underColumn && 'root' in underColumn)
        return underColumn;
    const column = (0,specs/* findColumn */.kn)(proposal.columns, form.column);
    const args = { column_name: column?.sql ?? form.column, ...test.args };
    return addModelTest(editing, model, { ...test, args });
}
/** Null where the column's own entry will not do. */
function addColumnTest(editing, model, name, test) {
    const { root, proposal } = editing;
    const [listing] = listingsOf(root, model, name);
    if (listing)
        return takesTests(editing, listing, name) ? appendTest(editing, listing.path, test) : null;
    const column = (0,specs/* findColumn */.kn)(proposal.columns, name);
    if (proposal.node.contractEnforced || (column?.nested && column.quoted))
        return null;
    if (isListedByJinja(root, model, proposal.node, name))
        return null;
    const added = newColumn(editing, model, name);
    return appendTest(editing, added.path, test, added);
}
/** False where a test filed under this entry would run on other versions, or miss the column. */
function takesTests({ proposal }, entry, name) {
    const column = (0,specs/* findColumn */.kn)(proposal.columns, name);
    const { listed } = entry;
    if (entry.sharedByVersions || !listed)
        return false;
    if (!column?.quoted)
        return true;
    return listed.name === column.sql || (listed.quote === true && listed.name === column.name);
}
function addModelTest(editing, model, test) {
    const holder = modelTestsHolder(editing.root, model);
    return holder.sharedByVersions ? { refusal: 'versions' } : appendTest(editing, holder.path, test);
}
function appendTest(editing, holder, test, column) {
    const { root, file, syntax } = editing;
    const entry = valueAt(root, holder);
    const habit = syntax.testsKeys.find((key) => key === file.style.testsKey);
    const key = testsKeyOf(entry) ?? habit ?? syntax.testsKeys[0];
    return write(editing, [...holder, key, testsOf(entry).length], writeTest(test, syntax), column);
}
function removeTest({ root, file, proposal }, existing) {
    const model = findModelEntry(root, proposal.node);
    const named = existing.args.column_name;
    const column = typeof named === 'string' ? named : existing.column;
    const alike = filedTests(root, model, column).filter(({ test }) => sameTest(test, { macro: existing.macro ?? '', args: existing.args }) &&
        (test.name === undefined || test.name === existing.name) &&
        (test.config.where == null) === (existing.where === null));
    const narrowed = [
        alike,
        alike.filter(({ test }) => test.name === existing.name),
        alike.filter(({ test }) => (test.config.where ?? null) === existing.where && !test.name),
    ].find((candidates) => candidates.length === 1);
    const [filed] = narrowed ?? [];
    if (!filed)
        return { refusal: 'not-found' };
    if (filed.sharedByVersions)
        return { refusal: 'versions' };
    const refusal = file.obstacleToRemoving(filed.path);
    if (refusal)
        return { refusal };
    const without = withValue(root, filed.path, REMOVED);
    const holder = filed.path.slice(0, -2);
    if (testsOf(valueAt(without, holder)).some((item) => item !== REMOVED))
        return { root: without };
    // With its last test a version would lose its own list, and take up the shared one.
    const isVersion = holder.length === 4 && holder[2] === 'versions';
    if (isVersion && testsOf(valueAt(root, model.path)).length > 0) {
        return { refusal: 'versions' };
    }
    return { root: withValue(root, filed.path.slice(0, -1), REMOVED) };
}

// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/open-end.js





/**
 * Text under `|` or `>` on the last line of a file has no line break at its end, and would gain
 * one from any line put after it. So what is added there goes above it.
 */
function hasOpenEnd(text, node) {
    if ((0,dist/* isMap */.jh)(node))
        return !node.flow && hasOpenEnd(text, node.items.at(-1)?.value);
    if ((0,dist/* isSeq */.oP)(node))
        return !node.flow && hasOpenEnd(text, node.items.at(-1));
    return (0,dist/* isScalar */.jn)(node) && (0,yaml/* endsFileWithoutBreak */.G)(node, text);
}
/** The value as it reads once new list items stand above the open end. */
function withOpenEndLast(node, value) {
    if (value === REMOVED)
        return value;
    if ((0,dist/* isMap */.jh)(node)) {
        const last = node.items.at(-1);
        const key = last && keyOf(last);
        const mapping = asMapping(value);
        return key ? { ...mapping, [key]: withOpenEndLast(last.value, mapping[key]) } : value;
    }
    if (!(0,dist/* isSeq */.oP)(node))
        return value;
    const at = node.items.length - 1;
    const list = (0,values/* listOf */.c3)(value);
    return [...list.toSpliced(at, 1), withOpenEndLast(node.items[at], list[at])];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/render.js



/** YAML 1.1 reads these as booleans or null. */
const RESERVED_WORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
const PLAIN_IN_FLOW = /^[\p{L}_][\p{L}\p{N}_. -]*$/u;
const PLAIN_IN_BLOCK = /^[\p{L}_][\p{L}\p{M}\p{N}\p{P}\p{S} ]*$/u;
/** Some parsers take `e5` for a number. */
const EXPONENT = /^[\d_]*e[-+]?\d+$|^[\d_.]+$/i;
/** JSON leaves these bare; dbt's parser refuses them or reads them as line breaks. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
function doubleQuoted(text) {
    return JSON.stringify(text).replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function scalar(value, plain) {
    // YAML 1.1 needs a dot before an exponent.
    if (typeof value !== 'string')
        return String(value).replace(/^(-?\d+)e/, '$1.0e');
    const misread = RESERVED_WORD.test(value) || EXPONENT.test(value) || /: | #|[: ]$/.test(value);
    return plain.test(value) && !misread ? value : doubleQuoted(value);
}
function flowText(value) {
    if (Array.isArray(value))
        return `[${value.map(flowText).join(', ')}]`;
    if (!isMapping(value))
        return scalar(value, PLAIN_IN_FLOW);
    const pairs = Object.entries(value).map(([key, child]) => flowPair(key, child));
    return `{${pairs.join(', ')}}`;
}
function flowPair(key, value) {
    return `${key}: ${flowText(value)}`;
}
function indented(lines, width) {
    return lines.map((line) => (line === '' ? line : ' '.repeat(width) + line));
}
const LONGEST_INLINE_LIST = 72;
/** What follows a key's colon: text on the same line, or lines indented from the key. */
function blockValue(key, value, style) {
    if (isMapping(value))
        return indented(blockLines(value, style), style.mapIndent);
    if (!Array.isArray(value))
        return scalar(value, PLAIN_IN_BLOCK);
    const mayBeInline = !value.some(isMapping) && (style.flowTests || !TESTS_KEYS.includes(key));
    if (mayBeInline && flowText(value).length <= LONGEST_INLINE_LIST)
        return flowText(value);
    const gap = style.spacedLists.has(key) ? [''] : [];
    const lines = (0,values/* listOf */.c3)(value).flatMap((item) => [...gap, ...blockItem(item, style)]);
    return indented(lines.slice(gap.length), style.listIndent);
}
function blockPair(key, value, style) {
    const rendered = blockValue(key, value, style);
    return typeof rendered === 'string' ? [`${key}: ${rendered}`] : [`${key}:`, ...rendered];
}
function blockItem(item, style) {
    const [first = '', ...rest] = blockLines(item, style);
    return ['-'.padEnd(style.dashWidth) + first, ...indented(rest, style.dashWidth)];
}
function blockLines(value, style) {
    if (!isMapping(value))
        return [scalar(value, PLAIN_IN_BLOCK)];
    return Object.entries(value).flatMap(([key, child]) => blockPair(key, child, style));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/block.js



/**
 * New lines below an item. They go in ahead of its line break, each with a break of its own in
 * front, so a file with no final newline stays so.
 */
function linesAfter(text, item, added, style) {
    if (added.lines.length === 0)
        return [];
    const at = pastDeeperComments(text, lastLineEnd(text, item), added.column);
    const lineBreak = /^\r?\n/.exec(text.slice(at, at + 2))?.[0] ?? style.lineBreak;
    const lines = indented(added.lines, added.column);
    return [insertion(at, lines.map((line) => lineBreak + line).join(''))];
}
/** New lines above the first item of a list, and above the comments that lead up to it. */
function linesBeforeList(text, list, lines, style) {
    let at = lineStart(text, startOf(list));
    while (at > 0 && /^ *#/.test(text.slice(lineStart(text, at - 1), at)))
        at = lineStart(text, at - 1);
    const added = indented(lines, columnOf(text, startOf(list)));
    return [insertion(at, added.map((line) => line + style.lineBreak).join(''))];
}
/** A comment indented under an item belongs to that item, and stays with it. */
function pastDeeperComments(text, offset, column) {
    const comments = new RegExp(`(?:(?:\\r?\\n[ \\t]*)*?\\r?\\n {${column + 1},}#[^\\r\\n]*)*`, 'y');
    comments.lastIndex = offset;
    return offset + (comments.exec(text)?.[0].length ?? 0);
}
function deleteLines(text, from, end) {
    return deletion(lineEnd(text, lineStart(text, from) - 1), end);
}
function removeBlockItem(text, list, item) {
    const dash = `${' '.repeat(columnOf(text, startOf(list)))}-`;
    let start = lineStart(text, startOf(item));
    while (start > 0 && !text.startsWith(dash, start))
        start = lineStart(text, start - 1);
    return deleteLines(text, start, lastLineEnd(text, item));
}
/** Comments on lines of their own between the items of its list stay. */
function removeBlockPair(text, map, pair) {
    const start = startOf(pair);
    if (!beginsLine(text, start)) {
        // The key shares its line with a list's dash, which the next key takes over.
        return [deletion(start, startOf(map.items[map.items.indexOf(pair) + 1]))];
    }
    const { value } = pair;
    if (!(0,dist/* isSeq */.oP)(value) || value.flow)
        return [deleteLines(text, start, lastLineEnd(text, pair))];
    return [
        deleteLines(text, start, lineEnd(text, start)),
        ...value.items.map((item) => removeBlockItem(text, value, item)),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/flow.js

/** What may follow the last item on its line, where the closing bracket is further down. */
const REST_OF_LINE = /^[ \t]*(,)?[ \t]*(#.*)?$/;
/** Adds rendered items at the end of a `[...]` or `{...}`, one a line where its items are so. */
function appendToFlow(text, flow, items, style) {
    if (items.length === 0)
        return [];
    const last = flow.items.at(-1);
    if (last === undefined)
        return [fillEmptyFlow(text, flow, items, style)];
    const end = lineEnd(text, endOf(last));
    const [, comma, comment] = REST_OF_LINE.exec(text.slice(endOf(last), end)) ?? [];
    if (!beginsLine(text, startOf(last)) && !comment) {
        return [insertion(endOf(last), items.map((item) => `, ${item}`).join(''))];
    }
    const first = flow.items.find((item) => lineEnd(text, startOf(item)) === lineEnd(text, startOf(last)));
    const margin = style.lineBreak + ' '.repeat(columnOf(text, startOf(first)));
    const lines = items.map((item) => margin + item).join(',');
    if (comma)
        return [insertion(end, `${lines},`)];
    // A comment stays beside the item that it was written for.
    return [insertion(endOf(last), ','), insertion(comment ? end : endOf(last), lines)];
}
function fillEmptyFlow(text, flow, items, style) {
    const inside = startOf(flow) + 1;
    if (!items.some((item) => item.startsWith('{')))
        return insertion(inside, items.join(', '));
    const margin = style.lineBreak + ' '.repeat(contentColumn(text, startOf(flow)) + style.mapIndent);
    return insertion(inside, items.map((item) => margin + item).join(','));
}
/** Takes each item out with one comma: the one after it, or before it where none that stays follows. */
function removeFromFlow(text, flow, removed) {
    const items = flow.items;
    const lastKept = items.findLastIndex((item) => !removed.has(item));
    return items.flatMap((item, index) => {
        if (!removed.has(item))
            return [];
        const [start, end] = index < lastKept
            ? [startOf(item), startOf(items[index + 1])]
            : [index === 0 ? startOf(item) : endOf(items[index - 1]), endOf(item)];
        const endOfLine = lineEnd(text, endOf(item));
        const hasComment = [
            text.slice(start, startOf(item)),
            text.slice(endOf(item), Math.max(end, endOfLine)),
        ].some((near) => /^[^\]}]*#/.test(near));
        if (!hasComment)
            return [deletion(start, end)];
        // Other items' comments stay. A comma may be left before the closing bracket, which YAML allows.
        const rest = text.slice(endOf(item), endOfLine);
        return beginsLine(text, startOf(item)) && REST_OF_LINE.test(rest)
            ? [deletion(lineEnd(text, lineStart(text, startOf(item)) - 1), endOfLine)]
            : [deletion(startOf(item), endOf(item) + (/^ *,/.exec(rest)?.[0].length ?? 0))];
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/splices.js









/** The splices that turn the text of a document into one that reads as `edit.after`. */
function splicesFor(source, root, edit) {
    if ((0,dist/* isMap */.jh)(root) || edit.before === edit.after)
        return editNode(source, root, edit, '');
    const { text, style } = source;
    const blocks = Object.entries(asMapping(edit.after)).map(([key, value]) => blockPair(key, value, style).join(style.lineBreak) + style.lineBreak);
    const opening = text === '' || text.endsWith('\n') ? '' : style.lineBreak;
    return [insertion(text.length, opening + blocks.join(style.lineBreak))];
}
function editNode(source, node, edit, key) {
    if (edit.before === edit.after)
        return [];
    if ((0,dist/* isMap */.jh)(node))
        return editMap(source, node, asMapping(edit.before), asMapping(edit.after));
    return (0,dist/* isSeq */.oP)(node) ? editList(source, node, edit, key) : [];
}
function editList(source, list, edit, key) {
    const { text, style } = source;
    const [before, after] = [(0,values/* listOf */.c3)(edit.before), (0,values/* listOf */.c3)(edit.after)];
    const added = after.slice(before.length);
    const removed = list.items.filter((_, index) => after[index] === REMOVED);
    const within = list.items.flatMap((item, index) => after[index] === REMOVED
        ? []
        : editItem(source, list, item, { before: before[index], after: after[index] }, key));
    if (list.flow) {
        const appended = appendToFlow(text, list, added.map(flowText), style);
        return [...within, ...removeFromFlow(text, list, new Set(removed)), ...appended];
    }
    const spaced = added.length > 0 && (commonest(blankGaps(text, list)) ?? style.spacedLists.has(key));
    const gap = spaced ? [''] : [];
    const lines = added.flatMap((item) => [...gap, ...blockItem(item, style)]);
    const above = list.items.at(hasOpenEnd(text, list) ? -2 : -1);
    return [
        ...within,
        ...removed.map((item) => removeBlockItem(text, list, item)),
        ...(above === undefined
            ? linesBeforeList(text, list, [...lines.slice(gap.length), ...gap], style)
            : linesAfter(text, above, { lines, column: columnOf(text, startOf(list)) }, style)),
    ];
}
function editItem(source, list, item, edit, key) {
    if (!(0,dist/* isAlias */.Vj)(item) || edit.before === edit.after)
        return editNode(source, item, edit, key);
    return mergeAlias(source, item, edit, list.flow === true);
}
/** Turns `*column` into `<<: *column` with keys of its own, which leaves the anchor as it is. */
function mergeAlias({ text, style }, alias, edit, inFlow) {
    const before = asMapping(edit.before);
    const added = Object.entries(asMapping(edit.after)).filter(([key, value]) => before[key] !== value);
    const start = startOf(alias);
    if (inFlow) {
        const pairs = added.map(([key, value]) => `, ${flowPair(key, value)}`).join('');
        return [insertion(start, '{<<: '), insertion(endOf(alias), `${pairs}}`)];
    }
    const lines = added.flatMap(([key, value]) => blockPair(key, value, style));
    const column = columnOf(text, start);
    return [insertion(start, '<<: '), ...linesAfter(text, alias, { lines, column }, style)];
}
function editMap(source, map, before, after) {
    const { text, style } = source;
    const removed = new Set();
    const splices = [];
    const additions = newKeysByPredecessor(text, map, before, after);
    for (const pair of map.items) {
        const key = keyOf(pair);
        if (key !== null && before[key] !== after[key] && ownPair(map, key) === pair) {
            const edit = { before: before[key], after: after[key] };
            if (edit.after === REMOVED)
                removed.add(pair);
            else if ((0,dist/* isScalar */.jn)(pair.value))
                splices.push(...fill(source, map, pair, pair.value, edit));
            else
                splices.push(...editNode(source, pair.value, edit, key));
        }
        if (map.flow)
            continue;
        const column = contentColumn(text, startOf(pair));
        const lines = (additions.get(pair) ?? []).flatMap((added) => [
            // At the top level, a blank line sets off a new section.
            ...(column === 0 ? [''] : []),
            ...blockPair(added, after[added], style),
        ]);
        splices.push(...linesAfter(text, pair, { lines, column }, style));
    }
    if (!map.flow) {
        return [...splices, ...[...removed].flatMap((pair) => removeBlockPair(text, map, pair))];
    }
    const pairs = [...additions.values()].flat().map((key) => flowPair(key, after[key]));
    return [
        ...splices,
        ...removeFromFlow(text, map, removed),
        ...appendToFlow(text, map, pairs, style),
    ];
}
function newKeysByPredecessor(text, map, before, after) {
    const additions = new Map();
    let predecessor = map.items.at(0);
    const openEnd = hasOpenEnd(text, map) ? map.items.at(-1) : undefined;
    for (const key of Object.keys(after)) {
        const own = ownPair(map, key);
        // A key that `<<:` brings in is changed by giving the mapping one of its own.
        if (own || before[key] === after[key])
            predecessor = own ?? predecessor;
        else {
            const above = predecessor === openEnd ? map.items.at(-2) : predecessor;
            additions.set(above, [...(additions.get(above) ?? []), key]);
        }
    }
    return additions;
}
/** Gives a value to a key that has none: nothing after the colon, `null`, `~` or blank text. */
function fill(source, map, pair, blank, edit) {
    const { text, style } = source;
    const [start, end] = [startOf(blank), endOf(blank)];
    if (typeof edit.before === 'string')
        return [fillQuotes(text, blank, String(edit.after))];
    const colon = text.indexOf(':', endOf(pair.key)) + 1;
    const value = map.flow ? flowText(edit.after) : blockValue(keyOf(pair) ?? '', edit.after, style);
    if (typeof value === 'string') {
        return [start === end ? insertion(colon, ` ${value}`) : { start, end, text: value }];
    }
    const column = contentColumn(text, startOf(pair));
    const lines = linesAfter(text, pair, { lines: value, column }, style);
    const isOnKeyLine = /^ +$/.test(text.slice(colon, start));
    return start === end ? lines : [{ start: isOnKeyLine ? colon : start, end, text: '' }, ...lines];
}
function fillQuotes(text, blank, value) {
    const [start, end] = [startOf(blank), endOf(blank)];
    const quoted = doubleQuoted(value);
    const needsEscapes = quoted.slice(1, -1).replace(/\\(["\\])/g, '$1') !== value;
    if (text[start] === "'" && !needsEscapes) {
        return { start, end, text: `'${value.replaceAll("'", "''")}'` };
    }
    return { start, end, text: quoted };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/yaml/file.js










function openYamlFile(path, bytes, fallback) {
    const { text, ...encoding } = (0,core_text/* decodeText */.g7)(bytes, path);
    // Whoever read the file has held it to the configured limit.
    const where = { file: path, code: 'schema-file-invalid', maxBytes: Infinity };
    const { value, document } = (0,yaml/* parseYaml */.h)(text, where);
    if (!isMapping(value) && value != null) {
        const what = `${path} does not hold keys such as \`models:\` at its top level.`;
        throw new errors/* SignalForgeError */.G1('schema-file-invalid', what, { where: path });
    }
    // A file whose lines end in a lone CR is edited as if they ended in LF.
    const endsInCr = text.includes('\r') && !text.includes('\n');
    const lines = endsInCr ? text.replaceAll('\r', '\n') : text;
    const style = detectStyle(lines, document, fallback);
    const aliased = aliasedAnchors(document);
    const isShared = (node) => (0,dist/* isAlias */.Vj)(node) || ((0,dist/* isNode */.Ll)(node) && aliased.has(node.anchor ?? ''));
    function obstacleToWriting(target) {
        let node = document.contents;
        for (const [depth, step] of target.entries()) {
            const isLast = depth === target.length - 1;
            // A listed alias can take a description of its own through `<<:`.
            if ((0,dist/* isAlias */.Vj)(node) && isLast && step === 'description' && depth > 2)
                return null;
            if (isShared(node))
                return 'shared';
            // `[name: id]` is a mapping without braces, which holds one key only.
            if ((0,dist/* isMap */.jh)(node) && node.flow && text[startOf(node)] !== '{')
                return 'layout';
            if (!(0,dist/* isCollection */.P3)(node))
                return isFillable(node) ? null : 'layout';
            if ((0,dist/* isSeq */.oP)(node) !== (typeof step === 'number'))
                return 'layout';
            const child = (0,dist/* isMap */.jh)(node) ? ownPair(node, String(step))?.value : node.items[+step];
            if (child === null)
                return 'layout';
            if (child === undefined) {
                const isMergedIn = valueAt(value, target.slice(0, depth + 1)) !== undefined;
                return isMergedIn && !(isLast && step === 'description') ? 'shared' : null;
            }
            node = child;
        }
        if (isShared(node))
            return 'shared';
        return isFillable(node) ? null : 'layout';
    }
    function obstacleToRemoving(target) {
        const listPath = target.slice(0, -1);
        const obstacle = obstacleToWriting([...listPath, Infinity]);
        if (obstacle)
            return obstacle;
        const item = document.getIn(target, true);
        let holdsAnchor = false;
        if ((0,dist/* isNode */.Ll)(item)) {
            (0,dist/* visit */.YR)(item, { Value: (_, node) => void (holdsAnchor ||= isShared(node)) });
        }
        return holdsAnchor ? 'shared' : null;
    }
    function readsAs(edited, intended) {
        const { contents } = document;
        const placed = hasOpenEnd(lines, contents) ? withOpenEndLast(contents, intended) : intended;
        try {
            return (0,external_node_util_.isDeepStrictEqual)((0,yaml/* parseYaml */.h)(edited, where).value, withoutRemoved(placed));
        }
        catch {
            return false;
        }
    }
    return {
        text,
        value,
        style,
        obstacleToWriting,
        obstacleToRemoving,
        textFor(after) {
            const edit = { before: value, after };
            const splices = splicesFor({ text: lines, style }, document.contents, edit);
            const spliced = applySplices(lines, splices);
            // A removal may leave a block of text at the very end, where it would lose its line break.
            const mayLoseBreak = !lines.endsWith('\n') &&
                splices.some(({ end }) => end === lines.length && spliced.length < end);
            const needsBreak = mayLoseBreak && !readsAs(spliced, after) && readsAs(spliced + style.lineBreak, after);
            const edited = needsBreak ? spliced + style.lineBreak : spliced;
            return endsInCr ? edited.replaceAll('\n', '\r') : edited;
        },
        readsAs,
        encode: (edited) => (0,core_text/* encodeText */.wx)(edited, encoding),
    };
}
function aliasedAnchors(document) {
    const names = new Set();
    (0,dist/* visit */.YR)(document, { Alias: (_, alias) => void names.add(alias.source) });
    return names;
}
function isFillable(node) {
    if (node === null)
        return true;
    if (!(0,dist/* isScalar */.jn)(node) || node.tag !== undefined || node.anchor !== undefined)
        return false;
    const isQuoted = node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE';
    return node.value === null || (isQuoted && node.source?.trim() === '');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/schema-file.js





/** Opens each schema file once. A new file, or one with no tests yet, learns from its exemplar. */
function schemaFileOpener(read, maxBytes = Infinity) {
    const files = new Map();
    async function readWithinLimit(path) {
        const bytes = await read(path);
        (0,yaml_file/* checkSchemaSize */.V)(bytes?.length ?? 0, maxBytes, path);
        return bytes;
    }
    const openExemplar = (0,lazy/* onceEach */.fF)((path) => readWithinLimit(path)
        .then((bytes) => bytes && openYamlFile(path, bytes, DEFAULT_STYLE))
        // A neighbour's broken file is no reason to fail this model.
        .catch(() => null));
    async function open({ path, exemplar }) {
        const bytes = await readWithinLimit(path);
        const own = bytes && openYamlFile(path, bytes, DEFAULT_STYLE);
        if (own?.style.testsKey)
            return { path, bytes, yaml: own };
        const neighbour = exemplar === null ? null : await openExemplar(exemplar);
        const style = neighbour?.style ?? DEFAULT_STYLE;
        const hasVersion = !neighbour || 'version' in asMapping(neighbour.value);
        const header = hasVersion ? `version: 2${style.lineBreak}` : '';
        return { path, bytes, yaml: openYamlFile(path, bytes ?? Buffer.from(header), style) };
    }
    return (location) => {
        const file = files.get(location.path) ?? open(location);
        files.set(location.path, file);
        return file;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/schema-path.js



/** Finds the YAML file of a model: the one that describes it, or the one its neighbours suggest. */
function schemaLocator(project) {
    const described = (0,lazy/* once */.Oo)(() => describedModels(project));
    return (node) => {
        const folder = external_node_path_.posix.dirname(node.path);
        const others = described().filter(({ file }) => file !== node.patchPath);
        const neighbours = nearest(others, folder);
        const exemplar = commonest(neighbours.map(({ file }) => file)) ?? null;
        const path = node.patchPath ??
            commonest(neighbours.map((neighbour) => pathLike(neighbour, node.name, folder))) ??
            external_node_path_.posix.join(folder, `${node.name}.yml`);
        return { path, exemplar };
    };
}
function describedModels(project) {
    return project.manifest
        .models()
        .flatMap(({ name, path, patchPath, packageName }) => patchPath !== null && packageName === project.name
        ? [{ name, folder: external_node_path_.posix.dirname(path), file: patchPath }]
        : []);
}
/** Those in the folder itself, or else those under the closest folder above it that has any. */
function nearest(models, folder) {
    const siblings = models.filter((model) => model.folder === folder);
    if (siblings.length > 0)
        return siblings;
    for (let above = folder; above !== external_node_path_.posix.dirname(above); above = external_node_path_.posix.dirname(above)) {
        const relatives = models.filter((model) => isWithin(model.folder, above));
        if (relatives.length > 0)
            return relatives;
    }
    return models;
}
function isWithin(folder, ancestor) {
    return `${folder}/`.startsWith(`${ancestor}/`);
}
/** The path that a model would get by the same habit as its neighbour. */
function pathLike(neighbour, name, folder) {
    const { dir, base } = external_node_path_.posix.parse(neighbour.file);
    const isOwnFile = isNamedAfter(base, neighbour);
    const isBeside = isWithin(dir, neighbour.folder);
    const coversFolder = neighbour.folder === folder || (!isBeside && isWithin(folder, dir));
    if (!isOwnFile && coversFolder)
        return neighbour.file;
    const home = isBeside ? external_node_path_.posix.join(folder, external_node_path_.posix.relative(neighbour.folder, dir)) : dir;
    if (isOwnFile)
        return external_node_path_.posix.join(home, replaceWord(base, neighbour.name, name));
    const renamed = replaceWord(base, external_node_path_.posix.basename(neighbour.folder), external_node_path_.posix.basename(folder));
    const isGeneric = /^_*(?:schema|models?|properties|docs)\.ya?ml$/.test(base);
    if (isGeneric || renamed !== base)
        return external_node_path_.posix.join(home, isGeneric ? base : renamed);
    return external_node_path_.posix.join(folder, `_${external_node_path_.posix.basename(folder)}__models${external_node_path_.posix.extname(base)}`);
}
/** `_orders__models.yml` in the folder `orders` is the folder's, even beside a model `orders`. */
function isNamedAfter(base, { name, folder }) {
    const stem = /^_*(.+?)(?:[._]+(?:schema|models?|docs|properties))?\.ya?ml$/.exec(base)?.[1];
    return stem === name && (name !== external_node_path_.posix.basename(folder) || base.startsWith(`${name}.`));
}
function replaceWord(fileName, word, replacement) {
    return fileName.replace(word, () => replacement);
}

// EXTERNAL MODULE: ./.cache/compiled/checks/artifact-ids.js
var artifact_ids = __webpack_require__(25569);
// EXTERNAL MODULE: ./.cache/compiled/core/generated-tests.js
var generated_tests = __webpack_require__(54125);
// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var core_hash = __webpack_require__(68234);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/test-names.js



/** Postgres takes no longer name for the table that holds a test's failures. */
const LONGEST_NAME = 63;
/** A name that fits any warehouse, and that no other test has. */
function shortName(name, identity) {
    const ending = `_${(0,core_hash/* hash8 */.v)(identity)}`;
    return name.replace(/\W+/g, '_').slice(0, LONGEST_NAME - ending.length) + ending;
}
const isTooLong = (name) => Buffer.byteLength(name) > LONGEST_NAME;
const asPython = (value) => typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value);
/** The name that dbt gives to the table of a generic test's failures. */
function dbtName(node, form, column) {
    const args = { ...form.args, ...(column === null ? {} : { column_name: column }) };
    const values = Object.entries(args)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .flatMap(([, value]) => [value].flat().map((part) => asPython(part).replace(/\W+/g, '_')));
    const model = node.version === null ? node.name : `${node.name}_v${node.version}`;
    const opening = `${form.name.replace('.', '_')}_${model}`;
    const whole = `${opening}_${values.join('__')}`;
    if (!isTooLong(whole))
        return whole;
    return `${opening.slice(0, 30)}_${(0,external_node_crypto_.createHash)('md5').update(whole).digest('hex')}`;
}
/**
 * dbt joins a test's model and column with `_`, so `orders.line_id` and `orders_line.id` get the
 * same name, and with `store_failures` it refuses the project. That setting may be on in
 * production alone, so every test that would share a name is given one of its own.
 */
function namesForCollisions(project, proposals) {
    const names = new Map();
    const taken = new Set();
    for (const { node, columns, tests } of proposals) {
        for (const test of tests) {
            const form = (0,specs/* dbtForm */.pr)(test.spec, project, node, columns);
            if (form.kind !== 'generic')
                continue;
            const column = form.column && ((0,specs/* findColumn */.kn)(columns, form.column)?.sql ?? form.column);
            const name = dbtName(node, form, column);
            if (taken.has(name.toLowerCase()) || project.manifest.hasTestNamed(name)) {
                names.set(test, shortName(name, JSON.stringify([node.uniqueId, test.spec])));
            }
            taken.add(name.toLowerCase());
        }
    }
    return names;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/singular.js









const LONGEST_SLUG = 40;
/** The name follows the query alone, so it stays the same when the severity changes. */
function singularFile(project, node, test, form, group) {
    const hash = (0,core_hash/* hash8 */.v)(form.sql);
    const slug = (0,generated_tests/* fileWord */.BZ)(form.slug.toLowerCase().slice(0, LONGEST_SLUG)) || 'test';
    const summary = (0,words/* singleLine */.pF)(inertText((test.asserts ?? '').replaceAll('`', '')));
    const name = `${(0,generated_tests/* testPrefixOf */.GM)(node)}${slug}_${hash}`;
    const needsAlias = isTooLong(name) && project.manifest.mayStoreFailures();
    const config = Object.entries({
        severity: test.severity,
        group,
        alias: needsAlias ? shortName(name, name) : null,
    }).flatMap(([key, value]) => (value ? [`${key}='${value}'`] : []));
    const lines = [
        `${generated_tests/* GENERATED_MARKER */.Lp} ${hash}`,
        ...(test.rule === undefined ? [] : [(0,artifact_ids/* ruleMarker */.PV)(test.rule)]),
        ...(summary ? [`-- Passes while this holds: ${summary}`] : []),
        ...(config.length > 0 ? [`{{ config(${config.join(', ')}) }}`] : []),
        '',
        form.sql,
    ];
    return {
        path: external_node_path_.posix.join(project.testPaths[0] ?? 'tests', `${name}.sql`),
        sql: `${lines.join('\n')}\n`,
    };
}
function refusalToWrite(file, form, existing, force) {
    if (hasJinjaBeyondNodeCalls(form.sql))
        return 'jinja';
    if (existing === null)
        return null;
    const text = new TextDecoder().decode(existing).replaceAll('\r\n', '\n');
    if (!(0,generated_tests/* isGeneratedTest */.U0)(text))
        return 'hand-written';
    if (text === file.sql)
        return 'present';
    return force ? null : 'needs-force';
}
/** The singular test files that a proposal adds, replaces or deletes. */
async function planSqlFiles(proposal, { project, read, force }) {
    const testFiles = [];
    const changes = [];
    const leftOut = [];
    const refuse = (item, refusal, path) => void leftOut.push({ item, reason: reasonFor(refusal, path) });
    for (const test of proposal.tests) {
        const form = (0,specs/* dbtForm */.pr)(test.spec, project, proposal.node, proposal.columns);
        if (form.kind !== 'singular')
            continue;
        const groups = privateGroupsOf(test.spec, proposal.node, project.manifest);
        const file = singularFile(project, proposal.node, test, form, groups[0] ?? null);
        const before = await read(file.path);
        const isBarred = groups.length > 1 || groups.some((group) => !/^[\w -]+$/.test(group ?? ''));
        const refusal = isBarred ? 'private' : refusalToWrite(file, form, before, force ?? false);
        if (refusal) {
            refuse(test, refusal, file.path);
            continue;
        }
        testFiles.push(file);
        changes.push({ path: file.path, before, after: Buffer.from(file.sql) });
    }
    for (const test of proposal.removals.filter(({ macro }) => macro === null)) {
        const isOurs = test.packageName === project.name;
        const before = isOurs ? await read(test.path) : null;
        if (before)
            changes.push({ path: test.path, before, after: null });
        else
            refuse(test, isOurs ? 'not-found' : 'package', test.path);
    }
    return { testFiles, changes, leftOut };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/plan.js













const describes = ({ yaml: { value } }, node) => valueAt(value, findModelEntry(value, node).path) !== undefined;
async function planChanges(given) {
    const { project, listYaml } = given;
    const options = { ...given, names: namesForCollisions(project, given.proposals) };
    const locate = schemaLocator(project);
    const open = schemaFileOpener(options.read, options.maxYamlBytes);
    const findEntry = listYaml && entryFinder(listYaml, (0,project_files/* projectReader */.FM)(project.dir));
    const perModel = new Map();
    const byFile = new Map();
    for (const proposal of options.proposals) {
        const { node } = proposal;
        const location = locate(node);
        const isForeign = node.packageName !== project.name;
        if (isForeign || (await (0,project_files/* allLeadOut */.Sj)(project.dir, [node.path, location.path]))) {
            const reason = reasonFor(isForeign ? 'package' : 'outside', location.path);
            const notes = notesOn(itemsOf(proposal).map((item) => ({ item, reason })));
            perModel.set(node.uniqueId, { ...emptyPlan(proposal, null), notes });
            continue;
        }
        try {
            const expected = await open(location);
            const isSettled = describes(expected, node) || itemsOf(proposal).length === 0;
            const found = isSettled ? null : await findEntry?.(node);
            const file = found ? await open({ ...location, path: found }) : expected;
            // The checkout has the entry and this commit lacks it: merged, the two would clash.
            const behind = found && !describes(file, node) ? reasonFor('behind', found) : undefined;
            const allowed = without(proposal, (item) => options.refused?.get(item) ?? behind);
            const plan = await planModel(allowed.proposal, allowed.leftOut, file, options);
            perModel.set(node.uniqueId, plan);
            byFile.set(file, [...(byFile.get(file) ?? []), { proposal: allowed.proposal, plan }]);
        }
        catch (error) {
            if (!(error instanceof errors/* SignalForgeError */.G1))
                throw error;
            perModel.set(node.uniqueId, { ...emptyPlan(proposal, location.path), error });
        }
    }
    const changes = new Map();
    for (const [file, models] of byFile) {
        const { sound, schemaChanges } = mergeVerified(options, file, models);
        for (const { proposal } of models.filter((model) => !sound.has(model))) {
            const error = unsafeEdit(file.path, proposal);
            perModel.set(proposal.node.uniqueId, { ...emptyPlan(proposal, file.path), error });
        }
        // The merged schema file comes last, and takes the place of each model's own.
        const all = [...[...sound].flatMap(({ plan }) => plan.changes), ...schemaChanges];
        for (const change of all)
            changes.set(change.path, change);
    }
    return { changes: [...changes.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), perModel };
}
function emptyPlan(proposal, schemaPath) {
    return {
        schemaPath,
        existingYaml: null,
        proposedYaml: '',
        testFiles: [],
        changes: [],
        notes: [],
        unplaced: itemsOf(proposal),
        error: null,
    };
}
function edit({ project, names }, file, proposal, root) {
    const { manifest } = project;
    const editing = {
        root,
        file: file.yaml,
        proposal,
        syntax: testSyntaxOf(project),
        manifest,
        names,
    };
    return editSchema(editing, project, file.path);
}
function changesTo({ path, bytes, yaml }, text) {
    return text === yaml.text ? [] : [{ path, before: bytes, after: yaml.encode(text) }];
}
async function planModel(proposal, barred, file, options) {
    const sql = await planSqlFiles(proposal, options);
    const schema = edit(options, file, proposal, file.yaml.value);
    const text = file.yaml.textFor(schema.root);
    const schemaChanges = changesTo(file, text);
    const leftOut = [...barred, ...schema.leftOut, ...sql.leftOut];
    return {
        schemaPath: file.path,
        existingYaml: file.bytes && file.yaml.text,
        proposedYaml: file.bytes || schemaChanges.length > 0 ? text : '',
        testFiles: sql.testFiles,
        changes: [...schemaChanges, ...sql.changes],
        notes: notesOn(leftOut),
        unplaced: leftOut.map(({ item }) => item),
        error: null,
    };
}
/**
 * Edits a file for all its models at once and reads the result back, so that it is parsed once
 * however many they are. Only if that fails is each model tried alone.
 */
function mergeVerified(options, file, models) {
    const attempt = (some) => {
        const { yaml } = file;
        const value = some.reduce((root, { proposal }) => edit(options, file, proposal, root).root, yaml.value);
        const text = yaml.textFor(value);
        return value === yaml.value || yaml.readsAs(text, value) ? changesTo(file, text) : null;
    };
    const together = attempt(models);
    if (together)
        return { sound: new Set(models), schemaChanges: together };
    const sound = models.filter((model) => attempt([model]) !== null);
    const rest = attempt(sound);
    return { sound: new Set(rest ? sound : []), schemaChanges: rest ?? [] };
}
function unsafeEdit(path, { node }) {
    const what = `The entry of ${node.name} in ${path} cannot be edited safely, so it was left as it is.`;
    const fix = 'Write the entry as ordinary indented YAML, or add the proposed tests by hand.';
    return new errors/* SignalForgeError */.G1('schema-file-invalid', what, { where: path, fix });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/dbt-check.js





/** After the two runs that show the patch to be at fault. */
const MOST_RUNS = 12;
const NOT_SINGLED_OUT = `${(0,words/* code */.aY)('dbt parse')} refused a part of the patch that holds it, and the cause could not be singled out`;
function wordsOf(item) {
    if ('uniqueId' in item)
        return [item.name, item.column];
    if (!('spec' in item))
        return [item.column, ...(item.docCall?.match(/(?<=')[\w-]+(?=')/g) ?? [])];
    const { spec } = item;
    const other = spec.type === 'relationships' ? (spec.to.split('.')[2] ?? null) : null;
    return [spec.type === 'custom_sql' ? spec.slug : spec.type, (0,specs/* columnOf */.uV)(spec), other];
}
function placedIn(plan, { project, proposals }) {
    return proposals.flatMap((proposal) => {
        const { node } = proposal;
        const own = plan.perModel.get(node.uniqueId);
        const fileOf = (item) => 'basis' in item && (0,specs/* dbtForm */.pr)(item.spec, project, node).kind === 'singular'
            ? null
            : (own?.schemaPath ?? null);
        return itemsOf(proposal)
            .filter((item) => !own?.unplaced.includes(item))
            .map((item) => ({
            item,
            words: [node.name, fileOf(item), ...wordsOf(item)].flatMap((word) => word ?? []),
        }));
    });
}
/** The items of which the error names the most. */
function suspectsIn(items, error) {
    // dbt joins names with `_`, in a test's name as in a file's.
    const spaced = (text) => text.replace(/_+/g, ' ');
    const text = spaced(error);
    const scores = items.map(({ words }) => words.filter((word) => (0,patterns/* mentions */.wy)(text, spaced(word))).length);
    const highest = Math.max(...scores);
    return items.filter((_, at) => scores[at] === highest);
}
/** What must go for dbt to parse the rest. What stays has been parsed together. */
async function findRefused(placed, firstError, parseOnly) {
    const refused = new Map();
    const accepted = [];
    let runsLeft = MOST_RUNS;
    /** `error` is given where the items are known to fail on top of those accepted. */
    async function sift(items, error) {
        let parsed = error === undefined ? null : { how: 'refused', error };
        if (!parsed && runsLeft-- > 0)
            parsed = await parseOnly([...accepted, ...items]);
        if (parsed?.how === 'parsed') {
            accepted.push(...items);
            return true;
        }
        if (parsed?.how !== 'refused') {
            runsLeft = 0;
            for (const { item } of items)
                refused.set(item, NOT_SINGLED_OUT);
            return false;
        }
        const suspects = suspectsIn(items, parsed.error);
        const hasHint = suspects.length < items.length;
        const reason = `${(0,words/* code */.aY)('dbt parse')} refuses it (“${parsed.error}”)`;
        // The same error again is about something that they share, such as their model's entry.
        if (items.length <= 1 || (!hasHint && [...refused.values()].includes(reason))) {
            for (const { item } of items)
                refused.set(item, reason);
        }
        else {
            const last = hasHint ? suspects : items.slice(Math.floor(items.length / 2));
            const wereSound = await sift(items.filter((each) => !last.includes(each)));
            await sift(last, wereSound ? parsed.error : undefined);
        }
        return false;
    }
    await sift(placed, firstError);
    return refused;
}
/** Plans the patch, has dbt parse the project with it, and leaves out what dbt refuses. */
async function planChecked(options, parse) {
    const plan = await planChanges(options);
    const whole = { plan, refused: new Map() };
    const notChecked = (why) => ({
        ...whole,
        check: { status: 'not-checked', why },
    });
    if (plan.changes.length === 0)
        return { ...whole, check: null };
    const parsed = await parse(plan.changes);
    if (parsed.how === 'parsed')
        return { ...whole, check: { status: 'parsed', why: null } };
    if (parsed.how === 'not-run')
        return notChecked(parsed.why);
    const before = await parse([]);
    if (before.how === 'not-run')
        return notChecked(before.why);
    if (before.how === 'refused') {
        return notChecked(`dbt cannot parse the project here even without it (“${before.error}”)`);
    }
    const placed = placedIn(plan, options);
    const refused = await findRefused(placed, parsed.error, async (kept) => {
        const without = placed
            .filter((each) => !kept.includes(each))
            .map(({ item }) => [item, '']);
        return parse((await planChanges({ ...options, refused: new Map(without) })).changes);
    });
    const rest = await planChanges({ ...options, refused });
    return {
        plan: rest,
        refused,
        check: rest.changes.length > 0 ? { status: 'parsed', why: null } : null,
    };
}

// EXTERNAL MODULE: ./node_modules/write-file-atomic/lib/index.js
var lib = __webpack_require__(30238);
;// CONCATENATED MODULE: ./.cache/compiled/stages/patch/write.js






const LOCK = '.signalforge.lock';
/** The lock of a process that was killed is taken over after this long. */
const STALE_MS = 10_000;
const ANY_WRITE_PERMISSION = 0o222;
const RETRY_MS = 50;
const LONGEST_WAIT_MS = 120_000;
/**
 * Plans again under a lock, so that what another process wrote in the meantime stays. Gives the
 * paths written. Where a model cannot be planned, the others are written and its error is thrown.
 */
async function writeProposals(options) {
    const { dir } = options.project;
    const lock = await lockProject(dir);
    try {
        const plan = await planChanges({ ...options, read: (0,project_files/* projectReader */.FM)(dir) });
        for (const change of plan.changes)
            await assertWritable(dir, change);
        for (const change of plan.changes) {
            lock.assertHeld();
            await writeChange(dir, change);
        }
        for (const { error } of plan.perModel.values())
            if (error)
                throw error;
        return plan.changes.map(({ path }) => path);
    }
    finally {
        await lock.release();
    }
}
async function lockProject(dir) {
    const { default: lockfile } = await __webpack_require__.e(/* import() */ 3648).then(__webpack_require__.t.bind(__webpack_require__, 83648, 19));
    const lockfilePath = (0,external_node_path_.join)(dir, LOCK);
    const failure = (cause) => new errors/* SignalForgeError */.G1('write-failed', `Cannot lock the project: ${(0,errors/* messageOf */.bD)(cause)}`, {
        where: lockfilePath,
        fix: 'Check that the project’s folder is writable, and let any other `--write` finish.',
        cause,
    });
    let lost;
    const onCompromised = (error) => void (lost = error);
    for (let waited = 0;; waited += RETRY_MS) {
        try {
            const release = await lockfile.lock(dir, { lockfilePath, stale: STALE_MS, onCompromised });
            return {
                assertHeld() {
                    if (lost)
                        throw failure(lost);
                },
                release: () => release().catch(() => undefined),
            };
        }
        catch (error) {
            const isBusy = error instanceof Error && 'code' in error && error.code === 'ELOCKED';
            if (!isBusy || waited >= LONGEST_WAIT_MS)
                throw failure(error);
            await new Promise((resume) => setTimeout(resume, RETRY_MS));
        }
    }
}
const isMarkedReadOnly = async (path) => ((await (0,promises_.stat)(path)).mode & ANY_WRITE_PERMISSION) === 0;
/**
 * A rename would replace a read-only file. Root may write any, so the mode is read as well, unless
 * the folder is read-only too: root then works in a read-only copy, as dbt just did.
 */
async function assertWritable(dir, { path, before }) {
    if (before === null)
        return;
    const file = await (0,project_files/* resolveInside */.LI)(dir, path);
    const isWritable = await (0,promises_.access)(file, promises_.constants.W_OK)
        .then(async () => !(await isMarkedReadOnly(file)) || isMarkedReadOnly((0,external_node_path_.dirname)(file)))
        .catch(() => false);
    if (isWritable)
        return;
    throw new errors/* SignalForgeError */.G1('write-failed', `${path} is read-only, so nothing was written.`, {
        where: path,
        fix: 'Make it writable, or leave out `--write` and take what you want from the patch.',
    });
}
async function writeChange(dir, { path, after }) {
    const file = await (0,project_files/* resolveInside */.LI)(dir, path);
    try {
        if (after === null)
            return await (0,promises_.rm)((0,external_node_path_.join)(dir, path), { force: true });
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await lib(file, Buffer.from(after));
    }
    catch (cause) {
        const what = `Cannot write ${path}: ${(0,errors/* messageOf */.bD)(cause)}`;
        throw new errors/* SignalForgeError */.G1('write-failed', what, { where: path, cause });
    }
}

// EXTERNAL MODULE: ./.cache/compiled/core/version.js
var version = __webpack_require__(76668);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/affected.js
var affected = __webpack_require__(23182);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/model-report.js



/** Cuts between words, and never inside a name. */
function clipped(sentence, maxChars) {
    if (sentence.length <= maxChars)
        return sentence;
    const cut = sentence.slice(0, maxChars - 1).replace(/\s+\S*$/, '');
    const insideName = cut.split('`').length % 2 === 0;
    return `${(insideName ? cut.slice(0, cut.lastIndexOf('`')) : cut).trimEnd()}…`;
}
/** Findings first, then the other tests, the descriptions, and what was dropped. */
function rank({ tier, reason, test_type: type }) {
    if (tier === 'dropped')
        return 4;
    if (type === null)
        return 3;
    if (tier === 'kept-uncertain')
        return 2;
    return reason === 'kept' ? 0 : 1;
}
/** "Not tested against data" never stands without its reason. */
function gapNotes({ model, rows, decided }) {
    if (model.gap)
        return [model.gap];
    const isExplained = decided.some(({ entry }) => entry.tier === 'kept-uncertain');
    if (rows !== null || model.from === null || isExplained)
        return [];
    return ['Its rows could not be counted: the query failed, or passed a limit under `prune`.'];
}
function modelReport({ config, projectPath, runId }, { outcome, seconds }, plan, diff) {
    const { node, readFrom } = outcome.model;
    const unplaced = new Set(plan?.unplaced);
    const entries = outcome.decided
        .toSorted((a, b) => rank(a.entry) - rank(b.entry))
        .map(({ entry, proposed }) => ({
        ...entry,
        why: clipped(entry.why.replace(/\s+/g, ' '), config.diff.max_why_chars),
        in_patch: proposed !== null && diff !== '' && !unplaced.has(proposed),
    }));
    const inTier = (tier) => entries.filter((entry) => entry.tier === tier).length;
    return {
        schema_version: 1,
        signalforge_version: version/* VERSION */.x,
        model_unique_id: node.uniqueId,
        model_name: (0,affected/* displayName */.Q)(node),
        model_path: external_node_path_.posix.join(projectPath, node.path),
        run_id: runId,
        duration_seconds: Math.round(seconds * 1000) / 1000,
        drafter: outcome.drafter,
        tested_on: readFrom,
        rows: outcome.rows,
        schema_path: plan?.schemaPath ?? null,
        proposed_yaml: plan?.proposedYaml ?? '',
        existing_yaml: plan?.existingYaml ?? null,
        has_existing_schema: (plan?.existingYaml ?? null) !== null,
        unified_diff: diff,
        proposed_test_files: [...(plan?.testFiles ?? [])],
        kept_count: inTier('kept'),
        kept_uncertain_count: inTier('kept-uncertain'),
        dropped_count: inTier('dropped'),
        flagged_count: inTier('flagged'),
        entries,
        focus: outcome.focus,
        findings: outcome.findings,
        failing_tests: outcome.failing_tests,
        ...(outcome.concerns ?? { concerns: [], concerns_checked: false, broken_promise: null }),
        skipped_tests: outcome.skipped_tests,
        probe: outcome.probe,
        drift: outcome.drift,
        own_tests: outcome.own_tests,
        contract_rules: outcome.contract_rules,
        notes: [...gapNotes(outcome), ...outcome.notes, ...(plan?.notes ?? [])],
    };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/empty-report.js
var empty_report = __webpack_require__(41881);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/change-sentences.js
var change_sentences = __webpack_require__(76284);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/counts.js
var counts = __webpack_require__(6875);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/gates.js




const inModels = (pick) => (report, gate) => report.models.flatMap((model) => pick(model, gate).map((what) => `${(0,words/* code */.aY)(model.model_name)}: ${what}`));
const GATES = [
    {
        key: 'regressions',
        code: 'gate-regressions',
        noun: 'regression',
        violations: ({ data_changes: changes }) => changes.flatMap(({ regressions }) => regressions.map(({ what }) => what)),
    },
    {
        key: 'findings',
        code: 'gate-findings',
        noun: 'finding',
        violations: ({ models }) => models.flatMap((model) => model.findings.map(({ what }) => what)),
    },
    {
        key: 'concerns',
        code: 'gate-concerns',
        noun: 'concern',
        violations: inModels(({ concerns }) => concerns.map(({ what }) => what)),
    },
    {
        key: 'drift',
        code: 'gate-drift',
        noun: 'drifted column',
        violations: inModels((model) => (0,counts/* seriousDrift */.K)(model).map(({ what }) => what)),
    },
    {
        key: 'breaking',
        code: 'gate-breaking',
        noun: 'breaking change',
        violations: ({ breaking }) => breaking.filter(({ severity }) => severity === 'breaking').map(({ what }) => what),
    },
    {
        key: 'contracts',
        code: 'gate-contracts',
        noun: 'violated rule',
        violations: inModels((model) => model.contract_rules
            .filter(({ status, advisory }) => status === 'violated' && !advisory)
            .map(({ rule, why }) => `${rule}. ${why}`)),
    },
    {
        key: 'min_fault_coverage',
        code: 'gate-fault-coverage',
        noun: 'model',
        // Only tests that are in the pull request count: a proposal protects nothing until accepted.
        violations: inModels(({ probe: { faults, caught_before: caught } }, gate) => caught < faults * gate.min_fault_coverage - Number.EPSILON * faults
            ? [`its tests catch ${caught} of ${(0,words/* count */.U9)(faults, 'simulated fault')}.`]
            : []),
    },
];
/** A sample, or half of an edit, is no proof that nothing changed. */
function unexpectedChanges({ data_changes: changes, breaking }) {
    const violations = [
        ...changes.filter(change_sentences/* isChanged */.Hq).map((change) => `${(0,change_sentences/* changeClause */.IT)(change)}.`),
        ...changes
            .filter((change) => (0,change_sentences/* isUncompared */.LS)(change) || (change.partial && !(0,change_sentences/* isChanged */.Hq)(change)))
            .map(({ model_name: name, partial }) => `${(0,words/* code */.aY)(name)} was ${partial ? 'only partly' : 'not'} compared.`),
        ...breaking.filter(({ kind }) => kind === 'model-removed').map(({ what }) => what),
    ];
    const what = `No data change was expected, and that was not shown for ${(0,words/* count */.U9)(violations.length, 'model')}.`;
    return violations.length === 0
        ? []
        : [new errors/* SignalForgeError */.G1('gate-no-data-change', what, { violations })];
}
function trippedGates(report, gate, intent = {}) {
    const isOn = ({ key }) => Boolean(gate[key]) && !(key === 'regressions' && intent.intended);
    const tripped = GATES.filter(isOn).flatMap((each) => {
        const violations = each.violations(report, gate);
        const what = `${(0,words/* code */.aY)(`gate.${each.key}`)} failed on ${(0,words/* count */.U9)(violations.length, each.noun)}.`;
        return violations.length === 0 ? [] : [new errors/* SignalForgeError */.G1(each.code, what, { violations })];
    });
    return [...tripped, ...(intent.expectNoChange ? unexpectedChanges(report) : [])];
}
const gates_MOST_NAMED = 3;
/** A test that was not run cannot trip the gate on findings, and must not seem to have passed it. */
function skippedTestNotes(models, gate) {
    const names = [
        ...new Set(models.flatMap((model) => model.skipped_tests.map(({ name }) => (0,words/* code */.aY)(name)))),
    ];
    if (!gate.findings || names.length === 0)
        return [];
    const more = names.length > gates_MOST_NAMED ? [`${names.length - gates_MOST_NAMED} more`] : [];
    const listed = (0,words/* joinWords */.yZ)([...names.slice(0, gates_MOST_NAMED), ...more]);
    return [
        `${(0,words/* code */.aY)('gate.findings')} did not judge ${(0,words/* count */.U9)(names.length, 'test')} that could not be run: ${listed}.`,
    ];
}
/** A model that a gate could not judge does not trip it, and must not seem to have passed it. */
function gateNotes(models, gate) {
    function note(key, isUnjudged, why) {
        const names = models.filter(isUnjudged).map((model) => (0,words/* code */.aY)(model.model_name));
        if (!gate[key] || names.length === 0)
            return [];
        return [`${(0,words/* code */.aY)(`gate.${key}`)} did not judge ${(0,words/* joinWords */.yZ)(names)}: ${why}.`];
    }
    return [
        ...note('min_fault_coverage', ({ probe }) => probe.faults === 0, 'no fault was simulated there'),
        ...note('concerns', (model) => !model.concerns_checked, 'that takes an LLM’s answer, and rows to prove it on'),
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/reach.js + 2 modules
var reach = __webpack_require__(9309);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/model-error.js
var model_error = __webpack_require__(36539);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/progress.js
var progress = __webpack_require__(77226);
// EXTERNAL MODULE: ./.cache/compiled/dbt/command/index.js + 3 modules
var command = __webpack_require__(13688);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/command/error-text.js

const LONGEST = 400;
const OPENING = /^(?=\w+ Error\b)|^\s*error:/im;
/** The error that ended a run, on one line, and the same from run to run. */
function errorIn(output) {
    const plain = (0,external_node_util_.stripVTControlCharacters)(output).replace(/^\d\d:\d\d:\d\d +/gm, '');
    const opening = /Encountered an error:/.exec(plain) ?? OPENING.exec(plain);
    const error = opening ? plain.slice(opening.index + opening[0].length) : plain.slice(-LONGEST);
    const line = (error.split(/^(?:Traceback|\[WARNING\])/m)[0] ?? '')
        .replace(/\S*signalforge-dbt-\w+[/\\]repository[/\\]?/g, '')
        .replaceAll('`', "'")
        .replace(/\s+/g, ' ')
        .trim();
    return line.length > LONGEST ? `${line.slice(0, LONGEST - 1)}…` : line;
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/dbt.js
var dbt = __webpack_require__(77609);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/project-parser.js







/** For all the runs together. */
const BUDGET_SECONDS = 300;
const WHY_NOT = {
    forbidden: `${(0,words/* code */.aY)('dbt-command')} is ${(0,words/* code */.aY)('none')}`,
    missing: `dbt was not found; ${(0,words/* code */.aY)('dbt-command')} names it`,
    timeout: `dbt took more than ${BUDGET_SECONDS} seconds`,
};
/** Parses the project as a patch would leave it, with the user's own dbt on a scratch copy. */
function projectParser(inputs) {
    const { repoRoot, projectPath } = inputs.location;
    const setup = (0,lazy/* once */.Oo)(() => (0,dbt/* dbtSetup */.o)(inputs));
    const deadline = (0,lazy/* once */.Oo)(() => performance.now() + BUDGET_SECONDS * 1000);
    /** A file behind a link is replaced where it really is. */
    async function fromRoot(path) {
        const file = external_node_path_.posix.join(projectPath, path);
        const real = await (0,promises_.realpath)((0,external_node_path_.join)(repoRoot, file)).catch(() => null);
        return real === null ? file : (0,external_node_path_.relative)(await (0,promises_.realpath)(repoRoot), real).replaceAll(external_node_path_.sep, '/');
    }
    return async (changes) => {
        const replaced = changes.map(async ({ path, after }) => [await fromRoot(path), after]);
        const result = await (0,command/* runDbtOnCopy */.u)(await setup(), {
            args: ['parse'],
            replacements: new Map(await Promise.all(replaced)),
            timeoutSeconds: Math.max(0, deadline() - performance.now()) / 1000,
        });
        if (result.how === 'succeeded')
            return { how: 'parsed' };
        if (result.how === 'failed')
            return { how: 'refused', error: errorIn(result.output) };
        return { how: 'not-run', why: WHY_NOT[result.how] };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/pipeline/finish.js








/** The end of every command: one patch from all proposals, the report, and its gates. */
async function finish(inputs, reviewed, whole, catalog) {
    const { finished, ofRun } = await (0,reach/* withReach */.o)(catalog, reviewed, whole);
    const { request, host, location, config, project, stateDir, runId } = inputs;
    const keep = (error) => inputs.recordError((0,errors/* asSignalForgeError */.IU)(error));
    const outcomes = finished.map(({ outcome }) => outcome);
    const planning = {
        project,
        proposals: outcomes.map(({ proposal }) => proposal),
        force: request.force,
        listYaml: () => listYamlFiles(project),
        maxYamlBytes: config.diff.existing_schema_size_limit_bytes,
    };
    const layout = { prefix: location.projectPath, contextLines: config.diff.context_lines };
    const shown = (edits) => unifiedDiff(edits, { ...layout, readable: true });
    // `git apply` refuses a patch with no context.
    const patchOf = (edits) => unifiedDiff(edits, { ...layout, contextLines: Math.max(1, layout.contextLines) });
    const { plan, refused, check } = await planChecked({ ...planning, read: (0,project_files/* projectReader */.FM)(project.dir) }, projectParser(inputs));
    const models = [];
    for (const each of finished) {
        const { node } = each.outcome.model;
        const own = plan.perModel.get(node.uniqueId);
        if (own?.error)
            keep((0,model_error/* ofModel */.b)(node, own.error));
        models.push(await (0,progress/* stagesOf */.Z)(host, node)('diff', 'placing the proposal', () => modelReport({ config, runId, projectPath: location.projectPath }, each, own, shown(own?.changes ?? []))));
    }
    const report = {
        ...(0,empty_report/* emptyReport */._)(request.command, []),
        ...ofRun,
        models,
        patch_check: check,
        notes: [
            ...(ofRun.notes ?? []),
            ...(request.command === 'generate' ? gateNotes(models, config.gate) : []),
            ...skippedTestNotes(models, config.gate),
        ],
    };
    const sidecars = outcomes.flatMap(({ gradeSidecar }) => gradeSidecar ?? []);
    // There is one grade.json, and a failed gate sends its reader there.
    const grades = sidecars.findLast((each) => 'passed' in each && each.passed === false) ?? sidecars.at(-1);
    if (grades)
        await stateDir.write('grade.json', `${JSON.stringify(grades, null, 2)}\n`).catch(keep);
    const proposals = planning.proposals.filter(({ node }) => !plan.perModel.get(node.uniqueId)?.error);
    const written = request.write
        ? await writeProposals({ ...planning, proposals, refused }).catch(keep)
        : [];
    return {
        report,
        errors: trippedGates(report, config.gate, request),
        patch: patchOf(plan.changes),
        written: written ?? [],
        changesAgainst: async (read) => (await planChanges({ ...planning, refused, read })).changes,
        patchOf,
    };
}


/***/ }),

/***/ 36539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ ofModel)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);


/** An outage keeps its words, so that it is shown once however many models it stopped. */
function ofModel(node, thrown) {
    const error = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSignalForgeError */ .IU)(thrown);
    if (error.code === 'cancelled')
        return error;
    const { fix, violations, message } = error;
    const needsName = error.tier !== 3 && !message.includes(node.name);
    const details = { where: node.uniqueId, fix, violations, cause: error.cause };
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1(error.code, needsName ? `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(node.name)}: ${message}` : message, details);
}


/***/ }),

/***/ 77226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ stagesOf)
/* harmony export */ });
/** Runs one model's stages, or for null the whole change's, and tells the host when each starts and ends. */
function stagesOf(host, node) {
    const model = node?.uniqueId ?? 'the change';
    return async (stage, detail, work) => {
        const started = performance.now();
        host.progress({ event: 'stage', model, stage, detail });
        const result = await work();
        const seconds = (performance.now() - started) / 1000;
        host.progress({ event: 'stage-done', model, stage, seconds });
        return result;
    };
}


/***/ }),

/***/ 77609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ dbtSetup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _dbt_profiles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56524);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28034);





const NAMES_A_FILE = /(^|_)path$|^keyfile$|^ssl(cert|key|rootcert)$/;
/**
 * The folder that the user ran dbt in, as the profile's relative paths show it. From any other,
 * dbt would miss a key file, or make a new and empty database.
 */
function workDirOf(target, folders) {
    const paths = Object.entries(target.settings)
        .flatMap(([key, value]) => (NAMES_A_FILE.test(key) ? (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(value) : []))
        .filter((path) => path !== '' && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path));
    return folders.find((folder) => paths.some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path))));
}
/** How to run the user's dbt, with the same profiles.yml as our own connection. */
async function dbtSetup({ request, host, project, location }) {
    const { cwd, env, secrets } = host;
    const profilesDir = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .absolute */ .ys)(request.profilesDir, host);
    const { target } = request;
    // A profile that we cannot read is reported when we connect, and dbt may yet read it.
    const found = await (0,_dbt_profiles_js__WEBPACK_IMPORTED_MODULE_4__/* .loadTarget */ .K)({ project, profilesDir, target, cwd, env, secrets }).catch(() => null);
    return {
        ...location,
        command: request.dbtCommand,
        project,
        profilesDir: found ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(found.file) : profilesDir,
        workDir: found ? workDirOf(found, [cwd, project.dir, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(found.file)]) : undefined,
        target,
        host,
    };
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

/***/ 32724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ llmFor),
  l: () => (/* binding */ withServices)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/reach.js
var reach = __webpack_require__(93774);
// EXTERNAL MODULE: ./.cache/compiled/dbt/command/words.js
var words = __webpack_require__(73776);
// EXTERNAL MODULE: ./.cache/compiled/dbt/profiles.js + 2 modules
var profiles = __webpack_require__(56524);
// EXTERNAL MODULE: ./.cache/compiled/core/secrets.js
var secrets = __webpack_require__(80961);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.cache/compiled/core/lists.js
var lists = __webpack_require__(29785);
// EXTERNAL MODULE: ./.cache/compiled/core/types/llm.js
var llm = __webpack_require__(22905);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var core_words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/llm/prices.js
var prices = __webpack_require__(60642);
;// CONCATENATED MODULE: ./.cache/compiled/llm/budget.js





/** Sets aside the most that each call can use before it starts, so calls side by side cannot overspend. */
function budgetOf({ most, charge, exhausted }) {
    let spent = 0;
    let spentOnOptional = 0;
    const open = new Set();
    return {
        needsPromptSize: true,
        async reserve({ settings, expectedOutputTokens, isOptional }, promptSize) {
            const { maxOutputTokens } = settings;
            const worstCase = (output) => charge(settings, { ...prices/* NO_TOKENS */.jz, cacheWrite: promptSize, output });
            const least = Math.min(expectedOutputTokens, maxOutputTokens);
            const fitsAlone = (output) => spentOnOptional > 0 && spent - spentOnOptional + worstCase(output) <= most;
            function hold(maxTokens) {
                let announce = () => undefined;
                const settled = new Promise((resolve) => (announce = resolve));
                const held = { amount: worstCase(maxTokens), settled };
                open.add(held);
                return {
                    maxTokens,
                    shortBecause: maxTokens < maxOutputTokens ? exhausted(fitsAlone(maxTokens + 1)) : null,
                    settle(billed) {
                        const known = typeof billed === 'object' ? charge(settings, billed) : 0;
                        const amount = billed === 'unknown' ? held.amount : known;
                        spent += amount;
                        if (isOptional)
                            spentOnOptional += amount;
                        open.delete(held);
                        announce();
                    },
                };
            }
            for (;;) {
                const held = (0,lists/* sum */.cz)([...open].map(({ amount }) => amount));
                if (spent + held + worstCase(maxOutputTokens) <= most)
                    return hold(maxOutputTokens);
                if (open.size === 0)
                    break;
                await Promise.race([...open].map(({ settled }) => settled));
            }
            const perToken = worstCase(1) - worstCase(0);
            const affordable = perToken > 0 ? Math.floor((most - spent - worstCase(0)) / perToken) : 0;
            if (affordable < least)
                throw exhausted(fitsAlone(least));
            return hold(affordable);
        },
    };
}
function inDollars(key) {
    return (settings, tokens) => {
        const usd = (0,prices/* costOf */.ho)(settings, tokens);
        if (usd !== null)
            return usd;
        const what = `${(0,core_words/* code */.aY)(key)} cannot be held: the price of ${(0,core_words/* code */.aY)(settings.model)} is not known.`;
        const fix = `Remove the limit, or choose among ${(0,core_words/* joinWords */.yZ)(prices/* PRICED_MODELS */.ft.map(core_words/* code */.aY))}.`;
        throw new errors/* SignalForgeError */.G1('llm-cost-limit', what, { fix });
    };
}
/** `llm.max_cost_usd`, for a whole run. */
function createBudget(limitUsd) {
    const key = 'llm.max_cost_usd';
    const what = `The next LLM call could take the run past ${(0,core_words/* code */.aY)(key)} ($${Number(limitUsd.toFixed(4))}).`;
    const exhausted = (crowdedOut) => crowdedOut ? new llm/* CapReached */.B(key) : new errors/* SignalForgeError */.G1('llm-cost-limit', what);
    return budgetOf({ most: limitUsd, charge: inDollars(key), exhausted });
}
/** The caps on grading one model. */
function gradeCaps(grade) {
    const charges = [
        ['max_grade_calls', () => 1],
        ['max_grade_tokens', (_, tokens) => (0,prices/* promptTokens */.Hl)(tokens) + tokens.output],
        ['max_grade_cost_usd', inDollars('grade.max_grade_cost_usd')],
    ];
    return charges.flatMap(([key, charge]) => {
        const most = grade[key];
        if (most === undefined)
            return [];
        const budget = budgetOf({ most, charge, exhausted: () => new llm/* CapReached */.B(`grade.${key}`) });
        return { ...budget, needsPromptSize: key !== 'max_grade_calls' };
    });
}
/** A reservation in every budget, or in none. */
async function reserveAll(budgets, request, promptSize) {
    const held = [];
    const settle = (billed) => held.forEach((each) => each.settle(billed));
    try {
        for (const budget of budgets)
            held.push(await budget.reserve(request, promptSize));
    }
    catch (thrown) {
        settle('free');
        throw thrown;
    }
    const [tightest] = held.toSorted((a, b) => a.maxTokens - b.maxTokens);
    return {
        maxTokens: tightest?.maxTokens ?? request.settings.maxOutputTokens,
        shortBecause: tightest?.shortBecause ?? null,
        settle,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/proxy.js
var proxy = __webpack_require__(12400);
// EXTERNAL MODULE: ./.cache/compiled/core/waiting.js
var waiting = __webpack_require__(13999);
// EXTERNAL MODULE: ./.cache/compiled/llm/failures.js
var failures = __webpack_require__(25203);
;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/provider.js


/** `connect` keeps the time itself, so each SDK's timeout is set as far off as a timer allows. */
const NO_SDK_TIMEOUT = waiting/* LONGEST_TIMER_MS */.Mv;
const variable = (env, ...names) => names.map((name) => env[name]?.trim()).find(Boolean);
function checkedKey(key, service) {
    if (key !== undefined && /^[!-~]+$/.test(key))
        return key;
    const { name, signIn: fix } = service;
    if (key === undefined)
        throw new failures/* NotSignedIn */.fj(`The provider is ${name}, and there is no API key.`, service);
    const what = `The ${name} API key holds a space or a stray character.`;
    throw new failures/* LlmFailure */.c6('llm-auth', what, {}, { fix });
}
function notFromService({ name, addressVariable }) {
    const what = `The answer did not come from ${name}’s API.`;
    const fix = `Check ${addressVariable} and any proxy, then run again.`;
    return new failures/* LlmFailure */.c6('llm-unavailable', what, { retry: 'server' }, { fix });
}
function readBody(schema, body, service) {
    const parsed = schema.safeParse(body);
    if (parsed.success)
        return parsed.data;
    throw notFromService(service);
}
/** Some gateways send the whole reply at once, though a stream was asked for. */
function isWhole(response) {
    return response.headers.get('content-type')?.includes('application/json') === true;
}
/** A stream that stops before it says why is a broken connection, whatever text came first. */
function unfinished(sawAnything, service) {
    return sawAnything ? new Error('The stream ended early.') : notFromService(service);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./.cache/compiled/llm/retry.js


/** A longer wait is better spent by running the job again. */
const MAX_WAIT_SECONDS = 120;
const MAX_BACKOFF_SECONDS = 30;
/** After this many calls in a row have used up their retries, the service is taken to be down. */
const GIVE_UP_AFTER = 3;
function backoffSeconds(retriesSoFar) {
    return Math.min(MAX_BACKOFF_SECONDS, 2 ** retriesSoFar) * (0.5 + Math.random() / 2);
}
/** One for each provider of a run: a wait that one call is told to make, and a failure that lasts, hold for all. */
function createRetrier() {
    let lasting;
    let exhaustedInARow = 0;
    let notBefore = 0;
    async function waitUntil(time, signal) {
        const remaining = () => Math.max(time, notBefore) - Date.now();
        while (remaining() > 0 && !signal.aborted) {
            await (0,promises_.setTimeout)(remaining(), undefined, { signal }).catch(() => undefined);
        }
        if (signal.aborted)
            throw (0,failures/* cancelled */.KW)();
    }
    return async (allowed, signal, attempt) => {
        const used = { 'rate-limit': 0, server: 0, connection: 0 };
        for (let retryAt = 0;;) {
            await waitUntil(retryAt, signal);
            if (lasting)
                throw lasting;
            try {
                const result = await attempt();
                exhaustedInARow = 0;
                return result;
            }
            catch (failure) {
                if (!(failure instanceof failures/* LlmFailure */.c6))
                    throw failure;
                const { retry, retryAfterSeconds = 0 } = failure.handling;
                if (failure.handling.lasting || retryAfterSeconds > MAX_WAIT_SECONDS)
                    lasting = failure;
                if (!retry || lasting)
                    throw failure;
                notBefore = Math.max(notBefore, Date.now() + retryAfterSeconds * 1000);
                if (used[retry] >= allowed[retry]) {
                    exhaustedInARow += 1;
                    if (exhaustedInARow >= GIVE_UP_AFTER)
                        lasting = failure;
                    throw failure;
                }
                const wasTold = failure.handling.retryAfterSeconds !== undefined;
                retryAt = wasTold ? 0 : Date.now() + backoffSeconds(used[retry]) * 1000;
                used[retry] += 1;
            }
        }
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/connect.js





function addressOf({ addressVariable }, env) {
    const address = variable(env, addressVariable);
    if (!address || (/^https?:\/\//i.test(address) && URL.canParse(address)))
        return address;
    const fix = 'Set it to an address that starts with https://, or unset it.';
    throw new failures/* LlmFailure */.c6('llm-unavailable', `${addressVariable} is not a URL.`, {}, { fix });
}
async function connect(provider, env) {
    const fetch = (0,proxy/* proxiedFetch */.i)(env, { waitsForever: true });
    const transport = await provider.connect({ env, baseUrl: addressOf(provider, env), fetch });
    async function attempt({ settings }, signal, call) {
        const clock = new AbortController();
        const timer = setTimeout(() => clock.abort(), (0,waiting/* timerMs */.Q2)(settings.timeoutSeconds));
        try {
            return await call(AbortSignal.any([signal, clock.signal]));
        }
        catch (thrown) {
            if (signal.aborted)
                throw (0,failures/* cancelled */.KW)();
            if (clock.signal.aborted)
                throw (0,failures/* timedOut */.iU)(provider, settings);
            if (thrown instanceof failures/* LlmFailure */.c6)
                throw thrown;
            const failure = transport.readFailure(thrown);
            throw failure
                ? (0,failures/* httpFailure */.tG)(provider, failure, settings, thrown)
                : (0,failures/* connectionFailure */.Dx)(provider, thrown);
        }
        finally {
            clearTimeout(timer);
        }
    }
    const { countTokens } = transport;
    return {
        create: (request, maxTokens, signal) => attempt(request, signal, (either) => transport.create(request, maxTokens, either)),
        countTokens: countTokens
            ? (request, signal) => attempt(request, signal, (either) => countTokens(request, either))
            : null,
        withRetries: createRetrier(),
    };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/messages.js


// Claude's Messages API, as Anthropic, Bedrock and Vertex AI all serve it.
const CLAUDE_TAKES_EFFORT = /claude-((sonnet|opus)-4-[6-9]|opus-4-5|[a-z]+-[5-9])(?!\d)/;
const SDK_OPTIONS = {
    maxRetries: 0,
    timeout: NO_SDK_TIMEOUT,
    logLevel: 'off',
    openTelemetry: false,
};
const tokenCount = schemas/* number */.aig()
    .nullish()
    .transform((count) => count ?? 0);
const messageSchema = schemas/* object */.Ikc({
    content: schemas/* array */.YOg(schemas/* object */.Ikc({ type: schemas/* string */.YjP(), text: schemas/* string */.YjP().optional() })),
    stop_reason: schemas/* string */.YjP().nullable(),
    usage: schemas/* object */.Ikc({
        input_tokens: tokenCount,
        output_tokens: tokenCount,
        cache_creation_input_tokens: tokenCount,
        cache_read_input_tokens: tokenCount,
    }),
});
const STOPS = {
    max_tokens: 'cut-off',
    model_context_window_exceeded: 'cut-off',
    refusal: 'refused',
};
/** An error in the middle of a stream has a type, and no status of its own. */
const STREAM_STATUSES = {
    overloaded_error: 529,
    rate_limit_error: 429,
    throttlingException: 429,
    invalid_request_error: 400,
    validationException: 400,
};
/** Bedrock's own errors have a bare message, and Vertex AI's may come in a list. */
const cloudError = schemas/* union */.KCZ([
    schemas/* object */.Ikc({ message: schemas/* string */.YjP() }).transform(({ message }) => message),
    schemas/* array */.YOg(schemas/* object */.Ikc({ error: schemas/* object */.Ikc({ message: schemas/* string */.YjP() }) }))
        .transform(([first]) => first?.error.message),
]);
function promptOf(request) {
    const { model, cacheTtl, effort } = request.settings;
    const cached = { cache_control: { type: 'ephemeral', ttl: cacheTtl } };
    return {
        model,
        system: [{ type: 'text', text: request.system, ...cached }],
        messages: [
            {
                role: 'user',
                content: [
                    { type: 'text', text: request.context, ...(request.cacheContext ? cached : {}) },
                    { type: 'text', text: request.task },
                ],
            },
        ],
        output_config: {
            format: { type: 'json_schema', schema: request.schema },
            ...(effort ? { effort } : {}),
        },
    };
}
async function messageFrom(events, service) {
    let usage;
    let stopReason = null;
    let text = '';
    for await (const event of events) {
        if (event.type === 'message_start')
            usage = event.message.usage;
        if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') {
            text += event.delta.text;
        }
        if (event.type === 'message_delta') {
            stopReason = event.delta.stop_reason;
            const counted = Object.entries(event.usage).filter(([, count]) => count !== null);
            usage = { ...usage, ...Object.fromEntries(counted) };
        }
    }
    if (stopReason === null)
        throw unfinished(usage !== undefined, service);
    return { content: [{ type: 'text', text }], stop_reason: stopReason, usage };
}
function replyOf(body, service) {
    const { content, stop_reason: stopReason, usage } = readBody(messageSchema, body, service);
    return {
        stop: STOPS[stopReason ?? ''] ?? 'done',
        text: content.flatMap((block) => (block.type === 'text' ? (block.text ?? '') : [])).join(''),
        tokens: {
            input: usage.input_tokens,
            cacheWrite: usage.cache_creation_input_tokens,
            cacheRead: usage.cache_read_input_tokens,
            output: usage.output_tokens,
        },
    };
}
async function messagesTransport(messages, service) {
    const { APIError, APIConnectionError } = await Promise.all(/* import() */[__webpack_require__.e(7040), __webpack_require__.e(8742)]).then(__webpack_require__.bind(__webpack_require__, 18742));
    return {
        async create(request, maxTokens, signal) {
            const params = { ...promptOf(request), max_tokens: maxTokens, stream: true };
            const { data, response } = await messages.create(params, { signal }).withResponse();
            const message = await (isWhole(response) ? response.json() : messageFrom(data, service));
            return replyOf(message, service);
        },
        async countTokens(request, signal) {
            const body = await messages.countTokens(promptOf(request), { signal });
            return readBody(schemas/* object */.Ikc({ input_tokens: schemas/* number */.aig() }), body, service).input_tokens;
        },
        readFailure(thrown) {
            if (thrown instanceof APIConnectionError) {
                // This is how the clouds' SDKs say that they could not sign in.
                const { message } = thrown;
                return /credentials/.test(message) ? { status: null, message } : null;
            }
            if (!(thrown instanceof APIError) || thrown.headers === undefined)
                return null;
            const midStream = typeof thrown.status !== 'number';
            return {
                status: midStream ? (STREAM_STATUSES[thrown.type ?? ''] ?? 500) : Number(thrown.status),
                message: thrown.apiMessage ?? cloudError.safeParse(thrown.error).data,
                errorCode: thrown.errorCode,
                headers: thrown.headers,
                midStream,
            };
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/anthropic.js


const anthropic = {
    name: 'Anthropic',
    credential: 'the API key',
    signIn: 'Set ANTHROPIC_API_KEY (the anthropic-api-key input), or set `llm.provider: rules`.',
    addressVariable: 'ANTHROPIC_BASE_URL',
    defaultModel: 'claude-sonnet-5-5',
    takesEffort: CLAUDE_TAKES_EFFORT,
    async connect({ env, baseUrl, fetch }) {
        const apiKey = checkedKey(variable(env, 'ANTHROPIC_API_KEY'), anthropic);
        const { default: Client } = await Promise.all(/* import() */[__webpack_require__.e(7040), __webpack_require__.e(8742)]).then(__webpack_require__.bind(__webpack_require__, 18742));
        const client = new Client({ ...SDK_OPTIONS, apiKey, baseURL: baseUrl ?? null, fetch });
        return messagesTransport(client.messages, anthropic);
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/bedrock.js


const bedrock = {
    name: 'Amazon Bedrock',
    credential: 'the AWS credentials',
    signIn: 'Sign in to AWS, as aws-actions/configure-aws-credentials does, with a role that may call bedrock:InvokeModelWithResponseStream; or set AWS_BEARER_TOKEN_BEDROCK.',
    addressVariable: 'ANTHROPIC_BEDROCK_BASE_URL',
    defaultModel: 'global.anthropic.claude-sonnet-5-5',
    takesEffort: CLAUDE_TAKES_EFFORT,
    async connect({ env, baseUrl, fetch }) {
        const { AnthropicBedrock } = await Promise.all(/* import() */[__webpack_require__.e(7040), __webpack_require__.e(6559), __webpack_require__.e(5958)]).then(__webpack_require__.bind(__webpack_require__, 45958));
        const awsRegion = variable(env, 'AWS_REGION', 'AWS_DEFAULT_REGION') ?? 'us-east-1';
        const options = {
            ...SDK_OPTIONS,
            fetch,
            awsRegion,
            baseURL: baseUrl ?? `https://bedrock-runtime.${awsRegion}.amazonaws.com`,
            apiKey: variable(env, 'AWS_BEARER_TOKEN_BEDROCK') ?? null,
        };
        const awsAccessKey = variable(env, 'AWS_ACCESS_KEY_ID');
        const awsSecretKey = variable(env, 'AWS_SECRET_ACCESS_KEY');
        const awsSessionToken = variable(env, 'AWS_SESSION_TOKEN');
        // With no keys, the SDK looks where the AWS command line does.
        const client = awsAccessKey && awsSecretKey
            ? new AnthropicBedrock({ ...options, awsAccessKey, awsSecretKey, awsSessionToken })
            : new AnthropicBedrock(options);
        // Counting tokens takes a permission of its own, which a role made for inference lacks.
        return { ...(await messagesTransport(client.messages, bedrock)), countTokens: undefined };
    },
};

// EXTERNAL MODULE: ./.cache/compiled/core/json.js
var json = __webpack_require__(96824);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
;// CONCATENATED MODULE: ./.cache/compiled/llm/json-schema.js



/** Structured output takes `anyOf` but not `oneOf`, and no numeric bounds. */
function outputSchema(format) {
    const schema = json_schema_processors/* toJSONSchema */.bl(format, {
        override({ jsonSchema }) {
            if (jsonSchema.oneOf)
                jsonSchema.anyOf = jsonSchema.oneOf;
            delete jsonSchema.oneOf;
            delete jsonSchema.minimum;
            delete jsonSchema.maximum;
        },
    });
    return Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$schema'));
}
const propertiesOf = ({ properties }) => Object.entries((properties ?? {}));
const optionalIn = (schema) => propertiesOf(schema)
    .map(([name]) => name)
    .filter((name) => !(Array.isArray(schema.required) && schema.required.includes(name)));
/** A copy with `change` applied to every schema inside it, innermost first. */
function rewrite(schema, change) {
    const { properties, items, anyOf } = schema;
    const inner = (each) => rewrite(each, change);
    const rewritten = propertiesOf(schema).map(([name, each]) => [name, inner(each)]);
    return change({
        ...schema,
        ...((0,values/* isRecord */.u4)(properties) && { properties: Object.fromEntries(rewritten) }),
        ...((0,values/* isRecord */.u4)(items) && { items: inner(items) }),
        ...(Array.isArray(anyOf) && { anyOf: anyOf.map(inner) }),
    });
}
/** For Gemini, which has no `const`. */
function withoutConst(schema) {
    return rewrite(schema, ({ const: only, ...rest }) => only === undefined ? rest : { ...rest, enum: [only] });
}
/** For OpenAI, where every field is required, so that an optional one becomes nullable. */
function strictSchema(root) {
    return rewrite(root, (schema) => {
        if (schema.type !== 'object')
            return schema;
        const optional = optionalIn(schema);
        const properties = propertiesOf(schema).map(([name, each]) => [name, optional.includes(name) ? { anyOf: [each, { type: 'null' }] } : each]);
        const required = properties.map(([name]) => name);
        return { ...schema, properties: Object.fromEntries(properties), required };
    });
}
/** Turns a reply to `strictSchema(root)` into one to `root`. Text that is not JSON stays as it is. */
function withoutNulls(text, root) {
    const optional = new Set();
    rewrite(root, (schema) => {
        optionalIn(schema).forEach((name) => optional.add(name));
        return schema;
    });
    const reply = (0,json/* parseJson */.qF)(text);
    if (reply === undefined)
        return text;
    return JSON.stringify(reply, (key, value) => value === null && optional.has(key) ? undefined : value);
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/gemini.js




/** Every other reason is one of Google's many filters. */
const gemini_STOPS = { STOP: 'done', MAX_TOKENS: 'cut-off' };
const errorSchema = schemas/* object */.Ikc({
    error: schemas/* object */.Ikc({
        message: schemas/* string */.YjP().optional(),
        details: schemas/* array */.YOg(schemas/* object */.Ikc({ reason: schemas/* string */.YjP().optional(), retryDelay: schemas/* string */.YjP().optional() }))
            .catch([]),
    }),
});
function configOf({ settings, system, schema }) {
    const thinkingLevel = settings.effort?.toUpperCase();
    return {
        systemInstruction: system,
        responseMimeType: 'application/json',
        responseJsonSchema: withoutConst(schema),
        ...(thinkingLevel ? { thinkingConfig: { thinkingLevel } } : {}),
    };
}
function gemini_replyOf(pieces) {
    const candidates = pieces.flatMap((piece) => piece.candidates ?? []);
    const finish = candidates.findLast(({ finishReason }) => finishReason)?.finishReason ??
        pieces[0]?.promptFeedback?.blockReason;
    if (!finish)
        throw unfinished(candidates.length > 0, gemini);
    const parts = candidates.flatMap(({ content }) => content?.parts ?? []);
    const usage = pieces.findLast(({ usageMetadata }) => usageMetadata)?.usageMetadata;
    const cacheRead = usage?.cachedContentTokenCount ?? 0;
    return {
        stop: gemini_STOPS[finish] ?? 'refused',
        text: parts.map(({ text, thought }) => (thought ? '' : (text ?? ''))).join(''),
        tokens: {
            input: (usage?.promptTokenCount ?? 0) - cacheRead,
            cacheWrite: 0,
            cacheRead,
            output: (usage?.candidatesTokenCount ?? 0) + (usage?.thoughtsTokenCount ?? 0),
        },
    };
}
/** The SDK's message is the error's JSON, after some words of its own where a stream had begun. */
function failureOf({ status, message }) {
    const { error } = errorSchema.safeParse((0,json/* parseJson */.qF)(message.replace(/^[^{]*/, ''))).data ?? {};
    const delay = error?.details.find(({ retryDelay }) => retryDelay)?.retryDelay;
    const isBadKey = error?.details.some(({ reason }) => reason?.startsWith('API_KEY_'));
    return {
        status,
        message: error?.message,
        refusesCredentials: isBadKey,
        headers: delay ? new Headers({ 'retry-after': String(parseFloat(delay)) }) : undefined,
        midStream: !message.startsWith('{'),
    };
}
const gemini = {
    name: 'Gemini',
    credential: 'the API key',
    signIn: 'Set GOOGLE_API_KEY (the google-api-key input), or set `llm.provider: rules`.',
    addressVariable: 'GOOGLE_GEMINI_BASE_URL',
    defaultModel: 'gemini-3.8-flash',
    takesEffort: /^(models\/)?gemini-([3-9]|(flash|pro).*-latest)/,
    async connect({ env, baseUrl, fetch }) {
        const apiKey = checkedKey(variable(env, 'GOOGLE_API_KEY', 'GEMINI_API_KEY'), gemini);
        const { GoogleGenAI, ApiError } = await Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(7964)]).then(__webpack_require__.bind(__webpack_require__, 67964));
        // `vertexai` is spelled out, or a variable set for another tool could send requests elsewhere.
        const { models } = new GoogleGenAI({
            apiKey,
            vertexai: false,
            httpOptions: { baseUrl, fetch },
        });
        return {
            async create(request, maxOutputTokens, abortSignal) {
                const stream = await models.generateContentStream({
                    model: request.settings.model,
                    contents: [request.context, request.task],
                    config: { ...configOf(request), maxOutputTokens, abortSignal },
                });
                const pieces = [];
                for await (const piece of stream)
                    pieces.push(piece);
                return gemini_replyOf(pieces);
            },
            async countTokens({ settings, system, context, task, schema }, abortSignal) {
                // The counter takes contents alone, so the rest is counted as if it were among them.
                const contents = [system, JSON.stringify(schema), context, task];
                const body = await models.countTokens({
                    model: settings.model,
                    contents,
                    config: { abortSignal },
                });
                return readBody(schemas/* object */.Ikc({ totalTokens: schemas/* number */.aig() }), body, gemini).totalTokens;
            },
            readFailure: (thrown) => (thrown instanceof ApiError ? failureOf(thrown) : null),
        };
    },
};

// EXTERNAL MODULE: ./.cache/compiled/llm/request.js
var llm_request = __webpack_require__(86935);
;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/openai.js




// Chat Completions, because it is the API that Azure, Ollama and other compatible servers share.
const REASONS = /^(gpt-[5-9]|o\d)(?!.*-chat)/;
const OPENAI_HOSTS = /(^|\.)(openai\.com|azure\.com|azure-api\.net)$/;
const openai_STOPS = {
    length: 'cut-off',
    content_filter: 'refused',
};
const said = schemas/* object */.Ikc({ content: schemas/* string */.YjP().nullish(), refusal: schemas/* string */.YjP().nullish() }).nullish();
const count = schemas/* number */.aig().nullish();
const usageSchema = schemas/* object */.Ikc({
    prompt_tokens: schemas/* number */.aig(),
    completion_tokens: schemas/* number */.aig(),
    prompt_tokens_details: schemas/* object */.Ikc({ cached_tokens: count, cache_write_tokens: count }).nullish(),
});
/** A piece of a stream, or a whole reply. */
const pieceSchema = schemas/* object */.Ikc({
    choices: schemas/* array */.YOg(schemas/* object */.Ikc({ delta: said, message: said, finish_reason: schemas/* string */.YjP().nullish() })),
    usage: usageSchema.nullish(),
});
function paramsOf(request, maxTokens, baseUrl) {
    const { model, effort } = request.settings;
    // OpenAI's newer models refuse `max_tokens`, and some other servers know no other name for it.
    const isOpenAi = !baseUrl || OPENAI_HOSTS.test(new URL(baseUrl).hostname) || REASONS.test(model);
    const schema = strictSchema(request.schema);
    return {
        model,
        messages: [
            { role: 'system', content: request.system },
            { role: 'user', content: `${request.context}\n\n${request.task}` },
        ],
        response_format: { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema } },
        ...(isOpenAi ? { max_completion_tokens: maxTokens } : { max_tokens: maxTokens }),
        ...(effort ? { reasoning_effort: effort } : {}),
        stream: true,
        stream_options: { include_usage: true },
    };
}
/** A server that reports no usage gets an estimate, so that limits on spending still hold. */
function tokensOf(usage, request, text) {
    const prompt = usage?.prompt_tokens ?? Math.ceil((0,llm_request/* promptBytes */.S)(request) / llm_request/* BYTES_PER_TOKEN */.Q);
    const cacheRead = usage?.prompt_tokens_details?.cached_tokens ?? 0;
    const cacheWrite = usage?.prompt_tokens_details?.cache_write_tokens ?? 0;
    const output = usage?.completion_tokens ?? Math.ceil(text.length / llm_request/* BYTES_PER_TOKEN */.Q);
    return { input: prompt - cacheRead - cacheWrite, cacheRead, cacheWrite, output };
}
const openai = {
    name: 'OpenAI',
    credential: 'the API key',
    signIn: 'Set OPENAI_API_KEY (the openai-api-key input), or set `llm.provider: rules`.',
    addressVariable: 'OPENAI_BASE_URL',
    defaultModel: 'gpt-6.1-sol',
    takesEffort: REASONS,
    async connect({ env, baseUrl, fetch }) {
        // A local server needs no key, though the SDK insists on one.
        const key = variable(env, 'OPENAI_API_KEY') ?? (baseUrl ? 'none' : undefined);
        const apiKey = checkedKey(key, openai);
        const { default: Client, APIError } = await __webpack_require__.e(/* import() */ 1836).then(__webpack_require__.bind(__webpack_require__, 21836));
        const client = new Client({
            apiKey,
            baseURL: baseUrl ?? null,
            fetch,
            maxRetries: 0,
            timeout: NO_SDK_TIMEOUT,
            logLevel: 'off',
        });
        return {
            async create(request, maxTokens, signal) {
                const { data, response } = await client.chat.completions
                    .create(paramsOf(request, maxTokens, baseUrl), { signal })
                    .withResponse();
                const pieces = [];
                for await (const piece of isWhole(response) ? [await response.json()] : data) {
                    pieces.push(readBody(pieceSchema, piece, openai));
                }
                const choices = pieces.flatMap((piece) => piece.choices);
                const finish = choices.findLast((choice) => choice.finish_reason)?.finish_reason;
                if (!finish)
                    throw unfinished(pieces.length > 0, openai);
                const parts = choices.map(({ delta, message }) => delta ?? message);
                const text = parts.map((part) => part?.content ?? '').join('');
                return {
                    stop: parts.some((part) => part?.refusal) ? 'refused' : (openai_STOPS[finish] ?? 'done'),
                    text: withoutNulls(text, request.schema),
                    tokens: tokensOf(pieces.findLast(({ usage }) => usage)?.usage, request, text),
                };
            },
            readFailure(thrown) {
                if (!(thrown instanceof APIError) || thrown.headers === undefined)
                    return null;
                return {
                    status: Number(thrown.status ?? 500),
                    message: schemas/* object */.Ikc({ message: schemas/* string */.YjP() }).safeParse(thrown.error).data?.message,
                    errorCode: thrown.code,
                    headers: thrown.headers,
                    midStream: thrown.status === undefined,
                };
            },
        };
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/vertex.js




async function signIn(env) {
    const { GoogleAuth } = await Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(492)]).then(__webpack_require__.t.bind(__webpack_require__, 492, 19));
    const auth = new GoogleAuth({
        scopes: 'https://www.googleapis.com/auth/cloud-platform',
        projectId: variable(env, 'ANTHROPIC_VERTEX_PROJECT_ID', 'GOOGLE_CLOUD_PROJECT'),
    });
    try {
        // The SDK's types name its own, older copy of the library. It only asks for headers.
        const authClient = (await auth.getClient());
        return { authClient, projectId: await auth.getProjectId() };
    }
    catch (cause) {
        // A parser's message quotes the file, which holds a key.
        const why = cause instanceof SyntaxError ? 'the credentials are not JSON' : (0,errors/* messageOf */.bD)(cause);
        const what = `Cannot sign in to Vertex AI: ${why.split('\n')[0]?.replace(/\.\s*$/, '')}.`;
        throw new failures/* NotSignedIn */.fj(what, vertex);
    }
}
const vertex = {
    name: 'Vertex AI',
    credential: 'the Google credentials',
    signIn: 'Sign in to Google Cloud, as google-github-actions/auth does, with the role Vertex AI User, and set ANTHROPIC_VERTEX_PROJECT_ID.',
    addressVariable: 'ANTHROPIC_VERTEX_BASE_URL',
    defaultModel: 'claude-sonnet-5-5',
    takesEffort: CLAUDE_TAKES_EFFORT,
    async connect({ env, baseUrl, fetch }) {
        const { AnthropicVertex } = await Promise.all(/* import() */[__webpack_require__.e(6704), __webpack_require__.e(7040), __webpack_require__.e(2033)]).then(__webpack_require__.bind(__webpack_require__, 82033));
        const client = new AnthropicVertex({
            ...SDK_OPTIONS,
            ...(await signIn(env)),
            fetch,
            region: variable(env, 'CLOUD_ML_REGION') ?? 'global',
            baseURL: baseUrl ?? null,
        });
        return messagesTransport(client.messages, vertex);
    },
};

;// CONCATENATED MODULE: ./.cache/compiled/llm/providers/index.js





const PROVIDERS = {
    anthropic: anthropic,
    openai: openai,
    gemini: gemini,
    bedrock: bedrock,
    vertex: vertex,
};

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
;// CONCATENATED MODULE: ./.cache/compiled/llm/reply-cache.js





const storedReply = schemas/* object */.Ikc({
    key: schemas/* string */.YjP(),
    stop: schemas/* enum */.k5n(['done', 'cut-off']),
    text: schemas/* string */.YjP(),
});
/** Says that the reply under `key` answered these items, each a hash, on some topic. */
const storedNote = schemas/* object */.Ikc({
    key: schemas/* string */.YjP().regex(/^[0-9a-f]+$/),
    items: schemas/* array */.YOg(schemas/* string */.YjP()),
    at: schemas/* number */.aig(),
});
const NAME_CHARS = 24;
const notePrefix = (topic) => `on-${topic.slice(0, NAME_CHARS)}-`;
/** A hash of everything that shapes the reply. Retries and prompt caching do not. */
function requestKey({ settings, system, context, task, schema }) {
    const { provider, model, maxOutputTokens, effort } = settings;
    // Anthropic's keys are older than the other providers, and must not change.
    const named = provider === 'anthropic' ? model : `${provider}/${model}`;
    return (0,hash/* sha256 */.s)(JSON.stringify([named, maxOutputTokens, effort, system, context, task, schema]));
}
function openReplyCache(stateDir, { reads }) {
    const used = new Set();
    const names = (0,lazy/* once */.Oo)(() => (0,external_node_fs_promises_.readdir)(stateDir.path('cache')).catch(() => []));
    const write = (name, content) => stateDir.write(`cache/${name}`, JSON.stringify(content)).catch(() => undefined);
    async function load(name, schema) {
        if (!reads)
            return undefined;
        const text = await (0,external_node_fs_promises_.readFile)(stateDir.path(`cache/${name}`), 'utf8').catch(() => '');
        return schema.safeParse((0,json/* parseJson */.qF)(text)).data;
    }
    return {
        async read(key) {
            const stored = await load(`${key}.json`, storedReply);
            return stored?.key === key ? stored : null;
        },
        store: (key, { stop, text }) => write(`${key}.json`, { key, stop, text }),
        forget: (key) => write(`${key}.json`, { key }),
        async notesOn(topic) {
            const own = (await names()).filter((name) => name.startsWith(notePrefix(topic)));
            const notes = await Promise.all(own.map((name) => load(name, storedNote)));
            return notes.filter((note) => note !== undefined).sort((a, b) => b.at - a.at);
        },
        note: (topic, key, items) => write(`${notePrefix(topic)}${key.slice(0, NAME_CHARS)}.json`, { key, items, at: Date.now() }),
        markUsed: (key) => void used.add(key),
        used: () => used.size,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/client.js








/** The services call their own counts estimates. */
const COUNT_MARGIN = 1.05;
/** One for a run, whichever providers it uses: it holds the limits on concurrency and cost. */
function createLlmClient(options) {
    const { cache } = options;
    const limit = (0,p_limit/* default */.A)(options.maxConcurrentCalls);
    const runBudgets = options.maxCostUsd === undefined ? [] : [createBudget(options.maxCostUsd)];
    const usage = { llm_calls: 0, input_tokens: 0, output_tokens: 0, cost_usd: 0 };
    const connections = {};
    const serviceFor = ({ settings: { provider } }) => (connections[provider] ??= connect(PROVIDERS[provider], options.env));
    /** Takes a slot and audits once, however many attempts follow. */
    function inTurn(request, call, work) {
        return limit(async () => {
            if (call.signal.aborted)
                throw (0,failures/* cancelled */.KW)();
            const service = await serviceFor(request);
            await call.beforeSend(requestKey(request));
            return work(service);
        });
    }
    async function count({ countTokens, withRetries }, request, signal) {
        if (!countTokens)
            return null;
        return withRetries(request.settings.retries, signal, () => countTokens(request, signal));
    }
    /** With no counter, bytes stand in: no token is shorter than one. */
    async function mostTokens(service, request, signal) {
        const counted = await count(service, request, signal);
        return counted === null ? (0,llm_request/* promptBytes */.S)(request) : Math.ceil(counted * COUNT_MARGIN);
    }
    function record({ settings }, { tokens }) {
        const usd = (0,prices/* costOf */.ho)(settings, tokens);
        usage.input_tokens += (0,prices/* promptTokens */.Hl)(tokens);
        usage.output_tokens += tokens.output;
        usage.cost_usd = usd === null || usage.cost_usd === null ? null : usage.cost_usd + usd;
    }
    async function create(service, request, { signal, caps }) {
        const budgets = [...caps, ...runBudgets];
        const isSized = budgets.some(({ needsPromptSize }) => needsPromptSize);
        const promptSize = isSized ? await mostTokens(service, request, signal) : 0;
        return service.withRetries(request.settings.retries, signal, async () => {
            const reservation = await reserveAll(budgets, request, promptSize);
            try {
                usage.llm_calls += 1;
                const reply = await service.create(request, reservation.maxTokens, signal);
                record(request, reply);
                reservation.settle(reply.tokens);
                return { reply, shortBecause: reservation.shortBecause };
            }
            catch (failure) {
                const wasFree = failure instanceof failures/* LlmFailure */.c6 && !failure.handling.maybeBilled;
                reservation.settle(wasFree ? 'free' : 'unknown');
                throw failure;
            }
        });
    }
    return {
        async send(request, call) {
            const key = requestKey(request);
            // A cut-off is kept too, so that the next run goes straight to the halves.
            const isWorthKeeping = ({ stop, text }) => stop === 'cut-off' || (stop === 'done' && call.canRead(text));
            const stored = await cache.read(key);
            if (stored && isWorthKeeping(stored)) {
                cache.markUsed(key);
                return stored;
            }
            const { reply, shortBecause } = await inTurn(request, call, (service) => create(service, request, call));
            await call.afterReply(key, reply);
            if (shortBecause && reply.stop === 'cut-off')
                throw shortBecause;
            if (isWorthKeeping(reply))
                await cache.store(key, reply);
            return reply;
        },
        async countTokens(request, call) {
            if (!(await serviceFor(request)).countTokens)
                return null;
            return inTurn(request, call, (service) => count(service, request, call.signal));
        },
        usage: () => ({ ...usage }),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/settings.js

const DEFAULT_EFFORT = { llm: 'medium', grade: 'low' };
/** `auto` is Anthropic or nothing, so that a stray key sends nothing anywhere. */
const named = (provider) => provider === 'auto' || provider === 'rules' ? 'anthropic' : provider;
/** A key that `grade` leaves out comes from `llm`, except the effort and another provider's model. */
function settingsFor({ llm, grade }, step) {
    const own = step === 'grade' ? grade : {};
    const provider = named(own.provider ?? llm.provider);
    const { defaultModel, takesEffort } = PROVIDERS[provider];
    const sharesModel = llm.provider === 'rules' || provider === named(llm.provider);
    const model = own.model ?? (sharesModel ? llm.model : undefined) ?? defaultModel;
    const usual = takesEffort.test(model) ? DEFAULT_EFFORT[step] : 'none';
    const effort = (step === 'grade' ? grade.effort : llm.effort) ?? usual;
    return {
        step,
        provider,
        model,
        maxOutputTokens: own.max_output_tokens ?? llm.max_output_tokens,
        cacheTtl: own.cache_ttl ?? llm.cache_ttl,
        effort: effort === 'none' ? undefined : effort,
        timeoutSeconds: llm.timeout_seconds,
        retries: {
            'rate-limit': own.max_retries_429 ?? llm.max_retries_429,
            server: own.max_retries_5xx ?? llm.max_retries_5xx,
            connection: own.max_retries_conn ?? llm.max_retries_conn,
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/gateway.js








/** Items hold column names, which stay out of a folder that CI uploads. */
const itemHash = (item) => (0,hash/* sha256 */.s)(item).slice(0, 16);
/** The only way to the LLM: redact, write the audit record, send, and map the names back. */
function createGateway(options) {
    const { client, cache, config, host, stateDir, modelId } = options;
    const caps = gradeCaps(config.grade);
    function prepare(question, endpoint) {
        const { purpose, context, task } = question;
        const withoutSecrets = (0,json/* mapStrings */.to)({ context, task }, (text) => host.secrets.hide(text));
        const redaction = options.redact(withoutSecrets);
        const request = {
            settings: settingsFor(config, purpose === 'grade' ? 'grade' : 'llm'),
            system: question.instructions,
            context: JSON.stringify(redaction.value.context),
            cacheContext: question.contextRecurs,
            task: JSON.stringify(redaction.value.task),
            schema: outputSchema(question.format),
            expectedOutputTokens: question.expectedOutputTokens,
            isOptional: purpose === 'rewrite' || (purpose === 'concerns' && !config.gate.concerns),
        };
        return {
            request,
            reveal: (reply) => redaction.reveal(reply),
            signal: question.signal ? AbortSignal.any([host.signal, question.signal]) : host.signal,
            beforeSend: (key) => stateDir.audit('audit', {
                model_unique_id: modelId,
                request_hash: key,
                purpose,
                endpoint,
                mode: config.safety.mode,
                provider: request.settings.provider,
                llm_model: request.settings.model,
                placeholders: redaction.placeholders,
                system: request.system,
                ...redaction.value,
            }),
        };
    }
    /** Redacted, so that a column that has become sensitive since makes it another topic. */
    function topicOf({ purpose, topic }, { settings }) {
        const { provider, model, effort } = settings;
        const about = options.redact([options.version, topic]).value;
        return (0,hash/* sha256 */.s)(JSON.stringify([provider, model, effort, config.safety.mode, purpose, about]));
    }
    return {
        async ask(question) {
            const { request, reveal, ...call } = prepare(question, 'messages');
            const reply = await client.send(request, {
                ...call,
                caps: question.purpose === 'grade' ? caps : [],
                canRead: (text) => question.envelope.safeParse((0,json/* parseJson */.qF)(text)).success,
                afterReply: (key, billed) => stateDir.audit('llm_responses', {
                    model_unique_id: modelId,
                    request_hash: key,
                    purpose: question.purpose,
                    ...billed,
                }),
            });
            if (reply.stop === 'cut-off')
                return { outcome: 'cut-off' };
            if (reply.stop === 'refused') {
                const what = `${(0,core_words/* code */.aY)(request.settings.model)} declined to answer.`;
                const fix = `Try another ${(0,core_words/* code */.aY)(`${request.settings.step}.model`)}, or leave this model out with ${(0,core_words/* code */.aY)('meta.signalforge.skip_draft')}.`;
                throw new errors/* SignalForgeError */.G1('llm-rejected', what, { fix });
            }
            const parsed = question.envelope.safeParse(reveal((0,json/* parseJson */.qF)(reply.text)));
            if (!parsed.success)
                return { outcome: 'malformed' };
            const key = requestKey(request);
            await cache.note(topicOf(question, request), key, question.items.map(itemHash));
            return { outcome: 'answered', value: parsed.data, forget: () => cache.forget(key) };
        },
        async recall(question) {
            const { request, reveal } = prepare(question, 'messages');
            const open = new Set(question.items);
            const recalled = [];
            for (const { key, items } of await cache.notesOn(topicOf(question, request))) {
                const places = [...open].map((item) => [item, items.indexOf(itemHash(item))]);
                const answered = new Map(places.filter(([, place]) => place >= 0));
                const reply = answered.size > 0 ? await cache.read(key) : null;
                const parsed = reply && question.envelope.safeParse(reveal((0,json/* parseJson */.qF)(reply.text)));
                if (!parsed?.success)
                    continue;
                for (const item of answered.keys())
                    open.delete(item);
                cache.markUsed(key);
                recalled.push({ value: parsed.data, answered });
            }
            return recalled;
        },
        preview(question) {
            const prepared = prepare(question, 'count_tokens');
            const { request } = prepared;
            return { request, countTokens: () => client.countTokens(request, prepared) };
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/prompt.js
var core_prompt = __webpack_require__(61640);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/bare.js
var bare = __webpack_require__(32622);
;// CONCATENATED MODULE: ./.cache/compiled/llm/model-version.js


/**
 * What must stay the same for an earlier reply about a model to hold: its logic, its columns and
 * its parents' logic. Comments, layout, tests and docs are left out, as accepting a patch adds those.
 */
function modelVersion(model, parser) {
    return [model, ...model.parents].map((table) => ({
        id: table.node.uniqueId,
        materialized: table.node.materialized,
        sql: (0,bare/* bareSql */.D)((0,core_prompt/* sqlForPrompt */.S)(table.node, model.project.manifest), model.dialect, parser),
        columns: table.columns.map(({ name, type }) => `${name} ${type}`),
    }));
}

;// CONCATENATED MODULE: ./.cache/compiled/llm/index.js








/** Null where neither drafting nor grading uses an LLM. */
function openLlm(options) {
    const { config, host, stateDir } = options;
    const given = Object.entries(options.keys).filter(([, key]) => key);
    const env = { ...host.env, ...Object.fromEntries(given) };
    for (const name of secrets/* LLM_SECRET_VARIABLES */.Tm)
        host.secrets.add(env[name] ?? '');
    function chosenFor(step, provider) {
        const hasNoKey = provider === 'auto' && !variable(env, 'ANTHROPIC_API_KEY');
        return provider === 'rules' || hasNoKey ? null : settingsFor(config, step);
    }
    const drafts = chosenFor('llm', config.llm.provider);
    const grades = options.noGrade
        ? null
        : chosenFor('grade', config.grade.provider ?? config.llm.provider);
    if (!drafts && !grades)
        return null;
    const cache = openReplyCache(stateDir, { reads: !options.noCache });
    const client = createLlmClient({
        env,
        cache,
        maxConcurrentCalls: config.grade.max_concurrent_calls,
        maxCostUsd: config.llm.max_cost_usd,
    });
    const llmModels = new Set([drafts, grades].flatMap((chosen) => chosen?.model ?? []));
    const shared = { client, cache, config, host, stateDir };
    return {
        drafts,
        grades,
        gatewayFor: (model, redact, parser) => createGateway({
            ...shared,
            modelId: model.node.uniqueId,
            version: modelVersion(model, parser),
            redact,
        }),
        usage: () => ({
            llm_model: [...llmModels].join(', '),
            ...client.usage(),
            llm_cached_replies: cache.used(),
        }),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/rerun/budget.js
var rerun_budget = __webpack_require__(4678);
// EXTERNAL MODULE: ./.cache/compiled/sql/parser.js + 2 modules
var parser = __webpack_require__(58183);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/load.js + 1 modules
var load = __webpack_require__(94803);
// EXTERNAL MODULE: ./.cache/compiled/stages/patch/project-files.js
var project_files = __webpack_require__(68970);
// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/prepare.js + 1 modules
var prepare = __webpack_require__(32576);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/empty-report.js
var empty_report = __webpack_require__(41881);
// EXTERNAL MODULE: ./.cache/compiled/stages/safety/scrub.js
var safety_scrub = __webpack_require__(9244);
// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var list = __webpack_require__(87117);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/memory-turns.js

/** Changing the cap takes about as long as a query on a few rows. */
const QUICK_MS = 60;
const ignore = () => undefined;
const ranOut = (error) => error instanceof errors/* QueryError */.lr && error.failure === 'memory';
/** Work of one kind runs side by side, and kinds take turns in the order that they came. */
function createTurns() {
    let last;
    return (kind, work) => {
        if (last === undefined || last.kind !== kind) {
            last = { kind, start: Promise.allSettled(last?.work ?? []), work: [] };
        }
        const result = last.start.then(work);
        last.work.push(result.then(ignore, ignore));
        return result;
    };
}
/** For an engine with one cap for all the queries that are running. */
function createMemoryTurns(now = () => performance.now()) {
    const turns = createTurns();
    const uncapped = { queries: 0, ms: 0 };
    let latestCap;
    let started = 0;
    let finished = 0;
    return async (wanted, run) => {
        let hadCompany = () => false;
        const under = (cap, kind = cap) => {
            latestCap = cap;
            return turns(kind, () => {
                const [others, place, began] = [started - finished, ++started, now()];
                hadCompany = () => others > 0 || started > place;
                return run(cap).finally(() => {
                    finished += 1;
                    if (wanted !== undefined)
                        return;
                    uncapped.queries += 1;
                    uncapped.ms += now() - began;
                });
            });
        };
        // While queries are quick, one that needs no cap first tries to fit under the one that is set.
        const first = wanted ?? (uncapped.ms < uncapped.queries * QUICK_MS ? latestCap : undefined);
        try {
            return await under(first);
        }
        catch (error) {
            if (!ranOut(error))
                throw error;
            if (first !== wanted)
                return under(wanted);
            // The memory may have gone to the others.
            if (hadCompany())
                return under(wanted, Symbol('alone'));
            throw error;
        }
    };
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/values.js
var warehouse_values = __webpack_require__(23506);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/managed.js







const TEMP_PREFIX = 'signalforge_temp_';
const TEMP_NAME = new RegExp(`${TEMP_PREFIX}\\d+`);
const METADATA = { timeoutSeconds: 60, purpose: 'describe' };
/** How long a cancelled statement may take to stop. Actions kills a step 7.5 s after SIGINT. */
const CANCEL_GRACE_MS = 3000;
/** Long enough to install DuckDB's driver. */
const CONNECT_SECONDS = 200;
/** Settles as `work` does, or rejects once the signal has been aborted for `graceMs`. */
async function abandonAfter(signal, graceMs, work) {
    const settled = new AbortController();
    const abandoned = new Promise((_resolve, reject) => {
        const wait = () => {
            const giveUp = () => reject(new Error('The warehouse did not answer.'));
            (0,promises_.setTimeout)(graceMs, undefined, { signal: settled.signal }).then(giveUp, () => undefined);
        };
        if (signal.aborted)
            wait();
        else
            signal.addEventListener('abort', wait, { signal: settled.signal });
    });
    try {
        return await Promise.race([work, abandoned]);
    }
    finally {
        settled.abort();
    }
}
/** What every engine shares: lazy connection, limits, timeouts, counts and clean-up. */
function manage(dialect, connector, host) {
    const slots = (0,p_limit/* default */.A)(connector.concurrency);
    const sessionSlots = Array.from({ length: connector.sessions ?? 1 }, () => (0,p_limit/* default */.A)(1));
    const sessionOfTable = new Map();
    /** Several stages ask for the columns of the same query. */
    const described = new Map();
    const memoryTurns = connector.capsMemory ? createMemoryTurns() : null;
    const running = new Map();
    const stopped = new AbortController();
    const usage = { queries: 0, bytesBilled: 0 };
    let connecting;
    let broken;
    let closing;
    let tempTables = 0;
    async function connect() {
        const { startSeconds } = connector;
        const late = new AbortController();
        const timer = setTimeout(() => late.abort(), (startSeconds ?? CONNECT_SECONDS) * 1000).unref();
        const deadline = AbortSignal.any([stopped.signal, late.signal]);
        const attempt = connector.connect(deadline);
        try {
            // One that waits for its warehouse has a statement to cancel.
            return await abandonAfter(deadline, startSeconds ? CANCEL_GRACE_MS : 0, attempt);
        }
        catch (error) {
            // A connection that opens too late would keep the process alive.
            attempt.then((driver) => driver.close()).catch(() => undefined);
            if (error instanceof errors/* SignalForgeError */.G1)
                throw error;
            const what = `Cannot connect to ${dialect.adapter}: ${host.secrets.hide((0,errors/* messageOf */.bD)(error))}`;
            throw new errors/* SignalForgeError */.G1('warehouse-connection', what, { cause: error });
        }
        finally {
            clearTimeout(timer);
        }
    }
    function throwIfUnusable() {
        if (stopped.signal.aborted || host.signal.aborted) {
            throw new errors/* SignalForgeError */.G1('cancelled', 'The run was stopped.');
        }
        if (broken)
            throw broken;
    }
    async function runTimed(driver, terms, work) {
        const controller = new AbortController();
        const { signal } = controller;
        const timeoutMs = (0,waiting/* timerMs */.Q2)(terms.timeoutSeconds);
        const timer = setTimeout(() => controller.abort(), timeoutMs);
        try {
            const result = abandonAfter(signal, CANCEL_GRACE_MS, work(driver, { ...terms, signal }));
            running.set(controller, result);
            return await result;
        }
        catch (error) {
            if (!signal.aborted)
                throw error;
            const limit = (0,core_words/* count */.U9)(Number(terms.timeoutSeconds.toFixed(1)), 'second');
            throw new errors/* QueryError */.lr('timeout', `The query was cancelled after ${limit}.`, error);
        }
        finally {
            clearTimeout(timer);
            running.delete(controller);
        }
    }
    function submit(session, options, work) {
        const onBilled = (bytes) => void (usage.bytesBilled += bytes);
        const run = async (memoryBytes) => {
            try {
                throwIfUnusable();
                const driver = await (connecting ??= connect());
                throwIfUnusable();
                const timeoutSeconds = Math.min(options.timeoutSeconds, options.remainingSeconds?.() ?? Infinity);
                if (timeoutSeconds <= 0)
                    throw new errors/* QueryError */.lr('timeout', 'The budget is spent.');
                return await runTimed(driver, {
                    ...options,
                    timeoutSeconds,
                    memoryBytes,
                    inSession: session !== null,
                    session,
                    onBilled,
                }, work);
            }
            catch (error) {
                if (error instanceof errors/* SignalForgeError */.G1)
                    broken ??= error;
                throwIfUnusable();
                throw error instanceof errors/* QueryError */.lr
                    ? error
                    : new errors/* QueryError */.lr('other', (0,errors/* messageOf */.bD)(error), error);
            }
        };
        const inSlot = () => slots(() => memoryTurns?.(options.memoryBytes, run) ?? run(options.memoryBytes));
        return sessionSlots[session ?? -1]?.(inSlot) ?? inSlot();
    }
    async function shutDown() {
        host.signal.removeEventListener('abort', onAbort);
        stopped.abort();
        for (const controller of running.keys())
            controller.abort();
        await Promise.allSettled(running.values());
        const driver = await connecting?.catch(() => undefined);
        await driver?.close().catch((error) => {
            host.warn(`The warehouse connection did not close cleanly: ${(0,errors/* messageOf */.bD)(error)}`);
        });
    }
    const close = () => (closing ??= shutDown());
    const onAbort = () => void close();
    host.signal.addEventListener('abort', onAbort);
    const sessionRead = (sql) => sessionOfTable.get(TEMP_NAME.exec(sql)?.[0] ?? '') ?? null;
    const billsBytes = connector.maxBytesPerQuery !== undefined;
    return {
        dialect,
        maxBytesPerQuery: connector.maxBytesPerQuery ?? null,
        async query(sql, options) {
            const rows = await submit(sessionRead(sql), options, (driver, job) => {
                usage.queries += 1;
                return driver.query(sql, job);
            });
            return rows.map(warehouse_values/* normaliseRow */.z);
        },
        async describe(from) {
            const stored = described.get(from) ??
                (await submit(sessionRead(from), METADATA, (driver, job) => driver.describe(from, job)));
            if (from.startsWith('('))
                described.set(from, stored);
            return stored.map(({ name, type }) => dialect.column(name, type));
        },
        async estimateBytes(sql) {
            if (!billsBytes)
                return null;
            return submit(sessionRead(sql), METADATA, (driver, job) => driver.estimateBytes?.(sql, job) ?? Promise.resolve(null));
        },
        async materialise(sql, options) {
            if (sessionSlots.length === 0)
                return null;
            const name = `${TEMP_PREFIX}${++tempTables}`;
            const session = sessionRead(sql) ?? (options.readAlone ? tempTables % sessionSlots.length : 0);
            sessionOfTable.set(name, session);
            const table = await submit(session, options, async (driver, job) => {
                usage.queries += 1;
                const made = await driver.createTemp(name, sql, job);
                if (made !== null && driver.isShared?.(made))
                    sessionOfTable.delete(name);
                return made;
            });
            if (table === null)
                return null;
            // A table that cannot be dropped now goes with its session.
            const drop = () => submit(session, METADATA, (driver, job) => driver.dropTemp(table, job)).catch(() => undefined);
            return { sql: table, drop };
        },
        usage: () => ({ queries: usage.queries, bytesBilled: billsBytes ? usage.bytesBilled : null }),
        close,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/warehouse/index.js




/** Checks the target at once, and connects on first use. */
function openWarehouse(target, context) {
    if (!(0,list/* isAdapter */.qY)(target.type)) {
        const supported = (0,core_words/* joinWords */.yZ)(list/* ADAPTERS */.R2.map(core_words/* code */.aY));
        throw new errors/* SignalForgeError */.G1('adapter-unsupported', `The target ${(0,core_words/* code */.aY)(target.name)} has type ${(0,core_words/* code */.aY)(target.type)}; tests run on ${supported}.`, { where: target.file });
    }
    const { dialect, connector } = list/* WAREHOUSES */.HT[target.type];
    return manage(dialect, connector(target, context), context.host);
}

// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
;// CONCATENATED MODULE: ./.cache/compiled/warehouse/tables.js



const NOT_BUILT = 'it is not built, and the manifest has no compiled SQL for it';
const OUTAGE = 'the warehouse is unavailable';
const IDENTIFIER = '(?:"[^"]+"|`[^`]+`|[\\w$]+)';
const THREE_PART_NAME = new RegExp(`${IDENTIFIER}\\.${IDENTIFIER}\\.(${IDENTIFIER})`, 'g');
const names = (sql, relation) => (0,references/* relationPattern */.z1)([relation]).test(sql);
function relationOf(node) {
    return node.relationName === null ? [] : [{ from: node.relationName, readFrom: 'relation' }];
}
function compiledSqlOf({ language, compiledCode }) {
    if (language !== 'sql' || !compiledCode)
        return [];
    return [{ from: `(\n${compiledCode.trim().replace(/;$/, '')}\n)`, readFrom: 'compiled-sql' }];
}
/** Under `--defer`, a child's compiled SQL names the production relation and not the manifest's. */
function nameInChildren(node, manifest) {
    const { relationName, identifier } = node;
    const childSql = manifest.children(node.uniqueId).map((child) => child.compiledCode ?? '');
    if (relationName === null || childSql.some((sql) => names(sql, relationName)))
        return undefined;
    const named = childSql.flatMap((sql) => [...sql.matchAll(THREE_PART_NAME)]);
    return named.find(([, table]) => table?.replace(/["`]/g, '').toLowerCase() === identifier.toLowerCase())?.[0];
}
function placesOfNeighbour(node, { manifest, state }) {
    const deferred = (from) => from ? [{ from, readFrom: 'deferred' }] : [];
    return [
        ...deferred(nameInChildren(node, manifest)),
        ...relationOf(node),
        ...deferred(node.relationName && state?.node(node.uniqueId)?.relationName),
        ...compiledSqlOf(node),
    ];
}
function placesForReview(node, unbuilt) {
    const compiled = compiledSqlOf(node);
    const mayBeStale = node.lastRun === 'compiled' || node.lastRun === 'failed';
    // An incremental model's compiled SQL selects only the rows that its table lacks.
    const readsItself = [node.relationName, unbuilt?.inProduction].some((relation) => relation && names(node.compiledCode ?? '', relation));
    if (mayBeStale && !readsItself && compiled.length > 0)
        return compiled;
    const production = unbuilt?.inProduction
        ? [{ from: unbuilt.inProduction, readFrom: 'deferred' }]
        : [];
    return [
        ...relationOf(node),
        ...(readsItself ? [...production, ...compiled] : [...compiled, ...production]),
    ];
}
function gapOf({ node, readFrom, unreadable }, unbuilt) {
    if (unreadable === NOT_BUILT) {
        const command = (0,core_words/* code */.aY)(`dbt compile --select ${node.name}`);
        const remedy = node.language === 'sql'
            ? `Run ${command} after the build, with the same flags, or set ${(0,core_words/* code */.aY)('dbt-command')}.`
            : 'Build it first.';
        return `${unbuilt?.why ?? 'dbt has not built it'}, and there is no compiled SQL to test. ${remedy}`;
    }
    if (unreadable !== null) {
        return unreadable === OUTAGE
            ? undefined
            : `${unbuilt?.why ?? 'It cannot be tested'}: ${unreadable}.`;
    }
    if (node.lastRun !== 'failed' || !unbuilt?.why)
        return undefined;
    return `${unbuilt.why}${readFrom === 'relation' ? ', so these rows are from an earlier build' : ''}.`;
}
/** YAML quotes a name with `quote: true`, or by writing the quotes into it. */
function declaredAsColumn({ name, quote, dataType }, dialect) {
    const bare = (0,core_words/* unquoted */.qZ)(name);
    if (quote || bare !== name)
        return dialect.column(bare, dataType ?? '');
    return { ...dialect.column(dialect.fold(name), dataType ?? ''), name, sql: name, quoted: false };
}
function withoutWarehouse(node, dialect, unreadable) {
    const columns = node.catalogColumns?.map(({ name, type }) => dialect.column(name, type)) ??
        node.declaredColumns.map((declared) => declaredAsColumn(declared, dialect));
    const columnsFrom = node.catalogColumns ? 'catalog' : 'yaml';
    return { node, from: null, readFrom: 'nowhere', columns, columnsFrom, unreadable };
}
function createTables(options) {
    const { manifest, dialect, warehouse } = options;
    const described = new Map();
    const neighbours = new Map();
    async function firstReadable(node, places, underReview = false) {
        if (warehouse === null)
            return withoutWarehouse(node, dialect, '`prune.enabled` is false');
        let unreadable = NOT_BUILT;
        for (const place of places) {
            try {
                const columns = described.get(place.from) ?? warehouse.describe(place.from);
                described.set(place.from, columns);
                return {
                    node,
                    ...place,
                    columns: await columns,
                    columnsFrom: 'warehouse',
                    unreadable: null,
                };
            }
            catch (error) {
                if (error instanceof errors/* SignalForgeError */.G1) {
                    // An outage lasts, so the model that wanted this neighbour meets it too, and reports it.
                    if (underReview)
                        options.onOutage(error, node);
                    return withoutWarehouse(node, dialect, OUTAGE);
                }
                if (!(error instanceof errors/* QueryError */.lr))
                    throw error;
                const message = options.scrub(error.message, place.from);
                if (place.readFrom === 'compiled-sql')
                    unreadable = `its compiled SQL does not run (${message})`;
                else if (error.failure !== 'missing-relation')
                    unreadable = `its relation cannot be read (${message})`;
            }
        }
        return withoutWarehouse(node, dialect, unreadable);
    }
    return {
        async forReview(node) {
            const unbuilt = options.unbuilt?.get(node.uniqueId);
            const table = await firstReadable(node, placesForReview(node, unbuilt), true);
            return warehouse === null ? table : { ...table, gap: gapOf(table, unbuilt) };
        },
        async find(nodeId) {
            const node = manifest.node(nodeId);
            if (!node)
                return null;
            const table = neighbours.get(nodeId) ?? firstReadable(node, placesOfNeighbour(node, options));
            neighbours.set(nodeId, table);
            return table;
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/catalog/facts.js + 1 modules
var facts = __webpack_require__(31973);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/model-error.js
var model_error = __webpack_require__(36539);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/inputs.js
var inputs = __webpack_require__(28034);
// EXTERNAL MODULE: ./.cache/compiled/dbt/command/index.js + 3 modules
var command = __webpack_require__(13688);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/with-nodes.js
/** The manifest with some of its nodes changed. */
function withNodes(manifest, changed) {
    if (changed.length === 0)
        return manifest;
    const byId = new Map(changed.map((node) => [node.uniqueId, node]));
    const current = (node) => (node && byId.get(node.uniqueId)) ?? node;
    return {
        ...manifest,
        node: (id) => current(manifest.node(id)),
        models: () => manifest.models().map(current),
        nodes: () => manifest.nodes().map(current),
        named: (name) => manifest.named(name).map(current),
        children: (id) => manifest.children(id).map(current),
        ref: (name, options) => current(manifest.ref(name, options)),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/dbt/last-command.js
var last_command = __webpack_require__(73391);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/unbuilt.js



const MODEL_BUILDING_COMMANDS = ['build', 'run', 'retry'];
const FAILED = ['error', 'fail'];
/** What failed at this node, in words: the node itself, one of its unit tests, or a test of it. */
function failureAt(id, failedIds, manifest) {
    const node = manifest.node(id);
    if (!node)
        return undefined;
    if (failedIds.includes(id))
        return (0,core_words/* code */.aY)(node.name);
    const prefix = `unit_test.${node.packageName}.${node.name}.`;
    const unitTest = failedIds.find((each) => each.startsWith(prefix));
    if (unitTest)
        return `the unit test ${(0,core_words/* code */.aY)(unitTest.slice(prefix.length))}`;
    const test = manifest.testsOf(id).find(({ uniqueId }) => failedIds.includes(uniqueId));
    return test && `the test ${(0,core_words/* code */.aY)(test.name)}`;
}
/** Why the user's last command, a build, did not build a model: a clause. Null where it did, or was no build. */
async function readWhyUnbuilt({ artifactsDir, manifest, }) {
    const { name = '', statuses } = await (0,last_command/* readLastCommand */.M)(artifactsDir);
    if (!MODEL_BUILDING_COMMANDS.includes(name))
        return () => null;
    const failedIds = [...statuses].filter(([, status]) => FAILED.includes(status)).map(([id]) => id);
    return (node) => {
        const status = statuses.get(node.uniqueId);
        if (node.materialized === 'ephemeral' && node.compiledCode)
            return null;
        if (status === undefined)
            return 'dbt’s last command did not select it';
        if (FAILED.includes(status))
            return 'dbt failed to build it';
        if (status !== 'skipped')
            return null;
        const culprit = [node.uniqueId, ...(0,ancestry/* ancestorsOf */.Gw)([node], manifest)]
            .map((id) => failureAt(id, failedIds, manifest))
            .find(Boolean);
        return culprit ? `dbt skipped it after ${culprit} failed` : 'dbt skipped it';
    };
}
/** Whether the state has this very model, and all above it: then its SQL and rows are this one's. */
function isSameInState(node, manifest, state) {
    const codeOf = (of, id) => [of.node(id)?.checksum, ...of.macrosOf(id).map(({ rawCode }) => rawCode)].join('\n');
    // No manifest records what a variable was.
    if (/\bvar\s*\(/.test(node.rawCode + codeOf(manifest, node.uniqueId)))
        return false;
    return [node.uniqueId, ...(0,ancestry/* ancestorsOf */.Gw)([node], manifest)].every((id) => state.node(id) &&
        manifest.node(id)?.lastRun === 'unknown' &&
        codeOf(manifest, id) === codeOf(state, id));
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/dbt.js
var dbt = __webpack_require__(77609);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/missing-sql.js




const COMPILE_TIMEOUT_SECONDS = 300;
async function compiledByDbt(inputs, models) {
    if (models.length === 0)
        return null;
    const names = new Set(models.map(({ name }) => name));
    const result = await (0,command/* runDbtOnCopy */.u)(await (0,dbt/* dbtSetup */.o)(inputs), {
        args: ['compile', '--full-refresh', '--select', ...names, '--exclude', 'resource_type:test'],
        replacements: new Map(),
        timeoutSeconds: COMPILE_TIMEOUT_SECONDS,
    });
    if (result.how === 'failed') {
        const lastLines = result.output.trim().split('\n').slice(-12).join('\n');
        inputs.host.warn(`dbt could not compile the models that it had not built:\n${lastLines}`);
    }
    return result.how === 'succeeded' ? result.manifest : null;
}
/**
 * A model that dbt skipped or did not select has no compiled SQL. It gets the state's where that
 * is the same model, or else dbt compiles it now. This must end before we connect.
 */
async function supplyMissingSql(inputs, { models, state }) {
    const { project, config } = inputs;
    const unbuilt = new Map();
    const suspects = config.prune.enabled ? models.filter(({ lastRun }) => lastRun !== 'built') : [];
    if (suspects.length === 0)
        return { project, unbuilt };
    const whyUnbuilt = await readWhyUnbuilt(project);
    for (const model of suspects) {
        const why = whyUnbuilt(model);
        const same = state && isSameInState(model, project.manifest, state) && state.node(model.uniqueId);
        if (why || same)
            unbuilt.set(model.uniqueId, { why, inProduction: same ? same.relationName : null });
    }
    const lacking = suspects.filter(({ uniqueId, language, compiledCode }) => unbuilt.has(uniqueId) && language === 'sql' && !compiledCode);
    const inState = ({ uniqueId }) => unbuilt.get(uniqueId)?.inProduction ? state?.node(uniqueId)?.compiledCode : null;
    const compiled = await compiledByDbt(inputs, lacking.filter((model) => !inState(model) && unbuilt.get(model.uniqueId)?.why));
    const supplied = lacking.flatMap((model) => {
        const compiledCode = inState(model) ?? compiled?.node(model.uniqueId)?.compiledCode;
        return compiledCode ? { ...model, compiledCode } : [];
    });
    return { project: { ...project, manifest: withNodes(project.manifest, supplied) }, unbuilt };
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/select.js + 1 modules
var setup_select = __webpack_require__(40263);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/setup/services.js





















async function warehouseFor({ request, host, config, project, }) {
    if (!config.prune.enabled)
        return null;
    const { cwd, env, secrets } = host;
    const profilesDir = (0,inputs/* absolute */.ys)(request.profilesDir, host);
    const target = await (0,profiles/* loadTarget */.K)({
        project,
        profilesDir,
        target: request.target,
        cwd,
        env,
        secrets,
    });
    return openWarehouse(target, {
        projectDir: project.dir,
        host,
        dbtCommand: (0,words/* dbtWords */.q)(request.dbtCommand, cwd) ?? undefined,
        sqlHeaders: () => project.manifest
            .models()
            .flatMap((model) => model.sqlHeader ? { header: model.sqlHeader, modelSql: model.compiledCode ?? '' } : []),
    });
}
/** A model behind a link is read, and blamed, where git has it. */
function sourceReader(location) {
    const read = (0,project_files/* projectReader */.FM)(location.repoRoot);
    return async (path) => {
        const inRepo = await (0,reach/* placeInRepo */.L)(location, path);
        const bytes = inRepo === null ? null : await read(inRepo).catch(() => null);
        return {
            path: inRepo ?? external_node_path_.posix.join(location.projectPath, path),
            text: new TextDecoder().decode(bytes ?? undefined),
        };
    };
}
async function openEarly(given, selected) {
    const { project, unbuilt } = await supplyMissingSql(given, selected);
    const { catalog } = selected;
    const fromCatalog = await (0,facts/* readCatalog */.uM)(given, catalog, selected.models);
    const inputs = { ...given, project, config: fromCatalog.config };
    const { request, host, config, stateDir, recordError } = inputs;
    const trusted = (0,setup_select/* trustedIds */.q)(project, config.prune.trusted_models);
    const contracts = [...(await (0,load/* loadContracts */.Y)(inputs.location.repoRoot)), ...fromCatalog.contracts];
    const warehouse = await warehouseFor(inputs);
    const dialect = warehouse?.dialect ?? (0,list/* dialectFor */.Sw)(project.manifest.adapterType);
    const scrub = (message, sql) => host.secrets.hide((0,safety_scrub/* scrubWarehouseError */.h)(message, sql));
    const onOutage = (error, model) => recordError((0,model_error/* ofModel */.b)(model, error));
    const tables = createTables({
        manifest: project.manifest,
        state: selected.state,
        unbuilt,
        dialect,
        warehouse,
        scrub,
        onOutage,
    });
    const budget = (0,rerun_budget/* createTimeBudget */.BM)(config.prune.total_budget_seconds);
    const scanner = warehouse && {
        warehouse,
        config: config.prune,
        budget,
        findTable: tables.find,
        scrub,
        onOutage,
    };
    const llm = request.command === 'prune-existing'
        ? null
        : openLlm({
            config,
            keys: request.llmKeys ?? {},
            host,
            stateDir,
            noCache: request.noCache === true,
            noGrade: request.noGrade === true,
        });
    const warned = new Set();
    return {
        ...inputs,
        dialect,
        warehouse,
        scanner,
        scrub,
        tables,
        findTable: tables.find,
        probeBudget: (0,rerun_budget/* createRerunBudget */._k)(config.probe),
        probeCache: (0,prepare/* createProbeCache */.z)(),
        llm,
        contracts,
        catalog,
        trusted,
        ciBuild: request.ciBuild ?? inputs.changes !== null,
        asOf: request.asOf,
        readSource: sourceReader(inputs.location),
        warnOnce(message) {
            if (!warned.has(message))
                host.warn(message);
            warned.add(message);
        },
    };
}
/**
 * Opens the warehouse and the LLM for `work`. With no model, neither is contacted. `first`
 * runs before the parser is loaded.
 */
async function withServices(inputs, selected, work, first) {
    const { usage } = (0,empty_report/* emptyReport */._)(inputs.request.command, []);
    if (selected.models.length === 0)
        return { results: null, usage };
    const early = await openEarly(inputs, selected);
    const { warehouse, llm, host } = early;
    try {
        await first?.(early);
        const results = await work({ ...early, parser: await (0,parser/* loadSqlParser */.O)() });
        if (host.signal.aborted)
            throw new errors/* SignalForgeError */.G1('cancelled', 'The run was cancelled.');
        const spent = warehouse?.usage();
        return {
            results,
            usage: {
                ...usage,
                ...llm?.usage(),
                warehouse: warehouse?.dialect.adapter ?? null,
                warehouse_queries: spent?.queries ?? 0,
                bytes_billed: spent?.bytesBilled ?? null,
            },
        };
    }
    finally {
        await warehouse?.close();
    }
}
/** The LLM for each step that uses one, behind the model's redaction. */
function llmFor({ llm, parser }, model, clearance) {
    if (llm === null)
        return { drafter: null, grader: null };
    const { briefing, redact } = clearance.policy();
    const { ask, recall } = llm.gatewayFor(model, redact, parser);
    const access = { briefing, ask, recall };
    return {
        drafter: llm.drafts && { ...llm.drafts, ...access },
        grader: llm.grades && { ...llm.grades, ...access },
    };
}


/***/ }),

/***/ 4678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ createTimeBudget),
/* harmony export */   NP: () => (/* binding */ LEAST_BYTES_BILLED),
/* harmony export */   W0: () => (/* binding */ takeBytesFor),
/* harmony export */   _k: () => (/* binding */ createRerunBudget)
/* harmony export */ });
const LEAST_BYTES_BILLED = 10 * 2 ** 20;
function createTimeBudget(totalSeconds, now = () => performance.now() / 1000) {
    let spent = 0;
    let running = 0;
    let since = 0;
    return {
        now,
        secondsLeft: () => totalSeconds - spent - (running ? now() - since : 0),
        async timed(work) {
            if (running++ === 0)
                since = now();
            try {
                return await work();
            }
            finally {
                if (--running === 0)
                    spent += now() - since;
            }
        },
    };
}
function createRerunBudget(limits, now) {
    let bytesLeft = limits.max_bytes;
    return {
        ...createTimeBudget(limits.total_budget_seconds, now),
        takeBytes(bytes) {
            if (bytes > bytesLeft)
                return false;
            bytesLeft -= bytes;
            return true;
        },
    };
}
/**
 * Takes what a dry run says that the statement bills, less any bytes taken ahead for it. Gives
 * those bytes, or the limit that it would pass: the budget's, or that on one query.
 */
async function takeBytesFor(sql, warehouse, budget, prepaid = 0) {
    const bytes = await warehouse.estimateBytes(sql);
    if (bytes === null)
        return 0;
    if (bytes > (warehouse.maxBytesPerQuery ?? Infinity))
        return 'query-bytes';
    const billed = Math.max(bytes, LEAST_BYTES_BILLED);
    return budget.takeBytes(Math.max(0, billed - prepaid)) ? billed : 'bytes';
}


/***/ }),

/***/ 40758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IP: () => (/* binding */ createCopies),
/* harmony export */   Sc: () => (/* binding */ FEW_VALUES),
/* harmony export */   p3: () => (/* binding */ areTiny),
/* harmony export */   vi: () => (/* binding */ mayStore)
/* harmony export */ });
/* harmony import */ var _full_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13132);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31369);


/** Rows times columns. Past this many, running a query costs more than planning it. */
const FEW_VALUES = 100_000;
/** Copies last as long as the connection, and each column takes some memory however short it is. */
const MOST_COLUMNS_IN_ALL = 10_000;
const TIMEOUT_SECONDS = 2;
function areTiny(inputs) {
    return inputs.every(({ rows, table }) => (rows ?? Infinity) * table.columns.length <= FEW_VALUES);
}
async function makeCopy({ table, from }, { warehouse }) {
    const options = { timeoutSeconds: TIMEOUT_SECONDS, purpose: 'probe' };
    const mostRows = Math.floor(FEW_VALUES / table.columns.length);
    const sql = `select * from ${from} sf_copy limit ${mostRows + 1}`;
    const copy = await warehouse.materialise(sql, options);
    if (copy === null)
        return null;
    const retyped = warehouse.dialect.traits.shortcuts?.retypedWhenStored(table.columns, from);
    const [row] = await warehouse.query(`select count(*) > ${mostRows} or ${retyped ?? 'false'} as differs from ${copy.sql}`, options);
    if (row?.differs === false)
        return copy.sql;
    await copy.drop();
    return null;
}
/** One for a run: models share their parents. */
function createCopies() {
    const made = new Map();
    let columnsLeft = MOST_COLUMNS_IN_ALL;
    function copyOf(input, clients) {
        const { table, from } = input;
        const { length: columns } = table.columns;
        const suits = !(0,_full_build_js__WEBPACK_IMPORTED_MODULE_0__/* .isStored */ .m)(input) && table.columnsFrom === 'warehouse' && columns <= columnsLeft;
        if (suits && !made.has(from) && clients.budget.secondsLeft() > 0) {
            columnsLeft -= columns;
            const copy = clients.budget.timed(() => makeCopy(input, clients));
            made.set(from, copy.catch((error) => (0,_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .stopFor */ .aq)(error) && null));
        }
        return made.get(from);
    }
    return {
        async of(inputs, clients) {
            const found = await Promise.all((mayStore(clients) ? inputs : []).map(async (input) => {
                const copy = await copyOf(input, clients);
                return copy ? [[input.table.node.uniqueId, copy]] : [];
            }));
            return new Map(found.flat());
        },
    };
}
function mayStore({ warehouse, config }) {
    return (warehouse.dialect.traits.hasCheapTempTables && config.prune.sample_strategy === 'materialised');
}


/***/ }),

/***/ 85191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ differs),
/* harmony export */   B_: () => (/* binding */ fingerprintSql),
/* harmony export */   Ko: () => (/* binding */ MOST_FINGERPRINTED),
/* harmony export */   _Q: () => (/* binding */ withColumns),
/* harmony export */   pw: () => (/* binding */ hashable),
/* harmony export */   u0: () => (/* binding */ unstableColumns),
/* harmony export */   wm: () => (/* binding */ differenceBetween)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

/** Floats add up differently in another order; a real change is far larger than this. */
const FLOAT_TOLERANCE = 1e-9;
/** Postgres selects at most 1,664 columns, and a fingerprint takes up to three for each. */
const MOST_FINGERPRINTED = 400;
/** DuckDB hashes 0 and -1 alike as HUGEINT, the type of any integer sum. Their text differs. */
function hashable({ sql, type }, dialect) {
    const isWide = /hugeint|^decimal\((19|[23]\d)/i.test(type);
    return isWide ? dialect.toText(`sf_rows.${sql}`) : `sf_rows.${sql}`;
}
/**
 * One row that sums up a table whatever its order. No value from it is ever shown. With a `key`,
 * it also shows values that only moved between rows.
 */
function fingerprintSql(from, columns, dialect, key = []) {
    const keys = key.map((column) => hashable(column, dialect));
    const weight = keys.length > 0 ? ` * (1 + mod(${dialect.hash(keys)}, 97))` : '';
    const measures = columns.flatMap((column, at) => {
        const value = `sf_rows.${column.sql}`;
        const sums = column.kind === 'float'
            ? [`sum(${value}${weight}) as sum_${at}`, `sum(abs(${value})${weight}) as size_${at}`]
            : [`sum(${dialect.hash([...keys, hashable(column, dialect)])}) as sum_${at}`];
        return [`count(${value}) as filled_${at}`, ...sums];
    });
    return `select ${['count(*) as output_rows', ...measures].join(', ')} from ${from} sf_rows`;
}
/** The fingerprint of a table with `columns`, as if it had only `wanted`, in that order. */
function withColumns(row, columns, wanted) {
    const measures = wanted.flatMap(({ name }, at) => {
        const from = columns.findIndex((column) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(column.name, name));
        return ['filled', 'sum', 'size'].map((kind) => [`${kind}_${at}`, row[`${kind}_${from}`] ?? null]);
    });
    return { output_rows: row.output_rows ?? 0, ...Object.fromEntries(measures) };
}
function sameValues(before, after, at, column) {
    const keys = [`sum_${at}`, `size_${at}`];
    // Single precision floats are summed in single precision by Postgres.
    const tolerance = /^(real|float4)$/i.test(column.type) ? 1e-4 : FLOAT_TOLERANCE;
    const slack = column.kind === 'float' ? tolerance * Number(before[`size_${at}`]) : 0;
    return keys.every((key) => Object.is(before[key], after[key]) ||
        Math.abs(Number(before[key]) - Number(after[key])) < slack);
}
function differenceBetween(before, after, columns) {
    const nulls = (row, at) => Number(row.output_rows) - Number(row[`filled_${at}`]);
    return {
        rowsBefore: Number(before.output_rows),
        rowsAfter: Number(after.output_rows),
        columns: columns.flatMap((column, at) => {
            const moreNulls = nulls(after, at) - nulls(before, at);
            return moreNulls === 0 && sameValues(before, after, at, column)
                ? []
                : [{ column, moreNulls }];
        }),
    };
}
function differs({ rowsBefore, rowsAfter, columns }) {
    return rowsBefore !== rowsAfter || columns.length > 0;
}
/** The columns that differ between two runs of the same SQL. Null where nothing in it is steady. */
function unstableColumns(first, second, columns) {
    const { rowsBefore, rowsAfter, columns: changed } = differenceBetween(first, second, columns);
    if (rowsBefore !== rowsAfter || changed.length === columns.length)
        return null;
    return changed.map(({ column }) => column);
}


/***/ }),

/***/ 13132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ isStored),
  Q: () => (/* binding */ readFullBuild)
});

// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/outline.js
var outline = __webpack_require__(28638);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var tokens_pieces = __webpack_require__(43389);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/references.js
var tokens_references = __webpack_require__(36712);
;// CONCATENATED MODULE: ./.cache/compiled/rerun/chance.js

const RANDOM = ['RANDOM', 'RAND', 'UNIFORM'];
function drawsAtRandom(site) {
    if ((0,outline/* callTo */.Gu)(site, RANDOM)) {
        // A column that is random throughout shows in two clean runs, and is set aside then.
        const wholeColumn = ['SELECT', ','].includes((0,outline/* neighbour */.uo)(site, -1)?.word ?? '');
        return !(wholeColumn && (0,outline/* neighbour */.uo)(site, 2)?.word === 'AS');
    }
    const { word } = site.piece;
    const samples = (0,outline/* neighbour */.uo)(site, -1)?.word === 'USING' || (0,outline/* neighbour */.uo)(site, 1)?.word === '(';
    return word === 'TABLESAMPLE' || (word === 'SAMPLE' && samples);
}
/** Why the output is left to chance in a way that two clean runs may not show; null if it is not. */
function leftToChance({ sites, blocks }) {
    if (sites.some(drawsAtRandom))
        return 'its SQL draws at random';
    const unordered = blocks.some(({ clauses, place }) => clauses.has('LIMIT') &&
        !clauses.has('ORDER') &&
        clauses.get('LIMIT')?.[0]?.word !== '0' &&
        place.clause !== 'WHERE');
    return unordered ? 'its SQL has a LIMIT with no ORDER BY' : null;
}

// EXTERNAL MODULE: ./.cache/compiled/rerun/incremental.js
var incremental = __webpack_require__(67139);
// EXTERNAL MODULE: ./.cache/compiled/rerun/steady.js
var steady = __webpack_require__(13621);
;// CONCATENATED MODULE: ./.cache/compiled/rerun/full-build.js






const STORED = ['table', 'incremental', 'seed', 'snapshot'];
/** Whether reading the parent reads rows, and runs no SQL of its own. */
function isStored({ table, from }) {
    return STORED.includes(table.node.materialized) && !from.startsWith('(');
}
function read(sql, model, parser) {
    const tokens = parser.tokenize(sql, model.dialect);
    if (!tokens)
        return null;
    const pieces = (0,tokens_pieces/* nest */.$I)(tokens, sql).filter(({ word }) => word !== ';');
    return (0,outline/* outline */.rj)(sql.slice(0, pieces.at(-1)?.end), pieces);
}
function withoutIncrementalParts(compiled, model, parser) {
    if (model.node.materialized !== 'incremental')
        return read(compiled, model, parser);
    const found = read((0,incremental/* withoutIncrementalBlocks */.B)(compiled, model.node), model, parser);
    return found && read((0,tokens_pieces/* splice */.V4)(found.sql, (0,incremental/* selfFilterEdits */.G)(found, model.node)), model, parser);
}
/** A fault that only changes the order in which rows arrive must not seem to change the output. */
function withSortedAggregates(found, model, parser) {
    const edits = (0,steady/* collectionsIn */.v)(found, model.dialect).flatMap(({ isOrdered, sorted }) => isOrdered ? [] : sorted);
    return edits.length > 0 ? read((0,tokens_pieces/* splice */.V4)(found.sql, edits), model, parser) : found;
}
function inputsOf(found, model) {
    const drives = ({ node }) => Number(node.uniqueId === model.shape?.drivingParentId);
    return model.parents
        .toSorted((a, b) => drives(b) - drives(a) || (a.node.uniqueId < b.node.uniqueId ? -1 : 1))
        .flatMap((table) => {
        const references = (0,tokens_references/* referencesToParent */.W7)(found, table, model.parents);
        const first = references.find(({ role }) => role !== 'qualifier');
        if (!first)
            return [];
        const written = found.sql.slice(first.start, first.end);
        const from = table.node.materialized === 'ephemeral' ? table.from : written;
        return from === null ? [] : [{ table, references, written, from }];
    });
}
function readFullBuild(model, parser) {
    const { language, compiledCode, relationName } = model.node;
    if (language === 'python')
        return { obstacle: 'it is a Python model' };
    if (!compiledCode)
        return { obstacle: 'the manifest has no compiled SQL for it' };
    const whole = withoutIncrementalParts(compiledCode, model, parser);
    const found = whole && withSortedAggregates(whole, model, parser);
    if (!found)
        return { obstacle: 'its SQL could not be read' };
    if (relationName && (0,tokens_references/* referencesToRelation */.yl)(found, relationName).length > 0) {
        return { obstacle: 'its SQL reads its own table' };
    }
    const chance = leftToChance(found);
    if (chance)
        return { obstacle: `${chance}, so its output can differ with no fault` };
    const parsed = parser.parse(found.sql, model.dialect) !== null;
    return { model, outline: found, inputs: inputsOf(found, model), parsed };
}


/***/ }),

/***/ 67139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withoutIncrementalBlocks),
/* harmony export */   G: () => (/* binding */ selfFilterEdits)
/* harmony export */ });
/* harmony import */ var _core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58062);
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55993);
/* harmony import */ var _sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43389);
/* harmony import */ var _sql_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36712);




const INCREMENTAL_BLOCK = /\{%-?\s*if\s+is_incremental\(\s*\)\s*-?%\}((?:(?!\{%)[^])*)\{%-?\s*endif\s*-?%\}/g;
/** Matches what dbt renders from a block's text. Null where its ends are not plain SQL. */
function renderedPattern(block) {
    const literals = (0,_core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(block)
        .trim()
        .split(/\{\{[^]*?\}\}/);
    if (literals[0] === '' || literals.at(-1) === '')
        return null;
    const escaped = literals.map((text) => (0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(text).replace(/\s+/g, '\\s*'));
    return new RegExp(escaped.join('[^\\n]*?'), 'g');
}
/** Takes out what `{% if is_incremental() %}` added, where it can be found exactly once. */
function withoutIncrementalBlocks(compiled, node) {
    let sql = compiled;
    for (const [, block = ''] of node.rawCode.matchAll(INCREMENTAL_BLOCK)) {
        const pattern = renderedPattern(block);
        if (pattern && sql.match(pattern)?.length === 1)
            sql = sql.replace(pattern, '');
    }
    return sql;
}
/** Switches off each WHERE condition that reads the model's own table. */
function selfFilterEdits(outline, node) {
    const references = node.relationName ? (0,_sql_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesToRelation */ .yl)(outline, node.relationName) : [];
    return outline.blocks
        .flatMap(({ clauses }) => (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .conjuncts */ .im)(clauses.get('WHERE') ?? []))
        .filter((condition) => {
        const { start, end } = (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .spanOf */ .ee)(condition);
        return references.some((reference) => reference.start >= start && reference.end <= end);
    })
        .map((condition) => (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .replacing */ .mi)(condition, 'true'));
}


/***/ }),

/***/ 30363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ countInputs),
/* harmony export */   v: () => (/* binding */ inputColumn)
/* harmony export */ });
/* harmony import */ var _checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1461);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43389);
/* harmony import */ var _full_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13132);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97623);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31369);






const HASH_RANGE = 2 ** 31;
const FAULTED_SHARE = 1 / 8;
/** In a small table, the one or two rows of a small share might join to nothing. */
const SMALL_TABLE = { rows: 40, share: 1 / 3 };
const MOST_CATEGORIES = 12;
const KEY_KINDS = ['string', 'integer', 'decimal', 'uuid', 'date'];
const CATEGORY_NAME = /(^|_)(status|state|type|category|kind|method|tier|channel|segment)$/i;
function refersTo({ table }, column) {
    return (ref) => ref?.nodeId === table.node.uniqueId && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(ref.column, column.name);
}
function readColumns(input, { model, outline }) {
    const columns = input.table.columns.filter(({ nested }) => !nested);
    const { shape } = model;
    if (shape?.allColumnsKnown && shape.columns.every(({ traced }) => traced)) {
        const read = [...shape.reads, ...shape.columns.flatMap(({ sources }) => sources)];
        return columns.filter((column) => read.some(refersTo(input, column)));
    }
    const names = [...outline.sites.map(({ piece }) => piece), ...model.columns].map(({ name }) => name?.toLowerCase());
    return columns.filter(({ name }) => names.includes(name.toLowerCase()));
}
function isKey(input, column, shape) {
    const isIt = refersTo(input, column);
    const joined = shape?.joins.some(({ keys }) => keys.some((key) => isIt(key.left) || isIt(key.right)));
    const makesKey = shape?.columns.some((made) => (0,_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .namedLikeKey */ .A)(made.name) && made.sources.some(isIt));
    return Boolean(joined || makesKey) || (0,_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .namedLikeKey */ .A)(column.name);
}
/** What the output is grouped by is its key, whatever it is called. */
function groupedNames({ outline }) {
    return outline.blocks
        .flatMap(({ clauses }) => (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .flatten */ .Bq)(clauses.get('GROUP') ?? []))
        .flatMap(({ name }) => (name === null ? [] : [name.toLowerCase()]));
}
function guess(input, build) {
    const { shape, dialect } = build.model;
    const read = readColumns(input, build);
    const grouped = groupedNames(build);
    const keys = read.filter((column) => KEY_KINDS.includes(column.kind) &&
        (isKey(input, column, shape) ||
            (column.kind === 'date' && grouped.includes(column.name.toLowerCase()))));
    const others = read.filter((column) => !keys.includes(column));
    const telling = [...keys, ...others.filter(({ kind }) => kind !== 'float')].slice(0, 3);
    const hashed = telling.length > 0 ? telling : input.table.columns.slice(0, 1);
    return {
        keys,
        texts: others.filter(({ kind }) => kind === 'string'),
        rowHash: dialect.hash([dialect.literal('fault'), ...hashed.map(inputColumn)]),
    };
}
/** A column of the table that faults alias as `sf_input`. */
function inputColumn({ sql }) {
    return `sf_input.${sql}`;
}
function statisticsSql(input, { keys, texts, rowHash }, dialect) {
    const { table, from } = input;
    // A bitmap takes a read of its own, which in a view would run the view again.
    const isCheapToRead = (0,_full_build_js__WEBPACK_IMPORTED_MODULE_3__/* .isStored */ .m)(input) && table.columnsFrom === 'warehouse';
    const distinct = [...keys, ...texts].flatMap((column, at) => {
        const byBitmap = isCheapToRead && dialect.traits.shortcuts?.countDistinct(column, from);
        return byBitmap
            ? [`(${byBitmap}) as distinct_${at}`, `${(0,_checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_4__/* .spanSql */ .Nx)(column, dialect)} as span_${at}`]
            : `count(distinct ${inputColumn(column)}) as distinct_${at}`;
    });
    const measures = ['count(*) as input_rows', `min(${rowHash}) as least_hash`, ...distinct];
    return `select ${measures.join(', ')} from ${from} sf_input`;
}
function conclude(input, { keys, texts, rowHash }, row) {
    const rows = row && Number(row.input_rows);
    const distinct = (column) => Number(row?.[`distinct_${[...keys, ...texts].indexOf(column)}`]);
    const ownKey = keys.find(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, 'id')) ??
        keys.find((key) => Number.isNaN(distinct(key)) || distinct(key) >= (rows ?? 0) * 0.99);
    const isCategory = (column) => CATEGORY_NAME.test(column.name) ||
        (distinct(column) <= MOST_CATEGORIES && distinct(column) * 2 <= (rows ?? 0));
    const share = (rows ?? Infinity) < SMALL_TABLE.rows ? SMALL_TABLE.share : FAULTED_SHARE;
    const threshold = Math.max(Math.floor(HASH_RANGE * share), Number(row?.least_hash ?? 0));
    return {
        ...input,
        rows,
        keys,
        foreignKeys: keys.filter((key) => key !== ownKey),
        denseKeys: keys.filter((_, at) => (0,_checks_shortcuts_js__WEBPACK_IMPORTED_MODULE_4__/* .isDense */ .ye)(Number(row?.[`span_${at}`] ?? Infinity), rows ?? 0)),
        categories: texts.filter(isCategory),
        someRows: `${rowHash} <= ${threshold}`,
    };
}
function countInputs(build, runner) {
    return Promise.all(build.inputs.map(async (input) => {
        const guessed = guess(input, build);
        let outcome = await runner.one(statisticsSql(input, guessed, build.model.dialect));
        // Counting distinct values took too long. Names can stand in for that, but not for the size.
        if (outcome === 'timeout')
            outcome = await runner.one(`select count(*) as input_rows from ${input.from} sf_input`);
        return conclude(input, guessed, (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .ran */ .e1)(outcome) ? outcome : null);
    }));
}


/***/ }),

/***/ 97623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ namedLikeKey)
/* harmony export */ });
const KEY_WORD = /(^|_)(id|key|uuid|guid|sk|pk|fk|sku)$|^id_/i;
const CAMEL_CASE_KEY = /[a-z](Id|ID|Key)$/;
function namedLikeKey(name) {
    return KEY_WORD.test(name) || CAMEL_CASE_KEY.test(name);
}


/***/ }),

/***/ 87019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ hasPseudoColumn),
/* harmony export */   Jz: () => (/* binding */ findPseudoColumns),
/* harmony export */   MR: () => (/* binding */ carrying),
/* harmony export */   Sf: () => (/* binding */ hideFromStars)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43389);



/** Whether the table has this column that `*` leaves out, such as `_PARTITIONTIME`. */
async function hasPseudoColumn(warehouse, from, name) {
    if (from.startsWith('(') ||
        !warehouse.dialect.traits.pseudoColumns.includes(name.toUpperCase())) {
        return false;
    }
    try {
        await warehouse.describe(`(select ${name} as sf_pseudo from ${from})`);
        return true;
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QueryError */ .lr))
            throw error;
        // The name was understood before the missing filter was noticed.
        return error.failure === 'partition-filter';
    }
}
async function findPseudoColumns(build, warehouse) {
    const { dialect } = warehouse;
    const named = dialect.traits.pseudoColumns.filter((name) => build.outline.sites.some(({ piece }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(piece.name ?? '', name)));
    const found = build.inputs.map(async ({ table, from }) => {
        const has = await Promise.all(named.map((name) => hasPseudoColumn(warehouse, from, name)));
        const columns = named.filter((_, at) => has[at]).map((name) => dialect.column(name, ''));
        return [table.node.uniqueId, columns];
    });
    return new Map(await Promise.all(found));
}
/** The table with these as ordinary columns, which a subquery around it keeps. */
function carrying(from, columns) {
    if (columns.length === 0)
        return from;
    return `(select *, ${columns.map(({ sql }) => `${sql} as ${sql}`).join(', ')} from ${from})`;
}
/** What columns are qualified with, where this FROM clause itself holds the reference. */
function aliasIn(from, reference) {
    const last = from.findIndex(({ end }) => end === reference.end);
    if (last < 0 || reference.role === 'qualifier')
        return null;
    if (reference.role === 'bare')
        return reference.shortName.replaceAll('`', '');
    return from.slice(last + 1).find(({ word }) => word !== 'AS')?.name ?? null;
}
/** Keeps the carried columns out of each `*`, as they were while they were pseudo-columns. */
function hideFromStars({ blocks }, wrapped, carried) {
    return blocks.flatMap(({ clauses }) => {
        const tables = wrapped.flatMap(({ table, references }) => references.map((reference) => ({
            alias: aliasIn(clauses.get('FROM') ?? [], reference),
            names: (carried.get(table.node.uniqueId) ?? []).map(({ sql }) => sql),
        })));
        return (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .splitOn */ .g2)(clauses.get('SELECT') ?? [], ',').flatMap((item) => {
            const at = item.findIndex(({ word }) => word === '*');
            const [star, next, list] = item.slice(at);
            // Any other `*` multiplies.
            if (at < 0 || !star || (next && !['EXCEPT', 'REPLACE'].includes(next.word)))
                return [];
            const qualifier = item[at - 1]?.word === '.' ? (item[at - 2]?.name ?? '') : null;
            const opened = tables.filter(({ alias }) => alias && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(alias, qualifier ?? alias));
            const names = [...new Set(opened.flatMap((each) => each.names))].join(', ');
            if (names === '')
                return [];
            return next?.word === 'EXCEPT' && list
                ? [{ start: list.start, end: list.start + 1, text: `(${names}, ` }]
                : [{ start: star.start, end: star.end, text: `* except (${names})` }];
        });
    });
}


/***/ }),

/***/ 31369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aq: () => (/* binding */ stopFor),
/* harmony export */   e1: () => (/* binding */ ran),
/* harmony export */   ji: () => (/* binding */ createRunner)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70370);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _core_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29785);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4678);
/* harmony import */ var _staged_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74213);





const SIDE_BY_SIDE = { local: 4, remote: 8 };
/** Runs that take longer gain little by sharing a round trip. */
const AHEAD_SECONDS = 10;
function ran(outcome) {
    return typeof outcome === 'object';
}
const STOPS = {
    'bytes-limit': 'query-bytes',
    timeout: 'timeout',
    memory: 'memory',
    resources: 'resources',
    backend: 'resources',
};
function stopFor(thrown) {
    if (!(thrown instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QueryError */ .lr))
        throw thrown;
    return STOPS[thrown.failure] ?? 'error';
}
function unionOf(queries) {
    return queries
        .map((sql, index) => `select ${index} as sf_index, sf_one.* from (\n${sql}\n) sf_one`)
        .join('\nunion all\n');
}
function createRunner({ warehouse, budget, purpose, timeoutSeconds: longest, }) {
    const batchSize = warehouse.dialect.traits.rerunsPerStatement;
    const sideBySide = SIDE_BY_SIDE[warehouse.dialect.traits.runsInProcess ? 'local' : 'remote'];
    const ranAhead = new Map();
    // Bytes are taken in order, so that a spent budget always leaves out the same faults.
    const payInTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(1);
    let stages = warehouse.dialect.traits.repeatsCtes;
    /** The most that reading a temporary table has cost, which cannot be asked before it is made. */
    let readingBytes = _budget_js__WEBPACK_IMPORTED_MODULE_2__/* .LEAST_BYTES_BILLED */ .NP;
    const toStage = (queries) => stages && queries.every(_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .isStaged */ .Fl) ? queries : null;
    const firstStatement = (queries) => {
        const staged = toStage(queries);
        return staged ? (0,_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .allRowsSql */ .b0)(staged) : unionOf(queries.map(_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .asOneStatement */ .gD));
    };
    const pay = (sql, prepaid = 0) => (0,_budget_js__WEBPACK_IMPORTED_MODULE_2__/* .takeBytesFor */ .W0)(sql, warehouse, budget, prepaid).catch(stopFor);
    /** Gives the bytes taken ahead for reading the table, so that none is made that cannot be read. */
    function payFor(queries) {
        return payInTurn(async () => {
            if (budget.secondsLeft() <= 0)
                return 'seconds';
            const paid = await pay(firstStatement(queries));
            if (typeof paid === 'string')
                return paid;
            const ahead = paid > 0 && toStage(queries) ? readingBytes : 0;
            return budget.takeBytes(ahead) ? ahead : 'bytes';
        });
    }
    async function execute(queries, limits, prepaid) {
        const options = {
            ...limits,
            timeoutSeconds: Math.min(limits.timeoutSeconds, longest),
            purpose,
        };
        const staged = toStage(queries);
        const table = staged && (await warehouse.materialise((0,_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .allRowsSql */ .b0)(staged), { ...options, readAlone: true }));
        if (staged && !table)
            stages = false;
        const sql = unionOf(staged && table ? (0,_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .readingTable */ .dE)(staged, table.sql) : queries.map(_staged_js__WEBPACK_IMPORTED_MODULE_3__/* .asOneStatement */ .gD));
        try {
            const paid = staged ? await pay(sql, prepaid) : 0;
            if (typeof paid === 'string')
                return paid;
            if (queries.length === 1)
                readingBytes = Math.max(readingBytes, paid);
            return await warehouse.query(sql, options);
        }
        finally {
            void table?.drop();
        }
    }
    const timed = (...args) => budget.timed(() => execute(...args).catch(stopFor));
    async function batch(queries, limits) {
        const paid = await payFor(queries);
        const timeoutSeconds = limits.timeoutSeconds * queries.length;
        const rows = typeof paid === 'string' ? paid : await timed(queries, { ...limits, timeoutSeconds }, paid);
        if (typeof rows !== 'string') {
            return queries.map((_, at) => rows.find((row) => Number(row.sf_index) === at) ?? 'error');
        }
        if (queries.length === 1 || rows === 'seconds' || rows === 'bytes') {
            return queries.map(() => rows);
        }
        const half = Math.ceil(queries.length / 2);
        const first = await batch(queries.slice(0, half), limits);
        return [...first, ...(await batch(queries.slice(half), limits))];
    }
    const one = async (query, timeoutSeconds = longest, memoryBytes) => (await batch([query], { timeoutSeconds, memoryBytes }))[0] ?? 'error';
    return {
        one,
        async many(queries, timeoutSeconds = longest, memoryBytes) {
            const known = queries.map((query) => ranAhead.get(query));
            const open = queries.filter((_, at) => !known[at]);
            const batches = (0,_core_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .inChunks */ .mk)(open, batchSize);
            const limits = { timeoutSeconds, memoryBytes };
            const rest = (await (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(sideBySide).map(batches, (some) => batch(some, limits))).flat();
            return known.map((row) => row ?? rest.shift() ?? 'error');
        },
        async oneAndAhead(query, likely) {
            // Where bytes are billed, a run that turns out needless costs money.
            if (batchSize === 1 || warehouse.maxBytesPerQuery !== null)
                return one(query);
            const queries = [query, ...likely().slice(0, batchSize - 1)];
            if (queries.length === 1)
                return one(query);
            const paid = await payFor(queries);
            const limits = { timeoutSeconds: AHEAD_SECONDS };
            const rows = typeof paid === 'string' ? paid : await timed(queries, limits, paid);
            if (typeof rows === 'string')
                return one(query);
            for (const row of rows)
                ranAhead.set(queries[Number(row.sf_index)] ?? '', row);
            return ranAhead.get(query) ?? one(query);
        },
        async reserve(query) {
            const paid = await payFor([query]);
            if (typeof paid === 'string')
                return paid;
            return async () => {
                const rows = await timed([query], { timeoutSeconds: longest }, paid);
                return typeof rows === 'string' ? rows : (rows[0] ?? 'error');
            };
        },
    };
}


/***/ }),

/***/ 43030:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ shrinkInputs),
/* harmony export */   Q: () => (/* binding */ shrunk)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _input_statistics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30363);


/** Faults pick rows by a hash’s size; a remainder keeps the sample independent of that. */
const BUCKETS = 1_000_003;
const idOf = ({ table }) => table.node.uniqueId;
function shrunk(from, condition) {
    return condition ? `(select sf_input.* from ${from} sf_input where ${condition})` : from;
}
/** The columns on which the model joins two parents; failing that, a key that both have. */
function linkBetween(own, other, { model }) {
    const keyOf = (input, ref) => input.keys.find(({ name }) => ref?.nodeId === idOf(input) && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, ref.column));
    const joined = (model.shape?.joins ?? [])
        .flatMap(({ keys }) => keys)
        .flatMap(({ left, right }) => [
        { own: keyOf(own, left), other: keyOf(other, right) },
        { own: keyOf(own, right), other: keyOf(other, left) },
    ]);
    const shared = own.keys
        .filter(({ name }) => !(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, 'id'))
        .map((key) => ({ own: key, other: other.keys.find(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, key.name)) }));
    for (const link of [...joined, ...shared]) {
        if (link.own && link.own.kind === link.other?.kind)
            return { own: link.own, other: link.other };
    }
    return null;
}
/**
 * Keeps a share of the driving parent, and of each other large parent the rows that join to what
 * is kept. Sampling each on its own would leave almost no pair of rows that match.
 */
function shrinkInputs(build, inputs, targetRows) {
    const { dialect } = build.model;
    const large = inputs.filter(({ rows }) => (rows ?? 0) > targetRows);
    const conditions = new Map();
    const largest = Math.max(...large.map(({ rows }) => rows ?? 0));
    const threshold = Math.ceil((BUCKETS * targetRows) / largest);
    const [root] = large;
    const rootKey = root?.keys[0] ?? root?.table.columns[0];
    if (!root || !rootKey)
        return conditions;
    conditions.set(idOf(root), `mod(${dialect.hash([(0,_input_statistics_js__WEBPACK_IMPORTED_MODULE_1__/* .inputColumn */ .v)(rootKey)])}, ${BUCKETS}) < ${threshold}`);
    const reached = [root];
    for (const kept of reached) {
        for (const input of large.filter((other) => !reached.includes(other))) {
            const link = linkBetween(input, kept, build);
            if (!link)
                continue;
            const keptRows = shrunk(kept.from, conditions.get(idOf(kept)));
            const keptKeys = `select sf_kept.${link.other.sql} from ${keptRows} sf_kept`;
            conditions.set(idOf(input), `${(0,_input_statistics_js__WEBPACK_IMPORTED_MODULE_1__/* .inputColumn */ .v)(link.own)} in (${keptKeys})`);
            reached.push(input);
        }
    }
    return conditions;
}


/***/ }),

/***/ 74213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ isStaged),
/* harmony export */   b0: () => (/* binding */ allRowsSql),
/* harmony export */   dE: () => (/* binding */ readingTable),
/* harmony export */   gD: () => (/* binding */ asOneStatement)
/* harmony export */ });
const OUTPUT = 'sf_output';
function isStaged(query) {
    return typeof query !== 'string';
}
function asOneStatement(query) {
    return isStaged(query) ? `with ${OUTPUT} as (\n${query.rows}\n)\n${query.over(OUTPUT)}` : query;
}
/** Each run is a struct in a column of its own, or one run's types would be forced on the others. */
function allRowsSql(queries) {
    return queries
        .map(({ rows }, index) => {
        const runs = queries.map((_, at) => `${at === index ? 'sf_run' : 'null'} as sf_run_${at}`);
        return `select ${index} as sf_index, ${runs.join(', ')} from (\n${rows}\n) sf_run`;
    })
        .join('\nunion all\n');
}
/** The same queries, reading the table that `allRowsSql` filled. */
function readingTable(queries, table) {
    return queries.map(({ over }, index) => asOneStatement({
        rows: `select sf_run_${index}.* from ${table} where sf_index = ${index}`,
        over,
    }));
}


/***/ }),

/***/ 13621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ collectionsIn)
/* harmony export */ });
/* harmony import */ var _sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28638);
/* harmony import */ var _sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43389);


const COLLECTING = `STRING_AGG LISTAGG GROUP_CONCAT ARRAY_AGG ARRAYAGG LIST JSON_AGG JSONB_AGG`.split(' ');
const MAKING_ARRAYS = ['COLLECT_LIST', 'COLLECT_SET', 'ARRAY_AGG'];
const SORTING_ARRAYS = ['SORT_ARRAY', 'ARRAY_SORT'];
const AFTER_VALUE = new Set(['IGNORE', 'RESPECT', 'ORDER', 'HAVING']);
function collectionAt(site, sql, dialect) {
    const call = (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .callTo */ .Gu)(site, COLLECTING);
    const words = call?.inside.map(({ word }) => word) ?? [];
    const within = (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, 2)?.word === 'WITHIN' ? (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, 4) : undefined;
    // With a limit, the order decides which values there are. A window has an order of its own.
    if (!call || words.includes('LIMIT') || (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, within ? 5 : 2)?.word === 'OVER')
        return [];
    const isDistinct = words[0] === 'DISTINCT';
    const [first = []] = (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .splitOn */ .g2)(call.inside.slice(Number(isDistinct)), ',');
    const cut = first.findIndex(({ word }) => AFTER_VALUE.has(word));
    const value = cut < 0 ? first : first.slice(0, cut);
    if (value.length === 0)
        return [];
    const written = sql.slice((0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(value).start, (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(value).end);
    // Not every type has an order, but with DISTINCT it must be the value itself.
    const order = ` order by ${isDistinct ? written : dialect.toText(written)} `;
    const ownOrder = call.inside[words.indexOf('ORDER')];
    const end = call.end - 1;
    const inside = { start: ownOrder?.start ?? end, end, text: order };
    const after = { start: call.end, end: within?.end ?? call.end, text: ` within group (${order})` };
    return [
        {
            value: (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .snippet */ .UA)(value, sql).toLowerCase(),
            isOrdered: Boolean(ownOrder ?? within),
            sorted: [within || dialect.traits.ordersAggregatesWithinGroup ? after : inside],
        },
    ];
}
/** Where such a call takes no order, the array that it makes is sorted afterwards. */
function arraysIn({ sites, sql }, sorter) {
    const inOrder = new Set(sites.map((site) => (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .callTo */ .Gu)(site, SORTING_ARRAYS)?.inside[0]));
    return sites.flatMap((site) => {
        const call = (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .callTo */ .Gu)(site, MAKING_ARRAYS);
        const last = (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, 2)?.word === 'FILTER' ? 3 : 1;
        if (!call || (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, last + 1)?.word === 'OVER')
            return [];
        const { start } = site.piece;
        const end = (0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .neighbour */ .uo)(site, last)?.end ?? call.end;
        const value = call.inside.filter(({ word }) => word !== 'DISTINCT');
        return {
            value: (0,_sql_tokens_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .snippet */ .UA)(value, sql).toLowerCase(),
            isOrdered: inOrder.has(site.piece),
            sorted: [
                { start, end: start, text: `${sorter}(` },
                { start: end, end, text: ')' },
            ],
        };
    });
}
/** Without an order, what such a call gives depends on how the rows happen to arrive. */
function collectionsIn(outline, dialect) {
    const { arraySorter } = dialect.traits;
    const sites = outline.sites.filter((site) => !arraySorter || !(0,_sql_tokens_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .callTo */ .Gu)(site, MAKING_ARRAYS));
    return [
        ...sites.flatMap((site) => collectionAt(site, outline.sql, dialect)),
        ...(arraySorter ? arraysIn(outline, arraySorter) : []),
    ];
}


/***/ }),

/***/ 22758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QU: () => (/* binding */ isEphemeralCte),
/* harmony export */   id: () => (/* binding */ withoutEphemeralPrefix),
/* harmony export */   jL: () => (/* binding */ EPHEMERAL_PREFIX)
/* harmony export */ });
/** dbt inlines an ephemeral model as a CTE, under its name with this in front. */
const EPHEMERAL_PREFIX = '__dbt__cte__';
function isEphemeralCte(name) {
    return name?.toLowerCase().startsWith(EPHEMERAL_PREFIX) ?? false;
}
function withoutEphemeralPrefix(name) {
    return isEphemeralCte(name) ? name.slice(EPHEMERAL_PREFIX.length) : name;
}


/***/ }),

/***/ 23182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ displayName),
/* harmony export */   a: () => (/* binding */ findAffected)
/* harmony export */ });
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55993);

function displayName({ name, version }) {
    return version === null ? name : `${name}.v${version}`;
}
/** Everything downstream that uses a column: models parents first, then what reads the models. */
function findAffected(query) {
    const { manifest, nodeId, column } = query;
    const origin = manifest.node(nodeId);
    if (!origin)
        return [];
    const reached = new Map();
    reached.set(nodeId, {
        name: displayName(origin),
        certain: true,
        // Lineage follows whole columns, so a struct's field stands for the struct.
        columns: new Set(column === null ? [] : [column, column.split('.')[0] ?? ''].map(lower)),
        rest: column === null ? 'all' : 'none',
    });
    const affected = [];
    for (const node of descendants(manifest, nodeId)) {
        const ids = node.parentIds.filter((id) => reached.has(id) && !(id === nodeId && query.isSpared?.(node)));
        const parents = new Map(ids.map((id) => [id, reached.get(id)]));
        const reach = parents.size > 0 ? reachOfModel(node, parents, query.lineage) : null;
        if (!reach)
            continue;
        reached.set(node.uniqueId, reach);
        const { name, certain } = reach;
        const via = [...parents.values()].map((parent) => parent.name);
        affected.push({
            uniqueId: node.uniqueId,
            kind: 'model',
            name,
            owner: null,
            certain,
            via,
            ...(reach.rest === 'none' ? { columns: [...reach.columns] } : {}),
        });
    }
    return [...affected, ...affectedConsumers(manifest.consumers(), reached)];
}
const lower = (name) => name.toLowerCase();
/** Each comes after those of its parents that are descendants too. */
function descendants(manifest, nodeId) {
    const waitingFor = new Map([[nodeId, 0]]);
    for (const id of waitingFor.keys()) {
        for (const { uniqueId } of manifest.children(id)) {
            waitingFor.set(uniqueId, (waitingFor.get(uniqueId) ?? 0) + 1);
        }
    }
    const ordered = [];
    const release = (id) => {
        for (const child of manifest.children(id)) {
            const left = (waitingFor.get(child.uniqueId) ?? 0) - 1;
            waitingFor.set(child.uniqueId, left);
            if (left === 0)
                ordered.push(child);
        }
    };
    release(nodeId);
    for (const node of ordered)
        release(node.uniqueId);
    return ordered;
}
function reachOfModel(node, parents, lineage) {
    const name = displayName(node);
    const rests = [...parents.values()].map(({ rest }) => rest);
    if (rests.includes('all'))
        return { name, certain: true, columns: new Set(), rest: 'all' };
    const maybe = { name, certain: false, columns: new Set(), rest: 'maybe' };
    const shape = [...parents.values()].some(({ columns }) => columns.size > 0)
        ? lineage.shapeOf(node.uniqueId)
        : null;
    if (!shape)
        return maybe;
    const isHit = ({ nodeId, column }) => parents.get(nodeId)?.columns.has(lower(column)) ?? false;
    const isUnclear = rests.includes('maybe') ||
        !shape.allColumnsKnown ||
        shape.columns.some(({ traced }) => !traced);
    if (!shape.reads.some(isHit))
        return isUnclear ? maybe : null;
    const derived = shape.columns.filter(({ sources }) => sources.some(isHit));
    const columns = new Set(derived.map((derivedColumn) => lower(derivedColumn.name)));
    // A column that only filters or joins decides which rows there are.
    return { name, certain: true, columns, rest: isUnclear || columns.size === 0 ? 'maybe' : 'none' };
}
const CONSUMER_ORDER = ['semantic_model', 'metric', 'exposure'];
function affectedConsumers(consumers, reached) {
    const affected = [];
    const ordered = consumers.toSorted((a, b) => CONSUMER_ORDER.indexOf(a.kind) - CONSUMER_ORDER.indexOf(b.kind));
    // Metrics build on metrics, in any order.
    for (let known = -1; known < affected.length;) {
        known = affected.length;
        for (const consumer of ordered.filter(({ uniqueId }) => !reached.has(uniqueId))) {
            const parents = consumer.dependsOn.flatMap((id) => reached.get(id) ?? []);
            const reach = parents.length > 0 ? reachOfConsumer(consumer, parents) : null;
            if (!reach)
                continue;
            reached.set(consumer.uniqueId, reach);
            const { uniqueId, kind, name, owner } = consumer;
            const via = parents.map((parent) => parent.name);
            affected.push({ uniqueId, kind, name, owner, certain: reach.certain, via });
        }
    }
    return affected;
}
function reachOfConsumer({ kind, name, expressions }, parents) {
    const columns = new Set(parents.flatMap((parent) => [...parent.columns]));
    const rests = parents.map(({ rest }) => rest);
    const rest = ['all', 'maybe'].find((some) => rests.includes(some)) ?? 'none';
    // A semantic model often has its model's name, and the graph must tell them apart.
    const reach = { name: `${kind.replace('_', ' ')} ${name}`, columns, rest };
    if (expressions === null)
        return { ...reach, certain: parents.some(({ certain }) => certain) };
    const readsOne = [...columns].some((column) => expressions.some((sql) => (0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .mentions */ .wy)(sql, column)));
    if (readsOne || rest === 'all')
        return { ...reach, certain: true };
    return rest === 'maybe' ? { ...reach, certain: false } : null;
}


/***/ }),

/***/ 12965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ impactText),
/* harmony export */   a: () => (/* binding */ describeImpact)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _affected_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23182);


const MOST_NAMED = 5;
const KINDS_FIRST = ['model', 'exposure', 'semantic_model', 'metric'];
function listed(affected) {
    const kinds = new Set([...KINDS_FIRST, ...affected.map(({ kind }) => kind)]);
    const groups = [...kinds].flatMap((kind) => {
        const names = affected
            .filter((one) => one.kind === kind)
            .map(({ name, owner }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name) + (owner ? ` (owner: ${owner})` : ''));
        if (names.length === 0)
            return [];
        const noun = kind.replaceAll('_', ' ') + (names.length > 1 ? 's' : '');
        const rest = names.length > MOST_NAMED + 1 ? names.splice(MOST_NAMED).length : 0;
        return [`${noun} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(rest > 0 ? [...names, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(rest)} more`] : names)}`];
    });
    return groups.join('; ');
}
/** Reads after the label "Affects". Null where nothing is affected. */
function impactText(affected) {
    const certain = listed(affected.filter((one) => one.certain));
    const possible = listed(affected.filter((one) => !one.certain));
    const sentences = [
        certain && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .em)(certain),
        possible && `It may ${certain ? 'also ' : ''}reach ${possible}.`,
    ];
    return sentences.filter(Boolean).join(' ') || null;
}
function describeImpact(query) {
    return impactText((0,_affected_js__WEBPACK_IMPORTED_MODULE_1__/* .findAffected */ .a)(query));
}


/***/ }),

/***/ 87041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ createLineage),
  f: () => (/* binding */ lineageAround)
});

// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/ast.js
var ast = __webpack_require__(38613);
// EXTERNAL MODULE: ./.cache/compiled/sql/rows.js
var sql_rows = __webpack_require__(34736);
;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/relation.js
const indexes = new WeakMap();
/** The fields that certainly have this name. */
function listed(relation, name) {
    let index = indexes.get(relation.fields);
    if (!index) {
        index = new Map();
        for (const field of relation.fields) {
            if (field.assumed)
                continue;
            const key = field.name.toLowerCase();
            index.set(key, [...(index.get(key) ?? []), field.value]);
        }
        indexes.set(relation.fields, index);
    }
    return index.get(name.toLowerCase()) ?? [];
}
/** All that a name could be. Empty where the relation certainly lacks it. */
function candidates(relation, name) {
    const found = listed(relation, name);
    return found.length > 0 || relation.complete ? found : relation.unlisted(name);
}
/** A name that a complete relation lacks is untraced: the list of columns may be out of date. */
function columnOf(relation, name, pool) {
    return pool.either(candidates(relation, name)) ?? pool.untraced(relation.unlisted(name));
}
/** The row as one value, as in `to_json(t)`. */
function wholeRow(relation, pool) {
    const values = relation.fields.map((field) => field.value);
    return relation.complete ? pool.call('row', values) : pool.untraced(values);
}
/** Names that none of the relations lists belong to those whose columns are not all known. */
function unlistedIn(relations) {
    const open = relations.filter((relation) => !relation.complete);
    const owners = open.length > 0 ? open : relations;
    return (name) => [...new Set(owners.flatMap((relation) => relation.unlisted(name)))];
}
function madeOptional(relation, pool) {
    return {
        ...relation,
        fields: relation.fields.map((field) => ({ ...field, value: pool.optional(field.value) })),
        unlisted: (name) => relation.unlisted(name).map((value) => pool.optional(value)),
    };
}
/** Applies a column list, as in `t(a, b)`. */
function renamed(relation, names, pool) {
    if (names.length === 0)
        return relation;
    if (!relation.complete) {
        const fields = names.map((name) => ({ name, value: wholeRow(relation, pool) }));
        return { ...relation, fields };
    }
    const fields = relation.fields.map((field, at) => ({ ...field, name: names[at] ?? field.name }));
    return { ...relation, fields };
}
/** Rows whose columns have unknown names and all come from one value. */
function generatedFrom(value, input, pool) {
    return {
        fields: [],
        complete: false,
        unlisted: (name) => [partOf(value, name, pool)],
        rows: { kind: 'generated', input },
    };
}
/** A struct's field, or a column of a table function. */
function partOf(value, name, pool) {
    return pool.make({ kind: 'call', name: 'field', detail: name.toLowerCase() }, [value]);
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/scope.js

function findSource(scope, alias) {
    if (!scope)
        return null;
    const wanted = alias.toLowerCase();
    const found = scope.sources.findLast((source) => source.alias === wanted);
    return found ?? findSource(scope.context.outer, alias);
}
/** All that a bare name could be, nearest scope first. */
function meaningsOf(scope, name) {
    if (!scope)
        return [];
    const columns = listed(scope.input, name);
    if (columns.length > 0)
        return columns;
    const key = name.toLowerCase();
    const source = scope.sources.findLast(({ alias }) => alias === key);
    if (source?.element)
        return [source.element];
    const possible = candidates(scope.input, name);
    const alias = scope.aliases.get(key);
    if (alias)
        return [...possible, alias];
    if (source)
        return [...possible, wholeRow(source.relation, scope.context.resolution.pool)];
    return [...possible, ...meaningsOf(scope.context.outer, name)];
}
/** Resolves `column`, `table.column`, `schema.table.column` and struct fields after any of them. */
function resolveName(scope, parts) {
    const { pool, named } = scope.context.resolution;
    const { value, fieldNames } = resolveHead(scope, parts);
    named.add(value);
    return fieldNames.reduce((struct, name) => partOf(struct, name, pool), value);
}
function resolveHead(scope, parts) {
    const { pool } = scope.context.resolution;
    const [first = '', ...rest] = parts;
    if (scope.parameters?.includes(first.toLowerCase())) {
        return { value: pool.call('parameter', []), fieldNames: rest };
    }
    const isStruct = !findSource(scope, first) && listed(scope.input, first).length > 0;
    for (const [at, qualifier] of isStruct ? [] : parts.slice(0, -1).entries()) {
        const source = findSource(scope, qualifier);
        if (!source)
            continue;
        const value = columnOf(source.relation, parts[at + 1] ?? '', pool);
        return { value, fieldNames: parts.slice(at + 2) };
    }
    const value = pool.either(meaningsOf(scope, first)) ?? pool.untraced(scope.input.unlisted(first));
    return { value, fieldNames: rest };
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/vocabulary.js


const QUERY_KINDS = (0,words/* wordSet */.dD)('select union intersect except subquery values');
/** They read columns that the syntax tree does not name. */
const HIDDEN_READS = (0,words/* wordSet */.dD)('columns identifier parameter placeholder raw command');
const DATE_PARTS = (0,words/* wordSet */.dD)(`
  year quarter month week isoweek isoyear day dayofweek dayofyear dow doy date hour minute second
  millisecond microsecond nanosecond epoch epoch_second epoch_millisecond
  years quarters months weeks days hours minutes seconds
  monday tuesday wednesday thursday friday saturday sunday`);
/** Functions that make rows from their arguments and read nothing else. */
const ROW_GENERATORS = (0,words/* wordSet */.dD)(`
  unnest flatten explode generate_series generate_subscripts range generator
  explode_outer posexplode posexplode_outer inline inline_outer variant_explode
  variant_explode_outer stack json_tuple
  split_to_table strtok_split_to_table string_to_table regexp_split_to_table
  json_each json_each_text json_tree json_array_elements json_array_elements_text json_object_keys
  jsonb_each jsonb_each_text jsonb_array_elements jsonb_array_elements_text jsonb_object_keys
  json_to_record json_to_recordset jsonb_to_record jsonb_to_recordset`);
/** In a select list, these may give several columns. */
const WIDE_GENERATORS = (0,words/* wordSet */.dD)(`
  explode explode_outer posexplode posexplode_outer inline inline_outer stack json_tuple`);
const AGGREGATE_KINDS = (0,words/* wordSet */.dD)(`
  aggregate_function count count_if sum sum_if avg min max median mode first last any_value
  array_agg array_concat_agg array_unique_agg string_agg list_agg group_concat
  stddev stddev_pop stddev_samp variance var_pop var_samp skewness
  approx_distinct approx_count_distinct approx_percentile percentile percentile_cont percentile_disc
  logical_and logical_or bool_xor_agg bitwise_and_agg bitwise_or_agg bitwise_xor_agg
  arg_max arg_min within_group`);
/** The parser takes these for ordinary functions. */
const AGGREGATE_NAMES = (0,words/* wordSet */.dD)(`
  try_sum try_avg mean std percentile_approx approx_percentile approx_top_k histogram_numeric
  kurtosis hll_sketch_agg hll_union_agg schema_of_variant_agg`);
const SYNONYMS = new Map([
    ['nvl', 'coalesce'],
    ['ifnull', 'coalesce'],
    ['if_null', 'coalesce'],
    ['null_if', 'nullif'],
]);
function isAggregate(node) {
    return AGGREGATE_KINDS.has((0,ast/* kindOf */.I)(node)) || AGGREGATE_NAMES.has(functionName(node));
}
/** In lower case, whether the parser gives the function a kind of its own or not. */
function functionName(node) {
    const kind = (0,ast/* kindOf */.I)(node);
    const isGeneric = kind === 'function' || kind === 'aggregate_function';
    const written = isGeneric ? (0,ast/* nameAt */.Dc)((0,ast/* fieldsOf */.Pf)(node), 'name') : (0,ast/* nameAt */.Dc)(node.method_call, 'method');
    const name = (written ?? kind).toLowerCase();
    return SYNONYMS.get(name) ?? name;
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/expression.js





const RESOLVERS = {
    column: reference,
    dot: reference,
    identifier: reference,
    var: keyword,
    star,
    literal,
    boolean: (node, scope) => scope.context.resolution.pool.literal(node.boolean?.value === true),
    null: (_node, scope) => scope.context.resolution.pool.literal(null),
    cast,
    try_cast: cast,
    safe_cast: cast,
    case: caseExpression,
    if_func: ifFunction,
    lambda,
    window_function: windowFunction,
};
function resolveExpression(wrapped, scope) {
    const node = (0,ast/* unwrap */.oA)(wrapped);
    const kind = (0,ast/* kindOf */.I)(node);
    if (QUERY_KINDS.has(kind))
        return subquery(node, scope);
    return (RESOLVERS[kind] ?? (isAggregate(node) ? aggregate : call))(node, scope);
}
function resolveAll(nodes, scope) {
    return nodes.map((node) => resolveExpression(node, scope));
}
/** An absent operand, such as a missing ELSE, is null. */
function operand(fields, name, scope) {
    const node = (0,ast/* nodeAt */.oB)(fields, name);
    return node ? resolveExpression(node, scope) : scope.context.resolution.pool.literal(null);
}
/** `a.b.c` as its parts; null for anything but a dotted name. */
function nameParts(node) {
    const fields = (0,ast/* fieldsOf */.Pf)(node);
    if (node.column || node.identifier) {
        return [(0,ast/* nameAt */.Dc)(fields, 'table'), (0,ast/* nameAt */.Dc)(fields, 'name')].filter((part) => part !== null);
    }
    const owner = node.dot ? (0,ast/* nodeAt */.oB)(fields, 'this') : null;
    const head = owner && nameParts(owner);
    return head && [...head, (0,ast/* nameAt */.Dc)(fields, 'field') ?? ''];
}
function reference(node, scope) {
    const { pool } = scope.context.resolution;
    const parts = nameParts(node);
    if (!parts)
        return call(node, scope);
    const [name = ''] = parts;
    const byPosition = parts.some((part) => /^[#$]\d+$/.test(part));
    if (byPosition || parts.includes('*'))
        return pool.untraced([wholeRow(scope.input, pool)]);
    const isDatePart = parts.length === 1 && DATE_PARTS.has(name.toLowerCase());
    if (isDatePart && meaningsOf(scope, name).length === 0)
        return pool.literal(name.toLowerCase());
    return resolveName(scope, parts);
}
/** A bare word in a place where the parser expects a date part. It may yet be a column. */
function keyword(node, scope) {
    const { pool } = scope.context.resolution;
    const word = ((0,ast/* nameAt */.Dc)(node.var, 'this') ?? '').toLowerCase();
    const columns = DATE_PARTS.has(word) ? listed(scope.input, word) : meaningsOf(scope, word);
    return pool.either([pool.literal(word), ...columns]) ?? pool.literal(word);
}
function star(node, scope) {
    const { pool } = scope.context.resolution;
    const qualifier = (0,ast/* nameAt */.Dc)(node.star, 'table');
    if (qualifier === null)
        return wholeRow(scope.input, pool);
    const source = findSource(scope, qualifier);
    return source ? wholeRow(source.relation, pool) : resolveName(scope, qualifier.split('.'));
}
function literal(node, scope) {
    const { pool } = scope.context.resolution;
    const type = (0,ast/* nameAt */.Dc)(node.literal, 'literal_type') ?? '';
    const text = (0,ast/* nameAt */.Dc)(node.literal, 'value') ?? '';
    if (type === 'string')
        return pool.literal(text);
    if (type === 'number' && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER) {
        return pool.literal(Number(text));
    }
    return pool.make({ kind: 'call', name: 'cast', detail: type }, [pool.literal(text)]);
}
function cast(node, scope) {
    const fields = (0,ast/* fieldsOf */.Pf)(node);
    const type = (0,ast/* nameAt */.Dc)(fields, 'to', 'name') ?? (0,ast/* nameAt */.Dc)(fields, 'to', 'data_type') ?? '';
    return scope.context.resolution.pool.make({
        kind: 'call',
        name: (0,ast/* kindOf */.I)(node) === 'cast' ? 'cast' : 'try_cast',
        detail: type.toLowerCase(),
    }, resolveAll((0,ast/* childrenOf */.LU)(node), scope));
}
function caseExpression(node, scope) {
    const { pool } = scope.context.resolution;
    const fields = (0,ast/* fieldsOf */.Pf)(node);
    const tested = (0,ast/* nodeAt */.oB)(fields, 'operand') && operand(fields, 'operand', scope);
    const branches = resolveAll((0,ast/* nodesIn */.vx)(fields.whens), scope).map((value, at) => tested && at % 2 === 0 ? pool.call('eq', [tested, value]) : value);
    return pool.make({ kind: 'case' }, [...branches, operand(fields, 'else_', scope)]);
}
function ifFunction(node, scope) {
    const args = ['condition', 'true_value', 'false_value'].map((name) => operand((0,ast/* fieldsOf */.Pf)(node), name, scope));
    return scope.context.resolution.pool.make({ kind: 'case' }, args);
}
/** Where `column -> 'key'` parses as a lambda too, a parameter keeps any other meaning it has. */
function lambda(node, scope) {
    const { pool, traits } = scope.context.resolution;
    const names = (0,ast/* listAt */.gT)(node.lambda, 'parameters').map((name) => (0,ast/* nameAt */.Dc)(name) ?? '');
    if (traits.arrowIsAlwaysLambda) {
        const parameters = [...(scope.parameters ?? []), ...names.map((name) => name.toLowerCase())];
        return pool.call('lambda', resolveAll((0,ast/* childrenOf */.LU)(node), { ...scope, parameters }));
    }
    const aliases = new Map(scope.aliases);
    for (const name of names)
        aliases.set(name.toLowerCase(), pool.call('parameter', []));
    const body = resolveAll((0,ast/* childrenOf */.LU)(node), { ...scope, aliases });
    return pool.call('lambda', [...names.flatMap((name) => meaningsOf(scope, name)), ...body]);
}
function windowFunction(node, scope) {
    const { this: inner, ...clauses } = (0,ast/* fieldsOf */.Pf)(node);
    const [applied] = (0,ast/* nodesIn */.vx)(inner);
    const specs = [clauses.over, ...inheritedWindows(clauses.over, scope.namedWindows)];
    const partition = resolveAll(specs.flatMap((spec) => (0,ast/* nodesAt */.Pw)(spec, 'partition_by')), scope);
    const order = specs
        .flatMap((spec) => (0,ast/* listAt */.gT)(spec, 'order_by'))
        .flatMap((item) => resolveAll((0,ast/* nodesIn */.vx)((0,ast/* valueAt */.fK)(item, 'this')), scope).map((value) => ({
        value,
        descending: (0,ast/* valueAt */.fK)(item, 'desc') === true,
    })));
    const operands = [...(applied ? operandsOf(applied) : []), ...(0,ast/* nodesIn */.vx)([clauses, specs.slice(1)])];
    const name = applied ? functionName(applied) : '';
    return scope.context.resolution.pool.make({ kind: 'window', name, partition, order, over: scope.over.windows }, resolveAll(operands, scope), optionsOf(node));
}
function operandsOf(node) {
    return nameParts(node) ? [node] : (0,ast/* childrenOf */.LU)(node);
}
function inheritedWindows(spec, windows) {
    const name = (0,ast/* nameAt */.Dc)(spec, 'window_name')?.toLowerCase();
    const found = windows.find((window) => (0,ast/* nameAt */.Dc)(window, 'name')?.toLowerCase() === name);
    if (!found)
        return [];
    const inherited = (0,ast/* valueAt */.fK)(found, 'spec');
    const others = windows.filter((window) => window !== found);
    return [inherited, ...inheritedWindows(inherited, others)];
}
/** `count(*)`, `countif(c)` and `FILTER (WHERE c)` all become an aggregate of one expression. */
function aggregate(node, scope) {
    const { pool } = scope.context.resolution;
    const { filter, ...fields } = (0,ast/* fieldsOf */.Pf)(node);
    const [first = pool.literal(1), ...others] = resolveAll((0,ast/* nodesIn */.vx)(Object.values(fields)), scope);
    const onlyWhere = (value, condition) => pool.make({ kind: 'case' }, [condition, value, pool.literal(null)]);
    const countsIf = (0,ast/* kindOf */.I)(node) === 'count_if';
    const tested = countsIf ? onlyWhere(pool.literal(1), first) : first;
    const filtered = resolveAll((0,ast/* nodesIn */.vx)(filter), scope).reduce(onlyWhere, tested);
    const name = countsIf ? 'count' : functionName(node);
    return pool.make({ kind: 'aggregate', name, distinct: fields.distinct === true, over: scope.over.aggregates }, [filtered, ...others]);
}
function call(node, scope) {
    const { pool } = scope.context.resolution;
    const name = functionName(node);
    const args = resolveAll((0,ast/* childrenOf */.LU)(node), scope);
    if (HIDDEN_READS.has(name))
        return pool.untraced(args);
    const value = pool.make({ kind: 'call', name }, args, optionsOf(node));
    return (0,ast/* fieldsOf */.Pf)(node).not === true ? pool.call('not', [value]) : value;
}
/** The settings that change a function's result without being expressions, such as a date part. */
function optionsOf(node) {
    const { unit, field, position, over } = (0,ast/* fieldsOf */.Pf)(node);
    const directions = (0,ast/* listAt */.gT)(over, 'order_by').map((item) => (0,ast/* valueAt */.fK)(item, 'desc'));
    const options = [unit, (0,ast/* nameAt */.Dc)(field), position, ...directions].filter(Boolean);
    return options.length > 0 ? JSON.stringify(options) : '';
}
/** A subquery's result tells something of all that it selects and filters on. */
function subquery(node, scope) {
    const { pool, resolveQuery } = scope.context.resolution;
    const relation = resolveQuery(node, { ...scope.context, outer: scope });
    return pool.call('subquery', [wholeRow(relation, pool), ...(0,sql_rows/* conditionsIn */.AV)(relation.rows)]);
}

// EXTERNAL MODULE: ./.cache/compiled/sql/values.js
var sql_values = __webpack_require__(4227);
// EXTERNAL MODULE: ./.cache/compiled/sql/ephemeral.js
var ephemeral = __webpack_require__(22758);
;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/source.js






/** Resolves one item of a FROM clause. `scope` holds the items before it. */
function resolveSource(item, scope) {
    const { pool } = scope.context.resolution;
    const fields = (0,ast/* fieldsOf */.Pf)((0,ast/* unwrap */.oA)(item));
    const inner = withoutAlias(item);
    const alias = ((0,ast/* nameAt */.Dc)(fields, 'alias') ?? writtenName(item) ?? '').toLowerCase();
    const columnNames = namesAt(fields, 'column_aliases');
    const relation = resolveRelation(inner, Boolean((0,ast/* unwrap */.oA)(item).lateral ?? (0,ast/* fieldsOf */.Pf)(inner).lateral), scope);
    if (relation)
        return { alias, relation: renamed(relation, columnNames, pool) };
    const element = elementOf(inner, scope);
    const offset = (0,ast/* nameAt */.Dc)(fields, 'offset_alias');
    const names = offset === null ? columnNames : [...columnNames, offset];
    const listed = names.map((name) => ({ name, value: partOf(element, name, pool) }));
    return { alias, element, relation: { ...generatedFrom(element, null, pool), fields: listed } };
}
function namesAt(fields, name) {
    return (0,ast/* listAt */.gT)(fields, name).map((identifier) => (0,ast/* nameAt */.Dc)(identifier) ?? '');
}
function withoutAlias(item) {
    const node = (0,ast/* unwrap */.oA)(item);
    const inner = (0,ast/* nodeAt */.oB)(node.alias ?? node.lateral, 'this');
    return inner ? withoutAlias(inner) : node;
}
/** The last part of a table's name; null for anything but a table or CTE. */
function writtenName(item) {
    const { table } = withoutAlias(item);
    return table ? (tableParts(table).at(-1) ?? null) : null;
}
/** BigQuery lets one pair of backticks hold the whole path. */
function tableParts(table) {
    return ['catalog', 'schema', 'name'].flatMap((part) => (0,ast/* nameAt */.Dc)(table, part)?.split('.') ?? []);
}
/** Null for an item that makes rows out of a value. */
function resolveRelation(node, isLateral, scope) {
    const { resolution } = scope.context;
    if (node.table)
        return isArrayPath(node.table, scope) ? null : namedRelation(node.table, scope);
    if (QUERY_KINDS.has((0,ast/* kindOf */.I)(node))) {
        const outer = isLateral || resolution.traits.subqueriesAreLateral ? scope : scope.context.outer;
        return resolution.resolveQuery(node, { ...scope.context, outer });
    }
    const pivoted = (0,ast/* nodeAt */.oB)(node.pivot ?? node.unpivot, 'this');
    if (!pivoted)
        return null;
    const input = resolveSource(pivoted, scope).relation;
    const everything = resolution.pool.untraced([wholeRow(input, resolution.pool)]);
    return generatedFrom(everything, input.rows, resolution.pool);
}
/** BigQuery's `from orders o, o.items`. */
function isArrayPath(table, scope) {
    const [first = '', second] = tableParts(table);
    const { traits, findTable } = scope.context.resolution;
    if (!traits.opensArrayPathsInFrom || second === undefined || !findSource(scope, first))
        return false;
    return findTable(tableParts(table)).nodeId === null;
}
function namedRelation(table, scope) {
    const { resolution, findCte } = scope.context;
    const parts = tableParts(table);
    const [name = ''] = parts;
    const known = resolution.findTable(parts);
    // dbt inlines an ephemeral parent as a CTE, but it is a node with a lineage of its own.
    const isEphemeral = (0,ephemeral/* isEphemeralCte */.QU)(name) && known.nodeId !== null;
    const cte = parts.length === 1 && !isEphemeral ? findCte(name) : null;
    const relation = cte ?? tableRelation(parts, resolution);
    const rows = table.table_sample ? { kind: 'subset', input: relation.rows } : relation.rows;
    return { ...relation, rows };
}
function tableRelation(parts, { pool, findTable }) {
    const known = findTable(parts);
    const columns = new Map();
    const table = { kind: 'table', nodeId: known.nodeId, isSelf: known.isSelf, columns };
    const add = (name) => {
        const value = pool.make({ kind: 'column', name, table });
        columns.set(name.toLowerCase(), value);
        return value;
    };
    return {
        fields: known.columns.map((name) => ({ name, value: add(name), assumed: !known.complete })),
        complete: known.complete,
        unlisted: (name) => [columns.get(name.toLowerCase()) ?? add(name.toLowerCase())],
        rows: table,
    };
}
function elementOf(node, scope) {
    const { pool } = scope.context.resolution;
    if (node.table)
        return pool.call('unnest', [resolveName(scope, tableParts(node.table))]);
    const name = functionName(node);
    const [wrapped] = name === 'table' ? (0,ast/* nodesAt */.Pw)(node.function, 'args') : [];
    if (wrapped)
        return elementOf(wrapped, scope);
    if (ROW_GENERATORS.has(name))
        return resolveExpression(node, scope);
    return pool.untraced(resolveAll((0,ast/* childrenOf */.LU)(node), scope));
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/from.js






const JOIN_TYPES = [
    [/Semi|Anti/, 'filter'],
    [/AsOf/, 'nearest'],
    [/Left|OuterApply/, 'left'],
    [/Right/, 'right'],
    [/Full|Outer|Positional/, 'full'],
    [/Cross|Implicit|Lateral/, 'cross'],
];
/** The scope that a SELECT's FROM clause and joins give to the rest of it. */
function resolveFrom(select, context) {
    const [first, ...others] = (0,ast/* nodesAt */.Pw)(select, 'from', 'expressions');
    const nothing = {
        fields: [],
        complete: true,
        unlisted: () => [],
        rows: { kind: 'single' },
    };
    const empty = scopeOver(context, [], nothing);
    if (!first)
        return empty;
    const commas = others.map((item) => ({ this: item, kind: 'Cross' }));
    const joined = joinAll(resolveItem(first, empty), [...commas, ...(0,ast/* listAt */.gT)(select, 'joins')]);
    return (0,ast/* listAt */.gT)(select, 'lateral_views').filter(ast/* isFields */.Ce).reduce(withLateralView, joined);
}
/** `lateral view explode(items) e as item` repeats each row once for each of its items. */
function withLateralView(left, view) {
    const { this: generator, table_alias: alias, column_aliases } = view;
    const source = resolveSource({ lateral: { this: generator, alias, column_aliases } }, left);
    const isNamed = source.relation.fields.length > 0;
    const relation = { ...source.relation, complete: isNamed };
    const right = scopeOver(left.context, [{ ...source, relation }], relation);
    return sideBySide(left, right, [], { kind: 'generated', input: left.input.rows });
}
function scopeOver(context, sources, input) {
    const over = { aggregates: input.rows, windows: input.rows };
    return { context, sources, input, aliases: new Map(), namedWindows: [], over };
}
/** An item is one source, or several joined inside parentheses. */
function resolveItem(item, before) {
    const nested = (0,ast/* unwrap */.oA)(item).joined_table;
    const head = (0,ast/* nodeAt */.oB)(nested, 'left');
    if (!head) {
        const source = resolveSource(item, before);
        return scopeOver(before.context, [source], source.relation);
    }
    const joined = joinAll(resolveItem(head, before), (0,ast/* listAt */.gT)(nested, 'joins'));
    const alias = (0,ast/* nameAt */.Dc)(nested, 'alias')?.toLowerCase();
    return alias ? { ...joined, sources: [{ alias, relation: joined.input }] } : joined;
}
function joinAll(start, joins) {
    return joins.filter(ast/* isFields */.Ce).reduce(join, start);
}
function join(left, syntax) {
    const item = (0,ast/* nodeAt */.oB)(syntax, 'this');
    if (!item)
        return left;
    const { context } = left;
    const { pool, joins } = context.resolution;
    const right = resolveItem(item, left);
    const kind = (0,ast/* nameAt */.Dc)(syntax, 'kind') ?? '';
    const shared = kind.startsWith('Natural') ? commonNames(left, right) : namesAt(syntax, 'using');
    const rows = joinRows(syntax, shared, left, right);
    if (!joins.has(syntax)) {
        const name = writtenName(item) ?? right.sources[0]?.alias ?? '';
        joins.set(syntax, { syntax, item, name, relation: right.input, rows });
    }
    if (rows.type === 'filter')
        return scopeOver(context, left.sources, { ...left.input, rows });
    const optional = (side) => scopeOver(context, side.sources.map((source) => ({ ...source, relation: madeOptional(source.relation, pool) })), madeOptional(side.input, pool));
    const leftSide = rows.type === 'full' || kind.endsWith('Right') ? optional(left) : left;
    const rightSide = ['full', 'left'].includes(rows.type) || kind === 'AsOfLeft' ? optional(right) : right;
    const merged = shared.map((name) => ({ name, value: mergedValue(name, rows, left, right) }));
    return sideBySide(leftSide, rightSide, merged, rows);
}
function commonNames(left, right) {
    const names = left.input.fields.map((field) => field.name);
    return names.filter((name) => listed(right.input, name).length > 0);
}
function joinRows(syntax, shared, left, right) {
    const { pool, named } = left.context.resolution;
    const both = sideBySide(left, right, [], left.input.rows);
    const written = [(0,ast/* nodeAt */.oB)(syntax, 'on'), (0,ast/* nodeAt */.oB)(syntax, 'match_condition')].flatMap(ast/* conjuncts */.im);
    const implied = shared.map((name) => pool.call('eq', [columnOf(left.input, name, pool), columnOf(right.input, name, pool)]));
    for (const condition of implied)
        named.add(condition);
    const conditions = [...implied, ...resolveAll(written, both)];
    const kind = (0,ast/* nameAt */.Dc)(syntax, 'kind') ?? '';
    return {
        kind: 'join',
        type: JOIN_TYPES.find(([pattern]) => pattern.test(kind))?.[1] ?? 'inner',
        left: left.input.rows,
        right: right.input.rows,
        conditions,
        pairs: pairsAmong(conditions, left.input.rows, right.input.rows),
    };
}
function pairsAmong(conditions, left, right) {
    const leftTables = new Set((0,sql_rows/* tablesIn */.N$)(left));
    const rightTables = new Set((0,sql_rows/* tablesIn */.N$)(right));
    const sideOf = (value) => {
        const tables = (0,sql_values/* partsOf */.CI)([value]).flatMap((part) => (part.kind === 'column' ? [part.table] : []));
        const readsLeft = tables.some((table) => leftTables.has(table));
        const readsRight = tables.some((table) => rightTables.has(table));
        if (readsLeft)
            return readsRight ? 'both' : 'left';
        return readsRight ? 'right' : null;
    };
    return conditions.flatMap((condition) => {
        const [a, b] = (0,sql_values/* isCall */.nT)(condition, 'eq', 'null_safe_eq') ? condition.args : [];
        if (!a || !b || a.kind === 'literal' || b.kind === 'literal')
            return [];
        // A side that reads no table, such as a generated date, belongs to whichever side is left over.
        const [sideA, sideB] = [sideOf(a), sideOf(b)];
        if (sideA === sideB || sideA === 'both' || sideB === 'both')
            return [];
        return sideA === 'left' || sideB === 'right'
            ? [{ left: a, right: b }]
            : [{ left: b, right: a }];
    });
}
/** The one column that USING makes of two. */
function mergedValue(name, rows, left, right) {
    const { pool } = left.context.resolution;
    const sides = [columnOf(left.input, name, pool), columnOf(right.input, name, pool)];
    if (rows.type === 'full')
        return pool.call('coalesce', sides);
    return rows.type === 'right' ? sides[1] : sides[0];
}
function sideBySide(left, right, merged, rows) {
    const mergedByName = new Map(merged.map((field) => [field.name.toLowerCase(), field]));
    const mergedAs = (field) => mergedByName.get(field.name.toLowerCase());
    const unmerged = (side) => side.input.fields.filter((field) => !mergedAs(field));
    const inPlace = left.context.resolution.traits.usingKeepsColumnOrder && left.input.complete;
    const leftFields = inPlace
        ? left.input.fields.map((field) => mergedAs(field) ?? field)
        : [...merged, ...unmerged(left)];
    return scopeOver(left.context, [...left.sources, ...right.sources], {
        fields: [...leftFields, ...unmerged(right)],
        complete: left.input.complete && right.input.complete,
        unlisted: unlistedIn([left.input, right.input]),
        rows,
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/select-list.js






function resolveSelectList(items, from) {
    const aliases = new Map();
    const scope = { ...from, aliases };
    const fields = [];
    const stars = [];
    let certainPositions = Infinity;
    for (const item of items.map(ast/* unwrap */.oA)) {
        const expanded = item.star ? expandStar(item.star, scope) : unnamedColumns(item, scope);
        if (expanded) {
            if (!expanded.complete)
                certainPositions = Math.min(certainPositions, fields.length);
            stars.push(expanded);
            fields.push(...expanded.fields);
            continue;
        }
        for (const field of fieldsOfItem(item, scope)) {
            fields.push(field);
            aliases.set(field.name.toLowerCase(), field.value);
        }
    }
    const complete = stars.every((star) => star.complete);
    return { fields, aliases, certainPositions, complete, unlisted: unlistedIn(stars) };
}
/** `explode(m) as (key, value)` is one item and two columns. */
function fieldsOfItem(item, scope) {
    const field = select_list_resolveItem(item, scope);
    const names = namesAt(item.alias, 'column_aliases');
    const { pool } = scope.context.resolution;
    if (names.length === 0)
        return [field];
    return names.map((name) => ({ name, value: partOf(field.value, name, pool) }));
}
/** An expression without an alias has an empty name: each warehouse makes up its own. */
function select_list_resolveItem(item, scope) {
    const expression = (0,ast/* nodeAt */.oB)(item.alias, 'this') ?? item;
    const name = (0,ast/* nameAt */.Dc)(item.alias, 'alias') ?? impliedName(expression, scope) ?? '';
    return { name, value: resolveExpression(expression, scope) };
}
function impliedName(expression, scope) {
    const { castKeepsName } = scope.context.resolution.traits;
    const castOperand = castKeepsName ? (0,ast/* nodeAt */.oB)(expression.cast, 'this') : null;
    return nameParts(castOperand ?? expression)?.at(-1);
}
/** DuckDB's `COLUMNS(...)` and Spark's `inline(...)` stand for columns that the SQL does not name. */
function unnamedColumns(item, scope) {
    const { traits, pool } = scope.context.resolution;
    if (WIDE_GENERATORS.has(functionName(item))) {
        return generatedFrom(resolveExpression(item, scope), null, pool);
    }
    if (!traits.hasColumnsExpression)
        return null;
    const calls = [...(0,ast/* findAll */.JW)(item, 'function'), ...(0,ast/* findAll */.JW)(item, 'columns')];
    if (!calls.some((call) => functionName(call) === 'columns'))
        return null;
    return generatedFrom(pool.untraced([wholeRow(scope.input, pool)]), null, pool);
}
function expandStar(star, scope) {
    const { pool, named } = scope.context.resolution;
    const relation = starredRelation((0,ast/* nameAt */.Dc)(star, 'table'), scope);
    const excluded = namesAt(star, 'except').map((name) => name.split('.').at(-1) ?? name);
    for (const name of excluded)
        named.add(columnOf(relation, name, pool));
    const changed = new Map();
    for (const replacement of (0,ast/* listAt */.gT)(star, 'replace')) {
        const name = (0,ast/* nameAt */.Dc)(replacement, 'alias') ?? '';
        const expression = (0,ast/* nodeAt */.oB)(replacement, 'this');
        const value = expression ? resolveExpression(expression, scope) : pool.untraced();
        changed.set(name.toLowerCase(), { name, value });
    }
    for (const pair of (0,ast/* listAt */.gT)(star, 'rename')) {
        const [from = '', to = ''] = (0,ast/* listAt */.gT)(pair).map((identifier) => (0,ast/* nameAt */.Dc)(identifier) ?? '');
        const value = changed.get(from.toLowerCase())?.value ?? columnOf(relation, from, pool);
        changed.set(from.toLowerCase(), { name: to, value });
    }
    const removed = new Set(excluded.map((name) => name.toLowerCase()));
    const kept = relation.fields
        .filter((field) => !removed.has(field.name.toLowerCase()))
        .map((field) => changed.get(field.name.toLowerCase()) ?? field);
    const isGone = (name) => removed.has(name) || changed.has(name);
    return {
        ...relation,
        fields: [...kept, ...[...changed.values()].filter((field) => !kept.includes(field))],
        unlisted: (name) => (isGone(name.toLowerCase()) ? [] : relation.unlisted(name)),
    };
}
function starredRelation(qualifier, scope) {
    if (qualifier === null)
        return scope.input;
    const parts = qualifier.split('.');
    const source = findSource(scope, parts.at(-1) ?? '');
    if (source)
        return source.relation;
    return generatedFrom(resolveName(scope, parts), null, scope.context.resolution.pool);
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/select.js







const SUBTOTALS = new Set(['rollup', 'cube', 'grouping sets', 'grouping_sets']);
function resolveSelect(select, context) {
    const from = resolveFrom(select, context);
    const items = (0,ast/* nodesAt */.Pw)(select, 'expressions');
    // Aggregates and windows point at the rows that they run over, while WHERE and GROUP BY may
    // name the select list. So the steps are made first, and their lists are filled in afterwards.
    const where = [];
    const keys = [];
    const having = [];
    const filtered = select.where_clause ? filter(from.input.rows, where) : from.input.rows;
    const grouped = isGrouped(select, items) ? group(filtered, 'group by', keys) : filtered;
    const summarised = hasSubtotals(select) ? generated(grouped) : grouped;
    const windowed = select.having ? filter(summarised, having) : summarised;
    const over = { aggregates: filtered, windows: windowed };
    const listScope = { ...from, namedWindows: (0,ast/* listAt */.gT)(select, 'windows'), over };
    const list = resolveSelectList(items, listScope);
    const scope = { ...listScope, aliases: list.aliases };
    where.push(...conditionsOf(select.where_clause, scope));
    keys.push(...groupKeys(select, list, scope, filtered));
    having.push(...conditionsOf(select.having, scope));
    for (const node of (0,ast/* nodesIn */.vx)(select.order_by))
        selected(node, list, scope);
    const { pool } = context.resolution;
    const relation = { ...list, rows: finalRows(select, windowed, list, scope) };
    if (select.kind === 'VALUE' || select.connect) {
        const everything = pool.untraced([wholeRow(relation, pool)]);
        return { fields: [], complete: false, unlisted: () => [everything], rows: generated(windowed) };
    }
    return relation;
}
function filter(input, conditions) {
    return { kind: 'filter', input, conditions };
}
function group(input, by, keys) {
    return { kind: 'group', by, input, keys };
}
function generated(input) {
    return { kind: 'generated', input };
}
function conditionsOf(clause, scope) {
    return resolveAll((0,ast/* conjuncts */.im)((0,ast/* nodeAt */.oB)(clause, 'this')), scope);
}
/** Whether any item holds such a node outside of windows and subqueries. */
function holds(items, matches) {
    let found = false;
    for (const item of items) {
        (0,ast/* walk */.GG)(item, (node) => {
            found ||= matches(node);
            return !found && !node.window_function && !QUERY_KINDS.has(functionName(node));
        });
    }
    return found;
}
function isGrouped(select, items) {
    return Boolean(select.group_by) || holds(items, isAggregate);
}
function hasSubtotals(select) {
    return (0,ast/* nodesIn */.vx)(select.group_by).some((node) => SUBTOTALS.has(functionName(node)));
}
function groupKeys(select, list, scope, input) {
    const written = (0,ast/* nodesAt */.Pw)(select, 'group_by', 'expressions');
    if (written.length > 0 || (0,ast/* valueAt */.fK)(select, 'group_by', 'all') !== true) {
        return written.map((node) => selected(node, list, scope));
    }
    const isSummary = (part) => part.kind === 'aggregate' && part.over === input;
    const values = list.fields.map((field) => field.value);
    const unknown = list.complete ? [] : [scope.context.resolution.pool.untraced()];
    return [...values.filter((value) => !(0,sql_values/* partsOf */.CI)([value]).some(isSummary)), ...unknown];
}
/** An item of GROUP BY, ORDER BY or DISTINCT ON, which may point into the select list. */
function selected(node, list, scope) {
    const { traits, pool } = scope.context.resolution;
    if (node.literal?.literal_type === 'number') {
        const position = Number(node.literal.value);
        const field = position <= list.certainPositions ? list.fields[position - 1] : null;
        return field?.value ?? pool.untraced();
    }
    const [name, field] = nameParts(node) ?? [];
    const alias = name && !field ? list.aliases.get(name.toLowerCase()) : undefined;
    const isShadowed = !traits.groupByPrefersAlias && listed(scope.input, name ?? '').length > 0;
    return alias && !isShadowed ? alias : resolveExpression(node, scope);
}
function finalRows(select, input, list, scope) {
    let rows = select.qualify ? filter(input, conditionsOf(select.qualify, scope)) : input;
    const makesRows = (node) => ROW_GENERATORS.has(functionName(node));
    if (holds((0,ast/* nodesAt */.Pw)(select, 'expressions'), makesRows))
        rows = generated(rows);
    const distinctOn = (0,ast/* nodesAt */.Pw)(select, 'distinct_on').map((node) => selected(node, list, scope));
    if (distinctOn.length > 0)
        rows = group(rows, 'distinct on', distinctOn);
    else if (select.distinct)
        rows = distinctRows({ ...list, rows }, scope.context);
    return limited(select, rows);
}
function distinctRows(relation, context) {
    const unknown = relation.complete ? [] : [context.resolution.pool.untraced()];
    const values = relation.fields.map((field) => field.value);
    return group(relation.rows, 'distinct', [...values, ...unknown]);
}
function limited(query, input) {
    const isLimited = ['limit', 'offset', 'fetch', 'top', 'sample'].some((name) => query[name]);
    return isLimited ? { kind: 'subset', input } : input;
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/query.js






/**
 * Each mention of a CTE is resolved afresh, so that the two sides of a self-join differ. Past this
 * many mentions they share values, or CTEs that each read the last one twice would never finish.
 */
const MAX_CTE_COPIES = 12;
function resolveQuery(wrapped, outer) {
    const node = (0,ast/* unwrap */.oA)(wrapped);
    const query = (0,ast/* fieldsOf */.Pf)(node);
    const context = withCtes(query.with, outer);
    switch ((0,ast/* kindOf */.I)(node)) {
        case 'select':
            return resolveSelect(query, context);
        case 'subquery': {
            const inner = resolveAt(query, 'this', context);
            return { ...inner, rows: limited(query, inner.rows) };
        }
        case 'union':
            return union(query, context);
        case 'intersect':
        case 'except':
            return difference(query, context);
        case 'values':
            return valuesList(query, context);
        default:
            return unknownRelation(context);
    }
}
function resolveAt(fields, name, context) {
    const node = (0,ast/* nodeAt */.oB)(fields, name);
    return node ? resolveQuery(node, context) : unknownRelation(context);
}
function unknownRelation({ resolution }) {
    return generatedFrom(resolution.pool.untraced(), null, resolution.pool);
}
function withCtes(clause, outer) {
    const isRecursive = (0,ast/* valueAt */.fK)(clause, 'recursive') === true;
    return (0,ast/* listAt */.gT)(clause, 'ctes').reduce((context, cte) => withCte(cte, isRecursive, context), outer);
}
function withCte(cte, isRecursive, before) {
    const name = (0,ast/* nameAt */.Dc)(cte, 'alias')?.toLowerCase();
    const binding = (resolve) => ({
        ...before,
        findCte: (wanted) => (wanted.toLowerCase() === name ? resolve() : before.findCte(wanted)),
    });
    const inside = isRecursive ? binding(() => unknownRelation(before)) : before;
    let copies = 0;
    let last;
    return binding(() => {
        if (last && copies >= MAX_CTE_COPIES) {
            return { ...last, rows: { kind: 'generated', input: last.rows } };
        }
        copies += 1;
        last = renamed(resolveAt(cte, 'this', inside), namesAt(cte, 'columns'), before.resolution.pool);
        return last;
    });
}
/** A chain of the same kind of union, as one list. */
function branchesOf(query) {
    const [left, right] = [(0,ast/* nodeAt */.oB)(query, 'left'), (0,ast/* nodeAt */.oB)(query, 'right')];
    if (!left || !right)
        return [];
    const inner = left.union;
    const continues = inner && !inner.with && inner.all === query.all && !inner.by_name && !query.by_name;
    return [...(continues ? branchesOf(inner) : [left]), right];
}
function union(query, context) {
    const { pool } = context.resolution;
    const branches = branchesOf(query).map((branch) => resolveQuery(branch, context));
    const [first = unknownRelation(context)] = branches;
    const complete = branches.every((branch) => branch.complete);
    const isByName = query.by_name === true || query.corresponding === true;
    const linesUp = complete && branches.every(({ fields }) => fields.length === first.fields.length);
    const valueNamed = (name) => {
        const values = branches.map((branch) => pool.either(candidates(branch, name)));
        if (isByName)
            return pool.make({ kind: 'union' }, values.map((v) => v ?? pool.literal(null)));
        // Columns line up by position, which an unexpanded star hides.
        return pool.untraced(values.filter((value) => value !== null));
    };
    const valueInPosition = (at) => pool.make({ kind: 'union' }, branches.flatMap((branch) => branch.fields[at]?.value ?? []));
    const names = isByName ? namesInAny(branches) : first.fields.map((field) => field.name);
    const fields = names.map((name, at) => ({
        name,
        value: linesUp && !isByName ? valueInPosition(at) : valueNamed(name),
    }));
    const rows = {
        kind: 'union',
        branches: branches.map((branch) => branch.rows),
        columns: fields.map((field) => field.value),
    };
    const all = {
        fields,
        complete: isByName ? complete : first.complete,
        unlisted: (name) => [valueNamed(name)],
        rows,
    };
    return { ...all, rows: limited(query, query.all ? rows : distinctRows(all, context)) };
}
function namesInAny(branches) {
    const fields = branches.flatMap((branch) => branch.fields);
    return [...new Map(fields.map(({ name }) => [name.toLowerCase(), name])).values()];
}
/** INTERSECT and EXCEPT keep some of the left side's rows, chosen by the right side's values. */
function difference(query, context) {
    const { pool } = context.resolution;
    const left = resolveAt(query, 'left', context);
    const right = resolveAt(query, 'right', context);
    const linesUp = left.complete && right.complete;
    const chosen = (value, at) => {
        const other = linesUp ? right.fields[at]?.value : null;
        return pool.call('compared', [value, other ?? wholeRow(right, pool)]);
    };
    return {
        fields: left.fields.map((field, at) => ({ ...field, value: chosen(field.value, at) })),
        complete: left.complete,
        unlisted: (name) => left.unlisted(name).map((value) => chosen(value, -1)),
        rows: { kind: 'subset', input: left.rows },
    };
}
function valuesList(query, context) {
    const { pool, traits } = context.resolution;
    const scope = resolveFrom({}, context);
    const rows = (0,ast/* listAt */.gT)(query, 'expressions').map((row) => resolveAll((0,ast/* nodesAt */.Pw)(row, 'expressions'), scope));
    const fields = (rows[0] ?? []).map((_value, at) => ({
        name: traits.valuesColumnName(at),
        value: pool.make({ kind: 'union' }, rows.flatMap((row) => row[at] ?? [])),
    }));
    return { fields, complete: true, unlisted: () => [], rows: { kind: 'generated', input: null } };
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/resolve/value-pool.js
function createValuePool() {
    const values = new Map();
    const rowsIds = new Map();
    function idOf(rows) {
        const id = rowsIds.get(rows) ?? rowsIds.size;
        rowsIds.set(rows, id);
        return id;
    }
    function fingerprint(detail) {
        switch (detail.kind) {
            case 'column':
                return `${idOf(detail.table)} ${detail.name}`;
            case 'aggregate':
                return `${idOf(detail.over)} ${detail.name} ${detail.distinct}`;
            case 'window':
                return `${idOf(detail.over)} ${detail.name} ${detail.partition.length}`;
            default:
                return JSON.stringify(detail);
        }
    }
    function make(detail, args = [], variant = '') {
        const key = `${detail.kind} ${args.map((arg) => arg.id).join()} ${variant} ${fingerprint(detail)}`;
        const value = values.get(key) ?? { ...detail, args, id: values.size };
        values.set(key, value);
        return value;
    }
    return {
        make,
        call: (name, args) => make({ kind: 'call', name }, args),
        literal: (value) => make({ kind: 'literal', value }),
        // Two things that are not understood are never the same thing.
        untraced: (args = []) => make({ kind: 'untraced' }, args, String(values.size)),
        optional: (value) => (value.kind === 'optional' ? value : make({ kind: 'optional' }, [value])),
        either(candidates) {
            const distinct = [...new Set(candidates)];
            return distinct.length > 1 ? make({ kind: 'either' }, distinct) : (distinct[0] ?? null);
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/sql/spans.js
var spans = __webpack_require__(27076);
;// CONCATENATED MODULE: ./.cache/compiled/sql/shape/repeated-keys.js




const ENDS_ON_CLAUSE = (0,words/* wordSet */.dD)(`JOIN LEFT RIGHT INNER FULL CROSS NATURAL ASOF SEMI ANTI WHERE GROUP HAVING QUALIFY WINDOW ORDER
   LIMIT UNION INTERSECT EXCEPT COMMA SEMICOLON`);
/**
 * A query for the keys that the joined side repeats, cut from the model's own text, since SQL
 * regenerated from the tree is not always the same SQL. Null where that cannot be done exactly.
 */
function repeatedKeysSql(site, text) {
    const tokens = text.tokens();
    const side = sideOf(site, text);
    if (!side || hasNestedWith(text.statement))
        return null;
    const keys = (0,ast/* listAt */.gT)(site.syntax, 'using').map((name) => writtenAs(name, text));
    const filters = [];
    const conditions = repeated_keys_conditionsOf(site, side.end + 1, text);
    if (!conditions)
        return null;
    for (const { node, text: written, joined, others } of conditions) {
        const key = keyIn(node, joined);
        if (joined.length === 0)
            continue;
        if (others.length === 0)
            filters.push(`(${written})`);
        else if (key)
            keys.push(writtenAs(key.column?.name, text));
        else
            return null;
    }
    if (keys.length === 0)
        return null;
    const list = [...new Set(keys)];
    const where = [...list.map((key) => `${key} is not null`), ...filters];
    return [
        withClause(text),
        `select ${list.join(', ')}`,
        `from ${text.sql.slice(tokens[side.start]?.start, tokens[side.end]?.end)}`,
        `where ${where.join(' and ')}`,
        `group by ${list.join(', ')}`,
        'having count(*) > 1',
    ]
        .join('\n')
        .trimStart();
}
/** The joined side's column, where the condition equates it with something of the other side. */
function keyIn(condition, joined) {
    const [only, second] = joined;
    const operands = [(0,ast/* nodeAt */.oB)(condition.eq, 'left'), (0,ast/* nodeAt */.oB)(condition.eq, 'right')];
    return only && !second && operands.includes(only) ? only : null;
}
/** A CTE declared further in would not be in reach of the outermost WITH. */
function hasNestedWith(statement) {
    const ephemerals = (0,ast/* listAt */.gT)((0,ast/* fieldsOf */.Pf)(statement), 'with', 'ctes')
        .filter((cte) => (0,ephemeral/* isEphemeralCte */.QU)((0,ast/* nameAt */.Dc)(cte, 'alias')))
        .map((cte) => (0,ast/* nodeAt */.oB)(cte, 'this'));
    let found = false;
    (0,ast/* walk */.GG)(statement, (node) => {
        if (ephemerals.includes(node))
            return false;
        found ||= node !== statement && Boolean((0,ast/* fieldsOf */.Pf)(node).with);
        return !found;
    });
    return found;
}
function tokenIndex(identifier, text) {
    const start = (0,ast/* valueAt */.fK)(identifier, 'span', 'start');
    if (typeof start !== 'number')
        return -1;
    const offset = (0,spans/* utf16Offsets */.t)(text.sql)(start);
    return text.tokens().findIndex((token) => token.start <= offset && offset < token.end);
}
function writtenAs(identifier, text) {
    const token = text.tokens()[tokenIndex(identifier, text)];
    return token ? text.sql.slice(token.start, token.end) : ((0,ast/* nameAt */.Dc)(identifier) ?? '');
}
function depthChange(token) {
    if (['L_PAREN', 'L_BRACKET', 'CASE'].includes(token.type))
        return 1;
    return ['R_PAREN', 'R_BRACKET', 'END'].includes(token.type) ? -1 : 0;
}
/** The tokens between JOIN and ON or USING, found from the side's name or alias. */
function sideOf(site, text) {
    const fields = (0,ast/* fieldsOf */.Pf)((0,ast/* unwrap */.oA)(site.item));
    if (fields.lateral === true || !(site.item.table ?? site.item.subquery))
        return null;
    const tokens = text.tokens();
    const end = tokenIndex(fields.alias ?? fields.name, text);
    if (end < 0 || !['ON', 'USING'].includes(tokens[end + 1]?.type ?? ''))
        return null;
    let depth = 0;
    const join = tokens.slice(0, end).findLastIndex((token) => {
        depth += depthChange(token);
        return depth === 0 && token.type === 'JOIN';
    });
    return join < 0 ? null : { start: join + 1, end };
}
function repeated_keys_conditionsOf(site, on, text) {
    const nodes = (0,ast/* conjuncts */.im)((0,ast/* nodeAt */.oB)(site.syntax, 'on'));
    const texts = nodes.length > 0 ? splitAtAnd(text.tokens().slice(on + 1), text.sql) : [];
    const fields = (0,ast/* fieldsOf */.Pf)(site.item);
    const alias = ((0,ast/* nameAt */.Dc)(fields, 'alias') ?? (0,ast/* nameAt */.Dc)(fields, 'name') ?? '').toLowerCase();
    const names = new Set(site.relation.fields.map((field) => field.name.toLowerCase()));
    const isJoined = ({ column }) => {
        const qualifier = (0,ast/* nameAt */.Dc)(column, 'table')?.toLowerCase();
        return qualifier ? qualifier === alias : names.has((0,ast/* nameAt */.Dc)(column, 'name')?.toLowerCase() ?? '');
    };
    const conditions = nodes.map((node, at) => {
        const columns = (0,ast/* findAll */.JW)(node, 'column');
        const others = columns.filter((column) => !isJoined(column));
        return { node, text: texts[at] ?? '', joined: columns.filter(isJoined), others };
    });
    const needsText = conditions.some(({ joined, others }) => joined.length > 0 && others.length === 0);
    return needsText && texts.length !== nodes.length ? null : conditions;
}
function splitAtAnd(tokens, sql) {
    const pieces = [[]];
    let depth = 0;
    let isInBetween = false;
    for (const [at, token] of tokens.entries()) {
        depth += depthChange(token);
        const isFunction = ['LEFT', 'RIGHT'].includes(token.type) && tokens[at + 1]?.type === 'L_PAREN';
        if (depth < 0 || (depth === 0 && ENDS_ON_CLAUSE.has(token.type) && !isFunction))
            break;
        const isAnd = depth === 0 && token.type === 'AND';
        if (isAnd && !isInBetween)
            pieces.push([]);
        else
            pieces.at(-1)?.push(token);
        if (depth === 0 && (isAnd || token.type === 'BETWEEN'))
            isInBetween = !isAnd;
    }
    return pieces.map((piece) => sql.slice(piece[0]?.start, piece.at(-1)?.end));
}
/** The outermost WITH, up to the parenthesis that closes its last CTE. */
function withClause(text) {
    const last = (0,ast/* listAt */.gT)((0,ast/* fieldsOf */.Pf)(text.statement), 'with', 'ctes').at(-1);
    if (!last)
        return '';
    const tokens = text.tokens();
    const name = tokenIndex((0,ast/* valueAt */.fK)(last, 'alias'), text);
    const as = tokens.findIndex((token, at) => at > name && token.type === 'AS');
    let depth = 0;
    const close = tokens.slice(as).find((token) => {
        depth += Number(token.type === 'L_PAREN') - Number(token.type === 'R_PAREN');
        return depth === 0 && token.type === 'R_PAREN';
    });
    return text.sql.slice(tokens.find((token) => token.type === 'WITH')?.start, close?.end);
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/shape/joins.js




const KINDS = {
    inner: 'inner',
    left: 'left',
    right: 'right',
    full: 'full',
    cross: 'cross',
    filter: 'inner',
    nearest: 'inner',
};
function joinShape(site, text) {
    const { rows } = site;
    const keys = rows.pairs.map((pair) => pair.right);
    const keyNames = keys.flatMap((key) => nameIn(site, key) ?? []);
    const canRepeat = rows.type !== 'filter' && rows.type !== 'nearest' && !isGroupedBy(rows.right, keys);
    return {
        kind: KINDS[rows.type],
        name: (0,ephemeral/* withoutEphemeralPrefix */.id)(site.name),
        nodeId: (0,sql_rows/* drivingTable */.u8)(rows.right)?.nodeId ?? null,
        keys: rows.pairs.map((pair) => ({
            left: (0,sql_values/* passthroughOf */.G6)(pair.left),
            right: (0,sql_values/* passthroughOf */.G6)(pair.right),
        })),
        keyNames,
        repeatedKeysSql: canRepeat ? repeatedKeysSql(site, text) : null,
    };
}
function nameIn(site, value) {
    const field = site.relation.fields.find((candidate) => candidate.value === value);
    const inner = (0,sql_values/* required */.mw)(value);
    return field?.name ?? (inner.kind === 'column' ? inner.name : null);
}
function isGroupedBy(rows, keys) {
    if (rows.kind === 'filter' || rows.kind === 'subset')
        return isGroupedBy(rows.input, keys);
    return (rows.kind === 'single' ||
        (rows.kind === 'group' && rows.keys.every((key) => keys.includes(key))));
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/shape/index.js



function summarise({ query, output, resolution, text }) {
    const categoriesOf = (0,sql_values/* categoryReader */.KV)((0,sql_rows/* conditionsMet */.lB)(query.rows));
    const columns = output.fields
        .filter((field) => field.name !== '')
        .map(({ name, value }) => {
        const categories = categoriesOf(value);
        return {
            name,
            ...trace(value, query),
            passthrough: (0,sql_values/* passthroughOf */.G6)(value),
            literal: (0,sql_values/* isConstant */.VO)(value),
            nullableByJoin: (0,sql_values/* isNullableByJoin */.pe)(value),
            categories: categories?.length ? categories : null,
        };
    });
    const groupKeys = (0,sql_rows/* stepsIn */.FZ)(query.rows).flatMap((step) => (step.kind === 'group' ? step.keys : []));
    const outputs = output.fields.map((field) => field.value);
    return {
        columns,
        allColumnsKnown: output.complete && columns.length === output.fields.length,
        joins: [...resolution.joins.values()].map((site) => joinShape(site, text)),
        reads: refsIn((0,sql_values/* partsOf */.CI)([...outputs, ...resolution.named, ...groupKeys])),
        drivingParentId: (0,sql_rows/* drivingTable */.u8)(query.rows)?.nodeId ?? null,
    };
}
function trace(value, query) {
    const parts = new Set([value]);
    let traced = true;
    for (const part of parts) {
        for (const arg of part.args)
            parts.add(arg);
        if (part.kind === 'untraced')
            traced = false;
        if (part.kind !== 'column' || part.table.nodeId !== null)
            continue;
        // What an incremental model reads from itself, an earlier run of the same SQL put there.
        const earlier = part.table.isSelf ? query.column(part.name) : null;
        if (earlier)
            parts.add(earlier);
        else
            traced = false;
    }
    return { sources: refsIn([...parts]), traced };
}
function refsIn(parts) {
    const refs = parts.flatMap((part) => (0,sql_values/* refOf */.H8)(part) ?? []);
    return [...new Map(refs.map((ref) => [`${ref.nodeId} ${ref.column}`, ref])).values()];
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/tables.js


/** The parent, or the model itself, that a table name in its compiled SQL stands for. */
function nodeNamed(nameParts, model, parents) {
    const name = nameParts.at(-1) ?? '';
    if ((0,ephemeral/* isEphemeralCte */.QU)(name)) {
        const bare = (0,ephemeral/* withoutEphemeralPrefix */.id)(name);
        const ephemerals = parents.filter((parent) => parent.materialized === 'ephemeral');
        const byAlias = ephemerals.find((parent) => (0,words/* sameName */.q)(parent.identifier, bare));
        return byAlias ?? ephemerals.find((parent) => (0,words/* sameName */.q)(parent.name, bare)) ?? null;
    }
    if (nameParts.length < 2)
        return null;
    const exact = [...parents, model].find((node) => isPathOf(nameParts, node));
    if (exact)
        return exact;
    // A deferred parent is read from production: the same table name in another schema.
    const deferred = parents.filter((parent) => (0,words/* sameName */.q)(parent.identifier, name) && !isMentioned(parent, model));
    return deferred.length === 1 ? (deferred[0] ?? null) : null;
}
function isPathOf(nameParts, node) {
    const declared = [node.database ?? '', node.schema, node.identifier].join('.');
    const built = node.relationName?.replaceAll(/["`]/g, '') ?? declared;
    const written = `.${nameParts.join('.')}`.toLowerCase();
    return [declared, built].some((path) => `.${path}`.toLowerCase().endsWith(written));
}
function isMentioned(parent, model) {
    return parent.relationName !== null && (model.compiledCode ?? '').includes(parent.relationName);
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/lineage.js









/** How far up to read SQL just to learn a parent's columns. */
const MAX_ANCESTOR_DEPTH = 25;
/** Reads each model's SQL when it is first asked about. */
function createLineage(options) {
    const { manifest } = options;
    let depth = 0;
    const resolvedOf = oncePerNode((nodeId) => {
        const node = manifest.node(nodeId);
        return node ? resolveModel(node, options, knownColumns) : null;
    });
    const shapeOf = oncePerNode((nodeId) => {
        const resolved = resolvedOf(nodeId);
        return resolved && summarise(resolved);
    });
    function knownColumns(node) {
        const stored = options.columnsOf(node.uniqueId) ?? node.catalogColumns?.map(({ name }) => name);
        if (stored?.length)
            return { columns: withoutStructFields(stored), complete: true };
        depth += 1;
        const resolved = depth > MAX_ANCESTOR_DEPTH ? null : resolvedOf(node.uniqueId);
        depth -= 1;
        const selected = resolved?.query.columnNames ?? [];
        const isWhole = resolved?.output.complete && selected.length === resolved.output.fields.length;
        // A snapshot's table has more columns than its SQL selects.
        if (isWhole && node.resourceType === 'model')
            return { columns: selected, complete: true };
        const names = [...selected, ...node.declaredColumns.map(({ name }) => (0,words/* unquoted */.qZ)(name))];
        const distinct = new Map(names.map((name) => [name.toLowerCase(), name]));
        return { columns: withoutStructFields([...distinct.values()]), complete: false };
    }
    return { shapeOf, queryOf: (nodeId) => resolvedOf(nodeId)?.query ?? null };
}
/** A lineage that knows the columns of those of these tables that the warehouse described. */
function lineageAround(tables, options) {
    const names = new Map(tables
        .filter(({ columnsFrom }) => columnsFrom === 'warehouse')
        .map(({ node, columns }) => [
        node.uniqueId,
        columns.filter(({ nested }) => !nested).map(({ name }) => name),
    ]));
    return createLineage({ ...options, columnsOf: (nodeId) => names.get(nodeId) ?? null });
}
/** Gives null to a node that is asked about while it is being read, and to SQL nested too deep. */
function oncePerNode(read) {
    const results = new Map();
    return (nodeId) => {
        if (!results.has(nodeId)) {
            results.set(nodeId, null);
            try {
                results.set(nodeId, read(nodeId));
            }
            catch (error) {
                if (!(error instanceof RangeError))
                    throw error;
            }
        }
        return results.get(nodeId) ?? null;
    };
}
function withoutStructFields(names) {
    const all = new Set(names);
    return names.filter((name) => !name.includes('.') || !all.has(name.split('.')[0] ?? ''));
}
function resolveModel(node, { manifest, parser, dialect }, knownColumns) {
    const sql = node.language === 'sql' ? node.compiledCode : null;
    const [statement, second] = (sql && parser.parse(sql, dialect)) || [];
    if (!sql || !statement || second || !QUERY_KINDS.has((0,ast/* kindOf */.I)((0,ast/* unwrap */.oA)(statement))))
        return null;
    const parents = (0,ancestry/* parentsOf */.fY)(node, manifest);
    const resolution = {
        traits: dialect.traits,
        pool: createValuePool(),
        resolveQuery: resolveQuery,
        named: new Set(),
        joins: new Map(),
        findTable(nameParts) {
            const found = nodeNamed(nameParts, node, parents);
            if (!found || found === node) {
                return { nodeId: null, isSelf: found === node, columns: [], complete: false };
            }
            return { nodeId: found.uniqueId, isSelf: false, ...knownColumns(found) };
        },
    };
    const output = resolveQuery(statement, { resolution, findCte: () => null, outer: null });
    const found = new Map();
    const query = {
        rows: output.rows,
        columnNames: output.fields.map((field) => field.name).filter((name) => name !== ''),
        column(name) {
            const key = name.toLowerCase();
            if (!found.has(key))
                found.set(key, resolution.pool.either(candidates(output, name)));
            return found.get(key) ?? null;
        },
    };
    const text = { sql, statement, tokens: () => parser.tokenize(sql, dialect) ?? [] };
    return { query, output, resolution, text };
}


/***/ }),

/***/ 83039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ locateJoin),
/* harmony export */   Ld: () => (/* binding */ locateColumn),
/* harmony export */   dz: () => (/* binding */ locationAt)
/* harmony export */ });
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55993);

/** Comments and strings, which hold no code. Strings inside Jinja tags are left alone. */
const NOT_CODE = /\{\{[^]*?\}\}|\{%[^]*?%\}|(\{#[^]*?#\}|\/\*[^]*?\*\/|--[^\n]*|'[^'\n]*')/g;
/**
 * The line of a model's source that defines a column: where it is last given its name, else where
 * it is last selected. The source holds Jinja, so this searches text and does not parse it.
 */
function locateColumn(rawSql, column) {
    const code = codeOf(rawSql);
    const name = identifier(column);
    const aliased = new RegExp(`\\bas\\s+(${name})(?!\\s*[(.])`, 'dgi');
    const selected = new RegExp(`(?:\\bselect|\\bdistinct|,|%\\})\\s*(?:[\\w"\`]+\\.)?(${name})(?=\\s*(?:,|\\bfrom\\b|\\{%|$))`, 'dgi');
    const inSelectList = (offset) => clauseAt(code, offset) === 'select';
    const offset = nameOffsets(aliased, code).findLast(inSelectList) ??
        nameOffsets(selected, code).findLast(inSelectList);
    return offset === undefined ? null : lineAt(code, offset);
}
/** The line of a join's JOIN keyword. Among joins to one table, its kind and keys decide. */
function locateJoin(rawSql, join) {
    const code = codeOf(rawSql);
    const name = identifier(join.name);
    const modelName = join.nodeId?.split('.').slice(2).map(identifier).join('|') ?? name;
    const targets = [
        `(?:[\\w"\`-]+\\.)*${name}`,
        `\\{\\{[^}]*${name}[^}]*\\}\\}`,
        `\\{\\{[^}]*(?:${modelName})[^}]*\\}\\}`,
    ];
    const clauses = joinClauses(code);
    const matching = [
        ...targets.map((target) => new RegExp(`^join\\s+${target}`, 'i')),
        new RegExp(`^join\\s+(?:lateral\\s*)?\\([^]*\\)\\s*(?:as\\s+)?${name}`, 'i'),
    ]
        .map((pattern) => clauses.filter((clause) => pattern.test(clause.text)))
        .find((found) => found.length > 0);
    const keys = join.keyNames.map((key) => new RegExp(identifier(key), 'i'));
    const withKeys = matching?.filter((clause) => keys.every((key) => key.test(clause.text))) ?? [];
    const best = withKeys.find((clause) => clause.kind === join.kind) ?? withKeys[0] ?? matching?.[0];
    return best ? lineAt(code, best.offset) : null;
}
/** Blanks out comments and strings, keeping every offset. */
function codeOf(rawSql) {
    return rawSql.replaceAll(NOT_CODE, (whole, notCode) => notCode ? whole.replaceAll(/[^\n]/g, ' ') : whole);
}
function identifier(name) {
    return `(?<![\\w$])["\`]?${(0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(name)}["\`]?(?![\\w$])`;
}
function nameOffsets(pattern, code) {
    return [...code.matchAll(pattern)].map((match) => match.indices?.[1]?.[0] ?? match.index);
}
function lineAt(code, offset) {
    return code.slice(0, offset).split('\n').length;
}
/** The keyword of the clause that holds an offset; null inside a function's parentheses. */
function clauseAt(code, offset) {
    const marks = code
        .slice(0, offset)
        .match(/[()]|\b(?:select|(?<!distinct\s+)from|by|replace)\b/gi);
    let depth = 0;
    for (const mark of marks?.toReversed() ?? []) {
        if (mark === ')')
            depth += 1;
        else if (mark === '(')
            depth -= 1;
        else if (/replace/i.test(mark)) {
            if (depth === -1)
                return 'select';
        }
        else if (depth <= 0)
            return depth === 0 ? mark.toLowerCase() : null;
    }
    return null;
}
/** Each join's text runs to the next join or clause outside its own parentheses. */
function joinClauses(code) {
    const joins = code.matchAll(/\b(?:(left|right|full|cross|inner)\s+(?:outer\s+)?)?(join)\b/dgi);
    return [...joins].map((match) => {
        const offset = match.indices?.[2]?.[0] ?? match.index;
        const rest = code.slice(offset);
        let depth = 0;
        const end = [...rest.matchAll(/[()]|\b(?:join|where|group|union)\b/gi)].find((mark) => {
            depth += Number(mark[0] === '(') - Number(mark[0] === ')');
            return depth < 0 || (depth === 0 && mark.index > 0 && mark[0] !== ')');
        });
        return { offset, kind: match[1]?.toLowerCase() ?? 'inner', text: rest.slice(0, end?.index) };
    });
}
function locationAt({ path, text: source }, line) {
    const text = line === null ? undefined : source.split(/\r?\n/)[line - 1];
    return line === null || !text ? null : { path, line, text };
}


/***/ }),

/***/ 34736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ conditionsIn),
/* harmony export */   FZ: () => (/* binding */ stepsIn),
/* harmony export */   N$: () => (/* binding */ tablesIn),
/* harmony export */   Vc: () => (/* binding */ inputsOf),
/* harmony export */   lB: () => (/* binding */ conditionsMet),
/* harmony export */   qh: () => (/* binding */ passesRowsThrough),
/* harmony export */   u8: () => (/* binding */ drivingTable)
/* harmony export */ });
/* harmony import */ var _core_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20);

function inputsOf(rows) {
    switch (rows.kind) {
        case 'table':
        case 'single':
            return [];
        case 'join':
            return rows.type === 'right' ? [rows.right, rows.left] : [rows.left, rows.right];
        case 'union':
            return rows.branches;
        default:
            return rows.input ? [rows.input] : [];
    }
}
/** The rows and every step that leads to them, each once. */
function stepsIn(rows) {
    return (0,_core_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .reachableFrom */ .i)([rows], inputsOf);
}
function tablesIn(rows) {
    return stepsIn(rows).filter((step) => step.kind === 'table');
}
/** Every value that decides which rows there are. */
function conditionsIn(rows) {
    return stepsIn(rows).flatMap((step) => {
        if (step.kind === 'group')
            return step.by === 'distinct' ? [] : step.keys;
        return step.kind === 'filter' || step.kind === 'join' ? step.conditions : [];
    });
}
/** Whether the rows are one table's own, or some of them: nothing is joined, grouped or unioned. */
function passesRowsThrough(rows) {
    return stepsIn(rows).every(({ kind }) => kind === 'table' || kind === 'filter');
}
/** The table at the head of the FROM chain. A union has no single one. */
function drivingTable(rows) {
    if (rows.kind === 'table')
        return rows;
    const [first] = rows.kind === 'union' ? [] : inputsOf(rows);
    return first ? drivingTable(first) : null;
}
/** The conditions that every one of the rows is known to meet. */
function conditionsMet(rows) {
    if (rows.kind === 'filter')
        return [...rows.conditions, ...conditionsMet(rows.input)];
    if (rows.kind === 'group' || rows.kind === 'subset')
        return conditionsMet(rows.input);
    if (rows.kind !== 'join')
        return [];
    if (rows.type === 'full')
        return [];
    if (rows.type === 'right')
        return conditionsMet(rows.right);
    if (rows.type !== 'inner' && rows.type !== 'cross')
        return conditionsMet(rows.left);
    return [...rows.conditions, ...conditionsMet(rows.left), ...conditionsMet(rows.right)];
}


/***/ }),

/***/ 32622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ bareSql)
/* harmony export */ });
/* harmony import */ var _core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58062);

/** Equal for two texts that differ only in comments and layout. Jinja counts as SQL tokens. */
function bareSql(source, dialect, parser) {
    const sql = (0,_core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutComments */ .fx)(source);
    const tokens = parser.tokenize(sql, dialect);
    return tokens?.map(({ start, end }) => sql.slice(start, end)).join(' ') ?? sql;
}


/***/ }),

/***/ 15865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ joinsOf),
/* harmony export */   q: () => (/* binding */ equatesColumns)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _ephemeral_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22758);


const JOIN_WORDS = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)('LEFT RIGHT FULL INNER OUTER CROSS NATURAL ASOF SEMI ANTI POSITIONAL');
function nameOf(table) {
    const isSubquery = table.some(({ word }) => word === '(');
    let last = 0;
    while (table[last + 1]?.word === '.')
        last += 2;
    const name = (isSubquery ? table.at(-1) : table[last])?.name;
    return name?.split('.').at(-1)?.replace(_ephemeral_js__WEBPACK_IMPORTED_MODULE_1__/* .EPHEMERAL_PREFIX */ .jL, '') ?? null;
}
function joinsIn({ clauses, place }) {
    const from = clauses.get('FROM') ?? [];
    const heads = from.flatMap((piece, index) => {
        if (piece.word !== 'JOIN')
            return [];
        let first = index;
        while (JOIN_WORDS.has(from[first - 1]?.word ?? ''))
            first -= 1;
        return [{ first, after: index + 1 }];
    });
    return heads.map(({ first, after }, position) => {
        const rest = from.slice(after, heads[position + 1]?.first);
        const end = rest.findIndex(({ word }, at) => word === ',' || (word === 'LATERAL' && rest[at + 1]?.word === 'VIEW'));
        const body = end < 0 ? rest : rest.slice(0, end);
        const at = body.findIndex(({ word }) => word === 'ON' || word === 'USING');
        return {
            keywords: from.slice(first, after),
            name: nameOf(at < 0 ? body : body.slice(0, at)),
            on: body[at]?.word === 'ON' ? body.slice(at + 1) : [],
            using: body[at]?.word === 'USING' ? (body[at + 1] ?? null) : null,
            place,
        };
    });
}
function joinsOf({ blocks }) {
    return blocks.flatMap(joinsIn);
}
/** Whether the condition says only that two columns are equal. */
function equatesColumns(condition) {
    const others = condition.filter(({ name, word }) => name === null && word !== '.');
    const constant = condition.some(({ word }) => word === 'TRUE' || word === 'FALSE');
    const bothSides = condition[0]?.name && condition.at(-1)?.name;
    return Boolean(bothSides) && !constant && others.length === 1 && others[0]?.word === '=';
}


/***/ }),

/***/ 28638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ callTo),
/* harmony export */   rj: () => (/* binding */ outline),
/* harmony export */   uo: () => (/* binding */ neighbour)
/* harmony export */ });
/* harmony import */ var _ephemeral_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22758);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43389);


const SET_OPERATORS = new Set(['UNION', 'INTERSECT', 'EXCEPT', 'MINUS']);
const CLAUSES = new Set(['SELECT', 'FROM', 'WHERE', 'HAVING', 'QUALIFY', 'WINDOW', 'LIMIT']);
const BEFORE_BY = new Set(['GROUP', 'ORDER', 'CLUSTER', 'DISTRIBUTE', 'SORT']);
function startsClause(pieces, index) {
    const [twoBack, previous, word = '', next] = [-2, -1, 0, 1].map((at) => pieces[index + at]?.word);
    if (previous === 'AS')
        return false;
    if (BEFORE_BY.has(word))
        return next === 'BY';
    if (word === 'FROM')
        return !(previous === 'DISTINCT' && (twoBack === 'IS' || twoBack === 'NOT'));
    return CLAUSES.has(word) || (SET_OPERATORS.has(word) && previous !== '*');
}
function clausesOf(pieces) {
    const clauses = [{ keyword: 'WITH', body: [] }];
    pieces.forEach((piece, index) => {
        if (startsClause(pieces, index))
            clauses.push({ keyword: piece.word, body: [] });
        else
            clauses.at(-1)?.body.push(piece);
    });
    return clauses;
}
function blocksOf(clauses, place) {
    const blocks = [new Map()];
    for (const { keyword, body } of clauses) {
        if (SET_OPERATORS.has(keyword))
            blocks.push(new Map());
        else
            blocks.at(-1)?.set(keyword, body);
    }
    return blocks.map((found) => ({ clauses: found, place }));
}
function placesIn({ keyword, body }, outer) {
    return (0,_pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .splitOn */ .g2)(body, ',').flatMap((item) => {
        const alias = item.at(-1)?.name ?? null;
        const cteName = item.find(({ word }) => word !== 'WITH' && word !== 'RECURSIVE')?.name;
        const definesCte = keyword === 'WITH' && item.some(({ word }) => word === 'AS');
        const place = {
            cte: definesCte ? (cteName ?? null) : outer.cte,
            clause: keyword,
            column: outer.column ?? (keyword === 'SELECT' ? alias : null),
        };
        return item.map((piece) => [piece, place]);
    });
}
/** The model's own SQL. What dbt inlined for an ephemeral parent is that parent's, and left out. */
function outline(sql, top) {
    const sites = [];
    const blocks = [];
    function visit(siblings, outer, query) {
        const clauses = query ? clausesOf(siblings) : [];
        if (query)
            blocks.push(...blocksOf(clauses, outer));
        const places = new Map(clauses.flatMap((clause) => placesIn(clause, outer)));
        siblings.forEach((piece, index) => {
            const place = places.get(piece) ?? outer;
            if ((0,_ephemeral_js__WEBPACK_IMPORTED_MODULE_1__/* .isEphemeralCte */ .QU)(place.cte))
                return;
            sites.push({ piece, siblings, index, place });
            visit(piece.inside, place, (0,_pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuery */ .P4)(piece.inside));
        });
    }
    visit(top, { cte: null, clause: 'WITH', column: null }, true);
    return { sql, sites, blocks };
}
function neighbour(site, offset) {
    return site.siblings[site.index + offset];
}
/** The arguments' bracket, where the site calls one of these functions. */
function callTo(site, names) {
    const bracket = neighbour(site, 1);
    return names.includes(site.piece.word) && bracket?.word === '(' ? bracket : null;
}


/***/ }),

/***/ 36712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V2: () => (/* binding */ redirect),
/* harmony export */   W7: () => (/* binding */ referencesToParent),
/* harmony export */   yl: () => (/* binding */ referencesToRelation)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _ephemeral_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22758);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43389);



const NOT_AN_ALIAS = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`WHERE GROUP ORDER HAVING QUALIFY WINDOW LIMIT OFFSET FETCH UNION INTERSECT EXCEPT MINUS SELECT
  JOIN LEFT RIGHT FULL INNER CROSS NATURAL ASOF SEMI ANTI POSITIONAL ON USING PIVOT UNPIVOT
  TABLESAMPLE SAMPLE LATERAL CLUSTER DISTRIBUTE SORT`);
function partsOf(name) {
    return name.replace(/["`]/g, '').toLowerCase().split('.');
}
/** The names joined by dots that start at this site. */
function dottedName({ siblings, index }) {
    const names = [];
    if (siblings[index - 1]?.word === '.')
        return names;
    for (let at = index, piece = siblings[at]; piece?.name; at += 2, piece = siblings[at]) {
        names.push(piece);
        if (siblings[at + 1]?.word !== '.')
            break;
    }
    return names;
}
function referenceAt(site, sql, matches) {
    const names = dottedName(site);
    const length = names.findIndex((_, at) => matches(names.slice(0, at + 1).flatMap(({ name }) => partsOf(name ?? '')))) + 1;
    const last = names[length - 1];
    if (!last)
        return [];
    const next = site.siblings[site.index + length * 2 - 1];
    const written = sql.slice(last.start, last.end);
    const shortName = written.startsWith('`') ? `\`${written.slice(1).split('.').at(-1)}` : written;
    const found = { ...(0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(names.slice(0, length)), shortName };
    if (next?.word === '.')
        return [{ ...found, role: 'qualifier' }];
    if (site.place.clause !== 'FROM')
        return [];
    const aliased = next?.name && !NOT_AN_ALIAS.has(next.word);
    return [{ ...found, role: aliased ? 'aliased' : 'bare' }];
}
function find({ sites, sql }, matches) {
    return sites.flatMap((site) => referenceAt(site, sql, matches));
}
function referencesToRelation(outline, relation) {
    const wanted = partsOf(relation).join('.');
    return find(outline, (parts) => parts.join('.') === wanted);
}
/** Where the SQL reads a parent: by its relation, as an inlined CTE, or deferred to another schema. */
function referencesToParent(outline, { node, from }, siblings) {
    const names = node.materialized === 'ephemeral'
        ? [node.identifier, node.name].map((name) => _ephemeral_js__WEBPACK_IMPORTED_MODULE_2__/* .EPHEMERAL_PREFIX */ .jL + name)
        : [node.relationName, from];
    for (const name of names) {
        const found = name === null ? [] : referencesToRelation(outline, name);
        if (found.length > 0)
            return found;
    }
    const identifier = node.identifier.toLowerCase();
    const namesakes = siblings.filter((other) => other.node.identifier.toLowerCase() === identifier);
    if (namesakes.length > 1)
        return [];
    return find(outline, (parts) => parts.length === 3 && parts[2] === identifier);
}
/** Makes each reference read `from`, a subquery, under the name that it had. */
function redirect(references, from) {
    return references.map(({ start, end, role, shortName }) => {
        const texts = { aliased: from, bare: `${from} as ${shortName}`, qualifier: shortName };
        return { start, end, text: texts[role] };
    });
}


/***/ }),

/***/ 4227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   G6: () => (/* binding */ passthroughOf),
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   KV: () => (/* binding */ categoryReader),
/* harmony export */   NH: () => (/* binding */ whensOf),
/* harmony export */   VO: () => (/* binding */ isConstant),
/* harmony export */   c$: () => (/* binding */ isLiteral),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   nT: () => (/* binding */ isCall),
/* harmony export */   pe: () => (/* binding */ isNullableByJoin),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   xU: () => (/* binding */ membership),
/* harmony export */   zT: () => (/* binding */ perValue)
/* harmony export */ });
/* harmony import */ var _core_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20);

function isCall(value, ...names) {
    return value.kind === 'call' && names.includes(value.name);
}
/** The values and all that they are computed from, each once. */
function partsOf(values) {
    return (0,_core_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .reachableFrom */ .i)(values, ({ args }) => args);
}
/** Values share their parts, so an unremembered walk down them can take exponential time. */
function perValue(work) {
    const known = new WeakMap();
    return (value) => {
        if (!known.has(value))
            known.set(value, work(value));
        return known.get(value);
    };
}
/** The value as it was before any outer join. */
function required(value) {
    return value.kind === 'optional' ? (value.args[0] ?? value) : value;
}
function refOf(value) {
    if (value.kind !== 'column' || value.table.nodeId === null)
        return null;
    return { nodeId: value.table.nodeId, column: value.name };
}
/** The parent column that the value copies unchanged. */
const passthroughOf = perValue(copiedColumn);
function copiedColumn(value) {
    const inner = required(value);
    if (inner.kind !== 'union')
        return refOf(inner);
    const [first = null, ...others] = inner.args.map(passthroughOf);
    const agree = others.every((ref) => ref?.nodeId === first?.nodeId && ref?.column === first?.column);
    return agree ? first : null;
}
const VOLATILE = /random|uuid|^rand$|^nextval$|^seq\d$|^unnest$|^field$|generat|^range$/;
/** The same on every row. */
const isConstant = perValue((value) => {
    const isPure = value.kind === 'case' || (value.kind === 'call' && !VOLATILE.test(value.name));
    return value.kind === 'literal' || (isPure && value.args.every(isConstant));
});
function isLiteral(value, expected) {
    return value?.kind === 'literal' && value.value === expected;
}
/** The WHEN conditions of a CASE. */
function whensOf(value) {
    return value.args.slice(0, -1).filter((_arg, at) => at % 2 === 0);
}
/** What a CASE can give, its ELSE last. */
function resultsOf(value) {
    return value.args.filter((_arg, at) => at % 2 === 1 || at === value.args.length - 1);
}
const NULL_TESTS = ['is_null', 'is_true', 'is_false', 'null_safe_eq', 'null_safe_neq', 'exists'];
/** Whether a row that an outer join left unmatched makes it null. */
const isNullableByJoin = perValue(inheritsJoinNulls);
function inheritsJoinNulls(value) {
    if (value.kind === 'optional')
        return true;
    if (value.kind === 'case')
        return resultsOf(value).some(isNullableByJoin);
    if (value.kind === 'aggregate' || value.kind === 'window') {
        const isCount = /count|rank|row_number|ntile/.test(value.name);
        return !isCount && value.args.slice(0, 1).some(isNullableByJoin);
    }
    if (isCall(value, 'coalesce'))
        return value.args.every(isNullableByJoin);
    return !isCall(value, 'zeroifnull', ...NULL_TESTS) && value.args.some(isNullableByJoin);
}
/** `tested = 'a'` or `tested in ('a', 'b')`, or several of those joined by OR. */
function membership(condition) {
    if (isCall(condition, 'or')) {
        const [a, b] = condition.args.map(membership);
        return a && b && a.tested === b.tested ? { ...a, values: [...a.values, ...b.values] } : null;
    }
    if (!isCall(condition, 'eq', 'in'))
        return null;
    const isReversed = isCall(condition, 'eq') && condition.args[0]?.kind === 'literal';
    const [tested, ...options] = isReversed ? condition.args.toReversed() : condition.args;
    const values = options.flatMap((option) => option.kind === 'literal' ? (option.value ?? []) : []);
    return tested && values.length > 0 && values.length === options.length
        ? { tested, values }
        : null;
}
/** Reads the categories of values on rows that are known to meet the conditions. */
function categoryReader(conditions) {
    const known = new Map();
    for (const { tested, values } of conditions.flatMap((item) => membership(item) ?? [])) {
        const earlier = known.get(tested);
        known.set(tested, [...new Set(values)].filter((value) => earlier?.includes(value) ?? true));
    }
    function categoriesOf(value) {
        if (value.kind === 'literal')
            return value.value === null ? [] : [value.value];
        if (!known.has(value)) {
            const lists = alternativesOf(value)?.map(categoriesOf);
            const isClosed = lists?.every((list) => list !== null);
            known.set(value, lists && isClosed ? [...new Set(lists.flatMap((list) => list ?? []))] : null);
        }
        return known.get(value) ?? null;
    }
    return categoriesOf;
}
/** The values of which this one is always one. */
function alternativesOf(value) {
    if (value.kind === 'case')
        return resultsOf(value);
    if (value.kind === 'optional' || value.kind === 'union')
        return value.args;
    if (value.kind === 'aggregate' && ['min', 'max', 'any_value'].includes(value.name)) {
        return value.args.slice(0, 1);
    }
    if (isCall(value, 'coalesce'))
        return value.args;
    return value.kind === 'call' && keepsLiteral(value) ? value.args : null;
}
/** As `cast(null as date)` and `cast('web' as text)` do. */
function keepsLiteral({ name, detail, args: [operand] }) {
    if (name !== 'cast' || operand?.kind !== 'literal')
        return false;
    const isText = typeof operand.value === 'string' && /char|text|string/.test(detail ?? '');
    return isText || operand.value === null;
}


/***/ }),

/***/ 65749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ varyingSqlOf),
/* harmony export */   T: () => (/* binding */ environmentBranchesOf)
/* harmony export */ });
/* harmony import */ var _core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58062);

/** How surely CI and production differ in a setting: `target` does, and a variable may. */
const FIXED = 0;
const VARIABLE = 1;
const ENVIRONMENT = 2;
// `target.type` is the warehouse, which is the same on every run.
const OF_ENVIRONMENT = /\btarget\s*(\.(?!(type|database|schema|project|dataset)\b)|\[(?!.type))|=\s*target$|\benv_var\s*\(|\binvocation_args_dict\b|\bvar\s*\(\s*['"](\w*_)?(ci|dev|prod|production|env|environment|target|sample|limit)(_\w*)?['"]/i;
const OF_RUN = /\b(var|run_query|load_result|get_column_values|get_single_value|get_query_results_as_dict|now|today)\s*\(|\brun_started_at\b/;
/** Mostly it says where to find a table. Compared with something, it tells the targets apart. */
const LOCATION = /\btarget\.(database|schema|project|dataset)\b/;
const COMPARES = /^(?!for\b)[^]*(==|!=|\bin\b|\b(starts|ends)with\b)/;
function levelOfSettings(body) {
    const readsLocation = LOCATION.test(body);
    if (OF_ENVIRONMENT.test(body) || (readsLocation && COMPARES.test(body)))
        return ENVIRONMENT;
    return readsLocation || OF_RUN.test(body) ? VARIABLE : FIXED;
}
const NARROWS_ROWS = /\b(where|limit|having|qualify|tablesample)\s/i;
const BEFORE_VALUE = /(['"\w.]|[-+*/%<>=|,(]\s*|\b(select|when|then|else|interval|like|between|in|as|from|join)\s+)$/i;
const BEFORE_CONDITION = /\b(where|and|or|not|on|having|qualify)[\s(]+$/i;
const CLAUSE = /\b(select|from|join|where|on|having|qualify|limit|tablesample|sample|group\s+by|order\s+by)\b/gi;
const FILTER_CLAUSE = /^(where|on|having|qualify|limit|tablesample|sample)$/i;
const SHAPES_ROWS = /\b(from|join|where|union|distinct|group\s+by|having|qualify|limit)\s/i;
const clauseAt = (text, offset) => text.slice(0, offset).match(CLAUSE)?.at(-1)?.toLowerCase() ?? '';
function kindOfOutput(tag, text) {
    const before = text.slice(Math.max(0, tag.start - 200), tag.start);
    const isValue = BEFORE_VALUE.test(before) && !BEFORE_CONDITION.test(before);
    const picksParent = /\b(ref|source)\s*\(/.test(tag.body) && OF_ENVIRONMENT.test(tag.body);
    if (!isValue || picksParent || /\sif\s/.test(tag.body))
        return 'branch';
    return FILTER_CLAUSE.test(clauseAt(text, tag.start)) ? 'filter-value' : 'value';
}
const ALIAS = /\bas\s+["`]?(\w+)["`]?\s*(?:,|from\b|\{|--|$)/i;
/** Null for a branch that is outside the select list, or that holds whole columns. */
function columnAround(text, start, end, part) {
    const sql = part.replace(/\{%[^]*?%\}|--.*/g, ' ').trim();
    const isWhole = /^,|,$|\bas\s+["`]?\w+["`]?$/im.test(sql) || SHAPES_ROWS.test(sql);
    if (isWhole || sql.includes('source_relation') || clauseAt(text, start) !== 'select')
        return null;
    return ALIAS.exec(text.slice(end))?.[1] ?? '';
}
/** Follows settings through `{% set %}`, branches, loops and macros, in the order that Jinja runs. */
function readTemplate(text, called) {
    const variables = new Map();
    const blocks = [];
    const spans = [];
    let returns = FIXED;
    const enclosing = () => Math.max(FIXED, ...blocks.map(({ level }) => level));
    const assign = (names, level) => {
        for (const name of names.match(/\w+/g) ?? [])
            variables.set(name, Math.max(level, variables.get(name) ?? FIXED));
    };
    const macrosIn = (body) => (body.match(/\w+(?=\s*\()/g) ?? []).flatMap(called);
    const levelOf = (body, ofMacro) => {
        const names = body.replace(/'[^']*'|"[^"]*"/g, '').match(/(?<![\w.])\w+/g) ?? [];
        return Math.max(levelOfSettings(body), ...names.map((name) => variables.get(name) ?? FIXED), ...macrosIn(body).map((macro) => macro[ofMacro]));
    };
    const add = (start, end, level, kind) => {
        const part = text.slice(start, end);
        // A branch that only sets variables prints nothing.
        if (level === FIXED || part.replace(/\{%[^]*?%\}/g, '').trim() === '')
            return;
        const filled = blocks.findLast(({ fills }) => fills)?.fills;
        if (filled)
            assign(filled, level);
        const isLoop = /^\{%[-+\s]*for\b/.test(part);
        const keepsRows = kind === 'value' || (isLoop && addsColumns(start, part));
        const inColumn = kind === 'branch' ? columnAround(text, start, end, part) : null;
        spans.push({
            start,
            end,
            kind,
            keepsRows,
            inColumn,
            text: part,
            byEnvironment: level === ENVIRONMENT,
        });
    };
    const addsColumns = (start, part) => clauseAt(text, start) === 'select' && !SHAPES_ROWS.test(part);
    for (const tag of (0,_core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsIn */ .bk)(text)) {
        const { body, start, end } = tag;
        const word = tag.isStatement ? /^\w+/.exec(body)?.[0] : undefined;
        const level = levelOf(body, 'level');
        const top = blocks.at(-1);
        if (/^(do\s+)?return\s*\(/.test(body))
            returns = Math.max(returns, level, enclosing());
        else if (word === 'if' || word === 'for') {
            assign(/^for\s+(.*?)\s+in\b/s.exec(body)?.[1] ?? '', level);
            blocks.push({ start, level });
        }
        else if (word === 'elif' && top)
            top.level = Math.max(top.level, level);
        else if (word === 'endif' || word === 'endfor' || word === 'endset') {
            blocks.pop();
            if (top)
                add(top.start, end, top.level, 'branch');
        }
        else if (word === 'set' || word === 'do') {
            const [, names = '', operator] = /^\w+\s+([\w\s,]+)([=.])?/.exec(body) ?? [];
            assign(names, Math.max(level, enclosing()));
            if (word === 'set' && !operator)
                blocks.push({ start, level: FIXED, fills: names });
        }
        else if (!tag.isStatement) {
            add(start, end, levelOf(body, 'returns'), kindOfOutput(tag, text));
            // The macro's text names its parameters, and the call names the columns.
            for (const part of macrosIn(body).flatMap(({ parts }) => parts)) {
                const isFiltering = part.kind === 'value' && FILTER_CLAUSE.test(clauseAt(text, start));
                const keepsRows = part.kind === 'value'
                    ? !isFiltering
                    : !part.byEnvironment && addsColumns(start, part.text);
                const kind = isFiltering ? 'filter-value' : part.kind;
                const inColumn = part.kind === 'branch' ? columnAround(text, start, end, part.text) : null;
                spans.push({
                    ...part,
                    kind,
                    keepsRows,
                    inColumn,
                    start,
                    end,
                    text: `${part.text}\n${body}`,
                });
            }
        }
    }
    let fixed = text;
    for (const { start, end } of spans)
        fixed = fixed.slice(0, start) + ' '.repeat(end - start) + fixed.slice(end);
    const printed = spans.map(({ byEnvironment }) => (byEnvironment ? ENVIRONMENT : VARIABLE));
    const parts = new Map(spans.map((part) => [`${part.kind} ${part.text}`, part]));
    return { parts: [...parts.values()], fixed, returns, level: Math.max(returns, ...printed) };
}
/** A macro that hands its work to `adapter.dispatch` is read with all its versions. */
function macroReader(macros) {
    const known = new Map();
    const read = (macro) => {
        const template = readTemplate(macro.sql, called);
        // A package's macros, and `ref`, mostly use settings to pick columns and schemas.
        const isReference = macro.name === 'ref' || macro.name === 'source';
        const counts = isReference
            ? (0,_core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wrapsInQuery */ .hh)(macro.sql)
            : macro.inRootProject || NARROWS_ROWS.test(macro.sql);
        if (counts)
            return template;
        const isSwitch = template.level === ENVIRONMENT && !isReference;
        return { ...template, parts: [], returns: FIXED, level: isSwitch ? ENVIRONMENT : FIXED };
    };
    function called(name) {
        if (!known.has(name)) {
            known.set(name, []);
            const versions = macros.filter((each) => each.name === name || each.name.endsWith(`__${name}`));
            known.set(name, versions.map(read));
        }
        return known.get(name) ?? [];
    }
    return called;
}
const read = new WeakMap();
function varyingSqlOf(node) {
    const known = read.get(node) ?? readTemplate((0,_core_jinja_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutConfig */ .dq)(node.rawCode), macroReader(node.build.macros));
    read.set(node, known);
    return known;
}
/** The SQL that one target has and another lacks. */
function environmentBranchesOf(node) {
    return varyingSqlOf(node)
        .parts.filter(({ kind, byEnvironment }) => kind === 'branch' && byEnvironment)
        .map(({ text }) => text)
        .join('\n');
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

/***/ 95624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rc: () => (/* binding */ nameKey),
/* harmony export */   Tn: () => (/* binding */ declaredColumn),
/* harmony export */   _3: () => (/* binding */ uniqueSetsOf),
/* harmony export */   bl: () => (/* binding */ primaryKeyOf),
/* harmony export */   kl: () => (/* binding */ testedSpecs)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _key_columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30305);


/** What the node's own tests assert of all its rows. */
function testedSpecs(node, manifest) {
    return manifest
        .testsOf(node.uniqueId)
        .flatMap(({ spec, where, attachedTo }) => spec && !where && !spec.where && attachedTo === node.uniqueId ? [spec] : []);
}
function primaryKeyOf(node) {
    const columns = node.constraints
        .filter((constraint) => constraint.type === 'primary_key')
        .flatMap((constraint) => constraint.columns);
    return columns.length > 0 ? [...new Set(columns)] : null;
}
/** Every set of columns that a test or constraint says is unique. */
function uniqueSetsOf(node, manifest) {
    const tested = testedSpecs(node, manifest).map((spec) => (0,_key_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .uniqueColumnsOf */ .Az)(spec) ?? []);
    const constrained = node.constraints.filter(({ type }) => type === 'unique');
    return [...tested, ...constrained.map(({ columns }) => columns)].filter((set) => set.length > 0);
}
const declaredByName = new WeakMap();
/** A column's entry in the node's YAML, which may hold the name in another case or in quotes. */
function declaredColumn(node, column) {
    const index = declaredByName.get(node) ??
        new Map(node.declaredColumns.map((each) => [nameKey(each.name), each]));
    declaredByName.set(node, index);
    return index.get(nameKey(column));
}
const nameKey = (name) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .unquoted */ .qZ)(name).toLowerCase();


/***/ }),

/***/ 64818:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ everyRunOf)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/checks/reads.js
var reads = __webpack_require__(7191);
// EXTERNAL MODULE: ./.cache/compiled/checks/compile.js
var compile = __webpack_require__(66643);
// EXTERNAL MODULE: ./.cache/compiled/checks/partial-builds.js
var partial_builds = __webpack_require__(82145);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/values.js
var sql_values = __webpack_require__(4227);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/key-columns.js
var key_columns = __webpack_require__(30305);
// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/sql/varying.js
var varying = __webpack_require__(65749);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/declared.js
var draft_declared = __webpack_require__(95624);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/reads.js





function columnsNamedBy(spec, { columns }) {
    if (spec.type !== 'custom_sql')
        return (0,specs/* columnsOf */.PL)(spec) ?? [(0,specs/* columnOf */.uV)(spec) ?? []].flat();
    return columns.map(({ name }) => name).filter((name) => (0,patterns/* mentions */.wy)(spec.sql, name));
}
function shapeOfColumn({ node, column }, { lineage }) {
    return lineage.shapeOf(node.uniqueId)?.columns.find(({ name }) => (0,words/* sameName */.q)(name, column));
}
/** The columns behind a test, in the nodes that are of interest. No other node's SQL is read. */
function columnsBehind(spec, model, isOfInterest) {
    const { manifest } = model.project;
    const behind = new Map();
    const add = (traced) => {
        const id = `${traced.node.uniqueId} ${traced.column.toLowerCase()}`;
        if (!behind.has(id) && (0,ancestry/* withAncestors */.f$)(traced.node, manifest).some(isOfInterest))
            behind.set(id, traced);
    };
    for (const column of columnsNamedBy(spec, model))
        add({ node: model.node, column, isCopied: true });
    for (const traced of behind.values()) {
        const shape = shapeOfColumn(traced, model);
        for (const { nodeId, column } of shape?.sources ?? []) {
            const node = manifest.node(nodeId);
            if (!node)
                continue;
            const isTested = (0,draft_declared/* testedSpecs */.kl)(node, manifest).some((theirs) => theirs.type === spec.type && (0,words/* sameName */.q)((0,specs/* columnOf */.uV)(theirs) ?? '', column));
            const isCopied = traced.isCopied && Boolean(shape?.passthrough);
            add({ node, column, isCopied, isVouchedFor: traced.isVouchedFor || isTested });
        }
    }
    return [...behind.values()].filter(({ node }) => isOfInterest(node));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/branches.js






const ADDS_VALUES = /\b(then|else|union)\s/i;
const LEAVES_ROWS_OUT = /\b(where|and|limit|having|qualify|tablesample|sample)\b/i;
/** Jinja has an `else` and an `and` of its own. */
const withoutTags = (text) => text.replace(/\{%[^]*?%\}/g, ' ');
/** Variables switch much in a package's upper layers, so in an ancestor only the target counts. */
function branchesOf(node, model) {
    return (0,varying/* varyingSqlOf */.M)(node)
        .parts.filter(({ kind, byEnvironment }) => kind === 'branch' && (byEnvironment || node === model.node))
        .map(({ text }) => text);
}
/** As a pivot's columns are, where a query or a variable lists the values. */
function isNamedByRun(traced, model) {
    const { node, column } = traced;
    if ((0,patterns/* mentions */.wy)(node.rawCode, column) || shapeOfColumn(traced, model)?.passthrough !== null)
        return false;
    return (0,varying/* varyingSqlOf */.M)(node).parts.some(({ text }) => /\bas\s+["`]?\w*\{\{|\bpivot\s*\(/i.test(text));
}
/** Whether the column is selected on one side of a branch alone, so that another run may lack it. */
function isOptional(traced, model) {
    const { node, column } = traced;
    const { fixed } = (0,varying/* varyingSqlOf */.M)(node);
    const driver = model.lineage.shapeOf(node.uniqueId)?.drivingParentId;
    const isOfDriver = driver && shapeOfColumn(traced, model)?.passthrough?.nodeId === driver;
    if ((0,patterns/* mentions */.wy)(fixed, column) || (isOfDriver && /(select|\.)\s*\*/i.test(fixed)))
        return false;
    if (isNamedByRun(traced, model))
        return true;
    const written = `["\`]?${(0,patterns/* escapeRegExp */.Nt)(column)}["\`]?`;
    const selected = new RegExp(String.raw `(?:\bas\s+|,\s*(?:\w+\.)?)${written}(?![\w']|\s*[=<>(.])|(?<![\w'])${written}\s*,`, 'i');
    const sidesOf = (branch) => branch.split(/\{%-?\s*else\s*-?%\}/).map((side) => selected.test(withoutTags(side)));
    const selecting = branchesOf(node, model)
        .map(sidesOf)
        .filter((sides) => sides.includes(true));
    return (selecting.length > 0 && !selecting.some((sides) => sides.length > 1 && !sides.includes(false)));
}
function mayTakeOtherValues({ spec, basis }, traced, model) {
    const ofTarget = (0,varying/* environmentBranchesOf */.T)(traced.node);
    const shape = shapeOfColumn(traced, model);
    const names = [traced.column, ...(shape?.sources.map(({ column }) => column) ?? [])];
    const isTouched = names.some((name) => (0,patterns/* mentions */.wy)(ofTarget, name));
    if (spec.type === 'accepted_values') {
        const adding = shape?.passthrough ? /\bunion\s/i : ADDS_VALUES;
        return (isTouched || branchesOf(traced.node, model).some((text) => adding.test(withoutTags(text))));
    }
    const isGuess = spec.type === 'not_null' && basis !== 'grain';
    return isGuess && (isTouched || /\bunion\b/i.test(ofTarget));
}
/**
 * Whether the test repeats an expression that a branch is only a piece of, as in
 * `sum(fee {% if target.name == 'prod' %} * 100 {% endif %})`. A plain count of rows repeats none.
 */
function repeatsBranchedExpression({ spec, guardsRows }, model) {
    if (spec.type !== 'custom_sql')
        return false;
    if (guardsRows && !/\bcase\b|\bas key_\d/.test(spec.sql))
        return false;
    return (0,varying/* varyingSqlOf */.M)(model.node).parts.some(({ byEnvironment, inColumn }) => {
        if (inColumn === null)
            return false;
        // A column of a CTE may go into any of the model's.
        const isOutput = model.columns.some(({ name }) => (0,words/* sameName */.q)(name, inColumn));
        return byEnvironment || !isOutput || (0,patterns/* mentions */.wy)(spec.sql, inColumn);
    });
}
/** The rows that one target leaves out of a parent would be orphans there. */
function filteredParent(spec, model) {
    if (spec.type !== 'relationships')
        return undefined;
    const { node, project } = model;
    // A filter on the way to the column itself leaves the same rows out of both.
    const shared = (shapeOfColumn({ node, column: spec.column }, model)?.sources ?? [])
        .flatMap(({ nodeId }) => project.manifest.node(nodeId) ?? [])
        .flatMap((source) => (0,ancestry/* withAncestors */.f$)(source, project.manifest));
    return (0,reads/* othersReadBy */.jq)(spec, model.node, model.project.manifest)
        .flatMap((parent) => (0,ancestry/* withAncestors */.f$)(parent, project.manifest))
        .filter((each) => each.uniqueId === spec.to || !shared.includes(each))
        .find((each) => LEAVES_ROWS_OUT.test(withoutTags((0,varying/* environmentBranchesOf */.T)(each))));
}
/** Why SQL that this run did not compile, here or upstream, could fail the test. */
function doubtFromBranches(test, model) {
    const behind = columnsBehind(test.spec, model, (node) => node === model.node || branchesOf(node, model).length > 0);
    const optional = behind.find((traced) => traced.isCopied && isOptional(traced, model));
    if (optional) {
        return `Only some runs of ${(0,words/* code */.aY)(optional.node.name)} select ${(0,words/* code */.aY)(optional.column)}: it depends on the target or a variable.`;
    }
    if (test.basis === 'declared')
        return null;
    const varied = behind.find((traced) => !traced.isVouchedFor && mayTakeOtherValues(test, traced, model));
    if (varied) {
        return `The SQL behind ${(0,words/* code */.aY)(`${varied.node.name}.${varied.column}`)} depends on the target or a variable, and this build shows one form of it.`;
    }
    if (repeatsBranchedExpression(test, model)) {
        return 'It repeats SQL that depends on the target or a variable, and this build shows one form of it.';
    }
    const parent = filteredParent(test.spec, model);
    return parent ? `${(0,words/* code */.aY)(parent.name)} keeps other rows on another target.` : null;
}

// EXTERNAL MODULE: ./.cache/compiled/sql/rows.js
var sql_rows = __webpack_require__(34736);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/grain/key.js
var key = __webpack_require__(52023);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/grain/carriers.js
var carriers = __webpack_require__(17175);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/every-run/written.js
var written = __webpack_require__(7195);
// EXTERNAL MODULE: ./.cache/compiled/core/jinja-text.js
var jinja_text = __webpack_require__(58062);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/new-rows.js

const THIS = String.raw `\{\{-?\s*this\s*-?\}\}`;
const NAME = String.raw `(?:\w+\.)?["\x60]?(\w+)["\x60]?`;
const LATEST = new RegExp(String.raw `(>=?|<=?)([^<>=]*?\(\s*select\b[^<>=]*?\bmax\s*\(\s*${NAME}[^<>=]*?\bfrom\s+${THIS}[^()]*\)+\s*(?:-(?!-))?)`, 'gi');
const LOOKS_BACK = /-|\b(date_?add|\w+_sub|interval)\b/i;
const NOT_IN = new RegExp(String.raw `\bnot\s+in\s*\(\s*select\s+(?:distinct\s+)?${NAME}\s+from\s+${THIS}`, 'i');
const MATCHED = new RegExp(String.raw `(?:\bnot\s+exists\s*\(\s*select[^()]*?from|\bleft\s+(?:outer\s+)?join)\s+${THIS}\s+(?:as\s+)?(\w+)([^()]*)`, 'i');
function readsItself(source) {
    const [, absent] = NOT_IN.exec(source) ?? [];
    if (absent)
        return { by: 'absence', columns: [absent] };
    const [, alias, conditions = ''] = MATCHED.exec(source) ?? [];
    const matched = alias && conditions.match(new RegExp(`(?<=\\b${alias}\\.)\\w+(?!\\w|\\s+is\\b)`, 'g'));
    if (matched)
        return { by: 'absence', columns: matched };
    const marks = [...source.matchAll(LATEST)];
    const overlaps = ([, operator = '', bound = '']) => operator === '>=' || LOOKS_BACK.test(bound.replace(/'[^']*'|\{\{.*?\}\}|--.*/gs, ''));
    if (marks.some(overlaps))
        return { by: 'nothing' };
    if (marks.length > 0)
        return { by: 'watermark', columns: marks.map(([, , , name = '']) => name) };
    const tags = source.match(/\{[{%][^]*?[%}]\}/g) ?? [];
    return { by: tags.some((tag) => /\bthis\b/.test(tag)) ? 'unknown' : 'nothing' };
}
/** The first build in CI never compiles the incremental branch, so this reads the source. */
function newRowsOf(node, columns) {
    const { incremental, hookWrites, macros } = node.build;
    if (hookWrites.some(({ kind }) => kind === 'insert'))
        return { by: 'nothing' };
    const strategy = incremental?.strategy ?? 'default';
    if (strategy === 'microbatch' || strategy === 'insert_overwrite') {
        return { by: 'replacing', columns: incremental?.batchColumns ?? [] };
    }
    // dbt ignores `unique_key` when it appends.
    if (strategy !== 'append' && node.uniqueKey.length > 0) {
        const words = node.uniqueKey.join(' ').toLowerCase().split(/\W+/);
        return {
            by: 'replacing',
            columns: columns.filter((name) => words.includes(name.toLowerCase())),
        };
    }
    const cleared = hookWrites.find(({ when, kind }) => when === 'before' && kind === 'delete');
    if (cleared) {
        const words = cleared.sql.toLowerCase().split(/\W+/);
        return {
            by: 'replacing',
            columns: columns.filter((name) => words.includes(name.toLowerCase())),
        };
    }
    const own = macros.filter(({ inRootProject }) => inRootProject).map(({ sql }) => sql);
    return readsItself([(0,jinja_text/* withoutComments */.fx)(node.rawCode), ...own].join('\n'));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/later-runs.js









/** A watermark on such a column takes a row again each time that it changes. */
const MARKS_CHANGE = /updat|modif|chang|edit|sync|load|extract|ingest|etl|refresh|valid|version/i;
/** Whether rows that agree on `given` agree on the value too, whichever runs they came from. */
function isDetermined(value, given, node) {
    if (given.has(value) || given.has((0,sql_values/* required */.mw)(value)))
        return true;
    if (value.kind === 'literal')
        return value.value === null || (0,written/* isWrittenOut */.a)(value.value, node);
    const isPure = ['call', 'case', 'optional'].includes(value.kind) && value.args.length > 0;
    return isPure && value.args.every((arg) => isDetermined(arg, given, node));
}
/** Whether a run makes its own row for a key, as against passing on one row of a parent. */
function summarises(rows) {
    if (rows.kind === 'group')
        return rows.by !== 'distinct' || summarises(rows.input);
    if (rows.kind === 'filter' && rows.conditions.some(key/* dedupeWindow */.u))
        return true;
    const inputs = rows.kind === 'union' ? rows.branches : (0,sql_rows/* inputsOf */.Vc)(rows).slice(0, 1);
    return inputs.some(summarises);
}
/** Whether an incremental model's later runs leave the columns unique. */
function outlastsRuns(node, columns, query) {
    const names = query?.columnNames ?? node.declaredColumns.map(({ name }) => (0,words/* unquoted */.qZ)(name));
    const newRows = newRowsOf(node, [...names, ...node.uniqueKey]);
    if (newRows.by === 'nothing')
        return false;
    const valueOf = (name) => query?.column(name) ?? null;
    const given = new Set((0,sql_values/* partsOf */.CI)(columns.flatMap((name) => valueOf(name) ?? [])));
    const isOpen = (name) => {
        const value = valueOf(name);
        return !(0,key_columns/* includesAll */.RF)(columns, [name]) && !(value && isDetermined(value, given, node));
    };
    const open = (newRows.by === 'unknown' ? names : newRows.columns).filter(isOpen);
    if (newRows.by !== 'unknown' && open.length === 0)
        return true;
    if (!query || summarises(query.rows))
        return false;
    // Each row is one of a parent's, and comes again only under a new stamp.
    const isOfRun = (name) => {
        const value = valueOf(name);
        return value !== null && (0,sql_values/* isConstant */.VO)(value);
    };
    // A load time beside a filter that is not understood says nothing of what the filter does.
    if (newRows.by === 'unknown')
        return !open.some((name) => isOfRun(name) && !MARKS_CHANGE.test(name));
    return !open.some((name) => isOfRun(name) || MARKS_CHANGE.test(name) || hashesRun(valueOf(name), node));
}
/** As a surrogate key over the run's date and a parent's key does. */
function hashesRun(value, node) {
    if (!value || !(0,carriers/* isHash */.jN)(value))
        return false;
    const columns = new Set((0,sql_values/* partsOf */.CI)([value]).filter(({ kind }) => kind === 'column'));
    const isClock = (part) => part.kind === 'call' && part.args.length === 0;
    const hasSetting = (0,varying/* varyingSqlOf */.M)(node).parts.some(({ kind }) => kind === 'value');
    return (0,sql_values/* partsOf */.CI)([value]).some(isClock) || (hasSetting && !isDetermined(value, columns, node));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/lasting-keys.js









const RESHAPES_ROWS = /\b(union|join|group\s+by|distinct|qualify|partition\s+by)\b/i;
const MAX_DEPTH = 20;
const atRisk = new WeakMap();
/** Saves reading the SQL of ancestors that every run builds alike. */
function mayBeAtRisk(node, manifest) {
    if (!atRisk.has(node)) {
        atRisk.set(node, false);
        const { incremental, versionColumns } = node.build;
        const parents = (0,ancestry/* parentsOf */.fY)(node, manifest);
        const isOwn = incremental || versionColumns.length > 0 || (0,varying/* environmentBranchesOf */.T)(node) !== '';
        atRisk.set(node, Boolean(isOwn) || parents.some((each) => mayBeAtRisk(each, manifest)));
    }
    return atRisk.get(node) === true;
}
/** A condition that picks rows by one value, such as the newest day or the current version. */
function picksByValue(condition) {
    return ((0,sql_values/* required */.mw)(condition).kind === 'column' || (0,sql_values/* isCall */.nT)(condition, 'eq', 'is_null', 'is_true', 'not'));
}
function repeatRiskFinder({ project: { manifest }, lineage }) {
    const known = new Map();
    let depth = 0;
    function toKey(node, columns) {
        if (!mayBeAtRisk(node, manifest) || depth > MAX_DEPTH)
            return null;
        const id = JSON.stringify([node.uniqueId, columns.toSorted()]);
        if (!known.has(id)) {
            depth += 1;
            known.set(id, find(node, columns));
            depth -= 1;
        }
        return known.get(id) ?? null;
    }
    function find(node, columns) {
        const declared = [(0,draft_declared/* primaryKeyOf */.bl)(node) ?? [], ...(0,draft_declared/* uniqueSetsOf */._3)(node, manifest)];
        if (declared.some((set) => set.length > 0 && (0,key_columns/* includesAll */.RF)(columns, set)))
            return null;
        const { incremental, versionColumns } = node.build;
        if (versionColumns.length > 0) {
            const hasVersion = versionColumns.some((name) => (0,key_columns/* includesAll */.RF)(columns, [name]));
            return hasVersion ? null : { node, cause: 'history' };
        }
        const query = lineage.queryOf(node.uniqueId);
        if (incremental && !outlastsRuns(node, columns, query))
            return { node, cause: 'history' };
        // In an ancestor, such a branch mostly picks a smaller source, and its key still stands.
        if (depth === 1 && RESHAPES_ROWS.test((0,varying/* environmentBranchesOf */.T)(node)))
            return { node, cause: 'target' };
        if (query)
            return inRows(query.rows, columns.flatMap((name) => query.column(name) ?? []), node);
        const [parent, second] = (0,ancestry/* parentsOf */.fY)(node, manifest);
        return parent && !second ? toKey(parent, columns) : null;
    }
    /** `values` are the same on two rows that would repeat the key. */
    function inRows(rows, values, node) {
        const given = new Set((0,sql_values/* partsOf */.CI)(values));
        const determined = (value) => (0,sql_values/* isConstant */.VO)(value) || isDetermined(value, given, node);
        const below = (inputs, more = []) => inputs.reduce((found, input) => found ?? inRows(input, [...values, ...more], node), null);
        switch (rows.kind) {
            case 'table': {
                const parent = rows.isSelf || rows.nodeId === null ? undefined : manifest.node(rows.nodeId);
                const names = [...rows.columns].filter(([, value]) => given.has(value));
                return parent
                    ? toKey(parent, names.map(([name]) => name))
                    : null;
            }
            case 'group':
                return rows.keys.every(determined) ? null : below([rows.input]);
            case 'filter': {
                if (rows.conditions.some((each) => (0,key/* dedupeWindow */.u)(each)?.partition.every(determined)))
                    return null;
                const branches = (0,varying/* environmentBranchesOf */.T)(node);
                const isOfOneTarget = (value) => (0,sql_values/* partsOf */.CI)([value]).some((part) => part.kind === 'column' && (0,patterns/* mentions */.wy)(branches, part.name));
                const pinned = rows.conditions.flatMap((each) => {
                    const options = (0,sql_values/* membership */.xU)(each);
                    return options?.values.length === 1 ? [options.tested] : [];
                });
                // One target keeps a single day, say, and there the day is no part of the key.
                const isLoose = (value) => isOfOneTarget(value) && !determined(value) && isGroupedBy(value, node);
                if (pinned.some(isLoose))
                    return { node, cause: 'target' };
                return below([rows.input], rows.conditions.filter((each) => picksByValue(each) && !isOfOneTarget(each)));
            }
            case 'join': {
                const [main, other] = (0,sql_rows/* inputsOf */.Vc)(rows);
                if (!main || !other)
                    return null;
                const sides = rows.pairs.filter(({ left, right }) => determined(left) || determined(right));
                const equal = sides.flatMap(({ left, right }) => [left, right]);
                const keepsOne = rows.type === 'filter' || rows.type === 'nearest';
                return below([main], equal) ?? (keepsOne ? null : below([other], rows.conditions));
            }
            default:
                return below((0,sql_rows/* inputsOf */.Vc)(rows));
        }
    }
    /** Whether the value is part of a GROUP BY, or of a key that a parent declares. */
    function isGroupedBy(value, node) {
        const steps = (0,sql_rows/* stepsIn */.FZ)(lineage.queryOf(node.uniqueId)?.rows ?? { kind: 'single' });
        const keys = steps.flatMap((step) => {
            if (step.kind === 'filter')
                return step.conditions.flatMap((each) => (0,key/* dedupeWindow */.u)(each)?.partition ?? []);
            return step.kind === 'group' ? step.keys : [];
        });
        if ((0,sql_values/* partsOf */.CI)(keys).includes(value))
            return true;
        const parent = value.kind === 'column' ? manifest.node(value.table.nodeId ?? '') : undefined;
        if (!parent || value.kind !== 'column')
            return false;
        if ((0,draft_declared/* uniqueSetsOf */._3)(parent, manifest).some((set) => (0,key_columns/* includesAll */.RF)(set, [value.name])))
            return true;
        const earlier = lineage.queryOf(parent.uniqueId)?.column(value.name);
        return Boolean(earlier && isGroupedBy((0,sql_values/* required */.mw)(earlier), parent));
    }
    function toJoins(node) {
        const query = mayBeAtRisk(node, manifest) ? lineage.queryOf(node.uniqueId) : null;
        for (const step of query ? (0,sql_rows/* stepsIn */.FZ)(query.rows) : []) {
            const other = step.kind === 'join' && step.type !== 'filter' ? (0,sql_rows/* inputsOf */.Vc)(step)[1] : undefined;
            const risk = other && step.kind === 'join' ? inRows(other, step.conditions, node) : null;
            if (risk)
                return risk;
        }
        return null;
    }
    return { toKey, toJoins };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/index.js









function riskText({ node, cause }) {
    return cause === 'history'
        ? `${(0,words/* code */.aY)(node.name)} keeps the rows of earlier runs, so a later run may repeat what this build has once.`
        : `The SQL of ${(0,words/* code */.aY)(node.name)} differs by target, so another target may repeat what this build has once.`;
}
function doubtFromSample({ spec }, model) {
    const { node, project, lineage } = model;
    const joined = lineage.queryOf(node.uniqueId)?.column((0,specs/* columnOf */.uV)(spec) ?? '');
    const needsEveryRow = spec.type === 'row_count_between' ||
        (spec.type === 'not_null' && joined && (0,sql_values/* isNullableByJoin */.pe)(joined));
    // A model that takes all of a sampled parent still matches that parent.
    const compared = (0,reads/* othersReadBy */.jq)(spec, model.node, model.project.manifest).filter(({ uniqueId }) => spec.type === 'relationships' || !node.parentIds.includes(uniqueId) || node.build.window);
    const read = spec.type === 'custom_sql' && compared.length > 0 ? [node, ...compared] : compared;
    const [sampled] = (needsEveryRow ? [node] : read).flatMap((each) => (0,partial_builds/* narrowedAt */.u)(each, project.manifest, 'sample') ?? []);
    return sampled
        ? `dbt built ${(0,words/* code */.aY)(sampled.name)} from a sample, so rows that the test needs are missing.`
        : null;
}
function doubtFromHooks({ spec, basis }, model) {
    if (basis === 'declared')
        return null;
    const castsDoubt = ({ kind, sql, isConditional }, { node, column }) => {
        if (kind === 'delete' || (kind === 'update' && !(0,patterns/* mentions */.wy)(sql, column)))
            return false;
        // Rows that a hook always adds are in this build, so only what the SQL promises is in doubt.
        if (kind === 'insert' && !isConditional)
            return node === model.node && basis !== 'grain';
        // A reconciliation compares a child with what the hook left.
        return basis !== 'reconciliation' && (basis !== 'grain' || kind === 'insert');
    };
    const traced = columnsBehind(spec, model, ({ build }) => build.hookWrites.length > 0).find((each) => !each.isVouchedFor && each.node.build.hookWrites.some((hook) => castsDoubt(hook, each)));
    return traced
        ? `A hook writes to ${(0,words/* code */.aY)(traced.node.name)}, so its SQL does not say what the table holds.`
        : null;
}
function everyRunOf(model) {
    const { node, project, columns } = model;
    const risks = repeatRiskFinder(model);
    /** A key that repeats from run to run is a key again with the column that tells the runs apart. */
    function widened(test) {
        const key = (0,key_columns/* uniqueColumnsOf */.Az)(test.spec);
        if (!key || test.basis !== 'grain' || !risks.toKey(node, key))
            return test;
        const isTime = ({ type }) => Number(/date|time/i.test(type));
        const more = columns
            .filter(({ nested }) => !nested)
            .toSorted((a, b) => isTime(b) - isTime(a))
            .find(({ name }) => !risks.toKey(node, [name, ...key]));
        if (!more)
            return test;
        const rationale = `${test.rationale}, for each ${(0,words/* code */.aY)(more.name)}`;
        return {
            ...test,
            rationale,
            spec: { type: 'unique_combination', columns: [more.name, ...key] },
        };
    }
    /** Whether a failure would show how the model is built, and not bad data. */
    function isDoubtful({ spec, basis }) {
        if (basis === 'declared')
            return false;
        if (basis === 'guess' && (0,compile/* redefinitionFor */.UT)(spec, model))
            return true;
        const isUnfinished = (parent) => parent.build.hookWrites.length > 0 ||
            (0,partial_builds/* narrowedAt */.u)(parent, project.manifest, 'batches') !== undefined;
        if (spec.type === 'relationships' &&
            (0,reads/* othersReadBy */.jq)(spec, model.node, model.project.manifest).some(isUnfinished))
            return true;
        return spec.type === 'not_null' && node.build.hookWrites.some(({ kind }) => kind === 'insert');
    }
    function doubtFromRepeats({ spec, basis }) {
        const key = basis === 'declared' ? null : (0,key_columns/* uniqueColumnsOf */.Az)(spec);
        const risk = key ? risks.toKey(node, key) : basis === 'reconciliation' && risks.toJoins(node);
        return risk ? riskText(risk) : null;
    }
    return {
        adapt(drafted) {
            const test = widened(drafted);
            return isDoubtful(test) ? { ...test, basis: 'guess', tentative: true } : test;
        },
        whyUnproven: (test) => doubtFromRepeats(test) ??
            doubtFromSample(test, model) ??
            doubtFromBranches(test, model) ??
            doubtFromHooks(test, model),
    };
}


/***/ }),

/***/ 7195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ isWrittenOut),
/* harmony export */   x: () => (/* binding */ variesByRun)
/* harmony export */ });
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55993);
/* harmony import */ var _sql_varying_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65749);


/**
 * Whether a value in the compiled SQL is the same on every run. One that came from a variable or
 * a query would be frozen into a test, and might have been read from the warehouse.
 */
function isWrittenOut(value, node) {
    const { fixed, parts } = (0,_sql_varying_js__WEBPACK_IMPORTED_MODULE_0__/* .varyingSqlOf */ .M)(node);
    // It may be a variable's default, even if the SQL has the same value elsewhere.
    if (parts.some(({ kind, text }) => kind !== 'branch' && isDefaultIn(text, value)))
        return false;
    if (typeof value === 'boolean' || value === 0 || value === 1)
        return true;
    if (typeof value === 'number') {
        return new RegExp(`(?<![\\w.])${String(value).replace('.', '\\.')}(?![1-9])`).test(fixed);
    }
    const spellings = [
        `'${value.replaceAll("'", "''")}'`,
        `'${value.replaceAll("'", "\\'")}'`,
        `"${value}"`,
    ];
    return spellings.some((spelling) => fixed.includes(spelling));
}
function isDefaultIn(jinja, value) {
    const defaults = jinja.match(/(?<=var\s*\([^,()]*,)[^()]*/g) ?? [];
    return value !== '' && defaults.some((text) => (0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .mentions */ .wy)(text, String(value)));
}
/** Whether another run could leave other rows in the table than this run's SQL selects. */
function variesByRun(node) {
    const { incremental, window, hookWrites } = node.build;
    if (incremental || window || hookWrites.length > 0)
        return true;
    return (0,_sql_varying_js__WEBPACK_IMPORTED_MODULE_0__/* .varyingSqlOf */ .M)(node).parts.some(({ keepsRows }) => !keepsRows);
}


/***/ }),

/***/ 58570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XB: () => (/* binding */ slugIn),
/* harmony export */   n3: () => (/* binding */ withIds),
/* harmony export */   s8: () => (/* binding */ whatSqlReads)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82976);
/* harmony import */ var _checks_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63390);
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68234);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73140);




const NOT_LOGIC = /('(?:[^']|'')*')|\{\{[^]*?\}\}|--[^\n]*|\/\*[^]*?\*\//g;
const TERM = /'(?:[^']|'')*'|[\p{L}\p{N}_.]+/gu;
/** Zero, one and tolerances come and go with the wording. */
const isConstant = (term) => term.startsWith("'") || Number(term) > 1;
/**
 * The model's columns, the other tables and the constants that a query uses. Two wordings of one
 * test share these, whatever their aliases, order or operators.
 */
function whatSqlReads(sql, { node, project, columns }) {
    const terms = sql.replace(NOT_LOGIC, '$1 ').toLowerCase().match(TERM) ?? [];
    const words = new Set(terms.filter((term) => !isConstant(term)).flatMap((term) => term.split('.')));
    const used = [
        ...columns.map(({ name }) => name.toLowerCase()).filter((name) => words.has(name)),
        ...(0,_checks_references_js__WEBPACK_IMPORTED_MODULE_0__/* .referencedIds */ .ei)(sql, node, project.manifest),
        ...terms.filter(isConstant).map((term) => (term.startsWith("'") ? term : String(Number(term)))),
    ];
    return JSON.stringify([...new Set(used)].sort());
}
/** The name of a test in SQL, which a repair or another wording keeps. */
const slugIn = ({ spec }) => spec.type === 'custom_sql' ? spec.slug : null;
const byWording = (spec) => `${(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .baseArtifactId */ .D8)(spec)}.${(0,_core_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hash8 */ .v)((0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .specKey */ .Xn)(spec))}`;
/** What tells a test from others of its type and column, and outlasts a change of wording. */
function suffixOf({ spec, author, rule }, model) {
    if (spec.type !== 'custom_sql')
        return (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hash8 */ .v)((0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .specKey */ .Xn)(spec));
    return (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hash8 */ .v)(rule ?? (author === 'llm' ? whatSqlReads(spec.sql, model) : spec.slug));
}
/** An LLM writes other tests each time, so its own never take an id with no suffix. */
const isLlmSql = ({ spec, author }) => spec.type === 'custom_sql' && author === 'llm';
/** `earlier` candidates keep their ids. */
function withIds(tests, earlier, model) {
    const sharing = (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_3__/* .indexBy */ .wQ)(() => [...earlier, ...tests], ({ spec }) => [(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .baseArtifactId */ .D8)(spec)]);
    const taken = new Set(earlier.map(({ id }) => id));
    // The LLM may file one test under the model today and under any of its columns tomorrow.
    const places = ['test.model', ...model.columns.map(({ name }) => `test.column.${name}`)];
    return tests.map((test) => {
        const base = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .baseArtifactId */ .D8)(test.spec);
        const others = sharing(base).filter((other) => other !== test);
        const suffix = suffixOf(test, model);
        const isAlone = !isLlmSql(test) && others.every(isLlmSql);
        const own = isAlone ? base : `${base}.${suffix}`;
        let id = own;
        for (let nth = 2; taken.has(id); nth += 1)
            id = `${own}.${nth}`;
        taken.add(id);
        const aliases = [
            id,
            `${base}.${suffix}`,
            ...(isLlmSql(test) ? places.map((place) => `${place}.custom_sql.${suffix}`) : []),
            // The two forms of 0.1.0. The plain one must still hold once new rules draft a second test.
            byWording(test.spec),
            byWording(test.formerly ?? test.spec),
            base,
        ];
        return { test: { ...test, id }, aliases };
    });
}


/***/ }),

/***/ 30305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ uniqueColumnsOf),
/* harmony export */   Gq: () => (/* binding */ uniquenessOf),
/* harmony export */   RF: () => (/* binding */ includesAll)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82976);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);


function includesAll(names, wanted) {
    return wanted.every((name) => names.some((other) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(other, name)));
}
/** The columns that a test says are unique; null for any other kind of test. */
function uniqueColumnsOf(spec) {
    return spec && (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .testsAKey */ .sL)(spec) ? (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .columnsOf */ .PL)(spec) : null;
}
function uniquenessOf(columns) {
    const [column = '', second] = columns;
    return second ? { type: 'unique_combination', columns } : { type: 'unique', column };
}


/***/ }),

/***/ 24756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ EMPTY_DRAFT),
/* harmony export */   p: () => (/* binding */ mergeDrafts)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);

const STRONGEST_FIRST = ['grain', 'declared', 'reconciliation', 'guess'];
const EMPTY_DRAFT = { tests: [], docs: [], rejected: [] };
/** One of each test and description. The earlier draft wins, unless the later has a stronger basis. */
function mergeDrafts(...drafts) {
    const tests = new Map();
    for (const test of drafts.flatMap((draft) => draft.tests)) {
        const key = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .specKey */ .Xn)(test.spec);
        const earlier = tests.get(key);
        if (!earlier || STRONGEST_FIRST.indexOf(test.basis) < STRONGEST_FIRST.indexOf(earlier.basis))
            tests.set(key, test);
    }
    const docs = new Map();
    for (const doc of drafts.flatMap((draft) => draft.docs)) {
        if (!docs.has(doc.column))
            docs.set(doc.column, doc);
    }
    return {
        tests: [...tests.values()],
        docs: [...docs.values()],
        rejected: drafts.flatMap((draft) => draft.rejected),
    };
}


/***/ }),

/***/ 17175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WV: () => (/* binding */ carriedWithin),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   jN: () => (/* binding */ isHash),
/* harmony export */   un: () => (/* binding */ indexCarriers)
/* harmony export */ });
/* harmony import */ var _sql_rows_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34736);
/* harmony import */ var _sql_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4227);


const HASHES = /^(md5|sha\d*|sha2_.*|md5_.*|hash|farm_fingerprint|concat|concat_ws|d_pipe)$/;
const REFORMATS = ['lower', 'upper', 'trim', 'to_hex', 'to_base64', 'to_varchar', 'coalesce'];
const LOSSLESS_TYPES = /char|text|string|int|uuid/;
function isHash(value) {
    if (value.kind === 'call' && HASHES.test(value.name))
        return true;
    const [operand] = value.args;
    return operand !== undefined && isReformatted(value) && isHash(operand);
}
function isReformatted(value) {
    if (value.kind === 'call' && value.name === 'cast')
        return LOSSLESS_TYPES.test(value.detail ?? '');
    return (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(value, ...REFORMATS);
}
/** Follows casts, hashes and concatenation, and the equalities of the joins in `rows`. */
function carriedWithin(rows) {
    const equals = new Map();
    const link = (from, to) => {
        equals.set((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(from), [...(equals.get((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(from)) ?? []), (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(to)]);
    };
    for (const step of rows ? (0,_sql_rows_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsIn */ .FZ)(rows) : []) {
        if (step.kind !== 'join' || step.type === 'full')
            continue;
        for (const { left, right } of step.pairs) {
            if (step.type !== 'right')
                link(left, right);
            if (step.type !== 'left')
                link(right, left);
        }
    }
    return (value) => {
        const carried = new Set([(0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(value)]);
        for (const part of carried) {
            const isFaithful = isReformatted(part) || (part.kind === 'call' && HASHES.test(part.name));
            for (const arg of isFaithful ? part.args : [])
                carried.add((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(arg));
            for (const equal of equals.get(part) ?? [])
                carried.add(equal);
        }
        return carried;
    };
}
/** For each value, the holders that stand for it: those that are the value itself come first. */
function indexCarriers(holders, valueOf, carried) {
    const index = new Map();
    for (const holder of holders) {
        for (const value of carried(valueOf(holder))) {
            const known = index.get(value);
            if (known)
                known.push(holder);
            else
                index.set(value, [holder]);
        }
    }
    return (wanted) => {
        const distance = (holder) => {
            const value = valueOf(holder);
            if (value === wanted)
                return 0;
            return 1 + Number(value.kind === 'optional') * 2 + Number(isHash(value));
        };
        return (index.get((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(wanted)) ?? []).toSorted((a, b) => distance(a) - distance(b));
    };
}
/** Whether the values together stand for all that are wanted. */
function covers(values, wanted) {
    const carried = new Set(values.flatMap((value) => [...carriedWithin(null)(value)]));
    return wanted.every((value) => carried.has((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(value)));
}


/***/ }),

/***/ 52023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ varying),
/* harmony export */   u: () => (/* binding */ dedupeWindow)
/* harmony export */ });
/* harmony import */ var _sql_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4227);

/** The `row_number()` of a condition that keeps only the first row of each partition. */
function dedupeWindow(condition) {
    const [a, b] = condition.args.map(_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw);
    if (!a)
        return null;
    const isTrue = (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'is_true') || ((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'eq') && (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isLiteral */ .c$)(b, true));
    if (isTrue || condition.kind === 'optional')
        return dedupeWindow(a);
    if (condition.kind === 'case') {
        const isFlag = condition.args.length === 3 && (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isLiteral */ .c$)(b, true);
        return isFlag ? dedupeWindow(a) : null;
    }
    if (a.kind === 'case' && (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'eq') && a.args.length === 3 && a.args[1] === b) {
        return a.args[0] ? dedupeWindow(a.args[0]) : null;
    }
    const [numbered, limit] = (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'eq') && a.kind === 'literal' ? [b, a] : [a, b];
    const keepsFirst = ((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'eq', 'lte') && (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isLiteral */ .c$)(limit, 1)) ||
        ((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'lt') && (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isLiteral */ .c$)(limit, 2));
    return keepsFirst && numbered?.kind === 'window' && numbered.name === 'row_number'
        ? numbered
        : null;
}
/** Leaves out what the conditions fix to one value. */
function varying(values, conditions) {
    const fixed = new Set(conditions.flatMap((condition) => {
        const options = (0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .membership */ .xU)(condition);
        if (options)
            return options.values.length === 1 ? [(0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(options.tested)] : [];
        return ((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(condition, 'is_null', 'not') ? condition.args : [condition]).map(_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw);
    }));
    return [...new Set(values)].filter((value) => !fixed.has((0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(value)) && !(0,_sql_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(value));
}


/***/ }),

/***/ 30061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ rowTest),
/* harmony export */   Iw: () => (/* binding */ guess),
/* harmony export */   Zm: () => (/* binding */ tentative)
/* harmony export */ });
/** A guess that is a finding if a few rows fail it. */
function guess(spec, rationale) {
    return { spec, rationale, basis: 'guess', author: 'rules' };
}
/** A guess that is simply wrong if any row fails it. */
function tentative(spec, rationale) {
    return { ...guess(spec, rationale), tentative: true };
}
/** A tentative test that fails on each row where the condition `failing` is true. */
function rowTest(slug, failing, asserts, rationale) {
    const sql = `select *\nfrom {{ this }}\nwhere ${failing}`;
    return { ...tentative({ type: 'custom_sql', slug, sql, column: null }, rationale), asserts };
}


/***/ }),

/***/ 12485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ draftByRules),
  n: () => (/* binding */ grainOf)
});

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/merge.js
var merge = __webpack_require__(24756);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/values.js
var sql_values = __webpack_require__(4227);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/guesses.js
var guesses = __webpack_require__(30061);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/mapping.js

/** A CASE with no ELSE that translates listed values of one expression. */
function mappingOf(value) {
    if (value.kind !== 'case' || !(0,sql_values/* isLiteral */.c$)(value.args.at(-1), null))
        return null;
    const tests = (0,sql_values/* whensOf */.NH)(value).map(sql_values/* membership */.xU);
    const tested = tests[0]?.tested;
    if (!tested || tests.length < 2 || tests.some((test) => test?.tested !== tested))
        return null;
    return { tested, values: [...new Set(tests.flatMap((test) => test?.values ?? []))] };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/names.js
var rules_names = __webpack_require__(84412);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/every-run/written.js
var written = __webpack_require__(7195);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/categories.js






const MAX_CATEGORIES = 30;
/** `accepted_values` from a CASE, an IN filter, a union of labels, or a parent's own test. */
function draftCategories(studied) {
    const mapped = mappedValues(studied);
    return studied.outputs.flatMap((output) => fromSql(output, studied) ??
        fromParent(output, studied) ??
        fromMapping(output, mapped, studied) ??
        []);
}
function specFor({ column }, values, studied) {
    const isText = values.every((value) => typeof value === 'string');
    // Two numbers are a flag, and a list of ids is a selection, not a category.
    const isCodes = values.every(Number.isInteger) && values.length > 2 && !(0,rules_names/* looksLikeKey */.zC)(column.name);
    const fitsType = isText ? ['string', 'other', 'unknown'].includes(column.kind) : isCodes;
    const isPlain = values.every((value) => !/\\|\{[{%#]/.test(String(value)));
    if (!fitsType || !isPlain || values.length < 2 || values.length > MAX_CATEGORIES)
        return null;
    if (!values.every((value) => (0,written/* isWrittenOut */.a)(value, studied.model.node)))
        return null;
    // dbt quotes each value without escaping it.
    const apostrophe = studied.model.dialect.traits.escapedApostrophe;
    const escaped = values.map((value) => typeof value === 'string' ? value.replaceAll("'", apostrophe) : value);
    return { type: 'accepted_values', column: column.name, values: escaped, quote: isText };
}
function fromSql(output, studied) {
    const spec = output.categories && specFor(output, output.categories, studied);
    return spec && (0,guesses/* guess */.Iw)(spec, 'the SQL can give it only these values');
}
function fromParent({ column, origins }, studied) {
    for (const origin of origins) {
        const spec = studied.testsOn(origin).find(({ type }) => type === 'accepted_values');
        if (spec?.type !== 'accepted_values')
            continue;
        return (0,guesses/* guess */.Iw)({ ...spec, column: column.name }, `${(0,words/* code */.aY)(origin.node.name)} accepts only these`);
    }
    return null;
}
/** The values that a CASE with no ELSE expects of the column that it translates. */
function mappedValues({ outputs }) {
    const parts = (0,sql_values/* partsOf */.CI)(outputs.flatMap(({ value }) => value ?? []));
    const mappings = parts.flatMap((part) => mappingOf(part) ?? []);
    return new Map(mappings.map(({ tested, values }) => [(0,sql_values/* required */.mw)(tested), values]));
}
function fromMapping(output, mapped, studied) {
    const values = output.value && mapped.get((0,sql_values/* required */.mw)(output.value));
    const spec = values ? specFor(output, values, studied) : null;
    return spec && (0,guesses/* tentative */.Zm)(spec, 'a CASE with no ELSE expects only these values');
}

// EXTERNAL MODULE: ./.cache/compiled/sql/rows.js
var sql_rows = __webpack_require__(34736);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/declared.js
var draft_declared = __webpack_require__(95624);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/descriptions.js




/** Words that are true of a column only in the table that they were written for. */
const OWN_KEY = /\bprimary key\b|\bPK\b|\bone (row|record) per\b/i;
const SOME_KEY = /\b(unique|natural|surrogate) (id|identifier|key)\b/i;
const THIS_TABLE = /\bthis (table|model|source|seed)\b/i;
/** Copies the nearest ancestor's description of each column that passes through untouched. */
function draftDescriptions(studied) {
    return studied.outputs.flatMap((output) => {
        for (const { node, column } of output.origins) {
            const declared = (0,draft_declared/* declaredColumn */.Tn)(node, column);
            const text = declared?.description.trim();
            if (!declared || !text)
                continue;
            if (declared.descriptionVaries || !stillHolds(text, output, studied))
                return [];
            const docCall = declared.docCall === null ? {} : { docCall: declared.docCall };
            const rationale = `it is ${(0,words/* code */.aY)(`${node.name}.${column}`)}, unchanged`;
            return [{ column: output.column.name, text, ...docCall, author: 'rules', rationale }];
        }
        return [];
    });
}
/** “Unique identifier for the object” would now be read as this model's key. */
function isKeyOfUnnamedThing(text, column) {
    const name = (0,rules_names/* wordsOf */.Z9)(column).join('');
    const namesThing = (word) => word.length > 2 && name.includes(word);
    return SOME_KEY.test(text) && !(0,rules_names/* wordsOf */.Z9)(text.replace(SOME_KEY, '')).some(namesThing);
}
function stillHolds(text, output, { grain, query }) {
    const isOwnKey = output.isGrain && grain?.columns.length === 1;
    if (THIS_TABLE.test(text) || (isOwnKey ? rules_names/* FOREIGN_KEY */.hJ : OWN_KEY).test(text))
        return false;
    if (!isOwnKey && isKeyOfUnnamedThing(text, output.column.name))
        return false;
    // A looked-up column that is renamed, as `name` to `manager_name`, has taken on a role.
    const [nearest] = output.origins;
    const driver = query && (0,sql_rows/* drivingTable */.u8)(query.rows);
    const isLookedUp = output.value?.kind !== 'column' || output.value.table !== driver;
    return !isLookedUp || (0,words/* sameName */.q)(nearest?.column ?? '', output.column.name);
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/grain/carriers.js
var carriers = __webpack_require__(17175);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/grain/joins.js





function sidesOf(join) {
    const lefts = join.pairs.map((pair) => pair.left);
    const rights = join.pairs.map((pair) => pair.right);
    return join.type === 'right'
        ? { main: join.right, other: join.left, mainValues: rights, otherValues: lefts }
        : { main: join.left, other: join.right, mainValues: lefts, otherValues: rights };
}
function readJoin(join, outer, context) {
    const sides = sidesOf(withWhereEqualities(join, outer));
    const conditions = [...outer, ...join.conditions];
    const keepsUnmatched = join.type !== 'inner' && join.type !== 'cross';
    const main = context.keyOf(sides.main, keepsUnmatched ? outer : conditions);
    if (join.type === 'filter' || join.type === 'nearest')
        return { role: 'lookup', key: main };
    const other = context.keyOf(sides.other, conditions);
    if (join.type === 'full')
        return { role: 'unclear', key: fullJoinKey(sides, main, other) };
    if (findsOneRow(sides, other, context)) {
        const atRisk = main?.atRisk || other?.atRisk;
        return { role: 'lookup', key: main && { ...main, atRisk } };
    }
    if (main?.values.length === 0)
        return { role: 'widens', key: other };
    const added = other?.values.filter((value) => !(0,carriers/* covers */.hU)(sides.otherValues, [value])) ?? [];
    const role = intendedRole(sides, main, added, context);
    if (role === 'meant-as-lookup') {
        const doubted = main?.doubted || !isSurelyLookup(sides, main, other, context);
        return { role, key: main && { ...main, atRisk: true, doubted } };
    }
    if (role === 'unclear' || !main || !other)
        return { role, key: null };
    const isOneToMany = sides.mainValues.length > 0 && (0,carriers/* covers */.hU)(sides.mainValues, main.values);
    const key = {
        values: isOneToMany && !keepsUnmatched ? other.values : [...main.values, ...added],
        reason: `the join to ${(0,words/* code */.aY)(otherName(sides, context) || 'a subquery')} adds rows`,
        guessed: main.guessed || other.guessed,
        doubted: main.doubted || other.doubted,
    };
    return { role, key };
}
/** `from a, b where a.id = b.id` has its join condition in the WHERE clause. */
function withWhereEqualities(join, conditions) {
    if (join.type !== 'cross')
        return join;
    const rightSteps = new Set((0,sql_rows/* stepsIn */.FZ)(join.right));
    const isRight = (value) => value.kind === 'column' && rightSteps.has(value.table);
    const pairs = conditions.flatMap((condition) => {
        const [a, b] = condition.kind === 'call' && condition.name === 'eq' ? condition.args : [];
        if (!a || !b || isRight(a) === isRight(b) || (0,sql_values/* isConstant */.VO)(a) || (0,sql_values/* isConstant */.VO)(b))
            return [];
        return isRight(b) ? [{ left: a, right: b }] : [{ left: b, right: a }];
    });
    return { ...join, pairs };
}
function findsOneRow(sides, key, context) {
    const table = (0,sql_rows/* drivingTable */.u8)(sides.other);
    const isPlain = (0,sql_rows/* stepsIn */.FZ)(sides.other).every(({ kind }) => kind === 'table' || kind === 'filter');
    const keys = [...(key ? [key] : []), ...(table && isPlain ? context.tableKeys(table) : [])];
    return keys.some(({ values }) => (0,carriers/* covers */.hU)(sides.otherValues, values));
}
/** Both sides keyed by the join's columns give one row for each value of either. */
function fullJoinKey(sides, main, other) {
    if (!main || !other)
        return null;
    const isOneToOne = (0,carriers/* covers */.hU)(sides.mainValues, main.values) && (0,carriers/* covers */.hU)(sides.otherValues, other.values);
    const values = [...main.values, ...other.values];
    return isOneToOne ? { values, reason: 'both sides of its full join have that key' } : null;
}
function otherName(sides, context) {
    const table = (0,sql_rows/* drivingTable */.u8)(sides.other);
    return (table && context.nodeOf(table)?.name) ?? '';
}
/** Tells a join that is meant to add rows from one that does so by mistake. */
function intendedRole(sides, main, added, context) {
    const showsAdded = added.length > 0 && added.every((value) => context.outputsFor(value).length > 0);
    const isNamedForMain = namedColumn(main, context) !== undefined;
    if (sides.mainValues.length === 0) {
        const makesRows = (0,sql_rows/* stepsIn */.FZ)(sides.other).some((step) => step.kind === 'generated');
        return isNamedForMain && !makesRows && !showsAdded ? 'meant-as-lookup' : 'widens';
    }
    if (isNamedForOther(sides, added, context))
        return 'widens';
    if (isNamedForMain)
        return 'meant-as-lookup';
    if (showsAdded)
        return 'unclear';
    const isOnOwnKey = !main || (0,carriers/* covers */.hU)(sides.mainValues, main.values);
    return isOnOwnKey && (0,rules_names/* suggestsParts */.eQ)(context.node.name) && (main?.values.length ?? 1) === 1
        ? 'unclear'
        : 'meant-as-lookup';
}
/** The output column that is the whole key and that the model's name points to. */
function namedColumn(key, context) {
    const [only, second] = key?.values ?? [];
    const names = only && !second ? context.outputsFor(only) : [];
    return names.find((name) => context.namedKeys.includes(name));
}
/**
 * Nobody joins a summary, or a table by its apparent key, to get more rows. A join to a table's
 * own rows could be meant to, unless the model's name rules that out.
 */
function isSurelyLookup(sides, main, other, context) {
    const named = namedColumn(main, context);
    if (other?.grouped || (named && (0,rules_names/* isNamedAfter */.s7)(context.node.name, named)))
        return true;
    const isOnOwnKey = !main || (0,carriers/* covers */.hU)(sides.mainValues, main.values);
    return !other && !isOnOwnKey && sides.mainValues.length > 0 && !hasSeveralKeys(sides, context);
}
/** As a table that links products to tags has. */
function hasSeveralKeys(sides, context) {
    const columns = [...((0,sql_rows/* drivingTable */.u8)(sides.other)?.columns.keys() ?? [])];
    const keys = columns.filter(rules_names/* looksLikeKey */.zC);
    return (keys.length > sides.otherValues.length &&
        (0,rules_names/* ownKeysByName */.x6)(otherName(sides, context), keys).length === 0);
}
/** As `order_payments` is, where it joins orders to payments. */
function isNamedForOther(sides, added, context) {
    const subject = (0,rules_names/* subjectOf */.et)(context.node.name);
    const mainTable = (0,sql_rows/* drivingTable */.u8)(sides.main);
    const mainWords = (0,rules_names/* subjectOf */.et)((mainTable && context.nodeOf(mainTable)?.name) ?? '');
    const addedWords = added
        .map(sql_values/* required */.mw)
        .flatMap((value) => (value.kind === 'column' ? (0,rules_names/* wordsOf */.Z9)(value.name) : []));
    const isSummary = (0,sql_rows/* stepsIn */.FZ)(sides.other).some((step) => step.kind === 'group');
    const otherWords = isSummary ? [] : (0,rules_names/* subjectOf */.et)(otherName(sides, context)).slice(-1);
    return [...otherWords, ...addedWords].some((word) => subject.includes(word) && !mainWords.includes(word));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/foreign-keys.js






/** `relationships` from a parent's own test, from a join to another table's key, or by name. */
function draftForeignKeys(studied) {
    const joined = joinedKeys(studied);
    const isOwnKey = (output) => output.isGrain && (0,rules_names/* withoutSourceLabels */.tM)(studied.grain?.columns ?? []).length === 1;
    return studied.outputs.flatMap((output) => {
        if (output.value && (0,sql_values/* isConstant */.VO)(output.value))
            return [];
        const byName = () => (isOwnKey(output) ? null : fromName(output, studied));
        return foreign_keys_fromParent(output, studied) ?? fromJoin(output, joined, studied) ?? byName() ?? [];
    });
}
function foreign_keys_specFor({ column }, target) {
    return {
        type: 'relationships',
        column: column.name,
        to: target.node.uniqueId,
        field: target.column,
    };
}
function foreign_keys_fromParent({ column, origins }, studied) {
    for (const origin of origins) {
        const spec = studied.testsOn(origin).find(({ type }) => type === 'relationships');
        if (spec?.type !== 'relationships' || spec.to === studied.model.node.uniqueId)
            continue;
        return (0,guesses/* guess */.Iw)({ ...spec, column: column.name }, `${(0,words/* code */.aY)(origin.node.name)} tests the same key`);
    }
    return null;
}
function isKeyOf({ node, column }, studied) {
    const [only, second] = studied.grains.of(node)?.columns ?? [];
    return only !== undefined && second === undefined && (0,words/* sameName */.q)(only, column);
}
/** For each value that a join looks up, the parent's key that it is looked up in. */
function joinedKeys(studied) {
    const targets = new Map();
    for (const step of studied.query ? (0,sql_rows/* stepsIn */.FZ)(studied.query.rows) : []) {
        if (step.kind !== 'join' || step.type === 'full' || step.pairs.length !== 1)
            continue;
        const { other, mainValues, otherValues } = sidesOf(step);
        const [[value], [found]] = [mainValues, otherValues];
        const ref = found && (0,sql_rows/* passesRowsThrough */.qh)(other) ? (0,sql_values/* refOf */.H8)(found) : null;
        const node = ref && studied.model.project.manifest.node(ref.nodeId);
        if (!value || !ref || !node)
            continue;
        const target = { node, column: ref.column };
        if (isKeyOf(target, studied))
            targets.set((0,sql_values/* required */.mw)(value), target);
    }
    return targets;
}
function fromJoin(output, joined, studied) {
    const target = output.value && joined.get((0,sql_values/* required */.mw)(output.value));
    if (!target)
        return null;
    const rationale = `the SQL joins it to the key of ${(0,words/* code */.aY)(target.node.name)}`;
    // `order_id` need not be in `refunds`, though it be the key there; it must be in `orders`.
    const entity = (0,rules_names/* subjectOf */.et)(target.node.name).slice(-1);
    const isNamedForTarget = (0,rules_names/* endsWith */.d5)((0,rules_names/* entityOf */.lr)(output.column.name), entity);
    if (!isNamedForTarget && output.isGrain)
        return null;
    const isSure = isNamedForTarget && !isPartial(target.node, studied);
    return (isSure ? guesses/* guess */.Iw : guesses/* tentative */.Zm)(foreign_keys_specFor(output, target), rationale);
}
/** As `active_customers` is, so that most customers are rightly missing from it. */
function isPartial(node, { model }) {
    const query = (0,rules_names/* thingOf */.MW)(node.name).length > 1 ? model.lineage.queryOf(node.uniqueId) : null;
    return query !== null && (0,sql_rows/* stepsIn */.FZ)(query.rows).some((step) => step.kind === 'filter');
}
const modelsByNoun = new WeakMap();
function modelsAbout(noun, manifest) {
    let index = modelsByNoun.get(manifest);
    if (!index) {
        index = new Map();
        for (const node of manifest.models()) {
            const last = (0,rules_names/* subjectOf */.et)(node.name).at(-1) ?? '';
            index.set(last, [...(index.get(last) ?? []), node]);
        }
        modelsByNoun.set(manifest, index);
    }
    return index.get(noun) ?? [];
}
const MAX_NAMESAKES = 4;
/** `start_station_id` points at the nearest model about stations, such as one in its own folder. */
function fromName(output, studied) {
    const { node: self, project } = studied.model;
    const entity = (0,rules_names/* entityOf */.lr)(output.column.name);
    const noun = entity.at(-1);
    if (noun === undefined)
        return null;
    const namesakes = modelsAbout(noun, project.manifest)
        .filter((node) => node.uniqueId !== self.uniqueId && mayPointAt(self, node))
        .sort((a, b) => closeness(self, b) - closeness(self, a))
        .slice(0, MAX_NAMESAKES);
    for (const node of namesakes) {
        const [key, second] = studied.grains.of(node)?.columns ?? [];
        if (!key || second)
            continue;
        if (!(0,rules_names/* endsWith */.d5)(entity, (0,rules_names/* isBareKey */.UT)(key) ? (0,rules_names/* thingOf */.MW)(node.name) : (0,rules_names/* entityOf */.lr)(key)))
            continue;
        if (output.origins.some((origin) => origin.node === node))
            return null;
        const spec = foreign_keys_specFor(output, { node, column: key });
        const rationale = `it is named after ${(0,words/* code */.aY)(node.name)}`;
        const isPromised = rules_names/* FOREIGN_KEY */.hJ.test(output.descriptions[0] ?? '') && !isPartial(node, studied);
        return isPromised
            ? (0,guesses/* guess */.Iw)(spec, `${rationale} and described as a foreign key`)
            : (0,guesses/* tentative */.Zm)(spec, rationale);
    }
    return null;
}
const folderOf = (node) => node.path.replace(/[^/]*$/, '');
const sourceSystemOf = (node) => node.name.match(/([^_]+)__/)?.[1] ?? '';
/** A test must not make a model depend on a later layer, or on another system's ids. */
function mayPointAt(self, node) {
    const isCurrent = node.version === null || node.version === node.latestVersion;
    const isVisible = node.packageName === self.packageName && node.access !== 'private';
    const [mine, theirs] = [sourceSystemOf(self), sourceSystemOf(node)];
    const isSameSystem = mine === '' || theirs === '' || mine === theirs;
    const isStaging = (model) => (0,rules_names/* wordsOf */.Z9)(model.name)[0] === 'stg';
    const isNear = folderOf(node) === folderOf(self) || self.parentIds.includes(node.uniqueId);
    const isLater = node.parentIds.includes(self.uniqueId) && folderOf(node) !== folderOf(self);
    const isBuilt = node.materialized !== 'ephemeral' && !(0,rules_names/* isScratch */.$h)(node.name);
    return (isCurrent && isVisible && isSameSystem && isBuilt && !isLater && (isNear || isStaging(node)));
}
function closeness(self, node) {
    const isParent = self.parentIds.includes(node.uniqueId);
    const modifiers = (0,rules_names/* subjectOf */.et)(node.name).length;
    return Number(isParent) * 4 + Number(folderOf(node) === folderOf(self)) * 2 - modifiers * 3;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/days.js

const isDayPart = (value) => value.kind === 'literal' && String(value.value).toLowerCase() === 'day';
function untruncated(value) {
    if (!(0,sql_values/* isCall */.nT)(value, 'date_trunc', 'timestamp_trunc') || value.args.length !== 2)
        return value;
    const [moment, other] = value.args.filter((arg) => !isDayPart(arg));
    if (!moment || other)
        return value;
    // dbt's `date_trunc` casts its argument first on BigQuery.
    const isCast = moment.kind === 'call' && moment.name === 'cast' && moment.detail === 'timestamp';
    return isCast ? (moment.args[0] ?? moment) : moment;
}
/** The moment whose date this value is, however the warehouse spells that. Null for any other value. */
function momentOf(value) {
    const [operand, second] = value.args;
    if (value.kind !== 'call' || !operand || second)
        return null;
    const isDate = value.name === 'cast' ? value.detail === 'date' : /^(to_)?date$/.test(value.name);
    return isDate ? untruncated(operand) : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/restate.js



const INFIX = new Map(Object.entries({
    eq: '=',
    neq: '<>',
    lt: '<',
    lte: '<=',
    gt: '>',
    gte: '>=',
    like: 'like',
    and: 'and',
    or: 'or',
    add: '+',
    sub: '-',
    mul: '*',
}));
const FUNCTIONS = ['coalesce', 'lower', 'upper', 'abs', 'nullif'];
const POSTFIX = new Map([
    ['is_null', 'null'],
    ['is_true', 'true'],
    ['is_false', 'false'],
]);
/** A longer expression is a second copy of the model, not a check on it. */
const MAX_LENGTH = 200;
/**
 * A simple expression as SQL that every warehouse reads alike; null for any other.
 * `nameOf` gives the SQL for the values that are columns where the test will run. With
 * `ofMatches`, an outer join's side is read as it is in the rows that found a match.
 */
function restate(root, model, nameOf, ofMatches = false) {
    const sqlOf = (0,sql_values/* perValue */.zT)((value) => {
        const text = nameOf(value) ?? expressionSql(value);
        return text !== null && text.length <= MAX_LENGTH ? text : null;
    });
    function all(values, write = sqlOf) {
        const texts = [];
        for (const value of values) {
            const text = write(value);
            if (text === null)
                return null;
            texts.push(text);
        }
        return texts;
    }
    function operandSql(value) {
        const text = sqlOf(value);
        const inner = (0,sql_values/* required */.mw)(value);
        const isCompound = inner.kind === 'call' && !(0,sql_values/* isCall */.nT)(inner, 'neg', ...FUNCTIONS) && !momentOf(inner);
        return text !== null && isCompound && nameOf(value) === null ? `(${text})` : text;
    }
    function expressionSql(value) {
        if (value.kind === 'literal') {
            const isSafe = value.value === null || (0,written/* isWrittenOut */.a)(value.value, model.node);
            return isSafe && !/[{}]/.test(String(value.value))
                ? model.dialect.literal(value.value)
                : null;
        }
        if (value.kind === 'case')
            return caseSql(all(value.args));
        const [inner] = value.args;
        if (value.kind === 'optional')
            return ofMatches && inner ? sqlOf(inner) : null;
        const moment = momentOf(value);
        if (moment)
            return sqlOf(moment) === null ? null : `cast(${sqlOf(moment)} as date)`;
        if ((0,sql_values/* isCall */.nT)(value, 'not') && inner)
            return callSql(inner, 'not ') ?? prefixed('not ', inner);
        if ((0,sql_values/* isCall */.nT)(value, 'neg') && inner?.kind === 'literal')
            return prefixed('-', inner);
        return callSql(value, '');
    }
    function prefixed(prefix, value) {
        const text = operandSql(value);
        return text === null ? null : prefix + text;
    }
    function callSql(value, not) {
        const [first, ...rest] = (value.kind === 'call' && all(value.args, operandSql)) || [];
        if (value.kind !== 'call' || first === undefined || nameOf(value) !== null)
            return null;
        const { name } = value;
        if (POSTFIX.has(name))
            return `${first} is ${not}${POSTFIX.get(name)}`;
        if (name === 'in' && rest.length > 0)
            return `${first} ${not}in (${rest.join(', ')})`;
        if (name === 'between')
            return `${first} ${not}between ${rest.join(' and ')}`;
        if (not)
            return null;
        if (INFIX.has(name) && rest.length === 1)
            return `${first} ${INFIX.get(name)} ${rest[0]}`;
        return FUNCTIONS.includes(name) ? `${name}(${[first, ...rest].join(', ')})` : null;
    }
    return sqlOf(root);
}
function caseSql(parts) {
    if (!parts)
        return null;
    const branches = parts
        .slice(0, -1)
        .map((part, at) => `${at % 2 === 0 ? 'when' : 'then'} ${part}`);
    const fallback = parts.at(-1) ?? 'null';
    const ending = fallback.toLowerCase() === 'null' ? [] : [`else ${fallback}`];
    return ['case', ...branches, ...ending, 'end'].join(' ');
}
function allOf(conditions) {
    const isAlone = conditions.length === 1;
    return conditions
        .map((text) => (/ or /.test(text) && !isAlone ? `(${text})` : text))
        .join(' and ');
}
/** Floats summed in another order differ in their last digits. */
function differs(actual, expected, isExact) {
    return isExact
        ? `${actual} <> ${expected}`
        : `abs(${actual} - ${expected}) > 0.001 + abs(${expected}) * 0.000000001`;
}

// EXTERNAL MODULE: ./.cache/compiled/core/ancestry.js
var ancestry = __webpack_require__(65487);
// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
// EXTERNAL MODULE: ./.cache/compiled/core/source-labels.js
var source_labels = __webpack_require__(42387);
// EXTERNAL MODULE: ./.cache/compiled/sql/varying.js
var varying = __webpack_require__(65749);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/every-run/settings.js





// A setting is anything that makes Jinja give other SQL on another run: a variable, or the target.
const COMMENTS = /\{#[^]*?#\}|--[^\n]*|\/\*[^]*?\*\//g;
const ELSE = /\{%-?\s*(else|elif)\b/;
const CLAUSE = /\b(select|from|join|where|on|having|qualify|limit|group\s+by|order\s+by|partition\s+by)\b/gi;
const SHAPES_ROWS = /\b(select|from|where|having|qualify|union|join|on|and|or|group|order|distinct|limit|partition|tablesample|sample)\b|[()]/i;
/** Without what is closed in brackets, such as a window's `order by`. */
function withoutBrackets(text) {
    const shorter = text.replaceAll(/\([^()]*\)/g, ' ');
    return shorter === text ? text : withoutBrackets(shorter);
}
/** What is left without Jinja, brackets, CASEs and left joins, none of which takes a row away. */
function outerText(branch) {
    let text = branch
        .replaceAll(/\{%[^]*?%\}|\{\{[^]*?\}\}|(partition\s+by|,)\s+[\w.]*source_relation\s*(?=\{%)/gi, ' ')
        // Where a CTE's closing bracket opens the next line, a branch closes one and leaves one open.
        .replace(/^\s*\)\s*,([^]*)$/, '$1)');
    for (let before = ''; before !== text;) {
        before = text;
        text = text.replaceAll(/\([^()]*\)|\bcase\b(?:(?!\bcase\b)[^])*?\bend\b/gi, ' ');
    }
    const [selected = '', ...joins] = text.split(/\bleft\s+(?:outer\s+)?join\b/i);
    return SHAPES_ROWS.test(joins.join(' ').replaceAll(/\b(on|and|or)\b/gi, '')) ? text : selected;
}
/** Text that names what the part may change; null if that could be which rows there are. */
function changedBy({ kind, text: written }, source) {
    if (kind !== 'branch')
        return kind === 'value' ? '' : null;
    // A macro's part ends with its call, which may take several lines.
    const lines = written.split('\n');
    const tails = lines.map((_line, at) => lines.slice(at).join('\n'));
    const found = tails.find((tail) => tail.trim() !== '' && source.includes(tail)) ?? '';
    const at = source.indexOf(found);
    const before = source
        .slice(0, at)
        .replaceAll(COMMENTS, '')
        .replaceAll(/\{[{%][^]*?[%}]\}/g, ' ');
    const text = written.replaceAll(COMMENTS, '');
    const isSelected = /^select$/i.test(withoutBrackets(before).match(CLAUSE)?.at(-1) ?? '');
    const [restOfColumn = ''] = source.slice(at + found.length).split(/,\s*\n|\n\s*,|\bfrom\b/i);
    const aliases = restOfColumn.match(/\bas\s+\w+/gi)?.join(' ') ?? '';
    if (!text.startsWith('{%')) {
        if (text.includes('source_relation'))
            return '';
        return isSelected && !/\b(distinct|from|where|join)\s/i.test(text)
            ? `${text} ${aliases}`
            : null;
    }
    const outer = outerText(text);
    const isCteOrJoin = /\bas\s*\(|\bleft\s+(outer\s+)?join\b/i.test(text);
    const isReplaced = ELSE.test(text);
    if (SHAPES_ROWS.test(outer) || (isReplaced && /\bselect\b/i.test(text)))
        return null;
    if (!isCteOrJoin && !isSelected && !text.includes('source_relation'))
        return null;
    const added = outer.split(',').map((item) => /\w+(?=\W*$)/.exec(item)?.[0]);
    return [isReplaced ? `${text} ${aliases}` : '', ...added].join(' ');
}
const switchedText = new WeakMap();
/** Text that names the columns which the node has only while a setting is on. */
function switchedIn(node) {
    const text = switchedText.get(node) ??
        (0,varying/* varyingSqlOf */.M)(node)
            .parts.filter((part) => part.text.startsWith('{%') && !ELSE.test(part.text))
            .map((part) => changedBy(part, node.rawCode) ?? '')
            .join(' ');
    switchedText.set(node, text);
    return text;
}
const makesColumns = (node) => (0,varying/* varyingSqlOf */.M)(node).parts.some(({ text }) => /\{%[-+\s]*for\b|pivot\s*\(/.test(text));
/** Columns that this SQL does not name: a setting further up switches them on, or a loop over one makes them. */
function switchedAbove({ node, columns, project }) {
    const unnamed = columns.filter(({ name }) => !(0,patterns/* mentions */.wy)(node.rawCode, name));
    if (unnamed.length === 0)
        return [];
    const line = (0,ancestry/* withAncestors */.f$)(node, project.manifest);
    const above = line.slice(1).map(switchedIn).join(' ');
    const written = line.some(makesColumns) ? line.map(({ rawCode }) => rawCode).join(' ') : null;
    return unnamed
        .map(({ name }) => name)
        .filter((name) => (0,patterns/* mentions */.wy)(above, name) || (written !== null && !(0,patterns/* mentions */.wy)(written, name)));
}
/** The columns and parents that the model's own settings change. Null if they may change its rows. */
function switchedHere({ node, columns, parents }) {
    if (!(0,written/* variesByRun */.x)(node))
        return [];
    const { incremental, window, hookWrites } = node.build;
    const { parts, fixed } = (0,varying/* varyingSqlOf */.M)(node);
    const changes = parts.map((part) => changedBy(part, node.rawCode));
    if (incremental || window || hookWrites.length > 0 || changes.includes(null))
        return null;
    const changed = changes.join(' ');
    return [
        ...[columns, ...parents.map((parent) => parent.columns)]
            .flat()
            .map(({ name }) => name)
            .filter((name) => (0,patterns/* mentions */.wy)(changed, name)),
        ...parents.map((parent) => parent.node.name).filter((name) => !(0,patterns/* mentions */.wy)(fixed, name)),
    ];
}
/**
 * Of tests that repeat what the SQL does, those that hold whatever the settings are. Packages
 * switch whole lookups on and off: a CTE, a left join and some columns. That leaves the rest true.
 */
function trueOfEveryRun(tests, model) {
    const here = tests.length > 0 ? switchedHere(model) : null;
    if (here === null)
        return [];
    const unsure = [...here, ...switchedAbove(model)].filter((name) => !(0,source_labels/* isSourceLabel */.s)(name));
    return tests.filter(({ spec }) => spec.type !== 'custom_sql' || !unsure.some((name) => (0,patterns/* mentions */.wy)(spec.sql, name)));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/wording.js


const MOST_NAMED = 4;
/** A key's columns in words. Its source label goes without saying. */
function keyWords(names) {
    const own = (0,rules_names/* withoutSourceLabels */.tM)(names);
    return (0,words/* joinWords */.yZ)((own.length > 0 ? own : names).map(words/* code */.aY));
}
/** All of a few columns by name, or the first two of many. */
function someColumns(columns) {
    const names = columns.map(({ name }) => (0,words/* code */.aY)(name));
    const [first = '', second = ''] = names;
    return (0,words/* joinWords */.yZ)(names.length > MOST_NAMED ? [first, second, (0,words/* count */.U9)(names.length - 2, 'other column')] : names);
}
function slugOf(...words) {
    return words
        .join('_')
        .toLowerCase()
        .replaceAll(/[^a-z\d]+/g, '_')
        .replace(/^_|_$/g, '')
        .slice(0, 60);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/formulas.js







const DURATION = /(^|_)(days|hours|minutes|mins|seconds|secs|duration|time_to)(_|$)/i;
const START = /(^|_)(created?|start(ed)?|open(ed)?|begin|first|placed|ordered)(_|$)/i;
const END = /(^|_)(end(ed)?|closed?|resolved|completed|finished|last|delivered|shipped)(_|$)/i;
const MOST_IN_A_TEST = 4;
/** Time from a start to an end. Until a due date, or since a plan, it may well be negative. */
function isElapsed({ column, value }) {
    if (!value || !DURATION.test(column.name) || !/^(integer|decimal|float)$/.test(column.kind))
        return false;
    const read = (0,sql_values/* partsOf */.CI)([value]).flatMap((part) => (part.kind === 'column' ? [part.name] : []));
    return (read.some((name) => START.test(name)) &&
        read.some((name) => END.test(name)) &&
        !read.some((name) => /due|plan|expect|target/i.test(name)));
}
function durations({ outputs }) {
    const columns = outputs
        .filter(isElapsed)
        .slice(0, MOST_IN_A_TEST)
        .map(({ column }) => column);
    const [first, second] = columns;
    if (!first)
        return [];
    const test = (0,guesses/* rowTest */.HY)(slugOf(first.name, 'not_negative'), columns.map(({ sql }) => `${sql} < 0`).join('\n    or '), `${(0,words/* joinWords */.yZ)(columns.map(({ name }) => (0,words/* code */.aY)(name)))} ${second ? 'are' : 'is'} never negative`, 'it is the time from a start to an end');
    return [{ ...test, restsOnData: true }];
}
/** The value as SQL over the model's other columns. */
function inOutputs(value, { model, outputs }) {
    const named = (part) => (0,sql_values/* isConstant */.VO)(part) ? null : (outputs.find((output) => output.value === part)?.column.sql ?? null);
    return (0,sql_values/* isConstant */.VO)(value) ? null : restate(value, model, named);
}
function preferredValue({ column, value }, studied) {
    const [first, second] = value && (0,sql_values/* isCall */.nT)(value, 'coalesce') ? value.args : [];
    const preferred = first && second && !(0,sql_values/* isConstant */.VO)(second) ? inOutputs(first, studied) : null;
    if (preferred === null)
        return [];
    const asserts = `${(0,words/* code */.aY)(column.name)} is ${(0,words/* code */.aY)(preferred)} wherever that is set`;
    const slug = slugOf(column.name, 'prefers', preferred);
    return [
        (0,guesses/* rowTest */.HY)(slug, `${column.sql} <> (${preferred})`, asserts, 'its COALESCE takes that first'),
    ];
}
/** One branch is enough to notice swapped labels; all of them would be a copy of the CASE. */
function firstLabel({ column, value }, studied) {
    const [when, then] = value?.kind === 'case' ? value.args : [];
    const isLabel = (result) => result.kind === 'literal' && typeof result.value === 'string';
    if (!value || !when || !then || !isLabel(then) || (0,sql_values/* resultsOf */.qS)(value).filter(isLabel).length < 2)
        return [];
    const [condition, label] = [inOutputs(when, studied), restate(then, studied.model, () => null)];
    if (condition === null || label === null)
        return [];
    return [
        (0,guesses/* rowTest */.HY)(slugOf(column.name, 'is', label), `(${condition}) and ${column.sql} <> ${label}`, `${(0,words/* code */.aY)(column.name)} is ${(0,words/* code */.aY)(label)} wherever ${(0,words/* code */.aY)(condition)}`, 'its CASE says so'),
    ];
}
/** Amounts that are others added or subtracted, as `net` is `gross - fee`. */
function identities(studied) {
    const found = studied.outputs.flatMap(({ column, value }) => {
        const isAmount = (0,rules_names/* looksLikeMeasure */.mi)(column.name) && /^(integer|decimal|float)$/.test(column.kind);
        if (!value || !isAmount || !(0,sql_values/* isCall */.nT)(value, 'add', 'sub'))
            return [];
        const others = studied.outputs.filter((output) => output.value !== value);
        const formula = inOutputs(value, { ...studied, outputs: others });
        return formula === null ? [] : { column, formula };
    });
    const [first, second] = found;
    if (!first)
        return [];
    const tested = found.slice(0, MOST_IN_A_TEST);
    const failing = tested.map(({ column, formula }) => differs(column.sql, `(${formula})`, column.kind !== 'float'));
    const more = second
        ? `, and ${(0,words/* count */.U9)(tested.length - 1, 'more amount adds', 'more amounts add')} up`
        : '';
    return [
        (0,guesses/* rowTest */.HY)(slugOf(first.column.name, 'adds_up'), failing.join('\n    or '), `${(0,words/* code */.aY)(first.column.name)} is ${(0,words/* code */.aY)(first.formula)}${more}`, 'the SQL computes it so'),
    ];
}
/** What a formula promises of each row. One of each kind, since they come close to repeating it. */
function draftFormulas(studied) {
    const firstOf = (draft) => studied.outputs.flatMap((output) => draft(output, studied)).slice(0, 1);
    const tests = [
        ...durations(studied),
        ...identities(studied),
        ...firstOf(preferredValue),
        ...firstOf(firstLabel),
    ];
    return trueOfEveryRun(tests, studied.model);
}

// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/parent.js








function parentOf(table, { model }) {
    const parent = model.parents.find(({ node }) => node.uniqueId === table.nodeId);
    if (!parent)
        return null;
    const columns = new Map(parent.columns.map((column) => [column.name.toLowerCase(), column]));
    const columnOf = (value) => value.kind === 'column' && value.table === table
        ? (columns.get(value.name.toLowerCase()) ?? null)
        : null;
    return {
        name: parent.node.name,
        reference: `{{ ${(0,references/* referenceTo */.Po)(parent.node, model.project.manifest)} }}`,
        restate(values, ofMatches) {
            const texts = values.map((value) => restate(value, model, (part) => columnOf(part)?.sql ?? null, ofMatches));
            return texts.every((text) => text !== null) ? texts : null;
        },
    };
}
/** A window's partition with the source labels, which a macro leaves out while there is one source. */
function partitionOf(window, context) {
    const labels = [...((0,sql_rows/* drivingTable */.u8)(window.over)?.columns.entries() ?? [])].flatMap(([name, value]) => ((0,source_labels/* isSourceLabel */.s)(name) && context.outputsFor(value).length > 0 ? [value] : []));
    return [...new Set([...window.partition, ...labels])];
}
/** Leaves out `true` and `1 = 1`. */
function realConditions(conditions) {
    const isTautology = (condition) => {
        const [left, right] = (0,sql_values/* isCall */.nT)(condition, 'eq') ? condition.args : [];
        return (0,sql_values/* isLiteral */.c$)(condition, true) || (left?.kind === 'literal' && left === right);
    };
    return conditions.filter((condition) => !isTautology(condition));
}
function isUnfiltered(rows) {
    return (0,sql_rows/* stepsIn */.FZ)(rows).every((step) => step.kind === 'table' ||
        (step.kind === 'join' && step.type === 'left') ||
        (step.kind === 'filter' && realConditions(step.conditions).length === 0));
}
/** Whether a join is meant to leave each row of its driving side there exactly once. */
function keepsEachRow(join, context) {
    const { role } = readJoin(join, [], context);
    if (role !== 'lookup' && role !== 'meant-as-lookup')
        return false;
    if (join.type === 'left' || join.type === 'right')
        return true;
    const { main, other, mainValues } = sidesOf(join);
    if (join.type === 'cross')
        return other.kind === 'single' || (other.kind === 'group' && other.keys.length === 0);
    // An inner join loses nothing if it only follows a foreign key into a whole table.
    const key = context.keyOf(main, []);
    const isOnOwnKey = key !== null && key.values.length === 1 && (0,carriers/* covers */.hU)(mainValues, key.values);
    const isPlain = join.conditions.length === join.pairs.length;
    const followsKey = !isOnOwnKey || main.kind === 'group';
    return join.type === 'inner' && role === 'lookup' && isPlain && followsKey && isUnfiltered(other);
}
function whereClause(conditions) {
    return conditions.length > 0 ? `\n    where ${allOf(conditions)}` : '';
}
function whereWords(conditions) {
    return conditions.length > 0 ? ` where ${(0,words/* code */.aY)(allOf(conditions))}` : '';
}
/** `needsMatches`: it holds only while each row finds its match in a join, which is up to the data. */
function reconciliation(test, asserts, rationale, needsMatches = false) {
    return {
        spec: { type: 'custom_sql', ...test },
        basis: 'reconciliation',
        author: 'rules',
        asserts,
        rationale,
        ...(needsMatches && { tentative: true, restsOnData: true }),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/gaps.js









/** The one column of a date spine that the value is made of. */
function spineDayOf(value, { model }) {
    const parts = (0,sql_values/* partsOf */.CI)([value]);
    const [day, second] = parts.filter((part) => part.kind === 'column');
    const parent = model.parents.find(({ node }) => node.uniqueId === day?.table.nodeId);
    const isPlain = parts.every(({ kind }) => /^(column|literal|call)$/.test(kind));
    return day && !second && isPlain && parent && (0,rules_names/* isSpine */.G6)(parent.node.name) ? day : null;
}
/** Whether the spine's days reach these rows unbroken: a range may be cut off, and nothing picked out. */
function keepsRuns(rows, day) {
    const readsDay = (value) => (0,sql_values/* partsOf */.CI)([value]).includes(day);
    switch (rows.kind) {
        case 'table':
            return rows === day.table;
        case 'group':
            return rows.keys.some(readsDay) && keepsRuns(rows.input, day);
        case 'filter':
            return (realConditions(rows.conditions).every((each) => readsDay(each) && !(0,sql_values/* isNullableByJoin */.pe)(each)) && keepsRuns(rows.input, day));
        case 'join':
            if (rows.type === 'left' || rows.type === 'right')
                return keepsRuns(sidesOf(rows).main, day);
            return ((rows.type === 'inner' || rows.type === 'cross') &&
                !rows.pairs.some(({ left, right }) => readsDay(left) || readsDay(right)) &&
                [rows.left, rows.right].some((side) => keepsRuns(side, day)));
        default:
            return false;
    }
}
/** The grain's columns, with those of a surrogate key in its place. */
function keyOutputs({ grain, outputs, model }) {
    const all = outputs.map(({ column }) => column.name);
    const names = grain?.columns ?? (0,rules_names/* periodKey */.Tk)(model.node.name, all);
    const key = outputs.filter(({ column }) => names.includes(column.name));
    const hashes = key.flatMap(({ value }) => (value && (0,carriers/* isHash */.jN)(value) ? value : []));
    const hashed = (0,sql_values/* partsOf */.CI)(hashes);
    return outputs.filter((output) => {
        const { column, value } = output;
        if (value && hashes.includes(value))
            return false;
        return key.includes(output) || (0,source_labels/* isSourceLabel */.s)(column.name) || (value && hashed.includes(value));
    });
}
/** SQL that rises by one from each period to the next, the same on every warehouse. */
function periodOf({ name, sql, kind }) {
    const words = (0,rules_names/* wordsOf */.Z9)(name);
    if (kind !== 'date' && kind !== 'timestamp')
        return null;
    if (words.includes('month'))
        return { unit: 'month', sql: `extract(year from ${sql}) * 12 + extract(month from ${sql})` };
    if (words.some((word) => /^(week|quarter|year|hour)$/.test(word)))
        return null;
    return { unit: 'day', sql: kind === 'date' ? sql : `cast(${sql} as date)` };
}
/** A model that is built on a date spine skips no period. A join made inner would drop the quiet ones. */
function draftGaps(studied) {
    const { query } = studied;
    const key = keyOutputs(studied);
    const dates = key.filter(({ value }) => {
        const day = value && spineDayOf(value, studied);
        return query && day && keepsRuns(query.rows, day);
    });
    const [date] = dates;
    const period = date && periodOf(date.column);
    if (!period)
        return [];
    const things = key.filter((output) => !dates.includes(output)).map(({ column }) => column);
    const thingsSql = things.map(({ sql }) => sql);
    const partition = things.length > 0 ? `partition by ${thingsSql.join(', ')} ` : '';
    const sql = `with periods as (
    select
        ${[...thingsSql, date.column.sql].join(',\n        ')},
        ${period.sql} as this_period,
        lead(${period.sql}) over (${partition}order by ${date.column.sql}) as next_period
    from {{ this }}
)

select *
from periods
where next_period > this_period + 1`;
    const names = things.map(({ name }) => name).filter((name) => !(0,source_labels/* isSourceLabel */.s)(name));
    const slug = slugOf('no_gaps_in', date.column.name);
    return [
        {
            ...(0,guesses/* tentative */.Zm)({ type: 'custom_sql', slug, sql, column: null }, 'it is built on a date spine'),
            asserts: `${(0,words/* code */.aY)(date.column.name)} skips no ${period.unit}${names.length > 0 ? ` for any ${keyWords(names)}` : ''}`,
        },
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/key-columns.js
var key_columns = __webpack_require__(30305);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/grain/infer.js






const BY_NAME = 'its name says that it identifies a row';
/** A longer GROUP BY carries attributes along, and does not say what a row is. */
const MOST_KEY_COLUMNS = 6;
const PERIOD = /date|day|week|month|quarter|year|hour|period|time|_at$|_on$/i;
const SCOPE = /source|tenant|shop|store|org|platform|system|channel|version|currency|language/i;
/** The grain that names alone suggest. */
function grainByName(node, columns) {
    if (node.resourceType === 'snapshot') {
        return { columns: ['dbt_scd_id'], reason: 'dbt gives it to each row of a snapshot' };
    }
    const key = keyByName(node.name, columns);
    const labels = columns.filter(source_labels/* isSourceLabel */.s);
    return key && { columns: [...key, ...labels], reason: BY_NAME, guessed: true };
}
function keyByName(modelName, columns) {
    const day = (0,rules_names/* calendarKey */.KD)(modelName, columns);
    if (day)
        return [day];
    if ((0,rules_names/* keepsVersions */.EF)(modelName, columns))
        return (0,rules_names/* linkKey */.Sg)(modelName, columns);
    const [own] = (0,rules_names/* ownKeysByName */.x6)(modelName, columns);
    // A line's own id may be counted afresh under each header.
    return (0,rules_names/* lineKey */.QW)(modelName, columns) ?? (own ? [own] : (0,rules_names/* linkKey */.Sg)(modelName, columns));
}
/**
 * A model that says which source each row is from needs that in its key, even where today's
 * settings give it one source and make the label a constant.
 */
function withSourceLabel(grain, query, columns) {
    const hashed = (0,sql_values/* partsOf */.CI)(grain.columns.flatMap((name) => query.column(name) ?? []).filter(carriers/* isHash */.jN));
    const missing = columns.filter((name) => {
        const value = (0,source_labels/* isSourceLabel */.s)(name) && !grain.columns.includes(name) && query.column(name);
        return value && !hashed.includes(value);
    });
    return { ...grain, columns: [...grain.columns, ...missing] };
}
/** Whether the rows come from several tables with nothing to say which, so that ids can collide. */
function mixesSources(query) {
    return drivingSteps(query.rows).some((step) => step.kind === 'union');
}
function drivingSteps(rows) {
    const [first] = rows.kind === 'group' ? [] : (0,sql_rows/* inputsOf */.Vc)(rows);
    return [rows, ...(first ? drivingSteps(first) : [])];
}
/** The grain that the model's SQL and names together suggest. */
function grainFromSql(query, columns, context) {
    const key = context.keyOf(query.rows, []);
    if (key?.values.length === 0)
        return null;
    const keyNames = [...columns.filter(rules_names/* isBareKey */.UT), ...context.namedKeys];
    const built = keyNames.find((name) => isMadeAsKey(query.column(name), key));
    if (built) {
        const isPlain = (0,rules_names/* isBareKey */.UT)(built) || (0,rules_names/* isNamedAfter */.s7)(context.node.name, built);
        const doubted = !isPlain || (0,rules_names/* keepsVersions */.EF)(context.node.name, columns);
        if (!doubted || !key)
            return { columns: [built], reason: 'the SQL builds it as the key', doubted };
    }
    const exposed = key && exposedColumns(key, query, context);
    if (!key || !exposed) {
        return fallback(query, columns, context) ?? (key && selectedPart(key, query, context));
    }
    const named = exposed.find((name) => (0,rules_names/* isNamedAfter */.s7)(context.node.name, name));
    const others = exposed.filter((name) => name !== named);
    if (key.grouped && named && others.length > 0 && others.every(isAttribute)) {
        return { columns: [named], reason: BY_NAME, guessed: true };
    }
    if (key.grouped && exposed.length > MOST_KEY_COLUMNS)
        return null;
    return {
        columns: withoutCoarserPeriods(exposed),
        reason: key.reason,
        guessed: key.guessed,
        doubted: key.doubted,
    };
}
/** A row number over the whole table, or a hash that leaves out none of the key. */
function isMadeAsKey(value, key) {
    if (!value || (0,sql_values/* isConstant */.VO)(value))
        return false;
    // Numbering the rows makes them unique whatever has happened to them, so a real key is better.
    if (value.kind === 'window')
        return !key && value.name === 'row_number' && value.partition.length === 0;
    return (0,carriers/* isHash */.jN)(value) && !(key?.grouped && key.values.length > 1 && !(0,carriers/* covers */.hU)([value], key.values));
}
/** `date_day` settles `date_week` and `date_month`, though a parent has computed them. */
function withoutCoarserPeriods(key) {
    return key.filter((name) => {
        const day = name.replace(/(?<=_)(week|month|quarter|year)$/i, 'day');
        return day === name || !key.some((other) => (0,words/* sameName */.q)(other, day));
    });
}
/** Describes a thing, as its name does, and does not set its rows apart. */
function isAttribute(column) {
    return !(0,rules_names/* looksLikeKey */.zC)(column) && !PERIOD.test(column) && !SCOPE.test(column);
}
function exposedColumns(key, query, context) {
    const isUsable = (name) => {
        const value = query.column(name);
        return value !== null && (!(0,carriers/* isHash */.jN)(value) || (0,rules_names/* looksLikeKey */.zC)(name) || key.values.includes(value));
    };
    const options = key.values.map((value) => context.outputsFor(value).filter(isUsable));
    const [first = []] = options;
    const forAll = first.find((name) => options.every((names) => names.includes(name)));
    if (forAll !== undefined)
        return [forAll];
    // One column may stand for two of the values, as a COALESCE over a full join does.
    const reach = (name) => options.filter((names) => names.includes(name)).length;
    const chosen = options.map((names) => names.toSorted((a, b) => reach(b) - reach(a))[0]);
    return chosen.every((name) => name !== undefined) ? [...new Set(chosen)] : null;
}
/** Grouping by an attribute that is not selected gives rows that nothing tells apart: a slip. */
function selectedPart(key, query, context) {
    const isHidden = (value) => context.outputsFor(value).length === 0;
    const isStray = (value) => value.kind === 'column' && isAttribute(value.name);
    if (!key.grouped || !key.values.filter(isHidden).every(isStray))
        return null;
    const values = key.values.filter((value) => !isHidden(value));
    const columns = exposedColumns({ ...key, values }, query, context);
    return columns?.some(rules_names/* looksLikeKey */.zC) ? { columns, reason: key.reason } : null;
}
function fallback(query, columns, context) {
    const varied = columns.filter((name) => {
        const value = query.column(name);
        return !value || !(0,sql_values/* isConstant */.VO)(value);
    });
    const grain = grainByName(context.node, varied);
    const [name = ''] = grain?.columns ?? [];
    const value = query.column(name);
    if (!grain || (value && (0,sql_values/* isNullableByJoin */.pe)(value)))
        return null;
    if ((0,words/* sameName */.q)(name, (0,rules_names/* calendarKey */.KD)(context.node.name, columns) ?? ''))
        return grain;
    const addsRows = (0,sql_rows/* stepsIn */.FZ)(query.rows).some((step) => step.kind === 'generated' || (step.kind === 'join' && step.pairs.length === 0));
    // A bare `id` names no subject, so it says nothing where the SQL could not show it to be a key.
    if (addsRows || (0,rules_names/* isBareKey */.UT)(name))
        return null;
    const isPair = (0,rules_names/* withoutSourceLabels */.tM)(grain.columns).length > 1;
    const doubted = !isPair && !(0,rules_names/* isNamedAfter */.s7)(context.node.name, name);
    if (!mixesSources(query))
        return { ...grain, doubted };
    const label = columns.find((column) => (0,source_labels/* isSourceLabel */.s)(column) || labelsBranches(query.column(column)));
    return label ? { ...grain, columns: [...new Set([...grain.columns, label])], doubted } : null;
}
function labelsBranches(value) {
    return value?.kind === 'union' && value.args.every(sql_values/* isConstant */.VO) && new Set(value.args).size > 1;
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/rules/grain/key.js
var grain_key = __webpack_require__(52023);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/grain/groups.js




const REASONS = {
    'group by': 'the SQL groups by it',
    distinct: 'the SQL selects it DISTINCT',
    'distinct on': 'the SQL selects DISTINCT ON it',
};
/** DISTINCT over more columns than this removes copies; it does not say what a row is. */
const MAX_DISTINCT_KEYS = 3;
/** Grouping by `customer_id, name` gives one row for each `customer_id`. */
function groupKey(group, context) {
    const conditions = (0,sql_rows/* conditionsMet */.lB)(group.input);
    const steps = (0,sql_rows/* stepsIn */.FZ)(group.input);
    const carried = (0,carriers/* carriedWithin */.WV)(group.input);
    // Grouping one table by its `id` and more says that the `id` repeats there.
    const trustsNames = steps.some((step) => step.kind === 'join');
    let values = withoutDerived((0,grain_key/* varying */.P)(group.keys, conditions));
    for (const step of group.by === 'distinct on' ? [] : steps) {
        const key = values.length > 1 ? context.keyOf(step, conditions) : null;
        if (!key || key.atRisk || key.doubted || (key.guessed && !trustsNames))
            continue;
        const carriersOf = (0,carriers/* indexCarriers */.un)(values, (value) => value, carried);
        const needed = key.values.map((value) => carriersOf(value)[0]);
        if (needed.includes(undefined))
            continue;
        const own = new Set((0,sql_rows/* stepsIn */.FZ)(step));
        values = values.filter((value) => needed.includes(value) || !isFixedBy(value, step, own));
    }
    if (group.by === 'distinct' && values.length > MAX_DISTINCT_KEYS)
        return null;
    return { values, reason: REASONS[group.by], grouped: group.by !== 'distinct on' };
}
/** Whether one row of the step settles the value. */
function isFixedBy(value, step, own) {
    return (0,sql_values/* partsOf */.CI)([value]).every((part) => {
        if (part.kind === 'column')
            return own.has(part.table);
        if (part.kind === 'aggregate')
            return own.has(part.over) && part.over !== step;
        if (part.kind === 'window')
            return own.has(part.over);
        const isMade = part.kind === 'untraced' || (part.kind === 'call' && part.name === 'field');
        return !isMade && (part.kind !== 'union' || [...own].some((rows) => rows.kind === 'union'));
    });
}
/** Leaves out what is computed from the other keys, such as the month of a day. */
function withoutDerived(keys) {
    const given = new Set(keys.map(sql_values/* required */.mw));
    const isSettled = (value) => value.kind === 'literal' || given.has((0,sql_values/* required */.mw)(value)) || isDerived((0,sql_values/* required */.mw)(value));
    const isDerived = (0,sql_values/* perValue */.zT)((value) => {
        if (value.kind === 'window')
            return isSameForPartition(value) && value.partition.every(isSettled);
        const isPure = value.kind === 'case' || (value.kind === 'call' && value.name !== 'field');
        return isPure && value.args.length > 0 && value.args.every(isSettled);
    });
    return keys.filter((key) => !isDerived((0,sql_values/* required */.mw)(key)));
}
/** With an ORDER BY, which adds to its arguments, an aggregate runs on from row to row. */
function isSameForPartition({ name, args, partition }) {
    const isUnordered = args.length <= partition.length + 1;
    return (/^(first_value|median|within_group|percentile_\w+)$/.test(name) ||
        (isUnordered && /^(min|max|sum|avg)$/.test(name)));
}
/** Branches with the same key, and a column that says which branch a row came from. */
function unionKey(union, context) {
    const columns = union.columns.filter((column) => column.kind === 'union');
    const label = columns.find(({ args }) => {
        const labels = args.map((arg) => (arg.kind === 'call' ? (arg.args[0] ?? arg) : arg));
        return labels.every(({ kind }) => kind === 'literal') && new Set(labels).size === args.length;
    });
    if (!label)
        return null;
    const values = new Set();
    for (const [at, branch] of union.branches.entries()) {
        const key = context.keyOf(branch, []);
        if (!key)
            return null;
        const valueOf = (column) => column.args[at] ?? column;
        const carriersOf = (0,carriers/* indexCarriers */.un)(columns, valueOf, (0,carriers/* carriedWithin */.WV)(branch));
        for (const value of key.values) {
            const [column] = carriersOf(value);
            if (!column)
                return null;
            values.add(column);
        }
    }
    return { values: [...values, label], reason: 'each branch of its union has that key' };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/grain/row-keys.js





/** Adds `keyOf`: the key that rows are meant to have, once the conditions have been applied. */
function withKeyReader(given) {
    const context = { ...given, keyOf };
    const ownKeys = new Map();
    function keyOf(rows, conditions) {
        const window = conditions.map(grain_key/* dedupeWindow */.u).find((found) => found?.over === rows);
        const key = window
            ? { values: window.partition, reason: 'the SQL keeps one row for each' }
            : stepKey(rows, conditions);
        return key && { ...key, values: (0,grain_key/* varying */.P)(key.values, conditions) };
    }
    function stepKey(rows, conditions) {
        switch (rows.kind) {
            case 'table':
                return currentVersionKey(rows, conditions) ?? context.tableKeys(rows)[0] ?? null;
            case 'filter':
                return keyOf(rows.input, [...conditions, ...rows.conditions]);
            case 'subset':
                return keyOf(rows.input, conditions);
            case 'join':
                return readJoin(rows, conditions, context).key;
            case 'group':
            case 'union':
                if (!ownKeys.has(rows)) {
                    ownKeys.set(rows, rows.kind === 'group' ? groupKey(rows, context) : unionKey(rows, context));
                }
                return ownKeys.get(rows) ?? null;
            case 'single':
                return { values: [], reason: 'it has one row' };
            case 'generated':
                return null;
        }
    }
    /** A snapshot's current rows have the key that it was taken by. */
    function currentVersionKey(table, conditions) {
        const node = context.nodeOf(table);
        const validTo = table.columns.get('dbt_valid_to');
        const isCurrent = conditions.some((item) => (0,sql_values/* isCall */.nT)(item, 'is_null') && item.args[0] === validTo);
        if (node?.resourceType !== 'snapshot' || !isCurrent)
            return null;
        const values = node.uniqueKey.flatMap((name) => table.columns.get(name.toLowerCase()) ?? []);
        const isWhole = values.length > 0 && values.length === node.uniqueKey.length;
        return isWhole ? { values, reason: `it is the key of the snapshot ${(0,words/* code */.aY)(node.name)}` } : null;
    }
    return context;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/grain/index.js







/** How many models up a key is followed before names must do. */
const MAX_DEPTH = 20;
function createGrains(model) {
    const { manifest } = model.project;
    const tables = new Map([...model.parents, model].map((table) => [table.node.uniqueId, table]));
    const grains = new Map();
    let depth = 0;
    function columnsOf(node, query, seen) {
        const table = tables.get(node.uniqueId);
        const isWhole = table && table.columnsFrom !== 'yaml' && table.columns.length > 0;
        const stored = isWhole ? table.columns.filter((column) => !column.nested) : node.catalogColumns;
        const names = stored?.map(({ name }) => name) ?? [
            ...(query?.columnNames ?? []),
            ...node.declaredColumns.map(({ name }) => (0,words/* unquoted */.qZ)(name)),
            ...seen,
        ];
        return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
    }
    function of(node, seen = []) {
        if (!grains.has(node.uniqueId)) {
            grains.set(node.uniqueId, null);
            depth += 1;
            grains.set(node.uniqueId, choose(node, [...seen]));
            depth -= 1;
        }
        return grains.get(node.uniqueId) ?? null;
    }
    function choose(node, seen) {
        const primary = (0,draft_declared/* primaryKeyOf */.bl)(node);
        if (primary)
            return { columns: primary, reason: 'it is declared as the primary key' };
        const isRead = node.resourceType === 'model' && depth <= MAX_DEPTH;
        const query = isRead ? model.lineage.queryOf(node.uniqueId) : null;
        const columns = columnsOf(node, query, seen);
        const fromSql = query && grainFromSql(query, columns, keyContext(node, query, columns));
        const inferred = query
            ? fromSql && withSourceLabel(fromSql, query, columns)
            : grainByName(node, columns);
        return configuredGrain(node, inferred) ?? testedGrain(node, inferred) ?? inferred;
    }
    /** A `unique` test on some other column, such as an email address, does not make it the key. */
    function testedGrain(node, inferred) {
        const notNull = (0,draft_declared/* testedSpecs */.kl)(node, manifest).filter((spec) => spec.type === 'not_null');
        const isKey = (set) => set.length > 1 ||
            (set.every(rules_names/* looksLikeKey */.zC) && notNull.some(({ column }) => (0,key_columns/* includesAll */.RF)(set, [column])));
        const sets = (0,draft_declared/* uniqueSetsOf */._3)(node, manifest);
        const columns = sets.find((set) => inferred && isSameSet(set, inferred.columns)) ??
            sets.find(isKey) ??
            (inferred ? null : sets[0]);
        if (!columns)
            return null;
        const mayBeNull = !inferred || inferred.doubted || !isSameSet(columns, inferred.columns);
        return { columns, reason: 'the project already tests it as unique', mayBeNull };
    }
    function tableKeys(table) {
        const node = nodeOf(table);
        if (!node)
            return [];
        const grain = of(node, table.columns.keys());
        const reason = `it is the key of ${(0,words/* code */.aY)(node.name)}`;
        return [...(grain ? [grain.columns] : []), ...(0,draft_declared/* uniqueSetsOf */._3)(node, manifest)].flatMap((set) => {
            const values = set.flatMap((name) => table.columns.get(name.toLowerCase()) ?? []);
            const { guessed, doubted } = set === grain?.columns ? grain : {};
            return values.length === set.length ? [{ values, reason, guessed, doubted }] : [];
        });
    }
    function nodeOf(table) {
        return (table.nodeId === null ? null : manifest.node(table.nodeId)) ?? null;
    }
    function keyContext(node, query, columns = columnsOf(node, query, [])) {
        const outputs = columns.flatMap((name) => {
            const value = query.column(name);
            return value ? [{ name, value }] : [];
        });
        const carriersOf = (0,carriers/* indexCarriers */.un)(outputs, ({ value }) => value, (0,carriers/* carriedWithin */.WV)(query.rows));
        const named = (0,rules_names/* ownKeysByName */.x6)(node.name, columns);
        const isVersioned = (0,rules_names/* keepsVersions */.EF)(node.name, columns);
        return withKeyReader({
            node,
            nodeOf,
            tableKeys,
            outputsFor: (value) => carriersOf(value).map(({ name }) => name),
            namedKeys: isVersioned ? [] : named.filter((name) => !(0,rules_names/* isBareKey */.UT)(name)),
        });
    }
    return { of, keyContext };
}
/** `unique_key` may be an expression, or name only the partition that a run replaces. */
function configuredGrain(node, inferred) {
    const columns = node.uniqueKey.flatMap((key) => key.split(',').map((part) => part.trim()));
    const isPlain = columns.length > 0 && columns.every((column) => /^\w+$/.test(column));
    if (node.resourceType !== 'model' || !isPlain)
        return null;
    const isPartOfKey = inferred && (0,key_columns/* includesAll */.RF)(inferred.columns, columns) && !isSameSet(inferred.columns, columns);
    const agrees = inferred && isSameSet(inferred.columns, columns);
    const namesWhole = columns.length === 1 && (0,rules_names/* ownKeysByName */.x6)(node.name, columns).length === 0;
    const replacesGroups = /delete\+insert|insert_overwrite|microbatch/.test(node.rawCode) ||
        (namesWhole && (0,rules_names/* suggestsParts */.eQ)(node.name));
    if (!agrees && (isPartOfKey || replacesGroups || !columns.some(rules_names/* looksLikeKey */.zC)))
        return null;
    return { columns, reason: `it is the ${(0,words/* code */.aY)('unique_key')} of the model` };
}
function isSameSet(a, b) {
    return (0,key_columns/* includesAll */.RF)(a, b) && (0,key_columns/* includesAll */.RF)(b, a);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/invariants.js








const MAX_OF_A_KIND = 4;
/** What must hold within each row, given how the SQL makes it. */
function draftInvariants(studied) {
    const summaries = studied.outputs.flatMap((output) => summaryOf(output) ?? []);
    return [filtersHold(studied), extremesInOrder(summaries), partsAddUp(summaries)].flatMap((tests) => tests.slice(0, MAX_OF_A_KIND));
}
function summaryOf({ column, value }) {
    const [filled, fallback] = value && (0,sql_values/* isCall */.nT)(value, 'coalesce') ? value.args : [];
    const inner = (0,sql_values/* isLiteral */.c$)(fallback, 0) ? filled : value;
    const aggregate = inner && (0,sql_values/* required */.mw)(inner);
    if (aggregate?.kind !== 'aggregate')
        return null;
    const isExact = column.kind === 'integer' || column.kind === 'decimal';
    return { name: column.name, sql: column.sql, isExact, aggregate };
}
/** A filter on columns that reach the output can be checked there. */
function filtersHold({ model, query, outputs }) {
    if (!query)
        return [];
    const columns = new Map(outputs.map(({ value, column }) => [value, column]));
    const tests = (0,sql_rows/* conditionsMet */.lB)(query.rows).flatMap((condition) => {
        const [first, second] = condition.args;
        const isListed = ((0,sql_values/* membership */.xU)(condition)?.values.length ?? 0) > 1;
        const isNullCheck = (0,sql_values/* isCall */.nT)(condition, 'not') && first !== undefined && (0,sql_values/* isCall */.nT)(first, 'is_null');
        const isJoinKey = (0,sql_values/* isCall */.nT)(condition, 'eq') && second !== undefined && !(0,sql_values/* isConstant */.VO)(second);
        if (isListed || isNullCheck || isJoinKey || (0,sql_values/* isConstant */.VO)(condition))
            return [];
        // `row_number = 1` is there to make a key unique, and the key's own test says so better.
        if ((0,grain_key/* dedupeWindow */.u)(condition))
            return [];
        const read = [];
        const text = restate(condition, model, (value) => {
            const column = (0,sql_values/* isConstant */.VO)(value) ? undefined : columns.get(value);
            if (column)
                read.push(column.name);
            return column?.sql ?? null;
        });
        if (text === null)
            return [];
        const slug = slugOf(read[0] ?? '', 'meets_filter');
        return (0,guesses/* rowTest */.HY)(slug, `not (${text})`, `every row has ${(0,words/* code */.aY)(text)}`, 'the SQL filters on it');
    });
    return trueOfEveryRun(tests, model);
}
function extremesInOrder(summaries) {
    const byOperand = (name) => summaries
        .filter(({ aggregate }) => aggregate.name === name)
        .map((summary) => [summary.aggregate.args[0], summary]);
    const greatest = new Map(byOperand('max'));
    return byOperand('min').flatMap(([operand, least]) => {
        const most = greatest.get(operand);
        if (most?.aggregate.over !== least.aggregate.over)
            return [];
        return (0,guesses/* rowTest */.HY)(slugOf(least.name, 'not_above', most.name), `${least.sql} > ${most.sql}`, `${(0,words/* code */.aY)(least.name)} never exceeds ${(0,words/* code */.aY)(most.name)}`, 'they are the least and the greatest of the same values');
    });
}
/** A pivot's columns add up to its total until the data gains a category that it does not list. */
function partsAddUp(summaries) {
    const sums = summaries.filter(({ aggregate }) => aggregate.name === 'sum' && !aggregate.distinct);
    const partsByTerm = new Map();
    for (const part of sums) {
        const [term] = part.aggregate.args;
        const [condition, amount] = term?.kind === 'case' && term.args.length === 3 ? term.args : [];
        const split = condition && (0,sql_values/* membership */.xU)(condition)?.tested;
        if (amount && split)
            partsByTerm.set(amount, [...(partsByTerm.get(amount) ?? []), { part, split }]);
    }
    return sums.flatMap((total) => {
        const found = total.aggregate.args.flatMap((term) => partsByTerm.get(term) ?? []);
        const parts = found.map(({ part }) => part);
        if (parts.length < 2 || new Set(found.map(({ split }) => split)).size > 1)
            return [];
        const sum = parts.map(({ sql }) => `coalesce(${sql}, 0)`).join('\n    + ');
        const names = parts.length > 5
            ? `its ${parts.length} parts`
            : (0,words/* joinWords */.yZ)(parts.map(({ name }) => (0,words/* code */.aY)(name)));
        return (0,guesses/* rowTest */.HY)(slugOf(total.name, 'is_sum_of_parts'), differs(`(${sum})`, total.sql, [total, ...parts].every(({ isExact }) => isExact)), `${(0,words/* code */.aY)(total.name)} is the sum of ${names}`, 'the SQL splits it by category');
    });
}

// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var checks_specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/stages/draft/every-run/index.js + 5 modules
var every_run = __webpack_require__(64818);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/optional.js

const SAYS_OPTIONAL = [
    /\b(optional|nullable)\b/i,
    /\bif (any|applicable|available|present|known|one exists)\b/i,
    /\b(null|empty|blank) (if|when|for|until|unless|otherwise)\b/i,
    /\b(may|can|will) be (null|empty|blank)\b/i,
];
function isNull(value) {
    return (0,sql_values/* isCall */.nT)(value, 'cast') ? value.args.every(isNull) : (0,sql_values/* isLiteral */.c$)(value, null);
}
/** Tells the columns that are meant to have gaps, by their description or by SQL here or upstream. */
function optionalFinder({ model }) {
    const hasGaps = (0,sql_values/* perValue */.zT)((value) => {
        if (isNull(value) || (0,sql_values/* isNullableByJoin */.pe)(value))
            return true;
        if (value.kind === 'union' || (0,sql_values/* isCall */.nT)(value, 'cast'))
            return value.args.some(hasGaps);
        const ref = (0,sql_values/* refOf */.H8)(value);
        const isParents = ref !== null && value.kind === 'column' && !value.table.isSelf;
        const earlier = isParents ? model.lineage.queryOf(ref.nodeId)?.column(ref.column) : null;
        return earlier ? hasGaps(earlier) : false;
    });
    const saysOptional = (text) => SAYS_OPTIONAL.some((words) => words.test(text));
    return ({ value, descriptions }) => descriptions.some(saysOptional) || (value !== null && hasGaps(value));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/not-null.js










const TIDYING = ['cast', 'lower', 'upper', 'trim', 'initcap', 'field', 'at_time_zone'];
const MAY_GIVE_NULL = /^(nullif|safe_divide|lag|lead|nth_value|subquery)$/;
const PATTERN_DEPTH = 3;
/** `not_null` on keys, and where the SQL fills, filters or computes a value. */
function draftNotNull(studied) {
    const conditions = studied.query ? (0,sql_rows/* conditionsMet */.lB)(studied.query.rows) : [];
    const filtered = new Set(conditions.flatMap((condition) => nullsRemovedBy(condition) ?? []));
    const isOptional = optionalFinder(studied);
    const outputs = studied.outputs.filter((output) => !output.isGrain);
    const tests = onePerLoop(outputs, studied).flatMap((output) => {
        const test = notNullTest(output, filtered, studied);
        return !test || (test.tentative && isOptional(output)) ? [] : [test];
    });
    return withDefaultsTogether(tests, studied);
}
/** An expression's outline, whichever columns and constants it takes. */
function patternOf(value, depth = PATTERN_DEPTH) {
    const name = 'name' in value && value.kind !== 'column' ? value.name : value.kind;
    const args = depth > 0 ? value.args.map((arg) => patternOf(arg, depth - 1)) : [];
    return `${name}(${args.join()})`;
}
/** Columns that one Jinja loop writes break together, so the first can stand for all. */
function onePerLoop(outputs, { model }) {
    const written = new Set(model.node.rawCode.toLowerCase().split(/\W+/));
    const patterns = new Set();
    return outputs.filter(({ column: { name }, value }) => {
        const isGenerated = /^\w+$/.test(name) && !written.has(name.toLowerCase());
        if (!value || !isGenerated || isParentsColumn(value) || (0,rules_names/* looksLikeKey */.zC)(name))
            return true;
        const pattern = patternOf(value);
        const isFirst = !patterns.has(pattern);
        patterns.add(pattern);
        return isFirst;
    });
}
function nullsRemovedBy(condition) {
    const [negated] = (0,sql_values/* isCall */.nT)(condition, 'not') ? condition.args : [];
    return negated && (0,sql_values/* isCall */.nT)(negated, 'is_null') ? negated.args[0] : undefined;
}
function notNullTest({ column, value, origins }, filtered, studied) {
    const spec = { type: 'not_null', column: column.name };
    if (value && filtered.has(value))
        return (0,guesses/* guess */.Iw)(spec, 'the SQL filters out its nulls');
    if (value && ((0,sql_values/* isConstant */.VO)(value) || (0,sql_values/* isNullableByJoin */.pe)(value)))
        return null;
    if ((0,rules_names/* looksLikeKey */.zC)(column.name)) {
        const [origin] = origins;
        const isTested = origin && studied.testsOn(origin).some(({ type }) => type === 'not_null');
        if (isTested)
            return (0,guesses/* guess */.Iw)(spec, `it is a key that ${(0,words/* code */.aY)(origin.node.name)} tests as never null`);
        return (0,guesses/* tentative */.Zm)(spec, 'it is a key');
    }
    if (!value || isParentsColumn(value))
        return null;
    if (isFilled(value)) {
        // A flag or a sum whose CASE has an ELSE is not null by its very form.
        const couldLapse = fillsGaps(value) || categoriesOf(value).some((each) => typeof each === 'string');
        return couldLapse ? (0,guesses/* guess */.Iw)(spec, 'the SQL gives it a value on every row') : null;
    }
    if (isFullMapping(value))
        return (0,guesses/* guess */.Iw)(spec, 'a value that its CASE does not list would leave it null');
    return isNullByDesign(value) ? null : (0,guesses/* tentative */.Zm)(spec, 'the SQL computes it');
}
/** A parent's column, at most tidied. */
const isParentsColumn = (0,sql_values/* perValue */.zT)((value) => {
    if (value.kind === 'union' || (0,sql_values/* isCall */.nT)(value, ...TIDYING)) {
        return value.args.every((arg) => arg.kind === 'literal' || isParentsColumn(arg));
    }
    return value.kind === 'column' || value.kind === 'either' || value.kind === 'untraced';
});
const isFilled = (0,sql_values/* perValue */.zT)((value) => {
    if (value.kind === 'literal')
        return value.value !== null;
    if (value.kind === 'case')
        return (0,sql_values/* resultsOf */.qS)(value).every(isFilled);
    if ((0,sql_values/* isCall */.nT)(value, 'coalesce'))
        return value.args.some(isFilled);
    if ((0,sql_values/* isCall */.nT)(value, 'cast', 'round', 'add', 'sub', 'mul'))
        return value.args.every(isFilled);
    return (0,sql_values/* isCall */.nT)(value, 'zeroifnull');
});
/** A default for what a join or a parent leaves null. */
function fillsGaps(value) {
    return (0,sql_values/* isCall */.nT)(value, 'coalesce', 'zeroifnull');
}
const categoriesOf = (value) => (0,sql_values/* categoryReader */.KV)([])(value) ?? [];
/** Defaults are lost one at a time, and each would take a test of its own: one test holds them all. */
function withDefaultsTogether(tests, studied) {
    const { whyUnproven } = (0,every_run/* everyRunOf */._)(studied.model);
    const defaults = studied.outputs.flatMap(({ column, value }) => {
        const test = tests.find(({ spec }) => (0,checks_specs/* columnOf */.uV)(spec) === column.name);
        return test && value && fillsGaps(value) && !(0,rules_names/* looksLikeKey */.zC)(column.name) ? { test, column } : [];
    });
    const lasting = defaults.filter(({ test }) => whyUnproven(test) === null);
    const [first, second] = lasting;
    const others = tests.filter((test) => !defaults.some((each) => each.test === test));
    if (!first)
        return others;
    if (!second)
        return tests.filter((test) => test === first.test || others.includes(test));
    const columns = lasting.map(({ column }) => column);
    const together = (0,guesses/* rowTest */.HY)('defaults_are_filled', columns.map(({ sql }) => `${sql} is null`).join('\n    or '), `${someColumns(columns)} get their defaults, and are never null`, first.test.rationale);
    return [...others, together];
}
/** With only two values listed, the rest may well be meant to stay null. */
function isFullMapping(value) {
    const listed = mappingOf(value)?.values ?? [];
    return listed.length > 2 && (0,sql_values/* resultsOf */.qS)(value).slice(0, -1).every(isFilled);
}
const isNullByDesign = (0,sql_values/* perValue */.zT)((value) => {
    if (value.kind === 'case') {
        return value.args.length === 3 && (0,sql_values/* resultsOf */.qS)(value).some((result) => isNull(result));
    }
    if ('name' in value && value.kind !== 'column' && MAY_GIVE_NULL.test(value.name))
        return true;
    const isCount = value.kind === 'aggregate' && value.name === 'count';
    return !isCount && value.args.some(isNullByDesign);
});

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/keys.js











/** With no grain, the column that a name suggests is worth a try. */
function likelyKey({ model: { node }, outputs, query }) {
    const names = outputs.map(({ column }) => column.name);
    const hashed = outputs.flatMap(({ column, value }) => value && (0,carriers/* isHash */.jN)(value) ? column.name : []);
    const mayRepeat = (0,rules_names/* keepsVersions */.EF)(node.name, names) || (query !== null && mixesSources(query));
    const [named] = mayRepeat ? [] : (0,rules_names/* ownKeysByName */.x6)(node.name, names);
    const key = [
        named ? [named, ...names.filter(source_labels/* isSourceLabel */.s)] : [],
        hashed.filter(rules_names/* looksLikeKey */.zC).slice(0, 1),
        (0,rules_names/* periodKey */.Tk)(node.name, names),
    ].find(({ length }) => length > 0);
    return key ? [(0,guesses/* tentative */.Zm)((0,key_columns/* uniquenessOf */.Gq)(key), 'its name suggests a key')] : [];
}
/** Numbering the rows of each key and keeping them all, as `is_latest` does, says that the key repeats. */
function numbersRepeats(key, { outputs, query }) {
    const filtered = query ? (0,sql_rows/* conditionsMet */.lB)(query.rows).map(grain_key/* dedupeWindow */.u) : [];
    const own = outputs.filter(({ column }) => (0,rules_names/* withoutSourceLabels */.tM)(key).includes(column.name));
    return outputs.some(({ value }) => {
        const window = value && (value.kind === 'window' ? value : (0,grain_key/* dedupeWindow */.u)(value));
        if (window?.name !== 'row_number' || filtered.includes(window))
            return false;
        return own.every((output) => output.value && window.partition.includes(output.value));
    });
}
/** As a report does for its total rows: such a null is meant. */
function writesNull(value) {
    if (value.kind === 'case')
        return (0,sql_values/* resultsOf */.qS)(value).some(writesNull);
    if (value.kind === 'union')
        return value.args.some(writesNull);
    return isNull(value) || (0,sql_values/* isCall */.nT)(value, 'nullif');
}
/** Tests that pin the grain. */
function draftKeys(studied) {
    const { grain, outputs, query, model } = studied;
    if (!grain)
        return likelyKey(studied);
    if (grain.guessed && numbersRepeats(grain.columns, studied))
        return [];
    // Nobody reads these but other models, so a test that only repeats the SQL must catch a fault.
    const isInternal = model.node.materialized === 'ephemeral' || (0,rules_names/* isIntermediate */.QJ)(model.node.name);
    const pin = (spec) => ({
        spec,
        // Rows repeated by mistake are few, and rows repeated by design are many: a guess tells them apart.
        basis: grain.doubted ? 'guess' : 'grain',
        author: 'rules',
        rationale: grain.reason,
        ...(grain.guessed && { byName: true }),
    });
    const own = (0,rules_names/* withoutSourceLabels */.tM)(grain.columns);
    const mayBeEmpty = optionalFinder(studied);
    const notNull = outputs
        .filter(({ column, value }) => own.includes(column.name) && !(value && (0,sql_values/* isNullableByJoin */.pe)(value)))
        .filter((output) => query?.rows.kind !== 'group' || !mayBeEmpty(output))
        .filter(({ value }) => !value || !writesNull(value))
        .map(({ column: { name }, value, origins }) => {
        const spec = { type: 'not_null', column: name };
        // A group for the rows with no country, say, may well be meant.
        if (!(0,rules_names/* looksLikeKey */.zC)(name) || grain.mayBeNull)
            return (0,guesses/* tentative */.Zm)(spec, 'it is part of the key');
        const isCopied = value !== null && isParentsColumn(value);
        const isOptional = isCopied && model.node.uniqueKey.length === 0;
        if (own.length > 1)
            return (isOptional ? guesses/* tentative */.Zm : guesses/* guess */.Iw)(spec, 'it is part of the key');
        const isTestedAbove = origins
            .flatMap(studied.testsOn)
            .some(({ type }) => type === 'not_null');
        if (isTestedAbove || (isInternal && isCopied))
            return { ...(0,guesses/* guess */.Iw)(spec, 'it is the key'), byName: true };
        // Where it is copied, many nulls are the parent's way and no fault of this model.
        return isCopied ? { ...pin(spec), byName: true } : pin(spec);
    });
    const unique = (0,key_columns/* uniquenessOf */.Gq)(grain.columns);
    const isEnsured = query !== null && (query.rows.kind === 'group' || query.rows.kind === 'table');
    return [isInternal && isEnsured ? { ...pin(unique), basis: 'guess' } : pin(unique), ...notNull];
}

// EXTERNAL MODULE: ./.cache/compiled/stages/draft/ids.js
var ids = __webpack_require__(58570);
;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/parts.js


function firstOfEachParent(items, most) {
    return items.filter(({ parent }, at) => items.slice(0, at).filter((other) => other.parent.name === parent.name).length < most);
}
/** The column's name as part of an alias, or its place where the name would need quotes. */
function aliasOf(side, { name }, at) {
    return `${side}_${/^\w{1,50}$/.test(name) ? name : at + 1}`;
}
/**
 * One test for all the columns that are computed from the same rows, and one for each in case
 * some do not hold. A column that another run may compute otherwise stays out of the whole.
 */
function wholesAndParts(columns, rowsOf, testOf, model) {
    const { whyUnproven } = (0,every_run/* everyRunOf */._)(model);
    const parts = columns.map((column) => ({ column, test: testOf([column]) }));
    const lasting = trueOfEveryRun(parts.map(({ test }) => test), model).filter((test) => whyUnproven(test) === null);
    const sure = parts.filter(({ test }) => lasting.includes(test)).map(({ column }) => column);
    const wholes = sure.flatMap((column) => {
        const [first, ...others] = sure.filter((other) => rowsOf(other) === rowsOf(column));
        const all = [column, ...others];
        return first === column && others.length > 0 ? { all, test: testOf(all) } : [];
    });
    return [
        ...wholes.map(({ test }) => test),
        ...parts.map(({ column, test }) => {
            const whole = wholes.find(({ all }) => all.includes(column));
            return whole ? { ...test, partOf: whole.test.spec } : test;
        }),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/path.js





/** The one table that the term is read from. `count(*)` counts the rows that drive its group. */
function tableOf({ term, summed }) {
    const tables = new Set((0,sql_values/* partsOf */.CI)([term]).flatMap((part) => (part.kind === 'column' ? [part.table] : [])));
    if (tables.size > 0)
        return tables.size === 1 ? ([...tables][0] ?? null) : null;
    let rows = summed.at(-1);
    while (rows && rows.kind !== 'table')
        rows = (0,sql_rows/* inputsOf */.Vc)(rows)[0];
    return rows ?? null;
}
/** The steps from the output down to the table. */
function pathTo(table, rows) {
    const next = (0,sql_rows/* inputsOf */.Vc)(rows).find((input) => (0,sql_rows/* stepsIn */.FZ)(input).includes(table));
    return next ? [rows, ...pathTo(table, next)] : [];
}
/** Whether a join on the way drops those of the table's rows that find no match. */
function needsMatches(table, rows) {
    return pathTo(table, rows).some((step) => step.kind === 'join' &&
        (step.type === 'inner' || (0,sql_rows/* stepsIn */.FZ)(sidesOf(step).other).includes(table)));
}
/** Whether the condition cannot be true of a row that an outer join left unmatched. */
function needsMatch(condition) {
    if ((0,sql_values/* isCall */.nT)(condition, 'and'))
        return condition.args.some(needsMatch);
    if ((0,sql_values/* isCall */.nT)(condition, 'or'))
        return condition.args.every(needsMatch);
    const [negated] = (0,sql_values/* isCall */.nT)(condition, 'not') ? condition.args : [];
    const [tested = condition] = negated && (0,sql_values/* isCall */.nT)(negated, 'is_null') ? negated.args : [];
    return (0,sql_values/* isNullableByJoin */.pe)(tested);
}
/** As `case when status = 'paid' then 1 else 0 end` does, where `status` is from a left join. */
function addsNothingUnmatched(term) {
    if (term.kind !== 'case')
        return (0,sql_values/* isNullableByJoin */.pe)(term);
    const fallback = term.args.at(-1);
    return ((0,sql_values/* isLiteral */.c$)(fallback, 0) || (0,sql_values/* isLiteral */.c$)(fallback, null)) && (0,sql_values/* whensOf */.NH)(term).every(needsMatch);
}
/** The filters between a table and the output, if each row that meets them counts exactly once. */
function filtersOnWay(rows, table, measure, context) {
    if (rows === table)
        return [];
    const next = (0,sql_rows/* inputsOf */.Vc)(rows).find((input) => (0,sql_rows/* stepsIn */.FZ)(input).includes(table));
    const below = next ? filtersOnWay(next, table, measure, context) : null;
    if (!next || !below)
        return null;
    switch (rows.kind) {
        case 'filter':
            return [...below, ...realConditions(rows.conditions)];
        case 'group':
            return rows.by === 'group by' && measure.summed.includes(rows.input) ? below : null;
        case 'join':
            return (next === sidesOf(rows).main ? keepsEachRow : takesEachRow)(rows, context)
                ? below
                : null;
        default:
            return null;
    }
}
/** Whether each joined row is meant to land on one row of the driving side, as payments on orders. */
function takesEachRow(join, context) {
    const { main, mainValues } = sidesOf(join);
    const key = context.keyOf(main, []);
    const isPlain = join.type !== 'filter' && join.conditions.length === join.pairs.length;
    const isWhole = isUnfiltered(drivingRows(main, context));
    return (isPlain && isWhole && key !== null && key.values.length > 0 && (0,carriers/* covers */.hU)(mainValues, key.values));
}
function drivingRows(rows, context) {
    const isKept = rows.kind === 'join' && keepsEachRow(rows, context);
    return isKept ? drivingRows(sidesOf(rows).main, context) : rows;
}
/** Null unless each of the parent's rows that meets the conditions reaches `rows` exactly once. */
function inParent(measure, rows, studied, context) {
    const table = tableOf(measure);
    const parent = table && parentOf(table, studied);
    const filters = table && filtersOnWay(rows, table, measure, context);
    const conditions = parent && filters && parent.restate(filters);
    const [term] = parent?.restate([measure.term], addsNothingUnmatched(measure.term)) ?? [];
    if (!table || !parent || !conditions || term === undefined)
        return null;
    return { parent, conditions, term, needsMatches: needsMatches(table, rows) };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/totals-sql.js





const sourceSql = ({ parent, conditions }) => parent.reference + whereClause(conditions);
const sourceWords = ({ parent, conditions }) => (0,words/* code */.aY)(parent.name) + whereWords(conditions);
function mismatch(actual, expected, total) {
    const { isExact, mayBeFloat, rounding } = total;
    if (rounding === 0)
        return differs(actual, expected, isExact && !mayBeFloat);
    return `${differs(actual, expected, false)} + parent_rows * ${Number(rounding.toFixed(6))}`;
}
const rowsIfRounded = (totals, separator) => totals.some(({ rounding }) => rounding > 0) ? `,${separator}count(*) as parent_rows` : '';
/** An accepted or declined test is known again by these, whether it compares totals or keys. */
function nameOfTotals([{ column, parent }, second]) {
    return second
        ? { slug: slugOf('totals_match', parent.name), column: null }
        : { slug: slugOf(column.name, 'matches', parent.name), column: column.name };
}
function singleSql(total) {
    return `with expected as (
    select coalesce(${total.aggregate}, 0) as total${rowsIfRounded([total], ' ')} from ${sourceSql(total)}
),

actual as (
    select coalesce(sum(${total.column.sql}), 0) as total from {{ this }}
)

select actual.total as actual_total, expected.total as expected_total
from actual
cross join expected
where ${mismatch('actual.total', 'expected.total', total)}`;
}
function combinedSql(totals) {
    const select = (side, aggregateOf) => totals
        .map((total, at) => `        coalesce(${aggregateOf(total)}, 0) as ${aliasOf(side, total.column, at)}`)
        .join(',\n');
    const mismatches = totals.map((total, at) => mismatch(aliasOf('actual', total.column, at), aliasOf('expected', total.column, at), total));
    return `with expected as (
    select
${select('expected', ({ aggregate }) => aggregate)}${rowsIfRounded(totals, '\n        ')}
    from ${sourceSql(totals[0])}
),

actual as (
    select
${select('actual', ({ column }) => `sum(${column.sql})`)}
    from {{ this }}
)

select *
from actual
cross join expected
where ${mismatches.join('\n    or ')}`;
}
function testOf(totals) {
    const [first, second] = totals;
    const expected = first.aggregate === 'count(*)' ? 'the number of rows' : (0,words/* code */.aY)(first.aggregate);
    const claim = second
        ? `${someColumns(totals.map(({ column }) => column))} add up to their totals`
        : `${(0,words/* code */.aY)(first.column.name)} adds up to ${expected}`;
    return reconciliation({ ...nameOfTotals(totals), sql: second ? combinedSql(totals) : singleSql(first) }, `${claim} in ${sourceWords(first)}`, 'the SQL counts each of those rows once', totals.some(({ needsMatches }) => needsMatches));
}
function totalTest(totals) {
    const asExact = (total) => ({ ...total, mayBeFloat: false });
    const [first, ...others] = totals;
    return { ...testOf(totals), formerly: testOf([asExact(first), ...others.map(asExact)]).spec };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/extremes.js








const ORDERED = ['date', 'timestamp', 'integer', 'decimal', 'float'];
const extremes_MOST_IN_A_TEST = 4;
function beneath(value, end, summed = []) {
    const inner = (0,sql_values/* required */.mw)(value);
    const [operand, second] = inner.args;
    return inner.kind === 'aggregate' && inner.name === end && operand && !second
        ? beneath(operand, end, [...summed, inner.over])
        : { term: inner, summed };
}
/** A `min` or `max`, or the day of a timestamp: a coarser date moves the last of those. */
function endOf({ column, value }, { model }) {
    const inner = value && ORDERED.includes(column.kind) ? (0,sql_values/* required */.mw)(value) : null;
    if (inner?.kind === 'aggregate')
        return /^(min|max)$/.test(inner.name) ? inner.name : null;
    const operand = inner && momentOf(inner);
    const source = operand?.kind === 'column' &&
        model.parents
            .find(({ node }) => node.uniqueId === operand.table.nodeId)
            ?.columns.find(({ name }) => name.toLowerCase() === operand.name.toLowerCase());
    return source && source.kind === 'timestamp' ? 'max' : null;
}
function extremesTest(first, extremes) {
    const alias = (side, { column }, at) => aliasOf(side, column, at);
    const select = (side, valueOf) => extremes
        .map((each, at) => `${each.end}(${valueOf(each)}) as ${alias(side, each, at)}`)
        .join(', ');
    const mismatches = extremes.map((each, at) => {
        const [actual, expected] = [alias('actual', each, at), alias('expected', each, at)];
        return `${actual} <> ${expected} or (${actual} is null and ${expected} is not null)`;
    });
    const sql = `with expected as (
    select ${select('expected', ({ term }) => term)}
    from ${sourceSql(first)}
),

actual as (
    select ${select('actual', ({ column }) => column.sql)}
    from {{ this }}
)

select *
from actual
cross join expected
where ${mismatches.join('\n    or ')}`;
    const named = (0,words/* joinWords */.yZ)(extremes.map(({ end, column }) => (0,words/* code */.aY)(`${end}(${column.name})`)));
    return reconciliation({ slug: slugOf(first.column.name, 'extremes_match', first.parent.name), sql, column: null }, `${named} ${extremes.length > 1 ? 'match' : 'matches'} ${sourceWords(first)}`, 'the SQL takes it over all of those rows', first.needsMatches);
}
/** The earliest first order is the parent's earliest order. One test for all over the same rows. */
function draftExtremes(studied, rows, context) {
    const extremes = studied.outputs.flatMap((output) => {
        const end = endOf(output, studied);
        const found = end && output.value && inParent(beneath(output.value, end), rows, studied, context);
        return end && found ? [{ ...found, end, column: output.column }] : [];
    });
    return extremes.flatMap((extreme) => {
        const alike = extremes.filter((other) => sourceSql(other) === sourceSql(extreme));
        return alike[0] === extreme ? [extremesTest(extreme, alike.slice(0, extremes_MOST_IN_A_TEST))] : [];
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/kept-keys.js





function keptIn(rows, key) {
    switch (rows.kind) {
        case 'table':
            return key.kind === 'column' && key.table === rows
                ? [{ table: rows, key, conditions: [], isJoined: false }]
                : [];
        case 'filter':
            return keptIn(rows.input, key).map((kept) => ({
                ...kept,
                conditions: [...kept.conditions, ...realConditions(rows.conditions)],
            }));
        case 'join':
            return rows.type === 'left' || rows.type === 'right'
                ? keptIn(sidesOf(rows).main, key).map((kept) => ({ ...kept, isJoined: true }))
                : [];
        case 'group':
            return rows.keys.includes(key) ? keptIn(rows.input, key) : [];
        case 'union':
            return rows.branches.flatMap((branch, at) => {
                const own = rows.columns.includes(key) ? key.args[at] : undefined;
                return own ? keptIn(branch, own).map((kept) => ({ ...kept, isJoined: true })) : [];
            });
        default:
            return [];
    }
}
function keptTest(kept, { column }, studied) {
    const parent = parentOf(kept.table, studied);
    const [key, ...conditions] = parent?.restate([kept.key, ...kept.conditions]) ?? [];
    if (!parent || key === undefined)
        return [];
    const sql = `with expected as (
    select ${key} as expected_key from ${parent.reference}${whereClause(conditions)}
)

select expected.expected_key
from expected
left join {{ this }} actual on actual.${column.sql} = expected.expected_key
where expected.expected_key is not null and actual.${column.sql} is null`;
    return [
        reconciliation({ slug: slugOf('keeps_all', parent.name), sql, column: null }, `no ${(0,words/* code */.aY)(key)} of ${(0,words/* code */.aY)(parent.name)}${whereWords(conditions)} is lost`, 'its joins keep the rows that find no match'),
    ];
}
/** Where joins or a union add rows, the count says nothing, but no key of the parent may be lost. */
function draftKeptKeys(studied, rows, context) {
    const isParentsKey = ({ table, key }) => {
        const values = context.tableKeys(table)[0]?.values ?? [];
        const own = values.filter((value) => value.kind !== 'column' || !(0,source_labels/* isSourceLabel */.s)(value.name));
        return own.length === 1 && own[0] === key;
    };
    const tests = studied.outputs.flatMap((output) => (output.value ? keptIn(rows, output.value) : [])
        .filter((kept) => kept.isJoined && isParentsKey(kept))
        .flatMap((kept) => keptTest(kept, output, studied)));
    return [...new Map(tests.toReversed().map((test) => [test.asserts, test])).values()].reverse();
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/studied-model.js




const MAX_ORIGINS = 10;
function studyModel(model) {
    const { manifest } = model.project;
    const query = model.lineage.queryOf(model.node.uniqueId);
    const grains = createGrains(model);
    const grain = onColumns(grains.of(model.node), model.columns);
    const shapes = new Map(model.shape?.columns.map((shape) => [shape.name.toLowerCase(), shape]));
    function originsOf(value, room = MAX_ORIGINS) {
        const ref = value && room > 0 ? (0,sql_values/* passthroughOf */.G6)(value) : null;
        const node = ref && manifest.node(ref.nodeId);
        if (!ref || !node)
            return [];
        const earlier = model.lineage.queryOf(ref.nodeId)?.column(ref.column) ?? null;
        return [{ node, column: ref.column }, ...originsOf(earlier, room - 1)];
    }
    const outputs = model.columns
        .filter((column) => !column.nested)
        .map((column) => {
        const value = query?.column(column.name) ?? null;
        const origins = originsOf(value);
        return {
            column,
            value,
            categories: shapes.get(column.name.toLowerCase())?.categories ?? null,
            origins,
            isGrain: grain?.columns.includes(column.name) ?? false,
            descriptions: [{ node: model.node, column: column.name }, ...origins].flatMap((origin) => (0,draft_declared/* declaredColumn */.Tn)(origin.node, origin.column)?.description || []),
        };
    });
    const specs = new Map();
    function testsOn({ node, column }) {
        const byColumn = specs.get(node) ?? specsByColumn((0,draft_declared/* testedSpecs */.kl)(node, manifest));
        specs.set(node, byColumn);
        return byColumn.get(column.toLowerCase()) ?? [];
    }
    return { model, query, outputs, grain, grains, testsOn };
}
function specsByColumn(specs) {
    const byColumn = new Map();
    for (const spec of specs) {
        const key = (0,checks_specs/* columnOf */.uV)(spec)?.toLowerCase() ?? '';
        byColumn.set(key, [...(byColumn.get(key) ?? []), spec]);
    }
    return byColumn;
}
/** The column that is this very value, or is it wherever an outer join found a match. */
function outputOf(value, { outputs }) {
    return outputs.find((output) => output.value && (0,sql_values/* required */.mw)(output.value) === (0,sql_values/* required */.mw)(value));
}
/** Spells the grain as the model's columns are spelled. Null if it lacks one of them. */
function onColumns(grain, columns) {
    const names = grain?.columns.map((wanted) => columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())?.name);
    return grain && names?.every((name) => name !== undefined) ? { ...grain, columns: names } : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/newest.js










/** A column that the model copies from the row that was kept, and that tells it from the others. */
function witnessOf(window, { outputs }) {
    const table = (0,sql_rows/* drivingTable */.u8)(window.over);
    const copies = outputs.filter(({ column, value }) => {
        const inner = value && (0,sql_values/* required */.mw)(value);
        const isOwn = inner?.kind === 'column' && inner.table === table;
        const isComparable = /^(string|integer|decimal|date|timestamp|uuid)$/.test(column.kind);
        return (isOwn && isComparable && !window.partition.includes(inner) && !(0,source_labels/* isSourceLabel */.s)(column.name));
    });
    return (copies.find(({ value }) => value && (0,sql_values/* required */.mw)(value) === window.order[0]?.value) ??
        copies.find(({ column }) => (0,rules_names/* looksLikeKey */.zC)(column.name)) ??
        copies[0]);
}
function newestTest(window, studied, context) {
    const [order] = window.order;
    const witness = witnessOf(window, studied);
    const found = order && inParent({ term: order.value, summed: [] }, window.over, studied, context);
    if (!order || !found || !witness?.value || (0,sql_values/* isConstant */.VO)(order.value))
        return [];
    const partition = partitionOf(window, context).filter((value) => !(0,sql_values/* isConstant */.VO)(value));
    const shown = partition.flatMap((value) => shownAs(value, studied, context) ?? []);
    const [kept, ...keys] = found.parent.restate([(0,sql_values/* required */.mw)(witness.value), ...partition]) ?? [];
    if (kept === undefined || keys.length === 0 || shown.length < keys.length)
        return [];
    const source = found.parent.reference + whereClause(found.conditions);
    const on = (pair) => keys.map((_key, at) => pair(`key_${at + 1}`, at)).join(' and ');
    const columns = keys.map((key, at) => `${key} as key_${at + 1}`).join(', ');
    const partitioned = keys.map((_key, at) => `key_${at + 1}`).join(', ');
    const sql = `with candidates as (
    select ${columns}, ${kept} as kept, ${found.term} as ranked_by
    from ${source}
),

best as (
    select ${partitioned}, ${order.descending ? 'max' : 'min'}(ranked_by) as ranked_by
    from candidates
    group by ${partitioned}
)

select ${shown.map(({ column }) => `actual.${column.sql}`).join(', ')}
from {{ this }} actual
inner join best
    on ${on((key, at) => `best.${key} = actual.${shown[at]?.column.sql}`)}
left join candidates
    on ${on((key) => `candidates.${key} = best.${key}`)}
    and candidates.ranked_by = best.ranked_by
    and candidates.kept = actual.${witness.column.sql}
where best.ranked_by is not null and actual.${witness.column.sql} is not null and candidates.kept is null`;
    const each = (0,words/* joinWords */.yZ)(keys.filter((key) => !(0,source_labels/* isSourceLabel */.s)(key)).map(words/* code */.aY));
    return [
        reconciliation({
            slug: slugOf(order.descending ? 'last' : 'first', 'row_wins', found.parent.name),
            sql,
            column: null,
        }, `the row of ${(0,words/* code */.aY)(found.parent.name)} with the ${order.descending ? 'greatest' : 'least'} ${(0,words/* code */.aY)(found.term)} wins for each ${each}`, 'the SQL keeps one row for each'),
    ];
}
function shownAs(value, studied, context) {
    const [name] = context.outputsFor(value);
    return outputOf(value, studied) ?? studied.outputs.find(({ column }) => column.name === name);
}
/** Where the SQL keeps one row for each key, it is the newest, or whichever its order puts first. */
function draftNewestWins(studied, rows, context) {
    const conditions = (0,sql_rows/* stepsIn */.FZ)(rows).flatMap((step) => step.kind === 'filter' || step.kind === 'join' ? step.conditions : []);
    const windows = new Set(conditions.flatMap((condition) => (0,grain_key/* dedupeWindow */.u)(condition) ?? []));
    return [...windows].flatMap((window) => newestTest(window, studied, context));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/additive.js



const EXACT = ['integer', 'decimal'];
const NUMERIC = [...EXACT, 'float', 'unknown'];
const MONEY = /amount|subtotal|price|discount|revenue|cost|tax|fee|spen[dt]|balance/i;
/** The scale of a cast is not known here. Coarser than cents, the total will not hold today. */
const DECIMALS_OF_A_CAST = 2;
/** A quotient of exact numbers is rounded too, on some warehouses to six decimals. */
const ROUNDING_OF_A_QUOTIENT = 0.000001;
function decimalsKept(value) {
    if (value.kind !== 'call')
        return null;
    if (value.name === 'cast')
        return /dec|numeric|number|float|double|real/.test(value.detail ?? '')
            ? DECIMALS_OF_A_CAST
            : null;
    const [, places] = value.args;
    if (value.name !== 'round' || (places && places.kind !== 'literal'))
        return null;
    return Number(places?.value ?? 0);
}
function fillsZero(value) {
    return ((0,sql_values/* isCall */.nT)(value, 'coalesce') && (0,sql_values/* isLiteral */.c$)(value.args[1], 0)) || (0,sql_values/* isCall */.nT)(value, 'zeroifnull');
}
/** Looks beneath the sums, defaults, divisions and rounding that take a term to the output. */
function additive(value, node, outer = { summed: [], divisor: 1, rounding: 0 }) {
    const [operand, second] = value.args;
    const plain = { ...outer, operation: 'sum', term: value };
    if (!operand)
        return plain;
    const inner = (change) => additive(operand, node, { ...outer, ...change });
    if (value.kind === 'optional' || fillsZero(value))
        return inner({});
    if ((0,sql_values/* isCall */.nT)(value, 'neg'))
        return inner({ divisor: -outer.divisor });
    const by = (0,sql_values/* isCall */.nT)(value, 'div') && second?.kind === 'literal' ? second.value : null;
    if (typeof by === 'number' && by !== 0 && (0,written/* isWrittenOut */.a)(by, node))
        return inner({ divisor: outer.divisor * by });
    const decimals = decimalsKept(value);
    if (decimals !== null)
        return inner({ rounding: outer.rounding + 0.5 / 10 ** decimals });
    if (value.kind !== 'aggregate' || value.distinct || second)
        return plain;
    const summed = [...outer.summed, value.over];
    if (value.name === 'sum')
        return inner({ summed });
    return value.name === 'count'
        ? { ...outer, operation: 'count', term: (0,sql_values/* required */.mw)(operand), summed }
        : plain;
}
/** An amount that the model takes from a parent's row as it is, or rescaled. */
function isCopiedAmount({ name, kind }, { summed, term }) {
    return (summed.length === 0 && term.kind === 'column' && kind !== 'unknown' && (0,rules_names/* looksLikeMeasure */.mi)(name));
}
function expectationOf(column, measure, termSql) {
    const { operation, term, divisor } = measure;
    const countsRows = operation === 'count' && term.kind === 'literal';
    const size = Math.abs(divisor);
    const division = size === 1 ? '' : ` / ${Number.isInteger(size) ? size.toFixed(1) : size}`;
    return {
        aggregate: `${divisor < 0 ? '-' : ''}${operation}(${countsRows ? '*' : termSql})${division}`,
        isExact: EXACT.includes(column.kind) && size === 1,
        mayBeFloat: column.kind === 'integer' && operation === 'sum' && MONEY.test(column.name),
        rounding: measure.rounding + (size === 1 ? 0 : ROUNDING_OF_A_QUOTIENT),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/attached.js







/** The conditions besides its keys, such as `and payments.kind = 'refund'`. */
function otherConditions({ conditions, pairs }) {
    const isPair = (condition) => (0,sql_values/* isCall */.nT)(condition, 'eq') &&
        pairs.some(({ left, right }) => [left, right].every((side) => condition.args.includes(side)));
    return realConditions(conditions.filter((condition) => !isPair(condition)));
}
/** Whether a GROUP BY after the join gives one row for each key, from each joined row once. */
function isRegroupedByKey(join, above, over, context) {
    const { main, other, mainValues } = sidesOf(join);
    const at = above.findIndex((step) => step.kind === 'group' && step.input === over);
    const group = above[at];
    const key = context.keyOf(main, []);
    if (group?.kind !== 'group' || !key || !(0,carriers/* covers */.hU)(mainValues, key.values))
        return false;
    const joined = (0,sql_rows/* stepsIn */.FZ)(other);
    const splitsKey = (0,sql_values/* partsOf */.CI)(group.keys).some((part) => part.kind === 'column' && joined.includes(part.table));
    const between = above.slice(at + 1);
    return (!splitsKey &&
        between.every((step) => step.kind === 'join' && step.type === 'left' && keepsEachRow(step, context)));
}
function attachedBy(join, above, measure, studied, context) {
    const { other, mainValues, otherValues } = sidesOf(join);
    const [later, second] = measure.summed.filter((rows) => !(0,sql_rows/* stepsIn */.FZ)(other).includes(rows));
    const givesOneValue = later
        ? !second && isRegroupedByKey(join, above, later, context)
        : readJoin(join, [], context).role === 'lookup';
    const found = givesOneValue ? inParent(measure, other, studied, context) : null;
    const conditions = found?.parent.restate(otherConditions(join));
    const theirs = found?.parent.restate(otherValues);
    if (!found || !conditions || !theirs)
        return null;
    const keys = mainValues.flatMap((value, at) => {
        const output = outputOf(value, studied);
        // Behind a later outer join the key may be missing where the measure is not, or the reverse.
        const isSame = output?.value === value || output?.value === (0,sql_values/* required */.mw)(value);
        return output && isSame ? { output, inParent: theirs[at] ?? '' } : [];
    });
    if (keys.length === 0 || keys.length < mainValues.length)
        return null;
    return { ...found, conditions: [...found.conditions, ...conditions], keys };
}
/**
 * Null unless each row of the model holds the measure of just those rows of a parent that have its
 * key. That stays true when the parent has orphans, or the model leaves keys out, as no total does.
 */
function attached(measure, rows, studied, context) {
    const table = tableOf(measure);
    const path = table ? pathTo(table, rows) : [];
    for (const [at, step] of path.entries()) {
        if (step.kind === 'union')
            return null;
        if (step.kind !== 'join' || !['left', 'right', 'inner'].includes(step.type))
            continue;
        if ((path[at + 1] ?? table) !== sidesOf(step).other)
            continue;
        return attachedBy(step, path.slice(0, at), measure, studied, context);
    }
    return null;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/per-key.js








const MOST_OF_A_PARENT = 12;
const MOMENTS = ['date', 'timestamp'];
const isMoment = ({ column }) => MOMENTS.includes(column.kind);
function readingOf(column, value, { model }) {
    const sum = additive(value, model.node);
    const isNumber = NUMERIC.includes(column.kind);
    if (isNumber && (sum.summed.length > 0 || isCopiedAmount(column, sum)))
        return { measure: sum, expectation: (term) => expectationOf(column, sum, term) };
    const { term: aggregate, divisor, rounding } = sum;
    const [operand, second] = aggregate.args;
    if (aggregate.kind !== 'aggregate' || !operand || second || divisor !== 1)
        return null;
    const isKnown = aggregate.distinct ? /^count$/ : /^(min|max)$/;
    if (!isKnown.test(aggregate.name) || !(isNumber || MOMENTS.includes(column.kind)))
        return null;
    return {
        measure: { term: (0,sql_values/* required */.mw)(operand), summed: [aggregate.over] },
        expectation: (term) => ({
            aggregate: `${aggregate.name}(${aggregate.distinct ? 'distinct ' : ''}${term})`,
            isExact: rounding === 0,
            rounding,
        }),
    };
}
function wrongSql(figure, expected) {
    const actual = figure.column.sql;
    const isLoose = !figure.isExact || figure.mayBeFloat || figure.rounding > 0;
    if (isMoment(figure) || (figure.isFilled && !isLoose))
        return `${actual} is distinct from ${expected}`;
    return figure.isFilled
        ? `${actual} is null or ${mismatch(actual, expected, figure)}`
        : mismatch(`coalesce(${actual}, 0)`, expected, figure);
}
function perKeySql(figures) {
    const [first] = figures;
    const keys = first.keys.map(({ output: { column }, inParent }, at) => ({
        actual: `actual.${column.sql}`,
        alias: aliasOf('key', column, at),
        inParent,
    }));
    const named = figures.map((figure, at) => ({
        figure,
        alias: aliasOf('expected', figure.column, at),
    }));
    const expected = [
        ...keys.map(({ inParent, alias }) => `${inParent} as ${alias}`),
        ...named.map(({ figure, alias }) => `${figure.aggregate} as ${alias}`),
    ];
    const isRounded = figures.some(({ rounding }) => rounding > 0);
    const compared = [
        ...new Set([
            ...keys.map(({ actual }) => actual),
            ...figures.map(({ column }) => `actual.${column.sql}`),
        ]),
        ...named.map(({ figure, alias }) => isMoment(figure) ? `expected.${alias}` : `coalesce(expected.${alias}, 0) as ${alias}`),
        ...(isRounded ? ['coalesce(expected.parent_rows, 0) as parent_rows'] : []),
    ];
    return `with expected as (
    select
        ${expected.join(',\n        ')}${rowsIfRounded(figures, '\n        ')}
    from ${sourceSql(first)}
    group by ${keys.map((_key, at) => at + 1).join(', ')}
),

compared as (
    select
        ${compared.join(',\n        ')}
    from {{ this }} actual
    left join expected
        on ${keys.map(({ alias, actual }) => `expected.${alias} = ${actual}`).join('\n        and ')}
)

select *
from compared
where ${named.map(({ figure, alias }) => wrongSql(figure, alias)).join('\n    or ')}`;
}
function perKeyTest(figures) {
    const [first, second] = figures;
    const claim = second
        ? `${someColumns(figures.map(({ column }) => column))} match`
        : `${(0,words/* code */.aY)(first.column.name)} matches ${(0,words/* code */.aY)(first.aggregate)} in`;
    const each = keyWords(first.keys.map(({ output }) => output.column.name));
    return reconciliation({ ...nameOfTotals(figures), sql: perKeySql(figures) }, `${claim} ${sourceWords(first)} for each ${each}`, 'the SQL joins those rows to it by that key', first.needsMatches);
}
/** Figures that a join brings in, checked key by key. `covered` are the columns that this tests. */
function draftPerKey(studied, rows, context) {
    const figureOf = ({ column, value }) => {
        const reading = value && readingOf(column, value, studied);
        const found = reading && attached(reading.measure, rows, studied, context);
        if (!value || !reading || !found)
            return [];
        return [{ ...found, ...reading.expectation(found.term), column, isFilled: fillsZero(value) }];
    };
    const figures = studied.outputs.flatMap(figureOf);
    const rowsOf = (figure) => [
        sourceSql(figure),
        ...figure.keys.flatMap((key) => [key.inParent, key.output.column.name]),
    ].join();
    const tested = firstOfEachParent(figures, MOST_OF_A_PARENT);
    return {
        tests: wholesAndParts(tested, rowsOf, perKeyTest, studied.model),
        covered: figures.map(({ column }) => column),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/row-count.js










/** `isGrouped`: a GROUP BY follows, which takes back the rows that a left join adds. */
function counted(rows, context, isGrouped = false) {
    switch (rows.kind) {
        case 'table':
            return { table: rows, before: [], groups: null, after: [] };
        case 'join':
            return (isGrouped && rows.type === 'left') || keepsEachRow(rows, context)
                ? counted(sidesOf(rows).main, context, isGrouped)
                : null;
        case 'filter':
            return filtered(rows.input, realConditions(rows.conditions), context);
        case 'group': {
            const input = counted(rows.input, context, true);
            const groups = context.keyOf(rows, [])?.values ?? [];
            return input && input.after.length === 0 && isCoarser(groups, input)
                ? { ...input, groups }
                : null;
        }
        default:
            return null;
    }
}
function isCoarser(groups, input) {
    return groups.length > 0 && groups.every((value) => input.groups?.includes(value) ?? true);
}
function filtered(rows, conditions, context) {
    const input = counted(rows, context);
    if (!input)
        return null;
    const [window, second] = conditions.flatMap((condition) => (0,grain_key/* dedupeWindow */.u)(condition) ?? []);
    const others = conditions.filter((condition) => !(0,grain_key/* dedupeWindow */.u)(condition));
    if (!window) {
        const list = input.groups ? 'after' : 'before';
        return { ...input, [list]: [...input[list], ...others] };
    }
    const groups = (0,grain_key/* varying */.P)(partitionOf(window, context), []);
    const numbered = second || input.groups || groups.length === 0 ? null : counted(window.over, context);
    if (numbered?.table !== input.table)
        return null;
    // A filter that comes after the numbering can remove the one row that a group keeps.
    const later = input.before.filter((condition) => !numbered.before.includes(condition));
    return { ...numbered, groups, after: [...later, ...others] };
}
/** Then the parent cannot tell the keys of two sources apart. */
function labelsSourcesItself(table, { outputs }) {
    const hasLabel = outputs.some(({ column }) => (0,source_labels/* isSourceLabel */.s)(column.name));
    return hasLabel && ![...table.columns.keys()].some(source_labels/* isSourceLabel */.s);
}
/** Counts that say no more than the SQL does, or would race with the loader. */
function isIdle(rows, count, parent, { model }) {
    const kinds = (0,sql_rows/* stepsIn */.FZ)(rows).map(({ kind }) => kind);
    if (kinds.includes('join'))
        return false;
    // A scratch view shows the source as it is now, and a table as it was when it was built.
    const isLive = (0,rules_names/* isScratch */.$h)(parent.name) && model.node.materialized === 'table';
    const isInternal = (0,rules_names/* isIntermediate */.QJ)(model.node.name);
    return count.groups === null ? isLive : isInternal && !kinds.includes('filter');
}
/** One row for each row, or each key, of the parent that drives the model. */
function draftRowCount(studied, rows, context) {
    const count = counted(rows, context);
    const parent = count && parentOf(count.table, studied);
    if (!count || !parent || (count.groups && labelsSourcesItself(count.table, studied)))
        return null;
    if (isIdle(rows, count, parent, studied))
        return null;
    const before = parent.restate(count.before);
    const groups = parent.restate(count.groups ?? []);
    const after = parent.restate(count.after);
    if (!before || !groups || !after)
        return null;
    const each = groups.length > 0 ? `${keyWords(groups)} in` : 'row of';
    const asserts = `one row for each ${each} ${(0,words/* code */.aY)(parent.name)}${whereWords([...before, ...after])}`;
    const slug = slugOf('rows_match', parent.name);
    const sql = after.length > 0
        ? boundsSql(parent, before, groups, after)
        : countSql(parent, before, groups, '<>');
    return reconciliation({ slug, sql, column: null }, asserts, 'nothing in the SQL should add or lose rows', needsMatches(count.table, rows));
}
/** Left joins that may add rows on purpose still lose none. */
function draftRowFloor(studied, rows, context) {
    const count = rows.kind === 'join' ? counted(rows, context, true) : null;
    const parent = count?.groups === null ? parentOf(count.table, studied) : null;
    const conditions = count && parent?.restate(count.before);
    if (!count || !parent || !conditions)
        return [];
    return [
        reconciliation({
            slug: slugOf('keeps_all', parent.name),
            sql: countSql(parent, conditions, [], '<'),
            column: null,
        }, `no fewer rows than ${(0,words/* code */.aY)(parent.name)}${whereWords(conditions)}`, 'its joins keep the rows that find no match', needsMatches(count.table, rows)),
    ];
}
function countSql(parent, conditions, groups, isWrong) {
    const source = `${parent.reference}${whereClause(conditions)}`;
    const keys = groups.map((key, at) => (/^\w+$/.test(key) ? key : `${key} as key_${at + 1}`));
    const expected = groups.length > 0
        ? `parent_keys as (
    select distinct ${keys.join(', ')}
    from ${source}
),

expected as (
    select count(*) as row_count from parent_keys
)`
        : `expected as (
    select count(*) as row_count from ${source}
)`;
    return `with ${expected},

actual as (
    select count(*) as row_count from {{ this }}
)

select actual.row_count as actual_rows, expected.row_count as expected_rows
from actual
cross join expected
where actual.row_count ${isWrong} expected.row_count`;
}
/** Whichever copy of a key is kept, the key stays if all its copies pass and goes if none does. */
function boundsSql(parent, before, groups, after) {
    const passes = `case when ${allOf(after)} then 1 else 0 end`;
    return `with parent_keys as (
    select
        min(${passes}) as all_copies_pass,
        max(${passes}) as any_copy_passes
    from ${parent.reference}${whereClause(before)}
    group by ${groups.join(', ')}
),

expected as (
    select sum(all_copies_pass) as fewest_rows, sum(any_copy_passes) as most_rows from parent_keys
),

actual as (
    select count(*) as row_count from {{ this }}
)

select actual.row_count as actual_rows, expected.fewest_rows, expected.most_rows
from actual
cross join expected
where actual.row_count not between expected.fewest_rows and expected.most_rows`;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/totals.js





const MOST_SUMMED_OF_A_PARENT = 12;
const MOST_COPIED_OF_A_PARENT = 3;
/** Totals that the SQL carries over from a parent: its sums and counts, and copied amounts. */
function draftTotals(studied, rows, context) {
    const measures = studied.outputs.flatMap(({ column, value }) => value && NUMERIC.includes(column.kind)
        ? { column, measure: additive(value, studied.model.node) }
        : []);
    const totalsOf = (wanted) => wanted.flatMap(({ column, measure }) => {
        const found = inParent(measure, rows, studied, context);
        return found ? { ...found, column, ...expectationOf(column, measure, found.term) } : [];
    });
    const summed = measures
        .filter(({ measure }) => measure.summed.length > 0)
        // Plain sums first: they are the ones that a reader would check by hand.
        .sort((a, b) => a.measure.term.args.length - b.measure.term.args.length);
    // What `select *` carries along is not written here, so no edit here could spoil it.
    const copied = measures.filter(({ column, measure }) => isCopiedAmount(column, measure) && (0,patterns/* mentions */.wy)(studied.model.node.rawCode, column.name));
    const totals = [
        ...firstOfEachParent(totalsOf(summed), MOST_SUMMED_OF_A_PARENT),
        ...firstOfEachParent(totalsOf(copied), MOST_COPIED_OF_A_PARENT),
    ];
    return wholesAndParts(totals, sourceSql, totalTest, studied.model);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/reconcile/index.js








/** Whoever declined the test of the same name in 0.1.0 has declined this one. */
function inPlaceOf(earlier) {
    return (test) => {
        const former = earlier.find((other) => (0,ids/* slugIn */.XB)(other) === (0,ids/* slugIn */.XB)(test));
        return former ? { ...test, formerly: former.formerly ?? former.spec } : test;
    };
}
/** Tests that compare the model with a parent. They see lost rows and wrong values. */
function draftReconciliations(studied) {
    const { model, query, grains, outputs } = studied;
    if (!query)
        return [];
    const context = grains.keyContext(model.node, query);
    const rowCount = draftRowCount(studied, query.rows, context);
    const unlabelled = draftRowCount(studied, query.rows, { ...context, outputsFor: () => [] });
    const exact = rowCount
        ? [rowCount].map(inPlaceOf(unlabelled ? [unlabelled] : []))
        : draftKeptKeys(studied, query.rows, context);
    const ofRows = exact.length > 0 ? exact : draftRowFloor(studied, query.rows, context);
    const perKey = draftPerKey(studied, query.rows, context);
    const rest = {
        ...studied,
        outputs: outputs.filter(({ column }) => !perKey.covered.includes(column)),
    };
    const tests = [
        ...ofRows.map((test) => ({ ...test, guardsRows: true })),
        ...perKey.tests.map(inPlaceOf(perKey.tests.length > 0 ? draftTotals(studied, query.rows, context) : [])),
        ...draftTotals(rest, query.rows, context),
        ...draftExtremes(rest, query.rows, context),
        ...draftNewestWins(studied, query.rows, context),
    ];
    return trueOfEveryRun(tests, model);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/sequences.js











function keepsRowsOf(rows, earlier) {
    if (rows === earlier)
        return true;
    if (rows.kind === 'filter')
        return realConditions(rows.conditions).length === 0 && keepsRowsOf(rows.input, earlier);
    return rows.kind === 'join' && rows.type === 'left' && keepsRowsOf(sidesOf(rows).main, earlier);
}
function sequenceOf(window, made, studied) {
    const [first] = window.order;
    const order = first && outputOf(first.value, studied);
    const partition = window.partition
        .filter((value) => !(0,sql_values/* isConstant */.VO)(value))
        .map((value) => outputOf(value, studied));
    const isWhole = studied.query !== null && keepsRowsOf(studied.query.rows, window.over);
    if (!first || !order || !isWhole || !partition.every((key) => key !== undefined))
        return null;
    const labels = studied.outputs.filter(({ column }) => (0,source_labels/* isSourceLabel */.s)(column.name));
    const keys = [...new Set([...partition, ...labels])].map(({ column }) => column);
    const names = (0,rules_names/* withoutSourceLabels */.tM)(keys.map(({ name }) => name));
    if (names.length === 0 || order.column.kind === 'boolean')
        return null;
    return {
        made: made.column,
        keys: keys.map(({ sql }) => sql),
        each: `for each ${(0,words/* joinWords */.yZ)(names.map(words/* code */.aY))}`,
        order: order.column,
        descending: first.descending,
    };
}
/** Exactly one row is first, and none comes before it. */
function firstIsWrong({ order, descending }, isFirst) {
    const end = descending ? 'max' : 'min';
    return `count(case when ${isFirst} then 1 end) <> 1
    or ${end}(case when ${isFirst} then ${order.sql} end) <> ${end}(${order.sql})`;
}
function claimOf(value, window, sequence) {
    const { made, order, descending, each } = sequence;
    const first = `the ${descending ? 'greatest' : 'least'} ${(0,words/* code */.aY)(order.name)} ${each}`;
    if (value !== window && window.name === 'row_number') {
        if (made.kind !== 'boolean')
            return null;
        return {
            broken: firstIsWrong(sequence, made.sql),
            asserts: `${(0,words/* code */.aY)(made.name)} marks one row, with ${first}`,
        };
    }
    if (window.name === 'row_number') {
        const broken = `${firstIsWrong(sequence, `${made.sql} = 1`)}\n    or max(${made.sql}) <> count(*)`;
        return { broken, asserts: `${(0,words/* code */.aY)(made.name)} counts from 1, starting at ${first}` };
    }
    if (!/^(lead|lag)$/.test(window.name) || window.args[0] !== window.order[0]?.value)
        return null;
    const isLater = (window.name === 'lead') !== descending;
    const crossed = `count(case when ${made.sql} ${isLater ? '<' : '>'} ${order.sql} then 1 end) > 0`;
    const isOpenEnded = value === window && window.args.every(({ kind }) => kind !== 'literal');
    return {
        broken: isOpenEnded ? `${crossed}\n    or count(${made.sql}) = count(*)` : crossed,
        asserts: `${(0,words/* code */.aY)(made.name)} is never ${isLater ? 'before' : 'after'} ${(0,words/* code */.aY)(order.name)}${isOpenEnded ? `, and is null once ${each}` : ''}`,
    };
}
function windowIn(value) {
    const [first, fallback] = (0,sql_values/* isCall */.nT)(value, 'coalesce') ? value.args : [value];
    if (first?.kind !== 'window')
        return (0,grain_key/* dedupeWindow */.u)(value);
    return !fallback || ((0,sql_values/* isConstant */.VO)(fallback) && first.name !== 'row_number') ? first : null;
}
/** What a window promises of each partition: one current row, a count from 1, periods in order. */
function draftSequences(studied) {
    const tests = studied.outputs.flatMap((output) => {
        const { column, value } = output;
        const window = value && windowIn(value);
        const sequence = window && sequenceOf(window, output, studied);
        const claim = value && window && sequence && claimOf(value, window, sequence);
        if (!sequence || !claim)
            return [];
        const keys = sequence.keys.join(', ');
        const sql = `select ${keys}\nfrom {{ this }}\ngroup by ${keys}\nhaving ${claim.broken}`;
        const slug = slugOf(column.name, 'follows', sequence.order.name);
        const spec = { type: 'custom_sql', slug, sql, column: column.name };
        return { ...(0,guesses/* tentative */.Zm)(spec, 'a window in the SQL makes it so'), asserts: claim.asserts };
    });
    return trueOfEveryRun(tests, studied.model);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/draft/rules/index.js














const RULES = [
    draftKeys,
    draftForeignKeys,
    draftCategories,
    draftNotNull,
    draftReconciliations,
    draftInvariants,
    draftSequences,
    draftGaps,
    draftFormulas,
];
/** Its rows are its parent's, as yet uncleaned, and its columns would only repeat the parent's docs. */
function isScratchCopy({ model: { node }, query }) {
    return (0,rules_names/* isScratch */.$h)(node.name) && node.declaredColumns.length === 0 && query?.rows.kind === 'table';
}
/** Drafts from the model's SQL, names and ancestors alone, whatever tests it already has. */
function draftByRules(model) {
    const studied = studyModel(model);
    if (isScratchCopy(studied))
        return merge/* EMPTY_DRAFT */.M;
    const tests = RULES.flatMap((rule) => rule(studied));
    return { tests, docs: draftDescriptions(studied), rejected: [] };
}
/** The key that the model is meant to have; null where that cannot be told. */
function grainOf(model) {
    const grain = onColumns(createGrains(model).of(model.node), model.columns);
    return grain && !grain.doubted ? grain.columns : null;
}


/***/ }),

/***/ 84412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ isScratch),
/* harmony export */   EF: () => (/* binding */ keepsVersions),
/* harmony export */   G6: () => (/* binding */ isSpine),
/* harmony export */   KD: () => (/* binding */ calendarKey),
/* harmony export */   MW: () => (/* binding */ thingOf),
/* harmony export */   QJ: () => (/* binding */ isIntermediate),
/* harmony export */   QW: () => (/* binding */ lineKey),
/* harmony export */   Sg: () => (/* binding */ linkKey),
/* harmony export */   Tk: () => (/* binding */ periodKey),
/* harmony export */   UT: () => (/* binding */ isBareKey),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   d5: () => (/* binding */ endsWith),
/* harmony export */   eQ: () => (/* binding */ suggestsParts),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   hJ: () => (/* binding */ FOREIGN_KEY),
/* harmony export */   lr: () => (/* binding */ entityOf),
/* harmony export */   mi: () => (/* binding */ looksLikeMeasure),
/* harmony export */   s7: () => (/* binding */ isNamedAfter),
/* harmony export */   tM: () => (/* binding */ withoutSourceLabels),
/* harmony export */   x6: () => (/* binding */ ownKeysByName),
/* harmony export */   zC: () => (/* binding */ looksLikeKey)
/* harmony export */ });
/* harmony import */ var _core_amounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32185);
/* harmony import */ var _core_source_labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42387);
/** What the names of models and columns suggest, by the conventions of dbt projects. */


function singularWords(text) {
    return new Set(text.trim().split(/\s+/).map(singular));
}
const LAYERS = singularWords('stg staging int fct fact dim base raw src source mart rpt seed f d');
/** Endings that leave a model's subject as it was. */
const QUALIFIERS = singularWords(`
  enriched enhanced extended joined final clean cleaned deduped deduplicated base tmp renamed
  unioned current latest incremental view table dim fact`);
/** A model so named holds several rows for each thing. */
const REPEATS = singularWords(`
  history hist snapshot version scd scd2 cdc changelog hourly daily weekly monthly quarterly yearly
  by per timeline spine bridge mapping xref`);
const LINKS = singularWords('link bridge mapping map xref association assignment membership to');
const PARTS = singularWords('row line item detail event log entry breakdown step day week month date');
const PERIODS = new Map(Object.entries({ daily: 'day', spine: 'day', weekly: 'week', monthly: 'month' }));
const KEY_ENDINGS = singularWords('id key uuid guid sk pk hk');
const OWN_KEYS = new Set([
    'id',
    'uuid',
    'pk',
    'sk',
    'surrogate_key',
    'unique_key',
    'primary_key',
    'row_id',
    'unique_id',
]);
const VERSION_COLUMN = /(valid|effective)_(from|to|start|end|until)|^_fivetran_(start|active)$|^snapshot_|^as_of|^is_(current|latest|most_recent)/i;
const LINE_NUMBER = /^(\w+_)?(index|line_(item_)?(number|num|no)|sequence(_number)?|seq)$/i;
const SLOT = /^(start_time(_utc)?|day_of_week|weekday)$/i;
/** A table with more than these besides its keys describes a thing of its own. */
const MOST_LINK_ATTRIBUTES = 3;
/** In a column's description. */
const FOREIGN_KEY = /\bforeign key\b|\bFK\b/i;
function singular(word) {
    if (word === 'people')
        return 'person';
    if (word.endsWith('ies'))
        return `${word.slice(0, -3)}y`;
    // Both sides of a comparison pass through here, so `status` and `statuses` need only agree.
    return word.replace(/(?<=s|x|ch|sh)es?$|(?<![su])s$/, '');
}
function wordsOf(name) {
    const spaced = name.replaceAll(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
    return spaced
        .split(/[^\p{L}\d]+/u)
        .filter(Boolean)
        .map(singular);
}
/** `stg_shop__order_items_v2` is about `shop order item`; `orders_with_tax` is about `order`. */
function subjectOf(modelName) {
    const all = wordsOf(modelName);
    const words = all.includes('with') ? all.slice(0, all.indexOf('with')) : all;
    const start = words.findIndex((word) => !LAYERS.has(word));
    const end = words.findLastIndex((word) => !QUALIFIERS.has(word) && !/^v\d+$/.test(word));
    return start < 0 ? [] : words.slice(start, end + 1);
}
/** The subject without the source system that `stg_stripe__charges` names first. */
function thingOf(modelName) {
    const thing = subjectOf(modelName.split('__').at(-1) ?? '');
    return thing.length > 0 ? thing : subjectOf(modelName);
}
/** Whether the model is plainly a list of what the key identifies: `fct_orders`, not `similar_orders`. */
function isNamedAfter(modelName, column) {
    const isCombined = wordsOf(modelName).some((word) => word === 'with' || word === 'joined');
    return !isCombined && thingOf(modelName).join() === entityOf(column).join();
}
/** Such as `id` or `surrogate_key`: a key that does not say of what. */
function isBareKey(column) {
    return OWN_KEYS.has(column.toLowerCase());
}
function looksLikeKey(column) {
    return KEY_ENDINGS.has(wordsOf(column).at(-1) ?? '') && !/s$/i.test(column);
}
/** What a key identifies: `order item` for `order_item_id`. Empty for any other column. */
function entityOf(column) {
    return looksLikeKey(column) ? wordsOf(column).slice(0, -1) : [];
}
function endsWith(words, ending) {
    return ending.length > 0 && words.slice(-ending.length).join() === ending.join();
}
/** Such as `stg_orders_tmp`: a step on the way to another model, and nobody's interface. */
function isScratch(modelName) {
    return /^te?mp_|_te?mp$/i.test(modelName);
}
function isIntermediate(modelName) {
    return /^int(ermediate)?_/i.test(modelName);
}
function suggestsRepeats(modelName) {
    return wordsOf(modelName).some((word) => REPEATS.has(word));
}
/** Such as `order_lines`: several rows for each order. */
function suggestsParts(modelName) {
    return suggestsRepeats(modelName) || wordsOf(modelName).some((word) => PARTS.has(word));
}
function keepsVersions(modelName, columns) {
    // A schedule has a row for each of its slots, all under one id.
    const hasSlots = thingOf(modelName).at(-1) === 'schedule' && columns.some((c) => SLOT.test(c));
    return (hasSlots || suggestsRepeats(modelName) || columns.some((column) => VERSION_COLUMN.test(column)));
}
/**
 * The columns whose names say that they identify the model's own rows, the most specific first.
 * `tag_id` is not one in `product_tags` if that has a `product_id` too.
 */
function ownKeysByName(modelName, columns) {
    const subject = subjectOf(modelName);
    const otherThings = new Set(columns.flatMap((column) => wordsOf(column).slice(0, 1)));
    for (const column of columns)
        for (const word of entityOf(column))
            otherThings.add(word);
    const namesSubject = (column) => {
        const entity = entityOf(column);
        const modifiers = subject.slice(0, subject.length - entity.length);
        const namesAnother = (word) => otherThings.has(word) || columns.some((other) => other !== column && isKeyFor(word, other));
        return endsWith(subject, entity) && !modifiers.some(namesAnother);
    };
    return [
        ...columns.filter(isBareKey).sort((a, b) => a.length - b.length),
        ...columns.filter(namesSubject).sort((a, b) => entityOf(b).length - entityOf(a).length),
    ];
}
/** As `professor_id` is for `professor`, and for `prof`. */
function isKeyFor(word, column) {
    const entity = entityOf(column).at(-1) ?? '';
    return entity === word || (word.length >= 3 && entity.startsWith(word));
}
/** The two keys of a table that does little but link them, as `product_tags` does. */
function linkKey(modelName, columns) {
    const words = thingOf(modelName).filter((word) => !LINKS.has(word));
    const keys = words.flatMap((word) => columns.find((column) => isKeyFor(word, column)) ?? []);
    const others = columns.filter((column) => !keys.includes(column) && !column.startsWith('_') && !(0,_core_source_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceLabel */ .s)(column));
    const isPair = words.length === 2 && new Set(keys).size === 2;
    const isBare = others.length <= MOST_LINK_ATTRIBUTES && !others.some(looksLikeKey);
    return isPair && isBare && !columns.some((name) => VERSION_COLUMN.test(name)) ? keys : null;
}
/** The header's key and the line's number, in a table such as `invoice_lines` or `order_discounts`. */
function lineKey(modelName, columns) {
    const words = thingOf(modelName);
    const headerKey = columns.find((column) => words.some((_word, at) => endsWith(words.slice(0, at), entityOf(column))));
    const number = columns.find((column) => LINE_NUMBER.test(column));
    return headerKey && number ? [headerKey, number] : null;
}
function withoutSourceLabels(columns) {
    return columns.filter((column) => !(0,_core_source_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceLabel */ .s)(column));
}
/** A table of consecutive dates, perhaps with a run of them for each account. */
function isSpine(modelName) {
    return /(^|_)(spine|calendar|dim_dates?|all_days|util_days)$/i.test(modelName);
}
/** The day column of a calendar. One with an `account_id` has a run of days for each account. */
function calendarKey(modelName, columns) {
    const isCalendar = /(^|_)((time|date)_spine|calendar|dim_dates?)$/i.test(modelName);
    const day = columns.find((column) => /^(date_day|calendar_date|date)$/i.test(column));
    const isPerThing = columns.some((column) => entityOf(column).some((word) => !PARTS.has(word)));
    return isCalendar && !isPerThing ? (day ?? null) : null;
}
/** The period and the thing of a model such as `shop_daily` or `monthly_revenue`, if it names both or has no thing. */
function periodKey(modelName, columns) {
    const words = thingOf(modelName);
    const unit = words.flatMap((word) => PERIODS.get(word) ?? [])[0];
    const spellings = new RegExp(`^(date_${unit}|${unit}|${unit}_(date|start)|calendar_date|date)$`, 'i');
    const period = unit && columns.find((column) => spellings.test(column));
    if (!period)
        return [];
    const keys = columns.filter((column) => looksLikeKey(column) && !isBareKey(column));
    const named = keys.filter((column) => words.includes(entityOf(column).at(-1) ?? ''));
    const things = named.length > 0 ? named.slice(0, 1) : keys;
    return things.length > 1 ? [] : [period, ...things, ...columns.filter(_core_source_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceLabel */ .s)];
}
function looksLikeMeasure(column) {
    return (0,_core_amounts_js__WEBPACK_IMPORTED_MODULE_1__/* .namedLikeAmount */ .F)(column) && !looksLikeKey(column);
}


/***/ }),

/***/ 68970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FM: () => (/* binding */ projectReader),
/* harmony export */   LI: () => (/* binding */ resolveInside),
/* harmony export */   Sj: () => (/* binding */ allLeadOut)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73140);




function isMissing(error) {
    return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}
/** Where a path leads once links are followed, whether or not the file exists yet. */
async function destinationOf(path) {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(path);
    }
    catch (error) {
        if (!isMissing(error))
            throw error;
    }
    const parent = await destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    const isDanglingLink = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).catch(() => null))?.isSymbolicLink();
    return isDanglingLink
        ? destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(parent, await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readlink)(path)))
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
/** The real, absolute path of a project's file. Throws where it lies outside the project. */
async function resolveInside(dir, path) {
    const destination = await destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, path));
    const fromProject = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(dir), destination);
    if (fromProject.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(fromProject)) {
        const what = `${path} leads out of the project.`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('path-outside-project', what, { where: path });
    }
    return destination;
}
async function allLeadOut(dir, paths) {
    const results = await Promise.allSettled(paths.map((path) => resolveInside(dir, path)));
    return results.every((each) => each.status === 'rejected' && each.reason instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1);
}
/** Reads each file once, and nothing outside the project: its text could end up in a review. */
function projectReader(dir) {
    async function read(path) {
        try {
            return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(await resolveInside(dir, path));
        }
        catch (cause) {
            if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1)
                throw cause;
            if (isMissing(cause))
                return null;
            const what = `Cannot read ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`;
            const fix = 'Check that it is a file, and that this user may read it.';
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('schema-file-invalid', what, { where: path, fix, cause });
        }
    }
    return (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_3__/* .onceEach */ .fF)(read);
}


/***/ }),

/***/ 97754:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q0: () => (/* binding */ existingIds),
/* harmony export */   QL: () => (/* binding */ sortExisting),
/* harmony export */   g4: () => (/* binding */ belongsTo),
/* harmony export */   kg: () => (/* binding */ existingLabel)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66643);
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68234);
/* harmony import */ var _checks_volume_as_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8323);
/* harmony import */ var _checks_volume_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53852);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);





function existingLabel({ spec, macro, name, column }) {
    if (spec)
        return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .testLabel */ .xW)(spec);
    if (macro === null)
        return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name);
    return column === null ? (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(macro) : `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(macro)} on ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(column)}`;
}
/** A singular test that reads several models belongs to the one furthest downstream. */
function belongsTo(test, { node, project }) {
    if (test.attachedTo !== null)
        return test.attachedTo === node.uniqueId;
    return !project.manifest
        .children(node.uniqueId)
        .some(({ uniqueId }) => test.dependsOn.includes(uniqueId));
}
function existingIds(tests) {
    const typeOf = (test) => test.macro ?? ((0,_checks_volume_as_of_js__WEBPACK_IMPORTED_MODULE_2__/* .writtenPeriod */ .dG)(test) ? _checks_volume_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .VOLUME_TEST */ .uK : 'custom_sql');
    const baseOf = (test) => {
        if (test.spec)
            return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .baseArtifactId */ .D8)(test.spec);
        return test.column === null
            ? `test.model.${typeOf(test)}`
            : `test.column.${test.column}.${typeOf(test)}`;
    };
    const bases = tests.map(baseOf);
    const collides = (base) => bases.indexOf(base) !== bases.lastIndexOf(base);
    return new Map(tests.map((test) => [
        test,
        collides(baseOf(test)) ? `${baseOf(test)}.${(0,_core_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hash8 */ .v)(test.uniqueId)}` : baseOf(test),
    ]));
}
function missingColumn(test, model) {
    if (model.columnsFrom !== 'warehouse' || test.attachedTo !== model.node.uniqueId)
        return undefined;
    const named = (test.spec && (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .columnsOf */ .PL)(test.spec)) ?? (test.column === null ? [] : [test.column]);
    // Anything but a plain name is an expression, which only the warehouse can check.
    return named.find((name) => /^["`]?\w+["`]?$/.test(name) && !(0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(model.columns, name));
}
function whyOnlyDbtKnows({ redefinition }) {
    return redefinition
        ? `The project redefines ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(redefinition.macro)}, and the manifest has no SQL for this test`
        : 'The manifest has no SQL for it';
}
/** Splits the project's own tests into those that can be run and those that cannot, with why. */
function sortExisting(tests, model) {
    const runnable = [];
    const skipped = [];
    for (const test of tests) {
        const { name } = test;
        const missing = missingColumn(test, model);
        const check = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_5__/* .existingCheck */ .EL)(test, model);
        if (missing !== undefined) {
            skipped.push({
                name,
                reason: 'missing-column',
                why: `The model does not build ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(missing)}.`,
            });
        }
        else if (check === null) {
            skipped.push({
                name,
                reason: 'not-compiled',
                why: `${whyOnlyDbtKnows(test)}; ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('dbt build')} or ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('dbt compile')} writes it.`,
            });
        }
        else {
            runnable.push({ test, check });
        }
    }
    return { runnable, skipped };
}


/***/ }),

/***/ 11706:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QM: () => (/* binding */ namesSource),
/* harmony export */   mx: () => (/* binding */ overwrite),
/* harmony export */   qp: () => (/* binding */ nodeName),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _rerun_input_statistics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30363);


function nodeName({ name, sourceName }) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(sourceName === null ? name : `${sourceName}.${name}`);
}
/** " in `amount`": the column that a place is part of, or else its CTE. */
function within({ column, cte }) {
    const name = column ?? cte;
    return name === null ? '' : ` in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}`;
}
/** Most projects read one source, and there its label tells no rows apart. */
function namesSource(pieces) {
    return pieces.some(({ name }) => /source_relation$/i.test(name ?? ''));
}
/** Gives one column another value in some of the parent's rows. */
function overwrite(input, target, value, rows = input.someRows) {
    const columns = input.table.columns
        .filter(({ nested }) => !nested)
        .map((column) => column === target
        ? `case when ${rows} then ${value} else ${(0,_rerun_input_statistics_js__WEBPACK_IMPORTED_MODULE_1__/* .inputColumn */ .v)(column)} end as ${column.sql}`
        : (0,_rerun_input_statistics_js__WEBPACK_IMPORTED_MODULE_1__/* .inputColumn */ .v)(column));
    return {
        input,
        column: target.name,
        apply: (from) => `(select ${columns.join(', ')} from ${from} sf_input)`,
    };
}


/***/ }),

/***/ 34879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GX: () => (/* binding */ unstableNotes),
/* harmony export */   N$: () => (/* binding */ obstacleFor),
/* harmony export */   bL: () => (/* binding */ shrinkingNotes),
/* harmony export */   i5: () => (/* binding */ stopNotes)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _faults_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11706);


const REASONS = {
    error: 'the warehouse refused its compiled SQL',
    timeout: `a run of its SQL took too long`,
    memory: 'a run of its SQL took too much memory',
    resources: 'the warehouse could not finish a run of its SQL',
    seconds: `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('probe.total_budget_seconds')} was used up`,
    bytes: `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('probe.max_bytes')} was used up`,
    'query-bytes': `a run of its SQL would bill more than ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('maximum_bytes_billed')}`,
};
function obstacleFor(stop) {
    return { obstacle: REASONS[stop] };
}
const FAULT_REASONS = {
    ...REASONS,
    invalid: 'the warehouse refuses the faulty SQL itself, so dbt would fail with no test',
    error: 'the warehouse refused the tests on the faulty rows',
    resources: 'the warehouse could not finish the query; `prune.scope: sample` makes it smaller',
    memory: 'the faulty SQL took far more memory than the model does',
    rows: 'the faulty SQL gave far more rows than the model does',
};
function stopNotes(stops) {
    return [...new Set(stops)].sort().map((stop) => {
        const left = stops.filter((other) => other === stop).length;
        return `Left out ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(left, 'fault')}: ${FAULT_REASONS[stop]}.`;
    });
}
function shrinkingNotes({ inputs }, shrinking) {
    const names = inputs
        .filter(({ table }) => shrinking.has(table.node.uniqueId))
        .map(({ table }) => (0,_faults_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeName */ .qp)(table.node));
    if (names.length === 0)
        return [];
    return [
        `Probed on a sample of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(names)} that keeps joins matching; row counts are the sample’s.`,
    ];
}
function unstableNotes(columns) {
    if (columns.length === 0)
        return [];
    const names = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(columns.map(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)));
    return [`Set aside ${names}, which changed between two runs with no fault.`];
}


/***/ }),

/***/ 32576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ createProbeCache),
  q: () => (/* binding */ prepareProbe)
});

// EXTERNAL MODULE: ./.cache/compiled/rerun/copies.js
var rerun_copies = __webpack_require__(40758);
// EXTERNAL MODULE: ./.cache/compiled/rerun/fingerprint.js
var fingerprint = __webpack_require__(85191);
// EXTERNAL MODULE: ./.cache/compiled/rerun/full-build.js + 1 modules
var full_build = __webpack_require__(13132);
// EXTERNAL MODULE: ./.cache/compiled/rerun/input-statistics.js
var input_statistics = __webpack_require__(30363);
// EXTERNAL MODULE: ./.cache/compiled/rerun/pseudo-columns.js
var pseudo_columns = __webpack_require__(87019);
// EXTERNAL MODULE: ./.cache/compiled/rerun/runner.js
var rerun_runner = __webpack_require__(31369);
// EXTERNAL MODULE: ./.cache/compiled/rerun/shrink.js
var shrink = __webpack_require__(43030);
;// CONCATENATED MODULE: ./.cache/compiled/rerun/samples.js



/** Storing reads every column once. A run reads only those it needs, which is seldom fewer than this. */
const COLUMNS_A_RUN = 4;
function createSamples(inputs, clients) {
    const { warehouse, budget, config } = clients;
    const stored = new Map();
    async function store({ table, from }, condition) {
        const sql = `select * from ${(0,shrink/* shrunk */.Q)(from, condition)} sf_sample`;
        const options = {
            timeoutSeconds: config.prune.test_timeout_seconds,
            remainingSeconds: () => budget.secondsLeft(),
            purpose: 'probe',
        };
        const kept = await budget.timed(() => warehouse.materialise(sql, options)).catch(rerun_runner/* stopFor */.aq);
        stored.set(table.node.uniqueId, typeof kept === 'string' ? null : kept);
    }
    return {
        async keep(shrinking, runs) {
            for (const input of (0,rerun_copies/* mayStore */.vi)(clients) ? inputs : []) {
                const { node, columns } = input.table;
                const condition = shrinking.get(node.uniqueId);
                const pays = columns.length <= runs * COLUMNS_A_RUN;
                if (condition && pays && !stored.has(node.uniqueId))
                    await store(input, condition);
            }
        },
        of(nodeId) {
            const table = stored.get(nodeId);
            return table ? `(select * from ${table.sql})` : undefined;
        },
        async drop() {
            const tables = [...stored.values()].filter((table) => table !== null);
            stored.clear();
            await Promise.all(tables.map((table) => table.drop()));
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/prune/probe/notes.js
var notes = __webpack_require__(34879);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/probe/prepare.js








const createProbeCache = () => ({ copies: (0,rerun_copies/* createCopies */.IP)(), builds: new Map() });
async function prepareProbe(clients) {
    const { model, parser, warehouse, findTable, config, budget } = clients;
    if (!config.probe.enabled)
        return { obstacle: 'the probe is switched off' };
    if (model.node.build.hookWrites.some(({ when }) => when === 'after')) {
        return { obstacle: 'a hook changes its table after its SQL has run' };
    }
    const build = (0,full_build/* readFullBuild */.Q)(model, parser);
    if ('obstacle' in build)
        return build;
    if (budget.secondsLeft() <= 0)
        return (0,notes/* obstacleFor */.N$)('seconds');
    const described = await warehouse.describe(`(\n${build.outline.sql}\n)`).catch(rerun_runner/* stopFor */.aq);
    if (described === 'error' && model.node.sqlHeader) {
        return { obstacle: 'the warehouse refused its compiled SQL, which may need its `sql_header`' };
    }
    if (typeof described === 'string')
        return (0,notes/* obstacleFor */.N$)(described);
    const columns = described.filter(({ nested }) => !nested).slice(0, fingerprint/* MOST_FINGERPRINTED */.Ko);
    const runner = (0,rerun_runner/* createRunner */.ji)({
        warehouse,
        budget,
        purpose: 'probe',
        timeoutSeconds: config.prune.test_timeout_seconds,
    });
    const pseudoColumns = await (0,pseudo_columns/* findPseudoColumns */.Jz)(build, warehouse);
    // A fault that lists a parent's columns must pass these on too.
    const inputs = (await (0,input_statistics/* countInputs */.F)(build, runner)).map(({ table, ...input }) => {
        const carried = pseudoColumns.get(table.node.uniqueId) ?? [];
        return { ...input, table: { ...table, columns: [...table.columns, ...carried] } };
    });
    const samples = createSamples(inputs, clients);
    const copies = await clients.cache.copies.of((0,rerun_copies/* areTiny */.p3)(inputs) ? inputs : [], clients);
    const measured = { build, inputs, columns, pseudoColumns };
    return { ...measured, runner, samples, copies, findTable, config, budget };
}


/***/ }),

/***/ 65022:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EN: () => (/* binding */ fusedSql),
  bU: () => (/* binding */ groupsSql),
  Br: () => (/* binding */ runPass)
});

// EXTERNAL MODULE: ./.cache/compiled/checks/sql.js
var sql = __webpack_require__(15618);
// EXTERNAL MODULE: ./.cache/compiled/checks/shortcuts.js
var shortcuts = __webpack_require__(1461);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/lists.js
var lists = __webpack_require__(29785);
;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/batches.js

/** Postgres allows 1,664 columns in a select list; other engines slow down before that. */
const MAX_ITEMS_A_QUERY = 1000;
/** These would fail again in each half, whichever items it held. */
const FAILS_ANY_HALF = [
    'timeout',
    'missing-relation',
    'partition-filter',
];
/** Runs many items in one query. If that fails it bisects, so that one bad item costs only itself. */
async function runFused(items, run) {
    if (items.length === 0)
        return new Map();
    if (items.length <= MAX_ITEMS_A_QUERY) {
        try {
            const results = await run(items);
            return new Map(items.map((item, index) => [item, results[index]]));
        }
        catch (error) {
            if (!(error instanceof errors/* QueryError */.lr))
                throw error;
            if (items.length === 1 || FAILS_ANY_HALF.includes(error.failure)) {
                return new Map(items.map((item) => [item, error]));
            }
        }
    }
    const middle = Math.ceil(items.length / 2);
    const halves = await Promise.all([
        runFused(items.slice(0, middle), run),
        runFused(items.slice(middle), run),
    ]);
    return new Map(halves.flatMap((half) => [...half]));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/prune/scan/pass.js





function numberIn(row, key) {
    const value = row?.[key] ?? null;
    return value === null ? null : Number(value);
}
function fusedSql(expressions, from) {
    const columns = expressions.map((expression, index) => `${expression} as c${index}`);
    return `select ${columns.join(',\n')}\nfrom ${from} sf_rows`;
}
function groupsSql(checks, from, narrowed = (check) => check) {
    // A model that is a query is written once, not once for each check.
    const shared = from.startsWith('(') && checks.length > 1;
    const table = shared ? 'sf_model' : from;
    const branches = checks.map((check, index) => {
        const groups = (0,sql/* failingGroupsSql */.bL)(narrowed(check, table), table);
        return `select ${index} as check_index, count(*) as failures, sum(copies) as failing_rows from (${groups}) sf_groups`;
    });
    return `${shared ? `with sf_model as ${from}\n` : ''}${branches.join('\nunion all\n')}`;
}
/** What the first query asks for a check: its failing rows, or the span of its key. */
function firstExpression(check, table) {
    const key = (0,shortcuts/* integerKeyOf */.dg)(check, table);
    return key ? (0,shortcuts/* spanSql */.Nx)(key, table.dialect) : ((0,shortcuts/* screenSql */.Br)(check, table) ?? (0,sql/* fusedExpression */.O7)(check));
}
/** The first query: the row count and every row-level test, in one read of the table. */
async function countRows({ checks, sources, table, run, rows, }) {
    const ROWS = 'count(*)';
    const expressions = new Set(checks.flatMap((check) => firstExpression(check, table) ?? []));
    if (rows === undefined)
        expressions.add(ROWS);
    const values = await runFused([...expressions], async (batch) => {
        const [row] = await run(fusedSql(batch, sources.self));
        return batch.map((_, index) => numberIn(row, `c${index}`));
    });
    return { rows: rows ?? values.get(ROWS) ?? 0, values };
}
/** The second query: all that needs a GROUP BY, which is keys and the tests that found bad values. */
function countGroups(checks, { sources, table, run }, rows, values) {
    function hasDenseValues(column) {
        const span = values.get((0,shortcuts/* spanSql */.Nx)(column, table.dialect));
        return typeof span === 'number' && (0,shortcuts/* isDense */.ye)(span, rows);
    }
    const narrowed = (check, from) => rows < shortcuts/* MANY_ROWS */.g ? check : (0,shortcuts/* narrowedToRepeats */.Ol)(check, from, table, hasDenseValues);
    return runFused(checks, async (batch) => {
        const result = await run(groupsSql(batch, sources.self, narrowed));
        const byIndex = new Map(result.map((row) => [numberIn(row, 'check_index'), row]));
        return batch.map((_, index) => {
            const row = byIndex.get(index);
            return {
                value: numberIn(row, 'failures'),
                failingRows: numberIn(row, 'failing_rows') ?? 0,
                rows,
            };
        });
    });
}
/** Checks that share a query and fail are run again one by one, each with its own time limit. */
async function countQueries(checks, pass, rows) {
    const alias = (at) => `failures${at || ''}`;
    const counts = checks.map((check, at) => `${(0,sql/* failuresSql */.gy)(check, pass.sources)} as ${alias(at)}`);
    try {
        const [row] = await pass.run(`select ${counts.join(',\n')}`);
        return new Map(checks.map((check, at) => {
            const value = numberIn(row, alias(at)) ?? 0;
            const rowWise = check.plan.shape === 'query' && check.plan.rowWise === true;
            return [check, { value, failingRows: rowWise ? value : null, rows }];
        }));
    }
    catch (error) {
        if (!(error instanceof errors/* QueryError */.lr))
            throw error;
        if (checks.length === 1)
            return new Map(checks.map((check) => [check, error]));
        const alone = await Promise.all(checks.map((check) => countQueries([check], pass, rows)));
        return new Map(alone.flatMap((each) => [...each]));
    }
}
/** Measures checks on one source: two queries for the table's own tests, and at most one for each other. */
async function runPass(pass) {
    const { rows, values } = await countRows(pass);
    if (rows instanceof errors/* QueryError */.lr) {
        return { rows: null, outcomes: new Map(pass.checks.map(({ id }) => [id, rows])) };
    }
    const outcomes = new Map();
    const grouped = [];
    const queries = [];
    for (const check of pass.checks) {
        const { plan } = check;
        const value = values.get(firstExpression(check, pass.table) ?? '') ?? null;
        if (value instanceof errors/* QueryError */.lr)
            outcomes.set(check.id, value);
        else if (plan.shape === 'aggregate')
            outcomes.set(check.id, { value, failingRows: null, rows });
        else if (rows === 0)
            outcomes.set(check.id, { value: 0, failingRows: 0, rows });
        else if (plan.shape === 'query')
            queries.push(check);
        else if (plan.shape === 'keys' || (plan.distinctOf !== undefined && value !== 0))
            grouped.push(check);
        else
            outcomes.set(check.id, { value, failingRows: value, rows });
    }
    // On a small table a round trip costs more than the test.
    const together = rows < shortcuts/* MANY_ROWS */.g ? pass.table.dialect.traits.rerunsPerStatement : 1;
    const later = await Promise.all([
        countGroups(grouped, pass, rows, values),
        ...(0,lists/* inChunks */.mk)(queries, together).map((some) => countQueries(some, pass, rows)),
    ]);
    for (const [check, outcome] of later.flatMap((each) => [...each]))
        outcomes.set(check.id, outcome);
    return { rows, outcomes };
}


/***/ }),

/***/ 45643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NU: () => (/* binding */ sampleOfRowsSql),
/* harmony export */   PK: () => (/* binding */ fitsSubquery),
/* harmony export */   iQ: () => (/* binding */ partitionOf),
/* harmony export */   qB: () => (/* binding */ sampleOfKeys)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82976);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15618);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7191);
/* harmony import */ var _rerun_pseudo_columns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87019);


/** The rows that `prune.partition_filter` admits; null where it does not apply to this model. */
async function partitionOf(from, columns, { warehouse, config }) {
    const filter = config.partition_filter;
    if (!filter)
        return null;
    const column = (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(columns, filter.column);
    if (!column && !(await (0,_rerun_pseudo_columns_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPseudoColumn */ .B$)(warehouse, from, filter.column)))
        return null;
    // A pseudo-column is compared with text, though YAML reads a suffix of digits as a number.
    const value = warehouse.dialect.literal(column ? filter.value : String(filter.value));
    return `(select * from ${from} sf_whole where ${column?.sql ?? filter.column} ${filter.op} ${value})`;
}
/** A pseudo-column is lost in a subquery, so a check that reads one needs the table itself. */
function fitsSubquery(check, { traits }) {
    return (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .holdsOnSubset */ .gI)(check) && !traits.pseudoColumns.some((name) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_3__/* .checkMentions */ .U1)(check, name));
}
function oneIn(modulus, hashed, dialect) {
    return `mod(${dialect.hash(hashed)}, ${modulus}) = 0`;
}
/** A row sample almost never holds both copies of a duplicate; a sample of keys holds every copy. */
function sampleOfKeys(check, modulus, dialect) {
    if (check.plan.shape !== 'keys')
        return check;
    const sampled = oneIn(modulus, check.plan.keys, dialect);
    return { ...check, where: check.where ? `(${check.where}\n) and ${sampled}` : sampled };
}
/** One row in `modulus`, the same rows every time, with only the columns that the checks read. */
function sampleOfRowsSql({ from, modulus, checks, columns, grain }, dialect) {
    const topLevel = columns.filter((column) => !column.nested).map((column) => column.sql);
    const key = grain?.flatMap((name) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .findColumn */ .kn)(columns, name)?.sql ?? []) ?? [];
    const needed = [...new Set(checks.flatMap((check) => check.columns ?? ['*']))];
    const selected = needed.every((sql) => topLevel.includes(sql))
        ? needed.join(', ') || '1 as present'
        : '*';
    return `select ${selected} from ${from} sf_whole where ${oneIn(modulus, key.length > 0 ? key : topLevel, dialect)}`;
}


/***/ }),

/***/ 89839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ resolveSources)
/* harmony export */ });
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7191);

/** Finds the other tables that checks read. They are never sampled: that would invent orphans. */
async function resolveSources(from, checks, findTable) {
    const found = await Promise.all([...new Set(checks.flatMap(_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesRead */ .KR))].map(findTable));
    const tables = new Map(found.flatMap((table) => (table ? [[table.node.uniqueId, table]] : [])));
    return {
        sources: { self: from, node: (id) => tables.get(id)?.from ?? id },
        blockerOf: (check) => (0,_checks_index_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesRead */ .KR)(check)
            .map((id) => tables.get(id))
            .find((table) => table?.from === null),
    };
}


/***/ }),

/***/ 9244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ scrubWarehouseError)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _sql_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74054);


// Warehouses quote values in too many ways to list (BigQuery uses no quotes at all), so a word
// stays only if it is known to be no value: it is in the query, or in the language of errors.
const HIDDEN = '[hidden]';
const MAX_CHARS = 300;
const ERROR_WORDS = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`a access add addition after aggregate aggregates alias all allocate allowed already ambiguous an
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
function wordsOutsideStrings(tokens) {
    const text = tokens.filter((token) => !(0,_sql_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isString */ .K)(token)).join(' ');
    return new Set(text
        .toLowerCase()
        .match(WORD)
        ?.filter((word) => !/^\d/.test(word)));
}
function hideValues(line, sql) {
    const readings = (0,_sql_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .readingsOf */ .R)(sql).map(wordsOutsideStrings);
    const isName = (word) => readings.every((names) => names.has(word));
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


/***/ }),

/***/ 74054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isString),
/* harmony export */   R: () => (/* binding */ readingsOf)
/* harmony export */ });
const STANDARD_STRING = /'(?:[^']|'')*'/;
const ESCAPED_STRING = /'(?:[^'\\]|\\[^]|'')*'/;
const DOLLAR_STRING = /\$(?<tag>\w*)\$[^]*?\$\k<tag>\$/;
const ANY_COMMENT = /--[^\n]*|\/\*[^]*?\*\/|\{#[^]*?#\}/;
const OTHER_TOKEN = /"[^"\n]*"|`[^`\n]*`|[\p{L}\p{N}_$]+|->>?|\S/u;
const afterPrefix = (letter, string) => new RegExp(`(?<=\\b${letter})${string.source}`);
function tokenPattern(comments, strings) {
    const anyOf = (parts) => parts.map(({ source }) => source).join('|');
    const comment = `(?<comment>${anyOf([ANY_COMMENT, ...comments])})`;
    return new RegExp(`${comment}|${anyOf([...strings, OTHER_TOKEN])}`, 'giu');
}
const READINGS = [
    // Postgres and DuckDB.
    tokenPattern([], [afterPrefix('e', ESCAPED_STRING), STANDARD_STRING, DOLLAR_STRING]),
    // Snowflake and Databricks.
    tokenPattern([/\/\/[^\n]*/], [afterPrefix('r', STANDARD_STRING), ESCAPED_STRING, DOLLAR_STRING]),
    // BigQuery.
    tokenPattern([/#[^\n]*/], [/'''[^]*?'''/, ESCAPED_STRING]),
];
const READ_DIFFERENTLY = /\\|#|\/\/|'''/;
const isString = (token) => /^('|\$\w*\$)/.test(token);
/**
 * The tokens, without comments, as each kind of warehouse would read them. They disagree on where a
 * string ends, and one misread quote turns all later names into text, so callers heed every reading.
 */
function readingsOf(sql) {
    return (READ_DIFFERENTLY.test(sql) ? READINGS : READINGS.slice(0, 1)).map((pattern) => [...sql.matchAll(pattern)].filter(({ groups }) => !groups?.comment).map(([token]) => token));
}


/***/ })

};
