import { join } from 'node:path';
import { listOf, recordOf, stringsOf, type Fields } from '../core/values.ts';
import { readArtifact } from './manifest/artifact-file.ts';

/** The user's own last dbt command, as run_results.json records it. */
export interface LastCommand {
  /** Such as `build`. */
  readonly name: string | undefined;
  readonly target: string | undefined;
  readonly profile: string | undefined;
  readonly profilesDir: string | undefined;
  readonly vars: Fields;
  /** Null where it did not defer. `state` is relative to the project unless absolute. */
  readonly deferral: { readonly state: string; readonly favorsState: boolean } | null;
  /** dbt's word for how each node that it selected ended, by unique id. */
  readonly statuses: ReadonlyMap<string, string>;
}

export function toLastCommand(runResults: unknown): LastCommand {
  const args = recordOf(recordOf(runResults).args);
  const results = listOf(recordOf(runResults).results).map(recordOf);
  const text = (name: string): string | undefined => stringsOf(args[name]).find(Boolean);
  const state = args.defer === true ? (text('defer_state') ?? text('state')) : undefined;
  return {
    name: text('which') ?? text('command'),
    target: text('target'),
    profile: text('profile'),
    profilesDir: text('profiles_dir'),
    vars: recordOf(args.vars),
    deferral: state === undefined ? null : { state, favorsState: args.favor_state === true },
    statuses: new Map(results.map((each) => [String(each.unique_id), String(each.status)])),
  };
}

/** A damaged file reads as none, since the manifest's reader reports it. */
export async function readLastCommand(artifactsDir: string): Promise<LastCommand> {
  return toLastCommand(
    await readArtifact(join(artifactsDir, 'run_results.json')).catch(() => null),
  );
}
