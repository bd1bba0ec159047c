import type { Dialect } from '../../../core/types/warehouse.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import { numbersSql, type Queries } from '../queries.ts';
import { SIDES, type Side } from '../sql/versions.ts';
import { asOneValue, bucketSql, differSql, type Columns, type SharedColumn } from './columns.ts';

type BySide<T> = Readonly<Record<Side, T>>;

/** Two queries, and how to match their rows. */
export interface Matching {
  readonly sql: BySide<string>;
  readonly columns: Columns;
  /** Unique and not null on both sides; empty to compare them as bags of rows. */
  readonly key: readonly SharedColumn[];
  /** The key is only expected to hold, so the keys of unmatched rows are counted too. */
  readonly checksKey?: boolean;
}

export interface ColumnTally {
  readonly column: SharedColumn;
  /** With no key: its values are not the same bag, which any added row brings about. */
  readonly differs: boolean;
  /** Matched rows in which it differs, and those of them that became null. Null with no key. */
  readonly rows: number | null;
  readonly newNulls: number | null;
  readonly nulls: BySide<number>;
  readonly total: BySide<number> | null;
}

/** How two sides differ, counted in one statement. */
export interface Tally {
  readonly rows: BySide<number>;
  readonly added: number;
  readonly removed: number;
  readonly modified: number | null;
  readonly columns: readonly ColumnTally[];
  /** With `checksKey`: the distinct keys among the added and removed rows. */
  readonly unmatchedKeys?: number;
  /** The nulls of each column that only one side has, by name. */
  readonly loneNulls: ReadonlyMap<string, number>;
}

export const differences = ({ added, removed, modified }: Tally): number =>
  added + removed + (modified ?? 0);

const bySide = <T>(make: (side: Side) => T): BySide<T> => ({
  before: make('before'),
  after: make('after'),
});
const hasTotal = ({ isNumber, name }: SharedColumn): boolean => isNumber && !namedLikeKey(name);
const lone = ({ added, removed }: Columns, side: Side): Columns['added'] =>
  side === 'after' ? added : removed;

/** A narrow decimal's sum cannot overflow, and casting each of its values would be slow. */
function totalSql({ before, after }: SharedColumn, value: string, floatType: string): string {
  const isNarrow = [before, after].every(({ type }) => /^decimal\((\d|1[0-8]),/i.test(type));
  return isNarrow ? `cast(sum(${value}) as ${floatType})` : `sum(cast(${value} as ${floatType}))`;
}

/** Shared columns become `c0` onwards. */
function valuesOn({ columns }: Matching, side: Side): string[] {
  return columns.shared.map((column, at) => `${column.valueOn(side)} as c${at}`);
}

/** Goes after FROM. Each side is a table under its own name, with `sf_` in front. */
export function joinedSql(matching: Matching, more: (side: Side) => string[] = () => []): string {
  const { sql, key, columns } = matching;
  const [before, after] = SIDES.map((side) => {
    const selected = ['1 as present', ...valuesOn(matching, side), ...more(side)];
    return `(select ${selected.join(', ')} from (\n${sql[side]}\n) sf_rows) sf_${side}`;
  });
  const equal = key
    .map((column) => columns.shared.indexOf(column))
    .map((at) => `sf_before.c${at} = sf_after.c${at}`);
  return `${before}\nfull join ${after}\non ${equal.join(' and ')}`;
}

/** Collects the aggregates of one query. Each `add` gives a function that reads its result. */
function createAggregates(): {
  readonly expressions: readonly string[];
  readonly add: (expression: string) => () => number;
  run(queries: Queries, from: string): Promise<void>;
} {
  const expressions: string[] = [];
  let values: readonly (number | null)[] = [];
  return {
    expressions,
    add(expression) {
      const at = expressions.includes(expression)
        ? expressions.indexOf(expression)
        : expressions.push(expression) - 1;
      return () => values[at] ?? 0;
    },
    async run(queries, from) {
      values = await queries.numbers(expressions, from);
    },
  };
}

interface Plan {
  readonly from: string;
  readonly read: () => Tally;
}
type Add = ReturnType<typeof createAggregates>['add'];

function planByKey(matching: Matching, add: Add, dialect: Dialect): Plan {
  const { columns, key } = matching;
  const { traits } = dialect;
  const countIf = (condition: string): (() => number) =>
    add(traits.shortcuts?.countIf(condition) ?? `count(case when ${condition} then 1 end)`);
  const isMatched = 'sf_before.present = sf_after.present';
  const rows = bySide((side) => add(`count(sf_${side}.present)`));
  const matched = countIf(isMatched);
  const keyOn = (side: Side): string =>
    asOneValue(
      key.map((column) => `sf_${side}.c${columns.shared.indexOf(column)}`),
      dialect,
    );
  const unmatchedKeys =
    matching.checksKey &&
    add(
      `count(distinct case when sf_before.present is null then ${keyOn('after')} when sf_after.present is null then ${keyOn('before')} end)`,
    );
  const differing = (column: SharedColumn, at: number): string[] =>
    key.includes(column) ? [] : [differSql(column, `sf_before.c${at}`, `sf_after.c${at}`)];
  const anyDiffers = columns.shared.flatMap(differing);
  const modified = anyDiffers.length > 0 && countIf(`${isMatched} and ${anyOf(anyDiffers)}`);

  const shared = columns.shared.map((column, at) => {
    const [differs] = differing(column, at);
    const changed = differs && countIf(`${isMatched} and ${differs}`);
    const emptied =
      differs &&
      countIf(`sf_before.c${at} is not null and sf_after.present = 1 and sf_after.c${at} is null`);
    const filled = bySide((side) => add(`count(sf_${side}.c${at})`));
    const total =
      hasTotal(column) &&
      bySide((side) => add(totalSql(column, `sf_${side}.c${at}`, traits.floatType)));
    return (): ColumnTally => ({
      column,
      differs: Boolean(changed && changed()),
      rows: changed ? changed() : 0,
      newNulls: emptied ? emptied() : 0,
      nulls: bySide((side) => rows[side]() - filled[side]()),
      total: total ? bySide((side) => total[side]()) : null,
    });
  });
  const lones = SIDES.flatMap((side) =>
    lone(columns, side).map(({ name }, at) => ({ name, nulls: add(`sum(sf_${side}.n${at})`) })),
  );
  return {
    from: joinedSql(matching, (side) =>
      lone(columns, side).map(({ sql }, at) => `${nullFlag(sql)} as n${at}`),
    ),
    read: () => ({
      rows: bySide((side) => rows[side]()),
      added: rows.after() - matched(),
      removed: rows.before() - matched(),
      modified: modified ? modified() : 0,
      ...(unmatchedKeys && { unmatchedKeys: unmatchedKeys() }),
      columns: shared.map((read) => read()),
      loneNulls: new Map(lones.map(({ name, nulls }) => [name, nulls()])),
    }),
  };
}

const nullFlag = (column: string): string =>
  `case when sf_rows.${column} is null then 1 else 0 end`;

/** Nested by halves, since engines limit how deep an expression may go. */
export function anyOf(conditions: readonly string[]): string {
  if (conditions.length <= 8) return `(${conditions.join(' or ')})`;
  const half = Math.ceil(conditions.length / 2);
  return `(${anyOf(conditions.slice(0, half))} or ${anyOf(conditions.slice(half))})`;
}

/** Edges at these offsets fall on no round number. */
const BUCKET_OFFSETS = [0.318, 0.818] as const;

/** Goes after FROM: each distinct row once, with how many copies each side has of it. */
export function baggedSql(matching: Matching): string {
  const { sql, columns } = matching;
  const lones = SIDES.flatMap((side) => lone(columns, side).map((column) => ({ side, column })));
  const [before, after] = SIDES.map((side) => {
    const selected = [
      ...SIDES.map((each) => `${Number(each === side)} as rows_${each}`),
      ...lones.map((each, at) => `${each.side === side ? nullFlag(each.column.sql) : 0} as n${at}`),
      ...valuesOn(matching, side),
    ];
    return `select ${selected.join(', ')} from (\n${sql[side]}\n) sf_rows`;
  });
  const counts = ['rows_before', 'rows_after', ...lones.map((_, at) => `n${at}`)];

  function grouped(rows: string, offset: number): string {
    const groups = columns.shared.map((column, at) => bucketSql(column, `sf_bag.c${at}`, offset));
    const selected = [
      ...counts.map((name) => `sum(sf_bag.${name}) as ${name}`),
      ...columns.shared.map(({ tolerance }, at) =>
        tolerance === null ? `sf_bag.c${at}` : `min(sf_bag.c${at}) as c${at}`,
      ),
    ];
    const by = groups.length > 0 ? ` group by ${groups.join(', ')}` : '';
    return `select ${selected.join(', ')} from (\n${rows}\n) sf_bag${by}`;
  }

  // A second grouping joins the floats that an edge of the first one parted.
  const hasFloats = columns.shared.some(({ tolerance }) => tolerance !== null);
  const offsets = BUCKET_OFFSETS.slice(0, hasFloats ? 2 : 1);
  return `(${offsets.reduce(grouped, `${before}\nunion all\n${after}`)}) sf_groups`;
}

function planAsBags(matching: Matching, add: Add, dialect: Dialect): Plan {
  const { columns } = matching;
  const net = '(rows_after - rows_before)';
  const rows = bySide((side) => add(`sum(rows_${side})`));
  const added = add(`sum(greatest(${net}, 0))`);
  const shared = columns.shared.map((column, at) => {
    const value = `c${at}`;
    const nulls = bySide((side) => add(`sum(case when ${value} is null then rows_${side} end)`));
    const total =
      hasTotal(column) &&
      bySide((side) => add(`sum(cast(${value} as ${dialect.traits.floatType}) * rows_${side})`));
    // 1.0 and 1.00 are one number, and two texts.
    const plain = column.isNumber ? `cast(${value} as ${dialect.traits.floatType})` : value;
    const hash = dialect.hash([dialect.toText(bucketSql(column, plain, BUCKET_OFFSETS[0]))]);
    const moved = add(`sum(case when ${net} <> 0 then ${hash} * ${net} end)`);
    return (): ColumnTally => ({
      column,
      differs: moved() !== 0,
      rows: null,
      newNulls: null,
      nulls: bySide((side) => nulls[side]()),
      total: total ? bySide((side) => total[side]()) : null,
    });
  });
  const lones = SIDES.flatMap((side) => lone(columns, side)).map(({ name }, at) => ({
    name,
    nulls: add(`sum(sf_groups.n${at})`),
  }));
  return {
    from: baggedSql(matching),
    read: () => ({
      rows: bySide((side) => rows[side]()),
      added: added(),
      removed: added() - (rows.after() - rows.before()),
      modified: null,
      columns: shared.map((read) => read()),
      loneNulls: new Map(lones.map(({ name, nulls }) => [name, nulls()])),
    }),
  };
}

const planOf = (matching: Matching, add: Add, dialect: Dialect): Plan =>
  (matching.key.length > 0 ? planByKey : planAsBags)(matching, add, dialect);

/** The counts come from comparing values. A hash only names the columns of a bag that differ. */
export async function tally(
  matching: Matching,
  queries: Queries,
  dialect: Dialect,
): Promise<Tally> {
  const aggregates = createAggregates();
  const { from, read } = planOf(matching, aggregates.add, dialect);
  await aggregates.run(queries, from);
  return read();
}

export function tallySql(matching: Matching, dialect: Dialect): string {
  const { add, expressions } = createAggregates();
  const { from } = planOf(matching, add, dialect);
  return numbersSql(expressions, from);
}
