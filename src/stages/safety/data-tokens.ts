import type { Config } from '../../core/config/schema.ts';

const TOKENS_A_COLUMN_OF_AGGREGATES = 40;
const TOKENS_A_SAMPLED_VALUE = 6;

/** What the data would add to the draft's prompts. Reading it to find out could be billed. */
export function dataTokens(columns: number, { mode, sample_size: rows }: Config['safety']): number {
  if (mode === 'schema-only') return 0;
  return (
    columns *
    (TOKENS_A_COLUMN_OF_AGGREGATES + (mode === 'sample' ? rows * TOKENS_A_SAMPLED_VALUE : 0))
  );
}
