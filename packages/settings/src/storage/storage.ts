import type { WaitOptions } from '@keelkit/concurrency';
import type { Origin } from '../formats/format.js';
import { metadataAfterSave, type FileMetadata } from '../formats/metadata.js';
import type { Change } from '../layers/layer.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { MAX_FILE_BYTES, OVER_THE_LIMIT } from '../read-bytes.js';
import { SettingsError } from '../settings-error.js';
import { writeBackup } from './backup.js';
import { assertNotHeld } from './held-locks.js';
import {
  isRecoverable,
  keepBackupOfEmptied,
  readUndamaged,
  recoverFile,
  type Recovery,
} from './recovery.js';
import { StoredFile } from './stored-file.js';
import { assertSafeToWrite, replaceFile, withLocks } from './writing.js';

export interface LayerWrite {
  readonly layer: WritableLayer;
  readonly changes: readonly Change[];
  /** The pending changes to drop after the write. Default: `changes`. */
  readonly clearsPending?: readonly Change[];
  /** If it is given, the file is written even when no change makes a difference. */
  readonly metadata?: FileMetadata | undefined;
}

async function replaceAndBackUp(origin: Origin, bytes: Uint8Array): Promise<void> {
  assertSafeToWrite(origin);
  await replaceFile(origin, bytes);
  writeBackup(origin, bytes);
}

/** Reads and writes the files that the app can save. */
export class Storage {
  /** These are called whenever a layer's stored content may have changed. */
  readonly observers = new Set<() => void>();
  /** For each layer, the save that is still waiting for the lock. */
  readonly #waitingSaves = new Map<WritableLayer, Promise<void>>();

  constructor(
    readonly version: string | undefined,
    /** It is `undefined` if a damaged file is an error, and must not be recovered. */
    readonly onRecovery: ((recovery: Recovery) => void) | undefined,
  ) {}

  /** Reads a file for the first time. It takes the lock only to recover the file. */
  async open(origin: Origin, options: WaitOptions): Promise<StoredFile> {
    if (!this.onRecovery) return StoredFile.read(origin);
    try {
      return readUndamaged(origin);
    } catch (error) {
      if (!isRecoverable(origin, error)) throw error;
      // The file is read again under the lock, as another process may recover it first.
      return withLocks([origin], options, () => this.#read(origin));
    }
  }

  /** Runs `work` while the layers' files are locked, and after reading them again. */
  async withLayers<T>(
    layers: readonly WritableLayer[],
    options: WaitOptions,
    work: () => Promise<T>,
  ): Promise<T> {
    // A later save has to wait for this work, and so cannot join a save that comes before it.
    for (const layer of layers) this.#waitingSaves.delete(layer);
    for (;;) {
      const origins = layers.map((layer) => layer.locate());
      const outcome = await withLocks(origins, options, async () => {
        // A project's file can move during the wait, and then another lock is needed.
        if (layers.some((layer, i) => layer.locate() !== origins[i])) return undefined;
        for (const layer of layers) await this.refresh(layer);
        return { value: await work() };
      });
      if (outcome) return outcome.value;
    }
  }

  /**
   * Writes a layer's pending changes. A save writes all that are pending when it gets the lock, so
   * a save with no limit of its own joins one that is still waiting.
   */
  save(layer: WritableLayer, options: WaitOptions): Promise<void> {
    assertNotHeld([layer.path]);
    const isShared = options.signal === undefined && options.timeoutMs === undefined;
    const waiting = isShared && this.#waitingSaves.get(layer);
    if (waiting) return waiting;
    const stopSharing = (): void => {
      if (this.#waitingSaves.get(layer) === saving) this.#waitingSaves.delete(layer);
    };
    const saving: Promise<void> = this.withLayers([layer], options, () => {
      stopSharing();
      return this.write([{ layer, changes: layer.pending }]);
    }).finally(stopSharing);
    if (isShared) this.#waitingSaves.set(layer, saving);
    return saving;
  }

  /** Reads a layer's file again. The caller must hold its lock. */
  async refresh(layer: WritableLayer): Promise<void> {
    layer.setStored(await this.#read(layer.stored.origin, layer.stored));
    this.notifyObservers();
  }

  /**
   * Saves changes to layers that were refreshed under the current lock. If one file cannot be
   * written, the files that were already written are restored.
   */
  async write(writes: readonly LayerWrite[]): Promise<void> {
    const steps = writes.map((write) => ({
      ...write,
      old: write.layer.stored,
      next: this.#edit(write),
    }));
    const replaced: StoredFile[] = [];
    try {
      for (const { old, next } of steps) {
        if (next === old) continue;
        await keepBackupOfEmptied(old);
        await replaceAndBackUp(old.origin, next.document.bytes!);
        replaced.push(old);
      }
    } catch (error) {
      for (const { origin, document } of replaced) {
        // A failed rollback must not hide the original error.
        await replaceAndBackUp(origin, document.bytes ?? new Uint8Array()).catch(() => undefined);
      }
      throw error;
    }
    for (const { layer, changes, clearsPending = changes, next } of steps)
      layer.setStored(next, clearsPending);
    this.notifyObservers();
  }

  notifyObservers(): void {
    for (const observer of this.observers) observer();
  }

  async #read(origin: Origin, previous?: StoredFile): Promise<StoredFile> {
    if (!this.onRecovery) return StoredFile.read(origin, previous);
    try {
      return readUndamaged(origin, previous);
    } catch (error) {
      if (!isRecoverable(origin, error)) throw error;
      this.onRecovery(await recoverFile(origin, error));
      return StoredFile.read(origin);
    }
  }

  #edit({ layer: { stored, path }, changes, metadata }: LayerWrite): StoredFile {
    const { version } = this;
    const { origin, document } = stored;
    // A project's file is not migrated, so it records no version.
    const recordsVersion = version !== undefined && origin.layer !== 'project';
    const saved = recordsVersion && metadataAfterSave(document.metadata, document.isBlank, version);
    const next = document.tryEdit(changes, { ...saved, ...metadata }, metadata !== undefined);
    if (!next) return stored;
    if (next.bytes!.length <= MAX_FILE_BYTES) return new StoredFile(origin, next);
    const message = `Cannot save the settings: ${path} would be ${OVER_THE_LIMIT}`;
    throw new SettingsError('SETTINGS_WRITE_FAILED', message, { file: path });
  }
}
