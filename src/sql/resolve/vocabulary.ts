import { wordSet } from '../../core/words.ts';
import { fieldsOf, kindOf, nameAt, type SqlNode } from '../ast.ts';

export const QUERY_KINDS = wordSet('select union intersect except subquery values');

/** They read columns that the syntax tree does not name. */
export const HIDDEN_READS = wordSet('columns identifier parameter placeholder raw command');

export const DATE_PARTS = wordSet(`
  year quarter month week isoweek isoyear day dayofweek dayofyear dow doy date hour minute second
  millisecond microsecond nanosecond epoch epoch_second epoch_millisecond
  years quarters months weeks days hours minutes seconds
  monday tuesday wednesday thursday friday saturday sunday`);

/** Functions that make rows from their arguments and read nothing else. */
export const ROW_GENERATORS = wordSet(`
  unnest flatten explode generate_series generate_subscripts range generator
  explode_outer posexplode posexplode_outer inline inline_outer variant_explode
  variant_explode_outer stack json_tuple
  split_to_table strtok_split_to_table string_to_table regexp_split_to_table
  json_each json_each_text json_tree json_array_elements json_array_elements_text json_object_keys
  jsonb_each jsonb_each_text jsonb_array_elements jsonb_array_elements_text jsonb_object_keys
  json_to_record json_to_recordset jsonb_to_record jsonb_to_recordset`);

/** In a select list, these may give several columns. */
export const WIDE_GENERATORS = wordSet(`
  explode explode_outer posexplode posexplode_outer inline inline_outer stack json_tuple`);

const AGGREGATE_KINDS = wordSet(`
  aggregate_function count count_if sum sum_if avg min max median mode first last any_value
  array_agg array_concat_agg array_unique_agg string_agg list_agg group_concat
  stddev stddev_pop stddev_samp variance var_pop var_samp skewness
  approx_distinct approx_count_distinct approx_percentile percentile percentile_cont percentile_disc
  logical_and logical_or bool_xor_agg bitwise_and_agg bitwise_or_agg bitwise_xor_agg
  arg_max arg_min within_group`);

/** The parser takes these for ordinary functions. */
const AGGREGATE_NAMES = wordSet(`
  try_sum try_avg mean std percentile_approx approx_percentile approx_top_k histogram_numeric
  kurtosis hll_sketch_agg hll_union_agg schema_of_variant_agg`);

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['nvl', 'coalesce'],
  ['ifnull', 'coalesce'],
  ['if_null', 'coalesce'],
  ['null_if', 'nullif'],
]);

export function isAggregate(node: SqlNode): boolean {
  return AGGREGATE_KINDS.has(kindOf(node)) || AGGREGATE_NAMES.has(functionName(node));
}

/** In lower case, whether the parser gives the function a kind of its own or not. */
export function functionName(node: SqlNode): string {
  const kind = kindOf(node);
  const isGeneric = kind === 'function' || kind === 'aggregate_function';
  const written = isGeneric ? nameAt(fieldsOf(node), 'name') : nameAt(node.method_call, 'method');
  const name = (written ?? kind).toLowerCase();
  return SYNONYMS.get(name) ?? name;
}
