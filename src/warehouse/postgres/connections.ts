import type { Client, ClientConfig } from 'pg';
import type { Target } from '../../core/types/project.ts';
import { isoTimestamp } from '../values.ts';
import { connectionFailure, hasNoMoreConnections, lacksTls, refusedByHostRules } from './errors.ts';
import type { PostgresProfile } from './profile.ts';

export interface Connections {
  /** `inSession` always gets the same connection, which holds the temporary tables. */
  use<T>(inSession: boolean, work: (client: Client) => Promise<T>): Promise<T>;
  /** Never rejects: the statement's own timeout is the fallback. */
  cancel(backendPid: number): Promise<void>;
  close(): Promise<void>;
}

interface Waiter {
  readonly resolve: (client: Client) => void;
  readonly reject: (error: unknown) => void;
}

const asText = (raw: string): string => raw;

/** By type id. `pg` would give bigint as text, and read dates in the runner's time zone. */
const PARSERS = new Map<number, (raw: string) => unknown>([
  [16, (raw) => raw === 't'],
  ...[20, 21, 23, 700, 701, 1700].map((id) => [id, Number] as const),
  ...[1114, 1184].map((id) => [id, isoTimestamp] as const),
]);
const types = {
  getTypeParser: (id: number) => PARSERS.get(id) ?? asText,
} as ClientConfig['types'];

export async function openConnections(
  profile: PostgresProfile,
  target: Target,
): Promise<Connections> {
  const { default: pg } = await import('pg');
  const open = new Set<Client>();
  const idle: Client[] = [];
  const waiting: Waiter[] = [];
  let opening = 0;
  let inUse = 0;
  let isFull = false;
  let isClosed = false;
  let session: Client | undefined;

  /** The server is told goodbye and not waited for; a query that still runs would hold that up. */
  async function release(client: Client): Promise<void> {
    open.delete(client);
    const ended = client.end().catch(() => undefined);
    client.connection.stream.destroy();
    await ended;
  }

  async function connectWith(config: ClientConfig, check: readonly string[] = []): Promise<Client> {
    const client = new pg.Client({ ...config, types, pipeline: true });
    // Unheard, an error on an idle connection would end the process.
    client.on('error', () => void release(client));
    try {
      open.add(client);
      await client.connect();
      if (check.length > 0)
        await client.query(['begin read only', ...check, 'rollback'].join('; '));
      return client;
    } catch (error) {
      await release(client);
      throw error;
    }
  }

  async function negotiate(): Promise<[Client, ClientConfig]> {
    let failure: unknown;
    for (const attempt of profile.attempts) {
      try {
        return [await connectWith(attempt, profile.preamble), attempt];
      } catch (error) {
        if (failure === undefined || !lacksTls(error)) failure = error;
        if (!lacksTls(error) && !refusedByHostRules(error)) break;
      }
    }
    throw connectionFailure(failure, target);
  }

  const [first, config] = await negotiate();
  idle.push(first);

  function offer(client: Client): void {
    const waiter = open.has(client) ? waiting.shift() : undefined;
    if (waiter) {
      inUse += 1;
      waiter.resolve(client);
    } else idle.push(client);
  }

  function openMore(): void {
    while (!isClosed && opening < waiting.length && !(isFull && inUse + opening > 0)) {
      opening += 1;
      connectWith(config).then(
        (client) => {
          opening -= 1;
          offer(client);
        },
        (error: unknown) => {
          opening -= 1;
          // A server with a limit on connections is served by those that it gave.
          isFull = hasNoMoreConnections(error);
          if (isFull && inUse + opening > 0) return;
          for (const { reject } of waiting.splice(0)) reject(connectionFailure(error, target));
        },
      );
    }
  }

  /** Signing in takes several round trips, so a connection that comes free first is taken. */
  function take(): Promise<Client> {
    return new Promise((resolve, reject) => {
      waiting.push({ resolve, reject });
      for (const client of idle.splice(0).filter((each) => open.has(each))) offer(client);
      openMore();
    });
  }

  async function sendCancel(backendPid: number): Promise<void> {
    const client = await connectWith(config);
    try {
      await client.query('select pg_cancel_backend($1)', [backendPid]);
    } finally {
      await release(client);
    }
  }

  return {
    async use(inSession, work) {
      if (inSession && session) return work(session);
      const client = await take();
      if (inSession) session = client;
      try {
        return await work(client);
      } finally {
        inUse -= 1;
        if (!inSession) offer(client);
        if (inUse === 0) openMore();
      }
    },
    cancel: (backendPid) => sendCancel(backendPid).catch(() => undefined),
    async close() {
      isClosed = true;
      await Promise.all([...open].map(release));
    },
  };
}
