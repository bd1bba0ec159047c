import { z } from 'zod';
import { recordOf, stringsOf } from '../../../core/values.ts';
import type { Assertion, Condition } from '../rules/rule.ts';

/** Reads text, and gives `message` where the reading is undefined. */
function reading<T>(read: (text: string) => T | undefined, message: string): z.ZodType<T> {
  return z.string().transform((text, context) => {
    const value = read(text.trim());
    if (value === undefined) context.addIssue({ code: 'custom', message });
    return value as T;
  });
}

function numberIn(text: string): number | undefined {
  const value = Number(text.replace(/\s*%$/, '').replaceAll('_', '') || NaN);
  return Number.isFinite(value) ? value : undefined;
}

export const name = reading((text) => text || undefined, 'must not be empty');
export const number = reading(numberIn, 'must be a number');
export const percent = number.refine(
  (value) => value >= 0 && value <= 100,
  'must be from 0 to 100',
);

export const tableName = name.refine((text) => !text.endsWith('.'), 'must end in a table’s name');

const ISO_DATE_OR_TIME = /^\d{4}-\d\d-\d\d(?:[T ]\d.*)?$|^\d\d:\d\d/;

/** The end of a range. Warehouses would each read `01/02/2024` or `1,500` their own way. */
export const limit = reading((text) => {
  const isNumber = numberIn(text) !== undefined && !text.endsWith('%');
  if (isNumber) return text.replaceAll('_', '');
  return ISO_DATE_OR_TIME.test(text) || /^\D+$/.test(text) ? text : undefined;
}, 'must be a number such as 1500.5, or a date such as 2024-01-31');

export const flag = reading((text) => {
  if (/^(true|yes|on)$/i.test(text)) return true;
  return /^(false|no|off)$/i.test(text) ? false : undefined;
}, 'must be true or false');

/** A key that is absent or has no value is an empty list. */
export function optionalList<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

/** Nulls are dropped: no rule on values is about them. */
export const values = z
  .array(z.string().nullable())
  .transform((items) => items.filter((item) => item !== null));

const DAY = 86_400;
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(mo|months?)$/, 30 * DAY],
  [/^(y|yrs?|years?)$/, 365 * DAY],
];

/** The seconds in "90 minutes", "1.5h" or "1 day 6 hours". */
export function secondsIn(text: string): number | undefined {
  const part = /(\d+(?:\.\d+)?)\s*([a-z]+)\s*/g;
  const lower = text.trim().toLowerCase();
  const total = [...lower.matchAll(part)]
    .map(
      ([, amount, unit = '']) => Number(amount) * (UNITS.find(([is]) => is.test(unit))?.[1] ?? NaN),
    )
    .reduce((sum, seconds) => sum + seconds, 0);
  return total > 0 && lower.replace(part, '') === '' ? total : undefined;
}

const ISO_DURATION = /^P([^T]*)(?:T(.+))?$/i;

/** The seconds in `PT6H` or `P1DT12H`, and in all that `secondsIn` reads. */
export function secondsInWindow(text: string): number | undefined {
  const [, days, time = ''] = ISO_DURATION.exec(text.trim()) ?? [];
  return secondsIn(days === undefined ? text : days.replace(/m/i, 'mo') + time);
}

export const duration = reading(secondsIn, 'must be a time such as "1 hour" or "2 days"');

/** An owner is a name, or a block with one. */
export function ownerIn(owner: unknown): string | null {
  const { name: named, team, username, email } = recordOf(owner);
  return [owner, named, team, username, email].flatMap(stringsOf).find(Boolean) ?? null;
}

export function unsupported(
  what: string,
  why = 'SignalForge cannot check this kind of rule.',
): Assertion {
  return { kind: 'unsupported', what, why };
}

export const every = (condition: Condition): Assertion => ({ kind: 'every-value', condition });
