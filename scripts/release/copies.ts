// The files that repeat package.json's version and address, and what each should hold.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLACEHOLDER_NOTE } from '../../src/cli/workflow-text.ts';
import { readIdentity } from './identity.ts';

const ADDRESS_FILE = 'src/core/address.ts';
const HEADER = '// Generated from package.json by `npm run generate`.';
const WRITTEN_BY_HAND = [
  'README.md',
  'docs/**/*.md',
  'examples/workflows/*.yml',
  '.github/zizmor.yml',
];

export function copiesOfIdentity(root: string): Record<string, string> {
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  const { version, repository, majorTag, isPublished } = readIdentity(root);
  const action = `${repository}@${majorTag}`;
  // The last run wrote this, so it says what to look for in the other files.
  const previous = /ACTION = '(.+)@/.exec(read(ADDRESS_FILE))![1]!;
  const address = new RegExp(
    `(?<![\\w.-])${RegExp.escape(previous)}(@v\\d+(?!\\.?\\d))?(?![\\w-])`,
    'g',
  );

  function readdress(text: string): string {
    const moved = text.replace(address, (_match, tag) => (tag ? action : repository));
    return isPublished ? moved.replaceAll(`${PLACEHOLDER_NOTE}\n`, '') : moved;
  }
  const paths = globSync(WRITTEN_BY_HAND, { cwd: root }).map((path) => path.replaceAll('\\', '/'));
  return {
    ...Object.fromEntries(paths.map((path) => [path, readdress(read(path))])),
    'src/core/version.ts': `${HEADER}\nexport const VERSION = '${version}';\n`,
    [ADDRESS_FILE]: [
      HEADER,
      `export const ACTION = '${action}';`,
      '/** Until it is, the address is a placeholder, and `init` says so. */',
      `export const IS_PUBLISHED: boolean = ${isPublished};\n`,
    ].join('\n'),
  };
}
