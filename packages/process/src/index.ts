export { ProcessError, type ProcessErrorCode } from './errors/process-error.js';
export type { RunningProcess } from './execution/running-process.js';
export type { ProcessInput } from './input/input-pipe.js';
export { findExecutable } from './launch/find-executable.js';
export { splitCommand } from './launch/split-command.js';
export type {
  FindOptions,
  LaunchOptions,
  OutputChunk,
  OutputForEncoding,
  OutputLine,
  OutputStreamName,
  RunOptions,
  RunOutcome,
  RunResult,
  StartOptions,
  TeeTarget,
  WaitOptions,
} from './options/types.js';
export { run, start } from './run.js';
export { ProcessRunner, type LineListener, type LineOrigin } from './runner/process-runner.js';
export type { TemplateValues } from './runner/template.js';
export { startDetached, type DetachedOptions } from './start-detached.js';
export { runSync } from './sync/run-sync.js';
export type { SyncOptions } from './sync/sync-options.js';
export { $ } from './tag/command-tag.js';
export type {
  CommandTag,
  CommandValue,
  CommandWord,
  PendingCommand,
  TagResult,
} from './tag/types.js';
export { runAll } from './run-all/run-all.js';
export type {
  Command,
  CommandObject,
  CommandOptions,
  CommandResult,
  CommandsFailedError,
  RunAllOptions,
} from './run-all/types.js';
