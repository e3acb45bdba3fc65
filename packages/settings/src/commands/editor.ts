// Runs the user's editor.
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { CommandError, usageError } from './context.js';

/** The shell gets the path in a variable, so that nothing in the path is read as code. */
const FILE_VARIABLE = 'KEELKIT_SETTINGS_FILE';

interface Platform {
  readonly defaultEditor: string;
  readonly defaultNeedsTerminal: boolean;
  /** The signals that keys send to every process on the terminal. */
  readonly keySignals: readonly NodeJS.Signals[];
  quote(program: string): string;
  toShellCommand(editor: string): string;
}

const UNIX: Platform = {
  defaultEditor: 'vi',
  defaultNeedsTerminal: true,
  keySignals: ['SIGINT', 'SIGQUIT'],
  quote: (program) => `'${program.replaceAll("'", "'\\''")}'`,
  // The trap keeps the shell waiting after Ctrl+C. The editor does not inherit it.
  toShellCommand: (editor) => `trap : INT QUIT; ${editor} "$${FILE_VARIABLE}"`,
};

const WINDOWS: Platform = {
  defaultEditor: 'notepad',
  defaultNeedsTerminal: false,
  keySignals: ['SIGINT', 'SIGBREAK'],
  quote: (program) => `"${program}"`,
  toShellCommand: (editor) => `${editor} "%${FILE_VARIABLE}%"`,
};

const currentPlatform = (): Platform => (process.platform === 'win32' ? WINDOWS : UNIX);

/** Returns the start of a shell command, such as `code --wait`. */
export function chooseEditor(): string {
  const platform = currentPlatform();
  const chosen = process.env.VISUAL?.trim() || process.env.EDITOR?.trim();
  // A full path can have spaces and no quotes.
  if (chosen) return isAbsolute(chosen) && existsSync(chosen) ? platform.quote(chosen) : chosen;
  const { isatty } = process.getBuiltinModule('node:tty');
  if (isatty(0) || !platform.defaultNeedsTerminal) return platform.defaultEditor;
  throw usageError(`There is no terminal for ${platform.defaultEditor}; set VISUAL or EDITOR.`);
}

/**
 * Ignores a signal until the returned function is called. The other listeners are set aside, as a
 * REPL's would end the command and take the terminal back from the editor.
 */
function ignoreSignal(signal: NodeJS.Signals): () => void {
  const listeners = process.rawListeners(signal) as NodeJS.SignalsListener[];
  const ignore = (): void => undefined;
  process.on(signal, ignore);
  for (const listener of listeners) process.off(signal, listener);
  return () => {
    for (const listener of listeners) process.on(signal, listener);
    process.off(signal, ignore);
  };
}

/** Resolves when the editor has ended, and rejects if it failed. */
export async function runEditor(editor: string, file: string): Promise<void> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { isatty } = process.getBuiltinModule('node:tty');
  const platform = currentPlatform();
  const restorers = platform.keySignals.map(ignoreSignal);
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (reason: string): void =>
        reject(new CommandError(`The editor ${editor} ${reason}.`));
      spawn(platform.toShellCommand(editor), {
        shell: true,
        env: { ...process.env, [FILE_VARIABLE]: file },
        // If stdout is redirected, the editor can still draw on stderr's terminal.
        stdio: [0, isatty(1) ? 1 : 2, 2],
      })
        .on('error', ({ message }) => fail(`cannot be started: ${message}`))
        .on('exit', (exitCode, signal) =>
          exitCode === 0 ? resolve() : fail(`ended with ${signal ?? `exit code ${exitCode}`}`),
        );
    });
  } finally {
    for (const restore of restorers) restore();
  }
}
