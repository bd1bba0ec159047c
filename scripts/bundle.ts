// Builds dist/: `npm run bundle`. With --check, builds elsewhere and fails if dist/ differs.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

const require = createRequire(import.meta.url);
const ncc = require('@vercel/ncc');

const ROOT = join(import.meta.dirname, '..');
const COMPILED = join(ROOT, '.cache', 'compiled');
const DIST = join(ROOT, 'dist');
const DEMO = join(ROOT, 'examples', 'bikeshare');
const NOT_SHIPPED =
  /(^|\/)(logs|\.signalforge|\.user\.yml|dbt_packages)$|\.duckdb(\.wal)?$|target\/(?!(manifest\.json|catalog\.json|build\.sql)$)/;
/** The SQL parser asks whether its bytes are a download. Naming either class loads all of `fetch`. */
const IS_DOWNLOAD = /typeof (Request|Response) === 'function' && module(_or_path)? instanceof \1/g;

/** Each imports all of undici for a function that we never call, and does not say it may be left out. */
const WITHOUT_SIDE_EFFECTS = ['@actions/core', '@actions/github'];

function compile() {
  rmSync(COMPILED, { recursive: true, force: true });
  const flags = ['--noEmit', 'false', '--noCheck', '--outDir', COMPILED];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

/** Lets the bundler leave out a module whose exports go unused, so that no run has to load it. */
function allowPruning() {
  const declare = (dir: string, manifest: object) =>
    writeFileSync(join(dir, 'package.json'), JSON.stringify({ ...manifest, sideEffects: false }));
  declare(COMPILED, { type: 'module' });
  for (const name of WITHOUT_SIDE_EFFECTS) {
    // ncc takes no webpack options, but finds this copy before the installed package.
    const copy = join(COMPILED, 'node_modules', name);
    cpSync(join(ROOT, 'node_modules', name), copy, { recursive: true });
    declare(copy, JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')));
  }
}

/** Bundled CommonJS packages (write-file-atomic, snowflake-sdk) read the two globals. */
const launcher = (name: string) => `import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

globalThis.__filename = fileURLToPath(import.meta.url);
globalThis.__dirname = dirname(globalThis.__filename);
const { ${name} } = await import('./index.js');
await ${name}();
`;

async function bundle(out: string) {
  compile();
  allowPruning();
  const { code, assets } = await ncc(join(COMPILED, 'entries.js'), {
    cache: false,
    esm: true,
    quiet: true,
    target: 'es2022',
    license: 'licenses.txt',
    // No file of the source tree is an asset: src/core/assets.ts finds ours at run time.
    filterAssetBase: COMPILED,
  });
  rmSync(out, { recursive: true, force: true });
  const write = (name: string, content: string | Uint8Array, mode = 0o644) => {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, name), content, { mode });
  };
  write('index.js', code);
  for (const [name, { source }] of Object.entries<any>(assets)) {
    // Two copies of `open` (for browser logins, which we refuse) bring a script each, and ncc
    // numbers them in whichever order they finish.
    if (name.startsWith('xdg-open')) continue;
    write(
      name,
      source
        .toString()
        .replace(/"xdg-open\d+"/g, '"xdg-open"')
        .replace(IS_DOWNLOAD, 'false'),
    );
  }
  write('action.js', launcher('action'));
  write('cli.js', `#!/usr/bin/env node\n${launcher('cli')}`, 0o755);
  // ncc corrupts WebAssembly that it inlines, so the parser ships as a file. Git and npm
  // compress it in transit; unpacking a gzip of our own would cost every run a tenth of a second.
  const wasm = join(ROOT, 'node_modules', '@polyglot-sql', 'sdk', 'dist', 'polyglot_sql.wasm');
  write('polyglot_sql.wasm', readFileSync(wasm));
  cpSync(DEMO, join(out, 'demo'), {
    recursive: true,
    filter: (path) => !NOT_SHIPPED.test(relative(DEMO, path).replaceAll('\\', '/')),
  });
}

function filesIn(dir: string): Map<string, Buffer> {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(dir, path), readFileSync(path)]));
}

async function check() {
  const fresh = join(ROOT, '.cache', 'dist-check');
  await bundle(fresh);
  const [committed, built] = [filesIn(DIST), filesIn(fresh)];
  const names = new Set([...committed.keys(), ...built.keys()]);
  const stale = [...names].filter(
    (name) => !built.has(name) || !committed.get(name)?.equals(built.get(name)!),
  );
  if (stale.length > 0) {
    console.error(
      `dist/ does not match the source. Run \`npm run bundle\` and commit it.\n  ${stale.join('\n  ')}`,
    );
    process.exitCode = 1;
  } else {
    console.log(`dist/ matches the source (${names.size} files).`);
  }
}

await (process.argv.includes('--check') ? check() : bundle(DIST));
