import type { Column } from '../../../core/types/warehouse.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import type { FullBuild, Obstacle } from '../../../rerun/full-build.ts';
import type { Stop } from '../../../rerun/runner.ts';
import type { Shrinking } from '../../../rerun/shrink.ts';
import type { FaultStop } from './fault-runs.ts';
import { nodeName } from './faults/fault.ts';

const REASONS: Readonly<Record<Stop, string>> = {
  error: 'the warehouse refused its compiled SQL',
  timeout: `a run of its SQL took too long`,
  memory: 'a run of its SQL took too much memory',
  resources: 'the warehouse could not finish a run of its SQL',
  seconds: `${code('probe.total_budget_seconds')} was used up`,
  bytes: `${code('probe.max_bytes')} was used up`,
  'query-bytes': `a run of its SQL would bill more than ${code('maximum_bytes_billed')}`,
};

export function obstacleFor(stop: Stop): Obstacle {
  return { obstacle: REASONS[stop] };
}

const FAULT_REASONS: Readonly<Record<FaultStop, string>> = {
  ...REASONS,
  invalid: 'the warehouse refuses the faulty SQL itself, so dbt would fail with no test',
  error: 'the warehouse refused the tests on the faulty rows',
  resources: 'the warehouse could not finish the query; `prune.scope: sample` makes it smaller',
  memory: 'the faulty SQL took far more memory than the model does',
  rows: 'the faulty SQL gave far more rows than the model does',
};

export function stopNotes(stops: readonly FaultStop[]): string[] {
  return [...new Set(stops)].sort().map((stop) => {
    const left = stops.filter((other) => other === stop).length;
    return `Left out ${count(left, 'fault')}: ${FAULT_REASONS[stop]}.`;
  });
}

export function shrinkingNotes({ inputs }: FullBuild, shrinking: Shrinking): string[] {
  const names = inputs
    .filter(({ table }) => shrinking.has(table.node.uniqueId))
    .map(({ table }) => nodeName(table.node));
  if (names.length === 0) return [];
  return [
    `Probed on a sample of ${joinWords(names)} that keeps joins matching; row counts are the sample’s.`,
  ];
}

export function unstableNotes(columns: readonly Column[]): string[] {
  if (columns.length === 0) return [];
  const names = joinWords(columns.map(({ name }) => code(name)));
  return [`Set aside ${names}, which changed between two runs with no fault.`];
}
