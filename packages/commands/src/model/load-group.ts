// Loads a lazy group's module, and finds the object in it that has the commands.
import { isError } from '../kinds.js';
import { hasCommands } from './group.js';
import { ProgramError } from './program-error.js';
import { isMethod } from './reflect.js';

/** CommonJS that was compiled from an ES module has its default export one level further down. */
function defaultExportOf(module: unknown): unknown {
  const unwrap = (value: object): unknown =>
    Object.hasOwn(value, 'default') ? Reflect.get(value, 'default') : value;
  const exported = unwrap(Object(module) as object);
  const isCompiled = Boolean(Reflect.get(Object(exported), '__esModule'));
  return isCompiled ? unwrap(exported as object) : exported;
}

/** `listed` has the keys of the commands in the manifest, which knows what is private. */
function instanceOrStatics(Class: new () => object, listed: readonly string[]): object {
  const prototype = Class.prototype as object;
  const isStatic = (key: string): boolean => key in Class && !(key in prototype);
  if (listed.length > 0 && listed.every(isStatic)) return Class;
  if (Class.length === 0) {
    const instance = new Class();
    return hasCommands(instance) || listed.length > 0 ? instance : Class;
  }
  if (hasCommands(Class) && !hasCommands(prototype)) return Class;
  throw new ProgramError(
    'its class takes arguments. Make the function of lazyGroup return an instance.',
  );
}

/** An error with a code, such as that of a missing module, names its own place. */
function explain(error: unknown): string {
  if (!isError(error)) return String(error);
  const frame = 'code' in error ? undefined : /\n\s+at (?!.*\bnode:).*/.exec(error.stack ?? '');
  return error.message + (frame?.[0] ?? '');
}

/** Calls `load`, and returns what `read` makes of its target. Any failure names the group. */
export async function loadGroup<T>(
  name: string,
  load: () => PromiseLike<object>,
  listed: readonly string[],
  read: (target: object) => T,
): Promise<T> {
  try {
    const target = defaultExportOf(await load());
    if (Object(target) !== target || isMethod(target))
      throw new ProgramError('its default export must be an object or a class.');
    const isClass = typeof target === 'function';
    return read(isClass ? instanceOrStatics(target as never, listed) : (target as object));
  } catch (cause) {
    throw new ProgramError(`Cannot load the group "${name}": ${explain(cause)}`, { cause });
  }
}
