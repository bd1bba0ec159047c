import type { Concern } from '../../core/types/concern.ts';
import type { PatchCheck } from '../../core/types/patch-check.ts';
import type { Entry, ModelReport, SincePrevious } from '../../core/types/report.ts';
import { code, count, formatNumber } from '../../core/words.ts';
import { total } from './counts.ts';

// What the review and the terminal both say, apart from the comparison.

export function coverageSentence(models: readonly ModelReport[]): string | null {
  const faults = total(models, ({ probe }) => probe.faults);
  if (faults === 0) return null;
  const before = total(models, ({ probe }) => probe.caught_before);
  const after = total(models, ({ probe }) => probe.caught_after);
  const today = `Today’s tests catch ${formatNumber(before)} of ${count(faults, 'simulated fault')}`;
  return after === before ? `${today}.` : `${today}; with the proposal, ${formatNumber(after)}.`;
}

/** While the key is broken, so are the tests that would close most blind spots. */
export function blindSpotsWorthShowing({ findings, probe }: ModelReport): readonly string[] {
  return findings.some((finding) => finding.grain) ? [] : probe.blind_spots;
}

const TESTED_ON: Readonly<Record<ModelReport['tested_on'], string>> = {
  relation: 'the built relation',
  deferred: 'the production relation',
  'compiled-sql': 'the compiled SQL',
  nowhere: '',
};

export function testedOnSentence(model: ModelReport): string {
  if (model.tested_on === 'nowhere' || model.rows === null) return 'Not tested against data.';
  return `Tested on ${TESTED_ON[model.tested_on]} (${count(model.rows, 'row')}).`;
}

export function gradeText({ score, passed, grade_why: why }: Entry): string | null {
  if (score === null) return why === null ? null : `Ungraded: ${why}`;
  return passed === false ? `Flagged, score ${score.toFixed(2)}${why ? `: ${why}` : ''}` : null;
}

export function proofSentence({ rows, suggestion }: Concern): string {
  const fixed = suggestion ? ', and none when the model is re-run with the fix' : '';
  return `Its query returns ${count(rows, 'row')}${fixed}.`;
}

/** Empty where nothing is proposed. */
export function patchCheckSentence(check: PatchCheck | null): string {
  if (!check) return '';
  return check.status === 'parsed'
    ? `${code('dbt parse')} accepts the patch.`
    : `The patch was not checked by ${code('dbt parse')}: ${check.why}.`;
}

/** Such as "1 newly failing and 2 mended since the previous run". */
export function sinceHeadline({ newly_failing: fresh, mended }: SincePrevious): string {
  const parts = [
    ...(fresh.length > 0 ? [`${formatNumber(fresh.length)} newly failing`] : []),
    ...(mended.length > 0 ? [`${formatNumber(mended.length)} mended`] : []),
  ];
  return `${parts.join(' and ') || 'Nothing new'} since the previous run`;
}

export const notNewSentences = ({ still_failing: still }: SincePrevious): string[] =>
  still === 0 ? [] : [`${count(still, 'problem is', 'problems are')} not new.`];
