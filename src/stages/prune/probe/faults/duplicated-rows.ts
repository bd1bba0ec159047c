import { nodeName, type InputFaultKind } from './fault.ts';

export const duplicatedRows: InputFaultKind = {
  kind: 'duplicated-rows',
  find(input) {
    const apply = (from: string): string => {
      const all = `select sf_input.* from ${from} sf_input`;
      return `(${all} union all ${all} where ${input.someRows})`;
    };
    const condition = `${nodeName(input.table.node)} held some rows twice`;
    return [{ condition, change: { input, apply } }];
  },
};
