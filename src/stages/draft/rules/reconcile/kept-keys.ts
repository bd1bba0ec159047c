import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { Rows, TableRows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import { code } from '../../../../core/words.ts';
import { sidesOf } from '../grain/joins.ts';
import type { KeyContext } from '../grain/key.ts';
import type { Output, StudiedModel } from '../studied-model.ts';
import { slugOf } from '../wording.ts';
import { parentOf, realConditions, reconciliation, whereClause, whereWords } from './parent.ts';

/** Each row of `table` that meets the conditions gives `key` to at least one row of the output. */
interface Kept {
  readonly table: TableRows;
  readonly key: Value;
  readonly conditions: readonly Value[];
  readonly isJoined: boolean;
}

function keptIn(rows: Rows, key: Value): Kept[] {
  switch (rows.kind) {
    case 'table':
      return key.kind === 'column' && key.table === rows
        ? [{ table: rows, key, conditions: [], isJoined: false }]
        : [];
    case 'filter':
      return keptIn(rows.input, key).map((kept) => ({
        ...kept,
        conditions: [...kept.conditions, ...realConditions(rows.conditions)],
      }));
    case 'join':
      return rows.type === 'left' || rows.type === 'right'
        ? keptIn(sidesOf(rows).main, key).map((kept) => ({ ...kept, isJoined: true }))
        : [];
    case 'group':
      return rows.keys.includes(key) ? keptIn(rows.input, key) : [];
    case 'union':
      return rows.branches.flatMap((branch, at) => {
        const own = rows.columns.includes(key) ? key.args[at] : undefined;
        return own ? keptIn(branch, own).map((kept) => ({ ...kept, isJoined: true })) : [];
      });
    default:
      return [];
  }
}

function keptTest(kept: Kept, { column }: Output, studied: StudiedModel): DraftedTest[] {
  const parent = parentOf(kept.table, studied);
  const [key, ...conditions] = parent?.restate([kept.key, ...kept.conditions]) ?? [];
  if (!parent || key === undefined) return [];
  const sql = `with expected as (
    select ${key} as expected_key from ${parent.reference}${whereClause(conditions)}
)

select expected.expected_key
from expected
left join {{ this }} actual on actual.${column.sql} = expected.expected_key
where expected.expected_key is not null and actual.${column.sql} is null`;
  return [
    reconciliation(
      { slug: slugOf('keeps_all', parent.name), sql, column: null },
      `no ${code(key)} of ${code(parent.name)}${whereWords(conditions)} is lost`,
      'its joins keep the rows that find no match',
    ),
  ];
}

/** Where joins or a union add rows, the count says nothing, but no key of the parent may be lost. */
export function draftKeptKeys(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const isParentsKey = ({ table, key }: Kept): boolean => {
    const values = context.tableKeys(table)[0]?.values ?? [];
    const own = values.filter((value) => value.kind !== 'column' || !isSourceLabel(value.name));
    return own.length === 1 && own[0] === key;
  };
  const tests = studied.outputs.flatMap((output) =>
    (output.value ? keptIn(rows, output.value) : [])
      .filter((kept) => kept.isJoined && isParentsKey(kept))
      .flatMap((kept) => keptTest(kept, output, studied)),
  );
  return [...new Map(tests.toReversed().map((test) => [test.asserts, test])).values()].reverse();
}
