/** What the Messages API answers with a 400, as its documentation and SDK describe it. */

const FIELDS = ['model', 'messages', 'system', 'output_config', 'thinking', 'tools', 'tool_choice'];
const CREATE_FIELDS = [...FIELDS, 'max_tokens', 'metadata', 'stop_sequences', 'stream'];
const SAMPLING = ['temperature', 'top_p', 'top_k'];
const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'];
const UNSUPPORTED_KEYWORDS = `minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength
  maxLength maxItems uniqueItems oneOf not propertyNames`.split(/\s+/);
const MAX_OUTPUT_TOKENS = 128_000;

export const KNOWN_MODEL = /^claude-((sonnet|haiku|opus)-5-5|sonnet-4-6|haiku-4-5)$/;

export const blocksOf = (content: any): any[] =>
  typeof content === 'string' ? [{ type: 'text', text: content }] : (content ?? []);

export const promptBlocks = (body: any): any[] =>
  [body.system, ...body.messages.map((message: any) => message.content)].flatMap(blocksOf);

export function subschemas(schema: any): any[] {
  const children = [
    ...Object.values(schema.properties ?? {}),
    ...Object.values(schema.$defs ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.allOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  return [schema, ...children.flatMap(subschemas)];
}

function schemaProblem(root: any): string | undefined {
  const all = subschemas(root);
  const objects = all.filter((schema) => schema.type === 'object');
  const unsupported = UNSUPPORTED_KEYWORDS.find((key) => all.some((schema) => key in schema));
  const optional = objects.flatMap((schema) =>
    Object.keys(schema.properties ?? {}).filter((key) => !schema.required?.includes(key)),
  );
  const isRecursive = Object.entries(root.$defs ?? {}).some(([name, definition]) =>
    subschemas(definition).some((schema) => schema.$ref === `#/$defs/${name}`),
  );
  if (unsupported) return `'${unsupported}' is not supported`;
  if (all.some((schema) => schema.minItems > 1)) return "'minItems' must be 0 or 1";
  if (isRecursive || all.some((schema) => schema.$ref === '#')) return 'recursion is not supported';
  if (objects.some((schema) => schema.additionalProperties !== false)) {
    return "'additionalProperties' must be false";
  }
  if (optional.length > 24) return 'too many optional parameters';
  if (all.filter((schema) => schema.anyOf || Array.isArray(schema.type)).length > 16) {
    return 'too many parameters with union types';
  }
  return undefined;
}

function modelProblem({ model, messages, thinking, tool_choice, output_config }: any) {
  if (output_config?.effort && model === 'claude-haiku-4-5') {
    return 'This model does not support the effort parameter.';
  }
  if (model !== 'claude-sonnet-5-5') return undefined;
  if (messages.at(-1).role === 'assistant') return 'This model does not support prefill.';
  if (['any', 'tool'].includes(tool_choice?.type)) return 'tool_choice cannot be forced.';
  if (['enabled', 'disabled'].includes(thinking?.type)) return 'thinking.type is not supported.';
  return undefined;
}

export function requestProblem(body: any, isCount: boolean): string | undefined {
  const sampling = SAMPLING.find((key) => key in body);
  const extra = Object.keys(body).find((key) => !(isCount ? FIELDS : CREATE_FIELDS).includes(key));
  if (sampling) return `${sampling} is not supported for this model.`;
  if (extra) return `${extra}: Extra inputs are not permitted`;
  const { max_tokens: maxTokens, output_config: output } = body;
  if (
    !isCount &&
    !(Number.isInteger(maxTokens) && maxTokens > 0 && maxTokens <= MAX_OUTPUT_TOKENS)
  ) {
    return `max_tokens: must be from 1 to ${MAX_OUTPUT_TOKENS}`;
  }
  if (!body.messages?.length) return 'messages: at least one message is required';

  const blocks = promptBlocks(body);
  const ttls = blocks.flatMap((block) =>
    block.cache_control ? [block.cache_control.ttl ?? '5m'] : [],
  );
  if (blocks.some(({ text }) => text?.trim() === ''))
    return 'text content blocks must be non-empty';
  if (blocks.some(({ text }) => text?.isWellFormed() === false))
    return 'invalid surrogate in string';
  if (ttls.length > 4) return 'A maximum of 4 blocks with cache_control may be provided.';
  if (ttls.some((ttl) => !['5m', '1h'].includes(ttl)))
    return "cache_control.ttl: must be '5m' or '1h'";
  if (output?.effort && !EFFORTS.includes(output.effort))
    return 'output_config.effort: unknown value';
  if (output?.format && output.format.type !== 'json_schema')
    return 'output_config.format: unknown type';
  const inSchema = output?.format && schemaProblem(output.format.schema);
  return inSchema ? `output_config.format.schema: ${inSchema}` : modelProblem(body);
}
