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
  static readonly root = new Scope(
    undefined,
    new Map([
      ['', { uri: '' }],
      ['xml', { uri: XML_NAMESPACE }],
    ]),
  );

  /** Says nothing about any prefix: the scope of a node that was never parsed. */
  static readonly none = new Scope(undefined, new Map());

  /** The number of declarations in it, shadowed ones too. */
  readonly size: number;
  /** Remembers inherited bindings, so that a look-up does not slow down with depth. */
  #inherited: Map<string, Binding | null> | undefined;

  constructor(
    private readonly parent: Scope | undefined,
    private readonly own: ReadonlyMap<string, Binding>,
  ) {
    this.size = own.size + (parent?.size ?? 0);
  }

  extend(declarations: Iterable<readonly [string, string]>): Scope {
    const own = new Map<string, Binding>();
    for (const [prefix, uri] of declarations) own.set(prefix, { uri });
    return own.size > 0 ? new Scope(this, own) : this;
  }

  binding(prefix: string): Binding | undefined {
    let found = this.#known(prefix);
    if (found !== undefined || !this.parent) return found ?? undefined;
    let scope: Scope | undefined = this.parent;
    for (; scope && found === undefined; scope = scope.parent) found = scope.#known(prefix);
    (this.#inherited ??= new Map()).set(prefix, found ?? null);
    return found ?? undefined;
  }

  #known(prefix: string): Binding | null | undefined {
    return this.own.get(prefix) ?? this.#inherited?.get(prefix);
  }

  lookup(prefix: string): string | undefined {
    return this.binding(prefix)?.uri;
  }

  /** A prefix, other than the default, that stands for a namespace. */
  prefixFor(uri: string): string | undefined {
    return [...this.prefixes()].find((prefix) => prefix && this.lookup(prefix) === uri);
  }

  /** Every prefix in force, innermost first. */
  prefixes(): Set<string> {
    const prefixes = new Set(this.own.keys());
    for (let scope = this.parent; scope; scope = scope.parent) {
      for (const prefix of scope.own.keys()) prefixes.add(prefix);
    }
    return prefixes;
  }
}
