import { existsSync } from 'node:fs';
import { decodeError } from '../control/error-payload.js';
import { wrongState } from '../host/lifecycle.js';
import { alreadyRunning } from '../host/run-host.js';
import { isIdle } from '../managers/manager.js';
import { checkRights } from '../managers/rights.js';
import { loadTimeoutMs } from '../options/host-settings.js';
import type { Warn } from '../options/resolve.js';
import { hasCode, invalidOption, messageOf, ServiceError } from '../service-error.js';
import { makeServiceFolders, storageFailure } from '../store/folders.js';
import { parseId, pathsOf } from '../store/paths.js';
import { tryReadRecord, type ServiceRecord } from '../store/record.js';
import {
  removeStateFile,
  tryReadStateFile,
  writeStateFile,
  type ExitInfo,
} from '../store/state-files.js';
import { realNow } from '../system/real-time.js';
import { Deadline } from './deadline.js';
import { stopAndWait } from './stop.js';
import {
  installedRecord,
  locate,
  notInstalled,
  observe,
  tryFindHost,
  type Target,
} from './target.js';

/** This is long enough for a manager to start the dependencies first. */
const START_FILE_LIFETIME_MS = 5 * 60_000;
const LOG_LINES = 20;

export interface StartRequest {
  readonly args?: string[] | undefined;
  readonly startTimeoutMs?: number | undefined;
  readonly signal: AbortSignal;
  readonly warn: Warn;
}

/** Why a service did not start. If there is no `cause`, the end of its log is reported instead. */
interface StartFailure {
  readonly reason: string;
  readonly cause?: unknown;
}

function toStartFailure({ error, exitCode }: ExitInfo): StartFailure {
  if (!error)
    return { reason: `it ended with exit code ${exitCode} before its start hook had finished.` };
  const failure = decodeError(error);
  if (hasCode(failure, 'SERVICE_MANAGER_FAILED')) return { reason: failure.message };
  const cause = hasCode(failure, 'SERVICE_HOOK_FAILED') ? failure.cause : failure;
  return { reason: messageOf(cause), cause };
}

async function waitUntilStarted(
  target: Target,
  request: StartRequest,
  earlierExit?: ExitInfo,
): Promise<StartFailure | undefined> {
  const { startTimeoutMs = target.record!.settings.startTimeoutMs } = request;
  const limitMs = loadTimeoutMs({ startTimeoutMs: startTimeoutMs ?? 0 });
  const deadline = new Deadline(limitMs, request.signal);
  for (;;) {
    const host = await tryFindHost(target);
    if (host?.isConsole) return { reason: 'it is already running in a console.' };
    if (host?.state === 'running' || host?.state === 'paused') return undefined;
    const managerStatus = host ? undefined : await target.manager.getStatus();
    const exit = tryReadStateFile(target.paths.runFolder, 'exit');
    if (exit && exit.pid !== (earlierExit?.pid ?? 0))
      return exit.hasStarted ? undefined : toStartFailure(exit);
    if (managerStatus?.state === 'running') return undefined;
    if (managerStatus && (isIdle(managerStatus) || managerStatus.isRecovering))
      return { reason: 'it ended before its start hook had finished.' };
    if (managerStatus?.isQueued) deadline.extendTo(realNow() + limitMs);
    else if (host?.state === 'starting') deadline.extendTo(host.deadline);
    if (deadline.hasPassed) return { reason: 'it did not report in time that it is running.' };
    await deadline.waitForNextPoll();
  }
}

async function toError(
  { paths, manager }: Target,
  { reason, cause }: StartFailure,
  since: number,
): Promise<Error> {
  const readLog = manager.readLog(LOG_LINES);
  const entries = cause ? [] : await readLog().catch(() => []);
  const lines = entries.filter(({ time, text }) => time.getTime() >= since && text !== reason);
  const log = lines.map(({ text }) => `\n  ${text}`.trimEnd()).join('');
  const why = reason.startsWith(`${paths.id} `) ? `it${reason.slice(paths.id.length)}` : reason;
  const message = `${paths.id} did not start: ${why}${log && ` Its log says:${log}`}`;
  return new ServiceError('SERVICE_START_FAILED', message, cause ? { cause } : undefined);
}

/**
 * Starts the dependencies, if the manager relies on the client for that. `chain` lists the services
 * that are waiting for this one, and ends with this one.
 */
async function startDependencies(
  target: Target,
  { signal, warn }: StartRequest,
  chain: string[],
): Promise<void> {
  const { manager, managerName, paths } = target;
  if (!manager.capabilities.needsDependenciesStarted) return;
  for (const id of target.record!.dependencies) {
    if (chain.includes(id))
      throw invalidOption(`The dependencies form a cycle: ${[...chain, id].join(', ')}.`);
    const identity = parseId(id);
    if (tryReadRecord(pathsOf(identity, paths.scope).folder)?.manager === managerName) {
      await start(locate(identity, { manager: managerName }), { signal, warn }, chain);
    } else {
      warn(`${managerName} does not start the dependency ${id}, which is not one of its services.`);
    }
  }
}

async function launch(
  target: Target,
  record: ServiceRecord,
  request: StartRequest,
): Promise<StartFailure | undefined> {
  const { paths, manager } = target;
  const { args, startTimeoutMs } = request;
  if (!existsSync(record.cwd)) return { reason: `its working folder ${record.cwd} is missing.` };
  makeServiceFolders(paths, record.owner);
  removeStateFile(paths.runFolder, 'exit');
  try {
    writeStateFile(
      paths.runFolder,
      'start',
      { args, startTimeoutMs, expires: realNow() + START_FILE_LIFETIME_MS },
      record.owner,
    );
  } catch (cause) {
    throw storageFailure(`write to ${paths.runFolder}`, cause);
  }
  try {
    await manager.start(record);
    return await waitUntilStarted(target, request);
  } catch (cause) {
    // The start has failed or was cancelled. The service must not come up later, without its
    // one-time arguments.
    await manager.stop().catch(() => undefined);
    if (cause === request.signal.reason) throw cause;
    return { reason: messageOf(cause), cause };
  } finally {
    removeStateFile(paths.runFolder, 'start');
  }
}

export async function start(
  target: Target,
  request: StartRequest,
  dependents: string[] = [],
): Promise<void> {
  const { id, runFolder } = target.paths;
  const record = installedRecord(target);
  const earlierExit = tryReadStateFile(runFolder, 'exit');
  const observed = await observe(target);
  if (observed.state === 'not-installed') throw notInstalled(target);
  if (observed.host?.isConsole) throw alreadyRunning(id, ' in a console');
  if (record.startMode === 'disabled') throw wrongState(id, 'start', 'disabled');
  const isAwaitingRecovery = !observed.host && observed.managerStatus.isRecovering;
  const isUp = !observed.isIdle && observed.state !== 'stopping' && !isAwaitingRecovery;
  if (isUp && request.args)
    throw wrongState(id, 'give one-time arguments to', `already ${observed.state}`);
  if (isUp && observed.state !== 'starting') return;

  await checkRights(target, 'start');
  if (!isUp) {
    await stopAndWait(target, observed, request.signal);
    await startDependencies(target, request, [...dependents, id]);
  }
  const since = realNow();
  const failure = await (isUp
    ? waitUntilStarted(target, request, earlierExit)
    : launch(target, record, request));
  if (!failure) return;
  // The caller is about to get an error, so no recovery action may restart the service in the
  // background.
  const after = await observe(target);
  if (!after.host?.isConsole) {
    await stopAndWait(target, after, request.signal).catch((error: unknown) =>
      request.warn(messageOf(error)),
    );
  }
  throw await toError(target, failure, since);
}
