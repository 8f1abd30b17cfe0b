// Live memory at the start and after each quarter of three scenarios, with the import line's own export and without
// tokenwire. Then the time to read ever larger bodies, and how long a silent collector holds the exit.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import net from 'node:net';
import { readCall } from 'tokenwire/core';
import { runNode, startServer } from './tools.ts';

const url = await startServer();
const SCENARIOS = { streams: ['1,000 streams', 1000], long: ['a 100 MB stream', 1], calls: ['100,000 calls', 100_000] };
const memory = {};
for (const [scenario, [title, calls]] of Object.entries(SCENARIOS)) {
  const run = (on) =>
    JSON.parse(
      runNode(['--expose-gc', 'test/bench/memory-app.mjs', scenario, url, on], {
        env: { OTEL_EXPORTER_OTLP_ENDPOINT: url },
      }).stdout,
    );
  const { stages, recorded } = run('on');
  assert.equal(recorded, calls);
  memory[title] = { 'MB with tokenwire': stages.join(' '), 'MB bare': run('').stages.join(' '), recorded };
}
console.table(memory);

const BODIES = {
  'one long event': (size) => `data: {"a":"${'x'.repeat(size)}"}\n\n`,
  escapes: (size) => `{"a":"${'\\"'.repeat(size / 2)}"}`,
  'many events': (size) => 'data: {"choices":[{"delta":{"content":"word"}}]}\n\n'.repeat(size / 50),
};
const msPerMb = (make, megabytes) => {
  const response = Buffer.from(make(megabytes * 1e6));
  const start = performance.now();
  readCall({ url: 'https://api.openai.com/v1/chat/completions', response });
  return ((performance.now() - start) / megabytes).toFixed(1);
};
const rows = Object.entries(BODIES).map(([name, make]) => [
  name,
  Object.fromEntries([5, 20, 80].map((size) => [`ms/MB at ${size} MB`, msPerMb(make, size)])),
]);
console.table(Object.fromEntries(rows));

// The kernel accepts connections for it while this process is blocked, and nothing answers them.
const silent = net.createServer((socket) => socket.destroy());
await once(silent.listen(0, '127.0.0.1'), 'listening');
const source = `require('tokenwire/register'); fetch('${url}/json/chat/completions', { method: 'POST', body: '{}' }).then((r) => r.text()).then(() => console.log(Date.now()))`;
const { stdout } = runNode(['-e', source], {
  env: { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${silent.address().port}` },
});
console.log(`A silent collector held the exit for ${Date.now() - Number(stdout)} ms.`);
silent.close();
