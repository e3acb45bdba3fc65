// A browser has no Buffer, so bytes go through a string with one character for each byte.

/** A function can take only so many arguments. */
const CHUNK_LENGTH = 8192;

export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    const chunk = bytes.subarray(start, start + CHUNK_LENGTH);
    text += Reflect.apply(String.fromCharCode, undefined, chunk) as string;
  }
  return text;
}

/** Returns a `Buffer` where that class exists. May throw if the text is not Base64. */
export function fromBase64(text: string): Uint8Array {
  // A bundler adds a large polyfill if it sees the bare name `Buffer`.
  const { Buffer } = globalThis as Partial<typeof globalThis>;
  return Buffer?.from(text, 'base64') ?? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
}
