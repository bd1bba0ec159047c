import { parentsOf } from './ancestry.ts';
import { reachableFrom } from './graph.ts';
import { jinjaOf } from './jinja-text.ts';
import { mentions } from './patterns.ts';
import type { DbtNode, Manifest } from './types/project.ts';

// Jinja can query the warehouse while dbt compiles, and paste the values into the compiled SQL.
// Such SQL must reach neither an LLM nor the review as it stands.

const QUERIES =
  /\b(run_query|statement|load_result|adapter\.execute|get_column_values|get_single_value|get_query_results_as_dict)\s*\(/;

/** Whether the node's own Jinja, or that of a macro that it calls, queries the warehouse. */
export function asksWarehouse(node: DbtNode): boolean {
  return QUERIES.test(jinjaOf(node));
}

/** The node, and the ephemeral models that dbt inlined in its compiled SQL. */
function withInlined(node: DbtNode, manifest: Manifest): DbtNode[] {
  return reachableFrom([node], (each) =>
    parentsOf(each, manifest).filter(({ materialized }) => materialized === 'ephemeral'),
  );
}

export function mayHoldPastedValues(node: DbtNode, manifest: Manifest): boolean {
  return withInlined(node, manifest).some(asksWarehouse);
}

const CODE = /`[^`]*`/g;
/** A string may lack its closing quote, where the SQL was cut short. */
const LITERAL = /'((?:[^'`\\]|\\[^`]|'')*)'?|"((?:[^"`\\]|\\[^`])*)"?|\b(\d[\d.]*)/g;

/** Takes out of the code in a sentence each string and number that the node's source lacks. */
export function withoutPastedValues(sentence: string, node: DbtNode, manifest: Manifest): string {
  if (!mayHoldPastedValues(node, manifest)) return sentence;
  const source = withInlined(node, manifest).map(jinjaOf).join('\n');
  const hide = (literal: string, single?: string, double?: string, number?: string): string =>
    mentions(source, single ?? double ?? number ?? '') ? literal : '…';
  return sentence.replace(CODE, (code) => code.replace(LITERAL, hide));
}
