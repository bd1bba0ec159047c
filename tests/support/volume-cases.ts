import type { Adapter } from '../../src/warehouse/list.ts';

/** The day that the fixed histories below end on: a Wednesday. */
export const LAST_DAY = '2024-05-15';

/** SQL for `perDay` events on each of 70 days up to `lastDay`. `keep` may use `back` and `n`. */
export function events(adapter: Adapter, lastDay: string, keep = 'true', perDay = 20): string {
  const count = 70 * perDay;
  const numbers =
    {
      bigquery: `(select i from unnest(generate_array(0, ${count - 1})) as i) s`,
      databricks: `(select id as i from range(${count})) s`,
      snowflake: `(select index as i from table(flatten(array_generate_range(0, ${count})))) s`,
    }[adapter as string] ?? `generate_series(0, ${count - 1}) as s (i)`;
  const day = adapter === 'snowflake' ? `dateadd(day, -back, ${lastDay})` : `${lastDay} - back`;
  return `select i as event_id, cast(${day} as timestamp) as created_at
from (select i, cast(floor(i / ${perDay}.0) as integer) as back, mod(i, ${perDay}) as n from ${numbers}) numbered
where ${keep}`;
}

export const dateOf = (day: string) => `cast('${day}' as date)`;

export const volumeEntry = (model: any) =>
  model.entries.find(({ test_type }: any) => test_type === 'row_count_anomaly_by_period');
