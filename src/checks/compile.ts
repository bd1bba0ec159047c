import type { Redefinition } from '../core/types/build.ts';
import type { Check } from '../core/types/checks.ts';
import type { ModelContext } from '../core/types/model.ts';
import type { ExistingTest } from '../core/types/project.ts';
import type { TestSpec } from '../core/types/tests.ts';
import { code } from '../core/words.ts';
import { relationPattern, replaceReferences, withNamedSources } from './references.ts';
import { columnOf, columnsOf, dbtForm, definitionOf, findColumn } from './specs.ts';
import { countsRows, withThresholds } from './thresholds.ts';

type Model = Pick<ModelContext, 'columns' | 'project' | 'node'>;

function compile(
  id: string,
  spec: TestSpec,
  model: Model,
  column: (name: string) => string,
): Check {
  const plan = definitionOf(spec).plan(spec, { project: model.project, node: model.node, column });
  const read = columnsOf(spec)?.map((name) => findColumn(model.columns, name));
  // A filter or an expression may read any column.
  const known = spec.where ? undefined : read?.filter((found) => found !== undefined);
  const columns = known && known.length === read?.length ? known.map(({ sql }) => sql) : null;
  return { id, plan, where: spec.where ?? null, columns };
}

export function checkOf(id: string, spec: TestSpec, model: Model): Check {
  return compile(id, spec, model, (name) => findColumn(model.columns, name)?.sql ?? name);
}

/** A singular test's SQL, where it has no Jinja but comments, `config()` and references. */
function plainSql(rawCode: string, { project, node }: Model): string | null {
  const sql = rawCode.replace(/\{#.*?#\}|\{\{-?\s*config\s*\([^{}]*\)\s*-?\}\}/gs, '');
  return /\{[{%]/.test(replaceReferences(sql, node, project.manifest, () => '')) ? null : sql;
}

/** Null for a test that we cannot reproduce and that dbt has not compiled. Its id is the test's unique id. */
export function existingCheck(test: ExistingTest, model: Model): Check | null {
  const check = countingCheck(test, model);
  return check && withThresholds(check, test);
}

/** The test just as dbt compiled it. */
export function compiledExistingCheck(test: ExistingTest, model: Model): Check | null {
  const { compiledCode } = test;
  return compiledCode ? withThresholds(compiledCheck(test, compiledCode, model), test) : null;
}

/** What the project's own macro makes of a test on one column. */
function templateCheck(id: string, spec: TestSpec, template: string, model: Model): Check {
  const name = columnOf(spec) ?? '';
  const column = findColumn(model.columns, name)?.sql ?? name;
  const rows = spec.where
    ? `(select * from {{ this }} where ${spec.where}) dbt_subquery`
    : '{{ this }}';
  const sql = template.replace(/\{\{-?\s*(model|column_name)\s*-?\}\}/g, (_, parameter) =>
    parameter === 'model' ? rows : column,
  );
  return checkOf(id, { type: 'custom_sql', slug: spec.type, sql, column: name }, model);
}

/** The project's own macro that would run in place of the generic test that this becomes. */
export function redefinitionFor(spec: TestSpec, { project, node }: Model): Redefinition | null {
  const form = dbtForm(spec, project, node);
  // A singular test has no macro, but still reads its tables through `ref()`.
  const test = form.kind === 'generic' ? form.name : null;
  return project.manifest.redefinitionOf(test, Boolean(spec.where));
}

/** A drafted test, as dbt will run it once it is accepted. */
export function draftedCheck(id: string, spec: TestSpec, model: Model): Check {
  const redefinition = redefinitionFor(spec, model);
  if (!redefinition) return checkOf(id, spec, model);
  const { macro, path, template } = redefinition;
  if (template) return templateCheck(id, spec, template, model);
  const unrunnable = `only dbt can run the project’s own ${code(macro)}, in ${code(path)}`;
  return { ...checkOf(id, spec, model), unrunnable };
}

function countingCheck(test: ExistingTest, model: Model): Check | null {
  const { spec, redefinition, compiledCode } = test;
  if (redefinition) {
    if (compiledCode !== null) return compiledCheck(test, compiledCode, model);
    const { template } = redefinition;
    return spec && template && countsRows(test)
      ? templateCheck(test.uniqueId, spec, template, model)
      : null;
  }
  if (spec && countsRows(test)) {
    // dbt pastes the column's text as written, and so must we to get its count.
    const written = test.args.column_name;
    return compile(test.uniqueId, spec, model, (name) =>
      typeof written === 'string' && name === columnOf(spec)
        ? written
        : (findColumn(model.columns, name)?.sql ?? name),
    );
  }
  // The source names its tables by reference, which also reaches ephemeral and deferred ones.
  const source = test.macro === null ? plainSql(test.rawCode, model) : null;
  if (source !== null && countsRows(test)) {
    return checkOf(
      test.uniqueId,
      { type: 'custom_sql', slug: test.name, sql: source, column: null },
      model,
    );
  }
  return test.compiledCode === null ? null : compiledCheck(test, test.compiledCode, model);
}

function compiledCheck(test: ExistingTest, compiled: string, { project, node }: Model): Check {
  const idByRelation = new Map<string, string>();
  for (const id of test.dependsOn) {
    const relation = project.manifest.node(id)?.relationName;
    if (relation && compiled.includes(relation)) idByRelation.set(relation, id);
  }
  const relations = relationPattern([...idByRelation.keys()]);
  return {
    id: test.uniqueId,
    where: null,
    columns: null,
    plan: {
      shape: 'query',
      calc: test.failCalc,
      nodeIds: [...idByRelation.values()].filter((id) => id !== node.uniqueId),
      sql: (sources) =>
        withNamedSources(sources, node.uniqueId, (nameOf) =>
          compiled.replace(relations, (relation) => {
            const id = idByRelation.get(relation);
            return id === undefined ? relation : nameOf(id);
          }),
        ),
    },
  };
}
