import { SignalForgeError } from '../core/errors.ts';
import type { Target } from '../core/types/project.ts';
import type { Warehouse } from '../core/types/warehouse.ts';
import { code, joinWords } from '../core/words.ts';
import type { WarehouseContext } from './driver.ts';
import { ADAPTERS, isAdapter, WAREHOUSES } from './list.ts';
import { manage } from './managed.ts';

/** Checks the target at once, and connects on first use. */
export function openWarehouse(target: Target, context: WarehouseContext): Warehouse {
  if (!isAdapter(target.type)) {
    const supported = joinWords(ADAPTERS.map(code));
    throw new SignalForgeError(
      'adapter-unsupported',
      `The target ${code(target.name)} has type ${code(target.type)}; tests run on ${supported}.`,
      { where: target.file },
    );
  }
  const { dialect, connector } = WAREHOUSES[target.type];
  return manage(dialect, connector(target, context), context.host);
}
