import { z } from 'zod';
import type { Tier } from '../core/error-catalogue.ts';
import { SignalForgeError } from '../core/errors.ts';
import { LLM_SECRET_VARIABLES } from '../core/secrets.ts';
import type { Env } from '../core/types/host.ts';
import { code } from '../core/words.ts';

const text = z.string().optional();
const positiveInt = z
  .string()
  .regex(/^[1-9]\d{0,8}$/, 'a whole number above 0')
  .transform(Number);
const tiers = z
  .string()
  .regex(/^(none|[123](\s*,\s*[123])*)$/i, '`none`, or a comma-separated list of 1, 2 and 3')
  .transform((list) => (list.match(/\d/g) ?? []).map((tier) => Number(tier) as Tier));
const oneOf = <const T extends readonly string[]>(...values: T): z.ZodType<T[number], string> =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `one of ${values.map(code).join(', ')}`));

/** Each message completes "must be ...". */
export const inputsSchema = z.object({
  'github-token': z.string().default(''),
  'anthropic-api-key': text,
  'openai-api-key': text,
  'google-api-key': text,
  'project-dir': text,
  manifest: text,
  'profiles-dir': text,
  target: text,
  vars: text,
  config: text,
  select: text,
  'pr-number': positiveInt.optional(),
  mode: text,
  command: oneOf('generate', 'prune-existing', 'estimate', 'lint').prefault('generate'),
  state: text,
  previous: text,
  'openmetadata-url': text,
  'openmetadata-token': text,
  'openmetadata-service': text,
  'dbt-command': z.string().prefault('dbt'),
  comment: oneOf('review', 'comment', 'none').prefault('review'),
  commit: oneOf('true', 'false')
    .transform((value) => value === 'true')
    .prefault('false'),
  'check-name': z.string().max(100, 'at most 100 characters long').prefault('SignalForge'),
  'fail-on': tiers.prefault('1,2,3'),
  'max-models': positiveInt.prefault('25'),
});

export type Settings = Readonly<z.infer<typeof inputsSchema>>;

/** The key inputs, under the names of the variables that they stand for. */
export const llmKeysOf = (settings: Settings): Env => ({
  ANTHROPIC_API_KEY: settings['anthropic-api-key'],
  OPENAI_API_KEY: settings['openai-api-key'],
  GOOGLE_API_KEY: settings['google-api-key'],
});

export const catalogSettingsOf = (settings: Settings): Env => ({
  OPENMETADATA_URL: settings['openmetadata-url'],
  OPENMETADATA_TOKEN: settings['openmetadata-token'],
  OPENMETADATA_SERVICE: settings['openmetadata-service'],
});

export function secretsIn(settings: Settings, env: Env): string[] {
  return [
    settings['github-token'],
    settings['openmetadata-token'],
    ...Object.values(llmKeysOf(settings)),
    ...LLM_SECRET_VARIABLES.map((name) => env[name]),
  ].filter((secret) => secret !== undefined);
}

export interface ReadSettings {
  /** A wrong input has its default here, so that the check can still report it. */
  readonly settings: Settings;
  readonly error: SignalForgeError | null;
}

export function readSettings(getInput: (name: string) => string): ReadSettings {
  const given: Record<string, string> = {};
  const violations: string[] = [];
  for (const [name, schema] of Object.entries(inputsSchema.shape)) {
    const value = getInput(name);
    if (value === '') continue;
    const issue = schema.safeParse(value).error?.issues[0];
    if (issue) violations.push(`${code(name)} must be ${issue.message}, not ${code(value)}.`);
    else given[name] = value;
  }
  const settings = inputsSchema.parse(given);
  if (settings['github-token'] === '') {
    violations.push('`github-token` is empty. Forks and Dependabot are given no secrets.');
  }
  if (settings.commit && settings.command !== 'generate') {
    violations.push('`commit: true` works only with `command: generate`.');
  }
  return { settings, error: usageError(violations) };
}

function usageError(violations: readonly string[]): SignalForgeError | null {
  const [first] = violations;
  if (first === undefined) return null;
  const fix = 'Correct the step’s `with:` block; docs/reference/action.md lists the inputs.';
  if (violations.length === 1) return new SignalForgeError('usage', first, { fix });
  return new SignalForgeError('usage', `${violations.length} inputs are wrong.`, {
    fix,
    violations,
  });
}
