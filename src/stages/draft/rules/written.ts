import type { DbtNode } from '../../../core/types/project.ts';
import type { Scalar } from '../../../core/types/tests.ts';

const SETTINGS = /\b(var|env_var|run_query|get_column_values)\s*\(|\btarget\.|\brun_started_at\b/;

const fixedCode = new WeakMap<DbtNode, string>();

/**
 * Whether a value in the compiled SQL is the same on every run. One that came from a variable or
 * a query would be frozen into a test, and might have been read from the warehouse.
 */
export function isWrittenOut(value: Scalar, node: DbtNode): boolean {
  if (typeof value === 'boolean' || value === 0 || value === 1) return true;
  const code = fixedCode.get(node) ?? node.rawCode.replaceAll(/\b(env_)?var\s*\([^)]*\)/g, '');
  fixedCode.set(node, code);
  if (typeof value === 'number') {
    return new RegExp(`(?<![\\w.])${String(value).replace('.', '\\.')}(?![1-9])`).test(code);
  }
  const spellings = [
    `'${value.replaceAll("'", "''")}'`,
    `'${value.replaceAll("'", "\\'")}'`,
    `"${value}"`,
  ];
  return spellings.some((spelling) => code.includes(spelling));
}

/** Whether another run could compile the model to SQL that keeps other rows. */
export function variesByRun(node: DbtNode): boolean {
  const conditions = node.rawCode.match(/\{%-?\s*(?:el)?if\b[^]*?%\}/g) ?? [];
  return node.materialized === 'incremental' || conditions.some((text) => SETTINGS.test(text));
}
