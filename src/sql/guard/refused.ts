import { code } from '../../core/words.ts';

/** Thrown at the first thing that the guard will not pass. The message is one clause on why. */
export class Refused extends Error {
  readonly missingNode: string | undefined;

  constructor(why: string, missingNode?: string) {
    super(why);
    this.name = 'Refused';
    this.missingNode = missingNode;
  }
}

export const LIVE_JINJA = `it holds Jinja other than ${code('ref()')}, ${code('source()')} or ${code('this')} as a table`;
export const SEVERAL_STATEMENTS = 'it is more than one statement';
