import type { ModelContext } from '../../../../core/types/model.ts';
import type { DbtNode } from '../../../../core/types/project.ts';
import type { Column, Dialect } from '../../../../core/types/warehouse.ts';
import { code } from '../../../../core/words.ts';
import { inputColumn, type CountedInput } from '../../../../rerun/input-statistics.ts';
import type { Outline, Place } from '../../../../sql/tokens/outline.ts';
import type { Edit, Piece } from '../../../../sql/tokens/pieces.ts';

export interface InputChange {
  readonly input: CountedInput;
  /** The one column that it gives other values, if any. */
  readonly column?: string;
  /** It takes rows away, and leaves the rest as they are. */
  readonly onlyRemoves?: boolean;
  /** Wraps the parent's rows in a subquery that gives the faulty ones, each from one row alone. */
  readonly apply: (from: string) => string;
}

/** One thing that could go wrong: with the SQL, with a parent's rows, or with both. */
export interface Mutation {
  /** A clause that follows "if". */
  readonly condition: string;
  readonly edits?: readonly Edit[];
  readonly change?: InputChange;
  /** Tells it apart from another with the same words. */
  readonly place?: Place;
  /** It seldom changes the output, or does only what it is told, so it is drawn after all others. */
  readonly isLastResort?: boolean;
  /** It shows what a test sees, but nobody would make this very mistake. */
  readonly isFarFetched?: boolean;
}

export interface Fault extends Mutation {
  readonly id: string;
  readonly kind: string;
}

export interface SqlFaultKind {
  readonly kind: string;
  /** How many are drawn for each one of another kind. */
  readonly perRound?: number;
  /** `inputs` start with the driving parent. */
  find(outline: Outline, inputs: readonly CountedInput[], model: ModelContext): Mutation[];
}

export interface InputFaultKind {
  readonly kind: string;
  find(input: CountedInput, dialect: Dialect): Mutation[];
}

export function nodeName({ name, sourceName }: DbtNode): string {
  return code(sourceName === null ? name : `${sourceName}.${name}`);
}

/** " in `amount`": the column that a place is part of, or else its CTE. */
export function within({ column, cte }: Place): string {
  const name = column ?? cte;
  return name === null ? '' : ` in ${code(name)}`;
}

/** Most projects read one source, and there its label tells no rows apart. */
export function namesSource(pieces: readonly Piece[]): boolean {
  return pieces.some(({ name }) => /source_relation$/i.test(name ?? ''));
}

/** Gives one column another value in some of the parent's rows. */
export function overwrite(
  input: CountedInput,
  target: Column,
  value: string,
  rows: string = input.someRows,
): InputChange {
  const columns = input.table.columns
    .filter(({ nested }) => !nested)
    .map((column) =>
      column === target
        ? `case when ${rows} then ${value} else ${inputColumn(column)} end as ${column.sql}`
        : inputColumn(column),
    );
  return {
    input,
    column: target.name,
    apply: (from) => `(select ${columns.join(', ')} from ${from} sf_input)`,
  };
}
