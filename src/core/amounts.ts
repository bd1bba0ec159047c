const AMOUNT =
  /(^|_)(amount|(sub)?total|revenue|cost|price|quantity|qty|fee|tax|taxe|spend|sale|profit|discount|fare|paid|cent|usd|net|gross|refund|count|number_of|num)s?(_|$)/;
const RATIO = /(^|_)(rate|avg|average|median|pct|percent|unit|per)(_|$)/;

/** Whether a column's name says that it is a figure which people add up. */
export function namedLikeAmount(column: string): boolean {
  const name = column.replaceAll(/([a-z\d])([A-Z])|\s+/g, '$1_$2').toLowerCase();
  return AMOUNT.test(name) && !RATIO.test(name);
}
