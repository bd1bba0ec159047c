import { SignalForgeError } from './errors.ts';
import { formatBytes, formatNumber } from './words.ts';

/** Each is well above what real projects bring. docs/reference/limits.md lists them. */
export const LIMITS = {
  /** V8 cannot hold a string much longer than this. */
  artifactBytes: 500_000_000,
  yamlBytes: 10_485_760,
  yamlDepth: 100,
  /** Resolving aliases takes time that grows with the square of their number. */
  yamlAliases: 10_000,
  /** Values that aliases may add to a YAML file, once expanded. */
  yamlAliasValues: 1_000_000,
  /** BigQuery's limit for a table, the highest of the supported warehouses. */
  columns: 10_000,
} as const;

/** When `aggregate-only` may show a value as a category; see docs/concepts/privacy.md. */
export const CATEGORY_LIMITS = { mostValues: 12, leastRows: 5, mostChars: 120 } as const;

export function checkSize(bytes: number, limit: number, file: string, fix?: string): void {
  if (bytes <= limit) return;
  const exact = formatBytes(bytes) === formatBytes(limit);
  const show = (size: number): string =>
    exact ? `${formatNumber(size)} bytes` : formatBytes(size);
  const what = `${file} is ${show(bytes)}; the limit is ${show(limit)}.`;
  throw new SignalForgeError('input-too-large', what, { where: file, fix });
}

export function checkColumnCount(columns: number, uniqueId: string): void {
  if (columns <= LIMITS.columns) return;
  throw new SignalForgeError(
    'input-too-large',
    `${uniqueId} has ${formatNumber(columns)} columns; the limit is ${formatNumber(LIMITS.columns)}.`,
    { where: uniqueId, fix: 'Split the model, or leave it out of the selection.' },
  );
}
