import type { ModelContext } from '../../../../core/types/model.ts';
import { code } from '../../../../core/words.ts';
import { callTo, type Outline, type Site } from '../../../../sql/tokens/outline.ts';
import { replacing, splitOn } from '../../../../sql/tokens/pieces.ts';
import { isCall, required } from '../../../../sql/values.ts';
import { within, type Mutation, type SqlFaultKind } from './fault.ts';
import { outputsOfKind, rewriting } from './output.ts';

const TRUNCATIONS = ['DATE_TRUNC', 'TIMESTAMP_TRUNC', 'DATETIME_TRUNC'];
const COARSER: ReadonlyMap<string, string> = new Map(
  Object.entries({ hour: 'day', day: 'month', week: 'month', month: 'year', quarter: 'year' }),
);

/** The part may be the first argument or the second, and quoted or not. */
function inTruncation(site: Site, sql: string): Mutation[] {
  const { place } = site;
  return splitOn(callTo(site, TRUNCATIONS)?.inside ?? [], ',')
    .flatMap(([piece, more]) => {
      const written = piece && !more ? sql.slice(piece.start, piece.end) : '';
      const part = written.replaceAll("'", '');
      const coarser = COARSER.get(part.toLowerCase());
      if (!piece || !coarser) return [];
      const condition = `the ${part.toLowerCase()}${within(place)} became a ${coarser}`;
      return { condition, edits: [replacing([piece], written.replace(part, coarser))], place };
    })
    .slice(0, 1);
}

/** Arithmetic on days, since each warehouse truncates a date in its own way. */
function inOutput(outline: Outline, model: ModelContext): Mutation[] {
  return outputsOfKind(model, ['date'])
    .filter(({ value }) => isCall(required(value), 'cast', 'date'))
    .slice(0, 1)
    .map(({ column }) => ({
      condition: `${code(column.name)} became the first of its month`,
      ...rewriting(
        outline,
        model,
        column,
        (day) => `${day} - cast(extract(day from ${day}) - 1 as integer)`,
      ),
    }));
}

export const dateCoarsened: SqlFaultKind = {
  kind: 'date-coarsened',
  find: (outline, _inputs, model) => [
    ...outline.sites.flatMap((site) => inTruncation(site, outline.sql)),
    ...inOutput(outline, model),
  ],
};
