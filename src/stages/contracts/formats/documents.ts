import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { visit } from 'yaml';
import { messageOf, SignalForgeError } from '../../../core/errors.ts';
import { checkSize, LIMITS } from '../../../core/limits.ts';
import { decodeText } from '../../../core/text.ts';
import { parseYaml } from '../../../core/yaml.ts';

export type Path = readonly PropertyKey[];

/** Parsed YAML. All its scalars are text as written, so `NO` and `01` stay what they say. */
export interface Document {
  readonly file: string;
  readonly value: unknown;
  readonly lineOf: (path: Path) => number;
}

/** The files that one contract may read. Paths are relative to the repository's root. */
export interface Repository {
  text(file: string): string;
  /** Whether a file has an ASCII word, whatever its encoding or size. */
  mentions(file: string, word: string): boolean;
  /** The file that `from` names by a relative path; or a clause that says why it is not read. */
  follow(from: string, path: string): Document | string;
  /** Every path that `follow` was led to, whether or not it exists. */
  readonly followed: ReadonlySet<string>;
}

const INVALID = 'contract-invalid';

export function parseDocument(file: string, text: string, uniqueKeys = true): Document {
  const { document, lineOf } = parseYaml(text, { file, code: INVALID, uniqueKeys });
  visit(document, {
    Scalar(_, scalar) {
      if (['number', 'boolean'].includes(typeof scalar.value)) scalar.value = scalar.source;
    },
  });
  return { file, lineOf, value: document.toJS({ maxAliasCount: -1 }) };
}

function readText(root: string, file: string): string {
  try {
    checkSize(statSync(join(root, file)).size, LIMITS.yamlBytes, file);
    return decodeText(readFileSync(join(root, file)), file, INVALID).text;
  } catch (cause) {
    if (cause instanceof SignalForgeError) throw cause;
    const what = `Cannot read ${file}: ${messageOf(cause)}`;
    throw new SignalForgeError(INVALID, what, { where: file, cause });
  }
}

const OUTSIDE = 'is outside the repository';
const leaves = (path: string): boolean => isAbsolute(path) || path.split(/[\\/]/)[0] === '..';

/** A pull request writes these paths, so neither `..` nor a link may lead out of the checkout. */
function refusal(root: string, file: string): string | null {
  let real: string;
  try {
    real = relative(realpathSync(root), realpathSync(join(root, file)));
  } catch {
    return 'does not exist';
  }
  if (leaves(real) || real.split(sep).includes('.git')) return OUTSIDE;
  return /\.(ya?ml|json)$/i.test(real) ? null : 'is not a YAML or JSON file';
}

export function openRepository(root: string): Repository {
  const followed = new Set<string>();
  const documents = new Map<string, Document>();
  return {
    followed,
    text: (file) => readText(root, file),
    mentions(file, word) {
      try {
        const bytes = readFileSync(join(root, file));
        return bytes.includes(word) || bytes.includes([...word].join('\0'));
      } catch {
        // Reading it as text will say what is wrong.
        return true;
      }
    },
    follow(from, path) {
      if (/^([a-z][a-z\d+.-]*:|[\\/])/i.test(path)) return 'is not a path relative to this file';
      const file = posix.join(posix.dirname(from), path.replaceAll('\\', '/'));
      if (leaves(file)) return OUTSIDE;
      followed.add(file);
      const refused = refusal(root, file);
      if (refused !== null) return refused;
      const document = documents.get(file) ?? parseDocument(file, readText(root, file));
      documents.set(file, document);
      return document;
    },
  };
}

/** For a contract that came from elsewhere, and has no files beside it. */
export const NO_FILES: Repository = {
  followed: new Set(),
  text: () => '',
  mentions: () => false,
  follow: () => 'is not part of this contract',
};
