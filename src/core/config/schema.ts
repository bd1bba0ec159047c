import { z } from 'zod';
import { PROVIDER_NAMES } from '../types/llm.ts';
import { TEST_TYPES } from '../types/tests.ts';

export const SAFETY_MODES = ['schema-only', 'aggregate-only', 'sample'] as const;

const share = z.number().min(0).max(1);
const positiveInt = z.int().positive();
const wholeNumber = z.int().min(0);
const seconds = z.number().positive();
const text = z.string().min(1);
const provider = z.enum(['auto', ...PROVIDER_NAMES, 'rules']);
const effort = z.enum(['low', 'medium', 'high', 'none']);
const cacheTtl = z.enum(['5m', '1h']);

const redact = z
  .strictObject({
    extend: z
      .array(text)
      .optional()
      .describe('Name patterns to add, such as `*_salary`. Case is ignored.'),
    replace: z
      .array(text)
      .optional()
      .describe('Name patterns to use instead of the built-in ones.'),
  })
  .refine(({ extend, replace }) => !extend || !replace, 'takes `extend` or `replace`, not both');

const safety = z.strictObject({
  mode: z
    .enum(SAFETY_MODES)
    .default('schema-only')
    .describe('How much of the data may reach the LLM or the pull request.'),
  sample_size: positiveInt.default(100).describe('Rows sent to the LLM in `sample` mode.'),
  audit_path: text
    .optional()
    .describe(
      'Where to write `audit.jsonl`, relative to the project. The other audits go beside it.',
    ),
  redact: redact.prefault({}).describe('Which column names are sensitive.'),
});

const llm = z.strictObject({
  provider: provider
    .default('auto')
    .describe('`rules` uses no LLM. `auto` means `anthropic` if its key is set, or else `rules`.'),
  // Left unset, so that another provider can tell that no model was chosen.
  model: text.optional().meta({
    default: 'claude-sonnet-5-5',
    description: 'The model that drafts. Each other provider has a default of its own.',
  }),
  effort: effort
    .optional()
    .describe(
      'Reasoning effort. Defaults to `medium` for models known to support it. `none` sends no setting.',
    ),
  timeout_seconds: seconds.default(600).describe('The longest that one reply may take.'),
  max_output_tokens: positiveInt.default(16000).describe('The most tokens in one reply.'),
  cache_ttl: cacheTtl.default('5m').describe('How long Claude keeps the cached start of a prompt.'),
  max_retries_429: wholeNumber.default(3).describe('Retries after a rate limit.'),
  max_retries_5xx: wholeNumber.default(1).describe('Retries after a server error.'),
  max_retries_conn: wholeNumber.default(1).describe('Retries after a failed connection.'),
  concerns: z
    .boolean()
    .default(true)
    .describe('Ask the LLM for bugs, and post those that a query proves.'),
  exclude_tests: z.array(z.enum(TEST_TYPES)).default([]).describe('Test types never to propose.'),
  max_cost_usd: z
    .number()
    .min(0)
    .optional()
    .describe('The most that a run may spend on LLM calls, in US dollars.'),
});

/** Warehouses disagree on whether the day or the month comes first. */
const AMBIGUOUS_DATE = /^\d\d?[./-]\d\d?[./-]\d{4}\b/;

const partitionFilter = z.strictObject({
  column: text.describe('The column to filter on.'),
  op: z.enum(['=', '!=', '>', '>=', '<', '<=']).describe('How the column is compared.'),
  value: z
    .union([z.string(), z.number()])
    .refine((value) => !AMBIGUOUS_DATE.test(String(value)), 'must give a date as YYYY-MM-DD')
    .describe('The date, text or number to compare with.'),
});

const prune = z.strictObject({
  enabled: z
    .boolean()
    .default(true)
    .describe('Run drafted tests in the warehouse. When off, every test is `kept-uncertain`.'),
  keep: z
    .enum(['guards', 'failing'])
    .default('guards')
    .describe(
      '`guards` also keeps passing tests that catch a fault. `failing` keeps only tests that fail today.',
    ),
  scope: z
    .enum(['auto', 'sample', 'full'])
    .default('auto')
    .describe('Which rows to test. `auto` uses a sample only if reading every row takes too long.'),
  sample_strategy: z
    .enum(['materialised', 'oneshot'])
    .default('materialised')
    .describe('Keep the sample in a temporary table, or take it afresh in each query.'),
  sample_size: positiveInt.default(100000).describe('Rows in a sample.'),
  test_timeout_seconds: seconds.default(30).describe('The longest that one query may run.'),
  total_budget_seconds: seconds
    .default(600)
    .describe('Time for running tests. Tests not run in time are `kept-uncertain`.'),
  max_failure_rate: share
    .default(0.1)
    .describe(
      'A drafted test that fails on more than this share of rows is dropped as a wrong guess.',
    ),
  trusted_models: z
    .array(text)
    .default([])
    .describe('Models known to be clean: a drafted test that fails on one is dropped.'),
  partition_filter: partitionFilter
    .optional()
    .describe('Test only the rows that meet this condition.'),
  capture_failure_rows: wholeNumber
    .default(0)
    .describe(
      'How many failing rows of each drafted test to save in `prune.jsonl`. Not for custom SQL.',
    ),
  min_kept_rate_warn: share
    .optional()
    .describe('Warn if a model keeps no more than this share of its drafted tests.'),
});

const probe = z.strictObject({
  enabled: z.boolean().default(true).describe('Simulate faults, to see which tests catch them.'),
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

const compare = z.strictObject({
  enabled: z.boolean().default(true).describe('Run the old and new SQL, and count what differs.'),
  max_downstream: wholeNumber.default(10).describe('The most downstream models to compare.'),
  ignore_columns: z
    .array(text)
    .default([])
    .describe(
      'Columns to leave out, as `column` or `model.column`. `*` is a wildcard, and case is ignored.',
    ),
  total_budget_seconds: seconds
    .default(300)
    .describe('Time for compiling the old SQL and comparing.'),
  max_bytes: positiveInt
    .default(100_000_000_000)
    .describe('The most bytes that comparing may bill in one run, on BigQuery.'),
});

const rubric = z
  .array(
    z.strictObject({
      id: text.describe('A short name for the criterion.'),
      criterion: text.describe('What the grader is asked.'),
    }),
  )
  .min(1)
  .refine((items) => new Set(items.map(({ id }) => id)).size === items.length, 'repeats an `id`');

const likeLlm = (key: string): string => `Overrides \`llm.${key}\` for grading.`;

const capOn = (unit: string): string =>
  `The most ${unit} to spend on grading one model. The rest stays ungraded.`;

const grade = z.strictObject({
  provider: provider.optional().describe(likeLlm('provider')),
  model: text
    .optional()
    .describe('The model that grades. Defaults to `llm.model`, unless the providers differ.'),
  effort: effort.optional().describe('Reasoning effort for grading. Defaults to `low`.'),
  rubric: rubric
    .optional()
    .describe('Criteria in place of `clarity`, `consistency`, `rationale` and `no-redundant`.'),
  min_pass_rate: share.default(0.7).describe('The share of grades that must pass.'),
  min_mean_score: share.default(0.5).describe('The lowest acceptable mean score.'),
  fail_on_below_threshold: z
    .boolean()
    .default(false)
    .describe('Exit with 2 if either of those two thresholds is missed.'),
  total_budget_seconds: seconds.default(300).describe('Time for grading.'),
  max_grade_calls: wholeNumber.optional().describe(capOn('calls')),
  max_grade_tokens: wholeNumber.optional().describe(capOn('tokens, in and out,')),
  max_grade_cost_usd: z.number().min(0).optional().describe(capOn('US dollars')),
  max_concurrent_calls: positiveInt.default(8).describe('The most LLM calls in flight at once.'),
  max_output_tokens: positiveInt.optional().describe(likeLlm('max_output_tokens')),
  cache_ttl: cacheTtl.optional().describe(likeLlm('cache_ttl')),
  max_retries_429: wholeNumber.optional().describe(likeLlm('max_retries_429')),
  max_retries_5xx: wholeNumber.optional().describe(likeLlm('max_retries_5xx')),
  max_retries_conn: wholeNumber.optional().describe(likeLlm('max_retries_conn')),
});

const diff = z.strictObject({
  context_lines: wholeNumber.default(3).describe('Unchanged lines around each change.'),
  max_why_chars: positiveInt.default(300).describe('The longest explanation of a verdict.'),
  markdown_max_diff_chars: positiveInt
    .default(60000)
    .describe('The longest diff shown in Markdown.'),
  existing_schema_size_limit_bytes: positiveInt
    .default(10_485_760)
    .describe('The largest YAML file that is edited.'),
  render_kind: z
    .enum(['ansi', 'markdown', 'json'])
    .default('ansi')
    .describe('What the command line prints without `--format`.'),
  failing_test_severity: z
    .enum(['warn', 'error'])
    .default('warn')
    .describe('The severity given to a proposed test that fails today.'),
});

const gate = z.strictObject({
  regressions: z
    .boolean()
    .default(false)
    .describe(
      'Fail on a regression, unless the pull request has the label `signalforge:intended`.',
    ),
  findings: z.boolean().default(false).describe('Fail if a test fails on today’s data.'),
  concerns: z.boolean().default(false).describe('Fail on a concern that the LLM has proved.'),
  drift: z.boolean().default(false).describe('Fail if the YAML and the built model disagree.'),
  breaking: z
    .boolean()
    .default(false)
    .describe('Fail on a breaking change. Needs the base branch’s manifest.'),
  contracts: z.boolean().default(true).describe('Fail if a contract rule is violated.'),
  min_fault_coverage: share
    .default(0)
    .describe('Fail if a model’s tests catch less than this share of its simulated faults.'),
});

/** The JSON Schema and the tables of docs/reference/configuration.md are generated from this. */
export const configSchema = z.strictObject({
  safety: safety.prefault({}).describe('What may leave the warehouse.'),
  compare: compare.prefault({}).describe('What the change does to the data.'),
  llm: llm.prefault({}).describe('Drafting tests and descriptions.'),
  prune: prune.prefault({}).describe('Running the drafted tests, and choosing which to keep.'),
  probe: probe.prefault({}).describe('Simulated faults.'),
  grade: grade.prefault({}).describe('Grading the drafted text.'),
  diff: diff.prefault({}).describe('How the proposal is written and shown.'),
  gate: gate.prefault({}).describe('Which problems fail the run, with exit code 2.'),
});

export type Config = z.infer<typeof configSchema>;
