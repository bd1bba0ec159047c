import { code } from '../../../../core/words.ts';
import { replacing, snippet, spanOf } from '../../../../sql/tokens/pieces.ts';
import { namesSource, within, type SqlFaultKind } from './fault.ts';
import { windowsOf } from './windows.ts';

export const partitionColumnLost: SqlFaultKind = {
  kind: 'partition-column-lost',
  find: (outline) =>
    windowsOf(outline).flatMap(({ partitionClause, partition, place }) =>
      partition.toReversed().map((lost) => {
        const rest = partition
          .filter((item) => item !== lost)
          .map((item) => outline.sql.slice(spanOf(item).start, spanOf(item).end));
        return {
          condition: `the partition${within(place)} lost ${code(snippet(lost, outline.sql))}`,
          edits: [
            replacing(partitionClause, rest.length > 0 ? `partition by ${rest.join(', ')}` : ''),
          ],
          place,
          isLastResort: namesSource(lost),
        };
      }),
    ),
};
