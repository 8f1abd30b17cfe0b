// Cost per customer in a web server. Run it with `npm run example cost-per-customer`.
import 'tokenwire/register';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { configure, createTracker, withLabels } from 'tokenwire';
import { openai, provider } from './clients.ts';

// Spans and the call log get every label. Metrics get only these, so keep them to a few values.
configure({ metricLabels: ['plan'] });
const spend = createTracker({ wholeProcess: true });

const server = createServer((request, response) => {
  // A real server takes the customer from its session.
  const customer = String(request.headers['x-customer']);
  withLabels({ customer, plan: 'pro' }, async () => {
    const answer = await openai.responses.create({ model: 'gpt-5', input: 'Say hello.' });
    response.end(answer.output_text);
  });
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
await Promise.all(
  ['a', 'b', 'a'].map(async (customer) => (await fetch(url, { headers: { 'x-customer': customer } })).text()),
);

for (const customer of ['a', 'b']) {
  const { calls, costUsd } = spend.totals({ labels: { customer } });
  console.log(`Customer ${customer}: ${calls} calls, $${costUsd?.toFixed(5)}`);
}
server.close().closeAllConnections();
provider.close();
