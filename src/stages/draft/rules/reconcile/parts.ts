import type { ModelContext } from '../../../../core/types/model.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column } from '../../../../core/types/warehouse.ts';
import { everyRunOf } from '../../every-run/index.ts';
import { trueOfEveryRun } from '../../every-run/settings.ts';
import type { Parent } from './parent.ts';

export type Some<T> = readonly [T, ...T[]];

export function firstOfEachParent<T extends { readonly parent: Parent }>(
  items: readonly T[],
  most: number,
): T[] {
  return items.filter(
    ({ parent }, at) =>
      items.slice(0, at).filter((other) => other.parent.name === parent.name).length < most,
  );
}

/** The column's name as part of an alias, or its place where the name would need quotes. */
export function aliasOf(side: string, { name }: Column, at: number): string {
  return `${side}_${/^\w{1,50}$/.test(name) ? name : at + 1}`;
}

/**
 * One test for all the columns that are computed from the same rows, and one for each in case
 * some do not hold. A column that another run may compute otherwise stays out of the whole.
 */
export function wholesAndParts<T>(
  columns: readonly T[],
  rowsOf: (column: T) => string,
  testOf: (columns: Some<T>) => DraftedTest,
  model: ModelContext,
): DraftedTest[] {
  const { whyUnproven } = everyRunOf(model);
  const parts = columns.map((column) => ({ column, test: testOf([column]) }));
  const lasting = trueOfEveryRun(
    parts.map(({ test }) => test),
    model,
  ).filter((test) => whyUnproven(test) === null);
  const sure = parts.filter(({ test }) => lasting.includes(test)).map(({ column }) => column);
  const wholes = sure.flatMap((column) => {
    const [first, ...others] = sure.filter((other) => rowsOf(other) === rowsOf(column));
    const all: Some<T> = [column, ...others];
    return first === column && others.length > 0 ? { all, test: testOf(all) } : [];
  });
  return [
    ...wholes.map(({ test }) => test),
    ...parts.map(({ column, test }) => {
      const whole = wholes.find(({ all }) => all.includes(column));
      return whole ? { ...test, partOf: whole.test.spec } : test;
    }),
  ];
}
