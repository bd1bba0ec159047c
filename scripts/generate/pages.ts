import { PYTHON_ONLY_KEYS } from '../../src/core/config/python-keys.ts';
import { ERROR_CATALOGUE, TIER_NAMES } from '../../src/core/error-catalogue.ts';
import { code, joinWords } from '../../src/core/words.ts';
import { configKeys } from './json-schemas.ts';

const ERRORS_INTRO = `# Errors

<!-- Generated from src/core/error-catalogue.ts by \`npm run generate\`. -->

\`\`\`text
ERROR: The manifest has no model \`nope\`.
  ↳ Remediation: Check the name, or run \`dbt parse\` if the model is new.
\`\`\`

Each error has a code, such as \`model-not-found\`, and a tier. The tier is the run's exit code. If
several models fail, the highest tier wins, and the other models are still reviewed.

Exit code 0 means that the review finished. It may still have found problems, unless you turned on
their [gates](reference/configuration.md#gate).`;

export function errorsPage(): string {
  const sections = ([1, 2, 3] as const).flatMap((tier) => [
    `## Tier ${tier}: ${TIER_NAMES[tier]}`,
    ...Object.entries(ERROR_CATALOGUE)
      .filter(([, entry]) => entry.tier === tier)
      .map(([name, { why, fix }]) => `### ${name}\n\n${why}\n\n**Fix:** ${fix}`),
  ]);
  return `${[ERRORS_INTRO, ...sections].join('\n\n')}\n`;
}

export function keyTables(): string {
  const blocks = Object.entries<any>(configKeys().properties).map(([name, block]) =>
    [
      `## ${code(name)}\n\n${block.description}\n`,
      '| Key | Value | Default | Meaning |',
      '|---|---|---|---|',
      ...rowsOf(block, ''),
    ].join('\n'),
  );
  const python = `These load with one warning and have no effect: ${joinWords(PYTHON_ONLY_KEYS.map(code))}.`;
  return [...blocks, '## Keys of the Python tool', python].join('\n\n');
}

function rowsOf(parent: any, prefix: string): string[] {
  return Object.entries<any>(parent.properties ?? {}).flatMap(([key, schema]) => {
    const unset = parent.required?.includes(key) ? 'required' : '';
    const hasDefault = schema.default !== undefined && schema.type !== 'object';
    const fallback = hasDefault ? code(JSON.stringify(schema.default).replaceAll('"', '')) : unset;
    return [
      `| ${code(prefix + key)} | ${valueOf(schema)} | ${fallback} | ${schema.description} |`,
      ...rowsOf(schema, `${prefix}${key}.`),
      ...rowsOf(schema.items ?? {}, `${prefix}${key}[].`),
    ];
  });
}

function valueOf(schema: any): string {
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (schema.anyOf) return schema.anyOf.map(valueOf).join(' or ');
  if (Array.isArray(schema.type))
    return schema.type.map((type: string) => valueOf({ type })).join(' or ');
  if (schema.type === 'array')
    return schema.items.enum ? `list of ${valueOf(schema.items)}` : 'list';
  if (schema.maximum === 1) return '0 to 1';
  const names: Record<string, string> = {
    string: 'text',
    integer: 'whole number',
    boolean: '`true`, `false`',
    object: 'block',
  };
  return names[schema.type] ?? schema.type;
}
