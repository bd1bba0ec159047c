// Spark's own rules for where a comment, a string or a quoted name ends.
const LINE_COMMENT = /--(?:\\\n|[^\r\n])*/;
const QUOTED = /r'[^']*'|r"[^"]*"|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|`(?:``|[^`])*`/;
const TOKEN = new RegExp(
  `\\s+|${LINE_COMMENT.source}|/\\*|${QUOTED.source}|[\\p{L}\\p{N}_]+|[^]`,
  'iuy',
);

const NAME = '[^\\s(),]+';
const CTE = `${NAME} (?:\\( )?(?:max recursion level \\d+ )?as \\(`;
/** WITH can also lead into INSERT, MERGE, UPDATE and DELETE, but nothing in parentheses writes. */
const QUERY = new RegExp(`^(?:with (?:recursive )?${CTE}(?: , ${CTE})* )?(?:select|\\()(?: |$)`);

/** Comments nest, but a hint opens none. Null where it never ends. */
function endOfComment(sql: string, start: number): number | null {
  const marks = /\/\*(?!\+)|\*\//g;
  marks.lastIndex = start;
  for (let depth = 1, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return null;
}

/** The tokens outside all parentheses, with `(` for each pair. Null where the text is unsound. */
function outerTokens(sql: string): string[] | null {
  const tokens: string[] = [];
  let depth = 0;
  for (let offset: number | null = 0; offset !== sql.length;) {
    if (offset === null) return null;
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(sql)?.[0] ?? '';
    offset += token.length;
    if (token === '/*') {
      // What is in a hint is read as SQL, by Spark and so here.
      if (sql[offset] !== '+') offset = endOfComment(sql, offset);
    } else if (/^['"`]$/.test(token) || (token === ';' && depth > 0)) return null;
    else if (!/^(\s|--)/.test(token)) {
      if (depth === 0) tokens.push(/['"`]$/.test(token) ? 'quoted' : token.toLowerCase());
      depth += Number(token === '(') - Number(token === ')');
      if (depth < 0) return null;
    }
  }
  return depth === 0 ? tokens : null;
}

export function isOneSelect(sql: string): boolean {
  const tokens = outerTokens(sql);
  if (!tokens) return false;
  if (tokens.at(-1) === ';') tokens.pop();
  return !tokens.includes(';') && QUERY.test(tokens.join(' '));
}
