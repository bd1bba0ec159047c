import { referenceTo } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { Dialect } from '../../../core/types/warehouse.ts';
import {
  fieldsOf,
  findAll,
  listAt,
  nameAt,
  valueAt,
  walk,
  type SqlNode,
} from '../../../sql/ast.ts';
import type { SqlParser } from '../../../sql/parser.ts';
import { utf16Offsets } from '../../../sql/spans.ts';
import { nest, splice } from '../../../sql/tokens/pieces.ts';
import { nodesNamed } from '../match.ts';

interface Context {
  readonly model: ModelContext;
  readonly parser: SqlParser;
  /** The SQL of the column that the rule is on. */
  readonly column: string | null;
}

/**
 * A contract names tables as production has them. This turns those that the manifest knows into
 * `ref()` and `source()`, so that they are read from this build; the guard refuses the rest.
 */
export function withReferences(written: string, { model, parser, column }: Context): string {
  const { dialect, node } = model;
  const sql = written
    .trim()
    .replace(/;$/, '')
    .replace(/\$?\{(?:object|table|model)\}/g, () => dialect.quote(dialect.fold(node.identifier)))
    .replace(/\$?\{(?:property|column|field)\}/g, (placeholder) => column ?? placeholder);
  const [statement] = parser.parse(sql, dialect) ?? [];
  if (!statement) return sql;

  const ctes = cteNames(statement);
  const offsetOf = utf16Offsets(sql);
  const edits = findAll(statement, 'table').flatMap((table) => {
    const fields = fieldsOf(table);
    const parts = ['catalog', 'schema', 'name'].filter((part) => fields[part] != null);
    const path = parts.flatMap((part) => nameAt(fields, part)?.split('.') ?? []);
    const name = path.at(-1) ?? '';
    if (path.length === 1 && ctes.has(name.toLowerCase())) return [];
    const read = nodeFor(name, path.at(-2) ?? null, model);
    const start = valueAt(fields, parts[0] ?? '', 'span', 'start');
    const end = valueAt(fields, 'name', 'span', 'end');
    if (!read || typeof start !== 'number' || typeof end !== 'number') return [];
    // Columns may be qualified with the table's name, which the relation need not have.
    const wasQuoted = valueAt(fields, 'name', 'quoted') === true;
    const alias = fields.alias == null ? ` as ${wasQuoted ? dialect.quote(name) : name}` : '';
    const text = `{{ ${referenceTo(read, model.project.manifest)} }}${alias}`;
    return [{ start: offsetOf(start), end: offsetOf(end), text }];
  });
  return splice(sql, edits);
}

function cteNames(statement: SqlNode): ReadonlySet<string> {
  const names = new Set<string>();
  walk(statement, (node) => {
    for (const cte of listAt(fieldsOf(node), 'with', 'ctes')) {
      names.add(nameAt(cte, 'alias')?.toLowerCase() ?? '');
    }
  });
  return names;
}

function nodeFor(table: string, schema: string | null, model: ModelContext): DbtNode | undefined {
  const candidates = nodesNamed(model.project.manifest, table, schema);
  const self = candidates.find(({ uniqueId }) => uniqueId === model.node.uniqueId);
  return self ?? (candidates.length === 1 ? candidates[0] : undefined);
}

const COUNTS_ROWS = /^\s*select\s+count\s*\(\s*[*1]\s*\)\s*(?:as\s+\w+\s+)?from\b/i;

/** Whether a query can give nothing but a number of rows. A UNION could add any value. */
export function isRowCount(sql: string, dialect: Dialect, parser: SqlParser): boolean {
  const tokens = COUNTS_ROWS.test(sql) ? parser.tokenize(sql, dialect) : null;
  return tokens !== null && !nest(tokens, sql).some(({ word }) => word === 'UNION');
}
