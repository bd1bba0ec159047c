import type { DbtNode, Manifest, Project } from '../../core/types/project.ts';
import { runDbtOnCopy } from '../../dbt/command/index.ts';
import { withNodes } from '../../dbt/manifest/with-nodes.ts';
import { isSameInState, readWhyUnbuilt } from '../../dbt/unbuilt.ts';
import type { Unbuilt } from '../../warehouse/tables.ts';
import { dbtSetup } from './dbt.ts';
import type { RunInputs } from './inputs.ts';
import type { Selected } from './select.ts';

const COMPILE_TIMEOUT_SECONDS = 300;

async function compiledByDbt(
  inputs: RunInputs,
  models: readonly DbtNode[],
): Promise<Manifest | null> {
  if (models.length === 0) return null;
  const names = new Set(models.map(({ name }) => name));
  const result = await runDbtOnCopy(await dbtSetup(inputs), {
    args: ['compile', '--full-refresh', '--select', ...names, '--exclude', 'resource_type:test'],
    replacements: new Map(),
    timeoutSeconds: COMPILE_TIMEOUT_SECONDS,
  });
  if (result.how === 'failed') {
    const lastLines = result.output.trim().split('\n').slice(-12).join('\n');
    inputs.host.warn(`dbt could not compile the models that it had not built:\n${lastLines}`);
  }
  return result.how === 'succeeded' ? result.manifest : null;
}

/**
 * A model that dbt skipped or did not select has no compiled SQL. It gets the state's where that
 * is the same model, or else dbt compiles it now. This must end before we connect.
 */
export async function supplyMissingSql(
  inputs: RunInputs,
  { models, state }: Selected,
): Promise<{ project: Project; unbuilt: ReadonlyMap<string, Unbuilt> }> {
  const { project, config } = inputs;
  const unbuilt = new Map<string, Unbuilt>();
  const suspects = config.prune.enabled ? models.filter(({ lastRun }) => lastRun !== 'built') : [];
  if (suspects.length === 0) return { project, unbuilt };
  const whyUnbuilt = await readWhyUnbuilt(project);
  for (const model of suspects) {
    const why = whyUnbuilt(model);
    const same =
      state && isSameInState(model, project.manifest, state) && state.node(model.uniqueId);
    if (why || same)
      unbuilt.set(model.uniqueId, { why, inProduction: same ? same.relationName : null });
  }

  const lacking = suspects.filter(
    ({ uniqueId, language, compiledCode }) =>
      unbuilt.has(uniqueId) && language === 'sql' && !compiledCode,
  );
  const inState = ({ uniqueId }: DbtNode): string | null | undefined =>
    unbuilt.get(uniqueId)?.inProduction ? state?.node(uniqueId)?.compiledCode : null;
  const compiled = await compiledByDbt(
    inputs,
    lacking.filter((model) => !inState(model) && unbuilt.get(model.uniqueId)?.why),
  );
  const supplied = lacking.flatMap((model) => {
    const compiledCode = inState(model) ?? compiled?.node(model.uniqueId)?.compiledCode;
    return compiledCode ? { ...model, compiledCode } : [];
  });
  return { project: { ...project, manifest: withNodes(project.manifest, supplied) }, unbuilt };
}
