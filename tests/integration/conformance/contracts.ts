import { expect } from 'vitest';
import type { Adapter } from '../../../src/warehouse/list.ts';
import {
  CONTRACT_FILES,
  contractModels,
  RULES_A_MODEL,
  surprises,
} from '../../support/contract-cases.ts';
import { BROKEN_FOREIGN_KEYS, FOREIGN_KEY_PROJECT } from '../../support/foreign-key-cases.ts';
import { runCli } from '../../support/run.ts';
import { projectOn, type Engine } from '../support/engines.ts';

/** Each kind of contract rule holds on good data and is violated on bad. */
export async function expectContractRules(engine: Engine): Promise<void> {
  const adapter = engine.profile.type as Adapter;
  const project = await projectOn(engine, {
    models: { ...contractModels(adapter), ...FOREIGN_KEY_PROJECT.models },
    files: { ...CONTRACT_FILES, ...FOREIGN_KEY_PROJECT.files },
    config: { probe: { enabled: false }, prune: { test_timeout_seconds: 120 } },
  });
  const { code } = await runCli(['generate', '--select', 'good,bad,visits'], {
    cwd: project.dir,
  });
  const { models: all, errors } = JSON.parse(project.read('.signalforge/report.json'));
  const visits = all.find((model: any) => model.model_name === 'visits');
  const models = all.filter((model: any) => model !== visits);

  expect(visits.drift.map(({ what }: any) => what)).toEqual(BROKEN_FOREIGN_KEYS);
  expect(models.flatMap(surprises)).toEqual([]);
  expect(errors).toMatchObject([{ code: 'gate-contracts' }]);
  expect(models.map((model: any) => model.contract_rules.length)).toEqual([
    RULES_A_MODEL,
    RULES_A_MODEL,
  ]);
  expect(code).toBe(2);
}
