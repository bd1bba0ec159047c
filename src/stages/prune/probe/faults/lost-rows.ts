import { nodeName, type InputFaultKind } from './fault.ts';

export const lostRows: InputFaultKind = {
  kind: 'lost-rows',
  find(input) {
    const apply = (from: string): string =>
      `(select sf_input.* from ${from} sf_input where not (${input.someRows}))`;
    const condition = `${nodeName(input.table.node)} lost some rows`;
    return [{ condition, change: { input, apply, onlyRemoves: true } }];
  },
};
