import { resolve } from 'node:path';
import { UserError, type CommandContext } from '@keelkit/commands';
import { settingsCommands, SettingsError } from '@keelkit/settings';
import { usageError } from './errors/kinds.js';
import { checkDatabaseUrl } from './locks/lock-provider.js';
import {
  openAppSettings,
  profileOf,
  SETTING_NAMES,
  sectionProviding,
  type AppSettings,
  type SettingName,
} from './rules/settings.js';
import { parseIgnore, parseKeep, parseMaxSize } from './rules/values.js';

/** These throw for a value that the schema, which sees only a text, would accept. */
const VALUE_CHECKS: Partial<Record<SettingName, (text: string) => unknown>> = {
  postgres: checkDatabaseUrl,
  ignore: parseIgnore,
  keep: parseKeep,
  'max-size': parseMaxSize,
};

function checkStoredValues(settings: AppSettings): void {
  for (const profile of [undefined, ...settings.sections()]) {
    for (const { key, text, file } of profileOf(settings, profile).list()) {
      try {
        if (text) VALUE_CHECKS[key as SettingName]?.(text);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        throw new UserError(`${file}${profile ? `, profile ${profile}` : ''}: ${error.message}`);
      }
    }
  }
}

/** The settings commands mark their failures only by a code, and hotfolder goes by the class. */
function rethrowAsUserError(error: unknown): never {
  const { code, message, exitCode = 1 } = error as Partial<UserError>;
  throw code === 'USER_ERROR' ? new UserError(message!, { exitCode, cause: error }) : error;
}

/** Manage your own defaults for the flags, or with --profile those of a named profile */
export class ConfigCommands {
  readonly #app: { readonly profile?: string };

  constructor(app: { readonly profile?: string }) {
    this.#app = app;
  }

  /** Print a flag's default */
  async get(name: SettingName): Promise<string | undefined> {
    return sectionProviding(await openAppSettings(), this.#app.profile, name).getText(name);
  }

  /** Set a flag's default for this user */
  async set(name: SettingName, value: string): Promise<void> {
    if (value) VALUE_CHECKS[name]?.(value);
    // A path is stored in full, as it may be used from another working directory.
    const text = value && (name === 'target' || name === 'password-file') ? resolve(value) : value;
    const settings = await openAppSettings();
    const section = profileOf(settings, this.#app.profile);
    try {
      section.setText(name, text);
    } catch (error) {
      throw error instanceof SettingsError ? usageError(error.message) : error;
    }
    await settings.save();
  }

  /** Remove your default for a flag. Removing a profile's last setting removes the profile */
  async unset(name: SettingName): Promise<void> {
    const { profile } = this.#app;
    const settings = await openAppSettings();
    const section = profileOf(settings, profile);
    section.unset(name);
    if (profile && section.keys().length === 0) settings.removeSection(profile);
    await settings.save();
  }

  /** Print every default with the file that it comes from, and the profiles */
  async list(): Promise<string[]> {
    const settings = await openAppSettings();
    const profiles = settings.sections();
    return [
      ...SETTING_NAMES.flatMap((name) => this.#describe(settings, name) ?? []),
      ...(profiles.length > 0 ? [`Profiles: ${profiles.join(', ')}`] : []),
      ...settings.validate({ strict: true }).map(({ message }) => `Warning: ${message}`),
    ];
  }

  /** Say where a flag's default comes from */
  async explain(name: SettingName): Promise<string> {
    return this.#describe(await openAppSettings(), name) ?? `${name} is not set.`;
  }

  /** Open your settings file in $VISUAL or $EDITOR, and check it afterwards */
  async edit(context: CommandContext): Promise<unknown> {
    const [{ edit }] = settingsCommands(openAppSettings);
    const result = await edit!({}, context).catch(rethrowAsUserError);
    checkStoredValues(await openAppSettings());
    return result;
  }

  /** Print the path of your settings file */
  async path(): Promise<string> {
    try {
      return (await openAppSettings()).paths.roaming;
    } catch (error) {
      // The user needs the path most when the file is damaged and has to be fixed.
      if (error instanceof SettingsError && error.file) return error.file;
      throw error;
    }
  }

  #describe(settings: AppSettings, name: SettingName): string | undefined {
    const { profile } = this.#app;
    const source = sectionProviding(settings, profile, name);
    // Unlike `explain`, `list` also shows a value that is wrong.
    const found = source.list().find(({ key }) => key.toLowerCase() === name);
    const where = source === profileOf(settings, undefined) ? '' : `profile ${profile} in `;
    return found && `${name} = ${JSON.stringify(found.text)}  (${where}${found.file})`;
  }
}
