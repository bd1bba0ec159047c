import { withAncestors } from '../../core/ancestry.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { derivedAliases, namesInSql } from './aliases.ts';
import { lowerSet, sqlOf, type Sensitivity } from './sensitivity.ts';
import { bareName, isMarked, skippedNames } from './signals.ts';

const markedByManifest = new WeakMap<Manifest, string[]>();

function markedAnywhere(manifest: Manifest): string[] {
  const marked =
    markedByManifest.get(manifest) ??
    manifest
      .nodes()
      .flatMap((node) => node.declaredColumns.filter(isMarked))
      .map(({ name }) => bareName(name));
  markedByManifest.set(manifest, marked);
  return marked;
}

/** The names that no request about this model may hold, the model's own spelling first. */
export function hiddenNames(
  model: ModelContext,
  sensitivity: Sensitivity,
  moreSql: readonly string[],
): string[] {
  const { manifest } = model.project;
  const near = [model.node, ...model.parents.map(({ node }) => node)];
  const children = manifest.children(model.node.uniqueId);
  const far = [...withAncestors(model.node, manifest).slice(1), ...children];
  const sensitiveIn = (node: DbtNode): string[] =>
    sensitivity
      .columnsOf(node)
      .filter((name) => sensitivity.levelOf(node, name) === 'sensitive')
      .flatMap((name) => name.split('.').slice(-1));

  const nearby = near.flatMap(sensitiveIn);
  const isNearby = lowerSet(nearby);
  const shownSql = [...near, ...children].flatMap((node) => [node.rawCode, sqlOf(node)]);
  const inSql = [...shownSql, ...moreSql].flatMap((sql) => [
    ...namesInSql(sql).filter(sensitivity.matchesPattern),
    ...derivedAliases(
      sql,
      (name) => isNearby.has(name.toLowerCase()) || sensitivity.matchesPattern(name),
    ),
  ]);
  // Docs can mention a column of any model. A harmless column here that shares its name keeps it.
  const elsewhere = [...inSql, ...far.flatMap(sensitiveIn), ...markedAnywhere(manifest)];
  const harmless = lowerSet(near.flatMap((node) => sensitivity.columnsOf(node)));
  return [
    ...nearby,
    ...near.flatMap(skippedNames),
    ...[...elsewhere, ...far.flatMap(skippedNames)].filter(
      (name) => !harmless.has(name.toLowerCase()),
    ),
  ];
}
