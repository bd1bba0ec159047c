export const id = 638;
export const ids = [638];
export const modules = {

/***/ 43638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readContract: () => (/* binding */ readContract)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/values.js


/** Reads text, and gives `message` where the reading is undefined. */
function reading(read, message) {
    return schemas/* string */.YjP().transform((text, context) => {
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
const values_name = reading((text) => text || undefined, 'must not be empty');
const number = reading(numberIn, 'must be a number');
const percent = number.refine((value) => value >= 0 && value <= 100, 'must be from 0 to 100');
const tableName = values_name.refine((text) => !text.endsWith('.'), 'must end in a table’s name');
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
    return schemas/* array */.YOg(item)
        .nullish()
        .transform((items) => items ?? []);
}
/** Nulls are dropped: no rule on values is about them. */
const values_values = schemas/* array */.YOg(schemas/* string */.YjP().nullable())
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
const duration = reading(secondsIn, 'must be a time such as "1 hour" or "2 days"');
/** An owner is a name, or a block with one. */
function ownerIn(owner) {
    const { name: named, team, username, email } = (0,values/* recordOf */.zv)(owner);
    return [owner, named, team, username, email].flatMap(values/* stringsOf */.iw).find(Boolean) ?? null;
}
function unsupported(what, why = 'SignalForge cannot check this kind of rule.') {
    return { kind: 'unsupported', what, why };
}
/** `schema.table` or `database.schema.table`, as its parts. */
function tableIn(text, schema) {
    const parts = text.replace(/["`]/g, '').split('.');
    return { table: parts.at(-1) ?? text, schema: parts.at(-2) ?? schema ?? null };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/fluid.js



const column = schemas/* object */.Ikc({
    name: values_name,
    type: values_name.nullish(),
    required: flag.nullish(),
    nullable: flag.nullish(),
    sensitivity: values_name.nullish(),
    validationRules: listOf(schemas/* object */.Ikc({ type: values_name.nullish() })),
});
const place = schemas/* object */.Ikc({
    table: tableName.optional(),
    schema: values_name.nullish(),
    dataset: values_name.nullish(),
});
const qualityRules = listOf(schemas/* object */.Ikc({ id: values_name.nullish(), name: values_name.nullish() }));
// Up to 0.4 the location and schema sit directly on the entry.
const expose = schemas/* object */.Ikc({
    binding: schemas/* object */.Ikc({ location: place }).nullish(),
    contract: schemas/* object */.Ikc({ schema: listOf(column), dq: schemas/* object */.Ikc({ rules: qualityRules }).nullish() })
        .nullish(),
    location: schemas/* object */.Ikc({ properties: place.nullish() }).nullish(),
    schema: listOf(column),
    quality: qualityRules,
});
const product = schemas/* object */.Ikc({
    fluidVersion: values_name,
    metadata: schemas/* object */.Ikc({ owner: schemas/* unknown */.L5J().optional() }).nullish(),
    exposes: schemas/* array */.YOg(expose),
});
const SENSITIVE = /^(confidential|restricted|pii|phi|cleartext)$/i;
function readFluid(source) {
    const { exposes, metadata } = source.parse(product);
    return exposes.flatMap(({ binding, contract, location, schema, quality }, index) => {
        const bound = binding?.location ?? location?.properties;
        // An API, a topic or a file is no model's table.
        if (!bound?.table)
            return [];
        const at = contract ? ['exposes', index, 'contract'] : ['exposes', index];
        const columns = contract?.schema ?? schema;
        const rules = [
            ...columns.flatMap((one, position) => columnRules(source, [...at, 'schema', position], one)),
            ...(contract?.dq?.rules ?? quality).map((rule, position) => source.rule([...at, ...(contract ? ['dq', 'rules'] : ['quality']), position], null, unsupported(`the quality rule ${(0,words/* code */.aY)(rule.id ?? rule.name ?? String(position + 1))}`))),
        ];
        return {
            file: source.file,
            ...tableIn(bound.table, bound.schema ?? bound.dataset),
            owner: ownerIn(metadata?.owner),
            rules,
            sensitive: columns
                .filter((one) => SENSITIVE.test(one.sensitivity ?? ''))
                .map((one) => one.name),
        };
    });
}
function columnRules(source, at, field) {
    const rules = [source.rule(at, field.name, { kind: 'exists' })];
    if (field.type) {
        rules.push(source.rule([...at, 'type'], field.name, { kind: 'type', names: [field.type] }));
    }
    if (field.required === true || field.nullable === false) {
        const key = field.required ? 'required' : 'nullable';
        rules.push(source.rule([...at, key], field.name, { kind: 'not-null' }));
    }
    field.validationRules.forEach(({ type }, index) => {
        const what = unsupported(`a ${(0,words/* code */.aY)(type ?? 'custom')} validation rule`);
        rules.push(source.rule([...at, 'validationRules', index], field.name, what));
    });
    return rules;
}

// EXTERNAL MODULE: ./.cache/compiled/sql/impact/affected.js
var affected = __webpack_require__(23182);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/foundational.js




const limits = (figure) => schemas/* object */.Ikc({ min: figure.nullish(), max: figure.nullish() })
    .transform(({ min, max }) => [
    ...(min == null ? [] : [{ is: '>=', value: min }]),
    ...(max == null ? [] : [{ is: '<=', value: max }]),
]);
const constraints = schemas/* looseObject */._H3({
    pattern: schemas/* string */.YjP().nullish(),
    allowed_values: values_values.nullish(),
    value_range: schemas/* object */.Ikc({ min: limit.nullish(), max: limit.nullish() }).nullish(),
});
const thresholds = schemas/* looseObject */._H3({
    completeness: percent.nullish(),
    uniqueness: percent.nullish(),
    validity: percent.nullish(),
    rate_metrics: schemas/* record */.g1P(schemas/* string */.YjP(), limits(percent)).nullish(),
    value_metrics: schemas/* record */.g1P(schemas/* string */.YjP(), limits(number)).nullish(),
});
const field = schemas/* object */.Ikc({
    name: values_name,
    type: values_name.nullish(),
    nullable: flag.nullish(),
    sensitive: flag.nullish(),
    constraints: constraints.nullish(),
    quality_thresholds: thresholds.nullish(),
});
const monitor = schemas/* object */.Ikc({ name: values_name.nullish(), sql_statement: values_name, fields: listOf(field) });
const table = schemas/* object */.Ikc({
    data_source: schemas/* object */.Ikc({ schema: values_name.nullish(), table_name: tableName }),
    data_owner: schemas/* unknown */.L5J().optional(),
    timeliness: schemas/* object */.Ikc({ max_latency: duration.nullish() }).nullish(),
    fields: listOf(field),
    custom_monitors: listOf(monitor),
});
const contract = schemas/* object */.Ikc({
    status: values_name,
    data_owner: schemas/* unknown */.L5J().optional(),
    tables: listOf(table),
    custom_monitors: listOf(monitor),
})
    .refine((file) => file.tables.length + file.custom_monitors.length > 0, 'has no `tables`');
const KNOWN_STATUS = /^(draft|proposed|inactive|disabled|deprecated|retired|archived)$/i;
function readFoundational(source) {
    const parsed = source.parse(contract);
    const inForce = (rules) => {
        if (/^active$/i.test(parsed.status))
            return rules;
        if (KNOWN_STATUS.test(parsed.status))
            return [];
        // It may be a slip, which must not switch the contract off unseen.
        const why = `Its status is ${(0,words/* code */.aY)(parsed.status)}, and only ${(0,words/* code */.aY)('Active')} is enforced.`;
        return [source.rule(['status'], null, unsupported('the whole contract', why))];
    };
    const common = { file: source.file, owner: ownerIn(parsed.data_owner), sensitive: [] };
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
        ];
        return {
            ...common,
            ...tableIn(one.data_source.table_name, one.data_source.schema),
            owner: ownerIn(one.data_owner) ?? common.owner,
            rules: inForce(rules),
            sensitive: one.fields.filter(({ sensitive }) => sensitive).map((each) => each.name),
        };
    });
    // A monitor of the whole file belongs to each table that its SQL names.
    const monitors = parsed.custom_monitors.flatMap((each, index) => {
        const sql = each.sql_statement;
        const named = tables.filter((one) => (0,affected/* mentions */.wy)(sql, one.table));
        const firstRead = tableIn(/\bfrom\s+([\w."`-]+)/i.exec(sql)?.[1] ?? '');
        const rules = inForce(monitorRules(source, ['custom_monitors', index], each));
        return (named.length > 0 ? named : [firstRead]).map((one) => ({ ...common, ...one, rules }));
    });
    return [...tables, ...monitors];
}
function rulesAt(source, at, { name: column }, keyed) {
    return keyed.map(([key, assertion]) => source.rule([...at, ...key], column, assertion));
}
/** A monitor's fields are the columns of its query. */
function monitorRules(source, at, one) {
    const rules = one.fields.flatMap((each, index) => rulesAt(source, [...at, 'fields', index], each, assertionsOf(each)));
    const idle = source.rule(at, null, unsupported('a custom monitor', 'It sets no threshold.'));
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
    return count ? { kind: 'count', count, percentOf: 'rows', bounds } : unsupported((0,words/* code */.aY)(key));
}
function valueAssertion(key, bounds) {
    if (key === 'count')
        return { kind: 'count', count: { of: 'present' }, bounds };
    const of = ['min', 'max', 'sum', 'avg'].find((known) => known === key);
    return of ? { kind: 'statistic', of, bounds } : unsupported((0,words/* code */.aY)(key));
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
        threshold(['validity'], unsupported((0,words/* code */.aY)('validity'), 'The field has no constraints.'));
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
            const idle = unsupported((0,words/* code */.aY)(key), `It has no ${(0,words/* code */.aY)('min')} or ${(0,words/* code */.aY)('max')}.`);
            threshold([group, key], bounds.length > 0 ? assertionOf(key, bounds) : idle);
        }
    }
    return [
        ...found,
        ...unknownKeys('constraints', one, constraints),
        ...unknownKeys('quality_thresholds', one, thresholds),
    ];
}
function unknownKeys(block, one, known) {
    return Object.keys(one[block] ?? {})
        .filter((key) => !Object.hasOwn(known.shape, key))
        .map((key) => [[block, key], unsupported((0,words/* code */.aY)(key))]);
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs-quality.js



const pair = schemas/* tuple */.PVZ([number, number], 'must be a list of two numbers');
const qualityRule = schemas/* object */.Ikc({
    type: values_name.nullish(),
    name: values_name.nullish(),
    description: schemas/* string */.YjP().nullish(),
    metric: values_name.nullish(),
    rule: values_name.nullish(),
    query: values_name.nullish(),
    engine: values_name.nullish(),
    unit: values_name.nullish(),
    validValues: values_values.nullish(),
    arguments: schemas/* object */.Ikc({
        validValues: values_values.nullish(),
        missingValues: values_values.nullish(),
        pattern: schemas/* string */.YjP().nullish(),
        properties: schemas/* array */.YOg(values_name).nullish(),
    })
        .nullish(),
    // The standard lets these two hold any value.
    mustBe: schemas/* unknown */.L5J().optional(),
    mustNotBe: schemas/* unknown */.L5J().optional(),
    mustBeGreaterThan: number.nullish(),
    mustBeGreaterOrEqualTo: number.nullish(),
    mustBeLessThan: number.nullish(),
    mustBeLessOrEqualTo: number.nullish(),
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
            const value = typeof given === 'number' ? given : (number.safeParse(given).data ?? NaN);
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
        return unsupported('a rule in prose', 'It has nothing to run.');
    if (type !== 'sql' && type !== 'library') {
        const why = rule.engine ? `It needs the ${(0,words/* code */.aY)(rule.engine)} engine.` : undefined;
        return unsupported(`a ${(0,words/* code */.aY)(type)} rule`, why);
    }
    const what = type === 'sql' ? 'a SQL rule' : `the metric ${(0,words/* code */.aY)(metric ?? 'library')}`;
    const bounds = boundsOf(rule);
    if (bounds === null)
        return unsupported(what, 'Its limit is not a number.');
    const count = type === 'library' ? countOf(metric ?? '', rule, column) : null;
    // With no limit, a count of faults must be zero.
    if (bounds.length === 0 && count && count.of !== 'rows')
        bounds.push({ is: '=', value: 0 });
    if (type === 'library' && !count)
        return unsupported(what);
    if (bounds.length === 0)
        return unsupported(what, 'It sets no limit.');
    if (!count)
        return { kind: 'sql', sql: rule.query ?? '', bounds };
    const percentOf = /^(percent|%)/i.test(rule.unit ?? '') ? 'rows' : undefined;
    return { kind: 'count', count, percentOf, bounds };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs-properties.js




const options = schemas/* looseObject */._H3({
    pattern: schemas/* string */.YjP().nullish(),
    minimum: limit.nullish(),
    maximum: limit.nullish(),
    exclusiveMinimum: limit.nullish(),
    exclusiveMaximum: limit.nullish(),
    minLength: number.nullish(),
    maxLength: number.nullish(),
    minItems: number.nullish(),
    maxItems: number.nullish(),
    multipleOf: number.refine((value) => value > 0, 'must be above 0').nullish(),
});
const ownFields = schemas/* object */.Ikc({
    name: values_name,
    physicalName: values_name.nullish(),
    logicalType: values_name.nullish(),
    physicalType: values_name.nullish(),
    required: flag.nullish(),
    unique: flag.nullish(),
    primaryKey: flag.nullish(),
    classification: schemas/* string */.YjP().nullish(),
    tags: listOf(schemas/* string */.YjP()),
    logicalTypeOptions: options.nullish(),
    quality: listOf(qualityRule),
    relationships: listOf(schemas/* unknown */.L5J()),
    items: schemas/* unknown */.L5J().optional(),
});
const property = schemas/* lazy */.RZV(() => ownFields.extend({ properties: listOf(property) }));
const columnOf = (one) => one.physicalName ?? one.name;
/** What both tables and columns can have. */
function odcs_properties_qualityRules(source, at, column, { quality, relationships }) {
    return [
        ...quality.map((rule, index) => ({
            ...source.rule([...at, 'quality', index], column, qualityAssertion(rule, column)),
            title: rule.name ?? rule.description?.trim().split('\n')[0],
        })),
        ...relationships.map((_, index) => source.rule([...at, 'relationships', index], column, unsupported('a relationship'))),
    ];
}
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
        add(['items'], unsupported('the rules for items'));
    return [
        ...rules,
        ...odcs_properties_qualityRules(source, at, column, one),
        ...one.properties.flatMap((field, index) => propertyRules(source, [...at, 'properties', index], field, `${column}.`)),
    ];
}
const every = (condition) => ({ kind: 'every-value', condition });
const isFlag = (text) => flag.safeParse(text).success;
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
            return every({ kind: 'multiple-of', value });
        return every({ kind: key.endsWith('Length') ? 'length' : 'items', is, value });
    }
    if (typeof value !== 'string')
        return unsupported((0,words/* code */.aY)(key));
    if (key === 'pattern')
        return every({ kind: 'pattern', pattern: value });
    // In 3.0 the exclusive keys are flags on `minimum` and `maximum`; from 3.1 they hold the limit.
    if (key === 'minimum' || key === 'maximum') {
        const exclusive = is === '>=' ? given.exclusiveMinimum : given.exclusiveMaximum;
        return every({ kind: 'range', is: flag.safeParse(exclusive).data ? strictly : is, value });
    }
    if (key === 'exclusiveMinimum' || key === 'exclusiveMaximum') {
        return isFlag(value) ? null : every({ kind: 'range', is: strictly, value });
    }
    return unsupported((0,words/* code */.aY)(key));
}
const odcs_properties_SENSITIVE = /restricted|confidential|sensitive|secret|\b(?:pii|phi)\b/i;
function sensitiveIn(one, prefix = '') {
    const column = prefix + columnOf(one);
    const labels = [one.classification ?? '', ...one.tags];
    const isMarked = labels.some((label) => odcs_properties_SENSITIVE.test(label) && !/^(non|not|un)/i.test(label));
    const fields = one.properties.flatMap((field) => sensitiveIn(field, `${column}.`));
    // A struct holds the values of its fields.
    return isMarked || fields.length > 0 ? [column, ...fields] : [];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/odcs.js






const object = schemas/* object */.Ikc({
    name: tableName,
    physicalName: tableName.nullish(),
    properties: listOf(property),
    quality: listOf(qualityRule),
    relationships: listOf(schemas/* unknown */.L5J()),
});
const serviceLevel = schemas/* object */.Ikc({
    property: values_name,
    value: schemas/* string */.YjP().nullable(),
    unit: values_name.nullish(),
    element: values_name.nullish(),
});
const odcs_contract = schemas/* object */.Ikc({
    apiVersion: values_name.refine((version) => /^v?3\b/i.test(version), 'must be a version 3 of the standard'),
    kind: values_name.refine((kind) => (0,words/* sameName */.q)(kind, 'DataContract'), 'must be DataContract'),
    status: values_name,
    team: schemas/* unknown */.L5J().optional(),
    schema: listOf(object),
    slaDefaultElement: values_name.nullish(),
    slaProperties: listOf(serviceLevel),
});
const NOT_IN_FORCE = /^(proposed|draft|retired)$/i;
function readOdcs(source) {
    const parsed = source.parse(odcs_contract);
    return parsed.schema.map((one, index) => {
        const at = ['schema', index];
        const rules = [
            ...one.properties.flatMap((each, position) => propertyRules(source, [...at, 'properties', position], each)),
            ...primaryKey(source, index, one),
            ...odcs_properties_qualityRules(source, at, null, one),
            ...latencyRules(source, parsed, one),
        ];
        return {
            file: source.file,
            ...tableIn(one.physicalName ?? one.name),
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
    return ownerIn(owner) ?? ownerIn(team);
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
        const seconds = secondsIn(`${value ?? ''}${unit ?? ''}`);
        const assertion = seconds
            ? { kind: 'freshness', seconds }
            : unsupported((0,words/* code */.aY)(kind), 'Its value and unit do not make a length of time.');
        const elements = (element ?? parsed.slaDefaultElement)?.split(',') ?? [one.name];
        return elements
            .flatMap((each) => elementColumn(each.trim(), one))
            .map((column) => source.rule(['slaProperties', index], column, assertion));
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

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 2 modules
var yaml = __webpack_require__(39387);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/source.js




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
function openSource(file, bytes) {
    const code = 'contract-invalid';
    const { text } = (0,core_text/* decodeText */.g7)(bytes, file, code);
    const { document, lineOf } = (0,yaml/* parseYaml */.h)(text, { file, code, uniqueKeys: true });
    (0,dist/* visit */.YR)(document, {
        Scalar(_, scalar) {
            if (['number', 'boolean'].includes(typeof scalar.value))
                scalar.value = scalar.source;
        },
    });
    const value = document.toJS({ maxAliasCount: -1 });
    return {
        file,
        rule: (path, column, assertion) => ({ assertion, column, line: lineOf(path) }),
        parse(schema) {
            const result = schema.safeParse(value, { error: plainMessage });
            if (result.success)
                return result.data;
            const places = result.error.issues.map(({ path }) => `${file}:${lineOf(path)}`);
            const problems = result.error.issues.map(({ path, message }, index) => `${places[index]}: ${pathText(path)} ${message}.`);
            const where = places[0];
            if (problems.length === 1)
                throw new errors/* SignalForgeError */.G1(code, problems.join(), { where });
            const what = `${file} has ${problems.length} problems.`;
            throw new errors/* SignalForgeError */.G1(code, what, { where, violations: problems });
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/index.js




/** By the part of a file's name before `.yml` or `.yaml`. */
const READERS = { odcs: readOdcs, fd: readFoundational, fluid: readFluid };
function readContract(file, bytes) {
    const format = file.toLowerCase().split('.').at(-2);
    return READERS[format](openSource(file, bytes));
}


/***/ })

};
