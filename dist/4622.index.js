export const id = 4622;
export const ids = [4622];
export const modules = {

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


/***/ })

};
