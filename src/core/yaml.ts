import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Document,
  type Node,
  type Scalar,
  type YAMLError,
} from 'yaml';
import type { ErrorCode } from './error-catalogue.ts';
import { messageOf, SignalForgeError } from './errors.ts';
import { checkSize, LIMITS } from './limits.ts';
import { reindent } from './yaml-reindent.ts';
import { DBT_YAML_OPTIONS } from './yaml-schema.ts';
import { checkShape, startOf, TOO_DEEP, type Refuse } from './yaml-shape.ts';

export interface YamlOptions {
  /** For messages. */
  readonly file: string;
  /** The error to give where the text is not YAML. */
  readonly code: ErrorCode;
  readonly maxBytes?: number;
  /** dbt lets the last of two equal keys win, and by default so does this. */
  readonly uniqueKeys?: boolean;
}

export interface ParsedYaml {
  /** Null for an empty file. Aliases and merge keys are resolved. */
  readonly value: unknown;
  /** Its ranges are offsets into the text that was given. */
  readonly document: Document.Parsed;
  /** The 1-based line of the key or item at `path`, or of the nearest one above it that exists. */
  readonly lineOf: (path: readonly PropertyKey[]) => number;
}

/** Reads YAML 1.1 as dbt does. Messages never quote the text, which may hold a password. */
export function parseYaml(text: string, options: YamlOptions): ParsedYaml {
  checkSize(Buffer.byteLength(text), options.maxBytes ?? LIMITS.yamlBytes, options.file);
  const lineAt = (offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
  const refuse: Refuse = (offset, problem, code = options.code) => {
    const where = `${options.file}:${lineAt(offset)}`;
    return new SignalForgeError(code, `Cannot read ${where}: ${problem}.`, { where });
  };

  const document = parseLikeDbt(text.replace(/\r(?!\n)/g, '\n'), options);
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION')
    throw refuse(error.pos[0], TOO_DEEP, 'input-too-large');
  if (error) throw refuse(error.pos[0], describe(error, text));
  checkShape(document, refuse);
  dropBreakAtEnd(document, text);

  try {
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    return { value, document, lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (cause) {
    throw refuse(0, messageOf(cause));
  }
}

function parseLikeDbt(text: string, { uniqueKeys = false }: YamlOptions): Document.Parsed {
  const parse = (source: string): Document.Parsed => {
    const options = { ...DBT_YAML_OPTIONS, uniqueKeys, prettyErrors: false };
    const document = parseDocument(source, { ...options, logLevel: 'error' });
    // dbt takes a comment straight after a closing quote or bracket.
    document.errors = document.errors.filter(
      ({ message }) => !message.startsWith('Comments must be separated'),
    );
    return document;
  };
  const strict = parse(text);
  if (!strict.errors.some(({ code }) => code === 'MISSING_CHAR' || code === 'BAD_INDENT'))
    return strict;

  const { text: reindented, original } = reindent(text);
  const lenient = parse(reindented);
  if (lenient.errors.length > 0) return strict;
  const restore = (node: { range?: Node['range'] }): void => {
    node.range &&= [original(node.range[0]), original(node.range[1]), original(node.range[2])];
  };
  restore(lenient);
  visit(lenient, { Node: (_key, node) => restore(node) });
  return lenient;
}

/** Whether it is text under `|` or `>` whose last line ends the file, with no line break. */
export function endsFileWithoutBreak(node: Scalar, text: string): boolean {
  if (node.type !== 'BLOCK_LITERAL' && node.type !== 'BLOCK_FOLDED') return false;
  const [start = 0, end = 0] = node.range ?? [];
  const lastLine = text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  const isStripped = /^[|>]\d?-/.test(text.slice(start, start + 3));
  return (
    end === text.length && lastLine.trim() !== '' && start < end - lastLine.length && !isStripped
  );
}

/** `yaml` supplies the missing line break there, and dbt does not. */
function dropBreakAtEnd(document: Document.Parsed, text: string): void {
  if (/[\r\n]$/.test(text)) return;
  visit(document, {
    Scalar(_key, node) {
      if (endsFileWithoutBreak(node, text)) node.value = String(node.value).replace(/\n$/, '');
    },
  });
}

const PLAIN_WORDS: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'the line is indented with a tab, and YAML needs spaces',
  MULTIPLE_DOCS: 'a second document starts here, and only one is allowed',
  MULTILINE_IMPLICIT_KEY: 'expected `key: value`, with a space after the colon',
  DUPLICATE_KEY: 'this key is given twice',
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is uneven, or a value that holds ": " needs quotes',
  BAD_DQ_ESCAPE: 'a backslash inside double quotes starts an escape; use single quotes',
  BAD_SCALAR_START: 'a value that starts with this character needs quotes',
};

function describe(error: YAMLError, text: string): string {
  const [start, end] = error.pos;
  const lines = text.slice(text.lastIndexOf('\n', start) + 1, end + 1);
  if (/(^ *|[:-])\u00a0/m.test(lines))
    return 'a no-break space stands where YAML needs a plain one';
  const unquoted = error.message.replace(/: .*/s, '');
  return PLAIN_WORDS[error.code] ?? unquoted.charAt(0).toLowerCase() + unquoted.slice(1);
}

function offsetOf(document: Document.Parsed, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? startOf(node) : 0;
  for (const step of path) {
    const found = childOf(isAlias(node) ? node.resolve(document) : node, step);
    if (!isNode(found?.marker)) break;
    offset = startOf(found.marker);
    node = found.value;
  }
  return offset;
}

function childOf(node: unknown, step: PropertyKey): { marker: unknown; value: unknown } | null {
  if (isSeq(node)) return { marker: node.items[Number(step)], value: node.items[Number(step)] };
  if (!isMap(node)) return null;
  const pair = node.items.findLast(
    ({ key }) => isScalar(key) && String(key.value) === String(step),
  );
  return pair ? { marker: pair.key, value: pair.value } : null;
}
