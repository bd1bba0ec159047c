import { existingCheck, failuresSql } from '../../../checks/index.ts';
import { MANY_ROWS } from '../../../checks/shortcuts.ts';
import { speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { ran } from '../../../rerun/runner.ts';
import { asOneStatement } from '../../../rerun/staged.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import { failures, runBaseline } from './baseline.ts';
import { chainBelow, descendantsOf } from './descendants.ts';
import type { Fault } from './faults/fault.ts';
import type { PreparedProbe, ProbeClients } from './prepare.ts';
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

/** One row with `c0` to `cN`: each test's failures, once the chain is rebuilt on the faulty model. */
function chainSql(
  setting: Setting,
  chain: readonly FullBuild[],
  tests: readonly TestBelow[],
  fault: Fault | null,
): string {
  const { rows } = variantOf(setting, [], fault);
  const faultyId = fault?.change?.input.table.node.uniqueId;
  const rebuilt = chain.filter((build) => tests.some(({ reads }) => reads.has(idOf(build))));
  const names = new Map(rebuilt.map((build, at) => [idOf(build), `sf_below_${at}`]));
  return asOneStatement({
    rows,
    over(self) {
      names.set(idOf(setting.build), self);
      const view = (id: string, from: string): string =>
        names.get(id) ?? (id === faultyId && fault?.change ? fault.change.apply(from) : from);
      const ctes = rebuilt.map((build) => {
        const edits = build.inputs.flatMap(({ table, references, written }) => {
          const from = view(table.node.uniqueId, written);
          return from === written ? [] : redirect(references, from);
        });
        return `, ${names.get(idOf(build))} as (\n${splice(build.outline.sql, edits)}\n)\n`;
      });
      const node = (id: string): string => view(id, setting.relations.get(id) ?? id);
      const counts = tests.map(
        ({ check, owner }, at) => `, ${failuresSql(check, { self: node(owner), node })} as c${at}`,
      );
      return `${ctes.join('')}select 1 as sf_ran${counts.join('\n')}`;
    },
  });
}

/** Rebuilds the nearest descendants on each faulty output, and runs their tests. */
export async function catchDownstream(
  faults: readonly Fault[],
  clients: ProbeClients,
  { runner, budget, inputs }: PreparedProbe,
  given: Setting,
): Promise<FurtherCatches> {
  const { model, findTable, config } = clients;
  const { manifest } = model.project;
  const modelId = model.node.uniqueId;
  // The other half is left for the faults of other models.
  const hasTime = budget.secondsLeft() > config.probe.total_budget_seconds / 2;
  const chain = hasTime && faults.length > 0 ? await chainBelow(clients) : [];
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
  const setting = { ...given, relations };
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
          () => (isSmall ? faults.map((fault) => chainSql(setting, chain, wanted, fault)) : []),
        );
  const passing =
    typeof baseline === 'string'
      ? []
      : only(
          baseline.checks.filter((check) => failures(baseline.row, baseline.checks, check) === 0),
        );
  const outcomes =
    passing.length === 0
      ? []
      : await runner.many(
          faults.map((fault) => chainSql(setting, chain, passing, fault)),
          TIMEOUT_SECONDS,
        );

  const faultyIn = ({ change }: Fault): string => change?.input.table.node.uniqueId ?? modelId;
  const caught = new Map<Fault, string>();
  const tried = new Map<Fault, readonly string[]>();
  faults.forEach((fault, at) => {
    const row = outcomes[at];
    if (!ran(row)) return;
    const sound = passing.filter((test) => isSound(test, faultyIn(fault)));
    const catcher = sound.find((test) => Number(row[`c${passing.indexOf(test)}`] ?? 0) !== 0);
    if (catcher) caught.set(fault, catcher.words);
    tried.set(
      fault,
      sound.map(({ check }) => check.id),
    );
  });
  return {
    caught,
    untried: (fault) =>
      descendantsOf(faultyIn(fault), manifest)
        .filter(({ uniqueId }) => uniqueId !== modelId)
        .flatMap(({ uniqueId }) => manifest.testsOf(uniqueId).map((test) => test.uniqueId))
        .filter((id) => !tried.get(fault)?.includes(id)),
  };
}
