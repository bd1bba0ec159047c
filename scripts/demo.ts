import { runAction } from '../tests/support/action.ts';
import { checkoutExample } from '../tests/support/example.ts';

const withoutMarker = (body: string) => body.replace(/^<!--.*-->\n/, '');

console.error('Running the Action on the example’s pull request, against a stand-in for GitHub...');
const repo = await checkoutExample({ pullRequest: true });
const inputs = { state: repo.stateDir, 'dbt-command': 'none' };
const { code, log, review, inline, check, requests } = await runAction({ repo, inputs });

if (code !== 0 || review === '') {
  console.error(log);
  process.exit(code || 1);
}
console.log(`\n===== Review =====\n\n${withoutMarker(review)}`);
for (const { path, line, body } of inline) {
  console.log(`\n===== Inline comment on ${path}:${line} =====\n\n${withoutMarker(body)}`);
}
console.log(`\n===== Check: ${check?.conclusion} =====\n\n${check?.output.title}`);
console.error(`\nDone in ${requests.length} API requests, with no dbt, no LLM and no network.`);
