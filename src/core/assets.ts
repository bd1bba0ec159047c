import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where each file shipped in dist/ is found when running from source. */
const IN_SOURCE_TREE = {
  'polyglot_sql.wasm': 'node_modules/@polyglot-sql/sdk/dist/polyglot_sql.wasm',
  demo: 'examples/bikeshare',
} as const;

export function assetPath(name: keyof typeof IN_SOURCE_TREE): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const besideBundle = join(here, name);
  return existsSync(besideBundle) ? besideBundle : join(here, '..', '..', IN_SOURCE_TREE[name]);
}
