import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { reportSchema } from '../../src/core/types/report.ts';
import { runCli, scratchDir } from '../support/run.ts';
import { COMMON_FILES, ENTRIES, MODELS, OVERRIDES } from './support/mixed-models.ts';
import { runDbt, toolPath } from './support/tools.ts';

const PROJECTS = Number(process.env.SIGNALFORGE_PROJECTS ?? 1);
const FIRST_SEED = Number(process.env.SIGNALFORGE_SEED ?? 1);
const KINDS = Object.keys(MODELS);
const exactly = (length: number) => ({ minLength: length, maxLength: length });

/** Every kind of model is in every project. What is drawn is how they meet the other features. */
const mix = fc.record({
  entries: fc.array(fc.constantFrom(...Object.keys(ENTRIES)), exactly(KINDS.length)),
  withChild: fc.shuffledSubarray(KINDS, exactly(5)),
  overrides: fc.subarray(Object.keys(OVERRIDES), { minLength: 1 }),
  storesFailures: fc.boolean(),
  isSampled: fc.boolean(),
});

async function mixFor(seed: number) {
  const [drawn] = await fc.sample(mix, { seed, numRuns: 1, unbiased: true });
  const entries = KINDS.map((_, at) => Object.keys(ENTRIES)[at] ?? drawn!.entries[at]!);
  // The one project of an ordinary run has everything at once.
  const everything = {
    entries,
    overrides: Object.keys(OVERRIDES),
    storesFailures: true,
    isSampled: true,
  };
  return { ...drawn!, ...(seed === 1 && everything) };
}

function filesOf({
  entries,
  withChild,
  overrides,
  storesFailures,
}: Awaited<ReturnType<typeof mixFor>>) {
  const output = (name: string) => ({
    type: 'duckdb',
    path: `${name}.duckdb`,
    settings: { TimeZone: 'UTC' },
  });
  const early: Record<string, string> = {
    ...COMMON_FILES,
    'dbt_project.yml': stringify({
      name: 'library',
      profile: 'library',
      data_tests: { '+store_failures': storesFailures },
    }),
    'profiles.yml': stringify({
      library: { target: 'ci', outputs: { ci: output('ci'), prod: output('prod') } },
    }),
    'signalforge.yml': stringify({ probe: { max_faults: 6 } }),
    // dbt would name the key tests of both `unique_member_card_id`.
    'models/member.sql': "select member_id as card_id from {{ ref('stg_members') }} group by 1",
    'models/member_card.sql': "select member_id as id from {{ ref('stg_members') }} group by 1",
    ...Object.fromEntries(overrides.map((name) => [`macros/${name}.sql`, OVERRIDES[name]!])),
  };
  const late: Record<string, string> = {};
  for (const [at, kind] of KINDS.entries()) {
    early[`models/${kind}.sql`] = MODELS[kind]!;
    const entry = ENTRIES[entries[at]!]!(kind);
    if (entry)
      (entries[at] === 'added_since_build' ? late : early)[`models/about_${kind}.yml`] = entry;
    if (!withChild.includes(kind)) continue;
    early[`models/${kind}_loans.sql`] =
      `{{ config(group='finance') }}\nselect * from {{ ref('${kind}') }}`;
  }
  return { early, late };
}

const seeds = Array.from({ length: PROJECTS }, (_, at) => FIRST_SEED + at);

test.each(seeds)(
  'what --write adds to project %i passes twice, in CI and in production',
  async (seed) => {
    const drawn = await mixFor(seed);
    const { early, late } = filesOf(drawn);
    const dir = scratchDir();
    const read = (path: string) => readFileSync(join(dir, path), 'utf8');
    const write = (files: Record<string, string>) => {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true });
        writeFileSync(join(dir, path), text);
      }
    };
    async function build(target: string, day: number) {
      const [start, end] = ['2026-03-01', `2026-03-0${day}`];
      const sample =
        drawn.isSampled && target === 'ci' ? ['--sample', JSON.stringify({ start, end })] : [];
      const vars = JSON.stringify({ day: end, large_fees: target === 'prod' });
      const args = [
        'build',
        '--target',
        target,
        '--vars',
        vars,
        '--event-time-start',
        start,
        '--event-time-end',
        end,
      ];
      const { code, stdout } = await runDbt(dir, [...args, ...sample], { STAGE: target });
      expect(code, `${target}, day ${day}:\n${stdout.split('Finished running').at(-1)}`).toBe(0);
      const { results } = JSON.parse(read('target/run_results.json'));
      return new Map<string, string>(results.map((each: any) => [each.unique_id, each.status]));
    }

    write(early);
    const before = await build('ci', 2);
    write(late);
    const args = [
      'generate',
      '--select',
      'path:models',
      '--write',
      '--dbt-command',
      await toolPath('dbt'),
    ];
    const { code, stderr } = await runCli(args, { cwd: dir, env: { STAGE: 'ci' } });
    expect(code, stderr).toBe(0);

    const report = reportSchema.parse(JSON.parse(read('.signalforge/report.json')));
    expect(report.patch_check).toEqual({ status: 'parsed', why: null });
    // The planner must get these right by itself, for those who have no dbt to check it.
    expect(report.models.flatMap(({ notes }) => notes).join()).not.toContain('dbt parse');
    expect(report.models.flatMap(({ findings }) => findings)).toEqual([]);
    expect(read('.signalforge/changes.patch')).not.toMatch(/^\+.*ci-only/m);

    for (const [target, day] of [
      ['ci', 2],
      ['ci', 3],
      ['prod', 3],
      ['prod', 4],
    ] as const) {
      const after = await build(target, day);
      expect([...before.keys()].filter((id) => !after.has(id))).toEqual([]);
      expect([...after.values()].filter((status) => status === 'pass').length).toBeGreaterThan(25);
    }
    const { nodes } = JSON.parse(read('target/manifest.json'));
    const described = KINDS.filter((_, at) => drawn.entries[at] === 'open_end');
    for (const kind of described)
      expect(nodes[`model.library.${kind}`].description).toBe('Written by hand.');
  },
);
