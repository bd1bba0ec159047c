/** What the names of models and columns suggest, by the conventions of dbt projects. */

import { namedLikeAmount } from '../../../core/amounts.ts';
import { isSourceLabel } from '../../../core/source-labels.ts';

function singularWords(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/).map(singular));
}

const LAYERS = singularWords('stg staging int fct fact dim base raw src source mart rpt seed f d');
/** Endings that leave a model's subject as it was. */
const QUALIFIERS = singularWords(`
  enriched enhanced extended joined final clean cleaned deduped deduplicated base tmp renamed
  unioned current latest incremental view table dim fact`);
/** A model so named holds several rows for each thing. */
const REPEATS = singularWords(`
  history hist snapshot version scd scd2 cdc changelog hourly daily weekly monthly quarterly yearly
  by per timeline spine bridge mapping xref`);
const LINKS = singularWords('link bridge mapping map xref association assignment membership to');
const PARTS = singularWords(
  'row line item detail event log entry breakdown step day week month date',
);

const PERIODS: ReadonlyMap<string, string> = new Map(
  Object.entries({ daily: 'day', spine: 'day', weekly: 'week', monthly: 'month' }),
);

const KEY_ENDINGS = singularWords('id key uuid guid sk pk hk');
const OWN_KEYS = new Set([
  'id',
  'uuid',
  'pk',
  'sk',
  'surrogate_key',
  'unique_key',
  'primary_key',
  'row_id',
  'unique_id',
]);
const VERSION_COLUMN =
  /(valid|effective)_(from|to|start|end|until)|^_fivetran_(start|active)$|^snapshot_|^as_of|^is_(current|latest|most_recent)/i;

const LINE_NUMBER = /^(\w+_)?(index|line_(item_)?(number|num|no)|sequence(_number)?|seq)$/i;
const SLOT = /^(start_time(_utc)?|day_of_week|weekday)$/i;
/** A table with more than these besides its keys describes a thing of its own. */
const MOST_LINK_ATTRIBUTES = 3;

/** In a column's description. */
export const FOREIGN_KEY = /\bforeign key\b|\bFK\b/i;

function singular(word: string): string {
  if (word === 'people') return 'person';
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`;
  // Both sides of a comparison pass through here, so `status` and `statuses` need only agree.
  return word.replace(/(?<=s|x|ch|sh)es?$|(?<![su])s$/, '');
}

export function wordsOf(name: string): readonly string[] {
  const spaced = name.replaceAll(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
  return spaced
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .map(singular);
}

/** `stg_shop__order_items_v2` is about `shop order item`; `orders_with_tax` is about `order`. */
export function subjectOf(modelName: string): readonly string[] {
  const all = wordsOf(modelName);
  const words = all.includes('with') ? all.slice(0, all.indexOf('with')) : all;
  const start = words.findIndex((word) => !LAYERS.has(word));
  const end = words.findLastIndex((word) => !QUALIFIERS.has(word) && !/^v\d+$/.test(word));
  return start < 0 ? [] : words.slice(start, end + 1);
}

/** The subject without the source system that `stg_stripe__charges` names first. */
export function thingOf(modelName: string): readonly string[] {
  const thing = subjectOf(modelName.split('__').at(-1) ?? '');
  return thing.length > 0 ? thing : subjectOf(modelName);
}

/** Whether the model is plainly a list of what the key identifies: `fct_orders`, not `similar_orders`. */
export function isNamedAfter(modelName: string, column: string): boolean {
  const isCombined = wordsOf(modelName).some((word) => word === 'with' || word === 'joined');
  return !isCombined && thingOf(modelName).join() === entityOf(column).join();
}

/** Such as `id` or `surrogate_key`: a key that does not say of what. */
export function isBareKey(column: string): boolean {
  return OWN_KEYS.has(column.toLowerCase());
}

export function looksLikeKey(column: string): boolean {
  return KEY_ENDINGS.has(wordsOf(column).at(-1) ?? '') && !/s$/i.test(column);
}

/** What a key identifies: `order item` for `order_item_id`. Empty for any other column. */
export function entityOf(column: string): readonly string[] {
  return looksLikeKey(column) ? wordsOf(column).slice(0, -1) : [];
}

export function endsWith(words: readonly string[], ending: readonly string[]): boolean {
  return ending.length > 0 && words.slice(-ending.length).join() === ending.join();
}

/** Such as `stg_orders_tmp`: a step on the way to another model, and nobody's interface. */
export function isScratch(modelName: string): boolean {
  return /^te?mp_|_te?mp$/i.test(modelName);
}

export function isIntermediate(modelName: string): boolean {
  return /^int(ermediate)?_/i.test(modelName);
}

function suggestsRepeats(modelName: string): boolean {
  return wordsOf(modelName).some((word) => REPEATS.has(word));
}

/** Such as `order_lines`: several rows for each order. */
export function suggestsParts(modelName: string): boolean {
  return suggestsRepeats(modelName) || wordsOf(modelName).some((word) => PARTS.has(word));
}

export function keepsVersions(modelName: string, columns: readonly string[]): boolean {
  // A schedule has a row for each of its slots, all under one id.
  const hasSlots = thingOf(modelName).at(-1) === 'schedule' && columns.some((c) => SLOT.test(c));
  return (
    hasSlots || suggestsRepeats(modelName) || columns.some((column) => VERSION_COLUMN.test(column))
  );
}

/**
 * The columns whose names say that they identify the model's own rows, the most specific first.
 * `tag_id` is not one in `product_tags` if that has a `product_id` too.
 */
export function ownKeysByName(modelName: string, columns: readonly string[]): readonly string[] {
  const subject = subjectOf(modelName);
  const otherThings = new Set(columns.flatMap((column) => wordsOf(column).slice(0, 1)));
  for (const column of columns) for (const word of entityOf(column)) otherThings.add(word);
  const namesSubject = (column: string): boolean => {
    const entity = entityOf(column);
    const modifiers = subject.slice(0, subject.length - entity.length);
    const namesAnother = (word: string): boolean =>
      otherThings.has(word) || columns.some((other) => other !== column && isKeyFor(word, other));
    return endsWith(subject, entity) && !modifiers.some(namesAnother);
  };
  return [
    ...columns.filter(isBareKey).sort((a, b) => a.length - b.length),
    ...columns.filter(namesSubject).sort((a, b) => entityOf(b).length - entityOf(a).length),
  ];
}

/** As `professor_id` is for `professor`, and for `prof`. */
function isKeyFor(word: string, column: string): boolean {
  const entity = entityOf(column).at(-1) ?? '';
  return entity === word || (word.length >= 3 && entity.startsWith(word));
}

/** The two keys of a table that does little but link them, as `product_tags` does. */
export function linkKey(modelName: string, columns: readonly string[]): readonly string[] | null {
  const words = thingOf(modelName).filter((word) => !LINKS.has(word));
  const keys = words.flatMap((word) => columns.find((column) => isKeyFor(word, column)) ?? []);
  const others = columns.filter(
    (column) => !keys.includes(column) && !column.startsWith('_') && !isSourceLabel(column),
  );
  const isPair = words.length === 2 && new Set(keys).size === 2;
  const isBare = others.length <= MOST_LINK_ATTRIBUTES && !others.some(looksLikeKey);
  return isPair && isBare && !columns.some((name) => VERSION_COLUMN.test(name)) ? keys : null;
}

/** The header's key and the line's number, in a table such as `invoice_lines` or `order_discounts`. */
export function lineKey(modelName: string, columns: readonly string[]): readonly string[] | null {
  const words = thingOf(modelName);
  const headerKey = columns.find((column) =>
    words.some((_word, at) => endsWith(words.slice(0, at), entityOf(column))),
  );
  const number = columns.find((column) => LINE_NUMBER.test(column));
  return headerKey && number ? [headerKey, number] : null;
}

export function withoutSourceLabels(columns: readonly string[]): readonly string[] {
  return columns.filter((column) => !isSourceLabel(column));
}

/** A table of consecutive dates, perhaps with a run of them for each account. */
export function isSpine(modelName: string): boolean {
  return /(^|_)(spine|calendar|dim_dates?|all_days|util_days)$/i.test(modelName);
}

/** The day column of a calendar. One with an `account_id` has a run of days for each account. */
export function calendarKey(modelName: string, columns: readonly string[]): string | null {
  const isCalendar = /(^|_)((time|date)_spine|calendar|dim_dates?)$/i.test(modelName);
  const day = columns.find((column) => /^(date_day|calendar_date|date)$/i.test(column));
  const isPerThing = columns.some((column) => entityOf(column).some((word) => !PARTS.has(word)));
  return isCalendar && !isPerThing ? (day ?? null) : null;
}

/** The period and the thing of a model such as `shop_daily` or `monthly_revenue`, if it names both or has no thing. */
export function periodKey(modelName: string, columns: readonly string[]): readonly string[] {
  const words = thingOf(modelName);
  const unit = words.flatMap((word) => PERIODS.get(word) ?? [])[0];
  const spellings = new RegExp(
    `^(date_${unit}|${unit}|${unit}_(date|start)|calendar_date|date)$`,
    'i',
  );
  const period = unit && columns.find((column) => spellings.test(column));
  if (!period) return [];
  const keys = columns.filter((column) => looksLikeKey(column) && !isBareKey(column));
  const named = keys.filter((column) => words.includes(entityOf(column).at(-1) ?? ''));
  const things = named.length > 0 ? named.slice(0, 1) : keys;
  return things.length > 1 ? [] : [period, ...things, ...columns.filter(isSourceLabel)];
}

export function looksLikeMeasure(column: string): boolean {
  return namedLikeAmount(column) && !looksLikeKey(column);
}
