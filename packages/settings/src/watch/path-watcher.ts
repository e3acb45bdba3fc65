import { realpathSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';
import { foldCase } from '../names.js';

/**
 * Polling is a fallback. The system sends no events for another machine's writes, and can run out
 * of watches.
 */
const POLL_MS = 500;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Returns a text that changes when the file is written, replaced or removed. */
export function signatureOf(file: string): string {
  const stats = attempt(() => statSync(file, { throwIfNoEntry: false }));
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : '';
}

/**
 * Watches files through their folders, since a watch on a file ends when an editor renames another
 * file over it.
 */
export class PathWatcher {
  readonly #onChange: () => void;
  readonly #timer: NodeJS.Timeout;
  #watchers: FSWatcher[] = [];
  #files: readonly string[] = [];
  #signature: string | undefined;

  constructor(onChange: () => void, persistent: boolean) {
    this.#onChange = onChange;
    this.#timer = setInterval(() => {
      if (this.#currentSignature() !== this.#signature) onChange();
    }, POLL_MS);
    if (!persistent) this.#timer.unref();
  }

  /**
   * Sets the files to watch. Call it before each read, as folders and links can appear and vanish.
   */
  setFiles(files: readonly string[]): void {
    const old = this.#watchers;
    this.#files = files;
    const targets = files.flatMap((file) => [
      file,
      attempt(() => realpathSync.native(file)) ?? file,
    ]);
    this.#watchers = [...new Set(targets)].flatMap((path) => this.#watchNearest(path));
    this.#signature = this.#currentSignature();
    for (const watcher of old) watcher.close();
  }

  /** Makes the next poll report a change. */
  forceNextPoll(): void {
    this.#signature = undefined;
  }

  close(): void {
    clearInterval(this.#timer);
    this.setFiles([]);
  }

  #currentSignature(): string {
    return this.#files.map(signatureOf).join(' ');
  }

  /**
   * Watches the folder of `path`. If that is missing, it watches the nearest existing ancestor, to
   * learn when the folder is created.
   */
  #watchNearest(path: string): FSWatcher[] {
    const folder = dirname(path);
    if (folder === path) return [];
    // A folder that is removed or moved reports its own name.
    const names = [basename(path), basename(folder)].map(foldCase);
    const listener = (_: string, name: string | null): void => {
      if (name === null || names.includes(foldCase(name))) this.#onChange();
    };
    const tryWatch = (): FSWatcher | undefined =>
      attempt(() => watch(folder, { persistent: false }, listener).on('error', this.#onChange));
    const watcher = tryWatch();
    if (watcher) return [watcher];
    const ancestorWatchers = this.#watchNearest(folder);
    // The folder may have been created just before the watch on its ancestor began.
    const retried = tryWatch();
    return retried ? [...ancestorWatchers, retried] : ancestorWatchers;
  }
}
