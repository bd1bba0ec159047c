import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { sameName } from '../../core/words.ts';

/**
 * The nodes that a production table's name may stand for. A CI build has other databases and
 * schemas, so the schema only settles a tie: dbt's own naming ends in the custom schema.
 */
export function nodesNamed(manifest: Manifest, table: string, schema: string | null): DbtNode[] {
  const nodes = manifest.nodes();
  const byTable = nodes.filter(({ identifier }) => sameName(identifier, table));
  const byName = nodes.filter(
    ({ name, version, latestVersion }) => sameName(name, table) && version === latestVersion,
  );
  const hasBuilt = byTable.some(({ resourceType }) => resourceType !== 'source');
  const named = hasBuilt ? byTable : [...new Set([...byTable, ...byName])];
  const suffix = `_${schema ?? ''}`.toLowerCase();
  const inSchema = named.filter((node) => `_${node.schema}`.toLowerCase().endsWith(suffix));
  if (schema !== null && inSchema.length > 0) return inSchema;
  const built = named.filter(({ resourceType }) => resourceType !== 'source');
  return built.length > 0 ? built : named;
}
