export { RESCUE_STEPS, type RescueOptions } from './rescue.ts';
export { isSteering, type Marks, steer } from './steer.ts';
export type { ThinkingDefaults, ThinkingLimit } from './thinking-defaults.ts';
