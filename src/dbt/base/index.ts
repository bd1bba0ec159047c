import { ancestorsOf } from '../../core/ancestry.ts';
import { reachableFrom } from '../../core/graph.ts';
import type { Base, Compiled, EditedNode, Unavailable } from '../../core/types/change.ts';
import type { ChangeSet, DbtNode, Manifest } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { changesInProject } from '../changes/project-changes.ts';
import type { DbtSetup } from '../command/index.ts';
import { readLastCommand } from '../last-command.ts';
import { compileBase, compileHead, type CompileRequest } from './compile.ts';
import { flawOfState } from './state.ts';

export { findEdited } from './edited.ts';

export interface BaseRequest {
  readonly setup: DbtSetup;
  readonly changes: ChangeSet;
  readonly edited: readonly EditedNode[];
  /** The models under review, whose base version shows what the change breaks. */
  readonly reviewed: readonly DbtNode[];
  readonly state: Manifest | null;
  readonly maxDownstream: number;
  readonly secondsLeft: () => number;
}

/** The comparison skips what lies below an identical model, so it can reach further than its limit. */
const SPARE_DESCENDANTS = 4;

const isManifest = (found: Manifest | Unavailable | null): found is Manifest =>
  found !== null && !('why' in found);

/** The nearest descendants, and every model that lies between two edited ones. */
function descendantsToCompile(request: BaseRequest, manifest: Manifest): DbtNode[] {
  const edited = request.edited.map(({ node }) => node);
  const above = ancestorsOf(edited, manifest);
  return reachableFrom(edited, ({ uniqueId }) => manifest.children(uniqueId))
    .filter((node) => node.resourceType === 'model' && !edited.includes(node))
    .filter(
      (node, at) => at < request.maxDownstream * SPARE_DESCENDANTS || above.has(node.uniqueId),
    );
}

async function removedSeeds({ changes, setup }: BaseRequest): Promise<Map<string, string>> {
  const seeds = new Map<string, string>();
  for (const { path, removed, readBase } of changesInProject(changes, setup.projectPath)) {
    const bytes = removed && path.endsWith('.csv') ? await readBase() : null;
    if (bytes) seeds.set(path, new TextDecoder().decode(bytes));
  }
  return seeds;
}

/** Gets the base's SQL from dbt, or else from `state`. It must end before we connect to DuckDB. */
export async function loadBase(request: BaseRequest): Promise<Base> {
  const { setup, edited, state } = request;
  const head = setup.project.manifest;
  const last = await readLastCommand(setup.project.artifactsDir);
  const descendants = descendantsToCompile(request, head);
  const compiling: CompileRequest = { ...request, others: [...request.reviewed, ...descendants] };
  const compiled = await compileBase(compiling);

  const lacking = edited
    .map(({ node }) => node)
    .filter(({ resourceType, language }) => resourceType === 'model' && language === 'sql')
    .filter((node) => node.compiledCode === null || node.materialized === 'incremental');
  const recompiled =
    isManifest(compiled) && lacking.length > 0 ? await compileHead(compiling, lacking) : null;

  const editOf = (id: string): EditedNode | undefined =>
    edited.find(({ node }) => node.uniqueId === id);
  const manifest = isManifest(compiled) ? compiled : state;

  function inBase(uniqueId: string): DbtNode | undefined {
    const edit = editOf(uniqueId);
    const sameName = manifest?.node(uniqueId);
    if (sameName || !edit?.basePath) return sameName;
    const [renamed] = manifest?.definedIn(edit.basePath) ?? [];
    return renamed && manifest?.node(renamed.uniqueId);
  }

  function before(uniqueId: string): Compiled | Unavailable | null {
    const edit = editOf(uniqueId);
    const node = inBase(uniqueId);
    if (isManifest(compiled)) return node ? { node, manifest: compiled, isFullBuild: true } : null;
    if (edit?.basePath === null && !node) return null;
    if (state === null) return compiled;
    const remedy = compiled.why.replace(/, or give .*$/, '.');
    const flaw = node
      ? node.resourceType === 'model' && flawOfState(node, edit, last)
      : `${code('state')} does not hold it`;
    if (node && !flaw) return { node, manifest: state, isFullBuild: false };
    return { why: `Only dbt can give the base’s SQL, as ${flaw}. ${remedy}` };
  }

  function after(uniqueId: string): Compiled | Unavailable {
    const having = (source: Manifest | Unavailable | null, isFullBuild: boolean): Compiled[] => {
      const node = isManifest(source) ? source.node(uniqueId) : undefined;
      return isManifest(source) && node?.compiledCode
        ? [{ node, manifest: source, isFullBuild }]
        : [];
    };
    // The SQL of a model that was not edited is the same on both sides.
    const isEdited = editOf(uniqueId) !== undefined;
    const [found] = [...having(isEdited ? recompiled : compiled, true), ...having(head, false)];
    const old = found || isEdited ? null : before(uniqueId);
    if (found) return found;
    if (old && 'node' in old && old.node.rawCode === head.node(uniqueId)?.rawCode) return old;
    if (isEdited && recompiled && !isManifest(recompiled)) return recompiled;
    return { why: `dbt has not compiled it. Select it in the ${code('dbt')} command before ours.` };
  }

  return { edited, manifest, removedSeeds: await removedSeeds(request), before, after };
}
