import { wordSet } from '../../core/words.ts';
import {
  conjuncts,
  fieldsOf,
  findAll,
  listAt,
  nameAt,
  nodeAt,
  unwrap,
  valueAt,
  walk,
  type SqlNode,
} from '../ast.ts';
import { isEphemeralCte } from '../ephemeral.ts';
import type { Token } from '../parser.ts';
import type { JoinSite } from '../resolve/scope.ts';
import { utf16Offsets } from '../spans.ts';

export interface SqlText {
  readonly sql: string;
  readonly statement: SqlNode;
  readonly tokens: () => readonly Token[];
}

/** A conjunct of ON, by the columns that it reads from the joined side and from the others. */
interface Condition {
  readonly node: SqlNode;
  readonly text: string;
  readonly joined: readonly SqlNode[];
  readonly others: readonly SqlNode[];
}

const ENDS_ON_CLAUSE = wordSet(
  `JOIN LEFT RIGHT INNER FULL CROSS NATURAL ASOF SEMI ANTI WHERE GROUP HAVING QUALIFY WINDOW ORDER
   LIMIT UNION INTERSECT EXCEPT COMMA SEMICOLON`,
);

/**
 * A query for the keys that the joined side repeats, cut from the model's own text, since SQL
 * regenerated from the tree is not always the same SQL. Null where that cannot be done exactly.
 */
export function repeatedKeysSql(site: JoinSite, text: SqlText): string | null {
  const tokens = text.tokens();
  const side = sideOf(site, text);
  if (!side || hasNestedWith(text.statement)) return null;

  const keys = listAt(site.syntax, 'using').map((name) => writtenAs(name, text));
  const filters: string[] = [];
  const conditions = conditionsOf(site, side.end + 1, text);
  if (!conditions) return null;
  for (const { node, text: written, joined, others } of conditions) {
    const key = keyIn(node, joined);
    if (joined.length === 0) continue;
    if (others.length === 0) filters.push(`(${written})`);
    else if (key) keys.push(writtenAs(key.column?.name, text));
    else return null;
  }
  if (keys.length === 0) return null;

  const list = [...new Set(keys)];
  const where = [...list.map((key) => `${key} is not null`), ...filters];
  return [
    withClause(text),
    `select ${list.join(', ')}`,
    `from ${text.sql.slice(tokens[side.start]?.start, tokens[side.end]?.end)}`,
    `where ${where.join(' and ')}`,
    `group by ${list.join(', ')}`,
    'having count(*) > 1',
  ]
    .join('\n')
    .trimStart();
}

/** The joined side's column, where the condition equates it with something of the other side. */
function keyIn(condition: SqlNode, joined: readonly SqlNode[]): SqlNode | null {
  const [only, second] = joined;
  const operands = [nodeAt(condition.eq, 'left'), nodeAt(condition.eq, 'right')];
  return only && !second && operands.includes(only) ? only : null;
}

/** A CTE declared further in would not be in reach of the outermost WITH. */
function hasNestedWith(statement: SqlNode): boolean {
  const ephemerals = listAt(fieldsOf(statement), 'with', 'ctes')
    .filter((cte) => isEphemeralCte(nameAt(cte, 'alias')))
    .map((cte) => nodeAt(cte, 'this'));
  let found = false;
  walk(statement, (node) => {
    if (ephemerals.includes(node)) return false;
    found ||= node !== statement && Boolean(fieldsOf(node).with);
    return !found;
  });
  return found;
}

function tokenIndex(identifier: unknown, text: SqlText): number {
  const start = valueAt(identifier, 'span', 'start');
  if (typeof start !== 'number') return -1;
  const offset = utf16Offsets(text.sql)(start);
  return text.tokens().findIndex((token) => token.start <= offset && offset < token.end);
}

function writtenAs(identifier: unknown, text: SqlText): string {
  const token = text.tokens()[tokenIndex(identifier, text)];
  return token ? text.sql.slice(token.start, token.end) : (nameAt(identifier) ?? '');
}

function depthChange(token: Token): number {
  if (['L_PAREN', 'L_BRACKET', 'CASE'].includes(token.type)) return 1;
  return ['R_PAREN', 'R_BRACKET', 'END'].includes(token.type) ? -1 : 0;
}

/** The tokens between JOIN and ON or USING, found from the side's name or alias. */
function sideOf(site: JoinSite, text: SqlText): { start: number; end: number } | null {
  const fields = fieldsOf(unwrap(site.item));
  if (fields.lateral === true || !(site.item.table ?? site.item.subquery)) return null;
  const tokens = text.tokens();
  const end = tokenIndex(fields.alias ?? fields.name, text);
  if (end < 0 || !['ON', 'USING'].includes(tokens[end + 1]?.type ?? '')) return null;
  let depth = 0;
  const join = tokens.slice(0, end).findLastIndex((token) => {
    depth += depthChange(token);
    return depth === 0 && token.type === 'JOIN';
  });
  return join < 0 ? null : { start: join + 1, end };
}

function conditionsOf(site: JoinSite, on: number, text: SqlText): readonly Condition[] | null {
  const nodes = conjuncts(nodeAt(site.syntax, 'on'));
  const texts = nodes.length > 0 ? splitAtAnd(text.tokens().slice(on + 1), text.sql) : [];
  const fields = fieldsOf(site.item);
  const alias = (nameAt(fields, 'alias') ?? nameAt(fields, 'name') ?? '').toLowerCase();
  const names = new Set(site.relation.fields.map((field) => field.name.toLowerCase()));
  const isJoined = ({ column }: SqlNode): boolean => {
    const qualifier = nameAt(column, 'table')?.toLowerCase();
    return qualifier ? qualifier === alias : names.has(nameAt(column, 'name')?.toLowerCase() ?? '');
  };
  const conditions = nodes.map((node, at) => {
    const columns = findAll(node, 'column');
    const others = columns.filter((column) => !isJoined(column));
    return { node, text: texts[at] ?? '', joined: columns.filter(isJoined), others };
  });
  const needsText = conditions.some(
    ({ joined, others }) => joined.length > 0 && others.length === 0,
  );
  return needsText && texts.length !== nodes.length ? null : conditions;
}

function splitAtAnd(tokens: readonly Token[], sql: string): readonly string[] {
  const pieces: Token[][] = [[]];
  let depth = 0;
  let isInBetween = false;
  for (const [at, token] of tokens.entries()) {
    depth += depthChange(token);
    const isFunction = ['LEFT', 'RIGHT'].includes(token.type) && tokens[at + 1]?.type === 'L_PAREN';
    if (depth < 0 || (depth === 0 && ENDS_ON_CLAUSE.has(token.type) && !isFunction)) break;
    const isAnd = depth === 0 && token.type === 'AND';
    if (isAnd && !isInBetween) pieces.push([]);
    else pieces.at(-1)?.push(token);
    if (depth === 0 && (isAnd || token.type === 'BETWEEN')) isInBetween = !isAnd;
  }
  return pieces.map((piece) => sql.slice(piece[0]?.start, piece.at(-1)?.end));
}

/** The outermost WITH, up to the parenthesis that closes its last CTE. */
function withClause(text: SqlText): string {
  const last = listAt(fieldsOf(text.statement), 'with', 'ctes').at(-1);
  if (!last) return '';
  const tokens = text.tokens();
  const name = tokenIndex(valueAt(last, 'alias'), text);
  const as = tokens.findIndex((token, at) => at > name && token.type === 'AS');
  let depth = 0;
  const close = tokens.slice(as).find((token) => {
    depth += Number(token.type === 'L_PAREN') - Number(token.type === 'R_PAREN');
    return depth === 0 && token.type === 'R_PAREN';
  });
  return text.sql.slice(tokens.find((token) => token.type === 'WITH')?.start, close?.end);
}
