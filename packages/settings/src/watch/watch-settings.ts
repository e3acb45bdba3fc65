// The timers are Node's own, and no clock is read, as a test may have replaced the global ones.
import { clearTimeout, setTimeout } from 'node:timers';
import type { FileLayer } from '../layers/file-layer.js';
import { assertNotEmptied } from '../storage/recovery.js';
import { StoredFile } from '../storage/stored-file.js';
import { requireStorage, type Store } from '../store.js';
import { ChangeTracker } from './change-tracker.js';
import type { SettingChange } from './change-types.js';
import { PathWatcher, signatureOf } from './path-watcher.js';

/** The options of `watch`. */
export interface WatchOptions {
  /**
   * Called for a file that cannot be read, and for an invalid value. By default, the error is
   * emitted as a process warning.
   */
  readonly onError?: ((error: Error) => void) | undefined;
  /** Whether the watch keeps the process running. Default `true`. */
  readonly persistent?: boolean | undefined;
  /** Closes the watch when it aborts. */
  readonly signal?: AbortSignal | undefined;
}

/** A running watch. It works with `using`. */
export interface Watcher extends Disposable {
  /** Stops watching. The listener is not called again. */
  close(): void;
}

/** A file that is missing, empty or damaged, perhaps only because an editor is saving it. */
interface SuspectState {
  /** Changes whenever the file or its error does. */
  readonly signature: string;
  /** The least time that has passed in this state. */
  waitedMs: number;
  isReported: boolean;
}

/** One save causes several events, so they are collected for this long. */
const DEBOUNCE_MS = 15;
/**
 * How long a file must stay missing, empty or damaged before it is treated as such. Many editors
 * pass through those states as they save.
 */
const GRACE_MS = 60;

function filesOf({ dependencies }: FileLayer): string[] {
  return dependencies;
}

function hasLostContent(old: StoredFile, next: StoredFile): boolean {
  // While an editor replaces a project's file, the search can find the one in a folder above.
  if (next.origin !== old.origin) return true;
  const [before, after] = [old.document, next.document];
  if (after.isBlank) return !before.isBlank;
  return [...after.includes].some(
    ([file, bytes]) => !bytes?.length && before.includes.get(file)?.length,
  );
}

function warn(error: Error & { readonly code?: string }): void {
  try {
    process.emitWarning(error);
  } catch {
    // Under Jest, Node does not recognize this package's errors as errors.
    process.emitWarning(error.message, error.name, error.code);
  }
}

export function watchSettings(
  store: Store,
  listener: (changes: SettingChange[]) => void,
  { onError = warn, persistent = true, signal }: WatchOptions,
): Watcher {
  if (typeof listener !== 'function') throw new TypeError('watch takes a function');
  const storage = requireStorage(store);
  const layers = store.stack.files;
  const tracker = new ChangeTracker(store.stack.snapshot());
  const pathWatcher = new PathWatcher(scheduleCheck, persistent);
  const suspectStates = new Map<FileLayer, SuspectState>();
  let timer: NodeJS.Timeout | undefined;
  let isOpen = true;

  function scheduleCheck(): void {
    timer ??= setTimeout(checkFiles, DEBOUNCE_MS).unref();
  }

  /** Reads a layer's file again. Returns an error if there is one to report now. */
  function refresh(layer: FileLayer): Error | undefined {
    let next: StoredFile | Error;
    try {
      next = layer.readAgain();
      if (storage.onRecovery) assertNotEmptied(next);
    } catch (error) {
      next = error as Error;
    }
    if (!(next instanceof StoredFile) || hasLostContent(layer.stored, next)) {
      const message = next instanceof StoredFile ? '' : next.message;
      const signature = [...filesOf(layer).map(signatureOf), message].join();
      let suspect = suspectStates.get(layer);
      if (suspect?.signature !== signature) {
        suspect = { signature, waitedMs: 0, isReported: false };
        suspectStates.set(layer, suspect);
      }
      if (suspect.waitedMs < GRACE_MS) {
        suspect.waitedMs += DEBOUNCE_MS;
        scheduleCheck();
        return undefined;
      }
      if (!(next instanceof StoredFile)) {
        // The error may be in a newly included file, which is not watched until a read succeeds.
        pathWatcher.forceNextPoll();
        if (suspect.isReported) return undefined;
        suspect.isReported = true;
        return next;
      }
    }
    suspectStates.delete(layer);
    layer.setStored(next);
    return undefined;
  }

  function checkFiles(): void {
    timer = undefined;
    const watched = layers.flatMap(filesOf);
    pathWatcher.setFiles(watched);
    const failures = layers.flatMap((layer) => refresh(layer) ?? []);
    if (layers.flatMap(filesOf).join() !== watched.join()) scheduleCheck();
    const { changes, errors } = tracker.advanceTo(store.stack.snapshot());
    for (const error of [...failures, ...errors]) if (isOpen) onError(error as Error);
    if (isOpen && changes.length > 0) listener(changes);
  }

  function close(): void {
    isOpen = false;
    clearTimeout(timer);
    pathWatcher.close();
    storage.observers.delete(scheduleCheck);
    signal?.removeEventListener('abort', close);
  }

  storage.observers.add(scheduleCheck);
  signal?.addEventListener('abort', close);
  // The first check starts the watches, and finds what has changed since the files were read.
  scheduleCheck();
  if (signal?.aborted) close();
  return { close, [Symbol.dispose]: close };
}
