import type { CommandContext } from '../context.js';
import type { Command } from '../model/model.js';
import { CONTEXT } from '../parse/bind.js';
import { UserError } from '../user-error.js';
import type { Engine } from './engine.js';
import { Interrupt, readerGone } from './interrupt.js';
import type { Io } from './io.js';
import { errorOf, isBrokenPipe, printResult, watchErrors, write } from './output.js';
import { chainOf } from './report.js';

function createContext(engine: Engine, command: string, io: Io): CommandContext {
  return {
    command,
    get stdin() {
      return io.stdin();
    },
    stdout: io.stdout as CommandContext['stdout'],
    get stderr() {
      return io.stderr() as CommandContext['stderr'];
    },
    get signal() {
      return io.interrupt.signal;
    },
    json: Boolean(io.json),
    interpreter: engine.interpreter,
    run: (argv) => engine.run(argv, { ...io, scope: 'nested' }),
  };
}

const cannotWrite = (cause: Error): UserError =>
  new UserError(`Cannot write the output: ${cause.message}`, { cause });

/** Throws what a command has thrown, unless that only echoes a broken pipe or an interrupt. */
function judge(
  error: unknown,
  outputError: Error | undefined,
  reason: UserError | undefined,
): void {
  const chain = chainOf(error);
  if (outputError && chain.includes(outputError)) {
    if (!isBrokenPipe(outputError)) throw cannotWrite(outputError);
    return;
  }
  // It can say in its own words what the interrupt has left undone.
  const hasOwnWords = error instanceof UserError && reason?.exitCode;
  if (hasOwnWords || !reason || !chain.includes(reason)) throw error;
}

/** Calls a command through the filters, and prints its result. */
export async function invoke(
  engine: Engine,
  command: Command,
  name: string,
  bound: readonly unknown[],
  outer: Io,
): Promise<void> {
  const interrupt = new Interrupt(outer.interrupt);
  const io = { ...outer, interrupt };
  const { stdout } = io;
  const context = createContext(engine, name, io);
  const args = bound.map((arg) => (arg === CONTEXT ? context : arg));
  const filters = command.builtIn ? [] : (engine.settings.filters ?? []);

  async function call(depth: number): Promise<unknown> {
    const filter = filters[depth];
    return await (filter
      ? filter({ command: name, args, context }, () => call(depth + 1))
      : command.call(args, io));
  }

  async function work(): Promise<void> {
    await printResult(await call(0), io);
    // What the command wrote itself is flushed too.
    const { writableLength, writable } = stdout as { writableLength?: number; writable?: boolean };
    if (writableLength && writable) await write(stdout, '');
  }

  let outputError: Error | undefined;
  const stopWatching = watchErrors(stdout, (error) => {
    outputError = error;
    interrupt.abort(isBrokenPipe(error) ? readerGone() : cannotWrite(error));
  });
  try {
    if (interrupt.reason?.exitCode) throw interrupt.reason;
    await interrupt.race(work());
  } catch (error) {
    judge(error, outputError ?? errorOf(stdout), interrupt.reason);
  } finally {
    interrupt.close();
    stopWatching(Boolean(errorOf(stdout)));
  }
  if (interrupt.reason?.exitCode) throw interrupt.reason;
}
