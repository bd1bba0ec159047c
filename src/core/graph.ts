/** The starts and all that they lead to, nearest first. */
export function reachableFrom<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): T[] {
  const reached = new Set(starts);
  // A set's loop also visits what is added during it.
  for (const item of reached) for (const each of next(item)) reached.add(each);
  return [...reached];
}
