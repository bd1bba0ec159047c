import { setTimeout as delay } from 'node:timers/promises';
import pLimit from 'p-limit';
import { messageOf, QueryError, SignalForgeError } from '../core/errors.ts';
import type { Host } from '../core/types/host.ts';
import type { Dialect, QueryOptions, Warehouse } from '../core/types/warehouse.ts';
import { timerMs } from '../core/waiting.ts';
import { count } from '../core/words.ts';
import type { Connector, Driver, Job, StoredColumn } from './driver.ts';
import { createMemoryTurns } from './memory-turns.ts';
import { normaliseRow } from './values.ts';

const TEMP_PREFIX = 'signalforge_temp_';
const TEMP_NAME = new RegExp(`${TEMP_PREFIX}\\d+`);
const METADATA: QueryOptions = { timeoutSeconds: 60, purpose: 'describe' };
/** How long a cancelled statement may take to stop. Actions kills a step 7.5 s after SIGINT. */
const CANCEL_GRACE_MS = 3000;
/** Long enough to install DuckDB's driver. */
const CONNECT_SECONDS = 200;

type Work<T> = (driver: Driver, job: Job) => Promise<T>;

/** Settles as `work` does, or rejects once the signal has been aborted for `graceMs`. */
async function abandonAfter<T>(signal: AbortSignal, graceMs: number, work: Promise<T>): Promise<T> {
  const settled = new AbortController();
  const abandoned = new Promise<never>((_resolve, reject) => {
    const wait = (): void => {
      const giveUp = (): void => reject(new Error('The warehouse did not answer.'));
      delay(graceMs, undefined, { signal: settled.signal }).then(giveUp, () => undefined);
    };
    if (signal.aborted) wait();
    else signal.addEventListener('abort', wait, { signal: settled.signal });
  });
  try {
    return await Promise.race([work, abandoned]);
  } finally {
    settled.abort();
  }
}

/** What every engine shares: lazy connection, limits, timeouts, counts and clean-up. */
export function manage(dialect: Dialect, connector: Connector, host: Host): Warehouse {
  const slots = pLimit(connector.concurrency);
  const sessionSlots = Array.from({ length: connector.sessions ?? 1 }, () => pLimit(1));
  const sessionOfTable = new Map<string, number>();
  /** Several stages ask for the columns of the same query. */
  const described = new Map<string, readonly StoredColumn[]>();
  const memoryTurns = connector.capsMemory ? createMemoryTurns() : null;
  const running = new Map<AbortController, Promise<unknown>>();
  const stopped = new AbortController();
  const usage = { queries: 0, bytesBilled: 0 };
  let connecting: Promise<Driver> | undefined;
  let broken: SignalForgeError | undefined;
  let closing: Promise<void> | undefined;
  let tempTables = 0;

  async function connect(): Promise<Driver> {
    const { startSeconds } = connector;
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), (startSeconds ?? CONNECT_SECONDS) * 1000).unref();
    const deadline = AbortSignal.any([stopped.signal, late.signal]);
    const attempt = connector.connect(deadline);
    try {
      // One that waits for its warehouse has a statement to cancel.
      return await abandonAfter(deadline, startSeconds ? CANCEL_GRACE_MS : 0, attempt);
    } catch (error) {
      // A connection that opens too late would keep the process alive.
      attempt.then((driver) => driver.close()).catch(() => undefined);
      if (error instanceof SignalForgeError) throw error;
      const what = `Cannot connect to ${dialect.adapter}: ${host.secrets.hide(messageOf(error))}`;
      throw new SignalForgeError('warehouse-connection', what, { cause: error });
    } finally {
      clearTimeout(timer);
    }
  }

  function throwIfUnusable(): void {
    if (stopped.signal.aborted || host.signal.aborted) {
      throw new SignalForgeError('cancelled', 'The run was stopped.');
    }
    if (broken) throw broken;
  }

  async function runTimed<T>(
    driver: Driver,
    terms: Omit<Job, 'signal'>,
    work: Work<T>,
  ): Promise<T> {
    const controller = new AbortController();
    const { signal } = controller;
    const timeoutMs = timerMs(terms.timeoutSeconds);
    const timer = setTimeout(() => controller.abort(), timeoutMs);
    try {
      const result = abandonAfter(signal, CANCEL_GRACE_MS, work(driver, { ...terms, signal }));
      running.set(controller, result);
      return await result;
    } catch (error) {
      if (!signal.aborted) throw error;
      const limit = count(Number(terms.timeoutSeconds.toFixed(1)), 'second');
      throw new QueryError('timeout', `The query was cancelled after ${limit}.`, error);
    } finally {
      clearTimeout(timer);
      running.delete(controller);
    }
  }

  function submit<T>(session: number | null, options: QueryOptions, work: Work<T>): Promise<T> {
    const onBilled = (bytes: number): void => void (usage.bytesBilled += bytes);
    const run = async (memoryBytes: number | undefined): Promise<T> => {
      try {
        throwIfUnusable();
        const driver = await (connecting ??= connect());
        throwIfUnusable();
        const timeoutSeconds = Math.min(
          options.timeoutSeconds,
          options.remainingSeconds?.() ?? Infinity,
        );
        if (timeoutSeconds <= 0) throw new QueryError('timeout', 'The budget is spent.');
        return await runTimed(
          driver,
          {
            ...options,
            timeoutSeconds,
            memoryBytes,
            inSession: session !== null,
            session,
            onBilled,
          },
          work,
        );
      } catch (error) {
        if (error instanceof SignalForgeError) broken ??= error;
        throwIfUnusable();
        throw error instanceof QueryError
          ? error
          : new QueryError('other', messageOf(error), error);
      }
    };
    const inSlot = (): Promise<T> =>
      slots(() => memoryTurns?.(options.memoryBytes, run) ?? run(options.memoryBytes));
    return sessionSlots[session ?? -1]?.(inSlot) ?? inSlot();
  }

  async function shutDown(): Promise<void> {
    host.signal.removeEventListener('abort', onAbort);
    stopped.abort();
    for (const controller of running.keys()) controller.abort();
    await Promise.allSettled(running.values());
    const driver = await connecting?.catch(() => undefined);
    await driver?.close().catch((error: unknown) => {
      host.warn(`The warehouse connection did not close cleanly: ${messageOf(error)}`);
    });
  }

  const close = (): Promise<void> => (closing ??= shutDown());
  const onAbort = (): void => void close();
  host.signal.addEventListener('abort', onAbort);

  const sessionRead = (sql: string): number | null =>
    sessionOfTable.get(TEMP_NAME.exec(sql)?.[0] ?? '') ?? null;
  const billsBytes = connector.maxBytesPerQuery !== undefined;

  return {
    dialect,
    maxBytesPerQuery: connector.maxBytesPerQuery ?? null,
    async query(sql, options) {
      const rows = await submit(sessionRead(sql), options, (driver, job) => {
        usage.queries += 1;
        return driver.query(sql, job);
      });
      return rows.map(normaliseRow);
    },
    async describe(from) {
      const stored =
        described.get(from) ??
        (await submit(sessionRead(from), METADATA, (driver, job) => driver.describe(from, job)));
      if (from.startsWith('(')) described.set(from, stored);
      return stored.map(({ name, type }) => dialect.column(name, type));
    },
    async estimateBytes(sql) {
      if (!billsBytes) return null;
      return submit(
        sessionRead(sql),
        METADATA,
        (driver, job) => driver.estimateBytes?.(sql, job) ?? Promise.resolve(null),
      );
    },
    async materialise(sql, options) {
      if (sessionSlots.length === 0) return null;
      const name = `${TEMP_PREFIX}${++tempTables}`;
      const session =
        sessionRead(sql) ?? (options.readAlone ? tempTables % sessionSlots.length : 0);
      sessionOfTable.set(name, session);
      const table = await submit(session, options, async (driver, job) => {
        usage.queries += 1;
        const made = await driver.createTemp(name, sql, job);
        if (made !== null && driver.isShared?.(made)) sessionOfTable.delete(name);
        return made;
      });
      if (table === null) return null;
      // A table that cannot be dropped now goes with its session.
      const drop = (): Promise<void> =>
        submit(session, METADATA, (driver, job) => driver.dropTemp(table, job)).catch(
          () => undefined,
        );
      return { sql: table, drop };
    },
    usage: () => ({ queries: usage.queries, bytesBilled: billsBytes ? usage.bytesBilled : null }),
    close,
  };
}
