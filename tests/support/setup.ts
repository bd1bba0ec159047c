import * as fc from 'fast-check';
import { afterAll } from 'vitest';
import { tuneWebAssembly } from '../../src/core/wasm-flags.ts';
import { removeScratch, restoreScratch } from './run.ts';

tuneWebAssembly();
fc.configureGlobal({ seed: 20261221 });
// A worker runs one file after another with the same modules, and is killed with no exit event.
restoreScratch();
afterAll(removeScratch);
