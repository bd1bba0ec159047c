import { join } from 'node:path';
import { z } from 'zod';
import type { DbtNode } from '../../core/types/project.ts';
import { own } from '../../core/values.ts';
import { toLastCommand } from '../last-command.ts';
import { readArtifact, validate } from './artifact-file.ts';
import { fields, text, unchecked } from './raw.ts';

export type CatalogColumnsFinder = (uniqueId: string) => DbtNode['catalogColumns'];
export type LastRun = (uniqueId: string) => DbtNode['lastRun'];

const catalogFile = z.object({ nodes: unchecked, sources: fields });
const catalogEntry = z.object({
  columns: z.record(z.string(), z.object({ name: z.string(), type: text, index: z.number() })),
});

const runResultsFile = z.object({
  args: fields,
  results: z.array(z.object({ unique_id: z.string(), status: z.string() })),
});

const BUILDING_COMMANDS = new Set(['build', 'run', 'seed', 'snapshot', 'retry']);

export async function readCatalog(dir: string): Promise<CatalogColumnsFinder> {
  const file = join(dir, 'catalog.json');
  const fix = 'Run `dbt docs generate` again, or delete the file: it is optional.';
  const json = await readArtifact(file, fix);
  if (json === undefined) return () => null;
  const { nodes, sources } = validate(catalogFile, json, { file, fix, subject: 'a catalog' });
  return (uniqueId) => {
    const entry = own(nodes, uniqueId) ?? own(sources, uniqueId);
    if (entry === undefined) return null;
    const { columns } = validate(catalogEntry, entry, { file, fix, subject: uniqueId });
    return Object.values(columns)
      .sort((a, b) => a.index - b.index)
      .map(({ name, type }) => ({ name, type }));
  };
}

export interface RunResults {
  readonly lastRun: LastRun;
  /** Whether the last command built the node with `--sample`. */
  readonly ranWithSample: (uniqueId: string) => boolean;
}

export async function readRunResults(dir: string): Promise<RunResults> {
  const file = join(dir, 'run_results.json');
  const fix = 'Run dbt again, or delete the file: it is optional.';
  const json = await readArtifact(file, fix);
  if (json === undefined) return { lastRun: () => 'unknown', ranWithSample: () => false };
  const { args } = validate(runResultsFile, json, { file, fix, subject: 'run results' });
  const { name: command = '', statuses } = toLastCommand(json);
  return {
    lastRun: (uniqueId) => outcome(command, statuses.get(uniqueId)),
    ranWithSample: (uniqueId) => Boolean(args.sample) && statuses.has(uniqueId),
  };
}

/** `test` and `docs generate` usually follow a build and overwrite its results, so they say nothing. */
function outcome(command: string, status: string | undefined): DbtNode['lastRun'] {
  if (status === undefined) return 'unknown';
  if (command === 'compile') return 'compiled';
  if (!BUILDING_COMMANDS.has(command)) return 'unknown';
  return ['error', 'fail', 'skipped'].includes(status) ? 'failed' : 'built';
}
