import { appendFile, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import pLimit from 'p-limit';
import writeFileAtomic from 'write-file-atomic';
import { messageOf, SignalForgeError } from './errors.ts';
import type { Secrets } from './secrets.ts';

export const STATE_DIR = '.signalforge';
const OWNER_ONLY_FILE = 0o600;
const OWNER_ONLY_DIR = 0o700;

export type AuditName = 'audit' | 'llm_responses' | 'prune' | 'grade' | 'concerns';

/** `<project>/.signalforge/`: owner-only, ignored by git, and free of credentials. */
export interface StateDir {
  path(name: string): string;
  /** Atomic. Does nothing on a dry run. */
  write(name: string, content: string | Uint8Array): Promise<void>;
  /** Appends one JSON line a record, on dry runs too. Throws `audit-write`. */
  audit(name: AuditName, ...records: readonly object[]): Promise<void>;
}

export interface StateDirOptions {
  readonly projectDir: string;
  readonly runId: string;
  readonly dryRun: boolean;
  readonly secrets: Secrets;
  /** `safety.audit_path`, relative to the project. The other audits go beside it. */
  readonly auditPath?: string | undefined;
}

export function openStateDir(options: StateDirOptions): StateDir {
  const root = join(options.projectDir, STATE_DIR);
  const auditFile = resolve(options.projectDir, options.auditPath ?? join(root, 'audit.jsonl'));
  let rootReady: Promise<void> | undefined;
  // Node appends a large record in pieces, between which another could land.
  const oneAtATime = pLimit(1);

  async function prepare(file: string): Promise<void> {
    // Audits that go elsewhere must not need a project that can be written to.
    if (file.startsWith(root + sep)) await (rootReady ??= createIgnoredDir(root));
    await mkdir(dirname(file), { recursive: true, mode: OWNER_ONLY_DIR });
  }

  return {
    path: (name) => join(root, name),
    async write(name, content) {
      if (options.dryRun) return;
      const file = join(root, name);
      try {
        await prepare(file);
        await writeFileAtomic(file, Buffer.from(content), { mode: OWNER_ONLY_FILE, fsync: false });
      } catch (cause) {
        const what = `Cannot write ${STATE_DIR}/${name}: ${messageOf(cause)}`;
        throw new SignalForgeError('write-failed', what, { where: file, cause });
      }
    },
    async audit(name, ...records) {
      if (records.length === 0) return;
      const file = name === 'audit' ? auditFile : join(dirname(auditFile), `${name}.jsonl`);
      const stamp = { timestamp: new Date().toISOString(), run_id: options.runId };
      const hide = (_key: string, value: unknown): unknown =>
        typeof value === 'string' ? options.secrets.hide(value) : value;
      const lines = records.map((record) => `${JSON.stringify({ ...stamp, ...record }, hide)}\n`);
      try {
        await prepare(file);
        await oneAtATime(() => appendFile(file, lines.join(''), { mode: OWNER_ONLY_FILE }));
      } catch (cause) {
        const what = `Cannot write the audit record: ${messageOf(cause)}`;
        throw new SignalForgeError('audit-write', what, { where: file, cause });
      }
    },
  };
}

async function createIgnoredDir(dir: string): Promise<void> {
  await mkdir(dir, { recursive: true, mode: OWNER_ONLY_DIR });
  await writeFile(join(dir, '.gitignore'), '*\n', { mode: OWNER_ONLY_FILE });
}
