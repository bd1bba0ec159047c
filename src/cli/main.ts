import { SignalForgeError } from '../core/errors.ts';
import { createSecrets, LLM_SECRET_VARIABLES } from '../core/secrets.ts';
import { reportThrown } from './print-errors.ts';
import { runProgram } from './program.ts';
import { openTerminal } from './terminal.ts';

const CANCELLED_TIER = 3;

const argv = process.argv.slice(2);
const secrets = createSecrets();
const stop = new AbortController();
const { env, stdout, stderr } = process;
const terminal = openTerminal({ stdout, stderr, env, secrets });

for (const name of LLM_SECRET_VARIABLES) secrets.add(env[name] ?? '');

function currentFolder(): string {
  try {
    return process.cwd();
  } catch (cause) {
    const fix = 'Change to a folder that exists.';
    throw new SignalForgeError('project-not-found', 'The current folder is gone.', { fix, cause });
  }
}

async function main(): Promise<number> {
  return runProgram(argv, { cwd: currentFolder(), env, secrets, signal: stop.signal, terminal });
}

/** Exits outright, because a driver's idle socket must not keep the process alive. */
async function exitAfter(work: Promise<number>): Promise<never> {
  const fail = (thrown: unknown): Promise<number> =>
    reportThrown(thrown, terminal, argv.includes('--verbose'));
  const tier = await work.catch(fail);
  const outputTier = await terminal.flush().then(() => 0, fail);
  process.exit(Math.max(tier, outputTier));
}

function onSignal(): void {
  if (stop.signal.aborted) process.exit(CANCELLED_TIER);
  terminal.tell('Stopping. Interrupt again to quit without cleaning up.');
  stop.abort();
}

process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
process.once('uncaughtException', (thrown) => void exitAfter(Promise.reject(thrown)));

void exitAfter(main());
