import { existsSync, readFileSync } from 'node:fs';
import { git, run } from './commands.ts';
import { readIdentity, type Identity } from './identity.ts';
import { notesFor, withFullLinks } from './notes.ts';
import { defaultBranchRef, onNpm, releasesApi, remoteTags } from './published.ts';

const RELEASE_TAG = /^v\d+\.\d+\.\d+$/;
const FROM_THE_RUNNER = [
  'GITHUB_API_URL',
  'GITHUB_SERVER_URL',
  'GITHUB_REPOSITORY',
  'GITHUB_REF',
  'GH_TOKEN',
];

export interface Step {
  readonly title: string;
  readonly perform: () => unknown;
}

function refuseIf(isWrong: unknown, why: string): void {
  if (isWrong) throw new Error(why);
}

/** Gives the release's notes, or throws why this checkout cannot be released. */
function checkCheckout({ version, repository, isPublished }: Identity): string {
  const { env } = process;
  const unset = FROM_THE_RUNNER.find((name) => !env[name]);
  refuseIf(unset, `${unset} is not set. Releases are made by the Release workflow.`);
  refuseIf(!isPublished, 'package.json is private. Choose the address first: see CONTRIBUTING.md.');
  refuseIf(
    repository !== env.GITHUB_REPOSITORY,
    `package.json names ${repository}, but this is ${env.GITHUB_REPOSITORY}. npm would refuse the provenance.`,
  );
  refuseIf(!RELEASE_TAG.test(`v${version}`), `${version} is not of the form 1.2.3.`);
  const notes =
    existsSync('CHANGELOG.md') && notesFor(readFileSync('CHANGELOG.md', 'utf8'), version);
  if (!notes) throw new Error(`CHANGELOG.md has no notes under "## ${version}".`);

  const changed = git('status', '--porcelain');
  refuseIf(changed, `The package would differ from the commit:\n${changed}`);
  const built = run(process.execPath, 'dist/cli.js', '--version').split(' ').at(-1);
  refuseIf(built !== version, `dist/ is ${built}, not ${version}. Run \`npm run bundle\`.`);
  const trunk = defaultBranchRef();
  refuseIf(env.GITHUB_REF !== trunk, `Release from ${trunk}, not from ${env.GITHUB_REF}.`);
  return notes;
}

/**
 * The steps that this commit's release still lacks. It changes nothing, and every refusal comes
 * from here, before any step. The major tag is last, since moving it upgrades every user.
 */
export async function planRelease(): Promise<Step[]> {
  const identity = readIdentity('.');
  const notes = checkCheckout(identity);
  const { name, version, repository, majorTag } = identity;
  const [tag, commit] = [`v${version}`, git('rev-parse', 'HEAD')];
  const remedy = 'Raise the version, or re-run the run that began that release.';

  const tags = remoteTags();
  const tagged = tags.get(tag);
  refuseIf(tagged && tagged !== commit, `${tag} points at ${tagged}, not at ${commit}. ${remedy}`);
  const published = onNpm(name, version);
  refuseIf(
    published && published.gitHead !== commit,
    `npm has ${name}@${version} from ${published?.gitHead ?? 'an unknown commit'}, not from ${commit}. ${remedy}`,
  );
  const hasPage = await releasesApi(`/tags/${tag}`);

  // Finishing an old release must not take users back to it.
  const newer = [...tags.keys()].filter(
    (other) => RELEASE_TAG.test(other) && other.localeCompare(tag, 'en', { numeric: true }) > 0,
  );
  const isLatest = newer.length === 0;
  const leadsItsMajor = !newer.some((other) => other.startsWith(`${majorTag}.`));
  const body = withFullLinks(notes, `${process.env.GITHUB_SERVER_URL}/${repository}/blob/${tag}`);

  const steps: (Step | false)[] = [
    !tagged && {
      title: `Tag ${tag}`,
      perform: () => git('push', 'origin', `${commit}:refs/tags/${tag}`),
    },
    !published && {
      title: `Publish ${name}@${version} on npm`,
      perform: () => run('npm', 'publish', '--tag', isLatest ? 'latest' : 'previous'),
    },
    !hasPage && {
      title: `Post the notes of ${tag} on GitHub`,
      perform: () =>
        releasesApi('', { tag_name: tag, name: tag, body, make_latest: `${isLatest}` }),
    },
    leadsItsMajor &&
      tags.get(majorTag) !== commit && {
        title: `Move ${majorTag} to ${tag}`,
        perform: () => git('push', '--force', 'origin', `${commit}:refs/tags/${majorTag}`),
      },
  ];
  return steps.filter((step) => step !== false);
}
