export type { ErrorSettings, ExactError, SimulatedError } from './errors.js';
export { simulate, type SimulationSettings } from './simulate.js';
export { undetectedRate } from './undetected-rate.js';
