import { z } from 'zod';
import { concernSchema } from './concern.ts';
import { PROVIDER_NAMES } from './llm.ts';
import { patchCheckSchema } from './patch-check.ts';
import { dataChangeSchema, locationSchema } from './data-change.ts';
import { TEST_TYPES } from './tests.ts';

const tier = z.literal([0, 1, 2, 3]);
const count = z.int().min(0);

const reason = z.enum([
  'kept',
  'guards',
  'declared',
  'kept-without-evidence',
  'always-passes',
  'redundant',
  'contradicted',
  'failed-on-known-clean-data',
  'requires-future-data',
  'invalid',
]);

const errorSchema = z.object({
  code: z.string(),
  tier,
  what: z.string(),
  where: z.string().nullable(),
  why: z.string(),
  fix: z.string(),
  doc: z.string(),
  violations: z.array(z.string()),
});

const entrySchema = z.object({
  artifact_id: z.string(),
  test_type: z
    .string()
    .nullable()
    .describe(`${TEST_TYPES.join(', ')}, or an existing test’s macro. Null for a description.`),
  column: z.string().nullable(),
  label: z.string().describe('The artifact in words.'),
  text: z.string().optional().describe('What a description says.'),
  author: z.enum(['rules', 'llm', 'project']),
  tier: z.enum(['kept', 'kept-uncertain', 'dropped', 'flagged']),
  reason: reason.nullable().describe('Null for a description that is kept.'),
  drop_reason: reason.nullable(),
  failures: count.nullable().describe('The number that `dbt test` would report.'),
  sampled: z.boolean(),
  in_patch: z.boolean().describe('The patch adds it or, for `prune-existing`, removes it.'),
  why: z.string(),
  score: z.number().nullable(),
  passed: z.boolean().nullable(),
  grade_why: z.string().nullable().describe('Why a criterion failed, or why it was not graded.'),
});

const findingSchema = z.object({
  artifact_id: z.string(),
  grain: z.boolean().describe('The model’s key does not hold.'),
  column: z.string().nullable(),
  what: z.string(),
  cause: z.string().nullable(),
  fix: z.string(),
  location: locationSchema.nullable(),
  impact: z.string().nullable().describe('Who reads the column, in one sentence.'),
  also_in: z.array(z.string()).optional().describe('Other models in which the same cause shows.'),
});

const driftSchema = z.object({
  severity: z.enum(['critical', 'warning', 'info']),
  column: z.string(),
  what: z.string(),
});

const breakingSchema = z.object({
  model_unique_id: z.string(),
  kind: z.enum([
    'column-removed',
    'column-renamed',
    'column-retyped',
    'model-removed',
    'test-removed',
    'test-weakened',
  ]),
  severity: z.enum(['breaking', 'warning']).describe('Only `breaking` trips the gate.'),
  column: z.string().nullable(),
  what: z.string(),
  impact: z.string().nullable(),
});

const contractRuleSchema = z.object({
  file: z.string(),
  line: z.int().positive().nullable(),
  column: z.string().nullable(),
  rule: z.string(),
  status: z.enum(['holds', 'violated', 'unchecked']),
  why: z.string(),
  owner: z.string().nullable(),
  advisory: z
    .boolean()
    .optional()
    .describe('Its contract asks only for a warning: it trips no gate.'),
});

const modelReportSchema = z.object({
  schema_version: z.literal(1),
  signalforge_version: z.string(),
  model_unique_id: z.string(),
  model_name: z.string(),
  model_path: z.string().describe('Relative to the repository’s root.'),
  run_id: z.string(),
  duration_seconds: z.number(),
  drafter: z.enum(['rules', ...PROVIDER_NAMES, 'none']),
  tested_on: z.enum(['relation', 'deferred', 'compiled-sql', 'nowhere']),
  rows: count.nullable(),
  schema_path: z.string().nullable().describe('The YAML file, relative to the project.'),
  proposed_yaml: z.string(),
  existing_yaml: z.string().nullable(),
  has_existing_schema: z.boolean(),
  unified_diff: z.string(),
  proposed_test_files: z.array(z.object({ path: z.string(), sql: z.string() })),
  kept_count: count,
  kept_uncertain_count: count,
  dropped_count: count,
  flagged_count: count,
  entries: z.array(entrySchema),
  focus: z
    .object({ artifact_ids: z.array(z.string()), blind_spots: z.array(z.string()) })
    .optional()
    .describe('What concerns the edit. Absent where the model is new, or the run has no base.'),
  findings: z.array(findingSchema),
  failing_tests: count
    .optional()
    .describe('The project’s own tests that fail or warn today, and are no finding.'),
  own_tests: z
    .array(entrySchema.pick({ artifact_id: true, label: true, failures: true }))
    .optional()
    .describe('The project’s own tests that `generate` ran.'),
  concerns: z.array(concernSchema).describe('What the LLM thinks is wrong, and has proved.'),
  concerns_checked: z
    .boolean()
    .describe('False where the LLM was not asked, or some concern could not be tried.'),
  broken_promise: z
    .string()
    .nullable()
    .describe('Where the LLM sees the data change contradict the pull request’s words.'),
  skipped_tests: z.array(z.object({ name: z.string(), reason: z.string(), why: z.string() })),
  probe: z.object({
    faults: count,
    caught_before: count,
    caught_after: count,
    blind_spots: z.array(z.string()),
    note: z.string().nullable(),
  }),
  drift: z.array(driftSchema),
  contract_rules: z.array(contractRuleSchema),
  notes: z.array(z.string()),
});

const estimateSchema = z.object({
  model_unique_id: z.string(),
  draft_usd: z.number().nullable().describe('Null where unknown.'),
  grade_usd: z.number().nullable(),
  warehouse_bytes: count.nullable(),
  warehouse_usd: z.number().nullable(),
  compare_bytes: count
    .nullable()
    .default(null)
    .describe('The comparison’s part of `warehouse_bytes`.'),
  prices_as_of: z.string(),
});

const problemsSchema = z.array(z.object({ model_unique_id: z.string(), what: z.string() }));

const sincePreviousSchema = z.object({
  newly_failing: problemsSchema,
  mended: problemsSchema.describe('In the previous report’s words.'),
  not_rechecked: problemsSchema.describe('Failed before; this run does not show it to hold.'),
  still_failing: count,
});

export const reportSchema = z.object({
  schema_version: z.literal(1),
  signalforge_version: z.string(),
  command: z.enum(['generate', 'prune-existing', 'estimate', 'lint']),
  exit_tier: tier,
  duration_seconds: z.number(),
  models: z.array(modelReportSchema),
  data_changes: z.array(dataChangeSchema).default([]),
  not_reviewed: z.array(z.object({ model: z.string(), why: z.string() })),
  breaking: z.array(breakingSchema),
  impact_graph: z.array(z.object({ from: z.string(), to: z.string(), certain: z.boolean() })),
  estimates: z.array(estimateSchema),
  since_previous: sincePreviousSchema.optional().describe('Only with `--previous`.'),
  patch_check: patchCheckSchema
    .nullable()
    .default(null)
    .describe('Whether `dbt parse` has accepted the patch. Null where nothing is proposed.'),
  errors: z.array(errorSchema),
  notes: z.array(z.string()),
  usage: z.object({
    llm_model: z.string().nullable().describe('Null where no LLM was in use.'),
    llm_calls: count,
    llm_cached_replies: count,
    input_tokens: count,
    output_tokens: count,
    cost_usd: z.number().nullable(),
    warehouse: z.string().nullable(),
    warehouse_queries: count,
    bytes_billed: count.nullable(),
  }),
});

export type Report = z.infer<typeof reportSchema>;
export type ModelReport = z.infer<typeof modelReportSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type Finding = z.infer<typeof findingSchema>;
export type Drift = z.infer<typeof driftSchema>;
export type BreakingChange = z.infer<typeof breakingSchema>;
export type ContractRuleResult = z.infer<typeof contractRuleSchema>;
export type SincePrevious = z.infer<typeof sincePreviousSchema>;
export type Estimate = z.infer<typeof estimateSchema>;
export type ReportedError = z.infer<typeof errorSchema>;
export type Reason = z.infer<typeof reason>;
