import { tagsIn } from '../../../core/jinja-text.ts';
import { mentions } from '../../../core/patterns.ts';
import type { Manifest } from '../../../core/types/project.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { hunksBetween, type Word } from './hunks.ts';
import type { SqlReader } from './template.ts';

type Invocation = Manifest['invocation'];

export interface Rendered {
  readonly sql: string;
  /** What it was rendered from. */
  readonly jinja: string;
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
  // A date moves by as many midnights as lie between the two runs, in UTC as dbt's clock is.
  const turns = Math.floor(head.startedAt / after.step) - Math.floor(base.startedAt / after.step);
  return moved === turns * after.step;
}

const READS_RUN = /run_started_at|invocation_id|modules\.datetime/;
const WRITES_NO_VALUE = /^(ref|source|config)\s*\(/;

const tagsOf = ({ jinja }: Rendered): string =>
  tagsIn(jinja)
    .map(({ body }) => body.replace(/\s+/g, ''))
    .filter((body) => !WRITES_NO_VALUE.test(body))
    .sort()
    .join();

/**
 * Gives the base's SQL the head's `run_started_at` and `invocation_id`, which dbt wrote into each
 * as literals. A literal that stands in the source is the author's own, and stays.
 */
export function withRunValuesOf(
  head: Rendered,
  base: Rendered,
  sameVariables: boolean,
  reader: SqlReader,
): string {
  const written = `${base.jinja}\n${head.jinja}`;
  if (!READS_RUN.test(written)) return base.sql;
  // The same Jinja can only have rendered another value because it ran at another time.
  const isSameJinja = sameVariables && tagsOf(base) === tagsOf(head);
  const isRendered = ({ text }: Word): boolean =>
    /^['\d]/.test(text) && !mentions(written, text.replaceAll("'", ''));
  const edits = hunksBetween(base.sql, head.sql, reader).flatMap(({ removed, added }) => {
    const unused = added.filter(isRendered);
    return removed.flatMap((old) => {
      const at = unused.findIndex(
        ({ text }) =>
          (isSameJinja && isRendered(old)) ||
          differByRun(old.text, text, base.invocation, head.invocation),
      );
      return at < 0 ? [] : unused.splice(at, 1).map(({ text }) => ({ ...old, text }));
    });
  });
  return splice(base.sql, edits);
}
