// What is released keeps working. Add to these lists; never take from them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ATTRIBUTES, METRICS } from '@tokenwire/otel/names';
import * as api from 'tokenwire';
import * as core from 'tokenwire/core';
import { expect, test } from 'vitest';
import { ROOT } from '../support/apps.ts';
import { tokenwire } from '../support/cli.ts';
import { captureWarnings, instrument } from '../support/telemetry.ts';

const words = (text) => text.trim().split(/\s+/).sort();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const quoted = (source, pattern) => [...new Set(read(source).match(pattern))].sort();

test('exports', () => {
  expect(Object.keys(JSON.parse(read('package.json')).exports)).toEqual([
    '.',
    './register',
    './core',
    './package.json',
  ]);
  expect(Object.keys(api).sort()).toEqual(
    words(
      'TokenwireInstrumentation configure createTracker findBudgetError findModel flush onCall traceTool withLabels wrapFetch',
    ),
  );
  expect(Object.keys(core).sort()).toEqual(words('findModel readCall'));
  expect(Object.keys(api.createTracker()).sort()).toEqual(words('calls drift run stop totals'));
});

test('options and variables, each of them in the docs', () => {
  instrument({ log: 'info' });
  const warnings = captureWarnings();
  api.configure({ nonsense: 1 });
  const options = words(/There are: (.*?)\./.exec(warnings[0])[1].replaceAll(',', ''));
  expect(options).toEqual(
    words(`log summary logFile thinkingShare prices catalog hosts ignoreHosts formats captureContent maxContentLength redact
      metricLabels maxLabelValues maxModels budgets includeUsage estimate thinkingDefaults rescue`),
  );
  const variables = quoted('packages/runtime/src/settings.ts', /(?<=')TOKENWIRE_\w+(?=')/g);
  expect(variables.map((name) => name.replace('TOKENWIRE_', ''))).toEqual(
    words(`LOG SUMMARY LOG_FILE THINKING_SHARE PRICES CATALOG HOSTS IGNORE_HOSTS MAX_CONTENT_LENGTH METRIC_LABELS
      MAX_LABEL_VALUES MAX_MODELS BUDGETS INCLUDE_USAGE ESTIMATE THINKING_DEFAULTS RESCUE`),
  );
  for (const name of [...options, ...variables]) expect(read('docs/configuration.md')).toContain(`| \`${name}\``);
});

test('metrics, each of them in the docs, and their attributes', () => {
  expect(
    Object.values(METRICS)
      .map(({ name, unit }) => name.replace('tokenwire.', '') + unit)
      .sort(),
  ).toEqual(
    words(`tokens{token} cost{USD} calls{call} thinking.exhaustions{call} thinking.wasted_cost{USD} cache.savings{USD}
      deprecated_model.calls{call} rate_limit.remaining{remaining} output.utilization{ratio} estimated.tokens{token}
      estimated.cost{USD} estimated.input_accuracy{ratio} budget.exceeded{crossing} budget.refused_calls{call} faults{fault}`),
  );
  for (const { name } of Object.values(METRICS)) expect(read('docs/telemetry.md')).toContain(`\`${name}\``);
  expect(Object.values(ATTRIBUTES).sort()).toEqual(
    words(`gen_ai.provider.name gen_ai.operation.name gen_ai.request.model gen_ai.response.model error.type tokenwire.token.kind
      tokenwire.cost.kind tokenwire.cost.source tokenwire.usage.source tokenwire.finish_reason tokenwire.verdict
      tokenwire.budget.name tokenwire.rate_limit.kind`),
  );
});

test("a span's own attributes", () => {
  expect(quoted('packages/otel/src/span-attributes.ts', /(?<='tokenwire\.)[\w.]+(?=')/g)).toEqual(
    words(`content.truncated cost.approximate cost.usd error.code estimated.cost.usd estimated.input_drift estimated.input_tokens
      estimated.output_tokens finish_reasons.raw format gateway.cache_hit gateway.upstream limit_exceeded model.deprecated
      request.changes request.thinking_budget rescue.attempt service_tier tool_calls verdict.inferred`),
  );
});

test.each([
  ['report', '--format --group-by --pricing --since --until'],
  ['explain', '--json --model --pricing --provider --request'],
  ['dashboards', '--datasource --force'],
])('the flags of %s', async (command, flags) => {
  expect((await tokenwire([command, '--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm).sort()).toEqual(words(flags));
});
