import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { APP_NODE, ASK, ROOT, runApp, scratchFolder, start } from '../support/apps.ts';
import { freshCheckout, installApp, npm, pack } from '../support/install.ts';
import { fakeProvider, startCollector } from '../support/servers.ts';

const USE = `${ASK}
onCall((record) => console.log(record.cost.source));
console.log(readCall({ url: 'https://api.openai.com/v1/embeddings', response: { usage: { prompt_tokens: 3 } } }).tokens.input);
ask();`;
const ESM = `import 'tokenwire/register'; import { onCall } from 'tokenwire'; import { readCall } from 'tokenwire/core';${USE}`;
const CJS = `require('tokenwire/register'); const { onCall } = require('tokenwire'); const { readCall } = require('tokenwire/core');${USE}`;
const TYPED = `
import 'tokenwire/register';
import { type CallRecord, configure, TokenwireInstrumentation, wrapFetch } from 'tokenwire';
import { readCall } from 'tokenwire/core';
const record: CallRecord = readCall({ url: '', response: '' });
const wrapped: typeof fetch = wrapFetch(fetch);
new TokenwireInstrumentation({ enabled: false, log: 'silent' });
// @ts-expect-error
configure({ log: 'loud' });
// @ts-expect-error
const input: string = record.tokens.input;`;

async function expectToWork(run) {
  const collector = await startCollector();
  const { stdout, stderr } = await run({ ...collector.env, PROVIDER: (await fakeProvider()).url });
  expect([stdout, stderr, collector.spans.length, collector.total('tokenwire.calls')]).toEqual([
    '3\ncalculated\n',
    '',
    1,
    1,
  ]);
}

const sources = {
  tarball: pack,
  'git URL': async () => `git+${pathToFileURL(freshCheckout())}`,
};

test.each(Object.entries(sources))(
  'installed from a %s, it works by import, require and bundle, with types',
  { timeout: 600_000 },
  async (_, source) => {
    const { folder, output } = await installApp([await source()]);
    expect(output).not.toMatch(/ERESOLVE|EBADENGINE/);
    await expectToWork((env) => runApp(ESM, { env, folder }));
    await expectToWork((env) => runApp(CJS, { env, folder, file: 'app.cjs' }));

    for (const [format, name] of [
      ['esm', 'bundle.mjs'],
      ['cjs', 'bundle.cjs'],
    ]) {
      const outfile = join(scratchFolder(), name);
      const { warnings } = await build({
        entryPoints: [join(folder, 'app.mjs')],
        bundle: true,
        minify: true,
        platform: 'node',
        format,
        outfile,
      });
      expect(warnings).toEqual([]);
      await expectToWork((env) => start(APP_NODE, [outfile], { env }).done);
    }

    expect((await npm(folder, ['exec', '--no', 'tokenwire', 'dashboards', 'out'])).stdout).toContain('dashboard.json');

    for (const file of ['typed.mts', 'typed.cts']) writeFileSync(join(folder, file), TYPED);
    const tsc = [
      join(ROOT, 'scripts/node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'typed.mts',
      'typed.cts',
    ];
    expect(await start(process.execPath, tsc, { cwd: folder }).done).toMatchObject({ stdout: '', code: 0 });
    expect(
      (await publint({ pkgDir: join(folder, 'node_modules/tokenwire'), pack: false, level: 'warning' })).messages,
    ).toEqual([]);
  },
);
