import type { Dialect } from '../../core/types/warehouse.ts';
import { wordSet } from '../../core/words.ts';
import {
  backslashEscaped,
  doubleQuoted,
  kindsFrom,
  literalWith,
  MAX_HASH,
  valuesTable,
} from '../../sql/quoting.ts';
import { COMMON_TRAITS } from '../common-traits.ts';

/** Only the words that cannot name a column: `account`, `left` or `view` can. */
const RESERVED = wordSet(`
  all alter and any as between by case cast check column connect constraint create current
  current_date current_time current_timestamp current_user delete distinct drop else exists false
  following for from grant group having ilike in increment insert intersect into is like localtime
  localtimestamp minus not null of on or order qualify regexp revoke rlike row rows sample select
  set some start table tablesample then to trigger true try_cast union unique update values when
  whenever where with
`);

const kindOf = kindsFrom([
  [/^(array|vector)\b/, 'array'],
  [/^(object|map)\b/, 'struct'],
  [/^(varchar|text|string|char|character|nvarchar2?|nchar)\b/, 'string'],
  [/^(integer|(small|big|tiny|byte)?int)$/, 'integer'],
  [/^(number|numeric|decimal)\s*\(\s*\d+\s*(,\s*0\s*)?\)$/, 'integer'],
  // catalog.json says NUMBER with no scale, so a bare NUMBER may hold fractions.
  [/^(number|numeric|decimal|decfloat)\b/, 'decimal'],
  [/^(float[48]?|double|real)\b/, 'float'],
  [/^boolean$/, 'boolean'],
  [/^date$/, 'date'],
  [/^(timestamp|datetime)/, 'timestamp'],
  [/^time\b/, 'time'],
  [/^uuid$/, 'uuid'],
  [/^(var)?binary\b/, 'binary'],
  [/^variant$/, 'json'],
]);

const quoteText = (text: string): string => backslashEscaped(text, "'");

const SAFE_FUNCTIONS = `
    try_cast iff ifnull nvl nvl2 decode zeroifnull nullifzero equal_null count_if booland_agg
    boolor_agg listagg median mode approx_count_distinct max_by min_by ratio_to_report
    div0 div0null square pi radians degrees hash typeof
    len position charindex contains startswith endswith concat_ws split split_part initcap
    regexp_like rlike regexp_count regexp_substr regexp_instr to_char to_varchar to_number to_decimal
    to_double to_boolean try_to_number try_to_decimal try_to_double try_to_date try_to_timestamp
    sysdate getdate year quarter month week day hour minute second dayofweek dayofweekiso dayofmonth
    dayofyear date_part dateadd datediff timeadd timediff timestampadd timestampdiff months_between
    add_months last_day date_from_parts to_date to_time to_timestamp to_timestamp_ntz convert_timezone
    flatten array_size array_contains array_to_string get get_path parse_json try_parse_json`;

export const snowflakeDialect: Dialect = {
  adapter: 'snowflake',
  traits: {
    ...COMMON_TRAITS,
    grammar: 'snowflake',
    safeFunctions: SAFE_FUNCTIONS,
    unreadableText: /[`#@]|\/\//y,
    hasNextvalField: true,
    hasBackslashEscapes: true,
    roundsExactDivision: true,
    catalogOmitsScale: true,
    exactType: 'number(38, 12)',
    ordersAggregatesWithinGroup: true,
    // A statement is slow to start.
    rerunsPerStatement: 4,
  },
  quote: doubleQuoted,
  fold: (identifier) => identifier.toUpperCase(),
  column(storedName, type) {
    const lower = storedName.toLowerCase();
    const kind = kindOf(type);
    if (/^[A-Z_][A-Z0-9_$]*$/.test(storedName) && !RESERVED.has(lower)) {
      return { name: lower, sql: lower, quoted: false, type, kind };
    }
    return { name: storedName, sql: doubleQuoted(storedName), quoted: true, type, kind };
  },
  kindOf,
  literal: literalWith(quoteText),
  toText: (expression) => `cast(${expression} as varchar)`,
  // The text of a variant would not tell 1 from '1'.
  exactText: (expression, kind) =>
    ['json', 'array', 'struct'].includes(kind)
      ? `to_json(${expression})`
      : `cast(${expression} as varchar)`,
  inlineRows: valuesTable,
  hash: (expressions) => `abs(mod(hash(${expressions.join(', ')}), ${MAX_HASH}))`,
  // REGEXP_LIKE would have to match the whole text.
  matches: (expression, pattern) => `(regexp_count(${expression}, ${quoteText(pattern)}) > 0)`,
  secondsSince: (expression) =>
    `datediff(second, cast(${expression} as timestamp_ltz), current_timestamp())`,
  dayNumber: (expression) =>
    `datediff(day, cast('1970-01-01' as date), cast(${expression} as date))`,
  arrayLength: (expression) => `array_size(${expression})`,
};
