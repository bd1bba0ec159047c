import type { JoinRows, Rows, Value } from '../../core/types/query.ts';
import type { JoinShape } from '../../core/types/shape.ts';
import { withoutEphemeralPrefix } from '../ephemeral.ts';
import type { JoinSite } from '../resolve/scope.ts';
import { drivingTable } from '../rows.ts';
import { passthroughOf, required } from '../values.ts';
import { repeatedKeysSql, type SqlText } from './repeated-keys.ts';

const KINDS: Readonly<Record<JoinRows['type'], JoinShape['kind']>> = {
  inner: 'inner',
  left: 'left',
  right: 'right',
  full: 'full',
  cross: 'cross',
  filter: 'inner',
  nearest: 'inner',
};

export function joinShape(site: JoinSite, text: SqlText): JoinShape {
  const { rows } = site;
  const keys = rows.pairs.map((pair) => pair.right);
  const keyNames = keys.flatMap((key) => nameIn(site, key) ?? []);
  const canRepeat =
    rows.type !== 'filter' && rows.type !== 'nearest' && !isGroupedBy(rows.right, keys);
  return {
    kind: KINDS[rows.type],
    name: withoutEphemeralPrefix(site.name),
    nodeId: drivingTable(rows.right)?.nodeId ?? null,
    keys: rows.pairs.map((pair) => ({
      left: passthroughOf(pair.left),
      right: passthroughOf(pair.right),
    })),
    keyNames,
    repeatedKeysSql: canRepeat ? repeatedKeysSql(site, text) : null,
  };
}

function nameIn(site: JoinSite, value: Value): string | null {
  const field = site.relation.fields.find((candidate) => candidate.value === value);
  const inner = required(value);
  return field?.name ?? (inner.kind === 'column' ? inner.name : null);
}

function isGroupedBy(rows: Rows, keys: readonly Value[]): boolean {
  if (rows.kind === 'filter' || rows.kind === 'subset') return isGroupedBy(rows.input, keys);
  return (
    rows.kind === 'single' ||
    (rows.kind === 'group' && rows.keys.every((key) => keys.includes(key)))
  );
}
