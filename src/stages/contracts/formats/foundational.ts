import { z } from 'zod';
import { mentions } from '../../../core/patterns.ts';
import { code } from '../../../core/words.ts';
import {
  tableIn,
  type Assertion,
  type Bound,
  type Condition,
  type ContractSet,
  type Count,
  type Rule,
} from '../rules/rule.ts';
import { parseDocument, type Repository } from './documents.ts';
import { sourceOf, type Path, type Source } from './source.ts';
import {
  duration,
  flag,
  limit,
  name,
  number,
  optionalList,
  ownerIn,
  percent,
  tableName,
  unsupported,
  values,
} from './values.ts';

const limits = (figure: z.ZodType<number>): z.ZodType<Bound[]> =>
  z
    .object({ min: figure.nullish(), max: figure.nullish() })
    .transform(({ min, max }): Bound[] => [
      ...(min == null ? [] : [{ is: '>=', value: min } as const]),
      ...(max == null ? [] : [{ is: '<=', value: max } as const]),
    ]);

const constraints = z.object({
  pattern: z.string().nullish(),
  allowed_values: values.nullish(),
  value_range: z.object({ min: limit.nullish(), max: limit.nullish() }).nullish(),
});

const thresholds = z.object({
  completeness: percent.nullish(),
  uniqueness: percent.nullish(),
  validity: percent.nullish(),
  rate_metrics: z.record(z.string(), limits(percent)).nullish(),
  value_metrics: z.record(z.string(), limits(number)).nullish(),
});

const field = z.object({
  name,
  type: name.nullish(),
  nullable: flag.nullish(),
  sensitive: flag.nullish(),
  constraints: constraints.nullish(),
  quality_thresholds: thresholds.nullish(),
});

const monitor = z.object({
  name: name.nullish(),
  sql_statement: name,
  fields: optionalList(field),
});

const table = z.object({
  data_source: z.object({ schema: name.nullish(), table_name: tableName }),
  data_owner: z.unknown().optional(),
  timeliness: z.object({ max_latency: duration.nullish() }).nullish(),
  fields: optionalList(field),
  custom_monitors: optionalList(monitor),
});

const contract = z
  .object({
    status: name,
    data_owner: z.unknown().optional(),
    tables: optionalList(table),
    custom_monitors: optionalList(monitor),
  })
  .refine((file) => file.tables.length + file.custom_monitors.length > 0, 'has no `tables`');

const KNOWN_STATUS = /^(draft|proposed|inactive|disabled|deprecated|retired|archived)$/i;

type Field = z.infer<typeof field>;
type Keyed = readonly [Path, Assertion];

const FIELD_KEYS = [...Object.keys(field.shape), 'example_values'];
const TABLE_KEYS = [
  ...Object.keys(table.shape),
  'domain',
  'data_steward',
  'support_contact',
  'consumers',
];
const MONITOR_KEYS = [...Object.keys(monitor.shape), 'schedule', 'data_source'];

export function readFoundational(file: string, repository: Repository): ContractSet {
  const source = sourceOf(parseDocument(file, repository.text(file)));
  const parsed = source.parse(contract);
  const inForce = (rules: Rule[]): Rule[] => {
    if (/^active$/i.test(parsed.status)) return rules;
    if (KNOWN_STATUS.test(parsed.status)) return [];
    // It may be a slip, which must not switch the contract off unseen.
    const why = `Its status is ${code(parsed.status)}, and only ${code('Active')} is enforced.`;
    return [source.rule(['status'], null, unsupported('the whole contract', why))];
  };
  const common = { file: source.file, owner: ownerIn(parsed.data_owner), sensitive: [] };

  const tables = parsed.tables.map((one, index) => {
    const at = ['tables', index];
    const seconds = one.timeliness?.max_latency;
    const latencyAt = [...at, 'timeliness', 'max_latency'];
    const rules = [
      ...one.fields.flatMap((each, position) => {
        const assertions = [...shapeOf(each), ...assertionsOf(each)];
        return rulesAt(source, [...at, 'fields', position], each, assertions);
      }),
      ...(seconds ? [source.rule(latencyAt, null, { kind: 'freshness', seconds })] : []),
      ...one.custom_monitors.flatMap((each, position) =>
        monitorRules(source, [...at, 'custom_monitors', position], each),
      ),
      ...source.otherKeys(at, null, TABLE_KEYS),
      ...source.otherKeys([...at, 'timeliness'], null, ['max_latency']),
    ];
    return {
      ...common,
      ...tableIn(one.data_source.table_name, one.data_source.schema),
      owner: ownerIn(one.data_owner) ?? common.owner,
      rules: inForce(rules),
      sensitive: one.fields.filter(({ sensitive }) => sensitive).map((each) => each.name),
    };
  });

  // A monitor of the whole file belongs to each table that its SQL names.
  const monitors = parsed.custom_monitors.flatMap((each, index) => {
    const sql = each.sql_statement;
    const named = tables.filter((one) => mentions(sql, one.table));
    const firstRead = tableIn(/\bfrom\s+([\w."`-]+)/i.exec(sql)?.[1] ?? '');
    const rules = inForce(monitorRules(source, ['custom_monitors', index], each));
    return (named.length > 0 ? named : [firstRead]).map((one) => ({ ...common, ...one, rules }));
  });
  return [...tables, ...monitors];
}

function rulesAt(source: Source, at: Path, { name: column }: Field, keyed: Keyed[]): Rule[] {
  return [
    ...keyed.map(([key, assertion]) => source.rule([...at, ...key], column, assertion)),
    ...source.otherKeys(at, column, FIELD_KEYS),
    ...source.otherKeys([...at, 'constraints'], column, Object.keys(constraints.shape)),
    ...source.otherKeys([...at, 'constraints', 'value_range'], column, ['min', 'max']),
    ...source.otherKeys([...at, 'quality_thresholds'], column, Object.keys(thresholds.shape)),
  ];
}

/** A monitor's fields are the columns of its query. */
function monitorRules(source: Source, at: Path, one: z.infer<typeof monitor>): Rule[] {
  const typed: Keyed = [['type'], unsupported('the type', 'A query’s columns are not described.')];
  const rules = [
    ...one.fields.flatMap((each, index) =>
      rulesAt(source, [...at, 'fields', index], each, [
        ...(each.type ? [typed] : []),
        ...assertionsOf(each),
      ]),
    ),
    ...source.otherKeys(at, null, MONITOR_KEYS),
  ];
  const idle = source.rule(at, null, unsupported('a custom monitor', 'It sets no threshold.'));
  const about = { title: one.name ?? undefined, over: one.sql_statement };
  return (rules.length > 0 ? rules : [idle]).map((rule) => ({ ...rule, ...about }));
}

function shapeOf({ type }: Field): Keyed[] {
  const typed: Keyed[] = type ? [[['type'], { kind: 'type', names: [type] }]] : [];
  return [[[], { kind: 'exists' }], ...typed];
}

function conditionsOf({ constraints: given }: Field): (readonly [Path, Condition])[] {
  const { pattern, allowed_values: allowed, value_range: range } = given ?? {};
  const found: (readonly [Path, Condition])[] = [];
  if (pattern) found.push([['pattern'], { kind: 'pattern', pattern }]);
  if (allowed) found.push([['allowed_values'], { kind: 'one-of', values: allowed }]);
  if (range?.min)
    found.push([['value_range', 'min'], { kind: 'range', is: '>=', value: range.min }]);
  if (range?.max)
    found.push([['value_range', 'max'], { kind: 'range', is: '<=', value: range.max }]);
  return found;
}

const RATES = new Map<string, Count>([
  ['null_rate', { of: 'nulls' }],
  ['zero_rate', { of: 'zeros' }],
  ['true_rate', { of: 'trues' }],
  ['distinct_values_rate', { of: 'distinct' }],
]);

function rateAssertion(key: string, bounds: Bound[]): Assertion {
  const count = RATES.get(key);
  return count ? { kind: 'count', count, percentOf: 'rows', bounds } : unsupported(code(key));
}

function valueAssertion(key: string, bounds: Bound[]): Assertion {
  if (key === 'count') return { kind: 'count', count: { of: 'present' }, bounds };
  const of = (['min', 'max', 'sum', 'avg'] as const).find((known) => known === key);
  return of ? { kind: 'statistic', of, bounds } : unsupported(code(key));
}

function assertionsOf(one: Field): Keyed[] {
  const { completeness, uniqueness, validity, rate_metrics, value_metrics } =
    one.quality_thresholds ?? {};
  const conditions = conditionsOf(one);
  const found: Keyed[] = one.nullable === false ? [[['nullable'], { kind: 'not-null' }]] : [];
  const threshold = (key: Path, assertion: Assertion): void =>
    void found.push([['quality_thresholds', ...key], assertion]);
  const atLeast = (value: number, count: Count, percentOf: 'rows' | 'values'): Assertion => ({
    kind: 'count',
    count,
    percentOf,
    bounds: [{ is: '>=', value }],
  });

  // A validity threshold says how many values may miss the constraints.
  if (validity == null) {
    for (const [key, condition] of conditions) {
      found.push([['constraints', ...key], { kind: 'every-value', condition }]);
    }
  } else if (conditions.length === 0) {
    threshold(['validity'], unsupported(code('validity'), 'The field has no constraints.'));
  } else {
    const valid = { of: 'valid', conditions: conditions.map(([, each]) => each) } as const;
    threshold(['validity'], atLeast(validity, valid, 'values'));
  }
  if (completeness != null)
    threshold(['completeness'], atLeast(completeness, { of: 'present' }, 'rows'));
  if (uniqueness != null)
    threshold(['uniqueness'], atLeast(uniqueness, { of: 'distinct' }, 'values'));

  const metrics = [
    ['rate_metrics', rate_metrics, rateAssertion],
    ['value_metrics', value_metrics, valueAssertion],
  ] as const;
  for (const [group, given, assertionOf] of metrics) {
    for (const [key, bounds] of Object.entries(given ?? {})) {
      const idle = unsupported(code(key), `It has no ${code('min')} or ${code('max')}.`);
      threshold([group, key], bounds.length > 0 ? assertionOf(key, bounds) : idle);
    }
  }
  return found;
}
