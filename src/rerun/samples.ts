import type { TempTable } from '../core/types/warehouse.ts';
import { mayStore, type StoringClients } from './copies.ts';
import type { Input } from './full-build.ts';
import { stopFor } from './runner.ts';
import { shrunk, type Shrinking } from './shrink.ts';

/** Samples of parents in temporary tables, so that no run reads a whole parent to find its few rows. */
export interface Samples {
  /** Stores those that pay for themselves in this many runs. A sample is stored once. */
  keep(shrinking: Shrinking, runs: number): Promise<void>;
  /** What to write after FROM for a parent's sample, if that is stored. */
  of(nodeId: string): string | undefined;
  drop(): Promise<void>;
}

/** Storing reads every column once. A run reads only those it needs, which is seldom fewer than this. */
const COLUMNS_A_RUN = 4;

export function createSamples(inputs: readonly Input[], clients: StoringClients): Samples {
  const { warehouse, budget, config } = clients;
  const stored = new Map<string, TempTable | null>();

  async function store({ table, from }: Input, condition: string): Promise<void> {
    const sql = `select * from ${shrunk(from, condition)} sf_sample`;
    const options = {
      timeoutSeconds: config.prune.test_timeout_seconds,
      remainingSeconds: () => budget.secondsLeft(),
      purpose: 'probe',
    } as const;
    const kept = await budget.timed(() => warehouse.materialise(sql, options)).catch(stopFor);
    stored.set(table.node.uniqueId, typeof kept === 'string' ? null : kept);
  }

  return {
    async keep(shrinking, runs) {
      for (const input of mayStore(clients) ? inputs : []) {
        const { node, columns } = input.table;
        const condition = shrinking.get(node.uniqueId);
        const pays = columns.length <= runs * COLUMNS_A_RUN;
        if (condition && pays && !stored.has(node.uniqueId)) await store(input, condition);
      }
    },
    of(nodeId) {
      const table = stored.get(nodeId);
      return table ? `(select * from ${table.sql})` : undefined;
    },
    async drop() {
      const tables = [...stored.values()].filter((table) => table !== null);
      stored.clear();
      await Promise.all(tables.map((table) => table.drop()));
    },
  };
}
