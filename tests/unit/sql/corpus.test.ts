import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { Project } from '../../../src/core/types/project.ts';
import { readManifest } from '../../../src/dbt/manifest/index.ts';
import { draftByRules, grainOf } from '../../../src/stages/draft/rules/index.ts';
import { offlineModel } from '../../support/offline-model.ts';
import { scratchDir } from '../../support/run.ts';

const corpus = process.env.SIGNALFORGE_CORPUS;

async function* compiledModels() {
  const folder = join(corpus!, 'manifests');
  for (const file of readdirSync(folder).filter((name) => !/catalog|too-old/.test(name))) {
    const path = join(scratchDir(), 'manifest.json');
    writeFileSync(path, gunzipSync(readFileSync(join(folder, file))));
    const manifest = (await readManifest(path))!;
    const untested = { manifest: { ...manifest, testsOf: () => [] } } as unknown as Project;
    for (const node of manifest.models().filter((model) => model.compiledCode)) {
      const specs = manifest.testsOf(node.uniqueId).map(({ spec }) => spec);
      const unique = specs.flatMap((spec) => (spec?.type === 'unique' ? spec.column : []));
      yield { model: await offlineModel(untested, node.uniqueId), unique };
    }
  }
}

test.skipIf(!corpus)('public projects are analysed, and their tested keys found', async () => {
  const counts = { models: 0, analysed: 0, keyed: 0, agreed: 0 };
  for await (const { model, unique } of compiledModels()) {
    counts.models += 1;
    if (model.shape) counts.analysed += 1;
    const names = model.columns.map(({ name }) => name);
    for (const { spec } of draftByRules(model).tests) {
      if ('column' in spec && spec.column !== null) expect(names).toContain(spec.column);
    }
    const grain = grainOf(model);
    if (unique.length === 0) continue;
    counts.keyed += 1;
    if (grain) expect(unique, model.node.uniqueId).toContain(grain.join());
    if (grain) counts.agreed += 1;
  }
  console.log(counts);
  expect(counts.models).toBeGreaterThan(200);
  expect(counts.analysed / counts.models).toBeGreaterThanOrEqual(0.98);
  expect(counts.agreed / counts.keyed).toBeGreaterThanOrEqual(0.9);
});
