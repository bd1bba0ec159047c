import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ERROR_CATALOGUE, type ErrorCode } from '../../src/core/error-catalogue.ts';
import { raising, WRONG_UNIT } from '../support/anthropic-concerns.ts';
import { runAction } from '../support/action.ts';
import { API_KEY, startAnthropic, type AnthropicOptions } from '../support/anthropic.ts';
import { startGitHub, type Fault } from '../support/github.ts';
import { makeProject, type ProjectSpec, type TestProject } from '../support/project.ts';
import { runCli, scratchDir } from '../support/run.ts';

const PASSWORD = 'correct-horse-battery';
const ORDERS = "select order_id, amount from {{ source('raw', 'orders') }}";
const SHOP: ProjectSpec = {
  sources: { orders: 'select i as order_id, i * 10 as amount from range(1, 41) as t(i)' },
  models: { orders: ORDERS },
  config: { probe: { enabled: false } },
};

interface Case {
  /** Defaults to `generate orders`. */
  line?: string;
  project?: ProjectSpec | (() => Promise<ProjectSpec>);
  prepare?: (project: TestProject) => unknown;
  env?: Record<string, string>;
  llm?: (child: () => ChildProcess) => AnthropicOptions;
  /** For the codes that only the Action can give: what GitHub answers to every request. */
  github?: Fault;
  /** The cause, as the message must name it. */
  says: RegExp;
}

const files = (given: Record<string, string>): ProjectSpec => ({ files: given });
const overwrite = (path: string, text: string) => (project: TestProject) =>
  project.write(path, text);
async function editWithState(project: TestProject, orders: string) {
  renameSync(project.saveState(), join(project.dir, 'base'));
  await project.update({ models: { orders } });
}
const llmAnswers = (status: number) => () => ({ fault: () => ({ status }) });
const NO_RETRIES = { config: { llm: { max_retries_429: 0, max_retries_5xx: 0 } } };
const ordersYaml = (column: string) =>
  files({ 'models/schema.yml': `models:\n  - name: orders\n    columns:\n      - ${column}\n` });

/** Lifts too late to wait for, so there are no retries to sit through. */
const RATE_LIMITED: Fault = {
  status: 403,
  message: 'API rate limit exceeded',
  headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '9999999999' },
};

/** Throws in the middle of a run, when the model's row count is first put into words. */
const PLANTED_BUG = `const { replace } = String.prototype;
String.prototype.replace = function (pattern, by) {
  if (this == '40' && by === ',') throw new TypeError('planted');
  return replace.call(this, pattern, by);
};`;

const CONTRACT = `apiVersion: v3.0.2
kind: DataContract
id: orders
version: 1.0.0
status: active
schema:
  - name: orders
    properties:
      - name: amount
        logicalType: integer
        logicalTypeOptions: { maximum: 100 }
`;

/** Answers the first packet as Postgres refuses a login, and quotes the password as a proxy might. */
async function refusingPostgres(): Promise<ProjectSpec> {
  const fields = `SFATAL\0C28P01\0Mpassword ${PASSWORD} is wrong\0\0`;
  const packet = Buffer.from(`E\0\0\0${String.fromCharCode(fields.length + 4)}${fields}`, 'latin1');
  const server = createServer((socket) => socket.once('data', () => socket.end(packet)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  const login = { user: 'ci', password: PASSWORD, dbname: 'shop', sslmode: 'disable' };
  return { profile: { type: 'postgres', host: '127.0.0.1', port, ...login } };
}

const CASES: Record<ErrorCode, Case> = {
  'project-not-found': { line: 'generate orders --project-dir models', says: /dbt_project\.yml/ },
  'project-ambiguous': {
    line: 'init',
    project: { subfolder: 'one', ...files({ '../two/dbt_project.yml': 'name: two\n' }) },
    says: /- `?one[^]*- `?two/,
  },
  'project-invalid': { prepare: overwrite('dbt_project.yml', 'name: [\n'), says: /dbt_project/ },
  'manifest-missing': { line: 'generate orders --manifest gone.json', says: /gone\.json/ },
  'manifest-invalid': {
    prepare: overwrite('target/manifest.json', '{"no'),
    says: /manifest\.json/,
  },
  'manifest-unsupported': {
    project: {
      editManifest({ metadata }) {
        metadata.dbt_schema_version = 'https://schemas.getdbt.com/dbt/manifest/v7.json';
        metadata.dbt_version = '1.3.0';
      },
    },
    says: /1\.3\.0|v7/,
  },
  'manifest-stale': {
    line: 'review --base HEAD~1',
    project: { git: true },
    prepare(project) {
      project.write('models/orders.sql', `${ORDERS} where amount > 0`);
      project.commit();
    },
    says: /models\/orders\.sql/,
  },
  'profile-missing': { project: { profile: null }, says: /profiles\.yml/ },
  'profile-invalid': { line: 'generate orders --target nightly', says: /nightly/ },
  'adapter-unsupported': { project: { adapter: 'teradata' }, says: /teradata/ },
  'config-missing': { line: 'generate orders --config gone.yml', says: /gone\.yml/ },
  'config-invalid': { project: { config: 'prune:\n  enabld: true\n' }, says: /enabld.*enabled/ },
  'schema-file-invalid': {
    project: ordersYaml('name: amount'),
    prepare: overwrite('models/schema.yml', 'models: [\n'),
    says: /models\/schema\.yml/,
  },
  'contract-invalid': {
    project: files({ 'orders.odcs.yaml': 'schema: [\n' }),
    says: /orders\.odcs\.yaml/,
  },
  'input-too-large': {
    project: {
      ...ordersYaml('name: amount'),
      config: { diff: { existing_schema_size_limit_bytes: 9 } },
    },
    says: /schema\.yml.*limit/,
  },
  'write-failed': {
    project: files({ '.signalforge/changes.patch/in-the-way': '' }),
    says: /changes\.patch/,
  },
  unexpected: {
    env: { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PLANTED_BUG)}` },
    says: /Unexpected error[^]*--verbose/,
  },

  usage: { line: 'generate orders --mode everything', says: /everything/ },
  'model-not-found': { line: 'generate ordrs', says: /ordrs/ },
  'model-ambiguous': {
    line: 'generate twin',
    project: {
      models: {
        a: { name: 'twin', alias: 'a', package: 'left', sql: ORDERS },
        b: { name: 'twin', alias: 'b', package: 'right', sql: ORDERS },
      },
    },
    says: /model\.left\.twin[^]*model\.right\.twin/,
  },
  'selector-invalid': { line: 'generate --select orders,,tag:x', says: /empty/i },
  'selector-no-match': { line: 'generate --select tag:finance', says: /tag:finance/ },
  'base-ref-unknown': { line: 'review --base trunk', project: { git: true }, says: /trunk/ },
  'path-outside-project': {
    line: 'generate orders --write',
    project: ordersYaml('name: amount'),
    prepare({ dir }) {
      const outside = join(scratchDir(), 'schema.yml');
      renameSync(join(dir, 'models/schema.yml'), outside);
      symlinkSync(outside, join(dir, 'models/schema.yml'));
    },
    says: /models\/schema\.yml/,
  },
  'destination-refused': { line: 'init-demo models', says: /models is not empty/ },
  'draft-unusable': {
    llm: () => ({
      reply: ({ purpose }, scripted) =>
        purpose === 'draft'
          ? { ...scripted, model_description: '', descriptions: [], tests: [] }
          : undefined,
    }),
    says: /draft/,
  },
  'llm-cost-limit': {
    project: { config: { llm: { max_cost_usd: 0.000001 } } },
    llm: () => ({}),
    says: /max_cost_usd/,
  },
  'grade-below-threshold': {
    project: { config: { probe: { enabled: false }, grade: { fail_on_below_threshold: true } } },
    llm: () => ({
      reply: ({ purpose }, { grades }) =>
        purpose === 'grade'
          ? { grades: grades.map((grade: any) => ({ ...grade, marks: grade.marks.map(() => 1) })) }
          : undefined,
    }),
    says: /grading/,
  },
  'gate-concerns': {
    project: { config: { probe: { enabled: false }, gate: { concerns: true } } },
    llm: () => raising({ ...WRONG_UNIT, query: 'select * from {{ this }} where order_id > 0' }),
    says: /gate\.concerns[^]*ten times/,
  },
  'gate-regressions': {
    line: 'review --base main --state base',
    project: { git: true, config: { probe: { enabled: false }, gate: { regressions: true } } },
    prepare: (project) => editWithState(project, `${ORDERS} where amount < 0`),
    says: /gate\.regressions[^]*`orders` is emptied/,
  },
  'gate-no-data-change': {
    line: 'review --base main --state base --expect-no-change',
    project: { git: true },
    prepare: (project) => editWithState(project, `${ORDERS} where amount > 10`),
    says: /No data change was expected[^]*loses 1 of its 40 rows/,
  },
  'gate-findings': {
    project: {
      sources: { orders: 'select i % 39 as order_id, i as amount from range(1, 41) as t(i)' },
      config: { gate: { findings: true } },
    },
    says: /gate\.findings[^]*order_id/,
  },
  'gate-drift': {
    project: { ...ordersYaml('name: discount'), config: { gate: { drift: true } } },
    says: /gate\.drift[^]*discount/,
  },
  'gate-breaking': {
    line: 'generate orders --state base',
    project: {
      models: { orders: ORDERS, sales: "select amount from {{ ref('orders') }}" },
      catalog: true,
      config: { gate: { breaking: true } },
    },
    async prepare(project) {
      renameSync(project.saveState(), join(project.dir, 'base'));
      const sales = { sql: "select amount from {{ ref('orders') }}", built: false };
      await project.update({ models: { orders: ORDERS.replace(', amount', ''), sales } });
    },
    says: /gate\.breaking[^]*amount/,
  },
  'gate-contracts': {
    project: files({ 'orders.odcs.yaml': CONTRACT }),
    says: /gate\.contracts[^]*amount/,
  },
  'gate-fault-coverage': {
    project: { config: { gate: { min_fault_coverage: 0.5 } } },
    says: /catch 0 of/,
  },

  'llm-auth': { project: { config: { llm: { provider: 'anthropic' } } }, says: /no API key/ },
  'llm-rate-limit': { project: NO_RETRIES, llm: llmAnswers(429), says: /rate/ },
  'llm-unavailable': { project: NO_RETRIES, llm: llmAnswers(529), says: /overloaded/ },
  'llm-rejected': {
    project: { config: { llm: { model: 'claude-typo' } } },
    llm: () => ({}),
    says: /claude-typo/,
  },
  'warehouse-auth': { project: refusingPostgres, says: /password \*\*\* is wrong/ },
  'warehouse-connection': { project: { build: false }, says: /shop\.duckdb/ },
  'github-unavailable': { github: RATE_LIMITED, says: /rate limit/ },
  'github-refused': { github: { status: 401 }, says: /401|token/ },
  'audit-write': {
    project: files({ '.signalforge/audit.jsonl/in-the-way': '' }),
    llm: () => ({}),
    says: /audit/,
  },
  cancelled: {
    // Calls go side by side, and a second signal would mean "quit without cleaning up".
    llm: (child) => ({
      fault: () => (child().killed || child().kill('SIGTERM') ? 'hang' : undefined),
    }),
    says: /cancelled|stopped/,
  },
};

/** These stop a run before there is anywhere to write report.json, or are its failure. */
const WITHOUT_REPORT = [
  'project-not-found',
  'project-ambiguous',
  'destination-refused',
  'write-failed',
];

async function projectFor(given: Case): Promise<TestProject> {
  const spec = typeof given.project === 'function' ? await given.project() : given.project;
  const project = await makeProject({ ...SHOP, ...spec });
  await given.prepare?.(project);
  return project;
}

async function checkCommand(code: ErrorCode, given: Case): Promise<void> {
  const project = await projectFor(given);
  let child: ChildProcess;
  const llm = given.llm && (await startAnthropic(given.llm(() => child)));
  onTestFinished(() => llm?.close());
  const result = await runCli((given.line ?? 'generate orders').split(' '), {
    cwd: project.root,
    env: { ...given.env, ...llm?.env },
    onStart: (started) => (child = started),
  });

  expect(result.stderr).toMatch(/^ERROR: .+\n( {2}- .+\n)* {2}↳ Remediation: .+$/m);
  expect(result.stderr).toMatch(given.says);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(result.stdout + result.stderr).not.toMatch(new RegExp(`${PASSWORD}|${API_KEY}`));
  expect(result.code, result.stderr).toBe(ERROR_CATALOGUE[code].tier);

  const reportPath = join(project.dir, '.signalforge/report.json');
  expect(existsSync(reportPath)).toBe(!WITHOUT_REPORT.includes(code));
  if (WITHOUT_REPORT.includes(code)) return;
  const { errors } = JSON.parse(readFileSync(reportPath, 'utf8'));
  expect(errors.map((error: any) => error.code)).toEqual([code]);
}

async function checkAction(code: ErrorCode, fault: Fault, says: RegExp): Promise<void> {
  const repo = await makeProject({ ...SHOP, git: true });
  repo.commit();
  const github = await startGitHub(repo);
  onTestFinished(() => github.close());
  github.fail('*', { ...fault, times: Infinity });
  const result = await runAction({ repo, github });
  expect(result.code).toBe(ERROR_CATALOGUE[code].tier);
  expect(result.log).toMatch(says);
  expect(result.log).toContain(ERROR_CATALOGUE[code].fix);
}

it.each(Object.keys(ERROR_CATALOGUE) as ErrorCode[])('%s exits with its tier', async (code) => {
  const given = CASES[code];
  expect(given, `Add a case for ${code}.`).toBeDefined();
  await (given.github ? checkAction(code, given.github, given.says) : checkCommand(code, given));
});

it('prints a crash’s stack trace only under --verbose', async () => {
  const { dir } = await makeProject(SHOP);
  const options = { cwd: dir, env: CASES.unexpected.env };
  const { code, stderr } = await runCli(['generate', 'orders', '--verbose'], options);
  expect(code).toBe(1);
  expect(stderr).toMatch(/Caused by: TypeError.*\n\s+at /);
});
