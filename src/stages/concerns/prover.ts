import { checkOf, countFailuresSql, failuresIn } from '../../checks/index.ts';
import { QueryError } from '../../core/errors.ts';
import { once } from '../../core/lazy.ts';
import type { Check, Sources } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Warehouse } from '../../core/types/warehouse.ts';
import { differenceBetween, fingerprintSql, MOST_FINGERPRINTED } from '../../rerun/fingerprint.ts';
import { readFullBuild } from '../../rerun/full-build.ts';
import { createRunner, ran, type Outcome, type Stop } from '../../rerun/runner.ts';
import { asOneStatement, type Rerun } from '../../rerun/staged.ts';
import { guardSql } from '../../sql/guard/index.ts';
import { fixedSql } from './fixed-sql.ts';
import type { LineEdit } from './place.ts';
import type { ConcernClients } from './request.ts';
import { whyNoProof } from './selective.ts';

export type Proof =
  | { readonly outcome: 'counted'; readonly rows: number }
  /** The query is at fault, and may be corrected. `error` is safe to show to the LLM. */
  | { readonly outcome: 'refused'; readonly error: string }
  | { readonly outcome: 'stopped'; readonly stop: Stop };

export interface ProvedFix {
  /** The model's SQL with the fix. */
  readonly sql: string;
  /** The columns that it changes, where it keeps the same rows. */
  readonly columns: readonly string[];
}

export interface Prover {
  /** Runs a concern's query, if the guard allows it. */
  prove(query: string): Promise<Proof>;
  /** Null unless the query has rows on the model's SQL as it is, and none with the fix. */
  proveFix(query: string, lines: readonly string[], edit: LineEdit): Promise<ProvedFix | null>;
  /** Those of the checks that pass on the model as it is, and fail with the fix. */
  brokenBy(fix: ProvedFix, checks: readonly Check[]): Promise<Check[]>;
}

/** Null where the model's rows can be neither read nor worked out. */
export function createProver(
  clients: ConcernClients,
  warehouse: Warehouse,
  model: ModelContext,
): Prover | null {
  const { config, parser, findTable, probeBudget: budget } = clients;
  const { dialect, project } = model;
  const timeoutSeconds = config.prune.test_timeout_seconds;
  const runner = createRunner({ warehouse, budget, purpose: 'probe', timeoutSeconds });
  const build = once(() => {
    const read = readFullBuild(model, parser);
    return 'obstacle' in read ? null : read;
  });
  // Production's rows were built by other SQL than the one under review.
  const built = model.readFrom === 'deferred' ? null : model.from;
  if (built === null && (model.from === null || build() === null)) return null;
  const columns = model.columns.filter(({ nested }) => !nested).slice(0, MOST_FINGERPRINTED);

  const checkFor = (sql: string): Check =>
    checkOf('concern', { type: 'custom_sql', slug: 'concern', sql, column: null }, model);

  /** Null where a table that the checks read cannot be found. */
  async function tablesFor(checks: readonly Check[]): Promise<Sources['node'] | null> {
    const ids = checks.flatMap(({ plan }) => (plan.shape === 'query' ? plan.nodeIds : []));
    const tables = new Map<string, string>();
    for (const id of new Set(ids)) {
      const parent = build()?.inputs.find(({ table }) => table.node.uniqueId === id);
      const from = parent?.from ?? (await findTable(id))?.from;
      if (!from) return null;
      tables.set(id, from);
    }
    return (id) => tables.get(id) ?? id;
  }

  /** The runner says only that a query failed; planning it says why, at no cost. */
  async function errorOf(query: Rerun): Promise<string> {
    const sql = asOneStatement(query);
    try {
      await warehouse.describe(`(\n${sql}\n)`);
      return 'the warehouse could not run it';
    } catch (thrown) {
      if (!(thrown instanceof QueryError)) throw thrown;
      return clients.scrub(thrown.message, sql);
    }
  }

  /** The checks on the model's SQL as it is and with a fix, each beside a fingerprint of the rows. */
  async function bothWays(sql: string, checks: readonly Check[]): Promise<Outcome[]> {
    const node = await tablesFor(checks);
    const original = build()?.outline.sql;
    if (node === null || original === undefined) return [];
    const over = (self: string): string => `select sf_print.*, sf_checks.*
from (${fingerprintSql(self, columns, dialect)}) sf_print
cross join (${countFailuresSql(checks, { self, node })}) sf_checks`;
    // Apart, since a fix may change a column's type, and so the type of its fingerprint.
    return Promise.all([original, sql].map((rows) => runner.one({ rows, over })));
  }

  return {
    async prove(sql) {
      const guarded = guardSql(sql, { parser, dialect, manifest: project.manifest });
      const error = guarded.ok ? whyNoProof(sql, model, parser) : guarded.why;
      if (error !== null) return { outcome: 'refused', error };
      const check = checkFor(sql);
      const node = await tablesFor([check]);
      if (node === null) return { outcome: 'refused', error: 'it reads a table that is not built' };
      const over = (self: string): string => countFailuresSql([check], { self, node });
      const query = built === null ? { rows: build()?.outline.sql ?? '', over } : over(built);
      const outcome = await runner.one(query);
      if (ran(outcome)) return { outcome: 'counted', rows: failuresIn(outcome) };
      if (outcome !== 'error') return { outcome: 'stopped', stop: outcome };
      return { outcome: 'refused', error: await errorOf(query) };
    },
    async proveFix(query, lines, edit) {
      const full = build();
      const sql = full && (await fixedSql(clients, full, lines, edit));
      if (sql === null) return null;
      const [before, after] = await bothWays(sql, [checkFor(query)]);
      if (!ran(before) || !ran(after)) return null;
      const { rowsBefore, rowsAfter, columns: changed } = differenceBetween(before, after, columns);
      // An emptied model has no wrong rows either.
      if (failuresIn(before) === 0 || failuresIn(after) > 0 || rowsAfter === 0) return null;
      return {
        sql,
        columns: rowsBefore === rowsAfter ? changed.map(({ column }) => column.name) : [],
      };
    },
    async brokenBy(fix, checks) {
      if (checks.length === 0) return [];
      const [before, after] = await bothWays(fix.sql, checks);
      if (ran(before) && ran(after)) {
        return checks.filter((_, at) => failuresIn(before, at) === 0 && failuresIn(after, at) > 0);
      }
      if (checks.length === 1 || (before !== undefined && before !== 'error')) return [];
      // A drafted test that does not compile costs only itself.
      const half = Math.ceil(checks.length / 2);
      const first = await this.brokenBy(fix, checks.slice(0, half));
      return [...first, ...(await this.brokenBy(fix, checks.slice(half)))];
    },
  };
}
