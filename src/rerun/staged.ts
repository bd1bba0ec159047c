/**
 * A query that reads one run of a model many times. Where the warehouse would run the model again
 * for each reading, its rows are put in a temporary table first.
 */
export interface StagedQuery {
  /** The query that gives the model's rows. */
  readonly rows: string;
  /** The one-row result, given what to write after FROM for those rows. */
  readonly over: (from: string) => string;
}

export type Rerun = string | StagedQuery;

const OUTPUT = 'sf_output';

export function isStaged(query: Rerun): query is StagedQuery {
  return typeof query !== 'string';
}

export function asOneStatement(query: Rerun): string {
  return isStaged(query) ? `with ${OUTPUT} as (\n${query.rows}\n)\n${query.over(OUTPUT)}` : query;
}

/** Each run is a struct in a column of its own, or one run's types would be forced on the others. */
export function allRowsSql(queries: readonly StagedQuery[]): string {
  return queries
    .map(({ rows }, index) => {
      const runs = queries.map((_, at) => `${at === index ? 'sf_run' : 'null'} as sf_run_${at}`);
      return `select ${index} as sf_index, ${runs.join(', ')} from (\n${rows}\n) sf_run`;
    })
    .join('\nunion all\n');
}

/** The same queries, reading the table that `allRowsSql` filled. */
export function readingTable(queries: readonly StagedQuery[], table: string): string[] {
  return queries.map(({ over }, index) =>
    asOneStatement({
      rows: `select sf_run_${index}.* from ${table} where sf_index = ${index}`,
      over,
    }),
  );
}
