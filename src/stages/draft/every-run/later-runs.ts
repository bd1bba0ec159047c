import type { DbtNode } from '../../../core/types/project.ts';
import type { Query, Rows, Value } from '../../../core/types/query.ts';
import { unquoted } from '../../../core/words.ts';
import { inputsOf } from '../../../sql/rows.ts';
import { isConstant, partsOf, required } from '../../../sql/values.ts';
import { includesAll } from '../key-columns.ts';
import { isHash } from '../rules/grain/carriers.ts';
import { dedupeWindow } from '../rules/grain/key.ts';
import { isWrittenOut } from './written.ts';
import { newRowsOf } from './new-rows.ts';
import { varyingSqlOf } from '../../../sql/varying.ts';

/** A watermark on such a column takes a row again each time that it changes. */
const MARKS_CHANGE = /updat|modif|chang|edit|sync|load|extract|ingest|etl|refresh|valid|version/i;

/** Whether rows that agree on `given` agree on the value too, whichever runs they came from. */
export function isDetermined(value: Value, given: ReadonlySet<Value>, node: DbtNode): boolean {
  if (given.has(value) || given.has(required(value))) return true;
  if (value.kind === 'literal') return value.value === null || isWrittenOut(value.value, node);
  const isPure = ['call', 'case', 'optional'].includes(value.kind) && value.args.length > 0;
  return isPure && value.args.every((arg) => isDetermined(arg, given, node));
}

/** Whether a run makes its own row for a key, as against passing on one row of a parent. */
function summarises(rows: Rows): boolean {
  if (rows.kind === 'group') return rows.by !== 'distinct' || summarises(rows.input);
  if (rows.kind === 'filter' && rows.conditions.some(dedupeWindow)) return true;
  const inputs = rows.kind === 'union' ? rows.branches : inputsOf(rows).slice(0, 1);
  return inputs.some(summarises);
}

/** Whether an incremental model's later runs leave the columns unique. */
export function outlastsRuns(
  node: DbtNode,
  columns: readonly string[],
  query: Query | null,
): boolean {
  const names = query?.columnNames ?? node.declaredColumns.map(({ name }) => unquoted(name));
  const newRows = newRowsOf(node, [...names, ...node.uniqueKey]);
  if (newRows.by === 'nothing') return false;
  const valueOf = (name: string): Value | null => query?.column(name) ?? null;
  const given = new Set(partsOf(columns.flatMap((name) => valueOf(name) ?? [])));
  const isOpen = (name: string): boolean => {
    const value = valueOf(name);
    return !includesAll(columns, [name]) && !(value && isDetermined(value, given, node));
  };
  const open = (newRows.by === 'unknown' ? names : newRows.columns).filter(isOpen);
  if (newRows.by !== 'unknown' && open.length === 0) return true;
  if (!query || summarises(query.rows)) return false;
  // Each row is one of a parent's, and comes again only under a new stamp.
  const isOfRun = (name: string): boolean => {
    const value = valueOf(name);
    return value !== null && isConstant(value);
  };
  // A load time beside a filter that is not understood says nothing of what the filter does.
  if (newRows.by === 'unknown')
    return !open.some((name) => isOfRun(name) && !MARKS_CHANGE.test(name));
  return !open.some(
    (name) => isOfRun(name) || MARKS_CHANGE.test(name) || hashesRun(valueOf(name), node),
  );
}

/** As a surrogate key over the run's date and a parent's key does. */
function hashesRun(value: Value | null, node: DbtNode): boolean {
  if (!value || !isHash(value)) return false;
  const columns = new Set(partsOf([value]).filter(({ kind }) => kind === 'column'));
  const isClock = (part: Value): boolean => part.kind === 'call' && part.args.length === 0;
  const hasSetting = varyingSqlOf(node).parts.some(({ kind }) => kind === 'value');
  return partsOf([value]).some(isClock) || (hasSetting && !isDetermined(value, columns, node));
}
