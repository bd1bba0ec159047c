import { z } from 'zod';

const count = z.int().min(0);

export const locationSchema = z.object({
  path: z.string().describe('Relative to the repository’s root.'),
  line: z.int().positive().describe('In the checked-out file.'),
  text: z.string().describe('That line, to find it again in another commit.'),
});

const columnSchema = z.object({
  name: z.string(),
  status: z.enum(['changed', 'added', 'removed', 'retyped', 'unstable']),
  rows: count.nullable().describe('Matched rows in which it differs. Null with no key.'),
  nulls_before: count.nullable(),
  nulls_after: count.nullable(),
  type_before: z.string().nullable(),
  type_after: z.string().nullable(),
  moves: z
    .array(z.object({ from: z.string().nullable(), to: z.string().nullable(), rows: count }))
    .describe('Rows that went from one category to another. Empty in `schema-only` mode.'),
});

const totalSchema = z.object({
  column: z.string(),
  change_percent: z.number().nullable().describe('Null where the total was zero.'),
  before: z.number().nullable().describe('Null in `schema-only` mode.'),
  after: z.number().nullable(),
});

const causeSchema = z.object({
  what: z.string(),
  location: locationSchema.nullable(),
  has_effect: z.boolean().describe('False for an edit with no effect on today’s data.'),
  together_with: z.array(locationSchema).describe('Further edits that it works only with.'),
});

const regressionSchema = z.object({
  kind: z.enum(['emptied', 'key-repeats', 'rows-lost', 'rows-repeat', 'nulls', 'total', 'orphans']),
  what: z.string(),
  held: z.string().nullable().describe('What held on the base, where `what` does not say.'),
  cause: z.string().nullable(),
  location: locationSchema.nullable(),
  columns: z.array(z.string()),
});

const consumerSchema = z.object({
  kind: z
    .string()
    .describe(
      '`exposure`, `metric`, `semantic_model`, or the catalog’s word, such as `dashboard`.',
    ),
  name: z.string(),
  owner: z.string().nullable(),
  certain: z.boolean().describe('False where a model on the way was not compared.'),
});

export const dataChangeSchema = z.object({
  model_unique_id: z.string(),
  model_name: z.string(),
  model_path: z.string().describe('Relative to the repository’s root.'),
  edited: z.boolean().describe('False for a model that is only downstream of an edit.'),
  status: z.enum(['identical', 'changed', 'new', 'not-compared']),
  why: z.string().nullable().describe('Why it was not compared, or what the result leaves out.'),
  partial: z.boolean().describe('Only a sample, or only part of the edit, was compared.'),
  key: z.array(z.string()).describe('Empty where the sides were compared as bags of rows.'),
  rows_before: count.nullable(),
  rows_after: count.nullable(),
  rows_added: count.nullable(),
  rows_removed: count.nullable(),
  rows_modified: count.nullable().describe('Null with no key.'),
  columns: z.array(columnSchema).describe('Those that differ, or that were set aside.'),
  totals: z.array(totalSchema).describe('Those that moved, and that may be shown.'),
  causes: z.array(causeSchema),
  regressions: z.array(regressionSchema),
  changed_parents: z.array(z.string()).describe('The unique ids of those that it reads.'),
  consumers: z.array(consumerSchema).describe('What reads it from outside the models.'),
  query: z.string().nullable().describe('Selects the rows that differ, where it may be shown.'),
  query_path: z.string().nullable().describe('Where that query is, relative to the project.'),
});

export type DataChange = z.infer<typeof dataChangeSchema>;
export type ColumnChange = z.infer<typeof columnSchema>;
export type Total = z.infer<typeof totalSchema>;
export type Cause = z.infer<typeof causeSchema>;
export type Regression = z.infer<typeof regressionSchema>;
export type Location = z.infer<typeof locationSchema>;
