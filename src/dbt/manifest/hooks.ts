import { withoutComments } from '../../core/jinja-text.ts';
import { indexBy, onceEach } from '../../core/lazy.ts';
import type { HookWrite } from '../../core/types/build.ts';
import { own, recordOf, stringsOf } from '../../core/values.ts';
import type { Macros } from './macros.ts';
import { typeOfId, type RawManifest } from './raw.ts';

const TABLE = String.raw`((?:\{\{[^]*?\}\}|["'\x60]\s*~\s*[\w.]+|[\w$."\x60-])+)`;
const BRANCHES = /\{%-?\s*if\b(?!\s+execute\s*-?%)/;
const WRITES: Readonly<Record<HookWrite['kind'], RegExp>> = {
  insert: statement(
    String.raw`insert\s+(?:or\s+\w+\s+)?(?:into|overwrite(?:\s+(?:into|table))?)|merge\s+into|merge|create\s+or\s+replace\s+table`,
  ),
  update: statement(String.raw`update|alter\s+table(?=[^;]*\b(?:add|drop|rename)\s+column\b)`),
  delete: statement(String.raw`delete\s+from|delete|truncate\s+table|truncate`),
};

function statement(opening: string): RegExp {
  return new RegExp(String.raw`\b(?:${opening})\s+${TABLE}`, 'gi');
}

interface Statement extends Omit<HookWrite, 'when'> {
  /** The name of the model or table that it writes; null for the hook's own node. */
  readonly table: string | null;
}

/** What a piece of Jinja or SQL names: `this`, the model in a `ref()`, or a table's own name. */
function tableNamedBy(text: string): string | null {
  const isThis = /\bthis\b(?!\.(?:schema|database|name|identifier|table))|this\.schema[^]*this\./;
  // `{{ this }}_archive` and `archive.{{ this.name }}` are other tables.
  if (isThis.test(text) && !/\}\}\w|\w\{\{/.test(text)) return null;
  const referred = /\bref\s*\((?:\s*['"]\w+['"]\s*,)?\s*['"](\w+)['"]/.exec(text)?.[1];
  return (referred ?? text.replace(/["`]/g, '').split('.').at(-1) ?? '').toLowerCase();
}

function statementsIn(sql: string): (Omit<Statement, 'table'> & { written: string })[] {
  const code = withoutComments(sql).replace(/--.*/g, '');
  return (['insert', 'update', 'delete'] as const).flatMap((kind) =>
    [...code.matchAll(WRITES[kind])].map(({ 1: written = '', index }) => ({
      kind,
      written,
      isConditional: BRANCHES.test(code.slice(0, index)),
      sql: code.slice(index),
    })),
  );
}

function statementsOf(hook: string, macros: Macros): Statement[] {
  const direct = statementsIn(hook).map((each) => ({ ...each, table: tableNamedBy(each.written) }));
  // A macro that writes to one of its parameters writes to what the hook hands it.
  const handed = hook.match(/(?<=[(,=]\s*)(?:this\b|ref\s*\([^)]*\))/g)?.map(tableNamedBy) ?? [];
  const inMacros = macros.calledIn(hook).flatMap(({ sql }) => {
    const parameters: readonly string[] = /\(([^)]*)\)/.exec(sql)?.[1]?.match(/\w+/g) ?? [];
    return statementsIn(sql).flatMap((each) => {
      const variable = /(\w+)(?:\.render\(\))?[\s}-]*$/.exec(each.written)?.[1] ?? '';
      const tables = parameters.includes(variable) ? handed : [tableNamedBy(each.written)];
      const isConditional = each.isConditional || /\bif\b/.test(hook);
      return tables.map((table) => ({
        ...each,
        isConditional,
        sql: `${each.sql}\n${hook}`,
        table,
      }));
    });
  });
  return [...direct, ...inMacros];
}

function hooksOf(entry: unknown, key: 'pre-hook' | 'post-hook'): string[] {
  const listed = [recordOf(recordOf(entry).config)[key]].flat();
  return listed.flatMap((hook) => stringsOf(recordOf(hook).sql ?? hook));
}

/** Finds the hooks that write to a node: its own, other nodes', and the project's `on-run-end`. */
export function hookWriteFinder(
  raw: RawManifest,
  macros: Macros,
): (uniqueId: string) => HookWrite[] {
  const statements = onceEach((hook) => statementsOf(hook, macros));
  const everyHook = ([id, entry]: [string, unknown]): string[] =>
    typeOfId(id) === 'operation'
      ? stringsOf(recordOf(entry).raw_code)
      : [...hooksOf(entry, 'pre-hook'), ...hooksOf(entry, 'post-hook')];
  const writing = indexBy(
    () => [...new Set(Object.entries(raw.nodes).flatMap(everyHook))].flatMap(statements),
    ({ table }) => (table === null ? [] : [table]),
  );

  return (uniqueId) => {
    const entry = recordOf(own(raw.nodes, uniqueId));
    const ownIn = (key: 'pre-hook' | 'post-hook'): Statement[] =>
      hooksOf(entry, key)
        .flatMap(statements)
        .filter(({ table }) => table === null);
    const names = new Set(stringsOf([entry.name, entry.alias]).map((name) => name.toLowerCase()));
    const at = (when: HookWrite['when'], found: readonly Statement[]): HookWrite[] =>
      found.map(({ kind, isConditional, sql }) => ({ when, kind, isConditional, sql }));
    return [
      ...at('before', ownIn('pre-hook')),
      ...at('after', [...ownIn('post-hook'), ...[...names].flatMap(writing)]),
    ];
  };
}
