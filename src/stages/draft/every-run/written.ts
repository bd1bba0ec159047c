import { mentions } from '../../../core/patterns.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { Scalar } from '../../../core/types/tests.ts';
import { varyingSqlOf } from '../../../sql/varying.ts';

/**
 * Whether a value in the compiled SQL is the same on every run. One that came from a variable or
 * a query would be frozen into a test, and might have been read from the warehouse.
 */
export function isWrittenOut(value: Scalar, node: DbtNode): boolean {
  const { fixed, parts } = varyingSqlOf(node);
  // It may be a variable's default, even if the SQL has the same value elsewhere.
  if (parts.some(({ kind, text }) => kind !== 'branch' && isDefaultIn(text, value))) return false;
  if (typeof value === 'boolean' || value === 0 || value === 1) return true;
  if (typeof value === 'number') {
    return new RegExp(`(?<![\\w.])${String(value).replace('.', '\\.')}(?![1-9])`).test(fixed);
  }
  const spellings = [
    `'${value.replaceAll("'", "''")}'`,
    `'${value.replaceAll("'", "\\'")}'`,
    `"${value}"`,
  ];
  return spellings.some((spelling) => fixed.includes(spelling));
}

function isDefaultIn(jinja: string, value: Scalar): boolean {
  const defaults = jinja.match(/(?<=var\s*\([^,()]*,)[^()]*/g) ?? [];
  return value !== '' && defaults.some((text) => mentions(text, String(value)));
}

/** Whether another run could leave other rows in the table than this run's SQL selects. */
export function variesByRun(node: DbtNode): boolean {
  const { incremental, window, hookWrites } = node.build;
  if (incremental || window || hookWrites.length > 0) return true;
  return varyingSqlOf(node).parts.some(({ keepsRows }) => !keepsRows);
}
