import type { Scalar } from '../core/types/tests.ts';
import type { TypeKind } from '../core/types/warehouse.ts';

export const MAX_HASH = 2 ** 31 - 1;

export function doubleQuoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** For engines where a backslash starts an escape inside quotes. */
export function backslashEscaped(text: string, quote: string): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r');
  return `${quote}${escaped}${quote}`;
}

export function literalWith(quoteText: (text: string) => string): (value: Scalar | null) => string {
  return (value) => (typeof value === 'string' ? quoteText(value) : String(value));
}

/** Looks a type up in lower case; the first pattern to match wins. */
export function kindsFrom(
  patterns: readonly (readonly [RegExp, TypeKind])[],
): (type: string) => TypeKind {
  return (type) => {
    const name = type.trim().toLowerCase();
    if (name === '') return 'unknown';
    return patterns.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
  };
}

export function valuesTable(
  names: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  const values = rows.map((row) => `(${row.join(', ')})`).join(',\n');
  return `(values\n${values}\n) as sf_values (${names.join(', ')})`;
}
