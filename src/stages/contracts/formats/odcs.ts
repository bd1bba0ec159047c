import { z } from 'zod';
import { listOf, recordOf } from '../../../core/values.ts';
import { code, sameName } from '../../../core/words.ts';
import { tableIn, type ContractSet, type Rule } from '../rules/rule.ts';
import { parseDocument, type Repository } from './documents.ts';
import { columnOf, property, propertyRules, sensitiveIn } from './odcs-properties.ts';
import { qualityRule, qualityRules } from './odcs-quality.ts';
import { relationshipRules } from './odcs-relationships.ts';
import { sourceOf, type Source } from './source.ts';
import { name, optionalList, ownerIn, secondsIn, tableName, unsupported } from './values.ts';

const object = z.object({
  name: tableName,
  physicalName: tableName.nullish(),
  properties: optionalList(property),
  quality: optionalList(qualityRule),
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
  schema: optionalList(object),
  slaDefaultElement: name.nullish(),
  slaProperties: optionalList(serviceLevel),
});

type Contract = z.infer<typeof contract>;
type SchemaObject = z.infer<typeof object>;

const NOT_IN_FORCE = /^(proposed|draft|retired)$/i;

const OBJECT_KEYS = [
  ...Object.keys(object.shape),
  ...['relationships', 'logicalType', 'physicalType', 'dataGranularityDescription'],
  ...['authoritativeDefinitions', 'customProperties'],
];

/** The standard has no rules at the top of a file, but OpenMetadata exports `quality` there. */
function topLevelRules(source: Source, { schema }: Contract): Rule[] {
  const quality = optionalList(qualityRule).safeParse(source.valueAt(['quality'])).data;
  const runs = quality !== undefined && schema.length === 1;
  const misplaced = [...(runs ? [] : ['quality']), 'relationships', 'properties'].filter(
    (key) => listOf(source.valueAt([key])).length > 0,
  );
  const why = `It belongs under a table in ${code('schema')}.`;
  return [
    ...(runs ? qualityRules(source, [], null, { quality }) : []),
    ...misplaced.map((key) => source.rule([key], null, unsupported(code(key), why))),
  ];
}

export function readOdcs(file: string, repository: Repository): ContractSet {
  return odcsContracts(sourceOf(parseDocument(file, repository.text(file))), repository);
}

export function odcsContracts(source: Source, repository: Repository): ContractSet {
  const parsed = source.parse(contract);
  return parsed.schema.map((one, index) => {
    const at = ['schema', index];
    const rules = [
      ...one.properties.flatMap((each, position) =>
        propertyRules(source, [...at, 'properties', position], each),
      ),
      ...primaryKey(source, index, one),
      ...qualityRules(source, at, null, one),
      ...relationshipRules(source, repository, index),
      ...latencyRules(source, parsed, one),
      ...source.otherKeys(at, null, OBJECT_KEYS),
      ...topLevelRules(source, parsed),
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
  const members = listOf(Array.isArray(team) ? team : recordOf(team).members).map(recordOf);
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
    const at = ['slaProperties', index];
    return elements
      .map((each) => each.trim())
      .flatMap((each) => {
        if (parsed.schema.some((table) => elementColumn(each, table).length > 0)) {
          return elementColumn(each, one).map((column) => source.rule(at, column, assertion));
        }
        const why = `Its element, ${code(each)}, is not in the contract.`;
        return [source.rule(at, null, unsupported(code(kind), why))];
      });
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
