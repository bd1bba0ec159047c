import { hash8 } from '../core/hash.ts';
import type { Concern } from '../core/types/concern.ts';
import type { ModelReport } from '../core/types/report.ts';
import { proofSentence, renderConcern } from '../stages/report/index.ts';
import { hunkAround, hunksOfFile, type LineRange } from './anchors.ts';
import { remarkAt, type Remark, type Sources } from './remarks.ts';
import { suggestionBlock } from './suggestion-remarks.ts';

/** The lines that a suggestion would replace, where the diff shows them and the head has them as proved. */
async function replaceable(
  { path, anchor }: Remark,
  before: readonly string[],
  { files, head, checkout }: Sources,
): Promise<LineRange | null> {
  if (anchor === null) return null;
  const range = { start: anchor.start, end: anchor.start + before.length - 1 };
  if (!hunkAround(hunksOfFile(files, path), range)) return null;
  const file = await (head ?? checkout).read(path).catch(() => null);
  const lines = file
    ?.toString()
    .split(/\r?\n/)
    .slice(range.start - 1, range.end);
  return lines?.join('\n') === before.join('\n') ? range : null;
}

async function concernRemark(
  model: ModelReport,
  concern: Concern,
  sources: Sources,
): Promise<Remark> {
  const { id, what, fix, location, suggestion } = concern;
  const owner = model.model_unique_id;
  const text = {
    label: { kind: 'concern', id: hash8(`${owner} ${id}`), model: owner } as const,
    body: renderConcern(concern, null),
    title: `The LLM’s concern in ${model.model_name}`,
    sentences: [what, proofSentence(concern), fix],
  };
  const remark = await remarkAt(location, model.model_path, text, sources);
  const block = suggestion && suggestionBlock(suggestion.after);
  const anchor = block && (await replaceable(remark, suggestion.before, sources));
  if (!anchor) return remark;
  // A comment's range cannot be edited, so a suggestion for other lines needs a new comment.
  const label = { ...text.label, id: hash8(`${text.label.id} ${suggestion.before.length}`) };
  return { ...remark, label, anchor, body: renderConcern(concern, block) };
}

export function concernRemarks(
  models: readonly ModelReport[],
  sources: Sources,
): Promise<Remark[]> {
  return Promise.all(
    models.flatMap((model) => model.concerns.map((each) => concernRemark(model, each, sources))),
  );
}
