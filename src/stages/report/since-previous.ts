import { z } from 'zod';
import type { Report, SincePrevious } from '../../core/types/report.ts';
import { code } from '../../core/words.ts';

const list = <T>(item: z.ZodType<T>): z.ZodType<T[]> => z.array(item).default([]);
const test = z.object({
  artifact_id: z.string(),
  label: z.string(),
  failures: z.number().nullable(),
});

/** Only what is compared, so that the report of any release opens. */
export const comparableReport = z.object({
  schema_version: z.literal(1),
  exit_tier: z.number(),
  models: z.array(
    z.object({
      model_unique_id: z.string(),
      model_name: z.string(),
      rows: z.number().nullable(),
      entries: list(test.extend({ author: z.string() })),
      own_tests: z.array(test).optional(),
      findings: list(z.object({ artifact_id: z.string(), what: z.string() })),
      drift: list(z.object({ severity: z.string(), what: z.string() })),
      contract_rules: list(z.object({ rule: z.string(), status: z.string(), why: z.string() })),
    }),
  ),
  breaking: list(z.object({ model_unique_id: z.string(), severity: z.string(), what: z.string() })),
  data_changes: list(
    z.object({
      model_unique_id: z.string(),
      status: z.string(),
      regressions: list(
        z.object({ kind: z.string(), columns: list(z.string()), what: z.string() }),
      ),
    }),
  ),
});

export type ComparableReport = z.infer<typeof comparableReport>;
type Model = ComparableReport['models'][number];

interface Problem {
  /** The same from run to run, whatever the counts. */
  readonly key: string;
  readonly model_unique_id: string;
  readonly what: string;
  /** Whether a run measured it and found it to hold. Silence alone mends nothing. */
  readonly holdsIn: (report: ComparableReport) => boolean;
}

const modelIn = (report: ComparableReport, id: string): Model | undefined =>
  report.models.find((model) => model.model_unique_id === id);

const testsOf = (model: Model | undefined): z.infer<typeof test>[] => [
  ...(model?.own_tests ?? []),
  ...(model?.entries ?? []),
];

function problemsOfModel(model: Model): Problem[] {
  const { model_unique_id: id, findings, entries, own_tests: own = [] } = model;
  const name = code(model.model_name);
  const problem = (key: string, what: string, holds: (now: Model) => boolean): Problem => ({
    key: `${id} ${key}`,
    model_unique_id: id,
    what,
    holdsIn: (report) => report.models.some((now) => now.model_unique_id === id && holds(now)),
  });
  const ofTest = (artifact: string, what: string): Problem =>
    problem(`test ${artifact}`, what, (now) =>
      testsOf(now).some(({ artifact_id, failures }) => artifact_id === artifact && failures === 0),
    );
  const failing = [...own, ...entries.filter(({ author }) => author === 'project')].filter(
    ({ failures }) => failures,
  );
  return [
    ...findings.map(({ artifact_id, what }) => ofTest(artifact_id, what)),
    ...failing.map(({ artifact_id, label }) =>
      ofTest(artifact_id, `${name} fails its test ${label}.`),
    ),
    ...model.contract_rules
      .filter(({ status }) => status === 'violated')
      .map(({ rule, why }) =>
        problem(`rule ${rule}`, `The contract of ${name}: ${rule}. ${why}`, (now) =>
          now.contract_rules.some((each) => each.rule === rule && each.status === 'holds'),
        ),
      ),
    ...model.drift
      .filter(({ severity }) => severity !== 'info')
      .map(({ what }) => {
        // What follows the first clause holds the counts.
        const [subject = ''] = what.split(/ does not hold: |\. /);
        const expression = /: (`.*`) is false/.exec(what)?.[1] ?? '';
        const isUnchecked = ({ rule }: { rule: string }): boolean =>
          rule.toLowerCase() === subject.toLowerCase();
        return problem(
          `drift ${subject}${expression}`,
          `${name}: ${what}`,
          (now) => now.rows !== null && !now.contract_rules.some(isUnchecked),
        );
      }),
  ];
}

function problemsOf({
  models,
  breaking,
  data_changes: changes,
}: ComparableReport): Map<string, Problem> {
  const problems: Problem[] = [
    ...changes.flatMap(({ model_unique_id: id, regressions }) =>
      regressions.map(({ kind, columns, what }): Problem => ({
        key: `${id} regression ${kind} ${columns.join()}`,
        model_unique_id: id,
        what,
        holdsIn: (now) =>
          now.data_changes.some(
            (each) => each.model_unique_id === id && each.status !== 'not-compared',
          ),
      })),
    ),
    ...models.flatMap(problemsOfModel),
    ...breaking
      .filter(({ severity }) => severity === 'breaking')
      .map(({ model_unique_id: id, what }) => ({
        key: `${id} breaking ${what}`,
        model_unique_id: id,
        what,
        holdsIn: () => false,
      })),
  ];
  // A test that is also a finding keeps the finding's words.
  return new Map(
    problems
      .filter(({ key }, at) => problems.findIndex((each) => each.key === key) === at)
      .map((each) => [each.key, each]),
  );
}

export function sincePrevious(report: Report, previous: ComparableReport): SincePrevious {
  const today = comparableReport.parse(report);
  const [before, now] = [problemsOf(previous), problemsOf(today)];
  // 0.1.0 did not list the project's own tests, so it cannot show that one was passing.
  const wasUnlisted = ({ key, model_unique_id: id }: Problem): boolean => {
    const [earlier, model] = [modelIn(previous, id), modelIn(today, id)];
    const isIt = ({ artifact_id }: { artifact_id: string }): boolean =>
      key === `${id} test ${artifact_id}`;
    if (!earlier || earlier.own_tests || testsOf(earlier).some(isIt)) return false;
    return model?.own_tests?.some(isIt) === true && !model.findings.some(isIt);
  };
  const fresh = [...now.values()].filter((each) => !before.has(each.key) && !wasUnlisted(each));
  const gone = [...before.values()].filter(({ key }) => !now.has(key));
  const listed = (problems: readonly Problem[]): SincePrevious['mended'] =>
    problems.map(({ model_unique_id, what }) => ({ model_unique_id, what }));
  return {
    newly_failing: listed(fresh),
    mended: listed(gone.filter((each) => each.holdsIn(today))),
    not_rechecked: listed(gone.filter((each) => !each.holdsIn(today))),
    still_failing: now.size - fresh.length,
  };
}
