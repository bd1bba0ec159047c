import { withAncestors } from '../../../core/ancestry.ts';
import { mentions } from '../../../core/patterns.ts';
import { isSourceLabel } from '../../../core/source-labels.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { varyingSqlOf, type VaryingPart } from '../../../sql/varying.ts';
import { variesByRun } from './written.ts';

// A setting is anything that makes Jinja give other SQL on another run: a variable, or the target.

const COMMENTS = /\{#[^]*?#\}|--[^\n]*|\/\*[^]*?\*\//g;
const ELSE = /\{%-?\s*(else|elif)\b/;
const CLAUSE =
  /\b(select|from|join|where|on|having|qualify|limit|group\s+by|order\s+by|partition\s+by)\b/gi;
const SHAPES_ROWS =
  /\b(select|from|where|having|qualify|union|join|on|and|or|group|order|distinct|limit|partition|tablesample|sample)\b|[()]/i;

/** Without what is closed in brackets, such as a window's `order by`. */
function withoutBrackets(text: string): string {
  const shorter = text.replaceAll(/\([^()]*\)/g, ' ');
  return shorter === text ? text : withoutBrackets(shorter);
}

/** What is left without Jinja, brackets, CASEs and left joins, none of which takes a row away. */
function outerText(branch: string): string {
  let text = branch
    .replaceAll(
      /\{%[^]*?%\}|\{\{[^]*?\}\}|(partition\s+by|,)\s+[\w.]*source_relation\s*(?=\{%)/gi,
      ' ',
    )
    // Where a CTE's closing bracket opens the next line, a branch closes one and leaves one open.
    .replace(/^\s*\)\s*,([^]*)$/, '$1)');
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replaceAll(/\([^()]*\)|\bcase\b(?:(?!\bcase\b)[^])*?\bend\b/gi, ' ');
  }
  const [selected = '', ...joins] = text.split(/\bleft\s+(?:outer\s+)?join\b/i);
  return SHAPES_ROWS.test(joins.join(' ').replaceAll(/\b(on|and|or)\b/gi, '')) ? text : selected;
}

/** Text that names what the part may change; null if that could be which rows there are. */
function changedBy({ kind, text: written }: VaryingPart, source: string): string | null {
  if (kind !== 'branch') return kind === 'value' ? '' : null;
  // A macro's part ends with its call, which may take several lines.
  const lines = written.split('\n');
  const tails = lines.map((_line, at) => lines.slice(at).join('\n'));
  const found = tails.find((tail) => tail.trim() !== '' && source.includes(tail)) ?? '';
  const at = source.indexOf(found);
  const before = source
    .slice(0, at)
    .replaceAll(COMMENTS, '')
    .replaceAll(/\{[{%][^]*?[%}]\}/g, ' ');
  const text = written.replaceAll(COMMENTS, '');
  const isSelected = /^select$/i.test(withoutBrackets(before).match(CLAUSE)?.at(-1) ?? '');
  const [restOfColumn = ''] = source.slice(at + found.length).split(/,\s*\n|\n\s*,|\bfrom\b/i);
  const aliases = restOfColumn.match(/\bas\s+\w+/gi)?.join(' ') ?? '';
  if (!text.startsWith('{%')) {
    if (text.includes('source_relation')) return '';
    return isSelected && !/\b(distinct|from|where|join)\s/i.test(text)
      ? `${text} ${aliases}`
      : null;
  }

  const outer = outerText(text);
  const isCteOrJoin = /\bas\s*\(|\bleft\s+(outer\s+)?join\b/i.test(text);
  const isReplaced = ELSE.test(text);
  if (SHAPES_ROWS.test(outer) || (isReplaced && /\bselect\b/i.test(text))) return null;
  if (!isCteOrJoin && !isSelected && !text.includes('source_relation')) return null;
  const added = outer.split(',').map((item) => /\w+(?=\W*$)/.exec(item)?.[0]);
  return [isReplaced ? `${text} ${aliases}` : '', ...added].join(' ');
}

const switchedText = new WeakMap<DbtNode, string>();

/** Text that names the columns which the node has only while a setting is on. */
function switchedIn(node: DbtNode): string {
  const text =
    switchedText.get(node) ??
    varyingSqlOf(node)
      .parts.filter((part) => part.text.startsWith('{%') && !ELSE.test(part.text))
      .map((part) => changedBy(part, node.rawCode) ?? '')
      .join(' ');
  switchedText.set(node, text);
  return text;
}

const makesColumns = (node: DbtNode): boolean =>
  varyingSqlOf(node).parts.some(({ text }) => /\{%[-+\s]*for\b|pivot\s*\(/.test(text));

/** Columns that this SQL does not name: a setting further up switches them on, or a loop over one makes them. */
function switchedAbove({ node, columns, project }: ModelContext): string[] {
  const unnamed = columns.filter(({ name }) => !mentions(node.rawCode, name));
  if (unnamed.length === 0) return [];
  const line = withAncestors(node, project.manifest);
  const above = line.slice(1).map(switchedIn).join(' ');
  const written = line.some(makesColumns) ? line.map(({ rawCode }) => rawCode).join(' ') : null;
  return unnamed
    .map(({ name }) => name)
    .filter((name) => mentions(above, name) || (written !== null && !mentions(written, name)));
}

/** The columns and parents that the model's own settings change. Null if they may change its rows. */
function switchedHere({ node, columns, parents }: ModelContext): string[] | null {
  if (!variesByRun(node)) return [];
  const { incremental, window, hookWrites } = node.build;
  const { parts, fixed } = varyingSqlOf(node);
  const changes = parts.map((part) => changedBy(part, node.rawCode));
  if (incremental || window || hookWrites.length > 0 || changes.includes(null)) return null;
  const changed = changes.join(' ');
  return [
    ...[columns, ...parents.map((parent) => parent.columns)]
      .flat()
      .map(({ name }) => name)
      .filter((name) => mentions(changed, name)),
    ...parents.map((parent) => parent.node.name).filter((name) => !mentions(fixed, name)),
  ];
}

/**
 * Of tests that repeat what the SQL does, those that hold whatever the settings are. Packages
 * switch whole lookups on and off: a CTE, a left join and some columns. That leaves the rest true.
 */
export function trueOfEveryRun(
  tests: readonly DraftedTest[],
  model: ModelContext,
): readonly DraftedTest[] {
  const here = tests.length > 0 ? switchedHere(model) : null;
  if (here === null) return [];
  const unsure = [...here, ...switchedAbove(model)].filter((name) => !isSourceLabel(name));
  return tests.filter(
    ({ spec }) => spec.type !== 'custom_sql' || !unsure.some((name) => mentions(spec.sql, name)),
  );
}
