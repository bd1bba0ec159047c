import { openCommandLine } from './command-line.ts';

const CANCELLED_TIER = 3;

const commandLine = openCommandLine(process.argv.slice(2), process);
const stop = new AbortController();

/** Exits outright, because a driver's idle socket must not keep the process alive. */
const exit = (code: number): never => process.exit(code);

function onSignal(): void {
  if (stop.signal.aborted) exit(CANCELLED_TIER);
  commandLine.terminal.tell('Stopping. Interrupt again to quit without cleaning up.');
  stop.abort();
}

process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
process.once('uncaughtException', (thrown) => void commandLine.crash(thrown).then(exit));

void commandLine.run(stop.signal).then(exit);
