import { lstatSync, statSync, unlinkSync, watch, writeFileSync, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { ConcurrencyError } from '../concurrency-error.js';
import { scheduled } from '../hooks.js';
import { serveNow, waitInTurn, type OutsideState } from '../waiting/outside-waits.js';
import { checkWait, type WaitOptions } from '../waiting/wait.js';
import { identityOfPath, toPath } from './paths.js';
import { hasCode, reasonOf } from './system-error.js';

export interface FileEventOptions {
  /** A wait resets the event, so each `set` lets one waiter through. Default `false`. */
  readonly autoReset?: boolean | undefined;
}

/** A watch sees nothing of another machine's changes, and the system can run out of watches. */
const POLL_MS = 250;

/**
 * An event that one process can set for another. It is set while an empty file is at its path, so
 * it outlasts the process that set it. Its methods throw `EVENT_FAILED` if the folder is missing, or
 * anything else has that name.
 */
export class FileEvent {
  readonly #path: string;
  readonly #label: string;
  readonly #autoReset: boolean;
  readonly #state: OutsideState;

  constructor(path: string | URL, { autoReset = false }: FileEventOptions = {}) {
    const file = (this.#path = toPath(path));
    this.#label = `the event ${String(path)}`;
    this.#autoReset = autoReset;
    this.#state = {
      id: `event ${identityOfPath(file)}`,
      watch: (onChange) => watchFile(file, onChange),
    };
  }

  get isSet(): boolean {
    return this.#attempt('read', () => this.#exists());
  }

  set(): void {
    this.#attempt('set', () => {
      try {
        writeFileSync(this.#path, '', { flag: 'wx' });
      } catch (error) {
        if (!hasCode(error, 'EEXIST')) throw error;
        this.#exists();
      }
    });
    serveNow(this.#state);
  }

  reset(): void {
    this.#attempt('reset', () => this.#remove());
  }

  /** Resolves once the event is set. */
  wait(options?: WaitOptions): Promise<void> {
    return scheduled(`passes ${this.#label}`, this.#wait(options));
  }

  async #wait(options: WaitOptions | undefined): Promise<void> {
    checkWait(options);
    const look = (): boolean => (this.#autoReset ? this.#remove() : this.#exists());
    const attempt = (): true | undefined => this.#attempt('wait for', look) || undefined;
    await waitInTurn(this.#state, { attempt }, options, this.#label);
  }

  #exists(): boolean {
    const found = lstatSync(this.#path, { throwIfNoEntry: false });
    // Without its folder, nobody could ever set it.
    if (!found) statSync(dirname(this.#path));
    else if (!found.isFile() || found.size > 0) throw new Error('it is not an empty file');
    return found !== undefined;
  }

  /** Of several processes that try, the system lets one succeed. */
  #remove(): boolean {
    if (!this.#exists()) return false;
    try {
      unlinkSync(this.#path);
      return true;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return false;
      throw error;
    }
  }

  #attempt<T>(verb: string, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      const message = `Cannot ${verb} ${this.#label}: ${reasonOf(cause)}`;
      throw new ConcurrencyError('EVENT_FAILED', message, { cause });
    }
  }
}

function watchFile(file: string, onChange: () => void): () => void {
  const timer = setInterval(onChange, POLL_MS);
  let watcher: FSWatcher | undefined;
  try {
    watcher = watch(dirname(file), (_, name) => {
      if (name === null || name === basename(file)) onChange();
    }).on('error', onChange);
  } catch {
    // Polling is enough.
  }
  return () => {
    clearInterval(timer);
    watcher?.close();
  };
}
