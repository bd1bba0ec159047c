import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeText } from '../../../../src/core/text.ts';
import type { FileChange } from '../../../../src/core/types/proposal.ts';
import { unifiedDiff } from '../../../../src/stages/patch/index.ts';
import { isolatedEnv, scratchDir } from '../../../support/run.ts';

const change = (path: string, before: string | Buffer | null, after: string | Buffer | null) => ({
  path,
  before: before === null ? null : Buffer.from(before),
  after: after === null ? null : Buffer.from(after),
});

function expectGitApplies(changes: FileChange[], prefix: string, contextLines = 3) {
  const cwd = scratchDir();
  const git = (args: string[], input = '') =>
    execFileSync('git', args, { cwd, input, env: isolatedEnv(), stdio: 'pipe' });
  git(['init', '--quiet']);
  for (const { path, before } of changes) {
    mkdirSync(dirname(join(cwd, prefix, path)), { recursive: true });
    if (before) writeFileSync(join(cwd, prefix, path), before);
  }
  git(['apply'], unifiedDiff(changes, { prefix, contextLines }));
  for (const { path, after } of changes) {
    const file = join(cwd, prefix, path);
    expect(existsSync(file) ? readFileSync(file) : null, path).toEqual(after);
  }
}

const utf16 = (text: string) => encodeText(text, { encoding: 'utf-16le', bom: true });

test.each(['', 'analytics/dbt ü'])('git applies every kind of change under %j', (prefix) => {
  const long = Array.from({ length: 300 }, (_, index) => `line ${index * 7919}\n`).join('');
  expectGitApplies(
    [
      change('crlf.yml', 'a\r\nb\r\n', 'a\r\nx\r\nb\r\n'),
      change('bom.yml', '\uFEFFa\nb\n', '\uFEFFa\nx\nb\n'),
      change('unended.yml', 'a\nb', 'a\nb\nc'),
      change('模型/größe 1.yml', 'a\n', 'a\nb\n'),
      change('quote"d\\\t.yml', 'a\n', 'b\n'),
      change('new file.sql', null, 'select 1\n'),
      change('gone.sql', 'select 1', null),
      change('empty.sql', '', null),
      change('was-empty.yml', '', 'a\n'),
      change('wide.yml', utf16(long), utf16(`${long}é\r\n`)),
      change('wide.sql', utf16('select 1'), null),
    ],
    prefix,
  );
});

test.each([1, 3])('git applies generated edits with %i lines of context', async (contextLines) => {
  const line = fc.oneof(
    fc.constantFrom('- not_null\n', '\n', 'tests:\r\n', '-- a\n', '++ b\n', '\\ c\n'),
    fc.nat(5000).map((number) => `- name: column_with_a_long_name_${number}\n`),
  );
  const lines = (maxLength: number) => fc.array(line, { maxLength, size: 'max' });
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(3), lines(4)), {
    minLength: 1,
    maxLength: 4,
  });
  const ending = fc.constantFrom('', 'end');
  const changes = (await fc.sample(fc.tuple(lines(400), edits, ending, ending), 80)).map(
    ([before, splices, oldEnd, newEnd], index) => {
      const after = splices.reduce(
        (all, [at, cut, added]) => all.toSpliced(at, cut, ...added),
        before,
      );
      return change(`${index}.yml`, before.join('') + oldEnd, after.join('') + newEnd);
    },
  );
  expectGitApplies(changes, '', contextLines);
});

test('a change among many equal lines keeps its context', () => {
  const same = (lines: number) => '- not_null\n'.repeat(lines);
  expectGitApplies(
    [change('a.yml', `a\n${same(900)}z\n${same(900)}`, `a\n${same(901)}z\n${same(900)}`)],
    '',
  );
});

test('a reader is shown UTF-16 as text', () => {
  const options = { prefix: '', contextLines: 1, readable: true };
  expect(unifiedDiff([change('a.yml', utf16('a\nb\n'), utf16('a\nb\né\n'))], options)).toBe(
    'diff --git a/a.yml b/a.yml\n--- a/a.yml\n+++ b/a.yml\n@@ -2,1 +2,2 @@\n b\n+é\n',
  );
});
