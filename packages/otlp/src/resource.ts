import cluster from 'node:cluster';
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { threadId } from 'node:worker_threads';
import type { Attributes } from '@opentelemetry/api';
import {
  defaultResource,
  detectResources,
  envDetector,
  type Resource,
  resourceFromAttributes,
} from '@opentelemetry/resources';

const INSTANCE_ID = 'service.instance.id';
const generatedId = randomUUID();

/** Counters of two processes or threads must never share a series. */
function instanceId(fromEnvironment: unknown): string {
  if (typeof fromEnvironment !== 'string') return generatedId;
  // Workers inherit the environment, and with it an id that was meant for one process.
  return threadId > 0 || cluster.isWorker ? `${fromEnvironment}-${process.pid}-${threadId}` : fromEnvironment;
}

/** The SDK's process detector is left out: it exports the command line, which can hold keys and prompts. */
export function createResource(appResource: Attributes): Resource {
  const environment = detectResources({ detectors: [envDetector] });
  const inherited = Object.entries(appResource).filter(([key]) => /^(service|deployment)\./.test(key));
  const own = {
    ...Object.fromEntries(inherited),
    [INSTANCE_ID]: instanceId(environment.attributes[INSTANCE_ID]),
  };
  return defaultResource()
    .merge(resourceFromAttributes({ 'host.name': hostname(), 'process.pid': process.pid }))
    .merge(environment)
    .merge(resourceFromAttributes(own));
}
