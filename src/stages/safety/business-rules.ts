import { metaSetting } from '../../core/meta.ts';
import type { Briefing } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Meta } from '../../core/types/project.ts';
import { sameName } from '../../core/words.ts';
import { bareName, skipsDraft } from './signals.ts';

export function businessRules(model: Pick<ModelContext, 'node' | 'columns'>): Briefing['rules'] {
  const onColumns = model.node.declaredColumns
    .filter((declared) => !skipsDraft(declared))
    .flatMap((declared) => {
      const name = bareName(declared.name);
      const column = model.columns.find((real) => sameName(real.name, name))?.name ?? name;
      return rulesIn(declared.meta).map((rule) => ({ column, rule }));
    });
  return [...rulesIn(model.node.meta).map((rule) => ({ column: null, rule })), ...onColumns];
}

function rulesIn(meta: Meta): string[] {
  const written = [metaSetting(meta, 'business_rules') ?? []].flat();
  return [...new Set(written.map((rule) => sentenceOf(rule).trim()))].filter(Boolean);
}

/** An unquoted rule with a colon in it reaches the manifest as a mapping. */
function sentenceOf(rule: unknown): string {
  if (rule === null || rule === undefined) return '';
  if (typeof rule === 'string') return rule;
  if (typeof rule !== 'object') return JSON.stringify(rule);
  if (Array.isArray(rule)) return rule.map(sentenceOf).join(', ');
  return Object.entries(rule)
    .map(([key, value]) => `${key}: ${sentenceOf(value)}`)
    .join('; ');
}
