import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Failure, parse, UsageError } from './command.ts';

/** The build puts the generated files here, beside the command's bundle. */
const SHIPPED = join(__dirname, 'grafana');

function run(args: string[]): void {
  const { values, positionals } = parse(args, {
    datasource: { type: 'string', default: 'prometheus' },
    force: { type: 'boolean' },
  });
  const [folder] = positionals;
  if (folder === undefined || positionals.length > 1) throw new UsageError('Name one folder to write to.');
  if (!/^[\w-]{1,40}$/.test(values.datasource))
    throw new UsageError('--datasource takes a uid: up to 40 letters, digits, - and _.');

  const files = readdirSync(SHIPPED).map((name) => ({
    path: join(folder, name),
    text: readFileSync(join(SHIPPED, name), 'utf8').replaceAll(
      'datasourceUid: prometheus',
      `datasourceUid: "${values.datasource}"`,
    ),
  }));
  try {
    const edited = files.find(
      ({ path, text }) => !values.force && existsSync(path) && readFileSync(path, 'utf8') !== text,
    );
    if (edited) throw new Error(`${edited.path} is there already and differs. Use --force to replace it`);
    mkdirSync(folder, { recursive: true });
    for (const { path, text } of files) writeFileSync(path, text);
  } catch (error) {
    throw new Failure(`Could not write to ${folder}: ${(error as Error).message}.`);
  }
  for (const { path } of files) console.log(path);
}

export const dashboards: Command = {
  summary: 'Write the Grafana dashboard and the alert rules to a folder',
  help: `Usage: tokenwire dashboards DIR [--datasource UID] [--force]

Writes three files. Use the dashboard and one of the two rule files.
  dashboard.json        import it into Grafana
  prometheus-rules.yml  for Prometheus or Mimir
  grafana-alerts.yml    for Grafana's provisioning/alerting folder

Options:
  --datasource UID  the Prometheus data source that Grafana's rules query (default: prometheus)
  --force           replace files that differ

Example:
  tokenwire dashboards ./monitoring --datasource grafanacloud-prom`,
  run,
};
