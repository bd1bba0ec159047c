import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { ROOT } from '../support/run.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const find = (...globs: string[]) => globSync(globs, { cwd: ROOT });
const tokensOf = (page: string) => new MarkdownIt({ html: true }).parse(read(page), {});

const PAGES = find('*.md', 'docs/**/*.md', 'examples/*/README.md');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string) =>
  tokensOf(page)
    .filter((_, at, all) => all[at - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

/** A page's relative links and images, as paths from the repository's root. */
const linksOf = (page: string) =>
  tokensOf(page)
    .flatMap((token) => token.children ?? [])
    .map((token) => String(token.attrGet('href') ?? token.attrGet('src') ?? ''))
    .filter((link) => link !== '' && !/^\w+:/.test(link))
    .map((link) => (link.startsWith('#') ? page + link : normalize(join(dirname(page), link))));

function opens(address: string): boolean {
  const [path = '', anchor] = address.split('#');
  return existsSync(join(ROOT, path)) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

it('tells an address that opens from one that does not', () => {
  const addresses = ['docs/errors.md#usage', 'docs/errors.md#usages', 'docs/error.md'];
  expect(addresses.map(opens)).toEqual([true, false, false]);
});

it.each(PAGES)('every link in %s opens', (page) => {
  expect(linksOf(page).filter((link) => !opens(link))).toEqual([]);
});

it('every page that the code names opens', () => {
  const files = find(
    '{src,scripts,bench}/**/*.ts',
    '{examples/workflows,.github,.github/*}/*.yml',
    '{action.yml,eslint.config.js}',
  );
  const named = files.flatMap((file) => read(file).match(/\bdocs\/[\w/-]+\.md(#[\w-]+)?/g) ?? []);
  expect(named).toContain('docs/errors.md');
  expect(named.filter((address) => !opens(address))).toEqual([]);
});

// Messages of earlier releases name these addresses. tests/e2e/release holds docs/errors.md#CODE.
it.each([
  ['docs/action.md', 'docs/reference/action.md'],
  ['docs/configuration.md', 'docs/reference/configuration.md'],
  ['docs/limits.md', 'docs/reference/limits.md'],
  ['docs/security.md', 'docs/concepts/security.md'],
])('%s leads to %s', (old, now) => {
  expect(linksOf(old)).toEqual([now]);
});

const MANUAL = find('docs/*/*.md', 'docs/errors.md');

it('the contents lead to every page', () => {
  const listed = linksOf('docs/README.md');
  expect(MANUAL.filter((page) => !listed.includes(normalize(page)))).toEqual([]);
});

it('every config key that a page names exists', () => {
  const { properties } = JSON.parse(read('schemas/signalforge.schema.json'));
  const key = new RegExp(`\`(${Object.keys(properties).join('|')})\\.(?!json)(\\w+)`, 'g');
  const named = ['README.md', ...MANUAL].flatMap((page) => [...read(page).matchAll(key)]);
  expect(named.length).toBeGreaterThan(20);
  const unknown = named.filter(([, block, name]) => !(name! in properties[block!].properties));
  expect(unknown.map(([text]) => text)).toEqual([]);
});
