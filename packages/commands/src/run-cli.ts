import { setImmediate } from 'node:timers';
import { CommandInterpreter } from './interpreter.js';
import { hasWarned } from './model/warn.js';
import type { CliOptions } from './options.js';
import { interruptedError, type Interrupt } from './run/interrupt.js';
import { withIo, type Io } from './run/io.js';
import { isBrokenPipe } from './run/write.js';

/** How long a command may keep writing after the reader has closed stdout. */
const BROKEN_PIPE_GRACE_MS = 1000;

/**
 * SIGINT and SIGTERM keep their usual effect until a command reads `context.signal`. After that, the
 * first one aborts that signal, and the second has its usual effect. Returns a function to call when
 * the run is over.
 */
function forwardSignals(interrupt: Interrupt): () => void {
  let received: NodeJS.Signals | undefined;
  function stopListening(): void {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
  }
  function onSignal(signal: NodeJS.Signals = 'SIGINT'): void {
    stopListening();
    received = signal;
    interrupt.abort(interruptedError(signal === 'SIGINT' ? 130 : 143));
  }
  interrupt.onSignalUsed = () => process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return () => {
    if (interrupt.isSignalUsed) stopListening();
    // Ending the process is the only way to stop a command that has not read its signal.
    if (received && interrupt.hasAbandonedWork) process.kill(process.pid, received);
  };
}

/** Ends the process as a broken pipe ends other Unix tools. */
function raiseSigpipe(): void {
  // Node ignores SIGPIPE. Adding a listener and removing it restores the system's default action.
  const listener = (): void => undefined;
  process.on('SIGPIPE', listener);
  process.off('SIGPIPE', listener);
  process.kill(process.pid, 'SIGPIPE');
}

/** The listener is never removed, because output can still be in progress after the run. */
function handleStdoutErrors({ stdout, interrupt }: Io): void {
  if (stdout !== process.stdout) return;
  let brokenAt: number | undefined;
  process.stdout.on('error', (error) => {
    if (!isBrokenPipe(error)) {
      process.exitCode ||= 1;
      return;
    }
    brokenAt ??= Date.now();
    const isOverdue = Date.now() - brokenAt >= BROKEN_PIPE_GRACE_MS;
    if (isOverdue && !interrupt.isSignalUsed && process.platform !== 'win32') raiseSigpipe();
  });
}

/**
 * Runs the command in `process.argv`, and sets `process.exitCode`. It never calls `process.exit`. The
 * target is an object or a class whose methods are the commands, or a function that is the only command.
 */
export async function runCli<T extends object>(
  target: T,
  options?: CliOptions<NoInfer<T>>,
): Promise<void> {
  const { engine } = new CommandInterpreter(target, options, runCli);
  // Node prints a warning on the next tick, and the command must not run before that.
  if (hasWarned()) await new Promise((resolve) => setImmediate(resolve));
  await withIo({}, engine.settings, 'process', async (io) => {
    handleStdoutErrors(io);
    const stopForwarding = forwardSignals(io.interrupt);
    const exitCode = await engine.run(process.argv.slice(2), io);
    // On success, an exit code that the command has set itself is kept.
    if (exitCode !== 0) process.exitCode = exitCode;
    stopForwarding();
  });
}
