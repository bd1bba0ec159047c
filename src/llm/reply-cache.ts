import { readdir, readFile } from 'node:fs/promises';
import { z } from 'zod';
import { sha256 } from '../core/hash.ts';
import { parseJson } from '../core/json.ts';
import { once } from '../core/lazy.ts';
import type { StateDir } from '../core/state-dir.ts';
import type { LlmRequest, Reply } from './request.ts';

const storedReply = z.object({
  key: z.string(),
  stop: z.enum(['done', 'cut-off']),
  text: z.string(),
});

/** Says that the reply under `key` answered these items, each a hash, on some topic. */
const storedNote = z.object({
  key: z.string().regex(/^[0-9a-f]+$/),
  items: z.array(z.string()),
  at: z.number(),
});

export type Note = z.infer<typeof storedNote>;

const NAME_CHARS = 24;
const notePrefix = (topic: string): string => `on-${topic.slice(0, NAME_CHARS)}-`;

/** A hash of everything that shapes the reply. Retries and prompt caching do not. */
export function requestKey({ settings, system, context, task, schema }: LlmRequest): string {
  const { provider, model, maxOutputTokens, effort } = settings;
  // Anthropic's keys are older than the other providers, and must not change.
  const named = provider === 'anthropic' ? model : `${provider}/${model}`;
  return sha256(JSON.stringify([named, maxOutputTokens, effort, system, context, task, schema]));
}

/** `.signalforge/cache/`. A file that cannot be read is a miss, and one that cannot be written is no error. */
export interface ReplyCache {
  read(key: string): Promise<Reply | null>;
  store(key: string, reply: Reply): Promise<void>;
  forget(key: string): Promise<void>;
  /** What earlier runs noted on the topic, newest first. */
  notesOn(topic: string): Promise<Note[]>;
  note(topic: string, key: string, items: readonly string[]): Promise<void>;
  markUsed(key: string): void;
  /** How many stored replies have stood in for a call. */
  used(): number;
}

export function openReplyCache(stateDir: StateDir, { reads }: { reads: boolean }): ReplyCache {
  const used = new Set<string>();
  const names = once(() => readdir(stateDir.path('cache')).catch(() => []));
  const write = (name: string, content: object): Promise<void> =>
    stateDir.write(`cache/${name}`, JSON.stringify(content)).catch(() => undefined);

  async function load<T>(name: string, schema: z.ZodType<T>): Promise<T | undefined> {
    if (!reads) return undefined;
    const text = await readFile(stateDir.path(`cache/${name}`), 'utf8').catch(() => '');
    return schema.safeParse(parseJson(text)).data;
  }

  return {
    async read(key) {
      const stored = await load(`${key}.json`, storedReply);
      return stored?.key === key ? stored : null;
    },
    store: (key, { stop, text }) => write(`${key}.json`, { key, stop, text }),
    forget: (key) => write(`${key}.json`, { key }),
    async notesOn(topic) {
      const own = (await names()).filter((name) => name.startsWith(notePrefix(topic)));
      const notes = await Promise.all(own.map((name) => load(name, storedNote)));
      return notes.filter((note) => note !== undefined).sort((a, b) => b.at - a.at);
    },
    note: (topic, key, items) =>
      write(`${notePrefix(topic)}${key.slice(0, NAME_CHARS)}.json`, { key, items, at: Date.now() }),
    markUsed: (key) => void used.add(key),
    used: () => used.size,
  };
}
