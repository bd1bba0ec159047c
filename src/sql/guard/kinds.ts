import { wordSet } from '../../core/words.ts';

export const QUERY_KINDS = wordSet('select union intersect except subquery');

/** The parser's kinds of node that may appear, besides those named after an allowed function. */
export const SAFE_KINDS = wordSet(`
  values table joined_table lateral alias star column identifier var literal boolean null paren
  and or not eq neq lt lte gt gte is is_null is_true is_false null_safe_eq null_safe_neq between in
  like i_like similar_to glob regexp_like regexp_i_like exists any all overlaps case
  add sub mul div int_div mod neg bitwise_and bitwise_or bitwise_xor bitwise_not bitwise_left_shift
  bitwise_right_shift cast try_cast safe_cast interval at_time_zone collation
  tuple array array_func map_func struct subscript array_slice dot lambda named_argument
  array_contains_all array_contained_by array_overlaps json_extract json_extract_scalar
  j_s_o_n_extract j_s_o_n_b_contains
  function aggregate_function window_function within_group filter ordered ignore_nulls respect_nulls
  n_tile mod_func if_func logical_and logical_or list_agg string_agg count_if day_of_week
  day_of_month day_of_year week_of_year date_diff starts_with ends_with str_position`);

/** Syntax that the parser files as a call. */
export const CALL_LIKE_SYNTAX = new Set([
  'array',
  'row',
  'rollup',
  'cube',
  'grouping sets',
  'localtimestamp',
]);
