// Records what a release declares, does and writes, for tests/e2e/release/ to hold later ones to.
// Usage: node scripts/record-release.ts <a checkout of the release, after `npm ci`>
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { declaredBy, parentOf, type Fields } from '../tests/e2e/release/declared.ts';
import {
  buildShop,
  changedFiles,
  command,
  copyOf,
  filesIn,
  FIXTURES,
  generateWithLlm,
  replayAction,
  replayCommand,
  type Files,
} from '../tests/e2e/release/replay.ts';
import { ACTIONS, COMMANDS, SHOP } from './record-release-cases.ts';

const checkout = resolve(process.argv[2] ?? assert.fail('Name a checkout of the release.'));
const [cli, action] = [join(checkout, 'dist/cli.js'), join(checkout, 'dist/action.js')];
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const target = join(FIXTURES, `release-${version}`);
assert(!existsSync(target), `${version} is recorded already, and what was released cannot change.`);

const recorded: Files = {};

/** One line for each item, down to `depth`. */
function json(value: any, depth: number, indent = ''): string {
  if (depth === 0 || typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const lines = Object.entries(value).map(([key, item]) => {
    const name = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return `${indent}  ${name}${json(item, depth - 1, `${indent}  `)}`;
  });
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function keep(name: string, value: unknown, depth = 2): void {
  recorded[name] = `${json(JSON.parse(JSON.stringify(value)), depth)}\n`;
}

function keepFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) recorded[`${folder}/${path}`] = text;
}

function defaultsOf(fields: Fields, path = '$'): unknown {
  if (!fields[path]!.types.includes('object')) return fields[path]!.default;
  const keys = Object.keys(fields)
    .filter((inner) => inner !== path && parentOf(inner) === path && 'default' in fields[inner]!)
    .map((inner) => [inner.slice(path.length + 1), defaultsOf(fields, inner)]);
  return Object.fromEntries(keys);
}

/** Stops where the release has a command or flag that no recorded line tries. */
async function assertAllTried(words: string[]): Promise<void> {
  const help = (await command(checkout, [...words, '--help'].join(' '), cli)).stdout;
  const lines = COMMANDS.map(({ line }) => line.split(' '));
  const tried = lines.filter((line) => words.every((word, at) => line[at] === word)).flat();
  const flags = help.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  const commands = /^Commands:\n(.*?)(\n\n|$(?!\n))/ms.exec(help)?.[1]?.match(/(?<=^ {2})\S+/gm);
  const inner = (commands ?? []).filter((name) => name !== 'help');
  for (const word of [...flags, ...inner]) {
    assert(tried.includes(word), `Add a line that tries: ${[...words, word].join(' ')}`);
  }
  for (const name of inner) await assertAllTried([...words, name]);
}

await assertAllTried([]);
const declared = JSON.parse(JSON.stringify(await declaredBy(checkout)));
const bundle = Object.values(filesIn(join(checkout, 'dist'))).join('\n');
const pages = Object.keys(filesIn(join(checkout, 'docs'))).map((page) => `docs/${page}`);
const links = [
  ...pages.filter((page) => bundle.includes(page)),
  ...Object.keys(declared.tiers).map((code) => `docs/errors.md#${code}`),
];
keep('declared.json', { ...declared, links });
keep('shop.json', SHOP, 3);
const shop = await buildShop(SHOP);

const commands = [];
for (const given of COMMANDS) {
  const { outcome, state } = await replayCommand(shop, given, cli);
  commands.push({ ...given, outcome, stores: Object.keys(state) });
}
keep('commands.json', commands);

const actions = [];
const runs = [];
for (const given of ACTIONS) {
  runs.push(await replayAction(shop, given, { main: action }));
  actions.push({ ...given, outcome: runs.at(-1)!.outcome });
}
keep('actions.json', actions);
const { reviews, inline } = runs[0]!.github;
keep('posts.json', { reviews, inline, comments: runs[1]!.github.comments }, 3);

const started = copyOf(shop);
await command(started, 'init', cli);
keepFiles('configs', {
  'init.yml': readFileSync(join(started, 'signalforge.yml'), 'utf8'),
  'defaults.yml': stringify(defaultsOf(declared.config)),
});

const accepted = copyOf(shop);
const { report } = await command(accepted, 'generate --select orders,large,totals --write', cli);
const written = changedFiles(accepted).map((path) => [
  path,
  readFileSync(join(accepted, path), 'utf8'),
]);
keepFiles('written', Object.fromEntries(written));

const { state, asked, report: drafted } = await generateWithLlm(copyOf(shop), 'orders', cli);
assert(asked.length > 0, 'No request reached the LLM.');
for (const { key } of asked) assert(`cache/${key}.json` in state, 'The cache has other keys.');
// It ignores everything beside it, and so would keep these files out of git.
delete state['.gitignore'];
keepFiles('state', state);

const proposedIn = ({ models }: any) =>
  Object.fromEntries(
    models.map(({ model_name, entries }: any) => [
      model_name,
      entries
        .filter(({ in_patch }: any) => in_patch)
        .map(({ artifact_id, test_type, column }: any) => ({ artifact_id, test_type, column })),
    ]),
  );
keep('accepted.json', proposedIn(report));
keep('proposed.json', { ...proposedIn(report), ...proposedIn(drafted) });

for (const [path, text] of Object.entries(recorded)) {
  mkdirSync(dirname(join(target, path)), { recursive: true });
  writeFileSync(join(target, path), text);
}
console.log(`Recorded ${Object.keys(recorded).length} files in ${target}`);
