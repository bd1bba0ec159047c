import type { Tier } from '../../core/error-catalogue.ts';
import { joinWords } from '../../core/words.ts';
import { runPipeline } from '../../pipeline/run.ts';
import { headline } from '../../stages/report/index.ts';
import { hostOf, type CliContext } from '../context.ts';
import { asOneError, printErrors } from '../print-errors.ts';
import { printResult } from '../print-result.ts';
import { progressPrinter } from '../progress.ts';
import { requestOf, type Invocation } from '../request.ts';
import { batchSummary, closingLines, skippedSummary } from '../summary.ts';

export async function runModels(invocation: Invocation, context: CliContext): Promise<Tier> {
  const { terminal, cwd } = context;
  const { quiet = false, verbose = false } = invocation.flags;
  const tell = (line: string): void => (quiet ? undefined : terminal.tell(line));

  const request = await requestOf(invocation, context);
  const showsProgress = verbose || terminal.interactive;
  const progress = showsProgress ? progressPrinter(request, verbose, tell) : undefined;
  const host = hostOf(context, { quiet, progress });
  if (invocation.ignored.length > 0) {
    host.warn(`Ignoring ${joinWords(invocation.ignored)}, which only the Python tool needs.`);
  }

  const result = await runPipeline(request, host);
  const { report } = result;
  printResult(result, invocation.flags, terminal);
  // The findings have scrolled away by now, above the diff.
  if (terminal.interactive && report.models.length > 0) tell(`\n${headline(report)}`);
  skippedSummary(report.models, verbose).forEach(tell);
  closingLines(request, result, cwd).forEach(tell);
  const errors = request.command === 'lint' ? asOneError(result.errors) : result.errors;
  await printErrors(errors, terminal, verbose);
  if (['selector', 'git'].includes(request.selection.by)) batchSummary(report).forEach(tell);
  return report.exit_tier;
}
