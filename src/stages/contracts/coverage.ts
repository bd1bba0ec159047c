import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { nearest } from '../../core/values.ts';
import { code, count } from '../../core/words.ts';
import { matchContracts } from './match.ts';
import type { ContractSet, TableContract } from './rules/rule.ts';

const isModel = ({ resourceType }: DbtNode): boolean => resourceType === 'model';

/** The project's own models that `some` of the set's contracts apply to. */
export function modelsCovered(set: ContractSet, some: ContractSet, manifest: Manifest): DbtNode[] {
  const nodes = some.flatMap(matchContracts(set, manifest).nodesOf);
  return [...new Set(nodes)].filter(
    (node) => isModel(node) && node.packageName === manifest.projectName,
  );
}

function whyIdle(contract: TableContract, [other]: readonly DbtNode[], manifest: Manifest): string {
  const { file, table, rules, lookups } = contract;
  const subject = `The contract for ${code(table)} in ${code(file)} matches no model`;
  const outcome = `so its ${count(rules.length, 'rule is', 'rules are')} not checked.`;
  if (other) return `${subject}, only a ${other.resourceType}, ${outcome}`;
  if (lookups?.length === 0) return `${subject}, ${outcome} It names no table.`;
  const close = nearest(
    table,
    manifest.models().map(({ identifier }) => identifier),
  );
  return `${subject}, ${outcome}${close === null ? '' : ` Did you mean ${code(close)}?`}`;
}

/** A sentence for each of `some` contracts whose rules no review would ever run. */
export function idleContracts(set: ContractSet, some: ContractSet, manifest: Manifest): string[] {
  const { nodesOf } = matchContracts(set, manifest);
  const sentences = some.flatMap((contract) => {
    if (contract.unread) return [`${code(contract.file)} is not checked. ${contract.unread}`];
    const nodes = nodesOf(contract);
    const isIdle = contract.rules.length > 0 && !nodes.some(isModel);
    return isIdle ? [whyIdle(contract, nodes, manifest)] : [];
  });
  return [...new Set(sentences)];
}
