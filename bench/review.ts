import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../src/core/types/report.ts';
import { runDbt, toolPath } from '../tests/integration/support/tools.ts';
import { commitFiles } from '../tests/support/github-git.ts';
import { runCli, scratchDir } from '../tests/support/run.ts';
import { answerIn, buildOrders, editsOf, expectAnswer, secondsToBuild } from './orders.ts';
import { median, seconds, succeeded, type Row } from './timing.ts';

const ROUNDS = 3;
const MOST_BUILDS = 3;

/** Runs dbt, and adds a line with its seconds to the file `seconds` beside this script. */
const TIMED_DBT = `TIMEFORMAT=%R
{ time "$@" 2>&3; } 3>&2 2>>"\${0%/*}/seconds"
`;

/** A whole `review` process with the default config, less the time that it waits for dbt. */
async function review(dir: string): Promise<{ time: number; report: Report }> {
  const clock = scratchDir();
  writeFileSync(join(clock, 'dbt.sh'), TIMED_DBT);
  const dbt = `bash "${join(clock, 'dbt.sh')}" "${await toolPath('dbt')}"`;
  const started = performance.now();
  const finished = await runCli(['review', '--base', 'main', '--dbt-command', dbt], { cwd: dir });
  const whole = (performance.now() - started) / 1000;
  succeeded(finished);
  const inDbt = readFileSync(join(clock, 'seconds'), 'utf8').trim().split('\n');
  return {
    time: inDbt.reduce((left, line) => left - Number(line), whole),
    report: JSON.parse(readFileSync(join(dir, '.signalforge/report.json'), 'utf8')),
  };
}

/** A review that left out a stage would be fast for the wrong reason. */
function expectWhole({ models: [model] }: Report, rows: number): void {
  if (model?.rows === rows && model.probe?.faults) return;
  throw new Error(`The review is not whole: ${JSON.stringify(model)}`);
}

export async function benchReview(rows = 5_000_000): Promise<Row[]> {
  const dir = scratchDir();
  await buildOrders(dir, rows);
  const results: Row[] = [];
  for (const { edit, head, answer } of editsOf(rows)) {
    commitFiles(dir, { 'models/orders.sql': head });
    succeeded(await runDbt(dir, ['run', '--select', 'orders']));
    const times = { ours: [] as number[], build: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      const { time, report } = await review(dir);
      expectAnswer('SignalForge', answerIn(report), answer);
      expectWhole(report, rows - (answer.removed ?? 0));
      times.ours.push(time);
      times.build.push(await secondsToBuild(dir));
    }
    const [ours, build] = [median(times.ours), median(times.build)];
    results.push({
      work: `Review ${rows.toLocaleString('en')} rows: ${edit}`,
      ours: seconds(ours),
      beside: `One build: ${seconds(build)}`,
      result: `${(ours / build).toFixed(2)} builds`,
      target: `${MOST_BUILDS} builds`,
      met: ours / build <= MOST_BUILDS,
    });
  }
  return results;
}
