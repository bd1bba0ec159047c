import { QueryError } from '../../core/errors.ts';
import { code } from '../../core/words.ts';
import { spanOf, splitOn, type Piece } from '../../sql/tokens/pieces.ts';
import type { SqlHeader } from '../driver.ts';

/** A statement of a `sql_header` that can change nothing outside the job or its session. */
export interface Declaration {
  readonly kind: 'function' | 'variable' | 'assignment';
  /** In lower case. */
  readonly names: readonly string[];
  readonly sql: string;
}

export interface Header {
  readonly declarations: readonly Declaration[];
  readonly modelLines: readonly string[];
}

const TEMP_FUNCTION = /^CREATE (OR REPLACE )?TEMP(ORARY)? (AGGREGATE )?FUNCTION /;

function declarationOf(pieces: readonly Piece[], header: string): Declaration[] {
  const { start, end } = spanOf(pieces);
  const sql = header.slice(start, end);
  const words = pieces.map(({ word }) => word);
  const nameAt = (at: number): string => pieces[at]?.name?.toLowerCase() ?? '';
  if (TEMP_FUNCTION.test(words.join(' '))) {
    return [{ kind: 'function', names: [nameAt(words.indexOf('(') - 1)], sql }];
  }
  if (words[0] === 'SET') return [{ kind: 'assignment', names: [], sql }];
  if (words[0] !== 'DECLARE') return [];
  const names = [nameAt(1)];
  for (let at = 2; words[at] === ','; at += 2) names.push(nameAt(at + 1));
  return [{ kind: 'variable', names, sql }];
}

/** Any other statement, such as one that writes a table, is left out. */
export function readHeader({ header, modelSql }: SqlHeader, pieces: readonly Piece[]): Header {
  return {
    declarations: splitOn(pieces, ';').flatMap((statement) => declarationOf(statement, header)),
    modelLines: modelSql.split('\n').flatMap((line) => line.trim() || []),
  };
}

function definedTwice(name: string): QueryError {
  return new QueryError(
    'other',
    `Two models’ ${code('sql_header')} define ${code(name)} differently.`,
  );
}

/**
 * Adds the header that declares the name which BigQuery's `refusal` says it does not know. Where
 * several do, it is that of the model whose SQL is in the statement. Null where none would help.
 */
export function withMissingHeader(
  declared: readonly Declaration[],
  refusal: string,
  sql: string,
  headers: readonly Header[],
): Declaration[] | null {
  const name = /(?:Function not found|Unrecognized name|Undeclared variable):? `?(\w+)/i
    .exec(refusal)?.[1]
    ?.toLowerCase();
  const declares = ({ names }: Declaration): boolean => names.includes(name ?? '');
  if (name === undefined || declared.some(declares)) return null;
  const share = ({ modelLines }: Header): number =>
    modelLines.filter((line) => sql.includes(line)).length / (modelLines.length || 1);
  const [best, ...others] = headers
    .filter(({ declarations }) => declarations.some(declares))
    .sort((a, b) => share(b) - share(a));
  if (!best) return null;
  const textOf = ({ declarations }: Header): string =>
    declarations
      .filter((each) => declares(each) || each.kind === 'assignment')
      .map((each) => each.sql)
      .join(';');
  if (others.some((other) => share(other) === share(best) && textOf(other) !== textOf(best))) {
    throw definedTwice(name);
  }
  const added = best.declarations.filter(
    (each) => !declared.some(({ sql: known }) => known === each.sql),
  );
  const clash = added
    .flatMap(({ names }) => names)
    .find((each) => declared.some(({ names }) => names.includes(each)));
  if (clash) throw definedTwice(clash);
  return [...declared, ...added];
}

/** A session would keep the declarations, and refuse the next job that makes them. */
export function afterDeclarations(
  declared: readonly Declaration[],
  sql: string,
  inSession: boolean,
): string {
  const variables = declared.filter(({ kind }) => kind === 'variable');
  const statements = [...variables, ...declared.filter(({ kind }) => kind !== 'variable')].map(
    (each) => (inSession && each.kind === 'function' ? replaceable(each.sql) : each.sql),
  );
  const script = [...statements, sql].join(';\n');
  return inSession && variables.length > 0 ? `begin\n${script}\n;\nend` : script;
}

function replaceable(definition: string): string {
  const head =
    /^create\s+(?:or\s+replace\s+)?(\w+\s+(?:aggregate\s+)?function)(?:\s+if\s+not\s+exists)?/i;
  return definition.replace(head, 'create or replace $1');
}
