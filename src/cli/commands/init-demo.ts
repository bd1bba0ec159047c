import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { assetPath } from '../../core/assets.ts';
import type { Tier } from '../../core/error-catalogue.ts';
import { createDemo, DEMO_STATE } from '../../pipeline/commands/init-demo.ts';
import { hostOf, type CliContext } from '../context.ts';
import { checkDestination, fillFolder } from '../destination.ts';
import { shellPath } from '../shell.ts';

export async function initDemo(
  { dest, force }: { readonly dest: string; readonly force: boolean },
  context: CliContext,
): Promise<Tier> {
  const folder = resolve(context.cwd, dest);
  const protectedFolders = {
    'the current folder': context.cwd,
    'your home folder': homedir(),
    'a part of SignalForge': assetPath('demo'),
  };
  await checkDestination(folder, { force, protectedFolders });
  await fillFolder(folder, (staging) => createDemo(staging, hostOf(context)));

  const path = shellPath(context.cwd, folder);
  const lines = [
    `Created a dbt project on DuckDB in ${path}`,
    'A join in fct_trips has a bug that its tests miss. Find it:',
    '',
    ...(path === '.' ? [] : [`  cd ${path}`]),
    '  signalforge generate fct_trips',
    '',
    'Or see what the change that brought it in does to the data:',
    '',
    `  signalforge review --base main --state ${DEMO_STATE}`,
  ];
  context.terminal.print(lines.join('\n'));
  return 0;
}
