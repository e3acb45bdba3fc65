import type { CallSite } from '../errors/failure.js';
import { registerTree, unregisterTree } from '../tree/parent-exit.js';
import { ProcessTree } from '../tree/process-tree.js';
import { onAbort } from '../waiting/shared-listener.js';
import { CommandRun, skip, type AnyResult } from './command-run.js';
import { createPrinters, type Printer } from './printer.js';
import type { PlannedCommand } from './read-commands.js';
import type { RunAllOptions } from './types.js';

/** Calls `callback` if this process exits or gets a fatal signal, once its programs have ended. */
function onParentExit(callback: () => void): () => Promise<void> {
  // A tree without a program has nothing to end, but is told of the exit like any other.
  const tree = new ProcessTree();
  tree.onEndedAtExit = callback;
  registerTree(tree);
  return () => new Promise((resolve) => unregisterTree(tree, resolve));
}

/** Starts the commands of one `runAll` in turn, and ends them when one of them, or a signal, says so. */
export class Scheduler {
  readonly #commands: readonly PlannedCommand[];
  readonly #options: RunAllOptions;
  readonly #site: CallSite;
  readonly #printers: readonly Printer[];
  readonly #running = new Set<CommandRun>();
  readonly #results: AnyResult[] = [];
  #nextIndex = 0;
  #isStopped = false;
  /** The first failure without `keepGoing`, or the signal's reason. */
  #rejection: { readonly error: unknown } | undefined;

  constructor(commands: readonly PlannedCommand[], options: RunAllOptions, site: CallSite) {
    const { printTo, grouped = false } = options;
    const names = commands.map(({ name }) => name);
    this.#commands = commands;
    this.#options = options;
    this.#site = site;
    this.#printers = printTo === false ? [] : createPrinters(names, printTo, grouped);
  }

  /** Settles once every program has ended, and every line has been printed. */
  async run(): Promise<AnyResult[]> {
    const { signal, concurrency = Infinity } = this.#options;
    if (signal?.aborted) this.#abort(signal.reason);
    const stopListening = signal && onAbort(signal, (reason) => this.#abort(reason));
    const unhook = onParentExit(() => this.#running.forEach((run) => run.finishSync()));

    const length = Math.min(concurrency, this.#commands.length);
    await Promise.all(Array.from({ length }, () => this.#work()));
    stopListening?.();
    await unhook();
    if (this.#rejection) throw this.#rejection.error;
    return this.#results;
  }

  async #work(): Promise<void> {
    while (this.#nextIndex < this.#commands.length) {
      const index = this.#nextIndex++;
      const command = this.#commands[index]!;
      try {
        this.#results[index] = await (this.#isStopped
          ? skip(command)
          : this.#runOne(command, this.#printers[index]));
      } catch (error) {
        // Only misuse that the checks could not foresee gets here. It must not leave the others running.
        this.#abort(error);
      }
    }
  }

  async #runOne(command: PlannedCommand, printer: Printer | undefined): Promise<AnyResult> {
    const { keepGoing = false } = this.#options;
    const run = new CommandRun(command, printer, this.#site);
    this.#running.add(run);
    this.#checkForFailure(await run.ended);
    if (command.killOthersOnExit) this.#stop();
    // With `keepGoing`, a server's crash would otherwise go unnoticed for as long as the others run.
    const result = await run.finish({ announceFailure: keepGoing });
    this.#running.delete(run);
    this.#checkForFailure(result);
    return result;
  }

  #checkForFailure({ status, error }: AnyResult): void {
    if (status !== 'failed' || this.#options.keepGoing) return;
    this.#rejection ??= { error };
    this.#stop();
  }

  #stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    for (const run of this.#running) run.kill();
  }

  #abort(reason: unknown): void {
    this.#rejection ??= { error: reason };
    this.#isStopped = true;
    for (const run of this.#running) run.abort();
  }
}
