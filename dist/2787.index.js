export const id = 2787;
export const ids = [2787];
export const modules = {

/***/ 52787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readFluid: () => (/* binding */ readFluid)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/sensitive-label.js
var sensitive_label = __webpack_require__(72995);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var core_values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/documents.js
var documents = __webpack_require__(26329);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/odcs-properties.js
var odcs_properties = __webpack_require__(29042);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/odcs-quality.js
var odcs_quality = __webpack_require__(45846);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/values.js
var values = __webpack_require__(78993);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/fluid-columns.js






const validation = schemas/* object */.Ikc({ type: values/* name */.UU.nullish(), constraint: schemas/* unknown */.L5J().optional() });
const fluidColumn = schemas/* object */.Ikc({
    name: values/* name */.UU,
    type: values/* name */.UU.nullish(),
    required: values/* flag */.Jt.nullish(),
    nullable: values/* flag */.Jt.nullish(),
    sensitivity: values/* name */.UU.nullish(),
    tags: schemas/* unknown */.L5J().optional(),
    validationRules: (0,values/* listOf */.c3)(validation),
    // From 0.7.6, in the form that ODCS gives them.
    quality: (0,values/* listOf */.c3)(odcs_quality/* qualityRule */.I),
});
const KNOWN_KEYS = [...Object.keys(fluidColumn.shape), 'semanticType', 'businessDefinition'];
const NUMBER = String.raw `(-?\d+(?:\.\d+)?)`;
const BETWEEN = new RegExp(String.raw `^between\s+${NUMBER}\s+and\s+${NUMBER}$`, 'i');
const LIMIT = new RegExp(String.raw `^(>=|<=|>|<)\s*${NUMBER}$`);
/** Empty unless the whole text is understood. */
function rangeAssertions(constraint) {
    const limits = constraint
        .replace(BETWEEN, '>= $1 and <= $2')
        .split(/\s+and\s+|\s*(?:&&|,)\s*/i)
        .map((part) => LIMIT.exec(part));
    if (limits.includes(null))
        return [];
    return limits.map((limit) => (0,values/* every */.Si)({ kind: 'range', is: limit?.[1], value: limit?.[2] ?? '' }));
}
function validationAssertions({ type, constraint }, column) {
    const written = (0,core_values/* stringsOf */.iw)(constraint).join(',').trim();
    if (written === '')
        return [];
    if (type === 'range')
        return rangeAssertions(written);
    if (type === 'regex')
        return [(0,values/* every */.Si)({ kind: 'pattern', pattern: written })];
    if (type === 'enum' && !/^[[(]|['"|]/.test(written)) {
        return [(0,values/* every */.Si)({ kind: 'one-of', values: written.split(',').map((value) => value.trim()) })];
    }
    const [, table, field] = /^references\s+([\w.]+)\.(\w+)$/i.exec(written) ?? [];
    if (!table || !field)
        return [];
    return [{ kind: 'references', columns: [column], to: (0,values/* tableIn */.sV)(table), fields: [field] }];
}
function fluidColumnRules(source, at, field) {
    const rules = [source.rule(at, field.name, { kind: 'exists' })];
    const add = (key, assertion) => void rules.push(source.rule([...at, ...key], field.name, assertion));
    if (field.type)
        add(['type'], { kind: 'type', names: [field.type] });
    if (field.required === true || field.nullable === false) {
        add([field.required ? 'required' : 'nullable'], { kind: 'not-null' });
    }
    field.validationRules.forEach((rule, index) => {
        const assertions = validationAssertions(rule, field.name);
        const what = `a ${(0,words/* code */.aY)(rule.type ?? 'custom')} validation rule`;
        if (assertions.length === 0) {
            assertions.push((0,values/* unsupported */.qO)(what, 'Its constraint is not in a form that can be run.'));
        }
        for (const assertion of assertions)
            add(['validationRules', index], assertion);
    });
    return [
        ...rules,
        ...(0,odcs_properties/* qualityRules */.BW)(source, at, field.name, field),
        ...source.otherKeys(at, field.name, KNOWN_KEYS),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/fluid-quality.js



const fluid_quality_text = schemas/* string */.YjP().nullish();
/** An item of `dq.rules`, of `contract.quality`, or of 0.4's `quality`. */
const fluidRule = schemas/* object */.Ikc({
    id: fluid_quality_text,
    name: fluid_quality_text,
    type: fluid_quality_text,
    severity: fluid_quality_text,
    description: fluid_quality_text,
    selector: fluid_quality_text,
    threshold: schemas/* unknown */.L5J().optional(),
    operator: values/* name */.UU.nullish(),
    window: fluid_quality_text,
    freshness: fluid_quality_text,
    validValues: values/* values */.zu.nullish(),
    rule: fluid_quality_text,
    expression: fluid_quality_text,
    onFailure: schemas/* object */.Ikc({ action: fluid_quality_text }).nullish().catch(null),
});
const OPERATORS = new Map([
    ...['>=', '>', '<=', '<', '='].map((is) => [is, is]),
    ['==', '='],
    ['!=', '<>'],
]);
/** The schema has no key for the list, so FLUID's own engine also reads it from the description. */
function validValuesOf({ validValues, description }) {
    if (validValues?.length)
        return validValues;
    const listed = / valid values:\s*(.+?)(?:\.(?:\s|$)|$)/is.exec(description ?? '')?.[1] ?? '';
    return listed
        .split(',')
        .map((value) => value.trim())
        .filter(Boolean);
}
/** A sentence where the rule cannot be run. */
function typedAssertion(rule, type, column) {
    if (type === 'freshness') {
        const seconds = (0,values/* secondsInWindow */.Ve)(rule.window ?? rule.freshness ?? '');
        return seconds
            ? { kind: 'freshness', seconds }
            : `It has no ${(0,words/* code */.aY)('window')} such as ${(0,words/* code */.aY)('PT6H')}.`;
    }
    const threshold = values/* number */.ai.safeParse(rule.threshold).data;
    if (rule.threshold != null && threshold === undefined)
        return 'Its threshold is not a number.';
    const is = OPERATORS.get(rule.operator ?? '>=');
    if (!is)
        return `${(0,words/* code */.aY)(rule.operator ?? '')} is not an operator.`;
    if (type === 'anomaly_detection' && column === null) {
        const bound = threshold === undefined ? { is: '>', value: 0 } : { is, value: threshold };
        return { kind: 'count', count: { of: 'rows' }, bounds: [bound] };
    }
    const share = (count, percentOf) => {
        if (threshold !== undefined && (threshold < 0 || threshold > 1)) {
            return 'Its threshold is not a share from 0 to 1.';
        }
        // 0.07 * 100 is not quite 7.
        const value = Number(((threshold ?? 1) * 100).toPrecision(12));
        return {
            kind: 'count',
            count,
            percentOf,
            bounds: [{ is: threshold === undefined ? '>=' : is, value }],
        };
    };
    const onColumn = () => {
        if (type === 'completeness')
            return share({ of: 'present' }, 'rows');
        if (type === 'uniqueness')
            return share({ of: 'distinct' }, 'values');
        if (type === 'valid_values' || type === 'validity') {
            const listed = validValuesOf(rule);
            return listed.length > 0 ? (0,values/* every */.Si)({ kind: 'one-of', values: listed }) : 'It lists no values.';
        }
        if (type !== 'accuracy' && type !== 'anomaly_detection')
            return null;
        // The same as a limit on the minimum or maximum, and it also tells how many rows are past it.
        return threshold === undefined
            ? 'It sets no threshold.'
            : (0,values/* every */.Si)({ kind: 'range', is, value: String(threshold) });
    };
    const assertion = onColumn();
    if (assertion === null)
        return `SignalForge cannot check a rule of type ${(0,words/* code */.aY)(type)}.`;
    return column === null ? `It has no ${(0,words/* code */.aY)('selector')} that names a column.` : assertion;
}
function fluidQualityRule(source, at, rule) {
    const selector = rule.selector?.trim() ?? '';
    const column = selector === '' || selector === '*' ? null : selector;
    // `rule` is the name beside an `expression`; in 0.4 it was the SQL itself.
    const sql = rule.expression ?? (rule.type ? null : rule.rule);
    const title = rule.id ?? rule.name ?? (rule.expression ? rule.rule : null) ?? undefined;
    const advisory = /^(info|warn|warning|alert)$/i.test((rule.severity ?? rule.onFailure?.action ?? '').trim());
    const assertion = sql?.trim()
        ? { kind: 'expression', sql: sql.trim() }
        : typedAssertion(rule, rule.type?.trim().toLowerCase() ?? 'unknown', column);
    if (typeof assertion !== 'string') {
        return { ...source.rule(at, sql ? null : column, assertion), title, advisory };
    }
    const what = `the quality rule ${(0,words/* code */.aY)(title ?? String(Number(at.at(-1)) + 1))}`;
    return { ...source.rule(at, column, (0,values/* unsupported */.qO)(what, assertion)), advisory };
}

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/fragments.js



/** A few small files that each name the next twice would otherwise fill the memory. */
const MOST_VALUES = 500_000;
const DEEPEST_CHAIN = 20;
function pointedAt(value, steps) {
    return steps.reduce((held, step) => {
        if (Array.isArray(held))
            return /^\d+$/.test(step) ? held[Number(step)] : undefined;
        return (0,core_values/* isRecord */.u4)(held) ? (0,core_values/* own */.ZV)(held, step) : undefined;
    }, value);
}
/** Puts what each `$ref` names in its place, under the top-level `keys` alone. */
function assemble(root, keys, repository) {
    const fragments = [];
    let values = 0;
    function expand(value, here, chain) {
        values += 1;
        const below = (step) => ({
            document: here.document,
            at: [...here.at, step],
            from: [...here.from, step],
        });
        if (Array.isArray(value)) {
            return value.map((item, index) => expand(item, below(index), chain));
        }
        if (!(0,core_values/* isRecord */.u4)(value))
            return value;
        const { $ref: reference, ...rest } = value;
        const target = reference === undefined ? {} : follow(reference, here, chain);
        const entries = Object.entries(rest).map(([key, item]) => {
            if (reference !== undefined)
                fragments.push(below(key));
            const isRead = here.at.length > 0 || keys.includes(key);
            return [key, isRead ? expand(item, below(key), chain) : item];
        });
        return (0,core_values/* isRecord */.u4)(target) ? { ...target, ...Object.fromEntries(entries) } : target;
    }
    function follow(reference, here, chain) {
        const refuse = (problem) => {
            const where = `${here.document.file}:${here.document.lineOf([...here.from, '$ref'])}`;
            const named = typeof reference === 'string' ? ` ${(0,words/* code */.aY)(reference)}` : '';
            return new errors/* SignalForgeError */.G1('contract-invalid', `${where}: the $ref${named} ${problem}.`, {
                where,
                fix: 'Give the relative path of a YAML or JSON file in this repository.',
            });
        };
        if (typeof reference !== 'string')
            throw refuse('must be a path');
        const [path = '', pointer = ''] = reference.trim().split('#');
        const document = path === '' ? here.document : repository.follow(here.document.file, path);
        if (typeof document === 'string')
            throw refuse(document);
        const steps = pointer
            .split('/')
            .filter(Boolean)
            .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
        const link = [document.file, ...steps].join('\n');
        if (chain.includes(link))
            throw refuse('leads back to itself');
        if (chain.length >= DEEPEST_CHAIN)
            throw refuse(`is nested more than ${DEEPEST_CHAIN} deep`);
        if (values > MOST_VALUES)
            throw refuse(`expands past ${(0,words/* formatNumber */.ZV)(MOST_VALUES)} values`);
        const value = pointedAt(document.value, steps);
        if (value == null)
            throw refuse(`names nothing in ${document.file}`);
        const fragment = { at: here.at, document, from: steps };
        fragments.push(fragment);
        return expand(value, fragment, [...chain, link]);
    }
    return { value: expand(root.value, { at: [], document: root, from: [] }, []), fragments };
}

// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/source.js
var formats_source = __webpack_require__(54622);
;// CONCATENATED MODULE: ./.cache/compiled/stages/contracts/formats/fluid.js










const place = schemas/* object */.Ikc({
    table: values/* tableName */.Cm.optional(),
    schema: values/* name */.UU.nullish(),
    dataset: values/* name */.UU.nullish(),
});
const promises = schemas/* object */.Ikc({
    schema: (0,values/* listOf */.c3)(fluidColumn),
    dq: schemas/* object */.Ikc({ rules: (0,values/* listOf */.c3)(fluidRule) }).nullish(),
    quality: (0,values/* listOf */.c3)(fluidRule),
});
// Up to 0.4 the location and the promises sit directly on the entry.
const expose = promises.extend({
    exposeId: values/* name */.UU.nullish(),
    id: values/* name */.UU.nullish(),
    binding: schemas/* object */.Ikc({ location: place.nullish() }).nullish(),
    location: schemas/* object */.Ikc({ properties: place.nullish() }).nullish(),
    contract: promises.nullish(),
});
const product = schemas/* object */.Ikc({
    fluidVersion: values/* name */.UU,
    metadata: schemas/* object */.Ikc({ owner: schemas/* unknown */.L5J().optional() }).nullish(),
    exposes: schemas/* array */.YOg(expose),
});
const SENSITIVE = /^(confidential|restricted|pii|phi|cleartext)$/i;
const CONTRACT_KEYS = [
    ...Object.keys(promises.shape),
    ...['schemaSignature', 'schemaPolicy', 'openapiRef', 'guarantees'],
];
/** A build may have stages, each with its own model. 0.4 has one `build.transformation`. */
function dbtBuilds({ builds, build }) {
    return [...(0,core_values/* listOf */.c3)(builds), (0,core_values/* recordOf */.zv)(build).transformation ?? build]
        .map(core_values/* recordOf */.zv)
        .filter(({ engine }) => /^dbt/i.test((0,core_values/* stringsOf */.iw)(engine).join()))
        .flatMap((each) => [...(0,core_values/* listOf */.c3)((0,core_values/* recordOf */.zv)(each.properties).stages).map(core_values/* recordOf */.zv), each])
        .map(({ properties, outputs }) => ({
        model: (0,core_values/* stringsOf */.iw)((0,core_values/* recordOf */.zv)(properties).model)[0]?.trim(),
        outputs: (0,core_values/* stringsOf */.iw)(outputs),
    }));
}
/** The model that a build names outranks a model that happens to be called as the table is. */
function lookupsOf(id, byTable, builds, exposes) {
    const naming = builds.filter(({ outputs }) => outputs.includes(id));
    const own = naming.length > 0 ? naming : builds.filter(({ outputs }) => outputs.length === 0);
    // With no `outputs`, the last of several builds is the one that is exposed.
    const links = own
        .toReversed()
        .flatMap(({ model, outputs }) => model ? [{ model, shared: (outputs.length || exposes) > 1 }] : []);
    const byId = own.length > 0 ? [{ model: id, shared: false }] : [];
    return naming.length > 0 ? [...links, ...byTable, ...byId] : [...byTable, ...links, ...byId];
}
function promisedRules(source, at, given) {
    return [
        ...given.schema.flatMap((one, index) => fluidColumnRules(source, [...at, 'schema', index], one)),
        ...(given.dq?.rules ?? []).map((one, index) => fluidQualityRule(source, [...at, 'dq', 'rules', index], one)),
        ...source.otherKeys([...at, 'dq'], null, ['rules', 'monitoring']),
        ...given.quality.map((one, index) => fluidQualityRule(source, [...at, 'quality', index], one)),
    ];
}
/** These are objectives, not promises. The others, such as availability, say nothing of the rows. */
function objectiveRules(source, at) {
    const { freshnessSLO, completenessTarget } = (0,core_values/* recordOf */.zv)(source.valueAt(at));
    const seconds = (0,values/* secondsInWindow */.Ve)((0,core_values/* stringsOf */.iw)(freshnessSLO).join());
    const freshness = seconds
        ? { kind: 'freshness', seconds }
        : (0,values/* unsupported */.qO)((0,words/* code */.aY)('freshnessSLO'), 'It is not a length of time.');
    const completeness = (0,values/* unsupported */.qO)((0,words/* code */.aY)('completenessTarget'), 'It names no column.');
    return [
        ...(freshnessSLO == null ? [] : [source.rule([...at, 'freshnessSLO'], null, freshness)]),
        ...(completenessTarget == null
            ? []
            : [source.rule([...at, 'completenessTarget'], null, completeness)]),
    ].map((rule) => ({ ...rule, advisory: true }));
}
function sensitiveIn(source, at, one) {
    const masked = (0,core_values/* listOf */.c3)(source.valueAt([...at, 'policy', 'privacy', 'masking']));
    return [
        ...[...one.schema, ...(one.contract?.schema ?? [])]
            .filter(({ sensitivity, tags }) => SENSITIVE.test(sensitivity ?? '') || (0,core_values/* stringsOf */.iw)(tags).some(sensitive_label/* marksSensitive */.Z))
            .map((column) => column.name),
        ...masked.flatMap((each) => (0,core_values/* stringsOf */.iw)((0,core_values/* recordOf */.zv)(each).column)),
    ];
}
function readFluid(file, repository) {
    const root = (0,documents.parseDocument)(file, repository.text(file));
    const assembled = assemble(root, ['exposes', 'builds', 'build', 'metadata'], repository);
    const source = (0,formats_source.sourceOf)(root, assembled);
    const { exposes, metadata } = source.parse(product);
    const builds = dbtBuilds((0,core_values/* recordOf */.zv)(assembled.value));
    return exposes.flatMap((one, index) => {
        const at = ['exposes', index];
        const bound = one.binding?.location ?? one.location?.properties;
        const id = one.exposeId ?? one.id ?? `exposes[${index}]`;
        const table = (0,values/* tableIn */.sV)(bound?.table ?? id, bound?.schema ?? bound?.dataset);
        const rules = [
            ...promisedRules(source, at, one),
            ...(one.contract ? promisedRules(source, [...at, 'contract'], one.contract) : []),
            ...source.otherKeys([...at, 'contract'], null, CONTRACT_KEYS),
        ];
        // An API, a topic or a file is a model's only where a build says so.
        if (!bound?.table && rules.length === 0)
            return [];
        const parts = assembled.fragments
            .filter(({ at: [key, position] }) => key !== 'exposes' || (position ?? index) === index)
            .map(({ document }) => document.file);
        return {
            file,
            parts,
            ...table,
            lookups: lookupsOf(id, bound?.table ? [table] : [], builds, exposes.length),
            owner: (0,values/* ownerIn */.f6)(metadata?.owner),
            rules: [...rules, ...objectiveRules(source, [...at, 'qos'])],
            sensitive: sensitiveIn(source, at, one),
        };
    });
}


/***/ })

};
