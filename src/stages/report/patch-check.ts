import type { PatchCheck } from '../../core/types/patch-check.ts';
import { code } from '../../core/words.ts';

/** Empty where nothing is proposed. */
export function patchCheckSentence(check: PatchCheck | null): string {
  if (!check) return '';
  return check.status === 'parsed'
    ? `${code('dbt parse')} accepts the patch.`
    : `The patch was not checked by ${code('dbt parse')}: ${check.why}.`;
}
