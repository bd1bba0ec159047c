import { existsSync } from 'node:fs';
import { z } from 'zod';
import { SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { doubleQuoted, singleQuoted } from '../../sql/quoting.ts';
import type { WarehouseContext } from '../driver.ts';
import { placesFor, readSettings, text } from '../settings.ts';

export const IN_MEMORY = ':memory:';

const word = z.string().regex(/^\w+$/, 'must be one word');
const options = z.record(word, z.unknown());

const attachment = z.object({
  path: text,
  alias: text.nullish(),
  type: word.nullish(),
  secret: word.nullish(),
  options: options.nullish(),
});

const schema = z.object({
  path: text.default(IN_MEMORY),
  attach: z.array(attachment).default([]),
  extensions: z
    .array(z.union([z.string(), z.object({ name: z.string() }).transform(({ name }) => name)]))
    .default([]),
  settings: options.default({}),
  config_options: options.default({}),
  secrets: z.array(options).default([]),
});

export type DuckDbProfile = z.infer<typeof schema>;

export function readDuckDbProfile(target: Target): DuckDbProfile {
  const profile = readSettings(target, schema);
  const paths = [profile.path, ...profile.attach.map(({ path }) => path)];
  if (paths.some((path) => /^(md|motherduck):/i.test(path))) {
    throw new SignalForgeError(
      'adapter-unsupported',
      `The target ${code(target.name)} uses MotherDuck; only local DuckDB files are supported.`,
      { where: target.file },
    );
  }
  return profile;
}

/** A path such as `s3://…` or `ducklake:…` is DuckDB's to resolve. One letter is a drive. */
const hasScheme = (path: string): boolean => /^\w{2,}:/.test(path);

export function findDatabase(path: string, target: Target, context: WarehouseContext): string {
  if (hasScheme(path)) return path;
  const places = placesFor(path, target, context);
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new SignalForgeError(
    'warehouse-connection',
    `There is no DuckDB database at ${places.map(code).join(' or ')}.`,
    {
      where: target.file,
      fix: 'Run `dbt build` first, in the same job, or correct `path` in profiles.yml.',
    },
  );
}

function optionValue(value: unknown): string {
  if (typeof value === 'string') return singleQuoted(value);
  if (Array.isArray(value)) return `[${value.map(optionValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const pairs = Object.entries(value).map(([key, inner]) => [key, inner].map(optionValue));
  return `map {${pairs.map((pair) => pair.join(': ')).join(', ')}}`;
}

function optionList(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]) => `${key} ${optionValue(value)}`)
    .join(', ');
}

export function settingSql([name, value]: readonly [string, unknown]): string {
  return `set ${name} = ${optionValue(value)}`;
}

/** Always temporary: a persistent secret would be written to the home folder. */
export function secretSql(secret: Readonly<Record<string, unknown>>, index: number): string {
  const name = typeof secret.name === 'string' ? secret.name : `signalforge_${index}`;
  const values = optionList({ ...secret, name: null, persistent: null });
  return `create or replace temporary secret ${doubleQuoted(name)} (${values})`;
}

export function attachSql(
  attached: DuckDbProfile['attach'][number],
  findFile: (path: string) => string,
): string {
  const values = { type: attached.type, secret: attached.secret, ...attached.options };
  const isFile = /^(duckdb|sqlite)$/i.test(values.type ?? 'duckdb');
  const path = singleQuoted(isFile ? findFile(attached.path) : attached.path);
  const alias = attached.alias ? ` as ${doubleQuoted(attached.alias.replaceAll('"', ''))}` : '';
  return `attach if not exists ${path}${alias} (${optionList({ ...values, read_only: true })})`;
}
