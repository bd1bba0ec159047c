import type { Report, SincePrevious } from '../../../core/types/report.ts';
import { notNewSentences } from '../sentences.ts';
import { block, type Block } from './blocks.ts';
import { firstBullets } from './elements.ts';

function section(title: string, items: SincePrevious['mended']): string[] {
  return items.length === 0 ? [] : [`${title}\n\n${firstBullets(items.map(({ what }) => what))}`];
}

export function sinceBlocks({ since_previous: since }: Report): Block[] {
  if (!since) return [];
  return [
    ...section('🆕 **Newly failing**', since.newly_failing),
    ...section('✅ **Mended** (as the previous run reported it)', since.mended),
    ...section('**Failing before, and not rechecked**', since.not_rechecked),
    ...notNewSentences(since),
  ].flatMap((text) => block('problem', text));
}
