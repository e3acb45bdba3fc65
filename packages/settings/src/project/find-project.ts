// Lists the files that can be a project's, nearest first.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { rejectUnknownOptions } from '../check-options.js';
import { formatOf, type Formats } from '../formats/choose-format.js';
import { refusedFileError } from '../formats/file-errors.js';
import type { Origin } from '../formats/format.js';
import { findHome, toPath } from '../paths.js';
import type { SchemaTable } from '../schema/schema-table.js';
import { findRisk } from './trust.js';

/** Where to look for a project's file. */
export interface ProjectOptions {
  /**
   * The names to try in each folder, in order. `'package.json#myapp'` is one key of that file, and
   * `'pyproject.toml#tool.myapp'` a key within another.
   */
  readonly files?: readonly string[] | undefined;
  /** The folder, or a file in it, where the search starts. Default: the working folder. */
  readonly from?: string | URL | undefined;
  /**
   * A file that the user has named, as with `--config`. It must exist, and is used in place of a
   * search, whoever owns it.
   */
  readonly file?: string | URL | undefined;
}

export interface ProjectCandidates {
  readonly candidates: readonly Origin[];
  /** The file that a write creates if there is none. */
  readonly fallback: Origin;
}

const REPOSITORY_MARKERS = ['.git', '.hg', '.jj', '.svn'];

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Returns the folders from `start` up to the repository's root, or else to the home or the top. */
function listFolders(start: string): { folders: string[]; repository: string | undefined } {
  const folders = [start];
  while (dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
  const rootIndex = folders.findIndex((folder) =>
    REPOSITORY_MARKERS.some((marker) => existsSync(join(folder, marker))),
  );
  const home = realPathOf(findHome());
  const last = rootIndex >= 0 ? rootIndex : folders.map(realPathOf).indexOf(home);
  return {
    folders: last < 0 ? folders : folders.slice(0, last + 1),
    repository: folders[rootIndex],
  };
}

function parseName(entry: unknown, formats: Formats): Pick<Origin, 'file' | 'format' | 'rootPath'> {
  const [, file, keys] = (typeof entry === 'string' && /^([^#]+)(?:#(.+))?$/.exec(entry)) || [];
  if (!file || isAbsolute(file) || file.split(/[\\/]/).includes('..')) {
    throw new TypeError(
      `project.files must hold names such as '.myapp.json' or 'package.json#myapp'; got ${JSON.stringify(entry)}`,
    );
  }
  const format = formatOf(file, formats);
  if (keys === undefined) return { file, format };
  if (format.name !== 'xml') return { file, format, rootPath: keys.split('.') };
  throw new TypeError(`project.files cannot name a key in ${file}, which is read as XML`);
}

function toNamedOrigin(file: string, formats: Formats, schema: SchemaTable): Origin {
  try {
    return { file, schema, layer: 'project', format: formatOf(file, formats), mustExist: true };
  } catch {
    // The name is the user's input, not the program's.
    const names = formats.map(({ name }) => name.toUpperCase()).join(' or ');
    throw refusedFileError(file, undefined, `its format must be ${names}`);
  }
}

/** Returns `undefined` if `file` is the only option, and is `undefined` itself. */
export function listCandidates(
  options: ProjectOptions,
  formats: Formats,
  schema: SchemaTable,
): ProjectCandidates | undefined {
  const isNamed = typeof options === 'object' && 'file' in options;
  if (!isNamed || options.files !== undefined) {
    if (!Array.isArray(options.files) || options.files.length === 0)
      throw new TypeError("project needs a list of files, as in { files: ['.myapp.json'] }");
  }
  rejectUnknownOptions('project', options, ['files', 'from', 'file']);
  if (options.file !== undefined) {
    const origin = toNamedOrigin(toPath(options.file, 'project.file'), formats, schema);
    return { candidates: [origin], fallback: origin };
  }
  if (!options.files) return undefined;
  const names = options.files.map((entry) => parseName(entry, formats));
  const from = toPath(options.from ?? process.cwd(), 'project.from');
  const start = isFile(from) ? dirname(from) : from;
  const { folders, repository } = listFolders(start);
  const candidates = folders.flatMap((folder) =>
    names.map((name): Origin => {
      const file = join(folder, name.file);
      return {
        ...name,
        file,
        schema,
        layer: 'project',
        findRisk: () => findRisk(file, repository ?? folder),
      };
    }),
  );
  const inTopFolder = repository
    ? candidates.slice(-names.length)
    : candidates.slice(0, names.length);
  // A file such as package.json is another program's, so a write does not create it if it can help it.
  const isOwnOrExists = ({ file, rootPath }: Origin): boolean => !rootPath || existsSync(file);
  return { candidates, fallback: inTopFolder.find(isOwnOrExists) ?? inTopFolder[0]! };
}
