import { wrapAnsi } from 'fast-wrap-ansi';
import picocolors from 'picocolors';
import { oneLine } from '../escape.ts';

export interface TerminalOptions {
  readonly colour: boolean;
  readonly width: number;
}

export type Paint = (text: string) => string;

export interface Style {
  readonly colours: ReturnType<typeof picocolors.createColors>;
  /** A sentence wrapped to the terminal, hanging from a coloured label. */
  readonly item: (label: string, paint: Paint, sentence: string) => string;
  readonly paragraph: (sentence: string) => string;
}

const LABEL_WIDTH = 11;
const MIN_TEXT_WIDTH = 20;

export function createStyle({ colour, width }: TerminalOptions): Style {
  const wrap = (sentence: string, indent: number): string =>
    wrapAnsi(oneLine(sentence), Math.max(MIN_TEXT_WIDTH, width - indent), {
      hard: true,
    }).replaceAll('\n', `\n${' '.repeat(indent)}`);
  return {
    colours: picocolors.createColors(colour),
    item: (label, paint, sentence) =>
      paint(label.padEnd(LABEL_WIDTH)) + wrap(sentence, LABEL_WIDTH),
    paragraph: (sentence) => wrap(sentence, 0),
  };
}
