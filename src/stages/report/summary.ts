import { TIER_NAMES } from '../../core/error-catalogue.ts';
import type { Entry, ModelReport, Report } from '../../core/types/report.ts';
import { capitalised, count, formatNumber, joinWords } from '../../core/words.ts';
import { sinceHeadline } from './since-previous-text.ts';
import { comparisonCounts, isChanged, regressionCount } from './changes.ts';

export const isTest = (entry: Entry): boolean => entry.test_type !== null;
export const isDropped = (entry: Entry): boolean => entry.tier === 'dropped';

export function total<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}

function counted(amounts: readonly [number, string][]): string[] {
  return amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun));
}

/** Such as "2 findings" and "1 breaking change"; empty where nothing is wrong. */
function problemCounts({ models, breaking, data_changes: changes }: Report): string[] {
  const violated = models.flatMap((model) =>
    model.contract_rules.filter(({ status }) => status === 'violated'),
  );
  return counted([
    [regressionCount(changes), 'regression'],
    [total(models, (model) => model.findings.length), 'finding'],
    [total(models, (model) => model.failing_tests ?? 0), 'failing test'],
    [total(models, (model) => model.concerns.length), 'concern'],
    [violated.filter(({ advisory }) => !advisory).length, 'contract violation'],
    [violated.filter(({ advisory }) => advisory).length, 'contract warning'],
    [breaking.filter((change) => change.severity === 'breaking').length, 'breaking change'],
    [
      total(models, (model) => model.drift.filter((drift) => drift.severity !== 'info').length),
      'drifted column',
    ],
  ]);
}

/** Such as "3 tests and 2 descriptions"; empty where the patch changes nothing. */
export function proposalCounts(models: readonly ModelReport[]): string {
  const entries = models.flatMap((model) => model.entries.filter((entry) => entry.in_patch));
  const tests = entries.filter(isTest).length;
  return joinWords(
    counted([
      [tests, 'test'],
      [entries.length - tests, 'description'],
    ]),
  );
}

/** Counting its rows is not enough: every test may still have run out of time or bytes. */
export function wasTested({ rows, entries }: ModelReport): boolean {
  const tried = entries.filter(
    ({ reason, failures }) => failures !== null || reason === 'kept-without-evidence',
  );
  return Boolean(rows) && (tried.length === 0 || tried.some(({ failures }) => failures !== null));
}

function outcome(report: Report): string {
  const { command, models } = report;
  if (command === 'lint') return 'Config and manifest are valid';
  if (command === 'estimate') return `Cost estimate for ${count(report.estimates.length, 'model')}`;
  const problems = joinWords(problemCounts(report));
  const changes = report.data_changes;
  const compared = comparisonCounts(changes);
  // Beside a change in the data, "no findings" would read as "nothing to see".
  if (changes.some(isChanged) || (models.length === 0 && compared.length > 0)) {
    const line = [problems, ...compared].filter(Boolean).join('; ');
    return capitalised(line);
  }
  return [findingsOutcome(models, problems), ...compared].join('; ');
}

function findingsOutcome(models: readonly ModelReport[], problems: string): string {
  if (models.length === 0) return problems || 'No dbt model to review';
  const where = count(models.length, 'model');
  if (problems) return `${problems} in ${where}`;
  const untested = models.filter((model) => !wasTested(model)).length;
  if (untested === models.length) return `${where} reviewed without data`;
  return `No findings in ${untested === 0 ? where : `${formatNumber(models.length - untested)} of ${where}`}`;
}

/** The run's verdict in one plain line. */
export function headline(report: Report): string {
  const { since_previous: since } = report;
  return since ? `${sinceHeadline(since)}. ${verdict(report)}` : verdict(report);
}

function verdict(report: Report): string {
  const { errors, exit_tier: tier } = report;
  const flagged = total(report.models, (model) => model.flagged_count);
  const result = outcome(report) + (flagged > 0 ? `; ${count(flagged, 'draft')} flagged` : '');
  if (tier === 0) return result;
  const gatesOnly = errors.every((error) => /^(gate|grade)-/.test(error.code));
  const state = gatesOnly ? 'A gate failed' : TIER_NAMES[tier];
  const hasResults = [report.models, report.breaking, report.data_changes].some(
    ({ length }) => length > 0,
  );
  if (!hasResults) return tier === 2 && !gatesOnly ? 'Wrong input' : state;
  return `${result}; ${gatesOnly ? 'a gate failed' : 'the review is incomplete'}`;
}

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
