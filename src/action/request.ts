import type { RunRequest } from '../pipeline/request.ts';
import type { WorkflowEvent } from './event.ts';
import type { ReviewScope } from './scope.ts';
import { catalogSettingsOf, llmKeysOf, type Settings } from './settings.ts';

export function requestOf(
  settings: Settings,
  scope: ReviewScope,
  event: WorkflowEvent,
): RunRequest {
  const { selection, checkout, pull } = scope;
  return {
    command: settings.command,
    selection,
    changes: scope.changes ?? undefined,
    pullRequest: pull?.text,
    search: 'down',
    ciBuild: pull !== null || ['merge_group', 'push'].includes(event.name),
    repoRoot: checkout.root,
    projectDir: settings['project-dir'],
    manifest: settings.manifest,
    profilesDir: settings['profiles-dir'],
    target: settings.target,
    vars: settings.vars,
    config: settings.config,
    state: settings.state,
    previous: settings.previous,
    catalogSettings: catalogSettingsOf(settings),
    dbtCommand: settings['dbt-command'],
    overrides: { mode: settings.mode },
    maxModels: settings['max-models'],
    llmKeys: llmKeysOf(settings),
  };
}
