import { spawnSync } from 'node:child_process';
import { platform } from '../platform.js';

/** Returns what `stty` prints, or `undefined` if it is missing or there is no terminal. */
function stty(argument: string): string | undefined {
  // If the program has left this process in the background, SIGTTOU would stop it at any change.
  const script = `trap '' TTOU; exec stty "$1" </dev/tty`;
  const { status, stdout } = spawnSync('/bin/sh', ['-c', script, 'sh', argument], {
    encoding: 'utf8',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** Returns a function that restores the terminal's modes, such as echo and line editing. */
export function saveTerminalModes(): () => void {
  const saved = platform === 'windows' ? undefined : stty('-g');
  return () => {
    if (saved && stty('-g') !== saved) stty(saved);
  };
}
