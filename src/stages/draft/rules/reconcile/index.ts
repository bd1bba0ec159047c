import type { DraftedTest } from '../../../../core/types/tests.ts';
import { trueOfEveryRun } from '../settings.ts';
import type { StudiedModel } from '../studied-model.ts';
import { draftExtremes } from './extremes.ts';
import { draftKeptKeys } from './kept-keys.ts';
import { draftNewestWins } from './newest.ts';
import { draftRowCount } from './row-count.ts';
import { draftTotals } from './totals.ts';

/** Tests that compare the model with a parent. They see lost rows and wrong values. */
export function draftReconciliations(studied: StudiedModel): readonly DraftedTest[] {
  const { model, query, grains } = studied;
  if (!query) return [];
  const context = grains.keyContext(model.node, query);
  const rowCount = draftRowCount(studied, query.rows, context);
  const ofRows = rowCount ? [rowCount] : draftKeptKeys(studied, query.rows, context);
  const tests = [
    ...ofRows.map((test) => ({ ...test, guardsRows: true })),
    ...[draftTotals, draftExtremes, draftNewestWins].flatMap((draft) =>
      draft(studied, query.rows, context),
    ),
  ];
  return trueOfEveryRun(tests, model);
}
