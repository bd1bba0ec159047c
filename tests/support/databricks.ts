import { openTarget, serve, type Answer, type Received } from './warehouse.ts';

/** The integration tests hold these two lists to Spark's own parser. */
export const ONE_SELECT = [
  'select 1 as delete from t',
  '-- insert into t\n/* a /* nested */ comment; */ SELECT 1',
  "select 'it\\'s; (', \"a;\", `b``;(`, r'\\' from t",
  '(select 1) union all (select 2)',
  'with a as (select 1), `b c` (x) as (select 2) select /*+ broadcast(a) */ * from a',
  'with recursive r (n) max recursion level 5 as (select 1) (select n from r)',
];

export const WRITES = [
  'delete from t',
  'with a as (select 1) insert into t select * from a',
  'with select as (select 1) insert overwrite t select 1',
  'with a as (select 1) delete from t',
  'with a as (select 1) update t set x = 1',
  'with a as (select 1) merge into t using a on true when matched then delete',
  'from t insert into u select *',
  '/* /* */ select 1 */ drop table t',
  '-- \\\nselect 1\ndrop table t',
  "with a as (select r'\\') insert into t select 1 -- ') select 1",
  "with a as (select '\\') select 1 --') insert into t select 1",
  "execute immediate 'select 1'",
];

export const STATEMENTS = '/api/2.0/sql/statements';

export const inState = (state: string, more: object = {}) => ({
  statement_id: 's1',
  status: { state, ...more },
});

export const succeeded = (types: string[] = ['INT'], result: object = { data_array: [['1']] }) => ({
  ...inState('SUCCEEDED'),
  manifest: { schema: { columns: types.map((type, at) => ({ name: `c${at}`, type_text: type })) } },
  result,
});

type Script = (request: Received) => Answer | undefined | Promise<Answer | undefined>;

/** A workspace on loopback in which every statement succeeds at once, unless `script` answers. */
export async function openWorkspace(script: Script = () => undefined, settings = {}, env = {}) {
  const server = await serve(async (request) => {
    const isApi = request.url.pathname.startsWith(STATEMENTS);
    return (await script(request)) ?? (isApi ? succeeded() : [404, {}]);
  });
  const profile = {
    type: 'databricks',
    host: server.origin,
    http_path: '/sql/1.0/warehouses/abc123',
    token: 'dapi-loopback',
    ...settings,
  };
  const sentTo = (ending: string) =>
    server.requests.filter(({ url }) => url.pathname.endsWith(ending));
  const place = { env: { AZURE_AUTHORITY_HOST: server.origin, ...env } };
  return { ...server, ...openTarget(profile, place), sentTo };
}
