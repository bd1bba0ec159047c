import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_CONFIG, loadConfig } from '../../../src/core/config/load.ts';
import { folderWith, refusal, SAVED_FORMS } from '../dbt/support.ts';

const load = (content: string | Uint8Array, overrides = {}) =>
  loadConfig({ projectDir: folderWith({ 'signalforge.yml': content }), overrides });

describe('an optional file', () => {
  it.each(['', '# nothing\n', '---\n', 'safety:\nllm: {}\n', 'prune:\n  scope:\n  enabled: ~\n'])(
    'gives the defaults for %j',
    async (text) => expect(await load(text)).toEqual({ config: DEFAULT_CONFIG, warnings: [] }),
  );

  it('may be absent, unless it was named', async () => {
    const projectDir = folderWith({});
    expect((await loadConfig({ projectDir })).config).toEqual(DEFAULT_CONFIG);
    const error = await refusal(() => loadConfig({ projectDir, file: 'other.yml' }));
    expect(error.code).toBe('config-missing');
  });

  it('may end in .yaml', async () => {
    const projectDir = folderWith({ 'signalforge.yaml': 'gate: {drift: yes}' });
    expect((await loadConfig({ projectDir })).config.gate.drift).toBe(true);
  });

  it('is named in a warning where it is there, and is not read', async () => {
    const both = folderWith({ 'signalforge.yml': '', 'signalforge.yaml': 'gate: {drift: yes}' });
    const linked = folderWith({});
    symlinkSync('shared/signalforge.yml', join(linked, 'signalforge.yml'));
    expect((await loadConfig({ projectDir: both })).warnings.join()).toMatch(/\.yaml is not read/);
    expect((await loadConfig({ projectDir: linked })).warnings.join()).toMatch(/link to no file/);
  });

  it.each(SAVED_FORMS)('may be saved with %s', async (_name, save) => {
    const { config } = await load(save('safety:\n  redact:\n    extend:\n      - "*prénom"\n'));
    expect(config.safety.redact.extend).toEqual(['*prénom']);
  });
});

it('reads values however they are spelled', async () => {
  const { config } = await load(`
safety: {mode: ' Aggregate_Only ', redact: {extend: '*iban'}}
llm: {exclude_tests: [Not-Null]}
prune: {sample_strategy: materialized, enabled: 'False', sample_size: '5000',
        partition_filter: {column: day, op: '>=', value: 2024-01-31}}
probe: {max_bytes: 1e9}`);
  expect(config).toMatchObject({
    safety: { mode: 'aggregate-only', redact: { extend: ['*iban'] } },
    llm: { exclude_tests: ['not_null'] },
    prune: { sample_strategy: 'materialised', enabled: false, sample_size: 5000 },
    probe: { max_bytes: 1_000_000_000 },
  });
  expect(config.prune.partition_filter?.value).toBe('2024-01-31');
});

it('lets a flag beat the file, and refuses a wrong mode as wrong input', async () => {
  const file = 'safety: {mode: sample}\ngrade: {min_mean_score: 0.9}\nprune: {scope: sample}';
  const { config } = await load(file, { mode: 'SCHEMA_ONLY', minScore: 0 });
  expect([config.safety.mode, config.grade.min_mean_score, config.prune.scope]).toEqual([
    'schema-only',
    0,
    'sample',
  ]);
  expect(await refusal(() => load(file, { mode: 'all' }))).toMatchObject({
    code: 'usage',
    tier: 2,
  });
});

it('lists every problem at once, in order, each with its line', async () => {
  const error = await refusal(() =>
    load(
      [
        'prune:',
        '  sample_sise: 5',
        '  max_failure_rate: 10',
        'saftey: {}',
        'llm:',
        '  provider: mistral',
        '  findings: true',
        'grade:',
        '  rubric:',
        '    - id: clarity',
        'gate: true',
      ].join('\n'),
    ),
  );
  expect(error).toMatchObject({ code: 'config-invalid', tier: 1 });
  expect(error.violations).toEqual([
    'line 2: `prune.sample_sise` is not a key. Did you mean `prune.sample_size`?',
    'line 3: `prune.max_failure_rate` must be at most 1, not `10`.',
    'line 4: `saftey` is not a key. Did you mean `safety`?',
    'line 6: `llm.provider` must be one of `auto`, `anthropic`, `openai`, `gemini`, `bedrock`, `vertex`, `rules`, not `mistral`.',
    'line 7: `llm.findings` is not a key. Did you mean `gate.findings`?',
    'line 10: `grade.rubric[0].criterion` is missing.',
    'line 11: `gate` must be a block of keys, not `true`.',
  ]);
});

it.each([
  ['safety:\n  mode: sample\nsafety: {}', ':3: this key is given twice'],
  [
    'safety:\n  redact: {extend: [a], replace: [b]}',
    ':2: `safety.redact` takes `extend` or `replace`',
  ],
  ['grade:\n  rubric: [{id: a, criterion: x}, {id: a, criterion: z}]', 'repeats an `id`'],
  ['prune: {partition_filter: {column: d, op: =, value: 1/2/2024}}', 'as YYYY-MM-DD'],
  ['- a', 'The file must be a block of keys, not a list'],
  ['probe: {zzzzzzzz: 1}', 'The keys here are `enabled`, `max_faults`'],
  ['prune: {sample_size: 1.5}', 'must be a whole number'],
  ['llm: {model: " "}', 'must not be empty'],
  ['safety: {redact: {extend: [*email]}}', 'needs quotes'],
])('refuses %j', async (text, words) => {
  expect((await refusal(() => load(text))).message).toContain(words);
});

it('takes the Python tool’s keys with one warning', async () => {
  const { config, warnings } = await load(`
llm: {cheap_model: m, exclude_tests: [unique, row_count_anomaly_by_period]}
grade: {require_complete: true, max_grade_calls: null, sweep_budget_seconds: 9, total_budget_seconds: null}`);
  expect(config.llm.exclude_tests).toEqual(['unique', 'row_count_anomaly_by_period']);
  expect(config.grade).toEqual(DEFAULT_CONFIG.grade);
  expect(warnings).toEqual([
    expect.stringContaining(
      '`llm.cheap_model`, `grade.require_complete` and `grade.sweep_budget_seconds`',
    ),
  ]);
});

it('answers any value under any key with a config or a config error', async () => {
  const keys = Object.entries(DEFAULT_CONFIG).flatMap(([block, values]) =>
    [...Object.keys(values), 'rubric', 'partition_filter', 'constructor'].map((key) => [
      block,
      key,
    ]),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...keys),
      fc.jsonValue({ maxDepth: 2 }),
      async (path, value) => {
        const text = JSON.stringify({ [path[0]!]: { [path[1]!]: value } });
        const outcome = await load(text).then(
          () => 'loaded',
          (error) => error.code,
        );
        expect(['loaded', 'config-invalid']).toContain(outcome);
      },
    ),
  );
});

it('a spending cap that is no number loads, with a warning that it caps nothing', async () => {
  const { config, warnings } = await load('grade: {max_grade_calls: lots, max_grade_tokens: 9}');
  expect([config.grade.max_grade_calls, config.grade.max_grade_tokens]).toEqual([undefined, 9]);
  expect(warnings).toEqual([expect.stringContaining('`grade.max_grade_calls` caps nothing')]);
});
