import { readdir, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { ContractSet } from './rules/rule.ts';

const CONTRACT_FILE = /\.(odcs|fd|fluid)\.ya?ml$/i;
/** Other people's files, and copies of ours. */
const SKIPPED_FOLDERS = new Set([
  ...['.git', '.cache', '.signalforge', '.terraform', '.tox', '__pycache__'],
  ...['node_modules', 'site-packages', 'dbt_packages', 'dbt_modules', 'target'],
]);

async function contractFiles(root: string, folder: string): Promise<string[]> {
  // A folder that cannot be listed is not part of the checkout.
  const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
  const found = await Promise.all(
    entries.map(async (entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isFile()) return CONTRACT_FILE.test(entry.name) ? [path] : [];
      const isSearched = entry.isDirectory() && !SKIPPED_FOLDERS.has(entry.name);
      return isSearched ? contractFiles(root, path) : [];
    }),
  );
  return found.flat();
}

/** Reads every contract file in the repository. Throws `contract-invalid` with all that is wrong. */
export async function loadContracts(repoRoot: string): Promise<ContractSet> {
  const files = (await contractFiles(repoRoot, '')).sort();
  if (files.length === 0) return [];
  const { readContract } = await import('./formats/index.ts');

  const sets: ContractSet[] = [];
  const errors: SignalForgeError[] = [];
  for (const file of files) {
    try {
      sets.push(readContract(file, await readBytes(repoRoot, file)));
    } catch (error) {
      if (!(error instanceof SignalForgeError)) throw error;
      errors.push(error);
    }
  }
  const [first, second] = errors;
  if (!first) return sets.flat();
  if (!second) throw first;
  throw new SignalForgeError('contract-invalid', `${errors.length} contract files are malformed.`, {
    where: first.where ?? undefined,
    violations: errors.flatMap(({ message, violations }) =>
      violations.length > 0 ? violations : [message],
    ),
  });
}

async function readBytes(repoRoot: string, file: string): Promise<Uint8Array> {
  try {
    return await readFile(join(repoRoot, file));
  } catch (cause) {
    const what = `Cannot read ${file}: ${messageOf(cause)}`;
    throw new SignalForgeError('contract-invalid', what, { where: file, cause });
  }
}
