// An agent loop with a tool and a budget. Run it with `npm run example agent-budget`.
import 'tokenwire/register';
import type { ChatCompletionMessageParam } from 'openai/resources';
import { createTracker, findBudgetError, traceTool, withLabels } from 'tokenwire';
import { openai, provider } from './clients.ts';

const tools = [{ type: 'function' as const, function: { name: 'search_notes' } }];
const messages: ChatCompletionMessageParam[] = [{ role: 'user', content: 'Find every note.' }];

async function step(): Promise<void> {
  const message = (await openai.chat.completions.create({ model: 'gpt-5', messages, tools })).choices[0]?.message;
  if (message) messages.push(message);
  for (const call of message?.tool_calls ?? []) {
    const content = await traceTool('search_notes', async () => 'One more note.');
    messages.push({ role: 'tool', tool_call_id: call.id, content });
  }
  if (!message?.tool_calls) messages.push({ role: 'user', content: 'Keep looking.' });
}

const run = createTracker({ budgets: [{ name: 'agent run', usd: 0.003, enforce: true }] });
try {
  // This agent never decides that it is done, which is what the budget is for.
  for (let turn = 1; ; turn++) await run.run(() => withLabels({ turn }, step));
} catch (error) {
  const exceeded = findBudgetError(error);
  if (!exceeded) throw error;
  console.log(`Stopped: ${exceeded.message}`);
} finally {
  provider.close();
}

for (const { labels, response, cost } of run.calls())
  console.log(`Turn ${labels?.turn}: ${response.finishReasons}, $${cost?.usd?.toFixed(5)}`);
