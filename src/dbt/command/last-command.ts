import { join, resolve } from 'node:path';
import type { Project } from '../../core/types/project.ts';
import { recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { readArtifact } from '../manifest/artifact-file.ts';

/** The settings of the user's own last dbt command, as run_results.json records them. */
export interface LastCommand {
  readonly target: string | undefined;
  readonly profile: string | undefined;
  readonly vars: Fields;
  /** The flags that repeat its deferral; empty where it did not defer. */
  readonly deferral: readonly string[];
}

export async function readLastCommand(project: Project): Promise<LastCommand> {
  const file = join(project.artifactsDir, 'run_results.json');
  const args = recordOf(recordOf(await readArtifact(file)).args);
  const text = (name: string): string | undefined => stringsOf(args[name]).find(Boolean);
  const state = text('defer_state') ?? text('state');
  const favour = args.favor_state === true ? ['--favor-state'] : [];
  return {
    target: text('target'),
    profile: text('profile'),
    vars: recordOf(args.vars),
    deferral:
      args.defer === true && state !== undefined
        ? ['--defer', '--state', resolve(project.dir, state), ...favour]
        : [],
  };
}
