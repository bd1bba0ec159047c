import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Tier } from '../../core/error-catalogue.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { inspectProject } from '../../pipeline/setup/inspect.ts';
import { ADAPTERS, type Adapter } from '../../warehouse/list.ts';
import { hostOf, type CliContext } from '../context.ts';
import { shellPath } from '../shell.ts';
import { STARTER_CONFIG } from '../starter-config.ts';
import { renderWorkflow } from '../workflow-text.ts';

export interface InitFlags {
  readonly projectDir?: string;
  readonly warehouse?: Adapter;
}

const TARGET_TYPE = /^\s+type:\s*['"]?(\w+)/gm;
const ENV_VAR_WITHOUT_DEFAULT = /env_var\(\s*['"]+(\w+)['"]+\s*\)/g;

function distinctMatches(text: string, pattern: RegExp): string[] {
  return [...new Set([...text.matchAll(pattern)].map(([, match = '']) => match))];
}

/** A profile meant for CI cannot be rendered on a laptop that lacks its variables. */
function onlyType(profiles: string): string | null {
  const types = distinctMatches(profiles, TARGET_TYPE).filter((type) => type !== 'service_account');
  return types.length === 1 ? (types[0] ?? null) : null;
}

function warehouseOf(adapter: string | null): Adapter {
  const known = ADAPTERS.find((type) => type === adapter);
  if (known) return known;
  const fix = `Name one with --warehouse: ${ADAPTERS.join(', ')}.`;
  throw adapter === null
    ? new SignalForgeError('profile-missing', 'No profile says which warehouse this is.', { fix })
    : new SignalForgeError('adapter-unsupported', `There is no workflow for ${adapter}.`, { fix });
}

/** The variables that the profile cannot do without, which the workflow must therefore set. */
function requiredVariables(profiles: string): string[] {
  return distinctMatches(profiles, ENV_VAR_WITHOUT_DEFAULT);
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
  const profiles = await readFile(join(project.dir, 'profiles.yml'), 'utf8').catch(() => null);
  const settings = (profiles ?? '').replace(/^\s*#.*$/gm, '');
  const adapter = flags.warehouse ?? warehouseOf(project.adapter ?? onlyType(settings));
  const workflow = renderWorkflow({
    adapter,
    projectPath: project.projectPath,
    secrets: profiles === null ? undefined : requiredVariables(settings),
  });

  async function create(path: string, content: string): Promise<boolean> {
    const created = await createFile(path, content);
    const name = shellPath(cwd, path);
    terminal.print(created ? `Wrote ${name}` : `Kept ${name}, which was already there`);
    return created;
  }
  const isNew = await create(join(project.repoRoot, '.github/workflows/signalforge.yml'), workflow);
  await create(join(project.dir, 'signalforge.yml'), STARTER_CONFIG);
  if (isNew) terminal.tell(nextSteps(workflow, profiles !== null));
  return 0;
}

function nextSteps(workflow: string, hasProfiles: boolean): string {
  const secrets = distinctMatches(workflow, /\bsecrets\.(\w+)/g);
  const required = secrets.filter((name) => name !== 'ANTHROPIC_API_KEY');
  const steps = [
    !hasProfiles && 'Put a profiles.yml beside dbt_project.yml, with env_var() for its secrets.',
    workflow.includes('CI_TARGET') &&
      'Set CI_TARGET and PROD_TARGET in the workflow to two targets of your profile.',
    required.length > 0 && `Add these repository secrets: ${required.join(', ')}.`,
    'To have Claude draft, add the secret ANTHROPIC_API_KEY. It is optional.',
    'Read the workflow, commit it, and open a pull request that changes a model.',
  ].filter((step) => step !== false);
  return ['', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n');
}
