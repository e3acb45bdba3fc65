// Finds a .NET program's folders, COMPANY/PROGRAM_Url_HASH, from the names that people know it by.
// docs/settings/dot-net.md lists the rules by which .NET names them.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { foldCase } from '../names.js';
import { attemptRead, matchCase } from '../read-bytes.js';

const MAX_NAME_LENGTH = 25;
const SUFFIX = /_(?:Url|StrongName|Path)_[a-z\d]+$/i;
/** This is stricter than `SUFFIX`, so that a program can be named `My_Path_Finder`. */
const GIVEN_SUFFIX =
  /(?<=\.exe)_(?:Url|StrongName|Path)_[a-z\d]+$|_(?:Url|StrongName|Path)_[a-z\d]{32}$/i;

export interface AppFolder {
  readonly path: string;
  /** Whether it holds the settings of runs under Visual Studio's debugger. */
  readonly isFromDebugger: boolean;
  /** The program's name, if the folder has only its start, which another program may share. */
  readonly longName: string | undefined;
}

export function namesIn(folder: string): string[] {
  return attemptRead(folder, () => readdirSync(folder)) ?? [];
}

/** Returns what .NET makes of a name on Windows, and on the other systems. */
function toFolderNames(name: string): string[] {
  return [/[\p{Cc} "*/:<>?\\|]/gu, /[ /]/g].map((replaced) =>
    name.replace(replaced, '_').slice(0, MAX_NAME_LENGTH),
  );
}

/** A guess at a name must not fail the import because a folder above it cannot be listed. */
function tryFindFolder(path: string): string | undefined {
  try {
    const found = matchCase(path);
    return existsSync(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

function findCompanyFolders(path: string): string[] {
  const paths = [matchCase(path)];
  let name = basename(path);
  for (let parent = dirname(path); ; parent = dirname(parent)) {
    // Windows drops the dot from a folder named "Acme_Inc.".
    const names = toFolderNames(name.trim()).flatMap((each) => [each, each.replace(/\.+$/, '')]);
    paths.push(...names.filter(Boolean).flatMap((each) => tryFindFolder(join(parent, each)) ?? []));
    if (tryFindFolder(parent) || dirname(parent) === parent) break;
    // A name such as "Acme A/S" takes up more than one part of the path.
    name = `${basename(parent)}/${name}`;
  }
  return [...new Set(paths)];
}

function findInCompanyFolder(company: string, given: string): AppFolder[] {
  const names = namesIn(company);
  const exact = names.filter((name) => SUFFIX.test(name) && foldCase(name) === foldCase(given));
  const givenSuffix = GIVEN_SUFFIX.exec(given)?.[0] ?? '';
  const program = given.slice(0, given.length - givenSuffix.length).replace(/\.(exe|dll)$/i, '');
  // .NET Framework names the folder after the program's file, and later versions after its assembly.
  const ownNames = [`${program}.exe`, program].flatMap(toFolderNames).map(foldCase);
  const debuggerNames = toFolderNames(`${program}.vshost.exe`).map(foldCase);
  const longName = program.length > MAX_NAME_LENGTH && !givenSuffix ? program : undefined;

  return (exact.length > 0 ? exact : names).flatMap((name): AppFolder | [] => {
    const folder = { path: join(company, name), isFromDebugger: false, longName: undefined };
    const folded = foldCase(name);
    const prefix = folded.replace(SUFFIX, '');
    if ([folded, prefix].includes(foldCase(given))) return folder;
    if (prefix === folded || !folded.endsWith(foldCase(givenSuffix))) return [];
    if (ownNames.includes(prefix)) return { ...folder, longName };
    return debuggerNames.includes(prefix) ? { ...folder, isFromDebugger: true } : [];
  });
}

/**
 * Finds the folders that `path` means. It ends with the names of the company and the program. It can
 * leave out the hash, which depends on where the program was installed.
 */
export function findAppFolders(path: string): AppFolder[] {
  return findCompanyFolders(dirname(path)).flatMap((company) =>
    findInCompanyFolder(company, basename(path)),
  );
}

/**
 * Whether these settings classes show that a folder belongs to another program whose name starts
 * like `longName`. Visual Studio puts a program's class in a namespace of the program's name.
 */
export function isOfAnotherProgram(longName: string, classNames: readonly string[]): boolean {
  const toNamespace = (name: string): string => foldCase(name).replace(/[^\p{L}\p{N}.]/gu, '_');
  const own = toNamespace(longName);
  const similar = classNames
    .flatMap((name) => /^(.+)\.(?:Properties\.Settings|My\.MySettings)$/i.exec(name)?.[1] ?? [])
    .map(toNamespace)
    .filter((namespace) => namespace.startsWith(own.slice(0, MAX_NAME_LENGTH)));
  return similar.length > 0 && !similar.some((namespace) => own.startsWith(namespace));
}
