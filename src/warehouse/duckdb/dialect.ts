import type { Dialect } from '../../core/types/warehouse.ts';
import { wordSet } from '../../core/words.ts';
import {
  doubleQuoted,
  kindsFrom,
  literalWith,
  MAX_HASH,
  singleQuoted,
  valuesTable,
} from '../../sql/quoting.ts';
import { COMMON_TRAITS } from '../common-traits.ts';
import { duckdbShortcuts } from './shortcuts.ts';

const RESERVED = wordSet(`
  all analyse analyze and anti any array as asc asof asymmetric at authorization binary both by case
  cast check collate collation column columns concurrently constraint create cross default
  deferrable desc describe distinct do else end except false fetch for foreign freeze from full
  generated glob group having ilike in initially inner intersect into is isnull join lambda lateral
  leading left like limit map natural not notnull null offset on only or order outer overlaps pivot
  pivot_longer pivot_wider placing positional primary qualify references returning right select semi
  show similar some struct summarize symmetric table tablesample then to trailing true try_cast
  union unique unpack unpivot using variadic verbose when where window with
`);

const kindOf = kindsFrom([
  [/\]$|^list\b/, 'array'],
  [/^(struct|map|union)\b/, 'struct'],
  [/^(varchar|char|character|bpchar|text|string|enum)\b/, 'string'],
  [/^(u?(tiny|small|big|huge)int|u?integer|int\d*|long|short|bignum)$/, 'integer'],
  [/^(decimal|numeric)\b/, 'decimal'],
  [/^(double|float\d?|real)\b/, 'float'],
  [/^bool(ean)?$/, 'boolean'],
  [/^date$/, 'date'],
  [/^(timestamp|datetime)/, 'timestamp'],
  [/^time/, 'time'],
  [/^uuid$/, 'uuid'],
  [/^(blob|bytea|varbinary|binary)$/, 'binary'],
  [/^(json|variant)$/, 'json'],
]);

const SAFE_FUNCTIONS = `
    try_cast if ifnull count_if countif bool_and bool_or string_agg listagg median mode quantile_cont
    quantile_disc approx_count_distinct arg_max arg_min max_by min_by first last list
    log10 log2 pi radians degrees isnan isinf isfinite typeof hash
    len position strpos instr contains starts_with ends_with prefix suffix concat_ws split_part
    string_split str_split split regexp_matches regexp_full_match regexp_extract regexp_extract_all
    now today year quarter month week day hour minute second dayofweek dayofmonth dayofyear isodow
    date_part datepart date_diff datediff date_add date_sub datetrunc age epoch epoch_ms last_day
    make_date make_timestamp strftime strptime try_strptime to_timestamp to_days timezone
    unnest array_length array_to_string list_contains list_distinct list_sum list_filter
    list_transform json_extract json_extract_string json_valid json_type json_array_length`;

export const duckdbDialect: Dialect = {
  adapter: 'duckdb',
  traits: {
    ...COMMON_TRAITS,
    runsInProcess: true,
    grammar: 'duckdb',
    safeFunctions: SAFE_FUNCTIONS,
    unreadableText: /[`#]/y,
    valuesColumnName: (index) => `col${index}`,
    hasColumnsExpression: true,
    subqueriesAreLateral: true,
    usingKeepsColumnOrder: true,
    quotedNamesIgnoreCase: true,
    hasSubqueriesWithoutSelect: true,
    exactType: 'decimal(38, 12)',
    singleFloatTypes: ['float', 'float4', 'real'],
    hasCheapTempTables: true,
    shortcuts: duckdbShortcuts,
  },
  quote: doubleQuoted,
  fold: (identifier) => identifier,
  column(name, type) {
    const quoted = !/^[a-z_][a-z0-9_]*$/i.test(name) || RESERVED.has(name.toLowerCase());
    return { name, sql: quoted ? doubleQuoted(name) : name, quoted, type, kind: kindOf(type) };
  },
  kindOf,
  literal: literalWith(singleQuoted),
  toText: (expression) => `cast(${expression} as varchar)`,
  exactText: (expression, kind) =>
    `cast(${kind === 'json' ? `json(${expression})` : expression} as varchar)`,
  inlineRows: valuesTable,
  hash: (expressions) => `cast(hash(${expressions.join(', ')}) % ${MAX_HASH} as bigint)`,
  matches: (expression, pattern) => `regexp_matches(${expression}, ${singleQuoted(pattern)})`,
  secondsSince: (expression) => `(epoch(now()) - epoch(${expression}))`,
  dayNumber: (expression) => `(cast(${expression} as date) - date '1970-01-01')`,
  arrayLength: (expression) => `len(${expression})`,
};
