// Redraws docs/review.png from the review that the built Action posts on the example.
// Needs Chromium on PATH, or its path in CHROMIUM.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { runAction } from '../tests/support/action.ts';
import { checkoutExample } from '../tests/support/example.ts';
import { ROOT, scratchDir } from '../tests/support/run.ts';

const WIDTH = 920;
const styles = createRequire(import.meta.url).resolve(
  'github-markdown-css/github-markdown-light.css',
);

const repo = await checkoutExample({ pullRequest: true });
const { review } = await runAction({
  repo,
  inputs: { state: repo.stateDir, 'dbt-command': 'none' },
});
const dir = scratchDir();
const page = join(dir, 'review.html');
writeFileSync(
  page,
  `<!doctype html><meta charset="utf-8">
<style>${readFileSync(styles, 'utf8')}
body { margin: 8px }
.markdown-body { padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px }</style>
<article class="markdown-body">${new MarkdownIt({ html: true }).render(review)}</article>
<script>document.title = document.body.offsetHeight + 16</script>`,
);

function chromium(...args: string[]): string {
  const offline = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND',
  ];
  const common = [
    '--headless',
    '--disable-gpu',
    '--no-first-run',
    '--hide-scrollbars',
    `--user-data-dir=${dir}`,
  ];
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const all = [...common, ...offline, ...asRoot, ...args, pathToFileURL(page).href];
  return execFileSync(process.env.CHROMIUM ?? 'chromium', all, { encoding: 'utf8', stdio: 'pipe' });
}

const height = /<title>(\d+)/.exec(chromium(`--window-size=${WIDTH},600`, '--dump-dom'))?.[1];
chromium(
  `--window-size=${WIDTH},${height}`,
  '--force-device-scale-factor=1.5',
  `--screenshot=${join(ROOT, 'docs', 'review.png')}`,
);
