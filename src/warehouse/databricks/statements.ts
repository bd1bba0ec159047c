import { setTimeout as delay } from 'node:timers/promises';
import { z } from 'zod';
import { QueryError, type QueryFailure } from '../../core/errors.ts';
import type { Job, RawRow, StoredColumn } from '../driver.ts';
import { isoTimestamp } from '../values.ts';
import type { Api } from './api.ts';
import { isOneSelect } from './one-select.ts';
import type { DatabricksProfile } from './profile.ts';

const SHORTEST_POLL_MS = 50;
const LONGEST_POLL_MS = 2000;
const CANCEL_TIMEOUT_MS = 2500;

const chunkSchema = z.object({
  data_array: z.array(z.array(z.string().nullable())).default([]),
  next_chunk_index: z.number().nullish(),
});

const columnSchema = z.object({ name: z.string(), type_text: z.string() });

const statementSchema = z.object({
  statement_id: z.string(),
  status: z.object({
    state: z.string(),
    error: z.object({ error_code: z.string(), message: z.string() }).partial().optional(),
  }),
  manifest: z
    .object({
      schema: z.object({ columns: z.array(columnSchema).default([]) }),
      total_row_count: z.number().optional(),
      truncated: z.boolean().optional(),
    })
    .optional(),
  result: chunkSchema.optional(),
});

type Statement = z.infer<typeof statementSchema>;

export interface Result {
  readonly columns: readonly StoredColumn[];
  readonly rows: readonly RawRow[];
}

export interface StatementOptions extends Pick<Job, 'signal' | 'purpose'> {
  /** Told how long the statement has waited for the warehouse to take it. */
  readonly onPending?: (waitedMs: number) => void;
}

/** Tried on the error's code followed by its message, which starts with Spark's name for it. */
const FAILURES: readonly (readonly [RegExp, QueryFailure])[] = [
  [/^\w* \[(TABLE_OR_VIEW_NOT_FOUND|SCHEMA_NOT_FOUND|NO_SUCH_CATALOG\w*)\]/, 'missing-relation'],
  [/^DEADLINE_EXCEEDED|^\w* \[QUERY_EXECUTION_TIMEOUT\w*\]/, 'timeout'],
  [/^RESOURCE_EXHAUSTED|OutOfMemory|UNABLE_TO_ACQUIRE_MEMORY|Inline byte limit/, 'resources'],
  [/^(INTERNAL_ERROR|IO_ERROR|ABORTED|SERVICE_UNDER_MAINTENANCE|\w*UNAVAILABLE) /, 'backend'],
];

function failureOf({ status: { state, error } }: Statement): QueryError {
  if (state !== 'FAILED') {
    return new QueryError('backend', `The statement was ${state.toLowerCase()} by the warehouse.`);
  }
  const message = error?.message?.trim() ?? 'The warehouse gave no reason.';
  const described = `${error?.error_code ?? ''} ${message}`;
  const failure = FAILURES.find(([pattern]) => pattern.test(described))?.[1];
  return new QueryError(failure ?? 'other', message);
}

function read<T>(schema: z.ZodType<T>, reply: unknown): T {
  const parsed = schema.safeParse(reply);
  if (parsed.success) return parsed.data;
  throw new QueryError('backend', 'The warehouse returned an unexpected result.', parsed.error);
}

/** The API gives every value as text. */
function valueOf(text: string | null, type: string): unknown {
  if (text === null) return null;
  if (/^((tiny|small|big)?int|decimal|float|double)\b/i.test(type)) return Number(text);
  if (/^boolean$/i.test(type)) return text === 'true';
  return /^timestamp/i.test(type) ? isoTimestamp(text) : text;
}

async function resultOf(api: Api, statement: Statement, signal: AbortSignal): Promise<Result> {
  const { statement_id: id, manifest } = statement;
  const chunks = statement.result ? [statement.result] : [];
  for (let next = chunks[0]?.next_chunk_index; next; next = chunks.at(-1)?.next_chunk_index) {
    signal.throwIfAborted();
    chunks.push(read(chunkSchema, await api(`/${id}/result/chunks/${next}`, signal)));
  }
  const texts = chunks.flatMap((chunk) => chunk.data_array);
  if (!manifest || manifest.truncated || texts.length < (manifest.total_row_count ?? 0)) {
    throw new QueryError('resources', 'The warehouse returned only some of the rows.');
  }
  const columns = manifest.schema.columns.map(({ name, type_text: type }) => ({ name, type }));
  const rows = texts.map((row) =>
    Object.fromEntries(columns.map(({ name, type }, at) => [name, valueOf(row[at] ?? null, type)])),
  );
  return { columns, rows };
}

/** Polls until the statement ends. Left alone it would run on, so any other way out cancels it. */
async function endOf(api: Api, first: Statement, options: StatementOptions): Promise<Statement> {
  const { signal, onPending } = options;
  const path = `/${first.statement_id}`;
  const started = Date.now();
  let cancelling: Promise<unknown> | undefined;
  const cancel = (): void => {
    cancelling ??= api(`${path}/cancel`, AbortSignal.timeout(CANCEL_TIMEOUT_MS), {}).catch(
      () => undefined,
    );
  };
  // At once, and not when a slow poll returns.
  signal.addEventListener('abort', cancel);
  try {
    let statement = first;
    while (['PENDING', 'RUNNING'].includes(statement.status.state)) {
      const waited = Date.now() - started;
      if (statement.status.state === 'PENDING') onPending?.(waited);
      const pause = Math.min(Math.max(waited / 5, SHORTEST_POLL_MS), LONGEST_POLL_MS);
      await delay(pause, undefined, { signal });
      statement = read(statementSchema, await api(path, signal));
    }
    return statement;
  } catch (error) {
    cancel();
    throw error;
  } finally {
    signal.removeEventListener('abort', cancel);
    await cancelling;
  }
}

export async function runStatement(
  api: Api,
  profile: DatabricksProfile,
  sql: string,
  options: StatementOptions,
): Promise<Result> {
  // The API has no read-only mode; beyond this check, the principal's grants are the limit.
  if (!isOneSelect(sql)) throw new QueryError('other', 'Only one SELECT may run.');
  options.signal.throwIfAborted();
  const accepted = await api('', options.signal, {
    warehouse_id: profile.warehouseId,
    catalog: profile.catalog,
    schema: profile.schema,
    statement: sql,
    // While a request waits we do not know the statement's id, and so could not cancel it.
    wait_timeout: '0s',
    disposition: 'INLINE',
    format: 'JSON_ARRAY',
    query_tags: [
      { key: 'tool', value: 'signalforge' },
      { key: 'signalforge_purpose', value: options.purpose },
    ],
  });
  const statement = await endOf(api, read(statementSchema, accepted), options);
  if (statement.status.state !== 'SUCCEEDED') throw failureOf(statement);
  return resultOf(api, statement, options.signal);
}
