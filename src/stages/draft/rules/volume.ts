import { findColumn } from '../../../checks/index.ts';
import { narrowedAt } from '../../../checks/partial-builds.ts';
import { writtenPeriod } from '../../../checks/volume/as-of.ts';
import { VOLUME_TEST, volumeSpec } from '../../../checks/volume/settings.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode, ExistingTest } from '../../../core/types/project.ts';
import type { Draft } from '../../../core/types/tests.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { code, sameName } from '../../../core/words.ts';
import { tentative } from './guesses.ts';
import { isScratch, isSpine, subjectOf, wordsOf } from './names.ts';

/** Dates that are rewritten, planned or about something else, so that a past day's count moves. */
const NOT_AN_EVENT =
  /^(updated?|modified|changed|edited|deleted|synced|refreshed|loaded|extracted|dbt|fivetran|airbyte|birth|born|birthday|birthdate|dob|expir.*|due|valid|effective|end|ended|until|to|last|latest|first|next|previous|min|max|planned|scheduled|expected|estimated|week|month|quarter|year|cancell?ed|closed)$/;
const CREATION = /^(created?|creation|event|occurred|happened|inserted|recorded|placed)$/;
const TIME_WORD = /^(at|on|date|day|time|timestamp|datetime|ts|dt|utc)$/;
const CALENDAR = /^(date|day|calendar|spine|time)$/;

/** Other packages' ways to watch the same thing. */
const WATCHES_VOLUME =
  /volume_anomalies|table_anomalies|data_for_every_n_datepart|row_count_anomaly/;

const isTime = ({ kind }: Column): boolean => kind === 'date' || kind === 'timestamp';
const mayBeEvent = (name: string): boolean =>
  !wordsOf(name).some((word) => NOT_AN_EVENT.test(word));

/** When each row came to be: its batch's date, the date named after the model's subject, else its creation time. */
function eventDateOf(
  { name: model, build }: DbtNode,
  columns: readonly Column[],
): Column | undefined {
  const dates = columns.filter(
    (column) => isTime(column) && !column.nested && mayBeEvent(column.name),
  );
  const subject = subjectOf(model).at(-1) ?? model;
  const meaning = ({ name }: Column): readonly string[] =>
    wordsOf(name).filter((word) => !TIME_WORD.test(word));
  return (
    dates.find(({ name }) =>
      build.incremental?.batchColumns.some((each) => sameName(each, name)),
    ) ??
    dates.find((date) => meaning(date).length === 1 && meaning(date)[0]?.startsWith(subject)) ??
    dates.find((date) => meaning(date).some((word) => CREATION.test(word))) ??
    dates[0]
  );
}

function watchesVolume(test: ExistingTest): boolean {
  return writtenPeriod(test) !== undefined || WATCHES_VOLUME.test(test.macro ?? '');
}

/** One late load would otherwise raise an alarm in every model below it. */
function isFirstInLine(model: ModelContext, date: Column): boolean {
  const { project, lineage, parents, shape, node } = model;
  const { manifest } = project;
  const canHoldTest = (above: DbtNode): boolean =>
    above.resourceType === 'model' &&
    above.packageName === manifest.projectName &&
    above.materialized !== 'ephemeral' &&
    !isScratch(above.name);
  const isWatched = ({ uniqueId }: DbtNode): boolean =>
    manifest.testsOf(uniqueId).some(watchesVolume);

  function isDatedAbove(nodeId: string, column: string): boolean {
    const sources =
      lineage.shapeOf(nodeId)?.columns.find(({ name }) => sameName(name, column))?.sources ?? [];
    return sources.some((source) => {
      const above = manifest.node(source.nodeId);
      if (!above) return false;
      const described = parents.find((parent) => parent.node === above)?.columns ?? [];
      const known = findColumn(described, source.column);
      // Text that only this model turns into a date could not be tested there.
      const isDate = !known || known.kind === 'unknown' || isTime(known);
      const isCandidate = canHoldTest(above) && isDate && mayBeEvent(source.column);
      return isCandidate || isWatched(above) || isDatedAbove(source.nodeId, source.column);
    });
  }

  const drivers = parents.filter(
    (parent) => !shape?.drivingParentId || parent.node.uniqueId === shape.drivingParentId,
  );
  return (
    !drivers.some(
      (parent) => canHoldTest(parent.node) && eventDateOf(parent.node, parent.columns),
    ) && !isDatedAbove(node.uniqueId, date.name)
  );
}

/** Whether there is enough history, and which method suits it, is for the replay to say. */
export function draftVolume(model: ModelContext): Draft {
  const { node, project, dialect, columns } = model;
  const date = eventDateOf(node, columns);
  const isWorthTrying =
    date !== undefined &&
    node.parentIds.length > 0 &&
    node.materialized !== 'ephemeral' &&
    !isScratch(node.name) &&
    !isSpine(node.name) &&
    !subjectOf(node.name).every((word) => CALENDAR.test(word)) &&
    !model.existingTests.some(watchesVolume) &&
    narrowedAt(node, project.manifest, 'sample') === undefined &&
    isFirstInLine(model, date);
  const tests = isWorthTrying
    ? [tentative(volumeSpec(date, dialect), `${code(date.name)} says when each row arose`)]
    : [];
  return { tests, docs: [], rejected: [] };
}

/** A volume test catches no fault, and that is all that a follow-up to the LLM asks for. */
export function withoutVolume(draft: Draft): Draft {
  return { ...draft, tests: draft.tests.filter(({ spec }) => spec.type !== VOLUME_TEST) };
}
