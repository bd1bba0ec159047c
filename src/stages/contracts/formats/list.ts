import type { ContractSet } from '../rules/rule.ts';
import type { Repository } from './documents.ts';

export interface Format {
  readonly fileName: RegExp;
  /** Loads on first use: most repositories have no contract. */
  readonly reader: () => Promise<(file: string, repository: Repository) => ContractSet>;
}

const FORMATS: readonly Format[] = [
  { fileName: /\.odcs\.ya?ml$/i, reader: async () => (await import('./odcs.ts')).readOdcs },
  {
    fileName: /\.fd\.ya?ml$/i,
    reader: async () => (await import('./foundational.ts')).readFoundational,
  },
  { fileName: /\.fluid\.ya?ml$/i, reader: async () => (await import('./fluid.ts')).readFluid },
  {
    fileName: /(^catalog-info|descriptor.*|\.witboost)\.ya?ml$/i,
    reader: async () => (await import('./witboost.ts')).readWitboost,
  },
];

export function formatOf(fileName: string): Format | undefined {
  return FORMATS.find((format) => format.fileName.test(fileName));
}
