import { NUMERIC_KINDS } from '../../../../core/types/warehouse.ts';
import { code, sameName } from '../../../../core/words.ts';
import type { CountedInput } from '../../../../rerun/input-statistics.ts';
import { namedLikeKey } from '../../../../rerun/keys.ts';
import { neighbour, type Outline } from '../../../../sql/tokens/outline.ts';
import { replacing } from '../../../../sql/tokens/pieces.ts';
import type { Mutation, SqlFaultKind } from './fault.ts';

/** The first of the parent's numbers that the SQL selects becomes another of the same type. */
function mixUp({ table, keys }: CountedInput, { sites }: Outline): Mutation[] {
  const numbers = table.columns.filter(
    (column) =>
      NUMERIC_KINDS.includes(column.kind) &&
      !column.nested &&
      !keys.includes(column) &&
      !namedLikeKey(column.name),
  );
  for (const site of sites) {
    const { piece, place } = site;
    if (place.clause !== 'SELECT' || place.column === null) continue;
    const [previous, next] = [neighbour(site, -1)?.word, neighbour(site, 1)?.word];
    const read = numbers.find(({ name }) => sameName(name, piece.name ?? ''));
    const other = numbers.find((column) => column !== read && column.kind === read?.kind);
    if (!read || !other || previous === 'AS' || next === '.' || next === '(') continue;
    // A column selected bare must keep its name.
    const isBare = piece.name === place.column && (next === ',' || next === 'FROM');
    return [
      {
        condition: `${code(place.column)} read ${code(other.name)} in place of ${code(read.name)}`,
        edits: [replacing([piece], isBare ? `${other.sql} as ${read.sql}` : other.sql)],
        place,
      },
    ];
  }
  return [];
}

/** Joined parents only: it is in a join that a lookalike column gets picked. */
export const wrongColumn: SqlFaultKind = {
  kind: 'wrong-column',
  find: (outline, inputs) => inputs.slice(1).flatMap((input) => mixUp(input, outline)),
};
