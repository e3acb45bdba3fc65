import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Fault } from '../errors/failure.js';
import type { FindOptions } from '../options/types.js';
import { createEnvironment, workingFolderOf } from './environment.js';
import { candidates, isPath, kindOf, mayExecute } from './find-executable.js';

const REASONS: Partial<Record<string, string>> = {
  E2BIG: 'its arguments and environment are too long for this system; pass data as input',
  EMFILE: 'this process has too many open files',
  EAGAIN: 'the system allows no more processes',
  ETXTBSY: 'its file is still open for writing',
};

function interpreterOf(path: string): string | undefined {
  const start = Buffer.alloc(256);
  try {
    const file = openSync(path, 'r');
    try {
      return /^#![ \t]*([^ \t\n]+)/.exec(start.toString('utf8', 0, readSync(file, start)))?.[1];
    } finally {
      closeSync(file);
    }
  } catch {
    return undefined;
  }
}

function explainInterpreter(path: string, folder: string, denied: boolean): string {
  const name = interpreterOf(path);
  if (!name) {
    if (denied) return `permission to execute ${path} is denied`;
    return `${path} needs an interpreter or a loader that is missing; is it for another system?`;
  }
  if (name.endsWith('\r')) {
    return `the interpreter of ${path} is missing, as its first line ends in CRLF; save it with LF`;
  }
  const state = kindOf(resolve(folder, name)) ? 'cannot be executed' : 'is missing';
  return `the interpreter ${name} that ${path} names ${state}`;
}

function explainMissing(command: string, path: string | undefined): string {
  const reason = isPath(command)
    ? `there is no such file as ${path}`
    : 'no such program is on the PATH';
  if (/^\w+=/.test(command)) return `${reason}; set a variable with the option env`;
  return /\s/.test(command)
    ? `${reason}; arguments go in an array, apart from the program`
    : reason;
}

/** Finds the real cause. Node reports the same ENOENT for a missing program, folder or interpreter. */
function explain(error: NodeJS.ErrnoException, command: string, options: FindOptions): string {
  const { code = '' } = error;
  // The files on this machine say nothing about a fake program.
  if ('isSimulated' in error) return REASONS[code] ?? error.message;
  if (!['ENOENT', 'EACCES', 'ENOTDIR'].includes(code)) return REASONS[code] ?? error.message;
  const folder = workingFolderOf(options);
  if (kindOf(folder) !== 'folder') return `there is no folder ${folder} to run it in`;
  if (!mayExecute(folder)) return `permission to enter the folder ${folder} is denied`;

  const paths = candidates(command, folder, createEnvironment(options));
  const files = paths.filter((path) => kindOf(path) === 'file');
  const program = files.find(mayExecute);
  if (program) return explainInterpreter(program, folder, code === 'EACCES');
  if (files[0]) return `permission to execute ${files[0]} is denied`;
  if (!isPath(command)) return explainMissing(command, undefined);
  const path = resolve(folder, command);
  const kind = kindOf(path);
  if (kind === 'folder') return `${path} is a folder`;
  if (kind === 'file') return `${path} is not a program`;
  return code === 'EACCES'
    ? `permission to reach ${path} is denied`
    : explainMissing(command, path);
}

export function startFault(cause: unknown, command: string, options: FindOptions): Fault {
  let description = (cause as Error).message;
  try {
    description = explain(cause as Error, command, options);
  } catch {
    // This process's working directory is gone, so no path can be resolved. Node's message is kept.
  }
  return { code: 'PROCESS_START_FAILED', description, cause };
}
