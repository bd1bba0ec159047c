import { z } from 'zod';
import { stringsOf } from '../../../core/values.ts';
import { code } from '../../../core/words.ts';
import { tableIn, type Assertion, type Operator, type Rule } from '../rules/rule.ts';
import { qualityRule, qualityRules } from './odcs-quality.ts';
import type { Path, Source } from './source.ts';
import { every, flag, name, optionalList, unsupported } from './values.ts';

const validation = z.object({ type: name.nullish(), constraint: z.unknown().optional() });

export const fluidColumn = z.object({
  name,
  type: name.nullish(),
  required: flag.nullish(),
  nullable: flag.nullish(),
  sensitivity: name.nullish(),
  tags: z.unknown().optional(),
  validationRules: optionalList(validation),
  // From 0.7.6, in the form that ODCS gives them.
  quality: optionalList(qualityRule),
});

export type FluidColumn = z.infer<typeof fluidColumn>;

const KNOWN_KEYS = [...Object.keys(fluidColumn.shape), 'semanticType', 'businessDefinition'];

const NUMBER = String.raw`(-?\d+(?:\.\d+)?)`;
const BETWEEN = new RegExp(String.raw`^between\s+${NUMBER}\s+and\s+${NUMBER}$`, 'i');
const LIMIT = new RegExp(String.raw`^(>=|<=|>|<)\s*${NUMBER}$`);

/** Empty unless the whole text is understood. */
function rangeAssertions(constraint: string): Assertion[] {
  const limits = constraint
    .replace(BETWEEN, '>= $1 and <= $2')
    .split(/\s+and\s+|\s*(?:&&|,)\s*/i)
    .map((part) => LIMIT.exec(part));
  if (limits.includes(null)) return [];
  return limits.map((limit) =>
    every({ kind: 'range', is: limit?.[1] as Operator, value: limit?.[2] ?? '' }),
  );
}

function validationAssertions(
  { type, constraint }: z.infer<typeof validation>,
  column: string,
): Assertion[] {
  const written = stringsOf(constraint).join(',').trim();
  if (written === '') return [];
  if (type === 'range') return rangeAssertions(written);
  if (type === 'regex') return [every({ kind: 'pattern', pattern: written })];
  if (type === 'enum' && !/^[[(]|['"|]/.test(written)) {
    return [every({ kind: 'one-of', values: written.split(',').map((value) => value.trim()) })];
  }
  const [, table, field] = /^references\s+([\w.]+)\.(\w+)$/i.exec(written) ?? [];
  if (!table || !field) return [];
  return [{ kind: 'references', columns: [column], to: tableIn(table), fields: [field] }];
}

export function fluidColumnRules(source: Source, at: Path, field: FluidColumn): Rule[] {
  const rules = [source.rule(at, field.name, { kind: 'exists' })];
  const add = (key: Path, assertion: Assertion): void =>
    void rules.push(source.rule([...at, ...key], field.name, assertion));

  if (field.type) add(['type'], { kind: 'type', names: [field.type] });
  if (field.required === true || field.nullable === false) {
    add([field.required ? 'required' : 'nullable'], { kind: 'not-null' });
  }
  field.validationRules.forEach((rule, index) => {
    const assertions = validationAssertions(rule, field.name);
    const what = `a ${code(rule.type ?? 'custom')} validation rule`;
    if (assertions.length === 0) {
      assertions.push(unsupported(what, 'Its constraint is not in a form that can be run.'));
    }
    for (const assertion of assertions) add(['validationRules', index], assertion);
  });
  return [
    ...rules,
    ...qualityRules(source, at, field.name, field),
    ...source.otherKeys(at, field.name, KNOWN_KEYS),
  ];
}
