import { z } from 'zod';
import { code } from '../../../core/words.ts';
import type { Assertion, Bound, Condition, Count, Rule } from '../rules/rule.ts';
import type { Path, Source } from './source.ts';
import { name, number, unsupported, values } from './values.ts';

const pair = z.tuple([number, number], 'must be a list of two numbers');

export const qualityRule = z
  .object({
    type: name.nullish(),
    name: name.nullish(),
    description: z.string().nullish(),
    metric: name.nullish(),
    rule: name.nullish(),
    query: name.nullish(),
    engine: name.nullish(),
    // OpenMetadata's way to put a table's rule on a column.
    column: name.nullish().catch(null),
    unit: name.nullish(),
    validValues: values.nullish(),
    arguments: z
      .object({
        validValues: values.nullish(),
        missingValues: values.nullish(),
        pattern: z.string().nullish(),
        properties: z.array(name).nullish(),
      })
      .nullish(),
    // The standard lets these two hold any value.
    mustBe: z.unknown().optional(),
    mustNotBe: z.unknown().optional(),
    mustBeGreaterThan: number.nullish(),
    mustBeGreaterOrEqualTo: number.nullish(),
    mustBeLessThan: number.nullish(),
    mustBeLessOrEqualTo: number.nullish(),
    mustBeBetween: pair.nullish(),
    mustNotBeBetween: pair.nullish(),
  })
  .refine((rule) => rule.type !== 'sql' || rule.query, { path: ['query'], error: 'is missing' });

type Quality = z.infer<typeof qualityRule>;

const OPERATORS = [
  ['mustBe', '='],
  ['mustNotBe', '<>'],
  ['mustBeGreaterThan', '>'],
  ['mustBeGreaterOrEqualTo', '>='],
  ['mustBeLessThan', '<'],
  ['mustBeLessOrEqualTo', '<='],
] as const;

const RANGES = [
  ['mustBeBetween', 'between'],
  ['mustNotBeBetween', 'not between'],
] as const;

/** Null where a limit is not a number. */
function boundsOf(rule: Quality): Bound[] | null {
  const bounds = [
    ...OPERATORS.flatMap(([key, is]): Bound[] => {
      const given = rule[key];
      const value = typeof given === 'number' ? given : (number.safeParse(given).data ?? NaN);
      return given == null ? [] : [{ is, value }];
    }),
    ...RANGES.flatMap(([key, is]): Bound[] => {
      const range = rule[key];
      return range ? [{ is, value: Math.min(...range), and: Math.max(...range) }] : [];
    }),
  ];
  return bounds.some(({ value }) => Number.isNaN(value)) ? null : bounds;
}

/** Takes the metrics of 3.1 and the rules that they replaced. */
function countOf(metric: string, rule: Quality, column: string | null): Count | null {
  const {
    missingValues,
    pattern,
    properties,
    validValues = rule.validValues,
  } = rule.arguments ?? {};
  if (metric === 'rowCount') return { of: 'rows' };
  if (metric === 'duplicateValues' || metric === 'duplicateCount') {
    const columns = properties ?? (column === null ? [] : [column]);
    return columns.length > 0 ? { of: 'duplicates', columns } : null;
  }
  if (column === null) return null;
  if (metric === 'nullValues' || metric === 'nullCheck') return { of: 'nulls' };
  if (metric === 'missingValues') return { of: 'missing', values: missingValues ?? [''] };
  const conditions: Condition[] = [];
  if (validValues) conditions.push({ kind: 'one-of', values: validValues });
  if (pattern) conditions.push({ kind: 'pattern', pattern });
  const isValidity = metric === 'invalidValues' || metric === 'validValues';
  return isValidity && conditions.length > 0 ? { of: 'invalid', conditions } : null;
}

function qualityAssertion(rule: Quality, column: string | null): Assertion {
  const metric = rule.metric ?? rule.rule;
  const type = rule.type ?? (rule.query ? 'sql' : metric ? 'library' : 'text');
  if (type === 'text') return unsupported('a rule in prose', 'It has nothing to run.');
  if (type !== 'sql' && type !== 'library') {
    const why = rule.engine ? `It needs the ${code(rule.engine)} engine.` : undefined;
    return unsupported(`a ${code(type)} rule`, why);
  }

  const what = type === 'sql' ? 'a SQL rule' : `the metric ${code(metric ?? 'library')}`;
  const bounds = boundsOf(rule);
  if (bounds === null) return unsupported(what, 'Its limit is not a number.');
  const count = type === 'library' ? countOf(metric ?? '', rule, column) : null;
  // With no limit, a count of faults must be zero.
  if (bounds.length === 0 && count && count.of !== 'rows') bounds.push({ is: '=', value: 0 });
  if (type === 'library' && !count) return unsupported(what);
  if (bounds.length === 0) return unsupported(what, 'It sets no limit.');
  if (!count) return { kind: 'sql', sql: rule.query ?? '', bounds };
  const percentOf = /^(percent|%)/i.test(rule.unit ?? '') ? 'rows' : undefined;
  return { kind: 'count', count, percentOf, bounds };
}

/** The `quality` list of a table or column. FLUID and Witboost take it in this form too. */
export function qualityRules(
  source: Source,
  at: Path,
  column: string | null,
  { quality }: { readonly quality: readonly Quality[] },
): Rule[] {
  return quality.map((rule, index) => {
    const on = column ?? rule.column ?? null;
    return {
      ...source.rule([...at, 'quality', index], on, qualityAssertion(rule, on)),
      title: rule.name ?? rule.description?.trim().split('\n')[0],
    };
  });
}
