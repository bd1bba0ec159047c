import type { Dialect } from '../../core/types/warehouse.ts';
import { wordSet } from '../../core/words.ts';
import { backslashEscaped, kindsFrom, literalWith, MAX_HASH } from '../../sql/quoting.ts';
import { COMMON_TRAITS } from '../common-traits.ts';

const RESERVED = wordSet(`
  all and any array as asc assert_rows_modified at between by case cast collate contains create
  cross cube current default define desc distinct else end enum escape except exclude exists extract
  false fetch following for from full graph_table group grouping groups hash having if ignore in
  inner intersect interval into is join lateral left like limit lookup match_recognize merge natural
  new no not null nulls of on or order outer over partition preceding proto qualify range recursive
  respect right rollup rows select set some struct tablesample then to treat true unbounded union
  unnest using when where window with within
`);

const kindOf = kindsFrom([
  [/^array\b/, 'array'],
  [/^(struct|record)\b/, 'struct'],
  [/^string\b/, 'string'],
  [/^(int64|integer|(small|big|tiny|byte)?int)$/, 'integer'],
  [/^(big)?(numeric|decimal)\b/, 'decimal'],
  [/^float(64)?$/, 'float'],
  [/^bool(ean)?$/, 'boolean'],
  [/^date$/, 'date'],
  [/^(timestamp|datetime)$/, 'timestamp'],
  [/^time$/, 'time'],
  [/^bytes\b/, 'binary'],
  [/^json$/, 'json'],
]);

const quote = (identifier: string): string => backslashEscaped(identifier, '`');
const quoteText = (text: string): string => backslashEscaped(text, "'");

function quoteIfNeeded(identifier: string): string {
  const plain = /^[a-z_][a-z0-9_]*$/i.test(identifier) && !RESERVED.has(identifier.toLowerCase());
  return plain ? identifier : quote(identifier);
}

const SAFE_FUNCTIONS = `
    safe_cast if ifnull countif logical_and logical_or string_agg approx_count_distinct
    approx_quantiles max_by min_by
    div safe_divide safe_add safe_subtract safe_multiply ieee_divide log10 is_nan is_inf
    strpos instr starts_with ends_with contains_substr split initcap format regexp_contains
    regexp_extract regexp_extract_all regexp_substr farm_fingerprint to_hex
    datetime timestamp time current_datetime date_add date_sub date_diff datetime_add datetime_sub
    datetime_diff datetime_trunc timestamp_add timestamp_sub timestamp_diff timestamp_trunc time_diff
    last_day format_date format_datetime format_timestamp parse_date parse_datetime parse_timestamp
    unix_date unix_seconds timestamp_seconds timestamp_millis timestamp_micros week
    unnest struct array_length array_to_string offset ordinal safe_offset safe_ordinal
    json_value json_query json_extract json_extract_scalar to_json_string`;

export const bigqueryDialect: Dialect = {
  adapter: 'bigquery',
  traits: {
    ...COMMON_TRAITS,
    grammar: 'bigquery',
    safeFunctions: SAFE_FUNCTIONS,
    unreadableText: /[#@]|'''|"""/y,
    opensArrayPathsInFrom: true,
    groupByPrefersAlias: true,
    quotedNamesIgnoreCase: true,
    pseudoColumns: ['_PARTITIONTIME', '_PARTITIONDATE', '_TABLE_SUFFIX', '_FILE_NAME'],
    hasSafePrefix: true,
    hasBackslashEscapes: true,
    escapedApostrophe: "\\'",
    incomparableTypes: [['datetime', 'timestamp']],
    floatType: 'float64',
    exactType: 'bignumeric',
    textType: 'string',
    randomCall: 'rand()',
    // A column is billed once, however often a statement reads it.
    rerunsPerStatement: 6,
    repeatsCtes: true,
  },
  quote,
  fold: (identifier) => identifier,
  column(name, type) {
    // A column's own name cannot hold a dot, so a dot leads into a struct.
    const sql = name.split('.').map(quoteIfNeeded).join('.');
    const kind = kindOf(type);
    if (!name.includes('.')) return { name, sql, quoted: sql !== name, type, kind };
    // dbt's `quote: true` would wrap the whole path, so the name carries its own quotes.
    return { name: sql, sql, quoted: false, type, kind, nested: true };
  },
  kindOf,
  literal: literalWith(quoteText),
  toText: (expression) => `if((${expression}) is null, null, format('%t', ${expression}))`,
  exactText: (expression, kind) =>
    ['json', 'array', 'struct', 'other', 'binary'].includes(kind)
      ? `if((${expression}) is null, null, to_json_string(${expression}))`
      : `cast(${expression} as string)`,
  inlineRows(names, rows) {
    const structs = rows.map(
      (row) => `struct(${row.map((value, at) => `${value} as ${names[at]}`).join(', ')})`,
    );
    return `unnest([\n${structs.join(',\n')}\n]) as sf_values`;
  },
  hash(expressions) {
    const fields = expressions.map((expression, index) => `${expression} as f${index}`);
    return `(farm_fingerprint(to_json_string(struct(${fields.join(', ')}))) & ${MAX_HASH})`;
  },
  matches: (expression, pattern) => `regexp_contains(${expression}, ${quoteText(pattern)})`,
  secondsSince: (expression) =>
    `timestamp_diff(current_timestamp(), cast(${expression} as timestamp), second)`,
  dayNumber: (expression) => `unix_date(cast(${expression} as date))`,
  arrayLength: (expression) => `array_length(${expression})`,
};
