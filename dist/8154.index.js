export const id = 8154;
export const ids = [8154];
export const modules = {

/***/ 74503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D8: () => (/* reexport */ specs/* baseArtifactId */.D8),
  EG: () => (/* reexport */ checkOf),
  uV: () => (/* reexport */ specs/* columnOf */.uV),
  PL: () => (/* reexport */ specs/* columnsOf */.PL),
  hI: () => (/* reexport */ compiledExistingCheck),
  rt: () => (/* reexport */ sql/* countFailuresSql */.rt),
  pr: () => (/* reexport */ specs/* dbtForm */.pr),
  TI: () => (/* reexport */ declinedTest),
  aW: () => (/* reexport */ docId),
  RZ: () => (/* reexport */ draftedCheck),
  EL: () => (/* reexport */ existingCheck),
  bL: () => (/* reexport */ sql/* failingGroupsSql */.bL),
  gy: () => (/* reexport */ sql/* failuresSql */.gy),
  kn: () => (/* reexport */ specs/* findColumn */.kn),
  O7: () => (/* reexport */ sql/* fusedExpression */.O7),
  gI: () => (/* reexport */ sql/* holdsOnSubset */.gI),
  UT: () => (/* reexport */ redefinitionFor),
  Po: () => (/* reexport */ references/* referenceTo */.Po),
  PV: () => (/* reexport */ ruleMarker),
  Xn: () => (/* reexport */ specs/* specKey */.Xn),
  xW: () => (/* reexport */ specs/* testLabel */.xW)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
// EXTERNAL MODULE: ./.cache/compiled/checks/specs.js + 8 modules
var specs = __webpack_require__(82976);
// EXTERNAL MODULE: ./.cache/compiled/checks/thresholds.js
var thresholds = __webpack_require__(81304);
;// CONCATENATED MODULE: ./.cache/compiled/checks/compile.js




function compile(id, spec, model, column) {
    const plan = (0,specs/* definitionOf */.Fg)(spec).plan(spec, { project: model.project, node: model.node, column });
    const read = (0,specs/* columnsOf */.PL)(spec)?.map((name) => (0,specs/* findColumn */.kn)(model.columns, name));
    // A filter or an expression may read any column.
    const known = spec.where ? undefined : read?.filter((found) => found !== undefined);
    const columns = known && known.length === read?.length ? known.map(({ sql }) => sql) : null;
    return { id, plan, where: spec.where ?? null, columns };
}
function checkOf(id, spec, model) {
    return compile(id, spec, model, (name) => (0,specs/* findColumn */.kn)(model.columns, name)?.sql ?? name);
}
/** A singular test's SQL, where it has no Jinja but comments, `config()` and references. */
function plainSql(rawCode, { project, node }) {
    const sql = rawCode.replace(/\{#.*?#\}|\{\{-?\s*config\s*\([^{}]*\)\s*-?\}\}/gs, '');
    return /\{[{%]/.test((0,references/* replaceReferences */.TH)(sql, node, project.manifest, () => '')) ? null : sql;
}
/** Null for a test that we cannot reproduce and that dbt has not compiled. Its id is the test's unique id. */
function existingCheck(test, model) {
    const check = countingCheck(test, model);
    return check && (0,thresholds/* withThresholds */.Rk)(check, test);
}
/** The test just as dbt compiled it. */
function compiledExistingCheck(test, model) {
    const { compiledCode } = test;
    return compiledCode ? (0,thresholds/* withThresholds */.Rk)(compiledCheck(test, compiledCode, model), test) : null;
}
/** What the project's own macro makes of a test on one column. */
function templateCheck(id, spec, template, model) {
    const name = (0,specs/* columnOf */.uV)(spec) ?? '';
    const column = (0,specs/* findColumn */.kn)(model.columns, name)?.sql ?? name;
    const rows = spec.where
        ? `(select * from {{ this }} where ${spec.where}) dbt_subquery`
        : '{{ this }}';
    const sql = template.replace(/\{\{-?\s*(model|column_name)\s*-?\}\}/g, (_, parameter) => parameter === 'model' ? rows : column);
    return checkOf(id, { type: 'custom_sql', slug: spec.type, sql, column: name }, model);
}
/** The project's own macro that would run in place of the generic test that this becomes. */
function redefinitionFor(spec, { project, node }) {
    const form = (0,specs/* dbtForm */.pr)(spec, project, node);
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
    const unrunnable = `only dbt can run the project’s own ${(0,words/* code */.aY)(macro)}, in ${(0,words/* code */.aY)(path)}`;
    return { ...checkOf(id, spec, model), unrunnable };
}
function countingCheck(test, model) {
    const { spec, redefinition, compiledCode } = test;
    if (redefinition) {
        if (compiledCode !== null)
            return compiledCheck(test, compiledCode, model);
        const { template } = redefinition;
        return spec && template && (0,thresholds/* countsRows */.qS)(test)
            ? templateCheck(test.uniqueId, spec, template, model)
            : null;
    }
    if (spec && (0,thresholds/* countsRows */.qS)(test)) {
        // dbt pastes the column's text as written, and so must we to get its count.
        const written = test.args.column_name;
        return compile(test.uniqueId, spec, model, (name) => typeof written === 'string' && name === (0,specs/* columnOf */.uV)(spec)
            ? written
            : ((0,specs/* findColumn */.kn)(model.columns, name)?.sql ?? name));
    }
    // The source names its tables by reference, which also reaches ephemeral and deferred ones.
    const source = test.macro === null ? plainSql(test.rawCode, model) : null;
    if (source !== null && (0,thresholds/* countsRows */.qS)(test)) {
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
    const relations = (0,references/* relationPattern */.z1)([...idByRelation.keys()]);
    return {
        id: test.uniqueId,
        where: null,
        columns: null,
        plan: {
            shape: 'query',
            calc: test.failCalc,
            nodeIds: [...idByRelation.values()].filter((id) => id !== node.uniqueId),
            sql: (sources) => (0,references/* withNamedSources */.WA)(sources, node.uniqueId, (nameOf) => compiled.replace(relations, (relation) => {
                const id = idByRelation.get(relation);
                return id === undefined ? relation : nameOf(id);
            })),
        },
    };
}

// EXTERNAL MODULE: ./.cache/compiled/checks/sql.js
var sql = __webpack_require__(15618);
// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
;// CONCATENATED MODULE: ./.cache/compiled/checks/artifact-ids.js

function docId({ column }) {
    return column === null ? 'model.description' : `column.${column}.description`;
}
/** The line in a generated test which says that a business rule is tested. */
function ruleMarker(rule) {
    return `-- signalforge:rule ${(0,hash/* hash8 */.v)(rule)}`;
}
function ignoredIn(meta) {
    const ours = meta.signalforge;
    return typeof ours === 'object' && ours !== null && 'ignore' in ours ? [ours.ignore].flat() : [];
}
/** `meta.signalforge.ignore`, on the model or any of its columns. */
function declinedTest(node) {
    const listed = [node, ...node.declaredColumns].flatMap(({ meta }) => ignoredIn(meta));
    const ids = new Set(listed.map((id) => String(id).trim().toLowerCase()));
    return (id) => ids.has(id.toLowerCase());
}

;// CONCATENATED MODULE: ./.cache/compiled/checks/index.js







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
  xW: () => (/* binding */ testLabel)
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


/***/ }),

/***/ 15618:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O7: () => (/* binding */ fusedExpression),
/* harmony export */   bL: () => (/* binding */ failingGroupsSql),
/* harmony export */   gI: () => (/* binding */ holdsOnSubset),
/* harmony export */   gy: () => (/* binding */ failuresSql),
/* harmony export */   rt: () => (/* binding */ countFailuresSql)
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

/***/ 36373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ NUMERIC_KINDS)
/* harmony export */ });
const NUMERIC_KINDS = ['integer', 'decimal', 'float'];


/***/ }),

/***/ 38613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   Dc: () => (/* binding */ nameAt),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Ll: () => (/* binding */ isNode),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   Pw: () => (/* binding */ nodesAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   im: () => (/* binding */ conjuncts),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   oB: () => (/* binding */ nodeAt),
/* harmony export */   vx: () => (/* binding */ nodesIn)
/* harmony export */ });
const NO_FIELDS = {};
function isFields(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Clauses such as WHERE wrap their condition as `{ this: node }`, which is not itself a node. */
function isNode(value) {
    if (!isFields(value))
        return false;
    const [kind, second] = Object.keys(value);
    if (kind === undefined || second !== undefined || kind === 'this')
        return false;
    const body = value[kind];
    return /^[a-z]/.test(kind) && (body === null || body === undefined || isFields(body));
}
function kindOf(node) {
    return Object.keys(node)[0] ?? '';
}
function fieldsOf(node) {
    return node[kindOf(node)] ?? NO_FIELDS;
}
/** The value at a path of field names; undefined where the path leads nowhere. */
function valueAt(start, ...path) {
    let value = start;
    for (const name of path)
        value = isFields(value) ? value[name] : undefined;
    return value;
}
function nodeAt(start, ...path) {
    const value = valueAt(start, ...path);
    return isNode(value) ? value : null;
}
function listAt(start, ...path) {
    const value = valueAt(start, ...path);
    return Array.isArray(value) ? value : [];
}
function nodesAt(start, ...path) {
    return listAt(start, ...path).filter(isNode);
}
/** The text of a string field, or of an identifier (`{ name, quoted }`), without its quotes. */
function nameAt(start, ...path) {
    const value = valueAt(start, ...path);
    const name = isFields(value) ? value.name : value;
    return typeof name === 'string' ? name : null;
}
/** The nodes directly below this one, through any lists and clauses between. */
function childrenOf(node) {
    return nodesIn(Object.values(fieldsOf(node)));
}
/** The outermost nodes inside any value of the tree. */
function nodesIn(value, found = []) {
    if (isNode(value))
        found.push(value);
    else if (Array.isArray(value))
        for (const item of value)
            nodesIn(item, found);
    else if (isFields(value))
        for (const item of Object.values(value))
            nodesIn(item, found);
    return found;
}
/** Visits a node and all below it, parents first. Returning false skips what is below. */
function walk(root, visit) {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (visit(node) === false)
            continue;
        for (const child of childrenOf(node).toReversed())
            pending.push(child);
    }
}
function findAll(root, kind) {
    const found = [];
    walk(root, (node) => {
        if (kindOf(node) === kind)
            found.push(node);
    });
    return found;
}
/** Looks through parentheses and attached comments. */
function unwrap(node) {
    const kind = kindOf(node);
    const inner = kind === 'paren' || kind === 'annotated' ? nodeAt(fieldsOf(node), 'this') : null;
    return inner ? unwrap(inner) : node;
}
/** The conditions that AND joins. */
function conjuncts(condition) {
    if (!condition)
        return [];
    const node = unwrap(condition);
    if (kindOf(node) !== 'and')
        return [node];
    return [...conjuncts(nodeAt(node.and, 'left')), ...conjuncts(nodeAt(node.and, 'right'))];
}


/***/ }),

/***/ 64114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SO: () => (/* binding */ NOT_CALLS),
/* harmony export */   _s: () => (/* binding */ allowedFunctions),
/* harmony export */   mj: () => (/* binding */ notAllowed)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

// Only functions of their arguments (and the clock): none reads a file, a setting or the network,
// runs a query given as text, waits, or makes rows without bound.
const EVERYWHERE = `
  count sum avg min max stddev stddev_pop stddev_samp variance var_pop var_samp corr covar_pop
  covar_samp any_value array_agg percentile_cont percentile_disc grouping
  row_number rank dense_rank percent_rank cume_dist ntile lag lead first_value last_value nth_value
  cast coalesce nullif greatest least
  abs sign round trunc floor ceil ceiling mod power pow sqrt exp ln log sin cos tan asin acos atan atan2
  length char_length character_length octet_length lower upper trim ltrim rtrim substr substring
  left right lpad rpad replace translate reverse concat ascii chr md5 regexp_replace
  extract date date_trunc current_date current_time current_timestamp`;
function allowedFunctions({ traits }) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`${EVERYWHERE} ${traits.safeFunctions}`);
}
/** Keywords and types that a parenthesis follows without being a call. */
const NOT_CALLS = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`
  select distinct all from join lateral on using where and or not in is like ilike between exists
  any some case when then else as by having qualify over filter group union intersect except exclude
  values row array interval limit rollup cube sets materialized for to zone overlaps
  decimal numeric number bignumeric varchar char character varying string float timestamp timestamptz
  timestamp_ntz timestamp_ltz timestamp_tz time`);
function notAllowed(name) {
    return `it calls ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, which is not among the allowed functions`;
}


/***/ }),

/***/ 46841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ guardSql)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/refused.js
/** Thrown at the first thing that the guard will not pass. The message is one clause on why. */
class Refused extends Error {
    missingNode;
    constructor(why, missingNode) {
        super(why);
        this.name = 'Refused';
        this.missingNode = missingNode;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/lexemes.js


const PATTERNS = [
    ['space', /[ \t\r\n]+|--[^\r\n]*(?=\r?\n|$)|\/\*(?:(?!\/\*|\*\/)[^])*\*\//y],
    ['reference', /\{\{[^{}]*\}\}/y],
    ['quoted', /'[^']*(?:''[^']*)*'|"[^"]*(?:""[^"]*)*"|`[^`]*`/y],
    ['word', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
    ['number', /\d+(?:\.\d*)?(?:e[-+]?\d+)?/iy],
    ['symbol', /(?!--|\/\*)[-+*/%^&|~!<>=(),.:;[\]{}?@#]/y],
];
/**
 * Splits SQL by rules of its own, and refuses all text where a warehouse and the parser could
 * disagree on the end of a string or comment: that is where a second query would hide.
 */
function lexemesOf(sql, { traits }) {
    if (/[^\P{Cc}\t\r\n]|[\u2028\u2029]/u.test(sql))
        throw new Refused('it holds a control character');
    if (/\\['"`]/.test(sql))
        throw new Refused('it has a backslash before a quote');
    if (traits.substitutesVariables && sql.includes('${')) {
        throw new Refused(`it holds ${(0,words/* code */.aY)('${')}, which the warehouse would replace`);
    }
    const lexemes = [];
    for (let offset = 0; offset < sql.length;) {
        const foreign = matchAt(traits.unreadableText, sql, offset);
        const lexeme = foreign === null ? lexemeAt(sql, offset) : null;
        if (lexeme === null) {
            const text = foreign ?? /^\S{0,12}/u.exec(sql.slice(offset))?.[0] ?? '';
            throw new Refused(`it cannot be read safely from ${(0,words/* code */.aY)(text)} on`);
        }
        // Jinja knows nothing of SQL's strings and comments, and runs inside them too.
        const withNext = sql.slice(offset, offset + lexeme.text.length + 1);
        if (lexeme.kind !== 'reference' && /\{[{%#]/.test(withNext))
            throw new Refused(LIVE_JINJA);
        lexemes.push(lexeme);
        offset += lexeme.text.length;
    }
    return lexemes;
}
const LIVE_JINJA = `it holds Jinja other than ${(0,words/* code */.aY)('ref()')}, ${(0,words/* code */.aY)('source()')} or ${(0,words/* code */.aY)('this')} as a table`;
function matchAt(pattern, sql, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(sql)?.[0] ?? null;
}
function lexemeAt(sql, offset) {
    for (const [kind, pattern] of PATTERNS) {
        const text = matchAt(pattern, sql, offset);
        if (text !== null)
            return { kind, text };
    }
    return null;
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/references.js



/** What each reference is called in the text that is parsed. */
const RELATION = 'sf_guarded_relation';
const NAME = String.raw `\s*(?:'([\w .$-]+)'|"([\w .$-]+)")\s*`;
const VERSION = String.raw `\s*(?:v|version)\s*=\s*(?:'([\w.]+)'|"([\w.]+)"|(\d+(?:\.\d+)?))\s*`;
const CALL = new RegExp(String.raw `^(ref|source)\s*\(${NAME}(?:,${NAME})?(?:,${VERSION})?\)$`);
function checkReference(tag, manifest) {
    const expression = tag.slice(2, -2).trim();
    if (expression === 'this')
        return;
    const match = CALL.exec(expression);
    if (!match)
        throw new Refused(LIVE_JINJA);
    const group = (...indexes) => indexes.map((index) => match[index]).find((text) => text !== undefined);
    const [first = '', second, version] = [group(2, 3), group(4, 5), group(6, 7, 8)];
    const isSource = match[1] === 'source';
    if (isSource && (second === undefined || version !== undefined))
        throw new Refused(LIVE_JINJA);
    const found = isSource
        ? manifest.source(first, second ?? '')
        : manifest.ref(second ?? first, { package: second && first, version });
    if (found)
        return;
    const name = second === undefined ? first : `${first}.${second}`;
    throw new Refused(`it reads ${(0,words/* code */.aY)(name)}, which the manifest lacks`, name);
}
/** Plain SQL for the parser, with every reference checked against the manifest. */
function withoutReferences(lexemes, manifest) {
    const standsApart = (neighbour) => neighbour === undefined || neighbour.kind === 'space' || /^[(),;]$/.test(neighbour.text);
    return lexemes
        .map(({ kind, text }, index) => {
        if (kind === 'space')
            return ' ';
        if (text.toLowerCase().includes(RELATION))
            throw new Refused(`it uses the name ${(0,words/* code */.aY)(RELATION)}`);
        if (kind !== 'reference')
            return text;
        checkReference(text, manifest);
        // Text that touches a relation's name would make it the name of another.
        if (standsApart(lexemes[index - 1]) && standsApart(lexemes[index + 1]))
            return RELATION;
        throw new Refused(`it joins other text to ${(0,words/* code */.aY)(text)}; give the table an alias`);
    })
        .join('');
}

// EXTERNAL MODULE: ./.cache/compiled/sql/guard/functions.js
var guard_functions = __webpack_require__(64114);
;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/text.js




/** `table x` is a whole query in Postgres and DuckDB. */
const BARRED = (0,words/* wordSet */.dD)('table into');
/** In DuckDB these open a subquery that has no SELECT. */
const BARRED_AFTER_PARENTHESIS = (0,words/* wordSet */.dD)('from describe desc show summarize pivot unpivot pivot_wider pivot_longer');
/** Holds the text itself to the rules, so that nothing passes because the parser misread it. */
function checkText(lexemes, dialect, seen) {
    const tokens = lexemes.filter(({ kind }) => kind !== 'space');
    const textAt = (index) => tokens[index]?.text.toLowerCase() ?? '';
    const functions = (0,guard_functions/* allowedFunctions */._s)(dialect);
    const { traits } = dialect;
    let selects = 0;
    for (const [index, { kind }] of tokens.entries()) {
        const [before, text, after] = [textAt(index - 1), textAt(index), textAt(index + 1)];
        if (text === ';' && index < tokens.length - 1)
            throw new Refused(SEVERAL_STATEMENTS);
        if (kind !== 'word' && kind !== 'quoted')
            continue;
        const isQualified = before === '.';
        const isBarred = isQualified
            ? traits.hasNextvalField && /^"?nextval"?$/.test(text)
            : BARRED.has(text) ||
                (traits.hasSubqueriesWithoutSelect && before === '(' && BARRED_AFTER_PARENTHESIS.has(text));
        if (isBarred)
            throw new Refused(`it uses ${(0,words/* code */.aY)(text)}, which is not allowed in a test`);
        // Spark's `transform(a) using 'command'`, in any of its spellings.
        if (text === 'using' && /^r?['"]/.test(after + textAt(index + 2))) {
            throw new Refused('it runs a script');
        }
        if (text === 'select' && !isQualified)
            selects += 1;
        if (after !== '(')
            continue;
        const isSafePrefix = traits.hasSafePrefix && textAt(index - 2) === 'safe' && textAt(index - 3) !== '.';
        if (isQualified && !isSafePrefix)
            throw new Refused((0,guard_functions/* notAllowed */.mj)(`${textAt(index - 2)}.${text}`));
        const namesColumns = seen.aliasesWithColumns.has(text) && isListOfNames(tokens, index + 2);
        if (!functions.has(text) && !guard_functions/* NOT_CALLS */.SO.has(text) && !namesColumns) {
            throw new Refused((0,guard_functions/* notAllowed */.mj)(text));
        }
    }
    if (tokens.filter(({ kind }) => kind === 'reference').length !== seen.relations) {
        throw new Refused(LIVE_JINJA);
    }
    if (selects > seen.selects)
        throw new Refused('it has a subquery where none can be checked');
}
const SEVERAL_STATEMENTS = 'it is more than one statement';
function isListOfNames(tokens, start) {
    for (let index = start; tokens[index]?.kind === 'word'; index += 2) {
        if (tokens[index + 1]?.text !== ',')
            return tokens[index + 1]?.text === ')';
    }
    return false;
}

// EXTERNAL MODULE: ./.cache/compiled/sql/ast.js
var ast = __webpack_require__(38613);
;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/kinds.js

const QUERY_KINDS = (0,words/* wordSet */.dD)('select union intersect except subquery');
/** The parser's kinds of node that may appear, besides those named after an allowed function. */
const SAFE_KINDS = (0,words/* wordSet */.dD)(`
  values table joined_table lateral alias star column identifier var literal boolean null paren
  and or not eq neq lt lte gt gte is is_null is_true is_false null_safe_eq null_safe_neq between in
  like i_like similar_to glob regexp_like regexp_i_like exists any all overlaps case
  add sub mul div int_div mod neg bitwise_and bitwise_or bitwise_xor bitwise_not bitwise_left_shift
  bitwise_right_shift cast try_cast safe_cast interval at_time_zone collation
  tuple array array_func map_func struct subscript array_slice dot lambda named_argument
  array_contains_all array_contained_by array_overlaps json_extract json_extract_scalar
  j_s_o_n_extract j_s_o_n_b_contains
  function aggregate_function window_function within_group filter ordered ignore_nulls respect_nulls
  n_tile mod_func if_func logical_and logical_or list_agg string_agg count_if day_of_week
  day_of_month day_of_year week_of_year date_diff starts_with ends_with str_position`);
/** Syntax that the parser files as a call. */
const CALL_LIKE_SYNTAX = new Set([
    'array',
    'row',
    'rollup',
    'cube',
    'grouping sets',
    'localtimestamp',
]);

;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/tree.js






function checkTree(statement, dialect) {
    if (!QUERY_KINDS.has((0,ast/* kindOf */.I)(statement)))
        throw new Refused('it is not a SELECT');
    const seen = { selects: 0, relations: 0, aliasesWithColumns: new Set() };
    checkNode(statement, new Set(), { dialect, functions: (0,guard_functions/* allowedFunctions */._s)(dialect), seen });
    return seen;
}
function checkNode(node, outerCtes, walk) {
    const kind = (0,ast/* kindOf */.I)(node);
    const { with: withClause, ...fields } = (0,ast/* fieldsOf */.Pf)(node);
    const ctes = checkCtes(withClause, outerCtes, walk);
    if (kind === 'select')
        checkSelect(fields, walk);
    else if (kind === 'table')
        checkTable(fields, ctes, walk);
    else if (kind === 'function' || kind === 'aggregate_function')
        checkCall(fields, walk);
    else if (kind === 'method_call')
        throw new Refused((0,guard_functions/* notAllowed */.mj)(`.${(0,ast/* nameAt */.Dc)(fields, 'method')}`));
    else if (kind === 'dot' && walk.dialect.traits.dotCanCallFunction) {
        // Postgres reads `(x).f` as the call `f(x)`.
        throw new Refused((0,guard_functions/* notAllowed */.mj)((0,ast/* nameAt */.Dc)(fields, 'field') ?? ''));
    }
    else if (!QUERY_KINDS.has(kind) && !SAFE_KINDS.has(kind) && !walk.functions.has(kind)) {
        throw new Refused(`it uses ${(0,words/* code */.aY)(kind)}, which is not allowed in a test`);
    }
    if ((0,ast/* listAt */.gT)(fields, 'column_aliases').length > 0) {
        walk.seen.aliasesWithColumns.add((0,ast/* nameAt */.Dc)(fields, 'alias')?.toLowerCase() ?? '');
    }
    for (const child of (0,ast/* nodesIn */.vx)(Object.values(fields)))
        checkNode(child, ctes, walk);
}
/** A CTE sees only those before it: inside itself, its own name is a real table's. */
function checkCtes(clause, outer, walk) {
    if ((0,ast/* valueAt */.fK)(clause, 'recursive') === true)
        throw new Refused('it is recursive');
    let visible = outer;
    for (const cte of (0,ast/* listAt */.gT)(clause, 'ctes')) {
        const body = (0,ast/* nodeAt */.oB)(cte, 'this');
        if (!body || !(QUERY_KINDS.has((0,ast/* kindOf */.I)(body)) || (0,ast/* kindOf */.I)(body) === 'values')) {
            throw new Refused('one of its CTEs is not a SELECT');
        }
        checkNode(body, visible, walk);
        visible = new Set([...visible, storedName((0,ast/* valueAt */.fK)(cte, 'alias'), walk.dialect)]);
        if ((0,ast/* listAt */.gT)(cte, 'columns').length > 0) {
            walk.seen.aliasesWithColumns.add((0,ast/* nameAt */.Dc)(cte, 'alias')?.toLowerCase() ?? '');
        }
    }
    return visible;
}
function storedName(identifier, dialect) {
    const name = (0,ast/* nameAt */.Dc)(identifier, 'name') ?? '';
    const ignoresCase = dialect.traits.quotedNamesIgnoreCase;
    if (!ignoresCase && (0,ast/* valueAt */.fK)(identifier, 'quoted') === true)
        return name;
    // Warehouses differ on the case of other letters, so those must match exactly.
    return name.replace(/[a-z]+/gi, (ascii) => dialect.fold(ascii.toLowerCase()));
}
function checkSelect(fields, walk) {
    walk.seen.selects += 1;
    if (fields.into != null)
        throw new Refused('it writes a table');
    if ((0,ast/* listAt */.gT)(fields, 'locks').length > 0)
        throw new Refused('it locks rows');
    const joined = (0,ast/* listAt */.gT)(fields, 'joins').map((join) => (0,ast/* nodeAt */.oB)(join, 'this'));
    const opened = (0,ast/* listAt */.gT)(fields, 'lateral_views').map((view) => (0,ast/* nodeAt */.oB)(view, 'this'));
    for (const source of [...(0,ast/* nodesAt */.Pw)(fields, 'from', 'expressions'), ...joined, ...opened]) {
        checkSource(source, walk);
    }
}
function checkSource(source, walk) {
    const kind = source ? (0,ast/* kindOf */.I)(source) : '';
    const fields = source ? (0,ast/* fieldsOf */.Pf)(source) : {};
    if (kind === 'table' || kind === 'values' || QUERY_KINDS.has(kind))
        return;
    if (['alias', 'lateral', 'paren'].includes(kind))
        return checkSource((0,ast/* nodeAt */.oB)(fields, 'this'), walk);
    if (kind === 'joined_table') {
        for (const part of [fields, ...(0,ast/* listAt */.gT)(fields, 'joins')]) {
            checkSource((0,ast/* nodeAt */.oB)(part, part === fields ? 'left' : 'this'), walk);
        }
        return;
    }
    const name = (kind === 'function' && (0,ast/* nameAt */.Dc)(fields, 'name')?.toLowerCase()) || kind;
    // In Postgres, `x.f` is the call `f(x)` where `x` is the alias of a function.
    const { arrayOpeners, dotCanCallFunction } = walk.dialect.traits;
    if (!arrayOpeners.includes(name) || dotCanCallFunction)
        throw new Refused(`it reads from ${(0,words/* code */.aY)(name)}, which is not a table of the project`);
}
function checkTable(fields, ctes, walk) {
    const parts = ['catalog', 'schema', 'name'].flatMap((part) => (0,ast/* nameAt */.Dc)(fields, part) ?? []);
    if (parts.length === 1 && parts[0] === RELATION) {
        walk.seen.relations += 1;
    }
    else if (parts.length !== 1 || !ctes.has(storedName(fields.name, walk.dialect))) {
        const advice = `only ${(0,words/* code */.aY)('this')}, ${(0,words/* code */.aY)('ref()')} and ${(0,words/* code */.aY)('source()')} may name a table`;
        throw new Refused(`it reads ${(0,words/* code */.aY)(parts.join('.'))}, and ${advice}`);
    }
}
function checkCall(fields, { functions, dialect }) {
    const written = (0,ast/* nameAt */.Dc)(fields, 'name')?.toLowerCase() ?? '';
    const name = dialect.traits.hasSafePrefix ? written.replace(/^safe\./, '') : written;
    if (!functions.has(name) && !CALL_LIKE_SYNTAX.has(name))
        throw new Refused((0,guard_functions/* notAllowed */.mj)(written));
}

;// CONCATENATED MODULE: ./.cache/compiled/sql/guard/index.js






// Past these the parser can overflow its stack.
const MOST_LEXEMES = 4000;
const DEEPEST_NESTING = 40;
/**
 * Passes one SELECT that reads only `this`, `ref()` and `source()` and calls only allowed
 * functions. Whatever it does not recognise, it refuses.
 */
function guardSql(sql, { parser, dialect, manifest }) {
    try {
        const lexemes = lexemesOf(sql, dialect);
        checkShape(lexemes);
        const [statement, second] = parser.parse(withoutReferences(lexemes, manifest), dialect) ?? [];
        if (!statement)
            throw new Refused(`it cannot be parsed as ${dialect.adapter} SQL`);
        if (second)
            throw new Refused(SEVERAL_STATEMENTS);
        checkText(lexemes, dialect, checkTree(statement, dialect));
        return { ok: true };
    }
    catch (error) {
        if (!(error instanceof Refused))
            return { ok: false, why: 'it could not be checked' };
        const { message: why, missingNode } = error;
        return missingNode === undefined ? { ok: false, why } : { ok: false, why, missingNode };
    }
}
/** The query is run inside parentheses, which it must not be able to close. */
function checkShape(lexemes) {
    const tokens = lexemes.filter(({ kind }) => kind !== 'space');
    if (tokens.length > MOST_LEXEMES) {
        throw new Refused(`it is longer than ${(0,words/* formatNumber */.ZV)(MOST_LEXEMES)} tokens`);
    }
    let depth = 0;
    for (const { text } of tokens) {
        if (text === '(')
            depth += 1;
        if (text === ')')
            depth -= 1;
        if (depth > DEEPEST_NESTING)
            throw new Refused('it is nested too deeply');
        if (depth < 0)
            break;
    }
    if (depth !== 0)
        throw new Refused('it has unmatched parentheses');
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

/***/ 27076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ restoreSpans),
/* harmony export */   t: () => (/* binding */ utf16Offsets)
/* harmony export */ });
/* harmony import */ var _ast_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38613);
// Polyglot counts code points, and JavaScript strings count UTF-16 units.

function utf16Offsets(sql) {
    if (!/[\u{10000}-\u{10FFFF}]/u.test(sql))
        return (codePoints) => codePoints;
    const offsets = [0];
    let offset = 0;
    for (const character of sql)
        offsets.push((offset += character.length));
    return (codePoints) => offsets[codePoints] ?? sql.length;
}
const codePointsIn = (text) => [...text].length;
/** Moves the spans of a tree that was parsed from `sql` with `edits` to where they are in `sql`. */
function restoreSpans(tree, sql, edits) {
    const shifts = edits
        .toSorted((a, b) => a.start - b.start)
        .map(({ start, end, text }) => ({
        at: codePointsIn(sql.slice(0, start)),
        by: codePointsIn(text) - codePointsIn(sql.slice(start, end)),
    }));
    const restored = (position) => shifts.reduce((moved, { at, by }) => (moved > at ? Math.max(at, moved - by) : moved), position);
    function visit(value) {
        if (typeof value !== 'object' || value === null)
            return;
        const span = (0,_ast_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(value) ? value.span : null;
        if ((0,_ast_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(span) && typeof span.start === 'number' && typeof span.end === 'number') {
            Object.assign(span, { start: restored(span.start), end: restored(span.end) });
        }
        Object.values(value).forEach(visit);
    }
    visit(tree);
}


/***/ }),

/***/ 43389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ nest),
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   P4: () => (/* binding */ isQuery),
/* harmony export */   UA: () => (/* binding */ snippet),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   g2: () => (/* binding */ splitOn),
/* harmony export */   im: () => (/* binding */ conjuncts),
/* harmony export */   mi: () => (/* binding */ replacing)
/* harmony export */ });
const CLOSERS = { '(': ')', '[': ']', '{': '}', CASE: 'END' };
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*$/u;
const SNIPPET_LENGTH = 70;
function toPiece(token, previous, sql) {
    const written = sql.slice(token.start, token.end);
    const quoted = token.type === 'QUOTED_IDENTIFIER';
    const qualified = previous?.type === 'DOT' && written !== '*';
    const isWord = !quoted && !qualified && !token.type.includes('STRING');
    const bareName = BARE_NAME.test(written) ? written : null;
    return {
        word: isWord ? written.toUpperCase() : '',
        name: quoted ? token.text : bareName,
        start: token.start,
        end: token.end,
        inside: [],
    };
}
/** Nests the tokens by their brackets. It needs no grammar, so it reads SQL that the parser cannot. */
function nest(tokens, sql) {
    const flat = tokens.map((token, index) => toPiece(token, tokens[index - 1], sql));
    let position = 0;
    function readUntil(closer) {
        const pieces = [];
        for (let piece = flat[position]; piece && piece.word !== closer; piece = flat[position]) {
            position += 1;
            const ownCloser = pieces.at(-1)?.word === 'AS' && piece.name ? null : CLOSERS[piece.word];
            if (ownCloser) {
                const inside = readUntil(ownCloser);
                pieces.push({ ...piece, name: null, inside, end: flat[position]?.end ?? sql.length });
                position += 1;
            }
            else {
                pieces.push(piece);
            }
        }
        return pieces;
    }
    return readUntil(null);
}
function spanOf(pieces) {
    return { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
}
/** Replaces a run of pieces. The spaces keep the new text from fusing with its neighbours. */
function replacing(pieces, text) {
    return { ...spanOf(pieces), text: ` ${text} ` };
}
/** Every byte outside the edits stays. An edit inside an earlier one is swallowed by it. */
function splice(sql, edits) {
    let result = '';
    let position = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        if (edit.start < position)
            continue;
        result += sql.slice(position, edit.start) + edit.text;
        position = edit.end;
    }
    return result + sql.slice(position);
}
function splitOn(pieces, word) {
    const parts = [[]];
    for (const piece of pieces) {
        if (piece.word === word)
            parts.push([]);
        else
            parts.at(-1)?.push(piece);
    }
    return parts;
}
/** The conditions that AND joins. A condition with an OR at its top is one whole. */
function conjuncts(pieces) {
    const [only] = pieces;
    if (pieces.length === 1 && only?.word === '(' && !isQuery(only.inside)) {
        return conjuncts(only.inside);
    }
    if (pieces.some(({ word }) => word === 'OR'))
        return [[...pieces]];
    const parts = [[]];
    let inBetween = false;
    for (const piece of pieces) {
        if (piece.word === 'AND' && !inBetween)
            parts.push([]);
        else
            parts.at(-1)?.push(piece);
        if (piece.word === 'BETWEEN' || piece.word === 'AND')
            inBetween = piece.word === 'BETWEEN';
    }
    return parts.filter((part) => part.length > 0);
}
function isQuery(pieces) {
    return pieces[0]?.word === 'FROM' || pieces.some(({ word }) => word === 'SELECT');
}
function flatten(pieces) {
    return pieces.flatMap((piece) => [piece, ...flatten(piece.inside)]);
}
function oneLine(pieces, sql) {
    return pieces
        .map((piece, index) => {
        const gap = index > 0 && piece.start > (pieces[index - 1]?.end ?? 0) ? ' ' : '';
        if (piece.inside.length === 0)
            return gap + sql.slice(piece.start, piece.end);
        const inside = isQuery(piece.inside) ? 'select …' : oneLine(piece.inside, sql);
        const closer = CLOSERS[piece.word] ?? '';
        return gap + (piece.word === 'CASE' ? `case ${inside} end` : piece.word + inside + closer);
    })
        .join('');
}
/** The SQL for a reader: on one line, without comments, and cut short where it is long. */
function snippet(pieces, sql) {
    const characters = [...oneLine(pieces, sql).replace(/\s+/g, ' ')];
    if (characters.length <= SNIPPET_LENGTH)
        return characters.join('');
    return `${characters.slice(0, SNIPPET_LENGTH - 1).join('')}…`;
}


/***/ }),

/***/ 8154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mJ: () => (/* reexport */ catalogContract),
  Q: () => (/* reexport */ catalogMarks),
  Do: () => (/* reexport */ constraintChecks),
  GJ: () => (/* reexport */ contractFor),
  contractsWrittenIn: () => (/* reexport */ contractsWrittenIn),
  cX: () => (/* reexport */ findBreakingChanges),
  L1: () => (/* reexport */ findDrift),
  idleContracts: () => (/* reexport */ idleContracts),
  YR: () => (/* reexport */ loadContracts),
  modelsCovered: () => (/* reexport */ modelsCovered),
  NI: () => (/* reexport */ uncheckedConstraints)
});

// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/affected.js
var impact_affected = __webpack_require__(23182);
// EXTERNAL MODULE: ./.cache/compiled/sql/impact/text.js
var impact_text = __webpack_require__(12965);
// EXTERNAL MODULE: ./.cache/compiled/checks/references.js
var references = __webpack_require__(63390);
// EXTERNAL MODULE: ./.cache/compiled/core/jinja-text.js
var jinja_text = __webpack_require__(58062);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/base.js


/**
 * A manifest from `dbt parse` has no compiled SQL. A model gets it here if its only Jinja is
 * references and config, or if the head compiled the same source.
 */
function withReadableSql(state, head) {
    const completed = new Map();
    function compiledCodeOf(node) {
        const sql = (0,references/* replaceReferences */.TH)((0,jinja_text/* withoutConfig */.dq)(node.rawCode), node, state, ({ relationName, name }) => relationName ?? `__dbt__cte__${name}`);
        if (!/\{[{%]/.test(sql))
            return sql;
        const twin = head.node(node.uniqueId);
        return twin?.rawCode === node.rawCode ? twin.compiledCode : null;
    }
    return {
        ...state,
        node(uniqueId) {
            const node = completed.get(uniqueId) ?? state.node(uniqueId);
            if (!node || node.compiledCode !== null || node.resourceType !== 'model')
                return node;
            completed.set(uniqueId, { ...node, compiledCode: compiledCodeOf(node) });
            return completed.get(uniqueId);
        },
    };
}
/** What the base promises to readers that the manifest cannot see; null for an ordinary model. */
function promiseOf(node) {
    if (node.contractEnforced)
        return 'Its contract is enforced.';
    if (node.version !== null)
        return 'It is a versioned model.';
    return node.access === 'public' ? 'It is a public model.' : null;
}

// EXTERNAL MODULE: ./.cache/compiled/core/types/warehouse.js
var warehouse = __webpack_require__(36373);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/column-types.js

/** Names from other warehouses and from contract formats, and the kinds that each stands for. */
const COMMON_NAMES = [
    [/\]$|^(array|list)\b/, ['array']],
    [/^(struct|record|object|map)\b/, ['struct', 'json']],
    [/^(string|text|n?(var)?char2?|character)\b/, ['string', 'uuid']],
    [/^(u?(tiny|small|big|huge|byte)?int(eger|\d*)|long|short)\b/, ['integer']],
    [/^number\b/, warehouse/* NUMERIC_KINDS */.i],
    [/^(big)?(numeric|decimal)\b/, ['decimal']],
    [/^(float\d*|double|real)\b/, ['float']],
    [/^bool(ean)?$/, ['boolean']],
    [/^date$/, ['date']],
    [/^(timestamp|datetime)/, ['timestamp']],
    [/^time\b/, ['time']],
    [/^(jsonb?|variant)$/, ['json']],
    [/^(bytes|bytea|blob|(var)?binary)\b/, ['binary']],
];
/** Empty where the type is not one that can be compared. */
function kindsOf(type, dialect) {
    const name = type.trim().toLowerCase();
    if (dialect.traits.catalogOmitsScale && /^(number|numeric|decimal)$/.test(name)) {
        return ['integer', 'decimal'];
    }
    if (/^\w*(numeric|decimal)\s*\(\s*\d+\s*(,\s*0\s*)?\)$/.test(name))
        return ['integer', 'decimal'];
    const kind = dialect.kindOf(name);
    return kind === 'other' || kind === 'unknown' ? commonKindsOf(name) : [kind];
}
function commonKindsOf(type) {
    const name = type.trim().toLowerCase();
    return COMMON_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? [];
}
function overlap(a, b) {
    return a.length === 0 || b.length === 0 ? null : a.some((kind) => b.includes(kind));
}
/** Compares by meaning, not by width or spelling. Null where either type is unknown. */
function typesAgree(a, b, dialect) {
    const pair = [a, b].map((type) => type.trim().toLowerCase()).sort();
    if (dialect.traits.incomparableTypes.some((types) => types.join() === pair.join()))
        return false;
    return overlap(kindsOf(a, dialect), kindsOf(b, dialect));
}
/** A contract is not written for one warehouse, so its names are read in their common sense too. */
function fitsContractType(promised, built, dialect) {
    const kinds = [...kindsOf(promised, dialect), ...commonKindsOf(promised)];
    return overlap(kinds, kindsOf(built, dialect));
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/renames.js

const LEAST_LIKENESS = 0.6;
/** Past this many pairs the model was rewritten, and guessing would only take time. */
const MOST_PAIRS = 10_000;
/** From 0 to 1, by shared words or by spelling, whichever is higher. */
function likeness(a, b) {
    const [first, second] = [a.toLowerCase(), b.toLowerCase()];
    const [firstWords, secondWords] = [first.split('_'), second.split('_')];
    const shared = firstWords.filter((word) => secondWords.includes(word)).length;
    return Math.max((2 * shared) / (firstWords.length + secondWords.length), 1 - (0,mod.distance)(first, second) / Math.max(first.length, second.length));
}
/**
 * Pairs names that have gone with names that are new: the most alike first, or else the only one
 * with the only one. `mayBe` rules out a pair, such as one whose types differ.
 */
function likelyRenames(gone, added, mayBe) {
    const renames = new Map();
    if (gone.length * added.length > MOST_PAIRS)
        return renames;
    const least = gone.length === 1 && added.length === 1 ? 0 : LEAST_LIKENESS;
    const pairs = gone
        .flatMap((from) => added.map((to) => ({ from, to, score: likeness(from, to) })))
        .filter(({ from, to, score }) => score >= least && mayBe(from, to))
        .sort((a, b) => b.score - a.score);
    for (const { from, to } of pairs) {
        if (!renames.has(from) && ![...renames.values()].includes(to))
            renames.set(from, to);
    }
    return renames;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/columns.js





const byName = (columns) => new Map(columns.map((column) => [column.name.toLowerCase(), column]));
/** The columns that the base certainly has, which may not be all of them. */
function baseColumns({ node, shape }, model) {
    const catalog = node.catalogColumns?.map(({ name, type }) => model.dialect.column(name, type));
    const declared = node.declaredColumns.map(({ name, dataType }) => ({
        name,
        type: dataType ?? '',
    }));
    const known = catalog?.length ? catalog : node.contractEnforced ? declared : null;
    const selected = shape?.columns.map(({ name }) => name) ?? [];
    // The SQL outranks a catalog, where an incremental table keeps columns that were dropped long ago.
    if (shape?.allColumnsKnown) {
        const types = byName(known ?? []);
        const fields = catalog?.filter(({ nested }) => nested) ?? [];
        return [
            ...selected.map((name) => types.get(name.toLowerCase()) ?? { name, type: '' }),
            ...fields,
        ];
    }
    if (known)
        return known;
    // YAML may list what was never built, so the name must also have left the SQL in this change.
    return [...byName([...declared, ...selected.map((name) => ({ name, type: '' }))]).values()]
        .filter(({ name }) => (0,patterns/* mentions */.wy)(node.rawCode, name) && !(0,patterns/* mentions */.wy)(model.node.rawCode, name))
        .map(({ name }) => ({ name, type: '' }));
}
/** All the columns of the head; null where they are not known. */
function headColumns({ columns, columnsFrom, shape, node }) {
    const selected = shape?.allColumnsKnown ? shape.columns : null;
    if (columnsFrom !== 'warehouse')
        return selected?.map(({ name }) => ({ name, type: '' })) ?? null;
    if (node.materialized !== 'incremental' || !selected)
        return columns;
    const built = byName(columns);
    return selected.map(({ name }) => built.get(name.toLowerCase()) ?? { name, type: '' });
}
/** What a column is computed from, as text that is equal for equal sources. */
function sourcesOf(shape, name) {
    const column = shape?.columns.find((other) => (0,words/* sameName */.q)(other.name, name));
    if (!column?.traced || column.sources.length === 0)
        return null;
    const sources = column.sources.map((source) => `${source.nodeId} ${source.column}`.toLowerCase());
    return `${column.passthrough ? 'copy' : 'computed'} ${sources.sort().join()}`;
}
function columnChanges(base, model) {
    const head = headColumns(model);
    if (head === null)
        return [];
    const [before, after] = [byName(baseColumns(base, model)), byName(head)];
    const subject = (0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(model.node));
    // A struct's field counts only where the head lists that struct's fields.
    const isListed = (key) => !key.includes('.') ||
        [...after.keys()].some((other) => other.startsWith(key.replace(/[^.]*$/, '')));
    const gone = [...before]
        .filter(([key]) => !after.has(key) && isListed(key))
        .map(([, old]) => old);
    const isNew = (name) => !before.has(name.toLowerCase()) &&
        (base.shape?.allColumnsKnown === true || !(0,patterns/* mentions */.wy)(base.node.rawCode, name));
    const renames = renamesOf(base, model, gone, head.filter(({ name }) => isNew(name)));
    const removals = gone.map(({ name }) => {
        const rename = renames.get(name);
        if (rename?.certain) {
            const what = `${subject} renames ${(0,words/* code */.aY)(name)} to ${(0,words/* code */.aY)(rename.to)}.`;
            return { kind: 'column-renamed', column: name, what };
        }
        const guess = rename ? `; it was probably renamed to ${(0,words/* code */.aY)(rename.to)}` : '';
        const what = `${subject} no longer has ${(0,words/* code */.aY)(name)}${guess}.`;
        return { kind: rename ? 'column-renamed' : 'column-removed', column: name, what };
    });
    const retypes = [...before].flatMap(([key, { name, type }]) => {
        const now = after.get(key)?.type ?? '';
        if (typesAgree(type, now, model.dialect) !== false)
            return [];
        const what = `${subject} changes ${(0,words/* code */.aY)(name)} from ${(0,words/* code */.aY)(type)} to ${(0,words/* code */.aY)(now)}.`;
        return [{ kind: 'column-retyped', column: name, what }];
    });
    return [...removals, ...retypes];
}
/** A rename is certain where the new column copies the very parent column that the old one did. */
function renamesOf(base, model, gone, added) {
    const renames = new Map();
    const free = new Map(added.map(({ name }) => [name, sourcesOf(model.shape, name)]));
    for (const { name } of gone) {
        const sources = sourcesOf(base.shape, name);
        const [match, second] = [...free].filter(([, other]) => sources !== null && other === sources);
        if (!match || second)
            continue;
        renames.set(name, { to: match[0], certain: sources?.startsWith('copy') === true });
        free.delete(match[0]);
    }
    const types = byName([...gone, ...added]);
    const typeOf = (name) => types.get(name.toLowerCase())?.type ?? '';
    const guesses = likelyRenames(gone.map(({ name }) => name).filter((name) => !renames.has(name)), [...free.keys()], (from, to) => typesAgree(typeOf(from), typeOf(to), model.dialect) !== false &&
        mayShareSource(base.shape, from, model.shape, to));
    for (const [from, to] of guesses)
        renames.set(from, { to, certain: false });
    return renames;
}
/** False where lineage shows that the two have nothing in common. */
function mayShareSource(before, from, after, to) {
    const old = before?.columns.find(({ name }) => (0,words/* sameName */.q)(name, from));
    const now = after?.columns.find(({ name }) => (0,words/* sameName */.q)(name, to));
    if (!old?.traced || !now?.traced)
        return true;
    // Both pass through under their own names: the rename, if it is one, was made upstream.
    if (old.passthrough?.column === old.name && now.passthrough?.column === now.name) {
        return old.passthrough.nodeId === now.passthrough.nodeId;
    }
    if (old.sources.length === 0 && now.sources.length === 0)
        return true;
    return old.sources.some((a) => now.sources.some((b) => (0,words/* sameName */.q)(a.column, b.column)));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/tests.js



/** dbt's id for a test changes with its arguments, so tests are paired by macro and column. */
const placeOf = ({ macro, column, name }) => macro === null ? `singular ${name}` : `${macro} ${column?.toLowerCase() ?? ''}`;
const sameArguments = (a, b) => (0,external_node_util_.isDeepStrictEqual)(a.args, b.args);
/** From the closest likeness to the loosest. */
const PAIRINGS = [
    (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b) && a.where === b.where,
    (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b),
    // The same assertion in another spelling, such as a package's macro for a built-in test.
    (a, b) => a.spec !== null && (0,external_node_util_.isDeepStrictEqual)(a.spec, b.spec),
    (a, b) => a.macro === null && b.macro === null && a.rawCode.trim() === b.rawCode.trim(),
    (a, b) => placeOf(a) === placeOf(b),
];
function testChanges(modelName, before, after) {
    const successors = new Map();
    const unpaired = new Set(after);
    for (const matches of PAIRINGS) {
        for (const test of before.filter((old) => !successors.has(old))) {
            const successor = [...unpaired].find((now) => matches(test, now));
            if (!successor)
                continue;
            successors.set(test, successor);
            unpaired.delete(successor);
        }
    }
    return before.flatMap((test) => {
        const { column } = test;
        const on = column === null ? (0,words/* code */.aY)(modelName) : (0,words/* code */.aY)(`${modelName}.${column}`);
        const subject = `The test ${(0,words/* code */.aY)(test.macro ?? test.name)} on ${on}`;
        const successor = successors.get(test);
        if (!successor) {
            return [{ test, kind: 'test-removed', column, what: `${subject} is removed or disabled.` }];
        }
        const ways = weakenings(test, successor);
        const what = `${subject} is weaker: ${ways.join('; ')}.`;
        return ways.length > 0 ? [{ test, kind: 'test-weakened', column, what }] : [];
    });
}
const numberIn = (value, absent) => value == null ? absent : Number(value);
/** The number of failures that a condition such as `> 10` lets pass; NaN for any other form. */
function tolerance(condition) {
    const [, operator, limit] = /^\s*(!=|<>|>=|>)\s*(\d+)\s*$/.exec(condition) ?? [];
    if (operator === '>' || limit === '0')
        return Number(limit);
    return operator === '>=' ? Number(limit) - 1 : NaN;
}
/** Only what is certainly weaker: a changed filter or expression could go either way. */
function weakenings(old, now) {
    const gained = (key) => (0,values/* listOf */.c3)(now.args[key]).filter((item) => !(0,values/* listOf */.c3)(old.args[key]).map(String).includes(String(item))).length;
    const newValues = now.macro === 'accepted_values' ? gained('values') : 0;
    const keys = 'combination_of_columns';
    const longerKey = (0,values/* listOf */.c3)(now.args[keys]).length - (0,values/* listOf */.c3)(old.args[keys]).length;
    const bound = (key, absent) => numberIn(now.args[key], absent) - numberIn(old.args[key], absent);
    const ways = [
        old.severity === 'error' && now.severity === 'warn' && 'it now only warns',
        old.where === null && now.where !== null && `it now runs only where ${(0,words/* code */.aY)(now.where)}`,
        tolerance(now.errorIf) > tolerance(old.errorIf) && `it now fails only at ${(0,words/* code */.aY)(now.errorIf)}`,
        newValues > 0 && `it accepts ${(0,words/* count */.U9)(newValues, 'more value')}`,
        longerKey > 0 && longerKey === gained(keys) && `its key has ${(0,words/* count */.U9)(longerKey, 'more column')}`,
        old.macro === now.macro && bound('min_value', -Infinity) < 0 && 'its minimum is lower',
        old.macro === now.macro && bound('max_value', Infinity) > 0 && 'its maximum is higher',
    ];
    return ways.filter((way) => way !== false);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/breaking/index.js







function findBreakingChanges(comparison) {
    const state = withReadableSql(comparison.state, comparison.manifest);
    const readable = { ...comparison, state };
    const lineage = comparison.lineageOf(state);
    const ofColumns = changedColumns(readable, lineage);
    const found = [
        ...removedModels(readable, lineage),
        ...ofColumns,
        ...changedTests(readable, ofColumns),
    ];
    return {
        breaking: found.map(reported),
        affected: found.map(({ affected }) => affected),
        graph: graphOf(found),
    };
}
/** A change breaks something if the model is promised to others, or if anything known reads it. */
function reported({ base, change, affected }) {
    const promise = promiseOf(base);
    return {
        model_unique_id: base.uniqueId,
        ...change,
        what: promise ? `${change.what} ${promise}` : change.what,
        severity: promise || affected.length > 0 ? 'breaking' : 'warning',
        impact: (0,impact_text/* impactText */.Y)(affected),
    };
}
function graphOf(found) {
    const edges = new Map();
    for (const { kind, name, via, certain } of found.flatMap(({ affected }) => affected)) {
        const to = kind === 'model' ? name : `${kind.replace('_', ' ')} ${name}`;
        for (const from of via) {
            const key = JSON.stringify([from, to]);
            edges.set(key, { from, to, certain: certain || edges.get(key)?.certain === true });
        }
    }
    return [...edges.values()];
}
function isTouched({ changedPaths }, ...paths) {
    return changedPaths === null || paths.some((path) => path && changedPaths.includes(path));
}
function removedModels(comparison, lineage) {
    const { state, manifest } = comparison;
    const added = manifest.models().filter(({ uniqueId }) => !state.node(uniqueId));
    return state.models().flatMap((base) => {
        if (manifest.node(base.uniqueId) || base.packageName !== state.projectName)
            return [];
        if (base.materialized === 'ephemeral')
            return [];
        if (!isTouched(comparison, base.path, base.patchPath, 'dbt_project.yml'))
            return [];
        // Under another name or version it may still build the same table.
        if (added.some(({ identifier }) => (0,words/* sameName */.q)(identifier, base.identifier)))
            return [];
        const twin = added.find(({ rawCode }) => rawCode.trim() === base.rawCode.trim());
        const fate = twin ? `is renamed to ${(0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(twin))}` : 'is removed or disabled';
        const what = `The model ${(0,words/* code */.aY)((0,impact_affected/* displayName */.Q)(base))} ${fate}, so its table is no longer built.`;
        // dbt does not parse while a model refers to one that has gone, so those have been adapted.
        const query = { manifest: state, lineage, nodeId: base.uniqueId, column: null };
        const affected = (0,impact_affected/* findAffected */.a)({ ...query, isSpared: () => true }).filter(({ kind }) => kind === 'exposure');
        return [{ base, change: { kind: 'model-removed', column: null, what }, affected }];
    });
}
function changedColumns({ state, manifest, models }, lineage) {
    const consumers = new Map(manifest.consumers().map((one) => [one.uniqueId, one]));
    return models.flatMap((model) => {
        const nodeId = model.node.uniqueId;
        const base = state.node(nodeId);
        if (!base)
            return [];
        return columnChanges({ node: base, shape: lineage.shapeOf(nodeId) }, model).map((change) => {
            const column = change.column ?? '';
            const isGone = change.kind !== 'column-retyped';
            const isSpared = (before) => {
                const now = manifest.node(before.uniqueId);
                if (!now?.parentIds.includes(nodeId))
                    return true;
                return isGone && hasStoppedReading(before, now, column, model.lineage, nodeId);
            };
            const affected = (0,impact_affected/* findAffected */.a)({ manifest: state, lineage, nodeId, column, isSpared });
            return { base, change, affected: affected.filter(isStillThere) };
        });
    });
    function isStillThere({ uniqueId, kind }) {
        return kind === 'model' ? manifest.node(uniqueId) !== undefined : consumers.has(uniqueId);
    }
}
/** Whether the same change adapted a reader: it dropped the name, or now only gives it as an alias. */
function hasStoppedReading(before, now, column, lineage, parentId) {
    if (before.rawCode === now.rawCode || !(0,patterns/* mentions */.wy)(before.rawCode, column))
        return false;
    if (!(0,patterns/* mentions */.wy)(now.rawCode, column))
        return true;
    const shape = lineage.shapeOf(now.uniqueId);
    const kept = shape?.columns.find(({ name }) => (0,words/* sameName */.q)(name, column));
    const readsIt = shape?.reads.some((read) => read.nodeId === parentId && (0,words/* sameName */.q)(read.column, column));
    return kept?.traced === true && readsIt === false;
}
function changedTests(comparison, ofColumns) {
    const { state, manifest, models, changedPaths } = comparison;
    const underReview = new Set(models.map(({ node }) => node.uniqueId));
    const told = new Set();
    return state.models().flatMap((base) => {
        const { uniqueId } = base;
        const isInScope = changedPaths !== null || underReview.has(uniqueId);
        if (!isInScope || !manifest.node(uniqueId))
            return [];
        const before = state.testsOf(uniqueId);
        if (!before.some(({ path }) => isTouched(comparison, path)))
            return [];
        const hasGone = (column) => ofColumns.some((other) => other.base.uniqueId === uniqueId &&
            other.change.kind !== 'column-retyped' &&
            (0,words/* sameName */.q)(other.change.column ?? '', column ?? ''));
        return testChanges((0,impact_affected/* displayName */.Q)(base), before, manifest.testsOf(uniqueId)).flatMap(({ test, ...change }) => {
            // A singular test belongs to every model that it reads.
            if (told.has(test.uniqueId) || hasGone(test.column))
                return [];
            told.add(test.uniqueId);
            return isTouched(comparison, test.path) ? [{ base, change, affected: [] }] : [];
        });
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/checks/index.js + 2 modules
var checks = __webpack_require__(74503);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/match.js

/**
 * The nodes that a production table's name may stand for. A CI build has other databases and
 * schemas, so the schema only settles a tie: dbt's own naming ends in the custom schema.
 */
function nodesNamed(manifest, table, schema) {
    const nodes = manifest.nodes();
    const byTable = nodes.filter(({ identifier }) => (0,words/* sameName */.q)(identifier, table));
    const byName = nodes.filter(({ name, version, latestVersion }) => (0,words/* sameName */.q)(name, table) && version === latestVersion);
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
    const what = `the contract of ${(0,words/* code */.aY)(contract.table)}`;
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

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/foreign-key.js



function fieldSql(field, parent, model) {
    const { dialect } = model;
    const described = [model, ...model.parents].find(({ node }) => node.uniqueId === parent.uniqueId);
    const known = described && (0,checks/* findColumn */.kn)(described.columns, field);
    if (known)
        return known.sql;
    const stored = /^["`](.*)["`]$/.exec(field)?.[1] ??
        parent.catalogColumns?.find(({ name }) => (0,words/* sameName */.q)(name, field))?.name ??
        parent.declaredColumns.find(({ name, quote }) => quote && (0,words/* sameName */.q)(name, field))?.name;
    const parts = stored === undefined ? field.split('.').map((part) => dialect.fold(part)) : [stored];
    return parts.map((part) => dialect.column(part, '').sql).join('.');
}
function parentOf({ table, schema }, { project }) {
    const [parent, another] = nodesNamed(project.manifest, table, schema);
    if (!parent)
        return `The project has no model, seed, snapshot or source called ${(0,words/* code */.aY)(table)}.`;
    return another ? `Several tables of the project are called ${(0,words/* code */.aY)(table)}.` : parent;
}
/**
 * Counts the rows whose `keys` match no row of the parent. As in SQL's own foreign keys, a row with
 * a null in its key is let through. Gives a sentence where the key cannot be checked.
 */
function orphansPlan(model, keys, to, fields) {
    const parent = 'uniqueId' in to ? to : parentOf(to, model);
    if (typeof parent === 'string')
        return parent;
    if (keys.length !== fields.length)
        return 'Its two sides do not have the same number of columns.';
    const numbered = (columns) => columns.map((column, index) => `${column} as key_${index}`).join(', ');
    const parentKeys = fields.map((field) => fieldSql(field, parent, model));
    const present = keys.map((key) => `${key} is not null`).join(' and ');
    const equal = keys.map((_, index) => `sf_child.key_${index} = sf_parent.key_${index}`);
    return {
        shape: 'query',
        nodeIds: [parent.uniqueId],
        rowWise: true,
        sql: (sources) => `select sf_child.key_0
from (select ${numbered(keys)} from ${sources.self} sf_rows where ${present}) sf_child
left join (select ${numbered(parentKeys)} from ${sources.node(parent.uniqueId)} sf_rows) sf_parent
  on ${equal.join(' and ')}
where sf_parent.key_0 is null`,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/constraints.js





/** dbt leaves `to` as a `ref()` until it compiles the model, and then it is a relation's name. */
function tableOf(written, { node, project: { manifest } }) {
    const call = written.replace(/^\{\{|\}\}$/g, '');
    const [id = ''] = (0,references/* referencedIds */.ei)(`{{ ${call} }}`, { ...node, uniqueId: '' }, manifest);
    const parts = written.replace(/["`]/g, '').split('.');
    return (manifest.node(id) ??
        manifest.nodes().find(({ relationName }) => relationName === written) ?? {
        table: parts.at(-1) ?? written,
        schema: parts.at(-2) ?? null,
    });
}
/** Before dbt 1.9 the other side is an expression, such as `marts.customers (id)`. */
function referenced({ to, toColumns = [], expression, }) {
    if (to && toColumns.length > 0)
        return { table: to, fields: toColumns };
    const [, table, fields] = /^\s*(\{\{.*\}\}|[^()]+?)\s*\(([^()]+)\)/s.exec(expression ?? '') ?? [];
    return table && fields ? { table, fields: fields.split(',').map((field) => field.trim()) } : null;
}
/** A sentence for a constraint that cannot be checked. */
function checksOf(model, constraint, index) {
    const { type, expression } = constraint;
    const keys = constraint.columns.flatMap((name) => (0,checks/* findColumn */.kn)(model.columns, name)?.sql ?? []);
    // A missing column is drift of its own.
    if (keys.length < constraint.columns.length)
        return [];
    const make = (plan, failure) => {
        const columns = type === 'check' ? null : keys;
        const check = { id: `constraint.${index}.${plan.shape}`, plan, where: null, columns };
        return { check, constraint, failure };
    };
    if (type === 'check' && expression !== null) {
        const plan = { shape: 'rows', predicate: `not (${expression}\n)` };
        return [make(plan, (rows) => `${(0,words/* code */.aY)(expression)} is false on ${(0,words/* count */.U9)(rows, 'row')}`)];
    }
    if (type === 'custom')
        return 'SignalForge cannot check this kind of constraint.';
    if (keys.length === 0)
        return 'It names no column.';
    if (type === 'foreign_key') {
        const other = referenced(constraint);
        if (!other)
            return 'It does not name both a table and its columns.';
        const parent = tableOf(other.table, model);
        const plan = orphansPlan(model, keys, parent, other.fields);
        const name = (0,words/* code */.aY)('uniqueId' in parent ? parent.name : parent.table);
        if (typeof plan === 'string')
            return plan;
        return [make(plan, (rows) => `${(0,words/* count */.U9)(rows, 'row has', 'rows have')} no match in ${name}`)];
    }
    const predicate = keys.map((key) => `${key} is null`).join(' or ');
    const notNull = make({ shape: 'rows', predicate }, (rows) => `it is null on ${(0,words/* count */.U9)(rows, 'row')}`);
    const unique = make({ shape: 'keys', keys, skipNulls: true }, (values) => (0,words/* count */.U9)(values, 'value repeats', 'values repeat'));
    if (type === 'primary_key')
        return [notNull, unique];
    if (type === 'not_null')
        return [notNull];
    return type === 'unique' ? [unique] : 'It has nothing to run.';
}
function allChecks(model) {
    return model.node.constraints.flatMap((constraint, index) => {
        const checks = checksOf(model, constraint, index);
        return typeof checks === 'string' ? [] : checks;
    });
}
function constraintText({ type, columns }) {
    return `${(0,words/* code */.aY)(type)} constraint${columns.length > 0 ? ` on ${(0,words/* joinWords */.yZ)(columns.map(words/* code */.aY))}` : ''}`;
}
/** Most warehouses record a constraint and never enforce it, so it is measured like a test. */
function constraintChecks(model) {
    return allChecks(model).map(({ check }) => check);
}
function brokenConstraints(model, measurements) {
    return allChecks(model).flatMap(({ check, constraint, failure }) => {
        const measured = measurements.get(check.id);
        if (measured?.status !== 'measured' || !measured.value)
            return [];
        const { columns } = constraint;
        const sample = measured.sampled ? ' in the sample' : '';
        const what = `The ${constraintText(constraint)} does not hold: ${failure(measured.value)}${sample}.`;
        return [{ severity: 'warning', column: columns.join(', '), what }];
    });
}
/** Where the model has no rows to read, the review already says that nothing was tested. */
function uncheckedConstraints(model, measurements, projectPath) {
    if (model.columnsFrom !== 'warehouse')
        return [];
    const whyUnmeasured = ({ check }) => {
        const measured = measurements.get(check.id);
        const failed = measured?.status === 'unmeasured' && measured.cause !== 'empty';
        return failed ? [`It could not be measured: ${measured.why}.`] : [];
    };
    return model.node.constraints.flatMap((constraint, index) => {
        const checks = checksOf(model, constraint, index);
        const [why] = typeof checks === 'string' ? [checks] : checks.flatMap(whyUnmeasured);
        if (why === undefined)
            return [];
        return {
            file: external_node_path_.posix.join(projectPath, model.node.patchPath ?? model.node.path),
            line: null,
            column: constraint.columns.length === 1 ? constraint.columns.join() : null,
            rule: `the ${constraintText(constraint)}`,
            status: 'unchecked',
            why,
            owner: null,
            advisory: false,
        };
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/coverage.js



const isModel = ({ resourceType }) => resourceType === 'model';
/** The project's own models that `some` of the set's contracts apply to. */
function modelsCovered(set, some, manifest) {
    const nodes = some.flatMap(matchContracts(set, manifest).nodesOf);
    return [...new Set(nodes)].filter((node) => isModel(node) && node.packageName === manifest.projectName);
}
function whyIdle(contract, [other], manifest) {
    const { file, table, rules, lookups } = contract;
    const subject = `The contract for ${(0,words/* code */.aY)(table)} in ${(0,words/* code */.aY)(file)} matches no model`;
    const outcome = `so its ${(0,words/* count */.U9)(rules.length, 'rule is', 'rules are')} not checked.`;
    if (other)
        return `${subject}, only a ${other.resourceType}, ${outcome}`;
    if (lookups?.length === 0)
        return `${subject}, ${outcome} It names no table.`;
    const close = (0,values/* nearest */.pA)(table, manifest.models().map(({ identifier }) => identifier));
    return `${subject}, ${outcome}${close === null ? '' : ` Did you mean ${(0,words/* code */.aY)(close)}?`}`;
}
/** A sentence for each of `some` contracts whose rules no review would ever run. */
function idleContracts(set, some, manifest) {
    const { nodesOf } = matchContracts(set, manifest);
    const sentences = some.flatMap((contract) => {
        if (contract.unread)
            return [`${(0,words/* code */.aY)(contract.file)} is not checked. ${contract.unread}`];
        const nodes = nodesOf(contract);
        const isIdle = contract.rules.length > 0 && !nodes.some(isModel);
        return isIdle ? [whyIdle(contract, nodes, manifest)] : [];
    });
    return [...new Set(sentences)];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/drift.js





/** Where the YAML and the model disagree, the most serious first. */
function findDrift(model, measurements) {
    // Only the warehouse knows what this commit builds; a catalog may be from another.
    if (model.columnsFrom !== 'warehouse')
        return [];
    if (model.node.declaredColumns.length === 0)
        return brokenConstraints(model, measurements);
    const pairs = model.node.declaredColumns.map((declared) => ({
        declared,
        built: (0,checks/* findColumn */.kn)(model.columns, declared.name),
    }));
    const missing = pairs
        .filter(({ declared, built }) => !built && shouldBeListed(declared, model.columns))
        .map(({ declared }) => declared);
    const declaredRoots = new Set([
        ...pairs.flatMap(({ built }) => built?.name ?? []),
        ...pairs.map(({ declared }) => rootOf(declared.name)),
    ]);
    const undeclared = model.columns.filter(({ name, nested }) => !nested && !declaredRoots.has(name));
    return [
        ...missingColumns(model, missing, undeclared),
        ...pairs.flatMap(({ declared, built }) => (built ? otherType(model, declared, built) : [])),
        ...brokenConstraints(model, measurements),
        ...model.node.declaredColumns.flatMap(ignoredTests),
        ...undeclared.map(({ name }) => ({
            severity: 'info',
            column: name,
            what: `The model builds ${(0,words/* code */.aY)(name)}, which the YAML does not list.`,
        })),
    ];
}
const rootOf = (name) => name.split(/[.:[]/)[0] ?? name;
/** People also list expressions to test, pseudo-columns, and paths into arrays and JSON. */
function shouldBeListed({ name, quote }, columns) {
    if (quote || (0,words/* unquoted */.qZ)(name) !== name)
        return true;
    if (/[(|+*/,]|::|->| - /.test(name) || /^_partition(time|date)$/i.test(name))
        return false;
    const root = (0,checks/* findColumn */.kn)(columns, rootOf(name));
    if (!root)
        return true;
    const parent = (0,checks/* findColumn */.kn)(columns, name.slice(0, name.lastIndexOf('.')));
    return columns.some((other) => parent && other.name.startsWith(`${parent.name}.`));
}
function missingColumns(model, missing, undeclared) {
    const renames = likelyRenames(missing.map(({ name }) => name), undeclared.map(({ name }) => name), (from, to) => {
        const declaredType = missing.find(({ name }) => name === from)?.dataType ?? '';
        const builtType = (0,checks/* findColumn */.kn)(undeclared, to)?.type ?? '';
        return typesAgree(declaredType, builtType, model.dialect) !== false;
    });
    return missing.map(({ name }) => {
        const renamed = renames.get(name);
        const tests = model.existingTests.filter(({ column }) => (0,words/* sameName */.q)(column ?? '', name)).length;
        const sentences = [
            `The YAML lists ${(0,words/* code */.aY)(name)}, which the model does not build.`,
            renamed && `It builds ${(0,words/* code */.aY)(renamed)}, which is not listed: probably a rename.`,
            tests > 0 && `${(0,words/* count */.U9)(tests, 'test')} on ${(0,words/* code */.aY)(name)} cannot run.`,
        ];
        return { severity: 'critical', column: name, what: sentences.filter(Boolean).join(' ') };
    });
}
function ignoredTests({ name, misspeltTestsKey: key }) {
    if (key === null)
        return [];
    const what = `The tests of ${(0,words/* code */.aY)(name)} are under ${(0,words/* code */.aY)(`${key}:`)}, which dbt ignores, so they never run. Move them to ${(0,words/* code */.aY)('data_tests:')} or ${(0,words/* code */.aY)('tests:')}.`;
    return [{ severity: 'warning', column: name, what }];
}
function otherType(model, declared, built) {
    const { name, dataType } = declared;
    if (dataType === null || typesAgree(dataType, built.type, model.dialect) !== false)
        return [];
    const what = `The YAML gives ${(0,words/* code */.aY)(name)} the type ${(0,words/* code */.aY)(dataType)}, and the model builds it as ${(0,words/* code */.aY)(built.type)}.`;
    return [{ severity: 'critical', column: name, what }];
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/list.js
const FORMATS = [
    { fileName: /\.odcs\.ya?ml$/i, reader: async () => (await Promise.all(/* import() */[__webpack_require__.e(315), __webpack_require__.e(1694)]).then(__webpack_require__.bind(__webpack_require__, 61694))).readOdcs },
    {
        fileName: /\.fd\.ya?ml$/i,
        reader: async () => (await __webpack_require__.e(/* import() */ 1651).then(__webpack_require__.bind(__webpack_require__, 81651))).readFoundational,
    },
    { fileName: /\.fluid\.ya?ml$/i, reader: async () => (await Promise.all(/* import() */[__webpack_require__.e(315), __webpack_require__.e(2787)]).then(__webpack_require__.bind(__webpack_require__, 52787))).readFluid },
    {
        fileName: /(^catalog-info|descriptor.*|\.witboost)\.ya?ml$/i,
        reader: async () => (await Promise.all(/* import() */[__webpack_require__.e(315), __webpack_require__.e(40)]).then(__webpack_require__.bind(__webpack_require__, 40))).readWitboost,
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
        Promise.all(/* import() */[__webpack_require__.e(315), __webpack_require__.e(1694)]).then(__webpack_require__.bind(__webpack_require__, 61694)),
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
        if (!(error instanceof core_errors/* SignalForgeError */.G1))
            throw error;
        const why = error.violations[0] ?? error.message;
        return { ...empty, rules: [listed('the whole contract', why)] };
    }
}

// EXTERNAL MODULE: ./.cache/compiled/sql/guard/index.js + 6 modules
var guard = __webpack_require__(46841);
// EXTERNAL MODULE: ./.cache/compiled/sql/ast.js
var ast = __webpack_require__(38613);
// EXTERNAL MODULE: ./.cache/compiled/sql/spans.js
var spans = __webpack_require__(27076);
// EXTERNAL MODULE: ./.cache/compiled/sql/tokens/pieces.js
var pieces = __webpack_require__(43389);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/contract-sql.js





/**
 * A contract names tables as production has them. This turns those that the manifest knows into
 * `ref()` and `source()`, so that they are read from this build; the guard refuses the rest.
 */
function withReferences(written, { model, parser, column }) {
    const { dialect, node } = model;
    const sql = written
        .trim()
        .replace(/;$/, '')
        .replace(/\$?\{(?:object|table|model)\}/g, () => dialect.quote(dialect.fold(node.identifier)))
        .replace(/\$?\{(?:property|column|field)\}/g, (placeholder) => column ?? placeholder);
    const [statement] = parser.parse(sql, dialect) ?? [];
    if (!statement)
        return sql;
    const ctes = cteNames(statement);
    const offsetOf = (0,spans/* utf16Offsets */.t)(sql);
    const edits = (0,ast/* findAll */.JW)(statement, 'table').flatMap((table) => {
        const fields = (0,ast/* fieldsOf */.Pf)(table);
        const parts = ['catalog', 'schema', 'name'].filter((part) => fields[part] != null);
        const path = parts.flatMap((part) => (0,ast/* nameAt */.Dc)(fields, part)?.split('.') ?? []);
        const name = path.at(-1) ?? '';
        if (path.length === 1 && ctes.has(name.toLowerCase()))
            return [];
        const read = nodeFor(name, path.at(-2) ?? null, model);
        const start = (0,ast/* valueAt */.fK)(fields, parts[0] ?? '', 'span', 'start');
        const end = (0,ast/* valueAt */.fK)(fields, 'name', 'span', 'end');
        if (!read || typeof start !== 'number' || typeof end !== 'number')
            return [];
        // Columns may be qualified with the table's name, which the relation need not have.
        const wasQuoted = (0,ast/* valueAt */.fK)(fields, 'name', 'quoted') === true;
        const alias = fields.alias == null ? ` as ${wasQuoted ? dialect.quote(name) : name}` : '';
        const text = `{{ ${(0,checks/* referenceTo */.Po)(read, model.project.manifest)} }}${alias}`;
        return [{ start: offsetOf(start), end: offsetOf(end), text }];
    });
    return (0,pieces/* splice */.V4)(sql, edits);
}
function cteNames(statement) {
    const names = new Set();
    (0,ast/* walk */.GG)(statement, (node) => {
        for (const cte of (0,ast/* listAt */.gT)((0,ast/* fieldsOf */.Pf)(node), 'with', 'ctes')) {
            names.add((0,ast/* nameAt */.Dc)(cte, 'alias')?.toLowerCase() ?? '');
        }
    });
    return names;
}
function nodeFor(table, schema, model) {
    const candidates = nodesNamed(model.project.manifest, table, schema);
    const self = candidates.find(({ uniqueId }) => uniqueId === model.node.uniqueId);
    return self ?? (candidates.length === 1 ? candidates[0] : undefined);
}
const COUNTS_ROWS = /^\s*select\s+count\s*\(\s*[*1]\s*\)\s*(?:as\s+\w+\s+)?from\b/i;
/** Whether a query can give nothing but a number of rows. A UNION could add any value. */
function isRowCount(sql, dialect, parser) {
    const tokens = COUNTS_ROWS.test(sql) ? parser.tokenize(sql, dialect) : null;
    return tokens !== null && !(0,pieces/* nest */.$I)(tokens, sql).some(({ word }) => word === 'UNION');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/expressions.js

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const TRUTH = /^(?:(true|yes|on)|false|no|off)$/i;
const isNumeric = ({ kind }) => warehouse/* NUMERIC_KINDS */.i.includes(kind);
function textOf({ column, dialect }) {
    return column.kind === 'string' && !/^enum/i.test(column.type)
        ? column.sql
        : dialect.toText(column.sql);
}
/** A listed value that the column's type cannot hold matches nothing. */
function isOneOf(values, target) {
    const { column, dialect } = target;
    let literals = values.map((value) => dialect.literal(value));
    if (isNumeric(column))
        literals = values.filter((value) => NUMBER.test(value));
    if (column.kind === 'boolean') {
        literals = values.flatMap((value) => {
            const truth = TRUTH.exec(value);
            return truth ? [truth[1] ? 'true' : 'false'] : [];
        });
    }
    const isTyped = isNumeric(column) || column.kind === 'boolean';
    const left = isTyped ? column.sql : textOf(target);
    return literals.length === 0 ? 'false' : `${left} in (${literals.join(', ')})`;
}
function conditionSql(condition, target) {
    const { column, dialect } = target;
    switch (condition.kind) {
        case 'pattern':
            return dialect.matches(textOf(target), condition.pattern);
        case 'one-of':
            return isOneOf(condition.values, target);
        case 'range': {
            const { is, value } = condition;
            return `${column.sql} ${is} ${NUMBER.test(value) ? value : dialect.literal(value)}`;
        }
        case 'length':
            return `length(${textOf(target)}) ${condition.is} ${condition.value}`;
        case 'items':
            return `${dialect.arrayLength(column.sql)} ${condition.is} ${condition.value}`;
        case 'multiple-of': {
            // `mod` would call 0.3 no multiple of 0.1 in a floating-point column.
            const quotient = `(1.0 * ${column.sql} / ${condition.value})`;
            return `abs(${quotient} - round(${quotient})) < 0.000001`;
        }
    }
}
const countWhere = (condition) => `count(case when ${condition} then 1 end)`;
/** The rows beyond the first of each value. Rows with a null in the key are left out. */
function duplicatesSql(keys, dialect) {
    const present = keys.map((key) => `${key} is not null`).join(' and ');
    // The lengths keep ('a', 'bc') apart from ('ab', 'c').
    const joined = keys
        .map((key) => dialect.toText(key))
        .map((text) => `${dialect.toText(`length(${text})`)} || ':' || ${text}`)
        .join(' || ');
    const key = keys.length === 1 ? keys.join() : `case when ${present} then ${joined} end`;
    return `(${countWhere(present)} - count(distinct ${key}))`;
}
function countSql(count, target) {
    const { sql } = target.column;
    switch (count.of) {
        case 'rows':
            return 'count(*)';
        case 'nulls':
            return countWhere(`${sql} is null`);
        case 'present':
            return `count(${sql})`;
        case 'zeros':
            return countWhere(`${sql} = 0`);
        case 'trues':
            return countWhere(`${sql} = true`);
        case 'distinct':
            return `count(distinct ${sql})`;
        case 'missing':
            return countWhere(`${sql} is null or ${isOneOf(count.values, target)}`);
        case 'duplicates':
            return duplicatesSql(count.columns.map(target.sqlOf), target.dialect);
        case 'valid':
        case 'invalid': {
            const valid = count.conditions.map((one) => conditionSql(one, target)).join(' and ');
            return countWhere(`${sql} is not null and ${count.of === 'invalid' ? 'not ' : ''}(${valid})`);
        }
    }
}
function boundsSql(expression, bounds) {
    return bounds
        .map((bound) => `${expression} ${bound.is} ${bound.value}${'and' in bound ? ` and ${bound.and}` : ''}`)
        .join(' and ');
}
function withinBounds(value, bounds) {
    return bounds.every((bound) => {
        if ('and' in bound) {
            return (value >= bound.value && value <= bound.and) === (bound.is === 'between');
        }
        const order = value < bound.value ? '<' : value > bound.value ? '>' : '=';
        // Each operator is spelt with the orders that it accepts.
        return bound.is.includes(order);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/quantities.js


const unchecked = (why) => ({ status: 'unchecked', why });
const verdict = (holds, why) => ({
    status: holds ? 'holds' : 'violated',
    why,
});
const NOTHING_TO_MEASURE = unchecked('There is no value to measure.');
function failingRows(predicate, failure) {
    return failures({ shape: 'rows', predicate }, failure);
}
/** For a plan whose result is a number of the model's rows. */
function failures(plan, failure) {
    return {
        plan,
        read: (value, rows) => value
            ? verdict(false, `${failure} on ${(0,words/* formatNumber */.ZV)(value)} of ${rows}.`)
            : verdict(true, `It holds on ${rows}.`),
    };
}
function repeatedKeys(keys) {
    return {
        plan: { shape: 'keys', keys, skipNulls: true },
        read: (value, rows) => value
            ? verdict(false, `${(0,words/* count */.U9)(value, 'value repeats', 'values repeat')} in ${rows}.`)
            : verdict(true, `No value repeats in ${rows}.`),
    };
}
function shown(expression, bounds, unit) {
    return {
        plan: { shape: 'aggregate', expression },
        read(value) {
            if (value === null)
                return NOTHING_TO_MEASURE;
            // Division leaves noise in the last digits, which must not decide a rule at its bound.
            const exact = unit === '' ? value : Number(value.toPrecision(12));
            const rounded = Number(exact.toPrecision(4));
            const holds = withinBounds(exact, bounds);
            const figure = unit !== '' && withinBounds(rounded, bounds) === holds ? rounded : exact;
            const text = figure.toLocaleString('en-US', { maximumFractionDigits: 12 });
            return verdict(holds, `It is ${text}${unit}.`);
        },
    };
}
/** The warehouse makes the comparison, so the value itself never leaves it. */
function quantities_hidden(expression, bounds, name) {
    const outcome = `case when ${expression} is null then null when ${boundsSql(expression, bounds)} then 0 else 1 end`;
    return {
        plan: { shape: 'aggregate', expression: outcome },
        read: (value) => value === null
            ? NOTHING_TO_MEASURE
            : verdict(value === 0, `${name} is ${value === 0 ? 'within' : 'outside'} that limit.`),
    };
}
const ABOUT_ALL_ROWS = /^\s*\(*\s*(?:select|with)\b|\b(?:count|sum|min|max|avg)\s*\(/i;
function falsehoods(result, written) {
    const isOnce = ABOUT_ALL_ROWS.test(written) && !/\bover\b/i.test(written);
    return {
        plan: {
            shape: 'aggregate',
            expression: `sum(case when not ${result} then 1 when ${result} then 0 end)`,
        },
        read(value) {
            if (value === null)
                return NOTHING_TO_MEASURE;
            if (value === 0)
                return verdict(true, isOnce ? 'It is true.' : 'It is false on no row.');
            return verdict(false, isOnce ? 'It is false.' : `It is false on ${(0,words/* count */.U9)(value, 'row')}.`);
        },
    };
}
/**
 * What has to be measured to evaluate an assertion. All must hold. The result of a rule's own SQL
 * is shown only where it `countsRows`.
 */
function quantitiesOf(assertion, target, countsRows = false) {
    const { sql, name } = target.column;
    switch (assertion.kind) {
        case 'not-null':
            return [failingRows(`${sql} is null`, 'It is null')];
        case 'unique':
            return [repeatedKeys(assertion.columns.map(target.sqlOf))];
        case 'primary-key': {
            const keys = assertion.columns.map(target.sqlOf);
            const anyNull = keys.map((key) => `${key} is null`).join(' or ');
            return [repeatedKeys(keys), failingRows(anyNull, 'The key is null')];
        }
        case 'every-value': {
            const condition = conditionSql(assertion.condition, target);
            return [failingRows(`${sql} is not null and not (${condition})`, 'It fails')];
        }
        case 'count': {
            const counted = countSql(assertion.count, target);
            if (!assertion.percentOf)
                return [shown(counted, assertion.bounds, '')];
            const whole = assertion.percentOf === 'rows' ? 'count(*)' : `count(${sql})`;
            const hundred = target.dialect.traits.roundsExactDivision ? '100::float' : '100.0';
            return [shown(`${hundred} * ${counted} / nullif(${whole}, 0)`, assertion.bounds, '%')];
        }
        case 'statistic':
            return [quantities_hidden(`${assertion.of}(${sql})`, assertion.bounds, 'It')];
        case 'sql':
            return countsRows
                ? [shown(`max(${sql})`, assertion.bounds, '')]
                : [quantities_hidden(`max(${sql})`, assertion.bounds, 'The result')];
        case 'expression':
            return [falsehoods(sql, assertion.sql)];
        case 'freshness': {
            const age = target.dialect.secondsSince(`max(${sql})`);
            const limit = [{ is: '<=', value: assertion.seconds }];
            return [quantities_hidden(age, limit, `The age of the latest ${(0,words/* code */.aY)(name)}`)];
        }
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/compile.js








const settled = (result) => ({ checks: [], evaluate: () => result });
/** For rules on the whole table. */
const NO_COLUMN = { name: '', sql: '', quoted: false, type: '', kind: 'unknown' };
const RESULT = 'sf_result';
/** A query's measurement cannot be null, and no quantity is negative. */
const NO_VALUE = -1;
/** From the best sign of when a row was written to the weakest. */
const WRITE_TIMES = [/load|ingest|sync|insert|refresh/i, /update|modif/i, /created/i];
function compileRule(rule, id, model, options) {
    const { assertion } = rule;
    if (assertion.kind === 'unsupported')
        return settled(unchecked(assertion.why));
    if (assertion.kind === 'freshness' && options.ciBuild) {
        return settled(unchecked('Freshness is not judged on a CI build.'));
    }
    if (assertion.kind === 'sql')
        return onQuery(rule, assertion.sql, id, model, options);
    if (assertion.kind === 'expression') {
        const query = `select (\n${assertion.sql.replace(/;\s*$/, '')}\n) as ${RESULT} from {object}`;
        return onQuery(rule, query, id, model, options);
    }
    if (rule.over !== undefined)
        return onQuery(rule, rule.over, id, model, options);
    if (model.columnsFrom !== 'warehouse') {
        return settled(unchecked(`The model cannot be read: ${model.unreadable ?? 'it is not built'}.`));
    }
    return onModel(rule, id, model);
}
function columnsNamed({ assertion, column }) {
    const holder = assertion.kind === 'count' ? assertion.count : assertion;
    return [...(column === null ? [] : [column]), ...('columns' in holder ? holder.columns : [])];
}
function onModel(rule, id, model) {
    const { assertion } = rule;
    const { columns, dialect } = model;
    const missing = columnsNamed(rule).find((name) => !(0,checks/* findColumn */.kn)(columns, name));
    if (missing !== undefined)
        return settled(withoutColumn(rule, missing, columns));
    const column = rule.column === null ? undefined : (0,checks/* findColumn */.kn)(columns, rule.column);
    if (assertion.kind === 'exists')
        return settled(verdict(true, 'The model builds it.'));
    if (assertion.kind === 'type') {
        const type = column?.type ?? '';
        const fits = assertion.names.map((name) => fitsContractType(name, type, dialect));
        const why = `The model builds it as ${(0,words/* code */.aY)(type)}`;
        if (fits.some((fit) => fit !== null))
            return settled(verdict(fits.includes(true), `${why}.`));
        return settled(unchecked(`${why}, and the two types cannot be compared.`));
    }
    const target = assertion.kind === 'freshness' ? (column ?? writeTimeOf(columns)) : column;
    if (assertion.kind === 'freshness' && !target) {
        return settled(unchecked(`No column such as ${(0,words/* code */.aY)('loaded_at')} says when a row was written.`));
    }
    const sqlOf = (name) => (0,checks/* findColumn */.kn)(columns, name)?.sql ?? name;
    const read = [...new Set([...(target ? [target.sql] : []), ...columnsNamed(rule).map(sqlOf)])];
    if (assertion.kind === 'references') {
        const plan = orphansPlan(model, assertion.columns.map(sqlOf), assertion.to, assertion.fields);
        if (typeof plan === 'string')
            return settled(unchecked(plan));
        return measured([failures(plan, 'It has no match')], id, () => ({ plan, columns: read }));
    }
    const quantities = quantitiesOf(assertion, { column: target ?? NO_COLUMN, dialect, sqlOf });
    return measured(quantities, id, ({ plan }) => ({ plan, columns: read }));
}
/** One missing column is one violation, however many rules are on it. */
function withoutColumn({ assertion }, name, columns) {
    const parent = name.includes('.') ? name.slice(0, name.lastIndexOf('.') + 1).toLowerCase() : '';
    if (!columns.some((column) => column.name.toLowerCase().startsWith(parent))) {
        return unchecked(`The warehouse lists no fields of ${(0,words/* code */.aY)(parent.slice(0, -1))}.`);
    }
    const why = `The model has no column ${(0,words/* code */.aY)(name)}.`;
    return assertion.kind === 'exists' ? verdict(false, why) : unchecked(why);
}
function writeTimeOf(columns) {
    const times = columns.filter(({ kind }) => kind === 'timestamp');
    return WRITE_TIMES.flatMap((pattern) => times.filter(({ name }) => pattern.test(name)))[0];
}
function onQuery(rule, written, id, model, { parser }) {
    const { dialect, node, project } = model;
    const named = (name) => dialect.column(dialect.fold(name), '');
    const column = rule.column === null ? undefined : (0,checks/* findColumn */.kn)(model.columns, rule.column);
    const query = withReferences(written, { model, parser, column: column?.sql ?? null });
    const guarded = (0,guard/* guardSql */.G)(query, { parser, dialect, manifest: project.manifest });
    if (!guarded.ok)
        return settled(unchecked(`Its SQL was not run, because ${guarded.why}.`));
    const isScalar = rule.assertion.kind === 'sql';
    const sql = isScalar ? `select (\n${query}\n) as ${RESULT}` : query;
    const spec = { type: 'custom_sql', slug: id, sql, column: null };
    const { plan: base } = (0,checks/* checkOf */.EG)(id, spec, { columns: model.columns, project, node });
    const target = named(isScalar ? RESULT : (rule.column ?? RESULT));
    const sqlOf = (name) => named(name).sql;
    const countsRows = isRowCount(query, dialect, parser);
    const quantities = quantitiesOf(rule.assertion, { column: target, dialect, sqlOf }, countsRows).map(({ plan, read }) => ({
        plan,
        read: (value) => read(value === NO_VALUE ? null : value, 'the rows of its query'),
    }));
    return measured(quantities, id, ({ plan }) => {
        const expression = plan.shape === 'keys'
            ? duplicatesSql(plan.keys, dialect)
            : (0,checks/* fusedExpression */.O7)({ id, plan, where: null, columns: null });
        const calc = `coalesce(${expression}, ${NO_VALUE})`;
        return { plan: base.shape === 'query' ? { ...base, calc } : base, columns: null };
    });
}
function measured(quantities, id, checkFor) {
    const idOf = (index) => `${id}.${index}`;
    return {
        checks: quantities.map((quantity, index) => ({
            id: idOf(index),
            where: null,
            ...checkFor(quantity),
        })),
        evaluate(measurements) {
            const verdicts = quantities.map((quantity, index) => compile_read(quantity, measurements.get(idOf(index))));
            const worst = ['violated', 'unchecked', 'holds'].flatMap((status) => verdicts.filter((one) => one.status === status));
            return worst[0] ?? unchecked('It asserts nothing.');
        },
    };
}
function compile_read(quantity, measurement) {
    if (measurement?.status !== 'measured') {
        return unchecked(`It could not be measured: ${measurement?.why ?? 'it was not run'}.`);
    }
    const { value, rows, sampled } = measurement;
    return quantity.read(value, (0,words/* count */.U9)(rows, sampled ? 'sampled row' : 'row'));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/rules/wording.js

const OPERATORS = {
    '=': 'exactly',
    '<>': 'other than',
    '<': 'below',
    '<=': 'at most',
    '>': 'above',
    '>=': 'at least',
};
const STATISTICS = { min: 'minimum', max: 'maximum', sum: 'sum', avg: 'average' };
const MOST_VALUES = 6;
function boundsText(bounds, unit = '') {
    const figure = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 20 }) + unit;
    return (0,words/* joinWords */.yZ)(bounds.map((bound) => 'and' in bound
        ? `${bound.is} ${figure(bound.value)} and ${figure(bound.and)}`
        : `${OPERATORS[bound.is]} ${figure(bound.value)}`));
}
function conditionText(condition) {
    switch (condition.kind) {
        case 'pattern':
            return `match ${(0,words/* code */.aY)(condition.pattern)}`;
        case 'one-of':
            return condition.values.length > MOST_VALUES || condition.values.length === 0
                ? `be one of ${(0,words/* count */.U9)(condition.values.length, 'listed value')}`
                : `be one of ${condition.values.map((value) => (0,words/* code */.aY)(value || "''")).join(', ')}`;
        case 'range':
            return `be ${OPERATORS[condition.is]} ${condition.value}`;
        case 'length':
            return `have a length of ${OPERATORS[condition.is]} ${condition.value}`;
        case 'items':
            return `hold ${OPERATORS[condition.is]} ${(0,words/* count */.U9)(condition.value, 'item')}`;
        case 'multiple-of':
            return `be a multiple of ${condition.value}`;
    }
}
function countText(counted, column) {
    if (counted.of === 'rows')
        return 'rows';
    if (counted.of === 'duplicates')
        return `duplicates in ${(0,words/* joinWords */.yZ)(counted.columns.map(words/* code */.aY))}`;
    const nouns = {
        nulls: 'nulls',
        present: 'non-null values',
        zeros: 'zeros',
        trues: 'true values',
        distinct: 'distinct values',
        missing: 'missing values',
        valid: 'valid values',
        invalid: 'invalid values',
    };
    return `${nouns[counted.of]} in ${column}`;
}
function durationText(seconds) {
    const units = { day: 86_400, hour: 3600, minute: 60, second: 1 };
    const [unit, size] = Object.entries(units).find(([, one]) => seconds % one === 0) ?? [
        'second',
        1,
    ];
    return (0,words/* count */.U9)(seconds / size, unit);
}
function assertionText(assertion, column) {
    switch (assertion.kind) {
        case 'exists':
            return `${column} must exist`;
        case 'not-null':
            return `${column} must not be null`;
        case 'type':
            return `${column} must be of type ${(0,words/* code */.aY)(assertion.names[0] ?? '')}`;
        case 'unique':
            return `${(0,words/* joinWords */.yZ)(assertion.columns.map(words/* code */.aY))} must be unique`;
        case 'primary-key':
            return `${(0,words/* joinWords */.yZ)(assertion.columns.map(words/* code */.aY))} must be the primary key`;
        case 'every-value':
            return `${column} must ${conditionText(assertion.condition)}`;
        case 'count': {
            const [measure, unit] = assertion.percentOf ? ['share', '%'] : ['number', ''];
            const bounds = boundsText(assertion.bounds, unit);
            return `the ${measure} of ${countText(assertion.count, column)} must be ${bounds}`;
        }
        case 'statistic':
            return `the ${STATISTICS[assertion.of]} of ${column} must be ${boundsText(assertion.bounds)}`;
        case 'sql':
            return `the result of its SQL rule must be ${boundsText(assertion.bounds)}`;
        case 'expression':
            return `${(0,words/* code */.aY)(assertion.sql.replace(/\s+/g, ' '))} must be true`;
        case 'references': {
            const { columns, fields, to } = assertion;
            const parent = fields.map((field) => (0,words/* code */.aY)(`${to.table}.${field}`));
            return `${(0,words/* joinWords */.yZ)(columns.map(words/* code */.aY))} must be found in ${(0,words/* joinWords */.yZ)(parent)}`;
        }
        case 'freshness':
            return `the data must be at most ${durationText(assertion.seconds)} old`;
        case 'unsupported':
            return column === '' ? assertion.what : `${assertion.what} on ${column}`;
    }
}
/** A clause with no full stop, made only of what the contract says. */
function ruleText({ assertion, column, title }) {
    const text = assertionText(assertion, column === null ? '' : (0,words/* code */.aY)(column));
    return title ? `${text} (${title.trim().replace(/\.$/, '')})` : text;
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/model-contract.js



function contractFor(set, model, options) {
    const { contractsOf } = matchContracts(set, model.project.manifest);
    const rules = contractsOf(model.node)
        .flatMap((contract) => contract.rules.map((rule) => ({ contract, rule })))
        .map((one, index) => ({
        ...one,
        compiled: compileRule(one.rule, `contract.${index}`, model, options),
    }));
    const marksAny = set.some(({ sensitive }) => sensitive.length > 0);
    return {
        checks: rules.flatMap(({ compiled }) => compiled.checks),
        sensitive: marksAny ? sensitiveNames(model, contractsOf) : [],
        evaluate: (measurements) => rules.map(({ contract: { owner }, rule, compiled }) => ({
            file: rule.file,
            line: rule.line,
            column: rule.column,
            rule: ruleText(rule),
            ...compiled.evaluate(measurements),
            owner,
            advisory: rule.advisory === true,
        })),
    };
}
function sensitiveNames({ node: start, project, lineage, columns, parents }, contractsOf) {
    const byNode = new Map();
    const isAny = (marked) => marked === 'all' || marked.size > 0;
    const has = (marked, name) => marked === 'all' || marked.has(name.toLowerCase());
    function markedIn(nodeId) {
        const node = project.manifest.node(nodeId);
        const known = byNode.get(nodeId);
        if (known || !node)
            return known ?? new Set();
        const own = contractsOf(node).flatMap(({ sensitive }) => sensitive);
        const derived = node.parentIds.some((id) => isAny(markedIn(id))) ? derivedIn(nodeId) : [];
        const names = derived && [...own, ...derived].map((name) => name.toLowerCase());
        byNode.set(nodeId, names ? new Set(names) : 'all');
        return markedIn(nodeId);
    }
    function derivedIn(nodeId) {
        const shape = lineage.shapeOf(nodeId);
        if (!shape?.allColumnsKnown)
            return null;
        return shape.columns
            .filter(({ traced, sources }) => !traced || sources.some((source) => has(markedIn(source.nodeId), source.column)))
            .map(({ name }) => name);
    }
    // The parents' names stand in the model's SQL too.
    const names = [{ node: start, columns }, ...parents].flatMap((table) => {
        const marked = markedIn(table.node.uniqueId);
        if (marked !== 'all')
            return [...marked];
        const own = contractsOf(table.node).flatMap(({ sensitive }) => sensitive);
        return table.node === start ? [...own, ...columns.map(({ name }) => name)] : own;
    });
    return [...new Set(names)];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/index.js









/***/ })

};
