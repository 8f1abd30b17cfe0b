// Grafana publishes its schema as these types. The test turns them into JSON Schema.
import type { Dashboard, GraphFieldConfig } from '@grafana/schema';
import type { Options as BarGauge } from '@grafana/schema/dist/esm/raw/composable/bargauge/panelcfg/x/BarGaugePanelCfg_types.gen';
import type { Options as Stat } from '@grafana/schema/dist/esm/raw/composable/stat/panelcfg/x/StatPanelCfg_types.gen';
import type { Options as Timeseries } from '@grafana/schema/dist/esm/raw/composable/timeseries/panelcfg/x/TimeSeriesPanelCfg_types.gen';

export type GrafanaDashboard = Dashboard;
export type Options_bargauge = BarGauge;
export type Options_stat = Stat;
export type Options_timeseries = Timeseries;
export type TimeseriesFields = GraphFieldConfig;
