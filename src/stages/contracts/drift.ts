import { findColumn } from '../../checks/index.ts';
import type { Measurements } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DeclaredColumn } from '../../core/types/project.ts';
import type { Drift } from '../../core/types/report.ts';
import type { Column } from '../../core/types/warehouse.ts';
import { code, count, sameName, unquoted } from '../../core/words.ts';
import { typesAgree } from './column-types.ts';
import { brokenConstraints } from './constraints.ts';
import { likelyRenames } from './renames.ts';

/** Where the YAML and the model disagree, the most serious first. */
export function findDrift(model: ModelContext, measurements: Measurements): Drift[] {
  // Only the warehouse knows what this commit builds; a catalog may be from another.
  if (model.columnsFrom !== 'warehouse') return [];
  if (model.node.declaredColumns.length === 0) return brokenConstraints(model, measurements);
  const pairs = model.node.declaredColumns.map((declared) => ({
    declared,
    built: findColumn(model.columns, declared.name),
  }));
  const missing = pairs
    .filter(({ declared, built }) => !built && shouldBeListed(declared, model.columns))
    .map(({ declared }) => declared);
  const declaredRoots = new Set([
    ...pairs.flatMap(({ built }) => built?.name ?? []),
    ...pairs.map(({ declared }) => rootOf(declared.name)),
  ]);
  const undeclared = model.columns.filter(
    ({ name, nested }) => !nested && !declaredRoots.has(name),
  );

  return [
    ...missingColumns(model, missing, undeclared),
    ...pairs.flatMap(({ declared, built }) => (built ? otherType(model, declared, built) : [])),
    ...brokenConstraints(model, measurements),
    ...model.node.declaredColumns.flatMap(ignoredTests),
    ...undeclared.map(({ name }): Drift => ({
      severity: 'info',
      column: name,
      what: `The model builds ${code(name)}, which the YAML does not list.`,
    })),
  ];
}

const rootOf = (name: string): string => name.split(/[.:[]/)[0] ?? name;

/** People also list expressions to test, pseudo-columns, and paths into arrays and JSON. */
function shouldBeListed({ name, quote }: DeclaredColumn, columns: readonly Column[]): boolean {
  if (quote || unquoted(name) !== name) return true;
  if (/[(|+*/,]|::|->| - /.test(name) || /^_partition(time|date)$/i.test(name)) return false;
  const root = findColumn(columns, rootOf(name));
  if (!root) return true;
  const parent = findColumn(columns, name.slice(0, name.lastIndexOf('.')));
  return columns.some((other) => parent && other.name.startsWith(`${parent.name}.`));
}

function missingColumns(
  model: ModelContext,
  missing: readonly DeclaredColumn[],
  undeclared: readonly Column[],
): Drift[] {
  const renames = likelyRenames(
    missing.map(({ name }) => name),
    undeclared.map(({ name }) => name),
    (from, to) => {
      const declaredType = missing.find(({ name }) => name === from)?.dataType ?? '';
      const builtType = findColumn(undeclared, to)?.type ?? '';
      return typesAgree(declaredType, builtType, model.dialect) !== false;
    },
  );
  return missing.map(({ name }) => {
    const renamed = renames.get(name);
    const tests = model.existingTests.filter(({ column }) =>
      sameName(unquoted(column ?? ''), unquoted(name)),
    ).length;
    const sentences = [
      `The YAML lists ${code(name)}, which the model does not build.`,
      renamed && `It builds ${code(renamed)}, which is not listed: probably a rename.`,
      tests > 0 && `${count(tests, 'test')} on ${code(name)} cannot run.`,
    ];
    return { severity: 'critical', column: name, what: sentences.filter(Boolean).join(' ') };
  });
}

function ignoredTests({ name, misspeltTestsKey: key }: DeclaredColumn): Drift[] {
  if (key === null) return [];
  const what = `The tests of ${code(name)} are under ${code(`${key}:`)}, which dbt ignores, so they never run. Move them to ${code('data_tests:')} or ${code('tests:')}.`;
  return [{ severity: 'warning', column: name, what }];
}

function otherType(model: ModelContext, declared: DeclaredColumn, built: Column): Drift[] {
  const { name, dataType } = declared;
  if (dataType === null || typesAgree(dataType, built.type, model.dialect) !== false) return [];
  const what = `The YAML gives ${code(name)} the type ${code(dataType)}, and the model builds it as ${code(built.type)}.`;
  return [{ severity: 'critical', column: name, what }];
}
