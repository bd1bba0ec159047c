import type { DraftedTest } from '../../../../core/types/tests.ts';
import { trueOfEveryRun } from '../../every-run/settings.ts';
import { slugIn } from '../../ids.ts';
import type { StudiedModel } from '../studied-model.ts';
import { draftExtremes } from './extremes.ts';
import { draftKeptKeys } from './kept-keys.ts';
import { draftNewestWins } from './newest.ts';
import { draftPerKey } from './per-key.ts';
import { draftRowCount, draftRowFloor } from './row-count.ts';
import { draftTotals } from './totals.ts';

/** Whoever declined the test of the same name in 0.1.0 has declined this one. */
function inPlaceOf(earlier: readonly DraftedTest[]): (test: DraftedTest) => DraftedTest {
  return (test) => {
    const former = earlier.find((other) => slugIn(other) === slugIn(test));
    return former ? { ...test, formerly: former.formerly ?? former.spec } : test;
  };
}

/** Tests that compare the model with a parent. They see lost rows and wrong values. */
export function draftReconciliations(studied: StudiedModel): readonly DraftedTest[] {
  const { model, query, grains, outputs } = studied;
  if (!query) return [];
  const context = grains.keyContext(model.node, query);
  const rowCount = draftRowCount(studied, query.rows, context);
  const unlabelled = draftRowCount(studied, query.rows, { ...context, outputsFor: () => [] });
  const exact = rowCount
    ? [rowCount].map(inPlaceOf(unlabelled ? [unlabelled] : []))
    : draftKeptKeys(studied, query.rows, context);
  const ofRows = exact.length > 0 ? exact : draftRowFloor(studied, query.rows, context);
  const perKey = draftPerKey(studied, query.rows, context);
  const rest = {
    ...studied,
    outputs: outputs.filter(({ column }) => !perKey.covered.includes(column)),
  };
  const tests = [
    ...ofRows.map((test) => ({ ...test, guardsRows: true })),
    ...perKey.tests.map(
      inPlaceOf(perKey.tests.length > 0 ? draftTotals(studied, query.rows, context) : []),
    ),
    ...draftTotals(rest, query.rows, context),
    ...draftExtremes(rest, query.rows, context),
    ...draftNewestWins(studied, query.rows, context),
  ];
  return trueOfEveryRun(tests, model);
}
