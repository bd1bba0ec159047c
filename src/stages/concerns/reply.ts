import { z } from 'zod';

const claimItem = z.object({
  line: z.int(),
  code: z.string(),
  what: z.string(),
  query: z.string(),
  columns: z.array(z.string()),
  fix: z.string(),
  replacement: z.string().optional(),
});

const promiseItem = z.object({ quote: z.string(), measured: z.string() });

export const replyFormat = z.object({
  concerns: z.array(claimItem),
  broken_promise: promiseItem.optional(),
});

/** An item that cannot be read is null, and costs only itself. */
export const replyEnvelope = z.object({
  concerns: z.array(claimItem.nullable().catch(null)),
  broken_promise: promiseItem.optional().catch(undefined),
});

/** A concern as the LLM states it, before any proof. */
export type Claim = z.infer<typeof claimItem>;
export type Reply = z.infer<typeof replyEnvelope>;
