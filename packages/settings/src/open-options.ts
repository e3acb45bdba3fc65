import type { WaitOptions } from '@keelkit/concurrency';
import type { SettingsFormat } from './formats/format.js';
import type { Migration } from './migration/migration.js';
import type { ProjectOptions } from './project/find-project.js';
import type { Recovery } from './storage/recovery.js';

/** The options of `openSettingsSync`. `openSettings` takes them too. */
export interface OpenSettingsSyncOptions<S = Record<never, never>> {
  /** The app's name, which is used as the name of the folder for the user's files. */
  readonly app: string;
  /** The app's version, which each save records in the file. */
  readonly version?: string | undefined;
  /** The file of defaults that the app ships. It must exist, and is never written. */
  readonly defaults?: string | URL | undefined;
  /** The types and defaults of the keys. Without a schema, values are strings. */
  readonly schema?: S | undefined;
  /**
   * Adds a file for all users, which may be missing and is never written. Pass its path, or `true`
   * for the platform's usual place.
   */
  readonly machine?: boolean | string | URL | undefined;
  /**
   * Lets environment variables with this prefix override all files. `true` uses the app's name as
   * the prefix.
   */
  readonly env?: boolean | string | undefined;
  /** Keeps all files in this folder. */
  readonly portable?: string | URL | undefined;
  /**
   * The formats that the app reads. New files of the user have the first, and every other file has
   * the one that its extension names. Default `[xml]`.
   */
  readonly formats?: readonly SettingsFormat[] | undefined;
  /**
   * The folder of the user's roaming file. A relative path is within the platform's folder for
   * settings, such as `~/.config`. Default: the app's name.
   */
  readonly folder?: string | URL | undefined;
  /** The name of the user's roaming file. Default `user.config`, or `config.json` and so on. */
  readonly fileName?: string | undefined;
  /** Adds the nearest of a project's files, which overrides the user's. */
  readonly project?: ProjectOptions | undefined;
  /**
   * Values that override all other layers and are never saved, such as a command's flags. It skips
   * those that are `undefined`, and, where the schema declares keys, those that are not among them.
   */
  readonly overrides?: object | undefined;
}

/**
 * The options of `openSettings`. `signal` and `timeoutMs` limit the wait for a lock, which is only
 * taken for a migration or a recovery.
 */
export interface OpenSettingsOptions<S = Record<never, never>>
  extends OpenSettingsSyncOptions<S>, WaitOptions {
  /**
   * The migrations, each under the version of the app that first needs it. Those newer than the
   * version that a file was last migrated to, up to `version`, run once and in order.
   */
  readonly migrations?: Readonly<Record<string, Migration>> | undefined;
  /**
   * Sets a damaged file aside and restores its last good copy, on opening or at a later save. A
   * function is called after each recovery; `true` emits a process warning instead. By default, a
   * damaged file is an error.
   */
  readonly recover?: boolean | ((recovery: Recovery) => void) | undefined;
}

export const OPTION_NAMES = [
  'app',
  'version',
  'defaults',
  'schema',
  'machine',
  'env',
  'portable',
  'formats',
  'folder',
  'fileName',
  'project',
  'overrides',
  'migrations',
  'recover',
  'signal',
  'timeoutMs',
] satisfies (keyof OpenSettingsOptions)[];
