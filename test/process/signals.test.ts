import { expect, test, vi } from 'vitest';
import { ASK, startApp } from '../support/apps.ts';
import { fakeProvider, startCollector } from '../support/servers.ts';

async function signalled(signal, { before = '', after = '', intercept = undefined } = {}) {
  const collector = await startCollector({ intercept });
  const app = startApp(
    `import 'tokenwire/register';${ASK}const alive = setInterval(() => {}, 1000);${before}; await ask(); ${after}; console.log('ready');`,
    {
      env: { ...collector.env, PROVIDER: (await fakeProvider()).url },
    },
  );
  await vi.waitFor(() => expect(app.output.stdout).toContain('ready'), 30_000);
  app.child.kill(signal);
  return { ...(await app.done), spans: collector.spans.length, calls: collector.total('tokenwire.calls') };
}

test.each(['SIGTERM', 'SIGINT'])('%s flushes, and still ends the process', async (signal) => {
  expect(await signalled(signal)).toMatchObject({ signal, spans: 1, calls: 1 });
});

test('a silent collector does not keep a signalled process alive', async () => {
  expect(await signalled('SIGTERM', { intercept: () => true })).toMatchObject({
    signal: 'SIGTERM',
    stderr: expect.stringMatching(/gpt-5 +1 /),
  });
});

const HANDLER = `async () => { await new Promise((resolve) => setTimeout(resolve, 300)); await ask(); process.exitCode = 7; clearInterval(alive); }`;

test.each([
  { before: `process.on('SIGTERM', ${HANDLER})` },
  { before: `process.once('SIGTERM', ${HANDLER})` },
  { after: `process.once('SIGTERM', ${HANDLER})` },
  { after: `process.prependOnceListener('SIGTERM', ${HANDLER})` },
])("the app's handler stays in charge: case %#", async (setUp) => {
  expect(await signalled('SIGTERM', setUp)).toMatchObject({ code: 7, signal: null, spans: 2, calls: 2 });
});

test('a library that waits to be the last listener still ends the process', async () => {
  const before = `(await import('signal-exit')).onExit(() => console.log('cleaned up'))`;
  expect(await signalled('SIGTERM', { before })).toMatchObject({
    signal: 'SIGTERM',
    stdout: expect.stringContaining('cleaned up'),
  });
});
