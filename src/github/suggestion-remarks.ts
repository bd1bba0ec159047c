import { isUtf8 } from 'node:buffer';
import { hash8 } from '../core/hash.ts';
import type { FileChange } from '../core/types/proposal.ts';
import { fence } from '../stages/report/index.ts';
import { hunksOfFile } from './anchors.ts';
import type { DiffFile } from './changes.ts';
import type { Remark } from './remarks.ts';
import { suggestionsFor } from './suggestions.ts';

const MAX_SUGGESTION_BYTES = 60_000;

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
    const hunks = hunksOfFile(files, path);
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
