import { checkOf } from '../../checks/index.ts';
import { QueryError, SignalForgeError } from '../../core/errors.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Draft } from '../../core/types/tests.ts';
import { sortExisting } from './existing.ts';
import type { PruneClients } from './request.ts';
import { estimateScanBytes } from './scan/estimate.ts';

/** Two runs with no fault come before the faults. */
const CLEAN_RUNS = 2;
/** A volume test reads its date column for the replay, and again for today. */
const VOLUME_QUERIES = 2;

/** The scan, and a ceiling for the probe: the model's SQL once a fault, up to `probe.max_bytes`. */
export async function estimatePruneBytes(
  { scanner, config }: PruneClients,
  model: ModelContext,
  draft: Draft,
  volume: Draft,
): Promise<number | null> {
  if (scanner === null) return 0;
  const existing = sortExisting(model.existingTests, model).runnable.map(({ check }) => check);
  const drafted = draft.tests.map(({ spec }, index) => checkOf(String(index), spec, model));
  const { compiledCode, language } = model.node;
  try {
    const fused = await estimateScanBytes(scanner, model, [...drafted, ...existing]);
    const replayed = volume.tests.map(({ spec }) => checkOf('volume', spec, model));
    const each = replayed.length > 0 ? await estimateScanBytes(scanner, model, replayed) : 0;
    const scan = fused === null ? null : fused + VOLUME_QUERIES * (each ?? 0);
    const isProbed = config.probe.enabled && config.prune.keep === 'guards' && language === 'sql';
    if (scan === null || !isProbed || !compiledCode) return scan;
    const once = (await scanner.warehouse.estimateBytes(compiledCode)) ?? 0;
    return scan + Math.min(config.probe.max_bytes, once * (config.probe.max_faults + CLEAN_RUNS));
  } catch (error) {
    if (error instanceof QueryError || error instanceof SignalForgeError) return null;
    throw error;
  }
}
