import { SignalForgeError } from '../core/errors.ts';
import { code } from '../core/words.ts';
import { pullRequestChanges, rangeChanges, type Changes } from '../github/changes.ts';
import { mergedInto, openCheckout, type Checkout } from '../github/checkout.ts';
import type { GitHub } from '../github/client.ts';
import { explainFailure } from '../github/failures.ts';
import { getPullRequest, type PullRequest } from '../github/pull-request.ts';
import type { Selection } from '../pipeline/request.ts';
import type { WorkflowEvent } from './event.ts';
import type { Settings } from './settings.ts';

/** What the run is about. */
export interface ReviewScope {
  readonly checkout: Checkout;
  readonly pull: PullRequest | null;
  readonly changes: Changes | null;
  readonly selection: Selection;
}

export async function findScope(
  github: GitHub,
  event: WorkflowEvent,
  settings: Settings,
  workspace: string,
): Promise<ReviewScope> {
  if (event.name === 'pull_request_target') {
    const what =
      'SignalForge does not run on `pull_request_target`, which gives a fork’s dbt code your secrets.';
    throw new SignalForgeError('usage', what, {
      fix: 'Use the `pull_request` event; docs/concepts/security.md says why.',
    });
  }
  const checkout = await openCheckout(workspace, settings['project-dir']);
  const pull = await findPullRequest(github, event, settings['pr-number'], checkout);
  const named = namedSelection(settings);
  const anchorsComments = pull !== null && settings.comment === 'review';

  async function readChanges(): Promise<Changes | null> {
    if (settings.command === 'lint' && !anchorsComments) return null;
    if (pull) return pullRequestChanges(github, pull, checkout);
    if (event.base === null) return null;
    return rangeChanges(github, { base: event.base, head: event.headSha }, checkout);
  }
  const changes = await readChanges().catch((thrown: unknown) => {
    // With the models named, the changes may serve only the comparison, which must fail no run.
    if (named && !anchorsComments) return null;
    throw explainFailure(thrown, 'list the changed files');
  });
  return {
    checkout,
    pull,
    changes,
    selection: named ?? defaultSelection(changes, event, settings),
  };
}

function namedSelection({ select, command }: Settings): Selection | null {
  if (select !== undefined) return { by: 'selector', expression: select };
  return command === 'lint' ? { by: 'all' } : null;
}

function defaultSelection(
  changes: Changes | null,
  event: WorkflowEvent,
  settings: Settings,
): Selection {
  if (changes) return { by: 'changes', changes };
  if (settings.command === 'prune-existing') return { by: 'all' };
  throw new SignalForgeError('usage', `This ${code(event.name)} event has no changes to read.`, {
    fix: 'Name the models with the `select` input, or a pull request with `pr-number`.',
  });
}

async function findPullRequest(
  github: GitHub,
  event: WorkflowEvent,
  number: number | undefined,
  checkout: Checkout,
): Promise<PullRequest | null> {
  if (number === undefined || number === event.pull?.number) return event.pull;
  const pull = await getPullRequest(github, number).catch((thrown: unknown) => {
    throw explainFailure(thrown, `read pull request ${number}`);
  });
  const checkedOut = checkout.commit?.sha ?? event.headSha;
  if (checkedOut === pull.headSha || mergedInto(checkout, pull.headSha) !== null) return pull;
  const what = `dbt ran on commit ${checkedOut.slice(0, 7)}, but pull request ${number} is at ${pull.headSha.slice(0, 7)}.`;
  throw new SignalForgeError('usage', what, {
    fix: `Give actions/checkout ${code(`ref: refs/pull/${number}/head`)}.`,
  });
}
