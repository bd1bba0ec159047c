import { once, onceEach } from '../../core/lazy.ts';
import type { Build } from '../../core/types/build.ts';
import { own, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { compiledFileOf } from './compiled-files.ts';
import { eventTimeOf, nodesReadBy, plainSqlOf } from './compiled-sql.ts';
import { hookWriteFinder } from './hooks.ts';
import { indexMacros } from './macros.ts';
import type { RawManifest } from './raw.ts';
import { redefinitionFinder, type RedefinitionFinder } from './redefinitions.ts';

/** How dbt builds each node and runs each test. All of it is worked out on first use. */
export interface Builds {
  readonly compiledCodeOf: (uniqueId: string) => string | null;
  readonly buildOf: (uniqueId: string) => Build;
  readonly redefinitionOf: RedefinitionFinder;
}

const VERSION_COLUMNS = ['dbt_scd_id', 'dbt_valid_from', 'dbt_valid_to', 'dbt_updated_at'];
/** As in `materialized = 'incremental' if target.name == 'prod' else 'table'`. */
const INCREMENTAL_SOMEWHERE = /\bmaterialized\s*=[^,]*['"]incremental['"]/;

function incrementalOf(entry: Fields): Build['incremental'] {
  const config = recordOf(entry.config);
  const asWritten = stringsOf(recordOf(entry.unrendered_config).materialized);
  const isIncremental =
    [String(config.materialized), ...asWritten].some((text) => text.includes('incremental')) ||
    INCREMENTAL_SOMEWHERE.test(stringsOf(entry.raw_code).join());
  if (!isIncremental) return null;
  const strategy = stringsOf(config.incremental_strategy)[0] ?? null;
  const partitions = stringsOf(recordOf(config.partition_by).field ?? config.partition_by);
  return { strategy, batchColumns: strategy === 'microbatch' ? eventTimeOf(entry) : partitions };
}

function versionColumnsOf({ resource_type: type, config }: Fields): string[] {
  const renamed = recordOf(recordOf(config).snapshot_meta_column_names);
  return type === 'snapshot'
    ? VERSION_COLUMNS.map((name) => stringsOf(renamed[name])[0] ?? name)
    : [];
}

export function buildsOf(raw: RawManifest, ranWithSample: (uniqueId: string) => boolean): Builds {
  const macros = indexMacros(raw);
  const hookWritesOf = hookWriteFinder(raw, macros);
  const refIsOverridden = once(() => macros.referenceOverrides().length > 0);
  const entryOf = (id: string): Fields => recordOf(own(raw.nodes, id));
  const plainSql = onceEach((id) => {
    const compiled = stringsOf(entryOf(id).compiled_code)[0] || compiledFileOf(raw, id);
    return plainSqlOf(raw, id, compiled, refIsOverridden());
  });

  const buildOf = onceEach((id): Build => {
    const entry = entryOf(id);
    const incremental = incrementalOf(entry);
    return {
      incremental,
      versionColumns: versionColumnsOf(entry),
      macros: macros.calledBy(entry),
      // What a hook did to the old table is gone once the table is built afresh.
      hookWrites: hookWritesOf(id).filter(({ when }) => when === 'after' || incremental),
      get window() {
        const readsEvents = (): boolean => nodesReadBy(raw, id).flatMap(eventTimeOf).length > 0;
        if (ranWithSample(id) && readsEvents()) return 'sample';
        if (incremental?.strategy === 'microbatch') return 'batches';
        return plainSql(id).wasNarrowed ? 'sample' : null;
      },
    };
  });

  return {
    compiledCodeOf: (id) => plainSql(id).sql,
    buildOf,
    redefinitionOf: redefinitionFinder(macros, raw.adapterType),
  };
}
