import { z } from 'zod';

export const patchCheckSchema = z.object({
  status: z.enum(['parsed', 'not-checked']),
  why: z.string().nullable().describe('Why it was not checked.'),
});

/** Whether dbt has parsed the project with the patch in it. */
export type PatchCheck = z.infer<typeof patchCheckSchema>;
