export interface ParseOptions {
  /** Names the input in error messages. Nothing is opened. */
  readonly fileName?: string | undefined;
  /** The encoding, whatever the XML declaration says. A BOM in the bytes still wins. */
  readonly encoding?: string | undefined;
  /**
   * Also reads white space before the XML declaration, undeclared prefixes (their names are in no
   * namespace), and a declared encoding that a BOM or UTF-16 rules out. Default `false`.
   */
  readonly lenient?: boolean | undefined;
  /** The most bytes, or characters of a string. Default 128 MiB. */
  readonly maxSize?: number | undefined;
  /** The deepest nesting of elements. Default 10,000. */
  readonly maxDepth?: number | undefined;
  /**
   * The most characters that the DOCTYPE's entities and attribute defaults may add, in all.
   * Default: 10 million, or twice the input's size if that is more.
   */
  readonly maxEntityExpansion?: number | undefined;
}

export interface Settings {
  readonly fileName: string | undefined;
  readonly encoding: string | undefined;
  readonly lenient: boolean;
  readonly maxSize: number;
  readonly maxDepth: number;
  readonly maxEntityExpansion: number;
}

function limit(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value === 'number' && value >= 0) return value;
  throw new RangeError(`${name} must be a number, zero or more; got ${String(value)}`);
}

export function resolveOptions(options: ParseOptions, size: number): Settings {
  const expansion = Math.max(10_000_000, size * 2);
  return {
    fileName: options.fileName,
    encoding: options.encoding,
    lenient: options.lenient ?? false,
    maxSize: limit('maxSize', options.maxSize, 128 * 1024 * 1024),
    maxDepth: limit('maxDepth', options.maxDepth, 10_000),
    maxEntityExpansion: limit('maxEntityExpansion', options.maxEntityExpansion, expansion),
  };
}
