import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Env } from '../../core/types/host.ts';

/** A program and its first arguments. */
export type Command = readonly [string, ...string[]];

export interface PythonSearch {
  /** The words that run dbt, such as `uv run dbt`. */
  readonly dbtCommand: readonly string[];
  readonly cwd: string;
  readonly env: Env;
}

const PYTHON = /^(python|pypy)[\d.]*w?(\.exe)?$/i;
const DBT = /^dbt(\.\w+)?$/i;
/** A larger `dbt` is a compiled program, and no launcher. */
const LARGEST_LAUNCHER_BYTES = 1_000_000;
const MOST_WRAPPERS = 4;

const nameOf = (path: string): string => basename(path.replaceAll('\\', '/'));

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function programIn(folders: readonly string[], name: string): string | undefined {
  const endings = ['.exe', '', '.cmd', '.bat'];
  return folders.flatMap((dir) => endings.map((end) => resolve(dir, name + end))).find(isFile);
}

/** Never in the working folder, unless the word says so: that holds the code under review. */
function which(word: string, { cwd, env }: PythonSearch): string | undefined {
  if (/[\\/]/.test(word)) return programIn([cwd], word);
  return programIn((env.PATH ?? env.Path ?? '').split(delimiter).filter(isAbsolute), word);
}

function launcherText(file: string): string {
  try {
    return statSync(file).size > LARGEST_LAUNCHER_BYTES ? '' : readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** The programs that a launcher names: on its `#!` line, which Windows's holds too, or in `exec`. */
function programsNamedIn(text: string): string[] {
  const [, first = '', second = ''] = /^#! *(\S+)(?: +(?:-S +)?(\S+))?/.exec(text) ?? [];
  const embedded = /#!"?([^\r\n"#]+pythonw?\.exe)/i.exec(text)?.[1];
  const executed = [
    ...text.matchAll(/^\s*(?:'''exec'|exec)? *(?:"(\/[^"]+)"|'(\/[^']+)'|(\/\S+))/gm),
  ];
  return [
    nameOf(first) === 'env' ? second : first,
    embedded ?? '',
    ...executed.map(([, ...paths]) => paths.find(Boolean) ?? ''),
  ];
}

/** The Pythons that may run this `dbt`: those that it names, then the one installed beside it. */
function pythonsBehind(word: string, search: PythonSearch, depth = 0): string[] {
  const found = which(word, search);
  if (found === undefined || depth > MOST_WRAPPERS) return [];
  // pipx and `uv tool` put a link on PATH. Python's own link must stay: it selects the environment.
  const file = realpathSync(found);
  const named = programsNamedIn(launcherText(file)).flatMap((program) => {
    if (PYTHON.test(nameOf(program))) return which(program, search) ?? [];
    return DBT.test(nameOf(program)) ? pythonsBehind(program, search, depth + 1) : [];
  });
  const folder = dirname(file);
  const folders = basename(folder) === 'Scripts' ? [folder, dirname(folder)] : [folder];
  return [...named, ...['python', 'python3'].flatMap((name) => programIn(folders, name) ?? [])];
}

function pythonsOfCommand(search: PythonSearch): Command[] {
  const [first = 'dbt', ...rest] = search.dbtCommand;
  const alone = (programs: readonly string[]): Command[] => programs.map((program) => [program]);
  if (rest.length === 0) return alone(pythonsBehind(first, search));
  const program = which(first, search);
  if (program === undefined) return [];
  if (PYTHON.test(nameOf(program))) return [[program]];
  const module = rest.indexOf('-m');
  if (module >= 0) return [[program, ...rest.slice(0, module)]];
  const at = rest.findLastIndex((word) => DBT.test(nameOf(word)));
  const dbt = rest[at];
  if (dbt === undefined || DBT.test(nameOf(first))) return alone(pythonsBehind(first, search));
  // `uv run dbt` becomes `uv run python`.
  const pythons = dbt === nameOf(dbt) ? ['python'] : pythonsBehind(dbt, search);
  return pythons.map((python) => [program, ...rest.slice(0, at), python]);
}

/** Commands that may start a Python with dbt's DuckDB in it, the likeliest first. */
export function findPythons(search: PythonSearch): Command[] {
  const environments = [search.env.VIRTUAL_ENV, search.env.CONDA_PREFIX].flatMap((dir) =>
    dir ? [join(dir, 'bin'), join(dir, 'Scripts'), dir] : [],
  );
  const others = [
    programIn(environments, 'python'),
    which('python3', search),
    which('python', search),
  ];
  const commands = [
    ...pythonsOfCommand(search),
    ...others.flatMap((program): Command[] => (program ? [[program]] : [])),
  ];
  return [...new Map(commands.map((command) => [command.join('\0'), command])).values()];
}
