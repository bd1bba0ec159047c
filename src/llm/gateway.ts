import type { Config } from '../core/config/schema.ts';
import { SignalForgeError } from '../core/errors.ts';
import { mapStrings } from '../core/json.ts';
import type { StateDir } from '../core/state-dir.ts';
import type { Host } from '../core/types/host.ts';
import type { Ask, Question, Redact } from '../core/types/llm.ts';
import { code } from '../core/words.ts';
import type { Call, LlmClient } from './client.ts';
import { outputSchema } from './json-schema.ts';
import { settingsFor, type LlmRequest } from './request.ts';

interface GatewayOptions {
  readonly client: LlmClient;
  readonly config: Config;
  readonly host: Host;
  readonly stateDir: StateDir;
  readonly modelId: string;
  readonly redact: Redact;
}

export interface Gateway {
  readonly ask: Ask;
  /** The request as it would be sent, and a free way to have its tokens counted. */
  preview(question: Question<unknown>): { request: LlmRequest; countTokens: () => Promise<number> };
}

interface Prepared extends Call {
  readonly request: LlmRequest;
  readonly reveal: (reply: unknown) => unknown;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The only way to the LLM: redact, write the audit record, send, and map the names back. */
export function createGateway(options: GatewayOptions): Gateway {
  const { client, config, host, stateDir, modelId } = options;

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
          llm_model: request.settings.model,
          placeholders: redaction.placeholders,
          system: request.system,
          ...redaction.value,
        }),
    };
  }

  return {
    async ask(question) {
      const { request, reveal, ...call } = prepare(question, 'messages');
      const reply = await client.send(request, {
        ...call,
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
      return parsed.success
        ? { outcome: 'answered', value: parsed.data }
        : { outcome: 'malformed' };
    },
    preview(question) {
      const prepared = prepare(question, 'count_tokens');
      const { request } = prepared;
      return { request, countTokens: () => client.countTokens(request, prepared) };
    },
  };
}
