import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { findRepoRoot, gitChanges } from '../../../src/dbt/git.ts';
import { makeProject, type TestProject } from '../../support/project.ts';
import { scratchDir } from '../../support/run.ts';
import { refusal } from './support.ts';

/** `feature` and `main` have each moved on since they parted. */
async function branched() {
  const files = { 'a.sql': 'select 1', 'old.sql': 'select 2 as two', 'gone.sql': 'x' };
  const project = await makeProject({ git: true, build: false, files });
  project.git('branch', 'feature');
  project.write('only-main.sql', 'select 3');
  project.commit();
  project.git('switch', 'feature');
  project.write('a.sql', 'select 11');
  project.commit();
  return project;
}

function clone(project: TestProject, ...options: string[]) {
  const dir = scratchDir();
  project.git('clone', '--no-single-branch', ...options, pathToFileURL(project.root).href, dir);
  return dir;
}

const A_MODIFIED = [{ path: 'a.sql', status: 'modified' }];

it('lists committed, staged and untracked changes since the branch point', async () => {
  const project = await branched();
  project.git('mv', 'old.sql', 'naïve "name".sql');
  project.git('rm', 'gone.sql');
  project.write('新/untracked.sql', 'select 4');
  project.write('target/ignored.sql', 'select 5');
  const { files, readBase } = await gitChanges(project.root, 'main');
  expect(files).toEqual([
    ...A_MODIFIED,
    { path: 'gone.sql', status: 'removed' },
    { path: 'naïve "name".sql', previousPath: 'old.sql', status: 'renamed' },
    { path: '新/untracked.sql', status: 'added' },
  ]);
  expect(String(await readBase('a.sql'))).toBe('select 1');
  expect(await readBase('only-main.sql')).toBeNull();
});

it('finds a base that exists only as a remote branch', async () => {
  expect((await gitChanges(clone(await branched()), 'main')).files).toEqual(A_MODIFIED);
});

describe('a shallow clone', () => {
  it('is enough for a merge commit whose parent is the base', async () => {
    const project = await branched();
    project.git('switch', '--create', 'merged', 'main');
    project.git('merge', '--no-ff', '--no-edit', 'feature');
    expect((await gitChanges(clone(project, '--depth=1'), 'origin/main')).files).toEqual(
      A_MODIFIED,
    );
  });

  it('is refused with the fix where it does not reach the branch point', async () => {
    const dir = clone(await branched(), '--depth=1');
    const error = await refusal(() => gitChanges(dir, 'origin/main'));
    expect(error).toMatchObject({
      code: 'base-ref-unknown',
      fix: expect.stringContaining('--unshallow'),
    });
  });
});

it.each(['develop', '--output=x'])('refuses the unknown base %s', async (base) => {
  const { root } = await branched();
  expect((await refusal(() => gitChanges(root, base))).message).toBe(
    `git does not know \`${base}\`.`,
  );
});

it('finds the repository around a folder, and says when there is none', async () => {
  const { root } = await makeProject({ git: true, build: false, subfolder: 'a/b' });
  expect(await findRepoRoot(join(root, 'a/b'))).toBe(root);
  expect(await findRepoRoot(scratchDir())).toBeNull();
  expect((await refusal(() => gitChanges(scratchDir(), 'main'))).message).toContain('git failed');
});

it('does not take a base file that git cannot read for a new one', async () => {
  const project = await branched();
  const { readBase } = await gitChanges(project.root, 'main');
  const id = project.git('rev-parse', 'main:a.sql').trim();
  rmSync(join(project.root, '.git/objects', id.slice(0, 2), id.slice(2)));
  expect((await refusal(() => readBase('a.sql'))).message).toMatch(
    /cannot read the base’s `a.sql`/,
  );
});
