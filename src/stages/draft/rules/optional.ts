import type { Value } from '../../../core/types/query.ts';
import { isCall, isLiteral, isNullableByJoin, perValue, refOf } from '../../../sql/values.ts';
import type { Output, StudiedModel } from './studied-model.ts';

const SAYS_OPTIONAL = [
  /\b(optional|nullable)\b/i,
  /\bif (any|applicable|available|present|known|one exists)\b/i,
  /\b(null|empty|blank) (if|when|for|until|unless|otherwise)\b/i,
  /\b(may|can|will) be (null|empty|blank)\b/i,
];

export function isNull(value: Value): boolean {
  return isCall(value, 'cast') ? value.args.every(isNull) : isLiteral(value, null);
}

/** Tells the columns that are meant to have gaps, by their description or by SQL here or upstream. */
export function optionalFinder({ model }: StudiedModel): (output: Output) => boolean {
  const hasGaps: (value: Value) => boolean = perValue((value) => {
    if (isNull(value) || isNullableByJoin(value)) return true;
    if (value.kind === 'union' || isCall(value, 'cast')) return value.args.some(hasGaps);
    const ref = refOf(value);
    const isParents = ref !== null && value.kind === 'column' && !value.table.isSelf;
    const earlier = isParents ? model.lineage.queryOf(ref.nodeId)?.column(ref.column) : null;
    return earlier ? hasGaps(earlier) : false;
  });
  const saysOptional = (text: string): boolean => SAYS_OPTIONAL.some((words) => words.test(text));
  return ({ value, descriptions }) =>
    descriptions.some(saysOptional) || (value !== null && hasGaps(value));
}
