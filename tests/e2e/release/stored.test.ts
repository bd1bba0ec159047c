// Whatever users stored with a release opens whole. Where a test here fails, change the product:
// the recordings in tests/fixtures/ are what users have.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeAll, describe, it } from 'vitest';
import { stringify } from 'yaml';
import type { StandIn } from '../../support/github.ts';
import {
  buildShop,
  command,
  copyOf,
  generateWithLlm,
  recordedReleases,
  replayAction,
  type Files,
  type Shop,
} from './replay.ts';

interface Proposal {
  artifact_id: string;
  test_type: string | null;
  column: string | null;
}

const pick = (files: Files, pattern: RegExp): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => pattern.test(path)));

function withState(shop: string, state: Files): string {
  const dir = copyOf(shop);
  for (const [name, text] of Object.entries(state)) {
    const path = join(dir, '.signalforge', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return dir;
}

const verdicts = ({ models }: any) =>
  models.flatMap(({ entries }: any) =>
    entries.map((e: any) => [e.artifact_id, e.tier, e.in_patch]),
  );

const recordsOf = (name: string, text = ''): object[] =>
  (name.endsWith('.jsonl') ? text.split('\n') : [text]).filter(Boolean).map((it) => JSON.parse(it));

const fieldsIn = (records: object[]) =>
  records.flatMap((record) =>
    Object.entries(record).flatMap(([key, value]) =>
      value === null ? key : [key, `${key}: ${typeof value}`],
    ),
  );

/** A test file's name without the hash of its query, and that query. */
const stemOf = (path: string) => basename(path).replace(/_[0-9a-f]{8}\.sql$/, '');
const queryOf = (sql: string) => sql.replace(/^--.*/gm, '').replace(/\s+/g, '');

describe.concurrent.each(recordedReleases())('stored with $name', ({ json, files }) => {
  const spec: Shop = json('shop.json');
  const proposed: Record<string, Proposal[]> = json('proposed.json');
  const models = Object.keys(proposed).join(',');
  const written = files('written');
  const testFiles = pick(written, /\.sql$/);
  const state = files('state');
  const cache = pick(state, /^cache\//);

  let shop: string;
  let fixedShop: string;
  /** Today's build with nothing stored: on `orders`, and on every model. */
  let fresh: Awaited<ReturnType<typeof generateWithLlm>>;
  let freshAll: typeof fresh;
  beforeAll(async () => {
    shop = await buildShop(spec);
    [fresh, freshAll, fixedShop] = await Promise.all([
      generateWithLlm(copyOf(shop)),
      generateWithLlm(copyOf(shop), models),
      buildShop(spec, { models: { orders: "select order_id from {{ ref('stg_orders') }}" } }),
    ]);
  });

  /** Those of the release's proposals that a report makes, under whatever id. */
  function repeatedIn(report: any, among = proposed): string[] {
    return report.models.flatMap((model: any) => {
      const isMade = (was: Proposal) =>
        model.entries.some(
          (now: any) =>
            now.in_patch &&
            (was.test_type === 'custom_sql'
              ? now.artifact_id === was.artifact_id
              : now.test_type === was.test_type && now.column === was.column),
        );
      const isKnown = ({ path, sql }: any) =>
        Object.entries(testFiles).some(
          ([was, text]) => stemOf(was) === stemOf(path) || queryOf(text) === queryOf(sql),
        );
      return [
        ...among[model.model_name]!.filter(isMade).map((was) => was.artifact_id),
        ...model.proposed_test_files.filter(isKnown).map(({ path }: any) => path),
      ];
    });
  }

  describe('signalforge.yml', () => {
    it('loads as `init` wrote it', async ({ expect }) => {
      const dir = copyOf(shop, { 'signalforge.yml': files('configs')['init.yml']! });
      expect(await command(dir, 'lint')).toMatchObject({ code: 0 });
    });

    it('changes nothing where it spells out the release’s defaults', async ({ expect }) => {
      const dir = copyOf(shop, { 'signalforge.yml': files('configs')['defaults.yml']! });
      const { code, report, asked } = await generateWithLlm(dir);
      expect(code).toBe(0);
      expect(verdicts(report)).toEqual(verdicts(fresh.report));
      expect(asked.map(({ key }) => key).sort()).toEqual(fresh.asked.map(({ key }) => key).sort());
    });
  });

  describe('.signalforge/', () => {
    it('is no obstacle, and keeps its cached replies and its audits', async ({ expect }) => {
      const after = await generateWithLlm(withState(shop, state));
      expect(after).toMatchObject({ code: 0, report: { errors: [] }, state: cache });
      expect(after.asked.filter(({ key }) => `cache/${key}.json` in cache)).toEqual([]);
      for (const [name, text] of Object.entries(pick(state, /\.jsonl$/))) {
        expect(after.state[name]?.slice(0, text.length), name).toBe(text);
      }
    });

    // A changed prompt is another request, and rightly misses the recorded entries. So today's
    // requests are stored here as the release would have stored them.
    it('answers a request from a reply in the release’s format', async ({ expect }) => {
      const entry = JSON.parse(Object.values(cache)[0]!);
      const replies = fresh.asked.map(({ key, text }) => [
        `cache/${key}.json`,
        JSON.stringify({ ...entry, key, text }),
      ]);
      expect(replies).not.toEqual([]);
      const { asked, report } = await generateWithLlm(withState(shop, Object.fromEntries(replies)));
      expect(asked).toEqual([]);
      expect(verdicts(report)).toEqual(verdicts(fresh.report));
    });

    it('has its replies deleted by `cache clear`, and nothing else', async ({ expect }) => {
      const after = await command(withState(shop, state), 'cache clear');
      expect(after.code).toBe(0);
      expect(after.state).toEqual(pick(state, /^(?!cache\/)/));
    });

    it('gets the same files, with the same fields', ({ expect }) => {
      for (const [name, text] of Object.entries(pick(state, /^[^/]+\.jsonl?$/))) {
        const today = fieldsIn(recordsOf(name, fresh.state[name]));
        const lost = fieldsIn(recordsOf(name, text)).filter((field) => !today.includes(field));
        expect([...new Set(lost)], name).toEqual([]);
      }
    });
  });

  describe('proposals', () => {
    it('are still made where nothing is stored, or the tests below would hold nothing', ({
      expect,
    }) => {
      const repeated = repeatedIn(freshAll.report);
      for (const kind of [/^test\.column\./, /description$/, /\.sql$/]) {
        expect(repeated).toContainEqual(expect.stringMatching(kind));
      }
    });

    it('stay declined by their ids in `meta.signalforge.ignore`', async ({ expect }) => {
      const declining = Object.entries(proposed).map(([name, proposals]) => {
        const meta = { signalforge: { ignore: proposals.map(({ artifact_id }) => artifact_id) } };
        return [`models/${name}.yml`, stringify({ models: [{ name, config: { meta } }] })];
      });
      const dir = await buildShop(spec, { files: Object.fromEntries(declining) });
      const { code, report } = await generateWithLlm(dir, models);
      expect([code, report.models.length]).toEqual([0, declining.length]);
      expect(repeatedIn(report)).toEqual([]);
    });

    it('are neither made again nor rewritten once accepted', async ({ expect }) => {
      const dir = await buildShop(spec, { files: written });
      const { code, report } = await command(dir, `generate --select ${models} --write --force`);
      expect([code, report.models.length]).toEqual([0, Object.keys(proposed).length]);
      expect(repeatedIn(report, json('accepted.json'))).toEqual([]);
      for (const [path, text] of Object.entries(written)) {
        const now = readFileSync(join(dir, path), 'utf8');
        if (path in testFiles) expect(now).toBe(text);
        else expect(now.split('\n')).toEqual(expect.arrayContaining(text.split('\n')));
      }
    });

    it('are known by their marker as generated, so `--force` replaces them', async ({ expect }) => {
      const model = freshAll.report.models.find((each: any) => each.proposed_test_files.length);
      const [{ path, sql }] = model.proposed_test_files;
      const dir = copyOf(shop, { [path]: `${Object.values(testFiles)[0]}-- Edited.\n` });
      const { code } = await command(dir, `generate ${model.model_name} --write --force`);
      expect(code).toBe(0);
      expect(readFileSync(join(dir, path), 'utf8')).toBe(sql);
    });
  });

  describe('on a pull request', () => {
    const posts: Pick<StandIn, 'reviews' | 'inline' | 'comments'> = json('posts.json');
    const ids = (list: { id: number }[]) => list.map(({ id }) => id);
    const ofKind = (kind: string, list: StandIn['inline']) =>
      list.filter(({ body }) => body.split('\n')[0]!.includes(`kind=${kind}`));
    const findings = ofKind('finding', posts.inline);

    const posted = (as: 'reviews' | 'comments') => (github: StandIn) => {
      const atHead = (post: any) => ({ ...post, commit_id: github.pull.headSha });
      github[as].push(...posts[as].map(atHead));
      if (as === 'reviews') github.inline.push(...posts.inline.map(atHead));
      github.lastId += 100;
    };

    it('a review keeps its threads, and nothing is said twice', async ({ expect }) => {
      const { code, github, outputs } = await replayAction(
        shop,
        {},
        { prepare: posted('reviews') },
      );
      expect(code).toBe(0);
      expect(ids(github.reviews)).toEqual(ids(posts.reviews));
      expect(outputs['review-url']).toBe(posts.reviews[0]!.html_url);
      for (const { id, body } of findings) {
        const [subject] = /model=[^&]+&artifact=[^&\s]+/.exec(body)!;
        expect(ids(github.inline.filter((now) => now.body.includes(subject)))).toEqual([id]);
      }
      const suggested = github.inline.filter(({ body }) => body.includes('```suggestion'));
      const places = suggested.map(({ path, line }) => `${path}:${line}`);
      expect(places).toEqual([...new Set(places)]);
    });

    it('a review is updated, and loses the findings that were fixed', async ({ expect }) => {
      const { github } = await replayAction(fixedShop, {}, { prepare: posted('reviews') });
      expect(ids(github.reviews)).toEqual(ids(posts.reviews));
      expect(github.reviews[0]!.body).not.toBe(posts.reviews[0]!.body);
      expect(findings).not.toEqual([]);
      expect(ids(github.inline).filter((id) => ids(findings).includes(id))).toEqual([]);
    });

    it('a comment is updated', async ({ expect }) => {
      const step = { inputs: { comment: 'comment' } };
      const { github } = await replayAction(fixedShop, step, { prepare: posted('comments') });
      expect(ids(github.comments)).toEqual(ids(posts.comments));
      expect(github.comments[0]!.body).not.toBe(posts.comments[0]!.body);
    });
  });
});
