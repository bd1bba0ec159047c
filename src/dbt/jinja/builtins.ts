import { createHash } from 'node:crypto';
import { parseJson } from '../../core/json.ts';
import type { Env } from '../../core/types/host.ts';
import { isRecord, own, recordOf, type Fields } from '../../core/values.ts';
import { code } from '../../core/words.ts';
import { parseYaml } from '../../core/yaml.ts';

/** dbt had the variable from `--vars`, and we do not. */
export class MissingVariable extends Error {}

export interface JinjaContext {
  readonly env: Env;
  /** dbt's `--vars`. */
  readonly vars?: Fields | undefined;
  /** Known in dbt_project.yml, and not in a profile. */
  readonly target?: Fields | undefined;
}

/** Takes positional arguments and keywords. A filter's or method's subject is the first argument. */
export type Builtin = (args: readonly unknown[], keywords: Fields) => unknown;

export function truthy(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isRecord(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/** Python's `str()`. */
export function str(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === undefined) return '';
  return value === null ? 'None' : JSON.stringify(value);
}

function numberIn(value: unknown): number | null {
  const number = typeof value === 'boolean' ? Number(value) : Number(str(value).trim() || NaN);
  return Number.isFinite(number) ? number : null;
}

function booleanIn(value: unknown): boolean | null {
  const word = str(value).trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : null;
}

function fromJson(value: unknown, fallback: unknown): unknown {
  const parsed = parseJson(str(value));
  return parsed === undefined ? fallback : parsed;
}

function fromYaml(value: unknown, fallback: unknown): unknown {
  try {
    return parseYaml(str(value), { file: 'fromyaml', code: 'profile-invalid' }).value;
  } catch {
    return fallback;
  }
}

function fail(problem: string): never {
  throw new Error(problem);
}

export function functionsFor({ env, vars = {} }: JinjaContext): Readonly<Record<string, Builtin>> {
  return {
    env_var([name, fallback], keywords) {
      const value = [own(env, str(name)), fallback, keywords.default].find((v) => v !== undefined);
      if (value !== undefined) return value;
      return fail(`the environment variable ${code(str(name))} is not set`);
    },
    var([name, fallback], keywords) {
      const value = [own(vars, str(name)), fallback, keywords.default].find((v) => v !== undefined);
      if (value !== undefined) return value;
      throw new MissingVariable(
        `${code(`var('${str(name)}')`)} has no default, and is not in --vars`,
      );
    },
    fromyaml: ([text, fallback = null]) => fromYaml(text, fallback),
    local_md5: ([text]) => createHash('md5').update(str(text)).digest('hex'),
    fromjson: ([text, fallback = null]) => fromJson(text, fallback),
    tojson: ([value]) => JSON.stringify(value),
  };
}

const lower: Builtin = ([text]) => str(text).toLowerCase();
const upper: Builtin = ([text]) => str(text).toUpperCase();
const replace: Builtin = ([text, from, to]) => str(text).replaceAll(str(from), () => str(to));
const orDefault: Builtin = ([value, fallback = '', whenFalsy], { boolean }) =>
  value === undefined || (truthy(whenFalsy ?? boolean) && !truthy(value)) ? fallback : value;

const strip =
  (side: 'start' | 'end' | 'both'): Builtin =>
  ([text, characters]) => {
    const letters = [...str(text)];
    const kept = (letter: string): boolean =>
      characters === undefined ? letter.trim() !== '' : !str(characters).includes(letter);
    const start = side === 'end' ? 0 : letters.findIndex(kept);
    const end = side === 'start' ? letters.length : letters.findLastIndex(kept) + 1;
    return start < 0 ? '' : letters.slice(start, end).join('');
  };

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [...str(value)]);

export const FILTERS: Readonly<Record<string, Builtin>> = {
  as_text: ([value]) => str(value),
  as_number: ([value]) => numberIn(value) ?? fail(`${code('as_number')} was not given a number`),
  as_bool: ([value]) =>
    booleanIn(value) ?? fail(`${code('as_bool')} was given neither true nor false`),
  as_native: ([value]) => booleanIn(value) ?? fromJson(value, value),
  int: ([value, fallback], keywords) =>
    Math.trunc(numberIn(value) ?? Number(fallback ?? keywords.default ?? 0)),
  float: ([value, fallback], keywords) => numberIn(value) ?? fallback ?? keywords.default ?? 0,
  string: ([value]) => str(value),
  default: orDefault,
  d: orDefault,
  lower,
  upper,
  replace,
  trim: strip('both'),
  capitalize: ([text]) => str(text).charAt(0).toUpperCase() + str(text).slice(1).toLowerCase(),
  urlencode: ([text]) => encodeURIComponent(str(text)).replaceAll('%2F', '/'),
  join: ([items, separator]) => itemsOf(items).map(str).join(str(separator)),
  first: ([items]) => itemsOf(items)[0],
  last: ([items]) => itemsOf(items).at(-1),
  length: ([items]) => itemsOf(items).length,
  list: ([items]) => itemsOf(items),
  safe: ([value]) => value,
  title: ([text]) =>
    str(text)
      .toLowerCase()
      .replace(/(?<=^|[-\s({[<])\p{L}/gu, (c) => c.toUpperCase()),
  abs: ([value]) => Math.abs(Number(value)),
  min: ([items]) => Math.min(...itemsOf(items).map(Number)),
  max: ([items]) => Math.max(...itemsOf(items).map(Number)),
  tojson: ([value]) => JSON.stringify(value),
};

export const METHODS: Readonly<Record<string, Builtin>> = {
  lower,
  upper,
  replace,
  strip: strip('both'),
  lstrip: strip('start'),
  rstrip: strip('end'),
  split: ([text, separator]) =>
    separator === undefined ? str(text).trim().split(/\s+/) : str(text).split(str(separator)),
  slice: ([whole, start, end]) =>
    (Array.isArray(whole) ? whole : str(whole)).slice(Number(start), numberIn(end) ?? undefined),
  startswith: ([text, start]) => str(text).startsWith(str(start)),
  endswith: ([text, end]) => str(text).endsWith(str(end)),
  join: ([separator, items]) => itemsOf(items).map(str).join(str(separator)),
  get: ([fields, key, fallback = null]) => own(recordOf(fields), str(key)) ?? fallback,
  format([text, ...values]) {
    return str(text).replace(/\{(\d*)\}/g, (_, index) =>
      str(index ? values[Number(index)] : values.shift()),
    );
  },
};

export const TESTS: Readonly<Record<string, Builtin>> = {
  defined: ([value]) => value !== undefined,
  undefined: ([value]) => value === undefined,
  none: ([value]) => value === null,
  string: ([value]) => typeof value === 'string',
  number: ([value]) => typeof value === 'number',
};
