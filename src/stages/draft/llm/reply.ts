import { z } from 'zod';
import { METHODS, PERIODS, SEASONALITIES } from '../../../core/types/volume.ts';

const common = { why: z.string(), answers: z.int().optional() };
const column = z.string();

const testItem = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['not_null', 'unique']), column, ...common }),
  z.object({ type: z.literal('accepted_values'), column, values: z.array(z.string()), ...common }),
  z.object({ type: z.literal('relationships'), column, to: z.string(), field: column, ...common }),
  z.object({ type: z.literal('unique_combination'), columns: z.array(column), ...common }),
  z.object({
    type: z.literal('row_count_between'),
    min: z.int().nullable(),
    max: z.int().nullable(),
    ...common,
  }),
  z.object({
    type: z.literal('row_count_anomaly_by_period'),
    date_column: column,
    period: z.enum(PERIODS).optional(),
    lookback_periods: z.int().optional(),
    method: z.enum(METHODS).optional(),
    seasonality: z.enum(SEASONALITIES).optional(),
    threshold: z.number().optional(),
    min_samples_per_bucket: z.int().optional(),
    where: z.string().optional(),
    ...common,
  }),
  z.object({
    type: z.literal('custom_sql'),
    name: z.string(),
    column: column.optional().describe('The one column that it is about, if there is one.'),
    asserts: z.string(),
    sql: z.string(),
    ...common,
  }),
]);

export const docItem = z.object({ column, text: z.string() });
export const declinedItem = z.object({
  id: z.int(),
  why: z.string(),
  covered: z.boolean().optional(),
});

export const replyFormat = z.object({
  model_description: z.string().describe('Empty unless asked for.'),
  grain: z.array(column),
  descriptions: z.array(docItem),
  tests: z.array(testItem),
  declined: z.array(declinedItem),
});

export const docsFormat = replyFormat.pick({ model_description: true, descriptions: true });

const items = z.array(z.unknown());

/** Leaves the items unread, so that a bad one costs only itself. */
export const replyEnvelope = z.object({
  model_description: z.string().catch(''),
  grain: z.array(column).catch([]),
  descriptions: items,
  tests: items.default([]),
  declined: items.catch([]),
});

/** What can still be said of a test that is otherwise unreadable. */
export const testHeading = z
  .looseObject({
    // The API does not promise the case of an enum's value.
    type: z.string().toLowerCase().catch(''),
    column: column.optional().catch(undefined),
    answers: z.int().optional().catch(undefined),
  })
  .catch({ type: '' });

export function readTestItem(raw: unknown): TestItem | null {
  return testItem.safeParse(testHeading.parse(raw)).data ?? null;
}

export type TestItem = z.infer<typeof testItem>;
export type DraftReply = z.infer<typeof replyEnvelope>;
