import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ASK, ROOT, runApp } from '../support/apps.ts';
import { fakeProvider, startCollector } from '../support/servers.ts';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], index) => [`${page} ${index + 1}`, code]),
);

/** What the samples leave to the reader's app. */
const APP = `import 'tokenwire/register';${ASK}
const answer = ask, getWeather = ask, question = 'hello', myFetch = fetch;`;

test.each(samples)('the sample %s runs without a warning, and prints what it says', async (_, code) => {
  const env = {
    ...(await startCollector()).env,
    PROVIDER: (await fakeProvider()).url,
    OPENAI_API_KEY: 'dummy',
    OTEL_NODE_RESOURCE_DETECTORS: 'none',
  };
  const { code: exitCode, stdout, stderr } = await runApp(`${APP}\n${code}`, { env });
  expect([exitCode, stderr]).toEqual([0, '']);
  for (const [, printed] of code.matchAll(/console\.log.*\/\/ (.*)/g)) expect(stdout).toContain(printed);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
