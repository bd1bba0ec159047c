import { describe } from 'vitest';
import { confineToLoopback } from '../support/warehouse.ts';
import { driverConformance } from './conformance/driver.ts';
import { QUICK_ADAPTERS, START } from './support/engines.ts';

confineToLoopback();

describe.each(QUICK_ADAPTERS)('%s', (adapter) => driverConformance(adapter, START[adapter]));
