import { z } from 'zod';
import { listOf as itemsIn, recordOf } from '../../../core/values.ts';
import { code, sameName } from '../../../core/words.ts';
import type { ContractSet, Rule } from '../rules/rule.ts';
import { columnOf, property, propertyRules, qualityRules, sensitiveIn } from './odcs-properties.ts';
import { qualityRule } from './odcs-quality.ts';
import type { Source } from './source.ts';
import { listOf, name, ownerIn, secondsIn, tableIn, tableName, unsupported } from './values.ts';

const object = z.object({
  name: tableName,
  physicalName: tableName.nullish(),
  properties: listOf(property),
  quality: listOf(qualityRule),
  relationships: listOf(z.unknown()),
});

const serviceLevel = z.object({
  property: name,
  value: z.string().nullable(),
  unit: name.nullish(),
  element: name.nullish(),
});

const contract = z.object({
  apiVersion: name.refine(
    (version) => /^v?3\b/i.test(version),
    'must be a version 3 of the standard',
  ),
  kind: name.refine((kind) => sameName(kind, 'DataContract'), 'must be DataContract'),
  status: name,
  team: z.unknown().optional(),
  schema: listOf(object),
  slaDefaultElement: name.nullish(),
  slaProperties: listOf(serviceLevel),
});

type Contract = z.infer<typeof contract>;
type SchemaObject = z.infer<typeof object>;

const NOT_IN_FORCE = /^(proposed|draft|retired)$/i;

export function readOdcs(source: Source): ContractSet {
  const parsed = source.parse(contract);
  return parsed.schema.map((one, index) => {
    const at = ['schema', index];
    const rules = [
      ...one.properties.flatMap((each, position) =>
        propertyRules(source, [...at, 'properties', position], each),
      ),
      ...primaryKey(source, index, one),
      ...qualityRules(source, at, null, one),
      ...latencyRules(source, parsed, one),
    ];
    return {
      file: source.file,
      ...tableIn(one.physicalName ?? one.name),
      owner: teamOwner(parsed.team),
      rules: NOT_IN_FORCE.test(parsed.status) ? [] : rules,
      sensitive: one.properties.flatMap((each) => sensitiveIn(each)),
    };
  });
}

/** A team is a list of members in 3.0, and a block with a name and members in 3.1. */
function teamOwner(team: unknown): string | null {
  const members = itemsIn(Array.isArray(team) ? team : recordOf(team).members).map(recordOf);
  const owner = members.find(({ role, dateOut }) => /owner/i.test(String(role)) && !dateOut);
  return ownerIn(owner) ?? ownerIn(team);
}

function primaryKey(source: Source, index: number, { properties }: SchemaObject): Rule[] {
  const columns = properties.filter((one) => one.primaryKey).map(columnOf);
  if (columns.length === 0) return [];
  const first = properties.findIndex((one) => one.primaryKey);
  const at = ['schema', index, 'properties', first, 'primaryKey'];
  const column = columns.length === 1 ? columns.join() : null;
  return [source.rule(at, column, { kind: 'primary-key', columns })];
}

/** Other service levels, such as retention and support hours, say nothing of the rows. */
function latencyRules(source: Source, parsed: Contract, one: SchemaObject): Rule[] {
  return parsed.slaProperties.flatMap(({ property: kind, value, unit, element }, index) => {
    if (!/^(latency|ly|freshness)$/i.test(kind)) return [];
    const seconds = secondsIn(`${value ?? ''}${unit ?? ''}`);
    const assertion = seconds
      ? ({ kind: 'freshness', seconds } as const)
      : unsupported(code(kind), 'Its value and unit do not make a length of time.');
    const elements = (element ?? parsed.slaDefaultElement)?.split(',') ?? [one.name];
    return elements
      .flatMap((each) => elementColumn(each.trim(), one))
      .map((column) => source.rule(['slaProperties', index], column, assertion));
  });
}

/** The column that `table.column` or `column` names here; null for the table; none for another's. */
function elementColumn(element: string, one: SchemaObject): (string | null)[] {
  const isTable = (text: string): boolean =>
    sameName(text, one.name) || sameName(text, one.physicalName ?? '');
  if (isTable(element)) return [null];
  const dot = element.lastIndexOf('.');
  const column = element.slice(dot + 1);
  const listed = one.properties.find((each) => sameName(each.name, column));
  if (dot === -1) return listed ? [columnOf(listed)] : [];
  return isTable(element.slice(0, dot)) ? [listed ? columnOf(listed) : column] : [];
}
