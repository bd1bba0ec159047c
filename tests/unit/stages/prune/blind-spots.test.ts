import { expect, test } from 'vitest';
import type { ProbedFault } from '../../../../src/core/types/probe.ts';
import { blindSpotSentences } from '../../../../src/stages/prune/verdicts/blind-spots.ts';

const SOURCE = 'with Paid as (select * from orders) select * from paid';

function fault(kind: string, harm: ProbedFault['harm'], cte: string | null = null): ProbedFault {
  const words = { condition: `if ${kind} struck`, effect: `${harm} would suffer` };
  const uncaught = { caughtBy: [], worsens: [], caughtUpstreamBy: null };
  return { id: kind, kind, harm, cte, effectWithoutCounts: '', ...words, ...uncaught };
}

test.each([
  ['a join that loses rows', fault('join-swapped', 'rows', 'paid')],
  ['a key whose absence loses rows', fault('null-key', 'rows')],
  ['a total that counts rows twice', fault('duplicated-rows', 'values')],
])('lists %s', (_what, spot) => {
  expect(blindSpotSentences([spot], SOURCE)).toEqual([
    `If ${spot.kind} struck, ${spot.effect} and no test would fail.`,
  ]);
});

test.each([
  ['rows that never arrived', fault('lost-rows', 'rows')],
  ['a changed input that is merely passed on', fault('new-category', 'values')],
  ['a lookup that finds nothing', fault('orphaned-key', 'values')],
  ['a formula that only its copy could check', fault('comparison-changed', 'values')],
  ['a day that nobody would make a month', fault('date-coarsened', 'rows')],
  ['an emptied table', fault('comparison-changed', 'emptied')],
  ['SQL that a macro wrote', fault('filter-dropped', 'rows', 'rawdata')],
])('leaves out %s', (_what, spot) => {
  expect(blindSpotSentences([spot], SOURCE)).toEqual([]);
});

test('lists only the worst of faults that are alike', () => {
  const kinds = ['null-key', 'orphaned-key', 'filter-dropped', 'null-key', 'comparison-changed'];
  const faults = kinds.map((kind) => ({
    ...fault(kind, 'rows'),
    effectWithoutCounts: kind === 'filter-dropped' ? 'rows would appear' : 'rows would vanish',
  }));
  expect(blindSpotSentences(faults, SOURCE)).toEqual([
    expect.stringContaining('null-key'),
    expect.stringContaining('filter-dropped'),
  ]);
});
