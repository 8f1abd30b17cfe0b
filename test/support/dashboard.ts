import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './apps.ts';

export const STACK = join(ROOT, 'examples/grafana');
export const dashboard = JSON.parse(readFileSync(join(STACK, 'grafana/dashboards/tokenwire.json'), 'utf8'));
export const panels = dashboard.panels.filter((panel) => panel.type !== 'row');

const DEFAULTS = { __range: '1h', __interval: '1m', __rate_interval: '4m', service: '.*', provider: '.*', model: '.*' };

/** Fills in the variables, as Grafana would. */
export const interpolate = (expr, values = {}) => expr.replace(/\$(\w+)/g, (_, name) => values[name] ?? DEFAULTS[name]);

export const queryOf = (title, values = {}) =>
  interpolate(panels.find((panel) => panel.title === title).targets[0].expr, values);
