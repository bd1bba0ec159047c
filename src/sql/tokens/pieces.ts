import type { Token } from '../parser.ts';

/** A token, or a whole bracket or CASE with what is inside it. */
export interface Piece {
  /** A keyword or operator in upper case; `(`, `[`, `{` or `CASE` for a group; else empty. */
  readonly word: string;
  /** The unquoted text, where it could be an identifier. */
  readonly name: string | null;
  readonly start: number;
  readonly end: number;
  readonly inside: readonly Piece[];
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', CASE: 'END' };
const BARE_NAME = /^[\p{L}_][\p{L}\p{N}_$]*$/u;
const SNIPPET_LENGTH = 70;

function toPiece(token: Token, previous: Token | undefined, sql: string): Piece {
  const written = sql.slice(token.start, token.end);
  const quoted = token.type === 'QUOTED_IDENTIFIER';
  const qualified = previous?.type === 'DOT' && written !== '*';
  const isWord = !quoted && !qualified && !token.type.includes('STRING');
  const bareName = BARE_NAME.test(written) ? written : null;
  return {
    word: isWord ? written.toUpperCase() : '',
    name: quoted ? token.text : bareName,
    start: token.start,
    end: token.end,
    inside: [],
  };
}

/** Nests the tokens by their brackets. It needs no grammar, so it reads SQL that the parser cannot. */
export function nest(tokens: readonly Token[], sql: string): Piece[] {
  const flat = tokens.map((token, index) => toPiece(token, tokens[index - 1], sql));
  let position = 0;

  function readUntil(closer: string | null): Piece[] {
    const pieces: Piece[] = [];
    for (let piece = flat[position]; piece && piece.word !== closer; piece = flat[position]) {
      position += 1;
      const ownCloser = pieces.at(-1)?.word === 'AS' && piece.name ? null : CLOSERS[piece.word];
      if (ownCloser) {
        const inside = readUntil(ownCloser);
        pieces.push({ ...piece, name: null, inside, end: flat[position]?.end ?? sql.length });
        position += 1;
      } else {
        pieces.push(piece);
      }
    }
    return pieces;
  }

  return readUntil(null);
}

export function spanOf(pieces: readonly Span[]): Span {
  return { start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0 };
}

/** Replaces a run of pieces. The spaces keep the new text from fusing with its neighbours. */
export function replacing(pieces: readonly Span[], text: string): Edit {
  return { ...spanOf(pieces), text: ` ${text} ` };
}

/** Every byte outside the edits stays. An edit inside an earlier one is swallowed by it. */
export function splice(sql: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < position) continue;
    result += sql.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + sql.slice(position);
}

export function splitOn(pieces: readonly Piece[], word: string): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.word === word) parts.push([]);
    else parts.at(-1)?.push(piece);
  }
  return parts;
}

/** The conditions that AND joins. A condition with an OR at its top is one whole. */
export function conjuncts(pieces: readonly Piece[]): Piece[][] {
  const [only] = pieces;
  if (pieces.length === 1 && only?.word === '(' && !isQuery(only.inside)) {
    return conjuncts(only.inside);
  }
  if (pieces.some(({ word }) => word === 'OR')) return [[...pieces]];
  const parts: Piece[][] = [[]];
  let inBetween = false;
  for (const piece of pieces) {
    if (piece.word === 'AND' && !inBetween) parts.push([]);
    else parts.at(-1)?.push(piece);
    if (piece.word === 'BETWEEN' || piece.word === 'AND') inBetween = piece.word === 'BETWEEN';
  }
  return parts.filter((part) => part.length > 0);
}

export function isQuery(pieces: readonly Piece[]): boolean {
  return pieces[0]?.word === 'FROM' || pieces.some(({ word }) => word === 'SELECT');
}

export function flatten(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => [piece, ...flatten(piece.inside)]);
}

function oneLine(pieces: readonly Piece[], sql: string): string {
  return pieces
    .map((piece, index) => {
      const gap = index > 0 && piece.start > (pieces[index - 1]?.end ?? 0) ? ' ' : '';
      if (piece.inside.length === 0) return gap + sql.slice(piece.start, piece.end);
      const inside = isQuery(piece.inside) ? 'select …' : oneLine(piece.inside, sql);
      const closer = CLOSERS[piece.word] ?? '';
      return gap + (piece.word === 'CASE' ? `case ${inside} end` : piece.word + inside + closer);
    })
    .join('');
}

/** The SQL for a reader: on one line, without comments, and cut short where it is long. */
export function snippet(pieces: readonly Piece[], sql: string): string {
  const characters = [...oneLine(pieces, sql).replace(/\s+/g, ' ')];
  if (characters.length <= SNIPPET_LENGTH) return characters.join('');
  return `${characters.slice(0, SNIPPET_LENGTH - 1).join('')}…`;
}
