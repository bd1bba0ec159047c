import type { DraftedDoc } from '../../../core/types/tests.ts';
import { code, sameName } from '../../../core/words.ts';
import { drivingTable } from '../../../sql/rows.ts';
import { declaredColumn } from '../declared.ts';
import { FOREIGN_KEY, wordsOf } from './names.ts';
import type { Output, StudiedModel } from './studied-model.ts';

/** Words that are true of a column only in the table that they were written for. */
const OWN_KEY = /\bprimary key\b|\bPK\b|\bone (row|record) per\b/i;
const SOME_KEY = /\b(unique|natural|surrogate) (id|identifier|key)\b/i;
const THIS_TABLE = /\bthis (table|model|source|seed)\b/i;

/** Copies the nearest ancestor's description of each column that passes through untouched. */
export function draftDescriptions(studied: StudiedModel): readonly DraftedDoc[] {
  return studied.outputs.flatMap((output): DraftedDoc[] => {
    for (const { node, column } of output.origins) {
      const declared = declaredColumn(node, column);
      const text = declared?.description.trim();
      if (!declared || !text) continue;
      if (declared.descriptionVaries || !stillHolds(text, output, studied)) return [];
      const docCall = declared.docCall === null ? {} : { docCall: declared.docCall };
      const rationale = `it is ${code(`${node.name}.${column}`)}, unchanged`;
      return [{ column: output.column.name, text, ...docCall, author: 'rules', rationale }];
    }
    return [];
  });
}

/** “Unique identifier for the object” would now be read as this model's key. */
function isKeyOfUnnamedThing(text: string, column: string): boolean {
  const name = wordsOf(column).join('');
  const namesThing = (word: string): boolean => word.length > 2 && name.includes(word);
  return SOME_KEY.test(text) && !wordsOf(text.replace(SOME_KEY, '')).some(namesThing);
}

function stillHolds(text: string, output: Output, { grain, query }: StudiedModel): boolean {
  const isOwnKey = output.isGrain && grain?.columns.length === 1;
  if (THIS_TABLE.test(text) || (isOwnKey ? FOREIGN_KEY : OWN_KEY).test(text)) return false;
  if (!isOwnKey && isKeyOfUnnamedThing(text, output.column.name)) return false;
  // A looked-up column that is renamed, as `name` to `manager_name`, has taken on a role.
  const [nearest] = output.origins;
  const driver = query && drivingTable(query.rows);
  const isLookedUp = output.value?.kind !== 'column' || output.value.table !== driver;
  return !isLookedUp || sameName(nearest?.column ?? '', output.column.name);
}
