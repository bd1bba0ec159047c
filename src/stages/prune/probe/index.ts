import type { Check } from '../../../core/types/checks.ts';
import type { ProbeResult } from '../../../core/types/probe.ts';
import { differs } from '../../../rerun/fingerprint.ts';
import type { Obstacle } from '../../../rerun/full-build.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { faultsAimedAt, type Argued } from './argued.ts';
import { catchDownstream } from './downstream.ts';
import { describeEffect, harmOf, kindOfHarm } from './effect.ts';
import { runExperiment, type Observation } from './experiment.ts';
import { isFarFetched, isPassThrough } from './far-fetched.ts';
import { countUntried } from './fault-runs.ts';
import { listFaults } from './faults/index.ts';
import { stopNotes } from './notes.ts';
import { prepareProbe, type PreparedProbe, type ProbeClients } from './prepare.ts';
import type { ProposedUpstream } from './proposals.ts';
import { unfoundParentNotes } from './unfound-parents.ts';
import { catchByUnitTests } from './unit-tests.ts';
import { catchUpstream } from './upstream.ts';

export { chooseCover, wholeOf } from './cover.ts';
export { createProbeCache, type ProbeCache, type ProbeClients } from './prepare.ts';
export { createProposals, type Proposals } from './proposals.ts';

export interface ProbeRequest extends ProbeClients {
  /** Existing tests and candidates. One that fails with no fault is watched, and catches nothing. */
  readonly checks: readonly Check[];
  /** In place of the usual faults, those aimed at these tests. */
  readonly aimedAt?: readonly Argued[];
  /** Awaited only once the model's own faults have run. */
  readonly proposedUpstream?: Promise<ProposedUpstream>;
}

function notProbed({ obstacle }: Obstacle): ProbeResult {
  return { faults: [], probedIds: new Set(), note: `Not probed: ${obstacle}.` };
}

/** Higher is shown first. Faults in the model's own SQL lead; lost rows come last, as no test can see them. */
function rank({ fault, difference }: Observation): number {
  if (fault.kind === 'lost-rows') return 0;
  // It stands for other faults, so any of those is better evidence.
  if (fault.kind === 'stray-filter') return Number.MIN_VALUE;
  return harmOf(difference) + (fault.edits ? 0.5 : 0);
}

async function tryFaults(request: ProbeRequest, prepared: PreparedProbe): Promise<ProbeResult> {
  const { model } = request;
  const possible = request.aimedAt
    ? faultsAimedAt(request.aimedAt, prepared)
    : listFaults(prepared.build, prepared.inputs);
  const drawn = possible.slice(0, request.config.probe.max_faults);
  if (drawn.length === 0) return notProbed({ obstacle: 'no fault applies to its SQL' });
  const experiment = await runExperiment(prepared, request.checks, drawn);
  if ('obstacle' in experiment) return notProbed(experiment);

  const changing = experiment.observations.filter(({ difference }) => differs(difference));
  const faults = changing.map(({ fault }) => fault);
  const existing = await catchUpstream(faults, prepared);
  const ranked = changing.toSorted((a, b) => rank(b) - rank(a));
  const ownIds = model.existingTests.map(({ uniqueId }) => uniqueId);
  const surviving = ranked
    .filter(({ caughtBy }) => !caughtBy.some((id) => ownIds.includes(id)))
    .filter(({ fault, cutShort }) => !cutShort && !existing.caught.has(fault))
    .map(({ fault }) => fault);
  const units = await catchByUnitTests(surviving, prepared);
  const below = await catchDownstream(
    ranked.filter(({ fault }) => surviving.includes(fault) && !units.caught.has(fault)),
    request,
    prepared,
    experiment,
  );
  // Last, as it waits for the parents' reviews.
  const proposals = await request.proposedUpstream;
  const { caught: upstream, unsettled } = proposals
    ? await catchUpstream(faults, prepared, { existing, proposals })
    : existing;
  // Where a limit kept a parent's tests from running, the fault may be caught there: leave it out.
  const doubtful = changing.filter(
    ({ fault, caughtBy }) => unsettled.has(fault) && caughtBy.length === 0,
  );
  const counted = ranked.filter((seen) => !doubtful.includes(seen));
  const unprobed = ownIds.filter((id) => !experiment.probedIds.has(id));
  const stops = [
    ...experiment.stops,
    ...doubtful.flatMap(({ fault }) => unsettled.get(fault) ?? []),
  ];
  const notes = [...experiment.notes, ...stopNotes(stops), ...unfoundParentNotes(prepared.build)];
  if (!prepared.build.parsed)
    notes.push('The SQL could not be parsed, so only its inputs were faulted.');
  if (counted.length === 0 && notes.length === 0) notes.push('No fault changed the output.');
  const { sql } = prepared.build.outline;
  const undoesEdit = ({ edits }: Observation['fault']): boolean =>
    Boolean(edits && model.change?.isUndoneBy(sql, splice(sql, edits)));
  return {
    faults: counted.map(({ fault, difference, cutShort, caughtBy, worsens }) => ({
      id: fault.id,
      kind: fault.kind,
      condition: `if ${fault.condition}`,
      ...describeEffect(difference),
      ...(cutShort && { effect: `at least ${describeEffect(difference).effect}` }),
      harm: kindOfHarm(difference),
      cte: fault.place?.cte ?? null,
      caughtBy,
      worsens,
      caughtUpstreamBy: units.caught.get(fault) ?? upstream.get(fault)?.words ?? null,
      upstreamIsProposed: upstream.get(fault)?.proposed ?? false,
      upstreamOnlyWarns: upstream.get(fault)?.onlyWarns ?? false,
      caughtDownstreamBy: below.caught.get(fault),
      untriedTests: [...new Set([...unprobed, ...units.untried(fault), ...below.untried(fault)])],
      undoesEdit: undoesEdit(fault),
      isFarFetched: isFarFetched(fault, kindOfHarm(difference), model),
    })),
    probedIds: counted.length > 0 ? experiment.probedIds : new Set(),
    untried: countUntried(experiment.stops),
    note: notes.join(' ') || null,
  };
}

/** Re-runs the model's SQL with one fault at a time, read-only, and sees which checks notice. */
export async function probeModel(request: ProbeRequest): Promise<ProbeResult> {
  const { model, checks } = request;
  // A plain copy has nothing of its own to get wrong.
  if (
    checks.length === 0 &&
    isPassThrough(model) &&
    model.shape?.columns.every(({ passthrough }) => passthrough)
  )
    return { faults: [], probedIds: new Set(), note: null };
  const prepared = await prepareProbe(request);
  if ('obstacle' in prepared) return notProbed(prepared);
  return tryFaults(request, prepared).finally(() => prepared.samples.drop());
}
