// The root of the bundle. A process can hold several copies of it, through two versions or a hot reload. The first
// copy serves them all, so that each call is recorded once.
import * as ownApi from './index.ts';
import { type Holder, runtime } from './runtime.ts';

const KEY = Symbol.for('tokenwire');
const IMPORT_LINE: Holder = { providers: {}, mayExport: true };
const own = { api: ownApi, register: (): void => runtime.hold(IMPORT_LINE) };

if (!Reflect.has(globalThis, KEY)) Reflect.defineProperty(globalThis, KEY, { value: own });

export const { api, register }: typeof own = Reflect.get(globalThis, KEY) ?? own;
