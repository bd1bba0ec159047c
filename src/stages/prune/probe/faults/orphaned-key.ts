import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { Column } from '../../../../core/types/warehouse.ts';
import { code } from '../../../../core/words.ts';
import { inputColumn } from '../../../../rerun/input-statistics.ts';
import { nodeName, overwrite, type InputFaultKind } from './fault.ts';

/** A value of the same type that no table is likely to hold. Null where the type has none. */
export function strayValue(column: Column): string | null {
  const value = inputColumn(column);
  switch (column.kind) {
    case 'integer':
    case 'decimal':
    case 'float':
      return `-1000003 - ${value}`;
    case 'string':
      // Text that held a number still does, so a cast further on does not fail.
      return `'-9' || ${value}`;
    case 'uuid':
      return `cast(md5(cast(${value} as text)) as uuid)`;
    default:
      return null;
  }
}

export const orphanedKey: InputFaultKind = {
  kind: 'orphaned-key',
  find: (input) =>
    input.foreignKeys.flatMap((key) => {
      const value = strayValue(key);
      if (value === null || isSourceLabel(key.name)) return [];
      const parent = nodeName(input.table.node);
      const condition = `some rows of ${parent} had an unknown ${code(key.name)}`;
      return [{ condition, change: overwrite(input, key, value) }];
    }),
};
