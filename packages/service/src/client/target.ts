import { dirname, join } from 'node:path';
import { tryAskHost } from '../control/ask-host.js';
import { chooseManager, manage, type Choice, type Managed } from '../managers/choose.js';
import { isIdle, type View } from '../managers/manager.js';
import { accessDenied, checkAvailable } from '../managers/rights.js';
import { isFile } from '../options/program.js';
import { hasCode, ServiceError } from '../service-error.js';
import { checkHome, checkRunFolder, listFolder, ownUid } from '../store/folders.js';
import { homeOf, idOf, type Home, type Identity } from '../store/home.js';
import type { HostStatus } from '../store/notes.js';
import { recordFileIn, tryReadRecord, type ServiceRecord } from '../store/record.js';
import type { ServiceState } from './types.js';

export interface Target extends Managed {
  readonly record: ServiceRecord | undefined;
  /** Where its host listens. A service that is not installed can still run in a console. */
  readonly hostHome: Home;
}

/** Finds where a service is installed, or else where it would be. */
export function locate(identity: Identity, choice: Choice): Target {
  for (const scope of choice.scope ? [choice.scope] : (['user', 'system'] as const)) {
    const home = homeOf(identity, scope);
    checkHome(home);
    const record = tryReadRecord(home.folder);
    if (!record || (choice.manager ?? record.manager) !== record.manager) continue;
    checkRunFolder(home.runFolder, record.owner?.uid);
    return { ...manage(identity, record.manager, scope), record, hostHome: home };
  }
  const hostHome = homeOf(identity, 'user');
  checkHome(hostHome);
  checkRunFolder(hostHome.runFolder, ownUid());
  return { ...chooseManager(identity, choice), record: undefined, hostHome };
}

/** For a mistyped name, or an instance that was left out. */
export function hintAtOthers(identity: Identity): string {
  const ids = (['user', 'system'] as const).flatMap((scope) => {
    const services = dirname(homeOf(identity, scope).folder);
    return listFolder(services).filter((id) => isFile(recordFileIn(join(services, id))));
  });
  const others = ids.filter((id) => id !== idOf(identity)).slice(0, 10);
  return others.length > 0 ? ` Installed are: ${others.join(', ')}.` : '';
}

export function notInstalled({ home, record, managerName }: Target): ServiceError {
  const why = record ? '; its install did not finish, so run install or uninstall' : '';
  return new ServiceError(
    'SERVICE_NOT_INSTALLED',
    `${home.id} is not installed under ${managerName}${why}.${hintAtOthers(home)}`,
  );
}

export function installedRecord(target: Target): ServiceRecord {
  if (!target.record || target.record.phase === 'installing') throw notInstalled(target);
  return target.record;
}

const isDenied = (error: unknown): boolean =>
  hasCode(error, 'EACCES', 'EPERM') ||
  hasCode((error as Error | undefined)?.cause, 'EACCES', 'EPERM');

/** Says which command to run if the service's own folder is closed to this user. */
export async function asOwner<T>(
  { home }: Target,
  verb: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw isDenied(error) && home.scope === 'system' ? accessDenied(`${verb} ${home.id}`) : error;
  }
}

/** Gives `undefined` also to a user whom the socket keeps out: the manager may still tell. */
export async function tryFindHost({ hostHome, record }: Target): Promise<HostStatus | undefined> {
  const host = await tryAskHost(hostHome).catch((error: unknown) => {
    if (!isDenied(error)) throw error;
    return undefined;
  });
  // One that another manager runs is not this target's.
  return host && !host.isConsole && !record && tryReadRecord(hostHome.folder) ? undefined : host;
}

export interface Sighting {
  readonly host: HostStatus | undefined;
  readonly view: View;
  readonly state: ServiceState;
  readonly isIdle: boolean;
}

/** The live process knows best, and then the manager. */
export async function observe(target: Target): Promise<Sighting> {
  checkAvailable(target);
  const host = await tryFindHost(target);
  const view = await target.manager.view();
  const isHalfInstalled = target.record?.phase === 'installing' && isIdle(view);
  const state =
    host?.state === 'stopped'
      ? 'stopping'
      : (host?.state ?? (isHalfInstalled ? 'not-installed' : view.state));
  return { host, view, state, isIdle: !host && isIdle(view) };
}
