import { joinsOf, type Join } from '../../../sql/tokens/joins.ts';
import { flatten } from '../../../sql/tokens/pieces.ts';
import type { Comparer } from '../sides.ts';
import { outlineOf } from '../sql/template.ts';
import type { Step } from './steps.ts';

export type JoinKind = 'inner' | 'left' | 'right' | 'full' | 'cross' | 'filtering';

/** A join that a step adds, removes or alters. With the same kind on both sides, its condition changed. */
export interface JoinChange {
  readonly name: string;
  readonly before: JoinKind | null;
  readonly after: JoinKind | null;
}

interface ReadJoin {
  readonly name: string;
  readonly kind: JoinKind;
  readonly condition: string;
}

function kindOf({ keywords, on, using }: Join): JoinKind {
  const words = keywords.map(({ word }) => word.toLowerCase());
  if (words.includes('semi') || words.includes('anti')) return 'filtering';
  const named = (['left', 'right', 'full', 'cross'] as const).find((kind) => words.includes(kind));
  const isUnconditional = on.length === 1 ? on[0]?.word === 'TRUE' : on.length === 0 && !using;
  return isUnconditional && !words.includes('natural') ? 'cross' : (named ?? 'inner');
}

function readJoins(sql: string, comparer: Comparer): ReadJoin[] {
  const { versions } = comparer;
  return joinsOf(outlineOf(sql, comparer)).map((join) => {
    const parent = versions.tableOf(versions.parentIdOf(join.name ?? '') ?? '');
    const condition = flatten(join.using ? [join.using] : join.on).map(({ start, end, inside }) =>
      inside.length > 0 ? '(' : sql.slice(start, end).toLowerCase(),
    );
    const name = parent?.node.name ?? join.name ?? 'a subquery';
    return { name, kind: kindOf(join), condition: condition.join(' ') };
  });
}

export function joinChanges({ sql }: Step, comparer: Comparer): JoinChange[] {
  const old = readJoins(sql.before, comparer);
  const take = (isIt: (join: ReadJoin) => boolean): ReadJoin | undefined =>
    old.some(isIt) ? old.splice(old.findIndex(isIt), 1)[0] : undefined;
  const isSame = (a: ReadJoin, b: ReadJoin): boolean =>
    a.kind === b.kind && a.condition === b.condition;
  const altered = readJoins(sql.after, comparer)
    .filter((join) => !take((each) => each.name === join.name && isSame(each, join)))
    // The same join to a table under another name is no new join.
    .filter((join) => !take((each) => isSame(each, join)))
    .map(({ name, kind }) => ({
      name,
      before: take((each) => each.name === name)?.kind ?? null,
      after: kind,
    }));
  return [...altered, ...old.map(({ name, kind }) => ({ name, before: kind, after: null }))];
}
