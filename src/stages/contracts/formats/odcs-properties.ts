import { z } from 'zod';
import { marksSensitive } from '../../../core/sensitive-label.ts';
import { isRecord, recordOf, stringsOf } from '../../../core/values.ts';
import { code } from '../../../core/words.ts';
import type { Assertion, Rule } from '../rules/rule.ts';
import { qualityRule, qualityRules } from './odcs-quality.ts';
import type { Path, Source } from './source.ts';
import { every, flag, limit, optionalList, name, number, unsupported } from './values.ts';

const options = z.looseObject({
  pattern: z.string().nullish(),
  minimum: limit.nullish(),
  maximum: limit.nullish(),
  exclusiveMinimum: limit.nullish(),
  exclusiveMaximum: limit.nullish(),
  minLength: number.nullish(),
  maxLength: number.nullish(),
  minItems: number.nullish(),
  maxItems: number.nullish(),
  multipleOf: number.refine((value) => value > 0, 'must be above 0').nullish(),
});

const ownFields = z.object({
  name,
  physicalName: name.nullish(),
  logicalType: name.nullish(),
  physicalType: name.nullish(),
  required: flag.nullish(),
  unique: flag.nullish(),
  primaryKey: flag.nullish(),
  classification: z.string().nullish(),
  tags: optionalList(z.string()),
  logicalTypeOptions: options.nullish(),
  quality: optionalList(qualityRule),
  items: z.unknown().optional(),
});

export type Property = z.infer<typeof ownFields> & { readonly properties: Property[] };
export const property: z.ZodType<Property> = z.lazy(() =>
  ownFields.extend({ properties: optionalList(property) }),
);

export const columnOf = (one: Property): string => one.physicalName ?? one.name;

const KNOWN_KEYS = [
  ...Object.keys(ownFields.shape),
  ...['properties', 'relationships', 'primaryKeyPosition', 'partitioned', 'partitionKeyPosition'],
  ...['transformSourceObjects', 'transformLogic', 'transformDescription', 'encryptedName'],
  ...['criticalDataElement', 'authoritativeDefinitions', 'customProperties'],
];

export function propertyRules(source: Source, at: Path, one: Property, prefix = ''): Rule[] {
  const column = prefix + columnOf(one);
  const rules = [source.rule(at, column, { kind: 'exists' })];
  const add = (key: Path, assertion: Assertion): void =>
    void rules.push(source.rule([...at, ...key], column, assertion));

  if (one.logicalType) {
    // Before 3.1, `date` was the only logical type for a point in time.
    const others = one.logicalType === 'date' ? ['timestamp', 'time'] : [];
    add(['logicalType'], { kind: 'type', names: [one.logicalType, ...others] });
  }
  const isSameType = one.physicalType?.toLowerCase() === one.logicalType?.toLowerCase();
  if (one.physicalType && (!isSameType || one.logicalType === 'date')) {
    add(['physicalType'], { kind: 'type', names: [one.physicalType] });
  }
  if (one.required) add(['required'], { kind: 'not-null' });
  if (one.unique) add(['unique'], { kind: 'unique', columns: [column] });
  for (const key of Object.keys(one.logicalTypeOptions ?? {})) {
    const assertion = optionAssertion(key, one);
    if (assertion) add(['logicalTypeOptions', key], assertion);
  }
  if (one.items != null) add(['items'], unsupported('the rules for items'));
  return [
    ...rules,
    ...qualityRules(source, at, column, one),
    ...source.otherKeys(at, column, KNOWN_KEYS),
    ...one.properties.flatMap((field, index) =>
      propertyRules(source, [...at, 'properties', index], field, `${column}.`),
    ),
  ];
}

const isFlag = (text: unknown): boolean => flag.safeParse(text).success;

/** Null for an option that asserts nothing of the values. */
function optionAssertion(key: string, one: Property): Assertion | null {
  const given = one.logicalTypeOptions ?? {};
  const value = given[key];
  if (value == null || key === 'defaultTimezone') return null;
  if (key === 'format' && one.logicalType !== 'string') return null;
  const is = /min/i.test(key) ? '>=' : '<=';
  const strictly = is === '>=' ? '>' : '<';

  if (typeof value === 'number') {
    if (key === 'multipleOf') return every({ kind: 'multiple-of', value });
    return every({ kind: key.endsWith('Length') ? 'length' : 'items', is, value });
  }
  if (typeof value !== 'string') return unsupported(code(key));
  if (key === 'pattern') return every({ kind: 'pattern', pattern: value });
  // In 3.0 the exclusive keys are flags on `minimum` and `maximum`; from 3.1 they hold the limit.
  if (key === 'minimum' || key === 'maximum') {
    const exclusive = is === '>=' ? given.exclusiveMinimum : given.exclusiveMaximum;
    return every({ kind: 'range', is: flag.safeParse(exclusive).data ? strictly : is, value });
  }
  if (key === 'exclusiveMinimum' || key === 'exclusiveMaximum') {
    return isFlag(value) ? null : every({ kind: 'range', is: strictly, value });
  }
  return unsupported(code(key));
}

/** A struct holds the values of its properties, and an array those of its items. */
function holdsSensitive(item: unknown): boolean {
  const { classification, tags, properties, items } = recordOf(item);
  const inner = [properties, items].flat().filter(isRecord);
  return (
    [classification, tags].flatMap(stringsOf).some(marksSensitive) || inner.some(holdsSensitive)
  );
}

export function sensitiveIn(one: Property, prefix = ''): string[] {
  const column = prefix + columnOf(one);
  const fields = one.properties.flatMap((field) => sensitiveIn(field, `${column}.`));
  return holdsSensitive(one) ? [column, ...fields] : [];
}
