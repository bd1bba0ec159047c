export const REPOSITORY = 'acme/analytics';
export const PULL_NUMBER = 7;
export const TOKEN = 'ghs_standInToken0123456789';

export type Scope = 'contents' | 'pull-requests' | 'checks';
export type Access = 'none' | 'read' | 'write';

export interface Post {
  id: number;
  body: string;
  user: { login: string };
  html_url: string;
}

export interface Review extends Post {
  state: string;
  commit_id: string;
}

export interface InlineComment extends Post {
  path: string;
  commit_id: string;
  line: number;
  start_line?: number;
  in_reply_to_id?: number;
}

export interface CheckRun {
  id: number;
  name: string;
  head_sha: string;
  status: string;
  conclusion?: string;
  output: {
    title: string;
    summary: string;
    text?: string;
    annotations: { path: string; start_line: number; message: string; title?: string }[];
  };
}

/** Everything the stand-in knows. A test may read it and change it between runs. */
export interface GitHubState {
  /** The git repository that holds the commits. */
  root: string;
  serverUrl: string;
  pull: {
    baseSha: string;
    headSha: string;
    fork: boolean;
    open: boolean;
    title?: string;
    body?: string;
    labels?: string[];
  };
  /** Whose token it is. Only an app (a login ending in `[bot]`) may write checks. */
  login: string;
  permissions: Record<Scope, Access>;
  /** Left of the hour's 1,000. */
  requestsLeft: number;
  /** Those with a body; a lone inline comment also leaves an empty review, kept in `emptyReviews`. */
  reviews: Review[];
  emptyReviews: Review[];
  inline: InlineComment[];
  comments: Post[];
  checks: CheckRun[];
  lastId: number;
}

export class Refusal extends Error {
  status: number;
  headers: Record<string, string>;

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function newPost(
  state: GitHubState,
  body: string,
  login = state.login,
  kind = 'post',
): Post {
  const id = ++state.lastId;
  const html_url = `${state.serverUrl}/${REPOSITORY}/pull/${PULL_NUMBER}#${kind}-${id}`;
  return { id, body, user: { login }, html_url };
}

export function pullRequestJson({ pull }: GitHubState, headSha = pull.headSha) {
  const headRepository = pull.fork ? 'contributor/analytics' : REPOSITORY;
  return {
    number: PULL_NUMBER,
    state: pull.open ? 'open' : 'closed',
    title: pull.title ?? 'Change',
    body: pull.body ?? null,
    labels: (pull.labels ?? []).map((name) => ({ name })),
    head: { sha: headSha, ref: 'topic/change', repo: { full_name: headRepository } },
    base: { sha: pull.baseSha, ref: 'main', repo: { full_name: REPOSITORY } },
  };
}
