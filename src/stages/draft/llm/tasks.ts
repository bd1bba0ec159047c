import { evenParts } from '../../../core/lists.ts';
import { clip } from '../../../core/prompt.ts';
import type { DataStatistics } from '../../../core/types/llm.ts';
import type { DraftedTest, TestType } from '../../../core/types/tests.ts';

/** Output sets the latency, so a wide model is drafted in parts that run side by side. */
const COLUMNS_A_CALL = 16;
const DESCRIPTIONS_A_CALL = 14;
/** Up to this many columns, a second call saves less time than its copy of the context costs. */
const NARROW = 8;
const MAX_RULE_CHARS = 2000;

/** Rough sizes of a reply, thinking included. They set estimates, never limits. */
const TOKENS = { tests: 600, descriptions: 100, column: 25, description: 40, request: 150 };

/** Something that the LLM must answer with a test, or decline. */
export type Request =
  | { readonly kind: 'rule'; readonly rule: string; readonly column: string | null }
  | { readonly kind: 'broken'; readonly test: DraftedTest; readonly error: string }
  | { readonly kind: 'blind_spot'; readonly spot: string };

/** Its id is its place in the call that asked it, counted from 1. */
export type NumberedRequest = Request & { readonly id: number };

/** What one call is asked to write. */
export interface Task {
  /** Null stands for the model's own description. */
  readonly describe: readonly (string | null)[];
  /** The columns to test. */
  readonly columns: readonly string[];
  /** Whether it covers the tests of the model as a whole. */
  readonly whole: boolean;
  readonly grain: boolean;
  readonly requests: readonly NumberedRequest[];
}

export const NO_TASK: Task = {
  describe: [],
  columns: [],
  whole: false,
  grain: false,
  requests: [],
};

export const numbered = (requests: readonly Request[]): NumberedRequest[] =>
  requests.map((request, at) => ({ ...request, id: at + 1 }));

export const asksForTests = ({ columns, whole, grain, requests }: Task): boolean =>
  whole || grain || columns.length + requests.length > 0;

const isEmpty = (task: Task): boolean => !asksForTests(task) && task.describe.length === 0;

/** Even parts of the columns. A description or rule goes with its column, or else with the first. */
function byColumns(task: Task, parts: number): Task[] {
  const groups = evenParts(task.columns, parts);
  const homeOf = (column: string | null): number =>
    Math.max(
      0,
      groups.findIndex((group) => column !== null && group.includes(column)),
    );
  return groups.map((columns, at) => ({
    describe: task.describe.filter((column) => homeOf(column) === at),
    columns,
    whole: task.whole && at === 0,
    grain: task.grain && at === 0,
    requests: numbered(
      task.requests.filter((each) => homeOf(each.kind === 'rule' ? each.column : null) === at),
    ),
  }));
}

/** Descriptions get calls of their own, with a shorter prompt, where there are slots to run them in. */
export function planTasks(all: Task, slots: number): Task[] {
  const testParts = Math.max(1, Math.ceil(all.columns.length / COLUMNS_A_CALL));
  const docParts = Math.ceil(all.describe.length / DESCRIPTIONS_A_CALL);
  const staysTogether = all.columns.length <= NARROW || testParts + docParts > slots;
  const tasks = staysTogether
    ? byColumns(all, testParts)
    : [
        ...byColumns({ ...all, describe: [] }, testParts),
        ...evenParts(all.describe, docParts).map((describe) => ({ ...NO_TASK, describe })),
      ];
  return tasks.filter((task) => !isEmpty(task));
}

/** Two tasks that add up to this one; null where it cannot be made smaller. */
export function halve(task: Task): [Task, Task] | null {
  const { columns, whole, grain, requests } = task;
  const named = task.describe.filter((column) => column !== null);
  const names = [...new Set([...columns, ...named])];
  const isOfModel = whole || grain || task.describe.includes(null);
  if (names.length + requests.length + Number(isOfModel) < 2) return null;
  const early = new Set<string | null>([null, ...names.slice(0, Math.floor(names.length / 2))]);
  const requestCut = (isOfModel ? Math.floor : Math.ceil)(requests.length / 2);
  const half = (isFirst: boolean): Task => ({
    describe: task.describe.filter((column) => early.has(column) === isFirst),
    columns: columns.filter((column) => early.has(column) === isFirst),
    whole: whole && isFirst,
    grain: grain && isFirst,
    requests: numbered(isFirst ? requests.slice(0, requestCut) : requests.slice(requestCut)),
  });
  return [half(true), half(false)];
}

function requestJson(request: Request): object {
  if (request.kind === 'blind_spot') return { blind_spot: request.spot };
  if (request.kind === 'rule') {
    return { rule: clip(request.rule, MAX_RULE_CHARS), column: request.column ?? undefined };
  }
  const { spec, asserts } = request.test;
  return { broken: { ...spec, asserts }, error: request.error };
}

const requestItem = (request: Request): string => JSON.stringify(requestJson(request));
const docItem = (column: string | null): string => `describe ${JSON.stringify(column)}`;
const testItem = (column: string): string => `test ${column}`;

/** Each thing asked, for the reply cache. Requests come first, so that a place gives an id. */
export function itemsOf({ describe, columns, whole, grain, requests }: Task): string[] {
  return [
    ...requests.map(requestItem),
    ...describe.map(docItem),
    ...columns.map(testItem),
    ...(whole ? ['whole'] : []),
    ...(grain ? ['grain'] : []),
  ];
}

/** The part of a task that an earlier reply answered, under the ids of that time, and the rest. */
export function divide(task: Task, answered: ReadonlyMap<string, number>): [Task, Task] {
  const side = (wasAnswered: boolean): Task => {
    const has = (item: string): boolean => answered.has(item) === wasAnswered;
    return {
      describe: task.describe.filter((column) => has(docItem(column))),
      columns: task.columns.filter((column) => has(testItem(column))),
      whole: task.whole && has('whole'),
      grain: task.grain && has('grain'),
      requests: task.requests
        .filter((request) => has(requestItem(request)))
        .map((request, at) => ({ ...request, id: (answered.get(requestItem(request)) ?? at) + 1 })),
    };
  };
  return [side(true), side(false)];
}

function dataJson(
  columns: readonly (string | null)[],
  statistics: DataStatistics | null,
): object | undefined {
  const facts = statistics?.columns.filter(({ name }) => columns.includes(name)) ?? [];
  if (!statistics || facts.length === 0) return undefined;
  const sampled = facts.map(({ name }) => statistics.sample.get(name) ?? []);
  const rows = (sampled[0] ?? []).map((_, row) => sampled.map((values) => values[row]));
  const sample = rows.length > 0 ? { columns: facts.map(({ name }) => name), rows } : undefined;
  return { row_count: statistics.rows, columns: facts, sample };
}

export function taskJson(
  task: Task,
  excludedTypes: readonly TestType[],
  statistics: DataStatistics | null,
): object {
  return {
    describe_model: task.describe.includes(null),
    describe: task.describe.filter((column) => column !== null),
    name_grain: task.grain,
    model_tests: task.whole,
    test_columns: task.columns,
    excluded_types: excludedTypes,
    requests: task.requests.map((request) => ({ id: request.id, ...requestJson(request) })),
    data: dataJson([...task.columns, ...task.describe], statistics),
  };
}

export function expectedTokens(task: Task): number {
  return (
    (asksForTests(task) ? TOKENS.tests : 0) +
    (task.describe.length > 0 ? TOKENS.descriptions : 0) +
    TOKENS.column * task.columns.length +
    TOKENS.description * task.describe.length +
    TOKENS.request * task.requests.length
  );
}
