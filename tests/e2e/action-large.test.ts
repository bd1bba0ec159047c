import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { BROKEN_ORDERS, openPullRequest } from '../support/action-shop.ts';
import { gitText } from '../support/github-git.ts';
import { cloneAt, pasteCommand } from '../support/github-reader.ts';

function expectClosed(markdown: string) {
  const html = new MarkdownIt({ html: true }).render(`${markdown}\n\nThe end.`);
  expect(html).toMatch(/<p>The end.<\/p>\n$/);
  expect(html.split('<details').length).toBe(html.split('</details>').length);
}

test('a pull request of 200 models fits every limit in under 30 requests', async () => {
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  // A join on a computed key is each model's own fault, so the findings are not merged into one.
  const sql = BROKEN_ORDERS.replace('= p.customer_id', '= p.customer_id + 0');
  const model = { sql, materialized: 'view' };
  const yaml = (n: number) => `version: 2\nmodels:\n  - name: orders_${n}\n`;
  const { project, github, run } = await openPullRequest({
    changes: {
      models: Object.fromEntries(numbers.map((n) => [`orders_${n}`, model])),
      files: Object.fromEntries(numbers.map((n) => [`models/orders_${n}.yml`, yaml(n)])),
    },
  });
  const { code, outputs, requests, review, summary, check, inline } = await run({
    inputs: { 'max-models': 200 },
  });

  // The stand-in refuses anything over a limit, so a tier of 0 means that all of it was taken.
  expect([code, outputs.models, outputs.findings]).toEqual([0, '200', '200']);
  expect(requests.length).toBeLessThan(30);
  expect([inline.length, check!.output.annotations.length]).toEqual([10, 190]);
  expect(review).toContain('Shortened to fit');
  [review, summary, check!.output.summary, check!.output.text!].forEach(expectClosed);

  expect(review).not.toContain('```diff');
  const clone = cloneAt(project.root, github.pull.headSha);
  expect(await pasteCommand(review, clone, github)).toMatchObject({ code: 0 });
  expect(gitText(clone, ['diff', '--name-only']).split('\n')).toHaveLength(200);
});
