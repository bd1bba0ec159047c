import type { ModelContext } from '../../../core/types/model.ts';
import type { Draft, DraftedTest } from '../../../core/types/tests.ts';
import { EMPTY_DRAFT } from '../merge.ts';
import { draftCategories } from './categories.ts';
import { draftDescriptions } from './descriptions.ts';
import { draftForeignKeys } from './foreign-keys.ts';
import { draftFormulas } from './formulas.ts';
import { draftGaps } from './gaps.ts';
import { createGrains } from './grain/index.ts';
import { draftInvariants } from './invariants.ts';
import { draftKeys } from './keys.ts';
import { isScratch } from './names.ts';
import { draftNotNull } from './not-null.ts';
import { draftReconciliations } from './reconcile/index.ts';
import { draftSequences } from './sequences.ts';
import { onColumns, studyModel, type StudiedModel } from './studied-model.ts';

const RULES: readonly ((studied: StudiedModel) => readonly DraftedTest[])[] = [
  draftKeys,
  draftForeignKeys,
  draftCategories,
  draftNotNull,
  draftReconciliations,
  draftInvariants,
  draftSequences,
  draftGaps,
  draftFormulas,
];

/** Its rows are its parent's, as yet uncleaned, and its columns would only repeat the parent's docs. */
function isScratchCopy({ model: { node }, query }: StudiedModel): boolean {
  return isScratch(node.name) && node.declaredColumns.length === 0 && query?.rows.kind === 'table';
}

/** Drafts from the model's SQL, names and ancestors alone, whatever tests it already has. */
export function draftByRules(model: ModelContext): Draft {
  const studied = studyModel(model);
  if (isScratchCopy(studied)) return EMPTY_DRAFT;
  const tests = RULES.flatMap((rule) => rule(studied));
  return { tests, docs: draftDescriptions(studied), rejected: [] };
}

/** The key that the model is meant to have; null where that cannot be told. */
export function grainOf(model: ModelContext): readonly string[] | null {
  const grain = onColumns(createGrains(model).of(model.node), model.columns);
  return grain && !grain.doubted ? grain.columns : null;
}
