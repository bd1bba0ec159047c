import type { Entry, ModelReport } from '../../../core/types/report.ts';
import { capitalised, code, count, joinWords } from '../../../core/words.ts';
import { isDropped, isTest } from '../counts.ts';
import { fence, markdownText } from '../escape.ts';
import { blindSpotsWorthShowing, coverageSentence, testedOnSentence } from '../sentences.ts';
import { block, folded, type Block, type Importance } from './blocks.ts';
import { bullets, fold, table } from './elements.ts';
import { entryItem, entryList, entryTable } from './entries.ts';

/** What a model may show outside its fold, so that three of them fit one screen. */
const ROOM = { tests: 2, descriptions: 1, blindSpots: 1 };
const ROOM_ALONE = { tests: 6, descriptions: 3, blindSpots: 3 };
/** A longer text is read in the fold. */
const MOST_OPEN_TEXT = 240;

/** One part of a model's fold. `summary` is its share of the one line that stands for it. */
interface Part {
  readonly summary: string;
  readonly importance: Importance;
  readonly text: string;
}

function part(
  items: readonly unknown[],
  summary: string,
  importance: Importance,
  text: () => string,
): Part[] {
  return items.length === 0 ? [] : [{ summary, importance, text: `**${summary}**\n\n${text()}` }];
}

function diffParts({ unified_diff: diff }: ModelReport, maxChars: number): Part[] {
  const tooLong = `The diff is too long to show; it is in ${code('.signalforge/changes.patch')}.`;
  const text = diff.length > maxChars ? tooLong : fence(diff, 'diff');
  return diff === '' ? [] : [{ summary: 'the diff', importance: 'diff', text }];
}

function leftOutParts({ contract_rules: rules, skipped_tests: skipped }: ModelReport): Part[] {
  const unchecked = rules.filter((rule) => rule.status === 'unchecked');
  return [
    ...part(unchecked, `${count(unchecked.length, 'contract rule')} not checked`, 'proposal', () =>
      table(
        ['Rule', 'Why'],
        unchecked.map((rule) => [rule.rule, rule.why]),
      ),
    ),
    ...part(skipped, `${count(skipped.length, 'existing test')} not run`, 'detail', () =>
      table(
        ['Test', 'Why'],
        skipped.map((test) => [code(test.name), test.why]),
      ),
    ),
  ];
}

const wasNotRun = ({ reason }: Entry): boolean => reason === 'kept-without-evidence';

/** What fails or was asked for, then the key, then what says more than that a column is filled. */
function urgency({ reason, test_type: type, tier }: Entry): number {
  if (reason === 'kept' || reason === 'declared' || tier === 'flagged') return 0;
  if (type === 'unique' || type === 'unique_combination') return 1;
  return type === 'not_null' ? 3 : 2;
}

function gradingWords(descriptions: readonly Entry[]): string {
  const flagged = descriptions.filter((entry) => entry.tier === 'flagged').length;
  const passed = descriptions.filter((entry) => entry.passed === true).length;
  return flagged > 0 ? `, ${flagged} flagged; ${passed} of ${passed + flagged} passed grading` : '';
}

interface Section {
  readonly open: Block[];
  readonly parts: Part[];
}

function restOf<T>(
  all: readonly T[],
  open: readonly T[],
  noun: string,
  list: (rest: T[]) => string,
  more = '',
): Part[] {
  const rest = all.filter((each) => !open.includes(each));
  const summary = count(rest.length, rest.length < all.length ? `more ${noun}` : noun) + more;
  return part(rest, summary, 'detail', () => list(rest));
}

function proposalSection(model: ModelReport, alone: boolean): Section {
  const { entries, focus } = model;
  const room = alone ? ROOM_ALONE : ROOM;
  const notRun = entries.filter(wasNotRun);
  const dropped = entries.filter(isDropped);
  const kept = entries.filter((entry) => !isDropped(entry) && !wasNotRun(entry));
  const tests = kept.filter(isTest).sort((a, b) => urgency(a) - urgency(b));
  const descriptions = kept.filter((entry) => !isTest(entry));
  const inFocus = ({ artifact_id: id }: Entry): boolean => focus?.artifact_ids.includes(id) ?? true;
  const wanted = descriptions.filter(inFocus);
  const fit =
    wanted.length <= room.descriptions &&
    wanted.every(({ text = '' }) => text.length <= MOST_OPEN_TEXT);
  const shown = [...tests.filter(inFocus).slice(0, room.tests), ...(fit ? wanted : [])];
  const spots = blindSpotsWorthShowing(model);
  const shownSpots = spots
    .filter((spot) => focus?.blind_spots.includes(spot) ?? true)
    .slice(0, room.blindSpots);
  const items = [
    ...shown.map((entry) => entryItem(entry, true)),
    ...shownSpots.map((spot) => `- **Blind spot:** ${markdownText(spot)}`),
  ];
  return {
    open: block('proposal', items.join('\n')),
    parts: [
      ...restOf(tests, shown, 'test', entryList),
      ...restOf(descriptions, shown, 'description', entryList, gradingWords(descriptions)),
      ...restOf(spots, shownSpots, 'blind spot', bullets),
      ...part(notRun, `${notRun.length} not run`, 'dropped', () => entryList(notRun)),
      ...part(dropped, `${dropped.length} dropped`, 'dropped', () =>
        table(
          ['Draft', 'Verdict', 'Why'],
          dropped.map((entry) => [entry.label, code(entry.reason ?? ''), entry.why]),
        ),
      ),
    ],
  };
}

function auditSection({ entries }: ModelReport): Section {
  const removable = entries.filter(isDropped);
  const kept = entries.filter((entry) => !isDropped(entry));
  return {
    open: block('proposal', removable.length > 0 && entryTable('Test to remove', removable)),
    parts: part(kept, `${count(kept.length, 'test')} to keep`, 'dropped', () =>
      entryTable('Test', kept),
    ),
  };
}

/** The author of a business rule hears why it has no test, without opening the dropped drafts. */
function declinedRules({ entries }: ModelReport): string[] {
  return entries
    .filter(({ reason, why }) => reason === 'invalid' && /^No test for .* declined/.test(why))
    .map(({ why }) => why);
}

/** How the model was tested. It is worth a look only where that went wrong. */
function methodOf(model: ModelReport): string {
  const held = model.contract_rules.filter((rule) => rule.status === 'holds').length;
  const facts = [
    testedOnSentence(model),
    coverageSentence([model]),
    model.probe.note,
    held > 0 && `${count(held, 'contract rule holds', 'contract rules hold')}.`,
  ];
  return facts.filter(Boolean).join(' ');
}

/** Nothing to accept, nothing wrong and nothing left unchecked: it needs no section of its own. */
export function isQuiet(model: ModelReport): boolean {
  const needsReading = (entry: Entry): boolean => {
    if (model.drafter === 'none') return isDropped(entry);
    // A business rule that yielded no test is dropped, and its author must hear of it.
    if (isDropped(entry)) return entry.reason === 'invalid' && entry.test_type === 'custom_sql';
    return !wasNotRun(entry) || entry.in_patch || model.rows !== 0;
  };
  return (
    !model.entries.some(needsReading) &&
    model.contract_rules.every(({ status }) => status === 'holds') &&
    [
      model.findings,
      model.concerns,
      model.notes,
      model.skipped_tests,
      model.focus?.blind_spots ?? [],
    ].every(({ length }) => length === 0)
  );
}

export function quietModelsBlock(models: readonly ModelReport[]): Block[] {
  const closing = (model: ModelReport): readonly string[] =>
    model.drafter === 'none'
      ? [`${count(model.entries.length, 'test')} to keep.`]
      : blindSpotsWorthShowing(model).slice(0, 1);
  const rows = models.map((model) => [
    code(model.model_name),
    [methodOf(model), ...closing(model)].join(' '),
  ]);
  const summary = `${count(models.length, 'model')} with nothing to change`;
  return block('model', rows.length > 0 && fold(summary, table(['Model', 'Result'], rows)));
}

/** Shows what bears on the edit, and folds the rest. A model `alone` in its review shows more. */
export function modelBlocks(model: ModelReport, maxDiffChars: number, alone: boolean): Block[] {
  const section = model.drafter === 'none' ? auditSection(model) : proposalSection(model, alone);
  const parts = [...section.parts, ...leftOutParts(model), ...diffParts(model, maxDiffChars)];
  const isMethodOpen =
    parts.length === 0 || !model.rows || (model.probe.faults === 0 && model.probe.note !== null);
  const facts = [
    ...(isMethodOpen ? [methodOf(model)] : []),
    ...model.notes,
    ...declinedRules(model),
  ];
  const summary = joinWords(parts.map((each) => each.summary));
  return [
    ...block(
      'model',
      [`#### ${markdownText(code(model.model_name))}`, markdownText(facts.join(' '))]
        .filter(Boolean)
        .join('\n\n'),
    ),
    ...section.open,
    ...folded(capitalised(summary), [
      ...block('detail', !isMethodOpen && markdownText(methodOf(model))),
      ...parts.flatMap(({ importance, text }) => block(importance, text)),
    ]),
  ];
}
