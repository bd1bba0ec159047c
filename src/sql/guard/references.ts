import type { Manifest } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import type { Lexeme } from './lexemes.ts';
import { LIVE_JINJA, Refused } from './refused.ts';

/** What each reference is called in the text that is parsed. */
export const RELATION = 'sf_guarded_relation';

const NAME = String.raw`\s*(?:'([\w .$-]+)'|"([\w .$-]+)")\s*`;
const VERSION = String.raw`\s*(?:v|version)\s*=\s*(?:'([\w.]+)'|"([\w.]+)"|(\d+(?:\.\d+)?))\s*`;
const CALL = new RegExp(String.raw`^(ref|source)\s*\(${NAME}(?:,${NAME})?(?:,${VERSION})?\)$`);

function checkReference(tag: string, manifest: Manifest): void {
  const expression = tag.slice(2, -2).trim();
  if (expression === 'this') return;
  const match = CALL.exec(expression);
  if (!match) throw new Refused(LIVE_JINJA);
  const group = (...indexes: number[]): string | undefined =>
    indexes.map((index) => match[index]).find((text) => text !== undefined);
  const [first = '', second, version] = [group(2, 3), group(4, 5), group(6, 7, 8)];

  const isSource = match[1] === 'source';
  if (isSource && (second === undefined || version !== undefined)) throw new Refused(LIVE_JINJA);
  const found = isSource
    ? manifest.source(first, second ?? '')
    : manifest.ref(second ?? first, { package: second && first, version });
  if (found) return;
  const name = second === undefined ? first : `${first}.${second}`;
  throw new Refused(`it reads ${code(name)}, which the manifest lacks`, name);
}

/** Plain SQL for the parser, with every reference checked against the manifest. */
export function withoutReferences(lexemes: readonly Lexeme[], manifest: Manifest): string {
  const standsApart = (neighbour: Lexeme | undefined): boolean =>
    neighbour === undefined || neighbour.kind === 'space' || /^[(),;]$/.test(neighbour.text);

  return lexemes
    .map(({ kind, text }, index) => {
      if (kind === 'space') return ' ';
      if (text.toLowerCase().includes(RELATION))
        throw new Refused(`it uses the name ${code(RELATION)}`);
      if (kind !== 'reference') return text;
      checkReference(text, manifest);
      // Text that touches a relation's name would make it the name of another.
      if (standsApart(lexemes[index - 1]) && standsApart(lexemes[index + 1])) return RELATION;
      throw new Refused(`it joins other text to ${code(text)}; give the table an alias`);
    })
    .join('');
}
