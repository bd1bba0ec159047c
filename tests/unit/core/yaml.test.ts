import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkColumnCount, LIMITS } from '../../../src/core/limits.ts';
import { formatNumber } from '../../../src/core/words.ts';
import { parseYaml } from '../../../src/core/yaml.ts';
import { ROOT } from '../../support/run.ts';
import { refusal } from '../dbt/support.ts';

const parse = (text: string) => parseYaml(text, { file: 'f.yml', code: 'schema-file-invalid' });

describe('values, as PyYAML reads them', () => {
  it.each([
    ['no', false],
    ['On', true],
    ['y', 'y'],
    ['N', 'N'],
    ['01', 1],
    ['010', 8],
    ['09', '09'],
    ['1_000', 1000],
    ['1e3', '1e3'],
    ['1.0e+3', 1000],
    ['.', '.'],
    ['12:30', 750],
    ['2024-01-31', '2024-01-31'],
    ['~', null],
    ['“curly”', '“curly”'],
    ['"x"# comment', 'x'],
  ])('%s', (written, value) => {
    expect(parse(`a: ${written}`).value).toEqual({ a: value });
  });

  it('resolves merge keys, with the local key winning', () => {
    const { value } = parse('a: &a {x: 1, z: 1}\nb: &b {w: 2}\nc:\n  z: 3\n  <<: [*a, *b]');
    expect(value).toMatchObject({ c: { x: 1, w: 2, z: 3 } });
  });

  it('lets the last of two equal keys win', () => {
    expect(parse('a: 1\na: 2').value).toEqual({ a: 2 });
  });

  it('takes one anchor used hundreds of times', () => {
    const { value } = parse(`a: &a [not_null]\nb:\n${'- *a\n'.repeat(500)}`);
    expect((value as any).b).toHaveLength(500);
  });

  it('takes a lone carriage return as a line end', () => {
    expect(parse('a: 1\rb: 2\r').value).toEqual({ a: 1, b: 2 });
  });
});

describe('strings and flow lists that go on at any indentation', () => {
  const text = [
    'models:',
    '  - description: "one',
    '    two',
    'three"',
    '    note: >',
    '      "not a string',
    '      key: [nor a list',
    '    values: [',
    "    'a]', it's, # comment]",
    ']',
    '    name: orders',
  ].join('\n');

  it('have the values that dbt gives them', () => {
    expect((parse(text).value as any).models).toEqual([
      {
        description: 'one two three',
        note: '"not a string key: [nor a list\n',
        values: ['a]', "it's"],
        name: 'orders',
      },
    ]);
  });

  it('leave ranges and lines pointing into the original text', () => {
    const { document, lineOf } = parse(text);
    const source = (key: string) => {
      const [start, end] = (document.getIn(['models', 0, key], true) as any).range;
      return text.slice(start, end);
    };
    expect(source('description')).toBe('"one\n    two\nthree"');
    expect(source('name')).toBe('orders');
    expect(lineOf(['models', 0, 'name'])).toBe(11);
  });
});

it('finds the line of a key, through aliases, or of the nearest key above', () => {
  const { lineOf } = parse('# top\na: &a\n  b: 1\nc: *a\nd:\n  - x\n  - z');
  expect(
    [
      ['c', 'b'],
      ['d', 1],
      ['c', 'absent'],
    ].map(lineOf),
  ).toEqual([3, 7, 4]);
});

it.each([
  ['a:\n\t- 1', 'f.yml:2', 'tab'],
  ['a: 1\nb: c: d', 'f.yml:2', 'needs quotes'],
  ['a: 1\n---\nb: 2', 'f.yml:2', 'second document'],
  ['a: &a [*a]', 'f.yml:1', 'contains it'],
  ['a: 1\nb: *hunter2', 'f.yml:2', 'no anchor'],
  ['a:\u00a0hunter2\nb: 1', 'f.yml:1', 'no-break space'],
  ['a:hunter2\nb: 1', 'f.yml:1', 'space after the colon'],
  ['a: |hunter2', 'f.yml:1', 'block scalar'],
])('refuses %j with its line, and never quotes the text', async (text, where, words) => {
  const error = await refusal(() => parse(text));
  expect(error).toMatchObject({ code: 'schema-file-invalid', where });
  expect(error.message).toContain(words);
  expect(error.message).not.toContain('hunter2');
});

describe('limits', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  const multiplying = Array.from(
    { length: 30 },
    (_, i) => `k${i}: &k${i} [${i === 0 ? 'x' : `*k${i - 1}, *k${i - 1}`}]`,
  ).join('\n');

  it.each([
    ['size', `# ${'x'.repeat(LIMITS.yamlBytes)}`, 'the limit is'],
    ['nesting', nested(LIMITS.yamlDepth + 2), '100 levels'],
    ['nesting past the parser’s stack', nested(10_000), '100 levels'],
    [
      'nesting through aliases',
      `a: &a ${nested(60)}\nb: ${'['.repeat(60)}*a${']'.repeat(60)}`,
      '100 levels',
    ],
    ['alias expansion', multiplying, '1,000,000 values'],
    ['the number of aliases', `a: &a 1\nb:\n${'- *a\n'.repeat(LIMITS.yamlAliases + 1)}`, '10,000'],
  ])('refuses a file past the limit on %s', async (_name, text, words) => {
    const error = await refusal(() => parse(text));
    expect(error.code).toBe('input-too-large');
    expect(error.message).toContain(words);
  });

  it('takes input that is at a limit', async () => {
    expect(parse(nested(LIMITS.yamlDepth)).value).toHaveLength(1);
    checkColumnCount(LIMITS.columns, 'model.shop.wide');
    const error = await refusal(() => checkColumnCount(LIMITS.columns + 1, 'model.shop.wide'));
    expect(error.message).toBe('model.shop.wide has 10,001 columns; the limit is 10,000.');
  });

  it('are all in docs/reference/limits.md', () => {
    const page = readFileSync(join(ROOT, 'docs/reference/limits.md'), 'utf8');
    for (const limit of Object.values(LIMITS)) expect(page).toContain(`| ${formatNumber(limit)} `);
  });
});
