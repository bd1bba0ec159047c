import type { ColumnChange, DataChange, Total } from '../../core/types/data-change.ts';
import { code, count, formatNumber, joinWords, namesOf, sentence } from '../../core/words.ts';

// The comparison in sentences, for both the review and the terminal.

const MOST_COLUMNS = 4;
const MOST_TOTALS = 2;

export const isChanged = ({ status }: DataChange): boolean => status === 'changed';
export const isUncompared = ({ status }: DataChange): boolean => status === 'not-compared';

const withStatus = ({ columns }: DataChange, status: ColumnChange['status']): ColumnChange[] =>
  columns.filter((column) => column.status === status);

function columnNames(columns: readonly ColumnChange[], most?: number): string {
  const names = columns.map(({ name }) => name);
  return namesOf(names, 'column', most);
}

export function modelNames(changes: readonly DataChange[], most?: number): string {
  const names = changes.map(({ model_name: name }) => name);
  return namesOf(names, 'model', most);
}

function shapeClauses(change: DataChange): string[] {
  const [added, removed] = [withStatus(change, 'added'), withStatus(change, 'removed')];
  const noun = ({ length }: ColumnChange[]): string => (length > 1 ? 'columns' : 'column');
  return [
    ...(added.length > 0 ? [`gains the ${noun(added)} ${columnNames(added)}`] : []),
    ...(removed.length > 0 ? [`loses the ${noun(removed)} ${columnNames(removed)}`] : []),
  ];
}

function rowClauses(change: DataChange): string[] {
  const [before, added, removed, modified] = [
    change.rows_before ?? 0,
    change.rows_added ?? 0,
    change.rows_removed ?? 0,
    change.rows_modified,
  ];
  // With no key, a modified row is one that went and one that came.
  const replaced = modified === null ? Math.min(added, removed) : 0;
  const amounts = [
    ['loses', removed - replaced],
    ['changes in', modified ?? replaced],
  ] as const;
  const parts = amounts
    .filter(([, rows]) => rows > 0)
    .map(([verb, rows], at) => {
      if (at > 0) return `${verb} ${formatNumber(rows)}`;
      return rows === before && rows > 1
        ? `${verb} all ${count(before, 'row')}`
        : `${verb} ${formatNumber(rows)} of its ${count(before, 'row')}`;
    });
  const gained = added - replaced;
  if (gained === 0) return parts;
  return [
    ...parts,
    parts.length > 0
      ? `gains ${formatNumber(gained)}`
      : `grows from ${formatNumber(before)} to ${count(before + gained, 'row')}`,
  ];
}

export const altersData = (change: DataChange): boolean =>
  rowClauses(change).length > 0 || withStatus(change, 'retyped').length > 0;

/** Such as "`orders` loses 80 of its 100 rows", with no full stop. */
export function changeClause(change: DataChange): string {
  const clauses = rowClauses(change);
  const said = clauses.length > 0 ? clauses : shapeClauses(change);
  return `${code(change.model_name)} ${joinWords(said) || 'changes in its types'}`;
}

function totalClause({ column, change_percent: percent, before, after }: Total): string | null {
  const amount = (value: number): string =>
    value.toLocaleString('en-US', { maximumFractionDigits: 2 });
  const values =
    before !== null && after !== null ? `from ${amount(before)} to ${amount(after)}` : null;
  if (percent === null) return values && `total ${code(column)} goes ${values}`;
  const size = Math.abs(percent);
  const share =
    size < 0.1 ? 'under 0.1%' : `${formatNumber(Number(size.toPrecision(size < 10 ? 2 : 3)))}%`;
  return `total ${code(column)} ${percent > 0 ? 'rises' : 'falls'} ${share}${values ? `, ${values}` : ''}`;
}

function columnClause({ name, status, rows, moves, ...column }: ColumnChange): string {
  const value = (text: string | null): string => (text === null ? 'null' : code(text || ' '));
  const [before, after] = [column.nulls_before ?? 0, column.nulls_after ?? 0];
  const details = [
    ...moves.map((move) => `${value(move.from)} to ${value(move.to)}: ${count(move.rows, 'row')}`),
    ...(before !== after ? [`nulls: ${formatNumber(before)} to ${formatNumber(after)}`] : []),
  ];
  const facts = [
    ...(status === 'retyped'
      ? [`goes from ${code(column.type_before ?? '')} to ${code(column.type_after ?? '')}`]
      : []),
    ...(rows ? [`differs in ${count(rows, 'row')}`] : status === 'changed' ? ['differs'] : []),
  ];
  return `${code(name)} ${joinWords(facts)}${details.length > 0 ? ` (${details.join('; ')})` : ''}`;
}

function unstableSentences(change: DataChange): string[] {
  const unstable = withStatus(change, 'unstable');
  const verb = unstable.length > 1 ? 'differ' : 'differs';
  return unstable.length > 0
    ? [`Set aside: ${columnNames(unstable)}, which ${verb} from run to run.`]
    : [];
}

/** What follows `changeClause`: the columns, the totals, and what was left out. */
export function detailSentences(change: DataChange): string[] {
  const columns = [...withStatus(change, 'retyped'), ...withStatus(change, 'changed')].sort(
    (a, b) => (b.rows ?? 0) - (a.rows ?? 0),
  );
  const shown = columns.length > MOST_COLUMNS ? columns.slice(0, MOST_COLUMNS - 1) : columns;
  const rest = columns.slice(shown.length);
  const clauses = [
    ...shown.map(columnClause),
    ...(rest.length > 0 ? [`${columnNames(rest)} differ too`] : []),
  ];
  const totals = largestTotals(change).slice(0, MOST_TOTALS);
  const shapes = shapeClauses(change);
  const hasRows = rowClauses(change).length > 0;
  const sameRows = `Its ${count(change.rows_after ?? 0, 'row')} ${change.rows_after === 1 ? 'is' : 'are'} otherwise the same.`;
  return [
    ...[clauses, totals]
      .filter(({ length }) => length > 0)
      .map((some) => sentence(some.join('; '))),
    ...(hasRows && shapes.length > 0 ? [`It ${joinWords(shapes)}.`] : []),
    ...(hasRows ? [] : [sameRows]),
    ...unstableSentences(change),
    ...(change.why ? [change.why] : []),
  ];
}

function largestTotals({ totals }: DataChange): string[] {
  const size = ({ change_percent: percent }: Total): number => Math.abs(percent ?? 0);
  return totals.toSorted((a, b) => size(b) - size(a)).flatMap((total) => totalClause(total) ?? []);
}

/** A downstream model in one sentence. */
export function downstreamSentence(change: DataChange): string {
  const [total] = largestTotals(change);
  const changed = withStatus(change, 'changed');
  const where = !total && changed.length > 0 ? ` (${columnNames(changed, 2)})` : '';
  return `${changeClause(change)}${where}${total ? `, and its ${total}` : ''}${change.partial ? ', as far as it was compared' : ''}.`;
}

/** Such as "`orders`: the same 4,054 rows." */
export function sameSentence(change: DataChange): string {
  const { rows_after: rows, model_name: name, why } = change;
  const same =
    rows === null ? 'the same SQL' : `the same ${rows === 1 ? 'row' : count(rows, 'row')}`;
  const resized = withStatus(change, 'retyped')
    .slice(0, MOST_COLUMNS)
    .map((column) => `${columnClause(column)}.`);
  return [
    `${code(name)}: ${same}.`,
    ...resized,
    ...unstableSentences(change),
    ...(why ? [why] : []),
  ].join(' ');
}

export function consumerSentences(changes: readonly DataChange[]): string[] {
  const all = changes
    .flatMap(({ consumers }) => consumers)
    .sort((a, b) => Number(b.certain) - Number(a.certain));
  const distinct = all.filter(
    (one, at) => all.findIndex(({ kind, name }) => kind === one.kind && name === one.name) === at,
  );
  const listed = (certain: boolean): string =>
    joinWords(
      distinct
        .filter((one) => one.certain === certain)
        .map(
          ({ kind, name, owner }) =>
            `${kind.replace('_', ' ')} ${code(name)}${owner ? ` (${owner})` : ''}`,
        ),
    );
  return [
    listed(true) && `It reaches ${listed(true)}.`,
    listed(false) && `It may reach ${listed(false)}.`,
  ].filter(Boolean);
}

/** Each model that is not edited goes under the first edited one that it descends from. */
export function downstreamOf(root: DataChange, changes: readonly DataChange[]): DataChange[] {
  const rootOf = (change: DataChange | undefined): DataChange | undefined =>
    !change || change.edited
      ? change
      : rootOf(changes.find(({ model_unique_id: id }) => change.changed_parents.includes(id)));
  return changes.filter((change) => !change.edited && rootOf(change) === root);
}

/** One sentence for each reason. */
export function uncomparedSentences(changes: readonly DataChange[]): string[] {
  const uncompared = changes.filter(isUncompared);
  return [...new Set(uncompared.map(({ why }) => why))].map((reason) => {
    const names = modelNames(uncompared.filter(({ why }) => why === reason));
    return `${names}. ${reason ?? ''}`;
  });
}

/** Such as "data changes in 2 models"; empty where there is nothing to say. */
export function comparisonCounts(changes: readonly DataChange[]): string[] {
  const [changed, uncompared] = [changes.filter(isChanged), changes.filter(isUncompared)];
  const isSame =
    changed.length + uncompared.length === 0 &&
    changes.some(({ status }) => status === 'identical');
  return [
    changed.length > 0 && `data changes in ${count(changed.length, 'model')}`,
    uncompared.length > 0 && `${count(uncompared.length, 'model')} not compared`,
    isSame &&
      (changes.some(({ partial }) => partial)
        ? 'no data change in the part compared'
        : 'no data change'),
  ].filter((part) => part !== false);
}
