import { columnsOf, testsAKey } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { ExistingTest } from '../../../core/types/project.ts';
import { code, count, sameName } from '../../../core/words.ts';
import { varyingSqlOf } from '../../../sql/varying.ts';
import type { RunnableTest } from '../existing.ts';
import { gatherEvidence, redundancy, whyItCannotFail, type Evidence } from './existing-evidence.ts';
import { columnShape } from './inherited.ts';
import { prepareProbe, type ProbeClients } from './prepare.ts';

export interface ExistingVerdict {
  readonly verdict: 'guards' | 'always-passes' | 'redundant' | 'unproven';
  readonly why: string;
}

export interface ExistingRequest extends ProbeClients {
  /** Those that pass today. */
  readonly tests: readonly RunnableTest[];
  readonly grain: readonly string[] | null;
}

/** The grain, and whatever the project's own tests treat as a key. */
function keyVerdict(
  { spec }: ExistingTest,
  { grain, model }: ExistingRequest,
): ExistingVerdict | null {
  const tested = (spec && columnsOf(spec)) ?? [];
  const within = (key: readonly string[]): boolean =>
    tested.every((column) => key.some((name) => sameName(name, column)));
  if (spec?.type !== 'not_null' && !testsAKey(spec)) return null;
  const names = tested.map(code).join(', ');
  if (grain && within(grain))
    return { verdict: 'guards', why: `Pins the model’s grain (${names}).` };
  const keys = model.existingTests.flatMap((test) => test.spec ?? []).filter(testsAKey);
  const pinsKey = keys.some((key) => within(columnsOf(key) ?? []));
  return pinsKey ? { verdict: 'guards', why: `Pins a key of the model (${names}).` } : null;
}

/** Whether another target or variable could compute the test's column in another way. */
function variesBySetting({ column }: ExistingTest, model: ModelContext): boolean {
  const isCopied = Boolean(columnShape(model, column ?? '')?.passthrough);
  return varyingSqlOf(model.node).parts.some(
    ({ kind }) => kind === 'branch' || (kind === 'value' && !isCopied),
  );
}

function verdictFrom(test: ExistingTest, evidence: Evidence, model: ModelContext): ExistingVerdict {
  const { catches, ownCatches, exhaustive, tried } = evidence;
  // A package's test may take arguments that change its meaning, and another run other SQL.
  const isPlain =
    test.macro === test.spec?.type && !test.redefinition && !variesBySetting(test, model);
  const redundant = isPlain && redundancy(test, model);
  if (redundant && exhaustive && catches.length > 0 && ownCatches.length === 0) {
    return { verdict: 'redundant', why: redundant };
  }
  const shown = ownCatches[0] ?? catches[0];
  if (shown) return { verdict: 'guards', why: `Would fail if ${shown.condition}.` };
  // Two safeguards in the SQL hide a null input from faults that remove only one.
  const readsInput = Boolean(columnShape(model, test.column ?? '')?.sources.length);
  const reason = isPlain && exhaustive && !readsInput ? whyItCannotFail(test, model) : null;
  const faults = count(tried, 'fault');
  if (reason) {
    return {
      verdict: 'always-passes',
      why: `${reason}, and none of ${faults} in the SQL and its inputs made it fail.`,
    };
  }
  return {
    verdict: 'unproven',
    why: `None of ${faults} made it fail, but it may guard against one that the probe cannot simulate.`,
  };
}

/** Decides on passing tests that people wrote. Where there is any doubt, the test stays. */
export async function probeExisting(
  request: ExistingRequest,
): Promise<Map<string, ExistingVerdict>> {
  const { tests, model } = request;
  const others = tests.filter(({ test }) => keyVerdict(test, request) === null);
  const prepared = others.length === 0 ? { obstacle: '' } : await prepareProbe(request);
  const evidence =
    'obstacle' in prepared
      ? prepared.obstacle
      : await gatherEvidence(others, prepared).finally(() => prepared.samples.drop());

  function verdictOf(runnable: RunnableTest): ExistingVerdict {
    const key = keyVerdict(runnable.test, request);
    if (key) return key;
    if (typeof evidence === 'string') {
      return { verdict: 'unproven', why: `The model was not probed: ${evidence}.` };
    }
    const found = evidence.get(runnable);
    if (found) return verdictFrom(runnable.test, found, model);
    return { verdict: 'unproven', why: 'The probe cannot run it on a re-run of this model alone.' };
  }

  return new Map(tests.map((runnable) => [runnable.test.uniqueId, verdictOf(runnable)]));
}
