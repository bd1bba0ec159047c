import { code } from '../../../../core/words.ts';
import { partsOf } from '../../../../sql/values.ts';
import type { SqlFaultKind } from './fault.ts';
import { figuresOf, rewriting } from './output.ts';

const HAS_DIRECTION = /^(sub|neg)$|diff$/;

/** A difference taken the wrong way round, or a refund that is added. */
export const signFlipped: SqlFaultKind = {
  kind: 'sign-flipped',
  find: (outline, _inputs, model) =>
    figuresOf(model)
      .filter(({ value }) =>
        partsOf([value]).some((part) => part.kind === 'call' && HAS_DIRECTION.test(part.name)),
      )
      .map(({ column }) => ({
        condition: `${code(column.name)} had the wrong sign`,
        ...rewriting(outline, model, column, (value) => `-${value}`),
      })),
};
