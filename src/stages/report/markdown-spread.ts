// The diagram of where a change in the data spreads.
import type { DataChange } from '../../core/types/data-change.ts';
import { count } from '../../core/words.ts';
import { fold } from './blocks.ts';
import { fence } from './escape.ts';
import { mermaidLabel } from './markdown-problems.ts';

const GRAPH_MODELS = { least: 3, most: 15 };

const NODE_STYLES = [
  'classDef changed stroke:#0969da,stroke-width:2px',
  'classDef regression stroke:#d1600a,stroke-width:3px',
  'classDef other stroke-dasharray:4',
];

export function graphText(changes: readonly DataChange[]): string | null {
  const linked = changes.filter(
    (change) =>
      change.changed_parents.length > 0 ||
      changes.some(({ changed_parents: ids }) => ids.includes(change.model_unique_id)),
  );
  if (linked.length < GRAPH_MODELS.least || linked.length > GRAPH_MODELS.most) return null;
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
