import type { Location } from '../core/types/data-change.ts';
import { terminalText } from '../stages/report/index.ts';
import { hunkAround, hunksOfFile, lineInHead, type LineRange } from './anchors.ts';
import type { DiffFile } from './changes.ts';
import type { Annotation } from './check.ts';
import type { Checkout } from './checkout.ts';
import type { Snapshot } from './snapshot.ts';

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
}

interface RemarkText extends Pick<Remark, 'label' | 'body'> {
  readonly title: string;
  readonly sentences: readonly (string | null)[];
}

export async function remarkAt(
  location: Location | null,
  modelPath: string,
  { label, body, title, sentences }: RemarkText,
  sources: Sources,
): Promise<Remark> {
  const path = location?.path ?? modelPath;
  const line = await headLine(location, sources);
  const range = line === null ? null : { start: line, end: line };
  const hunks = hunksOfFile(sources.files, path);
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

async function headLine(location: Location | null, sources: Sources): Promise<number | null> {
  if (location === null) return null;
  if (sources.head === null) return location.line;
  // Without its line the finding is still reported, on the file.
  const head = await sources.head.read(location.path).catch(() => null);
  const checkedOut = await sources.checkout.read(location.path);
  return head && checkedOut && lineInHead(location, checkedOut.toString(), head.toString());
}
