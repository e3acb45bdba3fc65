import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProcessError } from './process-error.js';

/** Node reports a missing program, folder and interpreter alike, as the program's ENOENT. */
function explain(error: NodeJS.ErrnoException, command: string, folder: string): string {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    return `there is no folder ${folder} to run it in`;
  }
  if (error.code === 'EACCES') return 'permission to execute it is denied';
  if (error.code !== 'ENOENT') return error.message;
  if (basename(command) === command) return 'no such program is on the PATH';
  const exists = existsSync(resolve(folder, command));
  return exists ? 'the interpreter that it names is missing' : 'there is no such file';
}

export function startFailure(cause: Error, command: string, cwd: string | URL = '.'): ProcessError {
  const reason = explain(cause, command, cwd instanceof URL ? fileURLToPath(cwd) : cwd);
  return new ProcessError('PROCESS_START_FAILED', `Cannot start ${command}: ${reason}`, undefined, {
    cause,
  });
}
