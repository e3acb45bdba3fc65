import { isDeepStrictEqual } from 'node:util';
import type { WaitOptions } from '@keelkit/concurrency';
import { refusedWriteError } from '../formats/file-errors.js';
import type { Change } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import { describeKey, foldCase, type SectionPath } from '../names.js';
import { valueOf } from '../schema/convert.js';
import { callWithHeldLocks } from '../storage/held-locks.js';
import { requireStorage, type Store, type WriteOptions } from '../store.js';
import {
  assertStorable,
  changeFromValue,
  fieldToWrite,
  layerOfKey,
  layersWithCopyOf,
} from './changes.js';
import { readKey } from './read-key.js';

/** The options of `update`. `signal` and `timeoutMs` limit the wait for the file's lock. */
export interface UpdateOptions extends WriteOptions, WaitOptions {}

export async function updateKey(
  store: Store,
  path: SectionPath,
  key: string,
  compute: (value: unknown) => unknown,
  options: UpdateOptions,
): Promise<unknown> {
  const storage = requireStorage(store);
  const field = fieldToWrite(store, path, key);
  const layer = layerOfKey(store, path, field, options.scope);
  const withCopy = layersWithCopyOf(store, path, field);
  // Higher layers are left out. The update cannot change their value, so every call of `compute`
  // would receive the same one.
  const { layers, schema } = store.stack;
  const stack = new LayerStack(layers.slice(layers.indexOf(layer)), schema);
  const read = (): unknown => readKey({ ...store, stack }, path, foldCase(key), field);
  const locked = [layer, ...withCopy];

  return storage.withLayers(locked, options, async () => {
    const { origin } = layer.stored;
    const superseded = layer.pendingFor(path, foldCase(key));
    const current = read();
    const files = locked.map((each) => each.path);
    const value = await callWithHeldLocks(files, () => compute(current));
    if (value === undefined && !isDeepStrictEqual(current, read())) {
      throw new TypeError(
        `The update of ${describeKey(path, key)} changed its value, but did not return it`,
      );
    }
    const unset: Change = { type: 'unset', path, key };
    const change = value === undefined ? unset : changeFromValue(path, key, field, value);
    if (change !== unset) assertStorable(layer, change);
    // The file is read again because a text editor takes no lock, and `compute` may have been slow.
    if (layer.locate() !== origin)
      throw refusedWriteError(origin.file, "it stopped being the project's file during the update");
    for (const each of locked) await storage.refresh(each);
    const changes = [...superseded.filter(({ type }) => type === 'remove section'), change];
    await storage.write([
      { layer, changes, clearsPending: superseded },
      ...withCopy.map((each) => ({ layer: each, changes: [unset] })),
    ]);
    return valueOf(stack.find(path, foldCase(key), field), field, path);
  });
}
