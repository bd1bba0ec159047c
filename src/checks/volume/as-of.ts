import type { ExistingTest } from '../../core/types/project.ts';
import { PERIODS, type Period } from '../../core/types/volume.ts';
import { VOLUME_TEST } from './settings.ts';

const DAY_MS = 86_400_000;
const HEADING = new RegExp(`^-- ${VOLUME_TEST}: period (\\w+)`, 'm');

/** Stops the SQL's clock just after the period in which `day` begins, which is then the one judged. */
export function sqlAsOf(sql: string, period: Period, day: string | undefined): string {
  if (day === undefined) return sql;
  const daysLater = { hour: 0, day: 1, week: 7 }[period];
  const today = new Date(Date.parse(day) + daysLater * DAY_MS).toISOString().slice(0, 10);
  return sql
    .replace(/\bcurrent_date\b/g, `cast('${today}' as date)`)
    .replace(/\bcurrent_timestamp\b/g, `cast('${today} 01:00:00' as timestamp)`);
}

/** The period of a volume test that an earlier review wrote; undefined for any other test. */
export function writtenPeriod({ macro, rawCode }: ExistingTest): Period | undefined {
  const written = macro === null ? HEADING.exec(rawCode)?.[1] : undefined;
  return PERIODS.find((period) => period === written);
}

export function testsAsOf(
  tests: readonly ExistingTest[],
  day: string | undefined,
): readonly ExistingTest[] {
  return tests.map((test) => {
    const period = day === undefined ? undefined : writtenPeriod(test);
    if (period === undefined) return test;
    const compiledCode = test.compiledCode && sqlAsOf(test.compiledCode, period, day);
    return { ...test, rawCode: sqlAsOf(test.rawCode, period, day), compiledCode };
  });
}
