import { ancestorsOf } from '../core/ancestry.ts';
import type { DbtNode, Manifest, Project } from '../core/types/project.ts';
import { code } from '../core/words.ts';
import { readLastCommand } from './last-command.ts';

const MODEL_BUILDING_COMMANDS = ['build', 'run', 'retry'];
const FAILED = ['error', 'fail'];

/** What failed at this node, in words: the node itself, one of its unit tests, or a test of it. */
function failureAt(
  id: string,
  failedIds: readonly string[],
  manifest: Manifest,
): string | undefined {
  const node = manifest.node(id);
  if (!node) return undefined;
  if (failedIds.includes(id)) return code(node.name);
  const prefix = `unit_test.${node.packageName}.${node.name}.`;
  const unitTest = failedIds.find((each) => each.startsWith(prefix));
  if (unitTest) return `the unit test ${code(unitTest.slice(prefix.length))}`;
  const test = manifest.testsOf(id).find(({ uniqueId }) => failedIds.includes(uniqueId));
  return test && `the test ${code(test.name)}`;
}

/** Why the user's last command, a build, did not build a model: a clause. Null where it did, or was no build. */
export async function readWhyUnbuilt({
  artifactsDir,
  manifest,
}: Project): Promise<(node: DbtNode) => string | null> {
  const { name = '', statuses } = await readLastCommand(artifactsDir);
  if (!MODEL_BUILDING_COMMANDS.includes(name)) return () => null;
  const failedIds = [...statuses].filter(([, status]) => FAILED.includes(status)).map(([id]) => id);
  return (node) => {
    const status = statuses.get(node.uniqueId);
    if (node.materialized === 'ephemeral' && node.compiledCode) return null;
    if (status === undefined) return 'dbt’s last command did not select it';
    if (FAILED.includes(status)) return 'dbt failed to build it';
    if (status !== 'skipped') return null;
    const culprit = [node.uniqueId, ...ancestorsOf([node], manifest)]
      .map((id) => failureAt(id, failedIds, manifest))
      .find(Boolean);
    return culprit ? `dbt skipped it after ${culprit} failed` : 'dbt skipped it';
  };
}

/** Whether the state has this very model, and all above it: then its SQL and rows are this one's. */
export function isSameInState(node: DbtNode, manifest: Manifest, state: Manifest): boolean {
  const codeOf = (of: Manifest, id: string): string =>
    [of.node(id)?.checksum, ...of.macrosOf(id).map(({ rawCode }) => rawCode)].join('\n');
  // No manifest records what a variable was.
  if (/\bvar\s*\(/.test(node.rawCode + codeOf(manifest, node.uniqueId))) return false;
  return [node.uniqueId, ...ancestorsOf([node], manifest)].every(
    (id) =>
      state.node(id) &&
      manifest.node(id)?.lastRun === 'unknown' &&
      codeOf(manifest, id) === codeOf(state, id),
  );
}
