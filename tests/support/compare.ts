import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataChange } from '../../src/core/types/data-change.ts';
import type { Report } from '../../src/core/types/report.ts';
import type { Changes } from './action-shop.ts';
import { makeProject, type ProjectSpec, type TestProject } from './project.ts';
import { runInWorker } from './run-in-worker.ts';
import { runCli, type Finished, type RunOptions } from './run.ts';

export const source = (name: string) => `{{ source('raw', '${name}') }}`;

/** 100 orders of 20 customers. One order in five has a refund, and two customers have two plans. */
export const SHOP_SOURCES = {
  orders: `select i as order_id, i % 20 as customer_id, i * 3 as amount, i / 7.0::double as weight,
    ['open', 'closed', 'void', 'closed'][i % 4 + 1] as status from range(1, 101) t(i)`,
  customers: "select i as customer_id, 'region ' || i % 3 as region from range(20) t(i)",
  refunds: 'select i as refund_id, i * 5 as order_id, i as refunded from range(1, 21) t(i)',
  plans:
    "select i as plan_id, i % 20 as customer_id, i < 20 as is_current, 'plan ' || i as plan from range(22) t(i)",
  nothing: 'select 1 as order_id, 1 as amount where false',
};

export interface Edited {
  project: TestProject;
  /** The base's artifacts. */
  state: string;
}

export async function editedProject(base: ProjectSpec, changes: Changes): Promise<Edited> {
  const config = { probe: { enabled: false }, ...(base.config as object) };
  const sources = { ...SHOP_SOURCES, ...base.sources };
  const project = await makeProject({ git: true, ...base, sources, config });
  const state = project.saveState();
  await project.update(changes);
  return { project, state };
}

export interface Reviewed extends Finished {
  report: Report;
  of(model: string): DataChange;
}

/** `review --base main`, with the base's SQL from `state` unless `args` say how to run dbt. */
export async function reviewEdit(
  { project, state }: Edited,
  args: string[] = [],
  options?: RunOptions,
): Promise<Reviewed> {
  const base = args.includes('--dbt-command') ? [] : ['--dbt-command', 'none', '--state', state];
  const line = ['review', '--base', 'main', '--format', 'markdown', ...base, ...args];
  const cwd = project.dir;
  const finished = await (options ? runCli(line, { cwd, ...options }) : runInWorker(line, { cwd }));
  const report: Report = JSON.parse(
    readFileSync(join(project.dir, '.signalforge/report.json'), 'utf8'),
  );
  const of = (model: string) => report.data_changes.find(({ model_name }) => model_name === model)!;
  return { ...finished, report, of };
}

/** Edits many models in one pull request: each is its SQL before and after. */
export async function reviewPairs(
  pairs: Record<string, readonly [string, string]>,
  base: ProjectSpec = {},
  args: string[] = [],
): Promise<Reviewed & Edited> {
  const side = (at: 0 | 1) =>
    Object.fromEntries(Object.entries(pairs).map(([name, sql]) => [name, sql[at]]));
  const edited = await editedProject(
    { ...base, models: { ...side(0), ...base.models } },
    { models: side(1) },
  );
  return { ...edited, ...(await reviewEdit(edited, args)) };
}

/** The SQL, and the same with each text replaced. */
export function edit(sql: string, ...swaps: [string, string][]): [string, string] {
  const after = swaps.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`No ${from} in ${text}`);
    return text.replace(from, to);
  }, sql);
  return [sql, after];
}
