import { clip } from '../../../core/prompt.ts';
import type { DataStatistics } from '../../../core/types/llm.ts';
import type { DraftedTest, TestType } from '../../../core/types/tests.ts';

/** Output sets the latency, so a wide model is drafted in parts that run side by side. */
const COLUMNS_A_CALL = 16;
const MAX_RULE_CHARS = 2000;

/** Rough sizes of a reply, thinking included. They set estimates, never limits. */
const TOKENS = { base: 700, column: 25, description: 40, request: 150 };

export type Request = { readonly id: number } & (
  | { readonly kind: 'rule'; readonly rule: string; readonly column: string | null }
  | { readonly kind: 'broken'; readonly test: DraftedTest; readonly error: string }
  | { readonly kind: 'blind_spot'; readonly spot: string }
);

/** What one call is asked to write. */
export interface Task {
  readonly columns: readonly string[];
  /** Whether it covers the model's own description, grain and tests. */
  readonly whole: boolean;
  readonly requests: readonly Request[];
}

/** What the model still lacks. */
export interface Wanted {
  /** Null stands for the model's own description. */
  readonly docs: ReadonlySet<string | null>;
  readonly grain: boolean;
  readonly excludedTypes: readonly TestType[];
}

export function partsFor(columnCount: number): number {
  return Math.max(1, Math.ceil(columnCount / COLUMNS_A_CALL));
}

export function planTasks(columns: readonly string[], rules: readonly Request[]): Task[] {
  const parts = partsFor(columns.length);
  const boundary = (part: number): number => Math.floor((part * columns.length) / parts);
  const tasks = Array.from({ length: parts }, (_, part) => ({
    columns: columns.slice(boundary(part), boundary(part + 1)),
    whole: part === 0,
  }));
  const homeOf = (request: Request): object | undefined =>
    tasks.find((task) => request.kind === 'rule' && task.columns.includes(request.column ?? '')) ??
    tasks[0];
  return tasks.map((task) => ({
    ...task,
    requests: rules.filter((rule) => homeOf(rule) === task),
  }));
}

/** Two tasks that add up to this one; null where it cannot be made smaller. */
export function halve({ columns, whole, requests }: Task): [Task, Task] | null {
  if (columns.length + requests.length + Number(whole) < 2) return null;
  const columnCut = Math.floor(columns.length / 2);
  const requestCut = (whole ? Math.floor : Math.ceil)(requests.length / 2);
  return [
    { columns: columns.slice(0, columnCut), whole, requests: requests.slice(0, requestCut) },
    { columns: columns.slice(columnCut), whole: false, requests: requests.slice(requestCut) },
  ];
}

function requestJson(request: Request): object {
  const { id } = request;
  if (request.kind === 'blind_spot') return { id, blind_spot: request.spot };
  if (request.kind === 'rule') {
    return { id, rule: clip(request.rule, MAX_RULE_CHARS), column: request.column ?? undefined };
  }
  const { spec, asserts } = request.test;
  return { id, broken: { ...spec, asserts }, error: request.error };
}

function dataJson(
  columns: readonly string[],
  statistics: DataStatistics | null,
): object | undefined {
  const facts = statistics?.columns.filter(({ name }) => columns.includes(name)) ?? [];
  if (!statistics || facts.length === 0) return undefined;
  const sampled = facts.map(({ name }) => statistics.sample.get(name) ?? []);
  const rows = (sampled[0] ?? []).map((_, row) => sampled.map((values) => values[row]));
  const sample = rows.length > 0 ? { columns: facts.map(({ name }) => name), rows } : undefined;
  return { row_count: statistics.rows, columns: facts, sample };
}

export function taskJson(task: Task, wanted: Wanted, statistics: DataStatistics | null): object {
  return {
    describe_model: task.whole && wanted.docs.has(null),
    describe: task.columns.filter((column) => wanted.docs.has(column)),
    name_grain: task.whole && wanted.grain,
    model_tests: task.whole,
    test_columns: task.columns,
    excluded_types: wanted.excludedTypes,
    requests: task.requests.map(requestJson),
    data: dataJson(task.columns, statistics),
  };
}

export function expectedTokens({ columns, requests }: Task, wanted: Wanted): number {
  const described = columns.filter((column) => wanted.docs.has(column));
  return (
    TOKENS.base +
    TOKENS.column * columns.length +
    TOKENS.description * described.length +
    TOKENS.request * requests.length
  );
}
