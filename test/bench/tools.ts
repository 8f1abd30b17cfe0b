import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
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
