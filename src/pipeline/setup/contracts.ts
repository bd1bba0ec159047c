import type { ChangeSet, DbtNode } from '../../core/types/project.ts';
import type { ContractSet } from '../../stages/contracts/index.ts';
import type { RunRequest } from '../request.ts';
import type { RunInputs } from './inputs.ts';
import type { Location } from './locate.ts';

async function editedContracts(
  { command }: RunRequest,
  { repoRoot }: Location,
  changes: ChangeSet | null,
): Promise<{ all: ContractSet; written: ContractSet }> {
  const paths = (changes?.files ?? [])
    .flatMap(({ path, previousPath }) => [path, previousPath ?? path])
    .filter((path) => /\.(ya?ml|json)$/i.test(path));
  // An audit of existing tests runs no contract.
  if (paths.length === 0 || command === 'prune-existing') return { all: [], written: [] };
  const { contractsWrittenIn } = await import('../../stages/contracts/index.ts');
  return contractsWrittenIn(repoRoot, paths);
}

/** A contract may lie anywhere in the repository. This needs no manifest. */
export async function touchesContracts(
  request: RunRequest,
  location: Location,
  changes: ChangeSet,
): Promise<boolean> {
  return (await editedContracts(request, location, changes)).written.length > 0;
}

/** The models that the change's contracts cover, and a note for each contract that covers none. */
export async function coveredByChange({
  request,
  location,
  changes,
  project: { manifest },
}: RunInputs): Promise<{ models: DbtNode[]; notes: string[] }> {
  const { all, written } = await editedContracts(request, location, changes);
  if (written.length === 0) return { models: [], notes: [] };
  const { idleContracts, modelsCovered } = await import('../../stages/contracts/index.ts');
  return {
    models: modelsCovered(all, written, manifest),
    notes: idleContracts(all, written, manifest),
  };
}
