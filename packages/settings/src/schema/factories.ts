import { dateCodec } from './codecs/date.js';
import { jsonCodec } from './codecs/json.js';
import { listCodec } from './codecs/list.js';
import { booleanCodec, enumCodec, numberCodec, stringCodec } from './codecs/primitives.js';
import {
  checkedJsonCodec,
  isStandardSchema,
  standardSchemaCodec,
} from './codecs/standard-schema.js';
import { Setting, tryToSetting, type SettingOptions } from './setting.js';
import type { KeySchema, KeySchemaInput, KeySchemaValue, StandardSchema } from './types.js';

/** The options of `setting.number()` and `setting.integer()`. */
export interface NumberSettingOptions extends SettingOptions<number> {
  /** The lowest value allowed. By default there is no limit. */
  readonly min?: number | undefined;
  /** The highest value allowed. By default there is no limit. */
  readonly max?: number | undefined;
}

/** `Value` if `Options` has a default or `required: true`, and otherwise `Value | undefined`. */
export type ValueWithOptions<Value, Options> = Options extends
  { readonly default: NonNullable<unknown> | null } | { readonly required: true }
  ? Value
  : Value | undefined;

/** The setting that `setting.of` and `setting.json` make from the Standard Schema `S`. */
export type StandardSchemaSetting<S extends StandardSchema, Options> = Setting<
  Options extends { readonly default: NonNullable<unknown> | null } | { readonly required: true }
    ? Exclude<S extends StandardSchema<unknown, infer Output> ? Output : never, undefined>
    : KeySchemaValue<S>,
  KeySchemaInput<S>
>;

/** Any value that JSON can hold. A property that is `undefined` is left out when it is stored. */
export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [name: string]: JsonValue | undefined };

/** The type of `setting`. Each method returns the schema of one key. */
export interface SettingFactories {
  /** Any text, exactly as it is stored. */
  string<const O extends SettingOptions<string> = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<string, O>>;
  /**
   * A text that is stored in an owner-only file on this machine, and masked where settings are
   * shown. It is not encrypted.
   */
  secret<
    const O extends Pick<SettingOptions<string>, 'default' | 'required' | 'description'> = Record<
      never,
      never
    >,
  >(
    options?: O,
  ): Setting<ValueWithOptions<string, O>>;
  /** A finite decimal number, from `min` up to `max`. */
  number<const O extends NumberSettingOptions = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<number, O>>;
  /** A safe integer, from `min` up to `max`. Its text can have only a sign and digits. */
  integer<const O extends NumberSettingOptions = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<number, O>>;
  /** Reads true, yes, on and 1, and their opposites, in any letter case. */
  boolean<const O extends SettingOptions<boolean> = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<boolean, O>>;
  /** One of the given strings. The stored text may differ from it in letter case. */
  enum<const T extends string, const O extends SettingOptions<NoInfer<T>> = Record<never, never>>(
    values: readonly T[],
    options?: O,
  ): Setting<ValueWithOptions<T, O>>;
  /** A date, stored as ISO 8601. */
  date<const O extends SettingOptions<Date> = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<Date, O>>;
  /** An array of strings. */
  list<const O extends SettingOptions<readonly string[]> = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<string[], O>, readonly string[]>;
  /** An array whose items all have the schema `item`. */
  list<
    T extends KeySchema,
    const O extends SettingOptions<readonly KeySchemaInput<T>[]> = Record<never, never>,
  >(
    item: T,
    options?: O,
  ): Setting<
    ValueWithOptions<Exclude<KeySchemaValue<T>, undefined>[], O>,
    readonly KeySchemaInput<T>[]
  >;
  /** A value that is stored as JSON and checked by a Standard Schema. */
  json<
    S extends StandardSchema,
    O extends SettingOptions<KeySchemaInput<S>> = Record<never, never>,
  >(
    schema: S,
    options?: O,
  ): StandardSchemaSetting<S, O>;
  /** Any JSON value. */
  json<O extends SettingOptions<JsonValue> = Record<never, never>>(
    options?: O,
  ): Setting<ValueWithOptions<JsonValue, O>>;
  /** Adds options to a Standard Schema. A key that needs no options can use the schema directly. */
  of<S extends StandardSchema, O extends SettingOptions<KeySchemaInput<S>> = Record<never, never>>(
    schema: S,
    options?: O,
  ): StandardSchemaSetting<S, O>;
}

type Options = SettingOptions<unknown>;

function numberSetting(
  isInteger: boolean,
  { min, max, ...options }: NumberSettingOptions = {},
): Setting<unknown> {
  return new Setting(numberCodec(isInteger, min, max), options);
}

/** Creates the schemas of keys, as in `{ port: setting.integer({ default: 80 }) }`. */
export const setting = {
  string: (options?: Options) => new Setting(stringCodec(), options),
  secret: (options?: Options) => Setting.secret(options),
  number: (options?: NumberSettingOptions) => numberSetting(false, options),
  integer: (options?: NumberSettingOptions) => numberSetting(true, options),
  boolean: (options?: Options) => new Setting(booleanCodec(), options),
  enum: (values: readonly string[], options?: Options) => new Setting(enumCodec(values), options),
  date: (options?: Options) => new Setting(dateCodec(), options),
  list(itemOrOptions?: KeySchema | Options, options?: Options) {
    const item = tryToSetting(itemOrOptions);
    if (!item) return new Setting(listCodec(stringCodec()), itemOrOptions as Options);
    if (item.isSecret) throw new TypeError('A list cannot hold secrets; give each its own key');
    return new Setting(listCodec(item.codec), options);
  },
  json(schemaOrOptions?: StandardSchema | Options, options?: Options) {
    if (!isStandardSchema(schemaOrOptions)) return new Setting(jsonCodec(), schemaOrOptions);
    return new Setting(checkedJsonCodec(schemaOrOptions), options, schemaOrOptions);
  },
  of(schema: StandardSchema, options?: Options) {
    if (!isStandardSchema(schema)) throw new TypeError('setting.of takes a Standard Schema');
    return new Setting(standardSchemaCodec(schema), options, schema);
  },
} as SettingFactories;
