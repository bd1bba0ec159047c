import { columnOf, columnsOf, findColumn, queryCheck, testsAKey } from '../../../checks/index.ts';
import type { Check, Measurements } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import type { TypeKind } from '../../../core/types/warehouse.ts';
import { code, joinWords, sameName } from '../../../core/words.ts';
import type { TestedModel } from '../request.ts';
import { measure } from '../scan/measure.ts';
import { failingShare, failureRate, fails, passes, type Measured } from './evidence.ts';

const MOST = 0.5;
const INCOMPARABLE: readonly TypeKind[] = ['json', 'array', 'struct', 'other', 'binary'];

function isDeclared({ uniqueKey, constraints }: DbtNode): boolean {
  return uniqueKey.length > 0 || constraints.some(({ type }) => type === 'primary_key');
}

function repeatsCheck(id: string, rows: string, key: readonly string[]): Check {
  const sql = `select 1 as repeated from ${rows} sf_rows group by ${key.join(', ')} having count(*) > 1`;
  return queryCheck(id, sql);
}

/** Passes where the rows that share a key are copies of each other. */
function withoutCopies(key: readonly string[], { columns, from }: ModelContext): Check[] {
  const compared = columns.filter(({ kind, nested }) => !nested && !INCOMPARABLE.includes(kind));
  const keySql = key.map((name) => findColumn(columns, name)?.sql ?? name);
  // With no other column, the rows of any key look like copies.
  if (from === null || compared.length <= key.length) return [];
  const rows = `(select distinct ${compared.map(({ sql }) => sql).join(', ')} from ${from} sf_all)`;
  return [repeatsCheck('key.copies', rows, keySql)];
}

/** Passes where the key holds in the parent that it is copied from, so this model broke it. */
function inParent(key: readonly string[], { shape, parents }: ModelContext): Check[] {
  const sources = key.map(
    (name) => shape?.columns.find((column) => sameName(column.name, name))?.passthrough,
  );
  const parent = parents.find(({ node }) => sources.every((ref) => ref?.nodeId === node.uniqueId));
  const keySql = sources.flatMap(
    (ref) => findColumn(parent?.columns ?? [], ref?.column ?? '')?.sql ?? [],
  );
  return parent?.from && keySql.length === key.length
    ? [repeatsCheck('key.parent', parent.from, keySql)]
    : [];
}

/** Fails where the key repeats in most rows of the base. A key that the project declares is no guess. */
function onBase(key: readonly string[], { change, columns, node }: ModelContext): Check[] {
  if (!change?.baseFrom || isDeclared(node)) return [];
  const keySql = key.map((name) => findColumn(columns, name)?.sql ?? name).join(', ');
  const copies = `select count(*) as copies from ${change.baseFrom} sf_rows group by ${keySql}`;
  const share = `select sum(case when copies > 1 then copies else 0 end) - ${MOST} * sum(copies) as excess from (${copies}) sf_keys`;
  return [queryCheck('key.base', `select 1 as repeated from (${share}) sf_share where excess > 0`)];
}

async function whyWrong(
  test: Candidate,
  measured: Measured,
  tested: TestedModel,
): Promise<string | null> {
  const key = columnsOf(test.spec) ?? [];
  const repeats = `${joinWords(key.map(code))} repeats in ${failingShare(measured)}`;
  const [base] = failureRate(measured) > MOST ? onBase(key, tested.model) : [];
  if (base && fails((await measure(tested, [base])).measurements.get(base.id)))
    return `${repeats}, and in most rows before this change too.`;
  // Rows that repeat by design, such as the lines of an order, are more common than this.
  const isRare = failureRate(measured) <= tested.clients.config.prune.max_failure_rate;
  if (!test.byName || isRare) return null;
  const checks = [...withoutCopies(key, tested.model), ...inParent(key, tested.model)];
  const signs = checks.length > 0 ? (await measure(tested, checks)).measurements.values() : [];
  return [...signs].some(passes) ? null : `${repeats}, and only its name says that it is the key.`;
}

/** A copied key that is often null is so by the parent's design. With no value at all, it is not shown to be unique either. */
function testsOfEmptyKey(
  { clients, model }: TestedModel,
  tests: readonly Candidate[],
  measurements: Measurements,
): [string, string][] {
  const test = tests.find(({ spec, byName }) => spec.type === 'not_null' && byName);
  const measured = test && measurements.get(test.id);
  if (!test || !fails(measured) || isDeclared(model.node)) return [];
  const rate = failureRate(measured);
  if (rate <= clients.config.prune.max_failure_rate) return [];
  const why = `${code(columnOf(test.spec) ?? '')} is null in ${failingShare(measured)}, and nothing in the project says that it is the key.`;
  return tests
    .filter((other) => other === test || (rate === 1 && other.basis === 'grain'))
    .map(({ id }) => [id, why]);
}

/** The drafted tests of a key that the data shows to be a wrong guess, by id, each with why. */
export async function testsOfWrongKey(
  tested: TestedModel,
  tests: readonly Candidate[],
  measurements: Measurements,
): Promise<ReadonlyMap<string, string>> {
  if (tested.clients.config.prune.keep !== 'guards') return new Map();
  const ofEmptyKey = new Map(testsOfEmptyKey(tested, tests, measurements));
  const key = tests.find(({ spec, author }) => author === 'rules' && testsAKey(spec));
  const measured = key && measurements.get(key.id);
  if (!key || !fails(measured)) return ofEmptyKey;
  const why = await whyWrong(key, measured, tested);
  const pinning = tests.filter((test) => test === key || test.basis === 'grain');
  return why === null ? ofEmptyKey : new Map(pinning.map(({ id }) => [id, why]));
}
