import { QueryError } from '../core/errors.ts';
import type { Column, Warehouse } from '../core/types/warehouse.ts';
import { sameName } from '../core/words.ts';
import type { Outline } from '../sql/tokens/outline.ts';
import { splitOn, type Edit, type Piece } from '../sql/tokens/pieces.ts';
import type { Reference } from '../sql/tokens/references.ts';
import type { FullBuild, Input } from './full-build.ts';

/** Whether the table has this column that `*` leaves out, such as `_PARTITIONTIME`. */
export async function hasPseudoColumn(
  warehouse: Warehouse,
  from: string,
  name: string,
): Promise<boolean> {
  if (
    from.startsWith('(') ||
    !warehouse.dialect.traits.pseudoColumns.includes(name.toUpperCase())
  ) {
    return false;
  }
  try {
    await warehouse.describe(`(select ${name} as sf_pseudo from ${from})`);
    return true;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    // The name was understood before the missing filter was noticed.
    return error.failure === 'partition-filter';
  }
}

/** The pseudo-columns that the model's SQL may read from each parent, by unique id. */
export type PseudoColumns = ReadonlyMap<string, readonly Column[]>;

export async function findPseudoColumns(
  build: FullBuild,
  warehouse: Warehouse,
): Promise<PseudoColumns> {
  const { dialect } = warehouse;
  const named = dialect.traits.pseudoColumns.filter((name) =>
    build.outline.sites.some(({ piece }) => sameName(piece.name ?? '', name)),
  );
  const found = build.inputs.map(async ({ table, from }) => {
    const has = await Promise.all(named.map((name) => hasPseudoColumn(warehouse, from, name)));
    const columns = named.filter((_, at) => has[at]).map((name) => dialect.column(name, ''));
    return [table.node.uniqueId, columns] as const;
  });
  return new Map(await Promise.all(found));
}

/** The table with these as ordinary columns, which a subquery around it keeps. */
export function carrying(from: string, columns: readonly Column[]): string {
  if (columns.length === 0) return from;
  return `(select *, ${columns.map(({ sql }) => `${sql} as ${sql}`).join(', ')} from ${from})`;
}

/** What columns are qualified with, where this FROM clause itself holds the reference. */
function aliasIn(from: readonly Piece[], reference: Reference): string | null {
  const last = from.findIndex(({ end }) => end === reference.end);
  if (last < 0 || reference.role === 'qualifier') return null;
  if (reference.role === 'bare') return reference.shortName.replaceAll('`', '');
  return from.slice(last + 1).find(({ word }) => word !== 'AS')?.name ?? null;
}

/** Keeps the carried columns out of each `*`, as they were while they were pseudo-columns. */
export function hideFromStars(
  { blocks }: Outline,
  wrapped: readonly Input[],
  carried: PseudoColumns,
): Edit[] {
  return blocks.flatMap(({ clauses }) => {
    const tables = wrapped.flatMap(({ table, references }) =>
      references.map((reference) => ({
        alias: aliasIn(clauses.get('FROM') ?? [], reference),
        names: (carried.get(table.node.uniqueId) ?? []).map(({ sql }) => sql),
      })),
    );
    return splitOn(clauses.get('SELECT') ?? [], ',').flatMap((item): Edit[] => {
      const at = item.findIndex(({ word }) => word === '*');
      const [star, next, list] = item.slice(at);
      // Any other `*` multiplies.
      if (at < 0 || !star || (next && !['EXCEPT', 'REPLACE'].includes(next.word))) return [];
      const qualifier = item[at - 1]?.word === '.' ? (item[at - 2]?.name ?? '') : null;
      const opened = tables.filter(({ alias }) => alias && sameName(alias, qualifier ?? alias));
      const names = [...new Set(opened.flatMap((each) => each.names))].join(', ');
      if (names === '') return [];
      return next?.word === 'EXCEPT' && list
        ? [{ start: list.start, end: list.start + 1, text: `(${names}, ` }]
        : [{ start: star.start, end: star.end, text: `* except (${names})` }];
    });
  });
}
