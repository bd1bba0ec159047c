import type { Config } from '../../core/config/schema.ts';
import type { ErrorCode } from '../../core/error-catalogue.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { ModelReport, Report } from '../../core/types/report.ts';
import { code, count, joinWords } from '../../core/words.ts';
import { changeClause, isChanged, isUncompared } from './change-sentences.ts';
import { seriousDrift } from './counts.ts';

interface Gate {
  readonly key: keyof Config['gate'];
  readonly code: ErrorCode;
  readonly noun: string;
  readonly violations: (report: Report, gate: Config['gate']) => string[];
}

const inModels =
  (pick: (model: ModelReport, gate: Config['gate']) => string[]): Gate['violations'] =>
  (report, gate) =>
    report.models.flatMap((model) =>
      pick(model, gate).map((what) => `${code(model.model_name)}: ${what}`),
    );

const GATES: readonly Gate[] = [
  {
    key: 'regressions',
    code: 'gate-regressions',
    noun: 'regression',
    violations: ({ data_changes: changes }) =>
      changes.flatMap(({ regressions }) => regressions.map(({ what }) => what)),
  },
  {
    key: 'findings',
    code: 'gate-findings',
    noun: 'finding',
    violations: ({ models }) => models.flatMap((model) => model.findings.map(({ what }) => what)),
  },
  {
    key: 'concerns',
    code: 'gate-concerns',
    noun: 'concern',
    violations: inModels(({ concerns }) => concerns.map(({ what }) => what)),
  },
  {
    key: 'drift',
    code: 'gate-drift',
    noun: 'drifted column',
    violations: inModels((model) => seriousDrift(model).map(({ what }) => what)),
  },
  {
    key: 'breaking',
    code: 'gate-breaking',
    noun: 'breaking change',
    violations: ({ breaking }) =>
      breaking.filter(({ severity }) => severity === 'breaking').map(({ what }) => what),
  },
  {
    key: 'contracts',
    code: 'gate-contracts',
    noun: 'violated rule',
    violations: inModels((model) =>
      model.contract_rules
        .filter(({ status, advisory }) => status === 'violated' && !advisory)
        .map(({ rule, why }) => `${rule}. ${why}`),
    ),
  },
  {
    key: 'min_fault_coverage',
    code: 'gate-fault-coverage',
    noun: 'model',
    // Only tests that are in the pull request count: a proposal protects nothing until accepted.
    violations: inModels(({ probe: { faults, caught_before: caught } }, gate) =>
      caught < faults * gate.min_fault_coverage - Number.EPSILON * faults
        ? [`its tests catch ${caught} of ${count(faults, 'simulated fault')}.`]
        : [],
    ),
  },
];

/** What the author says of the change, by a label or a flag. */
interface Intent {
  readonly expectNoChange?: boolean;
  readonly intended?: boolean;
}

/** A sample, or half of an edit, is no proof that nothing changed. */
function unexpectedChanges({ data_changes: changes, breaking }: Report): SignalForgeError[] {
  const violations = [
    ...changes.filter(isChanged).map((change) => `${changeClause(change)}.`),
    ...changes
      .filter((change) => isUncompared(change) || (change.partial && !isChanged(change)))
      .map(
        ({ model_name: name, partial }) =>
          `${code(name)} was ${partial ? 'only partly' : 'not'} compared.`,
      ),
    ...breaking.filter(({ kind }) => kind === 'model-removed').map(({ what }) => what),
  ];
  const what = `No data change was expected, and that was not shown for ${count(violations.length, 'model')}.`;
  return violations.length === 0
    ? []
    : [new SignalForgeError('gate-no-data-change', what, { violations })];
}

export function trippedGates(
  report: Report,
  gate: Config['gate'],
  intent: Intent = {},
): SignalForgeError[] {
  const isOn = ({ key }: Gate): boolean =>
    Boolean(gate[key]) && !(key === 'regressions' && intent.intended);
  const tripped = GATES.filter(isOn).flatMap((each) => {
    const violations = each.violations(report, gate);
    const what = `${code(`gate.${each.key}`)} failed on ${count(violations.length, each.noun)}.`;
    return violations.length === 0 ? [] : [new SignalForgeError(each.code, what, { violations })];
  });
  return [...tripped, ...(intent.expectNoChange ? unexpectedChanges(report) : [])];
}

const MOST_NAMED = 3;

/** A test that was not run cannot trip the gate on findings, and must not seem to have passed it. */
export function skippedTestNotes(models: readonly ModelReport[], gate: Config['gate']): string[] {
  const names = [
    ...new Set(models.flatMap((model) => model.skipped_tests.map(({ name }) => code(name)))),
  ];
  if (!gate.findings || names.length === 0) return [];
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  const listed = joinWords([...names.slice(0, MOST_NAMED), ...more]);
  return [
    `${code('gate.findings')} did not judge ${count(names.length, 'test')} that could not be run: ${listed}.`,
  ];
}

/** A model that a gate could not judge does not trip it, and must not seem to have passed it. */
export function gateNotes(models: readonly ModelReport[], gate: Config['gate']): string[] {
  function note(
    key: keyof Config['gate'],
    isUnjudged: (model: ModelReport) => boolean,
    why: string,
  ): string[] {
    const names = models.filter(isUnjudged).map((model) => code(model.model_name));
    if (!gate[key] || names.length === 0) return [];
    return [`${code(`gate.${key}`)} did not judge ${joinWords(names)}: ${why}.`];
  }
  return [
    ...note(
      'min_fault_coverage',
      ({ probe }) => probe.faults === 0,
      'no fault was simulated there',
    ),
    ...note(
      'concerns',
      (model) => !model.concerns_checked,
      'that takes an LLM’s answer, and rows to prove it on',
    ),
  ];
}
