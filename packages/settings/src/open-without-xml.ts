import type { SettingsFormat } from './formats/format.js';
import type { OpenSettingsOptions, OpenSettingsSyncOptions } from './open-options.js';
import { openStore, openStoreSync } from './open-store.js';
import type { Schema } from './schema/types.js';
import { Settings } from './settings.js';

/** Like the root's `openSettings`, but it has no default format. */
export async function openSettings<S extends Schema = Record<never, never>>(
  options: OpenSettingsOptions<S> & { readonly formats: readonly SettingsFormat[] },
): Promise<Settings<S>> {
  return new Settings<S>(await openStore(options, undefined));
}

/** Like the root's `openSettingsSync`, but it has no default format. */
export function openSettingsSync<S extends Schema = Record<never, never>>(
  options: OpenSettingsSyncOptions<S> & { readonly formats: readonly SettingsFormat[] },
): Settings<S> {
  return new Settings<S>(openStoreSync(options, undefined));
}
