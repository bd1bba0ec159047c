import type { Table } from '../../../core/types/model.ts';
import type { Dialect } from '../../../core/types/warehouse.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import { collectionsIn } from '../../../rerun/steady.ts';
import { callTo, neighbour, type Site } from '../../../sql/tokens/outline.ts';
import { splice, type Edit } from '../../../sql/tokens/pieces.ts';
import { outlineOf, type SqlReader } from '../sql/template.ts';
import type { Variation } from '../sql/versions.ts';

export function combine(first: Variation, second: Variation): Variation {
  const same = (text: string): string => text;
  return {
    sql: (sql) => (second.sql ?? same)((first.sql ?? same)(sql)),
    input(table, from) {
      const read = first.input?.(table, from) ?? from;
      return second.input?.(table, read) ?? read;
    },
  };
}

/**
 * Sorts what unordered aggregates gather. Null where `statements` have none. One that only the
 * other side orders is sorted too, since any order agrees with none.
 */
export function sortedAggregates(
  statements: Readonly<Record<'before' | 'after', readonly string[]>>,
  reader: SqlReader,
): Variation | null {
  const found = (sql: string): ReturnType<typeof collectionsIn> =>
    collectionsIn(outlineOf(sql, reader), reader.dialect);
  const unordered = (sqls: readonly string[]): string[] =>
    sqls.flatMap(found).flatMap(({ value, isOrdered }) => (isOrdered ? [] : [value]));
  const [before, after] = [unordered(statements.before), unordered(statements.after)];
  if (before.length + after.length === 0) return null;
  const onOneSide = (value: string): boolean => before.includes(value) !== after.includes(value);
  return {
    sql: (sql) =>
      splice(
        sql,
        found(sql).flatMap(({ value, isOrdered, sorted }) =>
          !isOrdered || onOneSide(value) ? sorted : [],
        ),
      ),
  };
}

const plainColumns = ({ columns }: Table): string[] =>
  columns.filter(({ nested }) => !nested).map(({ sql }) => `sf_input.${sql}`);

/** Feeds the same rows in another order, which settles open ties another way. */
export function reordered(direction: 'asc' | 'desc', dialect: Dialect): Variation {
  return {
    input(table, from) {
      const columns = plainColumns(table);
      if (columns.length === 0) return from;
      return `(select sf_input.* from ${from} sf_input order by ${dialect.hash(columns)} ${direction})`;
    },
  };
}

const BY_POSITION = 'ROW_NUMBER LAG LEAD FIRST_VALUE LAST_VALUE NTH_VALUE NTILE'.split(' ');

function tieBreakAt(site: Site, random: string): Edit[] {
  if (!callTo(site, BY_POSITION)) return [];
  const over = [2, 4].find((offset) => neighbour(site, offset)?.word === 'OVER');
  const window = over === undefined ? undefined : neighbour(site, over + 1);
  if (window?.word !== '(' || window.inside.some(({ word }) => word === 'RANGE')) return [];
  const at = window.inside.find(({ word }) => word === 'ROWS')?.start ?? window.end - 1;
  const isOrdered = window.inside.some(({ word }) => word === 'ORDER');
  return [{ start: at, end: at, text: `${isOrdered ? ',' : ' order by'} ${random} ` }];
}

/** Settles the ties of windows at random, for engines that take no notice of their input's order. */
export function tiesAtRandom(reader: SqlReader): Variation {
  const { randomCall } = reader.dialect.traits;
  return {
    sql: (sql) =>
      splice(
        sql,
        outlineOf(sql, reader).sites.flatMap((site) => tieBreakAt(site, randomCall)),
      ),
  };
}

const OPEN_TO_CHANCE =
  /\b(over|limit|top|fetch|qualify|any_value|arbitrary|first|last|mode|(arg_?)(min|max)|(min|max)_by|distinct\s+on|\w*_agg|listagg|list|group_concat|collect_\w+|rand|random|uniform|\w*uuid\w*|clock_timestamp|\w*sample|approx_\w+)\b/i;

/** Whether the SQL has anything that the order of its input, or chance, could decide. */
export function isOpenToChance(sql: string): boolean {
  return OPEN_TO_CHANCE.test(sql.replace(/--.*|\/\*[^]*?\*\//g, ''));
}

/** Keeps one in `rate` of a table's rows, the same ones every time. */
export function sampled(driver: Table, rate: number, dialect: Dialect): Variation {
  const key = driver.columns.find(({ name, nested }) => !nested && namedLikeKey(name));
  const hashed = key ? [`sf_input.${key.sql}`] : plainColumns(driver);
  const condition = `mod(${dialect.hash(hashed)}, ${rate}) = 0`;
  return {
    input: ({ node }, from) =>
      node.uniqueId === driver.node.uniqueId
        ? `(select sf_input.* from ${from} sf_input where ${condition})`
        : from,
  };
}
