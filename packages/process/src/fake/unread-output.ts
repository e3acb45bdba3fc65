import { appendFileSync } from 'node:fs';
import { outputModeOf } from '../options/streams.js';
import type { OutputStreamName } from '../options/types.js';
import type { LaunchRequest } from '../simulation/substitutes.js';

/** Sends a fake's output where a real program's would go, if its stream is not a pipe. */
export function writeUnread(
  { options }: LaunchRequest,
  stream: OutputStreamName,
  bytes: Buffer,
): void {
  if (options.logFile !== undefined) appendFileSync(options.logFile, bytes);
  else if (outputModeOf(options, stream) === 'inherit') process[stream].write(bytes);
}
