import { code } from '../../../../core/words.ts';
import { replacing, snippet } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';
import { windowsOf } from './windows.ts';

export const windowOrderReversed: SqlFaultKind = {
  kind: 'window-order-reversed',
  find: (outline) =>
    windowsOf(outline).flatMap(({ order: [item = []], place }) => {
      const options = item.findIndex(({ word }) => ['ASC', 'DESC', 'NULLS'].includes(word));
      const sorted = options < 0 ? item : item.slice(0, options);
      const end = sorted.at(-1)?.end;
      if (end === undefined) return [];
      const direction = item.find(({ word }) => word === 'ASC' || word === 'DESC');
      const reversed = direction?.word === 'DESC' ? 'asc' : 'desc';
      return {
        condition: `the order by ${code(snippet(sorted, outline.sql))}${within(place)} were reversed`,
        edits: [replacing([direction ?? { start: end, end }], reversed)],
        place,
      };
    }),
};
