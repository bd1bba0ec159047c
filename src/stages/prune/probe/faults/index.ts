import { withoutPastedValues } from '../../../../core/pasted-values.ts';
import { code } from '../../../../core/words.ts';
import type { FullBuild } from '../../../../rerun/full-build.ts';
import type { CountedInput } from '../../../../rerun/input-statistics.ts';
import { aggregateChanged } from './aggregate-changed.ts';
import { aggregateGrouped } from './aggregate-grouped.ts';
import { caseBranchDropped } from './case-branch-dropped.ts';
import { coalesceRemoved } from './coalesce-removed.ts';
import { coalesceReordered } from './coalesce-reordered.ts';
import { comparisonChanged } from './comparison-changed.ts';
import { dateCoarsened } from './date-coarsened.ts';
import { distinctRemoved } from './distinct-removed.ts';
import { duplicatedRows } from './duplicated-rows.ts';
import type { Fault, Mutation } from './fault.ts';
import { filterDropped } from './filter-dropped.ts';
import { joinConditionDropped } from './join-condition-dropped.ts';
import { joinSwapped } from './join-swapped.ts';
import { labelRenamed } from './label-renamed.ts';
import { labelsSwapped } from './labels-swapped.ts';
import { lostRows } from './lost-rows.ts';
import { newCategory } from './new-category.ts';
import { nullKey } from './null-key.ts';
import { orphanedKey } from './orphaned-key.ts';
import { partitionColumnLost } from './partition-column-lost.ts';
import { scaleChanged } from './scale-changed.ts';
import { signFlipped } from './sign-flipped.ts';
import { strayFilter } from './stray-filter.ts';
import { windowOrderReversed } from './window-order-reversed.ts';
import { wrongColumn } from './wrong-column.ts';

const INPUT_FAULTS = [duplicatedRows, nullKey, orphanedKey, lostRows, newCategory];

const SQL_FAULTS = [
  joinSwapped,
  joinConditionDropped,
  filterDropped,
  scaleChanged,
  strayFilter,
  windowOrderReversed,
  partitionColumnLost,
  distinctRemoved,
  coalesceRemoved,
  aggregateChanged,
  caseBranchDropped,
  comparisonChanged,
  labelRenamed,
  wrongColumn,
  aggregateGrouped,
  signFlipped,
  dateCoarsened,
  labelsSwapped,
  coalesceReordered,
];

/** The first of each list, then the second of each, and so on. */
function interleave<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, at) =>
    lists.flatMap((list) => list.slice(at, at + 1)),
  ).flat();
}

/** As cards are dealt into hands. */
function dealt<T>(items: readonly T[], hands: number): T[][] {
  return Array.from({ length: hands }, (_, hand) =>
    items.filter((_item, at) => at % hands === hand),
  );
}

/** The condition, with what tells it from others in the same words. */
function distinctCondition(mutation: Mutation, all: readonly Mutation[]): string {
  const alike = all.filter(({ condition }) => condition === mutation.condition);
  if (alike.length === 1) return mutation.condition;
  const cte = mutation.place?.cte;
  const alone = alike.filter(({ place }) => place?.cte === cte).length === 1;
  if (alone) return `${mutation.condition} (in ${cte ? code(cte) : 'the final select'})`;
  return `${mutation.condition} (number ${alike.indexOf(mutation) + 1} of ${alike.length})`;
}

function toFaults(kind: string, mutations: readonly Mutation[]): Fault[] {
  return mutations.map((mutation, at) => ({
    ...mutation,
    id: `${kind}.${at + 1}`,
    kind,
    condition: distinctCondition(mutation, mutations),
  }));
}

/** Every fault that fits the model, ordered so that any first few are even across kinds and parents. */
export function listFaults(build: FullBuild, inputs: readonly CountedInput[]): Fault[] {
  const { dialect, node, project } = build.model;
  const inInputs = INPUT_FAULTS.map((kind) =>
    toFaults(kind.kind, interleave(inputs.map((input) => kind.find(input, dialect)))),
  );
  const inSql = SQL_FAULTS.flatMap((kind) => {
    const found = build.parsed ? kind.find(build.outline, inputs, build.model) : [];
    const safe = found.map((each) => ({
      ...each,
      condition: withoutPastedValues(each.condition, node, project.manifest),
    }));
    return dealt(toFaults(kind.kind, safe), kind.perRound ?? 1);
  });
  const kinds = interleave([inInputs, inSql]);
  const drawn = (isLast: boolean): Fault[] =>
    interleave(
      kinds.map((faults) => faults.filter(({ isLastResort = false }) => isLastResort === isLast)),
    );
  return [...drawn(false), ...drawn(true)];
}
