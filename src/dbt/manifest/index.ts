import { dirname } from 'node:path';
import { indexBy, once, onceEach } from '../../core/lazy.ts';
import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { own, recordOf, stringsOf } from '../../core/values.ts';
import type { Resolver } from '../references.ts';
import { readArtifact } from './artifact-file.ts';
import { buildsOf } from './builds.ts';
import { consumersOf } from './consumers.ts';
import { definitionsOf } from './definitions.ts';
import { descriptionSourceFinder } from './doc-calls.ts';
import { NODE_TYPES, toNode, type NodeContext } from './nodes.ts';
import {
  checkManifest,
  dependenciesOf,
  isEnabled,
  packageOfId,
  typeOfId,
  type RawManifest,
} from './raw.ts';
import { readCatalog, readRunResults } from './run-artifacts.ts';
import { testNamesOf } from './test-names.ts';
import { testedNodeIds, toTest } from './tests.ts';
import { unitTestFinder } from './unit-tests.ts';

/**
 * The manifest, with the catalog and run results beside it. Null where there is no such file.
 * `projectDir` holds the files that it was made from.
 */
export async function readManifest(file: string, projectDir?: string): Promise<Manifest | null> {
  const json = await readArtifact(file);
  if (json === undefined) return null;
  const raw = checkManifest(json, file);
  const { lastRun, ranWithSample } = await readRunResults(dirname(file));
  return createManifest(raw, {
    file,
    catalogColumnsOf: await readCatalog(dirname(file)),
    lastRun,
    descriptionSourceOf: descriptionSourceFinder(raw, projectDir ?? null),
    ...buildsOf(raw, ranWithSample),
  });
}

/** Every node is validated, and every index built, on first use. */
function createManifest(raw: RawManifest, context: NodeContext): Manifest {
  const entryOf = (id: string): unknown => own(raw.nodes, id) ?? own(raw.sources, id);
  const isLive = (id: string, types: readonly string[]): boolean =>
    types.includes(typeOfId(id)) && entryOf(id) !== undefined && isEnabled(entryOf(id));
  const idsOf = (types: readonly string[]): string[] =>
    [...Object.keys(raw.nodes), ...Object.keys(raw.sources)]
      .filter((id) => isLive(id, types))
      .sort();

  const node = onceEach((id) =>
    isLive(id, NODE_TYPES) ? toNode(id, entryOf(id), context) : undefined,
  );
  const nodesOf = (ids: readonly string[]): DbtNode[] => ids.flatMap((id) => node(id) ?? []);
  const nodeIds = once(() => idsOf(NODE_TYPES));
  const childIds = indexBy(nodeIds, (id) => dependenciesOf(entryOf(id), 'nodes'));
  const idsNamed = indexBy(nodeIds, (id) => stringsOf(recordOf(entryOf(id)).name));
  const named = (name: string): DbtNode[] => nodesOf(idsNamed(name));
  const resolverFor = (packageName: string): Resolver =>
    createResolver(named, [packageName, raw.projectName]);

  const test = onceEach((id) =>
    toTest(id, entryOf(id), { ...context, resolver: resolverFor(packageOfId(id)) }),
  );
  const testIds = indexBy(
    () => idsOf(['test']),
    (id) => testedNodeIds(entryOf(id), resolverFor(packageOfId(id))),
  );
  const packages = once(() => new Set(Object.keys(raw.macros).map(packageOfId)));

  return {
    projectName: raw.projectName,
    dbtVersion: raw.dbtVersion,
    adapterType: raw.adapterType,
    invocation: raw.invocation,
    node,
    models: once(() => nodesOf(idsOf(['model']))),
    nodes: once(() => nodesOf(nodeIds())),
    named,
    children: (id) => nodesOf(childIds(id)),
    testsOf: (id) => testIds(id).map(test),
    ...testNamesOf(raw),
    redefinitionOf: context.redefinitionOf,
    unitTestsOf: unitTestFinder(raw, resolverFor),
    consumers: once(() => consumersOf(raw)),
    hasPackage: (name) => packages().has(name),
    ...resolverFor(raw.projectName),
    ...definitionsOf(raw),
  };
}

/** Like dbt, looks in the calling package, then the root project, then anywhere. */
function createResolver(
  named: (name: string) => readonly DbtNode[],
  preferredPackages: readonly string[],
): Resolver {
  const best = (nodes: readonly DbtNode[]): DbtNode | undefined =>
    preferredPackages.flatMap((name) => nodes.filter((node) => node.packageName === name))[0] ??
    nodes[0];
  return {
    ref: (name, options = {}) =>
      best(
        named(name).filter(
          (node) =>
            node.resourceType !== 'source' &&
            node.packageName === (options.package ?? node.packageName) &&
            node.version === (options.version ?? node.latestVersion ?? node.version),
        ),
      ),
    source: (sourceName, table) => best(named(table).filter((n) => n.sourceName === sourceName)),
  };
}
