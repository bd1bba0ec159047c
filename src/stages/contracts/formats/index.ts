import type { ContractSet } from '../rules/rule.ts';
import { readFluid } from './fluid.ts';
import { readFoundational } from './foundational.ts';
import { readOdcs } from './odcs.ts';
import { openSource } from './source.ts';

/** By the part of a file's name before `.yml` or `.yaml`. */
const READERS = { odcs: readOdcs, fd: readFoundational, fluid: readFluid };

export function readContract(file: string, bytes: Uint8Array): ContractSet {
  const format = file.toLowerCase().split('.').at(-2) as keyof typeof READERS;
  return READERS[format](openSource(file, bytes));
}
