// `npm run bench` runs everything through dist/; `npm run bench -- lint scaling` runs some.
import { cpus, totalmem } from 'node:os';
import { PROBE_BENCHMARKS } from './bugs/index.ts';
import { benchCompare } from './compare.ts';
import { benchLint } from './lint.ts';
import { benchLlm, llmTable } from './llm.ts';
import { benchNoChange } from './no-change.ts';
import { benchProject } from './project.ts';
import { benchRemote } from './remote/index.ts';
import { benchReview } from './review.ts';
import { benchScaling } from './scaling.ts';
import { benchScanOnDuckDb, benchScanOnPostgres } from './scan.ts';
import { rowsTable } from './timing.ts';

const BENCHMARKS: Record<string, () => Promise<string>> = {
  bugs: PROBE_BENCHMARKS.bugs,
  'bugs-stripped': PROBE_BENCHMARKS['bugs-stripped'],
  'bugs-held-out': PROBE_BENCHMARKS['bugs-held-out'],
  probe: PROBE_BENCHMARKS.speed,
  llm: async () => llmTable(await benchLlm()),
  duckdb: () => benchScanOnDuckDb().then(rowsTable),
  postgres: () => benchScanOnPostgres().then(rowsTable),
  compare: () => benchCompare().then(rowsTable),
  project: () => benchProject().then(rowsTable),
  remote: () => benchRemote().then(rowsTable),
  review: () => benchReview().then(rowsTable),
  lint: () => benchLint().then(rowsTable),
  'no-change': () => benchNoChange().then(rowsTable),
  scaling: () => benchScaling().then(rowsTable),
};

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0) {
  console.error(
    `No benchmark ${unknown.join(', ')}. Choose from ${Object.keys(BENCHMARKS).join(', ')}.`,
  );
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${cpus().length} cores (${cpus()[0]?.model}), ${memory}, Node ${process.versions.node}`,
);
for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
  console.log(`\n## ${name}\n\n${await BENCHMARKS[name]!()}`);
}
