const SOURCE_LABEL = /^(_dbt_)?source_(relation|system)$/i;

/** Says which of several unioned sources a row came from. Ids are unique only within one. */
export function isSourceLabel(column: string): boolean {
  return SOURCE_LABEL.test(column);
}
