import { DEFAULT_TIMEOUT_MS, resolveSettings, tryWatchdogMs } from '../options/host-settings.js';
import { monotonicNow } from '../system/real-time.js';
import type { ServiceStatus } from '../types/service.js';
import { readStatus } from './status.js';
import { tryFindHost, type Target } from './target.js';
import { sleep } from './wait.js';

/** A busy service gets this long to answer. */
const ANSWER_MS = 3000;
const POLL_MS = 50;
/** Reading the status can run a program such as systemctl, so a long wait polls less often. */
const UPTIME_POLL_MS = 500;

export interface HealthVerdict {
  readonly status: ServiceStatus;
  readonly isHealthy: boolean;
  /** Whether the process ended before it had reached the minimum uptime. */
  readonly hasEnded?: boolean;
}

/** Returns the present verdict, once the first health check has a result. */
async function checkOnce(target: Target, signal: AbortSignal): Promise<HealthVerdict> {
  const startedAt = monotonicNow();
  const checkMs = tryWatchdogMs(resolveSettings(target.record?.settings ?? {}));
  for (;;) {
    const status = await readStatus(target);
    const { health } = status;
    // This user may not ask the host. The manager's word is enough only if no health check is set up.
    if (health === 'unknown' && !(await tryFindHost(target)))
      return { status, isHealthy: checkMs === undefined };
    const limitMs = health === 'unknown' ? (checkMs ?? DEFAULT_TIMEOUT_MS) + ANSWER_MS : ANSWER_MS;
    const mayChange = health === 'unknown' || health === 'unresponsive';
    if (!mayChange || monotonicNow() - startedAt > limitMs)
      return { status, isHealthy: health === 'healthy' };
    await sleep(POLL_MS, signal);
  }
}

/**
 * Finds out whether a service is running and healthy. A process that is younger than `minUptimeMs` is
 * checked again at that age, and fails as soon as it has ended.
 */
export async function checkHealth(
  target: Target,
  signal: AbortSignal,
  minUptimeMs = 0,
): Promise<HealthVerdict> {
  const first = await checkOnce(target, signal);
  const { pid, health, uptimeMs = 0 } = first.status;
  if (!first.isHealthy || uptimeMs >= minUptimeMs) return first;
  // A user who may not ask the host sees only the supervisor's pid, which outlives a restart.
  if (health === 'unknown') return { ...first, isHealthy: false };
  const endsAt = monotonicNow() + minUptimeMs - uptimeMs;
  while (monotonicNow() < endsAt) {
    await sleep(Math.min(UPTIME_POLL_MS, Math.max(0, endsAt - monotonicNow())), signal);
    const status = await readStatus(target);
    if (status.pid !== pid) return { status, isHealthy: false, hasEnded: true };
  }
  const last = await checkOnce(target, signal);
  return last.status.pid === pid ? last : { ...last, isHealthy: false, hasEnded: true };
}
