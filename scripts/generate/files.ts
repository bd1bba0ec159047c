import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configJsonSchema, reportJsonSchema } from './json-schemas.ts';
import { errorsPage, keyTables } from './pages.ts';

export const ROOT = join(import.meta.dirname, '..', '..');

const MARKER = '<!-- The rest is generated from src/core/config/ by `npm run generate`. -->';

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** What each generated file should hold, by its path in the repository. */
export function generatedFiles(): Record<string, string> {
  const [byHand = ''] = readFileSync(join(ROOT, 'docs/reference/configuration.md'), 'utf8').split(
    MARKER,
  );
  return {
    'schemas/signalforge.schema.json': json(configJsonSchema()),
    'schemas/report.schema.json': json(reportJsonSchema()),
    'docs/errors.md': errorsPage(),
    'docs/reference/configuration.md': `${byHand.trimEnd()}\n\n${MARKER}\n\n${keyTables()}\n`,
  };
}
