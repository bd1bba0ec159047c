import type { NameTest } from './signals.ts';
import { readingsOf } from './sql-tokens.ts';

// Lineage knows only a model's output, and only for SQL that parses. This reading of the bare
// tokens also finds the names used inside CTEs, and works on any text.

const IDENTIFIER = /^([\p{L}_]|["`].)/u;
const ENDS_SELECT_LIST = /^(from|union|intersect|where|;)$/i;
const NEVER_AN_ALIAS = /^(end|null|true|false)$/i;
const OPERATOR_WORD = /^(and|or|not|distinct|all|like|ilike|is|in|between|collate)$/i;

/** The names that a token reads: an identifier, or the keys of a JSON path. */
function namesIn(token: string, previous: string | undefined): string[] {
  if (/^["`]./.test(token)) return [token.slice(1, -1)];
  if (IDENTIFIER.test(token)) return [token];
  const isPath =
    token.startsWith("'$") || (token.startsWith("'") && /^(->|\[)/.test(previous ?? ''));
  return isPath ? (token.match(/[\p{L}\p{N}_]+/gu) ?? []) : [];
}

export function namesInSql(sql: string): string[] {
  const names = readingsOf(sql).flatMap((tokens) =>
    tokens.flatMap((token, index) => namesIn(token, tokens[index - 1])),
  );
  return [...new Set(names)];
}

interface Level {
  inSelectList: boolean;
  /** The current item's tokens at this depth. */
  item: string[];
  itemReads: boolean;
  anyItemReads: boolean;
}

const newLevel = (): Level => ({
  inSelectList: false,
  item: [],
  itemReads: false,
  anyItemReads: false,
});

function aliasOf({ item, inSelectList }: Level): string | undefined {
  const [before = '', last = ''] = item.slice(-2);
  if (!inSelectList || !IDENTIFIER.test(last) || NEVER_AN_ALIAS.test(last)) return undefined;
  const followsExpression = /[\p{L}\p{N}_)\]'"`]$/u.test(before) && !OPERATOR_WORD.test(before);
  return followsExpression ? namesIn(last, before)[0] : undefined;
}

/** Every alias, at any depth, of a selected expression that reads a matching name or such an alias. */
export function derivedAliases(sql: string, isSensitive: NameTest): string[] {
  const found = new Map<string, string>();
  const readings = readingsOf(sql);
  const isFound: NameTest = (name) => found.has(name.toLowerCase()) || isSensitive(name);
  // A subquery in FROM comes after the list that reads it, so read until nothing is added.
  for (let known = -1; known < found.size;) {
    known = found.size;
    for (const tokens of readings) collect(tokens, isFound, found);
  }
  return [...found.values()];
}

function collect(tokens: string[], isSensitive: NameTest, found: Map<string, string>): void {
  const outer: Level[] = [];
  let level = newLevel();
  const endItem = (): void => {
    const alias = level.itemReads ? aliasOf(level) : undefined;
    if (alias !== undefined) found.set(alias.toLowerCase(), alias);
    level.anyItemReads ||= level.itemReads;
    level.item = [];
    level.itemReads = false;
  };

  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1];
    const isComparison = /^from$/i.test(token) && /^distinct$/i.test(previous ?? '');
    if (token === '(' || token === '[') {
      outer.push(level);
      level = newLevel();
    } else if (token === ')' || token === ']') {
      endItem();
      const reads = level.anyItemReads;
      level = outer.pop() ?? newLevel();
      level.itemReads ||= reads;
      level.item.push(token);
    } else if (token === ',') {
      endItem();
    } else if (/^select$/i.test(token) || (ENDS_SELECT_LIST.test(token) && !isComparison)) {
      endItem();
      level.inSelectList = /^select$/i.test(token);
    } else {
      level.itemReads ||= namesIn(token, previous).some(isSensitive);
      level.item.push(token);
    }
  }
  endItem();
}
