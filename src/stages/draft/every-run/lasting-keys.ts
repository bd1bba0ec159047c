import { parentsOf } from '../../../core/ancestry.ts';
import { mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode, Manifest } from '../../../core/types/project.ts';
import type { Rows, Value } from '../../../core/types/query.ts';
import { inputsOf, stepsIn } from '../../../sql/rows.ts';
import { isCall, isConstant, membership, partsOf, required } from '../../../sql/values.ts';
import { primaryKeyOf, uniqueSetsOf } from '../declared.ts';
import { includesAll } from '../key-columns.ts';
import { dedupeWindow } from '../rules/grain/key.ts';
import { isDetermined, outlastsRuns } from './later-runs.ts';
import { environmentBranchesOf } from '../../../sql/varying.ts';

/** Why columns that are unique in this build may repeat in another. */
export interface RepeatRisk {
  readonly node: DbtNode;
  /** It keeps earlier runs' rows, or its SQL differs by target. */
  readonly cause: 'history' | 'target';
}

type Model = Pick<ModelContext, 'project' | 'lineage'>;

const RESHAPES_ROWS = /\b(union|join|group\s+by|distinct|qualify|partition\s+by)\b/i;
const MAX_DEPTH = 20;

const atRisk = new WeakMap<DbtNode, boolean>();

/** Saves reading the SQL of ancestors that every run builds alike. */
function mayBeAtRisk(node: DbtNode, manifest: Manifest): boolean {
  if (!atRisk.has(node)) {
    atRisk.set(node, false);
    const { incremental, versionColumns } = node.build;
    const parents = parentsOf(node, manifest);
    const isOwn = incremental || versionColumns.length > 0 || environmentBranchesOf(node) !== '';
    atRisk.set(node, Boolean(isOwn) || parents.some((each) => mayBeAtRisk(each, manifest)));
  }
  return atRisk.get(node) === true;
}

/** A condition that picks rows by one value, such as the newest day or the current version. */
function picksByValue(condition: Value): boolean {
  return (
    required(condition).kind === 'column' || isCall(condition, 'eq', 'is_null', 'is_true', 'not')
  );
}

export function repeatRiskFinder({ project: { manifest }, lineage }: Model): {
  /** Null where columns that are unique in this build are so in every other. */
  toKey: (node: DbtNode, columns: readonly string[]) => RepeatRisk | null;
  /** Null where no join will find more rows for a key than it does in this build. */
  toJoins: (node: DbtNode) => RepeatRisk | null;
} {
  const known = new Map<string, RepeatRisk | null>();
  let depth = 0;

  function toKey(node: DbtNode, columns: readonly string[]): RepeatRisk | null {
    if (!mayBeAtRisk(node, manifest) || depth > MAX_DEPTH) return null;
    const id = JSON.stringify([node.uniqueId, columns.toSorted()]);
    if (!known.has(id)) {
      depth += 1;
      known.set(id, find(node, columns));
      depth -= 1;
    }
    return known.get(id) ?? null;
  }

  function find(node: DbtNode, columns: readonly string[]): RepeatRisk | null {
    const declared = [primaryKeyOf(node) ?? [], ...uniqueSetsOf(node, manifest)];
    if (declared.some((set) => set.length > 0 && includesAll(columns, set))) return null;
    const { incremental, versionColumns } = node.build;
    if (versionColumns.length > 0) {
      const hasVersion = versionColumns.some((name) => includesAll(columns, [name]));
      return hasVersion ? null : { node, cause: 'history' };
    }
    const query = lineage.queryOf(node.uniqueId);
    if (incremental && !outlastsRuns(node, columns, query)) return { node, cause: 'history' };
    // In an ancestor, such a branch mostly picks a smaller source, and its key still stands.
    if (depth === 1 && RESHAPES_ROWS.test(environmentBranchesOf(node)))
      return { node, cause: 'target' };
    if (query)
      return inRows(
        query.rows,
        columns.flatMap((name) => query.column(name) ?? []),
        node,
      );
    const [parent, second] = parentsOf(node, manifest);
    return parent && !second ? toKey(parent, columns) : null;
  }

  /** `values` are the same on two rows that would repeat the key. */
  function inRows(rows: Rows, values: readonly Value[], node: DbtNode): RepeatRisk | null {
    const given = new Set(partsOf(values));
    const determined = (value: Value): boolean =>
      isConstant(value) || isDetermined(value, given, node);
    const below = (inputs: readonly Rows[], more: readonly Value[] = []): RepeatRisk | null =>
      inputs.reduce<RepeatRisk | null>(
        (found, input) => found ?? inRows(input, [...values, ...more], node),
        null,
      );

    switch (rows.kind) {
      case 'table': {
        const parent = rows.isSelf || rows.nodeId === null ? undefined : manifest.node(rows.nodeId);
        const names = [...rows.columns].filter(([, value]) => given.has(value));
        return parent
          ? toKey(
              parent,
              names.map(([name]) => name),
            )
          : null;
      }
      case 'group':
        return rows.keys.every(determined) ? null : below([rows.input]);
      case 'filter': {
        if (rows.conditions.some((each) => dedupeWindow(each)?.partition.every(determined)))
          return null;
        const branches = environmentBranchesOf(node);
        const isOfOneTarget = (value: Value): boolean =>
          partsOf([value]).some((part) => part.kind === 'column' && mentions(branches, part.name));
        const pinned = rows.conditions.flatMap((each) => {
          const options = membership(each);
          return options?.values.length === 1 ? [options.tested] : [];
        });
        // One target keeps a single day, say, and there the day is no part of the key.
        const isLoose = (value: Value): boolean =>
          isOfOneTarget(value) && !determined(value) && isGroupedBy(value, node);
        if (pinned.some(isLoose)) return { node, cause: 'target' };
        return below(
          [rows.input],
          rows.conditions.filter((each) => picksByValue(each) && !isOfOneTarget(each)),
        );
      }
      case 'join': {
        const [main, other] = inputsOf(rows);
        if (!main || !other) return null;
        const sides = rows.pairs.filter(({ left, right }) => determined(left) || determined(right));
        const equal = sides.flatMap(({ left, right }) => [left, right]);
        const keepsOne = rows.type === 'filter' || rows.type === 'nearest';
        return below([main], equal) ?? (keepsOne ? null : below([other], rows.conditions));
      }
      default:
        return below(inputsOf(rows));
    }
  }

  /** Whether the value is part of a GROUP BY, or of a key that a parent declares. */
  function isGroupedBy(value: Value, node: DbtNode): boolean {
    const steps = stepsIn(lineage.queryOf(node.uniqueId)?.rows ?? { kind: 'single' });
    const keys = steps.flatMap((step) => {
      if (step.kind === 'filter')
        return step.conditions.flatMap((each) => dedupeWindow(each)?.partition ?? []);
      return step.kind === 'group' ? step.keys : [];
    });
    if (partsOf(keys).includes(value)) return true;
    const parent = value.kind === 'column' ? manifest.node(value.table.nodeId ?? '') : undefined;
    if (!parent || value.kind !== 'column') return false;
    if (uniqueSetsOf(parent, manifest).some((set) => includesAll(set, [value.name]))) return true;
    const earlier = lineage.queryOf(parent.uniqueId)?.column(value.name);
    return Boolean(earlier && isGroupedBy(required(earlier), parent));
  }

  function toJoins(node: DbtNode): RepeatRisk | null {
    const query = mayBeAtRisk(node, manifest) ? lineage.queryOf(node.uniqueId) : null;
    for (const step of query ? stepsIn(query.rows) : []) {
      const other = step.kind === 'join' && step.type !== 'filter' ? inputsOf(step)[1] : undefined;
      const risk = other && step.kind === 'join' ? inRows(other, step.conditions, node) : null;
      if (risk) return risk;
    }
    return null;
  }

  return { toKey, toJoins };
}
