import { isDense, spanSql } from '../checks/shortcuts.ts';
import type { ColumnRef, ModelShape } from '../core/types/shape.ts';
import type { Column, Dialect, Row, TypeKind } from '../core/types/warehouse.ts';
import { sameName } from '../core/words.ts';
import { flatten } from '../sql/tokens/pieces.ts';
import { isStored, type FullBuild, type Input } from './full-build.ts';
import { namedLikeKey } from './keys.ts';
import { ran, type Runner } from './runner.ts';

/** A parent with its size, keys and categories. None of it depends on which tests exist. */
export interface CountedInput extends Input {
  /** Null where it could not be counted. */
  readonly rows: number | null;
  readonly keys: readonly Column[];
  /** The keys that point at another table. */
  readonly foreignKeys: readonly Column[];
  /** The integer keys that are known to leave few gaps between their values. */
  readonly denseKeys: readonly Column[];
  readonly categories: readonly Column[];
  /** True for a small share of the rows and at least one, the same rows every time. */
  readonly someRows: string;
}

const HASH_RANGE = 2 ** 31;
const FAULTED_SHARE = 1 / 8;
/** In a small table, the one or two rows of a small share might join to nothing. */
const SMALL_TABLE = { rows: 40, share: 1 / 3 };
const MOST_CATEGORIES = 12;
const KEY_KINDS: readonly TypeKind[] = ['string', 'integer', 'decimal', 'uuid', 'date'];
const CATEGORY_NAME = /(^|_)(status|state|type|category|kind|method|tier|channel|segment)$/i;

interface Guess {
  readonly keys: readonly Column[];
  readonly texts: readonly Column[];
  readonly rowHash: string;
}

function refersTo({ table }: Input, column: Column): (ref: ColumnRef | null) => boolean {
  return (ref) => ref?.nodeId === table.node.uniqueId && sameName(ref.column, column.name);
}

function readColumns(input: Input, { model, outline }: FullBuild): Column[] {
  const columns = input.table.columns.filter(({ nested }) => !nested);
  const { shape } = model;
  if (shape?.allColumnsKnown && shape.columns.every(({ traced }) => traced)) {
    const read = [...shape.reads, ...shape.columns.flatMap(({ sources }) => sources)];
    return columns.filter((column) => read.some(refersTo(input, column)));
  }
  const names = [...outline.sites.map(({ piece }) => piece), ...model.columns].map(({ name }) =>
    name?.toLowerCase(),
  );
  return columns.filter(({ name }) => names.includes(name.toLowerCase()));
}

function isKey(input: Input, column: Column, shape: ModelShape | null): boolean {
  const isIt = refersTo(input, column);
  const joined = shape?.joins.some(({ keys }) =>
    keys.some((key) => isIt(key.left) || isIt(key.right)),
  );
  const makesKey = shape?.columns.some(
    (made) => namedLikeKey(made.name) && made.sources.some(isIt),
  );
  return Boolean(joined || makesKey) || namedLikeKey(column.name);
}

/** What the output is grouped by is its key, whatever it is called. */
function groupedNames({ outline }: FullBuild): string[] {
  return outline.blocks
    .flatMap(({ clauses }) => flatten(clauses.get('GROUP') ?? []))
    .flatMap(({ name }) => (name === null ? [] : [name.toLowerCase()]));
}

function guess(input: Input, build: FullBuild): Guess {
  const { shape, dialect } = build.model;
  const read = readColumns(input, build);
  const grouped = groupedNames(build);
  const keys = read.filter(
    (column) =>
      KEY_KINDS.includes(column.kind) &&
      (isKey(input, column, shape) ||
        (column.kind === 'date' && grouped.includes(column.name.toLowerCase()))),
  );
  const others = read.filter((column) => !keys.includes(column));
  const telling = [...keys, ...others.filter(({ kind }) => kind !== 'float')].slice(0, 3);
  const hashed = telling.length > 0 ? telling : input.table.columns.slice(0, 1);
  return {
    keys,
    texts: others.filter(({ kind }) => kind === 'string'),
    rowHash: dialect.hash([dialect.literal('fault'), ...hashed.map(inputColumn)]),
  };
}

/** A column of the table that faults alias as `sf_input`. */
export function inputColumn({ sql }: Column): string {
  return `sf_input.${sql}`;
}

function statisticsSql(input: Input, { keys, texts, rowHash }: Guess, dialect: Dialect): string {
  const { table, from } = input;
  // A bitmap takes a read of its own, which in a view would run the view again.
  const isCheapToRead = isStored(input) && table.columnsFrom === 'warehouse';
  const distinct = [...keys, ...texts].flatMap((column, at) => {
    const byBitmap = isCheapToRead && dialect.traits.shortcuts?.countDistinct(column, from);
    return byBitmap
      ? [`(${byBitmap}) as distinct_${at}`, `${spanSql(column, dialect)} as span_${at}`]
      : `count(distinct ${inputColumn(column)}) as distinct_${at}`;
  });
  const measures = ['count(*) as input_rows', `min(${rowHash}) as least_hash`, ...distinct];
  return `select ${measures.join(', ')} from ${from} sf_input`;
}

function conclude(input: Input, { keys, texts, rowHash }: Guess, row: Row | null): CountedInput {
  const rows = row && Number(row.input_rows);
  const distinct = (column: Column): number =>
    Number(row?.[`distinct_${[...keys, ...texts].indexOf(column)}`]);
  const ownKey =
    keys.find(({ name }) => sameName(name, 'id')) ??
    keys.find((key) => Number.isNaN(distinct(key)) || distinct(key) >= (rows ?? 0) * 0.99);
  const isCategory = (column: Column): boolean =>
    CATEGORY_NAME.test(column.name) ||
    (distinct(column) <= MOST_CATEGORIES && distinct(column) * 2 <= (rows ?? 0));
  const share = (rows ?? Infinity) < SMALL_TABLE.rows ? SMALL_TABLE.share : FAULTED_SHARE;
  const threshold = Math.max(Math.floor(HASH_RANGE * share), Number(row?.least_hash ?? 0));
  return {
    ...input,
    rows,
    keys,
    foreignKeys: keys.filter((key) => key !== ownKey),
    denseKeys: keys.filter((_, at) => isDense(Number(row?.[`span_${at}`] ?? Infinity), rows ?? 0)),
    categories: texts.filter(isCategory),
    someRows: `${rowHash} <= ${threshold}`,
  };
}

export function countInputs(build: FullBuild, runner: Runner): Promise<CountedInput[]> {
  return Promise.all(
    build.inputs.map(async (input) => {
      const guessed = guess(input, build);
      let outcome = await runner.one(statisticsSql(input, guessed, build.model.dialect));
      // Counting distinct values took too long. Names can stand in for that, but not for the size.
      if (outcome === 'timeout')
        outcome = await runner.one(`select count(*) as input_rows from ${input.from} sf_input`);
      return conclude(input, guessed, ran(outcome) ? outcome : null);
    }),
  );
}
