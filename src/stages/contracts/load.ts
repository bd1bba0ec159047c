import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { SignalForgeError } from '../../core/errors.ts';
import { formatOf, type Format } from './formats/list.ts';
import type { ContractSet } from './rules/rule.ts';

/** Other people's files, and copies of ours. */
const SKIPPED_FOLDERS = new Set([
  ...['.git', '.cache', '.signalforge', '.terraform', '.tox', '__pycache__'],
  ...['node_modules', 'site-packages', 'dbt_packages', 'dbt_modules', 'target'],
]);

interface ContractFile {
  readonly file: string;
  readonly format: Format;
}

interface Reading {
  readonly file: string;
  /** The other files that it names. */
  readonly followed: ReadonlySet<string>;
  readonly result: ContractSet | SignalForgeError;
}

async function contractFiles(root: string, folder: string): Promise<ContractFile[]> {
  // A folder that cannot be listed is not part of the checkout.
  const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
  const found = await Promise.all(
    entries.map(async (entry) => {
      const file = posix.join(folder, entry.name);
      const format = entry.isFile() ? formatOf(entry.name) : undefined;
      if (format) return [{ file, format }];
      const isSearched = entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name);
      return isSearched ? contractFiles(root, file) : [];
    }),
  );
  return found.flat();
}

async function read(root: string, { file, format }: ContractFile): Promise<Reading> {
  const { openRepository } = await import('./formats/documents.ts');
  const repository = openRepository(root);
  const { followed } = repository;
  try {
    return { file, followed, result: (await format.reader())(file, repository) };
  } catch (error) {
    if (!(error instanceof SignalForgeError)) throw error;
    return { file, followed, result: error };
  }
}

const contractsIn = ({ result }: Reading): ContractSet =>
  result instanceof SignalForgeError ? [] : result;

async function readAll(root: string): Promise<Reading[]> {
  const files = (await contractFiles(root, '')).sort((a, b) => (a.file < b.file ? -1 : 1));
  const readings = await Promise.all(files.map((file) => read(root, file)));
  // A fragment may be named like a whole contract.
  const parts = new Set(
    readings
      .flatMap(contractsIn)
      .flatMap(({ file, parts = [] }) => parts.filter((part) => part !== file)),
  );
  return readings.filter(
    ({ file, result }) => !(result instanceof SignalForgeError && parts.has(file)),
  );
}

function throwErrors(readings: readonly Reading[]): void {
  const errors = readings.flatMap(({ result }) =>
    result instanceof SignalForgeError ? [result] : [],
  );
  const [first, second] = errors;
  if (!first) return;
  if (!second) throw first;
  throw new SignalForgeError('contract-invalid', `${errors.length} contract files are malformed.`, {
    where: first.where ?? undefined,
    violations: errors.flatMap(({ message, violations }) =>
      violations.length > 0 ? violations : [message],
    ),
  });
}

/** Reads every contract file in the repository. Throws `contract-invalid` with all that is wrong. */
export async function loadContracts(repoRoot: string): Promise<ContractSet> {
  const readings = await readAll(repoRoot);
  throwErrors(readings);
  return readings.flatMap(contractsIn);
}

/**
 * The contracts that are written in any of these files, among all that can be read. Throws
 * `contract-invalid` only for one that these files are part of.
 */
export async function contractsWrittenIn(
  repoRoot: string,
  paths: readonly string[],
): Promise<{ all: ContractSet; written: ContractSet }> {
  const wanted = new Set(paths.map((path) => path.normalize()));
  const isWanted = (path: string): boolean => wanted.has(path.normalize());
  const readings = await readAll(repoRoot);
  throwErrors(readings.filter(({ file, followed }) => [file, ...followed].some(isWanted)));
  const all = readings.flatMap(contractsIn);
  return { all, written: all.filter(({ file, parts = [] }) => [file, ...parts].some(isWanted)) };
}
