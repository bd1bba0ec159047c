import { createHash } from 'node:crypto';
import { z } from 'zod';
import { SignalForgeError } from '../../core/errors.ts';
import type { Manifest } from '../../core/types/project.ts';
import { isRecord, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { validate } from './artifact-file.ts';

const OLDEST_SCHEMA = 9;
const NEWEST_CORE_SCHEMA = 12;
const FUSION_SCHEMA = 20;

/** An object whose entries are neither copied nor checked until they are used. */
export const unchecked = z.custom<Fields>(isRecord, 'expected an object');

type OrElse<T> = z.ZodPipe<
  z.ZodOptional<z.ZodNullable<z.ZodType<T>>>,
  z.ZodTransform<T, T | null | undefined>
>;

/** dbt versions differ in whether they write null or leave a field out. */
export function orElse<T>(schema: z.ZodType<T>, fallback: T): OrElse<T> {
  return schema.nullish().transform((value) => value ?? fallback);
}

export const fields = orElse(unchecked, {});
export const text = orElse(z.string(), '');
export const textOrNull = orElse<string | null>(z.string(), null);

const header = z.object({
  metadata: z.object({
    dbt_schema_version: z.string(),
    dbt_version: z.string(),
    project_name: textOrNull,
    project_id: textOrNull,
    adapter_type: textOrNull,
    invocation_id: textOrNull,
    run_started_at: textOrNull,
    generated_at: textOrNull,
  }),
});

const body = z.object({
  nodes: unchecked,
  sources: fields,
  macros: fields,
  docs: fields,
  exposures: fields,
  metrics: fields,
  semantic_models: fields,
  unit_tests: fields,
  disabled: fields,
});

export interface RawManifest extends z.infer<typeof body> {
  readonly file: string;
  readonly projectName: string;
  readonly dbtVersion: string;
  readonly adapterType: string | null;
  readonly invocation: Manifest['invocation'];
}

/** Checks the version and the top level only, so that a large manifest costs little more than its parse. */
export function checkManifest(json: unknown, file: string): RawManifest {
  const context = { file, subject: 'a manifest' };
  const { metadata } = validate(header, json, context);
  checkVersion(metadata, file);
  const sections = validate(body, json, context);
  return {
    ...sections,
    file,
    projectName: metadata.project_name ?? rootPackage(sections.nodes, metadata.project_id),
    dbtVersion: metadata.dbt_version,
    adapterType: metadata.adapter_type,
    invocation: {
      id: metadata.invocation_id,
      startedAt: Date.parse(metadata.run_started_at ?? metadata.generated_at ?? '') / 1000 || null,
    },
  };
}

function checkVersion(metadata: z.infer<typeof header>['metadata'], file: string): void {
  const [, kind, digits] = /([\w-]+)\/v(\d+)\b/.exec(metadata.dbt_schema_version) ?? [];
  if (kind !== 'manifest') {
    const what = `${file} is ${kind ? `dbt's ${kind} file, ` : ''}not a manifest.`;
    throw new SignalForgeError('manifest-invalid', what, {
      where: file,
      fix: 'Name the manifest.json that dbt writes in its target folder.',
    });
  }
  const schema = Number(digits);
  if ((schema >= OLDEST_SCHEMA && schema <= NEWEST_CORE_SCHEMA) || schema === FUSION_SCHEMA) return;
  throw new SignalForgeError(
    'manifest-unsupported',
    `${file} comes from dbt ${metadata.dbt_version} (manifest v${schema}); SignalForge reads dbt 1.5 to 2.0.`,
    { where: file },
  );
}

/** dbt 1.5 records only the MD5 of the project's name. */
function rootPackage(nodes: Fields, projectId: string | null): string {
  const packages = [...new Set(Object.keys(nodes).map(packageOfId))];
  const hashed = packages.find(
    (name) => createHash('md5').update(name).digest('hex') === projectId,
  );
  return hashed ?? packages[0] ?? '';
}

export function typeOfId(uniqueId: string): string {
  return uniqueId.slice(0, uniqueId.indexOf('.'));
}

export function packageOfId(uniqueId: string): string {
  return uniqueId.split('.', 2)[1] ?? '';
}

/** Drops the `package://` that `patch_path` may carry, and the backslashes of Windows. */
export function projectRelative(path: string): string {
  return path
    .replace(/^[\w.-]+:\/\//, '')
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+/, '');
}

export function dependenciesOf(entry: unknown, kind: 'nodes' | 'macros'): string[] {
  return [...new Set(stringsOf(recordOf(recordOf(entry).depends_on)[kind]))];
}

export function isEphemeral(entry: unknown): boolean {
  return recordOf(recordOf(entry).config).materialized === 'ephemeral';
}

export function isEnabled(entry: unknown): boolean {
  return recordOf(recordOf(entry).config).enabled !== false;
}
