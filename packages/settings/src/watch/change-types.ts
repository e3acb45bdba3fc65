import type { DeclaredKey, KeySchema, KeySchemaValue } from '../schema/types.js';

/** A saved change of one key's value, as `watch` reports it. */
export interface SettingChange<
  Section extends string | undefined = string | undefined,
  Key extends string = string,
  Value = unknown,
> {
  /** The section's name after those around it, as in `env.prod`, or `undefined` for a global key. */
  readonly section: Section;
  readonly key: Key;
  /** What `get` returned before the change. It is `undefined` if the key had no valid value. */
  readonly oldValue: Value | undefined;
  /** What `get` returns after the change. */
  readonly newValue: Value;
}

/**
 * The changes of the keys that the schema `S` describes, within the section `Path`. Below eight
 * sections, values are `unknown`.
 */
export type DeclaredChange<
  S,
  Path extends string | undefined,
  Depth extends unknown[] = [],
> = Depth['length'] extends 9
  ? SettingChange
  : string extends keyof S
    ? SettingChange
    : | ([DeclaredKey<S>] extends [never] ? SettingChange<Path, string, string | undefined> : never)
      | {
          [K in keyof S & string]: S[K] extends KeySchema
            ? SettingChange<Path, K, KeySchemaValue<S[K]>>
            : DeclaredChange<
                S[K],
                `${Path extends string ? `${Path}.` : ''}${K extends '*' ? string : K}`,
                [...Depth, K]
              >;
        }[keyof S & string];

/**
 * A change under the schema `S`. Testing its `key` and `section` narrows its values. A key that the
 * schema does not declare is reported too, with strings; its type adds nothing to that of the values.
 */
export type SettingChangeOf<S> = SettingChange &
  ([keyof S] extends [never]
    ? unknown
    : DeclaredChange<S, undefined> | SettingChange<string | undefined, string, never>);
