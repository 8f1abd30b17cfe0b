export type { Conventions } from './names.ts';
export type { Providers } from './providers.ts';
export { type Fallback, Telemetry } from './telemetry.ts';
export type { ToolSpan } from './tool-span.ts';
