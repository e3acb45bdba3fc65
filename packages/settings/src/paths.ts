import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

export type Scope = 'roaming' | 'local';
export type Paths = Readonly<Record<Scope, string>>;

/** An empty or relative value counts as unset, as the XDG specification says. */
function folder(variable: string, ...underHome: string[]): string {
  const value = process.env[variable];
  return value && isAbsolute(value) ? value : join(homedir(), ...underHome);
}

export function findPaths(app: string): Paths {
  if (typeof app !== 'string' || /^\.*$|[\\/:*?"<>|\p{Cc}]/u.test(app)) {
    throw new TypeError(`app must be a name that a folder can have; got ${JSON.stringify(app)}`);
  }
  const under = (base: string, name = 'user.config'): string => join(base, app, name);
  if (process.platform === 'win32') {
    return {
      roaming: under(folder('APPDATA', 'AppData', 'Roaming')),
      local: under(folder('LOCALAPPDATA', 'AppData', 'Local')),
    };
  }
  if (process.platform === 'darwin') {
    const base = join(homedir(), 'Library', 'Application Support');
    return { roaming: under(base), local: under(base, 'user.local.config') };
  }
  return {
    roaming: under(folder('XDG_CONFIG_HOME', '.config')),
    local: under(folder('XDG_STATE_HOME', '.local', 'state')),
  };
}
