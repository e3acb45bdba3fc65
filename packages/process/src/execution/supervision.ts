import type { ChildProcess } from 'node:child_process';
import { watchForCrash, type CrashWatch } from '../crash/crash-watcher.js';
import { createEnvironment } from '../launch/environment.js';
import { launch } from '../launch/launch.js';
import type { StartOptions } from '../options/types.js';
import { lendTerminal } from '../terminal/lend-terminal.js';
import { registerTree, unregisterTree } from '../tree/parent-exit.js';
import { ProcessTree } from '../tree/process-tree.js';
import { holdSpareDescriptors } from '../tree/spare-descriptors.js';
import { afterIo } from '../waiting/timers.js';

/**
 * Starts a program, and holds what ties it to this process until `release`: the hooks for this
 * process's exit, the watch for its crash, and the terminal.
 */
export class Supervision {
  readonly tree: ProcessTree;
  readonly #options: StartOptions;
  #crashWatch: CrashWatch | undefined;
  #takeTerminalBack: (() => void) | undefined;

  constructor(options: StartOptions) {
    this.#options = options;
    this.tree = new ProcessTree(options.killSignal, options.killAfterMs);
  }

  /** Like `spawn`, it reports some failures by throwing, and others by an `error` event and no pid. */
  launch(command: string, args: readonly string[]): ChildProcess {
    const { tree } = this;
    const options = this.#options;
    // These come first, because the program can be running well before `spawn` returns.
    if (options.interactive) {
      this.#takeTerminalBack = lendTerminal();
      tree.onEndedAtExit = this.#takeTerminalBack;
    }
    registerTree(tree);
    if (options.killOnCrash) this.#crashWatch = watchForCrash(tree, options.killOnCrash);

    const env = createEnvironment(options);
    if (options.extendEnv !== false || options.killOnCrash) tree.mark(env);
    const stdin = options.stdin ?? (options.input === undefined ? 'ignore' : 'pipe');
    const output = options.output ?? 'pipe';
    const child = launch(command, args, options, { env, stdio: [stdin, output, output] });
    if (child.pid === undefined) return child;
    tree.root = child;
    this.#crashWatch?.addRoot(child.pid);
    holdSpareDescriptors();
    return child;
  }

  /** Calls `done` once this process is as it was before the run. */
  release(done: () => void): void {
    this.#crashWatch?.release();
    const takeTerminalBack = this.#takeTerminalBack;
    if (!takeTerminalBack) return unregisterTree(this.tree, done);
    // The Ctrl+C that ended the program may not have been delivered to this process yet.
    afterIo(() =>
      afterIo(() => {
        takeTerminalBack();
        unregisterTree(this.tree, done);
      }),
    );
  }
}
