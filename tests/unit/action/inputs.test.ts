import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputsOf } from '../../../src/action/outputs.ts';
import { inputsSchema, readSettings } from '../../../src/action/settings.ts';
import { emptyReport } from '../../../src/stages/report/empty-report.ts';
import { ACTION_YML } from '../../support/action.ts';
import { ROOT } from '../../support/run.ts';

const read = (inputs: Record<string, string>) =>
  readSettings((name) => ({ 'github-token': 'token', ...inputs })[name] ?? '');

/** The cells of each row of the table under a heading of docs/reference/action.md. */
function documented(heading: string): string[][] {
  const page = readFileSync(join(ROOT, 'docs/reference/action.md'), 'utf8');
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

test('the code, action.yml and the docs have the same inputs and defaults', () => {
  const names = Object.keys(inputsSchema.shape);
  expect(Object.keys(ACTION_YML.inputs)).toEqual(names);
  expect(documented('Inputs').map(([name]) => name)).toEqual(names);

  const defaults: Record<string, string> = {};
  for (const [name, shown] of documented('Inputs')) {
    const declared = ACTION_YML.inputs[name!].default;
    if (declared === undefined) continue;
    expect(shown).toBe(declared);
    if (name !== 'github-token') defaults[name!] = declared;
  }
  expect(read(defaults)).toEqual(read({}));
});

test('the code, action.yml and the docs have the same outputs', () => {
  const nowhere = { reportPath: null, patchPath: null, reviewUrl: null };
  const names = Object.keys(outputsOf(emptyReport('generate', []), nowhere));
  expect(Object.keys(ACTION_YML.outputs)).toEqual(names);
  expect(documented('Outputs').map(([name]) => name)).toEqual(names);
});

test('inputs are read in any case and with spaces', () => {
  const { settings, error } = read({ commit: 'True', 'fail-on': '1, 3', 'pr-number': '12' });
  expect(error).toBeNull();
  expect(settings).toMatchObject({ commit: true, 'fail-on': [1, 3], 'pr-number': 12 });
  expect(read({ 'fail-on': 'None' }).settings['fail-on']).toEqual([]);
});

test.each<[Record<string, string>, string]>([
  [
    { 'fail-on': '0' },
    '`fail-on` must be `none`, or a comma-separated list of 1, 2 and 3, not `0`.',
  ],
  [{ 'pr-number': '1e3' }, '`pr-number` must be a whole number above 0, not `1e3`.'],
  [{ comment: 'yes' }, '`comment` must be one of `review`, `comment`, `none`, not `yes`.'],
  [{ commit: 'true', command: 'prune-existing' }, 'only with `command: generate`'],
  [{ 'github-token': '' }, '`github-token` is empty'],
])('%o is a usage error', (inputs, message) => {
  expect(read(inputs).error).toMatchObject({ tier: 2, message: expect.stringContaining(message) });
});
