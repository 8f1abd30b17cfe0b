// CPU per call through the real `openai` client, instrumented over bare.
// BENCH_ONLY=tokenwire,stream narrows it, and BENCH_SECONDS sets the time for each cell.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { median, ROOT, runNode, startServer } from './tools.ts';

// The peers live in the user's cache, outside the project's own install.
const PACKAGES = [
  'openai@7',
  '@opentelemetry/api@1.10',
  '@opentelemetry/context-async-hooks@3',
  '@opentelemetry/sdk-metrics@3',
  '@opentelemetry/sdk-trace@3',
  '@pydantic/genai-prices',
  '@opentelemetry/instrumentation-openai@0.22',
  '@traceloop/instrumentation-openai@0.27',
  '@arizeai/openinference-instrumentation-openai@4.4',
];
const app = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tokenwire/bench');
if (!existsSync(join(app, 'package-lock.json'))) {
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{"private":true}');
  execFileSync('npm', ['install', '--legacy-peer-deps', '--no-audit', '--prefix', app, ...PACKAGES], {
    stdio: 'inherit',
  });
}
for (const path of ['package.json', 'dist'])
  cpSync(join(ROOT, path), join(app, 'node_modules/tokenwire', path), { recursive: true });
cpSync(join(ROOT, 'test/bench/overhead-app.cjs'), join(app, 'app.cjs'));

const only = process.env.BENCH_ONLY?.split(',') ?? [];
const chosen = (names) =>
  names.some((name) => only.includes(name)) ? names.filter((name) => only.includes(name)) : names;
const url = await startServer();
const results = {};
for (const name of chosen(['tokenwire', 'official', 'traceloop', 'openinference'])) {
  results[name] = {};
  for (const workload of chosen(['json', 'stream', 'prompt', 'other']).filter(
    (each) => each !== 'other' || name === 'tokenwire',
  )) {
    const pairs = JSON.parse(
      runNode(['app.cjs', name, workload, url, process.env.BENCH_SECONDS ?? '15'], { cwd: app }).stdout,
    );
    const bareMs = median(pairs.map(({ off }) => off)) / 1000;
    results[name][workload] =
      `${median(pairs.map(({ on, off }) => on / off)).toFixed(3)} of ${bareMs.toFixed(2)} ms, n=${pairs.length}`;
  }
}
console.table(results);
