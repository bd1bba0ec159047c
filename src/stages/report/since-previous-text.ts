import type { Report, SincePrevious } from '../../core/types/report.ts';
import { count, formatNumber } from '../../core/words.ts';
import { block, bullets, type Block } from './blocks.ts';
import type { Pen } from './terminal.ts';

const MOST_LISTED = 20;

/** Such as "1 newly failing and 2 mended since the previous run". */
export function sinceHeadline({ newly_failing: fresh, mended }: SincePrevious): string {
  const parts = [
    ...(fresh.length > 0 ? [`${formatNumber(fresh.length)} newly failing`] : []),
    ...(mended.length > 0 ? [`${formatNumber(mended.length)} mended`] : []),
  ];
  return `${parts.join(' and ') || 'Nothing new'} since the previous run`;
}

const notNew = ({ still_failing: still }: SincePrevious): string[] =>
  still === 0 ? [] : [`${count(still, 'problem is', 'problems are')} not new.`];

function section(title: string, items: SincePrevious['mended']): string[] {
  const hidden = items.length - MOST_LISTED;
  const shown = [
    ...items.slice(0, MOST_LISTED).map(({ what }) => what),
    ...(hidden > 0 ? [`and ${hidden} more`] : []),
  ];
  return items.length === 0 ? [] : [`${title}\n\n${bullets(shown)}`];
}

export function sinceBlocks({ since_previous: since }: Report): Block[] {
  if (!since) return [];
  return [
    ...section('🆕 **Newly failing**', since.newly_failing),
    ...section('✅ **Mended** (as the previous run reported it)', since.mended),
    ...section('**Failing before, and not rechecked**', since.not_rechecked),
    ...notNew(since),
  ].flatMap((text) => block('problem', text));
}

export function sinceLines(since: SincePrevious, { colours, item, paragraph }: Pen): string[] {
  return [
    colours.bold(paragraph([`${sinceHeadline(since)}.`, ...notNew(since)].join(' '))),
    ...since.newly_failing.map(({ what }) => item('NEW', colours.red, what)),
    ...since.mended.map(({ what }) => item('mended', colours.green, `Was: ${what}`)),
    ...since.not_rechecked.map(({ what }) => item('unchecked', colours.yellow, `Was: ${what}`)),
  ];
}
