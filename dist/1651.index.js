export const id = 1651;
export const ids = [1651,6329,4622];
export const modules = {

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

/***/ 81651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFoundational: () => (/* binding */ readFoundational)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42047);
/* harmony import */ var _core_patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55993);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92253);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76020);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26329);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54622);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78993);







const limits = (figure) => zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ min: figure.nullish(), max: figure.nullish() })
    .transform(({ min, max }) => [
    ...(min == null ? [] : [{ is: '>=', value: min }]),
    ...(max == null ? [] : [{ is: '<=', value: max }]),
]);
const constraints = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    pattern: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    allowed_values: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .values */ .zu.nullish(),
    value_range: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ min: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .limit */ .AB.nullish(), max: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .limit */ .AB.nullish() }).nullish(),
});
const thresholds = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    completeness: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .percent */ .KN.nullish(),
    uniqueness: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .percent */ .KN.nullish(),
    validity: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .percent */ .KN.nullish(),
    rate_metrics: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), limits(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .percent */ .KN)).nullish(),
    value_metrics: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), limits(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai)).nullish(),
});
const field = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU,
    type: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    nullable: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.nullish(),
    sensitive: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.nullish(),
    constraints: constraints.nullish(),
    quality_thresholds: thresholds.nullish(),
});
const monitor = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(),
    sql_statement: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU,
    fields: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(field),
});
const table = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    data_source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ schema: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU.nullish(), table_name: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .tableName */ .Cm }),
    data_owner: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    timeliness: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ max_latency: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0.nullish() }).nullish(),
    fields: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(field),
    custom_monitors: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(monitor),
});
const contract = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    status: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU,
    data_owner: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    tables: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(table),
    custom_monitors: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .optionalList */ .R2)(monitor),
})
    .refine((file) => file.tables.length + file.custom_monitors.length > 0, 'has no `tables`');
const KNOWN_STATUS = /^(draft|proposed|inactive|disabled|deprecated|retired|archived)$/i;
const FIELD_KEYS = [...Object.keys(field.shape), 'example_values'];
const TABLE_KEYS = [
    ...Object.keys(table.shape),
    'domain',
    'data_steward',
    'support_contact',
    'consumers',
];
const MONITOR_KEYS = [...Object.keys(monitor.shape), 'schedule', 'data_source'];
function readFoundational(file, repository) {
    const source = (0,_source_js__WEBPACK_IMPORTED_MODULE_2__.sourceOf)((0,_documents_js__WEBPACK_IMPORTED_MODULE_3__.parseDocument)(file, repository.text(file)));
    const parsed = source.parse(contract);
    const inForce = (rules) => {
        if (/^active$/i.test(parsed.status))
            return rules;
        if (KNOWN_STATUS.test(parsed.status))
            return [];
        // It may be a slip, which must not switch the contract off unseen.
        const why = `Its status is ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(parsed.status)}, and only ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('Active')} is enforced.`;
        return [source.rule(['status'], null, (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)('the whole contract', why))];
    };
    const common = { file: source.file, owner: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerIn */ .f6)(parsed.data_owner), sensitive: [] };
    const tables = parsed.tables.map((one, index) => {
        const at = ['tables', index];
        const seconds = one.timeliness?.max_latency;
        const latencyAt = [...at, 'timeliness', 'max_latency'];
        const rules = [
            ...one.fields.flatMap((each, position) => {
                const assertions = [...shapeOf(each), ...assertionsOf(each)];
                return rulesAt(source, [...at, 'fields', position], each, assertions);
            }),
            ...(seconds ? [source.rule(latencyAt, null, { kind: 'freshness', seconds })] : []),
            ...one.custom_monitors.flatMap((each, position) => monitorRules(source, [...at, 'custom_monitors', position], each)),
            ...source.otherKeys(at, null, TABLE_KEYS),
            ...source.otherKeys([...at, 'timeliness'], null, ['max_latency']),
        ];
        return {
            ...common,
            ...(0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .tableIn */ .s)(one.data_source.table_name, one.data_source.schema),
            owner: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerIn */ .f6)(one.data_owner) ?? common.owner,
            rules: inForce(rules),
            sensitive: one.fields.filter(({ sensitive }) => sensitive).map((each) => each.name),
        };
    });
    // A monitor of the whole file belongs to each table that its SQL names.
    const monitors = parsed.custom_monitors.flatMap((each, index) => {
        const sql = each.sql_statement;
        const named = tables.filter((one) => (0,_core_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .mentions */ .wy)(sql, one.table));
        const firstRead = (0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .tableIn */ .s)(/\bfrom\s+([\w."`-]+)/i.exec(sql)?.[1] ?? '');
        const rules = inForce(monitorRules(source, ['custom_monitors', index], each));
        return (named.length > 0 ? named : [firstRead]).map((one) => ({ ...common, ...one, rules }));
    });
    return [...tables, ...monitors];
}
function rulesAt(source, at, { name: column }, keyed) {
    return [
        ...keyed.map(([key, assertion]) => source.rule([...at, ...key], column, assertion)),
        ...source.otherKeys(at, column, FIELD_KEYS),
        ...source.otherKeys([...at, 'constraints'], column, Object.keys(constraints.shape)),
        ...source.otherKeys([...at, 'constraints', 'value_range'], column, ['min', 'max']),
        ...source.otherKeys([...at, 'quality_thresholds'], column, Object.keys(thresholds.shape)),
    ];
}
/** A monitor's fields are the columns of its query. */
function monitorRules(source, at, one) {
    const typed = [['type'], (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)('the type', 'A query’s columns are not described.')];
    const rules = [
        ...one.fields.flatMap((each, index) => rulesAt(source, [...at, 'fields', index], each, [
            ...(each.type ? [typed] : []),
            ...assertionsOf(each),
        ])),
        ...source.otherKeys(at, null, MONITOR_KEYS),
    ];
    const idle = source.rule(at, null, (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)('a custom monitor', 'It sets no threshold.'));
    const about = { title: one.name ?? undefined, over: one.sql_statement };
    return (rules.length > 0 ? rules : [idle]).map((rule) => ({ ...rule, ...about }));
}
function shapeOf({ type }) {
    const typed = type ? [[['type'], { kind: 'type', names: [type] }]] : [];
    return [[[], { kind: 'exists' }], ...typed];
}
function conditionsOf({ constraints: given }) {
    const { pattern, allowed_values: allowed, value_range: range } = given ?? {};
    const found = [];
    if (pattern)
        found.push([['pattern'], { kind: 'pattern', pattern }]);
    if (allowed)
        found.push([['allowed_values'], { kind: 'one-of', values: allowed }]);
    if (range?.min)
        found.push([['value_range', 'min'], { kind: 'range', is: '>=', value: range.min }]);
    if (range?.max)
        found.push([['value_range', 'max'], { kind: 'range', is: '<=', value: range.max }]);
    return found;
}
const RATES = new Map([
    ['null_rate', { of: 'nulls' }],
    ['zero_rate', { of: 'zeros' }],
    ['true_rate', { of: 'trues' }],
    ['distinct_values_rate', { of: 'distinct' }],
]);
function rateAssertion(key, bounds) {
    const count = RATES.get(key);
    return count ? { kind: 'count', count, percentOf: 'rows', bounds } : (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key));
}
function valueAssertion(key, bounds) {
    if (key === 'count')
        return { kind: 'count', count: { of: 'present' }, bounds };
    const of = ['min', 'max', 'sum', 'avg'].find((known) => known === key);
    return of ? { kind: 'statistic', of, bounds } : (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key));
}
function assertionsOf(one) {
    const { completeness, uniqueness, validity, rate_metrics, value_metrics } = one.quality_thresholds ?? {};
    const conditions = conditionsOf(one);
    const found = one.nullable === false ? [[['nullable'], { kind: 'not-null' }]] : [];
    const threshold = (key, assertion) => void found.push([['quality_thresholds', ...key], assertion]);
    const atLeast = (value, count, percentOf) => ({
        kind: 'count',
        count,
        percentOf,
        bounds: [{ is: '>=', value }],
    });
    // A validity threshold says how many values may miss the constraints.
    if (validity == null) {
        for (const [key, condition] of conditions) {
            found.push([['constraints', ...key], { kind: 'every-value', condition }]);
        }
    }
    else if (conditions.length === 0) {
        threshold(['validity'], (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('validity'), 'The field has no constraints.'));
    }
    else {
        const valid = { of: 'valid', conditions: conditions.map(([, each]) => each) };
        threshold(['validity'], atLeast(validity, valid, 'values'));
    }
    if (completeness != null)
        threshold(['completeness'], atLeast(completeness, { of: 'present' }, 'rows'));
    if (uniqueness != null)
        threshold(['uniqueness'], atLeast(uniqueness, { of: 'distinct' }, 'values'));
    const metrics = [
        ['rate_metrics', rate_metrics, rateAssertion],
        ['value_metrics', value_metrics, valueAssertion],
    ];
    for (const [group, given, assertionOf] of metrics) {
        for (const [key, bounds] of Object.entries(given ?? {})) {
            const idle = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unsupported */ .qO)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key), `It has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('min')} or ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('max')}.`);
            threshold([group, key], bounds.length > 0 ? assertionOf(key, bounds) : idle);
        }
    }
    return found;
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
