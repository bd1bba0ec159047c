import type { BreakingChange } from '../../../core/types/report.ts';

/** A difference from the base, before its severity and impact are known. */
export type Change = Pick<BreakingChange, 'kind' | 'column' | 'what'>;
