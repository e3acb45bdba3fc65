import type { Settings } from '../parse/options.js';
import { findDeclaredEncoding } from '../syntax/declaration.js';
import { Fault, locate } from '../syntax/fault.js';
import type { XmlError } from '../xml-error.js';
import { isUtf16, tryCodec, UTF_16BE, UTF_16LE, UTF_8, type Codec } from './codec.js';

/** How a document is stored. */
export interface Storage {
  readonly codec: Codec;
  readonly bom: boolean;
  /** The document came as a string that began with U+FEFF, so `outerXml` begins with it too. */
  readonly bomInText: boolean;
}

export interface Input extends Storage {
  /** Without the BOM. */
  readonly text: string;
}

/** Checks what a caller passed in. It may come from another realm, so `instanceof` will not do. */
export function toInput(input: unknown): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const kind = Object.prototype.toString.call(input).slice('[object '.length, -1);
  if (kind === 'ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  throw new TypeError(`XmlDocument.parse takes a string or bytes, not ${kind}`);
}

export function codecOption(label: string): Codec {
  const codec = tryCodec(label);
  if (!codec) throw new RangeError(`The encoding "${label}" is not supported`);
  return codec;
}

function refuse(reason: string, text: string, offset: number, settings: Settings): XmlError {
  return locate(new Fault(reason, offset, 'XML_ENCODING'), text, settings.fileName);
}

function declaredCodec(text: string, settings: Settings): Codec | undefined {
  const declared = findDeclaredEncoding(text);
  const codec = declared && tryCodec(declared.label);
  if (codec || !declared) return codec;
  const reason = `the encoding "${declared.label}" is not supported; name another with the encoding option`;
  throw refuse(reason, text, declared.offset, settings);
}

/** The Unicode encoding that the first bytes prove, if any, and the length of its BOM. */
function sniff(bytes: Uint8Array, settings: Settings): [Codec | undefined, number] {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0 && (c || d)) || (c === 0 && d === 0 && (a === 0xff || (a && b === 0)))) {
    throw refuse('UTF-32 is not supported; save the file as UTF-8', '', 0, settings);
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return [UTF_8, 3];
  if (a === 0xff && b === 0xfe) return [UTF_16LE, 2];
  if (a === 0xfe && b === 0xff) return [UTF_16BE, 2];
  if (a && b === 0) return [UTF_16LE, 0];
  if (a === 0 && b) return [UTF_16BE, 0];
  return [undefined, 0];
}

function chooseCodec(body: Uint8Array, proven: Codec | undefined, settings: Settings): Codec {
  if (settings.encoding !== undefined) return proven ?? codecOption(settings.encoding);
  const head = new TextDecoder((proven ?? UTF_8).name).decode(body.subarray(0, 4096));
  const declared = declaredCodec(head, settings);
  if (!declared) return proven ?? UTF_8;
  const actual = proven ?? (isUtf16(declared) ? UTF_8 : declared);
  if (actual === declared || (isUtf16(actual) && isUtf16(declared)) || settings.lenient) {
    return actual;
  }
  const { label, offset } = findDeclaredEncoding(head)!;
  const reason =
    `the file is saved as ${actual.name.toUpperCase()} but declares "${label}"; ` +
    'correct the declaration, or use the lenient option';
  throw refuse(reason, head, offset, settings);
}

export function decodeInput(input: string | Uint8Array, settings: Settings): Input {
  if (typeof input === 'string') {
    const bomInText = input.startsWith('\uFEFF');
    const text = bomInText ? input.slice(1) : input;
    const codec =
      settings.encoding === undefined
        ? (declaredCodec(text.slice(0, 4096), settings) ?? UTF_8)
        : codecOption(settings.encoding);
    return { text, codec, bom: isUtf16(codec) || (bomInText && codec === UTF_8), bomInText };
  }
  const [proven, bomLength] = sniff(input, settings);
  const body = input.subarray(bomLength);
  const codec = chooseCodec(body, proven, settings);
  const { text, problem } = codec.decode(body);
  if (problem) {
    const hint = proven
      ? ''
      : "; name the file's real encoding in its XML declaration, or with the encoding option";
    throw refuse(problem + hint, text, text.length, settings);
  }
  return { text, codec, bom: bomLength > 0, bomInText: false };
}
