export { formatError, toReportedError, worthShowing } from './errors.ts';
export { proofSentence, renderConcern } from './concerns.ts';
export { emptyReport } from './build.ts';
export { gateNotes, skippedTestNotes, trippedGates } from './gates.ts';
export { modelReport } from './model-report.ts';
export { findingOf, renderRegression } from './markdown-changes.ts';
export { renderReview, renderFinding } from './markdown.ts';
export {
  renderChangesTerminal,
  renderRunTerminal,
  renderSinceTerminal,
  renderTerminal,
} from './terminal.ts';
export { headline, wasTested } from './summary.ts';
export { oneLine, terminalText, fence } from './escape.ts';
export { comparableReport, sincePrevious, type ComparableReport } from './since-previous.ts';
