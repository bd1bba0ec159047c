import type { Config } from '../../core/config/schema.ts';
import { once } from '../../core/lazy.ts';
import type { Briefing, DataStatistics } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Warehouse } from '../../core/types/warehouse.ts';
import { businessRules } from './business-rules.ts';
import { policyFor, type Policy } from './policy.ts';
import { sensitiveColumns } from './sensitivity.ts';
import { skippedColumns } from './signals.ts';
import { statisticsForDraft } from './statistics.ts';

interface SafetyRequest {
  readonly config: Config;
  readonly warehouse: Warehouse | null;
  readonly warnOnce: (message: string) => void;
}

/** What the other stages may do with one model. The functions are costly, and work on first use. */
export interface Clearance {
  /** The `Column.name`s that `skip_draft` leaves out. */
  readonly skippedColumns: ReadonlySet<string>;
  readonly businessRules: Briefing['rules'];
  readonly sensitiveColumns: () => ReadonlySet<string>;
  readonly policy: () => Policy;
  /** What `safety.mode` lets the LLM know of the data. */
  readonly statistics: () => Promise<DataStatistics | null>;
}

/**
 * `marked` names further columns to protect, such as those that a contract marks. `moreSql` is any
 * further SQL that the LLM will be shown.
 */
export function clearModel(
  { config, warehouse, warnOnce }: SafetyRequest,
  model: ModelContext,
  marked: readonly string[],
  moreSql: readonly string[] = [],
): Clearance {
  const policy = once(() => policyFor(model, config, marked, moreSql));
  return {
    skippedColumns: skippedColumns(model),
    businessRules: businessRules(model),
    sensitiveColumns: once(() => sensitiveColumns(model, config, marked)),
    policy,
    statistics: async () =>
      warehouse &&
      statisticsForDraft({ model, withheld: policy().withheld, config, warehouse }, warnOnce),
  };
}
