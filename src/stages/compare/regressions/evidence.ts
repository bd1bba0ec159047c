import { checkOf, countFailuresSql, failuresIn } from '../../../checks/index.ts';
import type { Regression } from '../../../core/types/data-change.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { sentence } from '../../../core/words.ts';
import type { Explained } from '../causes/index.ts';
import type { Counted } from '../count/index.ts';
import { orElse } from '../queries.ts';
import type { Comparer, Sides } from '../sides.ts';
import type { Side } from '../sql/versions.ts';

/** All that is known of a changed model. */
export interface Evidence extends Sides {
  readonly counted: Counted;
  readonly steps: readonly Explained[];
  /** The model's name, marked as code. */
  readonly name: string;
}

/** A regression, and the tests that might have caught it, the best first. */
export interface FoundRegression {
  readonly regression: Regression;
  readonly tests: readonly DraftedTest[];
}

export function blaming(step: Explained | undefined): Pick<Regression, 'cause' | 'location'> {
  return { cause: step ? sentence(step.clause) : null, location: step?.location ?? null };
}

export function testThatHeld(spec: TestSpec, asserts?: string): DraftedTest {
  return { spec, basis: 'guess', author: 'rules', rationale: 'it held on the base', asserts };
}

/** The base's own checks against its parents, which a regression in rows or totals breaks. */
export function reconciliations({ comparer, models }: Sides): DraftedTest[] {
  return comparer.insight.tests(models.before).filter(({ basis }) => basis === 'reconciliation');
}

/** Each test's failures on one side; null for one that does not run there. */
export async function failuresOn(
  comparer: Comparer,
  model: Pick<ModelContext, 'columns' | 'project' | 'node' | 'from'>,
  side: Side,
  specs: readonly TestSpec[],
): Promise<(number | null)[]> {
  if (specs.length === 0) return [];
  const checks = specs.map((spec, at) => checkOf(String(at), spec, model));
  async function run(): Promise<number[]> {
    const others = new Map<string, string>();
    for (const id of checks.flatMap(({ plan }) => (plan.shape === 'query' ? plan.nodeIds : [])))
      others.set(id, `(\n${await comparer.versions.queryOf(id, side)}\n)`);
    const sources = { self: 'sf_output', node: (id: string) => others.get(id) ?? 'sf_output' };
    const sql = `with sf_output as ${model.from}\n${countFailuresSql(checks, sources)}`;
    const [row = {}] = await comparer.queries.rows(sql);
    return checks.map((_, at) => failuresIn(row, at));
  }
  const together = await run().catch(orElse(null));
  if (together || specs.length === 1) return together ?? [null];
  const apart = await Promise.all(specs.map((spec) => failuresOn(comparer, model, side, [spec])));
  return apart.flat();
}
