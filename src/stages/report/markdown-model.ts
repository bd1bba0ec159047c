import type { Entry, ModelReport } from '../../core/types/report.ts';
import { code, count } from '../../core/words.ts';
import { block, bullets, fold, table, type Block } from './blocks.ts';
import { fence, markdownText } from './escape.ts';
import {
  blindSpotsWorthShowing,
  coverageSentence,
  gradeText,
  isDropped,
  isTest,
  testedOnSentence,
} from './summary.ts';

const TOP_BLIND_SPOTS = 3;
/** Longer lists of descriptions and diffs start folded. */
const MAX_OPEN_DESCRIPTIONS = 3;
const MAX_OPEN_DIFF_LINES = 25;

function evidence(entry: Entry): string {
  return [entry.why, gradeText(entry)].filter(Boolean).join(' ');
}

function entryTable(heading: string, entries: readonly Entry[]): string {
  return table(
    [heading, 'Evidence'],
    entries.map((entry) => [entry.label, evidence(entry)]),
  );
}

function descriptionsText(entries: readonly Entry[]): string | null {
  if (entries.length === 0) return null;
  const rows = table(
    ['Description of', 'Source'],
    entries.map((entry) => [entry.label, evidence(entry)]),
  );
  if (entries.length <= MAX_OPEN_DESCRIPTIONS) return rows;
  const flagged = entries.filter((entry) => entry.tier === 'flagged').length;
  const passed = entries.filter((entry) => entry.passed === true).length;
  const graded =
    flagged > 0 ? `, ${flagged} flagged; ${passed} of ${passed + flagged} passed grading` : '';
  return fold(count(entries.length, 'description') + graded, rows);
}

function diffText(diff: string, maxChars: number, alone: boolean): string | null {
  if (diff === '') return null;
  if (diff.length > maxChars)
    return `The diff is too long to show; it is in ${code('.signalforge/changes.patch')}.`;
  const fenced = fence(diff, 'diff');
  const lines = diff.split('\n');
  const changed = lines.filter((line) => /^(\+(?!\+\+ )|-(?!-- ))/.test(line)).length;
  return !alone || lines.length > MAX_OPEN_DIFF_LINES
    ? fold(`Diff, ${count(changed, 'line')}`, fenced)
    : fenced;
}

function blindSpotsText(model: ModelReport, alone: boolean): string | null {
  const spots = blindSpotsWorthShowing(model);
  if (spots.length === 0) return null;
  if (!alone) return fold(count(spots.length, 'blind spot'), bullets(spots));
  const top =
    spots.length > TOP_BLIND_SPOTS ? ` (the worst ${TOP_BLIND_SPOTS} of ${spots.length})` : '';
  return `**Blind spots**${top}\n\n${bullets(spots.slice(0, TOP_BLIND_SPOTS))}`;
}

function foldedTable(
  summary: string,
  header: readonly string[],
  rows: readonly string[][],
): string | null {
  return rows.length === 0 ? null : fold(summary, table(header, rows));
}

function leftOutBlocks(model: ModelReport): Block[] {
  const unchecked = model.contract_rules.filter((rule) => rule.status === 'unchecked');
  const skipped = model.skipped_tests;
  return [
    ...block(
      'proposal',
      foldedTable(
        `${count(unchecked.length, 'contract rule')} not checked`,
        ['Rule', 'Why'],
        unchecked.map((rule) => [rule.rule, rule.why]),
      ),
    ),
    ...block(
      'detail',
      foldedTable(
        `${count(skipped.length, 'existing test')} not run`,
        ['Test', 'Why'],
        skipped.map((test) => [code(test.name), test.why]),
      ),
    ),
  ];
}

/** A draft that could not be run, and is too unsure to propose untried. */
const isUntried = ({ tier, in_patch }: Entry): boolean => tier === 'kept-uncertain' && !in_patch;

/** Every description's id has one form, so one stands for the rest. */
function idRows(kept: readonly Entry[]): string[][] {
  const [first, second] = kept.filter((entry) => !isTest(entry) && entry.column !== null);
  const listed = kept.filter((entry) => isTest(entry) || entry.column === null);
  const likewise = second ? ', and likewise the others' : '';
  return [
    ...listed.map((entry) => [entry.label, code(entry.artifact_id)]),
    ...(first ? [[`description of ${first.label}${likewise}`, code(first.artifact_id)]] : []),
  ];
}

function proposalBlocks(model: ModelReport, diff: Block[], alone: boolean): Block[] {
  const kept = model.entries.filter((entry) => !isDropped(entry) && !isUntried(entry));
  const untried = model.entries.filter(isUntried);
  const tests = kept.filter(isTest);
  const dropped = model.entries.filter(isDropped);
  const droppedRows = dropped.map((entry) => [entry.label, code(entry.reason ?? ''), entry.why]);
  return [
    ...block('proposal', tests.length > 0 && entryTable('Proposed test', tests)),
    ...block('proposal', descriptionsText(kept.filter((entry) => !isTest(entry)))),
    ...block('detail', blindSpotsText(model, alone)),
    ...diff,
    ...block(
      'dropped',
      untried.length > 0 && fold(`${untried.length} not run`, entryTable('Draft', untried)),
    ),
    ...block(
      'dropped',
      foldedTable(`${dropped.length} dropped`, ['Draft', 'Verdict', 'Why'], droppedRows),
    ),
    ...block(
      'detail',
      foldedTable('Ids, for declining a proposal', ['Proposal', 'Id'], idRows(kept)),
    ),
  ];
}

function auditBlocks(model: ModelReport, diff: Block[]): Block[] {
  const removable = model.entries.filter(isDropped);
  const kept = model.entries.filter((entry) => !isDropped(entry));
  return [
    ...block('proposal', removable.length > 0 && entryTable('Test to remove', removable)),
    ...diff,
    ...block(
      'dropped',
      kept.length > 0 && fold(`${count(kept.length, 'test')} to keep`, entryTable('Test', kept)),
    ),
  ];
}

/** The author of a business rule hears why it has no test, without opening the dropped drafts. */
function declinedRules({ entries }: ModelReport): string[] {
  return entries
    .filter(({ reason, why }) => reason === 'invalid' && /^No test for .* declined/.test(why))
    .map(({ why }) => why);
}

function factsOf(model: ModelReport, alone: boolean): string {
  const held = model.contract_rules.filter((rule) => rule.status === 'holds').length;
  const facts = [
    testedOnSentence(model),
    !alone && coverageSentence([model]),
    model.probe.note,
    held > 0 && `${count(held, 'contract rule holds', 'contract rules hold')}.`,
    ...model.notes,
    ...declinedRules(model),
  ];
  return facts.filter(Boolean).join(' ');
}

/** Nothing to accept, nothing wrong and nothing left unchecked: it needs no section of its own. */
export function isQuiet(model: ModelReport): boolean {
  const needsReading = (entry: Entry): boolean => {
    if (model.drafter === 'none') return isDropped(entry);
    // A business rule that yielded no test is dropped, and its author must hear of it.
    if (isDropped(entry)) return entry.reason === 'invalid' && entry.test_type === 'custom_sql';
    return !isUntried(entry) || model.rows !== 0;
  };
  return (
    !model.entries.some(needsReading) &&
    model.contract_rules.every(({ status }) => status === 'holds') &&
    [model.findings, model.concerns, model.notes, model.skipped_tests].every(
      ({ length }) => length === 0,
    )
  );
}

export function quietModelsBlock(models: readonly ModelReport[]): Block[] {
  const closing = (model: ModelReport): readonly string[] =>
    model.drafter === 'none'
      ? [`${count(model.entries.length, 'test')} to keep.`]
      : blindSpotsWorthShowing(model).slice(0, 1);
  const rows = models.map((model) => [
    code(model.model_name),
    [factsOf(model, false), ...closing(model)].join(' '),
  ]);
  const summary = `${count(models.length, 'model')} with nothing to change`;
  return block('model', foldedTable(summary, ['Model', 'Result'], rows));
}

/** `alone`: the review has no other model, so it gives this one's coverage and has room for detail. */
export function modelBlocks(model: ModelReport, maxDiffChars: number, alone = false): Block[] {
  const diff = block('diff', diffText(model.unified_diff, maxDiffChars, alone));
  return [
    ...block(
      'model',
      `#### ${markdownText(code(model.model_name))}\n\n${markdownText(factsOf(model, alone))}`,
    ),
    ...(model.drafter === 'none' ? auditBlocks(model, diff) : proposalBlocks(model, diff, alone)),
    ...leftOutBlocks(model),
  ];
}
