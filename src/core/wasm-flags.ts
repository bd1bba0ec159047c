import { setFlagsFromString } from 'node:v8';

/** For a short run's two WebAssembly modules: the SQL parser and the HTTP parser. */
export function tuneWebAssembly(): void {
  // V8 would optimise them, and wait for that on exit. That costs more than it saves.
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  // A run calls few of the SQL parser's functions, so each is checked at its first call.
  setFlagsFromString('--wasm-lazy-validation');
}
