// The root of the engine's bundle.
import * as api from './index.ts';
import { runtime } from './runtime.ts';
import type { Engine } from './shell.ts';

export const engine: Engine = {
  api,
  watcher: runtime.watcher,
  steering: runtime.gate,
  released: () => runtime.released(),
};
