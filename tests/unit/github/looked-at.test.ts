import { expect, test } from 'vitest';
import { lookedAt } from '../../../src/github/reviewed.ts';
import { emptyReport } from '../../../src/stages/report/empty-report.ts';

const UNRUN = { reason: 'kept-without-evidence', failures: null };

test.each<[string, any, object, boolean]>([
  [
    'an audited test that now passes',
    'prune-existing',
    { artifact_id: 'key', reason: 'guards', failures: 0 },
    true,
  ],
  ['a test that timed out', 'generate', { artifact_id: 'key', ...UNRUN }, false],
  [
    'the project’s own test, when nothing could run',
    'generate',
    { artifact_id: 'other', ...UNRUN },
    false,
  ],
  [
    'the project’s own test, when the rest ran',
    'generate',
    { artifact_id: 'other', reason: 'guards', failures: 0 },
    true,
  ],
])('an old comment on %s', (_, command, entry, isFixed) => {
  const models: any = [{ model_unique_id: 'm', rows: 10, entries: [entry] }];
  const report = { ...emptyReport(command, []), models };
  expect(lookedAt(report, { byChanges: true } as any, { model: 'm', artifact: 'key' })).toBe(
    isFixed,
  );
});
