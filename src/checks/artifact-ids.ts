import { hash8 } from '../core/hash.ts';
import type { DbtNode, Meta } from '../core/types/project.ts';
import type { DraftedDoc } from '../core/types/tests.ts';

export function docId({ column }: Pick<DraftedDoc, 'column'>): string {
  return column === null ? 'model.description' : `column.${column}.description`;
}

/** The line in a generated test which says that a business rule is tested. */
export function ruleMarker(rule: string): string {
  return `-- signalforge:rule ${hash8(rule)}`;
}

function ignoredIn(meta: Meta): unknown[] {
  const ours = meta.signalforge;
  return typeof ours === 'object' && ours !== null && 'ignore' in ours ? [ours.ignore].flat() : [];
}

/** `meta.signalforge.ignore`, on the model or any of its columns. */
export function declinedTest(node: DbtNode): (id: string) => boolean {
  const listed = [node, ...node.declaredColumns].flatMap(({ meta }) => ignoredIn(meta));
  const ids = new Set(listed.map((id) => String(id).trim().toLowerCase()));
  return (id) => ids.has(id.toLowerCase());
}
