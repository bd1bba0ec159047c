// What git, npm and GitHub already hold of a release. An outage throws: it never reads as "not there".
import { git, run } from './commands.ts';

/** Each tag of `origin`, with the commit that it leads to. */
export function remoteTags(): Map<string, string> {
  const lines = [
    ...git('ls-remote', '--tags', 'origin').matchAll(/^(\w+)\trefs\/tags\/([^^\n]+)/gm),
  ];
  // An annotated tag has a second line, `^{}`, which names its commit and so wins.
  return new Map(lines.map(([, sha, tag]) => [tag!, sha!]));
}

export function defaultBranchRef(): string | undefined {
  return /^ref: (\S+)/.exec(git('ls-remote', '--symref', 'origin', 'HEAD'))?.[1];
}

/** Null where npm lacks the version. npm notes the commit that it published from as `gitHead`. */
export function onNpm(name: string, version: string): { gitHead?: string } | null {
  try {
    return JSON.parse(
      run('npm', 'view', `${name}@${version}`, '--json', '--prefer-online') || 'null',
    );
  } catch (thrown: any) {
    if (/"code": "E404"/.test(thrown.stdout)) return null;
    throw thrown;
  }
}

/** Calls this repository's releases API: a GET, or with a body a POST. False where a GET finds nothing. */
export async function releasesApi(path: string, body?: object): Promise<boolean> {
  const { GITHUB_API_URL, GITHUB_REPOSITORY, GH_TOKEN } = process.env;
  const response = await fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/releases${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${GH_TOKEN}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  });
  const text = await response.text();
  if (response.ok || (response.status === 404 && !body)) return response.ok;
  throw new Error(`GitHub answered ${response.status} for releases${path}: ${text.slice(0, 200)}`);
}
