import { hash8 } from '../core/hash.ts';
import { metaSetting } from '../core/meta.ts';
import type { DbtNode } from '../core/types/project.ts';
import type { DraftedDoc } from '../core/types/tests.ts';
import { stringsOf } from '../core/values.ts';

export function docId({ column }: Pick<DraftedDoc, 'column'>): string {
  return column === null ? 'model.description' : `column.${column}.description`;
}

/** The line in a generated test which says that a business rule is tested. */
export function ruleMarker(rule: string): string {
  return `-- signalforge:rule ${hash8(rule)}`;
}

/** `meta.signalforge.ignore`, on the model or any of its columns. */
export function declinedTest(node: DbtNode): (id: string) => boolean {
  const listed = [node, ...node.declaredColumns].flatMap(({ meta }) =>
    stringsOf(metaSetting(meta, 'ignore')),
  );
  const ids = new Set(listed.map((id) => id.trim().toLowerCase()));
  return (id) => ids.has(id.toLowerCase());
}
