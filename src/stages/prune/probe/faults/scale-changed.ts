import type { Rows } from '../../../../core/types/query.ts';
import { code } from '../../../../core/words.ts';
import { drivingTable } from '../../../../sql/rows.ts';
import { partsOf } from '../../../../sql/values.ts';
import type { SqlFaultKind } from './fault.ts';
import { figuresOf, rewriting, type OutputColumn } from './output.ts';

function tableBehind({ value }: OutputColumn): Rows | null | undefined {
  return partsOf([value]).flatMap((part) => {
    if (part.kind === 'aggregate') return [drivingTable(part.over)];
    return part.kind === 'column' ? [part.table] : [];
  })[0];
}

/** Cents taken for dollars. One figure of each table: a test of its totals notices any of them. */
export const scaleChanged: SqlFaultKind = {
  kind: 'scale-changed',
  perRound: 3,
  find(outline, _inputs, model) {
    const figures = figuresOf(model);
    const tables = figures.map(tableBehind);
    return figures
      .filter((_figure, at) => tables.indexOf(tables[at]) === at)
      .map(({ column }) => ({
        condition: `${code(column.name)} came out a hundred times too large`,
        ...rewriting(outline, model, column, (value) => `${value} * 100.0`),
      }));
  },
};
