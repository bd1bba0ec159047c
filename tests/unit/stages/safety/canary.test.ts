import * as fc from 'fast-check';
import { test } from 'vitest';
import { SAFETY_MODES } from '../../../../src/core/config/schema.ts';
import { renderReview } from '../../../../src/stages/report/markdown/index.ts';
import {
  canaries,
  canaryProject,
  expectNoLeak,
  INDISCREET,
} from '../../../support/anthropic-canary.ts';
import { anthropicForTest, generate } from '../../../support/anthropic-run.ts';

test.each(SAFETY_MODES)(
  'however a column is marked and derived, no canary escapes in %s mode',
  async (mode) => {
    const property = fc.asyncProperty(canaries, async (canary) => {
      const project = await canaryProject(canary, mode);
      const llm = await anthropicForTest(INDISCREET);
      const { report, warnings } = await generate(project, llm.env, {
        selection: { by: 'model', model: 'people' },
      });
      expectNoLeak(
        canary,
        mode,
        project,
        llm,
        renderReview(report, { maxChars: 1e6 }) + warnings.join(),
      );
    });
    await fc.assert(property, { numRuns: 2, seed: SAFETY_MODES.indexOf(mode), endOnFailure: true });
  },
);
