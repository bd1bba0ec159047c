import { Option, type Command } from 'commander';
import { ADAPTERS } from '../warehouse/list.ts';
import type { InitFlags } from './commands/init.ts';
import type { Perform } from './context.ts';
import { checkedValue, ignoredFlags, projectDirFlag, verboseFlag, type Flags } from './flags.ts';

/** The commands that set a project up or tidy it. */
export function addSetupCommands(program: Command, perform: Perform): void {
  const warehouse = new Option('--warehouse <type>', 'Where no profile says which it is');
  program
    .command('init')
    .summary('Add a GitHub workflow and a signalforge.yml')
    .description(
      'Write a GitHub workflow for this project’s warehouse, and a commented signalforge.yml. ' +
        'It overwrites nothing.',
    )
    .addOption(projectDirFlag())
    .addOption(warehouse.choices(ADAPTERS))
    .addOption(verboseFlag())
    .action((flags: InitFlags) =>
      perform(async (context) => (await import('./commands/init.ts')).init(flags, context)),
    );

  program
    .command('init-demo')
    .summary('Create a small project to try it on')
    .description('Create a dbt project on DuckDB with a bug to find. It needs no key and no dbt.')
    .argument('[dest]', 'The folder to create', checkedValue, './signalforge-demo')
    .option('--force', 'Delete what the folder holds')
    .addOption(verboseFlag())
    .action((dest: string, { force = false }: Flags) =>
      perform(async (context) => {
        const { initDemo } = await import('./commands/init-demo.ts');
        return initDemo({ dest, force }, context);
      }),
    );

  const clear = program
    .command('cache')
    .description('Manage stored LLM replies')
    .command('clear')
    .description('Delete the LLM replies in .signalforge/cache')
    .addOption(projectDirFlag())
    .addOption(verboseFlag())
    .action((flags: Flags) =>
      perform(async (context) => (await import('./commands/cache.ts')).clearCache(flags, context)),
    );
  for (const option of ignoredFlags('--grade')) clear.addOption(option);
}
