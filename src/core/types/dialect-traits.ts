import type { Shortcuts } from './shortcuts.ts';

/** What a warehouse does differently. `COMMON_TRAITS` has the value of one that says nothing. */
export interface DialectTraits {
  /** The parser's name for its SQL. */
  readonly grammar: string;

  // How names resolve.
  /** The name of a column of VALUES, counted from 0. */
  readonly valuesColumnName: (index: number) => string;
  /** `cast(a as text)` with no alias is still called `a`. */
  readonly castKeepsName: boolean;
  /** `COLUMNS(...)` stands for any number of columns. */
  readonly hasColumnsExpression: boolean;
  /** A subquery in FROM sees the items before it without saying LATERAL. */
  readonly subqueriesAreLateral: boolean;
  /** `from t, t.items` opens the array `items`. */
  readonly opensArrayPathsInFrom: boolean;
  /** USING leaves a merged column where the left side had it, and does not put it first. */
  readonly usingKeepsColumnOrder: boolean;
  /** GROUP BY prefers an alias of the select list to an input column of the same name. */
  readonly groupByPrefersAlias: boolean;
  readonly quotedNamesIgnoreCase: boolean;
  /** `a -> b` is never a path into JSON, so `a` is never a column. */
  readonly arrowIsAlwaysLambda: boolean;
  /** Columns that some tables have, that `*` leaves out and a subquery loses. In upper case. */
  readonly pseudoColumns: readonly string[];

  // What the SQL guard must know.
  /** Allowed in a test, beyond the functions that every warehouse has. */
  readonly safeFunctions: string;
  /** Comments, quotes and parameters that the guard does not read for this warehouse. Sticky. */
  readonly unreadableText: RegExp;
  /** The functions that a test may read from. Each makes rows of an array. */
  readonly arrayOpeners: readonly string[];
  /** `${name}` is replaced before the SQL is read, even in a string or a comment. */
  readonly substitutesVariables: boolean;
  /** `sequence.nextval` advances a sequence. */
  readonly hasNextvalField: boolean;
  /** `(from t)`, `(describe t)` and the like are subqueries. */
  readonly hasSubqueriesWithoutSelect: boolean;
  /** `safe.f(x)` is `f(x)`, with null in place of an error. */
  readonly hasSafePrefix: boolean;
  /** `x.f` can be the call `f(x)`. */
  readonly dotCanCallFunction: boolean;

  // Strings, numbers and types.
  /** A backslash starts an escape inside a string. */
  readonly hasBackslashEscapes: boolean;
  /** An apostrophe, as it is written inside a string. */
  readonly escapedApostrophe: string;
  /** A quotient of exact numbers is rounded to a few decimals. */
  readonly roundsExactDivision: boolean;
  /** Its catalog says NUMBER whatever the scale. */
  readonly catalogOmitsScale: boolean;
  /** Pairs of types, in lower case and in order, that are of one kind and yet do not compare. */
  readonly incomparableTypes: readonly (readonly [string, string])[];
  /** The names, for a cast, of a double, of the widest exact number, and of text. */
  readonly floatType: string;
  readonly exactType: string;
  readonly textType: string;
  /** The names of its single-precision floats, in lower case. */
  readonly singleFloatTypes: readonly string[];

  // Chance.
  readonly randomCall: string;
  /** An aggregate takes its order from WITHIN GROUP, and not among its arguments. */
  readonly ordersAggregatesWithinGroup: boolean;
  /** The function that sorts an array, where an aggregate that makes one takes no order. */
  readonly arraySorter: string | null;

  // Cost.
  /** The engine runs on this machine: a query costs no round trip, and connecting locks a file. */
  readonly runsInProcess: boolean;
  /** How many re-runs of a model are best sent as one statement. */
  readonly rerunsPerStatement: number;
  /** A CTE is run again for each reference to it. */
  readonly repeatsCtes: boolean;
  /** A temporary table takes only this machine's memory, and slows no query that reads it. */
  readonly hasCheapTempTables: boolean;
  readonly shortcuts: Shortcuts | null;
}
