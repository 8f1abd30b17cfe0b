import { setTimeout as sleep } from 'node:timers/promises';
import { createTracker, withLabels, wrapFetch } from 'tokenwire';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { user, withClients } from '../support/clients.ts';
import { instrument, mockCall } from '../support/telemetry.ts';
import { askChat, CHAT, chatBody, counts, post } from '../support/wire.ts';

const mockChat = () => mockCall(CHAT, {}, chatBody(counts(1, 1)));

describe('labels', () => {
  test('follow awaits, nesting and concurrent requests', async () => {
    const { chat, records, spans } = await withClients();
    const request = (n) =>
      withLabels({ user: `u${n}`, conversation: 'outer' }, async () => {
        await sleep(5 - n);
        await withLabels({ conversation: `c${n}`, turn: n, user: undefined }, () => chat(`answer=${n}`));
      });
    await Promise.all([1, 2, 3, 4].map(request));
    await chat();
    for (const {
      tokens: { output: n },
      labels,
    } of records.slice(0, 4))
      expect(labels).toEqual({ user: `u${n}`, conversation: `c${n}`, turn: `${n}` });
    expect(records[4].labels).toBeUndefined();
    expect(spans()[0].attributes).toMatchObject({
      'tokenwire.label.user': records[0].labels.user,
      'gen_ai.conversation.id': records[0].labels.conversation,
    });
  });

  test('stay right in a pool whose queue has an aborted call', async () => {
    const { url, records } = await withClients();
    const dispatcher = new Agent({ connections: 1 });
    const controller = new AbortController();
    const ask = (n) =>
      withLabels({ n }, async () =>
        (
          await fetch(
            `${url}/chat/completions`,
            post(askChat(`answer=${n}`), { dispatcher, signal: n === 2 ? controller.signal : undefined }),
          )
        ).text(),
      );
    const calls = [1, 2, 3, 4].map(ask);
    controller.abort();
    await Promise.allSettled(calls);
    expect(records.map(({ labels, tokens }) => `${labels.n}:${tokens.output}`).sort()).toEqual([
      '1:1',
      '2:undefined',
      '3:3',
      '4:4',
    ]);
  });

  test('stay right, and calls are counted once, behind a rate limiter', async () => {
    const { url, records } = await withClients();
    const jobs = [];
    const timer = setInterval(() => jobs.pop()?.(), 5);
    onTestFinished(() => clearInterval(timer));
    const limited = wrapFetch((...args) => new Promise((resolve) => jobs.push(() => resolve(fetch(...args)))));
    await Promise.all(
      [1, 2, 3].map((n) =>
        withLabels({ n }, async () => (await limited(`${url}/chat/completions`, post(askChat(`answer=${n}`)))).text()),
      ),
    );
    expect(records.map(({ labels, tokens }) => `${labels.n}:${tokens.output}`).sort()).toEqual(['1:1', '2:2', '3:3']);
  });

  test('stay with a stream that is read outside its scope', async () => {
    const { chat, records } = await withClients();
    const stream = await withLabels({ project: 'a' }, () => chat('', { stream: true }));
    await withLabels({ project: 'b' }, () => Array.fromAsync(stream));
    expect(records).toMatchObject([{ labels: { project: 'a' } }]);
  });

  test('reach metrics only when allowed, and with an overflow value', async () => {
    const { sumBy, points } = instrument({ metricLabels: ['project'], maxLabelValues: 2 });
    for (const project of ['a', 'b', 'c', 'a', 'd']) await withLabels({ project, user: 'private' }, mockChat);
    expect(await sumBy('tokenwire.calls', 'tokenwire.label.project')).toEqual({ a: 2, b: 1, _other: 2 });
    expect(JSON.stringify(await points('tokenwire.tokens'))).not.toContain('private');
  });

  test("in many combinations stay below the SDK's own limit, which would lose the kinds", async () => {
    const { sumBy } = instrument({ metricLabels: ['a', 'b'] });
    for (let i = 0; i < 1200; i++) await withLabels({ a: i % 40, b: Math.floor(i / 40) }, mockChat);
    expect(await sumBy('tokenwire.tokens', 'tokenwire.token.kind')).toEqual({ input: 1200, output: 1200 });
  });

  test('that are no labels leave the work to run', async () => {
    const { records } = instrument();
    expect(withLabels(null, () => 7)).toBe(7);
    await withLabels({ user: { id: 1 }, plan: 'pro' }, mockChat);
    expect(records[0].labels).toEqual({ plan: 'pro' });
  });
});

describe('a tracker', () => {
  test('has its own calls only, complete once they are read, and nests', async () => {
    const { chat, anthropic } = await withClients();
    const [outer, inner] = [createTracker(), createTracker()];
    const work = outer.run(async () => {
      await chat('think=10 answer=1');
      expect(outer.totals().calls).toBe(1);
      const stream = inner.run(() =>
        anthropic.messages.stream({ model: 'claude-haiku-4-5', max_tokens: 99, messages: user('answer=20') }),
      );
      await stream.done();
      expect(outer.totals().tokens).toMatchObject({ output: 21, reasoning: 10 });
    });
    await Promise.all([work, chat('answer=500')]);
    expect([outer.totals().calls, inner.totals().calls]).toEqual([2, 1]);
    expect(outer.calls({ model: 'gpt-5' })).toMatchObject([{ tokens: { output: 1 } }]);
    expect(outer.totals({ provider: 'elsewhere' })).toMatchObject({ calls: 0, isComplete: true });
  });

  test('for the process counts until it is stopped, and once inside its own run', async () => {
    instrument();
    const tracker = createTracker({ wholeProcess: true });
    await mockChat();
    await tracker.run(() => tracker.run(mockChat));
    tracker.stop();
    await mockChat();
    expect(tracker.totals().calls).toBe(2);
  });

  test('keeps few records but exact totals, and says when a filter needs what it dropped', async () => {
    instrument();
    vi.useFakeTimers({ toFake: ['Date'], now: 0 });
    onTestFinished(() => void vi.useRealTimers());
    const tracker = createTracker({ maxCalls: 3 });
    for (let i = 0; i < 10; i++) {
      vi.setSystemTime(i * 1000);
      await tracker.run(() => withLabels({ even: i % 2 === 0 }, mockChat));
    }
    expect(tracker.calls()).toHaveLength(3);
    expect(tracker.totals({ labels: { even: true } })).toMatchObject({ calls: 5, isComplete: true });
    expect(tracker.totals({ since: new Date(7000), until: 8000 })).toMatchObject({ calls: 2, isComplete: true });
    expect(tracker.totals({ since: 3000 }).isComplete).toBe(false);
  });

  test('with more label values than it can keep still has the right total', async () => {
    instrument();
    const tracker = createTracker({ maxCalls: 1 });
    for (let id = 0; id < 1100; id++) await tracker.run(() => withLabels({ id }, mockChat));
    expect([tracker.totals(), tracker.totals({ labels: { id: 1050 } })]).toMatchObject([
      { calls: 1100, isComplete: true },
      { isComplete: false },
    ]);
  });
});
