import { readdirSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type { ServiceDefinition } from '../definition.js';
import { invalid } from '../service-error.js';
import { SERVICE_CHECKS, type Layer } from './service-options.js';
import { readSettingsFile } from './settings-file.js';
import { checkFields, serviceName } from './values.js';

export type Warn = (message: string) => void;

export const emitWarning: Warn = (message) => process.emitWarning(message, 'ServiceWarning');

export type Resolved = Layer & { readonly name: string };

/** In any letter case, as on the system that the file comes from. */
function tryFind(folder: string, ...names: string[]): string | undefined {
  const [name, ...rest] = names;
  if (name === undefined) return folder;
  let found: string[];
  try {
    found = readdirSync(folder).filter((each) => each.toLowerCase() === name.toLowerCase());
  } catch {
    return undefined;
  }
  return found.map((each) => tryFind(join(folder, each), ...rest)).find(Boolean);
}

function overlay(below: Layer, above: Layer): Layer {
  const merged = { ...below };
  // A password is for one user, so what names an account replaces all three.
  if (above.account ?? above.user) {
    const isSame =
      (above.account ?? 'User') === 'User' && (above.user ?? below.user) === below.user;
    delete merged.account;
    if (!isSame) delete merged.user;
    if (!isSame) delete merged.password;
  }
  return {
    ...merged,
    ...above,
    env: { ...below.env, ...above.env },
    recovery: { ...below.recovery, ...above.recovery },
  };
}

export function readDefinition(definition: ServiceDefinition): Layer {
  const layer = checkFields(SERVICE_CHECKS, definition, 'definition', 'ignored');
  for (const key of [
    'beforeInstall',
    'afterInstall',
    'beforeUninstall',
    'afterUninstall',
  ] as const) {
    const step = layer[key];
    if (typeof step === 'function') layer[key] = step.bind(definition);
  }
  return layer;
}

/** The overrides beat the definition, which beats the settings file. */
export async function resolveOptions(
  entry: string | undefined,
  definition: ServiceDefinition | undefined,
  overrides: Layer,
  warn: Warn,
): Promise<Resolved> {
  const code = definition ? readDefinition(definition) : {};
  const file =
    overrides.settingsFile ??
    code.settingsFile ??
    (entry && tryFind(dirname(entry), 'Config', 'ChoServiceInstallerSettings.xml'));
  const fromFile = file ? await readSettingsFile(file, warn) : {};
  const options = [fromFile, code, overrides].reduce(overlay, {});

  if (options.user && (options.account ?? 'User') !== 'User') {
    throw invalid(`The account ${options.account} takes no user; give one or the other.`);
  }
  if (options.name) return { ...options, name: options.name };
  if (!entry)
    throw invalid('The service needs a name, as this program has no file to take one from.');
  const label = "Give the service a name. The entry's own";
  return { ...options, name: serviceName(parse(entry).name, label) };
}
