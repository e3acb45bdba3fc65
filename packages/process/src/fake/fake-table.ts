import { splitCommand } from '../launch/split-command.js';
import { readBehavior } from './behavior.js';
import type { Fake, FakeBehavior, FakeFunction } from './types.js';

/** A fake that has been checked. */
export type CheckedFake =
  | { readonly program: FakeBehavior | FakeFunction }
  | { readonly startError: string }
  | { readonly real: true };

interface Entry {
  readonly name: string;
  readonly args: readonly string[];
  readonly fakes: readonly CheckedFake[];
  callCount: number;
}

function checkFake(fake: Fake): CheckedFake {
  if (typeof fake === 'function') return { program: fake };
  if (typeof fake === 'object' && fake !== null && Object.keys(fake).length === 1) {
    if ('startError' in fake && typeof fake.startError === 'string') return fake;
    if ('real' in fake && fake.real === true) return fake;
  }
  return { program: readBehavior(fake ?? null) };
}

function readEntry([key, given]: [string, Fake | readonly Fake[]]): Entry {
  try {
    const [name, ...args] = splitCommand(key);
    const fakes = [given].flat().map(checkFake);
    if (fakes.length === 0) throw new TypeError('A list of fakes must not be empty');
    return { name, args, fakes, callCount: 0 };
  } catch (cause) {
    const message = `The fake for ${JSON.stringify(key)} is not valid. ${(cause as Error).message}`;
    throw new TypeError(message, { cause });
  }
}

/** Finds the fake for a command. */
export class FakeTable {
  readonly keys: readonly string[];
  /** Sorted with the most arguments first. */
  readonly #entries: readonly Entry[];

  constructor(fakes: Readonly<Record<string, Fake | readonly Fake[]>>) {
    this.keys = Object.keys(fakes);
    this.#entries = Object.entries(fakes)
      .map(readEntry)
      .sort((a, b) => b.args.length - a.args.length);
  }

  /** Of a list, each call takes the next fake, and the last one serves all further calls. */
  tryTake(command: string, args: readonly string[]): CheckedFake | undefined {
    const file = command.replace(/^.*[/\\]/s, '');
    const names = [command, file, file.replace(/\.(exe|com|cmd|bat)$/i, '')];
    const matches = this.#entries.filter(
      (entry) =>
        names.includes(entry.name) && entry.args.every((arg, index) => arg === args[index]),
    );
    const longest = matches.filter((each) => each.args.length === matches[0]!.args.length);
    const entry = longest.find(({ name }) => name === command) ?? longest[0];
    return entry?.fakes[Math.min(entry.callCount++, entry.fakes.length - 1)];
  }
}
