import { code, formatNumber, joinWords, sentence } from '../../core/words.ts';
import { findAffected, type Affected, type ImpactQuery } from './affected.ts';

const MOST_NAMED = 5;
const KINDS_FIRST = ['model', 'exposure', 'semantic_model', 'metric'];

type Named = Pick<Affected, 'name' | 'owner' | 'certain'> & { readonly kind: string };

function listed(affected: readonly Named[]): string {
  const kinds = new Set([...KINDS_FIRST, ...affected.map(({ kind }) => kind)]);
  const groups = [...kinds].flatMap((kind) => {
    const names = affected
      .filter((one) => one.kind === kind)
      .map(({ name, owner }) => code(name) + (owner ? ` (owner: ${owner})` : ''));
    if (names.length === 0) return [];
    const noun = kind.replaceAll('_', ' ') + (names.length > 1 ? 's' : '');
    const rest = names.length > MOST_NAMED + 1 ? names.splice(MOST_NAMED).length : 0;
    return [`${noun} ${joinWords(rest > 0 ? [...names, `${formatNumber(rest)} more`] : names)}`];
  });
  return groups.join('; ');
}

/** Reads after the label "Affects". Null where nothing is affected. */
export function impactText(affected: readonly Named[]): string | null {
  const certain = listed(affected.filter((one) => one.certain));
  const possible = listed(affected.filter((one) => !one.certain));
  const sentences = [
    certain && sentence(certain),
    possible && `It may ${certain ? 'also ' : ''}reach ${possible}.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}

export function describeImpact(query: ImpactQuery): string | null {
  return impactText(findAffected(query));
}
