import { kindOf } from '../kinds.js';
import type { ParseSettings } from '../parse/options.js';
import { findDeclaredEncoding } from '../syntax/declaration.js';
import { ParseError, toXmlError } from '../syntax/parse-error.js';
import type { XmlError } from '../xml-error.js';
import { isUtf16, tryCodec, UTF_16BE, UTF_16LE, UTF_8, type Codec } from './codec.js';
import { createDecoder } from './text-classes.js';

/** How a document is encoded when it is saved. */
export interface DocumentEncoding {
  readonly codec: Codec;
  readonly bom: boolean;
  /** The document was parsed from a string that began with U+FEFF, so `outerXml` does too. */
  readonly bomInText: boolean;
}

export interface DecodedInput extends DocumentEncoding {
  /** The decoded text, without the BOM. */
  readonly text: string;
}

/**
 * Checks the input that a caller passed in. It may come from another JavaScript realm, so
 * `instanceof` would not recognize it.
 */
export function toInput(input: unknown): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  const kind = kindOf(input);
  if (kind === 'ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  const isStream = Symbol.asyncIterator in Object(input);
  const found = isStream ? 'a stream; read that with @keelkit/xml/stream' : kind;
  throw new TypeError(`XmlDocument.parse takes a string or bytes, not ${found}`);
}

export function codecOption(label: string): Codec {
  const codec = tryCodec(label);
  if (!codec) throw new RangeError(`The encoding "${label}" is not supported`);
  return codec;
}

function encodingError(
  reason: string,
  text: string,
  offset: number,
  settings: ParseSettings,
): XmlError {
  return toXmlError(new ParseError(reason, offset, 'XML_ENCODING'), text, settings.fileName);
}

function declaredCodec(text: string, settings: ParseSettings): Codec | undefined {
  const declared = findDeclaredEncoding(text);
  const codec = declared && tryCodec(declared.label);
  if (codec || !declared) return codec;
  const reason = `the encoding "${declared.label}" is not supported; name another with the encoding option`;
  throw encodingError(reason, text, declared.offset, settings);
}

interface DetectedEncoding {
  /** `undefined` if the first bytes do not identify the encoding. */
  readonly codec: Codec | undefined;
  readonly bomLength: number;
}

/** Detects a Unicode encoding from a BOM, or from the zero bytes of the first character. */
function detectEncoding(bytes: Uint8Array, settings: ParseSettings): DetectedEncoding {
  const [a, b, c, d] = bytes;
  if ((a === 0x1f && b === 0x8b) || (a === 0x50 && b === 0x4b && c === 3 && d === 4)) {
    const reason = `this is a ${a === 0x1f ? 'gzip' : 'zip'} file; decompress it first`;
    throw encodingError(reason, '', 0, settings);
  }
  const isUtf32BigEndian = a === 0 && b === 0 && (c || d);
  const isUtf32LittleEndian = c === 0 && d === 0 && (a === 0xff || (a && b === 0));
  if (isUtf32BigEndian || isUtf32LittleEndian) {
    throw encodingError('UTF-32 is not supported; save the file as UTF-8', '', 0, settings);
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return { codec: UTF_8, bomLength: 3 };
  if (a === 0xff && b === 0xfe) return { codec: UTF_16LE, bomLength: 2 };
  if (a === 0xfe && b === 0xff) return { codec: UTF_16BE, bomLength: 2 };
  if (a && b === 0) return { codec: UTF_16LE, bomLength: 0 };
  if (a === 0 && b) return { codec: UTF_16BE, bomLength: 0 };
  return { codec: undefined, bomLength: 0 };
}

function chooseCodec(
  body: Uint8Array,
  detected: Codec | undefined,
  settings: ParseSettings,
): Codec {
  if (settings.encoding !== undefined) return detected ?? codecOption(settings.encoding);
  const head = createDecoder((detected ?? UTF_8).name).decode(body.subarray(0, HEAD_LENGTH));
  const declared = declaredCodec(head, settings);
  if (!declared) return detected ?? UTF_8;
  const actual = detected ?? (isUtf16(declared) ? UTF_8 : declared);
  if (actual === declared || (isUtf16(actual) && isUtf16(declared)) || settings.lenient) {
    return actual;
  }
  const { label, offset } = findDeclaredEncoding(head)!;
  const reason =
    `the file is saved as ${actual.name.toUpperCase()} but declares "${label}"; ` +
    'correct the declaration, or use the lenient option';
  throw encodingError(reason, head, offset, settings);
}

/** The encoding of an input, as its start shows it. */
export interface InputEncoding extends DocumentEncoding {
  /** The length of the BOM, in bytes or in characters. */
  readonly bomLength: number;
  /** Is added to the message about invalid bytes. */
  readonly hint: string;
}

/** The XML declaration is searched for in this many bytes or characters. */
export const HEAD_LENGTH = 4096;

/** Finds an input's encoding. `head` is the input's start, with the XML declaration if any. */
export function findEncoding(head: string | Uint8Array, settings: ParseSettings): InputEncoding {
  if (typeof head === 'string') {
    const bomInText = head.startsWith('\uFEFF');
    const bomLength = bomInText ? 1 : 0;
    const codec =
      settings.encoding === undefined
        ? (declaredCodec(head.slice(bomLength, HEAD_LENGTH), settings) ?? UTF_8)
        : codecOption(settings.encoding);
    const bom = isUtf16(codec) || (bomInText && codec === UTF_8);
    return { codec, bom, bomInText, bomLength, hint: '' };
  }
  const { codec: detected, bomLength } = detectEncoding(head, settings);
  const codec = chooseCodec(head.subarray(bomLength), detected, settings);
  const hint = detected
    ? ''
    : "; name the file's real encoding in its XML declaration, or with the encoding option";
  return { codec, bom: bomLength > 0, bomInText: false, bomLength, hint };
}

export function decodeInput(input: string | Uint8Array, settings: ParseSettings): DecodedInput {
  const { codec, bom, bomInText, bomLength, hint } = findEncoding(input, settings);
  if (typeof input === 'string') return { text: input.slice(bomLength), codec, bom, bomInText };
  const { text, problem } = codec.decode(input.subarray(bomLength));
  if (problem) throw encodingError(problem + hint, text, text.length, settings);
  return { text, codec, bom, bomInText };
}
