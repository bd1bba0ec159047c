import { expect, test } from 'vitest';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';
import { toolPath } from './support/tools.ts';

/** Only dbt can tell whose entry this is, and the manifest is older than the file. */
const hiddenEntry = (name: string) => `models:\n  - name: "{{ '${name}'[:99] }}"\n`;

test('--write leaves out what dbt refuses, and writes the rest', async () => {
  const project = await makeProject({
    config: { probe: { enabled: false } },
    models: {
      orders: 'select i as order_id from range(100) t(i) group by 1',
      shops: 'select i as shop_id from range(100) t(i) group by 1',
    },
  });
  project.write('models/hidden.yml', hiddenEntry('shops'));
  const args = ['--select', 'orders,shops', '--write', '--dbt-command', await toolPath('dbt')];
  const { code, report, stdout } = await review(project, 'generate', ...args);

  const [orders, shops] = report.models;
  expect([code, report.patch_check?.status, orders!.notes]).toEqual([0, 'parsed', []]);
  expect(shops!.notes).toEqual([
    expect.stringMatching(/`dbt parse` refuses it \(“.*two schema.yml entries/),
  ]);
  expect(shops!.entries.filter(({ in_patch }) => in_patch)).toEqual([]);
  expect(stdout).toContain('accepts the patch');
  expect(project.read('models/orders.yml')).toContain('unique');
  expect(() => project.read('models/shops.yml')).toThrow('ENOENT');
});
