import type { Tier } from '../core/error-catalogue.ts';
import type { Report } from '../core/types/report.ts';
import { headline, oneLine } from '../stages/report/index.ts';
import type { GitHub } from './client.ts';
import { cannotWrite } from './failures.ts';

export const MAX_CHECK_BYTES = 65_535;
const MAX_TITLE_CHARS = 255;
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_ANNOTATIONS = 250;

export interface Annotation {
  readonly path: string;
  readonly line: number;
  readonly title: string;
  readonly message: string;
}

export interface CheckContent {
  readonly report: Report;
  readonly summary: string;
  readonly text?: string | undefined;
  /** Added to those already on the check. */
  readonly annotations: readonly Annotation[];
}

/** Born completed, so that no crash, timeout or lost runner can leave it in progress. */
export interface CheckRun {
  /** Creates the check or corrects it. Gives its id; null where the token may not write checks. */
  publish(headSha: string, content: CheckContent): Promise<number | null>;
}

export interface CheckOptions {
  readonly name: string;
  readonly failOn: readonly Tier[];
  readonly runUrl: string;
}

export function openCheckRun({ api, repo }: GitHub, options: CheckOptions): CheckRun {
  const startedAt = new Date().toISOString();
  let id: number | undefined;

  async function send(headSha: string, content: CheckContent): Promise<number> {
    const { report, summary, text } = content;
    const waiting = content.annotations.slice(0, MAX_ANNOTATIONS).map(toApiAnnotation);
    do {
      const annotations = waiting.splice(0, ANNOTATIONS_PER_REQUEST);
      const result = {
        ...repo,
        status: 'completed',
        conclusion: conclusionOf(report.exit_tier, options.failOn),
        output: { title: shorten(titleOf(report)), summary, text, annotations },
      } as const;
      if (id === undefined) {
        const identity = { name: options.name, head_sha: headSha, details_url: options.runUrl };
        id = (await api.checks.create({ ...result, ...identity, started_at: startedAt })).data.id;
      } else {
        await api.checks.update({ ...result, check_run_id: id });
      }
    } while (waiting.length > 0);
    return id;
  }

  return {
    publish: (headSha, content) =>
      send(headSha, content).catch((thrown: unknown) => {
        if (cannotWrite(thrown)) return null;
        throw thrown;
      }),
  };
}

export function titleOf(report: Report): string {
  const verdict = `Tier ${report.exit_tier}: ${headline(report)}`;
  const cause = report.errors.find((error) => error.tier === report.exit_tier);
  return cause ? `${verdict}. ${oneLine(cause.what)}` : verdict;
}

function conclusionOf(tier: Tier, failOn: readonly Tier[]): 'success' | 'failure' | 'neutral' {
  if (tier === 0) return 'success';
  return failOn.includes(tier) ? 'failure' : 'neutral';
}

function toApiAnnotation({ path, line, title, message }: Annotation): ApiAnnotation {
  const lines = { start_line: line, end_line: line };
  return { path, ...lines, annotation_level: 'warning', title: shorten(title), message };
}

interface ApiAnnotation extends Omit<Annotation, 'line'> {
  readonly start_line: number;
  readonly end_line: number;
  readonly annotation_level: 'warning';
}

function shorten(title: string): string {
  const characters = [...title];
  if (characters.length <= MAX_TITLE_CHARS) return title;
  return `${characters.slice(0, MAX_TITLE_CHARS - 1).join('')}…`;
}
