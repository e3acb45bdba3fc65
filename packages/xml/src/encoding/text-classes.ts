type TextClasses = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Returns the platform's `TextDecoder` and `TextEncoder`. Jest's jsdom has no globals for them. */
function textClasses(): TextClasses {
  return 'TextDecoder' in globalThis && 'TextEncoder' in globalThis
    ? globalThis
    : process.getBuiltinModule('node:util');
}

export function createDecoder(
  encoding: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
): InstanceType<TextClasses['TextDecoder']> {
  const { TextDecoder } = textClasses();
  return new TextDecoder(encoding, options);
}

export function encodeUtf8(text: string): Uint8Array {
  const { TextEncoder } = textClasses();
  const { buffer, byteOffset, length } = new TextEncoder().encode(text);
  // Under a test runner, the encoder's `Uint8Array` may not be the caller's.
  return new Uint8Array(buffer, byteOffset, length);
}
