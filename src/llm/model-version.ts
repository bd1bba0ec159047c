import { sqlForPrompt } from '../core/prompt.ts';
import type { ModelContext } from '../core/types/model.ts';
import type { SqlParser } from '../sql/parser.ts';
import { bareSql } from '../sql/tokens/bare.ts';

/**
 * What must stay the same for an earlier reply about a model to hold: its logic, its columns and
 * its parents' logic. Comments, layout, tests and docs are left out, as accepting a patch adds those.
 */
export function modelVersion(model: ModelContext, parser: SqlParser): object {
  return [model, ...model.parents].map((table) => ({
    id: table.node.uniqueId,
    materialized: table.node.materialized,
    sql: bareSql(sqlForPrompt(table.node, model.project.manifest), model.dialect, parser),
    columns: table.columns.map(({ name, type }) => `${name} ${type}`),
  }));
}
