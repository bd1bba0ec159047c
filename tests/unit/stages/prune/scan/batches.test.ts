import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { QueryError } from '../../../../../src/core/errors.ts';
import { runFused } from '../../../../../src/stages/prune/scan/batches.ts';

test('a bad item costs only itself', async () => {
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.integer({ min: -5, max: 50 })), async (items) => {
      const outcomes = await runFused(items, async (batch) => {
        if (batch.some((item) => item < 0)) throw new QueryError('other', 'negative');
        return batch.map((item) => item * 2);
      });
      const seen = items.map((item) =>
        outcomes.get(item) instanceof QueryError ? 'failed' : outcomes.get(item),
      );
      expect(seen).toEqual(items.map((item) => (item < 0 ? 'failed' : item * 2)));
    }),
  );
});

test('a timeout is not retried in halves', async () => {
  let queries = 0;
  await runFused([1, 2, 3, 4], () => {
    queries += 1;
    return Promise.reject(new QueryError('timeout', 'slow'));
  });
  expect(queries).toBe(1);
});

test('no query has more columns than Postgres allows', async () => {
  const sizes: number[] = [];
  await runFused([...Array(3000).keys()], async (batch) => {
    sizes.push(batch.length);
    return batch;
  });
  expect(sizes).toEqual([750, 750, 750, 750]);
});
