import * as grafana from '@grafana/grafana-foundation-sdk/dashboard';
import { DATASOURCE } from './panels.ts';
import { counter, LABELS } from './promql.ts';
import { ROWS } from './rows.ts';

function filter(name: string, label: string, ...within: string[]): grafana.QueryVariableBuilder {
  return new grafana.QueryVariableBuilder(name)
    .label(name.replace(/^./, (letter) => letter.toUpperCase()))
    .datasource(DATASOURCE)
    .query(`label_values(${counter('calls', ...within)}, ${label})`)
    .refresh(grafana.VariableRefresh.OnTimeRangeChanged)
    .sort(grafana.VariableSort.AlphabeticalAsc)
    .multi(true)
    .includeAll(true)
    .allValue('.*')
    .current({ text: 'All', value: '$__all' });
}

export function buildDashboard(): grafana.Dashboard {
  const builder = new grafana.DashboardBuilder('LLM calls')
    .uid('tokenwire')
    .description('Tokens, cost and thinking-budget exhaustion, from tokenwire.')
    .tags(['llm', 'tokenwire'])
    .time({ from: 'now-3h', to: 'now' })
    .refresh('1m')
    .tooltip(grafana.DashboardCursorSync.Crosshair)
    .withVariable(new grafana.DatasourceVariableBuilder('datasource').label('Data source').type('prometheus'))
    .withVariable(filter('service', 'job'))
    .withVariable(filter('provider', LABELS.provider, 'job=~"$service"'))
    .withVariable(filter('model', LABELS.requestModel, 'job=~"$service"', `${LABELS.provider}=~"$provider"`));
  for (const [question, panels] of Object.entries(ROWS)) {
    builder.withRow(new grafana.RowBuilder(question));
    for (const panel of panels()) builder.withPanel(panel);
  }
  const built = builder.build();
  return { ...built, panels: built.panels?.map((panel, index) => ({ ...panel, id: index + 1 })) };
}
