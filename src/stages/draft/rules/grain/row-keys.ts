import type { Rows, TableRows, Value } from '../../../../core/types/query.ts';
import { code } from '../../../../core/words.ts';
import { isCall } from '../../../../sql/values.ts';
import { groupKey, unionKey } from './groups.ts';
import { readJoin } from './joins.ts';
import { dedupeWindow, varying, type Key, type KeyContext } from './key.ts';

/** Adds `keyOf`: the key that rows are meant to have, once the conditions have been applied. */
export function withKeyReader(given: Omit<KeyContext, 'keyOf'>): KeyContext {
  const context: KeyContext = { ...given, keyOf };
  const ownKeys = new Map<Rows, Key | null>();

  function keyOf(rows: Rows, conditions: readonly Value[]): Key | null {
    const window = conditions.map(dedupeWindow).find((found) => found?.over === rows);
    const key = window
      ? { values: window.partition, reason: 'the SQL keeps one row for each' }
      : stepKey(rows, conditions);
    return key && { ...key, values: varying(key.values, conditions) };
  }

  function stepKey(rows: Rows, conditions: readonly Value[]): Key | null {
    switch (rows.kind) {
      case 'table':
        return currentVersionKey(rows, conditions) ?? context.tableKeys(rows)[0] ?? null;
      case 'filter':
        return keyOf(rows.input, [...conditions, ...rows.conditions]);
      case 'subset':
        return keyOf(rows.input, conditions);
      case 'join':
        return readJoin(rows, conditions, context).key;
      case 'group':
      case 'union':
        if (!ownKeys.has(rows)) {
          ownKeys.set(
            rows,
            rows.kind === 'group' ? groupKey(rows, context) : unionKey(rows, context),
          );
        }
        return ownKeys.get(rows) ?? null;
      case 'single':
        return { values: [], reason: 'it has one row' };
      case 'generated':
        return null;
    }
  }

  /** A snapshot's current rows have the key that it was taken by. */
  function currentVersionKey(table: TableRows, conditions: readonly Value[]): Key | null {
    const node = context.nodeOf(table);
    const validTo = table.columns.get('dbt_valid_to');
    const isCurrent = conditions.some(
      (item) => isCall(item, 'is_null') && item.args[0] === validTo,
    );
    if (node?.resourceType !== 'snapshot' || !isCurrent) return null;
    const values = node.uniqueKey.flatMap((name) => table.columns.get(name.toLowerCase()) ?? []);
    const isWhole = values.length > 0 && values.length === node.uniqueKey.length;
    return isWhole ? { values, reason: `it is the key of the snapshot ${code(node.name)}` } : null;
  }

  return context;
}
