export type { OutputLine, RunOptions, RunResult } from './options.js';
export { ProcessError, type ProcessErrorCode } from './process-error.js';
export { run } from './run.js';
export { splitCommand } from './split-command.js';
