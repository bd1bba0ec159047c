import type { Cause, Location } from '../../../core/types/data-change.ts';
import { code, sameName, sentence } from '../../../core/words.ts';
import type { Counted } from '../count/index.ts';
import { differences } from '../count/tally.ts';
import { orElse } from '../queries.ts';
import type { Sides } from '../sides.ts';
import { merged, type Edit } from './edits.ts';
import { joinChanges, type JoinChange } from './joins.ts';
import { findSteps, type Effect, type Step } from './steps.ts';
import { describeEdits, describeEffect } from './wording.ts';

/** An edit that has an effect, and the model that it is in. */
export interface Origin {
  readonly model: string;
  readonly clause: string;
  readonly location: Location | null;
}

/** A step, in words and with its line. */
export interface Explained extends Step, Pick<Origin, 'clause' | 'location'> {
  readonly joins: readonly JoinChange[];
}

export interface Causes {
  /** Those with an effect. */
  readonly steps: readonly Explained[];
  readonly causes: readonly Cause[];
  /** What its children inherit. */
  readonly origins: readonly Origin[];
}

/** Everything as one step, with the effect that was counted. */
function wholeStep(
  { pair }: Sides,
  counted: Counted,
  edits: readonly Edit[],
  isUpstream: boolean,
): Step {
  const { rows, columns } = counted.tally;
  const names = (some: typeof columns): string[] => some.map(({ column }) => column.name);
  const effect: Effect = {
    moreRows: rows.after - rows.before,
    columns: names(columns.filter(({ differs }) => differs)),
    moreNulls: names(
      columns.filter(({ nulls, newNulls }) => newNulls || nulls.after > nulls.before),
    ),
  };
  const sql = { before: pair.before.sql, after: pair.after.sql };
  return { edits, needs: [], isUpstream, sql, effect };
}

/** Of edits that work only together: the one in a column that changed, unless rows did. */
export function mainLocation(edits: readonly Edit[], columns: readonly string[]): Location | null {
  const own = edits.find((edit) => edit.columns.some((a) => columns.some((b) => sameName(a, b))));
  return (own ?? merged(edits)).location;
}

const inherited = ({ model, clause }: Origin): string => `in ${code(model)}, ${clause}`;
const altersData = ({ effect }: Step): boolean =>
  effect !== null && (effect.moreRows !== 0 || effect.columns.length > 0);

/** Ties each difference to the edit behind it. `upstream` is what changed the model's parents. */
export async function findCauses(
  sides: Sides,
  counted: Counted,
  edits: readonly Edit[],
  upstream: readonly Origin[],
): Promise<Causes> {
  const { comparer, pair } = sides;
  const hasUpstream = upstream.length > 0;
  const needsRuns = edits.length + Number(hasUpstream) > 1 && differences(counted.tally) > 0;
  const tried = needsRuns
    ? await findSteps(sides, counted, edits, hasUpstream).catch(orElse([]))
    : [];
  const isTold = tried.some(altersData);
  const found = isTold ? tried : [wholeStep(sides, counted, edits, hasUpstream)];

  function isOneSided(name: string): 'added' | 'removed' | null {
    const has = (side: 'added' | 'removed'): boolean =>
      counted.columns[side].some((column) => sameName(column.name, name));
    return (['added', 'removed'] as const).find(has) ?? null;
  }
  const explained = found.map((step): Explained => {
    const joins = step.edits.length > 0 ? joinChanges(step, comparer) : [];
    const [origin] = step.isUpstream ? upstream : [];
    if (origin && step.edits.length === 0)
      return { ...step, joins, clause: inherited(origin), location: origin.location };
    const own = describeEdits(step.edits, joins, isOneSided);
    const clause =
      origin && altersData(step) ? `${own}, together with the edit to ${code(origin.model)}` : own;
    const columns = step.effect?.moreRows === 0 ? step.effect.columns : [];
    return { ...step, joins, clause, location: mainLocation(step.edits, columns) };
  });

  // A column that was added needs no pointing at, where something else changed the data.
  const steps = explained.filter((step) => (isTold ? altersData(step) : step.effect));
  const idle = explained.filter(({ effect, edits: own }) => effect === null && own.length > 0);
  function causesOf(step: Explained): Cause[] {
    const has_effect = step.effect !== null;
    if (step.edits.length === 0) {
      return upstream.map((origin) => ({
        what: sentence(inherited(origin)),
        location: origin.location,
        has_effect,
        together_with: [],
      }));
    }
    const others = [...step.edits, ...step.needs].flatMap(({ location }) => location ?? []);
    const effect = step.effect && steps.length > 1 ? `, which ${describeEffect(step.effect)}` : '';
    const untried = needsRuns && !isTold ? '; the edits could not be tried one at a time' : '';
    return [
      {
        what: sentence(
          step.clause + (has_effect ? effect + untried : ', with no effect on today’s data'),
        ),
        location: step.location,
        has_effect,
        together_with: others.filter((location) => location !== step.location),
      },
    ];
  }

  const model = pair.after.node.name;
  const origins = steps.flatMap(({ edits: own, clause, location, isUpstream }) => [
    ...(isUpstream ? upstream : []),
    ...(own.length > 0 ? [{ model, clause, location }] : []),
  ]);
  return { steps, causes: [...steps, ...idle].flatMap(causesOf), origins: [...new Set(origins)] };
}
