import { Mutex, type WaitOptions } from '@keelkit/concurrency';
import type { Layer, LayerName } from './layer.js';
import type { Paths, Scope } from './paths.js';
import { assertStorable, foldCase } from './settings-document.js';

export interface WriteOptions {
  /** `'roaming'` (the default) is for what follows the user; `'local'` is for this machine only. */
  readonly scope?: Scope | undefined;
}

export interface Explanation {
  readonly value: string;
  readonly layer: LayerName;
  readonly file: string;
}

function fold(key: string): string {
  if (typeof key === 'string' && key !== '') return foldCase(key);
  throw new TypeError('A key must be a string that is not empty');
}

/** Keys ignore case. Local settings win over roaming ones, and those over the app's defaults. */
export class Settings {
  /** The user's two files, whether or not they exist yet. */
  readonly paths: Paths;
  /** The winning layer comes first. */
  readonly #layers: readonly Layer[];
  readonly #saving = new Mutex();

  /** @internal */
  constructor(paths: Paths, layers: readonly Layer[]) {
    this.paths = paths;
    this.#layers = layers;
  }

  get(key: string): string | undefined {
    return this.explain(key)?.value;
  }

  /** A key's value, and the layer and file that give it. */
  explain(key: string): Explanation | undefined {
    const folded = fold(key);
    for (const layer of this.#layers) {
      const entry = layer.get(folded);
      if (entry) return { value: entry.value, layer: layer.name, file: layer.file };
    }
    return undefined;
  }

  /** Every key that has a value, the app's own first. */
  keys(): string[] {
    const keys = new Map<string, string>();
    for (const layer of this.#layers.toReversed()) {
      for (const folded of layer.keys()) {
        const entry = layer.get(folded);
        if (entry && !keys.has(folded)) keys.set(folded, entry.key);
      }
    }
    return [...keys.values()];
  }

  /** Takes effect at once, and reaches the disk with `save`. @throws `SETTINGS_INVALID_VALUE` */
  set(key: string, value: string, options: WriteOptions = {}): void {
    const folded = fold(key);
    if (typeof value !== 'string') {
      throw new TypeError(`The value of "${key}" must be a string, not ${typeof value}`);
    }
    assertStorable({ key, value });
    this.#layerFor(options).change(folded, { key, value });
  }

  /** Removes a key from one scope, which lets the layer below show again. */
  unset(key: string, options: WriteOptions = {}): void {
    this.#layerFor(options).change(fold(key), undefined);
  }

  /**
   * Writes the changed keys, and keeps what other processes have saved. After a failure the
   * changes are still pending. The options limit each wait for a file's lock.
   * @throws `SETTINGS_WRITE_FAILED`, `SETTINGS_READ_FAILED` or `SETTINGS_MALFORMED`
   */
  save(options: WaitOptions = {}): Promise<void> {
    return this.#saving.run(async () => {
      for (const layer of this.#layers) await layer.save(options);
    }, options);
  }

  #layerFor({ scope = 'roaming' }: WriteOptions): Layer {
    const layer = this.#layers.find(({ name }) => name === scope);
    if (layer && layer.name !== 'defaults') return layer;
    throw new RangeError(`scope must be 'roaming' or 'local', not '${scope}'`);
  }
}
