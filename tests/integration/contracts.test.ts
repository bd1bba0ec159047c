import { test } from 'vitest';
import { expectContractRules } from './conformance/contracts.ts';
import { START } from './support/engines.ts';

test.each(['postgres', 'snowflake', 'bigquery'] as const)(
  'each kind of contract rule holds on good data and is violated on bad, on %s',
  async (adapter) => {
    const engine = await START[adapter]();
    try {
      await expectContractRules(engine);
    } finally {
      await engine.stop();
    }
  },
);
