import type { Config } from '../core/config/schema.ts';
import type { Warehouse } from '../core/types/warehouse.ts';
import type { RerunBudget } from './budget.ts';
import { isStored, type Input } from './full-build.ts';
import type { CountedInput } from './input-statistics.ts';
import { stopFor } from './runner.ts';

/**
 * Copies of small views and ephemeral models in temporary tables. On a few rows, a query's cost is
 * planning it, and a parent that is no table would be planned again for each fault.
 */
export interface Copies {
  /** What to write after FROM for each of the inputs that has a copy, by unique id. */
  of(inputs: readonly Input[], clients: StoringClients): Promise<ReadonlyMap<string, string>>;
}

export interface StoringClients {
  readonly warehouse: Warehouse;
  readonly budget: RerunBudget;
  readonly config: Config;
}

/** Rows times columns. Past this many, running a query costs more than planning it. */
export const FEW_VALUES = 100_000;
/** Copies last as long as the connection, and each column takes some memory however short it is. */
const MOST_COLUMNS_IN_ALL = 10_000;
const TIMEOUT_SECONDS = 2;

export function areTiny(inputs: readonly CountedInput[]): boolean {
  return inputs.every(({ rows, table }) => (rows ?? Infinity) * table.columns.length <= FEW_VALUES);
}

async function makeCopy(
  { table, from }: Input,
  { warehouse }: StoringClients,
): Promise<string | null> {
  const options = { timeoutSeconds: TIMEOUT_SECONDS, purpose: 'probe' } as const;
  const mostRows = Math.floor(FEW_VALUES / table.columns.length);
  const sql = `select * from ${from} sf_copy limit ${mostRows + 1}`;
  const copy = await warehouse.materialise(sql, options);
  if (copy === null) return null;
  const retyped = warehouse.dialect.traits.shortcuts?.retypedWhenStored(table.columns, from);
  const [row] = await warehouse.query(
    `select count(*) > ${mostRows} or ${retyped ?? 'false'} as differs from ${copy.sql}`,
    options,
  );
  if (row?.differs === false) return copy.sql;
  await copy.drop();
  return null;
}

/** One for a run: models share their parents. */
export function createCopies(): Copies {
  const made = new Map<string, Promise<string | null>>();
  let columnsLeft = MOST_COLUMNS_IN_ALL;

  function copyOf(input: Input, clients: StoringClients): Promise<string | null> | undefined {
    const { table, from } = input;
    const { length: columns } = table.columns;
    const suits = !isStored(input) && table.columnsFrom === 'warehouse' && columns <= columnsLeft;
    if (suits && !made.has(from) && clients.budget.secondsLeft() > 0) {
      columnsLeft -= columns;
      const copy = clients.budget.timed(() => makeCopy(input, clients));
      made.set(
        from,
        copy.catch((error: unknown) => stopFor(error) && null),
      );
    }
    return made.get(from);
  }

  return {
    async of(inputs, clients) {
      const found = await Promise.all(
        (mayStore(clients) ? inputs : []).map(async (input) => {
          const copy = await copyOf(input, clients);
          return copy ? [[input.table.node.uniqueId, copy] as const] : [];
        }),
      );
      return new Map(found.flat());
    },
  };
}

export function mayStore({ warehouse, config }: StoringClients): boolean {
  return (
    warehouse.dialect.traits.hasCheapTempTables && config.prune.sample_strategy === 'materialised'
  );
}
