// Removes secrets from the text of an error. This is imported only if there are any.

/** A shorter value would match parts of ordinary words, and the gaps would reveal it. */
const MIN_LENGTH = 4;
/** Error messages cut a word off after this many characters. */
const QUOTED_LENGTH = 200;

// Importing this from kinds.ts would give that module a file of its own, which slows every start.
const isUrl = (value: unknown): value is URL =>
  Object.prototype.toString.call(value) === '[object URL]';

function textsOf(value: unknown, seen: Set<unknown>): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  if (isUrl(value)) return [value.href, value.password];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((item) => textsOf(item, seen));
}

/** Returns the text as it is, and as it appears in JSON, in an inspected object and in a URL. */
function spellingsOf(text: string): string[] {
  const { inspect } = process.getBuiltinModule('node:util');
  const inspected = inspect(text, { breakLength: Infinity, maxStringLength: null });
  const inUrl = encodeURIComponent(Buffer.from(text).toString());
  return [text, JSON.stringify(text).slice(1, -1), inspected.slice(1, -1), inUrl];
}

/** Replaces each string or number in `secrets`, and in the lists and objects among them, with `***`. */
export function redact(message: string, secrets: Iterable<unknown>): string {
  const spellings = textsOf([...secrets], new Set())
    .flatMap((text) => [text, text.slice(0, QUOTED_LENGTH), ...text.split(/\r?\n/)])
    .filter((text) => text.length >= MIN_LENGTH)
    .flatMap(spellingsOf);
  // The longest comes first, because it can contain a shorter one.
  for (const text of [...new Set(spellings)].sort((a, b) => b.length - a.length))
    message = message.replaceAll(text, '***');
  return message;
}
