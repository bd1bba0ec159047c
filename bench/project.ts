import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../src/core/types/report.ts';
import { runDbt, toolPath } from '../tests/integration/support/tools.ts';
import { runCli, scratchDir } from '../tests/support/run.ts';
import { wholeReport } from './reports.ts';
import { seconds, sideBySide, succeeded, type Row } from './timing.ts';

/** Names a dbt project on DuckDB that holds its packages, its profiles.yml and its database. */
const PROJECT = 'SIGNALFORGE_BENCH_PROJECT';
const TARGET = 'no slower';
/** The default budget would end the probe early, and so hide what it costs. */
const NO_TIME_LIMIT = 'probe:\n  total_budget_seconds: 3600\n';

function expectEveryModel(dir: string, { models }: Report): void {
  const { metadata, nodes } = JSON.parse(readFileSync(join(dir, 'target/manifest.json'), 'utf8'));
  const own = Object.keys(nodes).filter((id) => id.startsWith(`model.${metadata.project_name}.`));
  if (models.length !== own.length)
    throw new Error(`${models.length} of ${own.length} models were reviewed`);
}

export async function benchProject(): Promise<Row[]> {
  const source = process.env[PROJECT];
  if (!source) {
    const work = 'Every model of a project';
    return [{ work, ours: `set ${PROJECT}`, beside: '', result: '', target: TARGET, met: null }];
  }
  const dir = scratchDir();
  cpSync(source, dir, { recursive: true, dereference: true });
  rmSync(join(dir, '.signalforge'), { recursive: true, force: true });
  writeFileSync(join(dir, 'signalforge.yml'), NO_TIME_LIMIT);
  // Both sides then start with dbt's parse cache.
  succeeded(await runDbt(dir, ['parse']));

  const args = ['--select', 'path:**', '--quiet', '--dbt-command', await toolPath('dbt')];
  const [build, ours] = (await sideBySide(
    1,
    async () => succeeded(await runDbt(dir, ['build'])),
    async () => succeeded(await runCli(['generate', ...args], { cwd: dir })),
  )) as [number, number];
  const report = wholeReport(dir);
  expectEveryModel(dir, report);
  const queries = Math.round(report.usage.warehouse_queries / report.models.length);
  return [
    {
      work: `Every model of a project of ${report.models.length}`,
      ours: seconds(ours),
      beside: `\`dbt build\`: ${seconds(build)}`,
      result: `${(ours / build).toFixed(2)} times the time; ${queries} queries a model`,
      target: TARGET,
      met: ours <= build,
    },
  ];
}
