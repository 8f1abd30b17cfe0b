// The root of the shell's bundle.
import { SHELL_KEY, sharedShell } from './shared-shell.ts';
import { Shell } from './shell.ts';

if (!Reflect.has(globalThis, SHELL_KEY)) {
  Reflect.defineProperty(globalThis, SHELL_KEY, {
    value: new Shell(() => require('@tokenwire/runtime/engine').engine),
  });
}

export const shell: Shell = sharedShell();
