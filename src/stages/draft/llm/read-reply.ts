import { baseArtifactId, columnOf, findColumn, specKey, testLabel } from '../../../checks/index.ts';
import { hash8 } from '../../../core/hash.ts';
import { clip } from '../../../core/prompt.ts';
import {
  TEST_TYPES,
  type Draft,
  type DraftedDoc,
  type DraftedTest,
  type Rejected,
  type TestSpec,
} from '../../../core/types/tests.ts';
import { code, joinWords, singleLine } from '../../../core/words.ts';
import {
  declinedItem,
  docItem,
  readTestItem,
  testHeading,
  type DraftReply,
  type TestItem,
} from './reply.ts';
import { keySpec, realColumn, specOf, Unusable, type Scope } from './specs.ts';
import type { NumberedRequest, Task } from './tasks.ts';

export const MAX_DOC_CHARS = 1000;
/** Starts the reason given for a business rule that got no test. */
export const NO_TEST_FOR = 'No test for';
const MAX_CLAUSE_CHARS = 200;

/** A custom test that the guard refused, and that one repair might save. */
export interface Refused {
  readonly test: DraftedTest;
  readonly error: string;
}

/** What was usable in a reply, and what became of the rest. */
export interface LlmDraft extends Draft {
  readonly refused: readonly Refused[];
  /** The requests that the LLM turned down, with its reasons, safe to show. */
  readonly declined: readonly { readonly request: NumberedRequest; readonly why: string }[];
}

export function combine(parts: readonly Partial<LlmDraft>[]): LlmDraft {
  return {
    tests: parts.flatMap((part) => part.tests ?? []),
    docs: parts.flatMap((part) => part.docs ?? []),
    rejected: parts.flatMap((part) => part.rejected ?? []),
    refused: parts.flatMap((part) => part.refused ?? []),
    declined: parts.flatMap((part) => part.declined ?? []),
  };
}

export const clause = (text: string): string =>
  clip(singleLine(text), MAX_CLAUSE_CHARS).replace(/\.$/, '');
const ruleText = (rule: string): string => `the business rule “${clause(rule)}”`;

function rejectedTest(
  spec: TestSpec,
  why: string,
  reason: Rejected['reason'] = 'invalid',
): Rejected {
  // Hashed, because a sound test of the same type and column may stand beside it.
  const artifactId = `${baseArtifactId(spec)}.${hash8(specKey(spec))}`;
  return {
    artifactId,
    testType: spec.type,
    column: columnOf(spec),
    reason,
    why,
  };
}

/** A rule that yields no test says why; any other request just goes unanswered. */
export function unanswered(
  request: NumberedRequest,
  why: string,
  reason: Rejected['reason'] = 'invalid',
): Rejected[] {
  if (request.kind !== 'rule') return [];
  const { rule, column } = request;
  const spec = { type: 'custom_sql', slug: '', sql: '', column } as const;
  const rejected = rejectedTest(spec, `${NO_TEST_FOR} ${ruleText(rule)}: ${why}.`, reason);
  return [{ ...rejected, artifactId: `${baseArtifactId(spec)}.${hash8(rule)}` }];
}

export function unrepaired({ test, error }: Refused, declinedBecause?: string): Rejected {
  const declined = declinedBecause ? ` The LLM declined to repair it (${declinedBecause}).` : '';
  const origin = test.basis === 'declared' ? ` for ${test.rationale}` : '';
  return rejectedTest(
    test.spec,
    `The SQL drafted${origin} was not run: ${clause(error)}.${declined}`,
  );
}

/** Runs first, so that no later reason can repeat a sampled value. */
function screen(item: unknown, { evidence }: Scope): void {
  if (evidence.quotesSample(item)) throw new Unusable('it repeats a value from the sampled rows');
  if (evidence.inventsPlaceholder(item))
    throw new Unusable('it names a column that does not exist');
}

function attempt(
  read: () => Partial<LlmDraft>,
  reject: (problem: Unusable) => Rejected[],
): Partial<LlmDraft> {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Unusable)) throw thrown;
    return { rejected: reject(thrown) };
  }
}

/** A drafted name to file a rejected item under, unless showing it could leak a value. */
function filedUnder(name: string | undefined, scope: Scope): string | null {
  if (name === undefined) return null;
  const isShowable = /^[\p{L}\p{N}_.]{1,80}$/u.test(name) && !scope.evidence.quotesSample(name);
  return findColumn(scope.model.columns, name)?.name ?? (isShowable ? name : null);
}

function readDoc(name: string | null, text: string, task: Task, scope: Scope): Partial<LlmDraft> {
  const read = (): Partial<LlmDraft> => {
    if (singleLine(text) === '') return {};
    screen([name, text], scope);
    const column = name === null ? null : realColumn(name, scope).name;
    if (!task.describe.includes(column)) return {};
    if (text.length > MAX_DOC_CHARS) throw new Unusable('it is too long');
    const rationale = 'drafted by the LLM from the model’s SQL and its neighbours’ docs';
    const doc: DraftedDoc = { column, text: singleLine(text), author: 'llm', rationale };
    return { docs: [doc] };
  };
  return attempt(read, ({ message, reason }) => {
    const column = filedUnder(name ?? undefined, scope);
    const artifactId =
      name === null ? 'model.description' : `column.${column ?? 'unknown'}.description`;
    return [{ artifactId, testType: null, column, reason, why: `Not usable: ${message}.` }];
  });
}

function draftedTest(
  item: TestItem,
  spec: TestSpec,
  request: NumberedRequest | undefined,
): DraftedTest {
  const asserts = (item.type === 'custom_sql' && clause(item.asserts)) || undefined;
  const test = { spec, asserts, author: 'llm' } as const;
  if (request?.kind === 'rule')
    return { ...test, basis: 'declared', rationale: ruleText(request.rule), rule: request.rule };
  if (request?.kind === 'broken') return mended(request.test, spec);
  // One written to close a blind spot is meant to pass today; if it fails, it is wrong.
  return { ...test, basis: 'guess', rationale: clause(item.why), tentative: request !== undefined };
}

/** A repair changes the SQL and nothing else. */
function mended(original: DraftedTest, spec: TestSpec): DraftedTest {
  if (spec.type !== 'custom_sql' || original.spec.type !== 'custom_sql') {
    throw new Unusable('it is a different kind of test');
  }
  return { ...original, spec: { ...original.spec, sql: spec.sql } };
}

function readTest(raw: unknown, task: Task, scope: Scope): Partial<LlmDraft> {
  const heading = testHeading.parse(raw);
  const request = task.requests.find(({ id }) => id === heading.answers);
  const read = (): Partial<LlmDraft> => {
    const item = readTestItem(raw);
    if (!item) throw new Unusable('it is not in the form of any test');
    screen({ ...item, type: null, answers: null }, scope);
    const test = draftedTest(item, specOf(item, scope), request);
    const { spec } = test;
    const isTheSame = (other: TestSpec | null): boolean =>
      other !== null && !other.where && specKey(other) === specKey(spec);
    if (request?.kind === 'rule' && scope.model.existingTests.some((old) => isTheSame(old.spec))) {
      throw new Unusable(`the project already has ${testLabel(spec)}`, 'redundant');
    }
    const verdict = spec.type === 'custom_sql' ? scope.guard(spec.sql) : ({ ok: true } as const);
    if (verdict.ok) return { tests: [test] };
    if (verdict.missingNode) throw new Unusable(clause(verdict.why), 'requires-future-data');
    return { refused: [{ test, error: verdict.why }] };
  };
  return attempt(read, ({ message, reason }) => {
    if (request?.kind === 'rule') return unanswered(request, message, reason);
    if (request?.kind === 'broken') return [];
    const testType = TEST_TYPES.find((type) => type === heading.type) ?? null;
    const column = filedUnder(heading.column, scope);
    const place = column === null ? 'model' : `column.${column}`;
    const artifactId = `test.${place}.${testType ?? 'unknown'}.${hash8(JSON.stringify(raw))}`;
    return [{ artifactId, testType, column, reason, why: `Not usable: ${message}.` }];
  });
}

function readGrain(names: readonly string[], scope: Scope): Partial<LlmDraft> {
  const read = (): Partial<LlmDraft> => {
    screen(names, scope);
    const key = keySpec(names, scope);
    const columns = [...new Set(names.map((name) => realColumn(name, scope).name))];
    const rationale = `the LLM read the SQL as one row for each ${joinWords(columns.map(code))}`;
    const specs: TestSpec[] = key.type === 'unique' ? [key, { ...key, type: 'not_null' }] : [key];
    return { tests: specs.map((spec) => ({ spec, basis: 'grain', author: 'llm', rationale })) };
  };
  return attempt(read, ({ message }) => [
    rejectedTest(
      { type: 'unique_combination', columns: [] },
      `The grain is not usable: ${message}.`,
    ),
  ]);
}

function readDeclined(reply: DraftReply, task: Task, scope: Scope): Partial<LlmDraft>[] {
  const answered = new Set(reply.tests.map((raw) => testHeading.parse(raw).answers));
  const declined = reply.declined.flatMap((raw) => declinedItem.safeParse(raw).data ?? []);
  return task.requests
    .filter(({ id }) => !answered.has(id))
    .map((request) => {
      const item = declined.find(({ id }) => id === request.id);
      if (!item?.why.trim() || scope.evidence.quotesSample(item.why)) {
        return { rejected: unanswered(request, 'the LLM wrote none') };
      }
      const why = clause(item.why);
      const isCovered = item.covered === true && scope.model.existingTests.length > 0;
      const reason = isCovered ? 'redundant' : 'invalid';
      return {
        rejected: unanswered(request, `the LLM declined (${why})`, reason),
        declined: [{ request, why }],
      };
    });
}

/** Checks each item of a reply by itself. */
export function readReply(reply: DraftReply, task: Task, scope: Scope): LlmDraft {
  const docs = reply.descriptions.flatMap((raw) => docItem.safeParse(raw).data ?? []);
  return combine([
    task.describe.includes(null) ? readDoc(null, reply.model_description, task, scope) : {},
    ...docs.map(({ column, text }) => readDoc(column, text, task, scope)),
    task.grain && reply.grain.length > 0 ? readGrain(reply.grain, scope) : {},
    ...reply.tests.map((raw) => readTest(raw, task, scope)),
    ...readDeclined(reply, task, scope),
  ]);
}
