import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Node 24, unless `BENCH_NODE` names another. */
export const NODE = process.env.BENCH_NODE ?? process.execPath;

export const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.round(q * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tokenwire-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs Node with a clean environment, and throws unless it succeeds. */
export function runNode(args, { env = {}, cwd = ROOT } = {}) {
  const start = performance.now();
  const result = spawnSync(NODE, args, { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
  if (result.status !== 0) throw new Error(`${args.join(' ')} failed: ${result.stderr}`);
  return { ...result, ms: performance.now() - start };
}

/** Returns the URL of `server.mjs`, which ends with this process. */
export async function startServer() {
  const server = spawn(process.execPath, [join(ROOT, 'test/bench/server.mjs')], { stdio: ['pipe', 'pipe', 'inherit'] });
  const [url] = await once(server.stdout, 'data');
  for (const handle of [server, server.stdin, server.stdout]) handle.unref();
  return String(url).trim();
}

/** A folder in which `tokenwire` resolves as it does in an app. */
export function appFolder() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/tokenwire'));
  return folder;
}
