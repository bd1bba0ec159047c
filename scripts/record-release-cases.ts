// The project, command lines and Action inputs that scripts/record-release.ts runs a release on.
import type { ActionCase, CommandCase, Files, Shop } from '../tests/e2e/release/replay.ts';
import { API_KEY } from '../tests/support/anthropic.ts';

const ORDERS_YAML = `version: 2

models:
  - name: orders
    columns:
      - name: discount
`;

/** The join repeats four orders, `tax` is removed, and `discount` is documented but not built. */
export const SHOP: Shop = {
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

export const COMMANDS: CommandCase[] = [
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
    'prune-existing orders --verbose --vars {} --previous report.json',
    'generate orders --dbt-command none --vars {} --previous report.json',
    'review --base main --expect-no-change --dbt-command none --vars {} --previous report.json',
    'lint --vars {}',
    'init-demo demo --force --verbose',
    'generate --no-such-flag',
    'version',
    '--version',
    'help generate',
    '-h',
  ].map(nowhere),
];

export const ACTIONS: ActionCase[] = [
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
