// One listener per signal, however many wait on it. An EventTarget searches its whole list to add a
// listener, which is quadratic, and Node warns of a leak from the eleventh on.
const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function dispatch(this: AbortSignal): void {
  for (const callback of watchers.get(this) ?? []) callback();
}

/** The result stops the watch, and must be called after an abort too. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = watchers.get(signal) ?? new Set();
  if (callbacks.size === 0) {
    signal.addEventListener('abort', dispatch);
    watchers.set(signal, callbacks);
  }
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', dispatch);
  };
}
