import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { messageOf, SignalForgeError } from '../core/errors.ts';
import { decodeText } from '../core/text.ts';
import type { Env } from '../core/types/host.ts';
import { folderAbove } from './settings.ts';

export interface DotEnv {
  /** Those that the environment lacks. */
  readonly variables: Env;
  /** What could not be read. They matter only for a dbt that reads the file, and quote none of it. */
  readonly warnings: readonly string[];
}

/** `${NAME}` and `${NAME:-default}`, which dbt's loader fills in. */
const REFERENCE = /\$\{([^}:]+)(?::-([^}]*))?\}/g;
/** An assignment, whose quoted value may span lines, or else one line of any other kind. */
const STATEMENT =
  /^[ \t]*(?<assignment>(?:export[ \t]+)?[^\s=#]+[ \t]*=[ \t]*(?:"[^"]*"|'[^']*'|(?!["' \t])).*)|^.+/gm;
/** A blank line, a comment, or a name with no value. */
const SETS_NOTHING = /^\s*((export\s+)?[\w.]+\s*)?(#.*)?$/;

/** People also call a Python environment's folder `.env`. */
const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

/** Node's parser drops a bad line without a word, and in Node 20 the next variable too. */
function parseDotEnv(text: string, file: string): DotEnv {
  const assignments: string[] = [];
  const warnings: string[] = [];
  for (const { 0: statement, index, groups } of text.matchAll(STATEMENT)) {
    if (groups?.assignment) assignments.push(groups.assignment);
    else if (!SETS_NOTHING.test(statement) && warnings.length === 0) {
      const line = text.slice(0, index).split('\n').length;
      warnings.push(`${file}:${line} is not \`NAME=value\`. Lines like it are passed over.`);
    }
  }
  return { variables: parseEnv(`${assignments.join('\n')}\n`), warnings };
}

async function readVariables(file: string): Promise<DotEnv> {
  try {
    const { text } = decodeText(await readFile(file), file);
    return parseDotEnv(text.replace(/\r\n?/g, '\n'), file);
  } catch (error) {
    const why =
      error instanceof SignalForgeError ? 'it is not UTF-8 or UTF-16 text' : messageOf(error);
    return { variables: {}, warnings: [`Cannot read ${file}: ${why}. Its variables are not set.`] };
  }
}

/**
 * The nearest `.env`, which dbt reads from 1.12. Only dbt's own files are rendered with its
 * variables: a pull request can add that file.
 */
export async function readDotEnv(env: Env, ...folders: readonly string[]): Promise<DotEnv> {
  const folder = folders.map((each) => folderAbove(each, '.env', isFile)).find(Boolean);
  if (!folder) return { variables: {}, warnings: [] };
  const { variables: given, warnings } = await readVariables(join(folder, '.env'));
  const filled = (value: string, depth = 0): string =>
    value.replace(REFERENCE, (_whole, name: string, fallback = '') => {
      const own = depth < 3 ? given[name] : undefined;
      return env[name] ?? (own === undefined ? String(fallback) : filled(own, depth + 1));
    });
  const added = Object.entries(given).filter(([name]) => env[name] === undefined);
  return {
    variables: Object.fromEntries(added.map(([name, value = '']) => [name, filled(value)])),
    warnings,
  };
}
