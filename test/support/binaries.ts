import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const BUILT_COLLECTOR = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tokenwire/collector/build');
const BINARIES = {
  collector: [['otelcol-contrib', 'otelcol'], 'test/stack/build-collector.sh, which needs Go'],
  prometheus: [['prometheus'], 'apt-get install prometheus'],
  promtool: [['promtool'], 'apt-get install prometheus'],
  alertmanager: [['prometheus-alertmanager', 'alertmanager'], 'apt-get install prometheus-alertmanager'],
  chromium: [['chromium', 'chromium-browser', 'google-chrome'], 'apt-get install chromium'],
};

export function binary(tool) {
  const [names, install] = BINARIES[tool];
  const folders = [...process.env.PATH.split(delimiter), BUILT_COLLECTOR];
  const found = folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names.join(' or ')} is not on PATH. Get it with: ${install}`);
  return found;
}
