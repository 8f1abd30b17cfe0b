import * as fc from 'fast-check';
import { withLabels } from 'tokenwire';
import { expect, test } from 'vitest';
import { runs } from '../support/generators.ts';
import { instrument, mockCall } from '../support/telemetry.ts';
import { chatBody, counts } from '../support/wire.ts';

test('the counters that are summed in process equal the sums of the records, series by series', async () => {
  const { records, points } = instrument({ metricLabels: ['team'] });
  const oneOf = fc.constantFrom;
  const call = fc.tuple(
    oneOf('api.openai.com', 'gateway.test'),
    oneOf('gpt-5', 'o3'),
    oneOf('gpt-5', 'mine'),
    oneOf('a', 'b', undefined),
    oneOf('stop', 'length'),
    fc.nat(999),
  );
  const send = fc.asyncProperty(call, async ([host, requested, model, team, finish, output]) => {
    await withLabels({ team }, () =>
      mockCall(
        `https://${host}/v1/chat/completions`,
        { model: requested },
        chatBody(counts(1, output), { model, finish }),
      ),
    );
  });
  await fc.assert(send, { ...runs(0), numRuns: 500 });

  const sums = (entries) =>
    entries.reduce((all, [key, amount]) => Object.assign(all, { [key]: (all[key] ?? 0) + amount }), {});
  const ofRecord = (record, last) =>
    [record.provider, record.request.model, record.model, record.labels?.team, last].join();
  const exported = async (name, last) =>
    sums(
      (await points(name)).map(({ attributes: a, value }) => [
        [
          a['gen_ai.provider.name'],
          a['gen_ai.request.model'],
          a['gen_ai.response.model'],
          a['tokenwire.label.team'],
          a[last],
        ].join(),
        value,
      ]),
    );
  expect(await exported('tokenwire.calls', 'tokenwire.verdict')).toEqual(
    sums(records.map((record) => [ofRecord(record, record.verdict), 1])),
  );
  expect(await exported('tokenwire.tokens', 'tokenwire.token.kind')).toEqual(
    sums(
      records.flatMap((record) =>
        Object.entries(record.tokens).map(([kind, count]) => [ofRecord(record, kind), count]),
      ),
    ),
  );
});
