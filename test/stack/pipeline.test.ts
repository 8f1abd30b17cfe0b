// The packed product in two processes → Collector → Prometheus → Alertmanager → a webhook, with the shipped configs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ASK, runApp, scratchFolder, start } from '../support/apps.ts';
import { binary } from '../support/binaries.ts';
import { interpolate, panels, queryOf, STACK } from '../support/dashboard.ts';
import { installApp, pack } from '../support/install.ts';
import { closedUrl, fakeProvider, startCollector } from '../support/servers.ts';

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 250 });

async function startStack() {
  const folder = scratchFolder();
  const address = {};
  for (const name of ['grpc', 'otlp', 'scrape', 'prometheus', 'alertmanager', 'pager'])
    address[name] = new URL(await closedUrl()).host;
  const tempo = await startCollector();
  const config = (path, changes) => {
    let text = readFileSync(join(STACK, path), 'utf8');
    for (const [shipped, ours] of Object.entries(changes)) {
      expect(text).toContain(shipped);
      text = text.replace(shipped, ours);
    }
    const file = join(folder, path.split('/').at(-1));
    writeFileSync(file, text);
    return file;
  };
  const collectorConfig = config('collector.yml', {
    '0.0.0.0:4317': address.grpc,
    '0.0.0.0:4318': address.otlp,
    '0.0.0.0:8889': address.scrape,
    'http://tempo:4318': tempo.url,
  });
  const prometheusConfig = config('prometheus/prometheus.yml', {
    '15s': '1s',
    'alertmanager:9093': address.alertmanager,
    'collector:8889': address.scrape,
  });
  const alertmanagerConfig = config('alertmanager.yml', {
    'pager:9095': address.pager,
    'group_wait: 5s': 'group_wait: 1s',
  });
  config('prometheus/rules.yml', { 'interval: 10s': 'interval: 1s' });

  const pager = start(process.execPath, [join(STACK, 'pager.ts')], {
    env: { HOST: '127.0.0.1', PORT: address.pager.split(':')[1] },
  });
  const servers = {
    [`${address.scrape}/metrics`]: start(binary('collector'), [`--config=${collectorConfig}`]),
    [`${address.prometheus}/-/ready`]: start(binary('prometheus'), [
      `--config.file=${prometheusConfig}`,
      `--storage.tsdb.path=${folder}/tsdb`,
      `--web.listen-address=${address.prometheus}`,
    ]),
    [`${address.alertmanager}/-/ready`]: start(binary('alertmanager'), [
      `--config.file=${alertmanagerConfig}`,
      `--storage.path=${folder}/alerts`,
      `--web.listen-address=${address.alertmanager}`,
      '--cluster.listen-address=',
    ]),
  };
  for (const [url, server] of Object.entries(servers)) {
    await eventually(async () =>
      expect((await fetch(`http://${url}`).catch(() => ({}))).ok, server.output.stderr).toBe(true),
    );
  }

  async function query(expr, isRange = false) {
    const now = Date.now() / 1000;
    const body = new URLSearchParams({ query: expr, ...(isRange && { start: now - 600, end: now, step: 60 }) });
    const answer = await (
      await fetch(`http://${address.prometheus}/api/v1/query${isRange ? '_range' : ''}`, { method: 'POST', body })
    ).json();
    expect(answer.status, answer.error).toBe('success');
    return answer.data.result;
  }
  return { endpoint: `http://${address.otlp}`, tempo, pager, query };
}

// gpt-5 costs $1.25 a million for input, $0.125 cached and $10 for output. The fake counts 4 characters as a token.
const APP = `import 'tokenwire/register'; import { configure } from 'tokenwire';${ASK}
  configure({ estimate: true, budgets: [{ name: 'all', totalTokens: 1 }] });
  const prompt = (text, tokens) => text.padEnd(tokens * 4, '.');
  const long = prompt(process.env.OTEL_SERVICE_NAME + ' think=100 answer=50', 2048);
  await ask(long, { max_tokens: 1000 });
  await ask(long, { stream: true, stream_options: { include_usage: true } });
  await ask(prompt('think=0 answer=5', 10), { model: 'in-house' });
  await ask('no usage', { stream: true });
  await ask('status=429');
  if (process.env.EXHAUST) await ask(prompt('think=963 answer=99', 8), { max_tokens: 1000 });
  configure({ budgets: [{ name: 'all', totalTokens: 1, enforce: true }] });
  await ask().catch(() => {});`;
const TOKENS = { input: 2 * 2058 + 8, cache_read: 2 * 2048, output: 2 * 105 + 37, reasoning: 2 * 200 + 963 };
const WASTED = (8 * 1.25 + 1000 * 10) / 1e6;
const SPEND = (2 * (2048 * 1.25 + 2048 * 0.125 + 300 * 10)) / 1e6 + WASTED;

test('totals, panels and the page come through the real stack', { timeout: 600_000 }, async () => {
  const [{ folder }, stack, provider] = await Promise.all([
    installApp([await pack(), 'gpt-tokenizer']),
    startStack(),
    fakeProvider(),
  ]);
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: stack.endpoint, PROVIDER: provider.url };
  const runs = await Promise.all([
    runApp(APP, { folder, file: 'a.mjs', env: { ...env, OTEL_SERVICE_NAME: 'shop', EXHAUST: '1' } }),
    runApp(APP, {
      folder,
      file: 'b.mjs',
      env: { ...env, OTEL_SERVICE_NAME: 'help', OTEL_SEMCONV_STABILITY_OPT_IN: 'gen_ai_latest_experimental' },
    }),
  ]);
  for (const { code, stderr } of runs) expect([code, /Could not export/.test(stderr)], stderr).toEqual([0, false]);

  await eventually(() =>
    expect(
      stack.tempo.requests.flatMap(({ body }) => body.toString('latin1').match(/tokenwire\.format/g)),
    ).toHaveLength(11),
  );
  expect(stack.tempo.requests[0].headers['content-type']).toBe('application/x-protobuf');

  const figure = async (title, values = {}) => Number((await stack.query(queryOf(title, values)))[0]?.value[1]);
  await eventually(async () => expect(await figure('Calls')).toBe(11));
  expect(await figure('Spend')).toBeCloseTo(SPEND, 10);
  expect(await figure('Error rate')).toBeCloseTo(2 / 11, 10);
  expect(await figure('Exhaustions')).toBe(1);
  expect(await figure('Lost to exhaustions')).toBeCloseTo(WASTED, 10);
  expect(await figure('Calls', { service: 'help', model: 'gpt-5' })).toBe(4);
  const kinds = await stack.query(queryOf('Tokens by kind', { __interval: '1h' }));
  expect(Object.fromEntries(kinds.map(({ metric, value }) => [metric.tokenwire_token_kind, Number(value[1])]))).toEqual(
    TOKENS,
  );

  // Each service uses other convention names.
  for (const { title, targets } of panels) {
    for (const [target, service] of targets.flatMap((each) => [
      [each, 'shop'],
      [each, 'help'],
    ])) {
      expect(
        await stack.query(interpolate(target.expr, { service }), target.range),
        `${title} for ${service}`,
      ).not.toEqual([]);
    }
  }

  await eventually(() =>
    expect(stack.pager.output.stdout).toMatch(/^firing LlmThinkingBudgetExhausted: .* gpt-5 in shop\. /m),
  );
});
