import { filtered } from '../../../checks/references.ts';
import { QueryError } from '../../../core/errors.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Column, Row } from '../../../core/types/warehouse.ts';
import { queryRunner, type Scanner } from './scanner.ts';
import { resolveSources } from './sources.ts';

/** Up to `prune.capture_failure_rows` failing rows, for the local audit. Only `shown` columns are read. */
export async function captureFailingRows(
  scanner: Scanner,
  from: string,
  check: Check,
  shown: readonly Column[],
): Promise<readonly Row[]> {
  const { plan } = check;
  const visible = shown.filter((column) => !column.nested).map((column) => column.sql);
  const table = `${filtered(from, check.where)} sf_rows`;
  const readsOnlyVisible = check.columns?.every((sql) => visible.includes(sql)) === true;
  let sql: string;
  if (plan.shape === 'rows' && visible.length > 0) {
    sql = `select ${visible.join(', ')} from ${table} where ${plan.predicate}`;
  } else if (plan.shape === 'keys' && readsOnlyVisible) {
    sql = `select ${plan.keys.join(', ')} from ${table} group by ${plan.keys.join(', ')} having count(*) > 1`;
  } else if (plan.shape === 'query' && plan.rowWise && readsOnlyVisible) {
    sql = plan.sql((await resolveSources(from, [check], scanner.findTable)).sources);
  } else {
    return [];
  }
  try {
    return await queryRunner(scanner)(`${sql}\nlimit ${scanner.config.capture_failure_rows}`);
  } catch (error) {
    if (error instanceof QueryError) return [];
    throw error;
  }
}
