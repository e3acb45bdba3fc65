// The last resort for failures that a task group holds and nobody asks for. The listener is there
// only while there are such failures.
import { hooks } from '../hooks.js';

const unreported = new Set<() => Error>();

function report(exitCode: number): void {
  for (const describe of unreported) console.error(describe());
  if (exitCode === 0) process.exitCode = 1;
}

/** Has the error printed when the process exits. The result withdraws it. */
export function reportAtExit(describe: () => Error): () => void {
  const explored = hooks.scheduler?.()?.unreported.add(describe);
  if (explored) return () => void explored.delete(describe);
  // A browser has no `process`, or a bundler's stand-in.
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  if (unreported.size === 0) host?.on?.('exit', report);
  unreported.add(describe);
  return () => {
    unreported.delete(describe);
    if (unreported.size === 0) host?.off?.('exit', report);
  };
}
