import { wrapAnsi } from 'fast-wrap-ansi';
import { SignalForgeError } from '../core/errors.ts';
import { hideIn, type Secrets } from '../core/secrets.ts';
import type { Env } from '../core/types/host.ts';

type Stream = NodeJS.WritableStream & { readonly isTTY?: boolean; readonly columns?: number };

const DEFAULT_WIDTH = 100;
const MIN_WIDTH = 20;

/* eslint-disable no-control-regex */
const COLOUR_OR_CONTROL =
  /(\x1b\[[\d;]*m)|\r(?!\n)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CONTROL_LEFT_BY_JSON = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
/* eslint-enable no-control-regex */

/** The only way out of the process: all that passes loses its secrets and control characters. */
export interface Terminal {
  /** Whether someone is watching stderr. */
  readonly interactive: boolean;
  /** Whether the stream and the environment ask for colour on stdout. */
  readonly colour: boolean;
  readonly width: number;
  /** A result, on stdout. Colour codes survive only where `coloured` says that they are ours. */
  print(text: string, options?: { readonly coloured: boolean }): void;
  printJson(value: unknown): void;
  /** Anything else, on stderr. */
  tell(text: string): void;
  /** Waits for both streams, and throws if the result could not be written. */
  flush(): Promise<void>;
}

export interface TerminalOptions {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Env;
  readonly secrets: Secrets;
}

export function openTerminal({ stdout, stderr, env, secrets }: TerminalOptions): Terminal {
  const writes: Promise<void>[] = [];
  let failure: Error | undefined;

  // Failures arrive through each write's callback; without a listener they would also be thrown.
  for (const stream of [stdout, stderr]) stream.on('error', () => undefined);

  function write(stream: Stream, text: string): void {
    const line = text.endsWith('\n') ? text : `${text}\n`;
    const written = new Promise<void>((resolve) => {
      stream.write(line, (error) => {
        if (error && stream === stdout) failure ??= error;
        resolve();
      });
    });
    writes.push(written);
  }

  function clean(text: string, coloured = false): string {
    const keep = (_match: string, colour = ''): string => (coloured ? colour : '');
    return secrets.hide(text.replace(COLOUR_OR_CONTROL, keep));
  }

  return {
    interactive: stderr.isTTY === true,
    colour: wantsColour(stdout, env),
    width: widthOf(stdout, env),
    print: (text, options) => write(stdout, clean(text, options?.coloured)),
    printJson: (value) => write(stdout, toJsonLine(value, secrets)),
    tell: (text) => write(stderr, fitted(clean(text), stderr, env)),
    async flush() {
      await Promise.all(writes);
      // A reader such as `head` may leave early; that is its choice and no failure of ours.
      if (!failure || ('code' in failure && failure.code === 'EPIPE')) return;
      throw new SignalForgeError('write-failed', `Cannot write to stdout: ${failure.message}`, {
        cause: failure,
      });
    },
  };
}

function wantsColour(stream: Stream, env: Env): boolean {
  if (env.FORCE_COLOR) return !['0', 'false'].includes(env.FORCE_COLOR);
  return !env.NO_COLOR && stream.isTTY === true && env.TERM !== 'dumb';
}

function widthOf(stream: Stream, env: Env): number {
  const columns = Number.parseInt(env.COLUMNS ?? '', 10) || stream.columns || DEFAULT_WIDTH;
  return Math.max(columns, MIN_WIDTH);
}

/** Breaks lines between words on a terminal. A pipe gets whole lines, for scripts to match. */
function fitted(text: string, stream: Stream, env: Env): string {
  if (stream.isTTY !== true) return text;
  const width = widthOf(stream, env);
  return text.replace(/^( *)(.+)$/gm, (line, indent: string, rest: string) => {
    if (line.length <= width) return line;
    const hanging = `${indent}  `;
    return indent + wrapAnsi(rest, width - hanging.length).replaceAll('\n', `\n${hanging}`);
  });
}

/** Secrets are hidden value by value, so that one such as `true` cannot break the syntax. */
function toJsonLine(value: unknown, secrets: Secrets): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(hideIn(value, secrets)).replace(CONTROL_LEFT_BY_JSON, escape);
}
