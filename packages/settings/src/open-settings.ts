import type { SettingsFormat } from './formats/format.js';
import { xmlFormat } from './formats/xml/xml-format.js';
import type { OpenSettingsOptions, OpenSettingsSyncOptions } from './open-options.js';
import { openStore, openStoreSync } from './open-store.js';
import type { Schema } from './schema/types.js';
import { Settings } from './settings.js';

/** XML in the style of .NET's files. It is the default of the option `formats`. */
export const xml: SettingsFormat = xmlFormat;

/**
 * Reads the settings. It writes only if a migration is due or a damaged file is recovered.
 * @throws `SETTINGS_MALFORMED`, `SETTINGS_NEWER_FORMAT`, `SETTINGS_READ_FAILED`,
 * `SETTINGS_MIGRATION_FAILED` or `SETTINGS_WRITE_FAILED`
 */
export async function openSettings<S extends Schema = Record<never, never>>(
  options: OpenSettingsOptions<S>,
): Promise<Settings<S>> {
  return new Settings<S>(await openStore(options, xmlFormat));
}

/**
 * Reads the settings synchronously, for start-up code. It never writes, so it takes neither
 * `migrations` nor `recover`.
 */
export function openSettingsSync<S extends Schema = Record<never, never>>(
  options: OpenSettingsSyncOptions<S>,
): Settings<S> {
  return new Settings<S>(openStoreSync(options, xmlFormat));
}
