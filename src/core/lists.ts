/** The items in order, `size` to a list. The last list may be shorter. */
export function inChunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

/** The items in order, in so many lists of about the same length. */
export function evenParts<T>(items: readonly T[], parts: number): T[][] {
  const boundary = (part: number): number => Math.floor((part * items.length) / parts);
  return Array.from({ length: parts }, (_, at) => items.slice(boundary(at), boundary(at + 1)));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
