import { narrowedAt } from '../../../checks/partial-builds.ts';
import type { Check, Measurement } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import { code, sameName } from '../../../core/words.ts';

/** The tables that must be whole for a failure of the check to be a fault. */
function neededWhole({ plan, columns }: Check, model: ModelContext): DbtNode[] {
  const { node, project, shape } = model;
  if (plan.shape === 'aggregate') return [node];
  if (plan.shape === 'query') {
    const others = plan.nodeIds.flatMap((id) => project.manifest.node(id) ?? []);
    return plan.rowWise || others.length === 0 ? others : [node, ...others];
  }
  const read = model.columns.filter(({ sql }) => columns?.includes(sql));
  const isLookedUp = shape?.columns.some(
    ({ name, nullableByJoin }) => nullableByJoin && read.some((each) => sameName(each.name, name)),
  );
  return isLookedUp && plan.shape === 'rows' && !plan.distinctOf ? [node] : [];
}

/** After `dbt build --sample`, rows are missing by design. Says why a result then shows nothing. */
export function unsoundOnSample(
  check: Check,
  measurement: Measurement | undefined,
  model: ModelContext,
): string | null {
  // An aggregate's value is a quantity, such as a row count, and not a number of failures.
  if (measurement?.status !== 'measured') return null;
  if (!measurement.value && check.plan.shape !== 'aggregate') return null;
  const [sampled] = neededWhole(check, model).flatMap(
    (node) => narrowedAt(node, model.project.manifest, 'sample') ?? [],
  );
  return sampled
    ? `dbt built ${code(sampled.name)} from a sample, and this needs all its rows`
    : null;
}
