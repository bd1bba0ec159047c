/** Rows by column name, in which a column that is left out is null; or a SELECT that gives them. */
export type Fixture =
  { readonly rows: readonly Readonly<Record<string, unknown>>[] } | { readonly sql: string };

/** A dbt unit test. A fixture is null where the manifest does not hold its rows. */
export interface UnitTest {
  readonly uniqueId: string;
  readonly name: string;
  /** By the unique id of the parent that each stands in for. */
  readonly given: ReadonlyMap<string, Fixture | null>;
  readonly expected: Fixture | null;
  /** It sets macros or variables, so dbt runs other SQL for it than the model's. */
  readonly hasOverrides: boolean;
}
