import { OTLPMetricExporterBase } from '@opentelemetry/exporter-metrics-otlp-http';
import { createOtlpNetworkExportDelegate, OTLPExporterBase } from '@opentelemetry/otlp-exporter-base';
import { convertLegacyHttpOptions, createOtlpHttpExporterMetrics } from '@opentelemetry/otlp-exporter-base/node-http';
import {
  type IExporterMetricsHelper,
  type ISerializer,
  JsonMetricsSerializer,
  JsonTraceSerializer,
  MetricsExporterMetricsHelper,
  ProtobufMetricsSerializer,
  ProtobufTraceSerializer,
  TraceExporterMetricsHelper,
} from '@opentelemetry/otlp-transformer';
import type { PushMetricExporter } from '@opentelemetry/sdk-metrics';
import type { SpanExporter } from '@opentelemetry/sdk-trace-base';
import { otlpSetting, protocolOf, type Signal, type Warn } from './environment.ts';
import type * as Grpc from './grpc.ts';
import { HttpTransport, type TransportHooks } from './http-transport.ts';

export interface Destination<Exporter> {
  readonly exporter: Exporter;
  /** Without credentials or query, so that it can be printed. */
  readonly endpoint: string;
  readonly transport?: HttpTransport;
}

export interface ExporterHost extends TransportHooks {
  readonly warn: Warn;
}

/** A gRPC call holds the process open until its deadline. */
const GRPC_TIMEOUT_MS = 2000;

const loadGrpc = (): typeof Grpc => require('@tokenwire/otlp/grpc');

const withoutSecrets = (url: string): string => url.replace(/\/\/[^/]*@/, '//').replace(/[?#].*/, '');

function overGrpc<Exporter>(
  signal: Signal,
  create: (config: { timeoutMillis?: number }) => Exporter,
): Destination<Exporter> {
  return {
    exporter: create(otlpSetting(signal, 'TIMEOUT') ? {} : { timeoutMillis: GRPC_TIMEOUT_MS }),
    endpoint: withoutSecrets(otlpSetting(signal, 'ENDPOINT')?.value ?? 'http://localhost:4317'),
  };
}

function overHttp<Batch, Exporter>(
  signal: Signal,
  host: ExporterHost,
  encoding: { isJson: boolean; serializer: ISerializer<Batch, unknown>; helper: IExporterMetricsHelper<Batch> },
  create: (delegate: ReturnType<typeof createOtlpNetworkExportDelegate<Batch, unknown>>) => Exporter,
): Destination<Exporter> | undefined {
  const endpoint = otlpSetting(signal, 'ENDPOINT');
  if (endpoint && !(/^https?:\/\//i.test(endpoint.value) && URL.canParse(endpoint.value))) {
    host.warn(`${endpoint.name} must be a URL such as http://localhost:4318. Nothing is exported.`);
    return undefined;
  }
  const headers = { 'Content-Type': encoding.isJson ? 'application/json' : 'application/x-protobuf' };
  const config = convertLegacyHttpOptions({}, signal.toUpperCase(), `v1/${signal}`, headers);
  const transport = new HttpTransport(config, host);
  const selfMetrics = createOtlpHttpExporterMetrics('otlp_http', encoding.helper, config.url, undefined);
  const exporter = create(createOtlpNetworkExportDelegate(config, encoding.serializer, selfMetrics, transport));
  return { exporter, transport, endpoint: withoutSecrets(config.url) };
}

export function spanDestination(host: ExporterHost): Destination<SpanExporter> | undefined {
  const protocol = protocolOf('traces', host.warn);
  if (protocol === 'grpc') return overGrpc('traces', (config) => new (loadGrpc().OTLPTraceExporter)(config));
  const isJson = protocol === 'http/json';
  const serializer = isJson ? JsonTraceSerializer : ProtobufTraceSerializer;
  const encoding = { isJson, serializer, helper: TraceExporterMetricsHelper };
  return overHttp('traces', host, encoding, (delegate) => new OTLPExporterBase(delegate));
}

export function metricDestination(host: ExporterHost): Destination<PushMetricExporter> | undefined {
  const protocol = protocolOf('metrics', host.warn);
  if (protocol === 'grpc') return overGrpc('metrics', (config) => new (loadGrpc().OTLPMetricExporter)(config));
  const isJson = protocol === 'http/json';
  const serializer = isJson ? JsonMetricsSerializer : ProtobufMetricsSerializer;
  const encoding = { isJson, serializer, helper: MetricsExporterMetricsHelper };
  return overHttp('metrics', host, encoding, (delegate) => new OTLPMetricExporterBase(delegate));
}
