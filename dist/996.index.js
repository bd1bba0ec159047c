export const id = 996;
export const ids = [996];
export const modules = {

/***/ 34689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ DEFAULT_CONFIG),
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var core_errors = __webpack_require__(37428);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/types/tests.js
var tests = __webpack_require__(5279);
;// CONCATENATED MODULE: ./.cache/compiled/core/config/schema.js


const SAFETY_MODES = ['schema-only', 'aggregate-only', 'sample'];
const share = schemas/* number */.aig().min(0).max(1);
const positiveInt = schemas/* int */.Whr().positive();
const wholeNumber = schemas/* int */.Whr().min(0);
const seconds = schemas/* number */.aig().positive();
const schema_text = schemas/* string */.YjP().min(1);
const provider = schemas/* enum */.k5n(['auto', 'anthropic', 'rules']);
const cacheTtl = schemas/* enum */.k5n(['5m', '1h']);
const redact = schemas/* strictObject */.rej({
    extend: schemas/* array */.YOg(schema_text)
        .optional()
        .describe('Globs for more sensitive column names, in any case.'),
    replace: schemas/* array */.YOg(schema_text).optional().describe('Globs to use in place of the built-in ones.'),
})
    .refine(({ extend, replace }) => !extend || !replace, 'takes `extend` or `replace`, not both');
const safety = schemas/* strictObject */.rej({
    mode: schemas/* enum */.k5n(SAFETY_MODES)
        .default('schema-only')
        .describe('How much of the data may reach the LLM or the pull request.'),
    sample_size: positiveInt.default(100).describe('Rows sent to the LLM in `sample` mode.'),
    audit_path: schema_text
        .optional()
        .describe('Where to write `audit.jsonl`, relative to the project. The other audits go beside it.'),
    redact: redact.prefault({}).describe('Which column names are sensitive.'),
});
const llm = schemas/* strictObject */.rej({
    provider: provider
        .default('auto')
        .describe('Who drafts. `auto` is `anthropic` where there is a key, else `rules`.'),
    model: schema_text.default('claude-sonnet-5-5').describe('The Anthropic model that drafts.'),
    max_output_tokens: positiveInt.default(16000).describe('The most tokens in one reply.'),
    cache_ttl: cacheTtl
        .default('5m')
        .describe('How long Anthropic keeps the cached start of a prompt.'),
    max_retries_429: wholeNumber.default(3).describe('Retries after a rate limit.'),
    max_retries_5xx: wholeNumber.default(1).describe('Retries after a server error.'),
    max_retries_conn: wholeNumber.default(1).describe('Retries after a failed connection.'),
    exclude_tests: schemas/* array */.YOg(schemas/* enum */.k5n(tests/* TEST_TYPES */.J)).default([]).describe('Test types never to propose.'),
    max_cost_usd: schemas/* number */.aig()
        .min(0)
        .optional()
        .describe('The most that a run may spend on LLM calls, in US dollars.'),
});
/** Warehouses disagree on whether the day or the month comes first. */
const AMBIGUOUS_DATE = /^\d\d?[./-]\d\d?[./-]\d{4}\b/;
const partitionFilter = schemas/* strictObject */.rej({
    column: schema_text.describe('The column to filter on.'),
    op: schemas/* enum */.k5n(['=', '!=', '>', '>=', '<', '<=']).describe('How the column is compared.'),
    value: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])
        .refine((value) => !AMBIGUOUS_DATE.test(String(value)), 'must give a date as YYYY-MM-DD')
        .describe('The date, text or number to compare with.'),
});
const prune = schemas/* strictObject */.rej({
    enabled: schemas/* boolean */.zMY()
        .default(true)
        .describe('Run drafted tests in the warehouse. When off, every test is `kept-uncertain`.'),
    keep: schemas/* enum */.k5n(['guards', 'failing'])
        .default('guards')
        .describe('`guards` also keeps passing tests that catch a fault. `failing` keeps only tests that fail today.'),
    scope: schemas/* enum */.k5n(['auto', 'sample', 'full'])
        .default('auto')
        .describe('Which rows to test. `auto` samples only where a full scan would break a budget.'),
    sample_strategy: schemas/* enum */.k5n(['materialised', 'oneshot'])
        .default('materialised')
        .describe('Keep the sample in a temporary table, or take it afresh in each query.'),
    sample_size: positiveInt.default(100000).describe('Rows in a sample.'),
    test_timeout_seconds: seconds.default(30).describe('The longest that one query may run.'),
    total_budget_seconds: seconds
        .default(600)
        .describe('Time for running tests. Those left over are `kept-uncertain`.'),
    max_failure_rate: share
        .default(0.1)
        .describe('A guessed test that fails on a larger share of rows is dropped as `contradicted`.'),
    trusted_models: schemas/* array */.YOg(schema_text)
        .default([])
        .describe('Models known to be clean: a drafted test that fails on one is dropped.'),
    partition_filter: partitionFilter
        .optional()
        .describe('Test only the rows that meet this condition.'),
    capture_failure_rows: wholeNumber
        .default(0)
        .describe('Failing rows to record in the local audit for each drafted test that fails, custom SQL aside.'),
    min_kept_rate_warn: share
        .optional()
        .describe('Warn where a model keeps this share of its drafted tests, or less.'),
});
const probe = schemas/* strictObject */.rej({
    enabled: schemas/* boolean */.zMY().default(true).describe('Simulate faults, to see which tests catch them.'),
    max_faults: positiveInt.default(30).describe('The most faults to try on one model.'),
    max_bytes: positiveInt
        .default(10_000_000_000)
        .describe('The most bytes that probing may bill in one run, where the warehouse bills by bytes.'),
    total_budget_seconds: seconds.default(120).describe('Time for probing.'),
});
const rubric = schemas/* array */.YOg(schemas/* strictObject */.rej({
    id: schema_text.describe('A short name for the criterion.'),
    criterion: schema_text.describe('What the grader is asked.'),
}))
    .min(1)
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, 'repeats an `id`');
const likeLlm = (key) => `As \`llm.${key}\`, for grading. Defaults to that key.`;
const grade = schemas/* strictObject */.rej({
    provider: provider.optional().describe(likeLlm('provider')),
    model: schema_text.optional().describe(likeLlm('model')),
    rubric: rubric
        .optional()
        .describe('Criteria in place of `clarity`, `consistency`, `rationale` and `no-redundant`.'),
    min_pass_rate: share.default(0.7).describe('The share of grades that must pass.'),
    min_mean_score: share.default(0.5).describe('The lowest acceptable mean score.'),
    fail_on_below_threshold: schemas/* boolean */.zMY()
        .default(false)
        .describe('Exit with tier 2 where either threshold is missed.'),
    total_budget_seconds: seconds.default(300).describe('Time for grading.'),
    max_concurrent_calls: positiveInt.default(8).describe('The most LLM calls in flight at once.'),
    max_output_tokens: positiveInt.optional().describe(likeLlm('max_output_tokens')),
    cache_ttl: cacheTtl.optional().describe(likeLlm('cache_ttl')),
    max_retries_429: wholeNumber.optional().describe(likeLlm('max_retries_429')),
    max_retries_5xx: wholeNumber.optional().describe(likeLlm('max_retries_5xx')),
    max_retries_conn: wholeNumber.optional().describe(likeLlm('max_retries_conn')),
});
const diff = schemas/* strictObject */.rej({
    context_lines: wholeNumber.default(3).describe('Unchanged lines around each change.'),
    max_why_chars: positiveInt.default(300).describe('The longest `why` of an entry.'),
    markdown_max_diff_chars: positiveInt
        .default(60000)
        .describe('The longest diff shown in Markdown.'),
    existing_schema_size_limit_bytes: positiveInt
        .default(10_485_760)
        .describe('The largest YAML file that is edited.'),
    render_kind: schemas/* enum */.k5n(['ansi', 'markdown', 'json'])
        .default('ansi')
        .describe('What the command line prints without `--format`.'),
    failing_test_severity: schemas/* enum */.k5n(['warn', 'error'])
        .default('warn')
        .describe('The severity given to a proposed test that fails today.'),
});
const gate = schemas/* strictObject */.rej({
    findings: schemas/* boolean */.zMY().default(false).describe('Fail where a test fails on today’s data.'),
    drift: schemas/* boolean */.zMY().default(false).describe('Fail where the YAML and the built model disagree.'),
    breaking: schemas/* boolean */.zMY()
        .default(false)
        .describe('Fail on a breaking change. Needs the base branch’s manifest.'),
    contracts: schemas/* boolean */.zMY().default(true).describe('Fail where a contract rule is violated.'),
    min_fault_coverage: share
        .default(0)
        .describe('Fail where tests catch a smaller share of the simulated faults.'),
});
/** The JSON Schema and the key tables of docs/configuration.md are generated from this. */
const configSchema = schemas/* strictObject */.rej({
    safety: safety.prefault({}).describe('What may leave the warehouse.'),
    llm: llm.prefault({}).describe('Drafting tests and descriptions.'),
    prune: prune.prefault({}).describe('Running the drafted tests, and which to keep.'),
    probe: probe.prefault({}).describe('Simulated faults.'),
    grade: grade.prefault({}).describe('Grading the drafted text.'),
    diff: diff.prefault({}).describe('How the proposal is written and shown.'),
    gate: gate.prefault({}).describe('What fails the run, with tier 2.'),
});

;// CONCATENATED MODULE: ./.cache/compiled/core/config/tidy.js


const NUMBER = /^[-+]?\d[\d_]*(\.\d+)?(e[-+]?\d+)?$/i;
/** The schema inside any defaults and optionals. */
function unwrap(schema) {
    const { innerType } = schema._zod.def;
    return innerType ? unwrap(innerType) : schema;
}
/** The choice that `typed` spells, whatever its case and whether it uses `_` or `-`. */
function matchChoice(typed, choices) {
    const plain = (word) => String(word).trim().toLowerCase().replaceAll('_', '-').replace(/ized$/, 'ised');
    return choices.find((choice) => plain(choice) === plain(typed));
}
/**
 * Mends what can only mean one thing: a key with no value is unset, a choice may be in any case,
 * a number or boolean may be quoted, and one item may stand for a list.
 */
function tidy(value, wrapped) {
    const schema = unwrap(wrapped);
    if (schema instanceof schemas/* ZodObject */.bvH && (0,values/* isRecord */.u4)(value)) {
        const entries = Object.entries(value).flatMap(([key, item]) => {
            const inner = (0,values/* own */.ZV)(schema.shape, key);
            if (!inner)
                return [[key, item]];
            return item === null ? [] : [[key, tidy(item, inner)]];
        });
        return Object.fromEntries(entries);
    }
    if (schema instanceof schemas/* ZodArray */.naA && (Array.isArray(value) || typeof value === 'string')) {
        return [value].flat().map((item) => tidy(item, schema.element));
    }
    if (typeof value !== 'string')
        return value;
    const text = value.trim();
    if (schema instanceof schemas/* ZodEnum */.Vb4)
        return matchChoice(text, schema.options) ?? value;
    if (schema instanceof schemas/* ZodNumber */.rSt && NUMBER.test(text))
        return Number(text.replaceAll('_', ''));
    if (schema instanceof schemas/* ZodBoolean */.WFD)
        return matchChoice(text, [true, false]) ?? value;
    return schema instanceof schemas/* ZodString */.NDH ? text : value;
}

;// CONCATENATED MODULE: ./.cache/compiled/core/config/problems.js





const KINDS = {
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'a block of keys',
};
/** zod's issues, in the words of someone editing the file. */
function problemsOf(issue) {
    const { path } = issue;
    if (issue.code === 'unrecognized_keys') {
        return issue.keys.map((key) => ({ path: [...path, key], sentence: unknownKey(path, key) }));
    }
    const subject = path.length > 0 ? (0,words/* code */.aY)(core_errors/* toDotPath */.sR(path)) : 'The file';
    return [{ path, sentence: `${subject} ${requirement(issue)}.` }];
}
function requirement(issue) {
    if (issue.code === 'custom')
        return issue.message;
    if (issue.input === undefined)
        return 'is missing';
    const found = `not ${shown(issue.input)}`;
    switch (issue.code) {
        case 'invalid_type':
            return `must be ${KINDS[issue.expected] ?? issue.expected}, ${found}`;
        case 'invalid_value':
            return `must be one of ${issue.values.map(String).map(words/* code */.aY).join(', ')}, ${found}`;
        case 'too_small':
            if (typeof issue.input !== 'number')
                return 'must not be empty';
            return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, ${found}`;
        case 'too_big':
            return `must be at most ${(0,words/* formatNumber */.ZV)(Number(issue.maximum))}, ${found}`;
        default:
            return `must be text or a number, ${found}`;
    }
}
function shown(value) {
    if (Array.isArray(value))
        return 'a list';
    if (value === null || value === '')
        return 'empty';
    if ((0,values/* isRecord */.u4)(value))
        return 'a block of keys';
    if (typeof value === 'number')
        return (0,words/* code */.aY)(String(value));
    return (0,words/* code */.aY)(typeof value === 'string' ? value.slice(0, 60) : JSON.stringify(value));
}
function unknownKey(parent, key) {
    const name = (sibling) => (0,words/* code */.aY)(core_errors/* toDotPath */.sR([...parent, sibling]));
    const siblings = keysAt(parent);
    const close = (0,values/* nearest */.pA)(key, siblings);
    const elsewhere = keysAt([])
        .flatMap((block) => [[block], ...keysAt([block]).map((inner) => [block, inner])])
        .filter((path) => path.at(-1) === key)
        .map((path) => (0,words/* code */.aY)(path.join('.')));
    const unknown = `${name(key)} is not a key.`;
    if (close !== null)
        return `${unknown} Did you mean ${name(close)}?`;
    if (elsewhere.length > 0)
        return `${unknown} Did you mean ${elsewhere.join(' or ')}?`;
    return `${unknown} The keys here are ${(0,words/* joinWords */.yZ)(siblings.map(words/* code */.aY))}.`;
}
function keysAt(path) {
    let schema = configSchema;
    for (const step of path) {
        if (schema instanceof schemas/* ZodArray */.naA)
            schema = unwrap(schema.element);
        else if (schema instanceof schemas/* ZodObject */.bvH)
            schema = unwrap((0,values/* own */.ZV)(schema.shape, String(step)));
    }
    return schema instanceof schemas/* ZodObject */.bvH ? Object.keys(schema.shape) : [];
}

;// CONCATENATED MODULE: ./.cache/compiled/core/config/python-keys.js

/** Keys that only the Python tool reads. Its config files must load here unchanged. */
const PYTHON_ONLY_KEYS = [
    'llm.cache_scope',
    'llm.cheap_model',
    'grade.budget_base_seconds',
    'grade.budget_per_pair_seconds',
    'grade.cache_enabled',
    'grade.max_grade_calls',
    'grade.max_grade_cost_usd',
    'grade.max_grade_tokens',
    'grade.require_complete',
    'grade.sweep_cooldown_seconds',
    'grade.sweep_max_rounds',
    'diff.existing_schema_warn_at_bytes',
    'diff.narrow_terminal_threshold',
    'diff.respect_no_color_env',
    'diff.sidecar_size_limit_bytes',
];
/** A test type that only the Python tool drafts, so excluding it changes nothing. */
const PYTHON_ONLY_TEST = 'row_count_anomaly_by_period';
function withoutPythonKeys(file) {
    const ignored = [];
    function strip(value, path) {
        if (path.join('.') === 'llm.exclude_tests' && Array.isArray(value)) {
            return value.filter((type) => type !== PYTHON_ONLY_TEST);
        }
        if (!(0,values/* isRecord */.u4)(value))
            return value;
        const kept = [];
        for (const [key, item] of Object.entries(value)) {
            const name = [...path, key].join('.');
            if (PYTHON_ONLY_KEYS.includes(name))
                ignored.push(name);
            else
                kept.push([key, strip(item, [...path, key])]);
        }
        return Object.fromEntries(kept);
    }
    return { value: strip(file, []), ignored };
}

;// CONCATENATED MODULE: ./.cache/compiled/core/config/load.js









const FILE_NAMES = ['signalforge.yml', 'signalforge.yaml'];
const DEFAULT_CONFIG = configSchema.parse({});
async function loadConfig(request) {
    const { config, warnings } = await readConfig(request);
    return { config: withOverrides(config, request.overrides ?? {}), warnings };
}
async function readConfig({ projectDir, file: named }) {
    const file = named
        ? (0,external_node_path_.resolve)(projectDir, named)
        : FILE_NAMES.map((name) => (0,external_node_path_.join)(projectDir, name)).find((path) => (0,external_node_fs_.existsSync)(path));
    if (file === undefined)
        return { config: DEFAULT_CONFIG, warnings: [] };
    const yaml = await (0,yaml_file/* readYamlFile */.k)({ file, code: 'config-invalid', uniqueKeys: true });
    if (yaml)
        return parseConfig(yaml, file);
    throw new errors/* SignalForgeError */.G1('config-missing', `There is no config file at ${file}.`, {
        where: file,
    });
}
function parseConfig(yaml, file) {
    const { value, ignored } = withoutPythonKeys(tidy(yaml.value ?? {}, configSchema));
    const result = configSchema.safeParse(value, { reportInput: true });
    if (result.success) {
        const keys = (0,words/* joinWords */.yZ)(ignored.map(words/* code */.aY));
        const warning = `${file} sets what only the Python tool reads, with no effect here: ${keys}.`;
        return { config: result.data, warnings: ignored.length > 0 ? [warning] : [] };
    }
    const problems = result.error.issues
        .flatMap(problemsOf)
        .map(({ path, sentence }) => ({ line: yaml.lineOf(path), sentence }))
        .sort((a, b) => a.line - b.line);
    const where = `${file}:${problems[0]?.line}`;
    if (problems.length === 1) {
        throw new errors/* SignalForgeError */.G1('config-invalid', `${where}: ${problems[0]?.sentence}`, { where });
    }
    throw new errors/* SignalForgeError */.G1('config-invalid', `${file} has ${(0,words/* count */.U9)(problems.length, 'problem')}.`, {
        where,
        violations: problems.map(({ line, sentence }) => `line ${line}: ${sentence}`),
    });
}
function withOverrides(config, overrides) {
    const { safety, prune, grade } = config;
    const mode = matchChoice(overrides.mode ?? safety.mode, SAFETY_MODES);
    if (!mode) {
        throw new errors/* SignalForgeError */.G1('usage', `${(0,words/* code */.aY)(overrides.mode ?? '')} is not a safety mode.`, {
            fix: `Use one of ${(0,words/* joinWords */.yZ)(SAFETY_MODES.map(words/* code */.aY))}.`,
        });
    }
    return {
        ...config,
        safety: { ...safety, mode },
        prune: {
            ...prune,
            scope: overrides.scope ?? prune.scope,
            sample_strategy: overrides.sampleStrategy ?? prune.sample_strategy,
        },
        grade: { ...grade, min_mean_score: overrides.minScore ?? grade.min_mean_score },
    };
}


/***/ }),

/***/ 61855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openStateDir),
/* harmony export */   e: () => (/* binding */ STATE_DIR)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30238);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);





const STATE_DIR = '.signalforge';
const OWNER_ONLY_FILE = 0o600;
const OWNER_ONLY_DIR = 0o700;
function openStateDir(options) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.projectDir, STATE_DIR);
    const auditFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.projectDir, options.auditPath ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'audit.jsonl'));
    let rootReady;
    // Node appends a large record in pieces, between which another could land.
    const oneAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(1);
    async function prepare(file) {
        await (rootReady ??= createIgnoredDir(root));
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true, mode: OWNER_ONLY_DIR });
    }
    return {
        path: (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name),
        async write(name, content) {
            if (options.dryRun)
                return;
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name);
            try {
                await prepare(file);
                await write_file_atomic__WEBPACK_IMPORTED_MODULE_2__(file, Buffer.from(content), { mode: OWNER_ONLY_FILE, fsync: false });
            }
            catch (cause) {
                const what = `Cannot write ${STATE_DIR}/${name}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('write-failed', what, { where: file, cause });
            }
        },
        async audit(name, ...records) {
            if (records.length === 0)
                return;
            const file = name === 'audit' ? auditFile : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(auditFile), `${name}.jsonl`);
            const stamp = { timestamp: new Date().toISOString(), run_id: options.runId };
            const hide = (_key, value) => typeof value === 'string' ? options.secrets.hide(value) : value;
            const lines = records.map((record) => `${JSON.stringify({ ...stamp, ...record }, hide)}\n`);
            try {
                await prepare(file);
                await oneAtATime(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(file, lines.join(''), { mode: OWNER_ONLY_FILE }));
            }
            catch (cause) {
                const what = `Cannot write the audit record: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1('audit-write', what, { where: file, cause });
            }
        },
    };
}
async function createIgnoredDir(dir) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(dir, { recursive: true, mode: OWNER_ONLY_DIR });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, '.gitignore'), '*\n', { mode: OWNER_ONLY_FILE });
}


/***/ }),

/***/ 5279:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ TEST_TYPES)
/* harmony export */ });
const TEST_TYPES = [
    'not_null',
    'unique',
    'accepted_values',
    'relationships',
    'unique_combination',
    'row_count_between',
    'custom_sql',
];


/***/ }),

/***/ 29040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ changedModels),
  f: () => (/* binding */ touchesProject)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/dbt/references.js
var references = __webpack_require__(23217);
// EXTERNAL MODULE: ./.cache/compiled/core/hash.js
var hash = __webpack_require__(68234);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/checksum.js

/** Python's white space: unlike JavaScript's, it has four separators and no byte order mark. */
// eslint-disable-next-line no-control-regex
const SPACE = /(?:[^\S\uFEFF]|[\x1c-\x1f\x85])+/g;
function collapseSpace(text) {
    return text.split(SPACE).filter(Boolean).join(' ');
}
/**
 * dbt hashes a file without its outer white space, and from 1.12 with inner runs collapsed too.
 * Line ends may differ between the machine that ran dbt and this one.
 */
function matchesChecksum(text, checksum) {
    const unix = text.replaceAll('\r\n', '\n');
    return [text, unix, unix.replaceAll('\n', '\r\n'), text.replace(/^\uFEFF/, '')]
        .flatMap((variant) => [stripSpace(variant), collapseSpace(variant), variant])
        .some((hashed) => (0,hash/* sha256 */.s)(hashed) === checksum);
}
function stripSpace(text) {
    return text.replace(SPACE, (run, offset) => offset === 0 || offset + run.length === text.length ? '' : run);
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/ignored.js


/** Whether dbt passes over a file: editors' scratch files, and what `.dbtignore` lists. */
async function isIgnoredByDbt(projectDir, path) {
    if (/^[.#~]/.test(external_node_path_.posix.basename(path)))
        return true;
    const listed = await (0,promises_.readFile)((0,external_node_path_.join)(projectDir, '.dbtignore'), 'utf8').catch(() => null);
    if (listed === null)
        return false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    const lastMatch = listed
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => /^!?\/?[^#!/]/.test(line))
        .findLast((line) => picomatch.isMatch(path, globsOf(line.replace(/^!/, '')), { dot: true }));
    return lastMatch !== undefined && !lastMatch.startsWith('!');
}
/** As in .gitignore, a pattern with no inner slash matches at any depth. */
function globsOf(pattern) {
    const name = pattern.replace(/\/$/, '');
    const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
    return pattern.endsWith('/') ? [`${glob}/**/*`] : [glob, `${glob}/**/*`];
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/project-changes.js
function changesInProject(changes, projectPath) {
    const prefix = projectPath === '' || projectPath === '.' ? '' : `${projectPath.replace(/\/$/, '')}/`;
    return changes.files
        .flatMap(sidesOf)
        .filter(({ path }) => path.normalize().startsWith(prefix.normalize()))
        .map(({ path, status }) => ({
        path: path
            .split('/')
            .slice(prefix.split('/').length - 1)
            .join('/'),
        removed: status === 'removed',
        readBase: () => (status === 'added' ? Promise.resolve(null) : changes.readBase(path)),
    }));
}
function sidesOf(file) {
    if (file.status !== 'renamed' || file.previousPath === undefined)
        return [file];
    return [
        { path: file.previousPath, status: 'removed' },
        { path: file.path, status: 'added' },
    ];
}
function isUnder(path, folders) {
    return folders.some((folder) => folder === '.' || path.normalize().startsWith(`${folder.normalize()}/`));
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/code-files.js






const NO_EFFECT = { nodeIds: [] };
const DIFFERS = { stale: 'differs from the copy in the manifest' };
/** For a SQL or Python file: a model, a singular test or macros. */
async function effectOfCode(project, change) {
    const defined = project.manifest.definedIn(change.path);
    const text = await (0,promises_.readFile)((0,external_node_path_.join)(project.dir, change.path), 'utf8').catch(() => null);
    if (change.removed)
        return effectOfRemoval(project, change, text === null ? defined : []);
    // dbt builds nothing from an empty file.
    if (text?.trim() === '')
        return NO_EFFECT;
    if (defined.length === 0)
        return effectOfUnknown(project, change.path);
    const macros = defined.filter(({ resourceType }) => resourceType === 'macro');
    if (macros.length > 0)
        return effectOfMacros(project, change, macros, text);
    // A disabled model is checked too: the change may be the one that enables it.
    const nodes = defined.filter(({ resourceType }) => ['model', 'test'].includes(resourceType));
    const checksums = nodes.flatMap(({ checksum }) => checksum ?? []);
    if (text !== null && !checksums.every((sum) => matchesChecksum(text, sum)))
        return DIFFERS;
    return {
        nodeIds: nodes
            .filter(({ enabled }) => enabled)
            .flatMap((node) => (node.resourceType === 'test' ? node.dependsOn : node.uniqueId)),
    };
}
async function effectOfRemoval(project, change, defined) {
    if (defined.some(({ resourceType, enabled }) => resourceType === 'model' && enabled)) {
        return { stale: 'was deleted, and is still in the manifest' };
    }
    if (!isSingularTest(project, change.path))
        return NO_EFFECT;
    const unguarded = (0,references/* referencedNodes */.P)(await baseText(change), project.manifest);
    return { nodeIds: unguarded.map((node) => node.uniqueId) };
}
async function effectOfUnknown(project, path) {
    const expected = isUnder(path, project.modelPaths) || isSingularTest(project, path);
    if (!expected || (await isIgnoredByDbt(project.dir, path)))
        return NO_EFFECT;
    return { stale: 'is not in the manifest' };
}
/** Only the macros that changed count, not their neighbours in the file. */
async function effectOfMacros({ manifest }, change, macros, text) {
    const modelsCalling = (called) => manifest
        .callersOf(called.map((macro) => macro.uniqueId))
        .filter((id) => id.startsWith('model.'));
    const missingFrom = (file) => {
        const collapsed = collapseSpace(file);
        return macros.filter(({ rawCode }) => !collapsed.includes(collapseSpace(rawCode)));
    };
    if (modelsCalling(macros).length === 0)
        return NO_EFFECT;
    if (text !== null && modelsCalling(missingFrom(text)).length > 0)
        return DIFFERS;
    const withoutText = macros.filter(({ rawCode }) => rawCode === '');
    return { nodeIds: modelsCalling([...missingFrom(await baseText(change)), ...withoutText]) };
}
function isSingularTest({ testPaths }, path) {
    const others = testPaths.flatMap((folder) => [`${folder}/generic`, `${folder}/fixtures`]);
    return path.endsWith('.sql') && isUnder(path, testPaths) && !isUnder(path, others);
}
async function baseText(change) {
    return new TextDecoder().decode((await change.readBase()) ?? undefined);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 2 modules
var yaml = __webpack_require__(39387);
// EXTERNAL MODULE: ./.cache/compiled/dbt/select.js
var dbt_select = __webpack_require__(33403);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/yaml-entries.js










/**
 * The models whose own entry differs from the base's. Values are compared, across all changed
 * files, so a comment, a new layout or a move to another file changes nothing.
 */
async function modelsWithChangedEntries(project, changes) {
    if (changes.length === 0)
        return [];
    const models = (0,dbt_select/* ownModels */.Pf)(project);
    const describing = new Set(models.map((model) => model.patchPath?.normalize()));
    const before = new Map();
    const after = new Map();
    for (const change of changes) {
        const { path } = change;
        if (!describing.has(path.normalize())) {
            if (!isUnder(path, project.modelPaths) || (await isIgnoredByDbt(project.dir, path)))
                continue;
        }
        const file = (0,external_node_path_.join)(project.dir, path);
        const head = change.removed ? null : await (0,yaml_file/* readYamlFile */.k)({ file, code: 'schema-file-invalid' });
        collectEntries(head?.value, after);
        collectEntries(await baseValue(change), before);
    }
    return models.filter((model) => !(0,external_node_util_.isDeepStrictEqual)(entryFor(model, before.get(model.name)), entryFor(model, after.get(model.name))));
}
/** A base that cannot be read describes nothing: the change may be what mends it. */
async function baseValue({ path, readBase }) {
    const bytes = await readBase();
    if (bytes === null)
        return null;
    try {
        return (0,yaml/* parseYaml */.h)((0,core_text/* decodeText */.g7)(bytes, path).text, { file: path, code: 'schema-file-invalid' })
            .value;
    }
    catch (error) {
        if (error instanceof errors/* SignalForgeError */.G1)
            return null;
        throw error;
    }
}
function collectEntries(file, entries) {
    for (const entry of (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(file).models).filter(values/* isRecord */.u4)) {
        entries.set(String(entry.name), entry);
    }
}
/** Of a versioned model's entry, the part that all versions share and this version's own. */
function entryFor({ version }, entry) {
    if (!entry || version === null)
        return entry;
    const own = (0,values/* listOf */.c3)(entry.versions).find((item) => String((0,values/* recordOf */.zv)(item).v) === version);
    return { ...entry, latest_version: null, versions: own };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/changed.js




const CODE = /\.(sql|py)$/;
const YAML = /\.ya?ml$/;
const NOT_SOURCE = /^(\.|target\/|dbt_packages\/)/;
/** Whether any model could have changed. Reads nothing. */
function touchesProject(files, projectPath) {
    return changesInProject({ files, readBase: () => Promise.resolve(null) }, projectPath).some(({ path }) => (CODE.test(path) || YAML.test(path)) && !NOT_SOURCE.test(path));
}
async function changedModels(project, changes, projectPath) {
    const { manifest } = project;
    const inProject = changesInProject(changes, projectPath);
    const yamlChanges = inProject.filter(({ path }) => YAML.test(path));
    const nodeIds = (await modelsWithChangedEntries(project, yamlChanges)).map((m) => m.uniqueId);
    const stale = [];
    for (const change of inProject.filter(({ path }) => CODE.test(path))) {
        const effect = await effectOfCode(project, change);
        if ('stale' in effect)
            stale.push({ path: change.path, why: effect.stale });
        else
            nodeIds.push(...effect.nodeIds);
    }
    const stalePaths = new Set(stale.map(({ path }) => path.normalize()));
    const models = [...new Set(nodeIds)]
        .flatMap((id) => manifest.node(id) ?? [])
        .filter((node) => node.resourceType === 'model' && node.packageName === manifest.projectName)
        .filter((model) => !stalePaths.has(model.path.normalize()));
    return { models: models.sort(dbt_select/* byUniqueId */.m5), stale };
}


/***/ }),

/***/ 33403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ selectModels),
/* harmony export */   P6: () => (/* binding */ findModel),
/* harmony export */   Pf: () => (/* binding */ ownModels),
/* harmony export */   m5: () => (/* binding */ byUniqueId)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);




/** dbt's graph operators, wildcards and other methods, which would otherwise read as unknown models. */
const DBT_SYNTAX = /^(\d*\+|@)|\+\d*$|^[a-z_.]{2,}:|\*|^[^/\\]*\s/;
/** Installed packages' models are reviewed only when they are named. */
function ownModels({ manifest }) {
    return manifest.models().filter((model) => model.packageName === manifest.projectName);
}
/** `text` is a unique id, a file's path, or a name with an optional package and version. */
function findModel(project, text) {
    const [model, ...others] = modelsNamed(project, text.trim());
    if (!model)
        throw notFound(project, text.trim());
    if (others.length > 0)
        throw ambiguous(text, [model, ...others]);
    return model;
}
/** The union of comma-separated atoms, by unique id. */
function selectModels(project, expression) {
    const atoms = expression.split(',').map((atom) => atom.trim());
    if (atoms.includes(''))
        throw invalid(`The selector ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(expression)} has an empty part.`);
    const models = [...new Set(atoms.flatMap((atom) => matchAtom(project, atom)))];
    if (models.length > 0)
        return models.sort(byUniqueId);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('selector-no-match', `No model matches ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(expression)}.`);
}
function byUniqueId(a, b) {
    return a.uniqueId < b.uniqueId ? -1 : Number(a.uniqueId > b.uniqueId);
}
function matchAtom(project, atom) {
    const [, method, value = ''] = /^(tag|path):\s*(.*)$/s.exec(atom) ?? [];
    if (method && value === '')
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(atom)} needs a value after the colon.`);
    if (method === 'tag')
        return ownModels(project).filter((model) => model.tags.includes(value));
    if (method === 'path') {
        const pattern = globPattern(pathInProject(project, value));
        return ownModels(project).filter((model) => pattern.test(model.path.normalize()));
    }
    const models = modelsNamed(project, atom);
    if (models.length === 0 && DBT_SYNTAX.test(atom)) {
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(atom)} is not a tag, a path or a model; dbt's other selectors do not work here.`);
    }
    if (models.length === 0)
        throw notFound(project, atom, 'selector-no-match');
    // As in dbt, a versioned model's name selects all its versions.
    if (new Set(models.map((model) => model.packageName)).size > 1)
        throw ambiguous(atom, models);
    return models;
}
/** Tries the manifest's indexes before reading every model, which is slow in a large project. */
function modelsNamed(project, text) {
    const { manifest } = project;
    const byId = manifest.node(text);
    if (byId)
        return [byId].filter(isModel);
    if (/\.(sql|py)$/.test(text))
        return modelsAt(project, pathInProject(project, text));
    const words = new Set([text, ...text.split('.')].flatMap((word) => [word, word.replace(/_v\w+$/, '')]));
    const exact = [...words]
        .flatMap((word) => manifest.named(word))
        .filter((node) => isModel(node) && namesOf(node).includes(text));
    return exact.length > 0 ? exact : manifest.models().filter(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .sameName */ .q)(name, text));
}
function modelsAt(project, path) {
    const { manifest } = project;
    const exact = manifest.definedIn(path).flatMap(({ uniqueId }) => manifest.node(uniqueId) ?? []);
    if (exact.length > 0)
        return exact.filter(isModel);
    // The path may start above the project, as at the repository's root, or inside it.
    const dir = project.dir.replaceAll('\\', '/');
    return ownModels(project).filter((model) => `${dir}/${model.path}`.normalize().endsWith(`/${path}`));
}
function isModel(node) {
    return node.resourceType === 'model';
}
function namesOf({ name, version, packageName }) {
    const names = version === null ? [name] : [name, `${name}.v${version}`, `${name}_v${version}`];
    return names.flatMap((one) => [one, `${packageName}.${one}`, `model.${packageName}.${one}`]);
}
function pathInProject(project, typed) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(typed) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(project.dir, typed) : typed;
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '').normalize();
}
/** `*` crosses folders, which glob libraries do not allow, and a folder matches all below it. */
function globPattern(glob) {
    if (glob === '.')
        return /^/;
    const source = glob.replace(/\*\*+\/|\*+|\?|\[!?[\w-]+\]|[^\w/]/g, (token) => {
        if (token.startsWith('*'))
            return token.endsWith('/') ? '(?:.*/)?' : '.*';
        if (token === '?')
            return '.';
        return token.length > 1 ? token.replace('[!', '[^') : `\\${token}`;
    });
    try {
        return new RegExp(`^${source}(?:/|$)`);
    }
    catch {
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(glob)} is not a valid path pattern.`);
    }
}
function notFound(project, text, errorCode = 'model-not-found') {
    const { manifest } = project;
    if (manifest.isDisabled(text) || manifest.definedIn(text).some((found) => !found.enabled)) {
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1(errorCode, `The model ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text)} is disabled.`, {
            fix: 'Enable it and run dbt again, or choose another model.',
        });
    }
    const other = manifest.node(text) ?? manifest.ref(text);
    if (other) {
        const what = `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text)} is a ${other.resourceType}, not a model.`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1(errorCode, what, { fix: 'Name a model that reads from it.' });
    }
    const close = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(text, manifest.models().map((model) => model.name));
    const hint = close === null ? '' : ` Did you mean ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(close)}?`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1(errorCode, `The manifest has no model ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text)}.${hint}`);
}
function ambiguous(text, models) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('model-ambiguous', `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text)} matches ${models.length} models.`, {
        violations: models.map((model) => model.uniqueId),
    });
}
function invalid(what) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('selector-invalid', what);
}


/***/ }),

/***/ 24996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ runPipeline)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _core_config_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34689);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61855);
/* harmony import */ var _dbt_changed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29040);
/* harmony import */ var _stages_report_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71952);
/* harmony import */ var _setup_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28034);
/* harmony import */ var _setup_locate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39697);








const REPORT_FILE = 'report.json';
const PATCH_FILE = 'changes.patch';
/** Each loads on first use, so that a pull request with no changed model ends quickly. */
const COMMANDS = {
    generate: async () => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(900), __webpack_require__.e(935), __webpack_require__.e(394), __webpack_require__.e(364)]).then(__webpack_require__.bind(__webpack_require__, 16364))).generate,
    'prune-existing': async () => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(900), __webpack_require__.e(935), __webpack_require__.e(394), __webpack_require__.e(304)]).then(__webpack_require__.bind(__webpack_require__, 4304))).pruneExisting,
    estimate: async () => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(900), __webpack_require__.e(935), __webpack_require__.e(394), __webpack_require__.e(960)]).then(__webpack_require__.bind(__webpack_require__, 61960))).estimate,
};
function nothingReviewed(command, errors = []) {
    return {
        report: (0,_stages_report_index_js__WEBPACK_IMPORTED_MODULE_5__/* .emptyReport */ ._O)(command, []),
        errors,
        patch: '',
        written: [],
        changesAgainst: () => Promise.resolve([]),
        patchOf: () => '',
    };
}
async function advance(request, host, progress) {
    const location = await (0,_setup_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .locateProject */ .m)(request, host);
    progress.projectPath = location.projectPath;
    if (request.command === 'lint') {
        const { lint } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(900), __webpack_require__.e(439)]).then(__webpack_require__.bind(__webpack_require__, 67439));
        progress.reviewed = nothingReviewed('lint', await lint(request, location, host));
        return;
    }
    const runId = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().replaceAll('-', '');
    const dryRun = request.dryRun === true || request.command === 'estimate';
    const stateOptions = { projectDir: location.dir, runId, dryRun, secrets: host.secrets };
    progress.stateDir = dryRun ? null : (0,_core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__/* .openStateDir */ .D)(stateOptions);
    const config = await (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .loadRequestedConfig */ .zD)(request, location, host);
    progress.config = config;
    const changes = await (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .requestedChanges */ .ob)(request, location);
    if (changes && !(0,_dbt_changed_js__WEBPACK_IMPORTED_MODULE_4__/* .touchesProject */ .f)(changes.files, location.projectPath))
        return;
    const project = await (0,_setup_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .loadRequestedProject */ .kV)(request, location, host);
    const stateDir = (0,_core_state_dir_js__WEBPACK_IMPORTED_MODULE_3__/* .openStateDir */ .D)({ ...stateOptions, auditPath: config.safety.audit_path });
    const command = await COMMANDS[request.command]();
    progress.reviewed = await command({
        request,
        host,
        location,
        config,
        project,
        changes,
        stateDir,
        runId,
        recordError: (error) => void progress.recorded.push(error),
    });
}
/** Each error once, and none with a credential in it. */
function distinctAndSafe(errors, host) {
    const hide = (text) => host.secrets.hide(text);
    const byText = new Map(errors.map((error) => [`${error.code} ${error.where} ${error.message}`, error]));
    return [...byText.values()].map((error) => {
        const details = {
            where: error.where ?? undefined,
            fix: hide(error.fix),
            violations: error.violations.map(hide),
            cause: error.cause,
        };
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1(error.code, hide(error.message), details);
    });
}
function withErrors(report, errors) {
    return { ...report, exit_tier: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .highestTier */ .ZN)(errors), errors: errors.map(_stages_report_index_js__WEBPACK_IMPORTED_MODULE_5__.toReportedError) };
}
async function save(stateDir, report, patch) {
    const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
    const last = report.models.at(-1);
    await stateDir.write(PATCH_FILE, patch);
    if (last)
        await stateDir.write('diff.json', json(last));
    await stateDir.write(REPORT_FILE, json(report));
}
/** The one entry for the command line and the Action. It never throws. */
async function runPipeline(request, host) {
    const started = performance.now();
    const progress = {
        config: _core_config_load_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_CONFIG */ .P,
        projectPath: '',
        stateDir: null,
        reviewed: nothingReviewed(request.command),
        recorded: [],
    };
    const thrown = [];
    await advance(request, host, progress).catch((error) => thrown.push((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asSignalForgeError */ .IU)(error)));
    const { config, projectPath, stateDir, reviewed } = progress;
    const timed = {
        ...reviewed.report,
        duration_seconds: Math.round(performance.now() - started) / 1000,
    };
    const errorsNow = () => distinctAndSafe([...progress.recorded, ...reviewed.errors, ...thrown], host);
    let saved = null;
    try {
        if (stateDir)
            await save(stateDir, withErrors(timed, errorsNow()), reviewed.patch);
        saved = stateDir;
    }
    catch (error) {
        thrown.push((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asSignalForgeError */ .IU)(error));
    }
    const errors = errorsNow();
    return {
        ...reviewed,
        report: withErrors(timed, errors),
        errors,
        config,
        projectPath,
        reportPath: saved?.path(REPORT_FILE) ?? null,
        patchPath: saved?.path(PATCH_FILE) ?? null,
    };
}


/***/ }),

/***/ 28034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kV: () => (/* binding */ loadRequestedProject),
/* harmony export */   ob: () => (/* binding */ requestedChanges),
/* harmony export */   ys: () => (/* binding */ absolute),
/* harmony export */   zD: () => (/* binding */ loadRequestedConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_config_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34689);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _dbt_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87155);
/* harmony import */ var _dbt_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33404);





function absolute(path, host) {
    return path === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(host.cwd, path);
}
async function loadRequestedConfig(request, { dir }, host) {
    const file = absolute(request.config, host);
    const { config, warnings } = await (0,_core_config_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z)({
        projectDir: dir,
        file,
        overrides: request.overrides,
    });
    for (const warning of warnings)
        host.warn(warning);
    return config;
}
function loadRequestedProject(request, { dir }, host) {
    return (0,_dbt_project_js__WEBPACK_IMPORTED_MODULE_4__/* .loadProject */ .gi)({ dir, manifestPath: absolute(request.manifest, host), env: host.env });
}
/** Null where the models are named outright. */
async function requestedChanges({ selection }, { repoRoot }) {
    if (selection.by === 'git')
        return (0,_dbt_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitChanges */ .I)(repoRoot, selection.base);
    return selection.by === 'changes' ? selection.changes : null;
}


/***/ })

};
