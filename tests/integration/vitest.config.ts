import { basename, join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Each of these starts several engines or runs dbt many times. */
const SLOW = `warehouse-databricks compare-postgres compare-duckdb compare-bigquery every-run
  warehouse-pipeline compare-snowflake volume warehouse-oracle warehouse-drivers unbuilt probe
  contracts first-review workflows warehouse-scale`.split(/\s+/);

/** Vitest starts the largest files first, but a slow one may be three lines that call a suite. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => {
      const at = SLOW.indexOf(basename(moduleId, '.test.ts'));
      return at < 0 ? SLOW.length : at;
    };
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  root: join(import.meta.dirname, '..', '..'),
  test: {
    include: ['tests/integration/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    env: { SIGNALFORGE_SPAWN: '1' },
    sequence: { sequencer: SlowFirst },
    // The first test to need a tool may have to install it.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
});
