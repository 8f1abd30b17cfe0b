import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/apps.ts';
import { tokenwire } from '../support/cli.ts';
import { dashboard } from '../support/dashboard.ts';

test('writes the dashboard and both rule files, and keeps edits unless forced', async () => {
  const folder = join(scratchFolder(), 'new');
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  expect((await tokenwire(['dashboards', folder, '--datasource', 'mimir'])).code).toBe(0);
  expect(JSON.parse(read('dashboard.json'))).toEqual(dashboard);
  expect(read('grafana-alerts.yml')).toContain('datasourceUid: "mimir"');

  writeFileSync(join(folder, 'prometheus-rules.yml'), 'mine');
  expect(await tokenwire(['dashboards', folder, '--datasource', 'mimir'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(read('prometheus-rules.yml')).toBe('mine');
  await tokenwire(['dashboards', folder, '--force']);
  expect(read('prometheus-rules.yml')).toContain('LlmThinkingBudgetExhausted');
});

test.each([[[]], [['nope']], [['dashboards']], [['dashboards', 'x', '--nope']]])(
  '%j is a usage error',
  async (args) => {
    expect(await tokenwire(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('--help') });
  },
);
