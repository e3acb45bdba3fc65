import type { Collection, Value } from '../../native/value.js';

/** How many lists and objects a file can nest. It leaves room for the deepest section's values. */
export const MAX_DEPTH = 100;

/** What is particular to one of JSON, YAML and TOML. */
export interface Syntax {
  readonly name: 'json' | 'yaml' | 'toml';
  /** The text that a missing or empty file is taken to have. */
  readonly newFile: string;
  /** @throws `SyntaxFault` */
  parse(text: string): ParsedText;
  /** Returns the reason why the format cannot hold a key or a scalar, if there is one. */
  findObstacle?(value: string | number | boolean | null): string | undefined;
}

export interface ParsedText {
  /** It is `undefined` if the text has only comments. */
  readonly root: Value | undefined;
  /** Returns the text, changed only where an edited copy of the root differs from the root. */
  print(edited: Collection): string;
}

/** What is wrong with a text, and where. */
export class SyntaxFault extends Error {
  constructor(
    reason: string,
    readonly offset: number,
    /** `'refused'` is for a text that is valid, but that this package does not read. */
    readonly kind: 'damaged' | 'refused' = 'damaged',
  ) {
    super(reason);
  }
}

export function tooDeepFault(offset: number): SyntaxFault {
  return new SyntaxFault(`it nests more than ${MAX_DEPTH} levels`, offset, 'refused');
}
