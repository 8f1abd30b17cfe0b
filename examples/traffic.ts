// Keeps sending varied calls, so that every panel of the dashboard has something to show. Stop it with Ctrl-C.
import 'tokenwire/register';
import { setTimeout as sleep } from 'node:timers/promises';
import { anthropic, google, openai, provider } from './clients.ts';

process.env.OTEL_SERVICE_NAME ??= 'tokenwire-demo';
process.env.OTEL_METRIC_EXPORT_INTERVAL ??= '10000';
const rounds = Number(process.argv[2] ?? Number.POSITIVE_INFINITY);

const between = (low: number, high: number): number => Math.round(low + Math.random() * (high - low));
const user = (content: string) => [{ role: 'user' as const, content }];
const handbook = 'A long and unchanging handbook. '.repeat(800);

/** Each call, with how many rounds pass between two of them. The fake provider obeys `think=`, `answer=` and `status=`. */
const CALLS: [every: number, call: () => Promise<unknown>][] = [
  [
    1,
    () =>
      openai.responses.create({ model: 'gpt-5', input: `${handbook} think=600 answer=150`, max_output_tokens: 4000 }),
  ],
  [
    1,
    () =>
      anthropic.messages
        .stream({ model: 'claude-haiku-4-5', max_tokens: 400, messages: user(`answer=${between(50, 420)}`) })
        .done(),
  ],
  [
    1,
    () =>
      google.models.generateContent({
        model: 'gemini-2.5-flash',
        contents: `think=${between(200, 1000)} answer=120`,
        config: { maxOutputTokens: 1000 },
      }),
  ],
  [3, () => openai.embeddings.create({ model: 'text-embedding-3-small', input: handbook })],
  [7, () => openai.chat.completions.create({ model: 'in-house-model', messages: user('No price is known.') })],
  [11, () => openai.chat.completions.stream({ model: 'gpt-4o', messages: user('This stream has no usage.') }).done()],
  [
    13,
    () =>
      openai.chat.completions
        .create({ model: 'gpt-4o', messages: user('status=429') }, { maxRetries: 0 })
        .catch(() => {}),
  ],
];

for (let round = 0; round < rounds; round++) {
  await Promise.all(CALLS.filter(([every]) => round % every === 0).map(([, call]) => call()));
  await sleep(between(500, 1500));
}
provider.close();
