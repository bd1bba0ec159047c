import { stringsIn } from '../../../core/json.ts';
import { offsetsOf } from '../../../core/patterns.ts';
import type { DataStatistics } from '../../../core/types/llm.ts';

const WORD = /[\p{L}\p{N}]+/gu;
const PLACEHOLDER = /col_[0-9a-f]{8}/gi;
const DATE = /^\d{4}-\d\d-\d\d/;
/** Too common in tests and prose to give anything away. */
const COMMONPLACE = /^(.{0,2}|. .|true|false|null|none|10+( 0+)?)$/;
/** Part of a longer value that identifies by itself: a name, or a code. */
const DISTINCTIVE = /^(\p{Lu}.{3,}|(?=.*\p{N}).{5,})$/u;

/** Compares what the LLM wrote with what it was shown. */
export interface Evidence {
  /** Whether the SQL, the docs, a rule or a complete list of categories has this value. */
  supports(value: string): boolean;
  /** Whether it repeats a value that only the sampled rows hold. */
  quotesSample(item: unknown): boolean;
  /** Whether it names a sensitive column's placeholder that was never sent. */
  inventsPlaceholder(item: unknown): boolean;
}

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
/** Case and punctuation do not disguise a value: `jane_doe` quotes "Jane Doe". */
const phraseOf = (text: string): string => wordsOf(text.toLowerCase()).join(' ');
const haystackOf = (texts: readonly string[]): string => ` ${texts.map(phraseOf).join(' | ')} `;

function hasWhole(text: string, value: string): boolean {
  if (value === '') return text.includes("''");
  const touches = /[\p{L}\p{N}_]/u;
  return offsetsOf(value, text).some(
    (at) => !touches.test(text.charAt(at - 1) + text.charAt(at + value.length)),
  );
}

function sampleScreen(sampled: readonly string[], shown: string): (text: string) => boolean {
  const phrasesByFirstWord = new Map<string, string[]>();
  const dates = sampled.flatMap((value) => DATE.exec(value) ?? []);
  for (const phrase of new Set([...sampled, ...dates].map(phraseOf))) {
    if (COMMONPLACE.test(phrase)) continue;
    const [first = ''] = phrase.split(' ', 1);
    const phrases = phrasesByFirstWord.get(first) ?? [];
    phrases.push(phrase);
    phrasesByFirstWord.set(first, phrases);
  }
  const fragments = new Set(sampled.flatMap(wordsOf).filter((word) => DISTINCTIVE.test(word)));
  const isPrivate = (phrase: string): boolean => !shown.includes(` ${phrase} `);

  return (text) => {
    const haystack = haystackOf([text]);
    return wordsOf(text).some((word) => {
      const lower = word.toLowerCase();
      const phrases = phrasesByFirstWord.get(lower) ?? [];
      if (fragments.has(word) && isPrivate(lower)) return true;
      return phrases.some((phrase) => haystack.includes(` ${phrase} `) && isPrivate(phrase));
    });
  };
}

/** `inputs` is everything sent that the pull request may also show. */
export function gatherEvidence(inputs: unknown, statistics: DataStatistics | null): Evidence {
  const texts = stringsIn(inputs);
  const facts = statistics?.columns ?? [];
  const closedSets = facts.flatMap(
    (column) => (column.categories_complete && column.categories) || [],
  );
  const support = [...texts, ...closedSets].join('\n');
  const aggregates = stringsIn(facts.map(({ min, max, categories }) => [min, max, categories]));
  const sampled = [...(statistics?.sample.values() ?? [])].flat().filter((value) => value !== null);
  const quotes = sampleScreen(sampled, haystackOf([...texts, ...aggregates]));
  const escapedInSql = (value: string): string[] =>
    ["'", "''", "\\'"].map((apostrophe) => value.replaceAll("'", apostrophe));

  return {
    supports: (value) => escapedInSql(value).some((spelling) => hasWhole(support, spelling)),
    quotesSample: (item) => sampled.length > 0 && stringsIn(item).some(quotes),
    inventsPlaceholder: (item) =>
      stringsIn(item).some((text) =>
        text.match(PLACEHOLDER)?.some((name) => !support.includes(name)),
      ),
  };
}
