import {
  checkOf,
  countFailuresSql,
  existingCheck,
  nodesRead,
  testLabel,
} from '../../../checks/index.ts';
import { MANY_ROWS, narrowedToRepeats, typedAs } from '../../../checks/shortcuts.ts';
import { failsBuildAtOnce, speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Row } from '../../../core/types/warehouse.ts';
import type { DbtNode, ExistingTest } from '../../../core/types/project.ts';
import { code } from '../../../core/words.ts';
import type { Input } from '../../../rerun/full-build.ts';
import type { CountedInput } from '../../../rerun/input-statistics.ts';
import { ran, type Stop } from '../../../rerun/runner.ts';
import { failures, runBaseline } from './baseline.ts';
import { nodeName, type Fault } from './faults/fault.ts';
import type { PreparedProbe } from './prepare.ts';
import type { ProposedUpstream } from './proposals.ts';
import { findRelations } from './variant.ts';
import { descendsFrom, judgesRowsOf, mayNotice, readsStaleTable } from './what-checks-read.ts';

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
  tested: CountedInput,
  tests: ParentTests,
  faults: readonly Fault[],
  prepared: PreparedProbe,
): Promise<Answer[]> {
  const { build, runner, samples, copies, findTable } = prepared;
  const { model } = build;
  const testedId = tested.table.node.uniqueId;

  const couldCatch = (check: Check, { change }: Fault): boolean => {
    if (!change) return false;
    const faultyId = change.input.table.node.uniqueId;
    if (readsStaleTable(check, faultyId, model, [])) return false;
    if (faultyId === testedId) return mayNotice(check, change);
    const rebuilt = descendsFrom(model.project.manifest, testedId, faultyId);
    return !rebuilt && nodesRead(check).includes(faultyId);
  };
  const useful = [...tests.keys()].filter((check) => faults.some((f) => couldCatch(check, f)));
  const relations = await findRelations(build, useful, findTable);
  const readable = useful.filter((check) => nodesRead(check).every((id) => relations.has(id)));
  if (readable.length === 0) return [];

  const sqlFor = (checks: readonly Check[], fault?: Fault, sample?: string): string => {
    const faulty = (id: string, from: string): string =>
      fault?.change?.input.table.node.uniqueId === id ? fault.change.apply(from) : from;
    const node = (id: string): string => faulty(id, copies.get(id) ?? relations.get(id) ?? id);
    if (sample) return countFailuresSql(checks, { self: faulty(testedId, sample), node });
    const self = node(testedId);
    const typed = typedAs(tested.table, model.dialect);
    const narrowed = (check: Check): Check =>
      narrowedToRepeats(check, self, typed, (column) => tested.denseKeys.includes(column));
    const isLarge = !fault && (tested.rows ?? 0) >= MANY_ROWS;
    return countFailuresSql(isLarge ? checks.map(narrowed) : checks, { self, node });
  };
  const inReach = faults.filter((fault) => readable.some((check) => couldCatch(check, fault)));
  const baseline = await runBaseline(readable, sqlFor, runner, () =>
    (tested.rows ?? Infinity) < MANY_ROWS ? inReach.map((fault) => sqlFor(readable, fault)) : [],
  );
  if (typeof baseline === 'string') return inReach.map((fault) => ({ fault, stop: baseline }));
  const passing = baseline.checks.filter((c) => failures(baseline.row, baseline.checks, c) === 0);
  const aimed = faults.filter((fault) => passing.some((check) => couldCatch(check, fault)));

  function catcherIn(row: Row, checks: readonly Check[], fault: Fault): Catcher | undefined {
    const catchers = checks
      .filter((check) => couldCatch(check, fault) && failures(row, checks, check) > 0)
      .flatMap((check) => tests.get(check) ?? []);
    return catchers.find(({ onlyWarns }) => !onlyWarns) ?? catchers[0];
  }

  // A test that stops the build on the sample stops it on the whole. A miss there proves nothing.
  const sample = samples.of(testedId);
  const byRow = passing.filter((check) => judgesRowsOf(check, testedId));
  const early = sample ? aimed.filter((f) => byRow.some((check) => couldCatch(check, f))) : [];
  const onSample = await runner.many(early.map((fault) => sqlFor(byRow, fault, sample)));
  const settled = early.flatMap((fault, at): Answer[] => {
    const row = onSample[at];
    const catcher = ran(row) && catcherIn(row, byRow, fault);
    return catcher && !catcher.onlyWarns ? [{ fault, ...catcher }] : [];
  });

  const open = aimed.filter((fault) => !settled.some((answer) => answer.fault === fault));
  const outcomes = await runner.many(open.map((fault) => sqlFor(passing, fault)));
  const answers = open.flatMap((fault, at): Answer[] => {
    const row = outcomes[at] ?? 'error';
    if (typeof row === 'string') return [{ fault, stop: row }];
    const catcher = catcherIn(row, passing, fault);
    return catcher ? [{ fault, ...catcher }] : [];
  });
  return [...settled, ...answers];
}

interface Upstream {
  readonly caught: ReadonlyMap<Fault, Catcher & { readonly proposed: boolean }>;
  /** Faults that a parent's test may catch, where a limit kept it from being run. */
  readonly unsettled: ReadonlyMap<Fault, Stop>;
}

/**
 * Runs the parents' tests on the faulty parents, and gives each fault's first catch. With `later`,
 * runs the proposed tests on what the existing ones left.
 */
export async function catchUpstream(
  faults: readonly Fault[],
  prepared: PreparedProbe,
  later?: { readonly existing: Upstream; readonly proposals: ProposedUpstream },
): Promise<Upstream> {
  const caught = new Map(later?.existing.caught);
  const unsettled = new Map(later?.existing.unsettled);
  const open = faults.filter((fault) => !caught.has(fault));
  const testsOf = (input: Input): ParentTests =>
    later ? proposedTests(input, prepared, later.proposals) : existingTests(input, prepared);
  const answers = await Promise.all(
    prepared.inputs.map((input) => catchesOf(input, testsOf(input), open, prepared)),
  );
  for (const answer of answers.flat()) {
    if (caught.has(answer.fault)) continue;
    if ('words' in answer) caught.set(answer.fault, { ...answer, proposed: Boolean(later) });
    else if (answer.stop !== 'error') unsettled.set(answer.fault, answer.stop);
  }
  for (const fault of caught.keys()) unsettled.delete(fault);
  return { caught, unsettled };
}
