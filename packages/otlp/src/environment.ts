import { getNumberFromEnv, getStringFromEnv, getStringListFromEnv } from '@opentelemetry/core';

export type Signal = 'traces' | 'metrics';
export type Warn = (message: string) => void;

const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

/** The name and value of an OTLP setting, the signal's own before the general one. */
export function otlpSetting(signal: Signal, setting: string): { name: string; value: string } | undefined {
  for (const name of [`OTEL_EXPORTER_OTLP_${signal.toUpperCase()}_${setting}`, `OTEL_EXPORTER_OTLP_${setting}`]) {
    const value = getStringFromEnv(name)?.trim();
    if (value) return { name, value };
  }
  return undefined;
}

export function protocolOf(signal: Signal, warn: Warn): Protocol {
  const setting = otlpSetting(signal, 'PROTOCOL');
  const protocol = PROTOCOLS.find((known) => known === setting?.value);
  if (setting && !protocol) warn(`${setting.name} must be one of ${PROTOCOLS.join(', ')}. Using http/protobuf.`);
  return protocol ?? 'http/protobuf';
}

export function exportersOf(signal: Signal, warn: Warn): ('otlp' | 'console')[] {
  const name = `OTEL_${signal.toUpperCase()}_EXPORTER`;
  const listed = getStringListFromEnv(name) ?? [];
  if (listed.includes('none')) return [];
  const known = listed.filter((exporter) => exporter === 'otlp' || exporter === 'console');
  if (known.length < listed.length)
    warn(`${name} takes otlp, console or none. For other exporters, start an SDK in the app.`);
  return listed.length === 0 ? ['otlp'] : [...new Set(known)];
}

export function milliseconds(name: string, fallback: number, warn: Warn): number {
  const value = getNumberFromEnv(name);
  if (value !== undefined && value > 0 && value < 2 ** 31) return value;
  if (getStringFromEnv(name) !== undefined)
    warn(`${name} must be a positive number of milliseconds. Using ${fallback}.`);
  return fallback;
}
