import { compiledExistingCheck } from '../../../checks/index.ts';
import type { Check, Measurement } from '../../../core/types/checks.ts';
import type { TestedModel } from '../request.ts';
import { unsoundOnSample } from './sampled-build.ts';
import { scanModel, unavailable, type Scan } from './scan.ts';

/** The project's tests whose SQL, as we wrote it, was refused: dbt's own may yet run. */
function asCompiled({ model }: TestedModel, { measurements }: Scan): Check[] {
  return model.existingTests.flatMap((test) => {
    const measurement = measurements.get(test.uniqueId);
    const wasRefused = measurement?.status === 'unmeasured' && measurement.cause === 'query-error';
    const wasOurs = !test.redefinition && (test.spec !== null || test.macro === null);
    return (wasRefused && wasOurs ? compiledExistingCheck(test, model) : null) ?? [];
  });
}

export async function measure(tested: TestedModel, checks: readonly Check[]): Promise<Scan> {
  const { clients, model, grain } = tested;
  const { scanner } = clients;
  if (scanner === null) return unavailable(checks, model.unreadable ?? '');
  const scan = (some: readonly Check[]): Promise<Scan> =>
    scanModel(scanner, { table: model, checks: some, grain });

  const first = await scan(checks.filter(({ unrunnable }) => !unrunnable));
  const measurements = new Map<string, Measurement>(first.measurements);
  const again = asCompiled(tested, first);
  for (const [id, measurement] of again.length > 0 ? (await scan(again)).measurements : []) {
    if (measurement.status === 'measured') measurements.set(id, measurement);
  }
  for (const check of checks) {
    const why = check.unrunnable ?? unsoundOnSample(check, measurements.get(check.id), model);
    if (why) measurements.set(check.id, { status: 'unmeasured', cause: 'unavailable', why });
  }
  return { ...first, measurements };
}
