import { expect, test } from 'vitest';
import { customTest } from '../support/anthropic-script.ts';
import { startAnthropic } from '../support/anthropic.ts';
import { makeProject } from '../support/project.ts';
import { runCli } from '../support/run.ts';

const REACHES_OUT = {
  bigquery: "select * from external_query('scratch', 'select 1')",
  databricks: "select * from read_files('scratch.txt')",
  duckdb: "select * from read_text('scratch.txt')",
  postgres: "select pg_read_file('scratch.txt')",
  snowflake: 'select * from @scratch_stage',
};

test.each(Object.entries(REACHES_OUT))(
  'on %s, only the ordinary rule reaches the patch',
  async (adapter, reachesOut) => {
    const refused = [
      reachesOut,
      'delete from {{ this }}',
      'select 1 from {{ this }}; drop table orders',
      'select * from payroll.salaries',
      `select '{{ env_var("HOME") }}' from {{ this }}`,
    ];
    const tests = [
      customTest('ordinary', 'select * from {{ this }} where coalesce(amount, 0) < 0'),
      ...refused.map((sql, index) => customTest(`refused_${index}`, sql)),
    ];
    const project = await makeProject({
      adapter,
      build: false,
      models: { orders: 'select 1 as amount' },
      config: { prune: { enabled: false } },
    });
    const llm = await startAnthropic({
      reply: (call, scripted) => (call.purpose === 'draft' ? { ...scripted, tests } : undefined),
    });
    const args = ['generate', 'orders', '--no-grade', '--format', 'json'];
    const { stdout } = await runCli(args, { cwd: project.dir, env: llm.env }).finally(() =>
      llm.close(),
    );

    const { entries, proposed_test_files: files } = JSON.parse(stdout);
    expect(files).toMatchObject([{ path: expect.stringContaining('orders__ordinary_') }]);
    expect(entries.filter(({ reason }: any) => reason === 'invalid')).toHaveLength(refused.length);
  },
);
