import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { QueryError } from '../../../src/core/errors.ts';
import type { EngineConnection } from '../../../src/warehouse/duckdb/engine.ts';
import { memoryCap } from '../../../src/warehouse/duckdb/memory.ts';
import { createMemoryTurns } from '../../../src/warehouse/memory-turns.ts';

/** An engine on a clock of its own, where the queries that are running share the cap. */
function engine() {
  const log: string[] = [];
  const running = new Set<{ needs: number; cap: number | undefined }>();
  let clock = 0;
  const turns = createMemoryTurns(() => clock);
  const query = (name: string, wanted: number | undefined, { needs = 1, ms = 1 } = {}) =>
    turns(wanted, async (cap) => {
      const mine = { needs, cap };
      running.add(mine);
      await tick();
      expect([...running].map((other) => other.cap)).toEqual([...running].map(() => cap));
      const fits = [...running].reduce((sum, other) => sum + other.needs, 0) <= (cap ?? Infinity);
      running.delete(mine);
      clock += ms;
      log.push(`${name} ${fits ? 'under' : 'outgrew'} ${cap ?? 'none'}`);
      if (!fits) throw new QueryError('memory', 'Out of memory.');
    });
  return { log, query };
}

test('among quick queries, one with no cap runs under the one that is set, or else without', async () => {
  const { log, query } = engine();
  await query('scan', undefined);
  await Promise.all([query('fault', 10), query('small', undefined)]);
  await query('large', undefined, { needs: 50 });
  expect(log).toEqual([
    'scan under none',
    'fault under 10',
    'small under 10',
    'large outgrew 10',
    'large under none',
  ]);
});

test('among slow ones, it has the cap lifted at once', async () => {
  const { log, query } = engine();
  await query('scan', undefined, { ms: 900 });
  await Promise.all([query('fault', 10), query('next', undefined)]);
  expect(log).toEqual(['scan under none', 'fault under 10', 'next under none']);
});

test('a query fails on its own cap only once it has outgrown it alone', async () => {
  const { log, query } = engine();
  const [modest, greedy] = await Promise.allSettled([
    query('modest', 10, { needs: 6 }),
    query('greedy', 10, { needs: 11 }),
  ]);
  expect([modest.status, greedy.status]).toEqual(['fulfilled', 'rejected']);
  expect(log.slice(2)).toEqual(['modest under 10', 'greedy outgrew 10']);
});

test('DuckDB’s cap grows with the tables stored under it, once they count', async () => {
  const limits: string[] = [];
  let held = 0;
  const run: EngineConnection['run'] = (sql) => {
    if (sql.includes('set memory_limit')) limits.push(sql.replace('set memory_limit = ', ''));
    return Promise.resolve([{ bytes: held, memory: '1 GiB', disk: '90%' }]);
  };
  const cap = memoryCap({ run, interrupt: () => undefined });
  for (held of [0, 50, 150, 160]) {
    cap.tableStored();
    await cap.set(1600);
  }
  await cap.set();
  expect(limits).toEqual(["'1600 bytes'", "'1750 bytes'", `'${2 ** 30} bytes'`]);
});
