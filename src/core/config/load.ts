import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SignalForgeError } from '../errors.ts';
import { isBrokenLink } from '../files.ts';
import { code, count, joinWords } from '../words.ts';
import { readYamlFile } from '../yaml-file.ts';
import type { ParsedYaml } from '../yaml.ts';
import { problemsOf } from './problems.ts';
import { withoutPythonKeys, withoutUnusableCaps } from './python-keys.ts';
import { configSchema, SAFETY_MODES, type Config } from './schema.ts';
import { matchChoice, tidy } from './tidy.ts';

const FILE_NAMES = ['signalforge.yml', 'signalforge.yaml'];

export const DEFAULT_CONFIG: Config = configSchema.parse({});

export interface ConfigOverrides {
  readonly mode?: string | undefined;
  readonly minScore?: number | undefined;
  readonly scope?: Config['prune']['scope'] | undefined;
  readonly sampleStrategy?: Config['prune']['sample_strategy'] | undefined;
}

export interface ConfigRequest {
  readonly projectDir: string;
  /** Must exist. Relative to the project unless absolute. */
  readonly file?: string | undefined;
  readonly overrides?: ConfigOverrides | undefined;
}

export interface LoadedConfig {
  readonly config: Config;
  readonly warnings: string[];
}

export async function loadConfig(request: ConfigRequest): Promise<LoadedConfig> {
  const { config, warnings } = await readConfig(request);
  return {
    config: withOverrides(config, request.overrides ?? {}),
    warnings: [...(request.file ? [] : unreadFiles(request.projectDir)), ...warnings],
  };
}

/** Warns of a config that seems to be there, and whose gates and redaction do not hold. */
function unreadFiles(projectDir: string): string[] {
  const paths = FILE_NAMES.map((name) => join(projectDir, name));
  const [used, ...others] = paths.filter((path) => existsSync(path));
  return [
    ...paths.filter(isBrokenLink).map((path) => `${path} is not read: it is a link to no file.`),
    ...others.map((path) => `${path} is not read, because ${used} is.`),
  ];
}

async function readConfig({ projectDir, file: named }: ConfigRequest): Promise<LoadedConfig> {
  const file = named
    ? resolve(projectDir, named)
    : FILE_NAMES.map((name) => join(projectDir, name)).find((path) => existsSync(path));
  if (file === undefined) return { config: DEFAULT_CONFIG, warnings: [] };
  const yaml = await readYamlFile({ file, code: 'config-invalid', uniqueKeys: true });
  if (yaml) return parseConfig(yaml, file);
  throw new SignalForgeError('config-missing', `There is no config file at ${file}.`, {
    where: file,
  });
}

function parseConfig(yaml: ParsedYaml, file: string): LoadedConfig {
  const { value: ours, ignored } = withoutPythonKeys(tidy(yaml.value ?? {}, configSchema));
  const { value, unusable } = withoutUnusableCaps(ours);
  const result = configSchema.safeParse(value, { reportInput: true });
  if (result.success) {
    const keys = joinWords(ignored.map(code));
    const warning = `${file} sets what only the Python tool reads, with no effect here: ${keys}.`;
    const uncapped = unusable.map(
      (key) => `${file}: ${code(key)} caps nothing. Give it a number that is not negative.`,
    );
    return {
      config: result.data,
      warnings: [...(ignored.length > 0 ? [warning] : []), ...uncapped],
    };
  }
  const problems = result.error.issues
    .flatMap(problemsOf)
    .map(({ path, sentence }) => ({ line: yaml.lineOf(path), sentence }))
    .sort((a, b) => a.line - b.line);
  const where = `${file}:${problems[0]?.line}`;
  if (problems.length === 1) {
    throw new SignalForgeError('config-invalid', `${where}: ${problems[0]?.sentence}`, { where });
  }
  throw new SignalForgeError(
    'config-invalid',
    `${file} has ${count(problems.length, 'problem')}.`,
    {
      where,
      violations: problems.map(({ line, sentence }) => `line ${line}: ${sentence}`),
    },
  );
}

function withOverrides(config: Config, overrides: ConfigOverrides): Config {
  const { safety, prune, grade } = config;
  const mode = matchChoice(overrides.mode ?? safety.mode, SAFETY_MODES);
  if (!mode) {
    throw new SignalForgeError('usage', `${code(overrides.mode ?? '')} is not a safety mode.`, {
      fix: `Use one of ${joinWords(SAFETY_MODES.map(code))}.`,
    });
  }
  return {
    ...config,
    safety: { ...safety, mode },
    prune: {
      ...prune,
      scope: overrides.scope ?? prune.scope,
      sample_strategy: overrides.sampleStrategy ?? prune.sample_strategy,
    },
    grade: { ...grade, min_mean_score: overrides.minScore ?? grade.min_mean_score },
  };
}
