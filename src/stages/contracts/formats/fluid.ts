import { z } from 'zod';
import { code } from '../../../core/words.ts';
import type { ContractSet, Rule } from '../rules/rule.ts';
import type { Path, Source } from './source.ts';
import { flag, listOf, name, ownerIn, tableIn, tableName, unsupported } from './values.ts';

const column = z.object({
  name,
  type: name.nullish(),
  required: flag.nullish(),
  nullable: flag.nullish(),
  sensitivity: name.nullish(),
  validationRules: listOf(z.object({ type: name.nullish() })),
});

const place = z.object({
  table: tableName.optional(),
  schema: name.nullish(),
  dataset: name.nullish(),
});
const qualityRules = listOf(z.object({ id: name.nullish(), name: name.nullish() }));

// Up to 0.4 the location and schema sit directly on the entry.
const expose = z.object({
  binding: z.object({ location: place }).nullish(),
  contract: z
    .object({ schema: listOf(column), dq: z.object({ rules: qualityRules }).nullish() })
    .nullish(),
  location: z.object({ properties: place.nullish() }).nullish(),
  schema: listOf(column),
  quality: qualityRules,
});

const product = z.object({
  fluidVersion: name,
  metadata: z.object({ owner: z.unknown().optional() }).nullish(),
  exposes: z.array(expose),
});

const SENSITIVE = /^(confidential|restricted|pii|phi|cleartext)$/i;

export function readFluid(source: Source): ContractSet {
  const { exposes, metadata } = source.parse(product);
  return exposes.flatMap(({ binding, contract, location, schema, quality }, index) => {
    const bound = binding?.location ?? location?.properties;
    // An API, a topic or a file is no model's table.
    if (!bound?.table) return [];
    const at = contract ? ['exposes', index, 'contract'] : ['exposes', index];
    const columns = contract?.schema ?? schema;
    const rules = [
      ...columns.flatMap((one, position) => columnRules(source, [...at, 'schema', position], one)),
      ...(contract?.dq?.rules ?? quality).map((rule, position) =>
        source.rule(
          [...at, ...(contract ? ['dq', 'rules'] : ['quality']), position],
          null,
          unsupported(`the quality rule ${code(rule.id ?? rule.name ?? String(position + 1))}`),
        ),
      ),
    ];
    return {
      file: source.file,
      ...tableIn(bound.table, bound.schema ?? bound.dataset),
      owner: ownerIn(metadata?.owner),
      rules,
      sensitive: columns
        .filter((one) => SENSITIVE.test(one.sensitivity ?? ''))
        .map((one) => one.name),
    };
  });
}

function columnRules(source: Source, at: Path, field: z.infer<typeof column>): Rule[] {
  const rules = [source.rule(at, field.name, { kind: 'exists' })];
  if (field.type) {
    rules.push(source.rule([...at, 'type'], field.name, { kind: 'type', names: [field.type] }));
  }
  if (field.required === true || field.nullable === false) {
    const key = field.required ? 'required' : 'nullable';
    rules.push(source.rule([...at, key], field.name, { kind: 'not-null' }));
  }
  field.validationRules.forEach(({ type }, index) => {
    const what = unsupported(`a ${code(type ?? 'custom')} validation rule`);
    rules.push(source.rule([...at, 'validationRules', index], field.name, what));
  });
  return rules;
}
