import { Settings } from '../settings.js';
import type { Store } from '../store.js';
import { toCommandError, usageError, type Context } from './context.js';
import { describeCommands, type Candidate } from './describe-commands.js';
import { formatKey } from './dotted-key.js';
import { editFile, findPath, type FileFlags } from './file-commands.js';
import { listAddresses } from './known-names.js';
import { explainValue, getValue, listValues, type ReadFlags } from './read-commands.js';
import { setValue, unsetValue, type WriteFlags } from './write-commands.js';

type Command = (...args: unknown[]) => Promise<unknown>;

function toCommand<A extends unknown[]>(run: (...args: A) => Promise<unknown>): Command {
  return async (...args) => {
    try {
      return await run(...(args as A));
    } catch (error) {
      throw toCommandError(error);
    }
  };
}

function assertSettings(value: unknown): asserts value is Settings {
  if (value instanceof Settings) return;
  throw new TypeError('settingsCommands takes settings, or a function that opens them');
}

/**
 * Returns the arguments of `group` of `@keelkit/commands` for the commands `get`, `set`, `unset`,
 * `list`, `explain`, `edit` and `path`: `config = group(...settingsCommands(settings))`.
 *
 * A function is called for each command. With one, help works while a file is damaged, and `path`
 * and `edit` lead to that file.
 */
export function settingsCommands<S>(
  settings: Settings<S> | PromiseLike<Settings<S>> | (() => Settings<S> | PromiseLike<Settings<S>>),
): [
  target: Readonly<Record<string, (...args: unknown[]) => Promise<unknown>>>,
  description: { readonly summary: string },
] {
  const source: unknown = settings;
  if (typeof (source as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    // The command that needs the settings reports the failure. Help does not need them.
    Promise.resolve(source).catch(() => undefined);
  } else if (typeof source !== 'function') assertSettings(source);

  async function open(): Promise<Settings> {
    const opened: unknown = await (typeof settings === 'function' ? settings() : settings);
    assertSettings(opened);
    return opened;
  }
  /** In a REPL, the settings may have been opened long before the command. */
  async function openCurrent(): Promise<Settings> {
    const opened = await open();
    opened.reload();
    return opened;
  }
  const openStore = async (): Promise<Store> => Settings.storeOf(await openCurrent());

  const target = {
    get: toCommand(async (key: string, flags: ReadFlags, context: Context) =>
      getValue(await openStore(), key, flags, context),
    ),
    set: toCommand(
      async (
        key: string,
        value: string | undefined,
        extra: string | undefined,
        flags: WriteFlags,
        context: Context,
      ) => {
        if (extra === undefined) return setValue(await openCurrent(), key, value, flags, context);
        throw usageError('There is one argument too many. Put a value in quotes if it has spaces.');
      },
    ),
    unset: toCommand(async (key: string, flags: WriteFlags, context: Context) =>
      unsetValue(await openCurrent(), key, flags, context),
    ),
    list: toCommand(async (section: string | undefined, flags: ReadFlags, context: Context) =>
      listValues(await openStore(), section, flags, context),
    ),
    explain: toCommand(async (key: string, flags: ReadFlags, context: Context) =>
      explainValue(await openStore(), key, flags, context),
    ),
    edit: toCommand((flags: FileFlags, context: Context) => editFile(open, flags, context)),
    path: toCommand((flags: FileFlags, context: Context) => findPath(open, flags, context)),
  };

  async function completeKey(): Promise<Candidate[]> {
    const { stack } = await openStore();
    return listAddresses(stack).map((address) => ({
      value: formatKey(stack, address),
      summary: stack.schema.fieldAt(address.path, address.key)?.setting.description,
    }));
  }
  async function completeSection(): Promise<string[]> {
    const { stack } = await openStore();
    return [...stack.walk()].slice(1).map((path) => path.join('.'));
  }
  const mayHaveSecrets =
    !(source instanceof Settings) || Settings.storeOf(source as Settings).stack.schema.hasSecrets;
  return [target, describeCommands({ mayHaveSecrets, completeKey, completeSection })];
}
