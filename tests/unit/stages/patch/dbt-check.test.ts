import { expect, test } from 'vitest';
import { errorIn } from '../../../../src/dbt/command/error-text.ts';
import {
  planChecked,
  projectReader,
  type ProjectParser,
} from '../../../../src/stages/patch/index.ts';
import { loadedProject } from '../../../support/project.ts';
import { doc, proposalFor, unique } from './support.ts';

const MODELS = ['orders', 'customers', 'refunds', 'shops'];
const COLUMNS = Array.from({ length: 16 }, (_, at) => `c${at}x`);

/** `errorFor` stands in for dbt, and sees the text of every changed file. */
async function checked(errorFor: (text: string) => string | null) {
  const project = await loadedProject({
    models: Object.fromEntries(MODELS.map((name) => [name, 'select 1'])),
  });
  const proposals = MODELS.map((name) =>
    proposalFor(project, name, {
      tests: COLUMNS.map((column) => unique(`${name[0]}_${column}`)),
      docs: [doc(null, 'Text.')],
    }),
  );
  const seen: string[] = [];
  const textOf = (changes: readonly { after: Uint8Array | null }[]) =>
    changes.map(({ after }) => Buffer.from(after!).toString()).join('\n');
  const parse: ProjectParser = async (changes) => {
    seen.push(textOf(changes));
    const error = errorFor(textOf(changes));
    return error === null ? { how: 'parsed' } : { how: 'refused', error };
  };
  const { plan, check } = await planChecked(
    { project, proposals, read: projectReader(project.dir) },
    parse,
  );
  const plans = [...plan.perModel.values()];
  return {
    check,
    seen,
    text: textOf(plan.changes),
    notes: plans.flatMap(({ notes }) => notes),
    unplaced: plans.flatMap(({ unplaced }) => unplaced),
  };
}

test('a patch that dbt accepts takes one run', async () => {
  const { check, seen, text, unplaced } = await checked(() => null);
  expect([check, seen, unplaced]).toEqual([{ status: 'parsed', why: null }, [text], []]);
});

test('an item that the error names is found in three runs, and what stays was parsed', async () => {
  const { check, seen, text, notes } = await checked((text) =>
    text.includes('r_c7x') ? 'Error in test unique_refunds_r_c7x' : null,
  );
  expect(notes).toEqual([
    'Not in the patch, because `dbt parse` refuses it (“Error in test unique_refunds_r_c7x”): `unique` on `r_c7x`.',
  ]);
  expect([check?.status, seen.length, seen.at(-1)]).toEqual(['parsed', 3, text]);
});

test('one of 68 items is found by halving where the error names none', async () => {
  const { unplaced, seen, text } = await checked((text) =>
    text.includes('s_c15x') ? 'No.' : null,
  );
  expect(unplaced).toEqual([unique('s_c15x')]);
  expect(seen.length).toBeLessThanOrEqual(10);
  expect(seen).toContain(text);
});

test('of two items that clash, one stays', async () => {
  const { unplaced } = await checked((text) =>
    text.includes('o_c1x') && text.includes('c_c2x') ? 'orders o_c1x and customers c_c2x' : null,
  );
  expect(unplaced).toHaveLength(1);
});

test('an entry that dbt refuses costs its own model’s items alone', async () => {
  const { unplaced, notes, text } = await checked((text) =>
    text.includes('name: shops') ? 'Two entries for shops' : null,
  );
  expect([unplaced.length, notes.length]).toEqual([17, 1]);
  expect(text.match(/- unique/g)).toHaveLength(48);
});

test('the runs are bounded, and nothing unparsed is left in', async () => {
  let turn = 0;
  const { seen, text, notes } = await checked((text) =>
    /_c1\dx/.test(text) ? `No ${turn++}.` : null,
  );
  expect(seen.length).toBeLessThanOrEqual(14);
  expect(seen).toContain(text);
  expect(text).not.toMatch(/_c1\dx/);
  expect(notes.join()).toContain('could not be singled out');
});

test('a project that did not parse before keeps its whole patch, unchecked', async () => {
  const { check, unplaced } = await checked(() => 'Env var required');
  expect(unplaced).toEqual([]);
  expect(check).toEqual({
    status: 'not-checked',
    why: 'dbt cannot parse the project here even without it (“Env var required”)',
  });
});

test('dbt’s error is cut out of its log, without times or the scratch folder', () => {
  const log = `12:00:01  Running with dbt=1.11.0
12:00:02  Encountered an error:
Parsing Error
  Bad \`x\` in /tmp/signalforge-dbt-a1B2/repository/models/a.yml
12:00:03  [WARNING][DeprecationsSummary]: Deprecated`;
  expect(errorIn(log)).toBe("Parsing Error Bad 'x' in models/a.yml");
});
