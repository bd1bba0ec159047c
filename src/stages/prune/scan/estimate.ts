import { failuresSql, fusedExpression } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Table } from '../../../core/types/model.ts';
import { fusedSql, groupsSql } from './pass.ts';
import { partitionOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { resolveSources } from './sources.ts';

/** What scanning these checks would bill, from dry runs. Null where the engine cannot say. */
export async function estimateScanBytes(
  scanner: Scanner,
  table: Table,
  checks: readonly Check[],
): Promise<number | null> {
  if (table.from === null) return null;
  const { warehouse, findTable } = scanner;
  const from = (await partitionOf(table.from, table.columns, scanner)) ?? table.from;
  const { sources, blockerOf } = await resolveSources(from, checks, findTable);
  const keys = checks.filter(({ plan }) => plan.shape === 'keys');
  const queries = checks.filter((check) => check.plan.shape === 'query' && !blockerOf(check));
  const statements = [
    fusedSql(['count(*)', ...checks.flatMap((check) => fusedExpression(check) ?? [])], from),
    ...(keys.length > 0 ? [groupsSql(keys, from)] : []),
    ...queries.map((check) => `select ${failuresSql(check, sources)} as failures`),
  ];
  const bytes = await Promise.all(statements.map((sql) => warehouse.estimateBytes(sql)));
  return bytes.reduce((sum, each) => (sum === null || each === null ? null : sum + each), 0);
}
