import type { Tier } from '../core/error-catalogue.ts';
import { asSignalForgeError, SignalForgeError } from '../core/errors.ts';
import type { Terminal } from './terminal.ts';

const MAX_CAUSES = 5;

/** Stacks only: a driver's error object can carry the connection's settings. */
function stackTrace(error: Error): string {
  const stacks: string[] = [];
  let link: unknown = error;
  while (link instanceof Error && stacks.length <= MAX_CAUSES) {
    stacks.push(link.stack ?? link.message);
    link = link.cause;
  }
  return stacks.join('\nCaused by: ');
}

/** `lint` prints one `ERROR:` with a bullet for each problem, whichever files they are in. */
export function asOneError(errors: readonly SignalForgeError[]): readonly SignalForgeError[] {
  const [first] = errors;
  if (!first || errors.length === 1) return errors;
  const violations = errors.flatMap(({ message, violations }) =>
    violations.length > 0 ? violations : [message],
  );
  const fix = [...new Set(errors.map((error) => error.fix))].join(' ');
  const what = `lint found ${violations.length} validation errors:`;
  return [new SignalForgeError(first.code, what, { violations, fix })];
}

export async function printErrors(
  errors: readonly SignalForgeError[],
  terminal: Terminal,
  verbose = false,
): Promise<void> {
  const { formatError, toReportedError, worthShowing } = await import('../stages/report/index.ts');
  for (const error of worthShowing(errors.map(toReportedError))) terminal.tell(formatError(error));
  const crashes = verbose ? errors.filter(({ code }) => code === 'unexpected') : [];
  for (const crash of crashes) terminal.tell(stackTrace(crash));
}

export async function reportThrown(
  thrown: unknown,
  terminal: Terminal,
  verbose: boolean,
): Promise<Tier> {
  const error = asSignalForgeError(thrown);
  await printErrors([error], terminal, verbose);
  return error.tier;
}
