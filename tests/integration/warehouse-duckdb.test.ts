import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadDuckDb } from '../../src/warehouse/duckdb/load.ts';
import { scratchDir } from '../support/run.ts';
import { testHost } from '../support/warehouse.ts';

test('the driver installs into the runner’s tool cache once, and then needs no npm', async () => {
  const cache = scratchDir();
  const bundle = join(scratchDir(), 'action.js');
  const withNpm = testHost({ env: { ...process.env, RUNNER_TOOL_CACHE: cache } });
  expect((await loadDuckDb(withNpm.host, bundle)).version()).toBe('v1.5.6');

  const withoutNpm = testHost({ env: { PATH: scratchDir(), RUNNER_TOOL_CACHE: cache } });
  expect((await loadDuckDb(withoutNpm.host, bundle)).version()).toBe('v1.5.6');
  expect(readdirSync(join(cache, 'signalforge-duckdb', '1.5.6-r.1'))).toHaveLength(1);
});
