import type { Config } from '../../core/config/schema.ts';
import { SignalForgeError } from '../../core/errors.ts';
import { sum } from '../../core/lists.ts';
import type { Partly } from '../../core/types/llm.ts';
import { code, count, joinWords } from '../../core/words.ts';
import { HIGHEST_MARK, LOWEST_MARK, PASS_MARK, rubricOf } from './rubric.ts';
import type { Grade, Grading, Marked } from './types.ts';

type Settings = Config['grade'];

const scoreOf = (mark: number): number => (mark - LOWEST_MARK) / (HIGHEST_MARK - LOWEST_MARK);
const passes = (mark: number): boolean => mark >= PASS_MARK;
const rounded = (value: number): number => Number(value.toFixed(3));

function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : rounded(sum(values) / values.length);
}

function gradeOf({ marks, why }: Marked, settings: Settings): Grade {
  if (marks === null) return { score: null, passed: null, why };
  const failed = rubricOf(settings).filter((_, at) => !passes(marks[at] ?? LOWEST_MARK));
  const fails = `Fails ${joinWords(failed.map(({ id }) => code(id)))}${why ? `: ${why}` : '.'}`;
  return {
    score: mean(marks.map(scoreOf)),
    passed: failed.length === 0,
    why: failed.length > 0 ? fails : null,
  };
}

function resultsOf({ artifact: { id }, marks, why }: Marked, settings: Settings): object[] {
  return rubricOf(settings).map((criterion, at) => {
    const mark = marks?.[at];
    const passed = mark === undefined ? null : passes(mark);
    const score = mark === undefined ? null : scoreOf(mark);
    return { artifact_id: id, criterion_id: criterion.id, score, passed, why: passed ? null : why };
  });
}

const marksOf = (marked: readonly Marked[]): number[] => marked.flatMap(({ marks }) => marks ?? []);
const passRateOf = (marked: readonly Marked[]): number | null =>
  mean(marksOf(marked).map((mark) => Number(passes(mark))));

/**
 * Thresholds are taken over every pair of artifact and criterion. Descriptions must also reach the
 * pass rate by themselves, or many sound tests would hide a few bad ones.
 */
export function summarise(
  modelId: string,
  marked: readonly Marked[],
  settings: Settings,
): Partly<Grading> {
  const passRate = passRateOf(marked);
  const descriptionPassRate = passRateOf(marked.filter(({ artifact }) => 'doc' in artifact));
  const meanScore = mean(marksOf(marked).map(scoreOf));
  const ungraded = marked.filter((artifact) => artifact.marks === null).length;
  const below = (
    what: string,
    value: number | null,
    key: 'min_pass_rate' | 'min_mean_score',
  ): string[] =>
    value !== null && value < settings[key]
      ? [`The ${what} is ${value}, and ${code(`grade.${key}`)} is ${settings[key]}.`]
      : [];
  const violations = [
    ...below('pass rate', passRate, 'min_pass_rate'),
    ...below('pass rate of descriptions', descriptionPassRate, 'min_pass_rate'),
    ...below('mean score', meanScore, 'min_mean_score'),
    ...(ungraded > 0 ? [`${count(ungraded, 'artifact')} could not be graded.`] : []),
  ];
  const sidecar = {
    schema_version: 1,
    model_unique_id: modelId,
    passed: violations.length === 0,
    pass_rate: passRate,
    description_pass_rate: descriptionPassRate,
    mean_score: meanScore,
    min_pass_rate: settings.min_pass_rate,
    min_mean_score: settings.min_mean_score,
    ungraded_count: ungraded,
    rubric: rubricOf(settings),
    results: marked.flatMap((artifact) => resultsOf(artifact, settings)),
  };
  const grades = new Map(marked.map((each) => [each.artifact.id, gradeOf(each, settings)]));
  const trips = settings.fail_on_below_threshold && violations.length > 0;
  const what = 'The drafted tests and descriptions did not pass grading.';
  return {
    value: { grades, sidecar },
    errors: trips ? [new SignalForgeError('grade-below-threshold', what, { violations })] : [],
  };
}
