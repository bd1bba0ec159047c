import { stripVTControlCharacters } from 'node:util';

const LONGEST = 400;
const OPENING = /^(?=\w+ Error\b)|^\s*error:/im;

/** The error that ended a run, on one line, and the same from run to run. */
export function errorIn(output: string): string {
  const plain = stripVTControlCharacters(output).replace(/^\d\d:\d\d:\d\d +/gm, '');
  const opening = /Encountered an error:/.exec(plain) ?? OPENING.exec(plain);
  const error = opening ? plain.slice(opening.index + opening[0].length) : plain.slice(-LONGEST);
  const line = (error.split(/^(?:Traceback|\[WARNING\])/m)[0] ?? '')
    .replace(/\S*signalforge-dbt-\w+[/\\]repository[/\\]?/g, '')
    .replaceAll('`', "'")
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > LONGEST ? `${line.slice(0, LONGEST - 1)}…` : line;
}
