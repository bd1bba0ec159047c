import { columnOf, othersReadBy, redefinitionFor } from '../../../checks/index.ts';
import { narrowedAt } from '../../../checks/partial-builds.ts';
import { mentions } from '../../../core/patterns.ts';
import type { HookWrite } from '../../../core/types/build.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { code } from '../../../core/words.ts';
import { isNullableByJoin } from '../../../sql/values.ts';
import { uniqueColumnsOf } from '../key-columns.ts';
import { doubtFromBranches } from './branches.ts';
import { repeatRiskFinder, type RepeatRisk } from './lasting-keys.ts';
import { columnsBehind, type TracedColumn } from './reads.ts';

/** CI shows one run on one target. These keep a draft to what holds on every run and target. */
export interface EveryRun {
  /** The test, with a wider key or with less trust where the way that the model is built calls for it. */
  readonly adapt: (test: DraftedTest) => DraftedTest;
  /** Why passing in this build would say nothing of another; null where it would. */
  readonly whyUnproven: (test: DraftedTest) => string | null;
}

function riskText({ node, cause }: RepeatRisk): string {
  return cause === 'history'
    ? `${code(node.name)} keeps the rows of earlier runs, so a later run may repeat what this build has once.`
    : `The SQL of ${code(node.name)} differs by target, so another target may repeat what this build has once.`;
}

function doubtFromSample({ spec }: DraftedTest, model: ModelContext): string | null {
  const { node, project, lineage } = model;
  const joined = lineage.queryOf(node.uniqueId)?.column(columnOf(spec) ?? '');
  const needsEveryRow =
    spec.type === 'row_count_between' ||
    (spec.type === 'not_null' && joined && isNullableByJoin(joined));
  // A model that takes all of a sampled parent still matches that parent.
  const compared = othersReadBy(spec, model.node, model.project.manifest).filter(
    ({ uniqueId }) =>
      spec.type === 'relationships' || !node.parentIds.includes(uniqueId) || node.build.window,
  );
  const read = spec.type === 'custom_sql' && compared.length > 0 ? [node, ...compared] : compared;
  const [sampled] = (needsEveryRow ? [node] : read).flatMap(
    (each) => narrowedAt(each, project.manifest, 'sample') ?? [],
  );
  return sampled
    ? `dbt built ${code(sampled.name)} from a sample, so rows that the test needs are missing.`
    : null;
}

function doubtFromHooks({ spec, basis }: DraftedTest, model: ModelContext): string | null {
  if (basis === 'declared') return null;
  const castsDoubt = (
    { kind, sql, isConditional }: HookWrite,
    { node, column }: TracedColumn,
  ): boolean => {
    if (kind === 'delete' || (kind === 'update' && !mentions(sql, column))) return false;
    // Rows that a hook always adds are in this build, so only what the SQL promises is in doubt.
    if (kind === 'insert' && !isConditional) return node === model.node && basis !== 'grain';
    // A reconciliation compares a child with what the hook left.
    return basis !== 'reconciliation' && (basis !== 'grain' || kind === 'insert');
  };
  const traced = columnsBehind(spec, model, ({ build }) => build.hookWrites.length > 0).find(
    (each) =>
      !each.isVouchedFor && each.node.build.hookWrites.some((hook) => castsDoubt(hook, each)),
  );
  return traced
    ? `A hook writes to ${code(traced.node.name)}, so its SQL does not say what the table holds.`
    : null;
}

export function everyRunOf(model: ModelContext): EveryRun {
  const { node, project, columns } = model;
  const risks = repeatRiskFinder(model);

  /** A key that repeats from run to run is a key again with the column that tells the runs apart. */
  function widened(test: DraftedTest): DraftedTest {
    const key = uniqueColumnsOf(test.spec);
    if (!key || test.basis !== 'grain' || !risks.toKey(node, key)) return test;
    const isTime = ({ type }: { type: string }): number => Number(/date|time/i.test(type));
    const more = columns
      .filter(({ nested }) => !nested)
      .toSorted((a, b) => isTime(b) - isTime(a))
      .find(({ name }) => !risks.toKey(node, [name, ...key]));
    if (!more) return test;
    const rationale = `${test.rationale}, for each ${code(more.name)}`;
    return {
      ...test,
      rationale,
      spec: { type: 'unique_combination', columns: [more.name, ...key] },
    };
  }

  /** Whether a failure would show how the model is built, and not bad data. */
  function isDoubtful({ spec, basis }: DraftedTest): boolean {
    if (basis === 'declared') return false;
    if (basis === 'guess' && redefinitionFor(spec, model)) return true;
    const isUnfinished = (parent: DbtNode): boolean =>
      parent.build.hookWrites.length > 0 ||
      narrowedAt(parent, project.manifest, 'batches') !== undefined;
    if (
      spec.type === 'relationships' &&
      othersReadBy(spec, model.node, model.project.manifest).some(isUnfinished)
    )
      return true;
    return spec.type === 'not_null' && node.build.hookWrites.some(({ kind }) => kind === 'insert');
  }

  function doubtFromRepeats({ spec, basis }: DraftedTest): string | null {
    const key = basis === 'declared' ? null : uniqueColumnsOf(spec);
    const risk = key ? risks.toKey(node, key) : basis === 'reconciliation' && risks.toJoins(node);
    return risk ? riskText(risk) : null;
  }

  return {
    adapt(drafted) {
      const test = widened(drafted);
      return isDoubtful(test) ? { ...test, basis: 'guess', tentative: true } : test;
    },
    whyUnproven: (test) =>
      doubtFromRepeats(test) ??
      doubtFromSample(test, model) ??
      doubtFromBranches(test, model) ??
      doubtFromHooks(test, model),
  };
}
