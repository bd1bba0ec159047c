export function once<T>(compute: () => T): () => T {
  let result: { readonly value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function onceEach<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Groups items under each of their keys, on the first look-up. */
export function indexBy<T>(
  items: () => Iterable<T>,
  keysOf: (item: T) => readonly string[],
): (key: string) => readonly T[] {
  const index = once(() => {
    const groups = new Map<string, T[]>();
    for (const item of items()) {
      for (const key of keysOf(item)) {
        const group = groups.get(key);
        if (group) group.push(item);
        else groups.set(key, [item]);
      }
    }
    return groups;
  });
  return (key) => index().get(key) ?? [];
}
