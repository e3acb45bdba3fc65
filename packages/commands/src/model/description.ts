// The explicit description, which the compiler checks against the methods that it describes.

interface Summary {
  /** One line for `help`. */
  readonly summary?: string;
}

type ValueType<V> = [V] extends [boolean]
  ? { readonly type: 'boolean' }
  : [V] extends [number]
    ? { readonly type: 'number' }
    : string extends V
      ? { readonly type?: 'string'; readonly choices?: readonly string[] }
      : [V] extends [string]
        ? { readonly type?: 'string'; readonly choices: readonly V[] }
        : never;

/** Only what may be `undefined` can be optional. */
type Presence<V> = undefined extends V
  ? { readonly optional?: boolean }
  : { readonly optional?: false };

/** Flags are optional, so an options object's properties must be too. */
type FlagsDescription<V> = {
  readonly [K in keyof V]-?: undefined extends V[K]
    ? Summary & ValueType<NonNullable<V[K]>>
    : never;
};

type ParameterDescription<V> = [NonNullable<V>] extends [object]
  ? { readonly options: FlagsDescription<NonNullable<V>> }
  : Summary & { readonly name: string } & ValueType<NonNullable<V>> & Presence<V>;

type ParameterList<A extends unknown[]> = {
  readonly [I in keyof A]: ParameterDescription<A[I]> &
    // `rest` marks a last parameter that is declared with `...`.
    (number extends I ? { readonly rest: true } : { readonly rest?: false });
};

/** `parameters` is in the method's order. The source text can stand in for it only if all are strings. */
type CommandDescription<A extends unknown[]> = Summary &
  (A[number] extends string | undefined
    ? { readonly parameters?: ParameterList<A> }
    : { readonly parameters: ParameterList<A> });

interface GroupDescription<T> extends Summary {
  /** A method is a command even if it is not here. An object is a group only if it is. */
  readonly commands?: {
    readonly [K in keyof T]?: T[K] extends (...args: infer A) => unknown
      ? CommandDescription<A>
      : T[K] extends object
        ? GroupDescription<T[K]>
        : never;
  };
}

/** What the source text of `T` cannot say at run time: types, summaries and groups. */
export interface Description<T> extends GroupDescription<T> {
  /** Summaries of the global options: the target's string, number and boolean properties. */
  readonly options?: {
    readonly [K in keyof T as T[K] extends string | number | boolean ? K : never]?: Summary;
  };
}

/** The same shapes with the checks erased, as they are read. */
export interface PlainValue extends Summary {
  readonly name?: string;
  readonly type?: 'string' | 'number' | 'boolean';
  readonly choices?: readonly string[];
  readonly optional?: boolean;
  readonly rest?: boolean;
  readonly options?: Readonly<Record<string, PlainValue>>;
}

export interface PlainDescription extends Summary {
  readonly parameters?: readonly PlainValue[];
  readonly commands?: Readonly<Record<string, PlainDescription>>;
  readonly options?: Readonly<Record<string, Summary>>;
}
