import { existingCheck, failuresSql, nodesRead } from '../../../checks/index.ts';
import { speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { asOneStatement } from '../../../rerun/staged.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import type { Fault } from './faults/fault.ts';
import { parentTestInWords } from './upstream.ts';
import { variantOf, type Setting } from './variant.ts';
import { readsPastProbe } from './what-checks-read.ts';

/** A descendant's test, and all that it reads, directly or through the models that are re-run. */
export interface TestBelow {
  readonly check: Check;
  readonly words: string;
  readonly owner: string;
  readonly reads: ReadonlySet<string>;
}

export const idOf = ({ model }: FullBuild): string => model.node.uniqueId;

export function testsOf(chain: readonly FullBuild[]): TestBelow[] {
  const tests = chain.flatMap(({ model }) =>
    model.existingTests.flatMap((test) => {
      const check = speaksAtFirstFailure(test) ? existingCheck(test, model) : null;
      const owner = model.node.uniqueId;
      const isSwappable = (id: string): boolean =>
        !check || id === owner || !readsPastProbe(check, id, model);
      if (!check || !test.dependsOn.every(isSwappable)) return [];
      const reads = new Set([owner, ...nodesRead(check)]);
      for (const id of reads)
        chain
          .find((build) => idOf(build) === id)
          ?.model.node.parentIds.forEach((parent) => reads.add(parent));
      return { check, owner, reads, words: parentTestInWords(test, model.node) };
    }),
  );
  return [...new Map(tests.map((test) => [test.check.id, test])).values()];
}

/**
 * One row with `c0` to `cN`: each test's failures, once the chain is rebuilt on the faulty model.
 * Only those `reached` are run.
 */
export function chainSql(
  setting: Setting,
  chain: readonly FullBuild[],
  tests: readonly TestBelow[],
  fault: Fault | null,
  reached: readonly TestBelow[] = tests,
): string {
  const { rows } = variantOf(setting, [], fault);
  const faultyId = fault?.change?.input.table.node.uniqueId;
  const rebuilt = chain.filter((build) => reached.some(({ reads }) => reads.has(idOf(build))));
  const names = new Map(rebuilt.map((build, at) => [idOf(build), `sf_below_${at}`]));
  return asOneStatement({
    rows,
    over(self) {
      names.set(idOf(setting.build), self);
      const view = (id: string, original: string): string => {
        const from = setting.copies.get(id) ?? original;
        return (
          names.get(id) ?? (id === faultyId && fault?.change ? fault.change.apply(from) : from)
        );
      };
      const ctes = rebuilt.map((build) => {
        const edits = build.inputs.flatMap(({ table, references, written }) => {
          const from = view(table.node.uniqueId, written);
          return from === written ? [] : redirect(references, from);
        });
        return `, ${names.get(idOf(build))} as (\n${splice(build.outline.sql, edits)}\n)\n`;
      });
      const node = (id: string): string => view(id, setting.relations.get(id) ?? id);
      const counts = tests.map((test, at) => {
        const sources = { self: node(test.owner), node };
        return `, ${reached.includes(test) ? failuresSql(test.check, sources) : 0} as c${at}`;
      });
      return `${ctes.join('')}select 1 as sf_ran${counts.join('\n')}`;
    },
  });
}
