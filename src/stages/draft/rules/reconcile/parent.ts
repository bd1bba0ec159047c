import { referenceTo } from '../../../../checks/index.ts';
import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { JoinRows, Rows, TableRows, Value, ValueOf } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column } from '../../../../core/types/warehouse.ts';
import { code } from '../../../../core/words.ts';
import { drivingTable, stepsIn } from '../../../../sql/rows.ts';
import { isCall, isLiteral } from '../../../../sql/values.ts';
import { covers } from '../grain/carriers.ts';
import { readJoin, sidesOf } from '../grain/joins.ts';
import type { KeyContext } from '../grain/key.ts';
import { allOf, restate } from '../restate.ts';
import type { StudiedModel } from '../studied-model.ts';

/** A parent, as a reconciliation test reads it. */
export interface Parent {
  readonly name: string;
  /** Its `{{ ref() }}` or `{{ source() }}`. */
  readonly reference: string;
  /** SQL over the parent's own columns; null if any value needs more than that. */
  readonly restate: (values: readonly Value[], ofMatches?: boolean) => readonly string[] | null;
}

export function parentOf(table: TableRows, { model }: StudiedModel): Parent | null {
  const parent = model.parents.find(({ node }) => node.uniqueId === table.nodeId);
  if (!parent) return null;
  const columns = new Map(parent.columns.map((column) => [column.name.toLowerCase(), column]));
  const columnOf = (value: Value): Column | null =>
    value.kind === 'column' && value.table === table
      ? (columns.get(value.name.toLowerCase()) ?? null)
      : null;
  return {
    name: parent.node.name,
    reference: `{{ ${referenceTo(parent.node, model.project.manifest)} }}`,
    restate(values, ofMatches) {
      const texts = values.map((value) =>
        restate(value, model, (part) => columnOf(part)?.sql ?? null, ofMatches),
      );
      return texts.every((text) => text !== null) ? texts : null;
    },
  };
}

/** A window's partition with the source labels, which a macro leaves out while there is one source. */
export function partitionOf(window: ValueOf<'window'>, context: KeyContext): readonly Value[] {
  const labels = [...(drivingTable(window.over)?.columns.entries() ?? [])].flatMap(
    ([name, value]) => (isSourceLabel(name) && context.outputsFor(value).length > 0 ? [value] : []),
  );
  return [...new Set([...window.partition, ...labels])];
}

/** Leaves out `true` and `1 = 1`. */
export function realConditions(conditions: readonly Value[]): readonly Value[] {
  const isTautology = (condition: Value): boolean => {
    const [left, right] = isCall(condition, 'eq') ? condition.args : [];
    return isLiteral(condition, true) || (left?.kind === 'literal' && left === right);
  };
  return conditions.filter((condition) => !isTautology(condition));
}

export function isUnfiltered(rows: Rows): boolean {
  return stepsIn(rows).every(
    (step) =>
      step.kind === 'table' ||
      (step.kind === 'join' && step.type === 'left') ||
      (step.kind === 'filter' && realConditions(step.conditions).length === 0),
  );
}

/** Whether a join is meant to leave each row of its driving side there exactly once. */
export function keepsEachRow(join: JoinRows, context: KeyContext): boolean {
  const { role } = readJoin(join, [], context);
  if (role !== 'lookup' && role !== 'meant-as-lookup') return false;
  if (join.type === 'left' || join.type === 'right') return true;
  const { main, other, mainValues } = sidesOf(join);
  if (join.type === 'cross')
    return other.kind === 'single' || (other.kind === 'group' && other.keys.length === 0);
  // An inner join loses nothing if it only follows a foreign key into a whole table.
  const key = context.keyOf(main, []);
  const isOnOwnKey = key !== null && key.values.length === 1 && covers(mainValues, key.values);
  const isPlain = join.conditions.length === join.pairs.length;
  const followsKey = !isOnOwnKey || main.kind === 'group';
  return join.type === 'inner' && role === 'lookup' && isPlain && followsKey && isUnfiltered(other);
}

export function whereClause(conditions: readonly string[]): string {
  return conditions.length > 0 ? `\n    where ${allOf(conditions)}` : '';
}

export function whereWords(conditions: readonly string[]): string {
  return conditions.length > 0 ? ` where ${code(allOf(conditions))}` : '';
}

/** `needsMatches`: it holds only while each row finds its match in a join, which is up to the data. */
export function reconciliation(
  test: { slug: string; sql: string; column: string | null },
  asserts: string,
  rationale: string,
  needsMatches = false,
): DraftedTest {
  return {
    spec: { type: 'custom_sql', ...test },
    basis: 'reconciliation',
    author: 'rules',
    asserts,
    rationale,
    ...(needsMatches && { tentative: true, restsOnData: true }),
  };
}
