import { posix } from 'node:path';
import type { SignalForgeError } from '../core/errors.ts';
import type { Secrets } from '../core/secrets.ts';
import type { FileChange } from '../core/types/proposal.ts';
import type { GitHub } from './client.ts';
import { commitChanges } from './commit.ts';
import { explainFailure } from './failures.ts';
import type { ReviewedRun } from './reviewed.ts';
import type { Snapshot } from './snapshot.ts';

const NOT_FOR_THIS_BRANCH =
  'The proposal does not fit this branch’s own files. Merge the base branch into it first.';

export interface OfferOptions {
  readonly commit: boolean;
  readonly checkName: string;
  readonly startedByPush: boolean;
  readonly secrets: Secrets;
}

/** The proposal as the reader gets it: already committed, or as a patch and suggestions. */
export interface Offer {
  readonly patch: string;
  /** By path from the repository's root. */
  readonly changes: readonly FileChange[];
  readonly committed: string | null;
  readonly notes: readonly string[];
  readonly errors: readonly SignalForgeError[];
}

export const NO_OFFER: Offer = { patch: '', changes: [], committed: null, notes: [], errors: [] };

export async function makeOffer(
  github: GitHub,
  reviewed: ReviewedRun,
  head: Snapshot | null,
  options: OfferOptions,
): Promise<Offer> {
  const offer = await offerOrCommit(github, reviewed, head, options);
  if (options.secrets.hide(offer.patch) === offer.patch) return offer;
  // Masked, it would no longer apply.
  const note =
    'The patch holds text equal to a credential, so it is not posted. It is in the file that the `patch-path` output names.';
  return { ...offer, patch: '', changes: [], notes: [...offer.notes, note] };
}

async function offerOrCommit(
  github: GitHub,
  reviewed: ReviewedRun,
  head: Snapshot | null,
  options: OfferOptions,
): Promise<Offer> {
  const { pull, proposal } = reviewed;
  if (proposal.patch === '') return NO_OFFER;
  let offer: Offer = { ...NO_OFFER, patch: proposal.patch };
  if (pull === null || head === null) {
    return options.commit ? notCommitted(offer, 'this run has no pull request') : offer;
  }
  try {
    offer = { ...offer, ...(await proposalForHead(reviewed, head)) };
    if (offer.changes.length === 0) return { ...offer, notes: [NOT_FOR_THIS_BRANCH] };
    if (!options.commit) return offer;
    const outcome = await commitChanges(github, { ...options, pull, head, changes: offer.changes });
    if ('whyNot' in outcome) return notCommitted(offer, outcome.whyNot);
    return { ...NO_OFFER, committed: outcome.sha };
  } catch (thrown) {
    const doing = options.commit ? 'commit the proposal' : 'read the branch’s files';
    const error = explainFailure(thrown, doing);
    if (options.commit) return { ...offer, errors: [error] };
    return { ...offer, notes: [`The patch is against the checked-out commit. ${error.message}`] };
  }
}

/** dbt ran on the merge commit, but the author's branch is where the proposal has to apply. */
async function proposalForHead(
  { proposal }: ReviewedRun,
  head: Snapshot,
): Promise<Pick<Offer, 'patch' | 'changes'>> {
  const fromRoot = (path: string): string => posix.join(proposal.projectPath, path);
  const reads: Promise<Uint8Array | null>[] = [];
  const changes = await proposal.changesAgainst((path) => {
    const read = head.read(fromRoot(path));
    reads.push(read);
    return read;
  });
  // The planner skips a model whose file it cannot read; a part must not pass for the whole.
  await Promise.all(reads);
  return {
    patch: proposal.patchOf(changes),
    changes: changes.map((change) => ({ ...change, path: fromRoot(change.path) })),
  };
}

function notCommitted(offer: Offer, why: string): Offer {
  return { ...offer, notes: [`Nothing was committed: ${why}.`] };
}
