import { mapStrings } from './json.ts';

/** Shorter values would blank out ordinary words and numbers. */
const MIN_SECRET_LENGTH = 4;

/** Hidden whether or not their provider is in use. */
export const LLM_SECRET_VARIABLES = [
  'ANTHROPIC_API_KEY',
  'OPENAI_API_KEY',
  'GOOGLE_API_KEY',
  'GEMINI_API_KEY',
  'AWS_BEARER_TOKEN_BEDROCK',
  'AWS_SECRET_ACCESS_KEY',
  'AWS_SESSION_TOKEN',
] as const;

export interface Secrets {
  add(secret: string): void;
  hide(text: string): string;
}

/** `onAdd` lets a host register its own mask, as GitHub's log does. */
export function createSecrets(onAdd: (secret: string) => void = () => undefined): Secrets {
  const known = new Set<string>();
  return {
    add(secret) {
      for (const part of [secret, ...secret.split(/\r?\n/)].map((line) => line.trim())) {
        if (part.length < MIN_SECRET_LENGTH || known.has(part)) continue;
        known.add(part);
        // GitHub would mask each line of it, however short: the `{` of a JSON key.
        if (!part.includes('\n')) onAdd(part);
      }
    },
    hide: (text) =>
      [...known]
        .sort((a, b) => b.length - a.length)
        .reduce((hidden, secret) => hidden.replaceAll(secret, '***'), text),
  };
}

/** A copy of a JSON value with the secrets hidden in each of its strings. */
export function hideIn<T>(value: T, secrets: Secrets): T {
  return mapStrings(value, (text) => secrets.hide(text));
}
