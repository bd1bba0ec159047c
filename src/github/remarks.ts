import { isUtf8 } from 'node:buffer';
import { hash8 } from '../core/hash.ts';
import { mapStrings } from '../core/json.ts';
import type { Secrets } from '../core/secrets.ts';
import type { FileChange } from '../core/types/proposal.ts';
import type { Finding, Report } from '../core/types/report.ts';
import {
  fence,
  findingOf,
  renderFinding,
  renderRegression,
  terminalText,
} from '../stages/report/index.ts';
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
    | { kind: 'regression' | 'concern'; id: string; model: string }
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

/** Regressions, then a broken grain: only so many remarks go inline. */
export async function problemRemarks(report: Report, sources: Sources): Promise<Remark[]> {
  const shown = mapStrings(report, (text) => sources.secrets.hide(text));
  const regressions = shown.data_changes.flatMap((change) =>
    change.regressions.map((regression) => ({
      change,
      regression,
      finding: findingOf(regression, change, shown),
    })),
  );
  const findings = shown.models
    .flatMap((model) => model.findings.map((finding) => ({ model, finding })))
    .filter(({ finding }) => !regressions.some((each) => each.finding === finding))
    .sort((a, b) => Number(b.finding.grain) - Number(a.finding.grain));
  return Promise.all([
    ...regressions.map(({ change, regression, finding }) => {
      const model = change.model_unique_id;
      const id = hash8(`${model} ${regression.kind}`);
      const { what, held, cause, location } = regression;
      // It keeps the finding's thread, which an earlier run may have begun.
      const label = finding
        ? findingLabel(model, finding)
        : ({ kind: 'regression', id, model } as const);
      const body = renderRegression(regression, change, shown);
      const title = `Regression in ${change.model_name}`;
      return remarkAt(
        location,
        change.model_path,
        { label, body, title, sentences: [what, held, cause] },
        sources,
      );
    }),
    ...findings.map(({ model, finding }) => {
      const { what, cause, fix, impact, location } = finding;
      const label = findingLabel(model.model_unique_id, finding);
      const text = { label, body: renderFinding(finding), title: `Finding in ${model.model_name}` };
      return remarkAt(
        location,
        model.model_path,
        { ...text, sentences: [what, cause, fix, impact] },
        sources,
      );
    }),
  ]);
}

/** Null where it had to be altered for display, since it would then commit the altered text. */
export function suggestionBlock(lines: readonly string[]): string | null {
  if (lines.length === 0) return '```suggestion\n```';
  const content = lines.join('\n');
  const block = fence(`${content}\n`, 'suggestion');
  return block.includes(content) && Buffer.byteLength(block) <= MAX_SUGGESTION_BYTES ? block : null;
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
      const block = suggestionBlock(lines);
      if (block === null) return [];
      const content = lines.join('\n');
      const label = { kind: 'suggestion', id: hash8(`${path}\n${content}`) } as const;
      const body = `Proposed tests and docs. The review gives the evidence for each.\n\n${block}`;
      return [{ label, path, anchor, body, annotation: null }];
    });
  });
}

function findingLabel(model: string, { artifact_id: artifact }: Finding): Remark['label'] {
  return { kind: 'finding', id: hash8(`${model} ${artifact}`), model, artifact };
}

interface RemarkText extends Pick<Remark, 'label' | 'body'> {
  readonly title: string;
  readonly sentences: readonly (string | null)[];
}

export async function remarkAt(
  location: Finding['location'],
  modelPath: string,
  { label, body, title, sentences }: RemarkText,
  sources: Sources,
): Promise<Remark> {
  const path = location?.path ?? modelPath;
  const line = await headLine(location, sources);
  const range = line === null ? null : { start: line, end: line };
  const hunks = hunksOf(sources.files.find((file) => file.path === path)?.patch);
  const message = sentences.flatMap((sentence) =>
    sentence === null ? [] : terminalText(sentence),
  );
  return {
    label,
    path,
    anchor: range && hunkAround(hunks, range) ? range : null,
    body,
    annotation: { path, line: line ?? 1, title: terminalText(title), message: message.join('\n') },
  };
}

async function headLine(location: Finding['location'], sources: Sources): Promise<number | null> {
  if (location === null) return null;
  if (sources.head === null) return location.line;
  // Without its line the finding is still reported, on the file.
  const head = await sources.head.read(location.path).catch(() => null);
  const checkedOut = await sources.checkout.read(location.path);
  return head && checkedOut && lineInHead(location, checkedOut.toString(), head.toString());
}
