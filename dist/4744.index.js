export const id = 4744;
export const ids = [4744];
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
// EXTERNAL MODULE: ./.cache/compiled/core/files.js
var files = __webpack_require__(88575);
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
    return {
        config: withOverrides(config, request.overrides ?? {}),
        warnings: [...(request.file ? [] : unreadFiles(request.projectDir)), ...warnings],
    };
}
/** Warns of a config that seems to be there, and whose gates and redaction do not hold. */
function unreadFiles(projectDir) {
    const paths = FILE_NAMES.map((name) => (0,external_node_path_.join)(projectDir, name));
    const [used, ...others] = paths.filter((path) => (0,external_node_fs_.existsSync)(path));
    return [
        ...paths.filter(files/* isBrokenLink */.gF).map((path) => `${path} is not read: it is a link to no file.`),
        ...others.map((path) => `${path} is not read, because ${used} is.`),
    ];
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

/***/ 20:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ reachableFrom)
/* harmony export */ });
/** The starts and all that they lead to, nearest first. */
function reachableFrom(starts, next) {
    const reached = new Set(starts);
    // A set's loop also visits what is added during it.
    for (const item of reached)
        for (const each of next(item))
            reached.add(each);
    return [...reached];
}


/***/ }),

/***/ 58062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bk: () => (/* binding */ tagsIn),
/* harmony export */   dq: () => (/* binding */ withoutConfig),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   hh: () => (/* binding */ wrapsInQuery),
/* harmony export */   qb: () => (/* binding */ jinjaOf)
/* harmony export */ });
const OPENER = /\{([{%])[-+]?/g;
/** A quoted string may hold closing braces, as a hook inside `config()` does. */
const STRING_OR_CLOSER = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[{}]|%\}/gs;
function endOfTag(text, from, isStatement) {
    const pattern = new RegExp(STRING_OR_CLOSER);
    pattern.lastIndex = from;
    let depth = 0;
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
        const closes = isStatement ? found[0] === '%}' : text.startsWith('}}', found.index);
        if (closes && depth <= 0)
            return found.index + 2;
        depth += Number(found[0] === '{') - Number(found[0] === '}');
    }
    return null;
}
/** The tags of a template, found without running it. */
function tagsIn(text) {
    const tags = [];
    const opener = new RegExp(OPENER);
    for (let found = opener.exec(text); found; found = opener.exec(text)) {
        const isStatement = found[1] === '%';
        const end = endOfTag(text, opener.lastIndex, isStatement);
        if (end === null)
            break;
        const body = text.slice(opener.lastIndex, end - 2).replace(/[-+]$/, '');
        tags.push({ isStatement, body: body.trim(), start: found.index, end });
        opener.lastIndex = end;
    }
    return tags;
}
const withoutComments = (text) => text.replace(/\{#[^]*?#\}/g, '');
function withoutConfig(text) {
    const plain = withoutComments(text);
    return tagsIn(plain)
        .filter(({ body }) => /^(do\s+)?config\s*\(/.test(body))
        .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), plain);
}
/** Whether a macro wraps a table that it is given in a query, as a `ref` that limits rows does. */
const wrapsInQuery = (macro) => /\(\s*select\s+\*\s+from\s*(\{|%s|['"]\s*[~+])|\btablesample\b|\busing\s+sample\b/i.test(macro);
/** The Jinja that a model's SQL is rendered from: its own, and that of the macros that it calls. */
function jinjaOf({ rawCode, build }) {
    return [rawCode, ...build.macros.map(({ sql }) => sql)].join('\n');
}


/***/ }),

/***/ 55993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   wM: () => (/* binding */ offsetsOf),
/* harmony export */   wy: () => (/* binding */ mentions)
/* harmony export */ });
/** The text as a part of a regular expression, under any flags. */
function escapeRegExp(text) {
    return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
/** Where each occurrence of `part` starts, overlapping ones too. */
function offsetsOf(part, text) {
    const offsets = [];
    if (part === '')
        return offsets;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
        offsets.push(at);
    return offsets;
}
const PART_OF_A_NAME = /[\p{L}\p{N}_$]/u;
/** Whether the text has the name as a whole word, in upper or lower case. Any text has ''. */
function mentions(text, name) {
    if (name === '')
        return true;
    const [lower, wanted] = [text.toLowerCase(), name.toLowerCase()];
    return offsetsOf(wanted, lower).some((at) => !PART_OF_A_NAME.test(lower.charAt(at - 1) + lower.charAt(at + wanted.length)));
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
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var write_file_atomic__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30238);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12577);





const STATE_DIR = '.signalforge';
const OWNER_ONLY_FILE = 0o600;
const OWNER_ONLY_DIR = 0o700;
function openStateDir(options) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(options.projectDir, STATE_DIR);
    const auditFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.projectDir, options.auditPath ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'audit.jsonl'));
    let rootReady;
    // Node appends a large record in pieces, between which another could land.
    const oneAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(1);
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
                const what = `Cannot write ${STATE_DIR}/${name}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SignalForgeError */ .G1('write-failed', what, { where: file, cause });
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
                const what = `Cannot write the audit record: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(cause)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SignalForgeError */ .G1('audit-write', what, { where: file, cause });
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
            (0,yaml_file/* checkSchemaSize */.V)((await (0,promises_.stat)(file).catch(() => null))?.size ?? 0, maxBytes, path);
        const options = { file, maxBytes, code: 'schema-file-invalid' };
        const head = change.removed ? null : await (0,yaml_file/* readYamlFile */.k)(options);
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
    return (Boolean(reach?.changedFolders.length) || touches([CODE, YAML], { files, reach }, projectPath));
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
    const changedFolders = changes.reach?.changedFolders ?? [];
    const unseen = changedFolders.length === 0
        ? []
        : (0,dbt_select/* ownModels */.Pf)(project).filter((model) => (0,project_changes/* isUnder */.Jo)(model.path, changedFolders) && !models.includes(model));
    return { models: models.sort(dbt_select/* byUniqueId */.m5), unseen, stale };
}


/***/ }),

/***/ 16698:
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
var checksum = __webpack_require__(16698);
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88575);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97777);



/** Whether dbt passes over a file: editors' scratch files, and what `.dbtignore` lists. */
async function isIgnoredByDbt(projectDir, path) {
    if (/^[.#~]/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)))
        return true;
    const bytes = await (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readOptionalFile */ .pL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(projectDir, '.dbtignore'), 'project-invalid');
    if (bytes === null || path.startsWith('../'))
        return false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    // A stray byte costs one line: on Windows, dbt reads this file in the system's code page.
    const listed = new TextDecoder((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .sniffFormat */ .OG)(bytes).encoding).decode(bytes);
    const lastMatch = listed
        .split(/[\r\n]/)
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

/***/ 7458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ packageNameOf),
/* harmony export */   t: () => (/* binding */ listLocalPackages)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88575);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92253);
/* harmony import */ var _core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17476);
/* harmony import */ var _jinja_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79020);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7874);








const SOURCES = ['package', 'git', 'local', 'tarball', 'private'];
const UNREVIEWED = 'Changes to that package are not reviewed.';
function invalid(where, problem) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SignalForgeError */ .G1('project-invalid', `${where}: ${problem}`, { where });
}
/** Null where the Jinja needs what only dbt's own step may have had, such as a variable. */
async function renderedText(written, subject, context) {
    try {
        return String(await (0,_jinja_index_js__WEBPACK_IMPORTED_MODULE_2__/* .renderValue */ .A)(written, context));
    }
    catch (error) {
        if (!(error instanceof _jinja_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RenderError */ .v))
            throw error;
        context.warn(`${subject} cannot be rendered: ${error.message}. ${UNREVIEWED} ${error.fix}`);
        return null;
    }
}
async function listedIn(file, context) {
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .k)({ file, code: 'project-invalid' });
    if ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isBrokenLink */ .gF)(file))
        throw invalid(file, 'this link leads to no file.');
    if (!yaml?.value)
        return [];
    const at = (...path) => `${file}:${yaml.lineOf(path)}`;
    const { packages } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .recordOf */ .zv)(yaml.value);
    const expected = `expected a list under ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)('packages:')}`;
    if (packages === undefined) {
        if (typeof yaml.value === 'object' && Object.keys(yaml.value).every((k) => k === 'projects'))
            return [];
        // dbt refuses any other content in packages.yml, and passes over it in dependencies.yml.
        if (file.endsWith('packages.yml'))
            throw invalid(at(), `${expected}.`);
        context.warn(`${at()}: ${expected}. No package is read from this file.`);
    }
    if (packages === undefined || packages === null)
        return [];
    const isMadeByJinja = (value, where) => {
        if (typeof value !== 'string' || !/\{[{%]/.test(value))
            return false;
        context.warn(`${where}: changes to a local package that only Jinja lists are not reviewed.`);
        return true;
    };
    if (isMadeByJinja(packages, at('packages')))
        return [];
    if (!Array.isArray(packages))
        throw invalid(at('packages'), `${expected}.`);
    const found = [];
    for (const [index, entry] of packages.entries()) {
        const where = at('packages', index);
        if (isMadeByJinja(entry, where))
            continue;
        if (!(0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(entry) || !SOURCES.some((key) => key in entry)) {
            throw invalid(where, `a package needs one of the keys ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .joinWords */ .yZ)(SOURCES.map(_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY))}.`);
        }
        if (entry.local === undefined)
            continue;
        if (typeof entry.local !== 'string')
            throw invalid(where, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)('local')} must be a path.`);
        const folder = await renderedText(entry.local, `${where}: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)('local')}`, context);
        if (folder !== null)
            found.push({ folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(folder), where });
    }
    return found;
}
/** Throws `project-invalid` for a file that dbt refuses too. */
async function listLocalPackages(projectDir, context) {
    return [
        ...(await listedIn((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(projectDir, 'packages.yml'), context)),
        ...(await listedIn((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(projectDir, 'dependencies.yml'), context)),
    ];
}
/** The name in the package's own project file. Null, with a warning, where it cannot be known here. */
async function packageNameOf(projectDir, { folder, where }, context) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(projectDir, folder, _settings_js__WEBPACK_IMPORTED_MODULE_7__/* .PROJECT_FILE */ .Dp);
    const yaml = await (0,_core_yaml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .k)({ file, code: 'project-invalid' });
    // dbt may have run on a copy that it installed earlier.
    if (!yaml) {
        context.warn(`${where}: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(folder)} holds no ${_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .PROJECT_FILE */ .Dp}. ${UNREVIEWED}`);
        return null;
    }
    const { name } = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_5__/* .recordOf */ .zv)(yaml.value);
    const line = `${file}:${yaml.lineOf(['name'])}`;
    if (typeof name !== 'string' || name === '')
        throw invalid(line, `the package has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)('name')}.`);
    return renderedText(name, `${line}: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)('name')}`, context);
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12577);
/* harmony import */ var _local_packages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7458);
/* harmony import */ var _project_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77616);





const CAN_CHANGE_A_MODEL = /\.(sql|py|ya?ml|csv)$/;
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
async function packageLinks(layout, context) {
    const links = [];
    for (const local of await (0,_local_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .listLocalPackages */ .t)(layout.dir, context)) {
        const inRepo = await placeInRepo(layout, local.folder);
        if (inRepo === null)
            continue;
        const packageName = await (0,_local_packages_js__WEBPACK_IMPORTED_MODULE_2__/* .packageNameOf */ .d)(layout.dir, local, context);
        if (packageName !== null)
            links.push({ inRepo, inProject: local.folder, packageName });
    }
    return links;
}
/** How dbt reaches files that git knows by another path, given the folders that it reads. */
async function findReach(layout, folders, { files }, context) {
    const inside = await Promise.all(folders.map((folder) => linksIn(layout.dir, folder)));
    const warnings = [];
    const warn = (warning) => void warnings.push(warning);
    const links = await packageLinks(layout, { ...context, warn }).catch((error) => {
        // Any such file may be a package's, so "no model changed" could be false.
        const mayMatter = files.some(({ path }) => CAN_CHANGE_A_MODEL.test(path));
        if (mayMatter || !(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SignalForgeError */ .G1))
            throw error;
        warn(error.message);
        return [];
    });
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
    const changedFolders = [];
    for (const { path } of files.filter((file) => !/\.(sql|py|ya?ml|csv|md)$/.test(file.path))) {
        const covered = places.flatMap(({ inRepo, inProject }) => {
            if ((0,_project_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(`${inRepo}/`, [path]))
                return [inProject];
            return (0,_project_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(path, [inRepo]) ? [node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(inProject, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(inRepo, path))] : [];
        });
        const found = covered.length > 0 && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layout.repoRoot, path)).catch(() => null));
        if (found && found.isDirectory())
            changedFolders.push(...covered);
    }
    return { links, changedFolders, warnings };
}


/***/ }),

/***/ 32881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ readManifest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/lazy.js
var lazy = __webpack_require__(73140);
// EXTERNAL MODULE: ./.cache/compiled/core/values.js
var values = __webpack_require__(12032);
// EXTERNAL MODULE: ./.cache/compiled/dbt/manifest/artifact-file.js
var artifact_file = __webpack_require__(7410);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.cache/compiled/core/graph.js
var graph = __webpack_require__(20);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/raw.js





const OLDEST_SCHEMA = 9;
const NEWEST_CORE_SCHEMA = 12;
const FUSION_SCHEMA = 20;
/** An object whose entries are neither copied nor checked until they are used. */
const unchecked = schemas/* custom */.IeY(values/* isRecord */.u4, 'expected an object');
/** dbt versions differ in whether they write null or leave a field out. */
function orElse(schema, fallback) {
    return schema.nullish().transform((value) => value ?? fallback);
}
const fields = orElse(unchecked, {});
const raw_text = orElse(schemas/* string */.YjP(), '');
const textOrNull = orElse(schemas/* string */.YjP(), null);
const header = schemas/* object */.Ikc({
    metadata: schemas/* object */.Ikc({
        dbt_schema_version: schemas/* string */.YjP(),
        dbt_version: schemas/* string */.YjP(),
        project_name: textOrNull,
        project_id: textOrNull,
        adapter_type: textOrNull,
        invocation_id: textOrNull,
        run_started_at: textOrNull,
        generated_at: textOrNull,
    }),
});
const body = schemas/* object */.Ikc({
    nodes: unchecked,
    sources: fields,
    macros: fields,
    docs: fields,
    exposures: fields,
    metrics: fields,
    semantic_models: fields,
    unit_tests: fields,
    disabled: fields,
});
/** Checks the version and the top level only, so that a large manifest costs little more than its parse. */
function checkManifest(json, file) {
    const context = { file, subject: 'a manifest' };
    const { metadata } = (0,artifact_file/* validate */.t)(header, json, context);
    checkVersion(metadata, file);
    const sections = (0,artifact_file/* validate */.t)(body, json, context);
    return {
        ...sections,
        file,
        projectName: metadata.project_name ?? rootPackage(sections.nodes, metadata.project_id),
        dbtVersion: metadata.dbt_version,
        adapterType: metadata.adapter_type,
        invocation: {
            id: metadata.invocation_id,
            startedAt: Date.parse(metadata.run_started_at ?? metadata.generated_at ?? '') / 1000 || null,
        },
    };
}
function checkVersion(metadata, file) {
    const [, kind, digits] = /([\w-]+)\/v(\d+)\b/.exec(metadata.dbt_schema_version) ?? [];
    if (kind !== 'manifest') {
        const what = `${file} is ${kind ? `dbt's ${kind} file, ` : ''}not a manifest.`;
        throw new errors/* SignalForgeError */.G1('manifest-invalid', what, {
            where: file,
            fix: 'Name the manifest.json that dbt writes in its target folder.',
        });
    }
    const schema = Number(digits);
    if ((schema >= OLDEST_SCHEMA && schema <= NEWEST_CORE_SCHEMA) || schema === FUSION_SCHEMA)
        return;
    throw new errors/* SignalForgeError */.G1('manifest-unsupported', `${file} comes from dbt ${metadata.dbt_version} (manifest v${schema}); SignalForge reads dbt 1.5 to 2.0.`, { where: file });
}
/** dbt 1.5 records only the MD5 of the project's name. */
function rootPackage(nodes, projectId) {
    const packages = [...new Set(Object.keys(nodes).map(packageOfId))];
    const hashed = packages.find((name) => (0,external_node_crypto_.createHash)('md5').update(name).digest('hex') === projectId);
    return hashed ?? packages[0] ?? '';
}
function typeOfId(uniqueId) {
    return uniqueId.slice(0, uniqueId.indexOf('.'));
}
function packageOfId(uniqueId) {
    return uniqueId.split('.', 2)[1] ?? '';
}
/** Drops the `package://` that `patch_path` may carry, and the backslashes of Windows. */
function projectRelative(path) {
    return path
        .replace(/^[\w.-]+:\/\//, '')
        .replaceAll('\\', '/')
        .replace(/^(\.\/)+/, '');
}
function dependenciesOf(entry, kind) {
    return [...new Set((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).depends_on)[kind]))];
}
function isEphemeral(entry) {
    return (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).config).materialized === 'ephemeral';
}
function isEnabled(entry) {
    return (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).config).enabled !== false;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/compiled-files.js





/**
 * Each dbt command writes the manifest afresh, so after `dbt run` and `dbt test` it holds no
 * model's SQL. The file under `compiled/` still does, and is current if it was written after
 * dbt last parsed the node, which partial parsing does only when something it uses has changed.
 */
function compiledFileOf(raw, uniqueId) {
    const entry = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
    const [source = '', name = ''] = (0,values/* stringsOf */.iw)([entry.original_file_path, entry.path]).map(projectRelative);
    // The tests of one YAML file go in a folder named after it.
    const path = external_node_path_.posix.basename(source) === external_node_path_.posix.basename(name) ? source : `${source}/${name}`;
    if (path.split('/').includes('..'))
        return null;
    const whole = (0,external_node_path_.join)((0,external_node_path_.dirname)(raw.file), 'compiled', packageOfId(uniqueId), path);
    const inBatches = (0,values/* recordOf */.zv)(entry.config).incremental_strategy === 'microbatch';
    try {
        const file = inBatches ? newest([whole, ...batchFilesOf(whole)]) : whole;
        const isCurrent = (0,external_node_fs_.statSync)(file).mtimeMs / 1000 >= lastParsed(raw, uniqueId);
        return isCurrent ? (0,external_node_fs_.readFileSync)(file, 'utf8') || null : null;
    }
    catch {
        return null;
    }
}
const writtenAt = (file) => (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;
const newest = (files) => files.reduce((best, file) => (writtenAt(file) >= writtenAt(best) ? file : best));
/** A microbatch model has a file for each batch, in a folder named after it. */
function batchFilesOf(file) {
    const folder = file.replace(/\.\w+$/, '');
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        return [];
    const isBatch = (name) => name.startsWith(`${(0,external_node_path_.basename)(folder)}_`) && /_\d{4}[\dT :+-]*\.\w+$/.test(name);
    return (0,external_node_fs_.readdirSync)(folder)
        .filter(isBatch)
        .sort()
        .map((name) => (0,external_node_path_.join)(folder, name));
}
/** In seconds. Ephemeral ancestors count, because their SQL is part of the node's. */
function lastParsed(raw, uniqueId) {
    const entryOf = (id) => (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id));
    const inlined = (0,graph/* reachableFrom */.i)([uniqueId], (id) => dependenciesOf(entryOf(id), 'nodes').filter((parent) => isEphemeral(entryOf(parent))));
    return Math.max(...inlined.map(entryOf).map(({ created_at: at }) => (typeof at === 'number' ? at : Infinity)));
}

// EXTERNAL MODULE: ./.cache/compiled/core/patterns.js
var patterns = __webpack_require__(55993);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/compiled-sql.js




const PART = String.raw `(?:"[^"\n]+"|\x60[^\x60\n]+\x60|[\w$]+)`;
const RELATION = String.raw `${PART}(?:\.${PART})*`;
const MOMENT = String.raw `(?:\w+\()?'\d{4}-\d\d-\d\d[ T][\d:.]+(?:\+00:00)?'\)?`;
const BOUND = String.raw `[^'\n]{1,200}? (?:>=|<) ${MOMENT}`;
const narrowed = (condition) => new RegExp(String.raw `\(select \* from (${RELATION}) where (${condition})\)(?: _dbt_\w+)?`, 'g');
const EMPTIED = narrowed('false limit 0');
const WINDOWED = narrowed(`${BOUND}(?: and ${BOUND})?`);
const READ = new RegExp(String.raw `(?<=\b(?:from|join)\s+|(,)\s*)${RELATION}(?!\s*\()`, 'gi');
/** The nodes that the SQL names: its parents, and those of the ephemeral ones that it inlines. */
function nodesReadBy(raw, uniqueId) {
    const entryOf = (id) => (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id) ?? (0,values/* own */.ZV)(raw.sources, id));
    const parentsOf = (id) => dependenciesOf(entryOf(id), 'nodes');
    const readThrough = (id) => (isEphemeral(entryOf(id)) ? parentsOf(id) : []);
    return (0,graph/* reachableFrom */.i)(parentsOf(uniqueId), readThrough).map(entryOf);
}
const eventTimeOf = (entry) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry.config).event_time);
function withoutNarrowing(sql, source, read) {
    const eventTimes = read.flatMap(eventTimeOf);
    // Someone may have written the same subquery by hand.
    const isByDbt = (condition) => eventTimes.some((column) => condition.includes(column)) &&
        !source.includes(`where ${condition.slice(0, condition.indexOf("'") + 1)}`);
    const whole = source.includes('where false limit 0') ? sql : sql.replace(EMPTIED, '$1');
    if (eventTimes.length === 0)
        return whole;
    return whole.replace(WINDOWED, (subquery, relation, condition) => isByDbt(condition) ? relation : subquery);
}
const partsOf = (name) => name.match(new RegExp(PART, 'g')) ?? [];
const bare = (parts) => parts.join('.').replace(/["`]/g, '').toLowerCase();
/** Gives back the database and schema that `ref().include()` took off a parent's name. */
function withFullNames(sql, read, refIsOverridden) {
    const relations = read.flatMap(({ relation_name: name }) => (0,values/* stringsOf */.iw)(name));
    const unnamed = relations.filter((name) => refIsOverridden || !sql.includes(name)).map(partsOf);
    if (unnamed.length === 0)
        return sql;
    const isCte = (name) => new RegExp(String.raw `(?<![\w.])["\x60]?${(0,patterns/* escapeRegExp */.Nt)(name)}["\x60]?\s+as\s*\(`, 'i').test(sql);
    return sql.replace(READ, (name, afterComma) => {
        const written = partsOf(name);
        const endsAlike = (length) => unnamed.filter((parts) => parts.length > written.length &&
            bare(parts.slice(-length)) === bare(written.slice(-length)));
        const [parent, second] = endsAlike(written.length);
        // After a comma it may as well be a column, unless it is spelled just as dbt spells the table.
        const isTable = !afterComma || (written.length > 1 && parent?.join('.').endsWith(`.${name}`));
        if (!isTable || second)
            return name;
        if (written.length === 1) {
            return parent && refIsOverridden && !isCte(bare(written)) ? parent.join('.') : name;
        }
        if (parent)
            return parent.join('.');
        // Under `--defer` the schema is production's.
        const [deferred, other] = refIsOverridden && written.length === 2 ? endsAlike(1) : [];
        return deferred && !other ? `${deferred[0]}.${name}` : name;
    });
}
function plainSqlOf(raw, uniqueId, compiled, refIsOverridden) {
    const { raw_code: source, language } = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
    if (compiled === null)
        return { sql: null, wasNarrowed: false };
    const read = nodesReadBy(raw, uniqueId);
    const whole = withoutNarrowing(compiled, (0,values/* stringsOf */.iw)(source).join(), read);
    return {
        sql: language === 'python' ? compiled : withFullNames(whole, read, refIsOverridden),
        wasNarrowed: whole !== compiled,
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/jinja-text.js
var jinja_text = __webpack_require__(58062);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/hooks.js




const TABLE = String.raw `((?:\{\{[^]*?\}\}|["'\x60]\s*~\s*[\w.]+|[\w$."\x60-])+)`;
const BRANCHES = /\{%-?\s*if\b(?!\s+execute\s*-?%)/;
const WRITES = {
    insert: statement(String.raw `insert\s+(?:or\s+\w+\s+)?(?:into|overwrite(?:\s+(?:into|table))?)|merge\s+into|merge|create\s+or\s+replace\s+table`),
    update: statement(String.raw `update|alter\s+table(?=[^;]*\b(?:add|drop|rename)\s+column\b)`),
    delete: statement(String.raw `delete\s+from|delete|truncate\s+table|truncate`),
};
function statement(opening) {
    return new RegExp(String.raw `\b(?:${opening})\s+${TABLE}`, 'gi');
}
/** What a piece of Jinja or SQL names: `this`, the model in a `ref()`, or a table's own name. */
function tableNamedBy(text) {
    const isThis = /\bthis\b(?!\.(?:schema|database|name|identifier|table))|this\.schema[^]*this\./;
    // `{{ this }}_archive` and `archive.{{ this.name }}` are other tables.
    if (isThis.test(text) && !/\}\}\w|\w\{\{/.test(text))
        return null;
    const referred = /\bref\s*\((?:\s*['"]\w+['"]\s*,)?\s*['"](\w+)['"]/.exec(text)?.[1];
    return (referred ?? text.replace(/["`]/g, '').split('.').at(-1) ?? '').toLowerCase();
}
function statementsIn(sql) {
    const code = (0,jinja_text/* withoutComments */.fx)(sql).replace(/--.*/g, '');
    return ['insert', 'update', 'delete'].flatMap((kind) => [...code.matchAll(WRITES[kind])].map(({ 1: written = '', index }) => ({
        kind,
        written,
        isConditional: BRANCHES.test(code.slice(0, index)),
        sql: code.slice(index),
    })));
}
function statementsOf(hook, macros) {
    const direct = statementsIn(hook).map((each) => ({ ...each, table: tableNamedBy(each.written) }));
    // A macro that writes to one of its parameters writes to what the hook hands it.
    const handed = hook.match(/(?<=[(,=]\s*)(?:this\b|ref\s*\([^)]*\))/g)?.map(tableNamedBy) ?? [];
    const inMacros = macros.calledIn(hook).flatMap(({ sql }) => {
        const parameters = /\(([^)]*)\)/.exec(sql)?.[1]?.match(/\w+/g) ?? [];
        return statementsIn(sql).flatMap((each) => {
            const variable = /(\w+)(?:\.render\(\))?[\s}-]*$/.exec(each.written)?.[1] ?? '';
            const tables = parameters.includes(variable) ? handed : [tableNamedBy(each.written)];
            const isConditional = each.isConditional || /\bif\b/.test(hook);
            return tables.map((table) => ({
                ...each,
                isConditional,
                sql: `${each.sql}\n${hook}`,
                table,
            }));
        });
    });
    return [...direct, ...inMacros];
}
function hooksOf(entry, key) {
    const listed = [(0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).config)[key]].flat();
    return listed.flatMap((hook) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(hook).sql ?? hook));
}
/** Finds the hooks that write to a node: its own, other nodes', and the project's `on-run-end`. */
function hookWriteFinder(raw, macros) {
    const statements = (0,lazy/* onceEach */.fF)((hook) => statementsOf(hook, macros));
    const everyHook = ([id, entry]) => typeOfId(id) === 'operation'
        ? (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).raw_code)
        : [...hooksOf(entry, 'pre-hook'), ...hooksOf(entry, 'post-hook')];
    const writing = (0,lazy/* indexBy */.wQ)(() => [...new Set(Object.entries(raw.nodes).flatMap(everyHook))].flatMap(statements), ({ table }) => (table === null ? [] : [table]));
    return (uniqueId) => {
        const entry = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, uniqueId));
        const ownIn = (key) => hooksOf(entry, key)
            .flatMap(statements)
            .filter(({ table }) => table === null);
        const names = new Set((0,values/* stringsOf */.iw)([entry.name, entry.alias]).map((name) => name.toLowerCase()));
        const at = (when, found) => found.map(({ kind, isConditional, sql }) => ({ when, kind, isConditional, sql }));
        return [
            ...at('before', ownIn('pre-hook')),
            ...at('after', [...ownIn('post-hook'), ...[...names].flatMap(writing)]),
        ];
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/macros.js





/** An adapter `x`, and any that it is built on, is the package `dbt_x` with macros named `x__…`. */
const ADAPTER_MACRO = /^macro\.dbt_(\w+)\.\1__/;
/** The ids of these macros and of all that they call. */
function withCallees(raw, macroIds) {
    return (0,graph/* reachableFrom */.i)(macroIds, (id) => dependenciesOf((0,values/* own */.ZV)(raw.macros, id), 'macros'));
}
function indexMacros(raw) {
    const builtIn = (0,lazy/* once */.Oo)(() => {
        const ofAdapters = Object.keys(raw.macros).filter((id) => ADAPTER_MACRO.test(id));
        return new Set([
            'dbt',
            ...ofAdapters.map(packageOfId).filter((name) => name !== raw.projectName),
        ]);
    });
    const isWritten = (id) => (0,values/* own */.ZV)(raw.macros, id) !== undefined && !builtIn().has(packageOfId(id));
    const nameOf = (id) => id.slice(id.lastIndexOf('.') + 1);
    const idsNamed = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.macros).filter(isWritten), (id) => [nameOf(id)]);
    const macro = (0,lazy/* onceEach */.fF)((id) => {
        const { macro_sql: sql, original_file_path: path } = (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.macros, id));
        return {
            name: nameOf(id),
            path: projectRelative((0,values/* stringsOf */.iw)(path).join()),
            inRootProject: packageOfId(id) === raw.projectName,
            sql: (0,jinja_text/* withoutComments */.fx)((0,values/* stringsOf */.iw)(sql).join()),
        };
    });
    const overrideIds = () => ['ref', 'source'].flatMap(idsNamed).filter((id) => macro(id).inRootProject);
    const reachedFrom = (ids) => withCallees(raw, ids).filter(isWritten).map(macro);
    const idsCalledIn = (jinja) => (0,jinja_text/* tagsIn */.bk)((0,jinja_text/* withoutComments */.fx)(jinja))
        .flatMap(({ body }) => body.match(/\w+(?=\s*\()/g) ?? [])
        .flatMap(idsNamed);
    return {
        named: (name) => idsNamed(name).map(macro),
        calledBy(entry) {
            // The manifest's list also holds the macros of hooks and of the materialization.
            const listed = new Set(dependenciesOf(entry, 'macros'));
            const inSql = idsCalledIn((0,jinja_text/* withoutConfig */.dq)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).raw_code).join()));
            const called = inSql.filter((id) => listed.has(id) || macro(id).inRootProject);
            return reachedFrom([...called, ...overrideIds()]);
        },
        calledIn: (jinja) => reachedFrom(idsCalledIn(jinja)),
        referenceOverrides: () => reachedFrom(overrideIds()),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/redefinitions.js

const DEFINITION = /^\s*\{%-?\s*(?:test|macro)\s+\w+\s*\(([^)]*)\)\s*-?%\}([^]*)\{%[^%]*%\}\s*$/;
function templateOf({ sql }) {
    const [, parameters = '', body = ''] = DEFINITION.exec(sql) ?? [];
    const isPlain = (0,jinja_text/* tagsIn */.bk)(body).every((tag) => !tag.isStatement && ['model', 'column_name'].includes(tag.body));
    const takesNoMore = parameters.replace(/\s/g, '') === 'model,column_name';
    return isPlain && takesNoMore ? body.trim() : null;
}
/** As the recipe in dbt's manual does, which only fills placeholders in a `where`. */
function leavesUnfilteredAlone({ sql }) {
    const opened = [];
    const outside = [];
    for (const { body } of (0,jinja_text/* tagsIn */.bk)(sql).slice(1, -1)) {
        if (/^if\b/.test(body))
            opened.push(body);
        else if (body === 'endif')
            opened.pop();
        else if (body === 'else' && opened.length === 1)
            opened[0] = '';
        else if (!/^if\s+(where|config\.get\(.where.\))$/.test(opened[0] ?? ''))
            outside.push(body);
    }
    const rest = outside.filter((body) => !/^set\s+where\s*=\s*config\.get\(.where.[^()]*\)$/.test(body));
    return rest.length === 1 && /^(do\s+)?return\(\s*relation\s*\)$/.test(rest[0] ?? '');
}
function redefinitionFinder(macros, adapter) {
    /** In the order that dbt looks for them. */
    const versionsOf = (name) => [name, `${adapter}__${name}`, `default__${name}`].flatMap((each) => macros.named(each));
    return (test, isFiltered) => {
        const [narrowing] = macros.referenceOverrides().filter(({ sql }) => (0,jinja_text/* wrapsInQuery */.hh)(sql));
        if (narrowing)
            return { macro: narrowing.name, path: narrowing.path, template: null };
        if (test === null)
            return null;
        const [name = '', packageName] = test.split('.').reverse();
        // A package's test can be replaced only through `adapter.dispatch`.
        const ofTest = versionsOf(`test_${name}`).filter((macro) => !packageName || (macro.inRootProject && macro.name !== `test_${name}`));
        const ofRows = versionsOf('get_where_subquery').filter((macro) => macro.inRootProject && (isFiltered || !leavesUnfilteredAlone(macro)));
        const macro = ofTest[0] ?? ofRows[0];
        if (!macro)
            return null;
        const isPlain = ofRows.length === 0 && macro.inRootProject;
        return {
            macro: macro.name.replace(/^test_/, ''),
            path: macro.path,
            template: isPlain ? templateOf(macro) : null,
        };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/builds.js







const VERSION_COLUMNS = ['dbt_scd_id', 'dbt_valid_from', 'dbt_valid_to', 'dbt_updated_at'];
/** As in `materialized = 'incremental' if target.name == 'prod' else 'table'`. */
const INCREMENTAL_SOMEWHERE = /\bmaterialized\s*=[^,]*['"]incremental['"]/;
function incrementalOf(entry) {
    const config = (0,values/* recordOf */.zv)(entry.config);
    const asWritten = (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry.unrendered_config).materialized);
    const isIncremental = [String(config.materialized), ...asWritten].some((text) => text.includes('incremental')) ||
        INCREMENTAL_SOMEWHERE.test((0,values/* stringsOf */.iw)(entry.raw_code).join());
    if (!isIncremental)
        return null;
    const strategy = (0,values/* stringsOf */.iw)(config.incremental_strategy)[0] ?? null;
    const partitions = (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(config.partition_by).field ?? config.partition_by);
    return { strategy, batchColumns: strategy === 'microbatch' ? eventTimeOf(entry) : partitions };
}
function versionColumnsOf({ resource_type: type, config }) {
    const renamed = (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(config).snapshot_meta_column_names);
    return type === 'snapshot'
        ? VERSION_COLUMNS.map((name) => (0,values/* stringsOf */.iw)(renamed[name])[0] ?? name)
        : [];
}
function buildsOf(raw, ranWithSample) {
    const macros = indexMacros(raw);
    const hookWritesOf = hookWriteFinder(raw, macros);
    const refIsOverridden = (0,lazy/* once */.Oo)(() => macros.referenceOverrides().length > 0);
    const entryOf = (id) => (0,values/* recordOf */.zv)((0,values/* own */.ZV)(raw.nodes, id));
    const plainSql = (0,lazy/* onceEach */.fF)((id) => {
        const compiled = (0,values/* stringsOf */.iw)(entryOf(id).compiled_code)[0] || compiledFileOf(raw, id);
        return plainSqlOf(raw, id, compiled, refIsOverridden());
    });
    const buildOf = (0,lazy/* onceEach */.fF)((id) => {
        const entry = entryOf(id);
        const incremental = incrementalOf(entry);
        return {
            incremental,
            versionColumns: versionColumnsOf(entry),
            macros: macros.calledBy(entry),
            // What a hook did to the old table is gone once the table is built afresh.
            hookWrites: hookWritesOf(id).filter(({ when }) => when === 'after' || incremental),
            get window() {
                const readsEvents = () => nodesReadBy(raw, id).flatMap(eventTimeOf).length > 0;
                if (ranWithSample(id) && readsEvents())
                    return 'sample';
                if (incremental?.strategy === 'microbatch')
                    return 'batches';
                return plainSql(id).wasNarrowed ? 'sample' : null;
            },
        };
    });
    return {
        compiledCodeOf: (id) => plainSql(id).sql,
        buildOf,
        redefinitionOf: redefinitionFinder(macros, raw.adapterType),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/consumers.js


function consumersOf(raw) {
    return [
        ...ofKind('exposure', raw.exposures, () => null),
        ...ofKind('semantic_model', raw.semantic_models, semanticExpressions),
        ...ofKind('metric', raw.metrics, (metric) => metricExpressions(metric, raw)),
    ];
}
function ofKind(kind, section, expressionsOf) {
    return Object.entries(section)
        .filter(([, entry]) => isEnabled(entry))
        .map(([uniqueId, value]) => {
        const entry = (0,values/* recordOf */.zv)(value);
        const owner = (0,values/* recordOf */.zv)(entry.owner);
        return {
            uniqueId,
            kind,
            name: (0,values/* stringsOf */.iw)(entry.name)[0] ?? uniqueId,
            owner: [...(0,values/* stringsOf */.iw)(owner.name), ...(0,values/* stringsOf */.iw)(owner.email)].find(Boolean) ?? null,
            dependsOn: dependenciesOf(entry, 'nodes'),
            expressions: expressionsOf(entry),
        };
    });
}
/** An entity, dimension or measure without `expr` reads the column of its own name. */
function expressionOf(element) {
    const { expr, name } = (0,values/* recordOf */.zv)(element);
    return (0,values/* stringsOf */.iw)(expr ?? name);
}
function semanticExpressions({ entities, dimensions, measures }) {
    return [...new Set([entities, dimensions, measures].flatMap(values/* listOf */.c3).flatMap(expressionOf))];
}
function metricExpressions(metric, raw) {
    // dbt 1.5 metrics sit directly on a model.
    if (typeof metric.calculation_method === 'string') {
        if (metric.calculation_method === 'derived')
            return null;
        const filtered = (0,values/* listOf */.c3)(metric.filters).map((filter) => (0,values/* recordOf */.zv)(filter).field);
        return [metric.expression, metric.timestamp, metric.dimensions, filtered].flatMap(values/* stringsOf */.iw);
    }
    const params = (0,values/* recordOf */.zv)(metric.type_params);
    if (params.metric_aggregation_params) {
        return (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(params.metric_aggregation_params).expr ?? params.expr ?? metric.name);
    }
    const used = [params.measure, ...(0,values/* listOf */.c3)(params.input_measures)].map((m) => (0,values/* recordOf */.zv)(m).name);
    const expressions = dependenciesOf(metric, 'nodes')
        .flatMap((id) => (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(raw.semantic_models[id]).measures))
        .filter((measure) => used.includes((0,values/* recordOf */.zv)(measure).name))
        .flatMap(expressionOf);
    return expressions.length > 0 ? expressions : null;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/nodes.js





const NODE_TYPES = ['model', 'seed', 'snapshot', 'source'];
const version = orElse(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).transform(String), null);
const constraints = orElse(schemas/* array */.YOg(schemas/* object */.Ikc({
    type: schemas/* string */.YjP(),
    expression: textOrNull,
    columns: orElse(schemas/* array */.YOg(schemas/* string */.YjP()), []),
    to: textOrNull,
    to_columns: orElse(schemas/* array */.YOg(schemas/* string */.YjP()), []),
})
    .transform(({ to_columns: toColumns, ...rest }) => ({ ...rest, toColumns }))), []);
const annotated = schemas/* object */.Ikc({ config: fields, meta: fields, tags: schemas/* unknown */.L5J().optional() });
const columnsSchema = schemas/* record */.g1P(schemas/* string */.YjP(), annotated
    .extend({
    name: schemas/* string */.YjP(),
    description: raw_text,
    data_type: textOrNull,
    quote: orElse(schemas/* boolean */.zMY(), false),
    doc_blocks: orElse(schemas/* array */.YOg(schemas/* unknown */.L5J()), null),
    constraints,
})
    .loose());
const NEARLY_TESTS = /^(data[_ -]?)?te+s+t*s*$/i;
const nodeSchema = annotated.extend({
    resource_type: schemas/* enum */.k5n(NODE_TYPES),
    name: schemas/* string */.YjP(),
    package_name: schemas/* string */.YjP(),
    original_file_path: schemas/* string */.YjP(),
    source_name: textOrNull,
    source_meta: fields,
    version,
    latest_version: version,
    patch_path: textOrNull,
    alias: textOrNull,
    identifier: textOrNull,
    database: textOrNull,
    schema: raw_text,
    relation_name: textOrNull,
    language: raw_text,
    raw_code: raw_text,
    compiled_code: textOrNull,
    checksum: fields,
    description: raw_text,
    columns: fields,
    access: textOrNull,
    group: textOrNull,
    contract: fields,
    constraints,
});
/** Columns are most of a manifest and few nodes need them, so they are read on first use. */
function toNode(uniqueId, entry, context) {
    const where = { file: context.file, subject: uniqueId };
    const raw = (0,artifact_file/* validate */.t)(nodeSchema, entry, where);
    const columns = (0,lazy/* once */.Oo)(() => Object.values((0,artifact_file/* validate */.t)(columnsSchema, raw.columns, where)));
    const catalogColumns = (0,lazy/* once */.Oo)(() => context.catalogColumnsOf(uniqueId));
    const path = projectRelative(raw.original_file_path);
    const describedIn = raw.resource_type === 'source' ? path : raw.patch_path;
    const patchPath = describedIn ? projectRelative(describedIn) : null;
    const described = { name: raw.name, packageName: raw.package_name, patchPath };
    const declared = (0,lazy/* once */.Oo)(() => columns().map((column) => toColumn(column, (0,lazy/* once */.Oo)(() => context.descriptionSourceOf(described, column)))));
    const materialized = (0,values/* stringsOf */.iw)(raw.config.materialized)[0] ?? raw.resource_type;
    return {
        uniqueId,
        resourceType: raw.resource_type,
        name: raw.name,
        sourceName: raw.source_name,
        packageName: raw.package_name,
        version: raw.version,
        latestVersion: raw.latest_version,
        path,
        patchPath,
        identifier: raw.identifier ?? raw.alias ?? raw.name,
        database: raw.database,
        schema: raw.schema,
        relationName: materialized === 'ephemeral' ? null : raw.relation_name || null,
        materialized,
        language: raw.language === 'python' ? 'python' : 'sql',
        get build() {
            return context.buildOf(uniqueId);
        },
        rawCode: raw.raw_code,
        get compiledCode() {
            return context.compiledCodeOf(uniqueId);
        },
        sqlHeader: (0,values/* stringsOf */.iw)(raw.config.sql_header)[0]?.trim() || null,
        checksum: checksumOf(entry),
        description: raw.description,
        get declaredColumns() {
            return declared();
        },
        get catalogColumns() {
            return catalogColumns();
        },
        tags: tagsOf(raw),
        meta: mergeMeta(raw.source_meta, metaOf(raw)),
        access: raw.access ?? (0,values/* stringsOf */.iw)(raw.config.access)[0] ?? null,
        group: raw.group ?? (0,values/* stringsOf */.iw)(raw.config.group)[0] ?? null,
        contractEnforced: ((0,values/* recordOf */.zv)(raw.config.contract).enforced ?? raw.contract.enforced) === true,
        get constraints() {
            const ofColumns = columns().flatMap(({ name, constraints }) => constraints.map((constraint) => ({ ...constraint, columns: [name] })));
            return [...ofColumns, ...raw.constraints];
        },
        uniqueKey: (0,values/* stringsOf */.iw)(raw.config.unique_key),
        delimiter: (0,values/* stringsOf */.iw)(raw.config.delimiter)[0] ?? ',',
        parentIds: dependenciesOf(entry, 'nodes'),
        lastRun: context.lastRun(uniqueId),
    };
}
function checksumOf(entry) {
    const { name, checksum } = (0,values/* recordOf */.zv)((0,values/* recordOf */.zv)(entry).checksum);
    return name === 'sha256' && typeof checksum === 'string' ? checksum : null;
}
function toColumn(raw, source) {
    return {
        name: raw.name,
        description: raw.description,
        get docCall() {
            return source().docCall;
        },
        get descriptionVaries() {
            return source().descriptionVaries;
        },
        dataType: raw.data_type,
        quote: raw.quote,
        tags: tagsOf(raw),
        meta: metaOf(raw),
        misspeltTestsKey: Object.keys(raw).find((key) => isMisspeltTests(key, raw[key])) ?? null,
    };
}
function isMisspeltTests(key, value) {
    const isRight = key === 'tests' || key === 'data_tests';
    return !isRight && NEARLY_TESTS.test(key) && Array.isArray(value) && value.length > 0;
}
function tagsOf(raw) {
    return [...new Set([...(0,values/* stringsOf */.iw)(raw.tags), ...(0,values/* stringsOf */.iw)(raw.config.tags)])];
}
function metaOf(raw) {
    return mergeMeta(raw.meta, (0,values/* recordOf */.zv)(raw.config.meta));
}
/** Our own block is merged a level deeper, so that a privacy setting in either place holds. */
function mergeMeta(lower, upper) {
    const merged = { ...lower, ...upper };
    if (!lower.signalforge || !upper.signalforge)
        return merged;
    const ours = { ...(0,values/* recordOf */.zv)(lower.signalforge), ...(0,values/* recordOf */.zv)(upper.signalforge) };
    const unreadable = [lower.signalforge, upper.signalforge].find((block) => !(0,values/* isRecord */.u4)(block));
    if (unreadable === undefined)
        return { ...merged, signalforge: ours };
    // It stays, to be warned of. The other block's settings take their dotted form.
    const dotted = Object.entries(ours).map(([key, value]) => [`signalforge.${key}`, value]);
    return { ...merged, ...Object.fromEntries(dotted), signalforge: unreadable };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/definitions.js






/** What a changed file defines, and what calls a changed macro. */
function definitionsOf(raw) {
    const enabled = () => [...Object.entries(raw.nodes), ...Object.entries(raw.macros)];
    const disabled = () => Object.entries(raw.disabled).flatMap(([id, copies]) => (0,values/* listOf */.c3)(copies).map((entry) => [id, entry]));
    const pathOf = ([id, entry]) => packageOfId(id) === raw.projectName
        ? (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entry).original_file_path).map((path) => projectRelative(path).normalize())
        : [];
    const enabledIn = (0,lazy/* indexBy */.wQ)(enabled, pathOf);
    const disabledIn = (0,lazy/* indexBy */.wQ)(disabled, pathOf);
    const directCallers = (0,lazy/* indexBy */.wQ)(enabled, ([, entry]) => dependenciesOf(entry, 'macros'));
    return {
        definedIn: (path) => [
            ...enabledIn(path.normalize()).map((found) => toDefinition(found, isEnabled(found[1]))),
            ...disabledIn(path.normalize()).map((found) => toDefinition(found, false)),
        ],
        isDisabled: (model) => disabled().some(([id, entry]) => typeOfId(id) === 'model' && [id, (0,values/* recordOf */.zv)(entry).name].includes(model)),
        callersOf: (macroIds) => (0,graph/* reachableFrom */.i)(macroIds, (id) => directCallers(id).map(([caller]) => caller)).filter((id) => typeOfId(id) !== 'macro'),
        macrosOf: (uniqueId) => withCallees(raw, dependenciesOf((0,values/* own */.ZV)(raw.nodes, uniqueId), 'macros')).map((id) => toDefinition([id, (0,values/* own */.ZV)(raw.macros, id)], true)),
    };
}
function toDefinition([uniqueId, entry], enabled) {
    const { raw_code: rawCode, macro_sql: macroSql } = (0,values/* recordOf */.zv)(entry);
    return {
        uniqueId,
        resourceType: typeOfId(uniqueId),
        enabled,
        checksum: checksumOf(entry),
        rawCode: (0,values/* stringsOf */.iw)(rawCode ?? macroSql)[0] ?? '',
        dependsOn: dependenciesOf(entry, 'nodes'),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/core/files.js
var files = __webpack_require__(88575);
// EXTERNAL MODULE: ./.cache/compiled/core/limits.js
var limits = __webpack_require__(18750);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/yaml.js + 3 modules
var yaml = __webpack_require__(20737);
// EXTERNAL MODULE: ./.cache/compiled/dbt/settings.js
var dbt_settings = __webpack_require__(7874);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/written-descriptions.js









/** Empty for a file that is missing, or has nothing in it that is `wanted`. Null for a damaged one. */
function yamlIn(file, wanted) {
    try {
        if ((0,external_node_fs_.statSync)(file).size > limits/* LIMITS */.b1.yamlBytes)
            return null;
        const { text } = (0,core_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(file), file);
        return wanted.test(text)
            ? (0,values/* recordOf */.zv)((0,yaml/* parseYaml */.h)(text, { file, code: 'schema-file-invalid' }).value)
            : {};
    }
    catch (error) {
        return (0,files/* isMissingFile */.F6)(error) ? {} : null;
    }
}
/** Only a file with Jinja in it can say more than the manifest does. */
function entriesIn(file) {
    const root = yamlIn(file, /\{[{%]/);
    if (root === null)
        return null;
    const tables = (0,values/* listOf */.c3)(root.sources).flatMap((source) => (0,values/* listOf */.c3)((0,values/* recordOf */.zv)(source).tables));
    return [root.models, root.seeds, root.snapshots, tables].flatMap(values/* listOf */.c3).map(values/* recordOf */.zv);
}
function packagesFolderOf(projectDir) {
    const settings = yamlIn((0,external_node_path_.join)(projectDir, dbt_settings/* PROJECT_FILE */.Dp), /packages-install-path/);
    return (0,values/* stringsOf */.iw)(settings?.['packages-install-path'])[0] ?? 'dbt_packages';
}
/** An entry named by Jinja may be anyone's. */
function named(entries, name) {
    const exact = entries.filter((entry) => String(entry.name) === name);
    return exact.length > 0 ? exact : entries.filter((entry) => /\{[{%]/.test(String(entry.name)));
}
function descriptionReader(projectDir, projectName) {
    const entriesOf = (0,lazy/* onceEach */.fF)(entriesIn);
    const packagesFolder = (0,lazy/* once */.Oo)(() => packagesFolderOf(projectDir));
    return ({ name, packageName, patchPath }, column) => {
        if (patchPath === null)
            return [];
        const installed = packageName === projectName ? [] : [packagesFolder(), packageName];
        const entries = entriesOf((0,external_node_path_.resolve)(projectDir, ...installed, patchPath));
        if (entries === null)
            return null;
        const columns = named(entries, name)
            .flatMap((entry) => [entry, ...(0,values/* listOf */.c3)(entry.versions).map(values/* recordOf */.zv)])
            .flatMap((holder) => (0,values/* listOf */.c3)(holder.columns).map(values/* recordOf */.zv));
        return named(columns, column).flatMap(({ description }) => (0,values/* stringsOf */.iw)(description));
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/doc-calls.js




const DOC_CALL = /^doc\s*\(\s*(?:['"](\w+)['"]\s*,\s*)?['"]([\w-]+)['"]\s*\)$/;
/** The manifest holds descriptions rendered. This finds the Jinja that they came from. */
function descriptionSourceFinder(raw, projectDir) {
    const readWritten = projectDir === null ? null : descriptionReader(projectDir, raw.projectName);
    const blocksWithText = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.docs), (id) => [String((0,values/* recordOf */.zv)(raw.docs[id]).block_contents).trim()]);
    const callTo = (packageName, block) => packageName === undefined || packageName === raw.projectName
        ? `{{ doc('${block}') }}`
        : `{{ doc('${packageName}', '${block}') }}`;
    /** A description that is exactly a docs block came from `doc()`. */
    function callWithText({ name, description, doc_blocks: used }) {
        const matches = blocksWithText(description.trim()).filter((id) => used?.includes(id) ?? true);
        const id = matches.length === 1 ? matches[0] : matches.find((id) => id.endsWith(`.${name}`));
        const [, packageName, block] = /^doc\.(\w+)\.([\w-]+)$/.exec(id ?? '') ?? [];
        return block === undefined ? null : callTo(packageName, block);
    }
    /** The same text, to be read from the root project. Null if it has any Jinja but `doc()`. */
    function withDocCallsAlone(written, node) {
        let text = written;
        for (const { body, start, end } of (0,jinja_text/* tagsIn */.bk)(written).reverse()) {
            const [, given, block] = DOC_CALL.exec(body) ?? [];
            if (block === undefined)
                return null;
            const defines = (name) => Boolean((0,values/* own */.ZV)(raw.docs, `doc.${name}.${block}`));
            const owner = given ?? [raw.projectName, node.packageName].find(defines);
            text = text.slice(0, start) + callTo(owner, block) + text.slice(end);
        }
        return text.trim();
    }
    return (node, column) => {
        if (column.description.trim() === '')
            return { docCall: null, descriptionVaries: false };
        const found = readWritten?.(node, column.name);
        const written = new Set(found);
        const [template] = [...written].filter((text) => (0,jinja_text/* tagsIn */.bk)(text).length > 0);
        if (template === undefined || written.has(column.description)) {
            const docCall = callWithText(column);
            // A file that cannot be read may hold any Jinja.
            const mayHoldJinja = found === null || Boolean(column.doc_blocks?.length);
            return { docCall, descriptionVaries: docCall === null && mayHoldJinja };
        }
        const docCall = written.size === 1
            ? withDocCallsAlone((0,jinja_text/* withoutComments */.fx)(template), node)
            : callWithText(column);
        return { docCall, descriptionVaries: docCall === null };
    };
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/last-command.js
var last_command = __webpack_require__(73391);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/run-artifacts.js






const catalogFile = schemas/* object */.Ikc({ nodes: unchecked, sources: fields });
const catalogEntry = schemas/* object */.Ikc({
    columns: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ name: schemas/* string */.YjP(), type: raw_text, index: schemas/* number */.aig() })),
});
const runResultsFile = schemas/* object */.Ikc({
    args: fields,
    results: schemas/* array */.YOg(schemas/* object */.Ikc({ unique_id: schemas/* string */.YjP(), status: schemas/* string */.YjP() })),
});
const BUILDING_COMMANDS = new Set(['build', 'run', 'seed', 'snapshot', 'retry']);
async function readCatalog(dir) {
    const file = (0,external_node_path_.join)(dir, 'catalog.json');
    const fix = 'Run `dbt docs generate` again, or delete the file: it is optional.';
    const json = await (0,artifact_file/* readArtifact */.R)(file, fix);
    if (json === undefined)
        return () => null;
    const { nodes, sources } = (0,artifact_file/* validate */.t)(catalogFile, json, { file, fix, subject: 'a catalog' });
    return (uniqueId) => {
        const entry = (0,values/* own */.ZV)(nodes, uniqueId) ?? (0,values/* own */.ZV)(sources, uniqueId);
        if (entry === undefined)
            return null;
        const { columns } = (0,artifact_file/* validate */.t)(catalogEntry, entry, { file, fix, subject: uniqueId });
        return Object.values(columns)
            .sort((a, b) => a.index - b.index)
            .map(({ name, type }) => ({ name, type }));
    };
}
async function readRunResults(dir) {
    const file = (0,external_node_path_.join)(dir, 'run_results.json');
    const fix = 'Run dbt again, or delete the file: it is optional.';
    const json = await (0,artifact_file/* readArtifact */.R)(file, fix);
    if (json === undefined)
        return { lastRun: () => 'unknown', ranWithSample: () => false };
    const { args } = (0,artifact_file/* validate */.t)(runResultsFile, json, { file, fix, subject: 'run results' });
    const { name: command = '', statuses } = (0,last_command/* toLastCommand */.L)(json);
    return {
        lastRun: (uniqueId) => outcome(command, statuses.get(uniqueId)),
        ranWithSample: (uniqueId) => Boolean(args.sample) && statuses.has(uniqueId),
    };
}
/** `test` and `docs generate` usually follow a build and overwrite its results, so they say nothing. */
function outcome(command, status) {
    if (status === undefined)
        return 'unknown';
    if (command === 'compile')
        return 'compiled';
    if (!BUILDING_COMMANDS.has(command))
        return 'unknown';
    return ['error', 'fail', 'skipped'].includes(status) ? 'failed' : 'built';
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/test-names.js



/** What a new test's name must fit in with. A disabled test counts: another target may enable it. */
function testNamesOf(raw) {
    const tests = (0,lazy/* once */.Oo)(() => [...Object.entries(raw.nodes), ...Object.entries(raw.disabled)]
        .filter(([id]) => typeOfId(id) === 'test')
        .flatMap(([, entry]) => [entry].flat().map(values/* recordOf */.zv)));
    const names = (0,lazy/* once */.Oo)(() => new Set(tests()
        .flatMap(({ name, alias }) => (0,values/* stringsOf */.iw)([name, alias]))
        .map((name) => name.toLowerCase())));
    const stores = ({ config, unrendered_config: asWritten }) => [config, asWritten].map(values/* recordOf */.zv).some((each) => each.store_failures || each.store_failures_as);
    return {
        hasTestNamed: (name) => names().has(name.toLowerCase()),
        mayStoreFailures: (0,lazy/* once */.Oo)(() => tests().length === 0 || tests().some(stores)),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/dbt/references.js
var references = __webpack_require__(23217);
;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/test-specs.js

const QUOTED_NAME = /^"([^"]+)"$|^`([^`]+)`$/;
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*(\.[\p{L}_][\p{L}\p{N}_$]*)*$/u;
const JINJA = /\{[{%]/;
/** The column that a test's argument names. Null for an expression, which dbt accepts there too. */
function columnName(argument) {
    if (typeof argument !== 'string')
        return null;
    const name = argument.trim();
    const quoted = QUOTED_NAME.exec(name);
    if (quoted)
        return quoted[1] ?? quoted[2] ?? null;
    return BARE_NAME.test(name) ? name : null;
}
const onColumn = (type) => (args) => {
    const column = columnName(args.column_name);
    return column === null ? null : { type, column };
};
const acceptedValues = ({ column_name, values, quote }) => {
    const column = columnName(column_name);
    if (column === null || !Array.isArray(values) || !values.every(isLiteral))
        return null;
    return { type: 'accepted_values', column, values, quote: quote === undefined || Boolean(quote) };
};
const relationships = (args, resolver) => {
    const column = columnName(args.column_name);
    const [parent] = typeof args.to === 'string' ? (0,references/* referencedNodes */.P)(args.to, resolver) : [];
    if (column === null || columnName(args.field) === null || !parent)
        return null;
    // The parent's column goes into SQL as written, so it keeps its quotes.
    return { type: 'relationships', column, to: parent.uniqueId, field: String(args.field).trim() };
};
function combination(list) {
    if (!Array.isArray(list) || list.length === 0)
        return null;
    const columns = list.map(columnName);
    return columns.every((name) => name !== null) ? { type: 'unique_combination', columns } : null;
}
const compoundUnique = ({ column_list: list, ignore_row_if: ignore }) => {
    const spec = combination(list);
    if (!spec || ignore !== 'any_value_is_missing')
        return spec;
    const present = list.map((column) => `${column} is not null`);
    return { ...spec, where: present.join(' and ') };
};
const rowCount = ({ min_value: min = null, max_value: max = null, ...args }) => {
    if (args.group_by || !isBound(min) || !isBound(max) || (min ?? max) === null)
        return null;
    const margin = args.strictly === true ? 1 : 0;
    return {
        type: 'row_count_between',
        min: min === null ? null : min + margin,
        max: max === null ? null : max - margin,
    };
};
const READERS = new Map([
    ['not_null', onColumn('not_null')],
    ['unique', onColumn('unique')],
    ['accepted_values', acceptedValues],
    ['relationships', relationships],
    ['dbt_utils.unique_combination_of_columns', (args) => combination(args.combination_of_columns)],
    ['dbt_expectations.expect_column_values_to_not_be_null', onColumn('not_null')],
    ['dbt_expectations.expect_column_values_to_be_unique', onColumn('unique')],
    ['dbt_expectations.expect_compound_columns_to_be_unique', compoundUnique],
    ['dbt_expectations.expect_table_row_count_to_be_between', rowCount],
    [
        'dbt_expectations.expect_table_row_count_to_equal',
        (args, resolver) => rowCount({ ...args, min_value: args.value, max_value: args.value }, resolver),
    ],
]);
/** Null where the test is not one of our types, or where only dbt could work out its arguments. */
function specOf(test, resolver) {
    const spec = READERS.get(test.macro)?.(test.args, resolver);
    if (!spec)
        return null;
    const filters = [test.where, test.args.row_condition, spec.where].filter((filter) => typeof filter === 'string' && filter.trim() !== '');
    if (filters.some((filter) => JINJA.test(filter)))
        return null;
    const where = filters.length > 1 ? `(${filters.join(') and (')})` : filters[0];
    return where === undefined ? spec : { ...spec, where };
}
function isLiteral(value) {
    if (typeof value === 'string')
        return !JINJA.test(value) && !/^\s*(env_var|var)\(/.test(value);
    return typeof value === 'number' || typeof value === 'boolean';
}
function isBound(value) {
    return value === null || Number.isInteger(value);
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/tests.js






const testSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    package_name: schemas/* string */.YjP(),
    original_file_path: schemas/* string */.YjP(),
    column_name: textOrNull,
    raw_code: raw_text,
    compiled_code: textOrNull,
    test_metadata: schemas/* object */.Ikc({ name: schemas/* string */.YjP(), namespace: textOrNull, kwargs: fields }).nullish(),
    config: schemas/* object */.Ikc({
        where: textOrNull,
        severity: raw_text,
        fail_calc: orElse(schemas/* string */.YjP(), 'count(*)'),
        warn_if: orElse(schemas/* string */.YjP(), '!= 0'),
        error_if: orElse(schemas/* string */.YjP(), '!= 0'),
    })
        .prefault({}),
});
/** The node that a generic test is attached to, or all that a singular test reads. */
function testedNodeIds(entry, resolver) {
    const { attached_node: attached, test_metadata: generic } = (0,values/* recordOf */.zv)(entry);
    if (!(0,values/* isRecord */.u4)(generic))
        return dependenciesOf(entry, 'nodes');
    if (typeof attached === 'string' && attached !== '')
        return [attached];
    // A test on a source has no attached node.
    const [model] = (0,references/* referencedNodes */.P)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(generic.kwargs).model).join(), resolver);
    return model ? [model.uniqueId] : dependenciesOf(entry, 'nodes').slice(-1);
}
function toTest(uniqueId, entry, context) {
    const raw = (0,artifact_file/* validate */.t)(testSchema, entry, { file: context.file, subject: uniqueId });
    const { test_metadata: generic, config } = raw;
    const macro = generic ? macroName(generic) : null;
    const args = argumentsOf(generic?.kwargs ?? {}, raw.column_name);
    const where = config.where?.trim() || null;
    const spec = macro === null ? null : specOf({ macro, args, where }, context.resolver);
    return {
        uniqueId,
        name: raw.name,
        macro,
        args,
        attachedTo: generic ? (testedNodeIds(entry, context.resolver)[0] ?? null) : null,
        column: columnName(args.column_name) ?? raw.column_name,
        spec,
        where,
        redefinition: spec || macro === null ? context.redefinitionOf(macro, where !== null) : null,
        severity: config.severity.toLowerCase() === 'warn' ? 'warn' : 'error',
        failCalc: config.fail_calc,
        warnIf: config.warn_if,
        errorIf: config.error_if,
        rawCode: raw.raw_code,
        compiledCode: context.compiledCodeOf(uniqueId),
        dependsOn: dependenciesOf(entry, 'nodes'),
        path: projectRelative(raw.original_file_path),
        packageName: raw.package_name,
    };
}
function macroName({ name, namespace }) {
    return namespace && namespace !== 'dbt' ? `${namespace}.${name}` : name;
}
/** Some dbt versions leave the YAML's `arguments:` nested inside the keyword arguments. */
function argumentsOf(kwargs, column) {
    const args = { ...kwargs, ...(0,values/* recordOf */.zv)(kwargs.arguments) };
    if ((0,values/* isRecord */.u4)(kwargs.arguments))
        delete args.arguments;
    delete args.model;
    if (column !== null)
        args.column_name ??= column;
    return args;
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/unit-tests.js




/** dbt has read CSV into rows by now, and a fixture file into `rows`. */
function fixtureOf(entry) {
    const { rows, format } = (0,values/* recordOf */.zv)(entry);
    if (format === 'sql')
        return typeof rows === 'string' ? { sql: rows } : null;
    return Array.isArray(rows) && rows.every(values/* isRecord */.u4) ? { rows } : null;
}
function toUnitTest(uniqueId, entry, resolver) {
    const { name, given, expect, overrides } = (0,values/* recordOf */.zv)(entry);
    const inputs = (0,values/* listOf */.c3)(given).map((input) => {
        const [node] = (0,references/* referencedNodes */.P)((0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(input).input).join(), resolver);
        return [node?.uniqueId ?? 'this', fixtureOf(input)];
    });
    const { macros, vars, env_vars: variables } = (0,values/* recordOf */.zv)(overrides);
    // The model's SQL is re-run as a full build, which is what this override asks for.
    const isFullBuild = ([key, value]) => key === 'is_incremental' && !value;
    return {
        uniqueId,
        name: (0,values/* stringsOf */.iw)(name).join(),
        given: new Map(inputs),
        expected: fixtureOf(expect),
        hasOverrides: [macros, vars, variables].some((each) => !Object.entries((0,values/* recordOf */.zv)(each)).every(isFullBuild)),
    };
}
/** The unit tests of a model, which dbt lists first among what each depends on. */
function unitTestFinder(raw, resolverFor) {
    const entryOf = (id) => (0,values/* own */.ZV)(raw.unit_tests, id);
    const idsOf = (0,lazy/* indexBy */.wQ)(() => Object.keys(raw.unit_tests)
        .filter((id) => isEnabled(entryOf(id)))
        .sort(), (id) => dependenciesOf(entryOf(id), 'nodes').slice(0, 1));
    return (modelId) => idsOf(modelId).map((id) => toUnitTest(id, entryOf(id), resolverFor(packageOfId(id))));
}

;// CONCATENATED MODULE: ./.cache/compiled/dbt/manifest/index.js














/**
 * The manifest, with the catalog and run results beside it. Null where there is no such file.
 * `projectDir` holds the files that it was made from.
 */
async function readManifest(file, projectDir) {
    const json = await (0,artifact_file/* readArtifact */.R)(file);
    if (json === undefined)
        return null;
    const raw = checkManifest(json, file);
    const { lastRun, ranWithSample } = await readRunResults((0,external_node_path_.dirname)(file));
    return createManifest(raw, {
        file,
        catalogColumnsOf: await readCatalog((0,external_node_path_.dirname)(file)),
        lastRun,
        descriptionSourceOf: descriptionSourceFinder(raw, projectDir ?? null),
        ...buildsOf(raw, ranWithSample),
    });
}
/** Every node is validated, and every index built, on first use. */
function createManifest(raw, context) {
    const entryOf = (id) => (0,values/* own */.ZV)(raw.nodes, id) ?? (0,values/* own */.ZV)(raw.sources, id);
    const isLive = (id, types) => types.includes(typeOfId(id)) && entryOf(id) !== undefined && isEnabled(entryOf(id));
    const idsOf = (types) => [...Object.keys(raw.nodes), ...Object.keys(raw.sources)]
        .filter((id) => isLive(id, types))
        .sort();
    const node = (0,lazy/* onceEach */.fF)((id) => isLive(id, NODE_TYPES) ? toNode(id, entryOf(id), context) : undefined);
    const nodesOf = (ids) => ids.flatMap((id) => node(id) ?? []);
    const nodeIds = (0,lazy/* once */.Oo)(() => idsOf(NODE_TYPES));
    const childIds = (0,lazy/* indexBy */.wQ)(nodeIds, (id) => dependenciesOf(entryOf(id), 'nodes'));
    const idsNamed = (0,lazy/* indexBy */.wQ)(nodeIds, (id) => (0,values/* stringsOf */.iw)((0,values/* recordOf */.zv)(entryOf(id)).name));
    const named = (name) => nodesOf(idsNamed(name));
    const resolverFor = (packageName) => createResolver(named, [packageName, raw.projectName]);
    const test = (0,lazy/* onceEach */.fF)((id) => toTest(id, entryOf(id), { ...context, resolver: resolverFor(packageOfId(id)) }));
    const testIds = (0,lazy/* indexBy */.wQ)(() => idsOf(['test']), (id) => testedNodeIds(entryOf(id), resolverFor(packageOfId(id))));
    const packages = (0,lazy/* once */.Oo)(() => new Set(Object.keys(raw.macros).map(packageOfId)));
    return {
        projectName: raw.projectName,
        dbtVersion: raw.dbtVersion,
        adapterType: raw.adapterType,
        invocation: raw.invocation,
        node,
        models: (0,lazy/* once */.Oo)(() => nodesOf(idsOf(['model']))),
        nodes: (0,lazy/* once */.Oo)(() => nodesOf(nodeIds())),
        named,
        children: (id) => nodesOf(childIds(id)),
        testsOf: (id) => testIds(id).map(test),
        ...testNamesOf(raw),
        redefinitionOf: context.redefinitionOf,
        unitTestsOf: unitTestFinder(raw, resolverFor),
        consumers: (0,lazy/* once */.Oo)(() => consumersOf(raw)),
        hasPackage: (name) => packages().has(name),
        ...resolverFor(raw.projectName),
        ...definitionsOf(raw),
    };
}
/** Like dbt, looks in the calling package, then the root project, then anywhere. */
function createResolver(named, preferredPackages) {
    const best = (nodes) => preferredPackages.flatMap((name) => nodes.filter((node) => node.packageName === name))[0] ??
        nodes[0];
    return {
        ref: (name, options = {}) => best(named(name).filter((node) => node.resourceType !== 'source' &&
            node.packageName === (options.package ?? node.packageName) &&
            node.version === (options.version ?? node.latestVersion ?? node.version))),
        source: (sourceName, table) => best(named(table).filter((n) => n.sourceName === sourceName)),
    };
}


/***/ }),

/***/ 48586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ loadState),
/* harmony export */   g: () => (/* binding */ loadProject)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12577);
/* harmony import */ var _core_lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73140);
/* harmony import */ var _dot_env_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73998);
/* harmony import */ var _manifest_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32881);
/* harmony import */ var _project_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97725);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7874);
/* harmony import */ var _vars_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28005);









const MANIFEST_FILE = 'manifest.json';
async function loadProject({ dir, manifestPath, env, ...flags }) {
    const named = manifestPath && (await manifestAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, manifestPath)));
    const manifestIn = (0,_core_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .onceEach */ .fF)((file) => (0,_manifest_index_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .W)(file, dir));
    async function load(dotEnv) {
        const artifactsDir = named ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(named) : undefined;
        const { targetPath, ...settings } = await (0,_project_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readProjectFile */ .S)(dir, env, {
            ...flags,
            artifactsDir,
            dotEnv,
        });
        const file = named || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, targetPath, MANIFEST_FILE);
        const manifest = await manifestIn(file);
        if (manifest)
            return { ...settings, artifactsDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), manifest };
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SignalForgeError */ .G1('manifest-missing', `There is no manifest at ${file}.`, {
            where: file,
        });
    }
    // Only the manifest says whether this dbt reads `.env`, and `.env` may say where the manifest is.
    const dotEnv = await (0,_dot_env_js__WEBPACK_IMPORTED_MODULE_6__/* .readDotEnv */ .B)(env, flags.cwd ?? dir, dir);
    const project = await load(dotEnv.variables).catch(async (error) => {
        const without = await load({}).catch(() => null);
        if (without && (0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .isBeforeDbt112 */ .A3)(without.manifest))
            return without;
        throw error;
    });
    if ((0,_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .isBeforeDbt112 */ .A3)(project.manifest))
        return Object.keys(project.dotEnv).length > 0 ? load({}) : project;
    const ofVarsFile = await (0,_vars_js__WEBPACK_IMPORTED_MODULE_8__/* .readVarsFile */ .Hh)(dir).then(() => [], (error) => [(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)]);
    return { ...project, warnings: [...project.warnings, ...dotEnv.warnings, ...ofVarsFile] };
}
/** The base branch's manifest, with its catalog where there is one. */
async function loadState(dir) {
    const file = await manifestAt(dir);
    const manifest = await (0,_manifest_index_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .W)(file);
    if (manifest)
        return manifest;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SignalForgeError */ .G1('manifest-missing', `There is no state manifest at ${file}.`, {
        where: file,
        fix: 'Put the base branch’s manifest.json in the folder named by --state (the state input).',
    });
}
async function manifestAt(path) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => null);
    return stats?.isDirectory() ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, MANIFEST_FILE) : path;
}


/***/ }),

/***/ 23217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ referencedNodes)
/* harmony export */ });
const CALL = /\b(ref|source)\s*\(([^()]*)\)/g;
const ARGUMENT = /^\s*(?:(\w+)\s*=\s*)?(?:'([^']*)'|"([^"]*)"|([\d.]+))\s*$/;
/** The nodes that the literal `ref()` and `source()` calls in some Jinja name. */
function referencedNodes(jinja, resolver) {
    return [...jinja.matchAll(CALL)].flatMap(([, callee, args = '']) => resolveCall(callee === 'ref', args, resolver) ?? []);
}
function resolveCall(isRef, args, resolver) {
    const names = [];
    let version;
    for (const argument of args.split(',').filter((part) => part.trim() !== '')) {
        const [, keyword, single, double, number] = ARGUMENT.exec(argument) ?? [];
        const value = single ?? double ?? number;
        if (value === undefined)
            return undefined;
        if (keyword === 'v' || keyword === 'version')
            version = value;
        else
            names.push(value);
    }
    const name = names.pop();
    if (name === undefined)
        return undefined;
    const [owner] = names;
    return isRef
        ? resolver.ref(name, { package: owner, version })
        : resolver.source(owner ?? '', name);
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12577);
/* harmony import */ var _core_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12032);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);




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
        throw invalid(`The selector ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(expression)} has an empty part.`);
    const models = [...new Set(atoms.flatMap((atom) => matchAtom(project, atom)))];
    if (models.length > 0)
        return models.sort(byUniqueId);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('selector-no-match', `No model matches ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(expression)}.`);
}
function byUniqueId(a, b) {
    return a.uniqueId < b.uniqueId ? -1 : Number(a.uniqueId > b.uniqueId);
}
function matchAtom(project, atom) {
    const [, method, value = ''] = /^(tag|path):\s*(.*)$/s.exec(atom) ?? [];
    if (method && value === '')
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(atom)} needs a value after the colon.`);
    if (method === 'tag')
        return ownModels(project).filter((model) => model.tags.includes(value));
    if (method === 'path') {
        const pattern = globPattern(pathInProject(project, value));
        return ownModels(project).filter((model) => pattern.test(model.path.normalize()));
    }
    const models = modelsNamed(project, atom);
    if (models.length === 0 && DBT_SYNTAX.test(atom)) {
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(atom)} is not a tag, a path or a model; dbt's other selectors do not work here.`);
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
    return exact.length > 0 ? exact : manifest.models().filter(({ name }) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, text));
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
        throw invalid(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(glob)} is not a valid path pattern.`);
    }
}
function notFound(project, text, errorCode = 'model-not-found') {
    const { manifest } = project;
    if (manifest.isDisabled(text) || manifest.definedIn(text).some((found) => !found.enabled)) {
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1(errorCode, `The model ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(text)} is disabled.`, {
            fix: 'Enable it and run dbt again, or choose another model.',
        });
    }
    const other = manifest.node(text) ?? manifest.ref(text);
    if (other) {
        const what = `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(text)} is a ${other.resourceType}, not a model.`;
        return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1(errorCode, what, { fix: 'Name a model that reads from it.' });
    }
    const close = (0,_core_values_js__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(text, manifest.models().map((model) => model.name));
    const hint = close === null ? '' : ` Did you mean ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(close)}?`;
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1(errorCode, `The manifest has no model ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(text)}.${hint}`);
}
function ambiguous(text, models) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('model-ambiguous', `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(text)} matches ${models.length} models.`, {
        violations: models.map((model) => model.uniqueId),
    });
}
function invalid(what) {
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SignalForgeError */ .G1('selector-invalid', what);
}


/***/ }),

/***/ 15777:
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
// EXTERNAL MODULE: ./.cache/compiled/stages/report/empty-report.js
var empty_report = __webpack_require__(41881);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/errors.js
var report_errors = __webpack_require__(8748);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.cache/compiled/core/text.js
var core_text = __webpack_require__(97777);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/core/files.js
var files = __webpack_require__(88575);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(42047);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/since-previous.js


const list = (item) => schemas/* array */.YOg(item).default([]);
const test = schemas/* object */.Ikc({
    artifact_id: schemas/* string */.YjP(),
    label: schemas/* string */.YjP(),
    failures: schemas/* number */.aig().nullable(),
});
/** Only what is compared, so that the report of any release opens. */
const comparableReport = schemas/* object */.Ikc({
    schema_version: schemas/* literal */.euz(1),
    exit_tier: schemas/* number */.aig(),
    models: schemas/* array */.YOg(schemas/* object */.Ikc({
        model_unique_id: schemas/* string */.YjP(),
        model_name: schemas/* string */.YjP(),
        rows: schemas/* number */.aig().nullable(),
        entries: list(test.extend({ author: schemas/* string */.YjP() })),
        own_tests: schemas/* array */.YOg(test).optional(),
        findings: list(schemas/* object */.Ikc({ artifact_id: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
        drift: list(schemas/* object */.Ikc({ severity: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
        contract_rules: list(schemas/* object */.Ikc({ rule: schemas/* string */.YjP(), status: schemas/* string */.YjP(), why: schemas/* string */.YjP() })),
    })),
    breaking: list(schemas/* object */.Ikc({ model_unique_id: schemas/* string */.YjP(), severity: schemas/* string */.YjP(), what: schemas/* string */.YjP() })),
    data_changes: list(schemas/* object */.Ikc({
        model_unique_id: schemas/* string */.YjP(),
        status: schemas/* string */.YjP(),
        regressions: list(schemas/* object */.Ikc({ kind: schemas/* string */.YjP(), columns: list(schemas/* string */.YjP()), what: schemas/* string */.YjP() })),
    })),
});
const modelIn = (report, id) => report.models.find((model) => model.model_unique_id === id);
const testsOf = (model) => [
    ...(model?.own_tests ?? []),
    ...(model?.entries ?? []),
];
function problemsOfModel(model) {
    const { model_unique_id: id, findings, entries, own_tests: own = [] } = model;
    const name = (0,words/* code */.aY)(model.model_name);
    const problem = (key, what, holds) => ({
        key: `${id} ${key}`,
        model_unique_id: id,
        what,
        holdsIn: (report) => report.models.some((now) => now.model_unique_id === id && holds(now)),
    });
    const ofTest = (artifact, what) => problem(`test ${artifact}`, what, (now) => testsOf(now).some(({ artifact_id, failures }) => artifact_id === artifact && failures === 0));
    const failing = [...own, ...entries.filter(({ author }) => author === 'project')].filter(({ failures }) => failures);
    return [
        ...findings.map(({ artifact_id, what }) => ofTest(artifact_id, what)),
        ...failing.map(({ artifact_id, label }) => ofTest(artifact_id, `${name} fails its test ${label}.`)),
        ...model.contract_rules
            .filter(({ status }) => status === 'violated')
            .map(({ rule, why }) => problem(`rule ${rule}`, `The contract of ${name}: ${rule}. ${why}`, (now) => now.contract_rules.some((each) => each.rule === rule && each.status === 'holds'))),
        ...model.drift
            .filter(({ severity }) => severity !== 'info')
            .map(({ what }) => {
            // What follows the first clause holds the counts.
            const [subject = ''] = what.split(/ does not hold: |\. /);
            const expression = /: (`.*`) is false/.exec(what)?.[1] ?? '';
            const isUnchecked = ({ rule }) => rule.toLowerCase() === subject.toLowerCase();
            return problem(`drift ${subject}${expression}`, `${name}: ${what}`, (now) => now.rows !== null && !now.contract_rules.some(isUnchecked));
        }),
    ];
}
function problemsOf({ models, breaking, data_changes: changes, }) {
    const problems = [
        ...changes.flatMap(({ model_unique_id: id, regressions }) => regressions.map(({ kind, columns, what }) => ({
            key: `${id} regression ${kind} ${columns.join()}`,
            model_unique_id: id,
            what,
            holdsIn: (now) => now.data_changes.some((each) => each.model_unique_id === id && each.status !== 'not-compared'),
        }))),
        ...models.flatMap(problemsOfModel),
        ...breaking
            .filter(({ severity }) => severity === 'breaking')
            .map(({ model_unique_id: id, what }) => ({
            key: `${id} breaking ${what}`,
            model_unique_id: id,
            what,
            holdsIn: () => false,
        })),
    ];
    // A test that is also a finding keeps the finding's words.
    return new Map(problems
        .filter(({ key }, at) => problems.findIndex((each) => each.key === key) === at)
        .map((each) => [each.key, each]));
}
function sincePrevious(report, previous) {
    const today = comparableReport.parse(report);
    const [before, now] = [problemsOf(previous), problemsOf(today)];
    // 0.1.0 did not list the project's own tests, so it cannot show that one was passing.
    const wasUnlisted = ({ key, model_unique_id: id }) => {
        const [earlier, model] = [modelIn(previous, id), modelIn(today, id)];
        const isIt = ({ artifact_id }) => key === `${id} test ${artifact_id}`;
        if (!earlier || earlier.own_tests || testsOf(earlier).some(isIt))
            return false;
        return model?.own_tests?.some(isIt) === true && !model.findings.some(isIt);
    };
    const fresh = [...now.values()].filter((each) => !before.has(each.key) && !wasUnlisted(each));
    const gone = [...before.values()].filter(({ key }) => !now.has(key));
    const listed = (problems) => problems.map(({ model_unique_id, what }) => ({ model_unique_id, what }));
    return {
        newly_failing: listed(fresh),
        mended: listed(gone.filter((each) => each.holdsIn(today))),
        not_rechecked: listed(gone.filter((each) => !each.holdsIn(today))),
        still_failing: now.size - fresh.length,
    };
}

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
        if ((0,files/* isMissingFile */.F6)(cause))
            return null;
        throw refuse(`cannot be read: ${(0,core_errors/* messageOf */.bD)(cause)}`, cause);
    }
    try {
        return comparableReport.parse(JSON.parse((0,core_text/* decodeText */.g7)(bytes, given, 'usage').text));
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
        const compared = { ...report, since_previous: sincePrevious(report, previous) };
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
    generate: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3142), __webpack_require__.e(7117), __webpack_require__.e(9435), __webpack_require__.e(7676), __webpack_require__.e(5855), __webpack_require__.e(5372)]).then(__webpack_require__.bind(__webpack_require__, 85372))).generate,
    'prune-existing': async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7117), __webpack_require__.e(9435), __webpack_require__.e(5855), __webpack_require__.e(9583)]).then(__webpack_require__.bind(__webpack_require__, 60380))).pruneExisting,
    estimate: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3142), __webpack_require__.e(7117), __webpack_require__.e(9435), __webpack_require__.e(7676), __webpack_require__.e(4137)]).then(__webpack_require__.bind(__webpack_require__, 4137))).estimate,
};
function nothingReviewed(command, errors = []) {
    return {
        report: (0,empty_report/* emptyReport */._)(command, []),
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
        const { lint } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7439)]).then(__webpack_require__.bind(__webpack_require__, 67439));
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
    return { ...report, exit_tier: (0,core_errors/* highestTier */.ZN)(errors), errors: errors.map(report_errors/* toReportedError */.zc) };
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
    const { contractsWrittenIn } = await __webpack_require__.e(/* import() */ 516).then(__webpack_require__.bind(__webpack_require__, 70516));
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
    const { idleContracts, modelsCovered } = await __webpack_require__.e(/* import() */ 516).then(__webpack_require__.bind(__webpack_require__, 70516));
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
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12577);
/* harmony import */ var _dbt_changes_reach_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93774);
/* harmony import */ var _dbt_dot_env_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73998);
/* harmony import */ var _dbt_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87155);
/* harmony import */ var _dbt_project_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97725);
/* harmony import */ var _dbt_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48586);
/* harmony import */ var _dbt_vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28005);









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
    return { cwd: host.cwd, profilesDir, target: request.target, vars: (0,_dbt_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVars */ .ux)(request.vars) };
}
async function loadRequestedProject(request, { dir }, host) {
    const manifestPath = absolute(request.manifest, host);
    const project = await (0,_dbt_project_js__WEBPACK_IMPORTED_MODULE_3__/* .loadProject */ .g)({
        ...dbtFlagsOf(request, host),
        dir,
        manifestPath,
        env: host.env,
    });
    for (const warning of project.warnings)
        host.warn(warning);
    return project;
}
/** Null where the models are named outright. */
async function requestedChanges(request, location, host) {
    const { selection } = request;
    if (selection.by !== 'git' && selection.by !== 'changes')
        return null;
    const changes = selection.by === 'git'
        ? await (0,_dbt_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitChanges */ .I)(location.repoRoot, selection.base)
        : selection.changes;
    // A project file that cannot be read is an error only once a change is known to concern it.
    const { variables: dotEnv } = await (0,_dbt_dot_env_js__WEBPACK_IMPORTED_MODULE_5__/* .readDotEnv */ .B)(host.env, host.cwd, location.dir);
    const flags = { ...dbtFlagsOf(request, host), dotEnv, artifactsDir: 'target' };
    const file = await (0,_dbt_project_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readProjectFile */ .S)(location.dir, host.env, flags).catch((error) => {
        host.warn(`Local packages and linked folders are not looked at. ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        return null;
    });
    if (file === null)
        return changes;
    const folders = [file.modelPaths, file.testPaths, file.macroPaths, file.otherPaths].flat();
    const context = { env: { ...host.env, ...file.dotEnv }, vars: file.vars };
    const reach = await (0,_dbt_changes_reach_js__WEBPACK_IMPORTED_MODULE_8__/* .findReach */ .V)(location, folders, changes, context);
    for (const warning of reach.warnings)
        host.warn(warning);
    return { ...changes, reach };
}


/***/ }),

/***/ 76284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ consumerSentences),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   IT: () => (/* binding */ changeClause),
/* harmony export */   LS: () => (/* binding */ isUncompared),
/* harmony export */   U$: () => (/* binding */ comparisonCounts),
/* harmony export */   US: () => (/* binding */ sameSentence),
/* harmony export */   ci: () => (/* binding */ modelNames),
/* harmony export */   eT: () => (/* binding */ detailSentences),
/* harmony export */   hP: () => (/* binding */ uncomparedSentences),
/* harmony export */   k1: () => (/* binding */ downstreamOf),
/* harmony export */   oB: () => (/* binding */ altersData),
/* harmony export */   ov: () => (/* binding */ downstreamSentence)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

// The comparison in sentences, for both the review and the terminal.
const MOST_COLUMNS = 4;
const MOST_TOTALS = 2;
const isChanged = ({ status }) => status === 'changed';
const isUncompared = ({ status }) => status === 'not-compared';
const withStatus = ({ columns }, status) => columns.filter((column) => column.status === status);
function columnNames(columns, most) {
    const names = columns.map(({ name }) => name);
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(names, 'column', most);
}
function modelNames(changes, most) {
    const names = changes.map(({ model_name: name }) => name);
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(names, 'model', most);
}
function shapeClauses(change) {
    const [added, removed] = [withStatus(change, 'added'), withStatus(change, 'removed')];
    const noun = ({ length }) => (length > 1 ? 'columns' : 'column');
    return [
        ...(added.length > 0 ? [`gains the ${noun(added)} ${columnNames(added)}`] : []),
        ...(removed.length > 0 ? [`loses the ${noun(removed)} ${columnNames(removed)}`] : []),
    ];
}
function rowClauses(change) {
    const [before, added, removed, modified] = [
        change.rows_before ?? 0,
        change.rows_added ?? 0,
        change.rows_removed ?? 0,
        change.rows_modified,
    ];
    // With no key, a modified row is one that went and one that came.
    const replaced = modified === null ? Math.min(added, removed) : 0;
    const amounts = [
        ['loses', removed - replaced],
        ['changes in', modified ?? replaced],
    ];
    const parts = amounts
        .filter(([, rows]) => rows > 0)
        .map(([verb, rows], at) => {
        if (at > 0)
            return `${verb} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(rows)}`;
        return rows === before && rows > 1
            ? `${verb} all ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(before, 'row')}`
            : `${verb} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(rows)} of its ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(before, 'row')}`;
    });
    const gained = added - replaced;
    if (gained === 0)
        return parts;
    return [
        ...parts,
        parts.length > 0
            ? `gains ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(gained)}`
            : `grows from ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(before)} to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(before + gained, 'row')}`,
    ];
}
const altersData = (change) => rowClauses(change).length > 0 || withStatus(change, 'retyped').length > 0;
/** Such as "`orders` loses 80 of its 100 rows", with no full stop. */
function changeClause(change) {
    const clauses = rowClauses(change);
    const said = clauses.length > 0 ? clauses : shapeClauses(change);
    return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(change.model_name)} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(said) || 'changes in its types'}`;
}
function totalClause({ column, change_percent: percent, before, after }) {
    const amount = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 2 });
    const values = before !== null && after !== null ? `from ${amount(before)} to ${amount(after)}` : null;
    if (percent === null)
        return values && `total ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(column)} goes ${values}`;
    const size = Math.abs(percent);
    const share = size < 0.1 ? 'under 0.1%' : `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(Number(size.toPrecision(size < 10 ? 2 : 3)))}%`;
    return `total ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(column)} ${percent > 0 ? 'rises' : 'falls'} ${share}${values ? `, ${values}` : ''}`;
}
function columnClause({ name, status, rows, moves, ...column }) {
    const value = (text) => (text === null ? 'null' : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(text || ' '));
    const [before, after] = [column.nulls_before ?? 0, column.nulls_after ?? 0];
    const details = [
        ...moves.map((move) => `${value(move.from)} to ${value(move.to)}: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(move.rows, 'row')}`),
        ...(before !== after ? [`nulls: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(before)} to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(after)}`] : []),
    ];
    const facts = [
        ...(status === 'retyped'
            ? [`goes from ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(column.type_before ?? '')} to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(column.type_after ?? '')}`]
            : []),
        ...(rows ? [`differs in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows, 'row')}`] : status === 'changed' ? ['differs'] : []),
    ];
    return `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(facts)}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}
function unstableSentences(change) {
    const unstable = withStatus(change, 'unstable');
    const verb = unstable.length > 1 ? 'differ' : 'differs';
    return unstable.length > 0
        ? [`Set aside: ${columnNames(unstable)}, which ${verb} from run to run.`]
        : [];
}
/** What follows `changeClause`: the columns, the totals, and what was left out. */
function detailSentences(change) {
    const columns = [...withStatus(change, 'retyped'), ...withStatus(change, 'changed')].sort((a, b) => (b.rows ?? 0) - (a.rows ?? 0));
    const shown = columns.length > MOST_COLUMNS ? columns.slice(0, MOST_COLUMNS - 1) : columns;
    const rest = columns.slice(shown.length);
    const clauses = [
        ...shown.map(columnClause),
        ...(rest.length > 0 ? [`${columnNames(rest)} differ too`] : []),
    ];
    const totals = largestTotals(change).slice(0, MOST_TOTALS);
    const shapes = shapeClauses(change);
    const hasRows = rowClauses(change).length > 0;
    const sameRows = `Its ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(change.rows_after ?? 0, 'row')} ${change.rows_after === 1 ? 'is' : 'are'} otherwise the same.`;
    return [
        ...[clauses, totals]
            .filter(({ length }) => length > 0)
            .map((some) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sentence */ .em)(some.join('; '))),
        ...(hasRows && shapes.length > 0 ? [`It ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(shapes)}.`] : []),
        ...(hasRows ? [] : [sameRows]),
        ...unstableSentences(change),
        ...(change.why ? [change.why] : []),
    ];
}
function largestTotals({ totals }) {
    const size = ({ change_percent: percent }) => Math.abs(percent ?? 0);
    return totals.toSorted((a, b) => size(b) - size(a)).flatMap((total) => totalClause(total) ?? []);
}
/** A downstream model in one sentence. */
function downstreamSentence(change) {
    const [total] = largestTotals(change);
    const changed = withStatus(change, 'changed');
    const where = !total && changed.length > 0 ? ` (${columnNames(changed, 2)})` : '';
    return `${changeClause(change)}${where}${total ? `, and its ${total}` : ''}${change.partial ? ', as far as it was compared' : ''}.`;
}
/** Such as "`orders`: the same 4,054 rows." */
function sameSentence(change) {
    const { rows_after: rows, model_name: name, why } = change;
    const same = rows === null ? 'the same SQL' : `the same ${rows === 1 ? 'row' : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rows, 'row')}`;
    const resized = withStatus(change, 'retyped')
        .slice(0, MOST_COLUMNS)
        .map((column) => `${columnClause(column)}.`);
    return [
        `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}: ${same}.`,
        ...resized,
        ...unstableSentences(change),
        ...(why ? [why] : []),
    ].join(' ');
}
function consumerSentences(changes) {
    const all = changes
        .flatMap(({ consumers }) => consumers)
        .sort((a, b) => Number(b.certain) - Number(a.certain));
    const distinct = all.filter((one, at) => all.findIndex(({ kind, name }) => kind === one.kind && name === one.name) === at);
    const listed = (certain) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(distinct
        .filter((one) => one.certain === certain)
        .map(({ kind, name, owner }) => `${kind.replace('_', ' ')} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}${owner ? ` (${owner})` : ''}`));
    return [
        listed(true) && `It reaches ${listed(true)}.`,
        listed(false) && `It may reach ${listed(false)}.`,
    ].filter(Boolean);
}
/** Each model that is not edited goes under the first edited one that it descends from. */
function downstreamOf(root, changes) {
    const rootOf = (change) => !change || change.edited
        ? change
        : rootOf(changes.find(({ model_unique_id: id }) => change.changed_parents.includes(id)));
    return changes.filter((change) => !change.edited && rootOf(change) === root);
}
/** One sentence for each reason. */
function uncomparedSentences(changes) {
    const uncompared = changes.filter(isUncompared);
    return [...new Set(uncompared.map(({ why }) => why))].map((reason) => {
        const names = modelNames(uncompared.filter(({ why }) => why === reason));
        return `${names}. ${reason ?? ''}`;
    });
}
/** Such as "data changes in 2 models"; empty where there is nothing to say. */
function comparisonCounts(changes) {
    const [changed, uncompared] = [changes.filter(isChanged), changes.filter(isUncompared)];
    const isSame = changed.length + uncompared.length === 0 &&
        changes.some(({ status }) => status === 'identical');
    return [
        changed.length > 0 && `data changes in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(changed.length, 'model')}`,
        uncompared.length > 0 && `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(uncompared.length, 'model')} not compared`,
        isSame &&
            (changes.some(({ partial }) => partial)
                ? 'no data change in the part compared'
                : 'no data change'),
    ].filter((part) => part !== false);
}


/***/ }),

/***/ 35133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ estimateRows),
/* harmony export */   k: () => (/* binding */ usageParts)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6875);


function dollars(amount) {
    if (amount === null)
        return 'unknown';
    return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 4 : 2)}`;
}
/** Rows of label and cost, the total last. */
function estimateRows(estimates) {
    const sum = (pick) => estimates.some((estimate) => pick(estimate) === null)
        ? null
        : (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(estimates, (estimate) => pick(estimate) ?? 0);
    const [draft, grade, warehouse] = [
        sum((e) => e.draft_usd),
        sum((e) => e.grade_usd),
        sum((e) => e.warehouse_usd),
    ];
    const bytes = sum((estimate) => estimate.warehouse_bytes);
    const compared = sum((estimate) => estimate.compare_bytes);
    const ofCompare = compared ? `, of which up to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(compared)} to compare` : '';
    const parts = [draft, grade, warehouse];
    const known = dollars((0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(parts, (part) => part ?? 0));
    return [
        ['Draft', dollars(draft)],
        ['Grade', dollars(grade)],
        ['Warehouse', dollars(warehouse) + (bytes ? ` (${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(bytes)}${ofCompare})` : '')],
        ['Total', parts.includes(null) ? `${known}, plus what is unknown` : known],
    ];
}
/** Who drafted, and what the run used. */
function usageParts({ usage, models, command }) {
    const parts = [];
    if (usage.llm_model !== null) {
        const tokens = `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(usage.input_tokens)} tokens in, ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(usage.output_tokens)} out`;
        const cost = usage.cost_usd === null ? 'cost unknown' : dollars(usage.cost_usd);
        const spent = usage.llm_calls === 0 ? 'no calls' : `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(usage.llm_calls, 'call')}, ${tokens}, ${cost}`;
        const cached = usage.llm_cached_replies === 0
            ? ''
            : `, ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(usage.llm_cached_replies, 'cached reply', 'cached replies')}`;
        parts.push(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(usage.llm_model)}: ${spent}${cached}`);
    }
    else if (command === 'generate' && models.length > 0) {
        parts.push('drafted by rules, with no LLM');
    }
    if (usage.warehouse !== null && usage.warehouse_queries > 0) {
        const billed = usage.bytes_billed === null ? '' : `, ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(usage.bytes_billed)} billed`;
        parts.push(`${usage.warehouse}: ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(usage.warehouse_queries, 'query', 'queries')}${billed}`);
    }
    return parts;
}


/***/ }),

/***/ 6875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ seriousDrift),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   h0: () => (/* binding */ isDropped),
/* harmony export */   jq: () => (/* binding */ wasTested),
/* harmony export */   o: () => (/* binding */ nonZeroCounts),
/* harmony export */   pn: () => (/* binding */ proposalCounts)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);

const isTest = (entry) => entry.test_type !== null;
const isDropped = (entry) => entry.tier === 'dropped';
const seriousDrift = ({ drift }) => drift.filter(({ severity }) => severity !== 'info');
function total(items, amount) {
    return items.reduce((sum, item) => sum + amount(item), 0);
}
/** Such as "2 findings", for each amount that is not zero. */
function nonZeroCounts(amounts) {
    return amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, noun));
}
/** Such as "3 tests and 2 descriptions"; empty where the patch changes nothing. */
function proposalCounts(models) {
    const entries = models.flatMap((model) => model.entries.filter((entry) => entry.in_patch));
    const tests = entries.filter(isTest).length;
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(nonZeroCounts([
        [tests, 'test'],
        [entries.length - tests, 'description'],
    ]));
}
/** Counting its rows is not enough: every test may still have run out of time or bytes. */
function wasTested({ rows, entries }) {
    const tried = entries.filter(({ reason, failures }) => failures !== null || reason === 'kept-without-evidence');
    return Boolean(rows) && (tried.length === 0 || tried.some(({ failures }) => failures !== null));
}


/***/ }),

/***/ 41881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ emptyReport)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12577);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76668);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8748);



/** The report of a run that reviewed no model. */
function emptyReport(command, errors) {
    return {
        schema_version: 1,
        signalforge_version: _core_version_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION */ .x,
        command,
        exit_tier: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .highestTier */ .ZN)(errors),
        duration_seconds: 0,
        models: [],
        data_changes: [],
        not_reviewed: [],
        breaking: [],
        impact_graph: [],
        estimates: [],
        patch_check: null,
        errors: errors.map(_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toReportedError */ .zc),
        notes: [],
        usage: {
            llm_model: null,
            llm_calls: 0,
            llm_cached_replies: 0,
            input_tokens: 0,
            output_tokens: 0,
            cost_usd: 0,
            warehouse: null,
            warehouse_queries: 0,
            bytes_billed: null,
        },
    };
}


/***/ }),

/***/ 8748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wk: () => (/* binding */ formatError),
/* harmony export */   ax: () => (/* binding */ worthShowing),
/* harmony export */   zc: () => (/* binding */ toReportedError)
/* harmony export */ });
/* harmony import */ var _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64606);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37320);


function toReportedError(error) {
    return {
        code: error.code,
        tier: error.tier,
        what: error.message,
        where: error.where,
        why: _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[error.code].why,
        fix: error.fix,
        doc: `docs/errors.md#${error.code}`,
        violations: [...error.violations],
    };
}
/** An outage that stopped twenty models is recorded for each, and shown once. */
function worthShowing(errors) {
    return [...new Map(errors.map((error) => [`${error.code} ${error.what}`, error])).values()];
}
/** The shape that scripts read from stderr. */
function formatError(error) {
    return [
        `ERROR: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(error.what)}`,
        ...error.violations.map((violation) => `  - ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(violation)}`),
        `  ↳ Remediation: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(error.fix)}`,
    ].join('\n');
}


/***/ }),

/***/ 37320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   UZ: () => (/* binding */ markdownCell),
/* harmony export */   eR: () => (/* binding */ terminalText),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

// Control characters, and the marks that reverse the direction of text.
const INVISIBLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
// GitHub finds mentions, references, links and emoji after it has removed backslashes.
const WOULD_AUTOLINK = /@(?=[\w-])|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
const MARKUP = /[\\`*[\]|~$&<>]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Text with no escape codes or control characters; line breaks stay. */
function terminalText(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(INVISIBLE, '');
}
function oneLine(text) {
    return terminalText(text).replace(/\s+/g, ' ').trim();
}
function escapeProse(prose) {
    return prose
        .replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`)
        .replace(WOULD_AUTOLINK, (trigger) => trigger + ZERO_WIDTH_SPACE);
}
function escapeSentence(text, escapeCode) {
    return oneLine(text)
        .split(/((?:`[^`]+`)+)/)
        .map((part, index) => index % 2 === 1 ? escapeCode(part.replaceAll('``', '` `')) : escapeProse(part))
        .join('')
        .replace(/^[#+=-]/, '\\$&')
        .replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}
/** One line of Markdown in which only the names marked as code are not plain text. */
function markdownText(text) {
    return escapeSentence(text, (span) => span);
}
/** A pipe ends a table cell even inside code. */
function markdownCell(text) {
    return escapeSentence(text, (span) => span.replaceAll('|', '\\|'));
}
/** A code block that its content cannot close. */
function fence(content, language) {
    const text = terminalText(content).replace(/\n$/, '');
    const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const marks = '`'.repeat(longestRun + 1);
    return `${marks}${language}\n${text}\n${marks}`;
}


/***/ }),

/***/ 7447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ headline)
/* harmony export */ });
/* harmony import */ var _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64606);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _change_sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76284);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6875);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41573);





/** Such as "2 findings" and "1 breaking change"; empty where nothing is wrong. */
function problemCounts({ models, breaking, data_changes: changes }) {
    const violated = models.flatMap((model) => model.contract_rules.filter(({ status }) => status === 'violated'));
    return (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .nonZeroCounts */ .o)([
        [(0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(changes, ({ regressions }) => regressions.length), 'regression'],
        [(0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, (model) => model.findings.length), 'finding'],
        [(0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, (model) => model.failing_tests ?? 0), 'failing test'],
        [(0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, (model) => model.concerns.length), 'concern'],
        [violated.filter(({ advisory }) => !advisory).length, 'contract violation'],
        [violated.filter(({ advisory }) => advisory).length, 'contract warning'],
        [breaking.filter((change) => change.severity === 'breaking').length, 'breaking change'],
        [models.flatMap(_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .seriousDrift */ .K).length, 'drifted column'],
    ]);
}
function outcome(report) {
    const { command, models } = report;
    if (command === 'lint')
        return 'Config and manifest are valid';
    if (command === 'estimate')
        return `Cost estimate for ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(report.estimates.length, 'model')}`;
    const problems = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWords */ .yZ)(problemCounts(report));
    const changes = report.data_changes;
    const compared = (0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .comparisonCounts */ .U$)(changes);
    // Beside a change in the data, "no findings" would read as "nothing to see".
    if (changes.some(_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq) || (models.length === 0 && compared.length > 0)) {
        const line = [problems, ...compared].filter(Boolean).join('; ');
        return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalised */ .Iu)(line);
    }
    return [findingsOutcome(models, problems), ...compared].join('; ');
}
function findingsOutcome(models, problems) {
    if (models.length === 0)
        return problems || 'No dbt model to review';
    const where = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(models.length, 'model');
    if (problems)
        return `${problems} in ${where}`;
    const untested = models.filter((model) => !(0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .wasTested */ .jq)(model)).length;
    if (untested === models.length)
        return `${where} reviewed without data`;
    return `No findings in ${untested === 0 ? where : `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(models.length - untested)} of ${where}`}`;
}
/** The run's result in one plain line. */
function headline(report) {
    const { since_previous: since } = report;
    return since ? `${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .sinceHeadline */ .rB)(since)}. ${resultLine(report)}` : resultLine(report);
}
function resultLine(report) {
    const { errors, exit_tier: tier } = report;
    const flagged = (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(report.models, (model) => model.flagged_count);
    const result = outcome(report) + (flagged > 0 ? `; ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(flagged, 'draft')} flagged` : '');
    if (tier === 0)
        return result;
    const gatesOnly = errors.every((error) => /^(gate|grade)-/.test(error.code));
    const state = gatesOnly ? 'A gate failed' : _core_error_catalogue_js__WEBPACK_IMPORTED_MODULE_4__/* .TIER_NAMES */ .I[tier];
    const hasResults = [report.models, report.breaking, report.data_changes].some(({ length }) => length > 0);
    if (!hasResults)
        return tier === 2 && !gatesOnly ? 'Wrong input' : state;
    return `${result}; ${gatesOnly ? 'a gate failed' : 'the review is incomplete'}`;
}


/***/ }),

/***/ 67107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   om: () => (/* binding */ block)
/* harmony export */ });
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78072);

/** What is cut from a review that is too long, first to last. */
const CUT_ORDER = [
    'dropped',
    'graph',
    'detail',
    'diff',
    'proposal',
    'model',
    'note',
    'problem',
    'error',
];
const SEPARATOR = '\n\n';
const sizeOf = (text) => Buffer.byteLength(text) + SEPARATOR.length;
function block(importance, text) {
    return text ? [{ importance, text }] : [];
}
function folded(summary, blocks) {
    const shared = { summary };
    return blocks.map((each) => ({ ...each, fold: shared }));
}
/** Each block of a fold is charged for its tags, since any of them may be the last one left. */
const sizeOfBlock = ({ text, fold: within }) => sizeOf(within ? (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(within.summary, text) : text);
function joinBlocks(blocks) {
    const texts = blocks.flatMap(({ text, fold: within }, at) => {
        if (!within)
            return [text];
        if (blocks[at - 1]?.fold === within)
            return [];
        const inside = blocks.filter((other) => other.fold === within).map((other) => other.text);
        return [(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(within.summary, inside.join(SEPARATOR))];
    });
    return `${texts.join(SEPARATOR)}\n`;
}
/** Cuts whole blocks, the least important and the latest first, and then ends with `notice`. */
function fitBlocks(blocks, maxBytes, notice) {
    let size = blocks.reduce((sum, each) => sum + sizeOfBlock(each), 0);
    if (size <= maxBytes)
        return joinBlocks(blocks);
    size += sizeOf(notice);
    const kept = new Set(blocks);
    const cuttable = CUT_ORDER.flatMap((importance) => blocks.filter((each) => each.importance === importance).reverse());
    // One block that could never fit must not take everything less important with it.
    const oversized = cuttable.filter(({ text }) => sizeOf(text) > maxBytes * 0.9);
    for (const each of [...oversized, ...cuttable]) {
        if (size <= maxBytes)
            break;
        if (kept.delete(each))
            size -= sizeOfBlock(each);
    }
    return joinBlocks([...kept, ...block('always', notice)]);
}


/***/ }),

/***/ 49804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ dataChangeBlocks),
/* harmony export */   WT: () => (/* binding */ causesText),
/* harmony export */   rd: () => (/* binding */ withPlaces),
/* harmony export */   wM: () => (/* binding */ downstreamText)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _change_sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76284);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37320);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67107);
/* harmony import */ var _diagrams_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3687);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78072);






const MOST_CAUSES = 4;
const MOST_DOWNSTREAM = 3;
const MOST_SAME_LINES = 3;
function withPlaces(what, location, others = []) {
    if (!location)
        return what;
    const more = others.length > 2 ? [(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'other edited line')] : others.map(_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .fileAndLine */ .CP);
    return `${what} See ${(0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .fileAndLine */ .CP)(location)}${more.length > 0 ? `, which works with ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(more)}` : ''}.`;
}
function downstreamText(root, changes) {
    const below = (0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .downstreamOf */ .k1)(root, changes);
    const changed = below.filter(_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq);
    const altered = changed.filter(_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .altersData */ .oB);
    const shown = altered.slice(0, altered.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : undefined);
    const listed = (some, one, several) => some.length > 0 ? [`${(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .modelNames */ .ci)(some)} ${some.length > 1 ? several : one}.`] : [];
    return [
        ...shown.map(_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .downstreamSentence */ .ov),
        ...listed(altered.slice(shown.length), 'changes too', 'change too'),
        ...listed(changed.filter((change) => !(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .altersData */ .oB)(change)), 'only gains or loses columns', 'only gain or lose columns'),
        ...listed(below.filter(({ status, partial }) => status === 'identical' && !partial), 'stays the same', 'stay the same'),
        ...(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .consumerSentences */ .Fo)([root, ...changed]),
    ].join(' ');
}
/** The edits behind a change, less those that a regression has already named. */
function causesText(change, changes) {
    const { causes, regressions } = change;
    const isAt = (a, b) => a?.path === b?.path && a?.line === b?.line;
    const left = causes.filter(({ location }) => !regressions.some((each) => isAt(each.location, location)));
    // An edited parent has its own lines in the review.
    const parents = changes.filter(({ edited, model_unique_id: id }) => edited && change.changed_parents.includes(id));
    const toldBy = ({ location }) => parents.find((parent) => parent.causes.some((each) => isAt(each.location, location)));
    const sources = [...new Set(left.flatMap((cause) => toldBy(cause)?.model_name ?? []))];
    const own = left.filter((cause) => !toldBy(cause));
    const idle = own.filter(({ has_effect: hasEffect }) => !hasEffect);
    const told = own.filter((cause) => idle.length < 2 || !idle.includes(cause));
    const shown = told.slice(0, MOST_CAUSES);
    return [
        sources.length > 0 && `The change in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(sources, 'model')}.`,
        ...shown.map(({ what, location, together_with: others }) => withPlaces(what, location, others)),
        told.length > shown.length &&
            `The report has ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(told.length - shown.length, 'more cause')}.`,
        idle.length > 1 && `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(idle.length, 'edit')} have no effect on today’s data.`,
    ]
        .filter(Boolean)
        .join(' ');
}
function changedText(change, changes) {
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn)([
        `🔵 **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(`${(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .changeClause */ .IT)(change)}.`)}** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .detailSentences */ .eT)(change).join(' '))}`.trim(),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .labelled */ .wW)('Cause', (0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .altersData */ .oB)(change) ? causesText(change, changes) : null),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .labelled */ .wW)('Downstream', downstreamText(change, changes)),
    ]);
}
function sameText(changes) {
    const same = changes.filter(({ edited, status, partial }) => (edited || partial) && status === 'identical');
    const plain = same.filter(({ why, columns }) => why === null && columns.length === 0);
    const folded = plain.length > MOST_SAME_LINES ? plain : [];
    const sentences = [
        ...(folded.length > 0 ? [`The same rows in ${(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .modelNames */ .ci)(folded, 8)}.`] : []),
        ...same.filter((change) => !folded.includes(change)).map(_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .sameSentence */ .US),
    ];
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn)(sentences.map((sentence) => `🟢 ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(sentence)}`));
}
function queriesText(changes) {
    const offered = changes.filter(({ edited, query_path: path }) => edited && path !== null);
    if (offered.length === 0)
        return null;
    const parts = offered.map(({ model_name: name, query, query_path: path }) => {
        const title = (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}: ${query ? 'also' : 'the query is'} in ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(path ?? '')}.`);
        return query ? `${title}\n\n${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .fence */ .EU)(query, 'sql')}` : title;
    });
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)('See the rows in your own warehouse', parts.join('\n\n'));
}
/** All of the comparison but its regressions. */
function dataChangeBlocks({ data_changes: changes }) {
    const changed = changes.filter((change) => change.edited && (0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .isChanged */ .Hq)(change) && change.regressions.length === 0);
    const gravestFirst = changed.toSorted((a, b) => Number((0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .altersData */ .oB)(b)) - Number((0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .altersData */ .oB)(a)));
    return [
        ...gravestFirst.flatMap((change) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .block */ .om)('problem', changedText(change, changes))),
        ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .block */ .om)('note', sameText(changes)),
        ...(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .uncomparedSentences */ .hP)(changes).flatMap((text) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .block */ .om)('problem', `⚪ **Not compared:** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(text)}`)),
        ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .block */ .om)('graph', (0,_diagrams_js__WEBPACK_IMPORTED_MODULE_5__/* .spreadDiagram */ .t)(changes)),
        ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .block */ .om)('dropped', queriesText(changes)),
    ];
}


/***/ }),

/***/ 90076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ renderConcern),
/* harmony export */   z: () => (/* binding */ concernTexts)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92253);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37320);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41573);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78072);




/** The sentences are the LLM's and only the count is measured, so both are labelled. */
function concernLines(concern, place = '') {
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)([
        `🟠 **The LLM’s concern: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(concern.what)}**`,
        `**Proof:** ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .proofSentence */ .U$)(concern)}`,
        `**Fix:** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(concern.fix + place)}`,
    ]);
}
function details({ id, query }) {
    const decline = `If this is as meant, list ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id)} under the model’s ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('meta.signalforge.ignore')}.`;
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)('The query', `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)(query, 'sql')}\n\n${decline}`);
}
function fixDiff({ suggestion }) {
    if (suggestion === null)
        return [];
    const { before, after } = suggestion;
    return [
        (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)([...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)].join('\n'), 'diff'),
    ];
}
/** For a comment on the line itself. Without a `suggestion` block, the fix is shown as a diff. */
function renderConcern(concern, suggestion) {
    const fix = suggestion === null ? fixDiff(concern) : [suggestion];
    return [concernLines(concern), ...fix, details(concern)].join('\n\n');
}
function concernTexts({ concerns, broken_promise: promise, model_name, }) {
    const texts = concerns.map((concern) => {
        const { location } = concern;
        const place = location ? (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .fileAndLine */ .CP)(location) : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(model_name);
        return [concernLines(concern, ` See ${place}.`), ...fixDiff(concern), details(concern)].join('\n\n');
    });
    const label = `🟡 **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(`The LLM notes, of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(model_name)}:`)}**`;
    return [...texts, ...(promise === null ? [] : [`${label} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(promise)}`])];
}


/***/ }),

/***/ 3687:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ impactDiagram),
/* harmony export */   t: () => (/* binding */ spreadDiagram)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37320);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78072);



const SPREAD_MODELS = { least: 3, most: 15 };
const MOST_IMPACT_EDGES = 25;
const NODE_STYLES = [
    'classDef changed stroke:#0969da,stroke-width:2px',
    'classDef regression stroke:#d1600a,stroke-width:3px',
    'classDef other stroke-dasharray:4',
];
const mermaidLabel = (name) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(name).replace(/[^\p{L}\p{N}_. :-]/gu, '');
/** The models that a change in the data spreads to. */
function spreadDiagram(changes) {
    const linked = changes.filter((change) => change.changed_parents.length > 0 ||
        changes.some(({ changed_parents: ids }) => ids.includes(change.model_unique_id)));
    if (linked.length < SPREAD_MODELS.least || linked.length > SPREAD_MODELS.most)
        return null;
    const exposures = [
        ...new Set(linked.flatMap(({ consumers }) => consumers.filter(({ kind }) => kind === 'exposure').map(({ name }) => name))),
    ];
    const drawn = linked.flatMap((change, at) => {
        const state = change.regressions.length > 0 ? 'regression' : change.status.replace('-', ' ');
        const style = state === 'regression' || state === 'changed' ? state : 'other';
        const parents = linked.flatMap(({ model_unique_id: id }, from) => change.changed_parents.includes(id) ? [`m${from} --> m${at}`] : []);
        const reached = change.consumers
            .filter(({ kind }) => kind === 'exposure')
            .map(({ name, certain }) => `m${at} ${certain ? '-->' : '-.->'} e${exposures.indexOf(name)}`);
        return [
            `m${at}["${mermaidLabel(change.model_name)}: ${state}"]:::${style}`,
            ...parents,
            ...reached,
        ];
    });
    const body = [
        ...exposures.map((name, at) => `e${at}(["${mermaidLabel(name)}"])`),
        ...drawn,
        ...NODE_STYLES,
    ];
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(`Where it spreads (${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(linked.length, 'model')})`, (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(['flowchart LR', ...body].join('\n  '), 'mermaid'));
}
/** What a breaking change reaches. A single edge says no more than the sentence beside it. */
function impactDiagram(edges) {
    if (edges.length < 2 || edges.length > MOST_IMPACT_EDGES)
        return null;
    const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const graph = [
        'flowchart LR',
        ...names.map((name, index) => `  n${index}["${mermaidLabel(name)}"]`),
        ...edges.map(({ from, to, certain }) => `  n${names.indexOf(from)} ${certain ? '-->' : '-. may .->'} n${names.indexOf(to)}`),
    ];
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(`What this reaches (${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(names.length, 'node')})`, (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(graph.join('\n'), 'mermaid'));
}


/***/ }),

/***/ 78072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   CP: () => (/* binding */ fileAndLine),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   oW: () => (/* binding */ firstBullets),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wW: () => (/* binding */ labelled)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37320);


const MOST_BULLETS = 20;
/** `summary` is our own words: Markdown is not rendered there. */
function fold(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function table(header, rows) {
    const line = (cells) => `| ${cells.join(' | ')} |`;
    return [
        line(header),
        line(header.map(() => '---')),
        ...rows.map((row) => line(row.map(_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownCell */ .UZ))),
    ].join('\n');
}
function bullets(sentences) {
    return sentences.map((sentence) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(sentence)}`).join('\n');
}
function firstBullets(sentences) {
    const hidden = sentences.length - MOST_BULLETS;
    return bullets([
        ...sentences.slice(0, MOST_BULLETS),
        ...(hidden > 0 ? [`and ${hidden} more`] : []),
    ]);
}
function labelled(label, sentence) {
    return sentence ? [`**${label}:** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(sentence)}`] : [];
}
/** A trailing backslash breaks the line in comments, checks and job summaries alike. */
const lines = (parts) => parts.join('\\\n');
function fileAndLine({ path, line }) {
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${path.split('/').at(-1)}:${line}`);
}


/***/ }),

/***/ 82472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ renderReview)
});

// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/costs.js
var costs = __webpack_require__(35133);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/counts.js
var counts = __webpack_require__(6875);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/errors.js
var errors = __webpack_require__(8748);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/escape.js
var report_escape = __webpack_require__(37320);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/headline.js
var headline = __webpack_require__(7447);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/sentences.js
var sentences = __webpack_require__(41573);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/blocks.js
var markdown_blocks = __webpack_require__(67107);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/changes.js
var changes = __webpack_require__(49804);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/diagrams.js
var diagrams = __webpack_require__(3687);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/elements.js
var markdown_elements = __webpack_require__(78072);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown/entries.js




function evidence(entry) {
    return [entry.why, (0,sentences/* gradeText */.Fp)(entry)].filter(Boolean).join(' ');
}
function entryTable(heading, entries) {
    return (0,markdown_elements/* table */.tp)([heading, 'Evidence'], entries.map((entry) => [entry.label, evidence(entry)]));
}
/** That it passes goes without saying, and one fault is enough to show what it is for. */
function briefEvidence(entry) {
    if (entry.reason !== 'guards' || entry.sampled)
        return evidence(entry);
    const why = entry.why
        .replace(/ ?Passes on [\d,]+ rows?\./, '')
        .replace(/, and on \d+ other faults?\.$/, '.');
    return evidence({ ...entry, why: why.trim() || entry.why });
}
/** A test with its evidence, or a description with its text, and then its id. */
function entryItem(entry, isBrief) {
    const { label, text, artifact_id: id } = entry;
    const source = isBrief ? (0,sentences/* gradeText */.Fp)(entry) : evidence(entry);
    const sentence = entry.test_type === null
        ? [`Description of ${label}${text ? `: “${text}”` : '.'}`, source].filter(Boolean).join(' ')
        : `${(0,words/* capitalised */.Iu)(label).replace(/\.$/, '')}. ${(isBrief ? briefEvidence : evidence)(entry)}`;
    return `- ${(0,report_escape/* markdownText */.p7)(sentence)} <sub>${(0,report_escape/* markdownText */.p7)((0,words/* code */.aY)(id))}</sub>`;
}
function entryList(entries) {
    return entries.map((entry) => entryItem(entry, false)).join('\n');
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown/model.js







/** What a model may show outside its fold, so that three of them fit one screen. */
const ROOM = { tests: 2, descriptions: 1, blindSpots: 1 };
const ROOM_ALONE = { tests: 6, descriptions: 3, blindSpots: 3 };
/** A longer text is read in the fold. */
const MOST_OPEN_TEXT = 240;
function part(items, summary, importance, text) {
    return items.length === 0 ? [] : [{ summary, importance, text: `**${summary}**\n\n${text()}` }];
}
function diffParts({ unified_diff: diff }, maxChars) {
    const tooLong = `The diff is too long to show; it is in ${(0,words/* code */.aY)('.signalforge/changes.patch')}.`;
    const text = diff.length > maxChars ? tooLong : (0,report_escape/* fence */.EU)(diff, 'diff');
    return diff === '' ? [] : [{ summary: 'the diff', importance: 'diff', text }];
}
function leftOutParts({ contract_rules: rules, skipped_tests: skipped }) {
    const unchecked = rules.filter((rule) => rule.status === 'unchecked');
    return [
        ...part(unchecked, `${(0,words/* count */.U9)(unchecked.length, 'contract rule')} not checked`, 'proposal', () => (0,markdown_elements/* table */.tp)(['Rule', 'Why'], unchecked.map((rule) => [rule.rule, rule.why]))),
        ...part(skipped, `${(0,words/* count */.U9)(skipped.length, 'existing test')} not run`, 'detail', () => (0,markdown_elements/* table */.tp)(['Test', 'Why'], skipped.map((test) => [(0,words/* code */.aY)(test.name), test.why]))),
    ];
}
const wasNotRun = ({ reason }) => reason === 'kept-without-evidence';
/** What fails or was asked for, then the key, then what says more than that a column is filled. */
function urgency({ reason, test_type: type, tier }) {
    if (reason === 'kept' || reason === 'declared' || tier === 'flagged')
        return 0;
    if (type === 'unique' || type === 'unique_combination')
        return 1;
    return type === 'not_null' ? 3 : 2;
}
function gradingWords(descriptions) {
    const flagged = descriptions.filter((entry) => entry.tier === 'flagged').length;
    const passed = descriptions.filter((entry) => entry.passed === true).length;
    return flagged > 0 ? `, ${flagged} flagged; ${passed} of ${passed + flagged} passed grading` : '';
}
function restOf(all, open, noun, list, more = '') {
    const rest = all.filter((each) => !open.includes(each));
    const summary = (0,words/* count */.U9)(rest.length, rest.length < all.length ? `more ${noun}` : noun) + more;
    return part(rest, summary, 'detail', () => list(rest));
}
function proposalSection(model, alone) {
    const { entries, focus } = model;
    const room = alone ? ROOM_ALONE : ROOM;
    const notRun = entries.filter(wasNotRun);
    const dropped = entries.filter(counts/* isDropped */.h0);
    const kept = entries.filter((entry) => !(0,counts/* isDropped */.h0)(entry) && !wasNotRun(entry));
    const tests = kept.filter(counts/* isTest */.Nu).sort((a, b) => urgency(a) - urgency(b));
    const descriptions = kept.filter((entry) => !(0,counts/* isTest */.Nu)(entry));
    const inFocus = ({ artifact_id: id }) => focus?.artifact_ids.includes(id) ?? true;
    const wanted = descriptions.filter(inFocus);
    const fit = wanted.length <= room.descriptions &&
        wanted.every(({ text = '' }) => text.length <= MOST_OPEN_TEXT);
    const shown = [...tests.filter(inFocus).slice(0, room.tests), ...(fit ? wanted : [])];
    const spots = (0,sentences/* blindSpotsWorthShowing */.Q0)(model);
    const shownSpots = spots
        .filter((spot) => focus?.blind_spots.includes(spot) ?? true)
        .slice(0, room.blindSpots);
    const items = [
        ...shown.map((entry) => entryItem(entry, true)),
        ...shownSpots.map((spot) => `- **Blind spot:** ${(0,report_escape/* markdownText */.p7)(spot)}`),
    ];
    return {
        open: (0,markdown_blocks/* block */.om)('proposal', items.join('\n')),
        parts: [
            ...restOf(tests, shown, 'test', entryList),
            ...restOf(descriptions, shown, 'description', entryList, gradingWords(descriptions)),
            ...restOf(spots, shownSpots, 'blind spot', markdown_elements/* bullets */.e5),
            ...part(notRun, `${notRun.length} not run`, 'dropped', () => entryList(notRun)),
            ...part(dropped, `${dropped.length} dropped`, 'dropped', () => (0,markdown_elements/* table */.tp)(['Draft', 'Verdict', 'Why'], dropped.map((entry) => [entry.label, (0,words/* code */.aY)(entry.reason ?? ''), entry.why]))),
        ],
    };
}
function auditSection({ entries }) {
    const removable = entries.filter(counts/* isDropped */.h0);
    const kept = entries.filter((entry) => !(0,counts/* isDropped */.h0)(entry));
    return {
        open: (0,markdown_blocks/* block */.om)('proposal', removable.length > 0 && entryTable('Test to remove', removable)),
        parts: part(kept, `${(0,words/* count */.U9)(kept.length, 'test')} to keep`, 'dropped', () => entryTable('Test', kept)),
    };
}
/** The author of a business rule hears why it has no test, without opening the dropped drafts. */
function declinedRules({ entries }) {
    return entries
        .filter(({ reason, why }) => reason === 'invalid' && /^No test for .* declined/.test(why))
        .map(({ why }) => why);
}
/** How the model was tested. It is worth a look only where that went wrong. */
function methodOf(model) {
    const held = model.contract_rules.filter((rule) => rule.status === 'holds').length;
    const facts = [
        (0,sentences/* testedOnSentence */.Sy)(model),
        (0,sentences/* coverageSentence */.Qc)([model]),
        model.probe.note,
        held > 0 && `${(0,words/* count */.U9)(held, 'contract rule holds', 'contract rules hold')}.`,
    ];
    return facts.filter(Boolean).join(' ');
}
/** Nothing to accept, nothing wrong and nothing left unchecked: it needs no section of its own. */
function isQuiet(model) {
    const needsReading = (entry) => {
        if (model.drafter === 'none')
            return (0,counts/* isDropped */.h0)(entry);
        // A business rule that yielded no test is dropped, and its author must hear of it.
        if ((0,counts/* isDropped */.h0)(entry))
            return entry.reason === 'invalid' && entry.test_type === 'custom_sql';
        return !wasNotRun(entry) || entry.in_patch || model.rows !== 0;
    };
    return (!model.entries.some(needsReading) &&
        model.contract_rules.every(({ status }) => status === 'holds') &&
        [
            model.findings,
            model.concerns,
            model.notes,
            model.skipped_tests,
            model.focus?.blind_spots ?? [],
        ].every(({ length }) => length === 0));
}
function quietModelsBlock(models) {
    const closing = (model) => model.drafter === 'none'
        ? [`${(0,words/* count */.U9)(model.entries.length, 'test')} to keep.`]
        : (0,sentences/* blindSpotsWorthShowing */.Q0)(model).slice(0, 1);
    const rows = models.map((model) => [
        (0,words/* code */.aY)(model.model_name),
        [methodOf(model), ...closing(model)].join(' '),
    ]);
    const summary = `${(0,words/* count */.U9)(models.length, 'model')} with nothing to change`;
    return (0,markdown_blocks/* block */.om)('model', rows.length > 0 && (0,markdown_elements/* fold */.AU)(summary, (0,markdown_elements/* table */.tp)(['Model', 'Result'], rows)));
}
/** Shows what bears on the edit, and folds the rest. A model `alone` in its review shows more. */
function modelBlocks(model, maxDiffChars, alone) {
    const section = model.drafter === 'none' ? auditSection(model) : proposalSection(model, alone);
    const parts = [...section.parts, ...leftOutParts(model), ...diffParts(model, maxDiffChars)];
    const isMethodOpen = parts.length === 0 || !model.rows || (model.probe.faults === 0 && model.probe.note !== null);
    const facts = [
        ...(isMethodOpen ? [methodOf(model)] : []),
        ...model.notes,
        ...declinedRules(model),
    ];
    const summary = (0,words/* joinWords */.yZ)(parts.map((each) => each.summary));
    return [
        ...(0,markdown_blocks/* block */.om)('model', [`#### ${(0,report_escape/* markdownText */.p7)((0,words/* code */.aY)(model.model_name))}`, (0,report_escape/* markdownText */.p7)(facts.join(' '))]
            .filter(Boolean)
            .join('\n\n')),
        ...section.open,
        ...(0,markdown_blocks/* folded */.TM)((0,words/* capitalised */.Iu)(summary), [
            ...(0,markdown_blocks/* block */.om)('detail', !isMethodOpen && (0,report_escape/* markdownText */.p7)(methodOf(model))),
            ...parts.flatMap(({ importance, text }) => (0,markdown_blocks/* block */.om)(importance, text)),
        ]),
    ];
}

// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/problems.js
var problems = __webpack_require__(38209);
// EXTERNAL MODULE: ./.cache/compiled/stages/report/markdown/regressions.js
var regressions = __webpack_require__(53207);
;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown/since-previous.js



function section(title, items) {
    return items.length === 0 ? [] : [`${title}\n\n${(0,markdown_elements/* firstBullets */.oW)(items.map(({ what }) => what))}`];
}
function sinceBlocks({ since_previous: since }) {
    if (!since)
        return [];
    return [
        ...section('🆕 **Newly failing**', since.newly_failing),
        ...section('✅ **Mended** (as the previous run reported it)', since.mended),
        ...section('**Failing before, and not rechecked**', since.not_rechecked),
        ...(0,sentences/* notNewSentences */.C5)(since),
    ].flatMap((text) => (0,markdown_blocks/* block */.om)('problem', text));
}

;// CONCATENATED MODULE: ./.cache/compiled/stages/report/markdown/index.js















const DECLINE_HINT = `To decline a proposal for good, list its id under the model’s ${(0,words/* code */.aY)('meta.signalforge.ignore')}.`;
function proposalLine({ command, models, patch_check: check }) {
    if (models.length === 0)
        return null;
    const changes = (0,counts/* proposalCounts */.pn)(models);
    const checked = (0,report_escape/* markdownText */.p7)((0,sentences/* patchCheckSentence */.GH)(check));
    if (command === 'prune-existing') {
        return changes ? `**Proposed:** remove ${changes}. ${checked}`.trimEnd() : 'No test to remove.';
    }
    const notRun = models
        .flatMap(({ entries }) => entries)
        .filter(({ in_patch, reason }) => in_patch && reason === 'kept-without-evidence').length;
    return [
        changes ? `**Proposed:** ${changes}.` : 'Nothing to add.',
        notRun > 0 && `${(0,words/* count */.U9)(notRun, 'test')} of those could not be run.`,
        (0,sentences/* coverageSentence */.Qc)(models),
        checked,
    ]
        .filter(Boolean)
        .join(' ');
}
function estimateBlocks({ estimates }) {
    const [first] = estimates;
    if (!first)
        return [];
    return (0,markdown_blocks/* block */.om)('problem', `${(0,markdown_elements/* table */.tp)(['Stage', 'Estimated cost'], (0,costs/* estimateRows */.a)(estimates))}\n\nPrices as of ${first.prices_as_of}.`);
}
function notReviewedBlocks({ not_reviewed: skipped }) {
    if (skipped.length === 0)
        return [];
    const namesByWhy = new Map();
    for (const { model, why } of skipped)
        namesByWhy.set(why, [...(namesByWhy.get(why) ?? []), (0,words/* code */.aY)(model)]);
    const list = (0,markdown_elements/* bullets */.e5)([...namesByWhy].map(([why, names]) => `${why} ${names.join(', ')}`));
    return (0,markdown_blocks/* block */.om)('note', (0,markdown_elements/* fold */.AU)(`${(0,words/* count */.U9)(skipped.length, 'model')} not reviewed`, list));
}
function modelSections(models, maxDiffChars) {
    const alone = models.length === 1;
    const quiet = alone ? [] : models.filter(isQuiet);
    return [
        ...models
            .filter((model) => !quiet.includes(model))
            .flatMap((model) => modelBlocks(model, maxDiffChars, alone)),
        ...quietModelsBlock(quiet),
    ];
}
function footer(report) {
    const usage = [`SignalForge ${report.signalforge_version}`, ...(0,costs/* usageParts */.k)(report)].join(' · ');
    const proposes = report.command === 'generate' && (0,counts/* proposalCounts */.pn)(report.models) !== '';
    return `<sub>${(0,report_escape/* markdownText */.p7)(proposes ? `${DECLINE_HINT} ${usage}` : usage)}</sub>`;
}
function renderReview(report, options) {
    const { maxChars, maxDiffChars = Infinity, summaryUrl, applyHint } = options;
    const blocks = [
        ...(0,markdown_blocks/* block */.om)('always', `### SignalForge: ${(0,report_escape/* markdownText */.p7)((0,headline/* headline */.P)(report))}`),
        ...sinceBlocks(report),
        ...(0,errors/* worthShowing */.ax)(report.errors).flatMap(problems/* errorBlock */.QK),
        ...(0,regressions/* regressionBlocks */.Au)(report),
        ...(0,problems/* problemBlocks */.OT)(report.models, report.breaking, (0,regressions/* findingsOfRegressions */.Kw)(report)),
        ...(0,changes/* dataChangeBlocks */.FJ)(report),
        ...(0,problems/* lesserBlocks */.NE)(report),
        ...estimateBlocks(report),
        ...(0,markdown_blocks/* block */.om)('always', proposalLine(report)),
        ...(0,markdown_blocks/* block */.om)('always', (0,counts/* proposalCounts */.pn)(report.models) !== '' && applyHint),
        ...report.notes.flatMap((note) => (0,markdown_blocks/* block */.om)('note', `> ${(0,report_escape/* markdownText */.p7)(note)}`)),
        ...notReviewedBlocks(report),
        ...(0,markdown_blocks/* block */.om)('graph', (0,diagrams/* impactDiagram */.i)(report.impact_graph)),
        ...modelSections(report.models, maxDiffChars),
        ...(0,markdown_blocks/* block */.om)('always', footer(report)),
    ];
    const whole = summaryUrl ? `the [job summary](${summaryUrl})` : (0,words/* code */.aY)('.signalforge/report.json');
    return (0,markdown_blocks/* fitBlocks */.U8)(blocks, maxChars, `_Shortened to fit. The rest is in ${whole}._`);
}


/***/ }),

/***/ 38209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ renderFinding),
/* harmony export */   NE: () => (/* binding */ lesserBlocks),
/* harmony export */   OT: () => (/* binding */ problemBlocks),
/* harmony export */   QK: () => (/* binding */ errorBlock)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92253);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6875);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37320);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67107);
/* harmony import */ var _concerns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90076);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78072);






function findingLines(finding, place) {
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)([
        `${finding.grain ? '🔴' : '🟠'} **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(finding.what)}**`,
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Cause', finding.cause && `${finding.cause}${place}`),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Fix', finding.cause ? finding.fix : `${finding.fix}${place}`),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Also in', finding.also_in ? `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(finding.also_in, 'model')}.` : null),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Affects', finding.impact),
    ]);
}
/** For a comment on the line itself. */
function renderFinding(finding) {
    return findingLines(finding, '');
}
function findingWithPlace(finding) {
    const { location } = finding;
    return findingLines(finding, location ? ` See ${(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .fileAndLine */ .CP)(location)}.` : '');
}
function errorBlock(error) {
    const what = `⛔ **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(error.what)}**`;
    const fix = `**Fix:** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(error.fix)} (${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(error.code)}, tier ${error.tier})`;
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .block */ .om)('error', error.violations.length === 0
        ? (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)([what, fix])
        : [what, (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .firstBullets */ .oW)(error.violations), fix].join('\n\n'));
}
function breakingText(change) {
    const label = change.severity === 'breaking' ? '🔴 **Breaking:**' : '🟡 **Changed:**';
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)([`${label} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(change.what)}`, ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Affects', change.impact)]);
}
function violationTexts(model, advisory) {
    const [mark, verb] = advisory ? ['🟡', 'misses a rule of'] : ['🔴', 'breaks'];
    return model.contract_rules
        .filter((rule) => rule.status === 'violated' && (rule.advisory ?? false) === advisory)
        .map((rule) => {
        const place = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(rule.line === null ? rule.file : `${rule.file}:${rule.line}`);
        return (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn)([
            `${mark} **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(model.model_name)} ${verb} its contract: ${rule.rule}.`)}** ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(rule.why)}`,
            ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .labelled */ .wW)('Contract', rule.owner ? `${place}, owned by ${rule.owner}` : place),
        ]);
    });
}
function driftText(model) {
    const serious = (0,_counts_js__WEBPACK_IMPORTED_MODULE_4__/* .seriousDrift */ .K)(model).map(({ what }) => what);
    const title = `🟠 **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(model.model_name)} differs from its YAML.`)}**`;
    if (serious.length === 0)
        return null;
    return serious.length === 1
        ? `${title} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(serious.join(''))}`
        : `${title}\n\n${(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(serious)}`;
}
/** All that is wrong, the gravest first. */
function problemBlocks(models, breaking, alreadyShown) {
    const findings = models
        .flatMap((model) => model.findings)
        .filter((finding) => !alreadyShown.includes(finding));
    return [
        ...findings.filter((finding) => finding.grain).map(findingWithPlace),
        ...models.flatMap((model) => violationTexts(model, false)),
        ...breaking.filter((change) => change.severity === 'breaking').map(breakingText),
        ...findings.filter((finding) => !finding.grain).map(findingWithPlace),
        ...models.flatMap(_concerns_js__WEBPACK_IMPORTED_MODULE_5__/* .concernTexts */ .z),
    ].flatMap((text) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .block */ .om)('problem', text));
}
/** What is worth knowing, and harms no data. */
function lesserBlocks({ models, breaking, data_changes: changes }) {
    // The comparison names a column that went. Only its readers would be news.
    const isTold = ({ model_unique_id: id, kind, column, impact }) => kind === 'column-removed' &&
        impact === null &&
        changes.some((change) => change.model_unique_id === id &&
            change.status === 'changed' &&
            change.columns.some(({ name, status }) => status === 'removed' && (0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(name, column ?? '')));
    return [
        ...models.map(driftText),
        ...models.flatMap((model) => violationTexts(model, true)),
        ...breaking
            .filter((change) => change.severity !== 'breaking' && !isTold(change))
            .map(breakingText),
    ].flatMap((text) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .block */ .om)('problem', text));
}


/***/ }),

/***/ 53207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ regressionBlocks),
/* harmony export */   Kw: () => (/* binding */ findingsOfRegressions),
/* harmony export */   O: () => (/* binding */ renderRegression),
/* harmony export */   hD: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92253);
/* harmony import */ var _change_sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76284);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37320);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67107);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49804);
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78072);






/** The test that fails today for the same reason. It is told with the regression, and not again. */
function findingOf(regression, change, { models }) {
    const { findings = [] } = models.find(({ model_unique_id: id }) => id === change.model_unique_id) ?? {};
    const test = { nulls: 'not_null', orphans: 'relationships' }[regression.kind];
    return findings.find(({ grain, column, artifact_id: id }) => regression.kind === 'key-repeats' || regression.kind === 'rows-repeat'
        ? grain && !id.includes('not_null')
        : test !== undefined &&
            id.includes(test) &&
            regression.columns.some((name) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, column ?? '')));
}
function findingsOfRegressions(report) {
    return report.data_changes.flatMap((change) => change.regressions.flatMap((each) => findingOf(each, change, report) ?? []));
}
function regressionLines(regression, finding, withPlace) {
    const { what, held, cause, location } = regression;
    // The finding knows which side of the join repeats. What the regression has said is left out.
    const [, join = '', repeats] = /^The (join to `[^`]+`) multiplies rows: it (.*)/.exec(finding?.cause ?? '') ?? [];
    const causes = [
        cause,
        repeats && cause?.includes(join) ? `That table ${repeats}` : finding?.cause,
    ]
        .filter(Boolean)
        .join(' ');
    return [
        `${finding?.grain ? '🔴' : '🟠'} **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(what)}**${held ? ` ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(held)}` : ''}`,
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Finding', finding?.what.replace(/^.* should have one row per .*?, but /, '') ?? null),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Cause', causes && (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .withPlaces */ .rd)(causes, withPlace ? location : null)),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Fix', finding?.cause ? finding.fix : null),
    ];
}
/** For a comment on the line that causes it. */
function renderRegression(regression, change, report) {
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)([
        ...regressionLines(regression, findingOf(regression, change, report), false),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Downstream', (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .downstreamText */ .wM)(change, report.data_changes)),
    ]);
}
function regressedText(change, report) {
    const { regressions } = change;
    const saysRows = regressions.some(({ kind }) => kind === 'emptied' || kind === 'rows-lost');
    const isSaid = saysRows && !change.rows_added && !change.rows_modified;
    const details = [...(isSaid ? [] : [`${(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .changeClause */ .IT)(change)}.`]), ...(0,_change_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .detailSentences */ .eT)(change)];
    return (0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)([
        ...regressions.flatMap((each) => regressionLines(each, findingOf(each, change, report), true)),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Change', change.edited ? details.join(' ') : null),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Other edits', change.edited ? (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .causesText */ .WT)(change, report.data_changes) : null),
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_2__/* .labelled */ .wW)('Downstream', (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .downstreamText */ .wM)(change, report.data_changes)),
    ]);
}
function regressionBlocks(report) {
    return report.data_changes
        .filter(({ regressions }) => regressions.length > 0)
        .flatMap((change) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .block */ .om)('problem', regressedText(change, report)));
}


/***/ }),

/***/ 41573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ notNewSentences),
/* harmony export */   Fp: () => (/* binding */ gradeText),
/* harmony export */   GH: () => (/* binding */ patchCheckSentence),
/* harmony export */   Q0: () => (/* binding */ blindSpotsWorthShowing),
/* harmony export */   Qc: () => (/* binding */ coverageSentence),
/* harmony export */   Sy: () => (/* binding */ testedOnSentence),
/* harmony export */   U$: () => (/* binding */ proofSentence),
/* harmony export */   rB: () => (/* binding */ sinceHeadline)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92253);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6875);


// What the review and the terminal both say, apart from the comparison.
function coverageSentence(models) {
    const faults = (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, ({ probe }) => probe.faults);
    if (faults === 0)
        return null;
    const before = (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, ({ probe }) => probe.caught_before);
    const after = (0,_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .total */ .X5)(models, ({ probe }) => probe.caught_after);
    const today = `Today’s tests catch ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(before)} of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(faults, 'simulated fault')}`;
    return after === before ? `${today}.` : `${today}; with the proposal, ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(after)}.`;
}
/** While the key is broken, so are the tests that would close most blind spots. */
function blindSpotsWorthShowing({ findings, probe }) {
    return findings.some((finding) => finding.grain) ? [] : probe.blind_spots;
}
const TESTED_ON = {
    relation: 'the built relation',
    deferred: 'the production relation',
    'compiled-sql': 'the compiled SQL',
    nowhere: '',
};
function testedOnSentence(model) {
    if (model.tested_on === 'nowhere' || model.rows === null)
        return 'Not tested against data.';
    return `Tested on ${TESTED_ON[model.tested_on]} (${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(model.rows, 'row')}).`;
}
function gradeText({ score, passed, grade_why: why }) {
    if (score === null)
        return why === null ? null : `Ungraded: ${why}`;
    return passed === false ? `Flagged, score ${score.toFixed(2)}${why ? `: ${why}` : ''}` : null;
}
function proofSentence({ rows, suggestion }) {
    const fixed = suggestion ? ', and none when the model is re-run with the fix' : '';
    return `Its query returns ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rows, 'row')}${fixed}.`;
}
/** Empty where nothing is proposed. */
function patchCheckSentence(check) {
    if (!check)
        return '';
    return check.status === 'parsed'
        ? `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('dbt parse')} accepts the patch.`
        : `The patch was not checked by ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('dbt parse')}: ${check.why}.`;
}
/** Such as "1 newly failing and 2 mended since the previous run". */
function sinceHeadline({ newly_failing: fresh, mended }) {
    const parts = [
        ...(fresh.length > 0 ? [`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(fresh.length)} newly failing`] : []),
        ...(mended.length > 0 ? [`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(mended.length)} mended`] : []),
    ];
    return `${parts.join(' and ') || 'Nothing new'} since the previous run`;
}
const notNewSentences = ({ still_failing: still }) => still === 0 ? [] : [`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(still, 'problem is', 'problems are')} not new.`];


/***/ })

};
