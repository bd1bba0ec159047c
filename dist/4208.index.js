export const id = 4208;
export const ids = [4208,6329,4622];
export const modules = {

/***/ 72995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ marksSensitive)
/* harmony export */ });
const SENSITIVE = /restricted|confidential|sensitive|secret|\b(?:pii|phi)\b/i;
const DENIED = /^(non|not|un)|\.(none$|no[nt][ _-]?sensitive|unrestricted)/i;
/** Whether a tag or classification marks a column as sensitive. `PII.NonSensitive` does not. */
function marksSensitive(label) {
    return SENSITIVE.test(label) && !DENIED.test(label);
}


/***/ }),

/***/ 26329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NO_FILES: () => (/* binding */ NO_FILES),
/* harmony export */   openRepository: () => (/* binding */ openRepository),
/* harmony export */   parseDocument: () => (/* binding */ parseDocument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12577);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18750);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97777);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20737);







const INVALID = 'contract-invalid';
function parseDocument(file, text, uniqueKeys = true) {
    const { document, lineOf } = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(text, { file, code: INVALID, uniqueKeys });
    (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .visit */ .YR)(document, {
        Scalar(_, scalar) {
            if (['number', 'boolean'].includes(typeof scalar.value))
                scalar.value = scalar.source;
        },
    });
    return { file, lineOf, value: document.toJS({ maxAliasCount: -1 }) };
}
function readText(root, file) {
    try {
        (0,_core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .checkSize */ .C1)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)).size, _core_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.yamlBytes, file);
        return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)), file, INVALID).text;
    }
    catch (cause) {
        if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SignalForgeError */ .G1)
            throw cause;
        const what = `Cannot read ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(cause)}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SignalForgeError */ .G1(INVALID, what, { where: file, cause });
    }
}
const OUTSIDE = 'is outside the repository';
const leaves = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) || path.split(/[\\/]/)[0] === '..';
/** A pull request writes these paths, so neither `..` nor a link may lead out of the checkout. */
function refusal(root, file) {
    let real;
    try {
        real = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)));
    }
    catch {
        return 'does not exist';
    }
    if (leaves(real) || real.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('.git'))
        return OUTSIDE;
    return /\.(ya?ml|json)$/i.test(real) ? null : 'is not a YAML or JSON file';
}
function openRepository(root) {
    const followed = new Set();
    const documents = new Map();
    return {
        followed,
        text: (file) => readText(root, file),
        mentions(file, word) {
            try {
                const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
                return bytes.includes(word) || bytes.includes([...word].join('\0'));
            }
            catch {
                // Reading it as text will say what is wrong.
                return true;
            }
        },
        follow(from, path) {
            if (/^([a-z][a-z\d+.-]*:|[\\/])/i.test(path))
                return 'is not a path relative to this file';
            const file = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(from), path.replaceAll('\\', '/'));
            if (leaves(file))
                return OUTSIDE;
            followed.add(file);
            const refused = refusal(root, file);
            if (refused !== null)
                return refused;
            const document = documents.get(file) ?? parseDocument(file, readText(root, file));
            documents.set(file, document);
            return document;
        },
    };
}
/** For a contract that came from elsewhere, and has no files beside it. */
const NO_FILES = {
    followed: new Set(),
    text: () => '',
    mentions: () => false,
    follow: () => 'is not part of this contract',
};


/***/ }),

/***/ 45846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ qualityRules),
/* harmony export */   I: () => (/* binding */ qualityRule)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42047);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78993);



const pair = zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([_values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai, _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai], 'must be a list of two numbers');
const qualityRule = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    description: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    metric: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    rule: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    query: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    engine: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    // OpenMetadata's way to put a table's rule on a column.
    column: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish().catch(null),
    unit: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    validValues: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .values */ .zu.nullish(),
    arguments: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        validValues: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .values */ .zu.nullish(),
        missingValues: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .values */ .zu.nullish(),
        pattern: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
        properties: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU).nullish(),
    })
        .nullish(),
    // The standard lets these two hold any value.
    mustBe: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    mustNotBe: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    mustBeGreaterThan: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.nullish(),
    mustBeGreaterOrEqualTo: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.nullish(),
    mustBeLessThan: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.nullish(),
    mustBeLessOrEqualTo: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.nullish(),
    mustBeBetween: pair.nullish(),
    mustNotBeBetween: pair.nullish(),
})
    .refine((rule) => rule.type !== 'sql' || rule.query, { path: ['query'], error: 'is missing' });
const OPERATORS = [
    ['mustBe', '='],
    ['mustNotBe', '<>'],
    ['mustBeGreaterThan', '>'],
    ['mustBeGreaterOrEqualTo', '>='],
    ['mustBeLessThan', '<'],
    ['mustBeLessOrEqualTo', '<='],
];
const RANGES = [
    ['mustBeBetween', 'between'],
    ['mustNotBeBetween', 'not between'],
];
/** Null where a limit is not a number. */
function boundsOf(rule) {
    const bounds = [
        ...OPERATORS.flatMap(([key, is]) => {
            const given = rule[key];
            const value = typeof given === 'number' ? given : (_values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.safeParse(given).data ?? NaN);
            return given == null ? [] : [{ is, value }];
        }),
        ...RANGES.flatMap(([key, is]) => {
            const range = rule[key];
            return range ? [{ is, value: Math.min(...range), and: Math.max(...range) }] : [];
        }),
    ];
    return bounds.some(({ value }) => Number.isNaN(value)) ? null : bounds;
}
/** Takes the metrics of 3.1 and the rules that they replaced. */
function countOf(metric, rule, column) {
    const { missingValues, pattern, properties, validValues = rule.validValues, } = rule.arguments ?? {};
    if (metric === 'rowCount')
        return { of: 'rows' };
    if (metric === 'duplicateValues' || metric === 'duplicateCount') {
        const columns = properties ?? (column === null ? [] : [column]);
        return columns.length > 0 ? { of: 'duplicates', columns } : null;
    }
    if (column === null)
        return null;
    if (metric === 'nullValues' || metric === 'nullCheck')
        return { of: 'nulls' };
    if (metric === 'missingValues')
        return { of: 'missing', values: missingValues ?? [''] };
    const conditions = [];
    if (validValues)
        conditions.push({ kind: 'one-of', values: validValues });
    if (pattern)
        conditions.push({ kind: 'pattern', pattern });
    const isValidity = metric === 'invalidValues' || metric === 'validValues';
    return isValidity && conditions.length > 0 ? { of: 'invalid', conditions } : null;
}
function qualityAssertion(rule, column) {
    const metric = rule.metric ?? rule.rule;
    const type = rule.type ?? (rule.query ? 'sql' : metric ? 'library' : 'text');
    if (type === 'text')
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)('a rule in prose', 'It has nothing to run.');
    if (type !== 'sql' && type !== 'library') {
        const why = rule.engine ? `It needs the ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(rule.engine)} engine.` : undefined;
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(`a ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(type)} rule`, why);
    }
    const what = type === 'sql' ? 'a SQL rule' : `the metric ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(metric ?? 'library')}`;
    const bounds = boundsOf(rule);
    if (bounds === null)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(what, 'Its limit is not a number.');
    const count = type === 'library' ? countOf(metric ?? '', rule, column) : null;
    // With no limit, a count of faults must be zero.
    if (bounds.length === 0 && count && count.of !== 'rows')
        bounds.push({ is: '=', value: 0 });
    if (type === 'library' && !count)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(what);
    if (bounds.length === 0)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(what, 'It sets no limit.');
    if (!count)
        return { kind: 'sql', sql: rule.query ?? '', bounds };
    const percentOf = /^(percent|%)/i.test(rule.unit ?? '') ? 'rows' : undefined;
    return { kind: 'count', count, percentOf, bounds };
}
/** The `quality` list of a table or column. FLUID and Witboost take it in this form too. */
function qualityRules(source, at, column, { quality }) {
    return quality.map((rule, index) => {
        const on = column ?? rule.column ?? null;
        return {
            ...source.rule([...at, 'quality', index], on, qualityAssertion(rule, on)),
            title: rule.name ?? rule.description?.trim().split('\n')[0],
        };
    });
}


/***/ }),

/***/ 84208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  odcsContracts: () => (/* binding */ odcsContracts),
  readOdcs: () => (/* binding */ readOdcs)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/rules/rule.js
var rule = __webpack_require__(76020);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/documents.js
var documents = __webpack_require__(26329);
// EXTERNAL MODULE: ./.cache/compiled/core/sensitive-label.js
var sensitive_label = __webpack_require__(72995);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/odcs-quality.js
var odcs_quality = __webpack_require__(45846);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/values.js
var formats_values = __webpack_require__(78993);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs-properties.js






const options = schemas/* looseObject */._H3({
    pattern: schemas/* string */.YjP().nullish(),
    minimum: formats_values/* limit */.AB.nullish(),
    maximum: formats_values/* limit */.AB.nullish(),
    exclusiveMinimum: formats_values/* limit */.AB.nullish(),
    exclusiveMaximum: formats_values/* limit */.AB.nullish(),
    minLength: formats_values/* number */.ai.nullish(),
    maxLength: formats_values/* number */.ai.nullish(),
    minItems: formats_values/* number */.ai.nullish(),
    maxItems: formats_values/* number */.ai.nullish(),
    multipleOf: formats_values/* number */.ai.refine((value) => value > 0, 'must be above 0').nullish(),
});
const ownFields = schemas/* object */.Ikc({
    name: formats_values/* name */.UU,
    physicalName: formats_values/* name */.UU.nullish(),
    logicalType: formats_values/* name */.UU.nullish(),
    physicalType: formats_values/* name */.UU.nullish(),
    required: formats_values/* flag */.Jt.nullish(),
    unique: formats_values/* flag */.Jt.nullish(),
    primaryKey: formats_values/* flag */.Jt.nullish(),
    classification: schemas/* string */.YjP().nullish(),
    tags: (0,formats_values/* optionalList */.R2)(schemas/* string */.YjP()),
    logicalTypeOptions: options.nullish(),
    quality: (0,formats_values/* optionalList */.R2)(odcs_quality/* qualityRule */.I),
    items: schemas/* unknown */.L5J().optional(),
});
const property = schemas/* lazy */.RZV(() => ownFields.extend({ properties: (0,formats_values/* optionalList */.R2)(property) }));
const columnOf = (one) => one.physicalName ?? one.name;
const KNOWN_KEYS = [
    ...Object.keys(ownFields.shape),
    ...['properties', 'relationships', 'primaryKeyPosition', 'partitioned', 'partitionKeyPosition'],
    ...['transformSourceObjects', 'transformLogic', 'transformDescription', 'encryptedName'],
    ...['criticalDataElement', 'authoritativeDefinitions', 'customProperties'],
];
function propertyRules(source, at, one, prefix = '') {
    const column = prefix + columnOf(one);
    const rules = [source.rule(at, column, { kind: 'exists' })];
    const add = (key, assertion) => void rules.push(source.rule([...at, ...key], column, assertion));
    if (one.logicalType) {
        // Before 3.1, `date` was the only logical type for a point in time.
        const others = one.logicalType === 'date' ? ['timestamp', 'time'] : [];
        add(['logicalType'], { kind: 'type', names: [one.logicalType, ...others] });
    }
    const isSameType = one.physicalType?.toLowerCase() === one.logicalType?.toLowerCase();
    if (one.physicalType && (!isSameType || one.logicalType === 'date')) {
        add(['physicalType'], { kind: 'type', names: [one.physicalType] });
    }
    if (one.required)
        add(['required'], { kind: 'not-null' });
    if (one.unique)
        add(['unique'], { kind: 'unique', columns: [column] });
    for (const key of Object.keys(one.logicalTypeOptions ?? {})) {
        const assertion = optionAssertion(key, one);
        if (assertion)
            add(['logicalTypeOptions', key], assertion);
    }
    if (one.items != null)
        add(['items'], (0,formats_values/* unsupported */.qO)('the rules for items'));
    return [
        ...rules,
        ...(0,odcs_quality/* qualityRules */.B)(source, at, column, one),
        ...source.otherKeys(at, column, KNOWN_KEYS),
        ...one.properties.flatMap((field, index) => propertyRules(source, [...at, 'properties', index], field, `${column}.`)),
    ];
}
const isFlag = (text) => formats_values/* flag */.Jt.safeParse(text).success;
/** Null for an option that asserts nothing of the values. */
function optionAssertion(key, one) {
    const given = one.logicalTypeOptions ?? {};
    const value = given[key];
    if (value == null || key === 'defaultTimezone')
        return null;
    if (key === 'format' && one.logicalType !== 'string')
        return null;
    const is = /min/i.test(key) ? '>=' : '<=';
    const strictly = is === '>=' ? '>' : '<';
    if (typeof value === 'number') {
        if (key === 'multipleOf')
            return (0,formats_values/* every */.Si)({ kind: 'multiple-of', value });
        return (0,formats_values/* every */.Si)({ kind: key.endsWith('Length') ? 'length' : 'items', is, value });
    }
    if (typeof value !== 'string')
        return (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(key));
    if (key === 'pattern')
        return (0,formats_values/* every */.Si)({ kind: 'pattern', pattern: value });
    // In 3.0 the exclusive keys are flags on `minimum` and `maximum`; from 3.1 they hold the limit.
    if (key === 'minimum' || key === 'maximum') {
        const exclusive = is === '>=' ? given.exclusiveMinimum : given.exclusiveMaximum;
        return (0,formats_values/* every */.Si)({ kind: 'range', is: formats_values/* flag */.Jt.safeParse(exclusive).data ? strictly : is, value });
    }
    if (key === 'exclusiveMinimum' || key === 'exclusiveMaximum') {
        return isFlag(value) ? null : (0,formats_values/* every */.Si)({ kind: 'range', is: strictly, value });
    }
    return (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(key));
}
/** A struct holds the values of its properties, and an array those of its items. */
function holdsSensitive(item) {
    const { classification, tags, properties, items } = (0,values/* recordOf */.zv)(item);
    const inner = [properties, items].flat().filter(values/* isRecord */.u4);
    return ([classification, tags].flatMap(values/* stringsOf */.iw).some(sensitive_label/* marksSensitive */.Z) || inner.some(holdsSensitive));
}
function sensitiveIn(one, prefix = '') {
    const column = prefix + columnOf(one);
    const fields = one.properties.flatMap((field) => sensitiveIn(field, `${column}.`));
    return holdsSensitive(one) ? [column, ...fields] : [];
}

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs-relationships.js





const physicalName = ({ physicalName: physical, name }) => (0,values/* stringsOf */.iw)(physical ?? name)
    .join('')
    .trim();
/** Reads `schema/<id>/properties/<id>` and `<name>.<name>`. The latter may name any table. */
function endIn(contract, reference) {
    const byId = /^\/?schema\//.test(reference);
    const steps = byId
        ? reference
            .replace(/^\//, '')
            .split('/')
            .filter((_, index) => index % 2 === 1)
        : reference.replace(/^\//, '').split('.');
    const names = [];
    let items = (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(contract).schema).map(values/* recordOf */.zv);
    for (const step of steps) {
        const item = items.find(({ id }) => byId && id === step) ??
            items.find((each) => [...(0,values/* stringsOf */.iw)(each.name), physicalName(each)].some((name) => (0,words/* sameName */.q)(name, step)));
        if (!item && byId)
            return null;
        names.push(item ? physicalName(item) : step);
        items = (0,values/* listOf */.c3)(item?.properties).map(values/* recordOf */.zv);
    }
    const [table, ...column] = names;
    return table && column.length > 0 ? { table, column: column.join('.') } : null;
}
/** Gives a sentence where the reference leads nowhere. */
function resolve(reference, source, repository) {
    const hash = reference.indexOf('#');
    let contract = source.valueAt([]);
    if (hash > 0) {
        const path = reference.slice(0, hash);
        try {
            const other = repository.follow(source.file, path);
            if (typeof other === 'string')
                return `${(0,words/* code */.aY)(path)} ${other}.`;
            contract = other.value;
        }
        catch (error) {
            if (!(error instanceof errors/* SignalForgeError */.G1))
                throw error;
            return error.message;
        }
    }
    return endIn(contract, reference.slice(hash + 1).trim()) ?? `${(0,words/* code */.aY)(reference)} names no column.`;
}
/** The relationships of one table and of its columns, at any depth. */
function relationshipRules(source, repository, index) {
    const ownTable = physicalName((0,values/* recordOf */.zv)(source.valueAt(['schema', index])));
    function assertionOf({ type = 'foreignKey', from, to }, column) {
        const skipped = (why) => (0,formats_values/* unsupported */.qO)('a relationship', why);
        if (type !== 'foreignKey')
            return skipped(`Only ${(0,words/* code */.aY)('foreignKey')} can be checked.`);
        const endsOf = (side) => (0,values/* stringsOf */.iw)(side).map((reference) => resolve(reference, source, repository));
        const sides = [column === null ? endsOf(from) : [{ table: ownTable, column }], endsOf(to)];
        const problem = sides.flat().find((end) => typeof end === 'string');
        if (problem !== undefined)
            return skipped(problem);
        const [children = [], parents = []] = sides;
        const [parent] = parents;
        if (!parent || children.length === 0)
            return skipped(`It needs ${(0,words/* code */.aY)('from')} and ${(0,words/* code */.aY)('to')}.`);
        if (children.some(({ table }) => table !== ownTable))
            return skipped('It starts at another table.');
        if (parents.some(({ table }) => table !== parent.table))
            return skipped('It leads to several tables.');
        return {
            kind: 'references',
            columns: children.map((end) => end.column),
            to: (0,rule/* tableIn */.s)(parent.table),
            fields: parents.map((end) => end.column),
        };
    }
    function rulesUnder(at, column) {
        const { relationships, properties } = (0,values/* recordOf */.zv)(source.valueAt(at));
        return [
            ...[relationships ?? []]
                .flat()
                .map((each, position) => source.rule([...at, 'relationships', position], column, assertionOf((0,values/* recordOf */.zv)(each), column))),
            ...(0,values/* listOf */.c3)(properties).flatMap((each, position) => {
                const name = physicalName((0,values/* recordOf */.zv)(each));
                return rulesUnder([...at, 'properties', position], column === null ? name : `${column}.${name}`);
            }),
        ];
    }
    return rulesUnder(['schema', index], null);
}

// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/source.js
var source = __webpack_require__(54622);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs.js










const object = schemas/* object */.Ikc({
    name: formats_values/* tableName */.Cm,
    physicalName: formats_values/* tableName */.Cm.nullish(),
    properties: (0,formats_values/* optionalList */.R2)(property),
    quality: (0,formats_values/* optionalList */.R2)(odcs_quality/* qualityRule */.I),
});
const serviceLevel = schemas/* object */.Ikc({
    property: formats_values/* name */.UU,
    value: schemas/* string */.YjP().nullable(),
    unit: formats_values/* name */.UU.nullish(),
    element: formats_values/* name */.UU.nullish(),
});
const contract = schemas/* object */.Ikc({
    apiVersion: formats_values/* name */.UU.refine((version) => /^v?3\b/i.test(version), 'must be a version 3 of the standard'),
    kind: formats_values/* name */.UU.refine((kind) => (0,words/* sameName */.q)(kind, 'DataContract'), 'must be DataContract'),
    status: formats_values/* name */.UU,
    team: schemas/* unknown */.L5J().optional(),
    schema: (0,formats_values/* optionalList */.R2)(object),
    slaDefaultElement: formats_values/* name */.UU.nullish(),
    slaProperties: (0,formats_values/* optionalList */.R2)(serviceLevel),
});
const NOT_IN_FORCE = /^(proposed|draft|retired)$/i;
const OBJECT_KEYS = [
    ...Object.keys(object.shape),
    ...['relationships', 'logicalType', 'physicalType', 'dataGranularityDescription'],
    ...['authoritativeDefinitions', 'customProperties'],
];
/** The standard has no rules at the top of a file, but OpenMetadata exports `quality` there. */
function topLevelRules(source, { schema }) {
    const quality = (0,formats_values/* optionalList */.R2)(odcs_quality/* qualityRule */.I).safeParse(source.valueAt(['quality'])).data;
    const runs = quality !== undefined && schema.length === 1;
    const misplaced = [...(runs ? [] : ['quality']), 'relationships', 'properties'].filter((key) => (0,values/* listOf */.c3)(source.valueAt([key])).length > 0);
    const why = `It belongs under a table in ${(0,words/* code */.aY)('schema')}.`;
    return [
        ...(runs ? (0,odcs_quality/* qualityRules */.B)(source, [], null, { quality }) : []),
        ...misplaced.map((key) => source.rule([key], null, (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(key), why))),
    ];
}
function readOdcs(file, repository) {
    return odcsContracts((0,source.sourceOf)((0,documents.parseDocument)(file, repository.text(file))), repository);
}
function odcsContracts(source, repository) {
    const parsed = source.parse(contract);
    return parsed.schema.map((one, index) => {
        const at = ['schema', index];
        const rules = [
            ...one.properties.flatMap((each, position) => propertyRules(source, [...at, 'properties', position], each)),
            ...primaryKey(source, index, one),
            ...(0,odcs_quality/* qualityRules */.B)(source, at, null, one),
            ...relationshipRules(source, repository, index),
            ...latencyRules(source, parsed, one),
            ...source.otherKeys(at, null, OBJECT_KEYS),
            ...topLevelRules(source, parsed),
        ];
        return {
            file: source.file,
            ...(0,rule/* tableIn */.s)(one.physicalName ?? one.name),
            owner: teamOwner(parsed.team),
            rules: NOT_IN_FORCE.test(parsed.status) ? [] : rules,
            sensitive: one.properties.flatMap((each) => sensitiveIn(each)),
        };
    });
}
/** A team is a list of members in 3.0, and a block with a name and members in 3.1. */
function teamOwner(team) {
    const members = (0,values/* listOf */.c3)(Array.isArray(team) ? team : (0,values/* recordOf */.zv)(team).members).map(values/* recordOf */.zv);
    const owner = members.find(({ role, dateOut }) => /owner/i.test(String(role)) && !dateOut);
    return (0,formats_values/* ownerIn */.f6)(owner) ?? (0,formats_values/* ownerIn */.f6)(team);
}
function primaryKey(source, index, { properties }) {
    const columns = properties.filter((one) => one.primaryKey).map(columnOf);
    if (columns.length === 0)
        return [];
    const first = properties.findIndex((one) => one.primaryKey);
    const at = ['schema', index, 'properties', first, 'primaryKey'];
    const column = columns.length === 1 ? columns.join() : null;
    return [source.rule(at, column, { kind: 'primary-key', columns })];
}
/** Other service levels, such as retention and support hours, say nothing of the rows. */
function latencyRules(source, parsed, one) {
    return parsed.slaProperties.flatMap(({ property: kind, value, unit, element }, index) => {
        if (!/^(latency|ly|freshness)$/i.test(kind))
            return [];
        const seconds = (0,formats_values/* secondsIn */.zj)(`${value ?? ''}${unit ?? ''}`);
        const assertion = seconds
            ? { kind: 'freshness', seconds }
            : (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(kind), 'Its value and unit do not make a length of time.');
        const elements = (element ?? parsed.slaDefaultElement)?.split(',') ?? [one.name];
        const at = ['slaProperties', index];
        return elements
            .map((each) => each.trim())
            .flatMap((each) => {
            if (parsed.schema.some((table) => elementColumn(each, table).length > 0)) {
                return elementColumn(each, one).map((column) => source.rule(at, column, assertion));
            }
            const why = `Its element, ${(0,words/* code */.aY)(each)}, is not in the contract.`;
            return [source.rule(at, null, (0,formats_values/* unsupported */.qO)((0,words/* code */.aY)(kind), why))];
        });
    });
}
/** The column that `table.column` or `column` names here; null for the table; none for another's. */
function elementColumn(element, one) {
    const isTable = (text) => (0,words/* sameName */.q)(text, one.name) || (0,words/* sameName */.q)(text, one.physicalName ?? '');
    if (isTable(element))
        return [null];
    const dot = element.lastIndexOf('.');
    const column = element.slice(dot + 1);
    const listed = one.properties.find((each) => (0,words/* sameName */.q)(each.name, column));
    if (dot === -1)
        return listed ? [columnOf(listed)] : [];
    return isTable(element.slice(0, dot)) ? [listed ? columnOf(listed) : column] : [];
}


/***/ }),

/***/ 54622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceOf: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78993);




const EXPECTED = {
    array: 'a list',
    object: 'a block of keys',
    record: 'a block of keys',
    string: 'a single value',
    tuple: 'a list',
};
function plainMessage(issue) {
    if (issue.input === undefined)
        return 'is missing';
    if (issue.input === null)
        return 'is empty';
    if (issue.code === 'invalid_type')
        return `must be ${EXPECTED[issue.expected] ?? issue.expected}`;
    if (issue.code === 'invalid_value')
        return `must be one of ${issue.values.join(', ')}`;
    return issue.code === 'invalid_union' ? 'is not in a form that the format allows' : undefined;
}
function pathText(path) {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
    return steps.join('').replace(/^\./, '') || 'the file';
}
/** Keys that describe and promise nothing, in any format. */
const DESCRIPTIVE = /^(x-.*|id|name|title|description|comments?|notes?|docs?|examples?|tags|labels|meta(data)?|version|business_?name|display_?name)$/i;
const isEmpty = (value) => value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
function sourceOf(root, { value, fragments } = {
    value: root.value,
    fragments: [],
}) {
    function placeOf(path) {
        // A fragment is listed after the one that holds it.
        const { at, document, from } = fragments.findLast((each) => each.at.every((step, index) => step === path[index])) ?? { at: [], document: root, from: [] };
        return { file: document.file, line: document.lineOf([...from, ...path.slice(at.length)]) };
    }
    const valueAt = (path) => path.reduce((held, step) => held?.[step], value);
    const rule = (path, column, assertion) => ({
        assertion,
        column,
        ...placeOf(path),
    });
    return {
        file: root.file,
        valueAt,
        rule,
        otherKeys: (at, column, known) => Object.entries((0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(valueAt(at)))
            .filter(([key, given]) => !known.includes(key) && !DESCRIPTIVE.test(key) && !isEmpty(given))
            .map(([key]) => rule([...at, key], column, (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(key)))),
        parse(schema, at = []) {
            const result = schema.safeParse(valueAt(at), { error: plainMessage });
            if (result.success)
                return result.data;
            const issues = result.error.issues.map(({ path, message }) => {
                const { file, line } = placeOf([...at, ...path]);
                return { place: `${file}:${line}`, text: `${pathText([...at, ...path])} ${message}.` };
            });
            const problems = issues.map(({ place, text }) => `${place}: ${text}`);
            const where = issues[0]?.place;
            const invalid = 'contract-invalid';
            if (problems.length === 1)
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1(invalid, problems.join(), { where });
            const what = `${root.file} has ${problems.length} problems.`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1(invalid, what, { where, violations: problems });
        },
    };
}


/***/ }),

/***/ 78993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ limit),
/* harmony export */   Cm: () => (/* binding */ tableName),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   R2: () => (/* binding */ optionalList),
/* harmony export */   Si: () => (/* binding */ every),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   Ve: () => (/* binding */ secondsInWindow),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   f6: () => (/* binding */ ownerIn),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   qO: () => (/* binding */ unsupported),
/* harmony export */   zj: () => (/* binding */ secondsIn),
/* harmony export */   zu: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42047);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);


/** Reads text, and gives `message` where the reading is undefined. */
function reading(read, message) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().transform((text, context) => {
        const value = read(text.trim());
        if (value === undefined)
            context.addIssue({ code: 'custom', message });
        return value;
    });
}
function numberIn(text) {
    const value = Number(text.replace(/\s*%$/, '').replaceAll('_', '') || NaN);
    return Number.isFinite(value) ? value : undefined;
}
const name = reading((text) => text || undefined, 'must not be empty');
const number = reading(numberIn, 'must be a number');
const percent = number.refine((value) => value >= 0 && value <= 100, 'must be from 0 to 100');
const tableName = name.refine((text) => !text.endsWith('.'), 'must end in a table’s name');
const ISO_DATE_OR_TIME = /^\d{4}-\d\d-\d\d(?:[T ]\d.*)?$|^\d\d:\d\d/;
/** The end of a range. Warehouses would each read `01/02/2024` or `1,500` their own way. */
const limit = reading((text) => {
    const isNumber = numberIn(text) !== undefined && !text.endsWith('%');
    if (isNumber)
        return text.replaceAll('_', '');
    return ISO_DATE_OR_TIME.test(text) || /^\D+$/.test(text) ? text : undefined;
}, 'must be a number such as 1500.5, or a date such as 2024-01-31');
const flag = reading((text) => {
    if (/^(true|yes|on)$/i.test(text))
        return true;
    return /^(false|no|off)$/i.test(text) ? false : undefined;
}, 'must be true or false');
/** A key that is absent or has no value is an empty list. */
function optionalList(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item)
        .nullish()
        .transform((items) => items ?? []);
}
/** Nulls are dropped: no rule on values is about them. */
const values = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable())
    .transform((items) => items.filter((item) => item !== null));
const DAY = 86_400;
const UNITS = [
    [/^(s|secs?|seconds?)$/, 1],
    [/^(m|mins?|minutes?)$/, 60],
    [/^(h|hrs?|hours?)$/, 3600],
    [/^(d|days?)$/, DAY],
    [/^(w|weeks?)$/, 7 * DAY],
    [/^(mo|months?)$/, 30 * DAY],
    [/^(y|yrs?|years?)$/, 365 * DAY],
];
/** The seconds in "90 minutes", "1.5h" or "1 day 6 hours". */
function secondsIn(text) {
    const part = /(\d+(?:\.\d+)?)\s*([a-z]+)\s*/g;
    const lower = text.trim().toLowerCase();
    const total = [...lower.matchAll(part)]
        .map(([, amount, unit = '']) => Number(amount) * (UNITS.find(([is]) => is.test(unit))?.[1] ?? NaN))
        .reduce((sum, seconds) => sum + seconds, 0);
    return total > 0 && lower.replace(part, '') === '' ? total : undefined;
}
const ISO_DURATION = /^P([^T]*)(?:T(.+))?$/i;
/** The seconds in `PT6H` or `P1DT12H`, and in all that `secondsIn` reads. */
function secondsInWindow(text) {
    const [, days, time = ''] = ISO_DURATION.exec(text.trim()) ?? [];
    return secondsIn(days === undefined ? text : days.replace(/m/i, 'mo') + time);
}
const duration = reading(secondsIn, 'must be a time such as "1 hour" or "2 days"');
/** An owner is a name, or a block with one. */
function ownerIn(owner) {
    const { name: named, team, username, email } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(owner);
    return [owner, named, team, username, email].flatMap(_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .iw).find(Boolean) ?? null;
}
function unsupported(what, why = 'SignalForge cannot check this kind of rule.') {
    return { kind: 'unsupported', what, why };
}
const every = (condition) => ({ kind: 'every-value', condition });


/***/ }),

/***/ 76020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ tableIn)
/* harmony export */ });
/** `schema.table` or `database.schema.table`, as its parts. */
function tableIn(text, schema) {
    const parts = text.replace(/["`]/g, '').split('.');
    return { table: parts.at(-1) ?? text, schema: parts.at(-2) ?? schema ?? null };
}


/***/ })

};
