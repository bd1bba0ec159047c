import type { DataChange } from '../../../core/types/data-change.ts';
import type { Report } from '../../../core/types/report.ts';
import { count } from '../../../core/words.ts';
import { fence, oneLine } from '../escape.ts';
import { fold } from './elements.ts';

const SPREAD_MODELS = { least: 3, most: 15 };
const MOST_IMPACT_EDGES = 25;

const NODE_STYLES = [
  'classDef changed stroke:#0969da,stroke-width:2px',
  'classDef regression stroke:#d1600a,stroke-width:3px',
  'classDef other stroke-dasharray:4',
];

const mermaidLabel = (name: string): string => oneLine(name).replace(/[^\p{L}\p{N}_. :-]/gu, '');

/** The models that a change in the data spreads to. */
export function spreadDiagram(changes: readonly DataChange[]): string | null {
  const linked = changes.filter(
    (change) =>
      change.changed_parents.length > 0 ||
      changes.some(({ changed_parents: ids }) => ids.includes(change.model_unique_id)),
  );
  if (linked.length < SPREAD_MODELS.least || linked.length > SPREAD_MODELS.most) return null;
  const exposures = [
    ...new Set(
      linked.flatMap(({ consumers }) =>
        consumers.filter(({ kind }) => kind === 'exposure').map(({ name }) => name),
      ),
    ),
  ];
  const drawn = linked.flatMap((change, at) => {
    const state = change.regressions.length > 0 ? 'regression' : change.status.replace('-', ' ');
    const style = state === 'regression' || state === 'changed' ? state : 'other';
    const parents = linked.flatMap(({ model_unique_id: id }, from) =>
      change.changed_parents.includes(id) ? [`m${from} --> m${at}`] : [],
    );
    const reached = change.consumers
      .filter(({ kind }) => kind === 'exposure')
      .map(({ name, certain }) => `m${at} ${certain ? '-->' : '-.->'} e${exposures.indexOf(name)}`);
    return [
      `m${at}["${mermaidLabel(change.model_name)}: ${state}"]:::${style}`,
      ...parents,
      ...reached,
    ];
  });
  const body = [
    ...exposures.map((name, at) => `e${at}(["${mermaidLabel(name)}"])`),
    ...drawn,
    ...NODE_STYLES,
  ];
  return fold(
    `Where it spreads (${count(linked.length, 'model')})`,
    fence(['flowchart LR', ...body].join('\n  '), 'mermaid'),
  );
}

/** What a breaking change reaches. A single edge says no more than the sentence beside it. */
export function impactDiagram(edges: Report['impact_graph']): string | null {
  if (edges.length < 2 || edges.length > MOST_IMPACT_EDGES) return null;
  const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
  const graph = [
    'flowchart LR',
    ...names.map((name, index) => `  n${index}["${mermaidLabel(name)}"]`),
    ...edges.map(
      ({ from, to, certain }) =>
        `  n${names.indexOf(from)} ${certain ? '-->' : '-. may .->'} n${names.indexOf(to)}`,
    ),
  ];
  return fold(
    `What this reaches (${count(names.length, 'node')})`,
    fence(graph.join('\n'), 'mermaid'),
  );
}
