import type { Dialect } from '../../core/types/warehouse.ts';
import { wordSet } from '../../core/words.ts';
import {
  backslashEscaped,
  kindsFrom,
  literalWith,
  MAX_HASH,
  valuesTable,
} from '../../sql/quoting.ts';
import { COMMON_TRAITS } from '../common-traits.ts';

/** Most are reserved only under a setting, and the rest would be read as syntax somewhere. */
const RESERVED = wordSet(`
  all and anti any as authorization both case cast check collate column constraint create cross
  current_date current_time current_timestamp current_user default distinct else end escape except
  false fetch filter for foreign from full grant group having in inner intersect interval into is
  join lateral leading left minus natural not null offset on only or order outer overlaps primary
  qualify references right select semi session_user some table then to trailing true union unique
  unknown user using when where with
`);

const kindOf = kindsFrom([
  [/^array\b/, 'array'],
  [/^(struct|map)\b/, 'struct'],
  [/^(string|varchar|char)\b/, 'string'],
  [/^(integer|(small|big|tiny)?int|long|short|byte)$/, 'integer'],
  [/^(decimal|dec|numeric)\b/, 'decimal'],
  [/^(float|double|real)$/, 'float'],
  [/^boolean$/, 'boolean'],
  [/^date$/, 'date'],
  [/^timestamp/, 'timestamp'],
  [/^time\b/, 'time'],
  [/^binary$/, 'binary'],
  [/^variant$/, 'json'],
]);

const quote = (identifier: string): string => `\`${identifier.replaceAll('`', '``')}\``;

/** Spark fills in `${name}` before it parses, even inside a string. */
const quoteText = (text: string): string => backslashEscaped(text, "'").replaceAll('${', '$\\{');

const toText = (expression: string): string => `cast(${expression} as string)`;

/** Left to itself, `to_json` cuts a timestamp to milliseconds. */
const MICROSECONDS = quoteText('yyyy-MM-dd HH:mm:ss.SSSSSS');
const EXACT_JSON = `map('timestampFormat', ${MICROSECONDS}, 'timestampNTZFormat', ${MICROSECONDS})`;

const ARRAY_OPENERS = ['explode', 'posexplode', 'inline', 'variant_explode'];

// Not `sequence`, `repeat` or `range`, which make values without bound.
const SAFE_FUNCTIONS = `
    try_cast if iff ifnull nvl nvl2 nanvl isnull isnotnull isnan equal_null zeroifnull nullifzero
    count_if bool_and bool_or every first last max_by min_by median mode mean percentile
    percentile_approx approx_percentile approx_count_distinct collect_list collect_set listagg
    string_agg try_sum try_avg
    pmod bround log10 log2 pi radians degrees try_add try_subtract try_multiply try_divide
    hash xxhash64 sha1 sha2 hex typeof int bigint double boolean timestamp
    len instr locate position contains startswith endswith concat_ws split split_part initcap btrim
    substring_index format_number rlike regexp regexp_like regexp_count regexp_extract
    regexp_extract_all regexp_substr regexp_instr to_char to_number try_to_number
    now year quarter month day hour minute second weekofyear weekday dayofweek dayofmonth dayofyear
    date_part date_add date_sub dateadd datediff date_diff timestampadd timestampdiff add_months
    months_between last_day make_date date_format to_date to_timestamp try_to_timestamp
    unix_timestamp from_unixtime from_utc_timestamp to_utc_timestamp
    explode explode_outer posexplode posexplode_outer inline inline_outer variant_explode
    variant_explode_outer size cardinality array_size array_contains array_distinct array_except
    array_intersect array_union array_join array_max array_min array_position array_sort sort_array
    arrays_overlap slice element_at try_element_at get
    transform filter exists forall aggregate reduce zip_with map_filter transform_keys transform_values
    struct named_struct map map_keys map_values map_entries map_contains_key
    get_json_object json_array_length from_json to_json parse_json try_parse_json variant_get
    try_variant_get is_variant_null schema_of_variant`;

export const databricksDialect: Dialect = {
  adapter: 'databricks',
  traits: {
    ...COMMON_TRAITS,
    grammar: 'databricks',
    valuesColumnName: (index) => `col${index + 1}`,
    castKeepsName: true,
    quotedNamesIgnoreCase: true,
    arrowIsAlwaysLambda: true,
    safeFunctions: SAFE_FUNCTIONS,
    // A hint is not a comment, and a backslash carries a `--` comment on to the next line.
    unreadableText: /[#@]|\/\*\+|--(?=[^\n]*\\\r?\n)/y,
    arrayOpeners: ARRAY_OPENERS.flatMap((name) => [name, `${name}_outer`]),
    substitutesVariables: true,
    hasSubqueriesWithoutSelect: true,
    hasBackslashEscapes: true,
    escapedApostrophe: "\\'",
    floatType: 'double',
    exactType: 'decimal(38, 12)',
    textType: 'string',
    singleFloatTypes: ['float', 'real'],
    randomCall: 'rand()',
    ordersAggregatesWithinGroup: true,
    arraySorter: 'sort_array',
  },
  quote,
  fold: (identifier) => identifier,
  column(name, type) {
    const quoted = !/^[a-z_][a-z0-9_]*$/i.test(name) || RESERVED.has(name.toLowerCase());
    return { name, sql: quoted ? quote(name) : name, quoted, type, kind: kindOf(type) };
  },
  kindOf,
  literal: literalWith(quoteText),
  toText,
  exactText(expression, kind) {
    if (kind === 'binary') return `hex(${expression})`;
    const isNested = ['json', 'array', 'struct'].includes(kind);
    return isNested ? `to_json(${expression}, ${EXACT_JSON})` : toText(expression);
  },
  inlineRows: valuesTable,
  // `xxhash64` refuses a map, and skips a null: the positions keep (null, 1) and (1, null) apart.
  hash(expressions) {
    const parts = expressions.map((expression, at) => `${at}, ${toText(expression)}`);
    return `pmod(xxhash64(${parts.join(', ')}), ${MAX_HASH})`;
  },
  matches: (expression, pattern) => `regexp_like(${expression}, ${quoteText(pattern)})`,
  secondsSince: (expression) =>
    `(unix_seconds(current_timestamp()) - unix_seconds(cast(${expression} as timestamp)))`,
  dayNumber: (expression) => `unix_date(cast(${expression} as date))`,
  // `size` gives -1 for null where ANSI mode is off.
  arrayLength: (expression) => `array_size(${expression})`,
};
