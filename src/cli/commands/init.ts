import { realpathSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ACTION, IS_PUBLISHED } from '../../core/address.ts';
import type { Tier } from '../../core/error-catalogue.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { inspectProject, type Inspection } from '../../pipeline/commands/inspect.ts';
import { ADAPTERS, WAREHOUSES, type Adapter } from '../../warehouse/list.ts';
import { hostOf, type CliContext } from '../context.ts';
import { chooseTargets, typeOf } from '../init-targets.ts';
import { shellPath } from '../shell.ts';
import { STARTER_CONFIG } from '../starter-config.ts';
import { renderWorkflow, type WorkflowOptions } from '../workflow-text.ts';

export interface InitFlags {
  readonly projectDir?: string;
  readonly warehouse?: Adapter;
}

const ENV_VAR_WITHOUT_DEFAULT = /env_var\(\s*['"\\]+(\w+)['"\\]+\s*\)/g;

function distinctMatches(text: string, pattern: RegExp): string[] {
  return [...new Set([...text.matchAll(pattern)].map(([, match = '']) => match))];
}

function warehouseOf(adapter: string | null): Adapter {
  const known = ADAPTERS.find((type) => type === adapter);
  if (known) return known;
  const fix = `Name one with --warehouse: ${ADAPTERS.join(', ')}.`;
  throw adapter === null
    ? new SignalForgeError('profile-missing', 'No profile says which warehouse this is.', { fix })
    : new SignalForgeError('adapter-unsupported', `There is no workflow for ${adapter}.`, { fix });
}

/** The variables that dbt cannot do without, which the workflow must therefore set. */
async function requiredVariables(
  { dir, profile }: Inspection,
  targets: readonly (string | null)[],
): Promise<string[]> {
  const projectFile = await readFile(join(dir, 'dbt_project.yml'), 'utf8');
  const used = JSON.stringify(targets.map((name) => profile?.targets[name ?? '']));
  return distinctMatches(used + projectFile.replace(/^\s*#.*$/gm, ''), ENV_VAR_WITHOUT_DEFAULT);
}

/** The folder of profiles.yml from the repository's root; undefined where a runner would not have it. */
function profilesPathOf({ repoRoot, profile }: Inspection): string | undefined {
  const path = profile && relative(repoRoot, realpathSync(dirname(profile.file)));
  return path === null || path.startsWith('..') || isAbsolute(path)
    ? undefined
    : path.replaceAll(sep, '/');
}

async function workflowFor(
  project: Inspection,
  warehouse: Adapter | undefined,
): Promise<WorkflowOptions> {
  const { profile, projectPath } = project;
  if (profile === null) return { adapter: warehouse ?? warehouseOf(null), projectPath };
  const chosen = chooseTargets(profile, warehouse);
  const adapter = warehouse ?? warehouseOf(typeOf(profile, chosen.ci ?? chosen.production));
  // A local file is made afresh in the job, so even production's target harms nothing.
  const targets = WAREHOUSES[adapter].workflow.isLocalFile
    ? { ci: chosen.ci ?? chosen.production, production: null }
    : chosen;
  const secrets = await requiredVariables(project, [targets.ci, targets.production]);
  return { adapter, projectPath, profilesPath: profilesPathOf(project), targets, secrets };
}

/** False where the file is already there. */
async function createFile(path: string, content: string): Promise<boolean> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag: 'wx' });
    return true;
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    const what = `Cannot write ${path}: ${messageOf(cause)}`;
    throw new SignalForgeError('write-failed', what, { cause });
  }
}

export async function init(flags: InitFlags, context: CliContext): Promise<Tier> {
  const { terminal, cwd } = context;
  const project = await inspectProject({ projectDir: flags.projectDir }, hostOf(context));
  const options = await workflowFor(project, flags.warehouse);
  const workflow = renderWorkflow(options);

  async function create(path: string, content: string): Promise<boolean> {
    const created = await createFile(path, content);
    const name = shellPath(cwd, path);
    terminal.print(created ? `Wrote ${name}` : `Kept ${name}, which was already there`);
    return created;
  }
  const isNew = await create(join(project.repoRoot, '.github/workflows/signalforge.yml'), workflow);
  await create(join(project.dir, 'signalforge.yml'), STARTER_CONFIG);
  if (isNew) terminal.tell(nextSteps(workflow, options));
  return 0;
}

function targetStep({ adapter, targets }: WorkflowOptions): string | false {
  const { isLocalFile } = WAREHOUSES[adapter].workflow;
  if (!targets)
    return (
      !isLocalFile && 'Give it two targets: ci to build changes in, and prod to read the rest from.'
    );
  const { ci, production } = targets;
  if (ci === null) {
    return `Add a ${adapter} target to build pull requests in, and name it in the repository variable CI_TARGET.`;
  }
  if (isLocalFile) return false;
  return production === null
    ? `Changes and all that they read are built in the target ${ci}. With one for production, only the changes would be.`
    : `Check the targets: changes are built in ${ci}, and the rest is read from ${production}.`;
}

function nextSteps(workflow: string, options: WorkflowOptions): string {
  const secrets = distinctMatches(workflow, /\bsecrets\.(\w+)/g);
  const required = secrets.filter((name) => name !== 'ANTHROPIC_API_KEY');
  const steps = [
    !IS_PUBLISHED &&
      `The Action is not published yet: in the workflow, put your copy of its repository in place of ${ACTION}.`,
    options.profilesPath === undefined &&
      'Put a profiles.yml beside dbt_project.yml, with env_var() for its secrets.',
    targetStep(options),
    required.length > 0 && `Add these repository secrets: ${required.join(', ')}.`,
    'To have Claude draft, add the secret ANTHROPIC_API_KEY. It is optional.',
    'Read the workflow, commit it, and open a pull request that changes a model.',
  ].filter((step) => step !== false);
  return ['', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n');
}
