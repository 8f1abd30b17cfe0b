export type { FinishedCall } from './call-span.ts';
export type { Destination } from './destination.ts';
export type { Conventions } from './names.ts';
export type { Providers } from './providers.ts';
export { Telemetry } from './telemetry.ts';
export type { ToolSpan } from './tool-span.ts';
