export const id = 40;
export const ids = [40,6329,4622];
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

/***/ 40:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readWitboost: () => (/* binding */ readWitboost)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42047);
/* harmony import */ var _core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72995);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76020);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26329);
/* harmony import */ var _odcs_quality_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45846);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54622);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78993);









const ownFields = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU,
    dataType: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    dataLength: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai.nullish().catch(null),
    constraint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    tags: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()),
    quality: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(_odcs_quality_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRule */ .I),
});
const column = zod__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZV(() => ownFields.extend({ children: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(column) }));
const dataContract = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ schema: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(column), quality: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(_odcs_quality_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRule */ .I) });
/** Types are compared by meaning, so their details are left aside. */
const COLUMN_KEYS = [
    ...Object.keys(ownFields.shape),
    ...['children', 'businessTerms', 'fullyQualifiedName', 'ordinalPosition', 'dataTypeDisplay'],
    ...['arrayDataType', 'precision', 'scale'],
];
const CONTRACT_KEYS = [
    ...Object.keys(dataContract.shape),
    ...['SLA', 'endpoint', 'termsAndConditions', 'dataSharingAgreement', 'dataSharingAgreements'],
    ...['biTempBusinessTs', 'biTempWriteTs'],
];
const constraintOf = (one) => one.constraint?.trim().toUpperCase().replace(/\s+/g, '_') ?? '';
function columnRules(source, at, one, prefix = '') {
    const path = prefix + one.name;
    const rules = [source.rule(at, path, { kind: 'exists' })];
    const add = (key, assertion) => void rules.push(source.rule([...at, key], path, assertion));
    if (one.dataType)
        add('dataType', { kind: 'type', names: [one.dataType] });
    if (one.dataLength && /char|text|string/i.test(one.dataType ?? '')) {
        add('dataLength', (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .every */ .Si)({ kind: 'length', is: '<=', value: one.dataLength }));
    }
    const constraint = constraintOf(one);
    if (constraint === 'NOT_NULL')
        add('constraint', { kind: 'not-null' });
    else if (constraint === 'UNIQUE')
        add('constraint', { kind: 'unique', columns: [path] });
    else if (!/^(|NULL|\(?NO_?CONSTRAINT\)?)$/.test(constraint) &&
        (prefix || constraint !== 'PRIMARY_KEY')) {
        add('constraint', (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(`the constraint ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(constraint)}`));
    }
    return [
        ...rules,
        ...(0,_odcs_quality_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRules */ .B)(source, at, path, one),
        ...source.otherKeys(at, path, COLUMN_KEYS),
        ...one.children.flatMap((child, index) => columnRules(source, [...at, 'children', index], child, `${path}.`)),
    ];
}
/** Several columns marked `PRIMARY_KEY` are one key together. */
function primaryKey(source, at, schema) {
    const isKey = (one) => constraintOf(one) === 'PRIMARY_KEY';
    const columns = schema.filter(isKey).map((one) => one.name);
    if (columns.length === 0)
        return [];
    const place = [...at, 'schema', schema.findIndex(isKey), 'constraint'];
    return [
        source.rule(place, columns.length === 1 ? columns.join() : null, {
            kind: 'primary-key',
            columns,
        }),
    ];
}
/** Rows may be `timeliness` late on arrival, and then wait `intervalOfChange` for the next load. */
function freshnessRules(source, at) {
    const { intervalOfChange, timeliness } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(source.valueAt([...at, 'SLA']));
    const times = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)([intervalOfChange, timeliness]).filter(Boolean).map(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .secondsIn */ .zj);
    if (times.length === 0)
        return [];
    const [interval, lateness] = times;
    const assertion = interval && lateness
        ? { kind: 'freshness', seconds: interval + lateness }
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)(`the ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('SLA')}`, `It needs both ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('intervalOfChange')} and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('timeliness')}, as times such as "2 hours".`);
    const [written = null] = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)(source.valueAt([...at, 'biTempWriteTs']));
    return [{ ...source.rule([...at, 'SLA'], written, assertion), advisory: true }];
}
function sensitiveIn(one, prefix = '') {
    const fields = one.children.flatMap((child) => sensitiveIn(child, `${prefix}${one.name}.`));
    const labels = one.tags.flatMap((tag) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(tag).tagFQN ?? tag));
    return labels.some(_core_sensitive_label_js__WEBPACK_IMPORTED_MODULE_5__/* .marksSensitive */ .Z) || fields.length > 0 ? [prefix + one.name, ...fields] : [];
}
/** Each technology has its own keys. The view is the port; dbt may build only the table below it. */
function tablesOf(specific) {
    const { viewNameOP, viewName, view, tableName, table, sourceTable, ...rest } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(specific);
    const [schema] = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)([rest.schema, rest.schemaName, rest.dataset]);
    return [viewNameOP, viewName, view, tableName, table, sourceTable]
        .flatMap((each) => (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(each).name ?? each))
        .filter((each) => each.trim() !== '')
        .map((each) => (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .tableIn */ .s)(each.trim(), schema));
}
function portContracts(source, port, owner) {
    const { components, specific, name: title, dataContract: given } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .zv)(source.valueAt(port));
    const inner = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(components).flatMap((_, index) => portContracts(source, [...port, 'components', index], owner));
    if (given == null)
        return inner;
    const at = [...port, 'dataContract'];
    const parsed = source.parse(dataContract, at);
    const lookups = tablesOf(specific);
    if (lookups.length + parsed.schema.length + parsed.quality.length === 0)
        return inner;
    const rules = [
        ...parsed.schema.flatMap((one, index) => columnRules(source, [...at, 'schema', index], one)),
        ...primaryKey(source, at, parsed.schema),
        ...(0,_odcs_quality_js__WEBPACK_IMPORTED_MODULE_2__/* .qualityRules */ .B)(source, at, null, parsed),
        ...freshnessRules(source, at),
        ...source.otherKeys(at, null, CONTRACT_KEYS),
    ];
    const named = lookups[0] ?? { table: (0,_core_values_js__WEBPACK_IMPORTED_MODULE_4__/* .stringsOf */ .iw)(title)[0] ?? 'an output port', schema: null };
    const sensitive = parsed.schema.flatMap((one) => sensitiveIn(one));
    return [{ file: source.file, ...named, lookups, owner, rules, sensitive }, ...inner];
}
/** Only Witboost can fill a template in. Its table is known if it is written out. */
function templateContract(file, text) {
    const why = 'It is a Witboost template. Commit the rendered descriptor beside it.';
    const lookups = [
        ...text.matchAll(/^\s*(?:tableName|viewName|table):\s*["']?([\w.]+)["']?\s*$/gm),
    ].map(([, table = '']) => (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_6__/* .tableIn */ .s)(table));
    const rule = { file, line: 1, column: null, assertion: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)('the whole contract', why) };
    return {
        file,
        table: file,
        schema: null,
        lookups,
        unread: why,
        owner: null,
        rules: [rule],
        sensitive: [],
    };
}
/** Backstage allows several documents in one file. Each keeps its lines by starting with blank ones. */
function documentsIn(text) {
    let linesBefore = 0;
    return text.split(/^(?=---(?:\s|$))/m).map((part) => {
        const padded = '\n'.repeat(linesBefore) + part;
        linesBefore += part.split('\n').length - 1;
        return padded;
    });
}
const HAS_CONTRACT = /^[^#\n]*\bdataContract["']?\s*:/m;
const IS_TEMPLATE = /^%SKELETON|\$\{\{\s*(?:values|parameters)\./;
/** Most files of these names are not Witboost's, and are left unparsed. */
function readWitboost(file, repository) {
    const text = repository.mentions(file, 'dataContract') ? repository.text(file) : '';
    if (!HAS_CONTRACT.test(text))
        return [];
    if (IS_TEMPLATE.test(text))
        return [templateContract(file, text)];
    return documentsIn(text)
        .filter((part) => HAS_CONTRACT.test(part))
        .flatMap((part) => {
        // Witboost lets the last of two equal keys win.
        const source = (0,_source_js__WEBPACK_IMPORTED_MODULE_7__.sourceOf)((0,_documents_js__WEBPACK_IMPORTED_MODULE_8__.parseDocument)(file, part, false));
        const owners = [['spec', 'owner'], ['dataProductOwner'], ['dataProduct', 'dataProductOwner']];
        const owner = owners.map((path) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerIn */ .f6)(source.valueAt(path))).find(Boolean) ?? null;
        // In `catalog-info.yaml`, in a provisioning request, and in a descriptor.
        return [['spec', 'mesh'], ['dataProduct'], []].flatMap((at) => portContracts(source, at, owner));
    });
}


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
