import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Apps run on the Node that started the tests, which may be older than the one that vitest needs. */
export const APP_NODE = process.env.APP_NODE ?? process.execPath;

export function scratchFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'tokenwire-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a process with a clean environment. `done` resolves with how it ended and what it printed. */
export function start(command, args, { env = {}, cwd = ROOT, input = undefined } = {}) {
  const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => {}).end(input);
  const done = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  return { child, output, done };
}

/** Starts source code as an app that can import `tokenwire` and the SDKs. */
export function startApp(
  source,
  { env = {}, file = 'app.mjs', nodeArgs = [], node = APP_NODE, folder = undefined } = {},
) {
  const cwd = folder ?? scratchFolder(join(ROOT, 'test/.apps'));
  writeFileSync(join(cwd, file), source);
  return start(node, [...nodeArgs, file], { env, cwd });
}

export const runApp = (source, options = {}) => startApp(source, options).done;

/** App code that defines `ask()`, a chat call through plain fetch to the provider at `process.env.PROVIDER`. */
export const ASK = `
const ask = async (content = 'hello', more = {}) => (await fetch(process.env.PROVIDER + '/v1/chat/completions', {
  method: 'POST', body: JSON.stringify({ model: 'gpt-5', messages: [{ role: 'user', content }], ...more }),
})).text();
`;
