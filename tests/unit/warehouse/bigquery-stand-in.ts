import { serve, type Answer, type Received } from '../../support/warehouse.ts';

export interface Script {
  /** Replaces the answer to a request; undefined leaves it. */
  intercept?(request: Received): Answer | undefined;
  /** Jobs whose SQL matches stay running until they are cancelled. */
  hangsOn?: RegExp;
}

export const apiError = (code: number, reason: string, message: string): Answer => [
  code,
  { error: { code, message, errors: [{ reason, message }] } },
];

export const sqlOf = (request: Received): string => request.body.configuration?.query.query ?? '';

/** The jobs API, with no engine behind it: every query gives one row, `n = 1`. */
export async function serveBigQuery({ intercept, hangsOn }: Script = {}) {
  const jobs = new Map<string, { resource: any; running: boolean }>();
  const schema = { fields: [{ name: 'n', type: 'INTEGER' }] };
  const cancelled: string[] = [];

  function insert({ body: { configuration, jobReference } }: Received): Answer {
    const { query, createSession } = configuration.query;
    const isScript = query.includes(';');
    const statistics = {
      query: {
        schema: isScript ? undefined : schema,
        statementType: isScript ? 'SCRIPT' : /^\w+/.exec(query)![0].toUpperCase(),
        totalBytesProcessed: '1234',
        totalBytesBilled: '10485760',
      },
      ...(createSession && { sessionInfo: { sessionId: 'session-1' } }),
    };
    const reference = { location: 'US', ...jobReference };
    const resource = { configuration, jobReference: reference, statistics, status: {} };
    const running = !configuration.dryRun && Boolean(hangsOn?.test(query));
    jobs.set(jobReference.jobId, { resource, running });
    return resource;
  }

  async function answer(request: Received): Promise<Answer> {
    if (!request.headers.authorization) return apiError(401, 'required', 'Login Required.');
    const [, kind, id, action] = /\/projects\/[^/]+\/(\w+)\/?([^/]*)\/?(\w*)/.exec(
      request.url.pathname,
    )!;
    if (!id) return insert(request);
    const job = jobs.get(id);
    if (!job) return apiError(404, 'notFound', `Not found: Job ${id}`);
    if (action === 'cancel') cancelled.push(job.resource.configuration.query.query);
    if (kind === 'jobs') return job.resource;
    if (!job.running) return { jobComplete: true, schema, rows: [{ f: [{ v: '1' }] }] };
    await new Promise((resolve) => setTimeout(resolve, 20));
    return { jobComplete: false };
  }

  const server = await serve((request) => intercept?.(request) ?? answer(request));
  return {
    ...server,
    cancelled,
    /** The configuration of each job that was not a dry run. */
    ran: () =>
      server.requests.map(({ body }) => body.configuration).filter((job) => job && !job.dryRun),
    profile: { type: 'bigquery', project: 'acme', dataset: 'ci', api_endpoint: server.origin },
  };
}
