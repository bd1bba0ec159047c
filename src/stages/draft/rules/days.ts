import type { Value } from '../../../core/types/query.ts';
import { isCall } from '../../../sql/values.ts';

const isDayPart = (value: Value): boolean =>
  value.kind === 'literal' && String(value.value).toLowerCase() === 'day';

function untruncated(value: Value): Value {
  if (!isCall(value, 'date_trunc', 'timestamp_trunc') || value.args.length !== 2) return value;
  const [moment, other] = value.args.filter((arg) => !isDayPart(arg));
  if (!moment || other) return value;
  // dbt's `date_trunc` casts its argument first on BigQuery.
  const isCast = moment.kind === 'call' && moment.name === 'cast' && moment.detail === 'timestamp';
  return isCast ? (moment.args[0] ?? moment) : moment;
}

/** The moment whose date this value is, however the warehouse spells that. Null for any other value. */
export function momentOf(value: Value): Value | null {
  const [operand, second] = value.args;
  if (value.kind !== 'call' || !operand || second) return null;
  const isDate = value.name === 'cast' ? value.detail === 'date' : /^(to_)?date$/.test(value.name);
  return isDate ? untruncated(operand) : null;
}
