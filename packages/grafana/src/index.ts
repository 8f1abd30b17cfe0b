import { buildDashboard } from './dashboard.ts';
import { grafanaRules, prometheusRules } from './rule-files.ts';

/** The generated files, by their path in the repository. */
export const generatedFiles = (): Record<string, string> => ({
  'examples/grafana/grafana/dashboards/tokenwire.json': `${JSON.stringify(buildDashboard(), null, 2)}\n`,
  'examples/grafana/grafana/provisioning/alerting/tokenwire.yml': grafanaRules(),
  'examples/grafana/prometheus/rules.yml': prometheusRules(),
});
