export { wasTested } from './counts.ts';
export { emptyReport } from './empty-report.ts';
export { formatError, toReportedError, worthShowing } from './errors.ts';
export { fence, oneLine, terminalText } from './escape.ts';
export { gateNotes, skippedTestNotes, trippedGates } from './gates.ts';
export { headline } from './headline.ts';
export { renderConcern } from './markdown/concerns.ts';
export { renderReview } from './markdown/index.ts';
export { renderFinding } from './markdown/problems.ts';
export { findingOf, renderRegression } from './markdown/regressions.ts';
export { modelReport } from './model-report.ts';
export { proofSentence } from './sentences.ts';
export { comparableReport, sincePrevious, type ComparableReport } from './since-previous.ts';
export {
  renderChangesTerminal,
  renderRunTerminal,
  renderSinceTerminal,
  renderTerminal,
} from './terminal/index.ts';
