import { countFailuresSql, nodesRead } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { TableFinder } from '../../../core/types/model.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { fingerprintSql } from '../../../rerun/fingerprint.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { carrying, hideFromStars, type PseudoColumns } from '../../../rerun/pseudo-columns.ts';
import type { Samples } from '../../../rerun/samples.ts';
import { shortFingerprintSql } from '../../../rerun/short-fingerprint.ts';
import { shrunk, type Shrinking } from '../../../rerun/shrink.ts';
import type { StagedQuery } from '../../../rerun/staged.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import type { Mutation } from './faults/fault.ts';

/** Where each node's rows are, by unique id. */
export type Relations = ReadonlyMap<string, string>;

/** All that stays the same from one fault to the next. */
export interface Setting {
  readonly build: FullBuild;
  readonly columns: readonly Column[];
  readonly relations: Relations;
  readonly shrinking: Shrinking;
  readonly samples: Samples;
  /** Read in place of the nodes that they copy. */
  readonly copies: Relations;
  /** The output is known to be small. */
  readonly isTiny?: boolean;
  readonly pseudoColumns: PseudoColumns;
}

/** A parent is read where the model's own SQL reads it. Nodes that cannot be read are left out. */
export async function findRelations(
  { model, inputs }: FullBuild,
  checks: readonly Check[],
  findTable: TableFinder,
): Promise<Relations> {
  const relations = new Map(inputs.map(({ table, from }) => [table.node.uniqueId, from]));
  for (const id of new Set(checks.flatMap(nodesRead))) {
    const from = relations.has(id) || id === model.node.uniqueId ? null : await findTable(id);
    if (from?.from) relations.set(id, from.from);
  }
  return relations;
}

/** One row: the fingerprint of the model's output under the fault, and each check's failures on it. */
export function variantOf(
  { build, columns, relations, shrinking, samples, copies, pseudoColumns, isTiny }: Setting,
  checks: readonly Check[],
  fault: Mutation | null,
  rowLimit?: number,
): StagedQuery {
  const { change } = fault ?? {};
  const isWrapped = (id: string): boolean =>
    shrinking.has(id) || copies.has(id) || change?.input.table.node.uniqueId === id;
  // The model and its checks both read through this, so they see the same faulty parent.
  const view = (id: string, original: string): string => {
    if (!isWrapped(id)) return original;
    const from = copies.get(id) ?? original;
    const stored = shrinking.has(id) ? samples.of(id) : undefined;
    const kept = stored ?? shrunk(carrying(from, pseudoColumns.get(id) ?? []), shrinking.get(id));
    return change?.input.table.node.uniqueId === id ? change.apply(kept) : kept;
  };
  const wrapped = build.inputs.filter(({ table }) => isWrapped(table.node.uniqueId));
  const sql = splice(build.outline.sql, [
    ...wrapped.flatMap(({ table, references, written }) =>
      redirect(references, view(table.node.uniqueId, written)),
    ),
    ...hideFromStars(build.outline, wrapped, pseudoColumns),
    ...(fault?.edits ?? []),
  ]);
  return {
    rows: rowLimit === undefined ? sql : `select * from (\n${sql}\n) sf_all limit ${rowLimit}`,
    over(self) {
      const node = (id: string): string =>
        id === build.model.node.uniqueId ? self : view(id, relations.get(id) ?? id);
      const { dialect } = build.model;
      const short = isTiny ? shortFingerprintSql(self, columns, dialect) : null;
      return `select sf_print.*, sf_checks.*
from (${short ?? fingerprintSql(self, columns, dialect)}) sf_print
cross join (${countFailuresSql(checks, { self, node })}) sf_checks`;
    },
  };
}
