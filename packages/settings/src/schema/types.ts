// The types that derive the names and value types of keys and sections from a schema.
import type { Setting } from './setting.js';

/** The part of https://standardschema.dev that this package uses. Zod and Valibot implement it. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    /** The interface allows a promise, but this package throws a `TypeError` if it gets one. */
    readonly validate: (value: unknown) => StandardSchemaResult | Promise<StandardSchemaResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The result of a Standard Schema's `validate`: either the output or a list of issues. */
export type StandardSchemaResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The schema of one key: the result of a call such as `setting.string()`, or a Standard Schema. */
export type KeySchema = Setting<unknown, unknown> | StandardSchema;

/**
 * The schema of each key, by name. A nested object is a section, which can hold sections too. The
 * section named `'*'` describes all others beside it.
 */
export interface Schema {
  readonly [name: string]: KeySchema | Schema;
}

/** The names of the keys that the schema `S` declares, without the names of its sections. */
export type DeclaredKey<S> = {
  [K in keyof S]: S[K] extends KeySchema ? K : never;
}[keyof S] &
  string;

/** The keys that `get` and `set` accept: those declared in `S`, or any string if it has none. */
export type SettingKey<S> = [DeclaredKey<S>] extends [never] ? string : DeclaredKey<S>;

/** Any section name. Editors suggest the names that the schema `S` declares. */
export type SectionName<S> = Exclude<keyof S & string, DeclaredKey<S> | '*'> | (string & {});

/** The part of the schema `S` that describes the section `Name`. It is empty if there is none. */
export type SectionSchema<S, Name> =
  Name extends Exclude<keyof S, DeclaredKey<S>>
    ? S[Name]
    : '*' extends keyof S
      ? S['*']
      : Record<never, never>;

/** The type that `set` accepts for a key whose schema is `T`. */
export type KeySchemaInput<T> =
  T extends Setting<unknown, infer Input>
    ? Input
    : T extends StandardSchema<infer Input, unknown>
      ? Exclude<Input, undefined>
      : never;

/**
 * The type that `get` returns for a key whose schema is `T`. A Standard Schema that accepts
 * `undefined` either has a default or already has `undefined` in its output. For any other Standard
 * Schema, `undefined` is added.
 */
export type KeySchemaValue<T> =
  T extends Setting<infer Value, unknown>
    ? Value
    : T extends StandardSchema<infer Input, infer Output>
      ? Output | (unknown extends Input ? undefined : undefined extends Input ? never : undefined)
      : never;

/** The type that `get` returns for the key `K` of the schema `S`. */
export type SettingValue<S, K> =
  K extends DeclaredKey<S> ? KeySchemaValue<S[K]> : string | undefined;

/** The type that `set` accepts for the key `K` of the schema `S`. */
export type SettingInput<S, K> = K extends DeclaredKey<S> ? KeySchemaInput<S[K]> : string;

/** The names of the sections that the schema `S` declares, without `'*'`. */
export type DeclaredSection<S> = Exclude<keyof S & string, DeclaredKey<S> | '*'>;

/** The values of a section that has no schema. */
export interface UntypedValues {
  readonly [name: string]: string | UntypedValues | undefined;
}

/** `T`, with every array and object in it read-only. */
export type Frozen<T> = T extends Date | ((...args: never) => unknown)
  ? T
  : T extends object
    ? { readonly [K in keyof T]: Frozen<T[K]> }
    : T;

/** The type that `toObject` returns for the schema `S`. */
export type SettingsValues<S> = [keyof S] extends [never]
  ? UntypedValues
  : {
      readonly [K in DeclaredKey<S> | DeclaredSection<S>]: K extends DeclaredKey<S>
        ? Frozen<KeySchemaValue<S[K]>>
        : SettingsValues<S[K]>;
    } & ('*' extends Exclude<keyof S, DeclaredKey<S>>
      ? { readonly [name: string]: SettingsValues<S['*' & keyof S]> }
      : unknown);
