/** Replies worked out from the request by program. They say so, and stand for no model's judgement. */

export type Purpose =
  'draft' | 'repair' | 'blind-spots' | 'grade' | 'rewrite' | 'concerns' | 'other';

export interface Asked {
  purpose: Purpose;
  /** The two JSON blocks of a SignalForge request, as sent: sensitive names are placeholders. */
  context: any;
  task: any;
}

export function readQuestion(body: any): Asked {
  try {
    const [context, task] = body.messages[0].content.map(({ text }: any) => JSON.parse(text));
    if (task.artifacts) return { purpose: 'grade', context, task };
    if (task.rewrite) return { purpose: 'rewrite', context, task };
    if (task.source) return { purpose: 'concerns', context, task };
    const [first = {}] = task.requests;
    const purpose = first.broken ? 'repair' : first.blind_spot ? 'blind-spots' : 'draft';
    return { purpose, context, task };
  } catch {
    return { purpose: 'other', context: undefined, task: undefined };
  }
}

/** About as long as a real one, so that simulated tokens and time mean something. */
export const scriptedDescription = (name: string) =>
  `Scripted description of ${name}, standing where a sentence on its source, unit and nulls would go.`;

export const SCRIPTED_REASON = 'scripted reason, where a clause on the evidence would go';

export const customTest = (name: string, sql: string, more: object = {}) => ({
  type: 'custom_sql',
  name,
  asserts: `${name.replaceAll('_', ' ')} holds`,
  sql,
  why: SCRIPTED_REASON,
  ...more,
});

/** A rule of the form "amount >= 0" becomes a test; other requests are declined. */
const ruleAsSql = (rule: string | undefined) =>
  /^\w+ *(>=|<=|<>|>|<|=) *[\w.'-]+$/.exec(rule ?? '')?.[0];

function scriptedDraft({ context, task }: Asked) {
  const requests: any[] = task.requests;
  const answers = requests.filter(({ rule }) => ruleAsSql(rule));
  return {
    model_description: task.describe_model ? scriptedDescription(context.model) : '',
    grain: [],
    descriptions: task.describe.map((column: string) => ({
      column,
      text: scriptedDescription(column),
    })),
    tests: [
      ...task.test_columns.map((column: string) => ({
        type: 'not_null',
        column,
        why: SCRIPTED_REASON,
      })),
      ...answers.map(({ id, rule }) =>
        customTest(`rule_${id}`, `select * from {{ this }} where not (${rule})`, { answers: id }),
      ),
    ],
    declined: requests
      .filter((request) => !answers.includes(request))
      .map(({ id }) => ({ id, why: 'scripted refusal' })),
  };
}

export function scriptedReply(asked: Asked): any {
  if (asked.purpose === 'other') return {};
  if (asked.purpose === 'rewrite') return { rewrites: [] };
  if (asked.purpose === 'concerns') return { concerns: [] };
  if (asked.purpose !== 'grade') return scriptedDraft(asked);
  const marks = asked.context.rubric.map(() => 5);
  return { grades: asked.task.artifacts.map(({ id }: any) => ({ id, marks })) };
}
