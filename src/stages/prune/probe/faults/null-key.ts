import { isSourceLabel } from '../../../../core/source-labels.ts';
import { code } from '../../../../core/words.ts';
import { nodeName, overwrite, type InputFaultKind } from './fault.ts';

/** A source label is written by the project, so it is never null by accident. */
export const nullKey: InputFaultKind = {
  kind: 'null-key',
  find: (input) =>
    input.keys
      .filter(({ name }) => !isSourceLabel(name))
      .map((key) => ({
        condition: `${code(key.name)} were null in some rows of ${nodeName(input.table.node)}`,
        change: overwrite(input, key, 'null'),
      })),
};
