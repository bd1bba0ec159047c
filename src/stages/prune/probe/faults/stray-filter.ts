import { passesRowsThrough } from '../../../../sql/rows.ts';
import type { SqlFaultKind } from './fault.ts';
import { wrapping } from './output.ts';

const HASHED = /^(string|integer|decimal|date|uuid)$/;

/**
 * Stands for the ways of losing rows that today's data hides: a few rows of CI data all find a
 * match, so a left join that became inner changes nothing there.
 */
export const strayFilter: SqlFaultKind = {
  kind: 'stray-filter',
  find(outline, _inputs, model) {
    const query = model.lineage.queryOf(model.node.uniqueId);
    const columns = model.columns.filter(({ nested }) => !nested);
    const telling = columns.filter(({ kind }) => HASHED.test(kind)).slice(0, 3);
    if (!query || passesRowsThrough(query.rows) || telling.length === 0) return [];
    const hash = model.dialect.hash(telling.map(({ sql }) => `sf_model.${sql}`));
    const before = `select ${columns.map(({ sql }) => `sf_ranked.${sql}`).join(', ')} from (
select sf_model.*, ${hash} as sf_hash, min(${hash}) over () as sf_least from (`;
    const after = ') sf_model) sf_ranked where sf_hash > sf_least';
    return [{ condition: 'a stray filter dropped a row', edits: wrapping(outline, before, after) }];
  },
};
