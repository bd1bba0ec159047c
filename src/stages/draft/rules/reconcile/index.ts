import type { DraftedTest } from '../../../../core/types/tests.ts';
import { trueOfEveryRun } from '../settings.ts';
import type { StudiedModel } from '../studied-model.ts';
import { draftExtremes } from './extremes.ts';
import { draftKeptKeys } from './kept-keys.ts';
import { draftNewestWins } from './newest.ts';
import { draftPerKey } from './per-key.ts';
import { draftRowCount, draftRowFloor } from './row-count.ts';
import { draftTotals } from './totals.ts';

/** Tests that compare the model with a parent. They see lost rows and wrong values. */
export function draftReconciliations(studied: StudiedModel): readonly DraftedTest[] {
  const { model, query, grains, outputs } = studied;
  if (!query) return [];
  const context = grains.keyContext(model.node, query);
  const rowCount = draftRowCount(studied, query.rows, context);
  const exact = rowCount ? [rowCount] : draftKeptKeys(studied, query.rows, context);
  const ofRows = exact.length > 0 ? exact : draftRowFloor(studied, query.rows, context);
  const perKey = draftPerKey(studied, query.rows, context);
  const rest = {
    ...studied,
    outputs: outputs.filter(({ column }) => !perKey.covered.includes(column)),
  };
  const tests = [
    ...ofRows.map((test) => ({ ...test, guardsRows: true })),
    ...perKey.tests,
    ...draftTotals(rest, query.rows, context),
    ...draftExtremes(rest, query.rows, context),
    ...draftNewestWins(studied, query.rows, context),
  ];
  return trueOfEveryRun(tests, model);
}
