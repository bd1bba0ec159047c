import { listOf } from '../../../core/values.ts';

/** Keys and list positions, from the top of a YAML document down. */
export type Path = readonly (string | number)[];
export type Mapping = Readonly<Record<string, unknown>>;

/** Stands where a list item or a key's value was, so that its neighbours keep their paths. */
export const REMOVED = Symbol('removed');

export function isMapping(value: unknown): value is Mapping {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

export function asMapping(value: unknown): Mapping {
  return isMapping(value) ? value : {};
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, step) => (typeof step === 'number' ? listOf(value)[step] : asMapping(value)[step]),
    root,
  );
}

/** A copy with `value` at `path`. All that is off the path keeps its identity. */
export function withValue(root: unknown, path: Path, value: unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  const child = withValue(valueAt(root, [step]), rest, value);
  if (typeof step === 'string') return withKey(asMapping(root), step, child);
  const list = [...listOf(root)];
  list[step] = child;
  return list;
}

function withKey(mapping: Mapping, key: string, value: unknown): Mapping {
  if (key in mapping) return { ...mapping, [key]: value };
  const entries = Object.entries(mapping);
  entries.splice(positionOf(key, Object.keys(mapping)), 0, [key, value]);
  return Object.fromEntries(entries);
}

/** Where people put a new key: what describes a thing after its name, its long lists last. */
function positionOf(key: string, keys: readonly string[]): number {
  if (key === 'description' || key === 'quote') {
    return keys.findLastIndex((other) => ['name', 'v', 'quote'].includes(other)) + 1;
  }
  const firstLongList = keys.findIndex((other) => other === 'columns' || other === 'versions');
  return firstLongList > 0 ? firstLongList : keys.length;
}

/** The value as it reads once the removals are carried out. */
export function withoutRemoved(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => item !== REMOVED).map(withoutRemoved);
  if (!isMapping(value)) return value;
  const kept = Object.entries(value).filter(([, child]) => child !== REMOVED);
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutRemoved(child)]));
}
