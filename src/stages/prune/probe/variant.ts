import { countFailuresSql } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { TableFinder } from '../../../core/types/model.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { fingerprintSql } from '../../../rerun/fingerprint.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { shrunk, type Shrinking } from '../../../rerun/shrink.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import type { Mutation } from './faults/fault.ts';
import { nodesRead } from './what-checks-read.ts';

/** Where each node's rows are, by unique id. */
export type Relations = ReadonlyMap<string, string>;

/** All that stays the same from one fault to the next. */
export interface Setting {
  readonly build: FullBuild;
  readonly columns: readonly Column[];
  readonly relations: Relations;
  readonly shrinking: Shrinking;
}

const OUTPUT = 'sf_output';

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
export function variantSql(
  { build, columns, relations, shrinking }: Setting,
  checks: readonly Check[],
  fault: Mutation | null,
): string {
  // The model and its checks both read through this, so they see the same faulty parent.
  const view = (id: string, from: string): string => {
    const kept = shrunk(from, shrinking.get(id));
    return fault?.change?.input.table.node.uniqueId === id ? fault.change.apply(kept) : kept;
  };
  const redirects = build.inputs.flatMap(({ table, references, written }) => {
    const from = view(table.node.uniqueId, written);
    return from === written ? [] : redirect(references, from);
  });
  const sql = splice(build.outline.sql, [...redirects, ...(fault?.edits ?? [])]);
  const node = (id: string): string =>
    id === build.model.node.uniqueId ? OUTPUT : view(id, relations.get(id) ?? id);
  return `with ${OUTPUT} as (\n${sql}\n)
select sf_print.*, sf_checks.*
from (${fingerprintSql(OUTPUT, columns, build.model.dialect)}) sf_print
cross join (${countFailuresSql(checks, { self: OUTPUT, node })}) sf_checks`;
}
