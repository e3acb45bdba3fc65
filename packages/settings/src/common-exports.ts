// What the root and the entry without XML both export.
export type { WaitOptions } from '@keelkit/concurrency';
export { settingsCommands } from './commands/settings-commands.js';
export type { SettingsFormat } from './formats/format.js';
export type { LayerName } from './layers/layer.js';
export type { Migration, MigrationFile } from './migration/migration.js';
export type { OpenSettingsOptions, OpenSettingsSyncOptions } from './open-options.js';
export type { SettingsPaths, SettingsScope } from './paths.js';
export type { ProjectOptions } from './project/find-project.js';
export {
  setting,
  type JsonValue,
  type NumberSettingOptions,
  type SettingFactories,
  type StandardSchemaSetting,
  type ValueWithOptions,
} from './schema/factories.js';
export { toJsonSchema, type JsonSchemaOptions } from './schema/json-schema.js';
export type { Setting, SettingOptions } from './schema/setting.js';
export type {
  DeclaredKey,
  DeclaredSection,
  Frozen,
  KeySchema,
  KeySchemaInput,
  KeySchemaValue,
  Schema,
  SectionName,
  SectionSchema,
  SettingInput,
  SettingKey,
  SettingsValues,
  SettingValue,
  StandardSchema,
  StandardSchemaResult,
  UntypedValues,
} from './schema/types.js';
export type { Explanation, ListedSetting, Section, SettingSource } from './section.js';
export type { RevealOptions } from './sections/read-key.js';
export type { UpdateOptions } from './sections/update-key.js';
export {
  SettingsError,
  type SettingsErrorCode,
  type SettingsErrorOptions,
} from './settings-error.js';
export type { Settings } from './settings.js';
export type { Recovery } from './storage/recovery.js';
export type { WriteOptions } from './store.js';
export type { DeclaredChange, SettingChange, SettingChangeOf } from './watch/change-types.js';
export type { Watcher, WatchOptions } from './watch/watch-settings.js';
