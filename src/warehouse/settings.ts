import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { messageOf, SignalForgeError } from '../core/errors.ts';
import type { Target } from '../core/types/project.ts';
import { code } from '../core/words.ts';
import type { WarehouseContext } from './driver.ts';

/** YAML reads a password of digits as a number. */
export const text = z.union([z.string(), z.number().transform(String)], {
  error: (issue) => (issue.input === undefined ? 'is missing' : 'must be text'),
});

/** `env_var()` gives text unless it is filtered. */
export const wholeNumber = z.coerce.number('must be a whole number').int().min(0);

export function invalidProfile(target: Target, violations: readonly string[]): SignalForgeError {
  const what = `The ${target.type} target ${code(target.name)} cannot be used.`;
  return new SignalForgeError('profile-invalid', what, { where: target.file, violations });
}

/** `aliases` maps dbt's other spellings to the schema's. Null and empty values count as unset. */
export function readSettings<T>(
  target: Target,
  schema: z.ZodType<T>,
  aliases: Readonly<Record<string, string>> = {},
): T {
  const entries = Object.entries(target.settings)
    .filter(([, value]) => value !== null && value !== undefined && value !== '')
    .map(([key, value]) => [aliases[key] ?? key, value]);
  const parsed = schema.safeParse(Object.fromEntries(entries));
  if (parsed.success) return parsed.data;
  throw invalidProfile(
    target,
    parsed.error.issues.map(({ path, message }) => `${code(path.join('.'))}: ${message}`),
  );
}

/** dbt starts from its own working folder, which in CI is often not ours but the project's. */
export function placesFor(path: string, target: Target, context: WarehouseContext): string[] {
  const { host, projectDir } = context;
  const expanded = path.replace(/^~(?=[\\/])/, () => host.env.HOME ?? homedir());
  const bases = [host.cwd, projectDir, dirname(target.file)];
  return [...new Set(bases.map((base) => resolve(base, expanded)))];
}

/** Reads the key or certificate that a profile names under `key`. */
export function readNamedFile(
  file: { readonly key: string; readonly path: string },
  target: Target,
  context: WarehouseContext,
): Buffer {
  // The value stays out of the message: people paste the key itself where its path belongs.
  const found = placesFor(file.path, target, context).find((place) => existsSync(place));
  if (!found) throw invalidProfile(target, [`${code(file.key)}: there is no file at that path`]);
  try {
    return readFileSync(found);
  } catch (error) {
    throw invalidProfile(target, [`${code(file.key)}: ${messageOf(error)}`]);
  }
}
