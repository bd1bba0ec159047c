import { listOf } from '../../../core/values.ts';
import { TESTS_KEYS, type Style } from './style.ts';
import { isMapping } from './value.ts';

/** YAML 1.1 reads these as booleans or null. */
const RESERVED_WORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;
const PLAIN_IN_FLOW = /^[\p{L}_][\p{L}\p{N}_. -]*$/u;
const PLAIN_IN_BLOCK = /^[\p{L}_][\p{L}\p{M}\p{N}\p{P}\p{S} ]*$/u;
/** Some parsers take `e5` for a number. */
const EXPONENT = /^[\d_]*e[-+]?\d+$|^[\d_.]+$/i;
/** JSON leaves these bare; dbt's parser refuses them or reads them as line breaks. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function scalar(value: unknown, plain: RegExp): string {
  // YAML 1.1 needs a dot before an exponent.
  if (typeof value !== 'string') return String(value).replace(/^(-?\d+)e/, '$1.0e');
  const misread = RESERVED_WORD.test(value) || EXPONENT.test(value) || /: | #|[: ]$/.test(value);
  return plain.test(value) && !misread ? value : doubleQuoted(value);
}

export function flowText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flowText).join(', ')}]`;
  if (!isMapping(value)) return scalar(value, PLAIN_IN_FLOW);
  const pairs = Object.entries(value).map(([key, child]) => flowPair(key, child));
  return `{${pairs.join(', ')}}`;
}

export function flowPair(key: string, value: unknown): string {
  return `${key}: ${flowText(value)}`;
}

export function indented(lines: readonly string[], width: number): string[] {
  return lines.map((line) => (line === '' ? line : ' '.repeat(width) + line));
}

const LONGEST_INLINE_LIST = 72;

/** What follows a key's colon: text on the same line, or lines indented from the key. */
export function blockValue(key: string, value: unknown, style: Style): string | string[] {
  if (isMapping(value)) return indented(blockLines(value, style), style.mapIndent);
  if (!Array.isArray(value)) return scalar(value, PLAIN_IN_BLOCK);
  const mayBeInline = !value.some(isMapping) && (style.flowTests || !TESTS_KEYS.includes(key));
  if (mayBeInline && flowText(value).length <= LONGEST_INLINE_LIST) return flowText(value);
  const gap = style.spacedLists.has(key) ? [''] : [];
  const lines = listOf(value).flatMap((item) => [...gap, ...blockItem(item, style)]);
  return indented(lines.slice(gap.length), style.listIndent);
}

export function blockPair(key: string, value: unknown, style: Style): string[] {
  const rendered = blockValue(key, value, style);
  return typeof rendered === 'string' ? [`${key}: ${rendered}`] : [`${key}:`, ...rendered];
}

export function blockItem(item: unknown, style: Style): string[] {
  const [first = '', ...rest] = blockLines(item, style);
  return ['-'.padEnd(style.dashWidth) + first, ...indented(rest, style.dashWidth)];
}

function blockLines(value: unknown, style: Style): string[] {
  if (!isMapping(value)) return [scalar(value, PLAIN_IN_BLOCK)];
  return Object.entries(value).flatMap(([key, child]) => blockPair(key, child, style));
}
