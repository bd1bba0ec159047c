import { realpath } from 'node:fs/promises';
import { join, posix, relative, sep } from 'node:path';
import { once } from '../../core/lazy.ts';
import { code } from '../../core/words.ts';
import { runDbtOnCopy } from '../../dbt/command/index.ts';
import { errorIn } from '../../dbt/command/error-text.ts';
import type { ProjectParser } from '../../stages/patch/index.ts';
import { dbtSetup } from './dbt.ts';
import type { RunInputs } from './inputs.ts';

/** For all the runs together. */
const BUDGET_SECONDS = 300;

const WHY_NOT = {
  forbidden: `${code('dbt-command')} is ${code('none')}`,
  missing: `dbt was not found; ${code('dbt-command')} names it`,
  timeout: `dbt took more than ${BUDGET_SECONDS} seconds`,
};

/** Parses the project as a patch would leave it, with the user's own dbt on a scratch copy. */
export function projectParser(inputs: RunInputs): ProjectParser {
  const { repoRoot, projectPath } = inputs.location;
  const setup = once(() => dbtSetup(inputs));
  const deadline = once(() => performance.now() + BUDGET_SECONDS * 1000);

  /** A file behind a link is replaced where it really is. */
  async function fromRoot(path: string): Promise<string> {
    const file = posix.join(projectPath, path);
    const real = await realpath(join(repoRoot, file)).catch(() => null);
    return real === null ? file : relative(await realpath(repoRoot), real).replaceAll(sep, '/');
  }

  return async (changes) => {
    const replaced = changes.map(async ({ path, after }) => [await fromRoot(path), after] as const);
    const result = await runDbtOnCopy(await setup(), {
      args: ['parse'],
      replacements: new Map(await Promise.all(replaced)),
      timeoutSeconds: Math.max(0, deadline() - performance.now()) / 1000,
    });
    if (result.how === 'succeeded') return { how: 'parsed' };
    if (result.how === 'failed') return { how: 'refused', error: errorIn(result.output) };
    return { how: 'not-run', why: WHY_NOT[result.how] };
  };
}
