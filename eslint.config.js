import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

const WAREHOUSES = foldersIn('src/warehouse');
const STAGES = foldersIn('src/stages').map((name) => `stages/${name}`);
const FOUNDATIONS = ['core', 'sql', 'checks'];
const OUTSIDE_WORLD = ['dbt', 'llm', 'warehouse', 'catalog'];

/** The folders that each folder of src/ may import. Data flows one way. */
const MAY_IMPORT = {
  core: [],
  sql: ['core'],
  checks: ['core', 'sql'],
  ...Object.fromEntries([...OUTSIDE_WORLD, 'rerun'].map((folder) => [folder, FOUNDATIONS])),
  ...Object.fromEntries(STAGES.map((folder) => [folder, [...FOUNDATIONS, 'rerun']])),
  pipeline: [...FOUNDATIONS, ...OUTSIDE_WORLD, 'rerun', ...STAGES],
  github: ['core', 'stages/report'],
  action: ['core', 'stages/report', 'pipeline', 'github'],
  cli: ['core', 'stages/report', 'pipeline', 'warehouse'],
};

/** Packages that only the listed folders may know. */
const OWNED_PACKAGES = [
  ['^(@actions|@octokit)/', ['action', 'github']],
  ['^(@duckdb/|@google-cloud/|pg$|snowflake-sdk$)', ['warehouse']],
  ['^google-auth-library$', ['warehouse', 'llm']],
  ['^(@anthropic-ai/|@google/genai$|openai$)', ['llm']],
  ['^@polyglot-sql/', ['sql']],
];

const SRC = fileURLToPath(new URL('src', import.meta.url));
const inSrc = (path) => relative(SRC, path).replaceAll(sep, '/');
const folderOf = (path) => Object.keys(MAY_IMPORT).find((folder) => path.startsWith(`${folder}/`));

function whyBarred(from, to) {
  const [own, other] = [folderOf(from), folderOf(to)];
  if (own === undefined || other === undefined || own === other) return null;
  if (!MAY_IMPORT[own].includes(other)) return `${own} may not import ${other}.`;
  const skipsEntry = STAGES.includes(other) && to !== `${other}/index.ts`;
  return skipsEntry ? `Enter ${other} through its index.ts.` : null;
}

/** By resolved path: `../report/` from a stage and `../stages/report/` from an edge are one folder. */
const layers = {
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const target = join(dirname(context.filename), source.value);
      const why = whyBarred(inSrc(context.filename), inSrc(target));
      if (why)
        context.report({ node: source, message: `${why} See docs/concepts/architecture.md.` });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration': check };
  },
};

function packageRules(folder) {
  const patterns = OWNED_PACKAGES.filter(([, owners]) => !owners.includes(folder)).map(
    ([regex, owners]) => ({ regex, message: `Only ${owners.join(' and ')} may import this.` }),
  );
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist/', '.cache/', 'coverage/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { signalforge: { rules: { layers } } },
    rules: {
      'signalforge/layers': 'error',
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  Object.keys(MAY_IMPORT).map(packageRules),
  {
    files: ['src/**'],
    ignores: ['src/warehouse/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal[value=/^(${WAREHOUSES.join('|')})$/]`,
          message: 'Give the dialect a trait, and read that.',
        },
      ],
    },
  },
  {
    files: [...STAGES, 'checks', 'rerun', 'pipeline'].map((folder) => `src/${folder}/**`),
    rules: {
      'no-restricted-properties': [
        'error',
        ...['env', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Take it as an argument.',
        })),
      ],
    },
  },
  {
    files: ['tests/**', 'bench/**', 'scripts/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message:
            'Await it: fc.assert returns a promise, so the test would pass whatever it finds.',
        },
      ],
    },
  },
);
