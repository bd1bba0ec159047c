import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ProbedFault } from '../../../../../src/core/types/probe.ts';
import type { Basis, Candidate, TestSpec } from '../../../../../src/core/types/tests.ts';
import { chooseCover } from '../../../../../src/stages/prune/probe/index.ts';
import { custom, notNull } from '../../../../support/probe.ts';

const fault = (caughtBy: string[], more: Partial<ProbedFault> = {}) =>
  ({ caughtBy, worsens: [], caughtUpstreamBy: null, ...more }) as ProbedFault;
const candidate = (
  id: string,
  spec: TestSpec = notNull(id),
  basis: Basis = 'guess',
): Candidate => ({
  id,
  spec,
  basis,
  author: 'rules',
  rationale: '',
});

function cover(
  faults: ProbedFault[],
  candidates: Candidate[],
  existingIds: string[] = [],
  failingIds: string[] = [],
  warningIds: string[] = [],
  limits: { room?: number; accepted?: number } = {},
) {
  const probedIds = new Set(candidates.map(({ id }) => id).filter((id) => id !== 'unprobed'));
  const model = { columns: [], shape: null } as any;
  const found = chooseCover({
    model,
    result: { faults, probedIds, note: null },
    existingIds,
    candidates,
    failingIds,
    warningIds,
    ...limits,
  });
  const chosen = [...found.credits].filter(([, { outcome }]) => outcome === 'chosen');
  return { ...found, chosen: chosen.map(([id]) => id) };
}

test('credits existing and upstream tests first, and names them', () => {
  const faults = [
    fault(['old', 'a']),
    fault(['a'], { caughtUpstreamBy: 'theirs' }),
    fault(['b']),
    fault([]),
  ];
  const found = cover(
    faults,
    ['a', 'b', 'idle', 'unprobed'].map((id) => candidate(id)),
    ['old'],
  );
  expect(Object.fromEntries(found.credits)).toMatchObject({
    a: { outcome: 'redundant', by: 'old', alsoBy: ['theirs'] },
    b: { outcome: 'chosen' },
    idle: { outcome: 'caught-nothing' },
    unprobed: { outcome: 'not-probed' },
  });
  expect(found).toMatchObject({ caughtBefore: 2, caughtAfter: 3, blindSpots: [faults[3]] });
});

test('keeps the grain and declared rules though they catch nothing', () => {
  const given = [candidate('g', notNull('g'), 'grain'), candidate('d', notNull('d'), 'declared')];
  expect(cover([fault([])], given).chosen).toEqual(['g', 'd']);
});

test('with little room, keeps the grain and the tests that catch most, and leaves the rest as blind spots', () => {
  const faults = [fault(['few']), fault(['many']), fault(['many'])];
  const tests = [candidate('g', notNull('g'), 'grain'), candidate('few'), candidate('many')];
  const found = cover(faults, tests, [], [], [], { room: 2 });
  expect(found.chosen).toEqual(['g', 'many']);
  expect(found.credits.get('few')).toEqual({ outcome: 'outranked', more: 1 });
  expect(found.blindSpots).toEqual([faults[0]]);
  expect(cover(faults, tests, [], [], [], { room: -1 }).chosen).toEqual(['g']);
});

test('tests that were accepted before keep out all but a test for lost rows', () => {
  const tests = [{ ...candidate('rows'), guardsRows: true }, candidate('other')];
  const faults = [fault(['rows']), fault(['other'])];
  expect(cover(faults, tests, [], [], [], { room: 6, accepted: 6 }).chosen).toEqual(['rows']);
  expect(cover(faults, tests, [], [], [], { room: 6, accepted: 4 }).chosen).toHaveLength(2);
});

test('a test of one column shares the fate of the test of all columns', () => {
  const whole = candidate('whole');
  const tests = [whole, { ...candidate('part'), partOf: whole.spec }];
  const creditOfPart = (faults: ProbedFault[]) => cover(faults, tests).credits.get('part');
  expect(creditOfPart([fault(['whole'])])).toMatchObject({ outcome: 'redundant', by: 'whole' });
  expect(creditOfPart([fault([])])).toEqual({ outcome: 'caught-nothing' });
});

test('gives a tie to the built-in test on a key', () => {
  const candidates = [
    candidate('sql', custom('select 1')),
    candidate('name'),
    candidate('user_id'),
  ];
  expect(cover([fault(['sql', 'name', 'user_id'])], candidates).chosen).toEqual(['user_id']);
});

test('calls nothing a blind spot, or caught, that a failing test would notice', () => {
  const found = cover([fault([], { worsens: ['broken'] })], [], [], ['broken']);
  expect(found).toMatchObject({ caughtAfter: 0, blindSpots: [] });
});

test('catches all that can be caught with no test to spare, and then wants no more', async () => {
  const ids = [...'abcdefg'];
  await fc.assert(
    fc.property(fc.array(fc.subarray(ids), { maxLength: 12 }), (catchers) => {
      const faults = catchers.map((caughtBy) => fault(caughtBy));
      const candidates = ids.map((id) => candidate(id));
      const { chosen, caughtAfter } = cover(faults, candidates);
      expect(caughtAfter).toBe(catchers.filter(({ length }) => length > 0).length);
      const soleCatchers = catchers.map((some) => some.filter((id) => chosen.includes(id)).join());
      expect(soleCatchers).toEqual(expect.arrayContaining(chosen));
      const rest = candidates.filter(({ id }) => !chosen.includes(id));
      expect(cover(faults, rest, chosen).chosen).toEqual([]);
    }),
  );
});

test('a test that fails today makes nothing redundant', () => {
  const faults = [fault(['a'], { worsens: ['broken'] })];
  expect(cover(faults, [candidate('a')], [], ['broken']).chosen).toEqual(['a']);
});

test('a test that only warns stands in for another warning, and for nothing else', () => {
  const here = [fault(['old', 'a'])];
  const above = [fault(['a'], { caughtUpstreamBy: 'theirs', upstreamOnlyWarns: true })];
  for (const faults of [here, above]) {
    expect(cover(faults, [candidate('a')], ['old'], [], ['old']).chosen).toEqual(['a']);
    expect(cover(faults, [candidate('a')], ['old'], [], ['old', 'a']).chosen).toEqual([]);
  }
  expect(cover([fault(['a'])], [candidate('a')], [], [], ['a']).chosen).toEqual(['a']);
});
