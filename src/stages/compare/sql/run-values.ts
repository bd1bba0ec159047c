import type { Manifest } from '../../../core/types/project.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { hunksBetween } from './hunks.ts';
import type { SqlReader } from './template.ts';

type Invocation = Manifest['invocation'];

export interface Rendered {
  readonly sql: string;
  readonly invocation: Invocation;
}

const HOUR = 3600;
const DAY = 24 * HOUR;
/** Seconds in the last field of a time that is written with so many digits. */
const STEP: Readonly<Record<number, number>> = { 8: DAY, 10: HOUR };
/** Jinja can read the clock at any moment of a long build. */
const LONGEST_RUN = 3 * HOUR;

/** A literal's time in seconds, and how finely it is written. */
function timeOf(literal: string): { seconds: number; step: number } | null {
  const epoch = /^'?(1\d{9})(\d{3}|\.\d+)?'?$/.exec(literal);
  if (epoch) return { seconds: Number(epoch[1]), step: 1 };
  const fields = /(20\d\d)\D?(\d\d)\D?(\d\d)(?:\D?(\d\d))?(?:\D?(\d\d))?(?:\D?(\d\d))?/.exec(
    literal,
  );
  if (!fields) return null;
  const parts = fields.slice(1).filter((field) => field !== undefined);
  const [year = 0, month = 1, day = 1, ...clock] = parts.map(Number);
  const seconds = Date.UTC(year, month - 1, day, ...clock) / 1000;
  return { seconds, step: STEP[parts.join('').length] ?? 1 };
}

function differByRun(old: string, now: string, base: Invocation, head: Invocation): boolean {
  if (base.id && head.id && old.replaceAll(base.id, head.id) === now) return true;
  const [before, after] = [timeOf(old), timeOf(now)];
  const shape = (literal: string): string => literal.replace(/\.\d+/, '').replace(/\d/g, '0');
  if (!before || !after || shape(old) !== shape(now)) return false;
  if (base.startedAt === null || head.startedAt === null) return false;
  const moved = after.seconds - before.seconds;
  const between = head.startedAt - base.startedAt;
  if (after.step === 1) return Math.abs(moved - between) < LONGEST_RUN;
  // A date turns at some time zone's midnight, and only if time has passed that way.
  return Math.abs(moved - between) < after.step && Math.sign(moved) === Math.sign(between);
}

/**
 * Gives the base's SQL the head's `run_started_at` and `invocation_id`, which dbt wrote into each
 * as literals. `written` is the source of both: a literal found there is the author's own.
 */
export function withRunValuesOf(
  head: Rendered,
  base: Rendered,
  written: string,
  reader: SqlReader,
): string {
  if (!/run_started_at|invocation_id|modules\.datetime/.test(written)) return base.sql;
  const edits = hunksBetween(base.sql, head.sql, reader).flatMap(({ removed, added }) => {
    const unused = [...added];
    return removed.flatMap((old) => {
      const at = unused.findIndex(
        ({ text }) =>
          !written.includes(text.replaceAll("'", '')) &&
          differByRun(old.text, text, base.invocation, head.invocation),
      );
      return at < 0 ? [] : unused.splice(at, 1).map(({ text }) => ({ ...old, text }));
    });
  });
  return splice(base.sql, edits);
}
