// Prints the live heap, with buffers, at each stage of one scenario, and how many calls were recorded.
const [scenario, url, isInstrumented] = process.argv.slice(2);
let recorded = 0;
if (isInstrumented) {
  await import('tokenwire/register');
  (await import('tokenwire')).onCall((call) => (recorded += call.tokens.output === 500 ? 1 : 0));
}

const post = (path) => fetch(`${url}/${path}`, { method: 'POST', body: '{"model":"gpt-4o"}' });
const chat = (kind) => post(`${kind}/chat/completions`);
const stages = [];
async function note() {
  for (const _ of [1, 2]) await new Promise((resolve) => setTimeout(() => resolve(globalThis.gc()), 50));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  stages.push(((heapUsed + arrayBuffers) / 1e6).toFixed(1));
}

async function read(reader, bytes) {
  for (let left = bytes; left > 0; ) {
    const { done, value } = await reader.read();
    left = done ? 0 : left - value.length;
  }
}

const SCENARIOS = {
  async streams() {
    const blockBytes = Number(await (await post('more')).text());
    const readers = (await Promise.all(Array.from({ length: 1000 }, () => chat('hold')))).map((response) =>
      response.body.getReader(),
    );
    for (const round of [1, 2, 3, 4]) {
      if (round > 1) await (await post('more')).text();
      await Promise.all(readers.map((reader) => read(reader, blockBytes)));
      await note();
    }
    await (await post('release')).text();
    await Promise.all(readers.map((reader) => read(reader, Number.POSITIVE_INFINITY)));
  },
  async long() {
    const reader = (await chat('long')).body.getReader();
    for (const _ of [1, 2, 3, 4]) {
      await read(reader, 24.9e6);
      await note();
    }
    await read(reader, Number.POSITIVE_INFINITY);
  },
  async calls() {
    const worker = async () => {
      for (let i = 0; i < 2500; i++) await (await chat('json')).text();
    };
    for (const _ of [1, 2, 3, 4]) {
      await Promise.all(Array.from({ length: 10 }, worker));
      await note();
    }
  },
};

await (await chat('json')).text();
recorded = 0;
await note();
await SCENARIOS[scenario]();
console.log(JSON.stringify({ stages, recorded }));
