import { code } from '../../../../core/words.ts';
import { nodeName, overwrite, type InputFaultKind } from './fault.ts';

export const nullKey: InputFaultKind = {
  kind: 'null-key',
  find: (input) =>
    input.keys.map((key) => ({
      condition: `${code(key.name)} were null in some rows of ${nodeName(input.table.node)}`,
      change: overwrite(input, key, 'null'),
    })),
};
