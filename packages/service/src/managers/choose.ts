import type { ManagerName, Scope } from '../options.js';
import { unsupported } from '../service-error.js';
import { homeOf, type Home, type Identity } from '../store/home.js';
import { EmbeddedManager } from './embedded/manager.js';
import { LaunchdManager } from './launchd/manager.js';
import type { Manager } from './manager.js';
import { SystemdManager } from './systemd/manager.js';
import { WindowsManager } from './windows/manager.js';

export interface Choice {
  readonly manager?: ManagerName | undefined;
  readonly scope?: Scope | undefined;
}

export interface Managed {
  readonly managerName: ManagerName;
  readonly manager: Manager;
  readonly home: Home;
}

const MANAGERS: Record<ManagerName, { create: new (home: Home) => Manager; scopes: Scope[] }> = {
  embedded: { create: EmbeddedManager, scopes: ['user'] },
  systemd: { create: SystemdManager, scopes: ['system', 'user'] },
  launchd: { create: LaunchdManager, scopes: ['system', 'user'] },
  windows: { create: WindowsManager, scopes: ['system'] },
};

const NATIVE: Partial<Record<string, ManagerName>> = {
  linux: 'systemd',
  darwin: 'launchd',
  win32: 'windows',
};

export function manage(identity: Identity, managerName: ManagerName, wanted?: Scope): Managed {
  const { create, scopes } = MANAGERS[managerName];
  const scope = wanted ?? scopes[0]!;
  if (!scopes.includes(scope)) throw unsupported(`${managerName} has no ${scope} scope.`);
  const home = homeOf(identity, scope);
  return { managerName, home, manager: new create(home) };
}

/** The platform's own manager if it is running, else embedded. */
export function chooseManager(identity: Identity, { manager, scope }: Choice): Managed {
  if (manager) return manage(identity, manager, scope);
  const native = NATIVE[process.platform];
  if (native && (!scope || MANAGERS[native].scopes.includes(scope))) {
    const managed = manage(identity, native, scope);
    // Embedded is no stand-in for what was asked for by the system scope.
    if (scope === 'system' || !managed.manager.whyUnavailable()) return managed;
  }
  return manage(identity, 'embedded', scope);
}
