// Lists what the checked-out commit's release still lacks, and with --publish does it.
// It imports no package, so that none runs beside the tokens of .github/workflows/release.yml.
import { parseArgs } from 'node:util';
import { planRelease } from './release/plan.ts';

try {
  const { publish } = parseArgs({ options: { publish: { type: 'boolean' } } }).values;
  const steps = await planRelease();
  if (steps.length === 0) console.log('This commit is released. Nothing is left to do.');
  for (const { title, perform } of steps) {
    if (publish) await perform();
    console.log(`${publish ? 'Done' : 'To do'}: ${title}`);
  }
} catch (thrown) {
  console.error(`The release stopped. ${(thrown as Error).message}`);
  process.exitCode = 1;
}
