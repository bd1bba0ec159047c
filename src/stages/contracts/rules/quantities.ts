import type { Plan } from '../../../core/types/checks.ts';
import { code, count, formatNumber } from '../../../core/words.ts';
import { boundsSql, conditionSql, countSql, withinBounds, type RuleColumn } from './expressions.ts';
import type { Assertion, Bound } from './rule.ts';

export interface RuleResult {
  readonly status: 'holds' | 'violated' | 'unchecked';
  /** A whole sentence. It may hold counts, and never a value from the warehouse. */
  readonly why: string;
}

/** One number to measure, and what that number means. */
export interface Quantity {
  readonly plan: Plan;
  readonly read: (value: number | null, rows: string) => RuleResult;
}

export const unchecked = (why: string): RuleResult => ({ status: 'unchecked', why });
export const holdsIf = (holds: boolean, why: string): RuleResult => ({
  status: holds ? 'holds' : 'violated',
  why,
});

const NOTHING_TO_MEASURE = unchecked('There is no value to measure.');

function failingRows(predicate: string, failure: string): Quantity {
  return failures({ shape: 'rows', predicate }, failure);
}

/** For a plan whose result is a number of the model's rows. */
export function failures(plan: Plan, failure: string): Quantity {
  return {
    plan,
    read: (value, rows) =>
      value
        ? holdsIf(false, `${failure} on ${formatNumber(value)} of ${rows}.`)
        : holdsIf(true, `It holds on ${rows}.`),
  };
}

function repeatedKeys(keys: readonly string[]): Quantity {
  return {
    plan: { shape: 'keys', keys, skipNulls: true },
    read: (value, rows) =>
      value
        ? holdsIf(false, `${count(value, 'value repeats', 'values repeat')} in ${rows}.`)
        : holdsIf(true, `No value repeats in ${rows}.`),
  };
}

function shown(expression: string, bounds: readonly Bound[], unit: string): Quantity {
  return {
    plan: { shape: 'aggregate', expression },
    read(value) {
      if (value === null) return NOTHING_TO_MEASURE;
      // Division leaves noise in the last digits, which must not decide a rule at its bound.
      const exact = unit === '' ? value : Number(value.toPrecision(12));
      const rounded = Number(exact.toPrecision(4));
      const holds = withinBounds(exact, bounds);
      const figure = unit !== '' && withinBounds(rounded, bounds) === holds ? rounded : exact;
      const text = figure.toLocaleString('en-US', { maximumFractionDigits: 12 });
      return holdsIf(holds, `It is ${text}${unit}.`);
    },
  };
}

/** The warehouse makes the comparison, so the value itself never leaves it. */
function hidden(expression: string, bounds: readonly Bound[], name: string): Quantity {
  const outcome = `case when ${expression} is null then null when ${boundsSql(expression, bounds)} then 0 else 1 end`;
  return {
    plan: { shape: 'aggregate', expression: outcome },
    read: (value) =>
      value === null
        ? NOTHING_TO_MEASURE
        : holdsIf(value === 0, `${name} is ${value === 0 ? 'within' : 'outside'} that limit.`),
  };
}

const ABOUT_ALL_ROWS = /^\s*\(*\s*(?:select|with)\b|\b(?:count|sum|min|max|avg)\s*\(/i;

function falsehoods(result: string, written: string): Quantity {
  const isOnce = ABOUT_ALL_ROWS.test(written) && !/\bover\b/i.test(written);
  return {
    plan: {
      shape: 'aggregate',
      expression: `sum(case when not ${result} then 1 when ${result} then 0 end)`,
    },
    read(value) {
      if (value === null) return NOTHING_TO_MEASURE;
      if (value === 0) return holdsIf(true, isOnce ? 'It is true.' : 'It is false on no row.');
      return holdsIf(false, isOnce ? 'It is false.' : `It is false on ${count(value, 'row')}.`);
    },
  };
}

/**
 * What has to be measured to evaluate an assertion. All must hold. The result of a rule's own SQL
 * is shown only where it `countsRows`.
 */
export function quantitiesOf(
  assertion: Assertion,
  target: RuleColumn,
  countsRows = false,
): Quantity[] {
  const { sql, name } = target.column;
  switch (assertion.kind) {
    case 'not-null':
      return [failingRows(`${sql} is null`, 'It is null')];
    case 'unique':
      return [repeatedKeys(assertion.columns.map(target.sqlOf))];
    case 'primary-key': {
      const keys = assertion.columns.map(target.sqlOf);
      const anyNull = keys.map((key) => `${key} is null`).join(' or ');
      return [repeatedKeys(keys), failingRows(anyNull, 'The key is null')];
    }
    case 'every-value': {
      const condition = conditionSql(assertion.condition, target);
      return [failingRows(`${sql} is not null and not (${condition})`, 'It fails')];
    }
    case 'count': {
      const counted = countSql(assertion.count, target);
      if (!assertion.percentOf) return [shown(counted, assertion.bounds, '')];
      const whole = assertion.percentOf === 'rows' ? 'count(*)' : `count(${sql})`;
      const hundred = target.dialect.traits.roundsExactDivision ? '100::float' : '100.0';
      return [shown(`${hundred} * ${counted} / nullif(${whole}, 0)`, assertion.bounds, '%')];
    }
    case 'statistic':
      return [hidden(`${assertion.of}(${sql})`, assertion.bounds, 'It')];
    case 'sql':
      return countsRows
        ? [shown(`max(${sql})`, assertion.bounds, '')]
        : [hidden(`max(${sql})`, assertion.bounds, 'The result')];
    case 'expression':
      return [falsehoods(sql, assertion.sql)];
    case 'freshness': {
      const age = target.dialect.secondsSince(`max(${sql})`);
      const limit = [{ is: '<=', value: assertion.seconds }] as const;
      return [hidden(age, limit, `The age of the latest ${code(name)}`)];
    }
    default:
      return [];
  }
}
