import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copiesOfIdentity } from '../../../scripts/release/copies.ts';
import { readIdentity } from '../../../scripts/release/identity.ts';
import { notesFor } from '../../../scripts/release/notes.ts';
import { ROOT, scratchDir } from '../../support/run.ts';

const read = (path: string, root = ROOT) => readFileSync(join(root, path), 'utf8');
const { repository, majorTag, version, isPublished } = readIdentity(ROOT);
const copies = copiesOfIdentity(ROOT);

/** Recordings of past releases and the bundle keep the address that they were made with. */
const sources = execFileSync('git', ['ls-files', '-z', '-co', '--exclude-standard'], { cwd: ROOT })
  .toString()
  .split('\0')
  .filter((path) => !/^$|^(dist|tests\/fixtures)\/|\.png$/.test(path))
  .filter((path) => existsSync(join(ROOT, path)));

test('every copy of the version and the address is what `npm run generate` writes', () => {
  expect(Object.keys(copies).filter((path) => read(path) !== copies[path])).toEqual([]);
  expect(JSON.parse(read('package-lock.json')).version).toBe(version);
});

test('no other file holds the address, and no example names another', () => {
  const holders = sources.filter((path) => read(path).includes(repository));
  expect(holders.filter((path) => !(path in copies))).toEqual(['package.json']);
  const named = Object.values(copies).flatMap(
    (text) => text.match(/[\w-]+\/[\w.-]*signalforge[\w.-]*@v\d+/gi) ?? [],
  );
  expect(named.filter((address) => address !== `${repository}@${majorTag}`)).toEqual([]);
});

test('the manual calls the Action unpublished for just as long as it is', () => {
  const saying = Object.keys(copies).filter((path) => /not\s+(yet\s+)?published/i.test(read(path)));
  if (isPublished) expect(saying).toEqual([]);
  else
    expect(saying).toEqual(expect.arrayContaining(['README.md', 'examples/workflows/audit.yml']));
});

test('choosing an address in package.json rewrites every copy, once', () => {
  const root = scratchDir();
  for (const path of Object.keys(copies)) cpSync(join(ROOT, path), join(root, path));
  const url = 'git+https://github.com/Acme/dbt.review.git';
  const manifest = { version: '12.0.1', repository: { url } };
  writeFileSync(join(root, 'package.json'), JSON.stringify(manifest));
  const others = `.${repository}/x ${repository}-action`;
  writeFileSync(join(root, 'docs/x.md'), `${repository}@v0. ${repository}@v0.1.0 ${others}`);

  const { 'docs/x.md': mixed, ...chosen } = copiesOfIdentity(root);
  expect(mixed).toBe(`Acme/dbt.review@v12. Acme/dbt.review@v0.1.0 ${others}`);
  expect(Object.keys(chosen).filter((path) => chosen[path]!.includes(repository))).toEqual([]);
  expect(chosen['README.md']).toContain('uses: Acme/dbt.review@v12\n');
  expect(chosen['examples/workflows/audit.yml']).toContain(
    '\n\n      - uses: Acme/dbt.review@v12\n',
  );
  expect(chosen['src/core/address.ts']).toContain('IS_PUBLISHED: boolean = true');
  expect(chosen['src/core/version.ts']).toContain("'12.0.1'");

  for (const [path, text] of Object.entries(chosen)) writeFileSync(join(root, path), text);
  expect(copiesOfIdentity(root)).toMatchObject(chosen);
});

test('this version has notes', () => {
  expect(notesFor(read('CHANGELOG.md'), version)).not.toBeNull();
});

test.each([
  [
    '## 1.2.30\n\nOther.\n\n## 1.2.3 (2030-01-01)\n\n### New\n\nIt.\n\n## 1.2.2\n\nOld.\n',
    '### New\n\nIt.',
  ],
  ['## 1.2.3\n\n### New\n\n<!-- to\nwrite -->\n\n## 1.2.2\n\nOld.\n', null],
  ['## 1.2.30\n\nOther.\n', null],
  ['1.2.3 is coming.\n', null],
])('the notes of 1.2.3 in %j', (changelog, notes) => {
  expect(notesFor(changelog, '1.2.3')).toBe(notes);
});

test('the lock file names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"');
});
