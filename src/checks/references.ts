import { escapeRegExp } from '../core/patterns.ts';
import type { Sources } from '../core/types/checks.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';

const REFERENCE = /\{\{-?\s*(?:this|(ref|source)\s*\(([^()]*)\))\s*-?\}\}/g;
const ARGUMENT = /(?:(\w+)\s*=\s*)?(?:'([^']*)'|"([^"]*)"|([\w.]+))/g;

/** The `ref()` or `source()` call that reaches a node from the project's own files. */
export function referenceTo(node: DbtNode, manifest: Manifest): string {
  if (node.sourceName !== null) return `source('${node.sourceName}', '${node.name}')`;
  const version = node.version === null ? undefined : node.version;
  const reachedByName = manifest.ref(node.name, { version })?.uniqueId === node.uniqueId;
  const names = reachedByName ? [node.name] : [node.packageName, node.name];
  const pin =
    version === undefined ? [] : [`v=${/^\d+$/.test(version) ? version : `'${version}'`}`];
  return `ref(${[...names.map((name) => `'${name}'`), ...pin].join(', ')})`;
}

function resolveCall(call: string, argumentText: string, manifest: Manifest): DbtNode | undefined {
  const names: string[] = [];
  let version: string | undefined;
  for (const [, keyword, single, double, bare] of argumentText.matchAll(ARGUMENT)) {
    const value = single ?? double ?? bare ?? '';
    if (keyword === undefined) names.push(value);
    else version = value;
  }
  const [first = '', second] = names;
  if (call === 'source') return manifest.source(first, second ?? '');
  return second === undefined
    ? manifest.ref(first, { version })
    : manifest.ref(second, { package: first, version });
}

/** Rewrites each `this`, `ref()` and `source()`. One that the manifest lacks stays as it is. */
export function replaceReferences(
  sql: string,
  self: DbtNode,
  manifest: Manifest,
  replace: (node: DbtNode) => string,
): string {
  return sql.replace(REFERENCE, (whole, call: string | undefined, argumentText: string) => {
    const node = call === undefined ? self : resolveCall(call, argumentText, manifest);
    return node ? replace(node) : whole;
  });
}

export function referencedIds(sql: string, self: DbtNode, manifest: Manifest): string[] {
  const ids = new Set<string>();
  replaceReferences(sql, self, manifest, (node) => {
    ids.add(node.uniqueId);
    return '';
  });
  return [...ids].filter((id) => id !== self.uniqueId);
}

/**
 * Builds SQL that someone else wrote, in which a table may have an alias or none. A source that
 * is a subquery becomes a CTE, since only a name fits both.
 */
export function withNamedSources(
  sources: Sources,
  selfId: string,
  build: (nameOf: (uniqueId: string) => string) => string,
): string {
  const ctes = new Map<string, string>();
  const sql = build((uniqueId) => {
    const from = uniqueId === selfId ? sources.self : sources.node(uniqueId);
    if (!from.startsWith('(')) return from;
    const name = ctes.get(from) ?? `sf_source_${ctes.size}`;
    ctes.set(from, name);
    return name;
  }).replace(/;\s*$/, '');
  if (ctes.size === 0) return sql;
  const definitions = [...ctes].map(([from, name]) => `${name} as ${from}`);
  return `with ${definitions.join(',\n')}\nselect * from (\n${sql}\n) sf_test`;
}

export function filtered(from: string, where: string | null | undefined): string {
  return where ? `(select * from ${from} sf_unfiltered where ${where}\n)` : from;
}

/** Matches these relations as whole names: unquoted, `db.s.orders` is the start of `db.s.orders_base`. */
export function relationPattern(relations: readonly string[]): RegExp {
  const escaped = relations.map(escapeRegExp);
  return new RegExp(`(?<![\\w$])(?:${escaped.join('|')})(?![\\w$.])`, 'g');
}
