import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { code, sameName } from '../../core/words.ts';
import type { ContractSet, Lookup, TableContract } from './rules/rule.ts';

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

export interface Matches {
  readonly contractsOf: (node: DbtNode) => readonly TableContract[];
  readonly nodesOf: (contract: TableContract) => readonly DbtNode[];
}

function found(lookup: Lookup, manifest: Manifest): readonly DbtNode[] {
  if ('table' in lookup) return nodesNamed(manifest, lookup.table, lookup.schema);
  const node =
    'nodeId' in lookup
      ? manifest.node(lookup.nodeId)
      : // It may be written as a selector, or as a path.
        manifest.ref(lookup.model.replace(/^.*\/|\.sql$|\+/g, ''));
  return node ? [node] : [];
}

const isShared = (lookup: Lookup): boolean => 'shared' in lookup && lookup.shared;

function certainNodes(contract: TableContract, manifest: Manifest): readonly DbtNode[] {
  const lookups = (contract.lookups ?? [contract]).filter((lookup) => !isShared(lookup));
  const candidates = lookups.map((lookup) => found(lookup, manifest));
  return (
    candidates.find((nodes) => nodes.some(({ resourceType }) => resourceType === 'model')) ??
    candidates.find((nodes) => nodes.length > 0) ??
    []
  );
}

/** Enforcing the wrong table's rules would fail a good model, so they are listed and not run. */
function inDoubt(contract: TableContract): TableContract {
  const what = `the contract of ${code(contract.table)}`;
  const why = 'Its build has several outputs, and does not say which of them this model is.';
  const rules = contract.rules.slice(0, 1).map(({ file, line }) => ({
    file,
    line,
    column: null,
    assertion: { kind: 'unsupported', what, why } as const,
  }));
  return { ...contract, rules };
}

function match(set: ContractSet, manifest: Manifest): Matches {
  const certain = new Map(set.map((contract) => [contract, certainNodes(contract, manifest)]));
  const guessed = (contract: TableContract): DbtNode | undefined => {
    const lookup = certain.get(contract)?.length ? undefined : contract.lookups?.find(isShared);
    return lookup && found(lookup, manifest)[0];
  };
  const nodes = new Map(certain);
  const byNode = new Map<string, TableContract[]>();
  const add = ({ uniqueId }: DbtNode, contract: TableContract): void =>
    void byNode.set(uniqueId, [...(byNode.get(uniqueId) ?? []), contract]);

  for (const contract of set) {
    certain.get(contract)?.forEach((node) => add(node, contract));
    const node = guessed(contract);
    if (!node) continue;
    const others = set.filter((other) => other !== contract && other.file === contract.file);
    if (others.some((other) => certain.get(other)?.includes(node))) continue;
    nodes.set(contract, [node]);
    add(node, others.some((other) => guessed(other) === node) ? inDoubt(contract) : contract);
  }
  return {
    contractsOf: ({ uniqueId }) => byNode.get(uniqueId) ?? [],
    nodesOf: (contract) => nodes.get(contract) ?? [],
  };
}

const known = new WeakMap<ContractSet, { manifest: Manifest; matches: Matches }>();

/** Which contracts cover which nodes. It is worked out once for all the models of a run. */
export function matchContracts(set: ContractSet, manifest: Manifest): Matches {
  const before = known.get(set);
  if (before?.manifest === manifest) return before.matches;
  const matches = match(set, manifest);
  known.set(set, { manifest, matches });
  return matches;
}
