// What the import line costs an app that makes no call, and what the first call costs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appFolder, median, runNode, startServer } from './tools.ts';

const cwd = appFolder();
const run = (file, source, env = {}) => {
  writeFileSync(join(cwd, file), source);
  return runNode([file], { cwd, env });
};

const starts = {};
for (const [file, line] of Object.entries({
  'app.cjs': "require('tokenwire/register');",
  'app.mjs': "import 'tokenwire/register';",
})) {
  const pairs = Array.from({ length: 60 }, () => [run(file, '').ms, run(file, line).ms]);
  const bare = median(pairs.map(([without]) => without));
  const added = median(pairs.map(([without, withLine]) => withLine - without));
  starts[file] = { 'bare ms': bare.toFixed(1), 'added ms': added.toFixed(1), share: (added / bare).toFixed(2) };
}
console.table(starts);

const url = await startServer();
const FIRST_CALL = `
  const post = async (path) => (await fetch('${url}' + path, { method: 'POST', body: '{"model":"gpt-4o"}' })).text();
  for (let i = 0; i < 5; i++) await post('/json/warm-up');
  await new Promise((resolve) => setTimeout(resolve, 200));
  let last = performance.now(), longest = 0;
  const ticker = setInterval(() => { longest = Math.max(longest, performance.now() - last); last = performance.now(); }, 1);
  const start = performance.now();
  await post('/json/chat/completions');
  const ms = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 20));
  clearInterval(ticker);
  console.log(JSON.stringify({ ms, longest }));`;
const firstCalls = {};
for (const [name, line] of Object.entries({ bare: '', tokenwire: "import 'tokenwire/register';" })) {
  const runs = Array.from({ length: 15 }, () =>
    JSON.parse(run('first.mjs', line + FIRST_CALL, { OTEL_EXPORTER_OTLP_ENDPOINT: url }).stdout),
  );
  firstCalls[name] = {
    'first call ms': median(runs.map(({ ms }) => ms)).toFixed(0),
    'longest block ms': median(runs.map(({ longest }) => longest)).toFixed(0),
  };
}
console.table(firstCalls);
