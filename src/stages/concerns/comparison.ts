import type { ColumnChange, DataChange } from '../../core/types/data-change.ts';
import { code, count } from '../../core/words.ts';

/** One thing that the comparison measured. */
export interface Fact {
  /** The same whatever the counts. */
  readonly id: string;
  /** For the reader, to follow "but". */
  readonly clause: string;
  /** For the LLM, with only as much of the data as the mode lets it know. */
  readonly told: string;
}

const MOST_COLUMNS = 40;

function columnClause(column: ColumnChange, rows: (amount: number) => string): string {
  const name = code(column.name);
  if (column.status === 'retyped')
    return `${name} goes from ${column.type_before} to ${column.type_after}`;
  if (column.status !== 'changed') return `${name} is ${column.status}`;
  return column.rows === null ? `${name} changes` : `${name} changes in ${rows(column.rows)}`;
}

/** The report has these already cut down to what the mode allows, and never for a sensitive column. */
const movesOf = ({ moves }: ColumnChange): string[] =>
  moves.map(({ from, to, rows }) => `${count(rows, 'row')} go from ${from} to ${to}`);

function totalFacts({ totals }: DataChange, showsNumbers: boolean): Fact[] {
  return totals.slice(0, MOST_COLUMNS).map(({ column, change_percent: percent }) => {
    const changes = `the total of ${code(column)} changes`;
    const clause = percent === null ? changes : `${changes} by ${percent}%`;
    return { id: `total ${column}`, clause, told: showsNumbers ? clause : changes };
  });
}

/** In `schema-only` mode the LLM learns what changed, and no number. */
export function factsOf(change: DataChange | undefined, showsNumbers: boolean): Fact[] {
  if (change?.status === 'identical') {
    const unstable = change.columns.filter(({ status }) => status === 'unstable');
    // What was not compared may be the very thing that the edit changes.
    if (change.partial || unstable.length > 0) return [];
    return [{ id: 'identical', clause: 'its data does not change', told: 'no row changes' }];
  }
  if (change?.status !== 'changed') return [];
  const exactly = (amount: number): string => count(amount, 'row');
  const vaguely = (amount: number): string => {
    if (amount === change.rows_before && amount === change.rows_after) return 'all rows';
    return showsNumbers ? `${exactly(amount)} of ${change.rows_before}` : 'some rows';
  };
  const fact = (id: string, say: (rows: typeof exactly) => string, more: string[] = []): Fact => ({
    id,
    clause: say(exactly),
    told: [say(vaguely), ...more].join('; '),
  });
  const { rows_added: added, rows_removed: removed } = change;
  // With no key, a row that changed counts as one lost and one gained.
  const [gone, come] =
    change.key.length > 0 ? ['removed', 'added'] : ['removed or changed', 'added or changed'];
  const columns = change.columns.filter(({ status }) => status !== 'unstable');
  return [
    ...(removed ? [fact('rows_removed', (rows) => `it has ${rows(removed)} ${gone}`)] : []),
    ...(added ? [fact('rows_added', (rows) => `it has ${rows(added)} ${come}`)] : []),
    ...columns.slice(0, MOST_COLUMNS).map((column) => {
      const gainsNulls = (column.nulls_after ?? 0) > (column.nulls_before ?? Infinity);
      return fact(`column ${column.name}`, (rows) => columnClause(column, rows), [
        ...(gainsNulls ? ['it has more nulls'] : []),
        ...(showsNumbers ? movesOf(column) : []),
      ]);
    }),
    ...totalFacts(change, showsNumbers),
    ...[...new Set(change.regressions.map((each) => each.kind))].map((regression) => ({
      id: `regression ${regression}`,
      clause: 'it has a regression',
      told: `something that held before no longer does: ${regression}`,
    })),
  ];
}
