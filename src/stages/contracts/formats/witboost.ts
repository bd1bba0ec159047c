import { z } from 'zod';
import { marksSensitive } from '../../../core/sensitive-label.ts';
import { listOf, recordOf, stringsOf } from '../../../core/values.ts';
import { code } from '../../../core/words.ts';
import {
  tableIn,
  type Assertion,
  type ContractSet,
  type Rule,
  type TableContract,
  type TableName,
} from '../rules/rule.ts';
import { parseDocument, type Repository } from './documents.ts';
import { qualityRule, qualityRules } from './odcs-quality.ts';
import { sourceOf, type Path, type Source } from './source.ts';
import { every, name, number, optionalList, ownerIn, secondsIn, unsupported } from './values.ts';

const ownFields = z.object({
  name,
  dataType: name.nullish(),
  dataLength: number.nullish().catch(null),
  constraint: z.string().nullish(),
  tags: optionalList(z.unknown()),
  quality: optionalList(qualityRule),
});

type Column = z.infer<typeof ownFields> & { readonly children: Column[] };
const column: z.ZodType<Column> = z.lazy(() =>
  ownFields.extend({ children: optionalList(column) }),
);

const dataContract = z.object({ schema: optionalList(column), quality: optionalList(qualityRule) });

/** Types are compared by meaning, so their details are left aside. */
const COLUMN_KEYS = [
  ...Object.keys(ownFields.shape),
  ...['children', 'businessTerms', 'fullyQualifiedName', 'ordinalPosition', 'dataTypeDisplay'],
  ...['arrayDataType', 'precision', 'scale'],
];
const CONTRACT_KEYS = [
  ...Object.keys(dataContract.shape),
  ...['SLA', 'endpoint', 'termsAndConditions', 'dataSharingAgreement', 'dataSharingAgreements'],
  ...['biTempBusinessTs', 'biTempWriteTs'],
];

const constraintOf = (one: Column): string =>
  one.constraint?.trim().toUpperCase().replace(/\s+/g, '_') ?? '';

function columnRules(source: Source, at: Path, one: Column, prefix = ''): Rule[] {
  const path = prefix + one.name;
  const rules = [source.rule(at, path, { kind: 'exists' })];
  const add = (key: string, assertion: Assertion): void =>
    void rules.push(source.rule([...at, key], path, assertion));

  if (one.dataType) add('dataType', { kind: 'type', names: [one.dataType] });
  if (one.dataLength && /char|text|string/i.test(one.dataType ?? '')) {
    add('dataLength', every({ kind: 'length', is: '<=', value: one.dataLength }));
  }
  const constraint = constraintOf(one);
  if (constraint === 'NOT_NULL') add('constraint', { kind: 'not-null' });
  else if (constraint === 'UNIQUE') add('constraint', { kind: 'unique', columns: [path] });
  else if (
    !/^(|NULL|\(?NO_?CONSTRAINT\)?)$/.test(constraint) &&
    (prefix || constraint !== 'PRIMARY_KEY')
  ) {
    add('constraint', unsupported(`the constraint ${code(constraint)}`));
  }
  return [
    ...rules,
    ...qualityRules(source, at, path, one),
    ...source.otherKeys(at, path, COLUMN_KEYS),
    ...one.children.flatMap((child, index) =>
      columnRules(source, [...at, 'children', index], child, `${path}.`),
    ),
  ];
}

/** Several columns marked `PRIMARY_KEY` are one key together. */
function primaryKey(source: Source, at: Path, schema: readonly Column[]): Rule[] {
  const isKey = (one: Column): boolean => constraintOf(one) === 'PRIMARY_KEY';
  const columns = schema.filter(isKey).map((one) => one.name);
  if (columns.length === 0) return [];
  const place = [...at, 'schema', schema.findIndex(isKey), 'constraint'];
  return [
    source.rule(place, columns.length === 1 ? columns.join() : null, {
      kind: 'primary-key',
      columns,
    }),
  ];
}

/** Rows may be `timeliness` late on arrival, and then wait `intervalOfChange` for the next load. */
function freshnessRules(source: Source, at: Path): Rule[] {
  const { intervalOfChange, timeliness } = recordOf(source.valueAt([...at, 'SLA']));
  const times = stringsOf([intervalOfChange, timeliness]).filter(Boolean).map(secondsIn);
  if (times.length === 0) return [];
  const [interval, lateness] = times;
  const assertion: Assertion =
    interval && lateness
      ? { kind: 'freshness', seconds: interval + lateness }
      : unsupported(
          `the ${code('SLA')}`,
          `It needs both ${code('intervalOfChange')} and ${code('timeliness')}, as times such as "2 hours".`,
        );
  const [written = null] = stringsOf(source.valueAt([...at, 'biTempWriteTs']));
  return [{ ...source.rule([...at, 'SLA'], written, assertion), advisory: true }];
}

function sensitiveIn(one: Column, prefix = ''): string[] {
  const fields = one.children.flatMap((child) => sensitiveIn(child, `${prefix}${one.name}.`));
  const labels = one.tags.flatMap((tag) => stringsOf(recordOf(tag).tagFQN ?? tag));
  return labels.some(marksSensitive) || fields.length > 0 ? [prefix + one.name, ...fields] : [];
}

/** Each technology has its own keys. The view is the port; dbt may build only the table below it. */
function tablesOf(specific: unknown): TableName[] {
  const { viewNameOP, viewName, view, tableName, table, sourceTable, ...rest } = recordOf(specific);
  const [schema] = stringsOf([rest.schema, rest.schemaName, rest.dataset]);
  return [viewNameOP, viewName, view, tableName, table, sourceTable]
    .flatMap((each) => stringsOf(recordOf(each).name ?? each))
    .filter((each) => each.trim() !== '')
    .map((each) => tableIn(each.trim(), schema));
}

function portContracts(source: Source, port: Path, owner: string | null): TableContract[] {
  const { components, specific, name: title, dataContract: given } = recordOf(source.valueAt(port));
  const inner = listOf(components).flatMap((_, index) =>
    portContracts(source, [...port, 'components', index], owner),
  );
  if (given == null) return inner;
  const at = [...port, 'dataContract'];
  const parsed = source.parse(dataContract, at);
  const lookups = tablesOf(specific);
  if (lookups.length + parsed.schema.length + parsed.quality.length === 0) return inner;
  const rules = [
    ...parsed.schema.flatMap((one, index) => columnRules(source, [...at, 'schema', index], one)),
    ...primaryKey(source, at, parsed.schema),
    ...qualityRules(source, at, null, parsed),
    ...freshnessRules(source, at),
    ...source.otherKeys(at, null, CONTRACT_KEYS),
  ];
  const named = lookups[0] ?? { table: stringsOf(title)[0] ?? 'an output port', schema: null };
  const sensitive = parsed.schema.flatMap((one) => sensitiveIn(one));
  return [{ file: source.file, ...named, lookups, owner, rules, sensitive }, ...inner];
}

/** Only Witboost can fill a template in. Its table is known if it is written out. */
function templateContract(file: string, text: string): TableContract {
  const why = 'It is a Witboost template. Commit the rendered descriptor beside it.';
  const lookups = [
    ...text.matchAll(/^\s*(?:tableName|viewName|table):\s*["']?([\w.]+)["']?\s*$/gm),
  ].map(([, table = '']) => tableIn(table));
  const rule = { file, line: 1, column: null, assertion: unsupported('the whole contract', why) };
  return {
    file,
    table: file,
    schema: null,
    lookups,
    unread: why,
    owner: null,
    rules: [rule],
    sensitive: [],
  };
}

/** Backstage allows several documents in one file. Each keeps its lines by starting with blank ones. */
function documentsIn(text: string): string[] {
  let linesBefore = 0;
  return text.split(/^(?=---(?:\s|$))/m).map((part) => {
    const padded = '\n'.repeat(linesBefore) + part;
    linesBefore += part.split('\n').length - 1;
    return padded;
  });
}

const HAS_CONTRACT = /^[^#\n]*\bdataContract["']?\s*:/m;
const IS_TEMPLATE = /^%SKELETON|\$\{\{\s*(?:values|parameters)\./;

/** Most files of these names are not Witboost's, and are left unparsed. */
export function readWitboost(file: string, repository: Repository): ContractSet {
  const text = repository.mentions(file, 'dataContract') ? repository.text(file) : '';
  if (!HAS_CONTRACT.test(text)) return [];
  if (IS_TEMPLATE.test(text)) return [templateContract(file, text)];
  return documentsIn(text)
    .filter((part) => HAS_CONTRACT.test(part))
    .flatMap((part) => {
      // Witboost lets the last of two equal keys win.
      const source = sourceOf(parseDocument(file, part, false));
      const owners = [['spec', 'owner'], ['dataProductOwner'], ['dataProduct', 'dataProductOwner']];
      const owner = owners.map((path) => ownerIn(source.valueAt(path))).find(Boolean) ?? null;
      // In `catalog-info.yaml`, in a provisioning request, and in a descriptor.
      return [['spec', 'mesh'], ['dataProduct'], []].flatMap((at) =>
        portContracts(source, at, owner),
      );
    });
}
