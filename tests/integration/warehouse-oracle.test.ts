import { expect, onTestFinished, test } from 'vitest';
import { expectCountsOfDbt } from './conformance/oracle.ts';
import { START } from './support/engines.ts';
import { seededTables } from './support/oracle-cases.ts';
import { runDbt } from './support/tools.ts';

test.each(['duckdb', 'postgres'] as const)('%s: failure counts equal dbt’s', async (adapter) => {
  const engine = await START[adapter]();
  onTestFinished(() => engine.stop());
  const counts = await expectCountsOfDbt(engine, await seededTables(), {
    profile: engine.profile,
    async run(dir, args) {
      const { code, stdout } = await runDbt(dir, args);
      expect(code, stdout).toBe(0);
    },
  });
  expect(counts).toHaveLength(256);
  expect(counts.filter((failures) => failures > 0).length).toBeGreaterThan(80);
});
