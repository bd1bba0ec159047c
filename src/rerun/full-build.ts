import type { ModelContext, Table } from '../core/types/model.ts';
import type { SqlParser } from '../sql/parser.ts';
import { outline, type Outline } from '../sql/tokens/outline.ts';
import { nest, splice } from '../sql/tokens/pieces.ts';
import {
  referencesToParent,
  referencesToRelation,
  type Reference,
} from '../sql/tokens/references.ts';
import { leftToChance } from './chance.ts';
import { selfFilterEdits, withoutIncrementalBlocks } from './incremental.ts';
import { collectionsIn } from './steady.ts';

/** A direct parent, as the model's SQL reads it. */
export interface Input {
  readonly table: Table;
  readonly references: readonly Reference[];
  /** What the model's SQL calls it; for an ephemeral parent, that is a CTE. */
  readonly written: string;
  /** The same rows, for SQL outside the model. */
  readonly from: string;
}

/** The model's SQL as a full build runs it, ready to be spliced. */
export interface FullBuild {
  readonly model: ModelContext;
  readonly outline: Outline;
  /** The driving parent first. */
  readonly inputs: readonly Input[];
  /** False where the parser cannot read the SQL, which then gets input faults only. */
  readonly parsed: boolean;
}

/** Why the probe cannot run, as a clause about the model. */
export interface Obstacle {
  readonly obstacle: string;
}

const STORED = ['table', 'incremental', 'seed', 'snapshot'];

/** Whether reading the parent reads rows, and runs no SQL of its own. */
export function isStored({ table, from }: Input): boolean {
  return STORED.includes(table.node.materialized) && !from.startsWith('(');
}

function read(sql: string, model: ModelContext, parser: SqlParser): Outline | null {
  const tokens = parser.tokenize(sql, model.dialect);
  if (!tokens) return null;
  const pieces = nest(tokens, sql).filter(({ word }) => word !== ';');
  return outline(sql.slice(0, pieces.at(-1)?.end), pieces);
}

function withoutIncrementalParts(
  compiled: string,
  model: ModelContext,
  parser: SqlParser,
): Outline | null {
  if (model.node.materialized !== 'incremental') return read(compiled, model, parser);
  const found = read(withoutIncrementalBlocks(compiled, model.node), model, parser);
  return found && read(splice(found.sql, selfFilterEdits(found, model.node)), model, parser);
}

/** A fault that only changes the order in which rows arrive must not seem to change the output. */
function withSortedAggregates(
  found: Outline,
  model: ModelContext,
  parser: SqlParser,
): Outline | null {
  const edits = collectionsIn(found, model.dialect).flatMap(({ isOrdered, sorted }) =>
    isOrdered ? [] : sorted,
  );
  return edits.length > 0 ? read(splice(found.sql, edits), model, parser) : found;
}

function inputsOf(found: Outline, model: ModelContext): Input[] {
  const drives = ({ node }: Table): number =>
    Number(node.uniqueId === model.shape?.drivingParentId);
  return model.parents
    .toSorted((a, b) => drives(b) - drives(a) || (a.node.uniqueId < b.node.uniqueId ? -1 : 1))
    .flatMap((table) => {
      const references = referencesToParent(found, table, model.parents);
      const first = references.find(({ role }) => role !== 'qualifier');
      if (!first) return [];
      const written = found.sql.slice(first.start, first.end);
      const from = table.node.materialized === 'ephemeral' ? table.from : written;
      return from === null ? [] : [{ table, references, written, from }];
    });
}

export function readFullBuild(model: ModelContext, parser: SqlParser): FullBuild | Obstacle {
  const { language, compiledCode, relationName } = model.node;
  if (language === 'python') return { obstacle: 'it is a Python model' };
  if (!compiledCode) return { obstacle: 'the manifest has no compiled SQL for it' };
  const whole = withoutIncrementalParts(compiledCode, model, parser);
  const found = whole && withSortedAggregates(whole, model, parser);
  if (!found) return { obstacle: 'its SQL could not be read' };
  if (relationName && referencesToRelation(found, relationName).length > 0) {
    return { obstacle: 'its SQL reads its own table' };
  }
  const chance = leftToChance(found);
  if (chance) return { obstacle: `${chance}, so its output can differ with no fault` };
  const parsed = parser.parse(found.sql, model.dialect) !== null;
  return { model, outline: found, inputs: inputsOf(found, model), parsed };
}
