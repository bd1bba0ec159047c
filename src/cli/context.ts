import type { Tier } from '../core/error-catalogue.ts';
import type { Host } from '../core/types/host.ts';
import type { Terminal } from './terminal.ts';

/** What a command has of the process around it. */
export interface CliContext extends Pick<Host, 'cwd' | 'env' | 'secrets' | 'signal'> {
  readonly terminal: Terminal;
}

/** Runs a command's work, and makes its tier the exit code. */
export type Perform = (work: (context: CliContext) => Promise<Tier>) => Promise<void>;

export function hostOf(
  { terminal, ...context }: CliContext,
  options: { readonly quiet?: boolean; readonly progress?: Host['progress'] } = {},
): Host {
  const warned = new Set<string>();
  const alert = (message: string): void => {
    if (!warned.has(message)) terminal.tell(`WARNING: ${message}`);
    warned.add(message);
  };
  const silent = (): void => undefined;
  return {
    ...context,
    progress: options.progress ?? silent,
    warn: options.quiet ? silent : alert,
    alert,
  };
}
