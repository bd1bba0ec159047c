import { InvalidArgumentError, Option } from 'commander';
import { isDay } from '../core/day.ts';
import { valueFlag } from './flags.ts';

export interface ScheduleFlags {
  readonly previous?: string;
  readonly asOf?: string;
}

function day(value: string): string {
  if (isDay(value)) return value;
  throw new InvalidArgumentError('Give a day such as 2024-01-31.');
}

export function scheduleFlags(): Option[] {
  return [
    valueFlag('--previous <file>', 'An earlier report.json, to lead with what is new or mended'),
    new Option('--as-of <date>', 'The day that volume tests judge (default: yesterday)').argParser(
      day,
    ),
  ].map((option) => option.helpGroup('Schedule:'));
}
