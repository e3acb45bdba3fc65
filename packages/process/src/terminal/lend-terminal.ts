// Implements `interactive`: while the program runs, the keyboard and its signals are the program's.
import { isatty } from 'node:tty';
import { platform } from '../platform.js';
import { muteSignal } from './mute-signal.js';
import { saveTerminalModes } from './terminal-modes.js';

/** What Ctrl+C and Ctrl+\ send, or Ctrl+C and Ctrl+Break on Windows. */
const KEYBOARD_SIGNALS: readonly NodeJS.Signals[] =
  platform === 'windows' ? ['SIGINT', 'SIGBREAK'] : ['SIGINT', 'SIGQUIT'];

let borrowers = 0;
let undoSteps: (() => void)[] = [];

/** Stops this process from reading keys, as a prompt does. Returns a function that undoes that. */
function suspendStdin(): () => void {
  if (!isatty(0)) return () => undefined;
  const { stdin } = process;
  const { isRaw, readableFlowing } = stdin;
  if (readableFlowing) stdin.pause();
  if (isRaw) stdin.setRawMode(false);
  return () => {
    if (isRaw) stdin.setRawMode(true);
    if (readableFlowing) stdin.resume();
  };
}

/** Returns a function that takes the terminal back, once no other program has it either. */
export function lendTerminal(): () => void {
  if (borrowers === 0) {
    undoSteps = [...KEYBOARD_SIGNALS.map(muteSignal), suspendStdin(), saveTerminalModes()];
  }
  borrowers++;
  let isLent = true;
  return () => {
    if (!isLent) return;
    isLent = false;
    borrowers--;
    if (borrowers === 0) for (const undo of undoSteps.splice(0).reverse()) undo();
  };
}
