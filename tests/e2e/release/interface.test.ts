// Whatever was written against a release keeps working. Additions pass. Where a test here fails,
// change the product: the recordings in tests/fixtures/ are what users have.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../support/run.ts';
import { allows, declaredBy, misfits, parentOf, type Declared } from './declared.ts';
import { buildShop, recordedReleases, replayAction, replayCommand } from './replay.ts';

const today = await declaredBy(ROOT);

function opens(link: string): boolean {
  const [page, anchor] = link.split('#') as [string, string?];
  if (!existsSync(join(ROOT, page))) return false;
  const text = readFileSync(join(ROOT, page), 'utf8');
  return !anchor || new RegExp(`^#+ \`?${anchor}\`?$|<a (id|name)="${anchor}"`, 'm').test(text);
}

describe.each(recordedReleases())('written against $name', ({ json }) => {
  const released: Declared & { links: string[] } = json('declared.json');
  let shop: string;
  beforeAll(async () => {
    shop = await buildShop(json('shop.json'));
  });

  it('the Action keeps its inputs, their defaults and its outputs, and requires no more', () => {
    expect(today.inputs).toMatchObject(released.inputs);
    expect(today.outputs).toEqual(expect.arrayContaining(released.outputs));
    const required = Object.keys(today.inputs).filter((name) => today.inputs[name]!.required);
    expect(required.filter((name) => !released.inputs[name]?.required)).toEqual([]);
  });

  it('the package keeps its command and its exports', () => {
    expect(today).toMatchObject({ bin: released.bin, exports: released.exports });
  });

  it('each error code keeps its tier', () => {
    expect(today.tiers).toMatchObject(released.tiers);
  });

  it('each page and anchor that it links to opens', () => {
    expect(released.links.filter((link) => !opens(link))).toEqual([]);
  });

  it('each config key keeps its default, and takes every value that it took', () => {
    for (const [path, was] of Object.entries(released.config)) {
      const now = today.config[path] ?? expect.fail(`${path} is gone`);
      const lostTypes = was.types.filter((type) => !allows(now, type));
      expect(lostTypes, path).toEqual([]);
      if (!was.types.includes('object')) expect(now.default, path).toEqual(was.default);
      if (now.enum)
        expect(now.enum, path).toEqual(expect.arrayContaining(was.enum ?? ['anything']));
      const least = (field: typeof was) =>
        field.minimum ?? (field.exclusiveMinimum ?? -Infinity) + Number.EPSILON;
      expect(least(now), path).toBeLessThanOrEqual(least(was));
      expect(now.maximum ?? Infinity, path).toBeGreaterThanOrEqual(was.maximum ?? Infinity);
    }
    const newlyRequired = Object.keys(today.config)
      .filter((path) => today.config[path]!.required && !released.config[path]?.required)
      .filter((path) => parentOf(path) in released.config);
    expect(newlyRequired).toEqual([]);
  });

  it('each report field keeps its name, its type and its values', () => {
    for (const [path, was] of Object.entries(released.report)) {
      const now = today.report[path] ?? expect.fail(`${path} is gone`);
      const newTypes = now.types.filter((type) => !allows(was, type));
      expect(newTypes, path).toEqual([]);
      if (was.required) expect(now.required, `${path} is always there`).toBe(true);
      if (was.enum && now.enum) expect(now.enum, path).toEqual(expect.arrayContaining(was.enum));
    }
  });

  it.concurrent.for<any>(json('commands.json'))('signalforge $line', async (given, { expect }) => {
    const { outcome, state, report, stdout, stderr } = await replayCommand(shop, given);
    expect(outcome, `${given.line}\n${stderr}`).toEqual(given.outcome);
    expect(Object.keys(state)).toEqual(expect.arrayContaining(given.stores));

    const linePath = given.line.includes('--estimate') ? '$.estimates[]' : '$.models[]';
    const lines = outcome.prints === 'json' ? stdout.trim().split('\n') : [];
    const diff = state['diff.json'];
    expect([
      ...(report ? misfits(report, released.report) : []),
      ...(diff ? misfits(JSON.parse(diff), released.report, '$.models[]') : []),
      ...lines.flatMap((line) => misfits(JSON.parse(line), released.report, linePath)),
    ]).toEqual([]);
  });

  it.concurrent.for<any>(json('actions.json'))('Action step %$', async (given, { expect }) => {
    const { inputs, event, files } = given;
    const { outcome, report, log } = await replayAction(shop, { inputs, event, files });
    expect(outcome, `${JSON.stringify(inputs)}\n${log}`).toMatchObject(given.outcome);
    expect(report ? misfits(report, released.report) : []).toEqual([]);
  });
});
