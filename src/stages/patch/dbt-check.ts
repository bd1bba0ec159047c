import { columnOf, dbtForm } from '../../checks/index.ts';
import { mentions } from '../../core/patterns.ts';
import type { FileChange } from '../../core/types/proposal.ts';
import type { PatchCheck } from '../../core/types/patch-check.ts';
import { code } from '../../core/words.ts';
import { itemsOf, type Item } from './items.ts';
import { planChanges, type Plan, type PlanOptions } from './plan.ts';

export type Parsed =
  | { readonly how: 'parsed' }
  | { readonly how: 'refused'; readonly error: string }
  /** `why` is a clause that also gives the remedy. */
  | { readonly how: 'not-run'; readonly why: string };

/** Runs `dbt parse` on a copy of the project with these changes. */
export type ProjectParser = (changes: readonly FileChange[]) => Promise<Parsed>;

export interface CheckedPlan {
  readonly plan: Plan;
  /** To plan the same patch again. */
  readonly refused: ReadonlyMap<Item, string>;
  /** Null where nothing is proposed. */
  readonly check: PatchCheck | null;
}

/** After the two runs that show the patch to be at fault. */
const MOST_RUNS = 12;
const NOT_SINGLED_OUT = `${code('dbt parse')} refused a part of the patch that holds it, and the cause could not be singled out`;

interface Placed {
  readonly item: Item;
  /** What dbt would name in an error about it. */
  readonly words: readonly string[];
}

function wordsOf(item: Item): (string | null)[] {
  if ('uniqueId' in item) return [item.name, item.column];
  if (!('spec' in item)) return [item.column, ...(item.docCall?.match(/(?<=')[\w-]+(?=')/g) ?? [])];
  const { spec } = item;
  const other = spec.type === 'relationships' ? (spec.to.split('.')[2] ?? null) : null;
  return [spec.type === 'custom_sql' ? spec.slug : spec.type, columnOf(spec), other];
}

function placedIn(plan: Plan, { project, proposals }: PlanOptions): Placed[] {
  return proposals.flatMap((proposal) => {
    const { node } = proposal;
    const own = plan.perModel.get(node.uniqueId);
    const fileOf = (item: Item): string | null =>
      'basis' in item && dbtForm(item.spec, project, node).kind === 'singular'
        ? null
        : (own?.schemaPath ?? null);
    return itemsOf(proposal)
      .filter((item) => !own?.unplaced.includes(item))
      .map((item) => ({
        item,
        words: [node.name, fileOf(item), ...wordsOf(item)].flatMap((word) => word ?? []),
      }));
  });
}

/** The items of which the error names the most. */
function suspectsIn(items: readonly Placed[], error: string): Placed[] {
  // dbt joins names with `_`, in a test's name as in a file's.
  const spaced = (text: string): string => text.replace(/_+/g, ' ');
  const text = spaced(error);
  const scores = items.map(
    ({ words }) => words.filter((word) => mentions(text, spaced(word))).length,
  );
  const highest = Math.max(...scores);
  return items.filter((_, at) => scores[at] === highest);
}

/** What must go for dbt to parse the rest. What stays has been parsed together. */
async function findRefused(
  placed: readonly Placed[],
  firstError: string,
  parseOnly: (items: readonly Placed[]) => Promise<Parsed>,
): Promise<Map<Item, string>> {
  const refused = new Map<Item, string>();
  const accepted: Placed[] = [];
  let runsLeft = MOST_RUNS;

  /** `error` is given where the items are known to fail on top of those accepted. */
  async function sift(items: readonly Placed[], error?: string): Promise<boolean> {
    let parsed: Parsed | null = error === undefined ? null : { how: 'refused', error };
    if (!parsed && runsLeft-- > 0) parsed = await parseOnly([...accepted, ...items]);
    if (parsed?.how === 'parsed') {
      accepted.push(...items);
      return true;
    }
    if (parsed?.how !== 'refused') {
      runsLeft = 0;
      for (const { item } of items) refused.set(item, NOT_SINGLED_OUT);
      return false;
    }
    const suspects = suspectsIn(items, parsed.error);
    const hasHint = suspects.length < items.length;
    const reason = `${code('dbt parse')} refuses it (“${parsed.error}”)`;
    // The same error again is about something that they share, such as their model's entry.
    if (items.length <= 1 || (!hasHint && [...refused.values()].includes(reason))) {
      for (const { item } of items) refused.set(item, reason);
    } else {
      const last = hasHint ? suspects : items.slice(Math.floor(items.length / 2));
      const wereSound = await sift(items.filter((each) => !last.includes(each)));
      await sift(last, wereSound ? parsed.error : undefined);
    }
    return false;
  }

  await sift(placed, firstError);
  return refused;
}

/** Plans the patch, has dbt parse the project with it, and leaves out what dbt refuses. */
export async function planChecked(
  options: PlanOptions,
  parse: ProjectParser,
): Promise<CheckedPlan> {
  const plan = await planChanges(options);
  const whole = { plan, refused: new Map<Item, string>() };
  const notChecked = (why: string): CheckedPlan => ({
    ...whole,
    check: { status: 'not-checked', why },
  });
  if (plan.changes.length === 0) return { ...whole, check: null };
  const parsed = await parse(plan.changes);
  if (parsed.how === 'parsed') return { ...whole, check: { status: 'parsed', why: null } };
  if (parsed.how === 'not-run') return notChecked(parsed.why);
  const before = await parse([]);
  if (before.how === 'not-run') return notChecked(before.why);
  if (before.how === 'refused') {
    return notChecked(`dbt cannot parse the project here even without it (“${before.error}”)`);
  }

  const placed = placedIn(plan, options);
  const refused = await findRefused(placed, parsed.error, async (kept) => {
    const without = placed
      .filter((each) => !kept.includes(each))
      .map(({ item }) => [item, ''] as const);
    return parse((await planChanges({ ...options, refused: new Map(without) })).changes);
  });
  const rest = await planChanges({ ...options, refused });
  return {
    plan: rest,
    refused,
    check: rest.changes.length > 0 ? { status: 'parsed', why: null } : null,
  };
}
