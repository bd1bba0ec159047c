import { Option, type Command } from 'commander';
import type { RunRequest, Selection } from '../pipeline/request.ts';
import type { Perform } from './context.ts';
import {
  checkedValue,
  draftFlags,
  ignoredFlags,
  outputFlags,
  projectFlags,
  scheduleFlags,
  valueFlag,
  verbosityFlags,
  warehouseFlags,
  writeFlags,
  type Flags,
} from './flags.ts';

const MODEL_HELP = 'A model’s name, file path or unique id';
const DRAFT_ONLY_IN_PYTHON = [
  '--cache-scope <scope>',
  '--require-complete',
  '--no-require-complete',
];

function selectFlag(): Option {
  return valueFlag(
    '-s, --select <expr>',
    'Several models: tag:NAME, path:GLOB or names, with commas',
  );
}

function generateFlags(): Option[] {
  return [
    valueFlag('--state <dir>', 'The base branch’s manifest.json, to find breaking changes'),
    valueFlag('--dbt-command <words>', 'How to run dbt, or none (default: dbt)'),
    ...projectFlags(),
    ...warehouseFlags(),
    ...scheduleFlags(),
    ...draftFlags(),
    ...writeFlags(),
    ...outputFlags(),
    ...ignoredFlags(...DRAFT_ONLY_IN_PYTHON),
  ];
}

function withFlags(command: Command, options: readonly Option[], ...examples: string[]): Command {
  for (const option of options) command.addOption(option);
  const lines = examples.map((example) => `  signalforge ${command.name()} ${example}`);
  return command.addHelpText('after', ['\nExamples:', ...lines].join('\n'));
}

function modelOrSelector(command: Command): Selection {
  const [model] = command.args;
  const { select } = command.opts<Flags>();
  if (model !== undefined && select !== undefined) {
    command.error('Name a model or give --select, not both');
  }
  if (model !== undefined) return { by: 'model', model };
  if (select !== undefined) return { by: 'selector', expression: select };
  return command.error('Name a model, or give --select');
}

/** The hidden flags that were passed. */
function ignoredIn(command: Command): string[] {
  const isGiven = (option: Option): boolean =>
    command.getOptionValueSource(option.attributeName()) === 'cli' &&
    option.negate === (command.getOptionValue(option.attributeName()) === false);
  return command.options
    .filter((option) => option.hidden && isGiven(option))
    .map((option) => option.long ?? option.flags);
}

/** The commands that run the pipeline, which is loaded only once one of them is chosen. */
export function addModelCommands(program: Command, perform: Perform): void {
  function run(command: Command, name: RunRequest['command'], selection: Selection): Promise<void> {
    return perform(async (context) => {
      const { runModels } = await import('./commands/run.ts');
      const flags = command.opts<Flags>();
      const invocation = { selection, flags, ignored: ignoredIn(command) };
      return runModels({ ...invocation, command: flags.estimate ? 'estimate' : name }, context);
    });
  }

  const generate: Command = withFlags(
    program.command('generate'),
    [selectFlag(), ...generateFlags()],
    'fct_trips',
    '--select tag:finance --write',
  )
    .summary('Propose tests and docs for models')
    .description(
      'Draft tests and docs, run every test on the warehouse, and print those with evidence. ' +
        'Claude drafts where ANTHROPIC_API_KEY is set, and rules draft where it is not.',
    )
    .argument('[model]', MODEL_HELP, checkedValue)
    .action(() => run(generate, 'generate', modelOrSelector(generate)));

  const base = valueFlag('--base <ref>', 'The branch or commit to compare with');
  const review: Command = withFlags(
    program.command('review'),
    [
      base.makeOptionMandatory(),
      new Option('--expect-no-change', 'Exit with 2 if data changes, or a model is not compared'),
      ...generateFlags(),
    ],
    '--base origin/main',
    '--base main --format markdown',
  )
    .description('Say what the change does to the data, and run generate on the changed models')
    .action((flags: { base: string }) => run(review, 'generate', { by: 'git', base: flags.base }));

  const pruneExisting: Command = withFlags(
    program.command('prune-existing'),
    [
      selectFlag(),
      valueFlag('--schema <file>', 'Judge only the tests in this YAML file').conflicts('select'),
      ...projectFlags(),
      ...warehouseFlags(),
      ...scheduleFlags(),
      ...outputFlags(),
      ...ignoredFlags('--tests-dir <dir>'),
    ],
    'stg_trips',
    '--select path:models/marts',
  )
    .summary('Find existing tests that add nothing')
    .description(
      'Judge the tests that a model already has, and print the removals as a diff. ' +
        'It calls no LLM and edits no file.',
    )
    .argument('[model]', MODEL_HELP, checkedValue)
    .action(() => run(pruneExisting, 'prune-existing', modelOrSelector(pruneExisting)));

  const lint: Command = withFlags(
    program.command('lint'),
    [
      valueFlag('--model <model>', 'Also look this model up'),
      ...projectFlags(),
      ...verbosityFlags(),
    ],
    '--project-dir analytics',
  )
    .summary('Check the config and the manifest')
    .description('Check the config and the manifest, with no network. Silent if all is well.')
    .action(({ model }: Flags) =>
      run(lint, 'lint', model === undefined ? { by: 'all' } : { by: 'model', model }),
    );
}
