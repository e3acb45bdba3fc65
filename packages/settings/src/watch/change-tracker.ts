import { isDeepStrictEqual } from 'node:util';
import type { Entry } from '../layers/layer.js';
import type { LayerStack } from '../layers/layer-stack.js';
import { foldCase, GLOBAL, joinPath, type SectionPath } from '../names.js';
import { missingValueError, valueOf } from '../schema/convert.js';
import type { Field } from '../schema/schema-table.js';
import type { SettingChange } from './change-types.js';

interface Differences {
  readonly changes: SettingChange[];
  readonly errors: unknown[];
}

/** The text "1" and the number 1 can be different values of one key. */
function isSameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  const typeOf = ({ native }: Entry): unknown =>
    native?.kind === 'scalar' ? typeof native.value : native?.kind;
  return a && b ? a.text === b.text && typeOf(a) === typeOf(b) : a === b;
}

function byFoldedName(names: readonly string[]): Map<string, string> {
  return new Map(names.map((name) => [foldCase(name), name]));
}

/** Compares each snapshot of the files with the previous one. */
export class ChangeTracker {
  #last: LayerStack;
  /** The last valid value of each key whose current value is invalid. */
  readonly #lastGood = new Map<string, unknown>();

  constructor(first: LayerStack) {
    this.#last = first;
  }

  /**
   * Returns what differs between the previous snapshot and `next`. A value that is invalid, or
   * required and missing, is reported once in `errors`, and not in `changes`.
   */
  advanceTo(next: LayerStack): Differences {
    const last = this.#last;
    this.#last = next;
    const differences: Differences = { changes: [], errors: [] };
    if (next.layers.some((layer, i) => layer !== last.layers[i]))
      this.#compare(last, next, GLOBAL, differences);
    return differences;
  }

  #compare(last: LayerStack, next: LayerStack, path: SectionPath, differences: Differences): void {
    const { fields } = next.schema.at(path);
    const declared = Array.from(fields?.values() ?? [], ({ key }) => key);
    const [existed, exists] = [last.hasSection(path), next.hasSection(path)];
    for (const [folded, key] of byFoldedName([
      ...declared,
      ...last.keys(path),
      ...next.keys(path),
    ])) {
      const field = fields?.get(folded);
      const before = last.find(path, folded, field);
      const after = next.find(path, folded, field);
      const isMissing = exists && !after && field?.setting.required;
      const isMissingInNewSection = isMissing && !existed;
      if (isSameEntry(before, after) && !isMissingInNewSection) continue;
      const id = JSON.stringify([...path.map(foldCase), folded]);
      const oldValue = this.#lastGood.has(id) ? this.#lastGood.get(id) : tryValue(before, field);
      try {
        if (isMissing) throw missingValueError(path, field);
        const newValue = valueOf(after, field, path);
        this.#lastGood.delete(id);
        if (!isDeepStrictEqual(oldValue, newValue))
          differences.changes.push({ section: joinPath(path), key, oldValue, newValue });
      } catch (error) {
        this.#lastGood.set(id, oldValue);
        differences.errors.push(error);
      }
    }
    const names = byFoldedName([...last.sectionNames(path), ...next.sectionNames(path)]);
    for (const name of names.values()) this.#compare(last, next, [...path, name], differences);
  }
}

/** Returns `undefined` for a value that was already invalid when the watch began. */
function tryValue(entry: Entry | undefined, field: Field | undefined): unknown {
  try {
    return valueOf(entry, field, GLOBAL);
  } catch {
    return undefined;
  }
}
