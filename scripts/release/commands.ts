import { spawnSync } from 'node:child_process';

/** Gives what the program printed, and throws with its own words if it fails. */
export function run(program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status === 0) return stdout.trim();
  const why = error?.message ?? stderr.trim();
  throw Object.assign(new Error(`\`${program} ${args.join(' ')}\` failed:\n${why}`), { stdout });
}

export const git = (...args: string[]) => run('git', ...args);
