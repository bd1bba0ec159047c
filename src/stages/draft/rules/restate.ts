import type { ModelContext } from '../../../core/types/model.ts';
import type { Value } from '../../../core/types/query.ts';
import { isCall, perValue, required } from '../../../sql/values.ts';
import { momentOf } from './days.ts';
import { isWrittenOut } from '../every-run/written.ts';

const INFIX: ReadonlyMap<string, string> = new Map(
  Object.entries({
    eq: '=',
    neq: '<>',
    lt: '<',
    lte: '<=',
    gt: '>',
    gte: '>=',
    like: 'like',
    and: 'and',
    or: 'or',
    add: '+',
    sub: '-',
    mul: '*',
  }),
);
const FUNCTIONS = ['coalesce', 'lower', 'upper', 'abs', 'nullif'];
const POSTFIX: ReadonlyMap<string, string> = new Map([
  ['is_null', 'null'],
  ['is_true', 'true'],
  ['is_false', 'false'],
]);
/** A longer expression is a second copy of the model, not a check on it. */
const MAX_LENGTH = 200;

/**
 * A simple expression as SQL that every warehouse reads alike; null for any other.
 * `nameOf` gives the SQL for the values that are columns where the test will run. With
 * `ofMatches`, an outer join's side is read as it is in the rows that found a match.
 */
export function restate(
  root: Value,
  model: ModelContext,
  nameOf: (value: Value) => string | null,
  ofMatches = false,
): string | null {
  const sqlOf = perValue((value): string | null => {
    const text = nameOf(value) ?? expressionSql(value);
    return text !== null && text.length <= MAX_LENGTH ? text : null;
  });

  function all(values: readonly Value[], write = sqlOf): string[] | null {
    const texts: string[] = [];
    for (const value of values) {
      const text = write(value);
      if (text === null) return null;
      texts.push(text);
    }
    return texts;
  }

  function operandSql(value: Value): string | null {
    const text = sqlOf(value);
    const inner = required(value);
    const isCompound =
      inner.kind === 'call' && !isCall(inner, 'neg', ...FUNCTIONS) && !momentOf(inner);
    return text !== null && isCompound && nameOf(value) === null ? `(${text})` : text;
  }

  function expressionSql(value: Value): string | null {
    if (value.kind === 'literal') {
      const isSafe = value.value === null || isWrittenOut(value.value, model.node);
      return isSafe && !/[{}]/.test(String(value.value))
        ? model.dialect.literal(value.value)
        : null;
    }
    if (value.kind === 'case') return caseSql(all(value.args));
    const [inner] = value.args;
    if (value.kind === 'optional') return ofMatches && inner ? sqlOf(inner) : null;
    const moment = momentOf(value);
    if (moment) return sqlOf(moment) === null ? null : `cast(${sqlOf(moment)} as date)`;
    if (isCall(value, 'not') && inner) return callSql(inner, 'not ') ?? prefixed('not ', inner);
    if (isCall(value, 'neg') && inner?.kind === 'literal') return prefixed('-', inner);
    return callSql(value, '');
  }

  function prefixed(prefix: string, value: Value): string | null {
    const text = operandSql(value);
    return text === null ? null : prefix + text;
  }

  function callSql(value: Value, not: '' | 'not '): string | null {
    const [first, ...rest] = (value.kind === 'call' && all(value.args, operandSql)) || [];
    if (value.kind !== 'call' || first === undefined || nameOf(value) !== null) return null;
    const { name } = value;
    if (POSTFIX.has(name)) return `${first} is ${not}${POSTFIX.get(name)}`;
    if (name === 'in' && rest.length > 0) return `${first} ${not}in (${rest.join(', ')})`;
    if (name === 'between') return `${first} ${not}between ${rest.join(' and ')}`;
    if (not) return null;
    if (INFIX.has(name) && rest.length === 1) return `${first} ${INFIX.get(name)} ${rest[0]}`;
    return FUNCTIONS.includes(name) ? `${name}(${[first, ...rest].join(', ')})` : null;
  }

  return sqlOf(root);
}

function caseSql(parts: readonly string[] | null): string | null {
  if (!parts) return null;
  const branches = parts
    .slice(0, -1)
    .map((part, at) => `${at % 2 === 0 ? 'when' : 'then'} ${part}`);
  const fallback = parts.at(-1) ?? 'null';
  const ending = fallback.toLowerCase() === 'null' ? [] : [`else ${fallback}`];
  return ['case', ...branches, ...ending, 'end'].join(' ');
}

export function allOf(conditions: readonly string[]): string {
  const isAlone = conditions.length === 1;
  return conditions
    .map((text) => (/ or /.test(text) && !isAlone ? `(${text})` : text))
    .join(' and ');
}

/** Floats summed in another order differ in their last digits. */
export function differs(actual: string, expected: string, isExact: boolean): string {
  return isExact
    ? `${actual} <> ${expected}`
    : `abs(${actual} - ${expected}) > 0.001 + abs(${expected}) * 0.000000001`;
}
