import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { review } from '../support/review.ts';
import { dateOf, events } from '../support/volume-cases.ts';
import { config, expectVolumeVerdicts, line } from './conformance/volume.ts';
import { projectOn, QUICK_ADAPTERS, START } from './support/engines.ts';
import { runDbt } from './support/tools.ts';

test.each(QUICK_ADAPTERS)(
  'a volume test passes on a usual day and warns on a halved one, on %s',
  async (adapter) => {
    const engine = await START[adapter]();
    try {
      await expectVolumeVerdicts(engine);
    } finally {
      await engine.stop();
    }
  },
);

/** What each table has become, ten days after its test was written. `back` 1 is yesterday. */
const LATER = {
  same: ['true', 'pass'],
  nearly_same: ['back <> 1 or n < 19', 'pass'],
  today_unfinished: ['back > 0', 'pass'],
  halved: ['back <> 1 or n < 10', 'warn'],
  silent: ['back > 4', 'warn'],
  emptied: ['false', 'pass'],
} as const;

test.each(['duckdb', 'postgres'] as const)(
  'dbt runs the written test on later days, on %s',
  async (adapter) => {
    const engine = await START[adapter]();
    try {
      const names = Object.keys(LATER);
      const written = new Date(Date.now() - 11 * 86_400_000).toISOString().slice(0, 10);
      const project = await projectOn(engine, {
        models: Object.assign(
          {},
          ...names.map((name) => line(name, events(adapter, dateOf(written)))),
        ),
        config: { ...config, llm: { exclude_tests: ['unique', 'not_null', 'custom_sql'] } },
      });
      await review(project, 'generate', '--select', names.join(), '--as-of', written, '--write');
      for (const [name, [keep]] of Object.entries(LATER)) {
        project.write(`models/raw_${name}.sql`, events(adapter, 'current_date', keep));
      }

      const built = await runDbt(project.dir, ['build']);
      expect(built.code, built.stdout).toBe(0);
      const { results } = JSON.parse(
        readFileSync(join(project.dir, 'target', 'run_results.json'), 'utf8'),
      );
      const statusOf = (name: string) =>
        results.find(({ unique_id }: any) =>
          unique_id.startsWith(`test.shop.${name}__row_count_anomaly`),
        )?.status;
      expect(names.map(statusOf)).toEqual(Object.values(LATER).map(([, status]) => status));
    } finally {
      await engine.stop();
    }
  },
);
