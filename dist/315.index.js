export const id = 315;
export const ids = [315,6329,4622];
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18750);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97777);
/* harmony import */ var _core_yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20737);







const INVALID = 'contract-invalid';
function parseDocument(file, text, uniqueKeys = true) {
    const { document, lineOf } = (0,_core_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .parseYaml */ .h)(text, { file, code: INVALID, uniqueKeys });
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
        if (cause instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1)
            throw cause;
        const what = `Cannot read ${file}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1(INVALID, what, { where: file, cause });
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

/***/ 29042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ qualityRules),
/* harmony export */   Hk: () => (/* binding */ propertyRules),
/* harmony export */   MZ: () => (/* binding */ property),
/* harmony export */   oD: () => (/* binding */ sensitiveIn),
/* harmony export */   uV: () => (/* binding */ columnOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42047);
/* harmony import */ var _core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72995);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _odcs_quality_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45846);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78993);






const options = zod__WEBPACK_IMPORTED_MODULE_3__/* .looseObject */ ._H3({
    pattern: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    minimum: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .limit */ .AB.nullish(),
    maximum: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .limit */ .AB.nullish(),
    exclusiveMinimum: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .limit */ .AB.nullish(),
    exclusiveMaximum: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .limit */ .AB.nullish(),
    minLength: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai.nullish(),
    maxLength: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai.nullish(),
    minItems: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai.nullish(),
    maxItems: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai.nullish(),
    multipleOf: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai.refine((value) => value > 0, 'must be above 0').nullish(),
});
const ownFields = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU,
    physicalName: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU.nullish(),
    logicalType: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU.nullish(),
    physicalType: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU.nullish(),
    required: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.nullish(),
    unique: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.nullish(),
    primaryKey: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.nullish(),
    classification: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    tags: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    logicalTypeOptions: options.nullish(),
    quality: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(_odcs_quality_js__WEBPACK_IMPORTED_MODULE_1__/* .qualityRule */ .I),
    items: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional(),
});
const property = zod__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZV(() => ownFields.extend({ properties: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(property) }));
const columnOf = (one) => one.physicalName ?? one.name;
/** What both tables and columns can have. */
function qualityRules(source, at, column, { quality }) {
    return quality.map((rule, index) => {
        const on = column ?? rule.column ?? null;
        return {
            ...source.rule([...at, 'quality', index], on, (0,_odcs_quality_js__WEBPACK_IMPORTED_MODULE_1__/* .qualityAssertion */ .i)(rule, on)),
            title: rule.name ?? rule.description?.trim().split('\n')[0],
        };
    });
}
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
        add(['items'], (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unsupported */ .qO)('the rules for items'));
    return [
        ...rules,
        ...qualityRules(source, at, column, one),
        ...source.otherKeys(at, column, KNOWN_KEYS),
        ...one.properties.flatMap((field, index) => propertyRules(source, [...at, 'properties', index], field, `${column}.`)),
    ];
}
const isFlag = (text) => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.safeParse(text).success;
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
            return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .every */ .Si)({ kind: 'multiple-of', value });
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .every */ .Si)({ kind: key.endsWith('Length') ? 'length' : 'items', is, value });
    }
    if (typeof value !== 'string')
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key));
    if (key === 'pattern')
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .every */ .Si)({ kind: 'pattern', pattern: value });
    // In 3.0 the exclusive keys are flags on `minimum` and `maximum`; from 3.1 they hold the limit.
    if (key === 'minimum' || key === 'maximum') {
        const exclusive = is === '>=' ? given.exclusiveMinimum : given.exclusiveMaximum;
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .every */ .Si)({ kind: 'range', is: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.safeParse(exclusive).data ? strictly : is, value });
    }
    if (key === 'exclusiveMinimum' || key === 'exclusiveMaximum') {
        return isFlag(value) ? null : (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .every */ .Si)({ kind: 'range', is: strictly, value });
    }
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key));
}
/** A struct holds the values of its properties, and an array those of its items. */
function holdsSensitive(item) {
    const { classification, tags, properties, items } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(item);
    const inner = [properties, items].flat().filter(_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4);
    return ([classification, tags].flatMap(_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw).some(_core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_5__/* .marksSensitive */ .Z) || inner.some(holdsSensitive));
}
function sensitiveIn(one, prefix = '') {
    const column = prefix + columnOf(one);
    const fields = one.properties.flatMap((field) => sensitiveIn(field, `${column}.`));
    return holdsSensitive(one) ? [column, ...fields] : [];
}


/***/ }),

/***/ 45846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ qualityRule),
/* harmony export */   i: () => (/* binding */ qualityAssertion)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42047);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78993);



const pair = zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([_values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai, _values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai], 'must be a list of two numbers');
const qualityRule = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    name: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    description: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
    metric: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    rule: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    query: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    engine: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    // OpenMetadata's way to put a table's rule on a column.
    column: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish().catch(null),
    unit: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU.nullish(),
    validValues: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .values */ .zu.nullish(),
    arguments: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        validValues: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .values */ .zu.nullish(),
        missingValues: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .values */ .zu.nullish(),
        pattern: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
        properties: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU).nullish(),
    })
        .nullish(),
    // The standard lets these two hold any value.
    mustBe: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
    mustNotBe: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
    mustBeGreaterThan: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai.nullish(),
    mustBeGreaterOrEqualTo: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai.nullish(),
    mustBeLessThan: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai.nullish(),
    mustBeLessOrEqualTo: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai.nullish(),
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
            const value = typeof given === 'number' ? given : (_values_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai.safeParse(given).data ?? NaN);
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
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unsupported */ .qO)('a rule in prose', 'It has nothing to run.');
    if (type !== 'sql' && type !== 'library') {
        const why = rule.engine ? `It needs the ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(rule.engine)} engine.` : undefined;
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unsupported */ .qO)(`a ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(type)} rule`, why);
    }
    const what = type === 'sql' ? 'a SQL rule' : `the metric ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(metric ?? 'library')}`;
    const bounds = boundsOf(rule);
    if (bounds === null)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unsupported */ .qO)(what, 'Its limit is not a number.');
    const count = type === 'library' ? countOf(metric ?? '', rule, column) : null;
    // With no limit, a count of faults must be zero.
    if (bounds.length === 0 && count && count.of !== 'rows')
        bounds.push({ is: '=', value: 0 });
    if (type === 'library' && !count)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unsupported */ .qO)(what);
    if (bounds.length === 0)
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unsupported */ .qO)(what, 'It sets no limit.');
    if (!count)
        return { kind: 'sql', sql: rule.query ?? '', bounds };
    const percentOf = /^(percent|%)/i.test(rule.unit ?? '') ? 'rows' : undefined;
    return { kind: 'count', count, percentOf, bounds };
}


/***/ }),

/***/ 54622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sourceOf: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78993);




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
        otherKeys: (at, column, known) => Object.entries((0,_core_values_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(valueAt(at)))
            .filter(([key, given]) => !known.includes(key) && !DESCRIPTIVE.test(key) && !isEmpty(given))
            .map(([key]) => rule([...at, key], column, (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key)))),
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
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1(invalid, problems.join(), { where });
            const what = `${root.file} has ${problems.length} problems.`;
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1(invalid, what, { where, violations: problems });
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
/* harmony export */   Si: () => (/* binding */ every),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   Ve: () => (/* binding */ secondsInWindow),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   f6: () => (/* binding */ ownerIn),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   qO: () => (/* binding */ unsupported),
/* harmony export */   sV: () => (/* binding */ tableIn),
/* harmony export */   zj: () => (/* binding */ secondsIn),
/* harmony export */   zu: () => (/* binding */ values)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42047);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12032);


/** Reads text, and gives `message` where the reading is undefined. */
function reading(read, message) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().transform((text, context) => {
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
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(item)
        .nullish()
        .transform((items) => items ?? []);
}
/** Nulls are dropped: no rule on values is about them. */
const values = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable())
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
    const { name: named, team, username, email } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(owner);
    return [owner, named, team, username, email].flatMap(_core_values_js__WEBPACK_IMPORTED_MODULE_0__/* .stringsOf */ .iw).find(Boolean) ?? null;
}
function unsupported(what, why = 'SignalForge cannot check this kind of rule.') {
    return { kind: 'unsupported', what, why };
}
const every = (condition) => ({ kind: 'every-value', condition });
/** `schema.table` or `database.schema.table`, as its parts. */
function tableIn(text, schema) {
    const parts = text.replace(/["`]/g, '').split('.');
    return { table: parts.at(-1) ?? text, schema: parts.at(-2) ?? schema ?? null };
}


/***/ })

};
