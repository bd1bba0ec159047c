import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { ROOT } from './run.ts';

const SPEC_FILE = join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const MAY_HOLD_SLASHES = ['path', 'ref', 'basehead'];

export interface Operation {
  id: string;
  /** The path's parameters, or null where the request is for another operation. */
  match(method: string, path: string): Record<string, string> | null;
  /** What GitHub's own description finds wrong with the request. */
  problems(query: URLSearchParams, body: unknown): string[];
}

const ajv = new Ajv({ strict: false, allErrors: true });
addFormats.default(ajv);

export function loadOperations(ids: string[]): Operation[] {
  const spec = JSON.parse(readFileSync(SPEC_FILE, 'utf8'));
  // An operation holds on to these, and not to the whole 13 MB.
  const { parameters } = spec.components;
  return Object.entries<any>(spec.paths).flatMap(([template, methods]) =>
    Object.entries<any>(methods)
      .filter(([, described]) => ids.includes(described.operationId))
      .map(([method, described]) => toOperation(parameters, template, method, described)),
  );
}

function toOperation(parameters: any, template: string, method: string, described: any): Operation {
  const pattern = new RegExp(
    `^${template.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${MAY_HOLD_SLASHES.includes(name) ? '.+' : '[^/]+'})`)}$`,
  );
  const queryNames: string[] = (described.parameters ?? [])
    .map((parameter: any) => parameters[parameter.$ref?.split('/').pop()] ?? parameter)
    .filter((parameter: any) => parameter.in === 'query')
    .map((parameter: any) => parameter.name);
  const declared = described.requestBody?.content['application/json'].schema;
  // GitHub ignores a field it does not know; here a misspelt one must not pass.
  const bodySchema = declared && { ...declared, additionalProperties: false };

  return {
    id: described.operationId,
    match(requestMethod, path) {
      const groups = requestMethod.toLowerCase() === method && pattern.exec(path)?.groups;
      if (!groups) return null;
      return Object.fromEntries(
        Object.entries(groups).map(([name, value]) => [name, decodeURIComponent(value)]),
      );
    },
    problems(query, body) {
      const unknown = [...query.keys()].filter((name) => !queryNames.includes(name));
      const invalid = bodySchema && !ajv.validate(bodySchema, body) ? [ajv.errorsText()] : [];
      return [...unknown.map((name) => `unknown query parameter ${name}`), ...invalid];
    },
  };
}
