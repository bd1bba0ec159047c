/** A longer delay overflows Node's timers, which then fire at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A timeout that the user set, as a delay that a timer takes. */
export function timerMs(seconds: number): number {
  return Math.min(LONGEST_TIMER_MS, Math.ceil(seconds * 1000));
}

/** The wait that a reply's `Retry-After` asks for, as a number of seconds or as a date. */
export function retryAfterSeconds(headers: Headers | undefined): number | undefined {
  const value = headers?.get('retry-after')?.trim();
  if (!value) return undefined;
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
