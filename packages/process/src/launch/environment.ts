import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FindOptions } from '../options/types.js';
import { platform } from '../platform.js';

export type Environment = Record<string, string | undefined>;

const windows = platform === 'windows';
const DELIMITER = windows ? ';' : ':';

/** Under jsdom, the global `URL` is not Node's, so `instanceof` would miss one kind or the other. */
const pathOf = (path: string | URL): string =>
  typeof path === 'string' ? path : fileURLToPath(path.href);

export const workingFolderOf = ({ cwd }: FindOptions): string => resolve(pathOf(cwd ?? '.'));

/** Windows ignores the case of names, and usually spells one of them `Path`. */
function keyOf(env: Environment, name: string): string {
  if (!windows) return name;
  return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
}

export const readVariable = (env: Environment, name: string): string | undefined =>
  env[keyOf(env, name)];

/** If the program's environment has no PATH, this process's PATH is searched. */
function searchPath(env: Environment): string {
  return (
    readVariable(env, 'PATH') ??
    readVariable(process.env, 'PATH') ??
    (windows ? '' : '/usr/bin:/bin')
  );
}

export function searchFolders(env: Environment): string[] {
  if (!windows) return searchPath(env).split(DELIMITER);
  const entries = searchPath(env).match(/(?:"[^"]*"|[^;])+/g) ?? [];
  return entries.map((entry) => entry.replaceAll('"', ''));
}

function localFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : localFolders(dirname(folder));
  // A PATH cannot hold a name with the delimiter in it, which would split it into other folders.
  if (folder.includes(DELIMITER)) return above;
  return [join(folder, 'node_modules', '.bin'), ...above];
}

/** Returns the value of PWD for a folder. As in a shell, links in the path are kept where possible. */
function tryGetPwd(cwd: string | URL): string | undefined {
  try {
    const path = pathOf(cwd);
    // The system takes `..` from a link's target, but `resolve` would take it from the link.
    return !windows && path.split('/').includes('..') ? realpathSync.native(path) : resolve(path);
  } catch {
    return undefined;
  }
}

export function createEnvironment(options: FindOptions): Environment {
  const env = Object.create(null) as Environment;
  if (options.extendEnv !== false) {
    const inherited = process.env;
    for (const name of Object.keys(inherited)) env[name] = inherited[name];
  }
  for (const [name, value] of Object.entries(options.env ?? {})) {
    env[keyOf(env, name)] = value ?? undefined;
  }
  // Programs such as make trust PWD. Only a value that was chosen for this run is left as it is.
  const pwd = readVariable(env, 'PWD');
  if (options.cwd && pwd !== undefined && pwd === process.env.PWD) {
    env[keyOf(env, 'PWD')] = tryGetPwd(options.cwd);
  }
  if (options.preferLocal) {
    const folders = [...localFolders(workingFolderOf(options)), searchPath(env)];
    env[keyOf(env, 'PATH')] = folders.filter(Boolean).join(DELIMITER);
  }
  return env;
}
