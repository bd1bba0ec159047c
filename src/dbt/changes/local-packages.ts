import { join, posix, resolve } from 'node:path';
import { SignalForgeError } from '../../core/errors.ts';
import { isBrokenLink } from '../../core/files.ts';
import { isRecord, recordOf } from '../../core/values.ts';
import { code, joinWords } from '../../core/words.ts';
import { readYamlFile } from '../../core/yaml-file.ts';
import type { JinjaContext } from '../jinja/builtins.ts';
import { RenderError, renderValue } from '../jinja/index.ts';
import { PROJECT_FILE } from '../settings.ts';

/** A `local:` entry, whose folder is relative to the project unless absolute. */
export interface LocalPackage {
  readonly folder: string;
  /** `file:line`, for messages. */
  readonly where: string;
}

/** Where to send what dbt would accept, but that may leave a package's changes unreviewed. */
export interface PackageContext extends JinjaContext {
  readonly warn: (warning: string) => void;
}

const SOURCES = ['package', 'git', 'local', 'tarball', 'private'];
const UNREVIEWED = 'Changes to that package are not reviewed.';

function invalid(where: string, problem: string): SignalForgeError {
  return new SignalForgeError('project-invalid', `${where}: ${problem}`, { where });
}

/** Null where the Jinja needs what only dbt's own step may have had, such as a variable. */
async function renderedText(
  written: string,
  subject: string,
  context: PackageContext,
): Promise<string | null> {
  try {
    return String(await renderValue(written, context));
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    context.warn(`${subject} cannot be rendered: ${error.message}. ${UNREVIEWED} ${error.fix}`);
    return null;
  }
}

async function listedIn(file: string, context: PackageContext): Promise<LocalPackage[]> {
  const yaml = await readYamlFile({ file, code: 'project-invalid' });
  if (isBrokenLink(file)) throw invalid(file, 'this link leads to no file.');
  if (!yaml?.value) return [];
  const at = (...path: PropertyKey[]): string => `${file}:${yaml.lineOf(path)}`;
  const { packages } = recordOf(yaml.value);
  const expected = `expected a list under ${code('packages:')}`;

  if (packages === undefined) {
    if (typeof yaml.value === 'object' && Object.keys(yaml.value).every((k) => k === 'projects'))
      return [];
    // dbt refuses any other content in packages.yml, and passes over it in dependencies.yml.
    if (file.endsWith('packages.yml')) throw invalid(at(), `${expected}.`);
    context.warn(`${at()}: ${expected}. No package is read from this file.`);
  }
  if (packages === undefined || packages === null) return [];
  const isMadeByJinja = (value: unknown, where: string): boolean => {
    if (typeof value !== 'string' || !/\{[{%]/.test(value)) return false;
    context.warn(`${where}: changes to a local package that only Jinja lists are not reviewed.`);
    return true;
  };
  if (isMadeByJinja(packages, at('packages'))) return [];
  if (!Array.isArray(packages)) throw invalid(at('packages'), `${expected}.`);

  const found: LocalPackage[] = [];
  for (const [index, entry] of packages.entries()) {
    const where = at('packages', index);
    if (isMadeByJinja(entry, where)) continue;
    if (!isRecord(entry) || !SOURCES.some((key) => key in entry)) {
      throw invalid(where, `a package needs one of the keys ${joinWords(SOURCES.map(code))}.`);
    }
    if (entry.local === undefined) continue;
    if (typeof entry.local !== 'string') throw invalid(where, `${code('local')} must be a path.`);
    const folder = await renderedText(entry.local, `${where}: ${code('local')}`, context);
    if (folder !== null) found.push({ folder: posix.normalize(folder), where });
  }
  return found;
}

/** Throws `project-invalid` for a file that dbt refuses too. */
export async function listLocalPackages(
  projectDir: string,
  context: PackageContext,
): Promise<LocalPackage[]> {
  return [
    ...(await listedIn(join(projectDir, 'packages.yml'), context)),
    ...(await listedIn(join(projectDir, 'dependencies.yml'), context)),
  ];
}

/** The name in the package's own project file. Null, with a warning, where it cannot be known here. */
export async function packageNameOf(
  projectDir: string,
  { folder, where }: LocalPackage,
  context: PackageContext,
): Promise<string | null> {
  const file = resolve(projectDir, folder, PROJECT_FILE);
  const yaml = await readYamlFile({ file, code: 'project-invalid' });
  // dbt may have run on a copy that it installed earlier.
  if (!yaml) {
    context.warn(`${where}: ${code(folder)} holds no ${PROJECT_FILE}. ${UNREVIEWED}`);
    return null;
  }
  const { name } = recordOf(yaml.value);
  const line = `${file}:${yaml.lineOf(['name'])}`;
  if (typeof name !== 'string' || name === '')
    throw invalid(line, `the package has no ${code('name')}.`);
  return renderedText(name, `${line}: ${code('name')}`, context);
}
