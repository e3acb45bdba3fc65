import type { FailureAction } from '../options/service-options.js';
import { tryReadNote, tryWriteNote } from '../store/notes.js';
import type { RecoveryPlan } from '../store/record.js';

/**
 * Counts a failure, and gives its number and its action. The count outlasts the supervisor, which
 * ends after any action but a restart. It does not outlast a boot, or a reboot could repeat for ever.
 */
export function countFailure(
  runFolder: string,
  plan: RecoveryPlan,
): [number, FailureAction | undefined] {
  const { actions, resetAfterMs } = plan;
  const time = Date.now();
  const before = tryReadNote(runFolder, 'failures');
  const uptimeMs = process.getBuiltinModule('node:os').uptime() * 1000;
  const stillCounts = before && Math.abs(time - before.time) < Math.min(resetAfterMs, uptimeMs);
  const count = stillCounts ? before.count + 1 : 1;
  tryWriteNote(runFolder, 'failures', { count, time });
  return [count, actions[count - 1] ?? actions.at(-1)];
}
