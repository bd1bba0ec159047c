import { TIER_NAMES } from '../../core/error-catalogue.ts';
import type { ModelReport, Report } from '../../core/types/report.ts';
import { capitalised, count, formatNumber, joinWords } from '../../core/words.ts';
import { comparisonCounts, isChanged } from './change-sentences.ts';
import { nonZeroCounts, seriousDrift, total, wasTested } from './counts.ts';
import { sinceHeadline } from './sentences.ts';

/** Such as "2 findings" and "1 breaking change"; empty where nothing is wrong. */
function problemCounts({ models, breaking, data_changes: changes }: Report): string[] {
  const violated = models.flatMap((model) =>
    model.contract_rules.filter(({ status }) => status === 'violated'),
  );
  return nonZeroCounts([
    [total(changes, ({ regressions }) => regressions.length), 'regression'],
    [total(models, (model) => model.findings.length), 'finding'],
    [total(models, (model) => model.failing_tests ?? 0), 'failing test'],
    [total(models, (model) => model.concerns.length), 'concern'],
    [violated.filter(({ advisory }) => !advisory).length, 'contract violation'],
    [violated.filter(({ advisory }) => advisory).length, 'contract warning'],
    [breaking.filter((change) => change.severity === 'breaking').length, 'breaking change'],
    [models.flatMap(seriousDrift).length, 'drifted column'],
  ]);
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

/** The run's result in one plain line. */
export function headline(report: Report): string {
  const { since_previous: since } = report;
  return since ? `${sinceHeadline(since)}. ${resultLine(report)}` : resultLine(report);
}

function resultLine(report: Report): string {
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
