import { isUtf8 } from 'node:buffer';
import { hash8 } from '../core/hash.ts';
import { mapStrings } from '../core/json.ts';
import type { Secrets } from '../core/secrets.ts';
import type { FileChange } from '../core/types/proposal.ts';
import type { Finding, ModelReport, Report } from '../core/types/report.ts';
import { fence, renderFinding, terminalText } from '../stages/report/index.ts';
import { hunkAround, hunksOf, lineInHead, type LineRange } from './anchors.ts';
import type { DiffFile } from './changes.ts';
import type { Annotation } from './check.ts';
import type { Checkout } from './checkout.ts';
import type { Snapshot } from './snapshot.ts';
import { suggestionsFor } from './suggestions.ts';

const MAX_SUGGESTION_BYTES = 60_000;

/** Something to say about lines of the head commit. */
export interface Remark {
  /** `id` is the same on every run that would say the same thing. */
  readonly label:
    | { kind: 'finding'; id: string; model: string; artifact: string }
    | { kind: 'suggestion'; id: string };
  readonly path: string;
  /** Null where the lines are not in the pull request's diff. */
  readonly anchor: LineRange | null;
  readonly body: string;
  /** What a finding becomes where it gets no inline comment. */
  readonly annotation: Annotation | null;
}

export interface Sources {
  readonly files: readonly DiffFile[];
  readonly checkout: Checkout;
  /** Null where the checkout is the commit being reported on. */
  readonly head: Snapshot | null;
  readonly secrets: Secrets;
}

/** A broken grain comes first: only so many remarks go inline. */
export async function findingRemarks(report: Report, sources: Sources): Promise<Remark[]> {
  const findings = report.models
    .flatMap((model) => model.findings.map((finding) => ({ model, finding })))
    .sort((a, b) => Number(b.finding.grain) - Number(a.finding.grain));
  return Promise.all(findings.map(({ model, finding }) => findingRemark(model, finding, sources)));
}

/** `changes` are against the head, by path from the repository's root. */
export function suggestionRemarks(
  changes: readonly FileChange[],
  files: readonly DiffFile[],
): Remark[] {
  return changes.flatMap(({ path, before, after }) => {
    if (before === null || after === null || !isUtf8(before) || !/\.ya?ml$/i.test(path)) return [];
    const hunks = hunksOf(files.find((file) => file.path === path)?.patch);
    const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString();
    return suggestionsFor(text(before), text(after), hunks).flatMap(({ lines, ...anchor }) => {
      const content = lines.join('\n');
      const block = fence(`${content}\n`, 'suggestion');
      // A block that had to be altered for display would commit the altered text.
      if (!block.includes(content) || Buffer.byteLength(block) > MAX_SUGGESTION_BYTES) return [];
      const label = { kind: 'suggestion', id: hash8(`${path}\n${content}`) } as const;
      const body = `Proposed tests and docs. The review gives the evidence for each.\n\n${block}`;
      return [{ label, path, anchor, body, annotation: null }];
    });
  });
}

async function findingRemark(
  model: ModelReport,
  finding: Finding,
  sources: Sources,
): Promise<Remark> {
  const path = finding.location?.path ?? model.model_path;
  const line = await headLine(finding, sources);
  const range = line === null ? null : { start: line, end: line };
  const hunks = hunksOf(sources.files.find((file) => file.path === path)?.patch);
  const subject = { model: model.model_unique_id, artifact: finding.artifact_id };
  const shown = mapStrings(finding, (text) => sources.secrets.hide(text));
  const sentences = [shown.what, shown.cause, shown.fix, shown.impact].filter(
    (text) => text !== null,
  );
  return {
    label: { kind: 'finding', id: hash8(`${subject.model} ${subject.artifact}`), ...subject },
    path,
    anchor: range && hunkAround(hunks, range) ? range : null,
    body: renderFinding(shown),
    annotation: {
      path,
      line: line ?? 1,
      title: terminalText(`Finding in ${model.model_name}`),
      message: sentences.map((sentence) => terminalText(sentence)).join('\n'),
    },
  };
}

async function headLine({ location }: Finding, sources: Sources): Promise<number | null> {
  if (location === null) return null;
  if (sources.head === null) return location.line;
  // Without its line the finding is still reported, on the file.
  const head = await sources.head.read(location.path).catch(() => null);
  const checkedOut = await sources.checkout.read(location.path);
  return head && checkedOut && lineInHead(location, checkedOut.toString(), head.toString());
}
