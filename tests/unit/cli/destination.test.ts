import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fillFolder, whyProtected } from '../../../src/cli/destination.ts';
import { scratchDir } from '../../support/run.ts';

describe('folders that --force must not empty', () => {
  const protectedFolders = { 'the current folder': '/srv/repo/dbt', home: '/home/me' };

  it.each([
    ['/', 'is the root of the file system'],
    ['/srv/repo/dbt', 'is the current folder'],
    ['/srv/repo', 'holds the current folder'],
    ['/srv', 'holds the current folder'],
    ['/home/me', 'is home'],
    ['/home', 'holds home'],
    ['/home/me/demo', null],
    ['/srv/repo/dbt/demo', null],
    ['/srv/rep', null],
    ['/srv/repo/dbt-old', null],
  ])('%s: %s', (folder, why) => {
    expect(whyProtected(folder, protectedFolders)).toBe(why);
  });

  it('does not take a folder whose name starts with two dots for the parent', () => {
    expect(whyProtected('/srv', { here: '/srv/..data' })).toBe('holds here');
  });
});

describe('filling a folder', () => {
  const failHalfWay = async (staging: string) => {
    writeFileSync(join(staging, 'half.txt'), '');
    throw new Error('disk full');
  };

  it('keeps the old contents when making the new ones fails', async () => {
    const folder = join(scratchDir(), 'demo');
    mkdirSync(folder);
    writeFileSync(join(folder, 'old.txt'), '');
    await expect(fillFolder(folder, failHalfWay)).rejects.toMatchObject({ code: 'write-failed' });
    expect(readdirSync(folder)).toEqual(['old.txt']);
  });

  it('leaves no new folder behind when it fails', async () => {
    const parent = scratchDir();
    await expect(fillFolder(join(parent, 'demo'), failHalfWay)).rejects.toThrow('disk full');
    expect(readdirSync(parent)).toEqual([]);
  });
});
