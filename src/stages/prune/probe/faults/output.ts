import { namedLikeAmount } from '../../../../core/amounts.ts';
import type { ModelContext } from '../../../../core/types/model.ts';
import type { Value } from '../../../../core/types/query.ts';
import { NUMERIC_KINDS, type Column, type TypeKind } from '../../../../core/types/warehouse.ts';
import { namedLikeKey } from '../../../../rerun/keys.ts';
import { stepsIn } from '../../../../sql/rows.ts';
import type { Outline } from '../../../../sql/tokens/outline.ts';
import type { Edit } from '../../../../sql/tokens/pieces.ts';
import { isCall, isConstant, partsOf, required } from '../../../../sql/values.ts';
import type { Mutation } from './fault.ts';

export interface OutputColumn {
  readonly column: Column;
  readonly value: Value;
}

/** The model's columns of these kinds that are neither keys nor constants. */
export function outputsOfKind(model: ModelContext, kinds: readonly TypeKind[]): OutputColumn[] {
  const query = model.lineage.queryOf(model.node.uniqueId);
  return model.columns.flatMap((column) => {
    const isWanted = kinds.includes(column.kind) && !column.nested && !namedLikeKey(column.name);
    const value = isWanted ? query?.column(column.name) : null;
    return value && !isConstant(value) ? [{ column, value }] : [];
  });
}

function isCopy(value: Value): boolean {
  const inner = required(value);
  return isCall(inner, 'cast') ? inner.args.every(isCopy) : inner.kind === 'column';
}

/** The numbers that this model could get wrong: those it computes, and amounts that it joins up. */
export function figuresOf(model: ModelContext): OutputColumn[] {
  const query = model.lineage.queryOf(model.node.uniqueId);
  const joins = query !== null && stepsIn(query.rows).some(({ kind }) => kind === 'join');
  const numbers = outputsOfKind(model, NUMERIC_KINDS);
  const adds = ({ value }: OutputColumn): boolean =>
    partsOf([value]).some((part) => part.kind === 'aggregate' && /^(sum|count)$/.test(part.name));
  const rank = (output: OutputColumn): number =>
    adds(output) ? 0 : 2 - Number(namedLikeAmount(output.column.name));
  return numbers
    .filter(({ column, value }) => !isCopy(value) || (joins && namedLikeAmount(column.name)))
    .sort((a, b) => rank(a) - rank(b));
}

export function wrapping({ sql }: Outline, before: string, after: string): Edit[] {
  return [
    { start: 0, end: 0, text: `${before}\n` },
    { start: sql.length, end: sql.length, text: `\n${after}` },
  ];
}

/** Gives one column of the output another value, wherever in the SQL it is made. */
export function rewriting(
  outline: Outline,
  model: ModelContext,
  target: Column,
  rewrite: (column: string) => string,
): Pick<Mutation, 'edits' | 'place'> {
  const columns = model.columns
    .filter(({ nested }) => !nested)
    .map((column) => {
      const read = `sf_model.${column.sql}`;
      return column === target ? `${rewrite(read)} as ${column.sql}` : read;
    });
  return {
    edits: wrapping(outline, `select ${columns.join(', ')} from (`, ') sf_model'),
    place: { cte: null, clause: 'SELECT', column: target.name },
  };
}
