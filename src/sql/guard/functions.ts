import type { Dialect } from '../../core/types/warehouse.ts';
import { code, wordSet } from '../../core/words.ts';

// Only functions of their arguments (and the clock): none reads a file, a setting or the network,
// runs a query given as text, waits, or makes rows without bound.

const EVERYWHERE = `
  count sum avg min max stddev stddev_pop stddev_samp variance var_pop var_samp corr covar_pop
  covar_samp any_value array_agg percentile_cont percentile_disc grouping
  row_number rank dense_rank percent_rank cume_dist ntile lag lead first_value last_value nth_value
  cast coalesce nullif greatest least
  abs sign round trunc floor ceil ceiling mod power pow sqrt exp ln log sin cos tan asin acos atan atan2
  length char_length character_length octet_length lower upper trim ltrim rtrim substr substring
  left right lpad rpad replace translate reverse concat ascii chr md5 regexp_replace
  extract date date_trunc current_date current_time current_timestamp`;

export function allowedFunctions({ traits }: Dialect): ReadonlySet<string> {
  return wordSet(`${EVERYWHERE} ${traits.safeFunctions}`);
}

/** Keywords and types that a parenthesis follows without being a call. */
export const NOT_CALLS = wordSet(`
  select distinct all from join lateral on using where and or not in is like ilike between exists
  any some case when then else as by having qualify over filter group union intersect except exclude
  values row array interval limit rollup cube sets materialized for to zone overlaps
  decimal numeric number bignumeric varchar char character varying string float timestamp timestamptz
  timestamp_ntz timestamp_ltz timestamp_tz time`);

export function notAllowed(name: string): string {
  return `it calls ${code(name)}, which is not among the allowed functions`;
}
