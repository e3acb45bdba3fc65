import type { WritableLayer } from '../layers/writable-layer.js';
import type { SettingsScope } from '../paths.js';
import type { Store } from '../store.js';
import { usageError } from './context.js';

export const SCOPES: readonly SettingsScope[] = ['roaming', 'local', 'project'];

/** What `path` and `edit` take, which name one file. */
export type FileScope = SettingsScope | 'secrets';

export function layerOfFile({ writable }: Store, scope: FileScope): WritableLayer {
  const layer = writable[scope];
  if (layer) return layer;
  throw usageError(`This program has no ${scope} file.`);
}

/** Returns a scope's files, highest first. Secrets belong to the local scope. */
export function layersOfScope(store: Store, scope: SettingsScope): WritableLayer[] {
  const layer = layerOfFile(store, scope);
  const { secrets } = store.writable;
  return scope === 'local' && secrets ? [secrets, layer] : [layer];
}
