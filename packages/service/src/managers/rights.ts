import { showCommand } from '../options/words.js';
import { ServiceError, unsupported } from '../service-error.js';
import type { Managed } from './choose.js';

/** Names the command to run instead. Node's full path is in it, as sudo has a PATH of its own. */
export function accessDenied(what: string, otherwise = ''): ServiceError {
  const command = showCommand([process.execPath, ...process.execArgv, ...process.argv.slice(1)]);
  const how =
    process.platform === 'win32'
      ? `an administrator's rights. In a terminal opened with "Run as administrator", run:\n  ${command}`
      : `root. Run:\n  sudo ${command}`;
  return new ServiceError('SERVICE_ACCESS_DENIED', `To ${what} needs ${how}${otherwise}`);
}

export function checkAvailable({ manager, managerName }: Managed): void {
  const reason = manager.whyUnavailable();
  if (reason) throw unsupported(`Cannot use ${managerName}: ${reason}.`);
}

export async function checkRights(managed: Managed, verb: string): Promise<void> {
  const { manager, managerName, home } = managed;
  checkAvailable(managed);
  if (await manager.hasRights()) return;
  const flag = managerName === 'windows' ? '--manager embedded' : '--scope user';
  const otherwise = verb === 'install' ? `\nOr add ${flag}, for a service of your own.` : '';
  throw accessDenied(`${verb} ${home.id} under ${managerName}`, otherwise);
}
