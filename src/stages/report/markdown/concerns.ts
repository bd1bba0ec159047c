import type { Concern } from '../../../core/types/concern.ts';
import type { ModelReport } from '../../../core/types/report.ts';
import { code } from '../../../core/words.ts';
import { fence, markdownText } from '../escape.ts';
import { proofSentence } from '../sentences.ts';
import { fileAndLine, fold, lines } from './elements.ts';

/** The sentences are the LLM's and only the count is measured, so both are labelled. */
function concernLines(concern: Concern, place = ''): string {
  return lines([
    `🟠 **The LLM’s concern: ${markdownText(concern.what)}**`,
    `**Proof:** ${proofSentence(concern)}`,
    `**Fix:** ${markdownText(concern.fix + place)}`,
  ]);
}

function details({ id, query }: Concern): string {
  const decline = `If this is as meant, list ${code(id)} under the model’s ${code('meta.signalforge.ignore')}.`;
  return fold('The query', `${fence(query, 'sql')}\n\n${decline}`);
}

function fixDiff({ suggestion }: Concern): string[] {
  if (suggestion === null) return [];
  const { before, after } = suggestion;
  return [
    fence(
      [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)].join('\n'),
      'diff',
    ),
  ];
}

/** For a comment on the line itself. Without a `suggestion` block, the fix is shown as a diff. */
export function renderConcern(concern: Concern, suggestion: string | null): string {
  const fix = suggestion === null ? fixDiff(concern) : [suggestion];
  return [concernLines(concern), ...fix, details(concern)].join('\n\n');
}

export function concernTexts({
  concerns,
  broken_promise: promise,
  model_name,
}: ModelReport): string[] {
  const texts = concerns.map((concern) => {
    const { location } = concern;
    const place = location ? fileAndLine(location) : code(model_name);
    return [concernLines(concern, ` See ${place}.`), ...fixDiff(concern), details(concern)].join(
      '\n\n',
    );
  });
  const label = `🟡 **${markdownText(`The LLM notes, of ${code(model_name)}:`)}**`;
  return [...texts, ...(promise === null ? [] : [`${label} ${markdownText(promise)}`])];
}
