import { existsSync } from 'node:fs';
import { wrongState } from '../host/control-checks.js';
import { alreadyRunning } from '../host/run-host.js';
import { checkRights } from '../managers/rights.js';
import type { Warn } from '../options/resolve.js';
import { invalidOption, messageOf } from '../service-error.js';
import { makeServiceFolders, storageFailure } from '../store/folders.js';
import { parseId, pathsOf } from '../store/paths.js';
import { tryReadRecord, type ServiceRecord } from '../store/record.js';
import {
  currentWriter,
  removeStateFile,
  START_FILE_LIFETIME_MS,
  tryReadStateFile,
  writeStateFile,
} from '../store/state-files.js';
import { markTime, realNow } from '../system/real-time.js';
import { toStartError, waitUntilStarted, type StartFailure } from './start-outcome.js';
import { stopAndWait } from './stop.js';
import { installedRecord, locate, notInstalled, observe, type Target } from './target.js';

export interface StartRequest {
  readonly args?: string[] | undefined;
  readonly startTimeoutMs?: number | undefined;
  readonly signal: AbortSignal;
  readonly warn: Warn;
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

/** Passes the one-time options to the next host. */
export function writeStartFile(
  { paths, record }: Target,
  { args, startTimeoutMs }: StartRequest,
): void {
  const content = {
    args,
    startTimeoutMs,
    expires: realNow() + START_FILE_LIFETIME_MS,
    writer: currentWriter(),
  };
  try {
    writeStateFile(paths.runFolder, 'start', content, record?.owner);
  } catch (cause) {
    throw storageFailure(`write to ${paths.runFolder}`, cause);
  }
}

async function launch(
  target: Target,
  record: ServiceRecord,
  request: StartRequest,
): Promise<StartFailure | undefined> {
  const { paths, manager } = target;
  if (!existsSync(record.cwd)) return { reason: `its working folder ${record.cwd} is missing.` };
  makeServiceFolders(paths, record.owner);
  removeStateFile(paths.runFolder, 'exit');
  writeStartFile(target, request);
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
  const since = markTime();
  const failure = await (isUp
    ? waitUntilStarted(target, request, earlierExit?.pid)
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
  if (observed.state === 'starting' && observed.managerStatus.isRecovering)
    request.warn(`The start has cancelled the recovery of ${id}, so it now stays stopped.`);
  throw await toStartError(target, failure, since());
}
