import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { START, type Engine } from '../support/engines.ts';
import { toolPath } from '../support/tools.ts';
import { buildInFull, buildOnEmulator, buildSlim, loadSources, review } from './builds.ts';
import type { Placed } from './case.ts';
import { casesFor } from './cases/index.ts';
import { runsOn, testCases, type Outcome } from './expectations.ts';
import type { Warehouse } from './words.ts';

const SETUP_TIMEOUT_MS = 1_800_000;

type Start = () => Promise<Engine>;

function useEngine(start: Start): () => Engine {
  let engine: Engine;
  beforeAll(async () => {
    engine = await start();
    await loadSources(engine);
  });
  afterAll(() => engine.stop());
  return () => engine;
}

/** Every case in one pull request, and a few more in slim CI, against real dbt builds. */
export function testWithDbt(warehouse: keyof typeof START): void {
  const { edits, refactors, slimCi } = casesFor(warehouse);
  const all = [...edits, ...refactors].filter(runsOn(warehouse));
  const engine = useEngine(START[warehouse]);
  // The profile's default target is not the one that dbt built.
  const reviewWithDbt = async (dir: string, ...args: string[]) =>
    review(dir, '--target', 'ci', '--dbt-command', await toolPath('dbt'), ...args);

  describe.runIf(all.length > 0)('after a full build', () => {
    const outcome = {} as Outcome;
    beforeAll(async () => {
      outcome.built = await buildInFull(engine(), all);
      outcome.items = await reviewWithDbt(outcome.built.dir);
    }, SETUP_TIMEOUT_MS);

    testCases('edits', warehouse, edits, outcome);
    testCases('refactors', warehouse, refactors, outcome);

    test('incremental models were compiled with their incremental branch', () => {
      const manifest = readFileSync(join(outcome.built.dir, 'target', 'manifest.json'), 'utf8');
      const branches = Object.values<any>(JSON.parse(manifest).nodes)
        .filter((node) => node.config.materialized === 'incremental')
        .map((node) => node.compiled_code.includes('max(order_id)'));
      const written = all.flatMap(({ files }) => files.filter(({ head }) => /is_incr/.test(head)));
      expect(branches).toEqual(written.map(() => true));
    });
  });

  describe.runIf(slimCi.length > 0)('in slim CI', () => {
    const outcome = {} as Outcome;
    beforeAll(async () => {
      outcome.built = await buildSlim(engine(), slimCi);
      outcome.items = await reviewWithDbt(outcome.built.dir, '--state', outcome.built.state);
    }, SETUP_TIMEOUT_MS);

    testCases('edits', warehouse, slimCi, outcome);
  });
}

/** One case of each kind, since emulators are slow. SIGNALFORGE_COMPARE_CASES=. runs them all. */
const SAMPLE = `c2 c18 c19 t2 t14 t18 t22 t27 r10 r16 k4 k13 k15 g7 g9 g14 g24 g28
  same3 same18 same23 same26 same43 same45 same48`.split(/\s+/);

const chosen = ({ name }: Placed) =>
  Boolean(process.env.SIGNALFORGE_COMPARE_CASES) || SAMPLE.includes(name.split(':')[0]!);

/** The same cases, with the base's SQL from `--state`. */
export function testOnEmulator(
  warehouse: Warehouse,
  start: Start = START[warehouse as keyof typeof START],
): void {
  const cases = casesFor(warehouse);
  const [edits, refactors] = [cases.edits.filter(chosen), cases.refactors.filter(chosen)];
  const engine = useEngine(start);
  const outcome = {} as Outcome;
  beforeAll(async () => {
    const all = [...edits, ...refactors].filter(runsOn(warehouse));
    const built = await buildOnEmulator(engine(), all);
    const items = await review(built.dir, '--dbt-command', 'none', '--state', built.state);
    Object.assign(outcome, { built, items });
  }, SETUP_TIMEOUT_MS);

  testCases('edits', warehouse, edits, outcome);
  testCases('refactors', warehouse, refactors, outcome);
}
