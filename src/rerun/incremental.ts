import { withoutComments } from '../core/jinja-text.ts';
import { escapeRegExp } from '../core/patterns.ts';
import type { DbtNode } from '../core/types/project.ts';
import type { Outline } from '../sql/tokens/outline.ts';
import { conjuncts, replacing, spanOf, type Edit } from '../sql/tokens/pieces.ts';
import { referencesToRelation } from '../sql/tokens/references.ts';

const INCREMENTAL_BLOCK =
  /\{%-?\s*if\s+is_incremental\(\s*\)\s*-?%\}((?:(?!\{%)[^])*)\{%-?\s*endif\s*-?%\}/g;

/** Matches what dbt renders from a block's text. Null where its ends are not plain SQL. */
function renderedPattern(block: string): RegExp | null {
  const literals = withoutComments(block)
    .trim()
    .split(/\{\{[^]*?\}\}/);
  if (literals[0] === '' || literals.at(-1) === '') return null;
  const escaped = literals.map((text) => escapeRegExp(text).replace(/\s+/g, '\\s*'));
  return new RegExp(escaped.join('[^\\n]*?'), 'g');
}

/** Takes out what `{% if is_incremental() %}` added, where it can be found exactly once. */
export function withoutIncrementalBlocks(compiled: string, node: DbtNode): string {
  let sql = compiled;
  for (const [, block = ''] of node.rawCode.matchAll(INCREMENTAL_BLOCK)) {
    const pattern = renderedPattern(block);
    if (pattern && sql.match(pattern)?.length === 1) sql = sql.replace(pattern, '');
  }
  return sql;
}

/** Switches off each WHERE condition that reads the model's own table. */
export function selfFilterEdits(outline: Outline, node: DbtNode): Edit[] {
  const references = node.relationName ? referencesToRelation(outline, node.relationName) : [];
  return outline.blocks
    .flatMap(({ clauses }) => conjuncts(clauses.get('WHERE') ?? []))
    .filter((condition) => {
      const { start, end } = spanOf(condition);
      return references.some((reference) => reference.start >= start && reference.end <= end);
    })
    .map((condition) => replacing(condition, 'true'));
}
