import { highestTier, type SignalForgeError } from '../../core/errors.ts';
import type { Report } from '../../core/types/report.ts';
import { VERSION } from '../../core/version.ts';
import { toReportedError } from './errors.ts';

/** The report of a run that reviewed no model. */
export function emptyReport(
  command: Report['command'],
  errors: readonly SignalForgeError[],
): Report {
  return {
    schema_version: 1,
    signalforge_version: VERSION,
    command,
    exit_tier: highestTier(errors),
    duration_seconds: 0,
    models: [],
    data_changes: [],
    not_reviewed: [],
    breaking: [],
    impact_graph: [],
    estimates: [],
    patch_check: null,
    errors: errors.map(toReportedError),
    notes: [],
    usage: {
      llm_model: null,
      llm_calls: 0,
      llm_cached_replies: 0,
      input_tokens: 0,
      output_tokens: 0,
      cost_usd: 0,
      warehouse: null,
      warehouse_queries: 0,
      bytes_billed: null,
    },
  };
}
