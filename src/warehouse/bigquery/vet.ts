import type { TableField } from '@google-cloud/bigquery';
import { messageOf, QueryError } from '../../core/errors.ts';
import { sha256 } from '../../core/hash.ts';
import { once } from '../../core/lazy.ts';
import { loadSqlParser } from '../../sql/parser.ts';
import { nest, type Piece } from '../../sql/tokens/pieces.ts';
import type { Job, SqlHeader } from '../driver.ts';
import { bigqueryDialect } from './dialect.ts';
import { afterDeclarations, readHeader, withMissingHeader, type Declaration } from './headers.ts';
import type { Jobs, Session } from './jobs.ts';
import { hoistRecursive } from './recursive.ts';

/** A query that a dry run has vouched for. */
export interface Vetted {
  readonly bytes: number | null;
  /** A dry run gives none for a script. */
  readonly fields: readonly TableField[] | undefined;
  /** The text to send, with `prefix` in front of the query itself. */
  readonly text: (inSession: boolean, prefix?: string) => string;
}

export type Vet = (sql: string, session: Session | undefined, job: Job) => Promise<Vetted>;

async function piecesOf(sql: string): Promise<Piece[]> {
  const parser = await loadSqlParser();
  return nest(parser.tokenize(sql, bigqueryDialect) ?? [], sql);
}

/** With declarations in front, BigQuery says only that it is a script. */
async function isOneQuery(sql: string): Promise<boolean> {
  const tokens = (await loadSqlParser()).tokenize(sql, bigqueryDialect) ?? [];
  const words = tokens.map(({ start, end }) => sql.slice(start, end).toUpperCase());
  return ['SELECT', 'WITH'].includes(words[0] ?? '') && !words.includes(';');
}

/** BigQuery has no read-only session, so a free dry run vouches for each query first. */
export function createVet(jobs: Jobs, sqlHeaders: () => readonly SqlHeader[]): Vet {
  const known = new Map<string, Vetted>();
  const headers = once(() =>
    Promise.all(sqlHeaders().map(async (each) => readHeader(each, await piecesOf(each.header)))),
  );

  async function vet(given: string, session: Session | undefined, job: Job): Promise<Vetted> {
    const sql = /\brecursive\b/i.test(given) ? hoistRecursive(given, await piecesOf(given)) : given;

    async function attempt(declared: readonly Declaration[]): Promise<Vetted> {
      const text: Vetted['text'] = (inSession, prefix = '') =>
        afterDeclarations(declared, prefix + sql, inSession);
      let statistics;
      try {
        statistics = await jobs.dryRun({ sql: text(session !== undefined), session }, job);
      } catch (error) {
        const more = withMissingHeader(declared, messageOf(error), given, await headers());
        if (more === null) throw error;
        return attempt(more);
      }
      const { statementType, schema, totalBytesProcessed } = statistics.query ?? {};
      const isOurScript =
        statementType === 'SCRIPT' && declared.length > 0 && (await isOneQuery(sql));
      if (statementType !== 'SELECT' && !isOurScript)
        throw new QueryError('other', 'Only a SELECT may run.');
      const bytes = totalBytesProcessed ?? statistics.totalBytesProcessed;
      return { bytes: bytes === undefined ? null : Number(bytes), fields: schema?.fields, text };
    }

    return attempt([]);
  }

  return async (sql, session, job) => {
    const key = sha256(sql);
    const vetted = known.get(key) ?? (await vet(sql, session, job));
    known.set(key, vetted);
    return vetted;
  };
}
