import { findColumn } from '../../../checks/index.ts';
import { sqlAsOf } from '../../../checks/volume/as-of.ts';
import { currentPeriod, datedRows } from '../../../checks/volume/sql.ts';
import { QueryError, SignalForgeError } from '../../../core/errors.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { SpecOf } from '../../../core/types/tests.ts';
import type { Period } from '../../../core/types/volume.ts';
import { queryRunner, type Scanner } from '../scan/scanner.ts';
import { alternatives, MOST_REPLAYED, type History } from './replay.ts';

export interface PeriodCounts {
  readonly history: History;
  /** The period judged, in words. It comes from the clock, and not from the data. */
  readonly judged: string;
}

const HOUR_MS = 3_600_000;

function periodName(period: Period, number: number): string {
  const hours = { hour: number, day: number * 24, week: (number * 7 - 3) * 24 }[period];
  const [day, time = ''] = new Date(hours * HOUR_MS).toISOString().split('T');
  if (period === 'hour') return `the hour from ${day} ${time.slice(0, 5)}`;
  return period === 'week' ? `the week of ${day}` : `${day}`;
}

/** One query that counts the rows of each period. Gives a clause where it cannot be run. */
export async function countPeriods(
  scanner: Scanner,
  model: ModelContext,
  spec: SpecOf<'row_count_anomaly_by_period'>,
  asOf: string | undefined,
): Promise<PeriodCounts | string> {
  const column = findColumn(model.columns, spec.date_column)?.sql ?? spec.date_column;
  const lookback = Math.max(...alternatives(spec).map((each) => each.lookback_periods));
  const periods = MOST_REPLAYED[spec.period] + lookback + 2;
  const sql = `select periods_ago, count(*) as row_total, min(${currentPeriod(spec)}) as current_period
from (${datedRows(spec, column, `${model.from} sf_rows`, periods)}) sf_dated
where periods_ago >= 1 group by periods_ago`;
  try {
    const rows = await queryRunner(scanner)(sqlAsOf(sql, spec.period, asOf));
    return {
      history: new Map(rows.map((row) => [Number(row.periods_ago), Number(row.row_total)])),
      judged: periodName(spec.period, Number(rows[0]?.current_period ?? 1) - 1),
    };
  } catch (error) {
    if (error instanceof QueryError) return error.message.replace(/\.$/, '');
    if (!(error instanceof SignalForgeError)) throw error;
    scanner.onOutage(error, model.node);
    return 'the warehouse is unavailable';
  }
}
