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

const RESERVED = wordSet(`
  all analyse analyze and any array as asc asymmetric authorization binary both case cast check
  collate collation column concurrently constraint create cross current_catalog current_date
  current_role current_schema current_time current_timestamp current_user default deferrable desc
  distinct do else end except false fetch for foreign freeze from full grant group having ilike in
  initially inner intersect into is isnull join lateral leading left like limit localtime
  localtimestamp natural not notnull null offset on only or order outer overlaps placing primary
  references returning right select session_user similar some symmetric system_user table
  tablesample then to trailing true union unique user using variadic verbose when where window with
`);

const kindOf = kindsFrom([
  [/\]$|^array$/, 'array'],
  [/^(text|varchar|character|char|bpchar|citext|name)\b/, 'string'],
  [/^(smallint|integer|bigint|int[248]?|(small|big)?serial)$/, 'integer'],
  [/^(numeric|decimal)\b/, 'decimal'],
  [/^(real|double precision|float[48]?)$/, 'float'],
  [/^bool(ean)?$/, 'boolean'],
  [/^date$/, 'date'],
  [/^timestamp/, 'timestamp'],
  [/^time/, 'time'],
  [/^uuid$/, 'uuid'],
  [/^bytea$/, 'binary'],
  [/^jsonb?$/, 'json'],
]);

/** The E form reads the same whatever `standard_conforming_strings` says. */
function quoteText(text: string): string {
  return text.includes('\\')
    ? `E${singleQuoted(text.replaceAll('\\', '\\\\'))}`
    : singleQuoted(text);
}

const SAFE_FUNCTIONS = `
    bool_and bool_or every string_agg mode num_nulls num_nonnulls
    div log10 pi radians degrees scale width_bucket
    position strpos starts_with concat_ws split_part btrim initcap string_to_array to_char to_number
    regexp_match regexp_like regexp_count regexp_substr
    now date_part age to_date to_timestamp make_date make_interval isfinite timezone daterange tsrange
    unnest array_length array_position array_to_string cardinality json_typeof jsonb_typeof
    json_array_length jsonb_array_length json_extract_path_text jsonb_extract_path_text`;

export const postgresDialect: Dialect = {
  adapter: 'postgres',
  traits: {
    ...COMMON_TRAITS,
    grammar: 'postgresql',
    safeFunctions: SAFE_FUNCTIONS,
    unreadableText: /`/y,
    castKeepsName: true,
    dotCanCallFunction: true,
    textType: 'text',
    singleFloatTypes: ['real', 'float4'],
    rerunsPerStatement: 6,
  },
  quote: doubleQuoted,
  fold: (identifier) => identifier.toLowerCase(),
  column(name, type) {
    const quoted = !/^[a-z_][a-z0-9_]*$/.test(name) || RESERVED.has(name);
    return { name, sql: quoted ? doubleQuoted(name) : name, quoted, type, kind: kindOf(type) };
  },
  kindOf,
  literal: literalWith(quoteText),
  toText: (expression) => `cast(${expression} as text)`,
  exactText: (expression, kind) =>
    `cast(${kind === 'json' ? `cast(${expression} as jsonb)` : expression} as text)`,
  inlineRows: valuesTable,
  hash: (expressions) =>
    `(hashtextextended(cast(row(${expressions.join(', ')}) as text), 0) & ${MAX_HASH})`,
  matches: (expression, pattern) => `(${expression} ~ ${quoteText(pattern)})`,
  secondsSince: (expression) => `extract(epoch from now() - cast(${expression} as timestamptz))`,
  dayNumber: (expression) => `(cast(${expression} as date) - date '1970-01-01')`,
  arrayLength: (expression) => `cardinality(${expression})`,
};
