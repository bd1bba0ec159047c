import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { StudiedModel } from '../studied-model.ts';
import { variesByRun } from '../written.ts';
import { draftRowCount } from './row-count.ts';
import { draftTotals } from './totals.ts';

/** Tests that compare the model with a parent. They see lost rows and changed totals. */
export function draftReconciliations(studied: StudiedModel): readonly DraftedTest[] {
  const { model, query, grains } = studied;
  if (!query || variesByRun(model.node)) return [];
  const context = grains.keyContext(model.node, query);
  const rowCount = draftRowCount(studied, query.rows, context);
  return [...(rowCount ? [rowCount] : []), ...draftTotals(studied, query.rows, context)];
}
