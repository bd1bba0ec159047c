import { Command, CommanderError } from 'commander';
import type { Tier } from '../core/error-catalogue.ts';
import { SignalForgeError } from '../core/errors.ts';
import { VERSION } from '../core/version.ts';
import { capitalised } from '../core/words.ts';
import type { CliContext, Perform } from './context.ts';
import { addModelCommands } from './model-commands.ts';
import { addSetupCommands } from './setup-commands.ts';

const VERSION_LINE = `signalforge ${VERSION}`;
const USAGE_TIER = 2;

const FOOTER = `
Try it, with no key and no dbt:
  signalforge init-demo
  cd signalforge-demo
  signalforge generate fct_trips

Exit codes:
  0  Done, with or without findings
  1  Cannot start
  2  Wrong input, or a gate failed
  3  An outside service failed; retry`;

/** Gives the exit tier. Throws a `usage` error for a command line that cannot be read. */
export async function runProgram(argv: readonly string[], context: CliContext): Promise<Tier> {
  let tier: Tier = 0;
  let helpCommand = 'signalforge --help';
  const program = buildProgram(context, async (work) => {
    tier = await work(context);
  });
  program.hook('preSubcommand', (_program, command) => {
    helpCommand = `signalforge ${command.name()} --help`;
  });

  try {
    await program.parseAsync(argv, { from: 'user' });
    return tier;
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    if (thrown.exitCode === 0) return 0;
    // No command was named, and the help is already on stderr.
    if (thrown.code === 'commander.help') return USAGE_TIER;
    throw new SignalForgeError('usage', asSentence(thrown.message), {
      fix: `See \`${helpCommand}\`.`,
    });
  }
}

export function buildProgram({ terminal }: CliContext, perform: Perform): Command {
  const program = new Command('signalforge')
    .description('Drafts tests and docs for dbt models, and keeps only those with evidence.')
    .version(VERSION_LINE, '--version', 'Print the version')
    .helpOption('-h, --help', 'Show this help')
    .helpCommand('help [command]', 'Show a command’s help')
    .configureHelp({ minWidthToWrap: 16, subcommandTerm: (command) => command.name() })
    .configureOutput({
      writeOut: (text) => terminal.print(text),
      writeErr: (text) => terminal.tell(text),
      getOutHelpWidth: () => terminal.width,
      getErrHelpWidth: () => terminal.width,
      outputError: () => undefined,
    })
    .exitOverride()
    .addHelpText('after', FOOTER);

  addModelCommands(program, perform);
  addSetupCommands(program, perform);
  program
    .command('version')
    .description('Print the version')
    .action(() => terminal.print(VERSION_LINE));
  return program;
}

function asSentence(message: string): string {
  const text = message.replace(/^error: /, '').replace(/\n\((.*)\)$/, '. $1');
  return `${capitalised(text)}${/[.?]$/.test(text) ? '' : '.'}`;
}
