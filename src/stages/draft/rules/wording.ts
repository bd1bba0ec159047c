import type { Column } from '../../../core/types/warehouse.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import { withoutSourceLabels } from './names.ts';

const MOST_NAMED = 4;

/** A key's columns in words. Its source label goes without saying. */
export function keyWords(names: readonly string[]): string {
  const own = withoutSourceLabels(names);
  return joinWords((own.length > 0 ? own : names).map(code));
}

/** All of a few columns by name, or the first two of many. */
export function someColumns(columns: readonly Column[]): string {
  const names = columns.map(({ name }) => code(name));
  const [first = '', second = ''] = names;
  return joinWords(
    names.length > MOST_NAMED ? [first, second, count(names.length - 2, 'other column')] : names,
  );
}

export function slugOf(...words: readonly string[]): string {
  return words
    .join('_')
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .slice(0, 60);
}
