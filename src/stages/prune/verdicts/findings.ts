import { columnsOf, declinedTest, testsAKey } from '../../../checks/index.ts';
import { plainSpec } from '../../../checks/thresholds.ts';
import { writtenPeriod } from '../../../checks/volume/as-of.ts';
import type { Measurements } from '../../../core/types/checks.ts';
import type { FindingCause } from '../../../core/types/outcome.ts';
import type { Finding } from '../../../core/types/report.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';
import { describeImpact } from '../../../sql/impact/text.ts';
import { locateColumn, locateJoin, locationAt } from '../../../sql/locate.ts';
import { belongsTo, existingIds, existingLabel, type RunnableTest } from '../existing.ts';
import type { TestedModel } from '../request.ts';
import { measure } from '../scan/measure.ts';
import { fails } from './evidence.ts';
import { blameChecks, blamedJoins, findingText, type BlamedJoin } from './finding-text.ts';
import { causeOf } from './one-cause.ts';

export interface Failing {
  readonly test: Candidate;
  /** The id under which it was measured. */
  readonly checkId: string;
}

function pinsGrain({ test }: RunnableTest, grain: TestedModel['grain']): boolean {
  const spec = plainSpec(test);
  const key = spec && testsAKey(spec) ? columnsOf(spec) : null;
  return (
    key !== null &&
    key.length === grain?.length &&
    grain.every((name) => key.some((each) => sameName(each, name)))
  );
}

/** The project's own tests that fail today, less those whose finding was declined. */
export function failingExisting(
  existing: readonly RunnableTest[],
  { clients, model, grain }: TestedModel,
  measurements: Measurements,
): Failing[] {
  const isDeclined = declinedTest(model.node);
  const ids = existingIds(model.existingTests);
  return existing.flatMap((runnable): Failing[] => {
    const { test } = runnable;
    // A CI build's data may be behind production's, which no pull request can mend.
    if (clients.ciBuild && clients.asOf === undefined && writtenPeriod(test)) return [];
    const spec = plainSpec(test) ?? {
      type: 'custom_sql',
      slug: test.name,
      sql: test.rawCode,
      column: test.column,
    };
    const id = ids.get(test) ?? test.uniqueId;
    if (!fails(measurements.get(test.uniqueId)) || isDeclined(id) || !belongsTo(test, model))
      return [];
    const basis = pinsGrain(runnable, grain) ? 'grain' : 'declared';
    const asserts = existingLabel(test);
    return [
      {
        checkId: test.uniqueId,
        test: { id, spec, basis, asserts, author: 'rules', rationale: '' },
      },
    ];
  });
}

async function blame(tested: TestedModel): Promise<BlamedJoin[]> {
  const joins = tested.model.shape?.joins ?? [];
  const checks = blameChecks(joins);
  return checks.length === 0
    ? []
    : blamedJoins(joins, (await measure(tested, checks)).measurements);
}

export async function findingsOf(
  tested: TestedModel,
  failing: readonly Failing[],
  measurements: Measurements,
): Promise<{ findings: Finding[]; causes: Map<Finding, FindingCause> }> {
  const causes = new Map<Finding, FindingCause>();
  if (failing.length === 0) return { findings: [], causes };
  const { clients, model } = tested;
  const { node, project, lineage } = model;
  const breaksGrain = ({ test }: Failing): boolean =>
    test.basis === 'grain' && testsAKey(test.spec);
  const blamed = failing.some(breaksGrain) ? await blame(tested) : [];
  const source = await clients.readSource(node.path);
  const findings = failing.flatMap((each): Finding[] => {
    const measured = measurements.get(each.checkId);
    if (!fails(measured)) return [];
    const joins = breaksGrain(each) ? blamed : [];
    const text = findingText(each.test, measured, model, joins);
    const column = text.column ?? columnsOf(each.test.spec)?.[0];
    const location = locationAt(
      source,
      (joins[0] ? locateJoin(source.text, joins[0].join) : null) ??
        (column ? locateColumn(source.text, column) : null),
    );
    // Duplicated rows reach every reader of the model, whichever columns it takes.
    const impact = describeImpact({
      manifest: project.manifest,
      lineage,
      nodeId: node.uniqueId,
      column: breaksGrain(each) ? null : text.column,
    });
    const finding = { artifact_id: each.test.id, ...text, location, impact };
    const cause = causeOf(each.test.spec, joins[0]?.join, model);
    if (cause) causes.set(finding, cause);
    return [finding];
  });
  return { findings, causes };
}
