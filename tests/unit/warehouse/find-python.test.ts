import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findPythons } from '../../../src/warehouse/duckdb/find-python.ts';
import { scratchDir } from '../../support/run.ts';

/** Lays the files out under a new folder, which `@` stands for. `-> x` makes a link. */
function pythonsAmong(files: Record<string, string>, command = 'dbt', env: object = {}) {
  const root = scratchDir();
  for (const [name, given] of Object.entries(files)) {
    const [path, text] = [join(root, name), given.replaceAll('@', root)];
    mkdirSync(dirname(path), { recursive: true });
    if (text.startsWith('-> ')) symlinkSync(text.slice(3), path);
    else writeFileSync(path, text);
  }
  const rooted = JSON.parse(JSON.stringify({ PATH: '@/bin', ...env }).replaceAll('@', root));
  const dbtCommand = command.replaceAll('@', root).split(' ');
  return findPythons({ dbtCommand, cwd: root, env: rooted }).map((words) =>
    words.join(' ').replaceAll(root, '@'),
  );
}

const VENV = { 'env/bin/python': '-> @/system/python', 'system/python': '', 'bin/python3': '' };
const SCRIPT = '#!@/env/bin/python\nfrom dbt.cli.main import cli';

test.each([
  ['pip’s script', { 'bin/dbt': SCRIPT }],
  ['pipx’s link', { 'bin/dbt': '-> @/env/bin/dbt', 'env/bin/dbt': '#!@/env/bin/python -E\n' }],
  [
    'pip’s script for a long path',
    { 'bin/dbt': `#!/bin/sh\n'''exec' "@/env/bin/python" "$0" "$1"\n' '''` },
  ],
  [
    'uv’s movable script',
    {
      'bin/dbt': '-> @/env/bin/dbt',
      'env/bin/dbt': `#!/bin/sh\n'''exec' "$(dirname -- "$(realpath -- "$0")")"/'python' "$0"`,
    },
  ],
  [
    'a shell wrapper',
    { 'bin/dbt': '#!/bin/bash\nexport A=1\nexec @/opt/dbt $*', 'opt/dbt': SCRIPT },
  ],
])('%s leads to its own environment’s Python, before any other', (_name, files) => {
  expect(pythonsAmong({ ...VENV, ...files })).toEqual(['@/env/bin/python', '@/bin/python3']);
});

test('`#!/usr/bin/env` is looked up on PATH', () => {
  const files = { 'tools/dbt': '#!/usr/bin/env -S python3.12 -u\n', 'bin/python3.12': '' };
  expect(pythonsAmong(files, 'tools/dbt')).toEqual(['@/bin/python3.12']);
});

test('Windows’s launcher names its Python, or has it beside or above it', () => {
  const named = { 'bin/dbt.exe': 'MZ\0\0#!"@/my env/python.exe"\r\nPK', 'my env/python.exe': '' };
  expect(pythonsAmong(named)).toEqual(['@/my env/python.exe']);
  const above = { 'py/Scripts/dbt.exe': 'MZ', 'py/python.exe': '' };
  expect(pythonsAmong(above, 'dbt', { PATH: '@/py/Scripts' })).toEqual(['@/py/python.exe']);
});

test.each([
  ['uv run dbt', '@/bin/uv run python'],
  ['uv run --project dbt dbt --no-use-colors', '@/bin/uv run --project dbt python'],
  ['uv run python -m dbt.cli.main', '@/bin/uv run python'],
  ['uv run env/bin/dbt', '@/bin/uv run @/env/bin/python'],
  ['env/bin/python -m dbt.cli.main', '@/env/bin/python'],
  ['env/bin/dbt --quiet', '@/env/bin/python'],
])('`%s` runs Python as `%s`', (command, python) => {
  expect(pythonsAmong({ ...VENV, 'bin/uv': '', 'env/bin/dbt': SCRIPT }, command)[0]).toBe(python);
});

test('with no dbt, the active environment is tried, and never a file of the working folder', () => {
  const files = { ...VENV, python: '', dbt: SCRIPT };
  const env = { PATH: '.::@/bin', VIRTUAL_ENV: '@/env' };
  expect(pythonsAmong(files, 'dbt', env)).toEqual(['@/env/bin/python', '@/bin/python3']);
});

test('a wrapper that runs itself ends the search', () => {
  expect(pythonsAmong({ 'bin/dbt': '#!/bin/sh\nexec @/bin/dbt' })).toEqual([]);
});
