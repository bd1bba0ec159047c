import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';

/** What a JSON Schema says of one value, less its prose. */
export interface Field {
  types: string[];
  required?: true;
  default?: unknown;
  enum?: unknown[];
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

/** By path, such as `$.models[].entries[].tier`. */
export type Fields = Record<string, Field>;

function fieldsOf(schema: any, path = '$', required = false): Fields {
  const forms: any[] = schema.anyOf ?? [schema];
  const stated = (key: string) => [schema, ...forms].find((form) => key in form)?.[key];
  const fields: Fields = {
    [path]: {
      types: [...new Set<string>(forms.flatMap((form) => form.type ?? 'any'))].sort(),
      required: required || undefined,
      default: stated('default'),
      enum: stated('const') === undefined ? stated('enum') : [stated('const')],
      minimum: stated('minimum'),
      exclusiveMinimum: stated('exclusiveMinimum'),
      maximum: stated('maximum'),
    },
  };
  for (const form of forms) {
    if (form.items) Object.assign(fields, fieldsOf(form.items, `${path}[]`));
    for (const [key, inner] of Object.entries(form.properties ?? {})) {
      Object.assign(fields, fieldsOf(inner, `${path}.${key}`, form.required?.includes(key)));
    }
  }
  return fields;
}

export const parentOf = (path: string) => path.replace(/(\[\]|\.[^.]+)$/, '');

export const allows = ({ types }: Field, type: string) =>
  types.includes(type) || types.includes('any') || (type === 'integer' && types.includes('number'));

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** What a reader who knows only `fields` would find missing or of another type. */
export function misfits(value: any, fields: Fields, path = '$'): string[] {
  const field = fields[path];
  if (field === undefined) return [];
  if (value === undefined) return field.required ? [`${path} is missing`] : [];
  const type = typeOf(value);
  if (!allows(field, type)) return [`${path} is of type ${type}`];
  if (path.endsWith('.schema_version') && !field.enum?.includes(value)) {
    return [`${path} is ${value}`];
  }
  if (type === 'array') return value.flatMap((item: any) => misfits(item, fields, `${path}[]`));
  if (type !== 'object') return [];
  return Object.keys(fields)
    .filter((inner) => inner !== path && parentOf(inner) === path)
    .flatMap((inner) => misfits(value[inner.slice(path.length + 1)], fields, inner));
}

function errorTiers(page: string): Record<string, number> {
  const sections = page.split(/^## /m).filter((section) => section.startsWith('Tier '));
  return Object.fromEntries(
    sections.flatMap((section) =>
      [...section.matchAll(/^### (\S+)$/gm)].map(([, code]) => [code, parseInt(section.slice(5))]),
    ),
  );
}

/**
 * What a checkout publishes. The schemas and docs/errors.md are generated from the code, and other
 * tests hold them to it.
 */
export async function declaredBy(root: string) {
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  const action = parse(read('action.yml'));
  const exported = await import(pathToFileURL(join(root, 'dist/index.js')).href);
  return {
    inputs: Object.fromEntries(
      Object.entries<any>(action.inputs).map(([name, input]) => [
        name,
        { default: String(input.default ?? ''), required: input.required === true },
      ]),
    ),
    outputs: Object.keys(action.outputs),
    bin: JSON.parse(read('package.json')).bin as Record<string, string>,
    exports: Object.fromEntries(Object.keys(exported).map((key) => [key, typeof exported[key]])),
    tiers: errorTiers(read('docs/errors.md')),
    config: fieldsOf(JSON.parse(read('schemas/signalforge.schema.json'))),
    report: fieldsOf(JSON.parse(read('schemas/report.schema.json'))),
  };
}

export type Declared = Awaited<ReturnType<typeof declaredBy>>;
