import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Document, isCollection, visit } from 'yaml';
import { decodeText, encodeText } from '../../../../src/core/text.ts';
import { planChanges } from '../../../../src/stages/patch/index.ts';
import {
  accepted,
  doc,
  keepsEveryByte,
  projectOf,
  proposalFor,
  unique,
  valueOf,
} from './support.ts';

const testsOf = (column: any): unknown[] => column.tests ?? column.data_tests ?? [];

function endsInOpenColumn(yaml: string): boolean {
  const lastColumns = (text: string) => JSON.stringify(valueOf(text).models.at(-1).columns);
  return !/[\r\n]$/.test(yaml) && lastColumns(yaml) !== lastColumns(`${yaml}\n`);
}

/** Adds tests and descriptions to every model of a file, and checks the result against its own sum. */
async function expectOnlyAdditions(bytes: Uint8Array, text: string, values: string[]) {
  const expected = JSON.parse(JSON.stringify(valueOf(decodeText(bytes, '').text)));
  const project = projectOf(expected.models.map((model: any) => model.name));
  // Of a versioned model, the last version is under review.
  const entryOf = (model: any) => model.versions?.at(-1) ?? model;
  const describedIn = (model: any) => (model.versions?.length > 1 ? entryOf(model) : model);
  const lastColumn = (model: any) => entryOf(model).columns?.findLast((one: any) => one.name);
  const proposals = expected.models.map((model: any) => {
    const last = lastColumn(model)?.name;
    const proposal = proposalFor(project, model.name, {
      tests: [unique('sf_new'), ...(last ? [accepted(last, values)] : [])],
      docs: [doc('sf_new', text), ...(describedIn(model).description ? [] : [doc(null, text)])],
    });
    return {
      ...proposal,
      node: { ...proposal.node, version: entryOf(model).v?.toString() ?? null },
    };
  });
  const plan = await planChanges({ project, proposals, read: async () => bytes });
  expect([...plan.perModel.values()].flatMap(({ error, notes }) => error ?? notes)).toEqual([]);

  const after = plan.changes[0]!.after!;
  expect(keepsEveryByte(bytes, after)).toBe(true);
  const actual = valueOf(decodeText(after, '').text);
  for (const model of expected.models) {
    const last = lastColumn(model);
    const added = { accepted_values: { arguments: { values } } };
    if (last) last.tests = [...testsOf(last), added];
    describedIn(model).description ||= text;
    // A new column goes above a block of text that would gain a line break from it.
    const isOpen = model === expected.models.at(-1) && endsInOpenColumn(decodeText(bytes, '').text);
    const columns = entryOf(model).columns ?? [];
    const fresh = { name: 'sf_new', description: text, tests: ['unique'] };
    entryOf(model).columns = columns.toSpliced(columns.length - Number(isOpen), 0, fresh);
  }
  const oneTestsKey = (value: unknown) =>
    JSON.parse(JSON.stringify(value).replaceAll('"data_tests":', '"tests":'));
  expect(oneTestsKey(actual)).toEqual(oneTestsKey(expected));
}

const word = fc.constantFrom(
  'no',
  'on',
  '01',
  'a: b',
  '#x',
  '- y',
  'it’s',
  '"q"',
  "'",
  '\\',
  '😀',
  'é',
  '\n',
  '\u0085',
  '\u2028',
  '[',
  '}',
  ',',
  '*',
  'plain',
  ' ',
);
const text = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => `x${words.join('')}y`);
const value = fc.array(word, { maxLength: 2 }).map((words) => words.join(''));

const column = fc.record(
  {
    description: fc.constantFrom('Plain.', 'Two\nlines\n', 'long '.repeat(30).trim(), 'kept\n\n'),
    tests: fc.option(fc.subarray<unknown>(['unique', 'not_null', { custom: { a: [1] } }])),
    meta: fc.constant({ owner: 'a' }),
  },
  { requiredKeys: [] },
);
const model = fc.record(
  {
    description: fc.constantFrom('Text.', '', null),
    columns: fc.option(fc.array(column, { maxLength: 3 })),
  },
  { requiredKeys: [] },
);

const layout = fc.record({
  models: fc.array(model, { minLength: 1, maxLength: 3 }),
  indent: fc.constantFrom(2, 3, 4),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 40, 80),
  // One choice for each node in turn.
  quirks: fc.array(fc.constantFrom('', '', '', '', 'flow', 'above', 'beside', 'gap'), {
    minLength: 11,
    maxLength: 11,
  }),
  lineBreak: fc.constantFrom('\n', '\r\n', '\r'),
  finalNewline: fc.boolean(),
  encoding: fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be'),
  bom: fc.boolean(),
});

test('on generated layouts, additions keep every byte and read as intended', async () => {
  await fc.assert(
    fc.asyncProperty(
      layout,
      text,
      fc.array(value, { minLength: 1, maxLength: 3 }),
      async (given, description, values) => {
        const models = given.models.map((one, index) => ({
          name: `m${index}`,
          ...one,
          ...(one.columns && {
            columns: one.columns.map((each, at) => ({ name: `c${at}`, ...each })),
          }),
        }));
        const document = new Document({ version: 2, models }, { aliasDuplicateObjects: false });
        let turn = 0;
        visit(document, {
          Value(key, node, path) {
            const quirk = given.quirks[turn++ % given.quirks.length];
            const isInFlow = path.some((parent) => isCollection(parent) && parent.flow);
            if (key === 'key' || key === null || isInFlow || node.toJSON() === null) return;
            if (quirk === 'flow' && isCollection(node)) node.flow = true;
            if (quirk === 'above' && key !== 'value') node.commentBefore = ' above';
            if (quirk === 'beside' && !isCollection(node)) node.comment = ' beside';
            if (quirk === 'gap' && key !== 'value') node.spaceBefore = true;
          },
        });
        const written = document.toString({ ...given, nullStr: '' });
        const ending = given.finalNewline ? written : written.trimEnd();
        const bytes = encodeText(ending.replaceAll('\n', given.lineBreak), given);
        await expectOnlyAdditions(bytes, description, values);
      },
    ),
    { numRuns: Number(process.env.SIGNALFORGE_RUNS ?? 120) },
  );
});

const corpus = process.env.SIGNALFORGE_CORPUS;

test.skipIf(!corpus)(
  'every model of every corpus file takes a test and a description',
  async () => {
    const folder = join(corpus!, 'schema-yml');
    const files = readdirSync(folder);
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      const bytes = readFileSync(join(folder, file));
      await expectOnlyAdditions(bytes, 'Added: yes.', ['no', 'x']);
    }
  },
);
