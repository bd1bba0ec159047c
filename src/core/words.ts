/** Fixed locale: the same inputs must give the same review on every runner. */
export function formatNumber(value: number): string {
  // Intl is slow to start, and a count has no need of it.
  if (Number.isSafeInteger(value)) return `${value}`.replace(/\B(?=(\d{3})+$)/g, ',');
  return value.toLocaleString('en-US');
}

export function count(value: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(value)} ${value === 1 ? singular : plural}`;
}

export function joinWords(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** Marks a name inside a sentence. Renderers show it as code and escape everything else. */
export function code(name: string): string {
  return `\`${name.replaceAll('`', "'")}\``;
}

/** The first few names as code, and how many more there are. One more is named instead. */
export function namesOf(names: readonly string[], noun: string, most = 3): string {
  const shown = names.length > most + 1 ? names.slice(0, most) : names;
  const rest = names.length - shown.length;
  return joinWords([...shown.map(code), ...(rest > 0 ? [count(rest, `more ${noun}`)] : [])]);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(clause: string): string {
  return `${capitalised(clause)}.`;
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** A name without the quotes that YAML or SQL may hold it in. */
export function unquoted(name: string): string {
  return name.replace(/^(["`])(.*)\1$/, '$2');
}

/** The text on one line, with no control characters. */
export function singleLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** A list of words, written with spaces and line breaks between them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power]}`;
}
