import { code } from '../../../../core/words.ts';
import { nodeName, overwrite, type InputFaultKind } from './fault.ts';

export const newCategory: InputFaultKind = {
  kind: 'new-category',
  find: (input, dialect) =>
    input.categories.map((column) => ({
      condition: `${code(column.name)} took a new value in ${nodeName(input.table.node)}`,
      change: overwrite(input, column, dialect.literal('signalforge_new')),
    })),
};
