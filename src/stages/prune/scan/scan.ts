import { typedAs } from '../../../checks/shortcuts.ts';
import { QueryError, SignalForgeError } from '../../../core/errors.ts';
import type { Check, Measurement, Measurements, Sources } from '../../../core/types/checks.ts';
import type { Table } from '../../../core/types/model.ts';
import { code } from '../../../core/words.ts';
import { runPass, type Counted, type Pass, type PassResult } from './pass.ts';
import { fitsSubquery, partitionOf, sampleOfKeys, sampleOfRowsSql } from './sample.ts';
import { queryRunner, withinLimits, type Scanner } from './scanner.ts';
import { resolveSources } from './sources.ts';

export interface ScanRequest {
  readonly table: Table;
  readonly checks: readonly Check[];
  /** Picks the rows of a sample, so that every run reads the same ones. */
  readonly grain: readonly string[] | null;
}

export interface Scan {
  readonly rows: number | null;
  readonly measurements: Measurements;
}

export function unavailable(checks: readonly Check[], why: string): Scan {
  const measurement: Measurement = { status: 'unmeasured', cause: 'unavailable', why };
  return { rows: null, measurements: new Map(checks.map(({ id }) => [id, measurement])) };
}

function toMeasurement(check: Check, outcome: Counted | QueryError, sampled: boolean): Measurement {
  if (outcome instanceof QueryError) {
    const causes = {
      timeout: 'budget',
      'bytes-limit': 'budget',
      'partition-filter': 'unavailable',
      'missing-relation': 'query-error',
      memory: 'query-error',
      resources: 'query-error',
      backend: 'unavailable',
      other: 'query-error',
    } as const;
    return { status: 'unmeasured', cause: causes[outcome.failure], why: outcome.message };
  }
  if (outcome.rows === 0 && check.plan.shape !== 'aggregate') {
    return {
      status: 'unmeasured',
      cause: 'empty',
      why: sampled ? 'the sample has no rows' : 'the model has no rows',
    };
  }
  const uncounted = check.plan.shape === 'query' && check.plan.uncounted === true;
  return { status: 'measured', ...outcome, sampled, ...(uncounted ? { uncounted } : {}) };
}

/** What every pass over the table shares. */
function passOver(table: Table, scanner: Scanner): Pick<Pass, 'table' | 'run'> {
  return { table: typedAs(table, scanner.warehouse.dialect), run: queryRunner(scanner) };
}

/** Measures checks on about `prune.sample_size` of the source's `rows` rows. */
async function scanSample(
  scanner: Scanner,
  request: ScanRequest,
  sources: Sources,
  rows: number,
): Promise<PassResult['outcomes']> {
  const { warehouse, config } = scanner;
  const { dialect } = warehouse;
  const pass = passOver(request.table, scanner);
  const modulus = Math.ceil(rows / config.sample_size);
  const keyChecks = request.checks
    .filter(({ plan }) => plan.shape === 'keys')
    .map((check) => sampleOfKeys(check, modulus, dialect));
  const checks = request.checks.filter(({ plan }) => plan.shape !== 'keys');
  const sql = sampleOfRowsSql(
    { from: sources.self, modulus, checks, columns: request.table.columns, grain: request.grain },
    dialect,
  );
  const worthKeeping = config.sample_strategy === 'materialised' && checks.length > 0;
  const kept = worthKeeping
    ? await withinLimits(scanner, sql, (options) => warehouse.materialise(sql, options)).catch(
        (error: unknown) => {
          if (error instanceof QueryError) return null;
          throw error;
        },
      )
    : null;
  try {
    const byRow = await runPass({
      ...pass,
      checks,
      sources: { ...sources, self: kept?.sql ?? `(${sql})` },
    });
    const byKey = await runPass({
      ...pass,
      checks: keyChecks,
      sources,
      rows: byRow.rows || Math.ceil(rows / modulus),
    });
    return new Map([...byRow.outcomes, ...byKey.outcomes]);
  } finally {
    await kept?.drop();
  }
}

/** `auto` reads everything, and falls back to a sample for what that could not finish in time. */
async function scanSource(
  scanner: Scanner,
  request: ScanRequest,
  sources: Sources,
  partial: boolean,
): Promise<Scan> {
  const { scope, sample_size: sampleSize } = scanner.config;
  const pass = { ...passOver(request.table, scanner), sources };
  const fits = (check: Check): boolean => fitsSubquery(check, scanner.warehouse.dialect);
  const upFront = request.checks.filter((check) => scope !== 'sample' || !fits(check));
  const full = await runPass({ ...pass, checks: upFront });
  const measurements = new Map<string, Measurement>();
  const record = (outcomes: PassResult['outcomes'], sampled: boolean): void => {
    for (const check of request.checks) {
      const outcome = outcomes.get(check.id);
      if (outcome) measurements.set(check.id, toMeasurement(check, outcome, sampled));
    }
  };
  record(full.outcomes, partial);

  const checks = request.checks.filter((check) => {
    const outcome = full.outcomes.get(check.id);
    const timedOut = outcome instanceof QueryError && outcome.failure === 'timeout';
    return outcome === undefined || (timedOut && scope === 'auto' && fits(check));
  });
  if (checks.length === 0) return { rows: full.rows, measurements };
  const rows = full.rows ?? (await runPass({ ...pass, checks: [] })).rows;
  if (rows !== null && rows > sampleSize)
    record(await scanSample(scanner, { ...request, checks }, sources, rows), true);
  else if (scope === 'sample')
    record((await runPass({ ...pass, checks, rows: rows ?? undefined })).outcomes, partial);
  return { rows, measurements };
}

async function scanReadable(scanner: Scanner, request: ScanRequest, from: string): Promise<Scan> {
  const { sources, blockerOf } = await resolveSources(from, request.checks, scanner.findTable);
  const scans = request.checks.flatMap((check) => {
    const blocker = blockerOf(check);
    return blocker
      ? [unavailable([check], `it reads ${code(blocker.node.name)}, but ${blocker.unreadable}`)]
      : [];
  });
  const checks = request.checks.filter((check) => !blockerOf(check));
  const partition = await partitionOf(from, request.table.columns, scanner);
  const { dialect } = scanner.warehouse;
  const inPartition =
    partition === null ? [] : checks.filter((check) => fitsSubquery(check, dialect));
  const inWhole = checks.filter((check) => !inPartition.includes(check));
  if (partition === null || inWhole.length > 0) {
    scans.push(await scanSource(scanner, { ...request, checks: inWhole }, sources, false));
  }
  if (partition !== null) {
    scans.push(
      await scanSource(
        scanner,
        { ...request, checks: inPartition },
        { ...sources, self: partition },
        true,
      ),
    );
  }
  return {
    rows: scans.find((scan) => scan.rows !== null)?.rows ?? null,
    measurements: new Map(scans.flatMap((scan) => [...scan.measurements])),
  };
}

/** Gives every check a measurement, or the reason why it has none. */
export async function scanModel(scanner: Scanner, request: ScanRequest): Promise<Scan> {
  const { from, unreadable } = request.table;
  if (from === null) return unavailable(request.checks, unreadable ?? 'the model cannot be read');
  try {
    return await scanReadable(scanner, request, from);
  } catch (error) {
    if (!(error instanceof SignalForgeError)) throw error;
    scanner.onOutage(error, request.table.node);
    return unavailable(request.checks, 'the warehouse is unavailable');
  }
}
