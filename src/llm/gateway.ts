import type { Config } from '../core/config/schema.ts';
import { SignalForgeError } from '../core/errors.ts';
import { sha256 } from '../core/hash.ts';
import { mapStrings, parseJson } from '../core/json.ts';
import type { StateDir } from '../core/state-dir.ts';
import type { Host } from '../core/types/host.ts';
import type { Ask, Question, Recall, Redact } from '../core/types/llm.ts';
import { code } from '../core/words.ts';
import { gradeCaps } from './budget.ts';
import type { Call, LlmClient } from './client.ts';
import { outputSchema } from './json-schema.ts';
import { requestKey, type ReplyCache } from './reply-cache.ts';
import type { LlmRequest } from './request.ts';
import { settingsFor } from './settings.ts';

interface GatewayOptions {
  readonly client: LlmClient;
  readonly cache: ReplyCache;
  readonly config: Config;
  readonly host: Host;
  readonly stateDir: StateDir;
  readonly modelId: string;
  /** See `modelVersion`. */
  readonly version: object;
  readonly redact: Redact;
}

export interface Gateway {
  readonly ask: Ask;
  readonly recall: Recall;
  /** The request as it would be sent, and a free way to have its tokens counted. */
  preview(question: Question<unknown>): {
    request: LlmRequest;
    countTokens: () => Promise<number | null>;
  };
}

interface Prepared extends Call {
  readonly request: LlmRequest;
  readonly reveal: (reply: unknown) => unknown;
}

/** Items hold column names, which stay out of a folder that CI uploads. */
const itemHash = (item: string): string => sha256(item).slice(0, 16);

/** The only way to the LLM: redact, write the audit record, send, and map the names back. */
export function createGateway(options: GatewayOptions): Gateway {
  const { client, cache, config, host, stateDir, modelId } = options;
  const caps = gradeCaps(config.grade);

  function prepare(question: Question<unknown>, endpoint: 'messages' | 'count_tokens'): Prepared {
    const { purpose, context, task } = question;
    const withoutSecrets = mapStrings({ context, task }, (text) => host.secrets.hide(text));
    const redaction = options.redact(withoutSecrets);
    const request: LlmRequest = {
      settings: settingsFor(config, purpose === 'grade' ? 'grade' : 'llm'),
      system: question.instructions,
      context: JSON.stringify(redaction.value.context),
      cacheContext: question.contextRecurs,
      task: JSON.stringify(redaction.value.task),
      schema: outputSchema(question.format),
      expectedOutputTokens: question.expectedOutputTokens,
      isOptional: purpose === 'rewrite' || (purpose === 'concerns' && !config.gate.concerns),
    };
    return {
      request,
      reveal: (reply) => redaction.reveal(reply),
      signal: question.signal ? AbortSignal.any([host.signal, question.signal]) : host.signal,
      beforeSend: (key) =>
        stateDir.audit('audit', {
          model_unique_id: modelId,
          request_hash: key,
          purpose,
          endpoint,
          mode: config.safety.mode,
          provider: request.settings.provider,
          llm_model: request.settings.model,
          placeholders: redaction.placeholders,
          system: request.system,
          ...redaction.value,
        }),
    };
  }

  /** Redacted, so that a column that has become sensitive since makes it another topic. */
  function topicOf({ purpose, topic }: Question<unknown>, { settings }: LlmRequest): string {
    const { provider, model, effort } = settings;
    const about = options.redact([options.version, topic]).value;
    return sha256(JSON.stringify([provider, model, effort, config.safety.mode, purpose, about]));
  }

  return {
    async ask(question) {
      const { request, reveal, ...call } = prepare(question, 'messages');
      const reply = await client.send(request, {
        ...call,
        caps: question.purpose === 'grade' ? caps : [],
        canRead: (text) => question.envelope.safeParse(parseJson(text)).success,
        afterReply: (key, billed) =>
          stateDir.audit('llm_responses', {
            model_unique_id: modelId,
            request_hash: key,
            purpose: question.purpose,
            ...billed,
          }),
      });
      if (reply.stop === 'cut-off') return { outcome: 'cut-off' };
      if (reply.stop === 'refused') {
        const what = `${code(request.settings.model)} declined to answer.`;
        const fix = `Try another ${code(`${request.settings.step}.model`)}, or leave this model out with ${code('meta.signalforge.skip_draft')}.`;
        throw new SignalForgeError('llm-rejected', what, { fix });
      }
      const parsed = question.envelope.safeParse(reveal(parseJson(reply.text)));
      if (!parsed.success) return { outcome: 'malformed' };
      const key = requestKey(request);
      await cache.note(topicOf(question, request), key, question.items.map(itemHash));
      return { outcome: 'answered', value: parsed.data, forget: () => cache.forget(key) };
    },
    async recall(question) {
      const { request, reveal } = prepare(question, 'messages');
      const open = new Set(question.items);
      const recalled = [];
      for (const { key, items } of await cache.notesOn(topicOf(question, request))) {
        const places = [...open].map((item) => [item, items.indexOf(itemHash(item))] as const);
        const answered = new Map(places.filter(([, place]) => place >= 0));
        const reply = answered.size > 0 ? await cache.read(key) : null;
        const parsed = reply && question.envelope.safeParse(reveal(parseJson(reply.text)));
        if (!parsed?.success) continue;
        for (const item of answered.keys()) open.delete(item);
        cache.markUsed(key);
        recalled.push({ value: parsed.data, answered });
      }
      return recalled;
    },
    preview(question) {
      const prepared = prepare(question, 'count_tokens');
      const { request } = prepared;
      return { request, countTokens: () => client.countTokens(request, prepared) };
    },
  };
}
