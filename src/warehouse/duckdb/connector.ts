import { messageOf, QueryError, SignalForgeError } from '../../core/errors.ts';
import {
  cancellable,
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type RawRow,
} from '../driver.ts';
import type { Engine, EngineConnection, StatementKind } from './engine.ts';
import { memoryCap } from './memory.ts';
import { openDatabase } from './open.ts';
import { readDuckDbProfile } from './profile.ts';

/** Each query already uses every core, and holds one of Node's four worker threads. */
const CONCURRENCY = 2;
/** An interrupt that arrives between two phases of a query is lost, so it is repeated. */
const INTERRUPT_EVERY_MS = 25;

/** A database in memory. Unlike `temp`, every connection can read it. */
const SCRATCH = 'signalforge_scratch';

const MISSING = /Error: (Table with name|Schema with name|Catalog) .* does not exist/;
const OUT_OF_MEMORY = /^Out of Memory Error/;

function classify(error: unknown, job: Job): Error {
  if (error instanceof SignalForgeError) return error;
  const message = messageOf(error).replace(/^Failed to \w+ statements?: /, '');
  if (OUT_OF_MEMORY.test(message)) {
    return new QueryError(job.memoryBytes === undefined ? 'resources' : 'memory', message, error);
  }
  return new QueryError(MISSING.test(message) ? 'missing-relation' : 'other', message, error);
}

async function createDriver(engine: Engine): Promise<Driver> {
  const idle: EngineConnection[] = [];
  const cap = memoryCap(await engine.connect());
  let session: EngineConnection | undefined;
  let hasScratch: Promise<boolean> | undefined;

  // An older DuckDB refuses this beside a read-only file.
  const attachScratch = (): Promise<boolean> =>
    engine
      .connect()
      .then((connection) => connection.run(`attach ':memory:' as ${SCRATCH} (read_write)`))
      .then(
        () => true,
        () => false,
      );

  async function execute(sql: string, only: StatementKind, job: Job): Promise<RawRow[]> {
    await cap.set(job.memoryBytes);
    const connection = job.inSession
      ? (session ??= await engine.connect())
      : (idle.pop() ?? (await engine.connect()));
    let interrupting: NodeJS.Timeout | undefined;
    const interrupt = (): void => {
      interrupting = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS).unref();
    };
    try {
      // A read-only database still lets COPY write files, and SET undo the limits.
      return await cancellable(job.signal, interrupt, () => connection.run(sql, only));
    } catch (error) {
      throw classify(error, job);
    } finally {
      clearInterval(interrupting);
      if (!job.inSession) idle.push(connection);
    }
  }

  return {
    query: (sql, job) => execute(sql, 'SELECT', job),
    async describe(from, job) {
      const rows = await execute(`describe ${noRowsOf(from)}`, 'SELECT', job);
      return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
    },
    async createTemp(name, sql, job) {
      const isShared = await (hasScratch ??= attachScratch());
      const table = `${isShared ? SCRATCH : 'temp'}.main.${name}`;
      await execute(
        `create ${isShared ? '' : 'temporary '}table ${table} as ${sql}`,
        'CREATE',
        job,
      );
      cap.tableStored();
      return table;
    },
    isShared: (table) => table.startsWith(SCRATCH),
    async dropTemp(table, job) {
      await execute(`drop table if exists ${table}`, 'DROP', job);
    },
    close: () => engine.close(),
  };
}

export const duckdbConnector: ConnectorFactory = (target, context) => {
  const profile = readDuckDbProfile(target);
  return {
    concurrency: CONCURRENCY,
    capsMemory: true,
    connect: async () => createDriver(await openDatabase(profile, target, context)),
  };
};
