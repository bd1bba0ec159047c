import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { entry, isolatedEnv, ROOT, run, scratchDir } from '../support/run.ts';
import { toolPath } from './support/tools.ts';

const page = readFileSync(join(ROOT, 'docs/guides/first-review.md'), 'utf8');
const step = (number: number) => page.split(/^## /m)[number]!;
const blocks = (text: string, language: string) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, body]) => body!,
  );
const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

// install.test.ts runs step 1.
it('the walk to a first review goes as the manual says', { timeout: 300_000 }, async () => {
  const [bin, home] = [scratchDir(), scratchDir()];
  const demo = join(home, 'signalforge-demo');
  writeFileSync(join(bin, 'signalforge'), `#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n`);
  chmodSync(join(bin, 'signalforge'), 0o755);
  const folders = [bin, isolatedEnv().PATH];
  async function follow(number: number, cwd: string): Promise<string> {
    const env = { NODE: process.execPath, CLI: entry('cli'), PATH: folders.join(delimiter) };
    const script = blocks(step(number), 'sh').join('');
    const { code, stdout, stderr } = await run('sh', ['-ec', script], { cwd, env });
    expect(code, stdout + stderr).toBe(0);
    return oneLine(stdout);
  }

  const review = await follow(2, home);
  const shown = blocks(page, 'text').join('').trim().split('\n');
  expect(shown.length).toBeGreaterThan(4);
  for (const line of shown) expect(review).toContain(oneLine(line));

  expect(await follow(3, demo)).toMatch(/M models\/marts\/_marts\.yml .*\?\? tests\//);

  folders.push(dirname(await toolPath('dbt')));
  const fixed = await follow(4, demo);
  expect(fixed).toContain('WARN=0 ERROR=0');
  expect(fixed).toContain('gains the column `plan_name`. Its 3,917 rows are otherwise the same.');
  expect(fixed).not.toMatch(/REGRESSION|FINDING/);
  expect(fixed).toContain('+++ b/tests/fct_trips__rows_match_stg_trips');
  expect(fixed.match(/model\.bikeshare\.\w+/g)).toEqual(['model.bikeshare.fct_trips']);

  expect(await follow(5, demo)).toContain('Wrote .github/workflows/signalforge.yml');
});
