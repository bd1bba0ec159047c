import { InvalidArgumentError, Option } from 'commander';
import type { Config } from '../core/config/schema.ts';
import { isDay } from '../core/day.ts';

export type Format = Config['diff']['render_kind'];

/** The flags of the commands that run the pipeline, as commander hands them over. */
export interface Flags {
  readonly select?: string;
  readonly base?: string;
  readonly state?: string;
  readonly dbtCommand?: string;
  readonly expectNoChange?: boolean;
  readonly schema?: string;
  readonly model?: string;
  readonly projectDir?: string;
  readonly manifest?: string;
  readonly profilesDir?: string;
  readonly target?: string;
  readonly vars?: string;
  readonly config?: string;
  readonly mode?: string;
  readonly minScore?: number;
  readonly scope?: Config['prune']['scope'];
  readonly sampleStrategy?: Config['prune']['sample_strategy'];
  readonly previous?: string;
  readonly asOf?: string;
  readonly format?: Format;
  readonly write?: boolean;
  readonly force?: boolean;
  readonly dryRun?: boolean;
  readonly estimate?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly grade?: boolean;
  readonly cache?: boolean;
  readonly color?: boolean;
}

/** An empty value is nearly always an unset shell variable, and one like `--write` a lost value. */
export function checkedValue(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('It is empty.');
  if (value.startsWith('--')) throw new InvalidArgumentError('It looks like another flag.');
  return value;
}

function parseShare(value: string): number {
  const number = Number(checkedValue(value));
  if (number >= 0 && number <= 1) return number;
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}

function parseDay(value: string): string {
  if (isDay(value)) return value;
  throw new InvalidArgumentError('Give a day such as 2024-01-31.');
}

export function valueFlag(flags: string, description: string): Option {
  return new Option(flags, description).argParser(checkedValue);
}

function group(heading: string, options: readonly Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function projectDirFlag(): Option {
  return valueFlag(
    '--project-dir <dir>',
    'The folder that holds dbt_project.yml (default: here or above)',
  );
}

export function verboseFlag(): Option {
  return new Option('--verbose', 'Show progress, details and the stack trace of a crash');
}

export function projectFlags(): Option[] {
  return group('Project:', [
    projectDirFlag(),
    valueFlag('--manifest <file>', 'dbt’s manifest (default: target/manifest.json)'),
    valueFlag('--vars <yaml>', 'dbt’s --vars (default: those of its last command)'),
    valueFlag('--config <file>', 'The config file (default: signalforge.yml)'),
  ]);
}

export function warehouseFlags(): Option[] {
  return group('Warehouse:', [
    valueFlag('--profiles-dir <dir>', 'The folder that holds profiles.yml (default: as dbt)'),
    valueFlag('-t, --target <name>', 'The profile’s target (default: as dbt)'),
    new Option('--scope <scope>', 'Test every row or a sample').choices(['auto', 'sample', 'full']),
    new Option('--sample-strategy <how>', 'Store the sample, or draw it in each query').choices([
      'materialised',
      'oneshot',
    ]),
  ]);
}

export function scheduleFlags(): Option[] {
  return group('Schedule:', [
    valueFlag('--previous <file>', 'An earlier report.json, to lead with what is new or mended'),
    new Option('--as-of <date>', 'The day that volume tests judge (default: yesterday)').argParser(
      parseDay,
    ),
  ]);
}

export function draftFlags(): Option[] {
  return group('Draft:', [
    valueFlag('--mode <mode>', 'What may leave the warehouse: schema-only, aggregate-only, sample'),
    new Option(
      '--min-score <0..1>',
      'Set grade.min_mean_score; by itself it never changes the exit code',
    ).argParser(parseShare),
    new Option('--no-grade', 'Do not grade the drafted text'),
    new Option('--no-cache', 'Ask the LLM again, and replace its stored replies'),
  ]);
}

export function writeFlags(): Option[] {
  return group('Output:', [
    new Option('--write', 'Add the proposal to the project’s files').conflicts([
      'dryRun',
      'estimate',
    ]),
    new Option('--force', 'With --write, replace test files that SignalForge generated'),
    new Option('--estimate', 'Print what the run would cost, at no cost').conflicts('dryRun'),
  ]);
}

export function outputFlags(): Option[] {
  return group('Output:', [
    new Option('--dry-run', 'Print the result and write no file but the audits'),
    new Option('--format <format>', 'How to print the result').choices([
      'ansi',
      'markdown',
      'json',
    ]),
    ...verbosityFlags(),
  ]);
}

export function verbosityFlags(): Option[] {
  return group('Output:', [
    new Option('--quiet', 'Print only the result and errors').conflicts('verbose'),
    verboseFlag(),
    new Option('--no-color', 'Print no colour codes'),
  ]);
}

/** Flags that only the Python tool needs. Its users' scripts pass them, so they must not fail. */
export function ignoredFlags(...flags: readonly string[]): Option[] {
  return flags.map((flag) => new Option(flag).hideHelp());
}
