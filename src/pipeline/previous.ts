import { readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, SignalForgeError } from '../core/errors.ts';
import { decodeText } from '../core/text.ts';
import type { Host } from '../core/types/host.ts';
import type { Report } from '../core/types/report.ts';
import { code } from '../core/words.ts';
import { isMissingFile } from '../core/files.ts';
import { comparableReport, sincePrevious, type ComparableReport } from '../stages/report/index.ts';

/** Null where there is none, as on a schedule's first run. */
async function readPrevious(given: string, host: Host): Promise<ComparableReport | null> {
  const refuse = (why: string, cause?: unknown): SignalForgeError =>
    new SignalForgeError('usage', `The previous report, ${code(given)}, ${why}.`, {
      fix: `Name a copy of ${code('.signalforge/report.json')} from an earlier run.`,
      cause,
    });
  const path = resolve(host.cwd, given);
  let bytes: Uint8Array;
  try {
    bytes = await readFile((await stat(path)).isDirectory() ? join(path, 'report.json') : path);
  } catch (cause) {
    if (isMissingFile(cause)) return null;
    throw refuse(`cannot be read: ${messageOf(cause)}`, cause);
  }
  try {
    return comparableReport.parse(JSON.parse(decodeText(bytes, given, 'usage').text));
  } catch (cause) {
    throw refuse('is not a whole SignalForge report', cause);
  }
}

/** Reads the previous report now, since this run may write over it, and compares with it later. */
export async function comparerWithPrevious(
  given: string | undefined,
  host: Host,
): Promise<(report: Report) => Report> {
  if (given === undefined) return (report) => report;
  const previous = await readPrevious(given, host);
  const noted = (report: Report, note: string): Report => ({
    ...report,
    notes: [note, ...report.notes],
  });
  return (report) => {
    if (previous === null)
      return noted(
        report,
        `There is no previous report at ${code(given)}, so nothing is marked as new.`,
      );
    const compared = { ...report, since_previous: sincePrevious(report, previous) };
    const wasCutShort = previous.exit_tier === 1 || previous.exit_tier === 3;
    return wasCutShort
      ? noted(compared, 'The previous run was incomplete, so what is marked as new may be older.')
      : compared;
  };
}
