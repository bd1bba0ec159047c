import type { Column } from './warehouse.ts';

/** Spellings that one engine runs much faster on a large table. None changes a result. */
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
}
