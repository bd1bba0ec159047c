import { jinjaOf } from '../../core/jinja-text.ts';
import { asksWarehouse } from '../../core/pasted-values.ts';
import { differSql } from './count/columns.ts';
import type { Counted } from './count/index.ts';
import { matchingOf } from './count/round.ts';
import { anyOf, baggedSql, joinedSql, type Matching } from './count/tally.ts';
import type { Sides } from './sides.ts';
import { SIDES } from './sql/versions.ts';

const LONGEST_SHOWN = 12_000;

const identifier = (name: string): string => name.replace(/\W+/g, '_').replace(/^(?=\d)/, '_');

function byKey(matching: Matching, changed: readonly string[]): string {
  const { key, columns } = matching;
  const both = (at: number): [string, string] => [`sf_before.c${at}`, `sf_after.c${at}`];
  const numbered = columns.shared.map((column, at) => ({ column, at }));
  const differing = numbered.filter(({ column }) => changed.includes(column.name));
  const selected = [
    `case when sf_before.present is null then 'added' when sf_after.present is null then 'removed' else 'modified' end as sf_change`,
    ...key.map(
      (column) =>
        `coalesce(${both(columns.shared.indexOf(column)).join(', ')}) as ${column.after.sql}`,
    ),
    ...differing.flatMap(({ column, at }) =>
      SIDES.map((side) => `sf_${side}.c${at} as ${identifier(column.name)}_${side}`),
    ),
  ];
  const conditions = [
    ...SIDES.map((side) => `sf_${side}.present is null`),
    ...differing.map(({ column, at }) => differSql(column, ...both(at))),
  ];
  return `select\n  ${selected.join(',\n  ')}\nfrom ${joinedSql(matching)}\nwhere ${anyOf(conditions)}`;
}

function asBags(matching: Matching): string {
  const values = matching.columns.shared.map(({ after }, at) => `c${at} as ${after.sql}`);
  const selected = ['rows_before as sf_copies_before', 'rows_after as sf_copies_after', ...values];
  return `select\n  ${selected.join(',\n  ')}\nfrom ${baggedSql(matching)}\nwhere rows_before <> rows_after`;
}

/** Selects the rows that differ. We never run it: the reader does, in their own warehouse. */
export function rowsQuery(sides: Sides, counted: Counted): { sql: string; mayBeShown: boolean } {
  const { comparer, pair } = sides;
  const changed = counted.tally.columns
    .filter(({ differs }) => differs)
    .map(({ column }) => column);
  const shared = counted.key.length > 0 ? [...counted.key, ...changed] : counted.columns.shared;
  const matching = matchingOf(sides, { ...counted, columns: { shared, added: [], removed: [] } });
  const body =
    counted.key.length > 0
      ? byKey(
          matching,
          changed.map(({ name }) => name),
        )
      : asBags(matching);
  const sql = `-- The rows of ${identifier(pair.after.node.name)} that this change adds, removes or modifies.\n${body}\n`;

  const nodes = SIDES.flatMap((side) => [
    pair[side],
    ...comparer.versions.inputsOf(pair[side].sql, side).run,
  ]);
  const holdsValues = nodes.some(
    ({ node }) =>
      node.resourceType === 'seed' || asksWarehouse(node) || jinjaOf(node).includes('env_var'),
  );
  return { sql, mayBeShown: !holdsValues && sql.length <= LONGEST_SHOWN };
}
