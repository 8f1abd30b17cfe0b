import { counter, growth, growthOfDayBefore, LABELS, sum } from './promql.ts';

export interface Alert {
  readonly name: string;
  /** Has a series, with a value above 0, for each thing to alert on. */
  readonly expr: string;
  readonly for: string;
  readonly severity: 'critical' | 'warning' | 'info';
  /** Says what to do. */
  readonly summary: string;
}

const { requestModel, verdict, errorType, costSource, usageSource, finishReason } = LABELS;
const WHERE = `{{ $labels.${requestModel} }} in {{ $labels.job }}`;
const MIN_CALLS = 20;
const DAILY_BUDGET_USD = 1000;

const byModel = (series: string, window: string): string => sum(growth(series, window), 'job', requestModel);

/** A few calls make no rate. */
const rateAbove = (limit: number, part: string[], whole: string[] = []): string =>
  `${byModel(counter('calls', ...part), '15m')} / (${byModel(counter('calls', ...whole), '15m')} >= ${MIN_CALLS}) > ${limit}`;

const verdictRateAbove = (limit: number, value: string): string =>
  rateAbove(limit, [`${verdict}="${value}"`], [`${verdict}!=""`]);

const byBudget = (series: string): string => sum(growth(series, '5m'), 'job', LABELS.budget);

const cost = counter('cost');
const hourlySpend = sum(growth(cost, '1h'), 'job');

/** Evaluated often, so that the first exhaustion pages at once. */
export const URGENT_ALERTS: readonly Alert[] = [
  {
    name: 'LlmThinkingBudgetExhausted',
    expr: `${byModel(counter('exhaustions'), '5m')} > 0`,
    for: '0s',
    severity: 'critical',
    summary: `Thinking used up the output cap of ${WHERE}. Raise the cap or limit thinking.`,
  },
  {
    name: 'LlmBudgetExceeded',
    // An enforced budget is crossed once, and then refuses calls for as long as it is used up.
    expr: `${byBudget(counter('budgetsExceeded'))} > 0 or ${byBudget(counter('refusedCalls'))} > 0`,
    for: '0s',
    severity: 'warning',
    summary: `{{ $labels.job }} has used up the budget {{ $labels.${LABELS.budget} }}. Find what spent it, or raise it.`,
  },
];

export const TREND_ALERTS: readonly Alert[] = [
  {
    name: 'LlmThinkingExhaustionRateHigh',
    expr: verdictRateAbove(0.05, 'thinking_exhausted'),
    for: '10m',
    severity: 'critical',
    summary: `Over 5% of the answers of ${WHERE} are lost to thinking. Raise the cap or limit thinking for all its calls.`,
  },
  {
    name: 'LlmTruncationRateHigh',
    expr: verdictRateAbove(0.1, 'truncated'),
    for: '10m',
    severity: 'warning',
    summary: `Over 10% of the answers of ${WHERE} are cut off. Raise the cap or ask for shorter answers.`,
  },
  {
    name: 'LlmThinkingNearLimit',
    expr: verdictRateAbove(0.1, 'near_limit'),
    for: '10m',
    severity: 'warning',
    summary: `Thinking nearly fills the cap in over 10% of the calls to ${WHERE}. Raise the cap before answers are lost.`,
  },
  {
    name: 'LlmSpendSpike',
    // A service with less than a day of history has no usual spend.
    expr: `${hourlySpend} > 5 > 3 * ${sum(growthOfDayBefore(cost), 'job')} / 24 and ${sum(`last_over_time(${cost}[1d] offset 25h)`, 'job')}`,
    for: '10m',
    severity: 'warning',
    summary:
      '{{ $labels.job }} spends over three times its usual hourly amount. Look at the cost by model for a loop or a new model.',
  },
  {
    name: 'LlmFleetBudgetExceeded',
    expr: `${sum(growth(cost, '1d'))} > ${DAILY_BUDGET_USD}`,
    for: '0s',
    severity: 'critical',
    summary:
      'All services together have spent more than the daily budget in 24 hours. Look at the cost by service, or change the amount in this rule.',
  },
  {
    name: 'LlmErrorRateHigh',
    expr: rateAbove(0.1, [`${errorType}!=""`]),
    for: '5m',
    severity: 'warning',
    summary: `Over 10% of the calls to ${WHERE} fail. Look at the errors by type, then at your quota and the provider's status.`,
  },
  {
    name: 'LlmUnpricedModel',
    expr: `${byModel(counter('calls', `${costSource}="unpriced"`), '1h')} > 0`,
    for: '5m',
    severity: 'info',
    summary: `${WHERE} has no price, so the spend shown is too low. Add it to TOKENWIRE_PRICES or update @pydantic/genai-prices.`,
  },
  {
    name: 'LlmUsageMissing',
    expr: rateAbove(0.1, [`${usageSource}="missing"`, `${finishReason}!="aborted"`]),
    for: '10m',
    severity: 'info',
    summary: `Over 10% of the calls to ${WHERE} report no usage. For OpenAI streams, set stream_options.include_usage.`,
  },
];
