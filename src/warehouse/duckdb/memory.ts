import pLimit from 'p-limit';
import type { EngineConnection } from './engine.ts';

const LIMITS = `select current_setting('memory_limit') as memory,
  current_setting('max_temp_directory_size') as disk`;
/** What temporary tables hold is no query's doing. */
const HELD = `select coalesce(sum(memory_usage_bytes + temporary_storage_bytes), 0) as bytes
  from duckdb_memory() where tag = 'IN_MEMORY_TABLE'`;
const UNITS = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** Infinity for a setting that is no size, such as "90% of available disk space". */
function bytesIn(setting: unknown): number {
  const [amount, unit = ''] = String(setting).split(' ');
  return UNITS.includes(unit) ? Number(amount) * 1024 ** UNITS.indexOf(unit) : Infinity;
}

export interface MemoryCap {
  /**
   * Caps the memory, and the disk to spill to, of the whole database; with no figure it lifts the
   * cap. It never raises what the profile or the machine allows.
   */
  set(bytes?: number): Promise<void>;
  /** The next `set` makes room for a table that has been stored since the last. */
  tableStored(): void;
}

/** Setting a cap makes DuckDB give its spare memory back, which is slow. This share is not worth it. */
const SLACK = 1 / 16;

export function memoryCap(connection: EngineConnection): MemoryCap {
  const inTurn = pLimit(1);
  let current: { readonly bytes?: number | undefined; readonly held: number } = { held: 0 };
  let isStale = false;
  let usual: Readonly<Record<string, unknown>> | undefined;

  async function apply(bytes: number | undefined): Promise<void> {
    const isSame = bytes === current.bytes;
    if (isSame && !(bytes && isStale)) return;
    isStale = false;
    const held = bytes ? Number((await connection.run(HELD))[0]?.bytes) : 0;
    if (isSame && held - current.held < (bytes ?? 0) * SLACK) return;
    current = { bytes, held };
    usual ??= (await connection.run(LIMITS))[0];
    const settings = { memory_limit: usual?.memory, max_temp_directory_size: usual?.disk };
    for (const [name, setting] of Object.entries(settings)) {
      const size = Math.ceil(Math.min(bytes ? bytes + held : Infinity, bytesIn(setting)));
      await connection.run(size === Infinity ? `reset ${name}` : `set ${name} = '${size} bytes'`);
    }
  }

  return {
    // A profile can lock the settings. The query then runs under its timeout alone.
    set: (bytes) => inTurn(() => apply(bytes).catch(() => undefined)),
    tableStored: () => void (isStale = true),
  };
}
