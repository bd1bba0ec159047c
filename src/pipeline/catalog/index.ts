import type { Manifest } from '../../core/types/project.ts';
import type { RunInputs } from '../setup/inputs.ts';
import type { RunCatalog } from './run-catalog.ts';

export type { RunCatalog };

const SETTINGS = ['OPENMETADATA_URL', 'OPENMETADATA_TOKEN', 'OPENMETADATA_SERVICE'];

/** Null where no catalog is set. Nothing is asked of it yet. */
export async function findCatalog(
  inputs: RunInputs,
  state: Manifest | null,
): Promise<RunCatalog | null> {
  const { request, host } = inputs;
  const given = SETTINGS.map(
    (name) => [name, request.catalogSettings?.[name] || host.env[name]] as const,
  );
  if (given.every(([, value]) => !value?.trim())) return null;
  return (await import('./run-catalog.ts')).runCatalog(inputs, Object.fromEntries(given), state);
}
