import { jinjaOf } from '../../core/jinja-text.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code, namesOf, sameName } from '../../core/words.ts';
import { orElse, Uncomparable } from './queries.ts';
import type { Comparer } from './sides.ts';
import type { Pair } from './sql/versions.ts';

// Macros such as `dbt_utils.star` list a parent's columns from its table, which is the head's
// even while dbt compiles the base.

interface ChangedModel {
  readonly node: DbtNode;
  readonly item: Partial<DataChange>;
}

const listsColumns = (node: DbtNode): boolean => jinjaOf(node).includes('get_columns_in_relation');

const having = ({ item }: ChangedModel, status: 'added' | 'removed'): DataChange['columns'] =>
  item.columns?.filter((column) => column.status === status) ?? [];

/** Lets the base's side run where it names columns that only the head's parents have. */
export async function withoutHeadColumns(
  comparer: Comparer,
  pair: Pair,
  parents: readonly ChangedModel[],
): Promise<Pair> {
  const { versions, queries, dialect, described } = comparer;
  const names = parents.flatMap((parent) => having(parent, 'added').map(({ name }) => name));
  const isNew = ({ name }: { name: string }): boolean => names.some((each) => sameName(each, name));
  const columnsOf = (sql: string): ReturnType<typeof queries.columnsOf> =>
    queries.columnsOf(versions.query(sql, 'before'));
  if (names.length === 0 || !listsColumns(pair.after.node)) return pair;
  if (await columnsOf(pair.before.sql).catch(orElse(null))) return pair;

  const padded = parents.reduce((sql, parent) => {
    const [id, added] = [parent.node.uniqueId, having(parent, 'added')];
    const head = versions.templateOf(id, 'after');
    const nulls = ((head && described.get(head)) ?? [])
      .filter((column) => added.some(({ name }) => name === column.name))
      .map(({ sql: name, type }) => `cast(null as ${type || dialect.traits.textType}) as ${name}`);
    const own = versions.placeholderOf(id);
    return nulls.length > 0
      ? sql.replaceAll(own, () => `(select sf_old.*, ${nulls.join(', ')} from ${own} sf_old)`)
      : sql;
  }, pair.before.sql);
  const kept = (await columnsOf(padded))
    .filter((column) => !isNew(column))
    .map(({ sql }) => `sf_padded.${sql}`);
  return {
    ...pair,
    before: { ...pair.before, sql: `select ${kept.join(', ')} from (\n${padded}\n) sf_padded` },
  };
}

/** An edited model's SQL cannot be padded, as its edits are found in it. This says why it fails. */
export async function checkBaseRuns(
  { queries, versions }: Comparer,
  { before, after }: Pair,
  parents: readonly ChangedModel[],
): Promise<void> {
  const parent =
    listsColumns(after.node) &&
    parents.find((each) => [...having(each, 'added'), ...having(each, 'removed')].length > 0);
  if (
    !parent ||
    (await queries.columnsOf(versions.query(before.sql, 'before')).catch(orElse(null)))
  )
    return;
  throw new Uncomparable(
    `Its Jinja lists the columns of ${code(parent.node.name)}, which dbt reads from the head’s table on both sides. To compare it, change those columns in a pull request of their own.`,
  );
}

/** What the base's side cannot show, as a sentence; null for nothing. */
export function unlistedColumns(
  own: ChangedModel,
  parents: readonly ChangedModel[],
): string | null {
  const lostBy = (model: ChangedModel): string[] =>
    having(model, 'removed').map(({ name }) => name);
  const unseen = (parent: ChangedModel): string[] =>
    lostBy(parent).filter((name) => !lostBy(own).includes(name));
  const parent = listsColumns(own.node) && parents.find((each) => unseen(each).length > 0);
  if (!parent) return null;
  return `Its Jinja may list the columns of ${code(parent.node.name)}, so it may also lose ${namesOf(unseen(parent), 'column')}.`;
}
