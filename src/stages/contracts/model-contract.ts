import type { Check, Measurements } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { ContractRuleResult } from '../../core/types/report.ts';
import { matchContracts } from './match.ts';
import { compileRule, type RuleOptions } from './rules/compile.ts';
import type { ContractSet } from './rules/rule.ts';
import { ruleText } from './rules/wording.ts';
import { sensitiveNames } from './sensitive-names.ts';

export interface ModelContract {
  /** To join the model's scan. */
  readonly checks: readonly Check[];
  /** Names that a contract marks sensitive, on this model or above it, and what derives from them. */
  readonly sensitive: readonly string[];
  evaluate(measurements: Measurements): ContractRuleResult[];
}

export function contractFor(
  set: ContractSet,
  model: ModelContext,
  options: RuleOptions,
): ModelContract {
  const { contractsOf } = matchContracts(set, model.project.manifest);
  const rules = contractsOf(model.node)
    .flatMap((contract) => contract.rules.map((rule) => ({ contract, rule })))
    .map((one, index) => ({
      ...one,
      compiled: compileRule(one.rule, `contract.${index}`, model, options),
    }));
  const marksAny = set.some(({ sensitive }) => sensitive.length > 0);

  return {
    checks: rules.flatMap(({ compiled }) => compiled.checks),
    sensitive: marksAny ? sensitiveNames(model, contractsOf) : [],
    evaluate: (measurements) =>
      rules.map(({ contract: { owner }, rule, compiled }) => ({
        file: rule.file,
        line: rule.line,
        column: rule.column,
        rule: ruleText(rule),
        ...compiled.evaluate(measurements),
        owner,
        advisory: rule.advisory === true,
      })),
  };
}
