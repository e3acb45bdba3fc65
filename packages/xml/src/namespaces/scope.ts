import { keysOf, valueAt, withEntry, type PersistentMap } from './persistent-map.js';
import { XML_NAMESPACE } from './reserved.js';

/** One declaration. Its identity tells two declarations of the same namespace apart. */
export interface Binding {
  readonly uri: string;
}

/**
 * The namespaces in force at one place; immutable. The default namespace has the prefix '', and
 * "no namespace" is the URI ''.
 */
export class Scope {
  /** Says nothing about any prefix: the scope of a node that was never parsed. */
  static readonly none = new Scope(undefined, 0);
  static readonly root = Scope.none.extend([
    ['', ''],
    ['xml', XML_NAMESPACE],
  ]);

  /** Siblings ask the same question one after another. */
  #lastComparison: readonly [Scope, readonly string[]] | undefined;

  private constructor(
    private readonly bindings: PersistentMap<Binding>,
    /** The number of prefixes. */
    readonly size: number,
  ) {}

  extend(declarations: Iterable<readonly [string, string]>): Scope {
    let { bindings, size } = this;
    for (const [prefix, uri] of declarations) {
      if (!valueAt(bindings, prefix)) size++;
      bindings = withEntry(bindings, prefix, { uri });
    }
    return bindings === this.bindings ? this : new Scope(bindings, size);
  }

  binding(prefix: string): Binding | undefined {
    return valueAt(this.bindings, prefix);
  }

  lookup(prefix: string): string | undefined {
    return this.binding(prefix)?.uri;
  }

  prefixes(): string[] {
    return keysOf(this.bindings);
  }

  /** A prefix, other than the default, that stands for a namespace. */
  prefixFor(uri: string): string | undefined {
    return this.prefixes().find((prefix) => prefix && this.lookup(prefix) === uri);
  }

  /** The prefixes in force here that mean something else, or nothing, in another scope. */
  unmatchedIn(other: Scope): readonly string[] {
    if (this.#lastComparison?.[0] === other) return this.#lastComparison[1];
    const unmatched = this.prefixes().filter(
      (prefix) => this.lookup(prefix) !== other.lookup(prefix),
    );
    // The two shared scopes live for ever, and must not keep a document's alive.
    if (this !== Scope.root && this !== Scope.none) this.#lastComparison = [other, unmatched];
    return unmatched;
  }
}
