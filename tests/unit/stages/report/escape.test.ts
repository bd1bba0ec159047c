import * as fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { fence, markdownText, terminalText } from '../../../../src/stages/report/escape.ts';
import { table } from '../../../../src/stages/report/markdown/elements.ts';

const markdown = new MarkdownIt({ html: true, linkify: true });
const tagsIn = (html: string) => [...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag);

const PIECES = [
  ...['`', '``', '```', '~~~', '|', '\\', '*', '**', '_', '~~', '#', '- ', '1. ', '> ', '$'],
  ...['<img src=x>', '</details>', '<!--', '[a](b)', '![a](b)', '&lt;', '\n', '\n\n', '\r', '    '],
  ...['@octocat', '#12', 'https://example.com', '::error::', '\u001b[31m', 'word', ' '],
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 12 })
  .map((parts) => parts.join(''));

test('any text renders as one paragraph with no markup but code', async () => {
  await fc.assert(
    fc.property(hostile, (text) => {
      const html = markdown.render(markdownText(text));
      expect(
        tagsIn(html)
          .filter((tag) => tag !== 'code')
          .join(),
      ).toMatch(/^p?$/);
      const prose = html.replace(/<code>.*?<\/code>/g, '');
      expect(prose).not.toMatch(/@octocat|#12|:\/\//);
    }),
    { numRuns: 1000 },
  );
});

test('any text stays inside its table cell', async () => {
  await fc.assert(
    fc.property(hostile, (text) => {
      const html = markdown.render(table(['a', 'b'], [[text, 'last']]));
      expect(
        tagsIn(html)
          .filter((tag) => tag !== 'code')
          .join(' '),
      ).toBe('table thead tr th th tbody tr td td');
      expect(html).toContain('<td>last</td>');
    }),
    { numRuns: 500 },
  );
});

test('no content closes its fence', async () => {
  await fc.assert(
    fc.property(hostile, (text) => {
      expect(tagsIn(markdown.render(`${fence(text, 'diff')}\n\nafter`))).toEqual([
        'pre',
        'code',
        'p',
      ]);
    }),
  );
});

test('ordinary sentences are left as they are', () => {
  const sentence = '`order_id` in `orders` is null in 3 of 1,200 rows (0.3%); see stg_orders.';
  expect(markdownText(sentence)).toBe(sentence);
});

test('the terminal gets no colours, cursor moves or reversed text', () => {
  expect(terminalText('a\u001b[2J\u001b]0;title\u0007b\r\u202ec\n')).toBe('abc\n');
});
