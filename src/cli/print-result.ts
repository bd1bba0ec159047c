import type { RunResult } from '../pipeline/request.ts';
import {
  renderChangesTerminal,
  renderReview,
  renderRunTerminal,
  renderSinceTerminal,
  renderTerminal,
} from '../stages/report/index.ts';
import type { Flags, Format } from './flags.ts';
import { jsonLines } from './json-lines.ts';
import type { Terminal } from './terminal.ts';

type Printer = (result: RunResult, flags: Flags, terminal: Terminal) => void;

const PRINTERS: Readonly<Record<Format, Printer>> = {
  ansi({ report }, flags, terminal) {
    const style = { colour: terminal.colour && flags.color !== false, width: terminal.width };
    const sections = [
      renderSinceTerminal(report, style),
      renderChangesTerminal(report, style),
      ...report.models.map((model) => renderTerminal(model, style)),
      renderRunTerminal(report, style),
    ];
    const text = sections.map((section) => section.trimEnd()).filter(Boolean);
    if (text.length > 0) terminal.print(text.join('\n\n'), { coloured: style.colour });
  },
  markdown({ report, config }, _flags, terminal) {
    const maxDiffChars = config.diff.markdown_max_diff_chars;
    terminal.print(renderReview(report, { maxChars: Number.MAX_SAFE_INTEGER, maxDiffChars }));
  },
  json({ report }, _flags, terminal) {
    for (const line of jsonLines(report)) terminal.printJson(line);
  },
};

/** A run that failed before it had anything to show leaves stdout empty. */
export function printResult(result: RunResult, flags: Flags, terminal: Terminal): void {
  const { command, errors, models, estimates, breaking, data_changes: changes } = result.report;
  const isEmpty = models.length + estimates.length + breaking.length + changes.length === 0;
  if (command === 'lint' || (isEmpty && errors.length > 0)) return;
  PRINTERS[flags.format ?? result.config.diff.render_kind](result, flags, terminal);
}
