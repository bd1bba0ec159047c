import { SignalForgeError } from '../../core/errors.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { listOf, recordOf, stringsOf } from '../../core/values.ts';
import { code, sameName } from '../../core/words.ts';
import type { Rule, TableContract } from './rules/rule.ts';

/** A catalog's tags are a contract with no rules: they reach derived columns in the same way. */
export function catalogMarks(
  node: DbtNode,
  sensitive: readonly string[],
  name = '',
): TableContract {
  const lookups = [{ nodeId: node.uniqueId }];
  return {
    file: name,
    table: node.identifier,
    schema: null,
    lookups,
    owner: null,
    rules: [],
    sensitive,
  };
}

/** An export may hold other tables, none at all, or the columns with no table around them. */
function withOneTable(value: unknown, { identifier }: DbtNode): unknown {
  const items = listOf(recordOf(value).schema).map(recordOf);
  const tables = items.filter(
    ({ properties, logicalType }) => listOf(properties).length > 0 || logicalType === 'object',
  );
  const table =
    tables.find(({ name, physicalName }) =>
      stringsOf([name, physicalName]).some((each) => sameName(each, identifier)),
    ) ??
    tables[0] ??
    (items.some(({ logicalType }) => logicalType != null) ? undefined : items[0]);
  return { ...recordOf(value), schema: [table ?? { name: identifier, properties: items }] };
}

/**
 * A catalog's ODCS export for one model. `name` stands where a file's path would. A pull request
 * cannot mend the catalog, so an export that cannot be read is listed as unchecked, and no error.
 */
export async function catalogContract(
  node: DbtNode,
  { name, text, otherRules }: { name: string; text: string; otherRules: readonly string[] },
): Promise<TableContract> {
  const [{ NO_FILES, parseDocument }, { odcsContracts }, { sourceOf }] = await Promise.all([
    import('./formats/documents.ts'),
    import('./formats/odcs.ts'),
    import('./formats/source.ts'),
  ]);
  const listed = (what: string, why: string): Rule => ({
    file: name,
    line: null,
    column: null,
    assertion: { kind: 'unsupported', what, why },
  });
  const empty = catalogMarks(node, [], name);
  try {
    const document = parseDocument(name, text);
    const source = sourceOf({ ...document, value: withOneTable(document.value, node) });
    const [{ rules, owner, sensitive } = empty] = odcsContracts(source, NO_FILES);
    const others = otherRules.map((rule) =>
      listed(code(rule), 'Only the catalog itself can run it.'),
    );
    return {
      ...empty,
      owner,
      sensitive,
      rules: [...rules.map((rule) => ({ ...rule, line: null })), ...others],
    };
  } catch (error) {
    if (!(error instanceof SignalForgeError)) throw error;
    const why = error.violations[0] ?? error.message;
    return { ...empty, rules: [listed('the whole contract', why)] };
  }
}
