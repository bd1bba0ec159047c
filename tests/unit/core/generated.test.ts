import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { generatedFiles, ROOT } from '../../../scripts/generate/files.ts';
import { DEFAULT_CONFIG } from '../../../src/core/config/load.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

it.each(Object.entries(generatedFiles()))('%s is what `npm run generate` writes', (path, fresh) => {
  expect(read(path)).toBe(fresh);
});

const schema = JSON.parse(read('schemas/signalforge.schema.json'));

it('describes every config key', () => {
  const undescribed = (node: any): string[] =>
    Object.entries<any>(node.properties ?? node.items?.properties ?? {}).flatMap(([key, inner]) =>
      inner.description ? undescribed(inner) : [key],
    );
  expect(undescribed(schema)).toEqual([]);
});

it('gives editors a schema that takes good config and refuses a typo', () => {
  const valid = new Ajv({ allowUnionTypes: true }).compile(schema);
  const example = parse(/```yaml\n(.*?)```/s.exec(read('docs/reference/configuration.md'))![1]!);
  const good = [DEFAULT_CONFIG, example, { llm: null }, { grade: { require_complete: true } }];
  const bad = [{ prune: { sample_sise: 5 } }, { safety: { mode: 'all' } }];
  expect([...good, ...bad].map((config) => valid(config))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});
