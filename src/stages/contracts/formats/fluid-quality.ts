import { z } from 'zod';
import { code } from '../../../core/words.ts';
import type { Assertion, Count, Operator, Rule } from '../rules/rule.ts';
import type { Path, Source } from './source.ts';
import { every, name, number, secondsInWindow, unsupported, values } from './values.ts';

const text = z.string().nullish();

/** An item of `dq.rules`, of `contract.quality`, or of 0.4's `quality`. */
export const fluidRule = z.object({
  id: text,
  name: text,
  type: text,
  severity: text,
  description: text,
  selector: text,
  threshold: z.unknown().optional(),
  operator: name.nullish(),
  window: text,
  freshness: text,
  validValues: values.nullish(),
  rule: text,
  expression: text,
  onFailure: z.object({ action: text }).nullish().catch(null),
});

type FluidRule = z.infer<typeof fluidRule>;

const OPERATORS = new Map<string, Operator>([
  ...(['>=', '>', '<=', '<', '='] as const).map((is) => [is, is] as const),
  ['==', '='],
  ['!=', '<>'],
]);

/** The schema has no key for the list, so FLUID's own engine also reads it from the description. */
function validValuesOf({ validValues, description }: FluidRule): readonly string[] {
  if (validValues?.length) return validValues;
  const listed = / valid values:\s*(.+?)(?:\.(?:\s|$)|$)/is.exec(description ?? '')?.[1] ?? '';
  return listed
    .split(',')
    .map((value) => value.trim())
    .filter(Boolean);
}

/** Gives a sentence where the rule cannot be run. */
function typedAssertion(rule: FluidRule, type: string, column: string | null): Assertion | string {
  if (type === 'freshness') {
    const seconds = secondsInWindow(rule.window ?? rule.freshness ?? '');
    return seconds
      ? { kind: 'freshness', seconds }
      : `It has no ${code('window')} such as ${code('PT6H')}.`;
  }
  const threshold = number.safeParse(rule.threshold).data;
  if (rule.threshold != null && threshold === undefined) return 'Its threshold is not a number.';
  const is = OPERATORS.get(rule.operator ?? '>=');
  if (!is) return `${code(rule.operator ?? '')} is not an operator.`;
  if (type === 'anomaly_detection' && column === null) {
    const bound =
      threshold === undefined ? ({ is: '>', value: 0 } as const) : { is, value: threshold };
    return { kind: 'count', count: { of: 'rows' }, bounds: [bound] };
  }

  const share = (count: Count, percentOf: 'rows' | 'values'): Assertion | string => {
    if (threshold !== undefined && (threshold < 0 || threshold > 1)) {
      return 'Its threshold is not a share from 0 to 1.';
    }
    // 0.07 * 100 is not quite 7.
    const value = Number(((threshold ?? 1) * 100).toPrecision(12));
    return {
      kind: 'count',
      count,
      percentOf,
      bounds: [{ is: threshold === undefined ? '>=' : is, value }],
    };
  };
  const onColumn = (): Assertion | string | null => {
    if (type === 'completeness') return share({ of: 'present' }, 'rows');
    if (type === 'uniqueness') return share({ of: 'distinct' }, 'values');
    if (type === 'valid_values' || type === 'validity') {
      const listed = validValuesOf(rule);
      return listed.length > 0 ? every({ kind: 'one-of', values: listed }) : 'It lists no values.';
    }
    if (type !== 'accuracy' && type !== 'anomaly_detection') return null;
    // The same as a limit on the minimum or maximum, and it also tells how many rows are past it.
    return threshold === undefined
      ? 'It sets no threshold.'
      : every({ kind: 'range', is, value: String(threshold) });
  };
  const assertion = onColumn();
  if (assertion === null) return `SignalForge cannot check a rule of type ${code(type)}.`;
  return column === null ? `It has no ${code('selector')} that names a column.` : assertion;
}

export function fluidQualityRule(source: Source, at: Path, rule: FluidRule): Rule {
  const selector = rule.selector?.trim() ?? '';
  const column = selector === '' || selector === '*' ? null : selector;
  // `rule` is the name beside an `expression`; in 0.4 it was the SQL itself.
  const sql = rule.expression ?? (rule.type ? null : rule.rule);
  const title = rule.id ?? rule.name ?? (rule.expression ? rule.rule : null) ?? undefined;
  const advisory = /^(info|warn|warning|alert)$/i.test(
    (rule.severity ?? rule.onFailure?.action ?? '').trim(),
  );

  const assertion = sql?.trim()
    ? ({ kind: 'expression', sql: sql.trim() } as const)
    : typedAssertion(rule, rule.type?.trim().toLowerCase() ?? 'unknown', column);
  if (typeof assertion !== 'string') {
    return { ...source.rule(at, sql ? null : column, assertion), title, advisory };
  }
  const what = `the quality rule ${code(title ?? String(Number(at.at(-1)) + 1))}`;
  return { ...source.rule(at, column, unsupported(what, assertion)), advisory };
}
