// Follows .NET's attributes `configSource` and `file`, which name other files.
import { dirname, resolve } from 'node:path';
import type { XmlElement } from '@keelkit/xml';
import { identityOfFile, matchCase, tryReadBytes } from '../../read-bytes.js';
import { malformedError, refusedFileError } from '../file-errors.js';
import type { Origin } from '../format.js';
import { isEmptyFile, isNamed, parseRoot, readAttribute } from './elements.js';

/** An element that holds entries, and the file that it is in. */
export interface EntryList {
  readonly list: XmlElement;
  readonly file: string;
}

interface IncludedFile {
  readonly bytes: Uint8Array | undefined;
  /** Whether the file is missing or empty. */
  readonly isBlank: boolean;
  /** It is `undefined` until it is needed. */
  root?: XmlElement | undefined;
}

function readIncluded(file: string): IncludedFile {
  const bytes = tryReadBytes(file);
  return { bytes, isBlank: !bytes || isEmptyFile(bytes) };
}

/** Reads and parses each included file once, however often and by whatever path it is named. */
export class Includes {
  /** The content of each included file, by path. A missing file has `undefined`. */
  readonly contents = new Map<string, Uint8Array | undefined>();
  readonly #origin: Origin;
  readonly #byPath = new Map<string, { file: string; included: IncludedFile }>();
  readonly #byIdentity = new Map<string, IncludedFile>();

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  resolveClass(list: XmlElement): EntryList[] {
    const own = { list, file: this.#origin.file };
    return this.#include(own, 'configSource') ?? [own];
  }

  resolveAppSettings(list: XmlElement): EntryList[] {
    return this.resolveClass(list).flatMap((each) => [
      each,
      ...(this.#include(each, 'file') ?? []),
    ]);
  }

  #read(path: string): { file: string; included: IncludedFile } {
    const known = this.#byPath.get(path);
    if (known) return known;
    const file = matchCase(path);
    const identity = identityOfFile(file);
    const included = this.#byIdentity.get(identity) ?? readIncluded(file);
    this.#byIdentity.set(identity, included);
    this.#byPath.set(path, { file, included });
    this.contents.set(file, included.bytes);
    return { file, included };
  }

  /** Returns `undefined` if the attribute is absent, and nothing if its file is missing or empty. */
  #include(from: EntryList, attribute: 'file' | 'configSource'): EntryList[] | undefined {
    const name = readAttribute(from.list, attribute)?.trim();
    if (!name) return undefined;
    const { localName } = from.list;
    if (this.#origin.layer === 'project') {
      throw refusedFileError(
        from.file,
        from.list.position,
        "a project's file cannot include other files",
      );
    }
    const { file, included } = this.#read(resolve(dirname(from.file), name.replaceAll('\\', '/')));
    const { bytes } = included;
    if (!bytes && attribute === 'configSource') {
      const { position } = from.list;
      const reason = `its configSource, ${file}, does not exist`;
      throw refusedFileError(from.file, position && { line: position.line }, reason);
    }
    if (!bytes || included.isBlank) return [];
    // If the root has another name than this mention needs, `parseRoot` reports that.
    if (!included.root || !isNamed(included.root, localName))
      included.root = parseRoot(bytes, file, localName);
    const list = included.root;
    const nested = ['configSource', attribute].find((each) => readAttribute(list, each));
    if (!nested) return [{ list, file }];
    const reason = `a file that "${attribute}" names cannot have "${nested}"`;
    throw malformedError(file, list.position, reason);
  }
}
