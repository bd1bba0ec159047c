import { reachableFrom } from '../core/graph.ts';
import type { Rows, TableRows, Value } from '../core/types/query.ts';

export function inputsOf(rows: Rows): readonly Rows[] {
  switch (rows.kind) {
    case 'table':
    case 'single':
      return [];
    case 'join':
      return rows.type === 'right' ? [rows.right, rows.left] : [rows.left, rows.right];
    case 'union':
      return rows.branches;
    default:
      return rows.input ? [rows.input] : [];
  }
}

/** The rows and every step that leads to them, each once. */
export function stepsIn(rows: Rows): readonly Rows[] {
  return reachableFrom([rows], inputsOf);
}

export function tablesIn(rows: Rows): readonly TableRows[] {
  return stepsIn(rows).filter((step) => step.kind === 'table');
}

/** Every value that decides which rows there are. */
export function conditionsIn(rows: Rows): readonly Value[] {
  return stepsIn(rows).flatMap((step) => {
    if (step.kind === 'group') return step.by === 'distinct' ? [] : step.keys;
    return step.kind === 'filter' || step.kind === 'join' ? step.conditions : [];
  });
}

/** Whether the rows are one table's own, or some of them: nothing is joined, grouped or unioned. */
export function passesRowsThrough(rows: Rows): boolean {
  return stepsIn(rows).every(({ kind }) => kind === 'table' || kind === 'filter');
}

/** The table at the head of the FROM chain. A union has no single one. */
export function drivingTable(rows: Rows): TableRows | null {
  if (rows.kind === 'table') return rows;
  const [first] = rows.kind === 'union' ? [] : inputsOf(rows);
  return first ? drivingTable(first) : null;
}

/** The conditions that every one of the rows is known to meet. */
export function conditionsMet(rows: Rows): readonly Value[] {
  if (rows.kind === 'filter') return [...rows.conditions, ...conditionsMet(rows.input)];
  if (rows.kind === 'group' || rows.kind === 'subset') return conditionsMet(rows.input);
  if (rows.kind !== 'join') return [];
  if (rows.type === 'full') return [];
  if (rows.type === 'right') return conditionsMet(rows.right);
  if (rows.type !== 'inner' && rows.type !== 'cross') return conditionsMet(rows.left);
  return [...rows.conditions, ...conditionsMet(rows.left), ...conditionsMet(rows.right)];
}
