import type { Objection, Partly, Rewrite } from '../../core/types/llm.ts';
import { LOWEST_MARK } from './rubric.ts';
import type { Gradable, Marked } from './types.ts';

/** What became of one text that the grader marked as wrong or misleading. */
export interface Mended {
  /** The last marks that count: the new text's where it is used, else the failing ones. */
  readonly marked: Marked;
  /** The new text; null where the text is to be left out. */
  readonly text: string | null;
}

/** A test's own text is the sentence that the LLM wrote on what it asserts. */
function isWrongText({ artifact, marks }: Marked): boolean {
  const hasText = 'doc' in artifact || (artifact.test.author === 'llm' && !!artifact.test.asserts);
  return hasText && marks?.includes(LOWEST_MARK) === true;
}

function withText(artifact: Gradable, text: string): Gradable {
  const { id } = artifact;
  if ('test' in artifact) return { id, test: { ...artifact.test, asserts: text } };
  const rationale = 'rewritten by the LLM, as the grader found its first text wrong or misleading';
  return { id, doc: { column: artifact.doc.column, text, author: 'llm', rationale } };
}

/**
 * Has each wrong text rewritten once and marked again. By artifact id. A call that fails here is no
 * error: the text is then left out, and the review is whole without it.
 */
export async function mendWrongText(
  marked: readonly Marked[],
  rewrite: Rewrite | null,
  mark: (artifacts: readonly Gradable[]) => Promise<Partly<Marked[]>>,
): Promise<ReadonlyMap<string, Mended>> {
  const wrong = marked.filter(isWrongText).map((first) => {
    const { artifact, why } = first;
    const objection: Objection = { to: 'doc' in artifact ? artifact.doc : artifact.test, why };
    return { first, objection };
  });
  if (wrong.length === 0) return new Map();
  const written = await rewrite?.(wrong.map(({ objection }) => objection));
  const second = await mark(
    wrong.flatMap(({ first, objection }) => {
      const text = written?.get(objection);
      return text === undefined ? [] : withText(first.artifact, text);
    }),
  );
  const mended = wrong.map(({ first, objection }): [string, Mended] => {
    const { id } = first.artifact;
    const again = second.value.find(({ artifact }) => artifact.id === id);
    const text = written?.get(objection);
    // A second text that nobody has checked is not trusted, as the first was wrong.
    const isSound = again?.marks && !isWrongText(again) && text !== undefined;
    return [id, isSound ? { marked: again, text } : { marked: first, text: null }];
  });
  return new Map(mended);
}
