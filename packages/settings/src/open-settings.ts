import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Layer, type LayerName } from './layer.js';
import { findPaths } from './paths.js';
import { readEntries } from './settings-file.js';
import { Settings } from './settings.js';

export interface OpenSettingsOptions {
  /** Names the folder of the user's files. */
  readonly app: string;
  /** The app's own settings file, which must exist and is never written. */
  readonly defaults?: string | URL | undefined;
}

async function readLayer(name: LayerName, file: string): Promise<Layer> {
  return new Layer(name, file, await readEntries(file, name === 'defaults'));
}

/** Reads the settings, and writes nothing. @throws `SETTINGS_MALFORMED` or `SETTINGS_READ_FAILED` */
export async function openSettings({ app, defaults }: OpenSettingsOptions): Promise<Settings> {
  const paths = findPaths(app);
  const layers = [await readLayer('local', paths.local), await readLayer('roaming', paths.roaming)];
  if (defaults !== undefined) {
    const isUrl = defaults instanceof URL || defaults.startsWith('file:');
    layers.push(await readLayer('defaults', isUrl ? fileURLToPath(defaults) : resolve(defaults)));
  }
  return new Settings(paths, layers);
}
