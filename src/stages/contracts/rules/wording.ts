import { code, count, joinWords } from '../../../core/words.ts';
import type { Assertion, Bound, Condition, Count, Operator, Rule } from './rule.ts';

const OPERATORS: Readonly<Record<Operator, string>> = {
  '=': 'exactly',
  '<>': 'other than',
  '<': 'below',
  '<=': 'at most',
  '>': 'above',
  '>=': 'at least',
};

const STATISTICS = { min: 'minimum', max: 'maximum', sum: 'sum', avg: 'average' };
const MOST_VALUES = 6;

function boundsText(bounds: readonly Bound[], unit = ''): string {
  const figure = (value: number): string =>
    value.toLocaleString('en-US', { maximumFractionDigits: 20 }) + unit;
  return joinWords(
    bounds.map((bound) =>
      'and' in bound
        ? `${bound.is} ${figure(bound.value)} and ${figure(bound.and)}`
        : `${OPERATORS[bound.is]} ${figure(bound.value)}`,
    ),
  );
}

function conditionText(condition: Condition): string {
  switch (condition.kind) {
    case 'pattern':
      return `match ${code(condition.pattern)}`;
    case 'one-of':
      return condition.values.length > MOST_VALUES || condition.values.length === 0
        ? `be one of ${count(condition.values.length, 'listed value')}`
        : `be one of ${condition.values.map((value) => code(value || "''")).join(', ')}`;
    case 'range':
      return `be ${OPERATORS[condition.is]} ${condition.value}`;
    case 'length':
      return `have a length of ${OPERATORS[condition.is]} ${condition.value}`;
    case 'items':
      return `hold ${OPERATORS[condition.is]} ${count(condition.value, 'item')}`;
    case 'multiple-of':
      return `be a multiple of ${condition.value}`;
  }
}

function countText(counted: Count, column: string): string {
  if (counted.of === 'rows') return 'rows';
  if (counted.of === 'duplicates') return `duplicates in ${joinWords(counted.columns.map(code))}`;
  const nouns = {
    nulls: 'nulls',
    present: 'non-null values',
    zeros: 'zeros',
    trues: 'true values',
    distinct: 'distinct values',
    missing: 'missing values',
    valid: 'valid values',
    invalid: 'invalid values',
  };
  return `${nouns[counted.of]} in ${column}`;
}

function durationText(seconds: number): string {
  const units = { day: 86_400, hour: 3600, minute: 60, second: 1 };
  const [unit, size] = Object.entries(units).find(([, one]) => seconds % one === 0) ?? [
    'second',
    1,
  ];
  return count(seconds / size, unit);
}

function assertionText(assertion: Assertion, column: string): string {
  switch (assertion.kind) {
    case 'exists':
      return `${column} must exist`;
    case 'not-null':
      return `${column} must not be null`;
    case 'type':
      return `${column} must be of type ${code(assertion.names[0] ?? '')}`;
    case 'unique':
      return `${joinWords(assertion.columns.map(code))} must be unique`;
    case 'primary-key':
      return `${joinWords(assertion.columns.map(code))} must be the primary key`;
    case 'every-value':
      return `${column} must ${conditionText(assertion.condition)}`;
    case 'count': {
      const [measure, unit] = assertion.percentOf ? ['share', '%'] : ['number', ''];
      const bounds = boundsText(assertion.bounds, unit);
      return `the ${measure} of ${countText(assertion.count, column)} must be ${bounds}`;
    }
    case 'statistic':
      return `the ${STATISTICS[assertion.of]} of ${column} must be ${boundsText(assertion.bounds)}`;
    case 'sql':
      return `the result of its SQL rule must be ${boundsText(assertion.bounds)}`;
    case 'expression':
      return `${code(assertion.sql.replace(/\s+/g, ' '))} must be true`;
    case 'references': {
      const { columns, fields, to } = assertion;
      const parent = fields.map((field) => code(`${to.table}.${field}`));
      return `${joinWords(columns.map(code))} must be found in ${joinWords(parent)}`;
    }
    case 'freshness':
      return `the data must be at most ${durationText(assertion.seconds)} old`;
    case 'unsupported':
      return column === '' ? assertion.what : `${assertion.what} on ${column}`;
  }
}

/** A clause with no full stop, made only of what the contract says. */
export function ruleText({ assertion, column, title }: Rule): string {
  const text = assertionText(assertion, column === null ? '' : code(column));
  return title ? `${text} (${title.trim().replace(/\.$/, '')})` : text;
}
