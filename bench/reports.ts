import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../src/core/types/report.ts';

/** The report of the last run in `dir`. One that did less would be fast for the wrong reason. */
export function wholeReport(dir: string): Report {
  const text = readFileSync(join(dir, '.signalforge', 'report.json'), 'utf8');
  const cutShort = /[^"]*(total_budget_seconds|test_timeout_seconds|took too long)[^"]*/.exec(text);
  if (cutShort) throw new Error(`A limit on time cut the review short: ${cutShort[0]}`);
  const report: Report = JSON.parse(text);
  if (report.patch_check?.status !== 'parsed') throw new Error('dbt did not check the patch');
  return report;
}

/** What the review says, without what differs from run to run. */
export function contentOf(report: Report): string {
  const ofRun = ['run_id', 'duration_seconds', 'usage'];
  return JSON.stringify(report, (key, value) => (ofRun.includes(key) ? undefined : value));
}
