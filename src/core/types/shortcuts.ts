import type { Column } from './warehouse.ts';

/** Spellings that one engine runs much faster. None changes a result. */
export interface Shortcuts {
  /** An aggregate: at least the values that are none of the literals. Null for a column it does not suit. */
  countUnlisted(column: Column, literals: readonly string[]): string | null;
  /**
   * A condition that holds for each row of `from` whose key repeats, and for few others. Null for
   * a key it does not suit. With `isDense`, the key is one integer, and its nulls do not matter.
   */
  mayRepeat(key: readonly Column[], from: string, isDense: boolean): string | null;
  /** A query for how many distinct values the column has. Null for a column it does not suit. */
  countDistinct(column: Column, from: string): string | null;
  /** An aggregate: the rows for which the condition is true. It may give null for none. */
  countIf(condition: string): string;
  /**
   * A query over `from sf_rows` that is quick to plan, for `output_rows` and the text `sums`. That
   * has a line of six numbers for each place in the two lists: the place, from 0;
   * the count and the sum of `Dialect.hash` of the values in `hashed`; and the
   * count, the sum and the sum of sizes of those in `floats`, where there are any. No value may be an array or a struct.
   */
  sumColumns(hashed: readonly string[], floats: readonly string[], from: string): string;
  /** A condition: a table made of `from` would have other types than it. Null where none could. */
  retypedWhenStored(columns: readonly Column[], from: string): string | null;
}
