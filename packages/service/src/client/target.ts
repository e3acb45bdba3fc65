import { dirname, join } from 'node:path';
import { awaitSocket, tryAskHost } from '../control/ask-host.js';
import {
  bindManager,
  chooseManager,
  type ManagedService,
  type ManagerChoice,
} from '../managers/choose.js';
import { isIdle, type ManagerStatus } from '../managers/manager.js';
import { accessDenied, checkAvailable } from '../managers/rights.js';
import { hasCode, ServiceError } from '../service-error.js';
import { checkRunFolder, checkServiceFolders, ownUid } from '../store/folders.js';
import { idOf, pathsOf, type Identity, type ServicePaths } from '../store/paths.js';
import { recordFileIn, tryReadRecord, type ServiceRecord } from '../store/record.js';
import { tryReadStateFile, type HostStatus } from '../store/state-files.js';
import { isFile, listFolder } from '../system/files.js';
import type { ServiceState } from '../types/service.js';

export interface Target extends ManagedService {
  readonly record: ServiceRecord | undefined;
  /**
   * Where the service's host listens. A service that is not installed can still run in a console.
   */
  readonly hostPaths: ServicePaths;
}

/** Finds where a service is installed, or else where it would be. */
export function locate(identity: Identity, choice: ManagerChoice): Target {
  for (const scope of choice.scope ? [choice.scope] : (['user', 'system'] as const)) {
    const paths = pathsOf(identity, scope);
    checkServiceFolders(paths);
    const record = tryReadRecord(paths.folder);
    if (!record || (choice.manager ?? record.manager) !== record.manager) continue;
    checkRunFolder(paths.runFolder, record.owner?.uid);
    return { ...bindManager(identity, record.manager, scope), record, hostPaths: paths };
  }
  const hostPaths = pathsOf(identity, 'user');
  checkServiceFolders(hostPaths);
  checkRunFolder(hostPaths.runFolder, ownUid());
  return { ...chooseManager(identity, choice), record: undefined, hostPaths };
}

/**
 * Returns a sentence that lists other services, in case the name is mistyped or lacks its instance.
 */
export function describeOtherServices(identity: Identity): string {
  const ids = (['user', 'system'] as const).flatMap((scope) => {
    const services = dirname(pathsOf(identity, scope).folder);
    return listFolder(services).filter((id) => isFile(recordFileIn(join(services, id))));
  });
  const others = ids.filter((id) => id !== idOf(identity)).slice(0, 10);
  return others.length > 0 ? ` Installed services: ${others.join(', ')}.` : '';
}

export function notInstalled({ paths, record, managerName }: Target): ServiceError {
  const why = record ? '; its install did not finish, so run install or uninstall' : '';
  return new ServiceError(
    'SERVICE_NOT_INSTALLED',
    `${paths.id} is not installed under ${managerName}${why}.${describeOtherServices(paths)}`,
  );
}

export function installedRecord(target: Target): ServiceRecord {
  if (!target.record || target.record.phase === 'installing') throw notInstalled(target);
  return target.record;
}

const isDenied = (error: unknown): boolean =>
  hasCode(error, 'EACCES', 'EPERM') ||
  hasCode((error as Error | undefined)?.cause, 'EACCES', 'EPERM');

/**
 * Runs `work`. If this user may not access the service's folder, the error says which command to
 * run.
 */
export async function explainDeniedAccess<T>(
  { paths }: Target,
  verb: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw isDenied(error) && paths.scope === 'system' ? accessDenied(`${verb} ${paths.id}`) : error;
  }
}

/**
 * Returns `undefined` if no host runs, and also if this user may not open the socket. In that case
 * the manager may still know the state.
 */
export async function tryFindHost({ hostPaths, record }: Target): Promise<HostStatus | undefined> {
  const host = await tryAskHost(hostPaths).catch((error: unknown) => {
    if (!isDenied(error)) throw error;
    return undefined;
  });

  const belongsToOtherManager =
    host && !host.isConsole && !record && tryReadRecord(hostPaths.folder);
  return belongsToOtherManager ? undefined : host;
}

/** A named pipe cannot be removed, so on Windows a host that is not found is one that may not be asked. */
export function mayAskHost({ paths, record }: Target): boolean {
  const uid = ownUid();
  return uid !== undefined && (paths.scope === 'user' || uid === 0 || uid === record?.owner?.uid);
}

const lacksStatusFile = ({ hostPaths }: Target): boolean =>
  !tryReadStateFile(hostPaths.runFolder, 'status');

/** Whether the manager has a running host, which this user should have been able to reach. */
const expectsHost = (target: Target, { state }: ManagerStatus): boolean =>
  (state === 'running' || state === 'paused') &&
  mayAskHost(target) &&
  !tryReadStateFile(target.hostPaths.runFolder, 'exit');

export interface ObservedState {
  readonly host: HostStatus | undefined;
  readonly managerStatus: ManagerStatus;
  readonly state: ServiceState;
  readonly isIdle: boolean;
}

/** Finds out a service's state. The host's own answer takes precedence over the manager's. */
export async function observe(target: Target): Promise<ObservedState> {
  checkAvailable(target);
  // A host whose run folder has been removed can restore its files while the manager is being asked.
  const lackedStatusFile = lacksStatusFile(target);
  let host = await tryFindHost(target);
  let managerStatus = await target.manager.getStatus();
  if (
    !host &&
    (lackedStatusFile || lacksStatusFile(target)) &&
    expectsHost(target, managerStatus)
  ) {
    await awaitSocket(target.hostPaths.runFolder, 'control');
    host = await tryFindHost(target);
    managerStatus = await target.manager.getStatus();
  }
  const isHalfInstalled = target.record?.phase === 'installing' && isIdle(managerStatus);
  let state = host?.state ?? (isHalfInstalled ? 'not-installed' : managerStatus.state);
  // A host that answers still has a process, even after its stop hook.
  if (host?.state === 'stopped') state = 'stopping';
  return { host, managerStatus, state, isIdle: !host && isIdle(managerStatus) };
}
