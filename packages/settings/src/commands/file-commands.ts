// `path` and `edit`, which also have to work while a file is damaged.
import { existsSync, statSync } from 'node:fs';
import { walkTables } from '../layers/layer.js';
import { isAccepted } from '../layers/layer-stack.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { Settings } from '../settings.js';
import { SettingsError } from '../settings-error.js';
import { assertSafeToWrite } from '../storage/writing.js';
import { requireStorage, type Store } from '../store.js';
import { findIgnoredContent, findInvalidValues } from '../validate.js';
import { CommandError, printNote, summarize, type Context } from './context.js';
import { chooseEditor, runEditor } from './editor.js';
import { layerOfFile, type FileScope } from './scopes.js';
import { showValue } from './shown-value.js';

export interface FileFlags {
  readonly scope?: FileScope | undefined;
}

type Open = () => Promise<Settings>;
type Damage = SettingsError & { readonly file: string };

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function isDamage(error: unknown): error is Damage {
  return error instanceof SettingsError && error.file !== undefined && isFile(error.file);
}

/** Returns the settings, or the error of the file that keeps them from opening. */
async function openOrFindDamage(open: Open): Promise<Settings | Damage> {
  try {
    return await open();
  } catch (error) {
    if (isDamage(error)) return error;
    throw error;
  }
}

/** Settings that did not open have no paths, so only the damaged file is known. */
function noteDamage(damage: Damage, { scope }: FileFlags, context: Context): void {
  printNote(context, `Warning: ${summarize(damage)}`);
  if (scope) printNote(context, `Until that file is fixed, it is used whatever --scope says.`);
}

export async function findPath(open: Open, flags: FileFlags, context: Context): Promise<string> {
  const opened = await openOrFindDamage(open);
  if (opened instanceof Settings)
    return layerOfFile(Settings.storeOf(opened), flags.scope ?? 'roaming').path;
  noteDamage(opened, flags, context);
  return opened.file;
}

/** Makes sure that there is a file to edit, with a place for the settings, and returns its path. */
async function prepareFile(store: Store, layer: WritableLayer): Promise<string> {
  try {
    layer.setStored(layer.readAgain());
  } catch (error) {
    if (isDamage(error)) return error.file;
    throw error;
  }
  assertSafeToWrite(layer.stored.origin);
  // A link to /dev/null is blank too, and has to stay.
  const needsContent = (): boolean =>
    layer.stored.document.isBlank && (!existsSync(layer.path) || isFile(layer.path));
  if (needsContent()) {
    const storage = requireStorage(store);
    await storage.withLayers([layer], {}, async () => {
      // Metadata forces the write. Another process may have created the file in the meantime.
      if (needsContent()) await storage.write([{ layer, changes: [], metadata: {} }]);
    });
  }
  return layer.path;
}

/** Unlike `validate`, this also finds the wrong values that a higher layer hides for now. */
function findWrongValues({ stack }: Store, file: string): SettingsError[] {
  const layers = stack.files.filter(
    ({ path, stored }) => path === file || stored.document.includes.has(file),
  );
  return layers.flatMap(({ root }) =>
    [...walkTables(root)].flatMap(([path, { entries }]) =>
      [...entries.values()]
        .filter((entry) => isAccepted(entry, stack.schema.fieldAt(path, entry.key)))
        .flatMap((entry) => showValue(stack, { path, key: entry.key }, entry).error ?? []),
    ),
  );
}

/** Prints what is wrong with a file. The last error is thrown instead. */
function checkFile(store: Store, file: string, context: Context): void {
  const warnings = [
    ...findIgnoredContent(store.stack).filter((each) => each.file === file),
    ...findInvalidValues(store).filter(({ code }) => code === 'SETTINGS_MISSING_VALUE'),
  ];
  for (const { message } of warnings) printNote(context, `Warning: ${message}`);
  const errors = findWrongValues(store, file);
  const last = errors.pop();
  for (const { message } of errors) printNote(context, message);
  if (last) throw last;
}

async function openAgain(open: Open, damage: Damage): Promise<Settings> {
  try {
    return await open();
  } catch (error) {
    // A program that keeps the promise of its settings fails with the old error for as long as it runs.
    if (error !== damage) throw error;
    throw new CommandError(`${damage.file} cannot be checked until the program starts again.`);
  }
}

export async function editFile(open: Open, flags: FileFlags, context: Context): Promise<unknown> {
  const editor = chooseEditor();
  const opened = await openOrFindDamage(open);
  let file: string;
  if (opened instanceof Settings) {
    const store = Settings.storeOf(opened);
    file = await prepareFile(store, layerOfFile(store, flags.scope ?? 'roaming'));
  } else {
    noteDamage(opened, flags, context);
    file = opened.file;
  }
  await runEditor(editor, file);
  // Opening again could recover the file, and so move the user's edits away. Reloading never does.
  if (opened instanceof Settings) opened.reload();
  const settings = opened instanceof Settings ? opened : await openAgain(open, opened);
  checkFile(Settings.storeOf(settings), file, context);
  return context.json ? file : undefined;
}
