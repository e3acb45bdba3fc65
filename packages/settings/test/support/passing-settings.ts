// Compiled against the published types, and never run. The first release accepted all of this.
import { openSettings, setting } from '@keelkit/settings';
import type { Migration, Schema, Section, SettingChange, Settings } from '@keelkit/settings';
import { z } from 'zod';

const subset = { runs: setting.integer({ default: 0 }) };
const window = { width: setting.number({ default: 1 }) };
const schema = { ...subset, name: setting.string(), url: z.string(), window, '*': subset };

const settings = await openSettings({ app: 'a', schema });
const flat = await openSettings({ app: 'a', schema: { ...subset, name: setting.string() } });
const untyped = await openSettings({ app: 'a' });
declare const general: Settings<Schema>;
declare function take<T>(value: T): void;

take<Settings>(general);
take<Settings<Schema>>(untyped);
take<Section>(untyped);
take<Section>(await openSettings({ app: 'a', schema: { window } }));
take<Section<typeof subset>>(general);
take<Section<typeof schema>>(settings);
take<Section<typeof subset>>(settings);
take<Section<typeof subset>>(settings.section('other'));
take<Section<typeof window>>(settings.section('window'));
take<Pick<Settings, 'save' | 'watch' | 'list' | 'sections'>>(settings);

const listener = (changes: SettingChange[]) => changes.map(({ key }) => key);
for (const each of [settings, untyped, general]) each.watch(listener);
settings.watch((changes) => take<SettingChange[]>(changes));
settings.watch((changes) => changes.some(({ key, section }) => key === 'x' || section === 'y'));
flat.watch((changes) => changes.map(({ newValue }) => newValue as string));

export function watchAny<S>(each: Settings<S>) {
  each.watch(listener);
  each.watch((changes) => changes.map(({ key, newValue }) => key + String(newValue)));
  each.watch((changes) => take<SettingChange[]>(changes));
  take<Section<S>>(each);
}
export const explained = ['runs', 'name'].map((key) => settings.explain(key));

export const migration: Migration = (roaming) => {
  take<Pick<Section, 'get' | 'set' | 'keys'>>(roaming.section('a'));
  take<Pick<Settings, 'get' | 'sections' | 'copySection'>>(roaming);
};
