import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { UserError } from '@keelkit/commands';
import { run, splitCommand } from '@keelkit/process';
import type { Surroundings } from './merge-files.js';

export type Check = (result: Uint8Array) => Promise<void>;

/** Reads the command now, so that a mistake in it shows before any work is done. */
export function createCheck(command: string, target: string, { signal, log }: Surroundings): Check {
  const [program, ...args] = splitCommand(command);
  if (!args.some((arg) => arg.includes('{file}'))) {
    throw new UserError(
      '--check needs {file} among its arguments, to stand for the merged result.',
    );
  }
  return async (result) => {
    const folder = await mkdtemp(join(tmpdir(), 'hotfolder-'));
    // Tools often tell a file's kind by its name.
    const file = join(folder, basename(target));
    try {
      await writeFile(file, result);
      // The name goes in after the command is split, so it stays one argument whatever it holds.
      const filled = args.map((arg) => arg.replaceAll('{file}', () => file));
      await run(program, filled, { signal, onLine: ({ text }) => log(text) });
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  };
}
