// Real git and real npm, against a bare repository and one loopback server for npm and GitHub.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { git } from '../support/example.ts';
import { ROOT, run, scratchDir } from '../support/run.ts';

const PACKAGE = 'stand-in-package';
const RELEASES = '/repos/acme/tool/releases';

/** Like the real services, it refuses to take a version or a release twice. */
async function startServices() {
  const npm = { name: PACKAGE, versions: {} as any, 'dist-tags': {} as any };
  const state = { npm, pages: [] as any[], down: '' };
  const hasPage = (tag: unknown) => state.pages.some((page) => page.tag_name === tag);

  function answer(route: string, body: any): [number, object?] {
    if (state.down !== '' && route.startsWith(state.down)) return [503];
    if (route === `GET /${PACKAGE}`) return Object.keys(npm.versions).length ? [200, npm] : [404];
    if (route === `PUT /${PACKAGE}`) {
      if (Object.keys(body.versions).some((version) => version in npm.versions)) return [403];
      Object.assign(npm.versions, body.versions);
      Object.assign(npm['dist-tags'], body['dist-tags']);
      return [200];
    }
    if (route.startsWith(`GET ${RELEASES}/tags/`))
      return [hasPage(route.split('/').pop()) ? 200 : 404];
    if (route !== `POST ${RELEASES}`) return [404];
    if (hasPage(body.tag_name)) return [422];
    state.pages.push(body);
    return [201];
  }
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || 'null');
    const [status, reply = {}] =
      request.headers.authorization === 'Bearer stand-in'
        ? answer(`${request.method} ${request.url}`, body)
        : [401];
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return { state, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

async function setUp() {
  const { state, host } = await startServices();
  const [origin, work, home] = [scratchDir(), scratchDir(), scratchDir()];
  git(origin, 'init', '--quiet', '--bare', '--initial-branch=main');
  git(work, 'init', '--quiet', '--initial-branch=main');
  git(work, 'remote', 'add', 'origin', origin);
  mkdirSync(join(work, 'dist'));
  writeFileSync(join(home, '.npmrc'), `//${host}/:_authToken=stand-in\n`);

  function commit(version: string, { manifest = {}, built = version, noted = version } = {}) {
    const repository = { url: 'git+https://github.com/acme/tool.git' };
    const files = {
      'package.json': JSON.stringify({ name: PACKAGE, version, repository, ...manifest }),
      'dist/cli.js': `console.log('tool ${built}');`,
      'CHANGELOG.md': `# Changelog\n\n## ${noted}\n\nSee [the guide](docs/a.md).\n`,
    };
    for (const [path, content] of Object.entries(files)) writeFileSync(join(work, path), content);
    git(work, 'add', '--all');
    git(work, 'commit', '--quiet', '--allow-empty', '--message', version);
    git(work, 'push', '--quiet', 'origin', 'main');
    return git(work, 'rev-parse', 'HEAD').trim();
  }
  // npm is told of no CI, so it asks nobody for an identity or a signature.
  const env = {
    HOME: home,
    npm_config_registry: `http://${host}/`,
    npm_config_fetch_retries: '0',
    npm_config_update_notifier: 'false',
    GITHUB_API_URL: `http://${host}`,
    GITHUB_SERVER_URL: 'https://github.test',
    GITHUB_REPOSITORY: 'acme/tool',
    GITHUB_REF: 'refs/heads/main',
    GH_TOKEN: 'stand-in',
  };
  const release = (extra = {}, flags = ['--publish']) =>
    run(process.execPath, [join(ROOT, 'scripts/release.ts'), ...flags], {
      cwd: work,
      env: { ...env, ...extra },
    });
  const tags = () => {
    const lines = git(origin, 'tag', '--format=%(refname:short) %(objectname)').split('\n');
    return Object.fromEntries(lines.filter(Boolean).map((line) => line.split(' ')));
  };
  return { state, origin, work, commit, release, tags };
}

test('a release that stops at each step in turn is finished by running it again', async () => {
  const { state, origin, commit, release, tags } = await setUp();
  const sha = commit('0.2.0');
  const rehearsal = await release({}, []);
  expect(rehearsal.stdout.match(/^To do/gm), rehearsal.stderr).toHaveLength(4);
  expect(tags()).toEqual({});

  state.down = 'PUT';
  expect(await release()).toMatchObject({ code: 1, stdout: 'Done: Tag v0.2.0\n' });
  state.down = 'POST';
  expect(await release()).toMatchObject({
    code: 1,
    stdout: `Done: Publish ${PACKAGE}@0.2.0 on npm\n`,
  });
  state.down = '';
  const hook = join(origin, 'hooks/pre-receive');
  writeFileSync(hook, '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  expect(await release()).toMatchObject({
    code: 1,
    stdout: 'Done: Post the notes of v0.2.0 on GitHub\n',
  });
  expect(tags()).toEqual({ 'v0.2.0': sha });
  rmSync(hook);
  expect(await release()).toMatchObject({ code: 0, stdout: 'Done: Move v0 to v0.2.0\n' });
  expect(await release()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Nothing is left'),
  });

  expect(tags()).toEqual({ 'v0.2.0': sha, v0: sha });
  expect(state.npm['dist-tags']).toEqual({ latest: '0.2.0' });
  const body = 'See [the guide](https://github.test/acme/tool/blob/v0.2.0/docs/a.md).';
  expect(state.pages).toEqual([{ tag_name: 'v0.2.0', name: 'v0.2.0', body, make_latest: 'true' }]);
});

test('a newer release moves the major tag, and finishing an older one does not move it back', async () => {
  const { state, work, commit, release, tags } = await setUp();
  git(work, 'push', '--quiet', 'origin', `${commit('0.8.0')}:refs/tags/v0`);
  const older = commit('0.9.0');
  git(work, 'tag', '--annotate', '--message', 'By hand', 'v0.9.0');
  git(work, 'push', '--quiet', 'origin', 'v0.9.0');
  const newer = commit('0.10.0');
  expect(await release()).toMatchObject({ code: 0 });

  git(work, 'checkout', '--quiet', older);
  expect(await release()).toMatchObject({ code: 0 });
  expect(tags().v0).toBe(newer);
  expect(state.npm['dist-tags']).toEqual({ latest: '0.10.0', previous: '0.9.0' });
  expect(state.npm.versions['0.9.0'].gitHead).toBe(older);
  expect(state.pages.map((page) => page.make_latest)).toEqual(['true', 'false']);
});

test('each refusal comes before anything is tagged or published', async () => {
  const { state, work, commit, release, tags } = await setUp();
  async function expectRefusal(why: string, env = {}) {
    const before = structuredClone([tags(), state]);
    const refused = { code: 1, stdout: '', stderr: expect.stringContaining(why) };
    expect(await release(env)).toEqual(refused);
    expect([tags(), state]).toEqual(before);
  }
  commit('0.2.0', { noted: '0.1.0' });
  await expectRefusal('no notes under "## 0.2.0"');
  commit('0.2.0', { built: '0.1.0' });
  await expectRefusal('dist/ is 0.1.0, not 0.2.0');
  commit('0.2.0', { manifest: { private: true } });
  await expectRefusal('Choose the address first');
  const other = commit('0.2.0-rc.1');
  await expectRefusal('not of the form 1.2.3');

  commit('0.2.0');
  await expectRefusal('npm would refuse the provenance', { GITHUB_REPOSITORY: 'Acme/tool' });
  await expectRefusal('Release from refs/heads/main', { GITHUB_REF: 'refs/heads/topic' });
  await expectRefusal('GITHUB_API_URL is not set', { GITHUB_API_URL: '' });
  writeFileSync(join(work, 'dist/extra.js'), '');
  await expectRefusal('dist/extra.js');
  rmSync(join(work, 'dist/extra.js'));

  state.down = `GET /${PACKAGE}`;
  await expectRefusal('E503');
  state.down = `GET ${RELEASES}`;
  await expectRefusal('GitHub answered 503');
  state.down = '';
  state.npm.versions['0.2.0'] = { name: PACKAGE, version: '0.2.0', gitHead: other };
  state.npm['dist-tags'].latest = '0.2.0';
  await expectRefusal(`npm has ${PACKAGE}@0.2.0 from ${other}`);
  git(work, 'push', '--quiet', 'origin', `${other}:refs/tags/v0.2.0`);
  await expectRefusal(`v0.2.0 points at ${other}`);
});

test('the workflow checks dist/ first, and has what provenance needs', () => {
  const read = (path: string) => parse(readFileSync(join(ROOT, path), 'utf8'));
  const { check, publish } = read('.github/workflows/release.yml').jobs;
  const scriptOf = (job: any) => job.steps.map((step: any) => step.run).join('\n');
  expect(scriptOf(check)).toContain('npm run check:dist');
  expect(publish).toMatchObject({ needs: 'check', permissions: { 'id-token': 'write' } });
  expect(scriptOf(publish)).toContain('node scripts/release.ts --publish');
  expect(scriptOf(publish)).not.toContain('npm ci');
  expect(read('package.json').publishConfig).toEqual({ access: 'public', provenance: true });
});
