export const id = 1906;
export const ids = [1906,7272];
export const modules = {

/***/ 66716:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openCommandLine: () => (/* binding */ openCommandLine)
});

// EXTERNAL MODULE: ./.cache/compiled/core/errors.js
var errors = __webpack_require__(12577);
// EXTERNAL MODULE: ./.cache/compiled/core/secrets.js
var core_secrets = __webpack_require__(80961);
// EXTERNAL MODULE: ./.cache/compiled/cli/print-errors.js
var print_errors = __webpack_require__(10138);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./.cache/compiled/core/version.js
var version = __webpack_require__(76668);
// EXTERNAL MODULE: ./.cache/compiled/core/words.js
var words = __webpack_require__(92253);
;// CONCATENATED MODULE: ./.cache/compiled/core/day.js
/** A day of the calendar, written `2024-01-31`. */
function isDay(text) {
    const time = Date.parse(text);
    return (/^\d{4}-\d\d-\d\d$/.test(text) &&
        !Number.isNaN(time) &&
        new Date(time).toISOString().startsWith(text));
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/flags.js


/** An empty value is nearly always an unset shell variable, and one like `--write` a lost value. */
function checkedValue(value) {
    if (value.trim() === '')
        throw new esm/* InvalidArgumentError */.Di('It is empty.');
    if (value.startsWith('--'))
        throw new esm/* InvalidArgumentError */.Di('It looks like another flag.');
    return value;
}
function parseShare(value) {
    const number = Number(checkedValue(value));
    if (number >= 0 && number <= 1)
        return number;
    throw new esm/* InvalidArgumentError */.Di('Give a number from 0 to 1.');
}
function parseDay(value) {
    if (isDay(value))
        return value;
    throw new esm/* InvalidArgumentError */.Di('Give a day such as 2024-01-31.');
}
function valueFlag(flags, description) {
    return new esm/* Option */.c$(flags, description).argParser(checkedValue);
}
function group(heading, options) {
    return options.map((option) => option.helpGroup(heading));
}
function projectDirFlag() {
    return valueFlag('--project-dir <dir>', 'The folder that holds dbt_project.yml (default: here or above)');
}
function verboseFlag() {
    return new esm/* Option */.c$('--verbose', 'Show progress, details and the stack trace of a crash');
}
function projectFlags() {
    return group('Project:', [
        projectDirFlag(),
        valueFlag('--manifest <file>', 'dbt’s manifest (default: target/manifest.json)'),
        valueFlag('--vars <yaml>', 'dbt’s --vars (default: those of its last command)'),
        valueFlag('--config <file>', 'The config file (default: signalforge.yml)'),
    ]);
}
function warehouseFlags() {
    return group('Warehouse:', [
        valueFlag('--profiles-dir <dir>', 'The folder that holds profiles.yml (default: as dbt)'),
        valueFlag('-t, --target <name>', 'The profile’s target (default: as dbt)'),
        new esm/* Option */.c$('--scope <scope>', 'Test every row or a sample').choices(['auto', 'sample', 'full']),
        new esm/* Option */.c$('--sample-strategy <how>', 'Store the sample, or draw it in each query').choices([
            'materialised',
            'oneshot',
        ]),
    ]);
}
function scheduleFlags() {
    return group('Schedule:', [
        valueFlag('--previous <file>', 'An earlier report.json, to lead with what is new or mended'),
        new esm/* Option */.c$('--as-of <date>', 'The day that volume tests judge (default: yesterday)').argParser(parseDay),
    ]);
}
function draftFlags() {
    return group('Draft:', [
        valueFlag('--mode <mode>', 'What may leave the warehouse: schema-only, aggregate-only, sample'),
        new esm/* Option */.c$('--min-score <0..1>', 'Set grade.min_mean_score; by itself it never changes the exit code').argParser(parseShare),
        new esm/* Option */.c$('--no-grade', 'Do not grade the drafted text'),
        new esm/* Option */.c$('--no-cache', 'Ask the LLM again, and replace its stored replies'),
    ]);
}
function writeFlags() {
    return group('Output:', [
        new esm/* Option */.c$('--write', 'Add the proposal to the project’s files').conflicts([
            'dryRun',
            'estimate',
        ]),
        new esm/* Option */.c$('--force', 'With --write, replace test files that SignalForge generated'),
        new esm/* Option */.c$('--estimate', 'Print what the run would cost, at no cost').conflicts('dryRun'),
    ]);
}
function outputFlags() {
    return group('Output:', [
        new esm/* Option */.c$('--dry-run', 'Print the result and write no file but the audits'),
        new esm/* Option */.c$('--format <format>', 'How to print the result').choices([
            'ansi',
            'markdown',
            'json',
        ]),
        ...verbosityFlags(),
    ]);
}
function verbosityFlags() {
    return group('Output:', [
        new esm/* Option */.c$('--quiet', 'Print only the result and errors').conflicts('verbose'),
        verboseFlag(),
        new esm/* Option */.c$('--no-color', 'Print no colour codes'),
    ]);
}
/** Flags that only the Python tool needs. Its users' scripts pass them, so they must not fail. */
function ignoredFlags(...flags) {
    return flags.map((flag) => new esm/* Option */.c$(flag).hideHelp());
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/model-commands.js


const MODEL_HELP = 'A model’s name, file path or unique id';
const DRAFT_ONLY_IN_PYTHON = [
    '--cache-scope <scope>',
    '--require-complete',
    '--no-require-complete',
];
function selectFlag() {
    return valueFlag('-s, --select <expr>', 'Several models: tag:NAME, path:GLOB or names, with commas');
}
function generateFlags() {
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
function withFlags(command, options, ...examples) {
    for (const option of options)
        command.addOption(option);
    const lines = examples.map((example) => `  signalforge ${command.name()} ${example}`);
    return command.addHelpText('after', ['\nExamples:', ...lines].join('\n'));
}
function modelOrSelector(command) {
    const [model] = command.args;
    const { select } = command.opts();
    if (model !== undefined && select !== undefined) {
        command.error('Name a model or give --select, not both');
    }
    if (model !== undefined)
        return { by: 'model', model };
    if (select !== undefined)
        return { by: 'selector', expression: select };
    return command.error('Name a model, or give --select');
}
/** The hidden flags that were passed. */
function ignoredIn(command) {
    const isGiven = (option) => command.getOptionValueSource(option.attributeName()) === 'cli' &&
        option.negate === (command.getOptionValue(option.attributeName()) === false);
    return command.options
        .filter((option) => option.hidden && isGiven(option))
        .map((option) => option.long ?? option.flags);
}
/** The commands that run the pipeline, which is loaded only once one of them is chosen. */
function addModelCommands(program, perform) {
    function run(command, name, selection) {
        return perform(async (context) => {
            const { runModels } = await Promise.all(/* import() */[__webpack_require__.e(3746), __webpack_require__.e(461), __webpack_require__.e(3886), __webpack_require__.e(4744), __webpack_require__.e(8623)]).then(__webpack_require__.bind(__webpack_require__, 98623));
            const flags = command.opts();
            const invocation = { selection, flags, ignored: ignoredIn(command) };
            return runModels({ ...invocation, command: flags.estimate ? 'estimate' : name }, context);
        });
    }
    const generate = withFlags(program.command('generate'), [selectFlag(), ...generateFlags()], 'fct_trips', '--select tag:finance --write')
        .summary('Propose tests and docs for models')
        .description('Draft tests and docs, run every test on the warehouse, and print those with evidence. ' +
        'Claude drafts where ANTHROPIC_API_KEY is set, and rules draft where it is not.')
        .argument('[model]', MODEL_HELP, checkedValue)
        .action(() => run(generate, 'generate', modelOrSelector(generate)));
    const base = valueFlag('--base <ref>', 'The branch or commit to compare with');
    const review = withFlags(program.command('review'), [
        base.makeOptionMandatory(),
        new esm/* Option */.c$('--expect-no-change', 'Exit with 2 if data changes, or a model is not compared'),
        ...generateFlags(),
    ], '--base origin/main', '--base main --format markdown')
        .description('Say what the change does to the data, and run generate on the changed models')
        .action((flags) => run(review, 'generate', { by: 'git', base: flags.base }));
    const pruneExisting = withFlags(program.command('prune-existing'), [
        selectFlag(),
        valueFlag('--schema <file>', 'Judge only the tests in this YAML file').conflicts('select'),
        ...projectFlags(),
        ...warehouseFlags(),
        ...scheduleFlags(),
        ...outputFlags(),
        ...ignoredFlags('--tests-dir <dir>'),
    ], 'stg_trips', '--select path:models/marts')
        .summary('Find existing tests that add nothing')
        .description('Judge the tests that a model already has, and print the removals as a diff. ' +
        'It calls no LLM and edits no file.')
        .argument('[model]', MODEL_HELP, checkedValue)
        .action(() => run(pruneExisting, 'prune-existing', modelOrSelector(pruneExisting)));
    const lint = withFlags(program.command('lint'), [
        valueFlag('--model <model>', 'Also look this model up'),
        ...projectFlags(),
        ...verbosityFlags(),
    ], '--project-dir analytics')
        .summary('Check the config and the manifest')
        .description('Check the config and the manifest, with no network. Silent if all is well.')
        .action(({ model }) => run(lint, 'lint', model === undefined ? { by: 'all' } : { by: 'model', model }));
}

// EXTERNAL MODULE: ./.cache/compiled/warehouse/list.js + 51 modules
var list = __webpack_require__(87117);
;// CONCATENATED MODULE: ./.cache/compiled/cli/setup-commands.js



/** The commands that set a project up or tidy it. */
function addSetupCommands(program, perform) {
    const warehouse = new esm/* Option */.c$('--warehouse <type>', 'Where no profile says which it is');
    program
        .command('init')
        .summary('Add a GitHub workflow and a signalforge.yml')
        .description('Write a GitHub workflow for this project’s warehouse, and a commented signalforge.yml. ' +
        'It overwrites nothing.')
        .addOption(projectDirFlag())
        .addOption(warehouse.choices(list/* ADAPTERS */.R2))
        .addOption(verboseFlag())
        .action((flags) => perform(async (context) => (await Promise.all(/* import() */[__webpack_require__.e(3746), __webpack_require__.e(3886), __webpack_require__.e(8121)]).then(__webpack_require__.bind(__webpack_require__, 8121))).init(flags, context)));
    program
        .command('init-demo')
        .summary('Create a small project to try it on')
        .description('Create a dbt project on DuckDB with a bug to find. It needs no key and no dbt.')
        .argument('[dest]', 'The folder to create', checkedValue, './signalforge-demo')
        .option('--force', 'Delete what the folder holds')
        .addOption(verboseFlag())
        .action((dest, { force = false }) => perform(async (context) => {
        const { initDemo } = await __webpack_require__.e(/* import() */ 4701).then(__webpack_require__.bind(__webpack_require__, 4701));
        return initDemo({ dest, force }, context);
    }));
    const clear = program
        .command('cache')
        .description('Manage stored LLM replies')
        .command('clear')
        .description('Delete the LLM replies in .signalforge/cache')
        .addOption(projectDirFlag())
        .addOption(verboseFlag())
        .action((flags) => perform(async (context) => (await Promise.all(/* import() */[__webpack_require__.e(3746), __webpack_require__.e(3886), __webpack_require__.e(6116)]).then(__webpack_require__.bind(__webpack_require__, 36116))).clearCache(flags, context)));
    for (const option of ignoredFlags('--grade'))
        clear.addOption(option);
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/program.js






const VERSION_LINE = `signalforge ${version/* VERSION */.x}`;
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
async function runProgram(argv, context) {
    let tier = 0;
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
    }
    catch (thrown) {
        if (!(thrown instanceof esm/* CommanderError */.b7))
            throw thrown;
        if (thrown.exitCode === 0)
            return 0;
        // No command was named, and the help is already on stderr.
        if (thrown.code === 'commander.help')
            return USAGE_TIER;
        throw new errors/* SignalForgeError */.G1('usage', asSentence(thrown.message), {
            fix: `See \`${helpCommand}\`.`,
        });
    }
}
function buildProgram({ terminal }, perform) {
    const program = new esm/* Command */.uB('signalforge')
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
function asSentence(message) {
    const text = message.replace(/^error: /, '').replace(/\n\((.*)\)$/, '. $1');
    return `${(0,words/* capitalised */.Iu)(text)}${/[.?]$/.test(text) ? '' : '.'}`;
}

// EXTERNAL MODULE: ./node_modules/fast-wrap-ansi/lib/main.js + 3 modules
var main = __webpack_require__(87068);
;// CONCATENATED MODULE: ./.cache/compiled/cli/terminal.js



const DEFAULT_WIDTH = 100;
const MIN_WIDTH = 20;
/* eslint-disable no-control-regex */
const COLOUR_OR_CONTROL = /(\x1b\[[\d;]*m)|\r(?!\n)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CONTROL_LEFT_BY_JSON = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
function openTerminal({ stdout, stderr, env, secrets }) {
    const writes = [];
    let failure;
    // Failures arrive through each write's callback; without a listener they would also be thrown.
    for (const stream of [stdout, stderr])
        stream.on('error', () => undefined);
    function write(stream, text) {
        const line = text.endsWith('\n') ? text : `${text}\n`;
        const written = new Promise((resolve) => {
            stream.write(line, (error) => {
                if (error && stream === stdout)
                    failure ??= error;
                resolve();
            });
        });
        writes.push(written);
    }
    function clean(text, coloured = false) {
        const keep = (_match, colour = '') => (coloured ? colour : '');
        return secrets.hide(text.replace(COLOUR_OR_CONTROL, keep));
    }
    return {
        interactive: stderr.isTTY === true,
        colour: wantsColour(stdout, env),
        width: widthOf(stdout, env),
        print: (text, options) => write(stdout, clean(text, options?.coloured)),
        printJson: (value) => write(stdout, toJsonLine(value, secrets)),
        tell: (text) => write(stderr, fitted(clean(text), stderr, env)),
        async flush() {
            await Promise.all(writes);
            // A reader such as `head` may leave early; that is its choice and no failure of ours.
            if (!failure || ('code' in failure && failure.code === 'EPIPE'))
                return;
            throw new errors/* SignalForgeError */.G1('write-failed', `Cannot write to stdout: ${failure.message}`, {
                cause: failure,
            });
        },
    };
}
function wantsColour(stream, env) {
    if (env.FORCE_COLOR)
        return !['0', 'false'].includes(env.FORCE_COLOR);
    return !env.NO_COLOR && stream.isTTY === true && env.TERM !== 'dumb';
}
function widthOf(stream, env) {
    const columns = Number.parseInt(env.COLUMNS ?? '', 10) || stream.columns || DEFAULT_WIDTH;
    return Math.max(columns, MIN_WIDTH);
}
/** Breaks lines between words on a terminal. A pipe gets whole lines, for scripts to match. */
function fitted(text, stream, env) {
    if (stream.isTTY !== true)
        return text;
    const width = widthOf(stream, env);
    return text.replace(/^( *)(.+)$/gm, (line, indent, rest) => {
        if (line.length <= width)
            return line;
        const hanging = `${indent}  `;
        return indent + (0,main/* wrapAnsi */.a)(rest, width - hanging.length).replaceAll('\n', `\n${hanging}`);
    });
}
/** Secrets are hidden value by value, so that one such as `true` cannot break the syntax. */
function toJsonLine(value, secrets) {
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify((0,core_secrets/* hideIn */.cW)(value, secrets)).replace(CONTROL_LEFT_BY_JSON, escape);
}

;// CONCATENATED MODULE: ./.cache/compiled/cli/command-line.js





function currentFolder(around) {
    try {
        return around.cwd();
    }
    catch (cause) {
        const fix = 'Change to a folder that exists.';
        throw new errors/* SignalForgeError */.G1('project-not-found', 'The current folder is gone.', { fix, cause });
    }
}
function openCommandLine(argv, around) {
    const { env, stdout, stderr } = around;
    const secrets = (0,core_secrets/* createSecrets */.gE)();
    for (const name of core_secrets/* LLM_SECRET_VARIABLES */.Tm)
        secrets.add(env[name] ?? '');
    const terminal = openTerminal({ stdout, stderr, env, secrets });
    async function main(signal) {
        return runProgram(argv, { cwd: currentFolder(around), env, secrets, signal, terminal });
    }
    async function exitCodeOf(work) {
        const fail = (thrown) => (0,print_errors/* reportThrown */.rh)(thrown, terminal, argv.includes('--verbose'));
        const tier = await work.catch(fail);
        return Math.max(tier, await terminal.flush().then(() => 0, fail));
    }
    return {
        terminal,
        run: (signal) => exitCodeOf(main(signal)),
        crash: (thrown) => exitCodeOf(Promise.reject(thrown)),
    };
}


/***/ }),

/***/ 41238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66716);

const CANCELLED_TIER = 3;
const commandLine = (0,_command_line_js__WEBPACK_IMPORTED_MODULE_0__.openCommandLine)(process.argv.slice(2), process);
const stop = new AbortController();
/** Exits outright, because a driver's idle socket must not keep the process alive. */
const exit = (code) => process.exit(code);
function onSignal() {
    if (stop.signal.aborted)
        exit(CANCELLED_TIER);
    commandLine.terminal.tell('Stopping. Interrupt again to quit without cleaning up.');
    stop.abort();
}
process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
process.once('uncaughtException', (thrown) => void commandLine.crash(thrown).then(exit));
void commandLine.run(stop.signal).then(exit);


/***/ }),

/***/ 10138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fi: () => (/* binding */ printErrors),
/* harmony export */   n0: () => (/* binding */ asOneError),
/* harmony export */   rh: () => (/* binding */ reportThrown)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12577);

const MAX_CAUSES = 5;
/** Stacks only: a driver's error object can carry the connection's settings. */
function stackTrace(error) {
    const stacks = [];
    let link = error;
    while (link instanceof Error && stacks.length <= MAX_CAUSES) {
        stacks.push(link.stack ?? link.message);
        link = link.cause;
    }
    return stacks.join('\nCaused by: ');
}
/** `lint` prints one `ERROR:` with a bullet for each problem, whichever files they are in. */
function asOneError(errors) {
    const [first] = errors;
    if (!first || errors.length === 1)
        return errors;
    const violations = errors.flatMap(({ message, violations }) => violations.length > 0 ? violations : [message]);
    const fix = [...new Set(errors.map((error) => error.fix))].join(' ');
    const what = `lint found ${violations.length} validation errors:`;
    return [new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SignalForgeError */ .G1(first.code, what, { violations, fix })];
}
async function printErrors(errors, terminal, verbose = false) {
    const { formatError, toReportedError, worthShowing } = await __webpack_require__.e(/* import() */ 7331).then(__webpack_require__.bind(__webpack_require__, 87331));
    for (const error of worthShowing(errors.map(toReportedError)))
        terminal.tell(formatError(error));
    const crashes = verbose ? errors.filter(({ code }) => code === 'unexpected') : [];
    for (const crash of crashes)
        terminal.tell(stackTrace(crash));
}
async function reportThrown(thrown, terminal, verbose) {
    const error = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSignalForgeError */ .IU)(thrown);
    await printErrors([error], terminal, verbose);
    return error.tier;
}


/***/ }),

/***/ 64606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TIER_NAMES),
/* harmony export */   T: () => (/* binding */ ERROR_CATALOGUE)
/* harmony export */ });
const TIER_NAMES = {
    0: 'Done',
    1: 'Cannot start',
    2: 'Wrong input, or a gate failed',
    3: 'An outside service failed',
};
const entry = (tier, why, fix) => ({
    tier,
    why,
    fix,
});
/** Every error the product can give. docs/errors.md is generated from this table. */
const ERROR_CATALOGUE = {
    'project-not-found': entry(1, 'No dbt_project.yml was found.', 'Run inside a dbt project, or name its folder with --project-dir (the project-dir input).'),
    'project-ambiguous': entry(1, 'The repository holds several dbt projects.', 'Name one with the project-dir input.'),
    'project-invalid': entry(1, 'dbt_project.yml, or a file beside it such as packages.yml, cannot be read.', 'Correct the file; `dbt parse` checks it.'),
    'manifest-missing': entry(1, 'SignalForge reads the manifest that dbt writes, and there is none.', 'Run `dbt build` (or `dbt compile`) first, or name the file with --manifest (the manifest input).'),
    'manifest-invalid': entry(1, 'A dbt artifact is cut short or is not what its name says.', 'Run `dbt build` (or `dbt compile`) again.'),
    'manifest-unsupported': entry(1, 'The manifest comes from a dbt version outside 1.5 to 2.0.', 'Write it again with dbt 1.5 to 2.0.'),
    'manifest-stale': entry(1, 'A changed model differs from the manifest, so a review would describe old SQL.', 'Run dbt on this commit before SignalForge, and do not restore target/ from a cache.'),
    'profile-missing': entry(1, 'No profiles.yml was found.', 'Name its folder with --profiles-dir (the profiles-dir input), or set `prune.enabled: false` to review without a warehouse.'),
    'profile-invalid': entry(1, 'The profile or its target cannot be used.', 'Correct profiles.yml; `dbt debug` checks it.'),
    'adapter-unsupported': entry(1, 'Tests run on BigQuery, Databricks, DuckDB, Postgres and Snowflake only.', 'Use a target of one of those types, or set `prune.enabled: false` to draft without evidence.'),
    'config-missing': entry(1, 'The config file that was named does not exist.', 'Correct the path, or leave it out to use the signalforge.yml beside dbt_project.yml.'),
    'config-invalid': entry(1, 'signalforge.yml has an unknown key or a wrong value.', 'Correct the lines listed; `signalforge lint` checks the file.'),
    'schema-file-invalid': entry(1, 'A YAML file that describes models cannot be read or safely edited.', 'Correct the file; `dbt parse` checks it.'),
    'contract-invalid': entry(1, 'A data contract file is malformed.', 'Correct the line named.'),
    'input-too-large': entry(1, 'An input is past a limit in docs/reference/limits.md.', 'Split the input, or review a smaller part of the project.'),
    'write-failed': entry(1, 'A file could not be written.', 'Check the permissions and free space of its folder.'),
    unexpected: entry(1, 'This is a bug in SignalForge.', 'Run again with --verbose (or with debug logging in Actions) and report the stack trace.'),
    usage: entry(2, 'A flag, argument or input is wrong.', 'See `signalforge --help`, or docs/reference/action.md for inputs.'),
    'model-not-found': entry(2, 'The manifest has no such model.', 'Check the name, or run `dbt parse` if the model is new.'),
    'model-ambiguous': entry(2, 'Several models have this name.', 'Use one of the unique ids listed.'),
    'selector-invalid': entry(2, 'The selector cannot be read.', 'Use a comma-separated list of `tag:NAME`, `path:GLOB` and models.'),
    'selector-no-match': entry(2, 'The selector matches no model.', 'Check the tags, paths and names against `dbt ls`.'),
    'base-ref-unknown': entry(2, 'git cannot compare this checkout with the base.', 'Fetch the base branch, with enough history to reach the common ancestor.'),
    'path-outside-project': entry(2, 'SignalForge writes only inside the project.', 'Move the file into the project, or replace the symbolic link that leads out of it.'),
    'destination-refused': entry(2, 'Writing there could destroy files.', 'Choose a new or empty folder.'),
    'draft-unusable': entry(2, 'The LLM answered, and nothing in its draft could be used.', 'Run again with --no-cache, or set `llm.provider: rules`.'),
    'llm-cost-limit': entry(2, 'The next LLM call could pass `llm.max_cost_usd`.', 'Raise the limit, or review fewer models.'),
    'grade-below-threshold': entry(2, 'The drafted text missed a threshold, and `grade.fail_on_below_threshold` is on.', 'Read .signalforge/grade.json, then improve the model’s docs or lower the threshold.'),
    'gate-regressions': entry(2, 'The change breaks something that held on the base, and `gate.regressions` is on.', 'Fix the line that the review names or, if it is meant, add the label `signalforge:intended`.'),
    'gate-no-data-change': entry(2, 'The label `signalforge:no-data-change` or `--expect-no-change` is set, and data changed or a model was not compared.', 'Undo the change in the data, mend what stopped the comparison, or take the label or flag away.'),
    'gate-concerns': entry(2, 'The LLM proved a concern, and `gate.concerns` is on.', 'Fix the line that the review names or, if it is as meant, list the concern’s id under `meta.signalforge.ignore`.'),
    'gate-findings': entry(2, 'A test fails on today’s data, and `gate.findings` is on.', 'Fix the model or its data, or decline the test with `meta.signalforge.ignore`.'),
    'gate-drift': entry(2, 'The YAML and the built model disagree, and `gate.drift` is on.', 'Update the YAML or the model.'),
    'gate-breaking': entry(2, 'The change breaks what the base branch offers, and `gate.breaking` is on.', 'Restore what was removed, or publish it as a new model version.'),
    'gate-contracts': entry(2, 'A contract rule is violated, and `gate.contracts` is on.', 'Fix the model or its data, or agree a change to the contract.'),
    'gate-fault-coverage': entry(2, 'Tests catch a smaller share of simulated faults than `gate.min_fault_coverage`.', 'Accept the proposed tests, and add tests for the blind spots listed.'),
    'llm-auth': entry(3, 'The LLM provider’s credentials are missing or were refused.', 'Set the provider’s key, such as ANTHROPIC_API_KEY (the anthropic-api-key input), or set `llm.provider: rules`.'),
    'llm-rate-limit': entry(3, 'The LLM provider’s rate or spend limit was reached.', 'Run again later, lower `grade.max_concurrent_calls`, or raise the account’s limit.'),
    'llm-unavailable': entry(3, 'The LLM provider could not be reached or gave no usable answer.', 'Run again later.'),
    'llm-rejected': entry(3, 'The LLM provider refused the request.', 'Check `llm.model` and `llm.max_output_tokens`, or set `llm.provider: rules`.'),
    'warehouse-auth': entry(3, 'The warehouse refused the credentials.', 'Check the target in profiles.yml and the secrets it reads; `dbt debug` tests them.'),
    'warehouse-connection': entry(3, 'The warehouse could not be reached or opened.', 'Check the target in profiles.yml with `dbt debug`, then run again.'),
    'github-unavailable': entry(3, 'GitHub’s API failed or limited the rate.', 'Run the job again.'),
    'github-refused': entry(3, 'GitHub refused the token or the request.', 'Check the github-token input and the job’s permissions against docs/reference/action.md.'),
    'audit-write': entry(3, 'An audit record could not be written, and nothing is sent without one.', 'Make .signalforge/ (or `safety.audit_path`) writable.'),
    cancelled: entry(3, 'The run was stopped before it finished.', 'Run it again.'),
};


/***/ }),

/***/ 12577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ SignalForgeError),
/* harmony export */   IU: () => (/* binding */ asSignalForgeError),
/* harmony export */   YK: () => (/* binding */ distinctErrors),
/* harmony export */   ZN: () => (/* binding */ highestTier),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   lr: () => (/* binding */ QueryError)
/* harmony export */ });
/* harmony import */ var _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64606);

class SignalForgeError extends Error {
    code;
    tier;
    where;
    fix;
    violations;
    constructor(code, what, details = {}) {
        super(what, { cause: details.cause });
        this.name = 'SignalForgeError';
        this.code = code;
        this.tier = _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[code].tier;
        this.where = details.where ?? null;
        this.fix = details.fix ?? _error_catalogue_js__WEBPACK_IMPORTED_MODULE_0__/* .ERROR_CATALOGUE */ .T[code].fix;
        this.violations = details.violations ?? [];
    }
}
function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}
function asSignalForgeError(thrown) {
    if (thrown instanceof SignalForgeError)
        return thrown;
    return new SignalForgeError('unexpected', `Unexpected error: ${messageOf(thrown)}`, {
        cause: thrown,
    });
}
function highestTier(errors) {
    return errors.reduce((highest, { tier }) => (tier > highest ? tier : highest), 0);
}
/** One error for each code: calls made side by side tend to fail for the same reason. */
function distinctErrors(errors) {
    return errors.filter((error, at) => errors.findIndex(({ code }) => code === error.code) === at);
}
/** One query failed and the connection is still good. The message may quote data: scrub it. */
class QueryError extends Error {
    failure;
    constructor(failure, message, cause) {
        super(message, { cause });
        this.name = 'QueryError';
        this.failure = failure;
    }
}


/***/ }),

/***/ 68234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sha256),
/* harmony export */   v: () => (/* binding */ hash8)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
function hash8(content) {
    return sha256(content).slice(0, 8);
}


/***/ }),

/***/ 96824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   to: () => (/* binding */ mapStrings)
/* harmony export */ });
/** A copy of a JSON value with every string changed. Keys stay as they are. */
function mapStrings(value, change) {
    if (typeof value === 'string')
        return change(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, change));
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, mapStrings(item, change)]));
}
/** Every string and number in a JSON value, as text. */
function stringsIn(value) {
    if (typeof value === 'string' || typeof value === 'number')
        return [String(value)];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 73140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   fF: () => (/* binding */ onceEach),
/* harmony export */   wQ: () => (/* binding */ indexBy)
/* harmony export */ });
function once(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}
function onceEach(compute) {
    const results = new Map();
    return (key) => {
        if (!results.has(key))
            results.set(key, compute(key));
        return results.get(key);
    };
}
/** Groups items under each of their keys, on the first look-up. */
function indexBy(items, keysOf) {
    const index = once(() => {
        const groups = new Map();
        for (const item of items()) {
            for (const key of keysOf(item)) {
                const group = groups.get(key);
                if (group)
                    group.push(item);
                else
                    groups.set(key, [item]);
            }
        }
        return groups;
    });
    return (key) => index().get(key) ?? [];
}


/***/ }),

/***/ 80961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tm: () => (/* binding */ LLM_SECRET_VARIABLES),
/* harmony export */   cW: () => (/* binding */ hideIn),
/* harmony export */   gE: () => (/* binding */ createSecrets)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96824);

/** Shorter values would blank out ordinary words and numbers. */
const MIN_SECRET_LENGTH = 4;
/** Hidden whether or not their provider is in use. */
const LLM_SECRET_VARIABLES = [
    'ANTHROPIC_API_KEY',
    'OPENAI_API_KEY',
    'GOOGLE_API_KEY',
    'GEMINI_API_KEY',
    'AWS_BEARER_TOKEN_BEDROCK',
    'AWS_SECRET_ACCESS_KEY',
    'AWS_SESSION_TOKEN',
];
/** `onAdd` lets a host register its own mask, as GitHub's log does. */
function createSecrets(onAdd = () => undefined) {
    const known = new Set();
    return {
        add(secret) {
            for (const part of [secret, ...secret.split(/\r?\n/)].map((line) => line.trim())) {
                if (part.length < MIN_SECRET_LENGTH || known.has(part))
                    continue;
                known.add(part);
                // GitHub would mask each line of it, however short: the `{` of a JSON key.
                if (!part.includes('\n'))
                    onAdd(part);
            }
        },
        hide: (text) => [...known]
            .sort((a, b) => b.length - a.length)
            .reduce((hidden, secret) => hidden.replaceAll(secret, '***'), text),
    };
}
/** A copy of a JSON value with the secrets hidden in each of its strings. */
function hideIn(value, secrets) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .mapStrings */ .to)(value, (text) => secrets.hide(text));
}


/***/ }),

/***/ 76668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
// Generated from package.json by `npm run generate`.
const VERSION = '0.2.0';


/***/ }),

/***/ 92253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   pF: () => (/* binding */ singleLine),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   qZ: () => (/* binding */ unquoted),
/* harmony export */   yZ: () => (/* binding */ joinWords),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/** Fixed locale: the same inputs must give the same review on every runner. */
function formatNumber(value) {
    // Intl is slow to start, and a count has no need of it.
    if (Number.isSafeInteger(value))
        return `${value}`.replace(/\B(?=(\d{3})+$)/g, ',');
    return value.toLocaleString('en-US');
}
function count(value, singular, plural = `${singular}s`) {
    return `${formatNumber(value)} ${value === 1 ? singular : plural}`;
}
function joinWords(words) {
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}
/** Marks a name inside a sentence. Renderers show it as code and escape everything else. */
function code(name) {
    return `\`${name.replaceAll('`', "'")}\``;
}
/** The first few names as code, and how many more there are. One more is named instead. */
function namesOf(names, noun, most = 3) {
    const shown = names.length > most + 1 ? names.slice(0, most) : names;
    const rest = names.length - shown.length;
    return joinWords([...shown.map(code), ...(rest > 0 ? [count(rest, `more ${noun}`)] : [])]);
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function sentence(clause) {
    return `${capitalised(clause)}.`;
}
function sameName(a, b) {
    return a.toLowerCase() === b.toLowerCase();
}
/** A name without the quotes that YAML or SQL may hold it in. */
function unquoted(name) {
    return name.replace(/^(["`])(.*)\1$/, '$2');
}
/** The text on one line, with no control characters. */
function singleLine(text) {
    return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
/** A list of words, written with spaces and line breaks between them. */
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}
function formatBytes(bytes) {
    const units = ['B', 'kB', 'MB', 'GB', 'TB'];
    const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
    return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power]}`;
}


/***/ })

};
