import type { EventEmitter } from 'node:events';
import { isObserver } from '../tree/signal-listeners.js';
import { afterCurrentTask } from '../waiting/timers.js';

type Listener = ((...args: unknown[]) => void) & { listener?: Listener };

/**
 * Makes this process ignore a signal, and returns a function that undoes that. Each of the app's
 * listeners is swapped for a placeholder. `process.off` recognises a placeholder by its `listener`
 * property, as it does the wrapper of `once`, so the app can still remove its listeners meanwhile.
 */
export function muteSignal(signal: NodeJS.Signals): () => void {
  const emitter: EventEmitter = process;
  const originals = new Map<Listener, Listener>();
  // This listener stays throughout, so that the signal never has its default effect.
  const ignore = (): void => undefined;
  let isMuted = true;
  let isSwapping = false;

  function swapListeners(replace: (listener: Listener) => Listener): void {
    isSwapping = true;
    for (const listener of emitter.rawListeners(signal) as Listener[]) {
      const isStillThere = emitter.rawListeners(signal).includes(listener);
      if (listener === ignore || isObserver(listener) || !isStillThere) continue;
      emitter.off(signal, listener).on(signal, replace(listener));
    }
    isSwapping = false;
  }

  function toPlaceholder(original: Listener): Listener {
    if (originals.has(original)) return original;
    const placeholder = Object.assign(() => undefined, { listener: original.listener ?? original });
    originals.set(placeholder, original);
    return placeholder;
  }

  function onNewListener(event: unknown, listener: Listener): void {
    if (event !== signal || isSwapping || isObserver(listener)) return;
    afterCurrentTask(() => isMuted && swapListeners(toPlaceholder));
  }

  emitter.on(signal, ignore).on('newListener', onNewListener);
  swapListeners(toPlaceholder);
  return () => {
    isMuted = false;
    emitter.off('newListener', onNewListener);
    swapListeners((listener) => originals.get(listener) ?? listener);
    emitter.off(signal, ignore);
  };
}
