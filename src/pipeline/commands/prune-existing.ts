import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { SignalForgeError } from '../../core/errors.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { ModelOutcome } from '../../core/types/outcome.ts';
import type { ExistingTest } from '../../core/types/project.ts';
import { code, count } from '../../core/words.ts';
import { grainOf } from '../../stages/draft/index.ts';
import { belongsTo, pruneExistingTests, sortExisting } from '../../stages/prune/index.ts';
import { eachModel } from '../each-model.ts';
import { finish, type Reviewed } from '../finish.ts';
import { stagesOf } from '../progress.ts';
import type { RunInputs } from '../setup/inputs.ts';
import { select } from '../setup/select.ts';
import { withServices, type Services } from '../setup/services.ts';

async function testsToAudit(
  { request, host }: Services,
  model: ModelContext,
): Promise<ExistingTest[]> {
  const tests = model.existingTests.filter((test) => belongsTo(test, model));
  if (request.schema === undefined) return tests;
  const file = await realpath(resolve(host.cwd, request.schema)).catch(() => null);
  if (file === null) {
    throw new SignalForgeError('schema-file-invalid', `${code(request.schema)} does not exist.`, {
      fix: 'Correct the path, or leave out --schema to judge all of the model’s tests.',
    });
  }
  return tests.filter(
    ({ macro, path }) => macro === null || resolve(model.project.dir, path) === file,
  );
}

async function auditModel(services: Services, model: ModelContext): Promise<ModelOutcome> {
  const tests = sortExisting(await testsToAudit(services, model), model);
  const stage = stagesOf(services.host, model.node);
  return stage('prune', `running ${count(tests.runnable.length, 'existing test')}`, () =>
    pruneExistingTests({ clients: services, model, grain: grainOf(model) }, tests),
  );
}

/** Runs the tests that the models already have, with no LLM, and proposes removals. */
export async function pruneExisting(inputs: RunInputs): Promise<Reviewed> {
  const selected = await select(inputs);
  const { results, usage } = await withServices(inputs, selected, (services) =>
    eachModel(services, selected.models, auditModel),
  );
  return finish(
    inputs,
    results ?? [],
    { not_reviewed: selected.notReviewed, usage },
    selected.catalog,
  );
}
