import type { Shell } from './shell.ts';

/**
 * A process can hold several copies of tokenwire, through two versions or a hot reload. The shell of the first one
 * serves them all, so that each call is recorded once.
 */
export const SHELL_KEY = Symbol.for('tokenwire');

export const sharedShell = (): Shell => Reflect.get(globalThis, SHELL_KEY);
