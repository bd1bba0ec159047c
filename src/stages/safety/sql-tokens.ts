const STANDARD_STRING = /'(?:[^']|'')*'/;
const ESCAPED_STRING = /'(?:[^'\\]|\\[^]|'')*'/;
const DOLLAR_STRING = /\$(?<tag>\w*)\$[^]*?\$\k<tag>\$/;
const ANY_COMMENT = /--[^\n]*|\/\*[^]*?\*\/|\{#[^]*?#\}/;
const OTHER_TOKEN = /"[^"\n]*"|`[^`\n]*`|[\p{L}\p{N}_$]+|->>?|\S/u;

const afterPrefix = (letter: string, string: RegExp): RegExp =>
  new RegExp(`(?<=\\b${letter})${string.source}`);

function tokenPattern(comments: readonly RegExp[], strings: readonly RegExp[]): RegExp {
  const anyOf = (parts: readonly RegExp[]): string => parts.map(({ source }) => source).join('|');
  const comment = `(?<comment>${anyOf([ANY_COMMENT, ...comments])})`;
  return new RegExp(`${comment}|${anyOf([...strings, OTHER_TOKEN])}`, 'giu');
}

const READINGS = [
  // Postgres and DuckDB.
  tokenPattern([], [afterPrefix('e', ESCAPED_STRING), STANDARD_STRING, DOLLAR_STRING]),
  // Snowflake and Databricks.
  tokenPattern([/\/\/[^\n]*/], [afterPrefix('r', STANDARD_STRING), ESCAPED_STRING, DOLLAR_STRING]),
  // BigQuery.
  tokenPattern([/#[^\n]*/], [/'''[^]*?'''/, ESCAPED_STRING]),
];
const READ_DIFFERENTLY = /\\|#|\/\/|'''/;

export const isString = (token: string): boolean => /^('|\$\w*\$)/.test(token);

/**
 * The tokens, without comments, as each kind of warehouse would read them. They disagree on where a
 * string ends, and one misread quote turns all later names into text, so callers heed every reading.
 */
export function readingsOf(sql: string): string[][] {
  return (READ_DIFFERENTLY.test(sql) ? READINGS : READINGS.slice(0, 1)).map((pattern) =>
    [...sql.matchAll(pattern)].filter(({ groups }) => !groups?.comment).map(([token]) => token),
  );
}
