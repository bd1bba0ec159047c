import { wordSet } from '../../core/words.ts';
import { isString, readingsOf } from './sql-tokens.ts';

// Warehouses quote values in too many ways to list (BigQuery uses no quotes at all), so a word
// stays only if it is known to be no value: it is in the query, or in the language of errors.

const HIDDEN = '[hidden]';
const MAX_CHARS = 300;

const ERROR_WORDS = wordSet(
  `a access add addition after aggregate aggregates alias all allocate allowed already ambiguous an
  and any appear are argument arguments array as at authorized bad be because been between bigint
  bignumeric billed binary binder bit blob bool boolean both budget but by byte bytes call calls can
  can't cancel canceled canceling cancelled cannot cast casting casts catalog character clause closed
  column columns compare compilation condition connection constraint contain conversion convert
  converted could create data database dataset date datetime decimal denied destination did different
  disabled divide division do does double due during each element elements elimination empty encoding
  entry error errors exceeded exceeds execution exist exists expected explicit expression expressions
  failed field file filter find float for format found from function functions given group grouped has
  have higher hugeint identifier implemented in incompatible index input insufficient int integer
  internal interrupt interrupted interval into invalid io is it its json key large length limit list
  literal logarithm long malformed match matches matching maximum memory might mismatch missing mix
  more multiple multiplication must name named near need negative neither no nor not null number
  numeric object of on one only open operation operator or order out over overflow parameter parse
  parser parsing partition path permission position precision privileges produced query quota range
  rate reached read read-only real recognized reference referenced references relation required
  requires resolve resources result returned returns root row rows scalar scale schema select set
  signature single-row size smallint source specifier sql square stat statement stopped string struct
  subquery subtraction support supported syntax table take text than that the this time timed timeout
  timestamp tinyint to too took transaction type types unable unexpected unique unknown unrecognized
  unsupported use used user using uuid valid value values varchar variant varying view warehouse was
  when where which while window with without zero zone`,
);

/** These are raised before a row is read, and name only columns, tables and privileges. */
const BEFORE_ANY_ROW = new RegExp(
  `^(${[
    'Binder Error: (Referenced (column|table)|Table |Values list|No function matches|Ambiguous)',
    'Catalog Error: (Table|Scalar Function|Schema) with name',
    'column \\S+ does not exist$',
    '(function \\S+\\(.*\\)|operator) does not exist',
    'permission denied for (table|schema|view|relation)',
    'Unrecognized name: ',
    'No matching signature for ',
    'Not found: (Table|Dataset) ',
    'Access Denied: (Table|Dataset|Project) ',
    '\\[(UNRESOLVED_(COLUMN|ROUTINE)|TABLE_OR_VIEW_NOT_FOUND|INSUFFICIENT_PERMISSIONS)[\\w.]*\\] ',
    'SQL compilation error: (error line \\d+ at position \\d+ invalid identifier|Object )',
  ].join('|')})`,
);

const WORD = /[\p{L}\p{N}_$]+/gu;
const SIZED_TYPE = /^u?(int|float|utf)(8|16|32|64|128)$/;
const DURATION = /\b(?:after|than|of) [\d.]+ ?(?:s|seconds?)\b/;
const TYPE_WITH_SIZE = /\b(?:decimal|numeric|number|varchar)\(\d{1,3}(?:, ?\d{1,2})?\)/;
/** Spark starts an error with its own name for it, such as `[CAST_INVALID_INPUT]`. */
const ERROR_NAME = /^\[[A-Z]+(?:[_.][A-Z]+)+\] /;
/** A quote runs to the next closing quote that ends a word, or else to the end of the line. */
const QUOTED = /(?<![\p{L}\p{N}])(?<quote>['"`]).*?(?:\k<quote>(?![\p{L}\p{N}'"`])|$)/u;
const PIECE = new RegExp(
  `(?<safe>${DURATION.source}|${TYPE_WITH_SIZE.source})|${QUOTED.source}|\\S+`,
  'giu',
);

/** The first line of a warehouse's error, with everything that could be a value taken out. */
export function scrubWarehouseError(message: string, sql: string): string {
  const line = firstLine(message);
  const name = ERROR_NAME.exec(line)?.[0] ?? '';
  const scrubbed = BEFORE_ANY_ROW.test(line)
    ? line
    : name + hideValues(line.slice(name.length), sql);
  if (scrubbed.length <= MAX_CHARS) return scrubbed || 'The warehouse gave no reason.';
  return `${scrubbed.slice(0, MAX_CHARS).replace(/\S*$/, '')}…`;
}

/** Later lines repeat the query, or show the offending row. Snowflake's first is only a heading. */
function firstLine(message: string): string {
  const lines = message.trim().split(/\s*[\r\n]\s*/);
  const wanted = lines[0]?.startsWith('SQL compilation error') ? 3 : 1;
  return lines
    .slice(0, wanted)
    .join(' ')
    .slice(0, MAX_CHARS * 10);
}

function wordsOutsideStrings(tokens: readonly string[]): ReadonlySet<string> {
  const text = tokens.filter((token) => !isString(token)).join(' ');
  return new Set(
    text
      .toLowerCase()
      .match(WORD)
      ?.filter((word) => !/^\d/.test(word)),
  );
}

function hideValues(line: string, sql: string): string {
  const readings = readingsOf(sql).map(wordsOutsideStrings);
  const isName = (word: string): boolean => readings.every((names) => names.has(word));
  const isHarmless = (word: string): boolean =>
    isName(word) || ERROR_WORDS.has(word) || SIZED_TYPE.test(word);

  const pieces = [...line.matchAll(PIECE)].map(({ 0: piece, groups }) => {
    if (groups?.safe) return piece;
    const lower = piece.toLowerCase();
    const words = lower.match(WORD) ?? [];
    if (groups?.quote) return words.length > 0 && words.every(isName) ? piece : HIDDEN;
    const isKnown = ERROR_WORDS.has(lower) || words.every(isHarmless);
    return isKnown && /^[ -~]+$/.test(piece) ? piece : HIDDEN;
  });
  return pieces
    .filter((piece, index) => piece !== HIDDEN || pieces[index - 1] !== HIDDEN)
    .join(' ')
    .replace(/ ([,.:;!)])(?= |$)/g, '$1');
}
