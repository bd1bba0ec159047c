import { access, constants, mkdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { FileChange } from '../../core/types/proposal.ts';
import { planChanges, type PlanOptions } from './plan.ts';
import { projectReader, resolveInside } from './project-files.ts';

const LOCK = '.signalforge.lock';
/** The lock of a process that was killed is taken over after this long. */
const STALE_MS = 10_000;
const ANY_WRITE_PERMISSION = 0o222;
const RETRY_MS = 50;
const LONGEST_WAIT_MS = 120_000;

/**
 * Plans again under a lock, so that what another process wrote in the meantime stays. Gives the
 * paths written. Where a model cannot be planned, the others are written and its error is thrown.
 */
export async function writeProposals(options: Omit<PlanOptions, 'read'>): Promise<string[]> {
  const { dir } = options.project;
  const lock = await lockProject(dir);
  try {
    const plan = await planChanges({ ...options, read: projectReader(dir) });
    for (const change of plan.changes) await assertWritable(dir, change);
    for (const change of plan.changes) {
      lock.assertHeld();
      await writeChange(dir, change);
    }
    for (const { error } of plan.perModel.values()) if (error) throw error;
    return plan.changes.map(({ path }) => path);
  } finally {
    await lock.release();
  }
}

interface Lock {
  assertHeld(): void;
  release(): Promise<void>;
}

async function lockProject(dir: string): Promise<Lock> {
  const { default: lockfile } = await import('proper-lockfile');
  const lockfilePath = join(dir, LOCK);
  const failure = (cause: unknown): SignalForgeError =>
    new SignalForgeError('write-failed', `Cannot lock the project: ${messageOf(cause)}`, {
      where: lockfilePath,
      fix: 'Check that the project’s folder is writable, and let any other `--write` finish.',
      cause,
    });

  let lost: Error | undefined;
  const onCompromised = (error: Error): void => void (lost = error);
  for (let waited = 0; ; waited += RETRY_MS) {
    try {
      const release = await lockfile.lock(dir, { lockfilePath, stale: STALE_MS, onCompromised });
      return {
        assertHeld() {
          if (lost) throw failure(lost);
        },
        release: () => release().catch(() => undefined),
      };
    } catch (error) {
      const isBusy = error instanceof Error && 'code' in error && error.code === 'ELOCKED';
      if (!isBusy || waited >= LONGEST_WAIT_MS) throw failure(error);
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
}

const isMarkedReadOnly = async (path: string): Promise<boolean> =>
  ((await stat(path)).mode & ANY_WRITE_PERMISSION) === 0;

/**
 * A rename would replace a read-only file. Root may write any, so the mode is read as well, unless
 * the folder is read-only too: root then works in a read-only copy, as dbt just did.
 */
async function assertWritable(dir: string, { path, before }: FileChange): Promise<void> {
  if (before === null) return;
  const file = await resolveInside(dir, path);
  const isWritable = await access(file, constants.W_OK)
    .then(async () => !(await isMarkedReadOnly(file)) || isMarkedReadOnly(dirname(file)))
    .catch(() => false);
  if (isWritable) return;
  throw new SignalForgeError('write-failed', `${path} is read-only, so nothing was written.`, {
    where: path,
    fix: 'Make it writable, or leave out `--write` and take what you want from the patch.',
  });
}

async function writeChange(dir: string, { path, after }: FileChange): Promise<void> {
  const file = await resolveInside(dir, path);
  try {
    if (after === null) return await rm(join(dir, path), { force: true });
    await mkdir(dirname(file), { recursive: true });
    await writeFileAtomic(file, Buffer.from(after));
  } catch (cause) {
    const what = `Cannot write ${path}: ${messageOf(cause)}`;
    throw new SignalForgeError('write-failed', what, { where: path, cause });
  }
}
