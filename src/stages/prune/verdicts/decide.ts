import { testsAKey } from '../../../checks/index.ts';
import { plainSpec } from '../../../checks/thresholds.ts';
import type { Config } from '../../../core/config/schema.ts';
import type { Measurement } from '../../../core/types/checks.ts';
import type { Credit, ProbedFault } from '../../../core/types/probe.ts';
import type { ExistingTest } from '../../../core/types/project.ts';
import type { Reason } from '../../../core/types/report.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import { isUnsafeToPropose, mayPassByChance } from './doubts.ts';
import { failureRate, failureSentence, percent, rowsExamined, type Measured } from './evidence.ts';

export interface Verdict {
  readonly reason: Reason;
  readonly why: string;
}

interface Policy {
  readonly config: Config['prune'];
  readonly trusted: boolean;
  /** The test of the model's key, in words, where that fails today. */
  readonly brokenGrain?: string | undefined;
  /** The tests of a wrongly guessed key, and those that pin a regression, by id, each with why. */
  readonly ruledOut?: ReadonlyMap<string, string>;
}

export interface Circumstances extends Policy {
  /** Faults that changed the model's output. */
  readonly faults: number;
  /** A check id, or a parent's test, in words. */
  readonly nameOf: (test: string) => string;
}

const KEPT_REASONS: readonly Reason[] = ['kept', 'guards', 'declared'];

export function tierOf(reason: Reason): 'kept' | 'kept-uncertain' | 'dropped' {
  if (reason === 'kept-without-evidence') return 'kept-uncertain';
  return KEPT_REASONS.includes(reason) ? 'kept' : 'dropped';
}

function catchSentence(catches: readonly ProbedFault[]): string {
  const [worst, ...others] = catches;
  if (!worst) return '';
  const more = others.length > 0 ? `, and on ${count(others.length, 'other fault')}` : '';
  return ` Fails ${worst.condition}${more}.`;
}

function withoutEvidence({ cause, why }: Extract<Measurement, { status: 'unmeasured' }>): Verdict {
  const lead = cause === 'query-error' ? 'Its query failed' : 'Not run';
  return { reason: 'kept-without-evidence', why: `${lead}: ${why.replace(/\.$/, '')}.` };
}

function onKnownCleanData(evidence: string): Verdict {
  const why = `${evidence}, and the model is in ${code('prune.trusted_models')}.`;
  return { reason: 'failed-on-known-clean-data', why };
}

function passesUntried(measured: Measured): Verdict {
  const why = `Passes on ${rowsExamined(measured)}; no fault was tried, as ${code('prune.keep')} is ${code('failing')}.`;
  return { reason: 'always-passes', why };
}

/** A column that is named as the key, and repeats in no more than this share of rows, is the key. */
const STRAY_REPEATS = 0.001;

export function decideFailing(
  test: Candidate,
  measured: Measured,
  { config, trusted, brokenGrain }: Policy,
): Verdict {
  const evidence = failureSentence(test.spec, measured);
  if (trusted) return onKnownCleanData(evidence);
  if (config.keep === 'guards' && test.basis === 'reconciliation') {
    return brokenGrain
      ? {
          reason: 'redundant',
          why: `Fails today, as does ${brokenGrain}; it is tried again once that is fixed.`,
        }
      : {
          reason: 'contradicted',
          why: `Does not hold on today’s ${rowsExamined(measured)}, so the SQL does not promise it.`,
        };
  }
  const rate = failureRate(measured);
  const isNearlyKey = testsAKey(test.spec) && rate <= STRAY_REPEATS;
  if (config.keep === 'guards' && test.tentative && test.basis === 'guess' && !isNearlyKey) {
    return {
      reason: 'contradicted',
      why: `${evidence}, and nothing in the project says that is wrong.`,
    };
  }
  if (config.keep === 'guards' && test.basis === 'guess' && rate > config.max_failure_rate) {
    return {
      reason: 'contradicted',
      why: `${evidence} (${percent(rate)}): too many to be a rule of this data.`,
    };
  }
  return { reason: 'kept', why: `Fails today. ${evidence}.` };
}

/** Names two tests at most, to keep the sentence short. */
function namesOf([first = '', ...others]: readonly string[]): string {
  return joinWords([first, ...(others.length > 1 ? [count(others.length, 'other test')] : others)]);
}

function decidePassing(
  test: Candidate,
  measured: Measured,
  credit: Credit | undefined,
  circumstances: Circumstances,
): Verdict {
  const passed = `Passes on ${rowsExamined(measured)}`;
  if (circumstances.config.keep === 'failing') return passesUntried(measured);
  const catches = credit?.outcome === 'chosen' ? catchSentence(credit.catches) : '';
  if (test.basis === 'grain')
    return { reason: 'guards', why: `Pins the grain. ${passed}.${catches}` };
  if (test.basis === 'declared') {
    return {
      reason: 'declared',
      why: `${passed}; ${test.rationale.replace(/\.$/, '')}.${catches}`,
    };
  }
  if (mayPassByChance(test, measured)) {
    return {
      reason: 'always-passes',
      why: `${passed}: too few to show that it is a rule, and nothing in the project says so.`,
    };
  }
  switch (credit?.outcome) {
    case 'chosen':
      return { reason: 'guards', why: `${passed}.${catches}` };
    case 'redundant':
      return {
        reason: 'redundant',
        why: `${passed}; what it would catch is caught by ${namesOf([credit.by, ...(credit.alsoBy ?? [])].map(circumstances.nameOf))}.`,
      };
    case 'caught-nothing':
      return {
        reason: 'always-passes',
        why: `${passed}, and caught none of ${count(circumstances.faults, 'simulated fault')}${credit.untried ? `; ${credit.untried} more did not fit the budget` : ''}.`,
      };
    case 'outranked':
      return {
        reason: 'always-passes',
        why: `${passed}, and would catch ${count(credit.more, 'more fault')}, but other tests catch more and ${code('probe.max_tests')} is reached.`,
      };
    case 'unsettled':
      return {
        reason: 'kept-without-evidence',
        why: `${passed}; the warehouse did not run ${count(credit.refused, 'fault')} that it might catch.`,
      };
    default:
      return { reason: 'always-passes', why: `${passed}; no fault was tried on it.` };
  }
}

export function decide(
  test: Candidate,
  measurement: Measurement,
  credit: Credit | undefined,
  circumstances: Circumstances,
): Verdict {
  if (measurement.status === 'unmeasured') {
    const { reason, why } = withoutEvidence(measurement);
    return {
      reason,
      why: isUnsafeToPropose(test, measurement) ? `${why} It is not in the patch.` : why,
    };
  }
  const why = circumstances.trusted ? undefined : circumstances.ruledOut?.get(test.id);
  if (why) return { reason: 'contradicted', why };
  return measurement.value
    ? decideFailing(test, measurement, circumstances)
    : decidePassing(test, measurement, credit, circumstances);
}

/** `probed` is what faults aimed at the test showed. People wrote it for a reason, so doubt keeps it. */
export function decideExisting(
  test: ExistingTest,
  measurement: Measurement,
  probed: Verdict | undefined,
  { config, trusted }: Policy,
): Verdict {
  if (measurement.status === 'unmeasured') return withoutEvidence(measurement);
  if (measurement.value) {
    const evidence = failureSentence(plainSpec(test), measurement);
    if (trusted && config.keep === 'failing') return onKnownCleanData(evidence);
    return {
      reason: 'kept',
      why: `${test.severity === 'warn' ? 'Warns' : 'Fails'} today. ${evidence}.`,
    };
  }
  if (config.keep === 'failing') return passesUntried(measurement);
  return (
    probed ?? {
      reason: 'kept-without-evidence',
      why: `Passes on ${rowsExamined(measurement)}; no fault was tried on it.`,
    }
  );
}
