import type { Table } from '../../core/types/model.ts';
import { wordSet } from '../../core/words.ts';
import { EPHEMERAL_PREFIX } from '../ephemeral.ts';
import type { Outline, Site } from './outline.ts';
import { spanOf, type Edit, type Piece, type Span } from './pieces.ts';

/** One place where the model's SQL names a table. */
export interface Reference extends Span {
  /** `qualifier` is a table's name in front of a column's. */
  readonly role: 'aliased' | 'bare' | 'qualifier';
  /** The last part of the name as written, which is what columns are qualified with. */
  readonly shortName: string;
}

const NOT_AN_ALIAS = wordSet(
  `WHERE GROUP ORDER HAVING QUALIFY WINDOW LIMIT OFFSET FETCH UNION INTERSECT EXCEPT MINUS SELECT
  JOIN LEFT RIGHT FULL INNER CROSS NATURAL ASOF SEMI ANTI POSITIONAL ON USING PIVOT UNPIVOT
  TABLESAMPLE SAMPLE LATERAL CLUSTER DISTRIBUTE SORT`,
);

function partsOf(name: string): string[] {
  return name.replace(/["`]/g, '').toLowerCase().split('.');
}

/** The names joined by dots that start at this site. */
function dottedName({ siblings, index }: Site): Piece[] {
  const names: Piece[] = [];
  if (siblings[index - 1]?.word === '.') return names;
  for (let at = index, piece = siblings[at]; piece?.name; at += 2, piece = siblings[at]) {
    names.push(piece);
    if (siblings[at + 1]?.word !== '.') break;
  }
  return names;
}

function referenceAt(site: Site, sql: string, matches: (parts: string[]) => boolean): Reference[] {
  const names = dottedName(site);
  const length =
    names.findIndex((_, at) =>
      matches(names.slice(0, at + 1).flatMap(({ name }) => partsOf(name ?? ''))),
    ) + 1;
  const last = names[length - 1];
  if (!last) return [];
  const next = site.siblings[site.index + length * 2 - 1];
  const written = sql.slice(last.start, last.end);
  const shortName = written.startsWith('`') ? `\`${written.slice(1).split('.').at(-1)}` : written;
  const found = { ...spanOf(names.slice(0, length)), shortName };
  if (next?.word === '.') return [{ ...found, role: 'qualifier' }];
  if (site.place.clause !== 'FROM') return [];
  const aliased = next?.name && !NOT_AN_ALIAS.has(next.word);
  return [{ ...found, role: aliased ? 'aliased' : 'bare' }];
}

function find({ sites, sql }: Outline, matches: (parts: string[]) => boolean): Reference[] {
  return sites.flatMap((site) => referenceAt(site, sql, matches));
}

export function referencesToRelation(outline: Outline, relation: string): Reference[] {
  const wanted = partsOf(relation).join('.');
  return find(outline, (parts) => parts.join('.') === wanted);
}

/** Where the SQL reads a parent: by its relation, as an inlined CTE, or deferred to another schema. */
export function referencesToParent(
  outline: Outline,
  { node, from }: Table,
  siblings: readonly Table[],
): Reference[] {
  const names =
    node.materialized === 'ephemeral'
      ? [node.identifier, node.name].map((name) => EPHEMERAL_PREFIX + name)
      : [node.relationName, from];
  for (const name of names) {
    const found = name === null ? [] : referencesToRelation(outline, name);
    if (found.length > 0) return found;
  }
  const identifier = node.identifier.toLowerCase();
  const namesakes = siblings.filter((other) => other.node.identifier.toLowerCase() === identifier);
  if (namesakes.length > 1) return [];
  return find(outline, (parts) => parts.length === 3 && parts[2] === identifier);
}

/** Makes each reference read `from`, a subquery, under the name that it had. */
export function redirect(references: readonly Reference[], from: string): Edit[] {
  return references.map(({ start, end, role, shortName }) => {
    const texts = { aliased: from, bare: `${from} as ${shortName}`, qualifier: shortName };
    return { start, end, text: texts[role] };
  });
}
