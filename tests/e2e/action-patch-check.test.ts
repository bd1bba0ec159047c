import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BRING_IN_BUG, openPullRequest, ORDERS_YAML } from '../support/action-shop.ts';
import { fileAt } from '../support/github-git.ts';
import { scratchDir } from '../support/run.ts';

/** Stands in for a dbt that refuses any `unique` test on the orders, and does nothing but parse. */
const FUSSY_DBT = `const fs = require('node:fs');
const flag = (name) => process.argv[process.argv.indexOf(name) + 1];
const yaml = fs.readFileSync(flag('--project-dir') + '/models/orders.yml', 'utf8');
if (process.argv[2] !== 'parse' || /\\bunique\\b/.test(yaml)) {
  console.log('Encountered an error:\\nParsing Error in unique_orders_order_id');
  process.exit(2);
}
fs.copyFileSync('target/manifest.json', flag('--target-path') + '/manifest.json');`;

test('what dbt refuses is in no suggestion and no commit, and the review says why', async () => {
  const script = join(scratchDir(), 'dbt.cjs');
  writeFileSync(script, FUSSY_DBT);
  const { github, run } = await openPullRequest({
    changes: { ...BRING_IN_BUG, files: { 'models/orders.yml': ORDERS_YAML } },
    github: { permissions: { contents: 'write' } },
  });
  const inputs = { 'dbt-command': `"${process.execPath}" "${script}"` };

  const { review, inline } = await run({ inputs });
  expect(review).toContain('accepts the patch');
  expect(review).toContain('refuses it');
  const suggestions = inline
    .map(({ body }) => body)
    .filter((body) => body.includes('```suggestion'));
  expect(suggestions.join()).toContain('number for the order');
  expect(suggestions.join()).not.toMatch(/\bunique\b/);

  await run({ inputs: { ...inputs, commit: true } });
  const committed = fileAt(github.root, github.pull.headSha, 'models/orders.yml')!.toString();
  expect(committed).toContain('number for the order');
  expect(committed).not.toMatch(/\bunique\b/);
});
