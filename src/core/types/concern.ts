import { z } from 'zod';
import { locationSchema } from './data-change.ts';

export const concernSchema = z.object({
  id: z.string().describe('Declines it, under `meta.signalforge.ignore`.'),
  what: z.string().describe('In the LLM’s words, as is `fix`.'),
  fix: z.string(),
  location: locationSchema.nullable(),
  rows: z.int().positive().describe('How many rows its query returned.'),
  columns: z.array(z.string()).describe('Those whose values it disputes.'),
  query: z.string().describe('Selects the wrong rows. It runs as a dbt test or analysis.'),
  suggestion: z
    .object({ before: z.array(z.string()), after: z.array(z.string()) })
    .nullable()
    .describe('Whole lines from `location` on. With them replaced, the query returned no row.'),
});

export type Concern = z.infer<typeof concernSchema>;
