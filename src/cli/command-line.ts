import { SignalForgeError } from '../core/errors.ts';
import { createSecrets, LLM_SECRET_VARIABLES } from '../core/secrets.ts';
import { reportThrown } from './print-errors.ts';
import { runProgram } from './program.ts';
import { openTerminal, type Terminal, type TerminalOptions } from './terminal.ts';

/** The process, or something that stands for it. */
export interface Surroundings extends Omit<TerminalOptions, 'secrets'> {
  cwd(): string;
}

/** Both methods give the exit code, once everything is printed. */
export interface CommandLine {
  readonly terminal: Terminal;
  run(signal: AbortSignal): Promise<number>;
  crash(thrown: Error): Promise<number>;
}

function currentFolder(around: Surroundings): string {
  try {
    return around.cwd();
  } catch (cause) {
    const fix = 'Change to a folder that exists.';
    throw new SignalForgeError('project-not-found', 'The current folder is gone.', { fix, cause });
  }
}

export function openCommandLine(argv: readonly string[], around: Surroundings): CommandLine {
  const { env, stdout, stderr } = around;
  const secrets = createSecrets();
  for (const name of LLM_SECRET_VARIABLES) secrets.add(env[name] ?? '');
  const terminal = openTerminal({ stdout, stderr, env, secrets });

  async function main(signal: AbortSignal): Promise<number> {
    return runProgram(argv, { cwd: currentFolder(around), env, secrets, signal, terminal });
  }

  async function exitCodeOf(work: Promise<number>): Promise<number> {
    const fail = (thrown: unknown): Promise<number> =>
      reportThrown(thrown, terminal, argv.includes('--verbose'));
    const tier = await work.catch(fail);
    return Math.max(tier, await terminal.flush().then(() => 0, fail));
  }

  return {
    terminal,
    run: (signal) => exitCodeOf(main(signal)),
    crash: (thrown) => exitCodeOf(Promise.reject(thrown)),
  };
}
