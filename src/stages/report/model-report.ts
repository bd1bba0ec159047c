import { posix } from 'node:path';
import type { Config } from '../../core/config/schema.ts';
import type { ModelOutcome, Timed } from '../../core/types/outcome.ts';
import type { ModelPlan } from '../../core/types/proposal.ts';
import type { Entry, ModelReport } from '../../core/types/report.ts';
import { VERSION } from '../../core/version.ts';
import { displayName } from '../../sql/impact/affected.ts';

/** Cuts between words, and never inside a name. */
function clipped(sentence: string, maxChars: number): string {
  if (sentence.length <= maxChars) return sentence;
  const cut = sentence.slice(0, maxChars - 1).replace(/\s+\S*$/, '');
  const insideName = cut.split('`').length % 2 === 0;
  return `${(insideName ? cut.slice(0, cut.lastIndexOf('`')) : cut).trimEnd()}…`;
}

/** Findings first, then the other tests, the descriptions, and what was dropped. */
function rank({ tier, reason, test_type: type }: Omit<Entry, 'in_patch'>): number {
  if (tier === 'dropped') return 4;
  if (type === null) return 3;
  if (tier === 'kept-uncertain') return 2;
  return reason === 'kept' ? 0 : 1;
}

/** "Not tested against data" never stands without its reason. */
function gapNotes({ model, rows, decided }: ModelOutcome): string[] {
  if (model.gap) return [model.gap];
  const isExplained = decided.some(({ entry }) => entry.tier === 'kept-uncertain');
  if (rows !== null || model.from === null || isExplained) return [];
  return ['Its rows could not be counted: the query failed, or passed a limit under `prune`.'];
}

export function modelReport(
  { config, projectPath, runId }: { config: Config; projectPath: string; runId: string },
  { outcome, seconds }: Timed<ModelOutcome>,
  plan: ModelPlan | undefined,
  diff: string,
): ModelReport {
  const { node, readFrom } = outcome.model;
  const unplaced = new Set<unknown>(plan?.unplaced);
  const entries = outcome.decided
    .toSorted((a, b) => rank(a.entry) - rank(b.entry))
    .map(({ entry, proposed }): Entry => ({
      ...entry,
      why: clipped(entry.why.replace(/\s+/g, ' '), config.diff.max_why_chars),
      in_patch: proposed !== null && diff !== '' && !unplaced.has(proposed),
    }));
  const inTier = (tier: Entry['tier']): number =>
    entries.filter((entry) => entry.tier === tier).length;
  return {
    schema_version: 1,
    signalforge_version: VERSION,
    model_unique_id: node.uniqueId,
    model_name: displayName(node),
    model_path: posix.join(projectPath, node.path),
    run_id: runId,
    duration_seconds: Math.round(seconds * 1000) / 1000,
    drafter: outcome.drafter,
    tested_on: readFrom,
    rows: outcome.rows,
    schema_path: plan?.schemaPath ?? null,
    proposed_yaml: plan?.proposedYaml ?? '',
    existing_yaml: plan?.existingYaml ?? null,
    has_existing_schema: (plan?.existingYaml ?? null) !== null,
    unified_diff: diff,
    proposed_test_files: [...(plan?.testFiles ?? [])],
    kept_count: inTier('kept'),
    kept_uncertain_count: inTier('kept-uncertain'),
    dropped_count: inTier('dropped'),
    flagged_count: inTier('flagged'),
    entries,
    focus: outcome.focus,
    findings: outcome.findings,
    failing_tests: outcome.failing_tests,
    ...(outcome.concerns ?? { concerns: [], concerns_checked: false, broken_promise: null }),
    skipped_tests: outcome.skipped_tests,
    probe: outcome.probe,
    drift: outcome.drift,
    own_tests: outcome.own_tests,
    contract_rules: outcome.contract_rules,
    notes: [...gapNotes(outcome), ...outcome.notes, ...(plan?.notes ?? [])],
  };
}
