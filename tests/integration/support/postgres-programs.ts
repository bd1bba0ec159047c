import { execFile } from 'node:child_process';
import { existsSync, globSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const PACKAGED = ['/usr/lib/postgresql/*/bin', '/usr/pgsql-*/bin'];
const HOW_TO_INSTALL =
  'The integration tests need Postgres. Install its server (`apt install postgresql`, or any build with `initdb` on PATH), or put `micromamba` on PATH to use conda-forge’s.';

const onPath = () => (process.env.PATH ?? '').split(delimiter);
const folderWith = (programs: string[], folders: string[]) =>
  folders.find((folder) => programs.every((name) => existsSync(join(folder, name))));

/**
 * The folder of `initdb` and `postgres`: the machine's own, or else conda-forge's, installed into
 * `prefix`. The user who is to run them must be able to enter that.
 */
export async function postgresPrograms(prefix: string): Promise<string> {
  const packaged = globSync(PACKAGED).sort().reverse();
  const installed = folderWith(['initdb', 'postgres'], [...packaged, ...onPath()]);
  if (installed) return installed;

  if (!folderWith(['micromamba'], onPath())) throw new Error(HOW_TO_INSTALL);
  console.error(`Installing conda-forge’s Postgres into ${prefix}`);
  const from = ['--override-channels', '--channel', 'conda-forge', 'postgresql'];
  await promisify(execFile)('micromamba', [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    ...from,
  ]);
  return join(prefix, 'bin');
}
