import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadSqlParser } from '../../../../src/sql/parser.ts';
import { applyHunks, hunksBetween } from '../../../../src/stages/compare/sql/hunks.ts';
import { withRunValuesOf } from '../../../../src/stages/compare/sql/run-values.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';

const reader = { parser: await loadSqlParser(), dialect: dialectFor('duckdb') };

it('applying every hunk gives the later SQL, whatever its layout and comments', async () => {
  const token = fc.constantFrom(
    'select',
    'a',
    'b',
    ',',
    '(',
    ')',
    "'x y'",
    '1',
    'from',
    '+',
    '"Q"',
  );
  const gap = fc.constantFrom(' ', '\n', ' -- note\n', ' /* c */ ');
  const sql = fc
    .array(fc.tuple(token, gap), { maxLength: 14 })
    .map((parts) => parts.flat().join(''));
  const property = fc.property(sql, sql, (before, after) => {
    const applied = applyHunks(before, after, hunksBetween(before, after, reader));
    expect(hunksBetween(applied, after, reader)).toEqual([]);
  });
  await fc.assert(property, { seed: 13, numRuns: 300 });
});

describe('values that dbt writes for one run', () => {
  const at = (time: string) => Date.parse(`${time}Z`) / 1000;
  function aligned(
    old: string,
    now: string,
    started = ['2026-03-01T23:59:50', '2026-03-02T00:00:20'],
    written = '{{ run_started_at - b }}',
  ) {
    const base = {
      sql: `select ${old}`,
      jinja: '{{ run_started_at - a }}',
      invocation: { id: 'aaa-1', startedAt: at(started[0]!) },
    };
    const head = {
      sql: `select ${now}`,
      jinja: written,
      invocation: { id: 'bbb-2', startedAt: at(started[1]!) },
    };
    return withRunValuesOf(head, base, true, reader) === head.sql;
  }

  it.each([
    ["'2026-03-01 23:59:50.123456+00:00'", "'2026-03-02 00:00:20.654321+00:00'"],
    ["'2026-03-01'", "'2026-03-02'"],
    ["'2026-01-30'", "'2026-01-31'"],
    ['20260301235950', '20260302000020'],
    ["'run aaa-1'", "'run bbb-2'"],
  ])('%s and %s are no difference', (old, now) => {
    expect(aligned(old, now)).toBe(true);
  });

  it('takes any format where the Jinja was not edited', () => {
    expect(aligned("'235950'", "'000020'", undefined, '{{ run_started_at - a }}')).toBe(true);
    expect(aligned("'235950'", "'000020'")).toBe(false);
  });

  it('leaves a date that the author moved', () => {
    const sameDay = ['2026-03-02T10:00:30', '2026-03-02T10:00:00'];
    expect(aligned("'2026-01-31'", "'2026-01-30'", sameDay)).toBe(false);
    expect(aligned("'2026-01-31'", "'2026-01-01'")).toBe(false);
    expect(aligned("'2026-03-01'", "'2026-03-02'", undefined, "run_started_at, '2026-03-02'")).toBe(
      false,
    );
  });
});
