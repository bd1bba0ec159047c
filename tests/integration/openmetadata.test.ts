import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOG_ASSETS, CATALOG_SHOP } from '../support/catalog-shop.ts';
import { startOpenMetadata } from '../support/openmetadata.ts';
import { makeProject } from '../support/project.ts';
import { run, runCli } from '../support/run.ts';

/** A Python that has `openmetadata-ingestion`, which is too large to install on every run. */
const python = process.env.SIGNALFORGE_OPENMETADATA_PYTHON;

test.skipIf(!python)('every reply of the stand-in fits OpenMetadata’s own models', async () => {
  const [project, catalog] = await Promise.all([
    makeProject(CATALOG_SHOP),
    startOpenMetadata(CATALOG_ASSETS),
  ]);
  await runCli(['generate', 'orders'], { cwd: project.dir, env: catalog.env });
  const validate = (replies: unknown[]) => {
    project.write('replies.json', JSON.stringify(replies));
    const script = join(import.meta.dirname, 'emulators', 'openmetadata_models.py');
    return run(python!, [script, 'replies.json'], { cwd: project.dir });
  };

  const valid = await validate(catalog.served.filter(({ model }) => model !== null));
  expect(valid.stdout.trim(), valid.stderr).toBe(
    'Dashboard DataContract EntityLineage ODCSDataContract Pipeline Table',
  );
  expect((await validate([{ model: 'Table', body: { name: 'orders' } }])).stderr).toContain(
    'ValidationError',
  );
});
