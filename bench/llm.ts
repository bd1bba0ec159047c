/**
 * Drafts and grades one model with SignalForge and with `signalforge-dbt` from PyPI, against one
 * stand-in for the LLM. Calls are counted; tokens and latency are simulated. Both get the same
 * scripted draft: a description and one test for each column. Run it on an idle machine.
 *
 *     node bench/llm.ts [speed-up of the stand-in, default 1]
 */
import { join } from 'node:path';
import { stringify } from 'yaml';
import { venv } from '../tests/integration/support/tools.ts';
import { SCRIPTED_REASON, scriptedDescription } from '../tests/support/anthropic-script.ts';
import { startAnthropic, type Anthropic, type Call } from '../tests/support/anthropic.ts';
import { makeProject, type TestProject } from '../tests/support/project.ts';
import { run, runCli, type Finished } from '../tests/support/run.ts';

const WIDTHS = [16, 40];
const CRITERIA = ['clarity', 'consistency', 'rationale', 'no-redundant'];
const ARGUMENTS = ['generate', 'models/orders.sql', '--format', 'json'];
const MEASURES = [
  ['calls', 'calls', null],
  ['tokens', 'tokens (simulated)', 15],
  ['seconds', 'seconds in all (simulated LLM)', 5],
  ['waitingSeconds', 'seconds with a call in flight (simulated)', 5],
] as const;

export interface LlmCost {
  calls: number;
  /** Input and output together, cached input included. */
  tokens: number;
  seconds: number;
  /** Leaves out each tool's own work, which a busy machine stretches. */
  waitingSeconds: number;
}

export interface LlmComparison {
  columns: number;
  ours: LlmCost;
  peer: LlmCost;
}

/** BigQuery, because the peer has no DuckDB adapter. With pruning off, neither tool connects. */
function projectWith(columns: string[]): Promise<TestProject> {
  const declared = columns.map((name) => ({ name, data_type: 'INT64' }));
  const selected = columns.map((name) => `  coalesce(raw_${name}, 0) as ${name}`).join(',\n');
  return makeProject({
    adapter: 'bigquery',
    database: 'bench-project',
    profile: { method: 'oauth', project: 'bench-project', dataset: 'main', schema: undefined },
    sources: { orders: 'select 1' },
    models: { orders: `select\n${selected}\nfrom {{ source('raw', 'orders') }}` },
    files: {
      'models/schema.yml': stringify({
        version: 2,
        models: [{ name: 'orders', columns: declared }],
      }),
    },
    config: { prune: { enabled: false } },
    editManifest: (manifest) => (manifest.nodes['model.shop.orders'].path = 'orders.sql'),
  });
}

/** The same words as our scripted draft, in the peer's shape. */
function peerDraft(columns: string[]): object {
  const rationale = SCRIPTED_REASON;
  const described = (name: string) => ({ name, description: scriptedDescription(name), rationale });
  return {
    ...described('orders'),
    columns: columns.map((column) => ({
      ...described(column),
      tests: [{ type: 'not_null', column, rationale }],
    })),
    tests: [],
  };
}

/** The peer asks about one criterion a call, and wants its id back: it is the last one named. */
function peerGrade({ body }: Call): object {
  const text = JSON.stringify(body.messages);
  const lastNamed = (id: string) =>
    [...text.matchAll(new RegExp(`id\\W{1,6}${id}`, 'g'))].at(-1)?.index ?? -1;
  const [criterion] = CRITERIA.toSorted((a, b) => lastNamed(b) - lastNamed(a));
  return {
    criterion_id: criterion,
    score: 1,
    passed: true,
    evidence: '',
    reasoning: SCRIPTED_REASON,
  };
}

function secondsInFlight(calls: Call[]): number {
  let total = 0;
  let coveredUntil = 0;
  for (const { receivedAt, answeredAt = receivedAt } of calls) {
    total += Math.max(0, answeredAt - Math.max(receivedAt, coveredUntil));
    coveredUntil = Math.max(coveredUntil, answeredAt);
  }
  return total / 1000;
}

async function costOf(
  llm: Anthropic,
  columns: string[],
  generate: (dir: string) => Promise<Finished>,
): Promise<LlmCost> {
  const project = await projectWith(columns);
  llm.calls.length = 0;
  const started = performance.now();
  const { code, stderr } = await generate(project.dir);
  const seconds = (performance.now() - started) / 1000;
  if (code !== 0) throw new Error(`The run ended with ${code}:\n${stderr.slice(-2000)}`);

  const { results } = JSON.parse(project.read('.signalforge/grade.json'));
  if (results.some(({ score }: any) => score === null) || llm.calls.some(({ usage }) => !usage)) {
    throw new Error('A call failed or was not understood, so the counts would include retries.');
  }
  const tokens = llm.calls.flatMap(({ usage }) => Object.values<number>({ ...usage }));
  return {
    calls: llm.calls.length,
    tokens: tokens.reduce((sum, count) => sum + count, 0),
    seconds,
    waitingSeconds: secondsInFlight(llm.calls),
  };
}

/** `speedUp` shortens the stand-in's latency for both alike, which gives start-up more weight. */
export async function benchLlm(speedUp = 1): Promise<LlmComparison[]> {
  const peerCommand = join(await venv('peer'), 'bin', 'signalforge');
  const latency = { seconds: 0.5 / speedUp, tokensPerSecond: 60 * speedUp };
  const llm = await startAnthropic({ latency });
  // Whatever else the peer might ask for ends at the stand-in, which refuses it.
  const proxy = llm.env.ANTHROPIC_BASE_URL;
  const offline = {
    NO_GCE_CHECK: 'true',
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    NO_PROXY: '127.0.0.1',
  };
  const comparisons: LlmComparison[] = [];
  try {
    for (const width of WIDTHS) {
      const columns = Array.from({ length: width }, (_, index) => `measure_${index + 1}`);
      llm.options = { latency };
      const ours = await costOf(llm, columns, (cwd) => runCli(ARGUMENTS, { cwd, env: llm.env }));
      llm.options.reply = (call) => (call === llm.calls[0] ? peerDraft(columns) : peerGrade(call));
      const peer = await costOf(llm, columns, (cwd) =>
        run(peerCommand, ARGUMENTS, { cwd, env: { ...llm.env, ...offline } }),
      );
      comparisons.push({ columns: width, ours, peer });
    }
  } finally {
    await llm.close();
  }
  return comparisons;
}

export function llmTable(comparisons: LlmComparison[]): string {
  const figure = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: 1 });
  const rows = comparisons.flatMap(({ columns, ours, peer }) =>
    MEASURES.map(([measure, label, wanted]) => {
      const ratio = peer[measure] / ours[measure];
      const target =
        wanted === null || columns !== WIDTHS[0]
          ? ''
          : `${wanted}×, ${ratio >= wanted ? 'met' : 'missed'}`;
      return [
        columns,
        label,
        figure(ours[measure]),
        figure(peer[measure]),
        `${figure(ratio)}×`,
        target,
      ];
    }),
  );
  const heading = ['Columns', 'Measure', 'SignalForge', 'signalforge-dbt', 'Ratio', 'Target'];
  return [heading, heading.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

if (process.argv[1] === import.meta.filename) {
  console.log(llmTable(await benchLlm(Number(process.argv[2] ?? 1))));
}
