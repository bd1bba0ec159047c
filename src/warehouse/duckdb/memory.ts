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

/**
 * Gives a function that caps the memory, and the disk to spill to, of the whole database; with no
 * figure it lifts the cap. It never raises what the profile or the machine allows.
 */
export function memoryCap(connection: EngineConnection): (bytes?: number) => Promise<void> {
  const inTurn = pLimit(1);
  let current: number | undefined;
  let usual: Readonly<Record<string, unknown>> | undefined;

  async function apply(bytes: number | undefined): Promise<void> {
    if (bytes === current) return;
    current = bytes;
    usual ??= (await connection.run(LIMITS))[0];
    const cap = bytes && bytes + Number((await connection.run(HELD))[0]?.bytes);
    const settings = { memory_limit: usual?.memory, max_temp_directory_size: usual?.disk };
    for (const [name, setting] of Object.entries(settings)) {
      const size = Math.ceil(Math.min(cap ?? Infinity, bytesIn(setting)));
      await connection.run(size === Infinity ? `reset ${name}` : `set ${name} = '${size} bytes'`);
    }
  }

  // A profile can lock the settings. The query then runs under its timeout alone.
  return (bytes) => inTurn(() => apply(bytes).catch(() => undefined));
}
