export const id = 2787;
export const ids = [2787,6329,4622];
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
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/rules/rule.js
var rule = __webpack_require__(76020);
// EXTERNAL MODULE: ./.cache/compiled/stages/contracts/formats/documents.js
var documents = __webpack_require__(26329);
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
    validationRules: (0,values/* optionalList */.R2)(validation),
    // From 0.7.6, in the form that ODCS gives them.
    quality: (0,values/* optionalList */.R2)(odcs_quality/* qualityRule */.I),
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
    return [{ kind: 'references', columns: [column], to: (0,rule/* tableIn */.s)(table), fields: [field] }];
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
        ...(0,odcs_quality/* qualityRules */.B)(source, at, field.name, field),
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
/** Gives a sentence where the rule cannot be run. */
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
    schema: (0,values/* optionalList */.R2)(fluidColumn),
    dq: schemas/* object */.Ikc({ rules: (0,values/* optionalList */.R2)(fluidRule) }).nullish(),
    quality: (0,values/* optionalList */.R2)(fluidRule),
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
        const table = (0,rule/* tableIn */.s)(bound?.table ?? id, bound?.schema ?? bound?.dataset);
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
