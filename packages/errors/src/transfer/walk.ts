import { TOO_BIG } from './payload.js';

export interface Limits {
  /** How many errors, objects and lists may lie inside each other. Default: 20,000. */
  readonly maxDepth?: number | undefined;
  /** The characters of all keys and strings, plus 16 for each value. Default: 20,000,000. */
  readonly maxSize?: number | undefined;
}

const VALUE_SIZE = 16;

/** Names and codes are of use only whole. */
const NEVER_CUT = 100;

/** Keeps our recursion, and that of whatever reads the JSON, far from the end of the call stack. */
const MAX_NESTING = 24;

/** One pass over a graph of any shape, within the limits and with little recursion. */
export interface Walk {
  /** The longest string that fits. It leaves half of the room to what follows it. */
  room(): number;
  isTooDeep(): boolean;
  /** Counts one more value, if it fits. */
  admit(key?: string): boolean;
  /** Counts a string. A long one loses its middle, so that a stack keeps its frames. */
  readonly fit: (text: string) => string;
  /**
   * Fills a container, and tells whether that was done at once. If not, it is done at the end of the
   * outermost one. `fill` must not throw.
   */
  enter(fill: () => void): boolean;
}

export function startWalk(limits: Limits | undefined): Walk {
  let sizeLeft = limits?.maxSize ?? 20_000_000;
  // The part of that which the current container must leave for what follows it.
  let reserved = 0;
  // The outermost value is always read.
  let levelsLeft = Math.max(limits?.maxDepth ?? 20_000, 1);
  let nesting = 0;
  const later: [fill: () => void, levelsLeft: number][] = [];
  const room = (): number => Math.max((sizeLeft - reserved) / 2, NEVER_CUT);

  return {
    room,
    isTooDeep: () => levelsLeft < 1,
    admit(key = '') {
      const left = sizeLeft - VALUE_SIZE - key.length;
      if (left < reserved) return false;
      sizeLeft = left;
      return true;
    },
    fit(text) {
      if (text.length > room()) {
        const half = (room() - TOO_BIG.length) >> 1;
        // Some JSON readers refuse half of a surrogate pair.
        text = (text.slice(0, half) + TOO_BIG + text.slice(-half)).replace(/[\ud800-\udfff]/gu, '');
      }
      sizeLeft -= text.length;
      return text;
    },
    enter(fill) {
      if (nesting >= MAX_NESTING) {
        later.push([fill, levelsLeft]);
        return false;
      }
      const outer = reserved;
      reserved += (sizeLeft - reserved) / 16;
      nesting++;
      levelsLeft--;
      fill();
      // The loop also reaches the containers that are put off during it.
      for (const [each, levels] of nesting === 1 ? later : []) {
        levelsLeft = levels;
        this.enter(each);
      }
      reserved = outer;
      levelsLeft++;
      nesting--;
      return true;
    },
  };
}
