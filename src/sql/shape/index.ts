import type { Query, Value } from '../../core/types/query.ts';
import type { ColumnRef, ColumnShape, ModelShape } from '../../core/types/shape.ts';
import { joinShape } from './joins.ts';
import type { SqlText } from './repeated-keys.ts';
import type { Relation } from '../resolve/relation.ts';
import type { Resolution } from '../resolve/scope.ts';
import { conditionsMet, drivingTable, stepsIn } from '../rows.ts';
import {
  categoryReader,
  isConstant,
  isNullableByJoin,
  partsOf,
  passthroughOf,
  refOf,
} from '../values.ts';

export interface Resolved {
  readonly query: Query;
  readonly output: Relation;
  readonly resolution: Resolution;
  readonly text: SqlText;
}

export function summarise({ query, output, resolution, text }: Resolved): ModelShape {
  const categoriesOf = categoryReader(conditionsMet(query.rows));
  const columns = output.fields
    .filter((field) => field.name !== '')
    .map(({ name, value }): ColumnShape => {
      const categories = categoriesOf(value);
      return {
        name,
        ...trace(value, query),
        passthrough: passthroughOf(value),
        literal: isConstant(value),
        nullableByJoin: isNullableByJoin(value),
        categories: categories?.length ? categories : null,
      };
    });
  const groupKeys = stepsIn(query.rows).flatMap((step) => (step.kind === 'group' ? step.keys : []));
  const outputs = output.fields.map((field) => field.value);
  return {
    columns,
    allColumnsKnown: output.complete && columns.length === output.fields.length,
    joins: [...resolution.joins.values()].map((site) => joinShape(site, text)),
    reads: refsIn(partsOf([...outputs, ...resolution.named, ...groupKeys])),
    drivingParentId: drivingTable(query.rows)?.nodeId ?? null,
  };
}

function trace(value: Value, query: Query): Pick<ColumnShape, 'sources' | 'traced'> {
  const parts = new Set([value]);
  let traced = true;
  for (const part of parts) {
    for (const arg of part.args) parts.add(arg);
    if (part.kind === 'untraced') traced = false;
    if (part.kind !== 'column' || part.table.nodeId !== null) continue;
    // What an incremental model reads from itself, an earlier run of the same SQL put there.
    const earlier = part.table.isSelf ? query.column(part.name) : null;
    if (earlier) parts.add(earlier);
    else traced = false;
  }
  return { sources: refsIn([...parts]), traced };
}

function refsIn(parts: readonly Value[]): readonly ColumnRef[] {
  const refs = parts.flatMap((part) => refOf(part) ?? []);
  return [...new Map(refs.map((ref) => [`${ref.nodeId} ${ref.column}`, ref])).values()];
}
