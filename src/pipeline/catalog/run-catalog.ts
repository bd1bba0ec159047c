import { CatalogError, openCatalog, type Catalog, type CatalogTable } from '../../catalog/index.ts';
import type { Env } from '../../core/types/host.ts';
import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { dialectFor } from '../../warehouse/list.ts';
import type { RunInputs } from '../setup/inputs.ts';

/** The catalog as one run uses it: by dbt's nodes, and with what went wrong kept for the review. */
export interface RunCatalog {
  readonly catalog: Catalog;
  readonly manifest: Manifest;
  /** The base branch's manifest, which has production's names. */
  readonly state: Manifest | null;
  readonly notes: ReadonlySet<string>;
  readonly note: (sentence: string) => void;
  readonly inProduction: (node: DbtNode) => DbtNode;
  readonly tableOf: (node: DbtNode) => Promise<CatalogTable | null>;
  /** Null where the catalog failed; the review is then told so, and what it `lacks`. */
  readonly attempt: <T>(work: () => Promise<T>, lacks: string) => Promise<T | null>;
}

export function runCatalog(
  { host, project }: RunInputs,
  settings: Env,
  state: Manifest | null,
): RunCatalog {
  const { manifest } = project;
  const dialect = dialectFor(manifest.adapterType);
  const catalog = openCatalog(settings, host, (name) => dialect.fold(name));
  const notes = new Set<string>();
  const failures = new Set<string>();
  const inProduction = (node: DbtNode): DbtNode => state?.node(node.uniqueId) ?? node;

  return {
    catalog,
    manifest,
    state,
    notes,
    inProduction,
    note: (sentence) => void notes.add(sentence),
    tableOf: (node) =>
      inProduction(node).materialized === 'ephemeral'
        ? Promise.resolve(null)
        : catalog.table(inProduction(node)),
    async attempt(work, lacks) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof CatalogError)) throw error;
        // One outage fails every later request too, and is told once.
        if (failures.has(error.message)) return null;
        failures.add(error.message);
        const sentence = host.secrets.hide(
          `${catalog.name} could not be read: ${error.message}. ${lacks}`,
        );
        notes.add(sentence);
        host.warn(sentence);
        return null;
      }
    },
  };
}
