import type { SpawnOptions } from 'node:child_process';
import type { LaunchOptions } from '../options/types.js';
import { platform, windowsTool } from '../platform.js';
import { batchArguments, isCmd } from './batch-file.js';
import { assertFreeDescriptors } from './descriptors.js';
import { workingFolderOf, type Environment } from './environment.js';
import { locate } from './find-executable.js';

const isPipe = (stream: unknown): boolean => stream === 'pipe' || stream === 'ipc';

/**
 * Starts a program with `spawn`, or a function like it. It adds no shell, except for a Windows batch
 * file, which needs cmd.exe. It reports some failures by throwing, and others as `spawn` does.
 */
export function launch<Started>(
  spawn: (file: string, args: readonly string[], options: SpawnOptions) => Started,
  command: string,
  args: readonly string[],
  options: LaunchOptions,
  spawnOptions: Pick<SpawnOptions, 'stdio' | 'detached' | 'serialization'> & { env: Environment },
): Started {
  const pipes = [spawnOptions.stdio].flat().filter(isPipe).length;
  if (platform !== 'windows' && pipes > 0) assertFreeDescriptors(pipes);
  const settings = { ...spawnOptions, cwd: options.cwd, windowsHide: !options.showWindow };
  if (platform !== 'windows' && spawnOptions.env.PATH !== undefined)
    return spawn(command, args, settings);

  const file = locate(command, workingFolderOf(options), spawnOptions.env);
  if (platform !== 'windows') return spawn(file ?? command, args, { ...settings, argv0: command });
  if (!file) throw Object.assign(new Error(`${command} was not found`), { code: 'ENOENT' });
  const spawnCmd = (cmd: string, verbatim: readonly string[]): Started =>
    spawn(cmd, verbatim, { ...settings, argv0: `"${cmd}"`, windowsVerbatimArguments: true });
  if (options.shell && isCmd(command)) return spawnCmd(file, args);
  if (!/\.(cmd|bat)$/i.test(file)) return spawn(file, args, settings);
  return spawnCmd(windowsTool('cmd.exe'), batchArguments(file, args));
}
