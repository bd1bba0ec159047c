import { nodesRead } from '../../../checks/index.ts';
import { MANY_ROWS } from '../../../checks/shortcuts.ts';
import type { Check } from '../../../core/types/checks.ts';
import { areTiny } from '../../../rerun/copies.ts';
import { ran, type Stop } from '../../../rerun/runner.ts';
import { failures, runBaseline, type Baseline } from './baseline.ts';
import { chainBelow, descendantsOf } from './descendants.ts';
import type { Experiment, Observation } from './experiment.ts';
import type { Fault } from './faults/fault.ts';
import type { PreparedProbe, ProbeClients } from './prepare.ts';
import { changesOf, reaches, spreadDown } from './spread.ts';
import { chainSql, idOf, testsOf, type TestBelow } from './tests-below.ts';
import type { FurtherCatches } from './unit-tests.ts';
import { descendsFrom } from './what-checks-read.ts';

const MOST_TESTS = 24;
const TIMEOUT_SECONDS = 10;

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
  let setting = { ...given, relations, copies: new Map([...copies, ...given.copies]) };
  const faultyRuns = (tests: readonly TestBelow[]): string[] =>
    inReachOf(tests).map((fault) => {
      const reached = tests.filter((test) => reachedBy.get(fault)?.includes(test));
      return chainSql(setting, chain, tests, fault, reached);
    });
  const only = (checks: readonly Check[]): TestBelow[] =>
    wanted.filter(({ check }) => checks.includes(check));
  const isSmall = inputs.every(({ rows }) => rows !== null && rows < MANY_ROWS);
  const cleanRun = (): Promise<Baseline | Stop> =>
    runBaseline(
      wanted.map(({ check }) => check),
      (checks) => chainSql(setting, chain, only(checks), null),
      runner,
      () => (isSmall ? faultyRuns(wanted) : []),
    );
  let baseline = wanted.length === 0 ? 'error' : await cleanRun();
  const lostTests = typeof baseline !== 'string' && baseline.checks.length < wanted.length;
  // As in the model's own runs, a copy may be what the SQL stumbled on.
  if (lostTests && setting.copies.size > 0) {
    setting = { ...setting, copies: new Map() };
    baseline = await cleanRun();
  }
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
