import { existingCheck, failuresSql } from '../../../checks/index.ts';
import { MANY_ROWS } from '../../../checks/shortcuts.ts';
import { speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import { areTiny } from '../../../rerun/copies.ts';
import { MOST_FINGERPRINTED } from '../../../rerun/fingerprint.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { ran } from '../../../rerun/runner.ts';
import { asOneStatement } from '../../../rerun/staged.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import { failures, runBaseline } from './baseline.ts';
import { chainBelow, descendantsOf } from './descendants.ts';
import type { Experiment, Observation } from './experiment.ts';
import type { Fault } from './faults/fault.ts';
import type { PreparedProbe, ProbeClients } from './prepare.ts';
import { changedColumns, reaches, spreadDown, type Changed, type Spread } from './spread.ts';
import type { FurtherCatches } from './unit-tests.ts';
import { parentTestInWords } from './upstream.ts';
import { variantOf, type Setting } from './variant.ts';
import { descendsFrom, nodesRead, readsPastProbe } from './what-checks-read.ts';

const MOST_TESTS = 24;
const TIMEOUT_SECONDS = 10;

/** A descendant's test, and all that it reads, directly or through the models that are re-run. */
interface TestBelow {
  readonly check: Check;
  readonly words: string;
  readonly owner: string;
  readonly reads: ReadonlySet<string>;
}

const idOf = ({ model }: FullBuild): string => model.node.uniqueId;

function testsOf(chain: readonly FullBuild[]): TestBelow[] {
  const tests = chain.flatMap(({ model }) =>
    model.existingTests.flatMap((test) => {
      const check = speaksAtFirstFailure(test) ? existingCheck(test, model) : null;
      const owner = model.node.uniqueId;
      const isSwappable = (id: string): boolean =>
        !check || id === owner || !readsPastProbe(check, id, model);
      if (!check || !test.dependsOn.every(isSwappable)) return [];
      const reads = new Set([owner, ...nodesRead(check)]);
      for (const id of reads)
        chain
          .find((build) => idOf(build) === id)
          ?.model.node.parentIds.forEach((parent) => reads.add(parent));
      return { check, owner, reads, words: parentTestInWords(test, model.node) };
    }),
  );
  return [...new Map(tests.map((test) => [test.check.id, test])).values()];
}

/**
 * One row with `c0` to `cN`: each test's failures, once the chain is rebuilt on the faulty model.
 * Only those `reached` are run.
 */
function chainSql(
  setting: Setting,
  chain: readonly FullBuild[],
  tests: readonly TestBelow[],
  fault: Fault | null,
  reached: readonly TestBelow[] = tests,
): string {
  const { rows } = variantOf(setting, [], fault);
  const faultyId = fault?.change?.input.table.node.uniqueId;
  const rebuilt = chain.filter((build) => reached.some(({ reads }) => reads.has(idOf(build))));
  const names = new Map(rebuilt.map((build, at) => [idOf(build), `sf_below_${at}`]));
  return asOneStatement({
    rows,
    over(self) {
      names.set(idOf(setting.build), self);
      const view = (id: string, original: string): string => {
        const from = setting.copies.get(id) ?? original;
        return (
          names.get(id) ?? (id === faultyId && fault?.change ? fault.change.apply(from) : from)
        );
      };
      const ctes = rebuilt.map((build) => {
        const edits = build.inputs.flatMap(({ table, references, written }) => {
          const from = view(table.node.uniqueId, written);
          return from === written ? [] : redirect(references, from);
        });
        return `, ${names.get(idOf(build))} as (\n${splice(build.outline.sql, edits)}\n)\n`;
      });
      const node = (id: string): string => view(id, setting.relations.get(id) ?? id);
      const counts = tests.map((test, at) => {
        const sources = { self: node(test.owner), node };
        return `, ${reached.includes(test) ? failuresSql(test.check, sources) : 0} as c${at}`;
      });
      return `${ctes.join('')}select 1 as sf_ran${counts.join('\n')}`;
    },
  });
}

/** What the fault changed in the model, and in the parent that it was put in. */
function changesOf({ fault, difference }: Observation, { setting, unstable }: Experiment): Spread {
  const { build, columns } = setting;
  const isKnown =
    difference.rowsAfter === difference.rowsBefore && columns.length < MOST_FINGERPRINTED;
  const changed = [...difference.columns.map(({ column }) => column), ...unstable];
  const spread = new Map<string, Changed>([
    [idOf(build), isKnown ? changedColumns(changed.map(({ name }) => name)) : 'anything'],
  ]);
  const { input, column } = fault.change ?? {};
  if (input) spread.set(input.table.node.uniqueId, column ? changedColumns([column]) : 'anything');
  return spread;
}

/** Rebuilds the nearest descendants on each faulty output, and runs their tests. */
export async function catchDownstream(
  observations: readonly Observation[],
  clients: ProbeClients,
  { runner, budget, inputs }: PreparedProbe,
  experiment: Experiment,
): Promise<FurtherCatches> {
  const given = experiment.setting;
  const { model, findTable, config } = clients;
  const { manifest } = model.project;
  const modelId = model.node.uniqueId;
  // The other half is left for the faults of other models.
  const hasTime = budget.secondsLeft() > config.probe.total_budget_seconds / 2;
  const chain = hasTime && observations.length > 0 ? await chainBelow(clients) : [];
  const current = new Set([modelId, ...chain.map(idOf)]);
  const isSound = ({ reads }: TestBelow, faultyId: string): boolean =>
    [...reads].every((id) => current.has(id) || !descendsFrom(manifest, id, faultyId));

  const relations = new Map(given.relations);
  const wanted = testsOf(chain)
    .filter((test) => isSound(test, modelId))
    .slice(0, MOST_TESTS);
  for (const id of wanted.flatMap(({ check }) => nodesRead(check))) {
    const from = relations.get(id) ?? (await findTable(id))?.from;
    if (from) relations.set(id, from);
  }
  const faultyIn = ({ change }: Fault): string => change?.input.table.node.uniqueId ?? modelId;
  const reachedBy = new Map(
    observations.map((seen) => {
      const spread = spreadDown(changesOf(seen, experiment), chain);
      const reached = wanted.filter(({ check, owner }) => reaches(spread, check, owner));
      return [seen.fault, reached.filter((test) => isSound(test, faultyIn(seen.fault)))];
    }),
  );
  const inReachOf = (tests: readonly TestBelow[]): Fault[] =>
    [...reachedBy].flatMap(([fault, some]) => (some.some((t) => tests.includes(t)) ? [fault] : []));
  const others = chain
    .flatMap((build) => build.inputs)
    .filter(({ table }) => !current.has(table.node.uniqueId));
  const isWorthCopies = areTiny(inputs) && wanted.length > 0;
  const copies = await clients.cache.copies.of(isWorthCopies ? others : [], clients);
  const setting = { ...given, relations, copies: new Map([...copies, ...given.copies]) };
  const faultyRuns = (tests: readonly TestBelow[]): string[] =>
    inReachOf(tests).map((fault) => {
      const reached = tests.filter((test) => reachedBy.get(fault)?.includes(test));
      return chainSql(setting, chain, tests, fault, reached);
    });
  const only = (checks: readonly Check[]): TestBelow[] =>
    wanted.filter(({ check }) => checks.includes(check));
  const isSmall = inputs.every(({ rows }) => rows !== null && rows < MANY_ROWS);
  const baseline =
    wanted.length === 0
      ? 'error'
      : await runBaseline(
          wanted.map(({ check }) => check),
          (checks) => chainSql(setting, chain, only(checks), null),
          runner,
          () => (isSmall ? faultyRuns(wanted) : []),
        );
  const passing =
    typeof baseline === 'string'
      ? []
      : only(
          baseline.checks.filter((check) => failures(baseline.row, baseline.checks, check) === 0),
        );
  const run = inReachOf(passing);
  const outcomes = await runner.many(faultyRuns(passing), TIMEOUT_SECONDS);

  const caught = new Map<Fault, string>();
  const tried = new Map<Fault, readonly string[]>();
  for (const { fault } of observations) {
    const row = run.includes(fault) ? outcomes[run.indexOf(fault)] : {};
    if (!ran(row)) continue;
    const sound = passing.filter((test) => isSound(test, faultyIn(fault)));
    const catcher = sound.find((test) => Number(row[`c${passing.indexOf(test)}`] ?? 0) !== 0);
    if (catcher) caught.set(fault, catcher.words);
    tried.set(
      fault,
      sound.map(({ check }) => check.id),
    );
  }
  return {
    caught,
    untried: (fault) =>
      descendantsOf(faultyIn(fault), manifest)
        .filter(({ uniqueId }) => uniqueId !== modelId)
        .flatMap(({ uniqueId }) => manifest.testsOf(uniqueId).map((test) => test.uniqueId))
        .filter((id) => !tried.get(fault)?.includes(id)),
  };
}
