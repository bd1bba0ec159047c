// Asks the catalog what reads some dbt nodes from outside dbt.
import type { Asset } from '../../catalog/catalog.ts';
import { assetsReached, type Reached, type Start } from '../../catalog/downstream.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { RunCatalog } from './run-catalog.ts';

type Reader = DataChange['consumers'][number];

/** A dbt node that something reaches. Null columns stand for all. */
export interface Origin {
  readonly uniqueId: string;
  readonly columns: readonly string[] | null;
  readonly certain: boolean;
}

const INCOMPLETE = 'What lies outside dbt may be named only in part.';
/** A review lists no more of one kind, so no more owners are asked for. */
const MOST_OWNED = 6;
/** Steps on the way to a dashboard, named only where the catalog shows none. */
const PARTS_OF_DASHBOARD = ['dashboardDataModel', 'chart'];
const KINDS_FIRST = ['dashboard', 'pipeline'];

const dbtNames = new WeakMap<RunCatalog, ReadonlySet<string>>();

function isDbts(run: RunCatalog, { type, fullName }: Asset): boolean {
  const names =
    dbtNames.get(run) ??
    new Set(
      run.manifest
        .nodes()
        // A source below a model is filled by something outside dbt.
        .filter(({ resourceType }) => resourceType !== 'source')
        .flatMap((node) => run.catalog.namesOf(run.inProduction(node)))
        .map((name) => name.toLowerCase()),
    );
  dbtNames.set(run, names);
  return type === 'table' && names.has(fullName.toLowerCase());
}

async function startsOf(run: RunCatalog, origins: readonly Origin[]): Promise<Start[]> {
  const starts = origins.map(async ({ uniqueId, columns, certain }) => {
    const node = run.manifest.node(uniqueId) ?? run.state?.node(uniqueId);
    const asset = node && (await run.tableOf(node));
    return asset
      ? [{ asset, certain, columns: columns?.map((name) => name.toLowerCase()) ?? null }]
      : [];
  });
  return (await Promise.all(starts)).flat();
}

export async function readersOf(run: RunCatalog, origins: readonly Origin[]): Promise<Reader[]> {
  const found = new Map<string, Reached>();
  await run.attempt(
    async () =>
      assetsReached(
        run.catalog,
        await startsOf(run, origins),
        (asset) => isDbts(run, asset),
        found,
      ),
    INCOMPLETE,
  );
  const hasDashboard = [...found.values()].some(({ asset }) => asset.type === 'dashboard');
  const rank = ({ asset }: Reached): number => KINDS_FIRST.indexOf(asset.type) + 1 || Infinity;
  const named = [...found.values()]
    .filter(({ asset }) => !hasDashboard || !PARTS_OF_DASHBOARD.includes(asset.type))
    .sort((a, b) => Math.sign(rank(a) - rank(b)) || a.asset.name.localeCompare(b.asset.name, 'en'));
  return Promise.all(
    named.map(async (one) => {
      const { asset, certain } = one;
      const alike = named.filter(
        (other) => other.asset.type === asset.type && other.certain === certain,
      );
      const owners =
        alike.indexOf(one) < MOST_OWNED
          ? await run.attempt(() => run.catalog.owners(asset), INCOMPLETE)
          : null;
      const kind = asset.type.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      return { kind, name: asset.name, owner: owners?.join(', ') || null, certain };
    }),
  );
}
