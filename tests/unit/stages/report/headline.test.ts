import { expect, test } from 'vitest';
import { emptyReport } from '../../../../src/stages/report/empty-report.ts';
import { headline } from '../../../../src/stages/report/headline.ts';

const RAN = { reason: 'guards', failures: 0 };
const TIMED_OUT = { reason: 'kept-without-evidence', failures: null };
const modelWith = (...entries: object[]): any => ({
  rows: 100,
  entries,
  findings: [],
  concerns: [],
  contract_rules: [],
  drift: [],
});

test.each([
  ['No findings in 1 model', [modelWith(RAN, TIMED_OUT)]],
  ['1 model reviewed without data', [modelWith(TIMED_OUT)]],
  ['No findings in 1 of 2 models', [modelWith(RAN), modelWith(TIMED_OUT)]],
])('claims only what ran: %s', (expected, models) => {
  expect(headline({ ...emptyReport('generate', []), models })).toBe(expected);
});
