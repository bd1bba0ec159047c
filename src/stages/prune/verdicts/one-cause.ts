import { columnsOf, testsAKey } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { FindingCause, ModelOutcome, Timed } from '../../../core/types/outcome.ts';
import type { Finding } from '../../../core/types/report.ts';
import type { JoinShape } from '../../../core/types/shape.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { passesRowsThrough } from '../../../sql/rows.ts';
import { isNullableByJoin, passthroughOf } from '../../../sql/values.ts';

/** Columns of one node. */
interface Place {
  readonly nodeId: string;
  readonly columns: readonly string[];
}

/** What is wrong, whichever columns show it. */
function symptomOf(spec: TestSpec): string {
  if (testsAKey(spec)) return 'repeats';
  if (spec.type === 'relationships') return `orphans of ${spec.to}`;
  if (spec.type === 'accepted_values') return `not in ${spec.values.map(String).sort().join()}`;
  return spec.type;
}

function nameOf(symptom: string, { nodeId, columns }: Place): string {
  return `${symptom} in ${nodeId}: ${columns
    .map((name) => name.toLowerCase())
    .sort()
    .join()}`;
}

/** Where the columns are copied from, and whether the SQL between could not have caused the symptom. */
function stepUp(
  place: Place,
  spec: TestSpec,
  { lineage }: ModelContext,
): { above: Place; isSure: boolean } | null {
  const query = lineage.queryOf(place.nodeId);
  const values = place.columns.flatMap((name) => query?.column(name) ?? []);
  const refs = values.flatMap((value) => passthroughOf(value) ?? []);
  const nodeId = refs[0]?.nodeId;
  if (!query || !nodeId || nodeId === place.nodeId || refs.length < place.columns.length)
    return null;
  if (refs.some((ref) => ref.nodeId !== nodeId)) return null;
  if (spec.type === 'not_null' && values.some(isNullableByJoin)) return null;
  const above = { nodeId, columns: refs.map(({ column }) => column) };
  return { above, isSure: !testsAKey(spec) || passesRowsThrough(query.rows) };
}

/** Follows a failing test's columns up through the models that only copy them. */
export function causeOf(
  spec: TestSpec,
  blamed: JoinShape | undefined,
  model: ModelContext,
): FindingCause | null {
  const columns = columnsOf(spec);
  if (!columns?.length || spec.where) return null;
  const symptom = symptomOf(spec);
  const here = { nodeId: model.node.uniqueId, columns };
  const joined = blamed?.keys.flatMap(({ right }) => right ?? []) ?? [];
  const start = joined[0]
    ? { nodeId: joined[0].nodeId, columns: joined.map(({ column }) => column) }
    : here;
  const cause = {
    own: nameOf(symptom, here),
    sure: [nameOf(symptom, start)],
    likely: [] as string[],
  };
  // A join that repeats rows is this model's own doing, whatever its key is copied from.
  let step = blamed && start === here ? null : stepUp(start, spec, model);
  for (let isSure = true; step; step = stepUp(step.above, spec, model)) {
    isSure &&= step.isSure;
    (isSure ? cause.sure : cause.likely).push(nameOf(symptom, step.above));
  }
  return cause;
}

interface Found {
  readonly outcome: ModelOutcome;
  readonly finding: Finding;
  readonly cause: FindingCause;
}

const follows = ({ cause }: Found, other: Found): boolean =>
  [...cause.sure, ...cause.likely].includes(other.cause.own);

/** The finding nearest to the cause speaks for it; of two as near, the first. */
function spokesman(found: Found, all: readonly Found[]): Found {
  const others = all.filter(({ outcome }) => outcome !== found.outcome);
  const upstream = others.find((other) => follows(found, other) && !follows(other, found));
  if (upstream) return spokesman(upstream, all);
  const twin = all.find(
    (other) =>
      other === found ||
      (others.includes(other) &&
        !follows(other, found) &&
        other.cause.sure.some((name) => found.cause.sure.includes(name))),
  );
  return twin && twin !== found
    ? spokesman(
        twin,
        all.filter((other) => other !== found),
      )
    : found;
}

/** One cause is one finding: it stays on the model nearest to the cause, and names the others. */
export function mergeFindings(results: readonly Timed<ModelOutcome>[]): Timed<ModelOutcome>[] {
  const all = results.flatMap(({ outcome }) =>
    [...(outcome.causes ?? [])].map(([finding, cause]) => ({ outcome, finding, cause })),
  );
  const spokesmen = new Map(all.map((found) => [found.finding, spokesman(found, all).finding]));
  return results.map(({ outcome, seconds }) => {
    const kept = outcome.findings.filter(
      (finding) => (spokesmen.get(finding) ?? finding) === finding,
    );
    const findings = kept.map((finding) => {
      const echoes = all.filter(
        (other) => other.finding !== finding && spokesmen.get(other.finding) === finding,
      );
      const names = [...new Set(echoes.map((echo) => echo.outcome.model.node.name))];
      return names.length === 0 ? finding : { ...finding, also_in: names };
    });
    // While its key is broken, a model's blind spots are beside the point.
    const lostKey = outcome.findings.some((finding) => finding.grain && !kept.includes(finding));
    const probe = lostKey ? { ...outcome.probe, blind_spots: [] } : outcome.probe;
    return { outcome: { ...outcome, findings, probe }, seconds };
  });
}
