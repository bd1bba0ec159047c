import type { Column } from '../../../core/types/warehouse.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import type { FullBuild, Obstacle } from '../../../rerun/full-build.ts';
import type { Stop } from '../../../rerun/runner.ts';
import type { Shrinking } from '../../../rerun/shrink.ts';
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

/** A fault that is not valid SQL is no fault, and needs no word. */
export function stopNotes(stops: readonly Stop[]): string[] {
  return [...new Set(stops)]
    .filter((stop) => stop !== 'error')
    .sort()
    .map((stop) => {
      const left = stops.filter((other) => other === stop).length;
      return `Left out ${count(left, 'fault')}: ${REASONS[stop]}.`;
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
