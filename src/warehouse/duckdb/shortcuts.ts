import type { Shortcuts } from '../../core/types/shortcuts.ts';
import type { Column, TypeKind } from '../../core/types/warehouse.ts';
import { MAX_HASH } from '../../sql/quoting.ts';

/** A list is searched value by value, so past this many `in` is the faster. */
const MOST_LISTED = 50;
const HASHED_KINDS: readonly TypeKind[] = [
  'string',
  'integer',
  'decimal',
  'boolean',
  'date',
  'timestamp',
  'uuid',
];

const isText = ({ type }: Column): boolean => /^varchar$/i.test(type);
const hasBits = ({ type }: Column): boolean => /^u?((tiny|small|big|huge)int|integer)$/i.test(type);

// A bitmap of integers, in words of 64 bits. Grouping by word makes 64 times fewer groups, needs
// no bounds, and spills to disk as any grouping does.
const wordOf = ({ sql }: Column): string => `(${sql} >> 6)`;
const bitsSet = ({ sql }: Column): string =>
  `bit_count(bit_or(cast(1 as ubigint) << cast(${sql} & 63 as ubigint)))`;

function inCrowdedWord(column: Column, from: string): string {
  const crowded = `select ${wordOf(column)} from ${from} sf_bits group by 1 having ${bitsSet(column)} < count(*)`;
  return `${wordOf(column)} in (${crowded})`;
}

/**
 * `hash` takes no notice of a collation, under which other bytes can be the same text. These three
 * constants take the column's collation, and each kind of collation fails one of them.
 */
function comparesBytes({ sql }: Column): string {
  const collated = (text: string): string => `if(false, ${sql}, ${text})`;
  return [
    `${collated("'B'")} < 'a'`,
    `${collated('chr(233)')} > 'f'`,
    `${collated('chr(233)')} <> 'e' || chr(769)`,
  ].join(' and ');
}

/** Sorting hashes takes about half the time of grouping texts. */
function sharesHash(key: readonly Column[], from: string): string {
  const parts = key.map((column) =>
    isText(column) ? `case when ${comparesBytes(column)} then ${column.sql} end` : column.sql,
  );
  const hash = `hash(${parts.join(', ')})`;
  const hashes = `select ${hash} as sf_hash from ${from} sf_keys`;
  return `${hash} in (select sf_hash from (${hashes}) sf_hashes qualify sf_hash = lag(sf_hash) over (order by sf_hash))`;
}

/** Each aggregate and operator takes time to plan. With the columns as rows, a few serve them all. */
function sumColumns(hashed: readonly string[], floats: readonly string[], from: string): string {
  const cells = `select unnest(range(${Math.max(hashed.length, floats.length)})) as sf_at,
  unnest(cast([${hashed.map((value) => `hash(${value})`).join(', ')}] as ubigint[])) as sf_hash,
  unnest(cast([${floats.join(', ')}] as double[])) as sf_float from ${from} sf_rows`;
  const line = `concat_ws(' ', sf_at, count(nullif(sf_hash, hash(null))), coalesce(sum(sf_hash % ${MAX_HASH}), 0),
  count(sf_float), sum(sf_float), sum(abs(sf_float)))`;
  return `select coalesce(max(sf_count), 0) as output_rows, string_agg(sf_line, chr(10)) as sums
from (select count(*) as sf_count, ${line} as sf_line from (${cells}) sf_cells group by sf_at) sf_lines`;
}

/** A bare `null` is described and stored as an integer, but in a query it fits any type. */
function retypedWhenStored(columns: readonly Column[], from: string): string | null {
  const types = columns
    .filter(({ type, nested }) => !nested && /\binteger\b/i.test(type))
    .map(({ sql }) => `typeof(sf_none.${sql})`);
  const row = `(select 1) sf_one left join (select * from ${from} sf_all limit 0) sf_none on true`;
  return types.length > 0
    ? `(select concat(${types.join(', ')}) like '%"NULL"%' from ${row})`
    : null;
}

export const duckdbShortcuts: Shortcuts = {
  // Unlike `in`, a function runs once for each entry of a stored column's dictionary.
  countUnlisted: (column, literals) =>
    isText(column) && literals.length <= MOST_LISTED
      ? `count(${column.sql}) - count(list_position([${literals.join(', ')}], ${column.sql}))`
      : null,
  mayRepeat(key, from, isDense) {
    const [first] = key;
    if (isDense && first && hasBits(first)) return inCrowdedWord(first, from);
    const isOneNumber = key.length === 1 && !key.some(isText);
    return !isOneNumber && key.every(({ kind }) => HASHED_KINDS.includes(kind))
      ? sharesHash(key, from)
      : null;
  },
  countDistinct: (column, from) =>
    hasBits(column)
      ? `select coalesce(sum(sf_bits), 0) from (select ${bitsSet(column)} as sf_bits from ${from} sf_rows group by ${wordOf(column)}) sf_words`
      : null,
  countIf: (condition) => `count_if(${condition})`,
  sumColumns,
  retypedWhenStored,
};
