// Each library behind one small interface, with its file in the given folder.
import { join } from 'node:path';

const keelkitWith =
  (name, entry = '@keelkit/settings') =>
  async (folder) => {
    const { openSettings, xml } = await import(entry);
    const format = name === 'xml' ? xml : (await import(`@keelkit/settings/${name}`))[name];
    const settings = await openSettings({ app: 'bench', portable: folder, formats: [format] });
    return {
      get: (key) => settings.get(key),
      save(entries) {
        for (const [key, value] of entries) settings.set(key, value);
        return settings.save();
      },
      update: (key, compute) => settings.update(key, compute),
    };
  };

export const FORMATS = ['json', 'yaml', 'toml', 'xml'];

/** Keelkit's stores have the names of their formats. */
export const stores = {
  ...Object.fromEntries(FORMATS.map((name) => [name, keelkitWith(name)])),
  async conf(folder) {
    const { default: Conf } = await import('conf');
    const conf = new Conf({ cwd: folder });
    return {
      get: (key) => conf.get(key),
      save: (entries) => conf.set(Object.fromEntries(entries)),
    };
  },
  async configstore(folder) {
    const { default: Configstore } = await import('configstore');
    const store = new Configstore('bench', undefined, { configPath: join(folder, 'store.json') });
    return {
      get: (key) => store.get(key),
      save: (entries) => store.set(Object.fromEntries(entries)),
    };
  },
  async nconf(folder) {
    const { default: nconf } = await import('nconf');
    const provider = new nconf.Provider().file(join(folder, 'nconf.json'));
    return {
      get: (key) => provider.get(key),
      save(entries) {
        for (const [key, value] of entries) provider.set(key, value);
        provider.save();
      },
    };
  },
};

export const core = keelkitWith('json', '@keelkit/settings/core');

/** It only reads. */
export async function cosmiconfig(folder) {
  const { cosmiconfig } = await import('cosmiconfig');
  const { config } = await cosmiconfig('bench').search(folder);
  return { get: (key) => config[key] };
}

/** The least that a store must do if it locks and flushes. It reads and parses nothing. */
export async function bareLockedWrite(folder) {
  const { FileLock, writeFileAtomic } = await import('@keelkit/concurrency/fs');
  const file = join(folder, 'bare.json');
  const values = {};
  return {
    get: (key) => values[key],
    save(entries) {
      Object.assign(values, Object.fromEntries(entries));
      return new FileLock(file).run(() => writeFileAtomic(file, JSON.stringify(values)));
    },
  };
}

export const entriesFor = (count) =>
  Array.from({ length: count }, (_, i) => [`setting${i}`, `the value of ${i}`]);
