import { checkOf, testLabel } from '../../../checks/index.ts';
import { sqlAsOf } from '../../../checks/volume/as-of.ts';
import { VOLUME_TEST } from '../../../checks/volume/settings.ts';
import type { Measurement } from '../../../core/types/checks.ts';
import type { Decided } from '../../../core/types/outcome.ts';
import type { Finding } from '../../../core/types/report.ts';
import type { Candidate, SpecOf } from '../../../core/types/tests.ts';
import { code } from '../../../core/words.ts';
import { describeImpact } from '../../../sql/impact/text.ts';
import type { PruneRequest } from '../request.ts';
import { measure } from '../scan/measure.ts';
import type { Verdict } from '../verdicts/decide.ts';
import { verdictEntry } from '../verdicts/entries.ts';
import { countPeriods, type PeriodCounts } from './history.ts';
import { bestReplay, earnsItsPlace, PERIODS_AN_ALARM, usualRange, type Replay } from './replay.ts';
import { anomalyText, replaySentence, shortfallSentence, tooLittleHistory } from './wording.ts';

type Spec = SpecOf<typeof VOLUME_TEST>;
type VolumeTest = Candidate & { readonly spec: Spec };
type Request = Pick<PruneRequest, 'clients' | 'model' | 'grain' | 'sensitiveColumns'>;

export interface VolumeResult {
  readonly decided: readonly Decided[];
  readonly findings: readonly Finding[];
}

interface Tuned extends PeriodCounts {
  readonly best: Replay;
}

const NOTHING: VolumeResult = { decided: [], findings: [] };

export const isVolumeTest = (test: Candidate): test is VolumeTest => test.spec.type === VOLUME_TEST;

function result(
  test: VolumeTest,
  verdict: Verdict,
  proposed: boolean,
  measurement?: Measurement,
): VolumeResult {
  const { id, spec, author } = test;
  const head = {
    artifact_id: id,
    test_type: spec.type,
    column: null,
    label: testLabel(spec),
    author,
  };
  const asserts = `the last complete ${spec.period} has about its usual number of rows, by ${code(spec.date_column)}`;
  const entry = verdictEntry(head, verdict, measurement);
  // A quiet day is never certain to be a fault, so this test stops no build.
  return {
    decided: [{ entry, proposed: proposed ? { ...test, asserts, severity: 'warn' } : null }],
    findings: [],
  };
}

const notRun = (test: VolumeTest, why: string): VolumeResult =>
  result(
    test,
    { reason: 'kept-without-evidence', why: `Not run: ${why}. It is not in the patch.` },
    false,
  );

/** Null where there is too little history, or none recent enough for the test to judge by. */
async function tuned({ clients, model }: Request, spec: Spec): Promise<Tuned | string | null> {
  if (clients.scanner === null || model.from === null)
    return model.unreadable ?? 'there is no warehouse';
  const counted = await countPeriods(clients.scanner, model, spec, clients.asOf);
  if (typeof counted === 'string') return counted;
  const best = bestReplay(counted.history, spec);
  const recent = [...counted.history.keys()].filter((ago) => ago <= spec.lookback_periods + 1);
  const isEnough = best.periods >= PERIODS_AN_ALARM && recent.length >= spec.min_samples_per_bucket;
  return isEnough ? { ...counted, best } : null;
}

/** Runs the SQL that would be written, which also proves that this warehouse takes it. */
async function runToday(
  request: Request,
  { id, spec }: VolumeTest,
): Promise<Measurement | undefined> {
  const check = checkOf(id, spec, request.model);
  const { plan } = check;
  if (plan.shape !== 'query') return undefined;
  const sql: typeof plan.sql = (sources) =>
    sqlAsOf(plan.sql(sources), spec.period, request.clients.asOf);
  return (await measure(request, [{ ...check, plan: { ...plan, sql } }])).measurements.get(id);
}

async function judgeToday(
  request: Request,
  test: VolumeTest,
  { history, judged, best }: Tuned,
): Promise<VolumeResult> {
  const { clients, model } = request;
  const { node, project, lineage } = model;
  const measurement = await runToday(request, test);
  if (measurement?.status !== 'measured') return notRun(test, measurement?.why ?? 'it has no SQL');
  const evidence = replaySentence(best);
  const range = usualRange(history, 1, best.settings);
  if (!measurement.value || range === null) {
    if (clients.config.prune.keep !== 'failing')
      return result(test, { reason: 'guards', why: evidence }, true, measurement);
    const why = `Passes today, and ${code('prune.keep')} is ${code('failing')}.`;
    return result(test, { reason: 'always-passes', why }, false, measurement);
  }

  const rows = history.get(1) ?? 0;
  const anomaly = anomalyText(rows, judged, range);
  if (clients.ciBuild && clients.asOf === undefined) {
    const why = `${evidence} It warns on this CI build, whose data may be behind production’s: ${anomaly}.`;
    return result(test, { reason: 'guards', why }, true, measurement);
  }
  if (clients.trusted.has(node.uniqueId)) {
    const why = `It finds ${anomaly}, and the model is in ${code('prune.trusted_models')}.`;
    return result(test, { reason: 'failed-on-known-clean-data', why }, false, measurement);
  }
  const finding: Finding = {
    artifact_id: test.id,
    grain: false,
    column: test.spec.date_column,
    what: `${code(node.name)} has ${anomaly}.`,
    cause: null,
    fix: `Check whether that period was loaded ${rows < range.typical ? 'in full' : 'twice'}.`,
    location: null,
    impact: describeImpact({
      manifest: project.manifest,
      lineage,
      nodeId: node.uniqueId,
      column: null,
    }),
  };
  const kept = result(
    test,
    { reason: 'kept', why: `Warns today: ${anomaly}. ${evidence}` },
    true,
    measurement,
  );
  return { ...kept, findings: [finding] };
}

/**
 * No fault in a model's SQL stands for rows that never arrived, so a volume test is not probed. It
 * is replayed over the model's own history instead. `rows` is null where the scan could not count.
 */
export async function pruneVolumeTest(
  request: Request,
  test: VolumeTest | undefined,
  rows: number | null,
): Promise<VolumeResult> {
  if (!test) return NOTHING;
  // The rules offer one for any event date, and mean it only where there is history.
  const isOffer = test.author === 'rules';
  if (isOffer && (rows ?? 0) < PERIODS_AN_ALARM) return NOTHING;
  if (request.sensitiveColumns().has(test.spec.date_column)) {
    return isOffer ? NOTHING : notRun(test, 'it would count rows by a sensitive column');
  }

  let found = await tuned(request, test.spec);
  if (typeof found === 'string') return notRun(test, found);
  if (found === null) {
    if (isOffer) return NOTHING;
    const today = await runToday(request, test);
    if (today?.status !== 'measured') return notRun(test, today?.why ?? 'it has no SQL');
    return result(
      test,
      { reason: 'kept-without-evidence', why: tooLittleHistory(test.spec) },
      true,
    );
  }
  if (isOffer && !earnsItsPlace(found.best)) {
    // Days that are too few or too uneven often add up to steady weeks.
    const weekly = await tuned(request, { ...test.spec, period: 'week' });
    if (weekly !== null && typeof weekly !== 'string' && earnsItsPlace(weekly.best)) found = weekly;
  }
  const chosen = { ...test, spec: { ...test.spec, ...found.best.settings } };
  if (earnsItsPlace(found.best)) return judgeToday(request, chosen, found);
  return result(chosen, { reason: 'contradicted', why: shortfallSentence(found.best) }, false);
}
