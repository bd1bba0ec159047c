import type { Check } from '../../../core/types/checks.ts';
import type { TestedModel } from '../request.ts';
import { scanModel, unavailable, type Scan } from './scan.ts';

export function measure(
  { clients: { scanner }, model, grain }: TestedModel,
  checks: readonly Check[],
): Promise<Scan> {
  if (scanner === null) return Promise.resolve(unavailable(checks, model.unreadable ?? ''));
  return scanModel(scanner, { table: model, checks, grain });
}
