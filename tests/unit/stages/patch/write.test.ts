import { createHook } from 'node:async_hooks';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeProposals } from '../../../../src/stages/patch/index.ts';
import { scratchDir } from '../../../support/run.ts';
import { projectOf, proposalFor, proposed, SCHEMA, unique, valueOf } from './support.ts';

const OLD = `# ${'padding '.repeat(100_000)}\nmodels:\n  - name: a\n`;
const singular = proposed({ type: 'row_count_between', min: 1, max: null });

function setUp(names = ['a']) {
  const dir = scratchDir();
  mkdirSync(join(dir, 'models'));
  const base = projectOf(names, dir);
  const project = { ...base, manifest: { ...base.manifest, ref: () => undefined } };
  const write = (name = 'a', tests = [unique('id'), singular]) =>
    writeProposals({ project, proposals: [proposalFor(project, name, { tests })] });
  return { dir, schema: join(dir, SCHEMA), project, write };
}

test('at every step of a write, each file is wholly old or wholly new', async () => {
  const { dir, schema, write } = setUp();
  writeFileSync(schema, OLD);
  const sqlFiles = () =>
    (existsSync(join(dir, 'tests')) ? readdirSync(join(dir, 'tests')) : []).filter((name) =>
      name.endsWith('.sql'),
    );
  const contents = () =>
    [schema, ...sqlFiles().map((name) => join(dir, 'tests', name))].map((file) =>
      readFileSync(file, 'utf8'),
    );

  // What is on disk as each file operation returns is what a kill at that moment would leave.
  const seen = new Set<string>();
  const hook = createHook({ before: () => contents().forEach((text) => seen.add(text)) }).enable();
  const written = await write().finally(() => hook.disable());

  expect(written).toHaveLength(2);
  expect([...seen].map(({ length }) => length)).toEqual(
    [OLD, ...contents()].map(({ length }) => length),
  );
});

test('writers at the same time all land, and leave no lock behind', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const { dir, schema, write } = setUp(names);
  await Promise.all(names.map((name) => write(name, [unique('id')])));
  expect(
    valueOf(readFileSync(schema, 'utf8'))
      .models.map(({ name }: any) => name)
      .sort(),
  ).toEqual(names);
  expect(readdirSync(dir, { recursive: true })).toEqual(['models', SCHEMA]);
});

test('a second write changes nothing', async () => {
  const { write } = setUp();
  await write();
  expect(await write()).toEqual([]);
});

test('a link inside the project is followed and stays a link, and the file keeps its mode', async () => {
  const { dir, schema, write } = setUp();
  writeFileSync(join(dir, 'real.yml'), 'models:\n');
  chmodSync(join(dir, 'real.yml'), 0o640);
  symlinkSync('../real.yml', schema);
  await write();
  expect(readFileSync(join(dir, 'real.yml'), 'utf8')).toContain('unique');
  expect([lstatSync(schema).isSymbolicLink(), statSync(schema).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

test.each([
  ['a linked file', SCHEMA, 'old.yml'],
  ['a link to a file that does not exist yet', SCHEMA, 'new.yml'],
  ['a linked folder', 'tests', '.'],
])('%s outside the project is refused', async (_, link, target) => {
  const { dir, write } = setUp();
  // A sibling whose name starts with the project's.
  const outside = `${dir}-other`;
  mkdirSync(outside);
  writeFileSync(join(outside, 'old.yml'), 'models:\n');
  symlinkSync(join(outside, target), join(dir, link));

  await expect(write()).rejects.toMatchObject({ code: 'path-outside-project' });
  expect(readdirSync(outside)).toEqual(['old.yml']);
  expect(readFileSync(join(outside, 'old.yml'), 'utf8')).toBe('models:\n');
});

test('a test path above the project is refused', async () => {
  const { dir, project } = setUp();
  const proposals = [proposalFor(project, 'a', { tests: [singular] })];
  const writing = writeProposals({ project: { ...project, testPaths: ['../stray'] }, proposals });
  await expect(writing).rejects.toMatchObject({ code: 'path-outside-project' });
  expect(existsSync(join(dir, '../stray'))).toBe(false);
});
