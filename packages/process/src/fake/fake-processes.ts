import { describeCommand } from '../errors/failure.js';
import { refuseUnknownOptions } from '../options/unknown-options.js';
import { Secrets } from '../secrets/secrets.js';
import {
  installSubstitute,
  type LaunchRequest,
  type Substitute,
  type SyncExit,
} from '../simulation/substitutes.js';
import { createRecord, type CallRecord } from './call-record.js';
import { FakeChild } from './fake-child.js';
import { FakeTable, type CheckedFake } from './fake-table.js';
import { runFakeSync } from './run-fake-sync.js';
import { startFake } from './start-fake.js';
import type { Fake, FakeOptions, FakeProcesses } from './types.js';

const START_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'no such program is on the PATH',
  EACCES: 'permission to execute it is denied',
};

const createStartError = (code: string): Error =>
  Object.assign(new Error(START_FAILURES[code] ?? `spawn ${code}`), { code, isSimulated: true });

class FakeSystem implements Substitute {
  readonly calls: CallRecord[] = [];
  readonly running = new Set<FakeChild>();
  /** What the fakes' own code has thrown. */
  readonly errors: unknown[] = [];
  readonly #table: FakeTable;
  readonly #runsUnmatched: boolean;

  constructor(table: FakeTable, runsUnmatched: boolean) {
    this.#table = table;
    this.#runsUnmatched = runsUnmatched;
  }

  launch(request: LaunchRequest, onError: (error: unknown) => void): FakeChild | undefined {
    const { fake, call } = this.#take(request);
    if ('real' in fake) return undefined;
    if ('startError' in fake) throw createStartError(fake.startError);
    const child = new FakeChild(request, call, (error) => {
      this.errors.push(error);
      onError(error);
    });
    this.running.add(child);
    child.once('exit', () => this.running.delete(child));
    startFake(child, fake.program, request);
    return child;
  }

  launchSync(request: LaunchRequest): SyncExit | undefined {
    const { fake, call } = this.#take(request);
    if ('real' in fake) return undefined;
    try {
      if ('program' in fake) return runFakeSync(fake.program, request, call);
    } catch (error) {
      this.errors.push(error);
      throw error;
    }
    const error = createStartError(fake.startError);
    return { status: null, signal: null, stdout: null, stderr: null, error };
  }

  #take(request: LaunchRequest): { fake: CheckedFake; call: CallRecord } {
    const { command, args, options } = request;
    const call = createRecord(request);
    this.calls.push(call);
    const fake = this.#table.tryTake(command, args);
    if (fake) return { fake, call };
    if (this.#runsUnmatched) return { fake: { real: true }, call };

    // This is no `ProcessError`, which the code under test might handle as a missing program.
    const secrets = new Secrets(options.secrets);
    const keys = this.#table.keys.map((key) => JSON.stringify(secrets.mask(key))).join(', ');
    throw new TypeError(
      `No fake matches ${describeCommand([command, ...args], secrets)}; the fakes are: ` +
        `${keys || 'none'}. Add one, or pass { unmatched: 'run' } to run the real program`,
    );
  }
}

/**
 * Puts fakes in place of all programs that `@keelkit/process` starts in this thread, until it is
 * restored. A key is a program with any first arguments, such as `'git status'`, and the longest
 * match is used. An array holds the fakes for successive calls, of which the last is repeated.
 * Restoring throws the first error that a fake's own code has thrown.
 */
export function fakeProcesses(
  fakes: Readonly<Record<string, Fake | readonly Fake[]>> = {},
  options: FakeOptions = {},
): FakeProcesses {
  if (typeof fakes !== 'object' || fakes === null || Symbol.iterator in fakes) {
    throw new TypeError("fakeProcesses takes an object such as { 'git status': 'clean' }");
  }
  refuseUnknownOptions(options, { unmatched: true });
  const { unmatched = 'throw' } = options;
  if (unmatched !== 'throw' && unmatched !== 'run') {
    throw new TypeError("unmatched must be 'throw' or 'run'");
  }
  const system = new FakeSystem(new FakeTable(fakes), unmatched === 'run');
  const uninstall = installSubstitute(system);
  function restore(): void {
    uninstall();
    for (const child of system.running) child.exit('SIGKILL');
    // The code under test may have caught it, for example to try again.
    if (system.errors.length > 0) throw system.errors.splice(0)[0];
  }
  return { calls: system.calls, restore, [Symbol.dispose]: restore };
}
