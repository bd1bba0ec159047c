import { z } from 'zod';
import { marksSensitive } from '../../../core/sensitive-label.ts';
import { listOf, recordOf, stringsOf, type Fields } from '../../../core/values.ts';
import { code } from '../../../core/words.ts';
import { tableIn, type ContractSet, type Lookup, type Rule } from '../rules/rule.ts';
import { parseDocument, type Repository } from './documents.ts';
import { fluidColumn, fluidColumnRules } from './fluid-columns.ts';
import { fluidQualityRule, fluidRule } from './fluid-quality.ts';
import { assemble } from './fragments.ts';
import { sourceOf, type Path, type Source } from './source.ts';
import { name, optionalList, ownerIn, secondsInWindow, tableName, unsupported } from './values.ts';

const place = z.object({
  table: tableName.optional(),
  schema: name.nullish(),
  dataset: name.nullish(),
});

const promises = z.object({
  schema: optionalList(fluidColumn),
  dq: z.object({ rules: optionalList(fluidRule) }).nullish(),
  quality: optionalList(fluidRule),
});

// Up to 0.4 the location and the promises sit directly on the entry.
const expose = promises.extend({
  exposeId: name.nullish(),
  id: name.nullish(),
  binding: z.object({ location: place.nullish() }).nullish(),
  location: z.object({ properties: place.nullish() }).nullish(),
  contract: promises.nullish(),
});

const product = z.object({
  fluidVersion: name,
  metadata: z.object({ owner: z.unknown().optional() }).nullish(),
  exposes: z.array(expose),
});

type Expose = z.infer<typeof expose>;

const SENSITIVE = /^(confidential|restricted|pii|phi|cleartext)$/i;
const CONTRACT_KEYS = [
  ...Object.keys(promises.shape),
  ...['schemaSignature', 'schemaPolicy', 'openapiRef', 'guarantees'],
];

interface DbtBuild {
  readonly model: string | undefined;
  readonly outputs: readonly string[];
}

/** A build may have stages, each with its own model. 0.4 has one `build.transformation`. */
function dbtBuilds({ builds, build }: Fields): DbtBuild[] {
  return [...listOf(builds), recordOf(build).transformation ?? build]
    .map(recordOf)
    .filter(({ engine }) => /^dbt/i.test(stringsOf(engine).join()))
    .flatMap((each) => [...listOf(recordOf(each.properties).stages).map(recordOf), each])
    .map(({ properties, outputs }) => ({
      model: stringsOf(recordOf(properties).model)[0]?.trim(),
      outputs: stringsOf(outputs),
    }));
}

/** The model that a build names outranks a model that happens to be called as the table is. */
function lookupsOf(id: string, byTable: Lookup[], builds: DbtBuild[], exposes: number): Lookup[] {
  const naming = builds.filter(({ outputs }) => outputs.includes(id));
  const own = naming.length > 0 ? naming : builds.filter(({ outputs }) => outputs.length === 0);
  // With no `outputs`, the last of several builds is the one that is exposed.
  const links = own
    .toReversed()
    .flatMap(({ model, outputs }) =>
      model ? [{ model, shared: (outputs.length || exposes) > 1 }] : [],
    );
  const byId = own.length > 0 ? [{ model: id, shared: false }] : [];
  return naming.length > 0 ? [...links, ...byTable, ...byId] : [...byTable, ...links, ...byId];
}

function promisedRules(source: Source, at: Path, given: z.infer<typeof promises>): Rule[] {
  return [
    ...given.schema.flatMap((one, index) =>
      fluidColumnRules(source, [...at, 'schema', index], one),
    ),
    ...(given.dq?.rules ?? []).map((one, index) =>
      fluidQualityRule(source, [...at, 'dq', 'rules', index], one),
    ),
    ...source.otherKeys([...at, 'dq'], null, ['rules', 'monitoring']),
    ...given.quality.map((one, index) => fluidQualityRule(source, [...at, 'quality', index], one)),
  ];
}

/** These are objectives, not promises. The others, such as availability, say nothing of the rows. */
function objectiveRules(source: Source, at: Path): Rule[] {
  const { freshnessSLO, completenessTarget } = recordOf(source.valueAt(at));
  const seconds = secondsInWindow(stringsOf(freshnessSLO).join());
  const freshness = seconds
    ? ({ kind: 'freshness', seconds } as const)
    : unsupported(code('freshnessSLO'), 'It is not a length of time.');
  const completeness = unsupported(code('completenessTarget'), 'It names no column.');
  return [
    ...(freshnessSLO == null ? [] : [source.rule([...at, 'freshnessSLO'], null, freshness)]),
    ...(completenessTarget == null
      ? []
      : [source.rule([...at, 'completenessTarget'], null, completeness)]),
  ].map((rule) => ({ ...rule, advisory: true }));
}

function sensitiveIn(source: Source, at: Path, one: Expose): string[] {
  const masked = listOf(source.valueAt([...at, 'policy', 'privacy', 'masking']));
  return [
    ...[...one.schema, ...(one.contract?.schema ?? [])]
      .filter(
        ({ sensitivity, tags }) =>
          SENSITIVE.test(sensitivity ?? '') || stringsOf(tags).some(marksSensitive),
      )
      .map((column) => column.name),
    ...masked.flatMap((each) => stringsOf(recordOf(each).column)),
  ];
}

export function readFluid(file: string, repository: Repository): ContractSet {
  const root = parseDocument(file, repository.text(file));
  const assembled = assemble(root, ['exposes', 'builds', 'build', 'metadata'], repository);
  const source = sourceOf(root, assembled);
  const { exposes, metadata } = source.parse(product);
  const builds = dbtBuilds(recordOf(assembled.value));

  return exposes.flatMap((one, index) => {
    const at = ['exposes', index];
    const bound = one.binding?.location ?? one.location?.properties;
    const id = one.exposeId ?? one.id ?? `exposes[${index}]`;
    const table = tableIn(bound?.table ?? id, bound?.schema ?? bound?.dataset);
    const rules = [
      ...promisedRules(source, at, one),
      ...(one.contract ? promisedRules(source, [...at, 'contract'], one.contract) : []),
      ...source.otherKeys([...at, 'contract'], null, CONTRACT_KEYS),
    ];
    // An API, a topic or a file is a model's only where a build says so.
    if (!bound?.table && rules.length === 0) return [];
    const parts = assembled.fragments
      .filter(({ at: [key, position] }) => key !== 'exposes' || (position ?? index) === index)
      .map(({ document }) => document.file);
    return {
      file,
      parts,
      ...table,
      lookups: lookupsOf(id, bound?.table ? [table] : [], builds, exposes.length),
      owner: ownerIn(metadata?.owner),
      rules: [...rules, ...objectiveRules(source, [...at, 'qos'])],
      sensitive: sensitiveIn(source, at, one),
    };
  });
}
