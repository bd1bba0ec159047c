import { NUMERIC_KINDS, type Column, type Dialect } from '../../../core/types/warehouse.ts';
import type { Bound, Condition, Count } from './rule.ts';

export interface RuleColumn {
  readonly column: Column;
  readonly dialect: Dialect;
  /** The SQL of another column of the same rows. */
  readonly sqlOf: (name: string) => string;
}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const TRUTH = /^(?:(true|yes|on)|false|no|off)$/i;

const isNumeric = ({ kind }: Column): boolean => NUMERIC_KINDS.includes(kind);

function textOf({ column, dialect }: RuleColumn): string {
  return column.kind === 'string' && !/^enum/i.test(column.type)
    ? column.sql
    : dialect.toText(column.sql);
}

/** A listed value that the column's type cannot hold matches nothing. */
function isOneOf(values: readonly string[], target: RuleColumn): string {
  const { column, dialect } = target;
  let literals = values.map((value) => dialect.literal(value));
  if (isNumeric(column)) literals = values.filter((value) => NUMBER.test(value));
  if (column.kind === 'boolean') {
    literals = values.flatMap((value) => {
      const truth = TRUTH.exec(value);
      return truth ? [truth[1] ? 'true' : 'false'] : [];
    });
  }
  const isTyped = isNumeric(column) || column.kind === 'boolean';
  const left = isTyped ? column.sql : textOf(target);
  return literals.length === 0 ? 'false' : `${left} in (${literals.join(', ')})`;
}

export function conditionSql(condition: Condition, target: RuleColumn): string {
  const { column, dialect } = target;
  switch (condition.kind) {
    case 'pattern':
      return dialect.matches(textOf(target), condition.pattern);
    case 'one-of':
      return isOneOf(condition.values, target);
    case 'range': {
      const { is, value } = condition;
      return `${column.sql} ${is} ${NUMBER.test(value) ? value : dialect.literal(value)}`;
    }
    case 'length':
      return `length(${textOf(target)}) ${condition.is} ${condition.value}`;
    case 'items':
      return `${dialect.arrayLength(column.sql)} ${condition.is} ${condition.value}`;
    case 'multiple-of': {
      // `mod` would call 0.3 no multiple of 0.1 in a floating-point column.
      const quotient = `(1.0 * ${column.sql} / ${condition.value})`;
      return `abs(${quotient} - round(${quotient})) < 0.000001`;
    }
  }
}

const countWhere = (condition: string): string => `count(case when ${condition} then 1 end)`;

/** The rows beyond the first of each value. Rows with a null in the key are left out. */
export function duplicatesSql(keys: readonly string[], dialect: Dialect): string {
  const present = keys.map((key) => `${key} is not null`).join(' and ');
  // The lengths keep ('a', 'bc') apart from ('ab', 'c').
  const joined = keys
    .map((key) => dialect.toText(key))
    .map((text) => `${dialect.toText(`length(${text})`)} || ':' || ${text}`)
    .join(' || ');
  const key = keys.length === 1 ? keys.join() : `case when ${present} then ${joined} end`;
  return `(${countWhere(present)} - count(distinct ${key}))`;
}

export function countSql(count: Count, target: RuleColumn): string {
  const { sql } = target.column;
  switch (count.of) {
    case 'rows':
      return 'count(*)';
    case 'nulls':
      return countWhere(`${sql} is null`);
    case 'present':
      return `count(${sql})`;
    case 'zeros':
      return countWhere(`${sql} = 0`);
    case 'trues':
      return countWhere(`${sql} = true`);
    case 'distinct':
      return `count(distinct ${sql})`;
    case 'missing':
      return countWhere(`${sql} is null or ${isOneOf(count.values, target)}`);
    case 'duplicates':
      return duplicatesSql(count.columns.map(target.sqlOf), target.dialect);
    case 'valid':
    case 'invalid': {
      const valid = count.conditions.map((one) => conditionSql(one, target)).join(' and ');
      return countWhere(`${sql} is not null and ${count.of === 'invalid' ? 'not ' : ''}(${valid})`);
    }
  }
}

export function boundsSql(expression: string, bounds: readonly Bound[]): string {
  return bounds
    .map(
      (bound) =>
        `${expression} ${bound.is} ${bound.value}${'and' in bound ? ` and ${bound.and}` : ''}`,
    )
    .join(' and ');
}

export function withinBounds(value: number, bounds: readonly Bound[]): boolean {
  return bounds.every((bound) => {
    if ('and' in bound) {
      return (value >= bound.value && value <= bound.and) === (bound.is === 'between');
    }
    const order = value < bound.value ? '<' : value > bound.value ? '>' : '=';
    // Each operator is spelt with the orders that it accepts.
    return bound.is.includes(order);
  });
}
