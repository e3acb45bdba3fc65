import { tryKindOf } from './shared-block.js';
import { SharedCounter } from './shared-counter.js';
import { SharedEvent } from './shared-event.js';
import { SharedMutex, SharedSemaphore } from './shared-locks.js';

const CLASSES = { SharedMutex, SharedSemaphore, SharedEvent, SharedCounter };

/**
 * Turns the clones of shared objects back into the real thing, in place, wherever they are among
 * the objects, arrays, maps and sets of a message.
 */
export function revive(message: unknown): unknown {
  const containers = new Set<object>();
  function open(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    const { buffer } = value as { buffer: SharedArrayBuffer };
    const kind = tryKindOf(buffer);
    if (kind && Object.keys(value).length === 1) return CLASSES[kind].from(buffer);
    containers.add(value);
    return value;
  }
  const root = open(message);
  for (const container of containers) {
    if (container instanceof Map) {
      for (const [key, value] of container) container.set(key, open(value));
    } else if (container instanceof Set) {
      const members = Array.from(container, open);
      container.clear();
      for (const member of members) container.add(member);
    } else {
      const record = container as Record<string, unknown>;
      for (const key of Array.isArray(container) ? container.keys() : Object.keys(record)) {
        const opened = open(record[key]);
        if (!Object.is(opened, record[key])) record[key] = opened;
      }
    }
  }
  return root;
}
