import { mentions } from '../../../../core/patterns.ts';
import type { Rows } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { KeyContext } from '../grain/key.ts';
import type { StudiedModel } from '../studied-model.ts';
import { additive, expectationOf, isCopiedAmount, NUMERIC } from './additive.ts';
import { inParent } from './path.ts';
import { firstOfEachParent, wholesAndParts } from './parts.ts';
import { sourceSql, totalTest, type Total } from './totals-sql.ts';

const MOST_SUMMED_OF_A_PARENT = 12;
const MOST_COPIED_OF_A_PARENT = 3;

/** Totals that the SQL carries over from a parent: its sums and counts, and copied amounts. */
export function draftTotals(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const measures = studied.outputs.flatMap(({ column, value }) =>
    value && NUMERIC.includes(column.kind)
      ? { column, measure: additive(value, studied.model.node) }
      : [],
  );
  const totalsOf = (wanted: typeof measures): Total[] =>
    wanted.flatMap(({ column, measure }) => {
      const found = inParent(measure, rows, studied, context);
      return found ? { ...found, column, ...expectationOf(column, measure, found.term) } : [];
    });
  const summed = measures
    .filter(({ measure }) => measure.summed.length > 0)
    // Plain sums first: they are the ones that a reader would check by hand.
    .sort((a, b) => a.measure.term.args.length - b.measure.term.args.length);
  // What `select *` carries along is not written here, so no edit here could spoil it.
  const copied = measures.filter(
    ({ column, measure }) =>
      isCopiedAmount(column, measure) && mentions(studied.model.node.rawCode, column.name),
  );
  const totals = [
    ...firstOfEachParent(totalsOf(summed), MOST_SUMMED_OF_A_PARENT),
    ...firstOfEachParent(totalsOf(copied), MOST_COPIED_OF_A_PARENT),
  ];
  return wholesAndParts(totals, sourceSql, totalTest, studied.model);
}
