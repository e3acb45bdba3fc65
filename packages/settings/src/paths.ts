import { existsSync } from 'node:fs';
import { homedir, userInfo } from 'node:os';
import { basename, extname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SettingsFormat } from './formats/format.js';
import type { OpenSettingsSyncOptions } from './open-options.js';

/**
 * A file to write to. `'roaming'` is for settings that follow the user to other machines, `'local'`
 * for those of this machine only, and `'project'` for those of everyone who works on a project.
 */
export type SettingsScope = 'roaming' | 'local' | 'project';

/** The full paths of the settings files, whether or not they exist. */
export interface SettingsPaths {
  /** The user's file that follows them to other machines. */
  readonly roaming: string;
  /** The user's file for this machine. */
  readonly local: string;
  /** The file for all users. It is present if the option `machine` was given. */
  readonly machine?: string;
  /** The file of the secrets. It is present if the schema has one. */
  readonly secrets?: string;
  /**
   * The project's file that was found, or else the one that a write would create. It is present if
   * the option `project` was given.
   */
  readonly project?: string;
}

type BaseFolder = 'roaming' | 'local' | 'machine';

interface FileNames {
  readonly user: readonly string[];
  readonly machine: readonly string[];
  readonly secrets: readonly string[];
}

/** The first name of each kind is that of a new file. */
function fileNamesOf(formats: readonly SettingsFormat[]): FileNames {
  const extensions = formats.flatMap(({ name }) => {
    if (name === 'xml') return ['config'];
    return name === 'yaml' ? ['yaml', 'yml'] : [name];
  });
  return {
    user: extensions.map((each) => (each === 'config' ? 'user.config' : `config.${each}`)),
    machine: extensions.map((each) => `machine.${each}`),
    secrets: extensions.map((each) => `secrets.${each}`),
  };
}

/** An existing file is preferred, so that an app can change its first format and lose nothing. */
function chooseFile(folder: string, names: readonly string[]): string {
  const files = names.map((name) => join(folder, name));
  return (files.length > 1 && files.find(existsSync)) || files[0]!;
}

function toLocalName(name: string): string {
  return `${basename(name, extname(name))}.local${extname(name)}`;
}

function assertFileName(name: unknown, subject: string, kind: string): void {
  if (typeof name === 'string' && !/^\.*$|[\\/:*?"<>|\p{Cc}]/u.test(name)) return;
  throw new TypeError(
    `${subject} must be a name that a ${kind} can have; got ${JSON.stringify(name)}`,
  );
}

export function toPath(path: string | URL, subject: string): string {
  // A test runner can have a URL class of its own.
  if (typeof (path as URL | undefined)?.href === 'string') return fileURLToPath((path as URL).href);
  if (typeof path !== 'string' || path === '') {
    throw new TypeError(`${subject} must be a path or a file URL`);
  }
  return path.startsWith('file:') ? fileURLToPath(path) : resolve(path);
}

export function findHome(): string {
  for (const getHome of [homedir, () => userInfo().homedir]) {
    try {
      const home = getHome();
      if (isAbsolute(home)) return home;
    } catch {
      // A container's user often has no entry in the password file.
    }
  }
  return resolve('/nonexistent');
}

/** An empty or relative value counts as unset, as the XDG specification says. */
function folderFromVariable(variable: string): string | undefined {
  const value = process.env[variable];
  return value && isAbsolute(value) ? resolve(value) : undefined;
}

function findBaseFolders(): Record<BaseFolder, string> {
  const inHome = (...names: string[]): string => join(findHome(), ...names);
  if (process.platform === 'win32') {
    return {
      roaming: folderFromVariable('APPDATA') ?? inHome('AppData', 'Roaming'),
      local: folderFromVariable('LOCALAPPDATA') ?? inHome('AppData', 'Local'),
      machine: folderFromVariable('ProgramData') ?? 'C:\\ProgramData',
    };
  }
  if (process.platform === 'darwin') {
    const support = inHome('Library', 'Application Support');
    return { roaming: support, local: support, machine: '/Library/Application Support' };
  }
  return {
    roaming: folderFromVariable('XDG_CONFIG_HOME') ?? inHome('.config'),
    local: folderFromVariable('XDG_STATE_HOME') ?? inHome('.local', 'state'),
    machine: '/etc',
  };
}

export function findPaths(
  { app, portable, folder, fileName, machine = false }: OpenSettingsSyncOptions<unknown>,
  formats: readonly SettingsFormat[],
  hasSecrets: boolean,
): SettingsPaths {
  assertFileName(app, 'app', 'folder');
  if (fileName !== undefined) assertFileName(fileName, 'fileName', 'file');
  function folderOf(base: BaseFolder): string {
    if (portable !== undefined) return toPath(portable, 'portable');
    if (base !== 'roaming' || folder === undefined) return join(findBaseFolders()[base], app);
    const isRelative = typeof folder === 'string' && folder !== '' && !folder.startsWith('file:');
    return isRelative ? resolve(findBaseFolders().roaming, folder) : toPath(folder, 'folder');
  }
  const [roaming, local] = [folderOf('roaming'), folderOf('local')];
  const names = fileNamesOf(formats);
  const userNames = fileName === undefined ? names.user : [fileName];
  const paths = {
    roaming: chooseFile(roaming, userNames),
    local: chooseFile(local, local === roaming ? userNames.map(toLocalName) : userNames),
    ...(hasSecrets && { secrets: chooseFile(local, names.secrets) }),
  };
  if (paths.secrets === paths.roaming || paths.secrets === paths.local) {
    throw new TypeError(`fileName cannot be "${fileName}", which is the file of the secrets`);
  }
  if (machine === false) return paths;
  const file =
    machine === true ? chooseFile(folderOf('machine'), names.machine) : toPath(machine, 'machine');
  return { ...paths, machine: file };
}

export function assertScope(scope: unknown): asserts scope is SettingsScope {
  if (scope === 'roaming' || scope === 'local' || scope === 'project') return;
  throw new RangeError(`scope must be 'roaming', 'local' or 'project', not '${String(scope)}'`);
}
