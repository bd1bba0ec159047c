// Records what a release declares, does and writes, for tests/e2e/release/ to hold later ones to.
// Usage: node scripts/record-release.ts <a checkout of the release, after `npm ci`>
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { declaredBy, parentOf, type Fields } from '../tests/e2e/release/declared.ts';
import {
  buildShop,
  changedFiles,
  command,
  copyOf,
  filesIn,
  FIXTURES,
  generateWithLlm,
  replayAction,
  replayCommand,
  type ActionCase,
  type CommandCase,
  type Files,
  type Shop,
} from '../tests/e2e/release/replay.ts';
import { API_KEY } from '../tests/support/anthropic.ts';

const ORDERS_YAML = `version: 2

models:
  - name: orders
    columns:
      - name: discount
`;

/** The join repeats four orders, `tax` is removed, and `discount` is documented but not built. */
const SHOP: Shop = {
  base: {
    catalog: true,
    sources: {
      orders: 'select i as order_id, i % 50 as customer_id, i * 3 as amount from range(100) t(i)',
      plans: "select i % 50 as customer_id, 'plan ' || i as plan from range(52) t(i)",
    },
    models: {
      stg_orders: "select order_id, customer_id, amount from {{ source('raw', 'orders') }}",
      orders: "select order_id, amount, amount / 10 as tax from {{ ref('stg_orders') }}",
      taxes: { sql: "select tax from {{ ref('orders') }}", built: false },
      large: "select order_id from {{ ref('stg_orders') }} where amount > 30",
      totals: `select customer_id, sum(amount) as amount, count(*) as orders
from {{ ref('stg_orders') }} where amount > 30 group by customer_id`,
    },
    files: {
      'models/staging.yml': `version: 2

models:
  - name: stg_orders
    columns:
      - name: order_id
        description: The till's number for the order.
        data_tests: [unique, not_null]
`,
    },
  },
  change: {
    models: {
      orders: `select o.order_id, o.amount, p.plan
from {{ ref('stg_orders') }} as o
left join {{ source('raw', 'plans') }} as p
    on o.customer_id = p.customer_id`,
    },
    files: { 'models/orders.yml': ORDERS_YAML },
  },
};

const CONTRACT = `apiVersion: v3.0.2
kind: DataContract
id: orders
version: 1.0.0
status: active
schema:
  - name: orders
    properties:
      - { name: amount, logicalType: integer, logicalTypeOptions: { maximum: 100 } }
`;

/** The keys with no default, the Python tool's keys, and the loose spellings that are accepted. */
const OTHER_KEYS = `safety: { mode: Aggregate_Only, audit_path: logs/audit.jsonl, redact: { extend: '*_iban' } }
llm: { max_cost_usd: '2.5', exclude_tests: [unique, row_count_anomaly_by_period], cache_scope: x, cheap_model: x }
prune: { sample_size: 100_000, min_kept_rate_warn: 0.1, keep: null, partition_filter: { column: day, op: '>=', value: 2026-01-01 } }
probe: { max_bytes: 1e10 }
grade: { provider: rules, model: claude-sonnet-5-5, rubric: [{ id: short, criterion: It is short. }],
  max_output_tokens: 900, cache_ttl: 1h, max_retries_429: 0, max_retries_5xx: 0, max_retries_conn: 0,
  budget_base_seconds: 1, budget_per_pair_seconds: 1, cache_enabled: true, max_grade_calls: 1,
  max_grade_cost_usd: 1, max_grade_tokens: 1, require_complete: true, sweep_cooldown_seconds: 1, sweep_max_rounds: 1 }
diff: { existing_schema_warn_at_bytes: 1, narrow_terminal_threshold: 1, respect_no_color_env: true, sidecar_size_limit_bytes: 1 }
`;

const config = (text: string): Files => ({ 'signalforge.yml': text });
const nowhere = (line: string): CommandCase => ({ line, nowhere: true });
const PROJECT = '--project-dir . --manifest target/manifest.json --config signalforge.yml';
const WAREHOUSE = '--profiles-dir . --target dev';
const DRAFT = '--min-score 0.5 --no-grade --no-cache --state target/base';
const PYTHON = '--as-of 2026-01-01 --cache-scope project --require-complete --no-require-complete';
const GATES = 'gate: { findings: true, drift: true, breaking: true, min_fault_coverage: 0.9 }';

const COMMANDS: CommandCase[] = [
  { line: 'review --base main --state target/base --format json' },
  {
    line: 'generate orders --state target/base --format markdown',
    files: { ...config(GATES), 'orders.odcs.yaml': CONTRACT },
  },
  {
    line: `generate --select path:models/stg_*,totals ${PROJECT} ${WAREHOUSE} ${DRAFT} ${PYTHON} --mode sample --scope full --sample-strategy oneshot --write --force --quiet --no-color`,
    files: config('probe: { enabled: false }'),
  },
  { line: 'generate models/stg_orders.sql --dry-run --verbose --format ansi' },
  { line: 'generate model.shop.orders --estimate --format json' },
  { line: 'generate no_such_model' },
  { line: 'generate orders', files: config('llm: { provider: anthropic }') },
  { line: 'prune-existing stg_orders --schema models/staging.yml --format json' },
  { line: `lint --model orders ${PROJECT} --quiet --no-color`, files: config(OTHER_KEYS) },
  { line: 'lint --verbose', files: { 'signalforge.yaml': 'safety: { redact: { replace: [a] } }' } },
  { line: 'lint', files: config('no_such_key: 1') },
  { line: 'init --project-dir . --warehouse postgres --verbose' },
  { line: 'cache clear --project-dir . --grade --verbose' },
  ...[
    `review --base main ${PROJECT} ${WAREHOUSE} ${DRAFT} ${PYTHON} --mode schema-only --scope auto --sample-strategy materialised --write --force --quiet --no-color`,
    'review --base main --dry-run --verbose --scope sample --mode aggregate-only',
    'review --base main --estimate',
    `prune-existing --select orders ${PROJECT} ${WAREHOUSE} --as-of 2026-01-01 --tests-dir tests --scope full --sample-strategy oneshot --dry-run --quiet --no-color`,
    'prune-existing orders --verbose',
    'init-demo demo --force --verbose',
    'generate --no-such-flag',
    'version',
    '--version',
    'help generate',
    '-h',
  ].map(nowhere),
];

const ACTIONS: ActionCase[] = [
  {},
  { inputs: { comment: 'comment' } },
  {
    event: 'workflow_dispatch',
    files: { 'other.yml': 'probe: { enabled: false }' },
    inputs: {
      'anthropic-api-key': API_KEY,
      'pr-number': 7,
      'project-dir': '.',
      manifest: 'target/manifest.json',
      'profiles-dir': '.',
      target: 'dev',
      config: 'other.yml',
      select: 'orders,totals',
      mode: 'aggregate-only',
      state: 'target/base',
      comment: 'none',
      commit: true,
      'check-name': 'Shop',
      'max-models': 1,
    },
  },
  { inputs: { command: 'lint', 'fail-on': '2, 3' }, files: config('no_such_key: 1') },
  { inputs: { command: 'estimate', select: 'no_such_model' } },
  { inputs: { command: 'prune-existing', select: 'no_such_model', 'fail-on': 'none' } },
];

const checkout = resolve(process.argv[2] ?? assert.fail('Name a checkout of the release.'));
const [cli, action] = [join(checkout, 'dist/cli.js'), join(checkout, 'dist/action.js')];
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const target = join(FIXTURES, `release-${version}`);
assert(!existsSync(target), `${version} is recorded already, and what was released cannot change.`);

const recorded: Files = {};

/** One line for each item, down to `depth`. */
function json(value: any, depth: number, indent = ''): string {
  if (depth === 0 || typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const lines = Object.entries(value).map(([key, item]) => {
    const name = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return `${indent}  ${name}${json(item, depth - 1, `${indent}  `)}`;
  });
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function keep(name: string, value: unknown, depth = 2): void {
  recorded[name] = `${json(JSON.parse(JSON.stringify(value)), depth)}\n`;
}

function keepFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) recorded[`${folder}/${path}`] = text;
}

function defaultsOf(fields: Fields, path = '$'): unknown {
  if (!fields[path]!.types.includes('object')) return fields[path]!.default;
  const keys = Object.keys(fields)
    .filter((inner) => inner !== path && parentOf(inner) === path && 'default' in fields[inner]!)
    .map((inner) => [inner.slice(path.length + 1), defaultsOf(fields, inner)]);
  return Object.fromEntries(keys);
}

/** Stops where the release has a command or flag that no line above tries. */
async function assertAllTried(words: string[]): Promise<void> {
  const help = (await command(checkout, [...words, '--help'].join(' '), cli)).stdout;
  const lines = COMMANDS.map(({ line }) => line.split(' '));
  const tried = lines.filter((line) => words.every((word, at) => line[at] === word)).flat();
  const flags = help.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  const commands = /^Commands:\n(.*?)(\n\n|$(?!\n))/ms.exec(help)?.[1]?.match(/(?<=^ {2})\S+/gm);
  const inner = (commands ?? []).filter((name) => name !== 'help');
  for (const word of [...flags, ...inner]) {
    assert(tried.includes(word), `Add a line that tries: ${[...words, word].join(' ')}`);
  }
  for (const name of inner) await assertAllTried([...words, name]);
}

await assertAllTried([]);
const declared = JSON.parse(JSON.stringify(await declaredBy(checkout)));
const bundle = Object.values(filesIn(join(checkout, 'dist'))).join('\n');
const pages = Object.keys(filesIn(join(checkout, 'docs'))).map((page) => `docs/${page}`);
const links = [
  ...pages.filter((page) => bundle.includes(page)),
  ...Object.keys(declared.tiers).map((code) => `docs/errors.md#${code}`),
];
keep('declared.json', { ...declared, links });
keep('shop.json', SHOP, 3);
const shop = await buildShop(SHOP);

const commands = [];
for (const given of COMMANDS) {
  const { outcome, state } = await replayCommand(shop, given, cli);
  commands.push({ ...given, outcome, stores: Object.keys(state) });
}
keep('commands.json', commands);

const actions = [];
const runs = [];
for (const given of ACTIONS) {
  runs.push(await replayAction(shop, given, { main: action }));
  actions.push({ ...given, outcome: runs.at(-1)!.outcome });
}
keep('actions.json', actions);
const { reviews, inline } = runs[0]!.github;
keep('posts.json', { reviews, inline, comments: runs[1]!.github.comments }, 3);

const started = copyOf(shop);
await command(started, 'init', cli);
keepFiles('configs', {
  'init.yml': readFileSync(join(started, 'signalforge.yml'), 'utf8'),
  'defaults.yml': stringify(defaultsOf(declared.config)),
});

const accepted = copyOf(shop);
const { report } = await command(accepted, 'generate --select orders,large,totals --write', cli);
const written = changedFiles(accepted).map((path) => [
  path,
  readFileSync(join(accepted, path), 'utf8'),
]);
keepFiles('written', Object.fromEntries(written));

const { state, asked, report: drafted } = await generateWithLlm(copyOf(shop), 'orders', cli);
assert(asked.length > 0, 'No request reached the LLM.');
for (const { key } of asked) assert(`cache/${key}.json` in state, 'The cache has other keys.');
// It ignores everything beside it, and so would keep these files out of git.
delete state['.gitignore'];
keepFiles('state', state);

const proposedIn = ({ models }: any) =>
  Object.fromEntries(
    models.map(({ model_name, entries }: any) => [
      model_name,
      entries
        .filter(({ in_patch }: any) => in_patch)
        .map(({ artifact_id, test_type, column }: any) => ({ artifact_id, test_type, column })),
    ]),
  );
keep('accepted.json', proposedIn(report));
keep('proposed.json', { ...proposedIn(report), ...proposedIn(drafted) });

for (const [path, text] of Object.entries(recorded)) {
  mkdirSync(dirname(join(target, path)), { recursive: true });
  writeFileSync(join(target, path), text);
}
console.log(`Recorded ${Object.keys(recorded).length} files in ${target}`);
