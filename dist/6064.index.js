export const id = 6064;
export const ids = [6064];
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
// EXTERNAL MODULE: ./.cache/compiled/core/types/llm.js
var llm = __webpack_require__(22905);
// EXTERNAL MODULE: ./.cache/compiled/core/types/tests.js
var tests = __webpack_require__(5279);
;// CONCATENATED MODULE: ./.cache/compiled/core/config/schema.js



const SAFETY_MODES = ['schema-only', 'aggregate-only', 'sample'];
const share = schemas/* number */.aig().min(0).max(1);
const positiveInt = schemas/* int */.Whr().positive();
const wholeNumber = schemas/* int */.Whr().min(0);
const seconds = schemas/* number */.aig().positive();
const schema_text = schemas/* string */.YjP().min(1);
const provider = schemas/* enum */.k5n(['auto', ...llm/* PROVIDER_NAMES */.x, 'rules']);
const effort = schemas/* enum */.k5n(['low', 'medium', 'high', 'none']);
const cacheTtl = schemas/* enum */.k5n(['5m', '1h']);
const redact = schemas/* strictObject */.rej({
    extend: schemas/* array */.YOg(schema_text)
        .optional()
        .describe('Name patterns to add, such as `*_salary`. Case is ignored.'),
    replace: schemas/* array */.YOg(schema_text)
        .optional()
        .describe('Name patterns to use instead of the built-in ones.'),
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
const schema_llm = schemas/* strictObject */.rej({
    provider: provider
        .default('auto')
        .describe('`rules` uses no LLM. `auto` means `anthropic` if its key is set, or else `rules`.'),
    // Left unset, so that another provider can tell that no model was chosen.
    model: schema_text.optional().meta({
        default: 'claude-sonnet-5-5',
        description: 'The model that drafts. Each other provider has a default of its own.',
    }),
    effort: effort
        .optional()
        .describe('Reasoning effort. Defaults to `medium` for models known to support it. `none` sends no setting.'),
    timeout_seconds: seconds.default(600).describe('The longest that one reply may take.'),
    max_output_tokens: positiveInt.default(16000).describe('The most tokens in one reply.'),
    cache_ttl: cacheTtl.default('5m').describe('How long Claude keeps the cached start of a prompt.'),
    max_retries_429: wholeNumber.default(3).describe('Retries after a rate limit.'),
    max_retries_5xx: wholeNumber.default(1).describe('Retries after a server error.'),
    max_retries_conn: wholeNumber.default(1).describe('Retries after a failed connection.'),
    concerns: schemas/* boolean */.zMY()
        .default(true)
        .describe('Ask the LLM for bugs, and post those that a query proves.'),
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
        .describe('Which rows to test. `auto` uses a sample only if reading every row takes too long.'),
    sample_strategy: schemas/* enum */.k5n(['materialised', 'oneshot'])
        .default('materialised')
        .describe('Keep the sample in a temporary table, or take it afresh in each query.'),
    sample_size: positiveInt.default(100000).describe('Rows in a sample.'),
    test_timeout_seconds: seconds.default(30).describe('The longest that one query may run.'),
    total_budget_seconds: seconds
        .default(600)
        .describe('Time for running tests. Tests not run in time are `kept-uncertain`.'),
    max_failure_rate: share
        .default(0.1)
        .describe('A drafted test that fails on more than this share of rows is dropped as a wrong guess.'),
    trusted_models: schemas/* array */.YOg(schema_text)
        .default([])
        .describe('Models known to be clean: a drafted test that fails on one is dropped.'),
    partition_filter: partitionFilter
        .optional()
        .describe('Test only the rows that meet this condition.'),
    capture_failure_rows: wholeNumber
        .default(0)
        .describe('How many failing rows of each drafted test to save in `prune.jsonl`. Not for custom SQL.'),
    min_kept_rate_warn: share
        .optional()
        .describe('Warn if a model keeps no more than this share of its drafted tests.'),
});
const probe = schemas/* strictObject */.rej({
    enabled: schemas/* boolean */.zMY().default(true).describe('Simulate faults, to see which tests catch them.'),
    max_faults: positiveInt.default(30).describe('The most faults to try on one model.'),
    max_tests: positiveInt
        .default(6)
        .describe('The most tests that the rules propose for one model.'),
    max_bytes: positiveInt
        .default(10_000_000_000)
        .describe('The most bytes that simulating faults may bill in one run, on BigQuery.'),
    total_budget_seconds: seconds
        .default(120)
        .describe('Time for simulating faults, over the whole run.'),
});
const compare = schemas/* strictObject */.rej({
    enabled: schemas/* boolean */.zMY().default(true).describe('Run the old and new SQL, and count what differs.'),
    max_downstream: wholeNumber.default(10).describe('The most downstream models to compare.'),
    ignore_columns: schemas/* array */.YOg(schema_text)
        .default([])
        .describe('Columns to leave out, as `column` or `model.column`. `*` is a wildcard, and case is ignored.'),
    total_budget_seconds: seconds
        .default(300)
        .describe('Time for compiling the old SQL and comparing.'),
    max_bytes: positiveInt
        .default(100_000_000_000)
        .describe('The most bytes that comparing may bill in one run, on BigQuery.'),
});
const rubric = schemas/* array */.YOg(schemas/* strictObject */.rej({
    id: schema_text.describe('A short name for the criterion.'),
    criterion: schema_text.describe('What the grader is asked.'),
}))
    .min(1)
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, 'repeats an `id`');
const likeLlm = (key) => `Overrides \`llm.${key}\` for grading.`;
const capOn = (unit) => `The most ${unit} to spend on grading one model. The rest stays ungraded.`;
const grade = schemas/* strictObject */.rej({
    provider: provider.optional().describe(likeLlm('provider')),
    model: schema_text
        .optional()
        .describe('The model that grades. Defaults to `llm.model`, unless the providers differ.'),
    effort: effort.optional().describe('Reasoning effort for grading. Defaults to `low`.'),
    rubric: rubric
        .optional()
        .describe('Criteria in place of `clarity`, `consistency`, `rationale` and `no-redundant`.'),
    min_pass_rate: share.default(0.7).describe('The share of grades that must pass.'),
    min_mean_score: share.default(0.5).describe('The lowest acceptable mean score.'),
    fail_on_below_threshold: schemas/* boolean */.zMY()
        .default(false)
        .describe('Exit with 2 if either of those two thresholds is missed.'),
    total_budget_seconds: seconds.default(300).describe('Time for grading.'),
    max_grade_calls: wholeNumber.optional().describe(capOn('calls')),
    max_grade_tokens: wholeNumber.optional().describe(capOn('tokens, in and out,')),
    max_grade_cost_usd: schemas/* number */.aig().min(0).optional().describe(capOn('US dollars')),
    max_concurrent_calls: positiveInt.default(8).describe('The most LLM calls in flight at once.'),
    max_output_tokens: positiveInt.optional().describe(likeLlm('max_output_tokens')),
    cache_ttl: cacheTtl.optional().describe(likeLlm('cache_ttl')),
    max_retries_429: wholeNumber.optional().describe(likeLlm('max_retries_429')),
    max_retries_5xx: wholeNumber.optional().describe(likeLlm('max_retries_5xx')),
    max_retries_conn: wholeNumber.optional().describe(likeLlm('max_retries_conn')),
});
const diff = schemas/* strictObject */.rej({
    context_lines: wholeNumber.default(3).describe('Unchanged lines around each change.'),
    max_why_chars: positiveInt.default(300).describe('The longest explanation of a verdict.'),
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
    regressions: schemas/* boolean */.zMY()
        .default(false)
        .describe('Fail on a regression, unless the pull request has the label `signalforge:intended`.'),
    findings: schemas/* boolean */.zMY().default(false).describe('Fail if a test fails on today’s data.'),
    concerns: schemas/* boolean */.zMY().default(false).describe('Fail on a concern that the LLM has proved.'),
    drift: schemas/* boolean */.zMY().default(false).describe('Fail if the YAML and the built model disagree.'),
    breaking: schemas/* boolean */.zMY()
        .default(false)
        .describe('Fail on a breaking change. Needs the base branch’s manifest.'),
    contracts: schemas/* boolean */.zMY().default(true).describe('Fail if a contract rule is violated.'),
    min_fault_coverage: share
        .default(0)
        .describe('Fail if a model’s tests catch less than this share of its simulated faults.'),
});
/** The JSON Schema and the tables of docs/reference/configuration.md are generated from this. */
const configSchema = schemas/* strictObject */.rej({
    safety: safety.prefault({}).describe('What may leave the warehouse.'),
    compare: compare.prefault({}).describe('What the change does to the data.'),
    llm: schema_llm.prefault({}).describe('Drafting tests and descriptions.'),
    prune: prune.prefault({}).describe('Running the drafted tests, and choosing which to keep.'),
    probe: probe.prefault({}).describe('Simulated faults.'),
    grade: grade.prefault({}).describe('Grading the drafted text.'),
    diff: diff.prefault({}).describe('How the proposal is written and shown.'),
    gate: gate.prefault({}).describe('Which problems fail the run, with exit code 2.'),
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
    'grade.require_complete',
    'grade.sweep_budget_seconds',
    'grade.sweep_cooldown_seconds',
    'grade.sweep_max_rounds',
    'diff.existing_schema_warn_at_bytes',
    'diff.narrow_terminal_threshold',
    'diff.respect_no_color_env',
    'diff.sidecar_size_limit_bytes',
];
function withoutPythonKeys(file) {
    const ignored = [];
    function strip(value, path) {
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
/** A release ignored these, so a config that gives them any value at all must still load. */
const GRADE_CAPS = ['max_grade_calls', 'max_grade_tokens', 'max_grade_cost_usd'];
function withoutUnusableCaps(file) {
    if (!(0,values/* isRecord */.u4)(file) || !(0,values/* isRecord */.u4)(file.grade))
        return { value: file, unusable: [] };
    const { grade } = file;
    const { shape } = configSchema.shape.grade.unwrap();
    const keys = GRADE_CAPS.filter((key) => !shape[key].safeParse(grade[key]).success);
    const kept = Object.entries(grade).filter(([key]) => !keys.includes(key));
    return {
        value: { ...file, grade: Object.fromEntries(kept) },
        unusable: keys.map((key) => `grade.${key}`),
    };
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
    const yaml = await (0,yaml_file/* readYamlFile */.kv)({ file, code: 'config-invalid', uniqueKeys: true });
    if (yaml)
        return parseConfig(yaml, file);
    throw new errors/* SignalForgeError */.G1('config-missing', `There is no config file at ${file}.`, {
        where: file,
    });
}
function parseConfig(yaml, file) {
    const { value: ours, ignored } = withoutPythonKeys(tidy(yaml.value ?? {}, configSchema));
    const { value, unusable } = withoutUnusableCaps(ours);
    const result = configSchema.safeParse(value, { reportInput: true });
    if (result.success) {
        const keys = (0,words/* joinWords */.yZ)(ignored.map(words/* code */.aY));
        const warning = `${file} sets what only the Python tool reads, with no effect here: ${keys}.`;
        const uncapped = unusable.map((key) => `${file}: ${(0,words/* code */.aY)(key)} caps nothing. Give it a number that is not negative.`);
        return {
            config: result.data,
            warnings: [...(ignored.length > 0 ? [warning] : []), ...uncapped],
        };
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

/***/ 54125:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ fileWord),
/* harmony export */   GM: () => (/* binding */ testPrefixOf),
/* harmony export */   Lp: () => (/* binding */ GENERATED_MARKER),
/* harmony export */   U0: () => (/* binding */ isGeneratedTest)
/* harmony export */ });
const GENERATED_MARKER = '-- signalforge:generated';
const isGeneratedTest = (sql) => sql.startsWith(`${GENERATED_MARKER} `);
const fileWord = (text) => text.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^_+|_+$/g, '');
/** What the names of a model's generated tests start with. */
function testPrefixOf({ name, version }) {
    return `${fileWord(version === null ? name : `${name}_v${version}`)}__`;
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
        // Audits that go elsewhere must not need a project that can be written to.
        if (file.startsWith(root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep))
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

/***/ 22905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ CapReached),
/* harmony export */   x: () => (/* binding */ PROVIDER_NAMES)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);

const PROVIDER_NAMES = ['anthropic', 'openai', 'gemini', 'bedrock', 'vertex'];
/** A limit stops the call in a way that leaves work undone, but must not fail the run. */
class CapReached extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1 {
    key;
    constructor(key) {
        super('llm-cost-limit', `\`${key}\` was reached.`);
        this.key = key;
    }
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
    'row_count_anomaly_by_period',
    'custom_sql',
];


/***/ }),

/***/ 78288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FU: () => (/* binding */ changedModels),
  ff: () => (/* binding */ touchesProject),
  qp: () => (/* binding */ touchesSeeds)
});

// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/code-files.js + 1 modules
var code_files = __webpack_require__(89641);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/project-changes.js
var project_changes = __webpack_require__(77616);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 3 modules
var yaml = __webpack_require__(20737);
// EXTERNAL MODULE: ./.cache/compiled/dbt/select.js
var dbt_select = __webpack_require__(33403);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/ignored.js
var ignored = __webpack_require__(2907);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/yaml-entries.js











/**
 * The models whose own entry differs from the base's. Values are compared, across all changed
 * files, so a comment, a new layout or a move to another file changes nothing.
 */
async function modelsWithChangedEntries(project, changes, maxBytes) {
    if (changes.length === 0)
        return [];
    const models = (0,dbt_select/* ownModels */.Pf)(project);
    const describing = new Set(models.map((model) => model.patchPath?.normalize()));
    const before = new Map();
    const after = new Map();
    for (const change of changes) {
        const { path } = change;
        if (!describing.has(path.normalize())) {
            if (!(0,project_changes/* isUnder */.Jo)(path, project.modelPaths) || (await (0,ignored/* isIgnoredByDbt */.O)(project.dir, path)))
                continue;
        }
        const file = (0,external_node_path_.resolve)(project.dir, path);
        if (!change.removed)
            (0,yaml_file/* checkSchemaSize */.VA)((await (0,promises_.stat)(file).catch(() => null))?.size ?? 0, maxBytes, path);
        const options = { file, maxBytes, code: 'schema-file-invalid' };
        const head = change.removed ? null : await (0,yaml_file/* readYamlFile */.kv)(options);
        collectEntries(head?.value, after);
        collectEntries(await baseValue(change, maxBytes), before);
    }
    return models.filter((model) => !(0,external_node_util_.isDeepStrictEqual)(entryFor(model, before.get(model.name)), entryFor(model, after.get(model.name))));
}
/** A base that cannot be read describes nothing: the change may be what mends it. */
async function baseValue({ path, readBase }, maxBytes) {
    const bytes = await readBase();
    if (bytes === null)
        return null;
    try {
        return (0,yaml/* parseYaml */.h)((0,core_text/* decodeText */.g7)(bytes, path).text, {
            file: path,
            maxBytes,
            code: 'schema-file-invalid',
        }).value;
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
const SEED = /\.csv$/;
const YAML = /\.ya?ml$/;
const NOT_SOURCE = /^(\.[^.]|target\/|dbt_packages\/)/;
function touches(patterns, changes, projectPath) {
    return (0,project_changes/* changesInProject */.yt)({ ...changes, readBase: () => Promise.resolve(null) }, projectPath).some(({ path }) => patterns.some((pattern) => pattern.test(path)) && !NOT_SOURCE.test(path));
}
function touchesSeeds(changes, projectPath) {
    return touches([SEED], changes, projectPath);
}
/** Whether any model could have changed. Reads nothing. */
function touchesProject(files, projectPath, reach) {
    return Boolean(reach?.sealed.length) || touches([CODE, YAML], { files, reach }, projectPath);
}
async function changedModels(project, changes, projectPath, maxYamlBytes = limits/* LIMITS */.b1.yamlBytes) {
    const { manifest } = project;
    const inProject = (0,project_changes/* changesInProject */.yt)(changes, projectPath);
    const yamlChanges = inProject.filter(({ path }) => YAML.test(path));
    const nodeIds = (await modelsWithChangedEntries(project, yamlChanges, Math.max(maxYamlBytes, limits/* LIMITS */.b1.yamlBytes))).map((m) => m.uniqueId);
    const stale = [];
    const localPackages = inProject.flatMap(({ inPackage }) => inPackage?.name ?? []);
    const packages = [manifest.projectName, ...localPackages];
    for (const change of inProject.filter(({ path }) => CODE.test(path))) {
        const effect = await (0,code_files/* effectOfCode */.S)(project, change);
        if ('stale' in effect)
            stale.push({ path: change.path, why: effect.stale });
        else
            nodeIds.push(...effect.nodeIds);
    }
    const stalePaths = new Set(stale.map(({ path }) => path.normalize()));
    const models = [...new Set(nodeIds)]
        .flatMap((id) => manifest.node(id) ?? [])
        .filter((node) => node.resourceType === 'model' && packages.includes(node.packageName))
        .filter((model) => !stalePaths.has(model.path.normalize()));
    const sealed = changes.reach?.sealed ?? [];
    const unseen = sealed.length === 0
        ? []
        : (0,dbt_select/* ownModels */.Pf)(project).filter((model) => (0,project_changes/* isUnder */.Jo)(model.path, sealed) && !models.includes(model));
    return { models: models.sort(dbt_select/* byUniqueId */.m5), unseen, stale };
}


/***/ }),

/***/ 94317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ collapseSpace),
/* harmony export */   z: () => (/* binding */ matchesChecksum)
/* harmony export */ });
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68234);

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
        .some((hashed) => (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(hashed) === checksum);
}
function stripSpace(text) {
    return text.replace(SPACE, (run, offset) => offset === 0 || offset + run.length === text.length ? '' : run);
}


/***/ }),

/***/ 89641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ effectOfCode)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/generated-tests.js
var generated_tests = __webpack_require__(54125);
// EXTERNAL MODULE: ./.cache/compiled/dbt/references.js
var references = __webpack_require__(23217);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/checksum.js
var checksum = __webpack_require__(94317);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/ignored.js
var ignored = __webpack_require__(2907);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changes/project-changes.js
var project_changes = __webpack_require__(77616);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/package-files.js




const MACRO = /\{%-?\s*macro\s+(\w+)[^]*?\{%-?\s*endmacro\b/g;
/** The models that a changed file of a local package defines, or whose macros it changes. */
async function modelsTouchedInPackage({ dir, manifest }, change) {
    const { path, inPackage } = change;
    if (!inPackage)
        return [];
    const text = await (0,promises_.readFile)((0,external_node_path_.resolve)(dir, path), 'utf8').catch(() => '');
    const base = (0,checksum/* collapseSpace */.i)(await (0,project_changes/* baseText */.b6)(change));
    const macros = [...text.matchAll(MACRO)]
        .filter(([definition]) => !base.includes((0,checksum/* collapseSpace */.i)(definition)))
        .map(([, name]) => `macro.${inPackage.name}.${name}`);
    const defined = manifest
        .models()
        .filter((model) => model.packageName === inPackage.name && model.path === inPackage.path);
    return [
        ...defined.map(({ uniqueId }) => uniqueId),
        ...manifest.callersOf(macros).filter((id) => id.startsWith(`model.${manifest.projectName}.`)),
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/changes/code-files.js








const NO_EFFECT = { nodeIds: [] };
const DIFFERS = { stale: 'differs from the copy in the manifest' };
/** For a SQL or Python file: a model, a singular test or macros. */
async function effectOfCode(project, change) {
    if (change.inPackage)
        return { nodeIds: await modelsTouchedInPackage(project, change) };
    const defined = project.manifest.definedIn(change.path);
    const text = await (0,promises_.readFile)((0,external_node_path_.resolve)(project.dir, change.path), 'utf8').catch(() => null);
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
    if (text !== null && !checksums.every((sum) => (0,checksum/* matchesChecksum */.z)(text, sum)))
        return DIFFERS;
    return {
        nodeIds: nodes
            .filter(({ enabled }) => enabled)
            .flatMap((node) => node.resourceType === 'test'
            ? testedBy(project, change.path, node.rawCode, node.dependsOn)
            : node.uniqueId),
    };
}
async function effectOfRemoval(project, change, defined) {
    if (defined.some(({ resourceType, enabled }) => resourceType === 'model' && enabled)) {
        return { stale: 'was deleted, and is still in the manifest' };
    }
    if (!isSingularTest(project, change.path))
        return NO_EFFECT;
    const sql = await (0,project_changes/* baseText */.b6)(change);
    const read = (0,references/* referencedNodes */.P)(sql, project.manifest).map((node) => node.uniqueId);
    return { nodeIds: testedBy(project, change.path, sql, read) };
}
/**
 * A generated test reads a model's parents only to check that model. If they counted as changed,
 * each accepted patch would bring a review of the models one step further up.
 */
function testedBy({ manifest }, path, sql, read) {
    if (!(0,generated_tests/* isGeneratedTest */.U0)(sql))
        return read;
    const [owner] = read
        .flatMap((id) => manifest.node(id) ?? [])
        .filter((node) => node.resourceType === 'model' && external_node_path_.posix.basename(path).startsWith((0,generated_tests/* testPrefixOf */.GM)(node)))
        .sort((a, b) => b.name.length - a.name.length);
    return owner ? [owner.uniqueId] : read;
}
async function effectOfUnknown(project, path) {
    const expected = (0,project_changes/* isUnder */.Jo)(path, project.modelPaths) || isSingularTest(project, path);
    if (!expected || (await (0,ignored/* isIgnoredByDbt */.O)(project.dir, path)))
        return NO_EFFECT;
    return { stale: 'is not in the manifest' };
}
/** Only the macros that changed count, not their neighbours in the file. */
async function effectOfMacros({ manifest }, change, macros, text) {
    const modelsCalling = (called) => manifest
        .callersOf(called.map((macro) => macro.uniqueId))
        .filter((id) => id.startsWith('model.'));
    const missingFrom = (file) => {
        const collapsed = (0,checksum/* collapseSpace */.i)(file);
        return macros.filter(({ rawCode }) => !collapsed.includes((0,checksum/* collapseSpace */.i)(rawCode)));
    };
    if (modelsCalling(macros).length === 0)
        return NO_EFFECT;
    if (text !== null && modelsCalling(missingFrom(text)).length > 0)
        return DIFFERS;
    const withoutText = macros.filter(({ rawCode }) => rawCode === '');
    return { nodeIds: modelsCalling([...missingFrom(await (0,project_changes/* baseText */.b6)(change)), ...withoutText]) };
}
function isSingularTest({ testPaths }, path) {
    const others = testPaths.flatMap((folder) => [`${folder}/generic`, `${folder}/fixtures`]);
    return path.endsWith('.sql') && (0,project_changes/* isUnder */.Jo)(path, testPaths) && !(0,project_changes/* isUnder */.Jo)(path, others);
}


/***/ }),

/***/ 2907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isIgnoredByDbt)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** Whether dbt passes over a file: editors' scratch files, and what `.dbtignore` lists. */
async function isIgnoredByDbt(projectDir, path) {
    if (/^[.#~]/.test(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)))
        return true;
    const listed = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(projectDir, '.dbtignore'), 'utf8').catch(() => null);
    if (listed === null || path.startsWith('../'))
        return false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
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


/***/ }),

/***/ 77616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   b6: () => (/* binding */ baseText),
/* harmony export */   yt: () => (/* binding */ changesInProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** The rest of the path after `folder`; empty for the folder itself, and null outside it. */
function below(path, folder) {
    if (folder === '' || folder === '.')
        return path;
    if (!`${path}/`.normalize().startsWith(`${folder.normalize()}/`))
        return null;
    return path.split('/').slice(folder.split('/').length).join('/');
}
/** A file that dbt reaches by several paths is listed under each. */
function changesInProject(changes, projectPath) {
    const project = { inRepo: projectPath.replace(/\/$/, ''), inProject: '.' };
    const links = [project, ...(changes.reach?.links ?? [])];
    return changes.files.flatMap(sidesOf).flatMap(({ path: repoPath, status }) => links.flatMap(({ inRepo, inProject, packageName }) => {
        const rest = below(repoPath, inRepo);
        if (rest === null)
            return [];
        const change = {
            path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(inProject, rest),
            repoPath,
            removed: status === 'removed',
            readBase: () => (status === 'added' ? Promise.resolve(null) : changes.readBase(repoPath)),
        };
        return [packageName ? { ...change, inPackage: { name: packageName, path: rest } } : change];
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
/** Empty where the base lacks the file. */
async function baseText(change) {
    return new TextDecoder().decode((await change.readBase()) ?? undefined);
}


/***/ }),

/***/ 93774:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ placeInRepo),
/* harmony export */   V: () => (/* binding */ findReach)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12032);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17476);
/* harmony import */ var _jinja_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79020);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7874);
/* harmony import */ var _project_changes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77616);







const slashed = (path) => path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
/** Where a path of the project really is in the repository; null where it is not in it. */
async function placeInRepo({ dir, repoRoot }, path) {
    const named = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, path);
    // A folder that the change deletes has no real path.
    const inRepo = slashed((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repoRoot, await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(named).catch(() => named)));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inRepo) || ['..', '.git'].includes(inRepo.split('/')[0] ?? '') ? null : inRepo;
}
async function linksIn(dir, folder) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, folder), { withFileTypes: true }).catch(() => []);
    const found = entries.map(async (entry) => {
        const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, entry.name);
        if (entry.isSymbolicLink())
            return [path];
        return entry.isDirectory() && !entry.name.startsWith('.') ? linksIn(dir, path) : [];
    });
    return (await Promise.all(found)).flat();
}
async function valueIn(file, key) {
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .kv)({ file, code: 'project-invalid' }).catch(() => null);
    return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(yaml?.value)[key];
}
/** dbt renders these paths. One that we cannot render is passed over. */
async function localPaths(file, context) {
    const rendered = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(await valueIn(file, 'packages')).map((each) => (0,_jinja_index_js__WEBPACK_IMPORTED_MODULE_4__/* .renderValue */ .A)((0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .recordOf */ .zv)(each).local, context).catch(() => null));
    return (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(await Promise.all(rendered));
}
async function localPackages(layout, context) {
    const links = [];
    for (const file of ['packages.yml', 'dependencies.yml']) {
        for (const path of await localPaths((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layout.dir, file), context)) {
            const [packageName] = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsOf */ .iw)(await valueIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(layout.dir, path, _settings_js__WEBPACK_IMPORTED_MODULE_5__/* .PROJECT_FILE */ .Dp), 'name'));
            const inRepo = await placeInRepo(layout, path);
            if (packageName && inRepo !== null)
                links.push({ inRepo, inProject: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path), packageName });
        }
    }
    return links;
}
/** How dbt reaches files that git knows by another path, given the folders that it reads. */
async function findReach(layout, folders, { files }, context) {
    const inside = await Promise.all(folders.map((folder) => linksIn(layout.dir, folder)));
    const links = await localPackages(layout, context);
    const named = (path) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(layout.projectPath, path);
    for (const inProject of new Set([...folders, ...inside.flat()])) {
        const inRepo = await placeInRepo(layout, inProject);
        const isPlain = inRepo === named(inProject) && !/^(\.\.|\/)/.test(inProject);
        if (inRepo !== null && !isPlain)
            links.push({ inRepo, inProject });
    }
    const places = [
        ...folders.map((inProject) => ({ inRepo: named(inProject), inProject })),
        ...links,
    ];
    const sealed = [];
    for (const { path } of files.filter((file) => !/\.(sql|py|ya?ml|csv|md)$/.test(file.path))) {
        const covered = places.flatMap(({ inRepo, inProject }) => {
            if ((0,_project_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnder */ .Jo)(`${inRepo}/`, [path]))
                return [inProject];
            return (0,_project_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnder */ .Jo)(path, [inRepo]) ? [node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(inProject, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(inRepo, path))] : [];
        });
        const found = covered.length > 0 && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layout.repoRoot, path)).catch(() => null));
        if (found && found.isDirectory())
            sealed.push(...covered);
    }
    return { links, sealed };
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

/***/ 16064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ runPipeline)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.cache/compiled/core/config/load.js + 4 modules
var load = __webpack_require__(34689);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var core_errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/state-dir.js
var state_dir = __webpack_require__(61855);
// EXTERNAL MODULE: ./.cache/compiled/dbt/changed.js + 1 modules
var changed = __webpack_require__(78288);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/index.js + 21 modules
var stages_report = __webpack_require__(72702);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml-file.js
var yaml_file = __webpack_require__(17476);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/previous.js







/** Null where there is none, as on a schedule's first run. */
async function readPrevious(given, host) {
    const refuse = (why, cause) => new core_errors/* SignalForgeError */.G1('usage', `The previous report, ${(0,words/* code */.aY)(given)}, ${why}.`, {
        fix: `Name a copy of ${(0,words/* code */.aY)('.signalforge/report.json')} from an earlier run.`,
        cause,
    });
    const path = (0,external_node_path_.resolve)(host.cwd, given);
    let bytes;
    try {
        bytes = await (0,promises_.readFile)((await (0,promises_.stat)(path)).isDirectory() ? (0,external_node_path_.join)(path, 'report.json') : path);
    }
    catch (cause) {
        if ((0,yaml_file/* isMissingFile */.F6)(cause))
            return null;
        throw refuse(`cannot be read: ${(0,core_errors/* messageOf */.bD)(cause)}`, cause);
    }
    try {
        return stages_report/* comparableReport */.H_.parse(JSON.parse((0,core_text/* decodeText */.g7)(bytes, given, 'usage').text));
    }
    catch (cause) {
        throw refuse('is not a whole SignalForge report', cause);
    }
}
/** Reads the previous report now, since this run may write over it, and compares with it later. */
async function comparerWithPrevious(given, host) {
    if (given === undefined)
        return (report) => report;
    const previous = await readPrevious(given, host);
    const noted = (report, note) => ({
        ...report,
        notes: [note, ...report.notes],
    });
    return (report) => {
        if (previous === null)
            return noted(report, `There is no previous report at ${(0,words/* code */.aY)(given)}, so nothing is marked as new.`);
        const compared = { ...report, since_previous: (0,stages_report/* sincePrevious */.gV)(report, previous) };
        const wasCutShort = previous.exit_tier === 1 || previous.exit_tier === 3;
        return wasCutShort
            ? noted(compared, 'The previous run was incomplete, so what is marked as new may be older.')
            : compared;
    };
}

// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/contracts.js
var contracts = __webpack_require__(91188);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/inputs.js
var inputs = __webpack_require__(28034);
// EXTERNAL MODULE: ./.cache/compiled/pipeline/setup/locate.js + 1 modules
var locate = __webpack_require__(13954);
;// CONCATENATED MODULE: ./.cache/compiled/pipeline/run.js










const REPORT_FILE = 'report.json';
const PATCH_FILE = 'changes.patch';
/** Each loads on first use, so that a pull request with no changed model ends quickly. */
const COMMANDS = {
    generate: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3142), __webpack_require__.e(7117), __webpack_require__.e(8154), __webpack_require__.e(263), __webpack_require__.e(4368), __webpack_require__.e(1996), __webpack_require__.e(1610)]).then(__webpack_require__.bind(__webpack_require__, 51610))).generate,
    'prune-existing': async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7117), __webpack_require__.e(8154), __webpack_require__.e(263), __webpack_require__.e(4368), __webpack_require__.e(7795)]).then(__webpack_require__.bind(__webpack_require__, 4304))).pruneExisting,
    estimate: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3142), __webpack_require__.e(7117), __webpack_require__.e(8154), __webpack_require__.e(263), __webpack_require__.e(4368), __webpack_require__.e(1996), __webpack_require__.e(1960)]).then(__webpack_require__.bind(__webpack_require__, 61960))).estimate,
};
function nothingReviewed(command, errors = []) {
    return {
        report: (0,stages_report/* emptyReport */._O)(command, []),
        errors,
        patch: '',
        written: [],
        changesAgainst: () => Promise.resolve([]),
        patchOf: () => '',
    };
}
async function advance(request, host, progress) {
    const location = await (0,locate/* locateProject */.m)(request, host);
    progress.projectPath = location.projectPath;
    if (request.command === 'lint') {
        const { lint } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8154), __webpack_require__.e(263), __webpack_require__.e(7439)]).then(__webpack_require__.bind(__webpack_require__, 67439));
        const { errors, notes } = await lint(request, location, host);
        const nothing = nothingReviewed('lint', errors);
        progress.reviewed = { ...nothing, report: { ...nothing.report, notes } };
        return;
    }
    const runId = (0,external_node_crypto_.randomUUID)().replaceAll('-', '');
    const dryRun = request.dryRun === true || request.command === 'estimate';
    const stateOptions = { projectDir: location.dir, runId, dryRun, secrets: host.secrets };
    progress.stateDir = dryRun ? null : (0,state_dir/* openStateDir */.D)(stateOptions);
    const config = await (0,inputs/* loadRequestedConfig */.zD)(request, location, host);
    progress.config = config;
    const withPrevious = await comparerWithPrevious(request.command === 'estimate' ? undefined : request.previous, host);
    const changes = await (0,inputs/* requestedChanges */.ob)(request, location, host);
    const hasModels = !changes ||
        (0,changed/* touchesProject */.ff)(changes.files, location.projectPath, changes.reach) ||
        (await (0,contracts/* touchesContracts */.b)(request, location, changes));
    const comparesSeeds = request.command === 'generate' && (config.compare.enabled || request.expectNoChange);
    if (!hasModels && !(comparesSeeds && (0,changed/* touchesSeeds */.qp)(changes, location.projectPath)))
        return;
    const project = await (0,inputs/* loadRequestedProject */.kV)(request, location, host).catch((error) => {
        if (hasModels || request.expectNoChange)
            throw error;
        // Only the comparison reads seeds, and it changes no tier.
        host.warn(`The changed seeds were not compared. ${(0,core_errors/* messageOf */.bD)(error)}`);
        return null;
    });
    if (project === null)
        return;
    const stateDir = (0,state_dir/* openStateDir */.D)({ ...stateOptions, auditPath: config.safety.audit_path });
    const command = await COMMANDS[request.command]();
    const reviewed = await command({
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
    progress.reviewed = { ...reviewed, report: withPrevious(reviewed.report) };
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
        return new core_errors/* SignalForgeError */.G1(error.code, hide(error.message), details);
    });
}
function withErrors(report, errors) {
    return { ...report, exit_tier: (0,core_errors/* highestTier */.ZN)(errors), errors: errors.map(stages_report.toReportedError) };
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
        config: load/* DEFAULT_CONFIG */.P,
        projectPath: '',
        stateDir: null,
        reviewed: nothingReviewed(request.command),
        recorded: [],
    };
    const thrown = [];
    await advance(request, host, progress).catch((error) => thrown.push((0,core_errors/* asSignalForgeError */.IU)(error)));
    const { config, projectPath, stateDir, reviewed } = progress;
    const timed = {
        ...reviewed.report,
        duration_seconds: Math.round(performance.now() - started) / 1000,
    };
    // What failed while the run was stopping is no news.
    const recorded = thrown.some(({ code }) => code === 'cancelled') ? [] : progress.recorded;
    const errorsNow = () => distinctAndSafe([...recorded, ...reviewed.errors, ...thrown], host);
    let saved = null;
    try {
        if (stateDir)
            await save(stateDir, withErrors(timed, errorsNow()), reviewed.patch);
        saved = stateDir;
    }
    catch (error) {
        thrown.push((0,core_errors/* asSignalForgeError */.IU)(error));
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

/***/ 91188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ touchesContracts),
/* harmony export */   s: () => (/* binding */ coveredByChange)
/* harmony export */ });
async function editedContracts({ command }, { repoRoot }, changes) {
    const paths = (changes?.files ?? [])
        .flatMap(({ path, previousPath }) => [path, previousPath ?? path])
        .filter((path) => /\.(ya?ml|json)$/i.test(path));
    // An audit of existing tests runs no contract.
    if (paths.length === 0 || command === 'prune-existing')
        return { all: [], written: [] };
    const { contractsWrittenIn } = await __webpack_require__.e(/* import() */ 8154).then(__webpack_require__.bind(__webpack_require__, 8154));
    return contractsWrittenIn(repoRoot, paths);
}
/** A contract may lie anywhere in the repository. This needs no manifest. */
async function touchesContracts(request, location, changes) {
    return (await editedContracts(request, location, changes)).written.length > 0;
}
/** The models that the change's contracts cover, and a note for each contract that covers none. */
async function coveredByChange({ request, location, changes, project: { manifest }, }) {
    const { all, written } = await editedContracts(request, location, changes);
    if (written.length === 0)
        return { models: [], notes: [] };
    const { idleContracts, modelsCovered } = await __webpack_require__.e(/* import() */ 8154).then(__webpack_require__.bind(__webpack_require__, 8154));
    return {
        models: modelsCovered(all, written, manifest),
        notes: idleContracts(all, written, manifest),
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
/* harmony import */ var _dbt_changes_reach_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93774);
/* harmony import */ var _dbt_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87155);
/* harmony import */ var _dbt_project_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97725);
/* harmony import */ var _dbt_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48586);
/* harmony import */ var _dbt_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7874);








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
function dbtFlagsOf(request, host) {
    const profilesDir = absolute(request.profilesDir, host);
    return { cwd: host.cwd, profilesDir, target: request.target, vars: (0,_dbt_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .parseVars */ .ux)(request.vars) };
}
async function loadRequestedProject(request, { dir }, host) {
    const manifestPath = absolute(request.manifest, host);
    return (0,_dbt_project_js__WEBPACK_IMPORTED_MODULE_6__/* .loadProject */ .gi)({ ...dbtFlagsOf(request, host), dir, manifestPath, env: host.env });
}
/** Null where the models are named outright. */
async function requestedChanges(request, location, host) {
    const { selection } = request;
    if (selection.by !== 'git' && selection.by !== 'changes')
        return null;
    const changes = selection.by === 'git'
        ? await (0,_dbt_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitChanges */ .I)(location.repoRoot, selection.base)
        : selection.changes;
    // A project file that cannot be read is reported once a change is known to concern it.
    const flags = { ...dbtFlagsOf(request, host), artifactsDir: 'target' };
    const file = await (0,_dbt_project_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readProjectFile */ .S)(location.dir, host.env, flags).catch(() => null);
    if (file === null)
        return changes;
    const folders = [file.modelPaths, file.testPaths, file.macroPaths, file.otherPaths].flat();
    const context = { env: { ...host.env, ...file.dotEnv }, vars: file.vars };
    return { ...changes, reach: await (0,_dbt_changes_reach_js__WEBPACK_IMPORTED_MODULE_3__/* .findReach */ .V)(location, folders, changes, context) };
}


/***/ })

};
