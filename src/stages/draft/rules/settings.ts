import type { DbtNode } from '../../../core/types/project.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { variesByRun } from './written.ts';

const COMMENTS = /\{#[^]*?#\}|--[^\n]*|\/\*[^]*?\*\//g;
const TAGS = /\{%-?\s*(if|elif|else|endif)\b[^]*?%\}/g;
const SHAPES_ROWS =
  /\b(select|from|where|having|qualify|union|join|on|and|or|group|distinct|limit|partition|set|do)\b/i;

/** The source, split by whether a setting such as `var('using_refunds')` switches it on. */
function splitBySettings(node: DbtNode): { fixed: string; switched: string[] } {
  const source = node.rawCode.replaceAll(COMMENTS, '');
  const open: boolean[] = [];
  const switched: string[] = [];
  let fixed = '';
  let position = 0;
  for (const { 0: tag, 1: word, index } of source.matchAll(TAGS)) {
    const text = source.slice(position, index);
    if (open.includes(true)) switched.push(text);
    else fixed += text;
    position = index + tag.length;
    const readsSetting = variesByRun({ ...node, materialized: 'table', rawCode: tag });
    if (word === 'if') open.push(readsSetting);
    else if (word === 'endif') open.pop();
    // One branch in place of another can give a column or a CTE another meaning.
    else if (readsSetting || open.includes(true)) switched.push('select');
  }
  return { fixed: fixed + source.slice(position), switched };
}

/** What is left without brackets, CASEs and left joins, none of which takes a row away. */
function outerText(block: string): string {
  let text = block.replace(/^\s*\)\s*,([^]*)$/, '$1)').replaceAll(/\{\{[^]*?\}\}/g, ' ');
  for (let before = ''; before !== text;) {
    before = text;
    text = text.replaceAll(/\([^()]*\)|\bcase\b(?:(?!\bcase\b)[^])*?\bend\b/gi, ' ');
  }
  const [selected = '', ...joins] = text.split(/\bleft\s+(?:outer\s+)?join\b/i);
  const afterJoins = joins.join(' ').replaceAll(/\b(on|and|or)\b/gi, '');
  return SHAPES_ROWS.test(afterJoins) ? text : selected;
}

const namesIn = (text: string): readonly string[] => text.toLowerCase().match(/\w+/g) ?? [];

/**
 * Of tests that repeat what the SQL does, those that hold whatever the settings are. Packages
 * switch whole lookups on and off: a CTE, a left join and some columns. That leaves the rest true.
 */
export function trueOfEveryRun(
  tests: readonly DraftedTest[],
  node: DbtNode,
): readonly DraftedTest[] {
  if (!variesByRun(node)) return tests;
  if (node.materialized === 'incremental') return [];
  const { fixed, switched } = splitBySettings(node);
  const fragments = switched.map(outerText);
  if (fragments.some((text) => SHAPES_ROWS.test(text) || /[()]/.test(text))) return [];
  const columns = fragments.flatMap((text) =>
    text.split(',').flatMap((item) => namesIn(item).at(-1) ?? []),
  );
  const always = new Set(namesIn(fixed));
  const parents = switched.flatMap((text) => text.match(/\b(ref|source|var)\s*\([^)]*\)/g) ?? []);
  const optional = new Set([
    ...columns,
    ...parents.flatMap(namesIn).filter((name) => !always.has(name)),
  ]);
  optional.delete('as');
  return tests.filter(
    ({ spec }) =>
      spec.type !== 'custom_sql' || !namesIn(spec.sql).some((name) => optional.has(name)),
  );
}
