import type { Config } from '../../../core/config/schema.ts';
import { QueryError, type SignalForgeError } from '../../../core/errors.ts';
import type { TableFinder } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { QueryOptions, Warehouse } from '../../../core/types/warehouse.ts';
import { code } from '../../../core/words.ts';
import type { TimeBudget } from '../../../rerun/budget.ts';
import type { RunQuery } from './pass.ts';

/** A warehouse, and the limits within which one run may use it. */
export interface Scanner {
  readonly warehouse: Warehouse;
  readonly config: Config['prune'];
  readonly budget: TimeBudget;
  readonly findTable: TableFinder;
  readonly scrub: (message: string, sql: string) => string;
  readonly onOutage: (error: SignalForgeError, model: DbtNode) => void;
}

/** A timer can fire a little early. */
const TIMER_SLACK_SECONDS = 0.05;
const BUDGET_SPENT = `the run used up ${code('prune.total_budget_seconds')}`;

/** Runs warehouse work inside the timeout and the budget. Its errors are safe to show. */
export async function withinLimits<T>(
  scanner: Scanner,
  sql: string,
  work: (options: QueryOptions) => Promise<T>,
): Promise<T> {
  const { budget, config } = scanner;
  const remainingSeconds = (): number => budget.secondsLeft();
  const timeoutSeconds = config.test_timeout_seconds;
  try {
    return await budget.timed(() => work({ timeoutSeconds, remainingSeconds, purpose: 'scan' }));
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const timedOut =
      remainingSeconds() < TIMER_SLACK_SECONDS
        ? BUDGET_SPENT
        : `it ran past ${code('prune.test_timeout_seconds')}`;
    const reasons: Partial<Record<QueryError['failure'], string>> = {
      timeout: timedOut,
      'bytes-limit': `it would bill more than the profile’s ${code('maximum_bytes_billed')}; ${code('prune.partition_filter')} reads less`,
      'partition-filter': `a table requires a partition filter; set ${code('prune.partition_filter')}`,
    };
    throw new QueryError(
      error.failure,
      reasons[error.failure] ?? scanner.scrub(error.message, sql),
    );
  }
}

export function queryRunner(scanner: Scanner): RunQuery {
  return (sql) => withinLimits(scanner, sql, (options) => scanner.warehouse.query(sql, options));
}
