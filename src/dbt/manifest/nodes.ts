import { z } from 'zod';
import { once } from '../../core/lazy.ts';
import type { Constraint, DbtNode, DeclaredColumn, Meta } from '../../core/types/project.ts';
import { isRecord, recordOf, stringsOf } from '../../core/values.ts';
import { validate } from './artifact-file.ts';
import type { Builds } from './builds.ts';
import type { DescriptionSource, DescriptionSourceFinder } from './doc-calls.ts';
import { dependenciesOf, fields, orElse, projectRelative, text, textOrNull } from './raw.ts';
import type { CatalogColumnsFinder, LastRun } from './run-artifacts.ts';

export const NODE_TYPES = ['model', 'seed', 'snapshot', 'source'] as const;

export interface NodeContext extends Builds {
  readonly file: string;
  readonly catalogColumnsOf: CatalogColumnsFinder;
  readonly lastRun: LastRun;
  readonly descriptionSourceOf: DescriptionSourceFinder;
}

const version = orElse<string | null>(z.union([z.string(), z.number()]).transform(String), null);

const constraints = orElse(
  z.array(
    z
      .object({
        type: z.string(),
        expression: textOrNull,
        columns: orElse(z.array(z.string()), []),
        to: textOrNull,
        to_columns: orElse(z.array(z.string()), []),
      })
      .transform(({ to_columns: toColumns, ...rest }) => ({ ...rest, toColumns })),
  ),
  [],
);

const annotated = z.object({ config: fields, meta: fields, tags: z.unknown().optional() });

const columnsSchema = z.record(
  z.string(),
  annotated
    .extend({
      name: z.string(),
      description: text,
      data_type: textOrNull,
      quote: orElse(z.boolean(), false),
      doc_blocks: orElse<unknown[] | null>(z.array(z.unknown()), null),
      constraints,
    })
    .loose(),
);

const NEARLY_TESTS = /^(data[_ -]?)?te+s+t*s*$/i;

const nodeSchema = annotated.extend({
  resource_type: z.enum(NODE_TYPES),
  name: z.string(),
  package_name: z.string(),
  original_file_path: z.string(),
  source_name: textOrNull,
  source_meta: fields,
  version,
  latest_version: version,
  patch_path: textOrNull,
  alias: textOrNull,
  identifier: textOrNull,
  database: textOrNull,
  schema: text,
  relation_name: textOrNull,
  language: text,
  raw_code: text,
  compiled_code: textOrNull,
  checksum: fields,
  description: text,
  columns: fields,
  access: textOrNull,
  group: textOrNull,
  contract: fields,
  constraints,
});

/** Columns are most of a manifest and few nodes need them, so they are read on first use. */
export function toNode(uniqueId: string, entry: unknown, context: NodeContext): DbtNode {
  const where = { file: context.file, subject: uniqueId };
  const raw = validate(nodeSchema, entry, where);
  const columns = once(() => Object.values(validate(columnsSchema, raw.columns, where)));
  const catalogColumns = once(() => context.catalogColumnsOf(uniqueId));
  const path = projectRelative(raw.original_file_path);
  const describedIn = raw.resource_type === 'source' ? path : raw.patch_path;
  const patchPath = describedIn ? projectRelative(describedIn) : null;
  const described = { name: raw.name, packageName: raw.package_name, patchPath };
  const declared = once(() =>
    columns().map((column) =>
      toColumn(
        column,
        once(() => context.descriptionSourceOf(described, column)),
      ),
    ),
  );
  const materialized = stringsOf(raw.config.materialized)[0] ?? raw.resource_type;

  return {
    uniqueId,
    resourceType: raw.resource_type,
    name: raw.name,
    sourceName: raw.source_name,
    packageName: raw.package_name,
    version: raw.version,
    latestVersion: raw.latest_version,
    path,
    patchPath,
    identifier: raw.identifier ?? raw.alias ?? raw.name,
    database: raw.database,
    schema: raw.schema,
    relationName: materialized === 'ephemeral' ? null : raw.relation_name || null,
    materialized,
    language: raw.language === 'python' ? 'python' : 'sql',
    get build() {
      return context.buildOf(uniqueId);
    },
    rawCode: raw.raw_code,
    get compiledCode() {
      return context.compiledCodeOf(uniqueId);
    },
    sqlHeader: stringsOf(raw.config.sql_header)[0]?.trim() || null,
    checksum: checksumOf(entry),
    description: raw.description,
    get declaredColumns() {
      return declared();
    },
    get catalogColumns() {
      return catalogColumns();
    },
    tags: tagsOf(raw),
    meta: mergeMeta(raw.source_meta, metaOf(raw)),
    access: raw.access ?? stringsOf(raw.config.access)[0] ?? null,
    group: raw.group ?? stringsOf(raw.config.group)[0] ?? null,
    contractEnforced: (recordOf(raw.config.contract).enforced ?? raw.contract.enforced) === true,
    get constraints(): Constraint[] {
      const ofColumns = columns().flatMap(({ name, constraints }) =>
        constraints.map((constraint) => ({ ...constraint, columns: [name] })),
      );
      return [...ofColumns, ...raw.constraints];
    },
    uniqueKey: stringsOf(raw.config.unique_key),
    delimiter: stringsOf(raw.config.delimiter)[0] ?? ',',
    parentIds: dependenciesOf(entry, 'nodes'),
    lastRun: context.lastRun(uniqueId),
  };
}

export function checksumOf(entry: unknown): string | null {
  const { name, checksum } = recordOf(recordOf(entry).checksum);
  return name === 'sha256' && typeof checksum === 'string' ? checksum : null;
}

function toColumn(
  raw: z.infer<typeof columnsSchema>[string],
  source: () => DescriptionSource,
): DeclaredColumn {
  return {
    name: raw.name,
    description: raw.description,
    get docCall() {
      return source().docCall;
    },
    get descriptionVaries() {
      return source().descriptionVaries;
    },
    dataType: raw.data_type,
    quote: raw.quote,
    tags: tagsOf(raw),
    meta: metaOf(raw),
    misspeltTestsKey: Object.keys(raw).find((key) => isMisspeltTests(key, raw[key])) ?? null,
  };
}

function isMisspeltTests(key: string, value: unknown): boolean {
  const isRight = key === 'tests' || key === 'data_tests';
  return !isRight && NEARLY_TESTS.test(key) && Array.isArray(value) && value.length > 0;
}

function tagsOf(raw: z.infer<typeof annotated>): string[] {
  return [...new Set([...stringsOf(raw.tags), ...stringsOf(raw.config.tags)])];
}

function metaOf(raw: z.infer<typeof annotated>): Meta {
  return mergeMeta(raw.meta, recordOf(raw.config.meta));
}

/** Our own block is merged a level deeper, so that a privacy setting in either place holds. */
function mergeMeta(lower: Meta, upper: Meta): Meta {
  const merged = { ...lower, ...upper };
  if (!lower.signalforge || !upper.signalforge) return merged;
  const ours = { ...recordOf(lower.signalforge), ...recordOf(upper.signalforge) };
  const unreadable = [lower.signalforge, upper.signalforge].find((block) => !isRecord(block));
  if (unreadable === undefined) return { ...merged, signalforge: ours };
  // It stays, to be warned of. The other block's settings take their dotted form.
  const dotted = Object.entries(ours).map(([key, value]) => [`signalforge.${key}`, value] as const);
  return { ...merged, ...Object.fromEntries(dotted), signalforge: unreadable };
}
