import type { Config } from '../../core/config/schema.ts';
import type { Briefing, Redact } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import { businessRules } from './business-rules.ts';
import { hiddenNames } from './hidden-names.ts';
import { redact } from './redact.ts';
import { traceSensitivity } from './sensitivity.ts';
import { bareName, isWithin, skippedNames, skipsDraft } from './signals.ts';

export interface Policy {
  readonly briefing: Briefing;
  readonly redact: Redact;
  /** The `Column.name`s whose values are never read for the LLM. */
  readonly withheld: ReadonlySet<string>;
}

/** Decides what the LLM may learn of one model. */
export function policyFor(
  model: ModelContext,
  config: Config,
  extra: readonly string[],
  moreSql: readonly string[],
): Policy {
  const { manifest } = model.project;
  const sensitivity = traceSensitivity(model, config, extra);
  const skippedByNode = new Map<string, string[]>();

  function isSkipped(nodeId: string, column?: string): boolean {
    const node = manifest.node(nodeId);
    if (!node) return false;
    if (skipsDraft(node)) return true;
    if (column === undefined) return false;
    const skipped = skippedByNode.get(nodeId) ?? skippedNames(node);
    skippedByNode.set(nodeId, skipped);
    return skipped.some((outer) => isWithin(bareName(column), outer));
  }

  const isWithheld = (name: string): boolean =>
    isSkipped(model.node.uniqueId, name) || sensitivity.levelOf(model.node, name) !== 'clear';
  const redaction = {
    names: [...hiddenNames(model, sensitivity, moreSql), ...extra],
    matchesPattern: sensitivity.matchesPattern,
    salt: model.project.name,
  };
  return {
    briefing: { isSkipped, rules: businessRules(model) },
    redact: (value) => redact(value, redaction),
    withheld: new Set(model.columns.map(({ name }) => name).filter(isWithheld)),
  };
}
