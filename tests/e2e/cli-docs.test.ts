import type { Command } from 'commander';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildProgram } from '../../src/cli/program.ts';
import { runAction } from '../support/action.ts';
import { checkoutExample, git } from '../support/example.ts';
import { entry, ROOT, run } from '../support/run.ts';

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');

function commandsIn(name: string): string[] {
  const blocks = page(name).match(/^```\w+\n[^]*?^```$/gm) ?? [];
  const lines = blocks.join('\n').matchAll(/^[ -]*(signalforge .*)$/gm);
  // The first steps of all are run, as written, by the tests of init-demo.
  return [...lines].map(([, line]) => line).filter((line) => !line.includes('init-demo'));
}

it.each(['reference/cli.md', 'guides/other-ci.md'])(
  'runs every command in docs/%s',
  async (name) => {
    const { dir, baseSha, stateDir } = await checkoutExample({ pullRequest: true });
    writeFileSync(join(dir, 'signalforge.yml'), 'probe: { enabled: false }\n');
    cpSync(stateDir, join(dir, 'base-artifacts'), { recursive: true });
    git(dir, 'tag', 'deployed', baseSha);
    git(dir, 'update-ref', 'refs/remotes/origin/main', baseSha);
    const env = {
      NODE: process.execPath,
      CLI: entry('cli'),
      CI_MERGE_REQUEST_DIFF_BASE_SHA: baseSha,
      CHANGE_TARGET: 'main',
    };

    const commands = commandsIn(name);
    expect(commands.length).toBeGreaterThan(4);
    for (const command of commands) {
      const script = `signalforge() { "$NODE" "$CLI" "$@"; }; ${command}`;
      const { code, stderr } = await run('sh', ['-c', script], { cwd: dir, env });
      expect(code, `${command}\n${stderr}`).toBe(0);
      git(dir, 'checkout', '--quiet', '--', 'models');
      git(dir, 'clean', '--quiet', '--force', '-d', 'tests');
    }
  },
);

it('documents every command and flag', () => {
  const withChildren = (command: Command): Command[] => [
    command,
    ...command.commands.flatMap(withChildren),
  ];
  const program = buildProgram({ terminal: {} } as any, async () => undefined);
  const undocumented = withChildren(program)
    .flatMap((command) => command.options)
    .filter(
      ({ hidden, long }) =>
        !page(hidden ? 'guides/python-tool.md' : 'reference/cli.md').includes(`\`${long}`),
    );
  expect(undocumented.map(({ long }) => long)).toEqual([]);
  for (const command of program.commands) {
    expect(page('reference/cli.md')).toContain(`| \`${command.name()}\` |`);
  }
});

it('the README quotes the review that the demo prints', async () => {
  const repo = await checkoutExample({ pullRequest: true });
  const inputs = { state: repo.stateDir, 'dbt-command': 'none' };
  const { review } = await runAction({ repo, inputs });
  const withoutLinks = review.replace(/\[(`[^`]+`)\]\([^)]+\)/g, '$1');
  const quoted = page('../README.md').match(/(?<=^> ).*?(?=\\?$)/gm) ?? [];
  expect(quoted).toHaveLength(3);
  for (const line of quoted) expect(withoutLinks).toContain(line);
});
