import type { Compiled } from '../../../core/types/change.ts';
import type { Table } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import { code } from '../../../core/words.ts';
import { selfFilterEdits, withoutIncrementalBlocks } from '../../../rerun/incremental.ts';
import { isEphemeralCte } from '../../../sql/ephemeral.ts';
import { outline, type Outline } from '../../../sql/tokens/outline.ts';
import { nest, splice, type Edit, type Piece } from '../../../sql/tokens/pieces.ts';
import {
  redirect,
  referencesToParent,
  referencesToRelation,
} from '../../../sql/tokens/references.ts';
import { Uncomparable } from '../queries.ts';
import type { CompareRequest } from '../request.ts';

export type SqlReader = Pick<CompareRequest, 'parser' | 'dialect'>;

/**
 * A model's SQL as a full build runs it, with a placeholder for each parent. Two sides then differ
 * only by the edit, wherever each was compiled, and either can read any version of a parent.
 */
export interface Template {
  readonly node: DbtNode;
  readonly sql: string;
  /** The parents that only its Jinja reads, so that no other version can be put in their place. */
  readonly hiddenParents: readonly string[];
}

function piecesOf(sql: string, { parser, dialect }: SqlReader): Piece[] {
  const tokens = parser.tokenize(sql, dialect);
  if (!tokens) throw new Uncomparable('Its compiled SQL could not be read: a quote may be open.');
  return nest(tokens, sql);
}

export function outlineOf(sql: string, reader: SqlReader): Outline {
  return outline(sql, piecesOf(sql, reader));
}

/** Takes out the CTEs that dbt adds for ephemeral ancestors, which are parents like any other here. */
function inlinedModels(pieces: readonly Piece[]): Edit[] {
  const opening = pieces[1]?.word === 'RECURSIVE' ? 2 : 1;
  let next = opening;
  while (isEphemeralCte(pieces[next]?.name)) {
    next += pieces[next + 3]?.word === ',' ? 4 : 3;
  }
  if (next === opening || pieces[0]?.word !== 'WITH') return [];
  const hasOwnCtes = pieces[next - 1]?.word === ',';
  const start = pieces[hasOwnCtes ? opening : 0]?.start ?? 0;
  return [{ start, end: pieces[next - 1]?.end ?? start, text: '' }];
}

function ownSql(compiled: string, reader: SqlReader): string {
  const pieces = piecesOf(compiled, reader).filter(({ word }) => word !== ';');
  return splice(compiled.slice(0, pieces.at(-1)?.end), inlinedModels(pieces));
}

const INCREMENTAL_TEST = /\bis_incremental\s*\(/g;
const PLAIN_BLOCK = /\{%-?\s*if\s+is_incremental\(\s*\)\s*-?%\}(?:(?!\{%)[^])*\{%-?\s*endif/g;

function fullBuildSql({ node, isFullBuild }: Compiled, reader: SqlReader): string {
  const sql = ownSql(node.compiledCode ?? '', reader);
  const readsItself = (text: string): boolean =>
    node.relationName !== null &&
    referencesToRelation(outlineOf(text, reader), node.relationName).length > 0;
  if (node.materialized !== 'incremental' || (isFullBuild && !readsItself(sql))) return sql;

  const cut = withoutIncrementalBlocks(sql, node);
  const whole = splice(cut, selfFilterEdits(outlineOf(cut, reader), node));
  const times = (pattern: RegExp): number => node.rawCode.match(pattern)?.length ?? 0;
  if (!readsItself(whole) && times(INCREMENTAL_TEST) === times(PLAIN_BLOCK)) return whole;
  throw new Uncomparable(
    isFullBuild
      ? `Even a full build reads its own table. Remove ${code('full_refresh: false')} on this target.`
      : `The SQL of its full build is unknown. Let dbt compile it, through ${code('dbt-command')}.`,
  );
}

export function templateOf(
  compiled: Compiled,
  parents: readonly Table[],
  placeholderOf: (uniqueId: string) => string,
  reader: SqlReader,
): Template {
  const { node } = compiled;
  if (node.language !== 'sql') throw new Uncomparable('It is a Python model, and only SQL is run.');
  if (node.compiledCode === null) throw new Uncomparable('dbt could not compile it on the base.');
  const found = outlineOf(fullBuildSql(compiled, reader), reader);
  const uses = parents.map((table) => ({
    id: table.node.uniqueId,
    references: referencesToParent(found, table, parents),
  }));
  const edits = uses.flatMap(({ id, references }) => redirect(references, placeholderOf(id)));
  return {
    node,
    sql: splice(found.sql, edits),
    hiddenParents: uses.filter(({ references }) => references.length === 0).map(({ id }) => id),
  };
}
