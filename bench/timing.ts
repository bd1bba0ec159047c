import type { Finished } from '../tests/support/run.ts';

export interface Row {
  work: string;
  ours: string;
  beside: string;
  result: string;
  target: string;
  /** Null where what it is measured beside is not at hand. */
  met: boolean | null;
}

export const seconds = (value: number) => `${value.toFixed(2)} s`;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** A run that failed would be fast for the wrong reason. */
export function succeeded<T extends Finished>(finished: T): T {
  if (finished.code === 0) return finished;
  throw new Error(
    `Exit code ${finished.code}:\n${finished.stdout.slice(-2000)}\n${finished.stderr}`,
  );
}

/** Median seconds of each command. They take turns, so that a busy moment costs all of them. */
export async function sideBySide(
  rounds: number,
  ...commands: (() => Promise<unknown>)[]
): Promise<number[]> {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const started = performance.now();
      await command();
      times[index]!.push((performance.now() - started) / 1000);
    }
  }
  return times.map(median);
}

export function rowsTable(rows: Row[]): string {
  const lines = [
    ['Work', 'SignalForge', 'Beside', 'Result', 'Target'],
    ['---', '---', '---', '---', '---'],
    ...rows.map((row) => [
      row.work,
      row.ours,
      row.beside,
      row.result,
      `${row.target}: ${row.met === null ? 'skipped' : row.met ? 'met' : 'missed'}`,
    ]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
