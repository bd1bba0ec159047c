import type { Tier } from '../core/error-catalogue.ts';
import { highestTier, type SignalForgeError } from '../core/errors.ts';
import { hideIn, type Secrets } from '../core/secrets.ts';
import type { Report } from '../core/types/report.ts';
import { toReportedError } from '../stages/report/index.ts';
import { createAuthorship } from './authorship.ts';
import { openCheckRun, type Annotation } from './check.ts';
import type { GitHub } from './client.ts';
import { concernRemarks } from './concern-remarks.ts';
import { cannotWrite, explainFailure, failureOf } from './failures.ts';
import { chooseInline } from './inline.ts';
import { makeOffer, NO_OFFER, type Offer, type OfferOptions } from './offer.ts';
import { createPages } from './pages.ts';
import { problemRemarks } from './problem-remarks.ts';
import type { Remark } from './remarks.ts';
import { publishReview, type ReviewRequest } from './review.ts';
import { hasSomethingToSay, lookedAt, type ReviewedRun } from './reviewed.ts';
import { openSnapshot, type Snapshot } from './snapshot.ts';
import { suggestionRemarks } from './suggestion-remarks.ts';

const NOTICES = {
  noCheck:
    'The token cannot create a check, so the result is in the job summary. Give the job `checks: write`; a personal token never has it.',
  noReview:
    'The token cannot post on the pull request, so the review is in the job summary. Give the job `pull-requests: write`.',
  readOnly:
    'The token is read-only, as it is for forks and Dependabot, so the review is in the job summary.',
  superseded: 'The pull request has a newer commit, so its review is left to the newer run.',
};

export interface Publication extends OfferOptions {
  readonly report: Report;
  /** Null where the run stopped before the pipeline had finished. Only the check says so. */
  readonly reviewed: ReviewedRun | null;
  readonly headSha: string;
  readonly failOn: readonly Tier[];
  readonly comment: 'review' | 'comment' | 'none';
  readonly runUrl: string;
  readonly serverUrl: string;
}

export interface Published {
  /** With what went wrong while publishing. */
  readonly report: Report;
  readonly reviewUrl: string | null;
  readonly summary: string;
  readonly notices: readonly string[];
  /** Findings that got neither an inline comment nor a place on the check. */
  readonly unshown: readonly Annotation[];
}

interface Content extends Pick<ReviewRequest, 'body' | 'remarks' | 'ownCommit'> {
  readonly inline: readonly Remark[];
}

interface Posting {
  readonly url: string | null;
  /** The remarks meant to go inline that did not. */
  readonly unposted: readonly Remark[];
  readonly notice?: string;
  readonly error?: SignalForgeError;
}

/** Commit, check, review: the review's apply command names the check, which holds the patch. */
export async function publish(github: GitHub, publication: Publication): Promise<Published> {
  const { reviewed, headSha, checkName: name, failOn, runUrl, secrets } = publication;
  const head = reviewed?.pull ? openSnapshot(github, headSha, reviewed.checkout) : null;
  const offer = reviewed ? await makeOffer(github, reviewed, head, publication) : NO_OFFER;
  const { repo } = github;
  const pages = createPages(offer, { ...publication, repo, maxDiffChars: reviewed?.maxDiffChars });
  const cutShort = reviewed?.byChanges ? reviewed.changes?.incomplete : null;
  const notes = [...(cutShort ? [cutShort] : []), ...offer.notes];
  let report = amend(publication.report, secrets, offer.errors, notes);

  const remarks = reviewed ? await remarksOf(report, reviewed, offer, head) : [];
  const inline = reviewed?.pull && publication.comment === 'review' ? chooseInline(remarks) : [];
  const others = annotationsOf(remarks.filter((remark) => !inline.includes(remark)));

  const check = openCheckRun(github, { name, failOn, runUrl });
  /** Undefined where GitHub failed, null where the token may not write checks. */
  const putCheck = (annotations: Annotation[]): Promise<number | null | undefined> =>
    check.publish(headSha, { report, ...pages.check(report), annotations }).catch((thrown) => {
      // A wrong token has already stopped the run, with its own error.
      if (reviewed === null && failureOf(thrown) === 'bad-token') return undefined;
      report = amend(report, secrets, [explainFailure(thrown, 'post the check')]);
      return undefined;
    });
  const checkRunId = await putCheck(others);

  const readOnly = checkRunId === null && reviewed?.pull?.fromFork === true;
  const body = pages.review(report, checkRunId ?? null);
  const posting: Posting = readOnly
    ? { url: null, unposted: inline, notice: NOTICES.noReview }
    : await post(github, publication, { body, remarks, inline, ownCommit: offer.committed });
  if (posting.error) report = amend(report, secrets, [posting.error]);
  const unposted = annotationsOf(posting.unposted);
  if (checkRunId && (posting.error || unposted.length > 0)) await putCheck(unposted);

  return {
    report,
    reviewUrl: posting.url,
    summary: pages.jobSummary(report),
    notices: [...notes, ...noticesOf(checkRunId === null, posting.notice)],
    unshown: checkRunId ? [] : [...unposted, ...others],
  };
}

/** `report` has its secrets hidden already. */
async function remarksOf(
  report: Report,
  { checkout, changes }: ReviewedRun,
  offer: Offer,
  head: Snapshot | null,
): Promise<Remark[]> {
  const files = changes?.files ?? [];
  const sources = { files, checkout, head };
  const findings = await problemRemarks(report, sources);
  const concerns = await concernRemarks(report.models, sources);
  return [...findings, ...concerns, ...suggestionRemarks(offer.changes, files)];
}

async function post(
  github: GitHub,
  { report, reviewed, comment, checkName }: Publication,
  { inline, ...content }: Content,
): Promise<Posting> {
  const unposted = { url: null, unposted: inline };
  if (!reviewed?.pull || comment === 'none') return unposted;
  const authorship = createAuthorship(github, checkName);
  try {
    const outcome = await publishReview(
      { github, pull: reviewed.pull, authorship },
      {
        ...content,
        as: comment,
        startNew: hasSomethingToSay(report, reviewed),
        lookedAt: (label) => lookedAt(report, reviewed, label),
      },
    );
    if (outcome.status === 'posted') return { url: outcome.url, unposted: outcome.refused };
    return outcome.status === 'superseded' ? { ...unposted, notice: NOTICES.superseded } : unposted;
  } catch (thrown) {
    if (cannotWrite(thrown)) return { ...unposted, notice: NOTICES.noReview };
    return { ...unposted, error: explainFailure(thrown, 'post the review') };
  }
}

function noticesOf(checkDenied: boolean, ofReview: string | undefined): string[] {
  if (checkDenied && ofReview === NOTICES.noReview) return [NOTICES.readOnly];
  return [...(checkDenied ? [NOTICES.noCheck] : []), ...(ofReview ? [ofReview] : [])];
}

function annotationsOf(remarks: readonly Remark[]): Annotation[] {
  return remarks.flatMap((remark) => remark.annotation ?? []);
}

/** Secrets are hidden here, because Markdown escaping would disguise them from a later search. */
function amend(
  report: Report,
  secrets: Secrets,
  errors: readonly SignalForgeError[],
  notes: readonly string[] = [],
): Report {
  const amended = {
    ...report,
    exit_tier: highestTier([{ tier: report.exit_tier }, ...errors]),
    errors: [...report.errors, ...errors.map(toReportedError)],
    notes: [...notes, ...report.notes],
  };
  return hideIn(amended, secrets);
}
