import { lstat, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Tier } from '../../core/error-catalogue.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { STATE_DIR } from '../../core/state-dir.ts';
import { inspectProject } from '../../pipeline/commands/inspect.ts';
import { hostOf, type CliContext } from '../context.ts';
import type { Flags } from '../flags.ts';
import { shellPath } from '../shell.ts';

export async function clearCache({ projectDir }: Flags, context: CliContext): Promise<Tier> {
  const { dir } = await inspectProject({ projectDir }, hostOf(context, { quiet: true }));
  const stateDir = join(dir, STATE_DIR);
  const cache = join(stateDir, 'cache');

  const found = await lstat(stateDir).catch(() => null);
  if (found?.isSymbolicLink()) {
    const what = `${STATE_DIR} is a symbolic link, so nothing was deleted.`;
    throw new SignalForgeError('path-outside-project', what, { where: stateDir });
  }
  try {
    await rm(cache, { recursive: true, force: true });
  } catch (cause) {
    const what = `Cannot delete the cache: ${messageOf(cause)}`;
    throw new SignalForgeError('write-failed', what, { where: cache, cause });
  }
  context.terminal.tell(`Cleared ${shellPath(context.cwd, cache)}`);
  return 0;
}
