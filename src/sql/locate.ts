import { escapeRegExp } from '../core/patterns.ts';
import type { SourceFile } from '../core/types/project.ts';
import type { Finding } from '../core/types/report.ts';
import type { JoinShape } from '../core/types/shape.ts';

/** Comments and strings, which hold no code. Strings inside Jinja tags are left alone. */
const NOT_CODE = /\{\{[^]*?\}\}|\{%[^]*?%\}|(\{#[^]*?#\}|\/\*[^]*?\*\/|--[^\n]*|'[^'\n]*')/g;

/**
 * The line of a model's source that defines a column: where it is last given its name, else where
 * it is last selected. The source holds Jinja, so this searches text and does not parse it.
 */
export function locateColumn(rawSql: string, column: string): number | null {
  const code = codeOf(rawSql);
  const name = identifier(column);
  const aliased = new RegExp(`\\bas\\s+(${name})(?!\\s*[(.])`, 'dgi');
  const selected = new RegExp(
    `(?:\\bselect|\\bdistinct|,|%\\})\\s*(?:[\\w"\`]+\\.)?(${name})(?=\\s*(?:,|\\bfrom\\b|\\{%|$))`,
    'dgi',
  );
  const inSelectList = (offset: number): boolean => clauseAt(code, offset) === 'select';
  const offset =
    nameOffsets(aliased, code).findLast(inSelectList) ??
    nameOffsets(selected, code).findLast(inSelectList);
  return offset === undefined ? null : lineAt(code, offset);
}

/** The line of a join's JOIN keyword. Among joins to one table, its kind and keys decide. */
export function locateJoin(rawSql: string, join: JoinShape): number | null {
  const code = codeOf(rawSql);
  const name = identifier(join.name);
  const modelName = join.nodeId?.split('.').slice(2).map(identifier).join('|') ?? name;
  const targets = [
    `(?:[\\w"\`-]+\\.)*${name}`,
    `\\{\\{[^}]*${name}[^}]*\\}\\}`,
    `\\{\\{[^}]*(?:${modelName})[^}]*\\}\\}`,
  ];
  const clauses = joinClauses(code);
  const matching = [
    ...targets.map((target) => new RegExp(`^join\\s+${target}`, 'i')),
    new RegExp(`^join\\s+(?:lateral\\s*)?\\([^]*\\)\\s*(?:as\\s+)?${name}`, 'i'),
  ]
    .map((pattern) => clauses.filter((clause) => pattern.test(clause.text)))
    .find((found) => found.length > 0);

  const keys = join.keyNames.map((key) => new RegExp(identifier(key), 'i'));
  const withKeys = matching?.filter((clause) => keys.every((key) => key.test(clause.text))) ?? [];
  const best = withKeys.find((clause) => clause.kind === join.kind) ?? withKeys[0] ?? matching?.[0];
  return best ? lineAt(code, best.offset) : null;
}

/** Blanks out comments and strings, keeping every offset. */
function codeOf(rawSql: string): string {
  return rawSql.replaceAll(NOT_CODE, (whole, notCode?: string) =>
    notCode ? whole.replaceAll(/[^\n]/g, ' ') : whole,
  );
}

function identifier(name: string): string {
  return `(?<![\\w$])["\`]?${escapeRegExp(name)}["\`]?(?![\\w$])`;
}

function nameOffsets(pattern: RegExp, code: string): readonly number[] {
  return [...code.matchAll(pattern)].map((match) => match.indices?.[1]?.[0] ?? match.index);
}

function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split('\n').length;
}

/** The keyword of the clause that holds an offset; null inside a function's parentheses. */
function clauseAt(code: string, offset: number): string | null {
  const marks = code
    .slice(0, offset)
    .match(/[()]|\b(?:select|(?<!distinct\s+)from|by|replace)\b/gi);
  let depth = 0;
  for (const mark of marks?.toReversed() ?? []) {
    if (mark === ')') depth += 1;
    else if (mark === '(') depth -= 1;
    else if (/replace/i.test(mark)) {
      if (depth === -1) return 'select';
    } else if (depth <= 0) return depth === 0 ? mark.toLowerCase() : null;
  }
  return null;
}

/** Each join's text runs to the next join or clause outside its own parentheses. */
function joinClauses(code: string): readonly { offset: number; kind: string; text: string }[] {
  const joins = code.matchAll(/\b(?:(left|right|full|cross|inner)\s+(?:outer\s+)?)?(join)\b/dgi);
  return [...joins].map((match) => {
    const offset = match.indices?.[2]?.[0] ?? match.index;
    const rest = code.slice(offset);
    let depth = 0;
    const end = [...rest.matchAll(/[()]|\b(?:join|where|group|union)\b/gi)].find((mark) => {
      depth += Number(mark[0] === '(') - Number(mark[0] === ')');
      return depth < 0 || (depth === 0 && mark.index > 0 && mark[0] !== ')');
    });
    return { offset, kind: match[1]?.toLowerCase() ?? 'inner', text: rest.slice(0, end?.index) };
  });
}

export function locationAt(
  { path, text: source }: SourceFile,
  line: number | null,
): Finding['location'] {
  const text = line === null ? undefined : source.split(/\r?\n/)[line - 1];
  return line === null || !text ? null : { path, line, text };
}
