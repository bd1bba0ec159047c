import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitBlocks, type Block } from '../../../../src/stages/report/markdown/blocks.ts';

const sized = (importance: Block['importance'], mark: string, length: number): Block => ({
  importance,
  text: mark.repeat(length),
});

test('sheds the least important first, and says that it did', () => {
  const blocks = [
    sized('always', 'a', 10),
    sized('problem', 'p', 100),
    sized('diff', 'd', 100),
    sized('dropped', 'x', 100),
  ];
  const marks = (limit: number) =>
    [...new Set(fitBlocks(blocks, limit, '!').replace(/\s/g, ''))].join('');
  expect([400, 300, 200, 50].map(marks)).toEqual(['apdx', 'apd!', 'ap!', 'a!']);
});

test('one huge diff does not take the small sections with it', () => {
  const blocks = [sized('diff', 'd', 5000), sized('diff', 'e', 10), sized('dropped', 'x', 10)];
  expect(fitBlocks(blocks, 1000, '!')).toBe(`${'e'.repeat(10)}\n\n${'x'.repeat(10)}\n\n!\n`);
});

test('the result fits in bytes, and holds only whole blocks in their order', async () => {
  const anyBlock = fc.record({
    importance: fc.constantFrom('problem', 'model', 'diff', 'dropped'),
    length: fc.integer({ min: 1, max: 300 }),
  });
  await fc.assert(
    fc.property(
      fc.array(anyBlock, { minLength: 1 }),
      fc.integer({ min: 10, max: 2000 }),
      (specs, limit) => {
        const blocks = specs.map(({ importance, length }, index) => ({
          importance,
          text: `${index}${'é'.repeat(length)}`,
        }));
        const result = fitBlocks(blocks, limit, '!');
        expect(Buffer.byteLength(result)).toBeLessThanOrEqual(limit);
        const kept = result
          .trim()
          .split('\n\n')
          .filter((text) => text !== '!');
        expect(kept).toEqual(blocks.map(({ text }) => text).filter((text) => kept.includes(text)));
      },
    ),
  );
});
