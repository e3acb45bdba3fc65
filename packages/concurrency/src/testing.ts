export { detectDeadlocks, type DeadlockDetection } from './testing/detect-deadlocks.js';
export { explore, type Exploration, type ExploreOptions } from './testing/explore.js';
export { ScheduleError } from './testing/report.js';
export type { ScenarioTools } from './testing/tools.js';
