import { SignalForgeError } from '../../../core/errors.ts';
import { isRecord, own } from '../../../core/values.ts';
import { code, formatNumber } from '../../../core/words.ts';
import type { Document, Path, Repository } from './documents.ts';

/** What stands at `at` in the assembled contract was written at `from` in `document`. */
export interface Fragment {
  readonly at: Path;
  readonly document: Document;
  readonly from: Path;
}

/** A few small files that each name the next twice would otherwise fill the memory. */
const MOST_VALUES = 500_000;
const DEEPEST_CHAIN = 20;

function pointedAt(value: unknown, steps: readonly string[]): unknown {
  return steps.reduce<unknown>((held, step) => {
    if (Array.isArray(held)) return /^\d+$/.test(step) ? held[Number(step)] : undefined;
    return isRecord(held) ? own(held, step) : undefined;
  }, value);
}

/** Puts what each `$ref` names in its place, under the top-level `keys` alone. */
export function assemble(
  root: Document,
  keys: readonly string[],
  repository: Repository,
): { value: unknown; fragments: Fragment[] } {
  const fragments: Fragment[] = [];
  let values = 0;

  function expand(value: unknown, here: Fragment, chain: readonly string[]): unknown {
    values += 1;
    const below = (step: PropertyKey): Fragment => ({
      document: here.document,
      at: [...here.at, step],
      from: [...here.from, step],
    });
    if (Array.isArray(value)) {
      return value.map((item, index) => expand(item, below(index), chain));
    }
    if (!isRecord(value)) return value;
    const { $ref: reference, ...rest } = value;
    const target = reference === undefined ? {} : follow(reference, here, chain);
    const entries = Object.entries(rest).map(([key, item]): [string, unknown] => {
      if (reference !== undefined) fragments.push(below(key));
      const isRead = here.at.length > 0 || keys.includes(key);
      return [key, isRead ? expand(item, below(key), chain) : item];
    });
    return isRecord(target) ? { ...target, ...Object.fromEntries(entries) } : target;
  }

  function follow(reference: unknown, here: Fragment, chain: readonly string[]): unknown {
    const refuse = (problem: string): SignalForgeError => {
      const where = `${here.document.file}:${here.document.lineOf([...here.from, '$ref'])}`;
      const named = typeof reference === 'string' ? ` ${code(reference)}` : '';
      return new SignalForgeError('contract-invalid', `${where}: the $ref${named} ${problem}.`, {
        where,
        fix: 'Give the relative path of a YAML or JSON file in this repository.',
      });
    };
    if (typeof reference !== 'string') throw refuse('must be a path');
    const [path = '', pointer = ''] = reference.trim().split('#');
    const document = path === '' ? here.document : repository.follow(here.document.file, path);
    if (typeof document === 'string') throw refuse(document);
    const steps = pointer
      .split('/')
      .filter(Boolean)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    const link = [document.file, ...steps].join('\n');
    if (chain.includes(link)) throw refuse('leads back to itself');
    if (chain.length >= DEEPEST_CHAIN) throw refuse(`is nested more than ${DEEPEST_CHAIN} deep`);
    if (values > MOST_VALUES) throw refuse(`expands past ${formatNumber(MOST_VALUES)} values`);
    const value = pointedAt(document.value, steps);
    if (value == null) throw refuse(`names nothing in ${document.file}`);
    const fragment = { at: here.at, document, from: steps };
    fragments.push(fragment);
    return expand(value, fragment, [...chain, link]);
  }

  return { value: expand(root.value, { at: [], document: root, from: [] }, []), fragments };
}
