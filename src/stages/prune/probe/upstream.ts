import { checkOf, countFailuresSql, existingCheck, testLabel } from '../../../checks/index.ts';
import { failsBuildAtOnce, speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { DbtNode, ExistingTest } from '../../../core/types/project.ts';
import { code } from '../../../core/words.ts';
import type { Input } from '../../../rerun/full-build.ts';
import type { Stop } from '../../../rerun/runner.ts';
import { failures, runBaseline } from './baseline.ts';
import { nodeName, type Fault } from './faults/fault.ts';
import type { PreparedProbe } from './prepare.ts';
import type { ProposedUpstream } from './proposals.ts';
import { findRelations } from './variant.ts';
import { descendsFrom, nodesRead, readsStaleTable } from './what-checks-read.ts';

export function parentTestInWords(test: ExistingTest, parent: DbtNode): string {
  const on = test.column === null ? '' : ` on ${code(test.column)}`;
  const label = test.spec ? testLabel(test.spec) : code(test.macro ?? test.name) + on;
  return `${label} in ${nodeName(parent)}`;
}

interface Catcher {
  readonly words: string;
  readonly onlyWarns: boolean;
}

type ParentTests = ReadonlyMap<Check, Catcher>;

/** A test that reads the model is the model's. */
function existingTests({ table }: Input, { build: { model } }: PreparedProbe): ParentTests {
  const { project, node } = model;
  const found = new Map<Check, Catcher>();
  for (const test of project.manifest.testsOf(table.node.uniqueId)) {
    if (test.dependsOn.includes(node.uniqueId) || !speaksAtFirstFailure(test)) continue;
    const check = existingCheck(test, { ...table, project });
    const words = parentTestInWords(test, table.node);
    if (check) found.set(check, { words, onlyWarns: !failsBuildAtOnce(test) });
  }
  return found;
}

function proposedTests(
  { table }: Input,
  prepared: PreparedProbe,
  proposed: ProposedUpstream,
): ParentTests {
  const { project } = prepared.build.model;
  return new Map(
    proposed.get(table.node.uniqueId)?.map(({ id, spec, asserts, onlyWarns = false }) => [
      checkOf(id, spec, { ...table, project }),
      {
        words: `the proposed ${asserts ? `“${asserts}”` : testLabel(spec)} in ${nodeName(table.node)}`,
        onlyWarns,
      },
    ]),
  );
}

type Answer = { readonly fault: Fault } & (Catcher | { readonly stop: Stop });

/** Which of these faults one parent's tests catch: in itself, or in a parent that they look up. */
async function catchesOf(
  tested: Input,
  tests: ParentTests,
  faults: readonly Fault[],
  prepared: PreparedProbe,
): Promise<Answer[]> {
  const { build, runner, findTable } = prepared;
  const { model } = build;
  const testedId = tested.table.node.uniqueId;

  const couldCatch = (check: Check, { change }: Fault): boolean => {
    const faultyId = change?.input.table.node.uniqueId;
    if (faultyId === undefined || readsStaleTable(check, faultyId, model, [])) return false;
    if (faultyId === testedId) return true;
    const rebuilt = descendsFrom(model.project.manifest, testedId, faultyId);
    return !rebuilt && nodesRead(check).includes(faultyId);
  };
  const useful = [...tests.keys()].filter((check) => faults.some((f) => couldCatch(check, f)));
  const relations = await findRelations(build, useful, findTable);
  const readable = useful.filter((check) => nodesRead(check).every((id) => relations.has(id)));
  if (readable.length === 0) return [];

  const sqlFor = (checks: readonly Check[], fault?: Fault): string => {
    const node = (id: string): string => {
      const from = relations.get(id) ?? id;
      return fault?.change?.input.table.node.uniqueId === id ? fault.change.apply(from) : from;
    };
    return countFailuresSql(checks, { self: node(testedId), node });
  };
  const baseline = await runBaseline(readable, sqlFor, runner);
  if (typeof baseline === 'string') {
    const unasked = faults.filter((fault) => readable.some((check) => couldCatch(check, fault)));
    return unasked.map((fault) => ({ fault, stop: baseline }));
  }
  const passing = baseline.checks.filter((c) => failures(baseline.row, baseline.checks, c) === 0);
  const aimed = faults.filter((fault) => passing.some((check) => couldCatch(check, fault)));
  const outcomes = await runner.many(aimed.map((fault) => sqlFor(passing, fault)));
  return aimed.flatMap((fault, at): Answer[] => {
    const row = outcomes[at] ?? 'error';
    if (typeof row === 'string') return [{ fault, stop: row }];
    const catchers = passing
      .filter((check) => couldCatch(check, fault) && failures(row, passing, check) > 0)
      .flatMap((check) => tests.get(check) ?? []);
    const catcher = catchers.find(({ onlyWarns }) => !onlyWarns) ?? catchers[0];
    return catcher ? [{ fault, ...catcher }] : [];
  });
}

interface Upstream {
  readonly caught: ReadonlyMap<Fault, Catcher & { readonly proposed: boolean }>;
  /** Faults that a parent's test may catch, where a limit kept it from being run. */
  readonly unsettled: ReadonlyMap<Fault, Stop>;
}

/** Runs the parents' tests on the faulty parents, existing ones first, and gives each fault's first catch. */
export async function catchUpstream(
  faults: readonly Fault[],
  prepared: PreparedProbe,
  proposals: ProposedUpstream = new Map(),
): Promise<Upstream> {
  const caught = new Map<Fault, Catcher & { proposed: boolean }>();
  const unsettled = new Map<Fault, Stop>();
  for (const proposed of [false, true]) {
    for (const input of prepared.build.inputs) {
      const tests = proposed
        ? proposedTests(input, prepared, proposals)
        : existingTests(input, prepared);
      const open = faults.filter((fault) => !caught.has(fault));
      for (const answer of await catchesOf(input, tests, open, prepared)) {
        if ('words' in answer) caught.set(answer.fault, { ...answer, proposed });
        else if (answer.stop !== 'error') unsettled.set(answer.fault, answer.stop);
      }
    }
  }
  for (const fault of caught.keys()) unsettled.delete(fault);
  return { caught, unsettled };
}
