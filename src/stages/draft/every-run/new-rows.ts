import { withoutComments } from '../../../core/jinja-text.ts';
import type { DbtNode } from '../../../core/types/project.ts';

/** What keeps an incremental model's next run from adding the rows that its table has already. */
export type NewRows =
  /** The run replaces the rows that have its values of these columns. */
  | { readonly by: 'replacing'; readonly columns: readonly string[] }
  /** The run takes only rows whose value of these columns the table lacks. */
  | { readonly by: 'watermark' | 'absence'; readonly columns: readonly string[] }
  /** The SQL reads its own table, in a way that is not understood here. */
  | { readonly by: 'unknown' }
  | { readonly by: 'nothing' };

const THIS = String.raw`\{\{-?\s*this\s*-?\}\}`;
const NAME = String.raw`(?:\w+\.)?["\x60]?(\w+)["\x60]?`;
const LATEST = new RegExp(
  String.raw`(>=?|<=?)([^<>=]*?\(\s*select\b[^<>=]*?\bmax\s*\(\s*${NAME}[^<>=]*?\bfrom\s+${THIS}[^()]*\)+\s*(?:-(?!-))?)`,
  'gi',
);
const LOOKS_BACK = /-|\b(date_?add|\w+_sub|interval)\b/i;
const NOT_IN = new RegExp(
  String.raw`\bnot\s+in\s*\(\s*select\s+(?:distinct\s+)?${NAME}\s+from\s+${THIS}`,
  'i',
);
const MATCHED = new RegExp(
  String.raw`(?:\bnot\s+exists\s*\(\s*select[^()]*?from|\bleft\s+(?:outer\s+)?join)\s+${THIS}\s+(?:as\s+)?(\w+)([^()]*)`,
  'i',
);

function readsItself(source: string): NewRows {
  const [, absent] = NOT_IN.exec(source) ?? [];
  if (absent) return { by: 'absence', columns: [absent] };
  const [, alias, conditions = ''] = MATCHED.exec(source) ?? [];
  const matched =
    alias && conditions.match(new RegExp(`(?<=\\b${alias}\\.)\\w+(?!\\w|\\s+is\\b)`, 'g'));
  if (matched) return { by: 'absence', columns: matched };

  const marks = [...source.matchAll(LATEST)];
  const overlaps = ([, operator = '', bound = '']: RegExpExecArray): boolean =>
    operator === '>=' || LOOKS_BACK.test(bound.replace(/'[^']*'|\{\{.*?\}\}|--.*/gs, ''));
  if (marks.some(overlaps)) return { by: 'nothing' };
  if (marks.length > 0) return { by: 'watermark', columns: marks.map(([, , , name = '']) => name) };
  const tags = source.match(/\{[{%][^]*?[%}]\}/g) ?? [];
  return { by: tags.some((tag) => /\bthis\b/.test(tag)) ? 'unknown' : 'nothing' };
}

/** The first build in CI never compiles the incremental branch, so this reads the source. */
export function newRowsOf(node: DbtNode, columns: readonly string[]): NewRows {
  const { incremental, hookWrites, macros } = node.build;
  if (hookWrites.some(({ kind }) => kind === 'insert')) return { by: 'nothing' };
  const strategy = incremental?.strategy ?? 'default';
  if (strategy === 'microbatch' || strategy === 'insert_overwrite') {
    return { by: 'replacing', columns: incremental?.batchColumns ?? [] };
  }
  // dbt ignores `unique_key` when it appends.
  if (strategy !== 'append' && node.uniqueKey.length > 0) {
    const words = node.uniqueKey.join(' ').toLowerCase().split(/\W+/);
    return {
      by: 'replacing',
      columns: columns.filter((name) => words.includes(name.toLowerCase())),
    };
  }
  const cleared = hookWrites.find(({ when, kind }) => when === 'before' && kind === 'delete');
  if (cleared) {
    const words = cleared.sql.toLowerCase().split(/\W+/);
    return {
      by: 'replacing',
      columns: columns.filter((name) => words.includes(name.toLowerCase())),
    };
  }
  const own = macros.filter(({ inRootProject }) => inRootProject).map(({ sql }) => sql);
  return readsItself([withoutComments(node.rawCode), ...own].join('\n'));
}
