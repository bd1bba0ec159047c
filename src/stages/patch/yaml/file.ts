import { isDeepStrictEqual } from 'node:util';
import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, visit, type Document } from 'yaml';
import { SignalForgeError } from '../../../core/errors.ts';
import { decodeText, encodeText } from '../../../core/text.ts';
import { parseYaml } from '../../../core/yaml.ts';
import { hasOpenEnd, withOpenEndLast } from './open-end.ts';
import { applySplices, ownPair, startOf } from './positions.ts';
import { splicesFor } from './splices.ts';
import { detectStyle, type Style } from './style.ts';
import { isMapping, valueAt, withoutRemoved, type Path } from './value.ts';

/** Why a place in a file is left alone: an anchor shares it, or its form has no room for more. */
export type Obstacle = 'shared' | 'layout';

/** A parsed file that can be given a new value without any of its text being written anew. */
export interface YamlFile {
  readonly text: string;
  readonly value: unknown;
  readonly style: Style;
  obstacleToWriting(path: Path): Obstacle | null;
  obstacleToRemoving(path: Path): Obstacle | null;
  /** `value` must come from this file's own through `withValue`. */
  textFor(value: unknown): string;
  readsAs(text: string, value: unknown): boolean;
  encode(text: string): Uint8Array;
}

export function openYamlFile(path: string, bytes: Uint8Array, fallback: Style): YamlFile {
  const { text, ...encoding } = decodeText(bytes, path);
  // Whoever read the file has held it to the configured limit.
  const where = { file: path, code: 'schema-file-invalid', maxBytes: Infinity } as const;
  const { value, document } = parseYaml(text, where);
  if (!isMapping(value) && value != null) {
    const what = `${path} does not hold keys such as \`models:\` at its top level.`;
    throw new SignalForgeError('schema-file-invalid', what, { where: path });
  }
  // A file whose lines end in a lone CR is edited as if they ended in LF.
  const endsInCr = text.includes('\r') && !text.includes('\n');
  const lines = endsInCr ? text.replaceAll('\r', '\n') : text;
  const style = detectStyle(lines, document, fallback);
  const aliased = aliasedAnchors(document);
  const isShared = (node: unknown): boolean =>
    isAlias(node) || (isNode(node) && aliased.has(node.anchor ?? ''));

  function obstacleToWriting(target: Path): Obstacle | null {
    let node: unknown = document.contents;
    for (const [depth, step] of target.entries()) {
      const isLast = depth === target.length - 1;
      // A listed alias can take a description of its own through `<<:`.
      if (isAlias(node) && isLast && step === 'description' && depth > 2) return null;
      if (isShared(node)) return 'shared';
      // `[name: id]` is a mapping without braces, which holds one key only.
      if (isMap(node) && node.flow && text[startOf(node)] !== '{') return 'layout';
      if (!isCollection(node)) return isFillable(node) ? null : 'layout';
      if (isSeq(node) !== (typeof step === 'number')) return 'layout';
      const child: unknown = isMap(node) ? ownPair(node, String(step))?.value : node.items[+step];
      if (child === null) return 'layout';
      if (child === undefined) {
        const isMergedIn = valueAt(value, target.slice(0, depth + 1)) !== undefined;
        return isMergedIn && !(isLast && step === 'description') ? 'shared' : null;
      }
      node = child;
    }
    if (isShared(node)) return 'shared';
    return isFillable(node) ? null : 'layout';
  }

  function obstacleToRemoving(target: Path): Obstacle | null {
    const listPath = target.slice(0, -1);
    const obstacle = obstacleToWriting([...listPath, Infinity]);
    if (obstacle) return obstacle;
    const item: unknown = document.getIn(target, true);
    let holdsAnchor = false;
    if (isNode(item)) {
      visit(item, { Value: (_, node) => void (holdsAnchor ||= isShared(node)) });
    }
    return holdsAnchor ? 'shared' : null;
  }

  function readsAs(edited: string, intended: unknown): boolean {
    const { contents } = document;
    const placed = hasOpenEnd(lines, contents) ? withOpenEndLast(contents, intended) : intended;
    try {
      return isDeepStrictEqual(parseYaml(edited, where).value, withoutRemoved(placed));
    } catch {
      return false;
    }
  }

  return {
    text,
    value,
    style,
    obstacleToWriting,
    obstacleToRemoving,
    textFor(after) {
      const edit = { before: value, after };
      const splices = splicesFor({ text: lines, style }, document.contents, edit);
      const spliced = applySplices(lines, splices);
      // A removal may leave a block of text at the very end, where it would lose its line break.
      const mayLoseBreak =
        !lines.endsWith('\n') &&
        splices.some(({ end }) => end === lines.length && spliced.length < end);
      const needsBreak =
        mayLoseBreak && !readsAs(spliced, after) && readsAs(spliced + style.lineBreak, after);
      const edited = needsBreak ? spliced + style.lineBreak : spliced;
      return endsInCr ? edited.replaceAll('\n', '\r') : edited;
    },
    readsAs,
    encode: (edited) => encodeText(edited, encoding),
  };
}

function aliasedAnchors(document: Document): ReadonlySet<string> {
  const names = new Set<string>();
  visit(document, { Alias: (_, alias) => void names.add(alias.source) });
  return names;
}

function isFillable(node: unknown): boolean {
  if (node === null) return true;
  if (!isScalar(node) || node.tag !== undefined || node.anchor !== undefined) return false;
  const isQuoted = node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE';
  return node.value === null || (isQuoted && node.source?.trim() === '');
}
