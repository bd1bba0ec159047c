import { createHash, createHmac } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { crc32 } from 'node:zlib';
import { anthropic, claudeRefusal, messageEvents } from './claude.ts';
import { API_KEY, badRequest, retryHeader, sendJson, type Wire } from './wire.ts';

const ROUTE = /^\/model\/([^/]+)\/invoke(-with-response-stream)?$/;
const SIGNED = /^AWS4-HMAC-SHA256 Credential=\w+\/(\S+), SignedHeaders=(\S+), Signature=(\w+)$/;

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
const hmac = (key: string | Buffer, text: string) =>
  createHmac('sha256', key).update(text).digest();

/** Signature Version 4, worked out again from what arrived. */
function isSigned({ url = '', headers }: IncomingMessage, raw: string): boolean {
  const [, scope = '', names = '', signature] = SIGNED.exec(headers.authorization ?? '') ?? [];
  const lines = names.split(';').map((name) => `${name}:${headers[name]}\n`);
  const path = url.split('/').map(encodeURIComponent).join('/');
  const canonical = ['POST', path, '', lines.join(''), names, sha256(raw)].join('\n');
  const key = scope.split('/').reduce<string | Buffer>(hmac, `AWS4${API_KEY}`);
  const text = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, sha256(canonical)].join('\n');
  return (
    scope.endsWith('/eu-west-1/bedrock/aws4_request') &&
    hmac(key, text).toString('hex') === signature
  );
}

function number(value: number, bytes = 4): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

/** One message of AWS's binary event stream. */
function frame(headers: Record<string, string>, json: object): Buffer {
  const head = Buffer.concat(
    Object.entries(headers).flatMap(([name, value]) => [
      ...[number(name.length, 1), Buffer.from(name)],
      ...[number(7, 1), number(value.length, 2), Buffer.from(value)],
    ]),
  );
  const body = Buffer.from(JSON.stringify(json));
  const checked = (...parts: Buffer[]) =>
    Buffer.concat([...parts, number(crc32(Buffer.concat(parts)))]);
  return checked(checked(number(head.length + body.length + 16), number(head.length)), head, body);
}

function problemOf(id: string, body: any): string | undefined {
  if (id.startsWith('anthropic.'))
    return 'On-demand throughput isn’t supported. Use an inference profile.';
  if (!/^(global|eu)\.anthropic\./.test(id)) return 'The provided model identifier is invalid.';
  if (body.anthropic_version === undefined) return 'anthropic_version: Field required';
  const extra = ['model', 'stream'].find((key) => key in body);
  return extra && `${extra}: Extra inputs are not permitted`;
}

export const bedrock: Wire = {
  ...anthropic,
  env: (url) => ({
    AWS_ACCESS_KEY_ID: 'AKIASTANDIN',
    AWS_SECRET_ACCESS_KEY: API_KEY,
    AWS_REGION: 'eu-west-1',
    AWS_EC2_METADATA_DISABLED: 'true',
    ANTHROPIC_BEDROCK_BASE_URL: url,
  }),
  read(request, raw) {
    const [, encoded, streams] = ROUTE.exec(request.url ?? '') ?? [];
    if (!encoded) return null;
    const id = decodeURIComponent(encoded);
    const body = JSON.parse(raw);
    const message = { ...body, model: id.replace(/^.*anthropic\./, ''), stream: Boolean(streams) };
    delete message.anthropic_version;
    const isKnown = request.headers.authorization === `Bearer ${API_KEY}` || isSigned(request, raw);
    const refusal = isKnown
      ? (badRequest(problemOf(id, body)) ?? claudeRefusal(message, false))
      : { status: 403, message: 'The request signature does not match.' };
    return { isCount: false, message, refusal };
  },
  fail: (response, failure) =>
    sendJson(response, failure.status, { message: failure.message }, retryHeader(failure)),
  stream: (output, message) => ({
    type: 'application/vnd.amazon.eventstream',
    frames: messageEvents(output, message).map((event) =>
      frame(
        { ':message-type': 'event', ':event-type': 'chunk' },
        { bytes: Buffer.from(JSON.stringify(event)).toString('base64') },
      ),
    ),
  }),
  failedFrame: frame(
    { ':message-type': 'exception', ':exception-type': 'modelStreamErrorException' },
    { message: 'The model failed.' },
  ),
  outOfMoney: { status: 402, message: 'Payment required.' },
};
