import type { Host } from '../core/types/host.ts';
import type { Target } from '../core/types/project.ts';
import type { QueryOptions } from '../core/types/warehouse.ts';

/** What dbt puts in front of a model's SQL, with that SQL. */
export interface SqlHeader {
  readonly header: string;
  readonly modelSql: string;
}

export interface WarehouseContext {
  readonly projectDir: string;
  readonly host: Host;
  readonly sqlHeaders?: () => readonly SqlHeader[];
  /** The words that run dbt. */
  readonly dbtCommand?: readonly string[] | undefined;
}

/** One statement's terms. When `signal` aborts, the driver cancels it on the server. */
export interface Job extends QueryOptions {
  readonly signal: AbortSignal;
  /** It makes or reads a temporary table. Such jobs come one at a time in each session. */
  readonly inSession: boolean;
  /** Which session, counted from 0, where the connector has several. */
  readonly session?: number | null;
  readonly onBilled: (bytes: number) => void;
}

export type RawRow = Readonly<Record<string, unknown>>;

export interface StoredColumn {
  readonly name: string;
  readonly type: string;
}

/**
 * An open connection. It throws `QueryError` where one statement failed, and `SignalForgeError`
 * where no other would succeed.
 */
export interface Driver {
  query(sql: string, job: Job): Promise<readonly RawRow[]>;
  describe(from: string, job: Job): Promise<readonly StoredColumn[]>;
  estimateBytes?(sql: string, job: Job): Promise<number | null>;
  /** Gives what to write after FROM, or null where the session may not make tables. */
  createTemp(name: string, sql: string, job: Job): Promise<string | null>;
  /** Whether any connection can read that table, so that its readers need not take turns. */
  isShared?(table: string): boolean;
  dropTemp(table: string, job: Job): Promise<void>;
  close(): Promise<void>;
}

/** A checked profile, not yet connected. */
export interface Connector {
  readonly concurrency: number;
  /** Set where the engine bills by bytes. */
  readonly maxBytesPerQuery?: number;
  /** How many sessions it can keep, where one is too slow. 0 where it has none. */
  readonly sessions?: number;
  /** It honours `memoryBytes`, with one cap for all the queries that are running. */
  readonly capsMemory?: boolean;
  /** How long connecting may take, where that waits for the warehouse to start. */
  readonly startSeconds?: number;
  /** `signal` aborts when that time is up, or the run is stopped. */
  connect(signal: AbortSignal): Promise<Driver>;
}

export type ConnectorFactory = (target: Target, context: WarehouseContext) => Connector;

/** The newline ends any comment that closes `from`. */
export function noRowsOf(from: string): string {
  return `select * from ${from}\nas signalforge_described limit 0`;
}

/** Runs `work`, calling `cancel` if the signal aborts before it settles. */
export async function cancellable<T>(
  signal: AbortSignal,
  cancel: () => void,
  work: () => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  signal.addEventListener('abort', cancel);
  try {
    return await work();
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}
