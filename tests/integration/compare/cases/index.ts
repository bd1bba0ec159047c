import { place, type Placed } from '../case.ts';
import { WORDS, type Warehouse } from '../words.ts';
import { GRAPH_EDITS, SLIM_CI_EDITS } from './graphs.ts';
import { refactors } from './refactors.ts';
import { keyEdits, rowEdits } from './rows.ts';
import { columnEdits, typeEdits } from './values.ts';

export function casesFor(warehouse: Warehouse): Record<'edits' | 'refactors' | 'slimCi', Placed[]> {
  const sql = WORDS[warehouse];
  return {
    edits: [
      ...place('c', columnEdits(sql)),
      ...place('t', typeEdits(sql)),
      ...place('r', rowEdits()),
      ...place('k', keyEdits(sql)),
      ...place('g', GRAPH_EDITS),
    ],
    refactors: place('same', refactors(sql)),
    slimCi: place('slim', SLIM_CI_EDITS),
  };
}
