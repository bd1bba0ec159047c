import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What package.json, and nothing else, says of the product's name, version and address. */
export interface Identity {
  readonly name: string;
  readonly version: string;
  /** `owner/name` on GitHub. */
  readonly repository: string;
  /** The tag that workflows name, such as `v0`. */
  readonly majorTag: string;
  /** The address is a placeholder for as long as the package is `private`. */
  readonly isPublished: boolean;
}

export function readIdentity(root: string): Identity {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { name, version } = manifest;
  const url = manifest.repository?.url;
  const repository = /^git\+https:\/\/github\.com\/([\w-]+\/[\w.-]+)\.git$/.exec(url)?.[1];
  if (repository === undefined) {
    throw new Error('package.json’s repository.url must be git+https://github.com/OWNER/NAME.git.');
  }
  const majorTag = `v${version.split('.')[0]}`;
  return { name, version, repository, majorTag, isPublished: manifest.private !== true };
}
