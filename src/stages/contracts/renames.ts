import { distance } from 'fastest-levenshtein';

const LEAST_LIKENESS = 0.6;
/** Past this many pairs the model was rewritten, and guessing would only take time. */
const MOST_PAIRS = 10_000;

/** From 0 to 1, by shared words or by spelling, whichever is higher. */
function likeness(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const [firstWords, secondWords] = [first.split('_'), second.split('_')];
  const shared = firstWords.filter((word) => secondWords.includes(word)).length;
  return Math.max(
    (2 * shared) / (firstWords.length + secondWords.length),
    1 - distance(first, second) / Math.max(first.length, second.length),
  );
}

/**
 * Pairs names that have gone with names that are new: the most alike first, or else the only one
 * with the only one. `mayBe` rules out a pair, such as one whose types differ.
 */
export function likelyRenames(
  gone: readonly string[],
  added: readonly string[],
  mayBe: (from: string, to: string) => boolean,
): ReadonlyMap<string, string> {
  const renames = new Map<string, string>();
  if (gone.length * added.length > MOST_PAIRS) return renames;
  const least = gone.length === 1 && added.length === 1 ? 0 : LEAST_LIKENESS;
  const pairs = gone
    .flatMap((from) => added.map((to) => ({ from, to, score: likeness(from, to) })))
    .filter(({ from, to, score }) => score >= least && mayBe(from, to))
    .sort((a, b) => b.score - a.score);
  for (const { from, to } of pairs) {
    if (!renames.has(from) && ![...renames.values()].includes(to)) renames.set(from, to);
  }
  return renames;
}
