import type { Estimate, Report } from '../../core/types/report.ts';
import { code, count, formatBytes, formatNumber } from '../../core/words.ts';
import { total } from './counts.ts';

function dollars(amount: number | null): string {
  if (amount === null) return 'unknown';
  return `$${amount.toFixed(amount > 0 && amount < 0.1 ? 4 : 2)}`;
}

/** Rows of label and cost, the total last. */
export function estimateRows(estimates: readonly Estimate[]): [string, string][] {
  const sum = (pick: (estimate: Estimate) => number | null): number | null =>
    estimates.some((estimate) => pick(estimate) === null)
      ? null
      : total(estimates, (estimate) => pick(estimate) ?? 0);
  const [draft, grade, warehouse] = [
    sum((e) => e.draft_usd),
    sum((e) => e.grade_usd),
    sum((e) => e.warehouse_usd),
  ];
  const bytes = sum((estimate) => estimate.warehouse_bytes);
  const compared = sum((estimate) => estimate.compare_bytes);
  const ofCompare = compared ? `, of which up to ${formatBytes(compared)} to compare` : '';
  const parts = [draft, grade, warehouse];
  const known = dollars(total(parts, (part) => part ?? 0));
  return [
    ['Draft', dollars(draft)],
    ['Grade', dollars(grade)],
    ['Warehouse', dollars(warehouse) + (bytes ? ` (${formatBytes(bytes)}${ofCompare})` : '')],
    ['Total', parts.includes(null) ? `${known}, plus what is unknown` : known],
  ];
}

/** Who drafted, and what the run used. */
export function usageParts({ usage, models, command }: Report): string[] {
  const parts: string[] = [];
  if (usage.llm_model !== null) {
    const tokens = `${formatNumber(usage.input_tokens)} tokens in, ${formatNumber(usage.output_tokens)} out`;
    const cost = usage.cost_usd === null ? 'cost unknown' : dollars(usage.cost_usd);
    const spent =
      usage.llm_calls === 0 ? 'no calls' : `${count(usage.llm_calls, 'call')}, ${tokens}, ${cost}`;
    const cached =
      usage.llm_cached_replies === 0
        ? ''
        : `, ${count(usage.llm_cached_replies, 'cached reply', 'cached replies')}`;
    parts.push(`${code(usage.llm_model)}: ${spent}${cached}`);
  } else if (command === 'generate' && models.length > 0) {
    parts.push('drafted by rules, with no LLM');
  }
  if (usage.warehouse !== null && usage.warehouse_queries > 0) {
    const billed = usage.bytes_billed === null ? '' : `, ${formatBytes(usage.bytes_billed)} billed`;
    parts.push(
      `${usage.warehouse}: ${count(usage.warehouse_queries, 'query', 'queries')}${billed}`,
    );
  }
  return parts;
}
