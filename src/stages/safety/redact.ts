import { hash8 } from '../../core/hash.ts';
import { mapStrings, stringsIn } from '../../core/json.ts';
import { escapeRegExp } from '../../core/patterns.ts';
import type { Redaction } from '../../core/types/llm.ts';
import type { NameTest } from './signals.ts';

const PLACEHOLDER = /(col)_([0-9a-f]{8})/gi;
const COMPOUND_NAME = /[\p{L}\p{N}_]+/gu;
const NEVER = '(?!)';
const DISTINCT_LENGTH = 8;
/** A sensitive `id` says nothing about `order_id`. */
const GENERIC = /^(.{0,2}|key|name|type|date|time|code|text|data|status|value)$/i;

export interface RedactOptions {
  readonly names: readonly string[];
  /** Also catches names such as `backup_email` that only a comment or description mentions. */
  readonly matchesPattern: NameTest;
  readonly salt: string;
}

/** The shorter or commoner a name, the likelier that it is part of another by chance. */
function namesPattern(names: readonly string[]): RegExp {
  const anyOf = (isChosen: NameTest): string =>
    names
      .filter(isChosen)
      .sort((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|') || NEVER;
  const anywhere = anyOf(({ length }) => length >= DISTINCT_LENGTH);
  const betweenLetters = anyOf((name) => name.length < DISTINCT_LENGTH && !GENERIC.test(name));
  const alone = anyOf((name) => name !== '' && GENERIC.test(name));
  return new RegExp(
    `${anywhere}|(?<!\\p{L})(?:${betweenLetters})(?!\\p{L})|(?<![\\p{L}\\p{N}_])(?:${alone})(?![\\p{L}\\p{N}_])`,
    'giu',
  );
}

/** The placeholder keeps the name's case, so that the literal 'EMAIL' comes back as it was. */
function prefixFor(spelling: string): string {
  if (spelling === spelling.toLowerCase()) return 'col';
  return spelling === spelling.toUpperCase() ? 'COL' : 'Col';
}

function spell(name: string, prefix: string): string {
  if (prefix === prefixFor(name)) return name;
  if (prefix === 'COL') return name.toUpperCase();
  if (prefix === 'col') return name.toLowerCase();
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
}

/** Replaces sensitive names in every string of a value. Its keys must be the program's own. */
export function redact<T>(value: T, options: RedactOptions): Redaction<T> {
  const words = new Set(stringsIn(value).flatMap((text) => text.match(COMPOUND_NAME) ?? []));
  const mentioned = [...words].filter(
    (word) => /_|\p{Ll}\p{Lu}/u.test(word) && options.matchesPattern(word),
  );
  const names = [...new Set([...options.names, ...mentioned])];
  const pattern = namesPattern(names);
  const spellings = new Map<string, string>();

  const hidden = mapStrings(value, (text) =>
    text.replace(pattern, (found) => {
      const digest = hash8(`${options.salt}\0${found.toLowerCase()}`);
      if (!spellings.has(digest) || prefixFor(found) === 'Col') spellings.set(digest, found);
      return `${prefixFor(found)}_${digest}`;
    }),
  );
  return {
    value: hidden,
    placeholders: [...spellings.keys()].map((digest) => `col_${digest}`),
    reveal: (reply) =>
      mapStrings(reply, (text) =>
        text.replace(PLACEHOLDER, (placeholder, prefix: string, digest: string) => {
          const name = spellings.get(digest.toLowerCase());
          return name === undefined ? placeholder : spell(name, prefix);
        }),
      ),
  };
}
