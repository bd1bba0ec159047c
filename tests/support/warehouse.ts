import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { Socket, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createSecrets } from '../../src/core/secrets.ts';
import type { Host } from '../../src/core/types/host.ts';
import { openWarehouse } from '../../src/warehouse/index.ts';
import { scratchDir } from './run.ts';

export const SCAN = { timeoutSeconds: 60, purpose: 'scan' } as const;

export interface Place {
  cwd?: string;
  projectDir?: string;
  sqlHeaders?: () => { header: string; modelSql: string }[];
  env?: Record<string, string | undefined>;
}

export function testHost({ cwd = scratchDir(), env = {} }: Place = {}) {
  const controller = new AbortController();
  const warnings: string[] = [];
  const alerts: string[] = [];
  const host: Host = {
    cwd,
    env,
    secrets: createSecrets(),
    signal: controller.signal,
    progress: () => undefined,
    warn: (message) => void warnings.push(message),
    alert: (message) => void alerts.push(message),
  };
  return { host, warnings, alerts, abort: () => controller.abort() };
}

/** Opens a profiles.yml target, and closes it when the test ends. */
export function openTarget(settings: { type: string; [key: string]: unknown }, place: Place = {}) {
  const { projectDir = scratchDir() } = place;
  const around = testHost(place);
  const file = join(projectDir, 'profiles.yml');
  const target = { name: 'ci', type: settings.type, settings, file };
  const warehouse = openWarehouse(target, { ...place, projectDir, host: around.host });
  onTestFinished(() => warehouse.close());
  return { warehouse, ...around };
}

/** Cloud clients have built-in addresses. Within the calling file, none can be dialled. */
export function confineToLoopback(): void {
  const { connect } = Socket.prototype;
  beforeAll(() => {
    process.env.METADATA_SERVER_DETECTION = 'none';
    Socket.prototype.connect = function (this: Socket, ...args: any[]) {
      const [first, second] = args.flat();
      const host = typeof first === 'object' ? first.host : second;
      if (typeof host === 'string' && !['127.0.0.1', 'localhost'].includes(host)) {
        throw new Error(`A test tried to reach ${host}.`);
      }
      return connect.apply(this, args as any);
    };
  });
  afterAll(() => void (Socket.prototype.connect = connect));
}

export interface Received {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
  /** JSON or a form, parsed. */
  readonly body: any;
}

export type Answer = object | [status: number, body: object, headers?: object];

/** A JSON server on loopback that lasts for the test and keeps what it receives. */
export async function serve(answer: (request: Received) => Answer | Promise<Answer>) {
  const requests: Received[] = [];
  const server = createServer(async (incoming, response) => {
    const { headers } = incoming;
    const bytes = Buffer.concat(await incoming.toArray());
    const text = String(headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
    const isJson = text.startsWith('{');
    const body = isJson ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text));
    const request = {
      method: incoming.method!,
      url: new URL(incoming.url!, origin),
      headers,
      body,
    };
    requests.push(request);
    const answered = await answer(request);
    const [status, reply, more] = Array.isArray(answered) ? answered : [200, answered];
    response
      .writeHead(status, { 'content-type': 'application/json', ...more })
      .end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const origin = `http://127.0.0.1:${port}`;
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin, port, requests };
}
