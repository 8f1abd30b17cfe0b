// Prints the alerts that Alertmanager sends to it.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

interface Notification {
  alerts?: { status: string; labels: Record<string, string>; annotations: Record<string, string> }[];
}

createServer(async (request, response) => {
  const { alerts = [] } = (await json(request).catch(() => ({}))) as Notification;
  for (const { status, labels, annotations } of alerts)
    console.log(`${status} ${labels.alertname}: ${annotations.summary}`);
  response.end();
}).listen(Number(process.env.PORT ?? 9095), process.env.HOST);
