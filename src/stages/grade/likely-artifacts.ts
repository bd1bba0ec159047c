import type { Draft } from '../../core/types/tests.ts';
import type { Gradable } from './types.ts';

const TYPICAL_TEXT =
  'Sum of the settled payments for the order, converted from cents; 0 when there were none.';

/** The rules' own draft, and texts of a usual length for those that the LLM has yet to write. */
export function likelyArtifacts(rules: Draft, unwritten: number): Gradable[] {
  const typical = { column: null, text: TYPICAL_TEXT, author: 'llm', rationale: '' } as const;
  return [
    ...[...rules.docs, ...Array.from({ length: unwritten }, () => typical)].map((doc) => ({
      id: '',
      doc,
    })),
    ...rules.tests.map((test) => ({ id: '', test: { ...test, id: '' } })),
  ];
}
