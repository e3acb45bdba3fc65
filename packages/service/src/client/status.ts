import { statSync } from 'node:fs';
import { ANSWER_MS } from '../control/ask-host.js';
import { tryAsk } from '../control/connection.js';
import type { SupervisorStatus } from '../control/supervisor-protocol.js';
import { withoutUndefined } from '../options/checks.js';
import { stateFileIn, tryReadStateFile, type HostStatus } from '../store/state-files.js';
import { tryMeasureTreeMemory } from '../system/processes.js';
import type { StartMode } from '../types/options.js';
import type { ServiceStatus } from '../types/service.js';
import { mayAskHost, observe, type ObservedState, type Target } from './target.js';

function startsAtOf({ manager, paths }: Target, startMode: StartMode): 'boot' | 'login' | 'never' {
  const isAutomatic = startMode === 'automatic' || startMode === 'delayed';
  if (!isAutomatic || !manager.capabilities.startsAutomatically) return 'never';
  return paths.scope === 'system' ? 'boot' : 'login';
}

function healthOf(
  target: Target,
  host: HostStatus | undefined,
): Pick<ServiceStatus, 'health' | 'healthError'> {
  // A host that is not blocked would have created its removed socket again.
  if (!host) return { health: mayAskHost(target) ? 'unresponsive' : 'unknown' };
  if (host.isBlocked) return { health: 'unresponsive' };
  const { health = 'healthy', healthError } = host;
  return { health, ...(healthError && { healthError }) };
}

async function tryCountRestarts(
  { record, paths }: Target,
  { host, managerStatus, isIdle }: ObservedState,
): Promise<number | undefined> {
  if (isIdle || host?.isConsole) return undefined;
  if (record?.manager !== 'systemd' || !record.supervisor) return managerStatus.restarts;
  // systemd does not see the restarts of the supervisor that it runs. Not every user may ask that.
  const answer = await tryAsk<SupervisorStatus>(
    paths.runFolder,
    'supervisor',
    { type: 'status' },
    ANSWER_MS,
  ).catch(() => undefined);
  return answer === 'silent' ? undefined : answer?.restarts;
}

export async function readStatus(target: Target): Promise<ServiceStatus> {
  const { paths, record, managerName } = target;
  const observed = await observe(target);
  const { host, managerStatus, state } = observed;
  const pid = host?.pid || managerStatus.pid || null;
  const status = {
    name: paths.name,
    instance: paths.instance ?? null,
    state,
    pid,
    manager: host?.isConsole ? ('console' as const) : managerName,
    ...(state === 'running' && healthOf(target, host)),
    ...(pid &&
      withoutUndefined<object>({
        uptimeMs: host?.uptimeMs,
        memoryBytes: tryMeasureTreeMemory(pid) ?? host?.memoryBytes,
      })),
    ...withoutUndefined<object>({ restarts: await tryCountRestarts(target, observed) }),
    ...(state === 'starting' && managerStatus.isRecovering && { isRecovering: true }),
  };
  if (!record || state === 'not-installed') return status;

  const { displayName, description, account, startMode } = record;

  const exit = tryReadStateFile(paths.runFolder, 'exit');
  const lastExit = exit && {
    exitCode: exit.exitCode,
    signal: exit.signal ?? null,
    error: exit.error?.message ?? null,
  };
  const lastExitAt =
    exit &&
    statSync(stateFileIn(paths.runFolder, 'exit'), { throwIfNoEntry: false })?.mtime.toISOString();
  return {
    ...status,
    scope: paths.scope,
    displayName,
    description,
    account,
    startMode,
    startsAt: startsAtOf(target, startMode),
    ...(lastExit && { lastExit }),
    ...(lastExitAt && { lastExitAt }),
  };
}
