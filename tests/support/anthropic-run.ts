import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { runPipeline } from '../../src/pipeline/run.ts';
import type { RunRequest } from '../../src/pipeline/request.ts';
import { createSecrets } from '../../src/core/secrets.ts';
import { startAnthropic, type Anthropic, type AnthropicOptions } from './anthropic.ts';
import type { Wire } from './llm/wire.ts';
import { makeProject, type ProjectSpec, type TestProject } from './project.ts';

/** A stand-in that closes with the test. */
export async function anthropicForTest(
  options?: AnthropicOptions,
  wire?: Wire,
): Promise<Anthropic> {
  const llm = await startAnthropic(options, wire);
  onTestFinished(() => llm.close());
  return llm;
}

export const schemaFile = (...models: object[]) => ({
  'models/schema.yml': stringify({ version: 2, models }),
});

/** `orders` has 60 rows, and its key `order_id` is plain to the rules. The probe and concerns are off unless asked for. */
export function ordersProject(config: any = {}, spec: ProjectSpec = {}): Promise<TestProject> {
  return makeProject({
    sources: {
      orders: `select i as order_id, i % 7 as customer_id, i * 150 as cents,
        ['placed', 'shipped'][i % 2 + 1] as status from range(1, 61) t(i)`,
    },
    models: {
      orders: `select order_id, customer_id, cents / 100 as amount, status
from {{ source('raw', 'orders') }} where cents > 0`,
    },
    config: { probe: { enabled: false }, ...config, llm: { concerns: false, ...config.llm } },
    ...spec,
  });
}

/** A model `wide` with a key and so many columns in all. */
export function wideProject(columns: number, config: object = {}, spec: ProjectSpec = {}) {
  const measures = Array.from(
    { length: columns - 1 },
    (_, index) => `cents + ${index} as m${index}`,
  );
  const sql = `select order_id, ${measures.join(', ')} from {{ source('raw', 'orders') }} where cents > 150`;
  return ordersProject(config, { models: { wide: sql }, ...spec });
}

export function auditOf(project: TestProject, name: string): any[] {
  const path = join('.signalforge', `${name}.jsonl`);
  if (!existsSync(join(project.dir, path))) return [];
  return project
    .read(path)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The whole pipeline in this process, which saves a start-up for each of many small cases. */
export async function generate(
  project: TestProject,
  env: Record<string, string>,
  request: Partial<RunRequest> = {},
  signal = new AbortController().signal,
) {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const host = {
    cwd: project.dir,
    env,
    secrets: createSecrets(),
    signal,
    warn,
    alert: warn,
    progress() {},
  };
  const result = await runPipeline(
    { command: 'generate', selection: { by: 'all' }, search: 'up', ...request },
    host,
  );
  const { report } = result;
  const entries = report.models.flatMap((model) => model.entries);
  return {
    ...result,
    warnings,
    entries,
    tier: report.exit_tier,
    codes: report.errors.map(({ code }) => code),
    entry: (id: string) => entries.find(({ artifact_id }) => artifact_id.startsWith(id)),
  };
}
