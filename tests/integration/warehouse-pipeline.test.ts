import { describe } from 'vitest';
import { confineToLoopback } from '../support/warehouse.ts';
import { pipelineConformance } from './conformance/pipeline.ts';
import { QUICK_ADAPTERS, START } from './support/engines.ts';

confineToLoopback();

describe.each(QUICK_ADAPTERS)('%s', (adapter) => pipelineConformance(adapter, START[adapter]));
