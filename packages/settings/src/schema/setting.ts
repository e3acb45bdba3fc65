import { rejectUnknownOptions } from '../check-options.js';
import { assertScope, type SettingsScope } from '../paths.js';
import { describeValue, ValueError, type Codec } from './codecs/codec.js';
import { stringCodec } from './codecs/primitives.js';
import {
  isStandardSchema,
  outputOf,
  standardSchemaCodec,
  toText,
  validate,
} from './codecs/standard-schema.js';
import type { StandardSchema } from './types.js';

/** The options that every kind of setting takes. */
export interface SettingOptions<Input> {
  /** The value to use when no layer has one. It is never written to a file. */
  readonly default?: Input | undefined;
  /** If `true`, `get` throws `SETTINGS_MISSING_VALUE` when no layer has a value. */
  readonly required?: boolean | undefined;
  /** The file that a write goes to if the write names no scope. Default `'roaming'`. */
  readonly scope?: SettingsScope | undefined;
  /**
   * If `false`, a project's file cannot set the key. Use it for what a cloned repository must not
   * choose, such as a program to run or the server that gets a token. Default `true`.
   */
  readonly project?: boolean | undefined;
  /** What the key is for. Editors show it, through the JSON Schema. */
  readonly description?: string | undefined;
}

export interface DefaultValue {
  readonly text: string;
  /** Creates the value anew, so that a caller who changes it does not affect other callers. */
  readonly create: () => unknown;
}

/** The schema of one key, as returned by `setting.string()` and the other factories. */
export class Setting<Value, Input = Exclude<Value, undefined>> {
  /** Carries the type arguments for the compiler. It does not exist at run time. */
  declare readonly '~types': { readonly value: Value; readonly input: Input };
  /** @internal */ readonly codec: Codec;
  /** @internal */ readonly default: DefaultValue | undefined;
  /** @internal */ readonly required: boolean;
  /** @internal */ readonly scope: SettingsScope | undefined;
  /** @internal */ readonly allowsProject: boolean;
  /** @internal */ readonly description: string | undefined;
  /** @internal */ isSecret = false;

  /** @internal */
  static secret(options: SettingOptions<unknown> = {}): Setting<unknown> {
    rejectUnknownOptions('setting.secret', options, ['default', 'required', 'description']);
    const setting = new Setting(stringCodec(true), { ...options, project: false });
    setting.isSecret = true;
    return setting;
  }

  /** @internal */
  constructor(codec: Codec, options: SettingOptions<unknown> = {}, schema?: StandardSchema) {
    const {
      default: value,
      required = false,
      scope,
      project = true,
      description,
      ...rest
    } = options;
    const [unknownOption] = Object.keys(rest);
    if (unknownOption !== undefined) {
      throw new TypeError(`This kind of setting has no option "${unknownOption}"`);
    }
    if (scope !== undefined) assertScope(scope);
    if (scope === 'project' && !project) {
      throw new TypeError("A key with project: false cannot have the scope 'project'");
    }
    this.codec = codec;
    this.default = value === undefined ? schema && tryDefaultOf(schema) : toDefault(codec, value);
    this.required = required;
    this.scope = scope;
    this.allowsProject = project;
    this.description = description;
  }
}

function toDefault(codec: Codec, value: unknown): DefaultValue {
  try {
    const text = codec.format(value);
    return { text, create: () => codec.parse(text) };
  } catch (error) {
    throw error instanceof ValueError
      ? new TypeError(`A default is wrong: ${error.message}`)
      : error;
  }
}

/**
 * Finds a Standard Schema's default by validating `undefined`. A schema that merely coerces it to
 * the string "undefined" has no default.
 */
function tryDefaultOf(schema: StandardSchema): DefaultValue | undefined {
  const create = (): unknown => outputOf(validate(schema, undefined), undefined);
  const result = validate(schema, undefined);
  if (result.issues || result.value === undefined || result.value === 'undefined') return undefined;
  try {
    return { text: toText(result.value), create };
  } catch {
    return { text: describeValue(result.value), create };
  }
}

export function tryToSetting(schema: unknown): Setting<unknown, unknown> | undefined {
  if (schema instanceof Setting) return schema;
  if (!isStandardSchema(schema)) return undefined;
  return new Setting(standardSchemaCodec(schema), {}, schema);
}
