// What the import line costs an app that makes no call, and what the first request and the first call cost.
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
/** Times one POST, after others to the paths in `before`. */
const timing = (before, path) => `
  const post = async (path) => (await fetch('${url}' + path, { method: 'POST', body: '{"model":"gpt-4o"}' })).text();
  for (const path of ${JSON.stringify(before)}) await post(path);
  await new Promise((resolve) => setTimeout(resolve, 200));
  let last = performance.now(), longest = 0;
  const ticker = setInterval(() => { longest = Math.max(longest, performance.now() - last); last = performance.now(); }, 1);
  const start = performance.now();
  await post('${path}');
  const ms = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 20));
  clearInterval(ticker);
  console.log(JSON.stringify({ ms, longest }));`;
const FIRSTS = {
  'first request of any kind': timing([], '/json/orders'),
  'first call to a model': timing(Array(5).fill('/json/orders'), '/json/chat/completions'),
};
const firsts = [];
for (const [what, source] of Object.entries(FIRSTS)) {
  for (const [app, line] of Object.entries({ bare: '', tokenwire: "import 'tokenwire/register';" })) {
    const runs = Array.from({ length: 15 }, () =>
      JSON.parse(run('first.mjs', line + source, { OTEL_EXPORTER_OTLP_ENDPOINT: url }).stdout),
    );
    const middle = (key) => Math.round(median(runs.map((each) => each[key])));
    firsts.push({ what, app, ms: middle('ms'), 'longest block ms': middle('longest') });
  }
}
console.table(firsts);
