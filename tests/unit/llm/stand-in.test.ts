import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { outputSchema } from '../../../src/llm/json-schema.ts';
import { replyFormat as draftFormat } from '../../../src/stages/draft/llm/reply.ts';
import { replyFormat as gradeFormat } from '../../../src/stages/grade/rubric.ts';
import { requestProblem } from '../../support/anthropic-rules.ts';
import { scriptedReply } from '../../support/anthropic-script.ts';

const user = { role: 'user', content: 'Hello' };
const request = { model: 'claude-sonnet-5-5', max_tokens: 100, messages: [user] };
const withSchema = (schema: object) => ({
  output_config: { format: { type: 'json_schema', schema } },
});

test.each([
  { temperature: 0 },
  { max_tokens: undefined },
  { messages: [user, { role: 'assistant', content: '{' }] },
  { tool_choice: { type: 'any' } },
  { thinking: { type: 'disabled' } },
  { output_format: {} },
  withSchema({ type: 'object', properties: {} }),
  withSchema({ type: 'array', items: { type: 'integer', minimum: 0 } }),
  withSchema({ type: 'array', items: { $ref: '#' } }),
])('the stand-in refuses %j', (change) => {
  expect(requestProblem(request, false)).toBeUndefined();
  expect(requestProblem({ ...request, ...change }, false)).toBeDefined();
});

test('our schemas are ones the API takes, and the scripted replies keep to them', () => {
  const requests = [
    { id: 1, rule: 'a > 0' },
    { id: 2, rule: 'be nice' },
  ];
  const task = { describe: ['a'], test_columns: ['a'], requests, artifacts: [{ id: 1 }] };
  for (const [purpose, format] of [
    ['draft', draftFormat],
    ['grade', gradeFormat],
  ] as const) {
    const schema = outputSchema(format);
    const reply = scriptedReply({ purpose, context: { rubric: [{}] }, task });
    expect(requestProblem({ ...request, ...withSchema(schema) }, false)).toBeUndefined();
    expect(new Ajv().validate(schema, reply)).toBe(true);
  }
});
